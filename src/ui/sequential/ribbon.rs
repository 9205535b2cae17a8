//! The input as a ribbon, with the cursors i and j, and a box round each word that has been output.

use yew::prelude::*;

use super::Props;
use crate::{
    prose::shorten,
    sequential::recording::{Word, visible},
    ui::parts::scroll::use_follow,
};

/// Items on either side of i that are drawn.
const NEAR: usize = 120;

#[component]
pub fn Ribbon(Props { state, .. }: &Props) -> Html {
    let strip = use_follow(".cursor.i", (state.step, state.design.input.len()));
    let content = state.recording.as_ref().ok().map(|recording| {
        let (at, words) = recording.after(state.step);
        let len = recording.items.len();
        let i = (at.i as usize).min(recording.items.len());
        let first = i.saturating_sub(NEAR);
        let last = len.min(i + NEAR);
        let place = |from: usize, to: usize| {
            format!("--from: {}; --length: {}", from.max(first) - first, to.min(last).saturating_sub(from.max(first)))
        };
        let in_view = |word: &Word| {
            word.start >= 0 && word.end >= word.start && word.end as usize >= first && word.start as usize <= last
        };
        let boxed = |class: &'static str, word: Word| {
            let name = shorten(&state.design.states[word.state as usize], 12);
            html! { <span {class} style={place(word.start as usize, word.end as usize)}><small>{ name }</small></span> }
        };
        let read = state.row().map(|[i, ..]| i as usize);
        let item = |index: usize| {
            html! {
                <span class={classes!("item", (read == Some(index)).then_some("now"))}>
                    { visible(recording.items[index]) }
                </span>
            }
        };
        let open = usize::try_from(at.j).ok();
        html! {
            <div class="ribbon">
                { for (first..last).map(item) }
                { for words.iter().rev().copied().filter(in_view).take(2 * NEAR).map(|word| boxed("word", word)) }
                { at.held.filter(in_view).map(|word| boxed("word held", word)) }
                if let Some(j) = open { <span class="open" style={place(j, i)} /> }
                if let Some(j) = open.filter(|j| (first..=last).contains(j)) {
                    <span class="cursor j" style={place(j, j)}>{ format!("j = {j}") }</span>
                }
                <span class="cursor i" style={place(i, i)}>{ format!("i = {i}") }</span>
            </div>
        }
    });
    html! {
        <section class="card" aria-label="Ribbon">
            <div class="strip scrolls" ref={strip} tabindex="0" role="group" aria-label="Items and words">
                { content }
            </div>
        </section>
    }
}
