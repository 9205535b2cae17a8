//! The card that starts each construction and decision.

use yew::prelude::*;

use super::state::{Action, Editor, Look, Mode, State};
use crate::{
    automata::{Kind, product::Operator, stories::Operation},
    ui::{
        parts::controls::{self, button, choice, link, menu, toggle},
        send,
    },
};

pub fn card(state: &State, dispatch: &Callback<Action>) -> Html {
    let name = &state.sheet().name;
    let kind = state.study.automaton.kind;
    let for_acceptors = [
        (Operation::RemoveEmptyMoves, "Remove empty moves"),
        (Operation::Determinize, "Subset construction"),
        (Operation::Minimize, "Minimise"),
        (Operation::ToExpression(state.sheet().dialect), "To expression"),
        (Operation::Complement, "Complement"),
        (Operation::Star, "Star"),
        (Operation::Reversal, "Reversal"),
        (Operation::Emptiness, "Empty?"),
        (Operation::Finiteness, "Finite?"),
        (Operation::Commutation, "What commutes?"),
        (Operation::Product(Operator::OR), "Union"),
        (Operation::Product(Operator::AND), "Intersection"),
        (Operation::Product(Operator::AND_NOT), "Difference"),
        (Operation::Concatenation, "Concatenation"),
        (Operation::Equivalence, "Equivalent?"),
        (Operation::Inclusion, "Included?"),
    ];
    let for_writers = [
        (Operation::Convert, if kind == Kind::Moore { "Convert to Mealy" } else { "Convert to Moore" }),
        (Operation::Minimize, "Minimise"),
        (Operation::Serial, "In series"),
        (Operation::Equivalence, "Equivalent?"),
    ];
    let offered = if kind.writes() { &for_writers[..] } else { &for_acceptors };
    let (together, alone): (Vec<_>, Vec<_>) = offered.iter().copied().partition(|(operation, _)| operation.is_binary());
    let offer = |(operation, label): (Operation, &'static str)| {
        let title = match state.partner().filter(|_| operation.is_binary()) {
            Some((_, partner)) => format!("{label} · {name} with {}", partner.name),
            None => format!("{label} · {name}"),
        };
        let running = matches!(&state.mode, Mode::Telling(current, _) if *current == title);
        toggle(
            label,
            running,
            send(dispatch, Action::Look(if running { Look::Back } else { Look::Transform(operation, title) })),
        )
    };
    let sheets = state.bench.sheets.iter().map(|sheet| sheet.name.as_str()).enumerate();
    let others: Vec<(usize, &str)> = sheets.filter(|&(index, _)| index != state.bench.shown).collect();
    let body = html! {
        <>
            <div class="buttons">
                { alone.into_iter().map(offer).collect::<Html>() }
                if !kind.writes() { { button("To Lustre", send(dispatch, Action::ToLustre(Editor::Table))) } }
            </div>
            if let Some((partner, other)) = state.partner() {
                <div class="buttons">
                    <span class="aside">{ format!("{name} with") }</span>
                    { choice("Second machine", &others, partner, &dispatch.reform(|index| Action::Look(Look::Partner(index)))) }
                    { together.into_iter().map(offer).collect::<Html>() }
                    { products(name, &other.name, dispatch) }
                </div>
            } else {
                <p class="note">{ link("Add a second machine", send(dispatch, Action::AddSheet)) }{ " to combine or compare two." }</p>
            }
        </>
    };
    let (aside, body) = match &state.mode {
        _ if state.sheet().fault.is_some() => ("", html! { <p class="note">{ "Mend the text first." }</p> }),
        Mode::Telling(..) => ("Keep a result to go on from it", body),
        _ => ("", body),
    };
    controls::card("transforms", format!("Transform {name}"), html! { aside }, body)
}

/// The product under any of the sixteen Boolean operators.
fn products(a: &str, b: &str, dispatch: &Callback<Action>) -> Html {
    let names: Vec<String> = (0..16).map(|table| Operator(table).name(a, b)).collect();
    let options = ["Product…".to_owned()].into_iter().chain(names.clone());
    let choose = dispatch.reform(move |chosen: usize| {
        let product = |table: usize| {
            Look::Transform(Operation::Product(Operator(table as u8)), format!("Product · {}", names[table]))
        };
        Action::Look(chosen.checked_sub(1).map_or(Look::Back, product))
    });
    menu("Product under an operator", options, 0, choose)
}
