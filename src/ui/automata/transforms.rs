//! The card that starts each construction and decision.

use std::rc::Rc;

use yew::prelude::*;

use super::state::{Action, Editor, Look, Mode, State};
use crate::{
    automata::product::Operator,
    grammar::Linearity,
    model::MachineKind,
    steps::Construction,
    ui::{
        jobs::{Job, TitledMachine},
        parts::{
            context::{editing, leaving},
            controls::{self, button, choice, link, menu, toggle},
        },
        send,
    },
};

/// What can be done to the machine on show, with each one's label.
fn offered(state: &State) -> Vec<(Construction, &'static str)> {
    let kind = state.analysis.automaton.kind;
    let for_acceptors = [
        (Construction::RemoveEmptyMoves, "Remove empty moves"),
        (Construction::Determinize, "Subset construction"),
        (Construction::Minimize, "Minimise"),
        (Construction::ToExpression(state.tab().dialect), "To expression"),
        (Construction::Complement, "Complement"),
        (Construction::Star, "Star"),
        (Construction::Reversal, "Reversal"),
        (Construction::Emptiness, "Empty?"),
        (Construction::Finiteness, "Finite?"),
        (Construction::Commutation, "What commutes?"),
        (Construction::Product(Operator::OR), "Union"),
        (Construction::Product(Operator::AND), "Intersection"),
        (Construction::Product(Operator::AND_NOT), "Difference"),
        (Construction::Concatenation, "Concatenation"),
        (Construction::Equivalence, "Equivalent?"),
        (Construction::Inclusion, "Included?"),
    ];
    let for_writers = [
        (Construction::Convert, if kind == MachineKind::Moore { "Convert to Mealy" } else { "Convert to Moore" }),
        (Construction::Minimize, "Minimise"),
        (Construction::Serial, "In series"),
        (Construction::Equivalence, "Equivalent?"),
    ];
    if kind.is_moore_or_mealy() { for_writers.into() } else { for_acceptors.into() }
}

fn title(state: &State, construction: Construction, label: &str) -> String {
    match state.partner().filter(|_| construction.is_binary()) {
        Some((_, partner)) => format!("{label} · {} with {}", state.tab().name, partner.name),
        None => format!("{label} · {}", state.tab().name),
    }
}

/// What links call each construction. They are stored, so they do not follow the labels.
const NAMES: [(&str, Construction); 17] = [
    ("remove-empty-moves", Construction::RemoveEmptyMoves),
    ("subset", Construction::Determinize),
    ("minimise", Construction::Minimize),
    ("complement", Construction::Complement),
    ("star", Construction::Star),
    ("reversal", Construction::Reversal),
    ("empty", Construction::Emptiness),
    ("finite", Construction::Finiteness),
    ("commutes", Construction::Commutation),
    ("union", Construction::Product(Operator::OR)),
    ("intersection", Construction::Product(Operator::AND)),
    ("difference", Construction::Product(Operator::AND_NOT)),
    ("concatenation", Construction::Concatenation),
    ("equivalent", Construction::Equivalence),
    ("included", Construction::Inclusion),
    ("convert", Construction::Convert),
    ("series", Construction::Serial),
];

/// The name of the construction that `job` does, if `named` would start the same one.
pub fn name_of(state: &State, job: &Job) -> Option<String> {
    let name = match job {
        Job::FromExpression { .. } => "from-expression",
        Job::Construct { construction: Construction::ToExpression(_), .. } => "to-expression",
        // A link does not say which of several is the second machine.
        Job::Construct { construction, .. } if !construction.is_binary() || state.bench.tabs.len() == 2 => {
            NAMES.iter().find(|(_, named)| named == construction)?.0
        }
        _ => return None,
    };
    Some(name.into())
}

pub fn named(state: &State, name: &str) -> Option<Look> {
    let wanted = match name {
        "from-expression" => return Some(Look::BuildExpression),
        "to-expression" => Construction::ToExpression(state.tab().dialect),
        _ => NAMES.iter().find(|(own, _)| *own == name)?.1,
    };
    let (construction, label) = offered(state).into_iter().find(|(construction, _)| *construction == wanted)?;
    Some(Look::Transform(construction, title(state, construction, label)))
}

pub fn card(state: &State, dispatch: &Callback<Action>) -> Html {
    let name = &state.tab().name;
    let kind = state.analysis.automaton.kind;
    let (together, alone): (Vec<_>, Vec<_>) =
        offered(state).into_iter().partition(|(construction, _)| construction.is_binary());
    let offer = |(construction, label): (Construction, &'static str)| {
        let title = title(state, construction, label);
        let running = is_running(state, construction);
        toggle(
            label,
            running,
            send(dispatch, Action::Look(if running { Look::Back } else { Look::Transform(construction, title) })),
        )
    };
    let tabs = state.bench.tabs.iter().map(|tab| tab.name.as_str()).enumerate();
    let others: Vec<(usize, &str)> = tabs.filter(|&(index, _)| index != state.bench.shown).collect();
    let second = link("Add a second machine", send(dispatch, Action::AddTab));
    let body = html! {
        <>
            <div class="buttons">
                { alone.into_iter().map(offer).collect::<Html>() }
                if !kind.is_moore_or_mealy() {
                    { leaving(button("To Lustre", send(dispatch, Action::ToLustre(Editor::Table)))) }
                    { leaving(grammars(dispatch)) }
                }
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
        _ if state.tab().fault.is_some() => ("", html! { <p class="note">{ "Mend the text first." }</p> }),
        Mode::Constructing(..) => ("Keep a result to go on from it", body),
        _ => ("", body),
    };
    controls::card("transforms panel-tools", format!("Transform {name}"), editing(html! { aside }), body)
}

fn grammars(dispatch: &Callback<Action>) -> Html {
    let dispatch = dispatch.clone();
    let choose = Callback::from(move |place: usize| {
        if let Some(&linearity) = [Linearity::Right, Linearity::Left][..place].last() {
            dispatch.emit(Action::WriteGrammar(linearity));
        }
    });
    menu("To a grammar", ["To grammar…", "Right-linear", "Left-linear"].map(String::from), 0, choose)
}

/// Whether this very construction is on show, with the same second machine.
fn is_running(state: &State, wanted: Construction) -> bool {
    let Mode::Constructing(_, job) = &state.mode else { return false };
    let Job::Construct { construction, second, .. } = &**job else { return false };
    let is_partner =
        |second: &TitledMachine| state.partner().is_some_and(|(_, tab)| Rc::ptr_eq(&tab.automaton, &second.machine));
    *construction == wanted && second.as_ref().is_none_or(is_partner)
}

/// The product under any of the sixteen Boolean operators.
fn products(a: &str, b: &str, dispatch: &Callback<Action>) -> Html {
    let names: Vec<String> = (0..16).map(|table| Operator(table).name(a, b)).collect();
    let options = ["Product…".to_owned()].into_iter().chain(names.clone());
    let choose = dispatch.reform(move |chosen: usize| {
        let product = |table: usize| {
            Look::Transform(Construction::Product(Operator(table as u8)), format!("Product · {}", names[table]))
        };
        Action::Look(chosen.checked_sub(1).map_or(Look::Back, product))
    });
    menu("Product under an operator", options, 0, choose)
}
