//! The word, drawn in its parts and pumped.

use yew::prelude::*;

use super::{moves::drafted_split, state::State};
use crate::{
    model::Symbol,
    prose::shorten,
    ui::{narration::pumping::Telling, parts::controls::prose},
};

pub fn word(told: Telling, state: &State, copies: usize) -> Html {
    let position = told.position;
    let Some(word) = &position.word else {
        return html! {
            <section class="card pumped result" aria-label="The word"><p class="waiting">{ "The word will be drawn here." }</p></section>
        };
    };
    let is_played = position.moves.split.is_some();
    let split = position.moves.split.clone().unwrap_or_else(|| drafted_split(told, state));
    let copies = if is_played { copies } else { 1 };
    let names = told.game.lemma.parts();
    let part = |(place, symbols): (usize, &[Symbol])| {
        let is_pumped = place % 2 == 1;
        let is_gone = is_pumped && copies == 0;
        let class = classes!(
            "part",
            is_pumped.then_some(if place == 1 { "first" } else { "second" }),
            is_gone.then_some("gone")
        );
        html! {
            <key={place}>
                for _ in 0..if is_pumped && !symbols.is_empty() { copies.max(1) } else { 1 } {
                    <span class={class.clone()} data-part={names[place]}>
                        <span class="letters">
                            for symbol in symbols { <span>{ shorten(symbol, 8) }</span> }
                            if symbols.is_empty() { <span class="none">{ "ε" }</span> }
                        </span>
                        <i>{ names[place] }</i>
                    </span>
                }
            </>
        }
    };
    let (class, verdict) =
        if position.stays.get(copies) == Some(&true) { ("yes", " is in L") } else { ("no", " is not in L") };
    let size = format!("--count: {}", word.len() + split.pumped_length() * copies.saturating_sub(1) + names.len());
    html! {
        <section class="card pumped result" aria-label="The word">
            <div class="parts scrolls" style={size} tabindex="0" role="img" aria-label={told.parts(&split)}>
                { for split.parts(word).into_iter().enumerate().map(part) }
            </div>
            <p role="status">
                if is_played {
                    { prose(&told.pumped(copies)) }
                    if position.outcome.is_some() {
                        <b class={classes!("spoiler", class)}>{ verdict }</b>
                    }
                }
            </p>
        </section>
    }
}
