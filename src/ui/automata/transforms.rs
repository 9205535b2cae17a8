//! The card that starts each construction and decision.

use yew::prelude::*;

use super::state::{Action, Editor, Look, Mode, State};
use crate::{
    automata::{Kind, product::Operator, stories::Operation},
    jobs::Job,
    ui::{
        parts::{
            context::{editing, leaving},
            controls::{self, button, choice, link, menu, toggle},
        },
        send,
    },
};

/// What can be done to the machine on show, with each one's label.
fn offered(state: &State) -> Vec<(Operation, &'static str)> {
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
    if kind.writes() { for_writers.into() } else { for_acceptors.into() }
}

fn title(state: &State, operation: Operation, label: &str) -> String {
    match state.partner().filter(|_| operation.is_binary()) {
        Some((_, partner)) => format!("{label} · {} with {}", state.sheet().name, partner.name),
        None => format!("{label} · {}", state.sheet().name),
    }
}

/// What links call each construction. They are stored, so they do not follow the labels.
const NAMES: [(&str, Operation); 17] = [
    ("remove-empty-moves", Operation::RemoveEmptyMoves),
    ("subset", Operation::Determinize),
    ("minimise", Operation::Minimize),
    ("complement", Operation::Complement),
    ("star", Operation::Star),
    ("reversal", Operation::Reversal),
    ("empty", Operation::Emptiness),
    ("finite", Operation::Finiteness),
    ("commutes", Operation::Commutation),
    ("union", Operation::Product(Operator::OR)),
    ("intersection", Operation::Product(Operator::AND)),
    ("difference", Operation::Product(Operator::AND_NOT)),
    ("concatenation", Operation::Concatenation),
    ("equivalent", Operation::Equivalence),
    ("included", Operation::Inclusion),
    ("convert", Operation::Convert),
    ("series", Operation::Serial),
];

/// The name of the construction that `job` does, if `named` would start the same one.
pub fn name_of(state: &State, job: &Job) -> Option<String> {
    let name = match job {
        Job::FromExpression(..) => "from-expression",
        Job::Transform(Operation::ToExpression(_), _) => "to-expression",
        // A link does not say which of several is the second machine.
        Job::Transform(operation, _) if !operation.is_binary() || state.bench.sheets.len() == 2 => {
            NAMES.iter().find(|(_, named)| named == operation)?.0
        }
        _ => return None,
    };
    Some(name.into())
}

pub fn named(state: &State, name: &str) -> Option<Look> {
    let wanted = match name {
        "from-expression" => return Some(Look::BuildExpression),
        "to-expression" => Operation::ToExpression(state.sheet().dialect),
        _ => NAMES.iter().find(|(own, _)| *own == name)?.1,
    };
    let (operation, label) = offered(state).into_iter().find(|(operation, _)| *operation == wanted)?;
    Some(Look::Transform(operation, title(state, operation, label)))
}

pub fn card(state: &State, dispatch: &Callback<Action>) -> Html {
    let name = &state.sheet().name;
    let kind = state.study.automaton.kind;
    let (together, alone): (Vec<_>, Vec<_>) =
        offered(state).into_iter().partition(|(operation, _)| operation.is_binary());
    let offer = |(operation, label): (Operation, &'static str)| {
        let title = title(state, operation, label);
        let running = matches!(&state.mode, Mode::Telling(current, _) if *current == title);
        toggle(
            label,
            running,
            send(dispatch, Action::Look(if running { Look::Back } else { Look::Transform(operation, title) })),
        )
    };
    let sheets = state.bench.sheets.iter().map(|sheet| sheet.name.as_str()).enumerate();
    let others: Vec<(usize, &str)> = sheets.filter(|&(index, _)| index != state.bench.shown).collect();
    let second = link("Add a second machine", send(dispatch, Action::AddSheet));
    let body = html! {
        <>
            <div class="buttons">
                { alone.into_iter().map(offer).collect::<Html>() }
                if !kind.writes() { { leaving(button("To Lustre", send(dispatch, Action::ToLustre(Editor::Table)))) } }
            </div>
            if let Some((partner, other)) = state.partner() {
                <div class="buttons">
                    <span class="aside">{ format!("{name} with") }</span>
                    { choice("Second machine", &others, partner,
                        &dispatch.reform(|index| Action::Look(Look::Partner(index)))) }
                    { together.into_iter().map(offer).collect::<Html>() }
                    { products(name, &other.name, dispatch) }
                </div>
            } else {
                { editing(html! { <p class="note">{ second }{ " to combine or compare two." }</p> }) }
            }
        </>
    };
    let (aside, body) = match &state.mode {
        _ if state.sheet().fault.is_some() => ("", html! { <p class="note">{ "Mend the text first." }</p> }),
        Mode::Telling(..) => ("Keep a result to go on from it", body),
        _ => ("", body),
    };
    controls::card("transforms panel-tools", format!("Transform {name}"), editing(html! { aside }), body)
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
