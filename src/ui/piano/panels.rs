//! The side panel's cards: the premises, this step, and the picked slip.

use yew::prelude::*;

use super::state::{Action, State};
use crate::{
    piano::{
        Notation,
        abecedarium::Abecedarium,
        automata::{Position, Symbol},
        narration::{Remark, answer, explain, remark},
        run::Effect,
    },
    prose::{count, quote},
    ui::{
        parts::{
            context::editing,
            controls::{self, card, link, prose},
            text_input::TextInput,
        },
        send,
    },
};

pub fn premises(state: &State, dispatch: &Callback<Action>) -> Html {
    let solved = &state.solved;
    let reading = &state.solved.reading;
    let switch = match state.transcript.taken_as() {
        _ if state.transcript.text.trim().is_empty() => html! { "Type, or play the keys" },
        Notation::Letters => {
            html! { <>{ "Read as letters" }{ link("Try words", send(dispatch, Action::ReadAs(Notation::Words))) }</> }
        }
        Notation::Words => {
            html! { <>{ "Read as words" }{ link("Try letters", send(dispatch, Action::ReadAs(Notation::Letters))) }</> }
        }
    };
    let term = |letter| match reading.vocabulary.names.get(letter) {
        Some(name) if *name != letter.to_string() => html! { <li><b>{ letter.to_string() }</b>{ " " }{ name }</li> },
        _ if solved.uses(*letter) => Html::default(),
        _ => html! { <li><b>{ letter.to_string() }</b>{ " unused" }</li> },
    };
    let reveal = if state.step < reading.strokes.len() { state.step.to_string() } else { String::new() };
    let is_all_small = !reading.strokes.is_empty() && !state.transcript.text.contains(char::is_uppercase);
    let body = html! {
        <>
            <TextInput label="Premises" class="logic premises" value={state.transcript.text.clone()}
                error={state.error.clone()}
                highlight={reading.span(state.step)} {reveal}
                placeholder="A is B.  or  iron is metal."
                on_input={dispatch.reform(Action::Type)} />
            if state.error.is_some() {
                <p class="note">{ "The keys wait until this is mended, or Finis clears it." }</p>
            } else if reading.problem.notation == Notation::Letters && is_all_small {
                <p class="note">{ "A small letter is the negative of its capital." }</p>
            }
            if let Some([a, b]) = reading.vocabulary.look_alikes() {
                <p class="note caution">
                    { prose(&format!("{} and {} are two terms. If they are one, spell them alike.", quote(a),
                        quote(b))) }
                </p>
            }
            if state.error.is_none() && reading.outruns_text() {
                <p class="note">
                    { "Text cannot say what the later keys do. They are kept with the document until you type here." }
                </p>
            }
            if !reading.vocabulary.names.is_empty() {
                <ul class="legend result" aria-label="Terms">{ for solved.terms().letters().iter().map(term) }</ul>
            }
        </>
    };
    card("input panel-input", "Premises", editing(switch), body)
}

pub fn this_step(state: &State, undo: &Callback<()>) -> Html {
    let run = &state.solved.run;
    let vocabulary = &state.solved.reading.vocabulary;
    let (class, text) = match remark(run, state.step) {
        Remark::Next(text) => ("note", text),
        Remark::Caution(text) => ("note caution", text),
        Remark::Fault(text) => ("note fault", text),
    };
    let just_broke = run.break_step() == Some(run.len()) && state.step == run.len();
    let undo = editing(link("Undo", send(undo, ())));
    let body = html! {
        <>
            <p class="explanation">{ prose(&explain(run, state.step, vocabulary)) }</p>
            if let Some(answer) = answer(run, state.step, vocabulary) {
                <p class="conclusion">{ prose(&answer) }</p>
            }
            <p {class}>{ prose(&text) }{ " " }if just_broke { { undo.clone() } }</p>
            if state.replaced > 0 {
                <p class="note caution">
                    { format!("This key replaced {} that came later. ", count(state.replaced, "key")) }{ undo }
                </p>
            }
        </>
    };
    controls::this_step(Html::default(), body)
}

pub fn slip(state: &State, rods: &Abecedarium) -> Html {
    const ROWS: usize = 6;
    let run = &state.solved.run;
    let vocabulary = &state.solved.reading.vocabulary;
    let verdicts = run.effects(state.step, state.picked, |key| state.solved.reading.begins_converse(key));
    let fatal = verdicts.iter().position(|verdict| verdict.position == Position::P4);
    let rows = verdicts.iter().enumerate().filter(|&(index, _)| index + ROWS >= verdicts.len() || Some(index) == fatal);
    let named = run.terms.on(state.picked).filter(|literal| vocabulary.names.contains_key(&literal.letter));
    let named: Vec<String> = named.map(|literal| vocabulary.say(literal)).collect();
    let body = html! {
        <>
            if !named.is_empty() { <p class="note">{ named.join(", ") }</p> }
            if verdicts.is_empty() {
                <p class="note">{ "Each letter key gives it 1 if it bears that letter, and 0 if not." }</p>
            }
            <ul class="rows">{ for rows.map(|(index, verdict)| row(verdict, Some(index) == fatal)) }</ul>
        </>
    };
    let title = format!("Slip {}", run.terms.name(state.picked));
    card("verdicts result panel-results", title, html! { rods.position(state.picked).meaning() }, body)
}

fn row(verdict: &Effect, fatal: bool) -> Html {
    let number = verdict.premise.map(|number| format!("{number}{}", if verdict.converse { ", reversed," } else { "" }));
    let outcome = match (number, verdict.finished, verdict.position) {
        (None, true, _) => "a question".to_owned(),
        (None, false, position) => if position == Position::P1 { "fits so far" } else { "does not fit" }.to_owned(),
        (Some(number), true, _) if fatal => format!("premise {number} struck it out"),
        (Some(number), true, Position::P4) => format!("premise {number} fails too"),
        (Some(number), true, _) => format!("premise {number} holds"),
        (Some(number), false, _) => format!("premise {number} so far"),
    };
    let formula: Vec<&str> = verdict.constants.iter().copied().map(Symbol::glyph).collect();
    html! {
        <li>
            <span class="logic">{ formula.join(" ") }</span>
            <span class={if fatal { "no" } else { "aside" }}>{ outcome }</span>
        </li>
    }
}
