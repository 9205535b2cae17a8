//! The formula's field, with its notation and how it was read.

use yew::prelude::*;

use super::{
    Action, State,
    reading::{NOTATIONS, Reading},
};
use crate::{
    formula::Notation,
    prose::count,
    ui::{
        parts::{
            context::editing,
            controls::{card, choice, link, prose},
            text_input::TextInput,
            warnings::warnings,
        },
        send,
    },
};

pub fn formula(state: &State, dispatch: &Callback<Action>) -> Html {
    let text = &state.work.text;
    let notation = state.work.notation;
    let placeholder = match notation {
        Notation::Burks => "*NpKqp",
        Notation::Polish => "CpCNpq",
        Notation::Infix => "rain and not wet",
        Notation::Dimacs => "p cnf 2 1\n1 -2 0",
    };
    let likelier = state.fault.as_ref().map(|_| Notation::detect(text)).filter(|other| other.read(text).is_ok());
    let read_as = |other| link(format!("Read it as {}", name(other)), send(dispatch, Action::Convert(other)));
    let body = html! {
        <>
            <TextInput label="Formula" class="code" value={text.clone()} error={state.fault.clone()} {placeholder}
                on_input={dispatch.reform(Action::Type)} />
            if let Some(other) = likelier { <p>{ read_as(other) }</p> }
            if let Some(reading) = state.reading.as_ref().filter(|_| state.fault.is_none()) {
                { echo(reading, &dispatch.reform(Action::Type)) }
                // Many texts are well-formed in both dialects, and those are read in the chosen one.
                if notation != state.chosen && notation.is_polish() && state.chosen.is_polish() {
                    <p class="note">
                        { format!("This is {}, not {}. ", name(notation), name(state.chosen)) }
                        { read_as(notation) }{ " from now on." }
                    </p>
                }
            }
            if state.added > 0 {
                <p class="note caution">
                    { format!("With {} added, the clauses have as many models but are not equivalent.",
                        count(state.added, "variable")) }
                </p>
            }
            if let Some(refusal) = &state.refusal {
                <p class="note fault" role="alert">{ prose(refusal.message()) }</p>
            }
        </>
    };
    card(
        "entry panel-input",
        "Formula",
        editing(choice("Notation", &NOTATIONS, notation, &dispatch.reform(Action::Convert))),
        body,
    )
}

fn name(notation: Notation) -> &'static str {
    NOTATIONS.iter().find(|(own, _)| *own == notation).map_or("", |(_, name)| name)
}

/// How a text was read. `on_fix` takes the text that a warning offers in its place.
pub fn echo(reading: &Reading, on_fix: &Callback<String>) -> Html {
    html! {
        <>
            <p class="echo scrolls" tabindex="0"><span class="aside">{ "Read as " }</span>{ &reading.echo }</p>
            { warnings(&reading.warnings, on_fix) }
        </>
    }
}
