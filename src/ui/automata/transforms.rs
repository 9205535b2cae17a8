//! The card that starts each construction and decision.

use std::rc::Rc;

use yew::prelude::*;

use super::{
    action::{Action, Destination, Look},
    state::State,
};
use crate::{
    automata::product::Operator,
    grammar::Linearity,
    model::{Automaton, MachineKind},
    steps::Construction,
    ui::{
        narration::{Chain, Link},
        parts::{
            context::{editing, leaving},
            controls::{self, button, choice, link, menu, toggle},
        },
        send,
    },
};

/// What can be done to a machine of `kind`, with each one's label. The common ones come first.
fn offered(state: &State, kind: MachineKind) -> Vec<(Construction, &'static str)> {
    let for_acceptors = [
        (Construction::Determinize, "Subset construction"),
        (Construction::Minimize, "Minimise"),
        (Construction::ToExpression(state.tab().dialect), "To expression"),
        (Construction::RemoveEmptyMoves, "Remove empty moves"),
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

/// The names of the chain's constructions with full stops between, if `named` would start the same ones.
pub fn name_of(state: &State, chain: &Chain) -> Option<String> {
    let name = |&Link { construction, .. }: &Link| match construction {
        Construction::ToExpression(_) => Some("to-expression"),
        // A link does not say which of several is the second machine.
        _ if construction.is_binary() && state.bench.tabs.len() != 2 => None,
        _ => NAMES.iter().find(|(_, named)| *named == construction).map(|(name, _)| *name),
    };
    let names = chain.expression.iter().map(|_| Some("from-expression")).chain(chain.links.iter().map(name));
    Some(names.collect::<Option<Vec<_>>>()?.join("."))
}

pub fn named(state: &State, name: &str) -> Option<Look> {
    let wanted = match name {
        "from-expression" => return Some(Look::BuildExpression),
        "to-expression" => Construction::ToExpression(state.tab().dialect),
        _ => NAMES.iter().find(|(own, _)| *own == name)?.1,
    };
    let mut offered = offered(state, state.analysis.automaton.kind).into_iter();
    offered.find(|(own, _)| *own == wanted).map(|(_, label)| Look::Transform(wanted, label.into()))
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub state: Rc<State>,
    /// The machine that the last construction has made, if it has.
    pub result: Option<Rc<Automaton>>,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn Transforms(Props { state, result, dispatch }: &Props) -> Html {
    let shows_more = use_state(|| false);
    let has_result = state.chain().is_some_and(|chain| chain.has_result());
    let name = if has_result { "the result" } else { &state.tab().name };
    let subject = if has_result { result.clone() } else { Some(state.analysis.automaton.clone()) };
    let kind = subject.as_ref().unwrap_or(&state.analysis.automaton).kind;
    let offered = offered(state, kind);
    let offers = |wanted: &dyn Fn(Construction) -> bool| -> Html {
        offered.iter().filter(|(own, _)| wanted(*own)).map(|&(own, label)| offer(state, own, label, dispatch)).collect()
    };
    let sending = subject
        .filter(|_| state.analysis.fault.is_none())
        .map(|machine| dispatch.reform(move |destination| Action::Send(machine.clone(), destination)));
    let tabs = state.bench.tabs.iter().map(|tab| tab.name.as_str()).enumerate();
    let others: Vec<(usize, &str)> = tabs.filter(|&(index, _)| index != state.bench.shown).collect();
    let second = link("Add a second machine", send(dispatch, Action::AddTab));
    let more = {
        let shows_more = shows_more.clone();
        move |_| shows_more.set(!*shows_more)
    };
    let body = html! {
        <>
            <div class="buttons">
                { offers(&|own| !own.is_binary() && own != Construction::Commutation) }
                if !kind.is_moore_or_mealy() {
                    if let Some(sending) = &sending { { leaving(grammars(sending)) } }
                    if *shows_more {
                        { offers(&|own| own == Construction::Commutation) }
                        if let Some(sending) = &sending { { leaving(button("To Lustre", send(sending, Destination::Lustre))) } }
                    }
                }
            </div>
            if let Some((partner, other)) = state.partner() {
                <div class="buttons">
                    <span class="aside">{ if has_result { "With".into() } else { format!("{name} with") } }</span>
                    { choice("Second machine", &others, partner, &dispatch.reform(|index| Action::Look(Look::Partner(index)))) }
                    { offers(&Construction::is_binary) }
                    { products(name, &other.name, dispatch) }
                </div>
            } else {
                { editing(html! { <p class="note">{ second }{ " to combine or compare two." }</p> }) }
            }
        </>
    };
    let body = if state.tab().fault.is_some() {
        html! { <p class="note">{ "Mend the text first." }</p> }
    } else {
        body
    };
    let more = html! {
        if !kind.is_moore_or_mealy() && state.tab().fault.is_none() {
            <button type="button" class="link" aria-expanded={shows_more.to_string()} onclick={more}>{ "More" }</button>
        }
    };
    controls::card("transforms panel-tools", format!("Transform {name}"), more, body)
}

/// The button of the construction on show is pressed, and goes back to before it.
fn offer(state: &State, construction: Construction, label: &'static str, dispatch: &Callback<Action>) -> Html {
    let is_same = |link: &Link| {
        let partner = state.partner().map(|(_, tab)| &tab.name);
        link.construction == construction && link.second.as_ref().is_none_or(|second| Some(&second.title) == partner)
    };
    let running = state.chain().filter(|chain| chain.links.last().is_some_and(is_same));
    let look =
        running.map_or(Look::Transform(construction, label.into()), |chain| Look::Retrace(chain.labels().len() - 1));
    toggle(label, running.is_some(), send(dispatch, Action::Look(look)))
}

fn grammars(sending: &Callback<Destination>) -> Html {
    let sending = sending.clone();
    let choose = Callback::from(move |place: usize| {
        if let Some(&linearity) = [Linearity::Right, Linearity::Left][..place].last() {
            sending.emit(Destination::Grammar(linearity));
        }
    });
    menu("To a grammar", ["To grammar…", "Right-linear", "Left-linear"].map(String::from), 0, choose)
}

/// The product under any of the sixteen Boolean operators.
fn products(a: &str, b: &str, dispatch: &Callback<Action>) -> Html {
    let names: Vec<String> = (0..16).map(|table| Operator(table).name(a, b)).collect();
    let options = ["Product…".to_owned()].into_iter().chain(names.clone());
    let choose = dispatch.reform(move |chosen: usize| {
        let product = |table: usize| {
            Look::Transform(Construction::Product(Operator(table as u8)), format!("Product: {}", names[table]))
        };
        Action::Look(chosen.checked_sub(1).map_or(Look::Back, product))
    });
    menu("Product under an operator", options, 0, choose)
}
