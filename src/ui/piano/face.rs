//! The abecedarium: slips that slide, or a paged list when there are too many.

use yew::prelude::*;

use super::{
    glyph::letter,
    state::{Action, Face, State},
};
use crate::{
    piano::{abecedarium::Abecedarium, terms::Slip, terms::Slips},
    prose::{count, number},
    ui::{
        parts::{
            controls::{Page, button},
            keys::rove,
        },
        send,
    },
};

/// Past this, there are too many slips and keys to draw.
pub const MOST_TERMS_DRAWN: usize = 6;

const PAGE_SIZE: usize = 36;

pub fn slips(state: &State, rods: &Abecedarium, dispatch: &Callback<Action>) -> Html {
    let as_built = state.face == Face::AsBuilt && !state.marking;
    let slips = (0..state.solved.terms().slip_count()).map(|slip| self::slip(state, rods, Slip(slip), dispatch));
    html! {
        <div class={classes!("face", as_built.then_some("as-built"))} role="group" aria-label="Slips" onkeydown={rove}>
            { for slips }
        </div>
    }
}

/// The survivors at this step; or every slip, while they are being marked.
pub fn list(
    state: &State,
    rods: &Abecedarium,
    page_number: &UseStateHandle<usize>,
    dispatch: &Callback<Action>,
) -> Html {
    let terms = state.solved.terms();
    let survivors = rods.survivors();
    let summary = format!("{} of {} left", number(survivors.count()), count(terms.slip_count(), "slip"));
    let listed = if state.marking { Slips::all(terms.len()) } else { survivors };
    let page = Page::new(**page_number, PAGE_SIZE, listed.count());
    let shown = listed.iter().skip(page.range().start).take(PAGE_SIZE);
    let page_number = page_number.clone();
    html! {
        <>
            <div class="face listed" role="group" aria-label="Surviving slips">
                { for shown.map(|slip| self::slip(state, rods, slip, dispatch)) }
            </div>
            <div class="piano-settings panel-editors">
                <span>{ summary }</span>{ page.controls(&Callback::from(move |to| page_number.set(to))) }
            </div>
        </>
    }
}

fn slip(state: &State, rods: &Abecedarium, slip: Slip, dispatch: &Callback<Action>) -> Html {
    let terms = state.solved.terms();
    let position = rods.position(slip);
    let name = terms.name(slip);
    let picked = slip == state.picked;
    let (action, pressed) = if state.marking {
        (Action::Mark(slip), state.solved.survivors.contains(slip))
    } else {
        (Action::Pick(slip), picked)
    };
    let spoken: Vec<String> =
        terms.on(slip).map(|l| format!("{}{}", if l.negated { "not " } else { "" }, l.letter)).collect();
    let tabindex = if picked || terms.len() > MOST_TERMS_DRAWN { "0" } else { "-1" };
    html! {
        <button key={name.clone()} type="button" class={classes!("slip", picked.then_some("picked"))} {tabindex}
            data-slip={name} data-position={position.number().to_string()} aria-pressed={pressed.to_string()}
            aria-label={format!("{}: {}", spoken.join(", "), position.meaning())} onclick={send(dispatch, action)}>
            <span class="paper">{ for terms.on(slip).map(letter) }</span>
            <span class="badge" data-tone={position.number().to_string()}>{ position.number() }</span>
        </button>
    }
}

pub fn marking_bar(dispatch: &Callback<Action>) -> Html {
    html! {
        <div class="piano-settings marking panel-editors">
            <span>
                { "Pick slips to strike them out or bring them back. The premises are rewritten to leave just the \
                   rest." }
            </span>
            { button("Keep all", send(dispatch, Action::MarkAll(true))) }
            { button("Keep none", send(dispatch, Action::MarkAll(false))) }
        </div>
    }
}
