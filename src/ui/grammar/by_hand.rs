//! Deriving by hand: pick a place in the form, and then a rule that fits there.

use yew::prelude::*;

use super::state::{Action, Props};
use crate::ui::{
    narration::grammar::Narrator,
    parts::controls::{button, toggle},
    send,
};

/// So many symbols of the form, and rules for a place, are offered.
const MOST_OFFERED: usize = 200;

#[component]
pub fn Picker(Props { state, dispatch }: &Props) -> Html {
    let picked = use_state(|| None);
    let Some(grammar) = &state.grammar else { return Html::default() };
    let narrator = Narrator::new(grammar);
    let made = state.rewrites_so_far().len();
    let form = grammar.forms(state.rewrites_so_far()).swap_remove(made);
    let shown = 0..form.len().min(MOST_OFFERED);
    let open: Vec<usize> = shown.clone().filter(|&at| grammar.rewrites_at(&form, at).next().is_some()).collect();
    // A pick is for one step. Until there is one, the leftmost place is taken.
    let place =
        picked.filter(|(step, at)| *step == made && open.contains(at)).map(|(_, at)| at).or(open.first().copied());
    let symbol = |at: usize| {
        let name = narrator.name(form[at]).to_owned();
        let pick = picked.setter();
        match open.contains(&at) {
            true => toggle(name, place == Some(at), (move |_| pick.set(Some((made, at)))).into()),
            false => html! { <span>{ name }</span> },
        }
    };
    let rewrites = place.into_iter().flat_map(|at| grammar.rewrites_at(&form, at)).take(MOST_OFFERED);
    let rules = rewrites.enumerate().map(|(key, rewrite)| {
        html! { <key={key}>{ button(narrator.rule(rewrite.rule), send(dispatch, Action::Rewrite(rewrite))) }</> }
    });
    html! {
        <div class="picker">
            <div class="buttons logic" role="group" aria-label="Form">
                <span class="aside">{ "Pick a place" }</span>
                <>{ for shown.map(symbol) }</>
                if form.is_empty() { <span>{ "ε" }</span> }
            </div>
            <div class="buttons logic" role="group" aria-label="Rules that fit">
                <span class="aside">{ if place.is_some() { "and a rule" } else { "No rule fits." } }</span>
                <>{ for rules }</>
            </div>
        </div>
    }
}
