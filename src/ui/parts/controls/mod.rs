//! Small pieces: buttons, cards, choices, pages and prose.

mod icon;
mod menu;
mod page;
mod popup;

use yew::prelude::*;

pub use self::{
    icon::{Icon, icon_button},
    menu::menu,
    page::Page,
    popup::Popup,
};

pub fn button(label: impl Into<AttrValue>, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {onclick}>{ label.into() }</button> }
}

/// A button that reads as part of a sentence.
pub fn link(label: impl Into<AttrValue>, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" class="link" {onclick}>{ label.into() }</button> }
}

pub fn toggle(label: impl Into<AttrValue>, pressed: bool, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" aria-pressed={pressed.to_string()} {onclick}>{ label.into() }</button> }
}

/// One choice out of a few.
pub fn choice<T: Copy + PartialEq + 'static>(
    label: &'static str,
    options: &[(T, &str)],
    chosen: T,
    choose: &Callback<T>,
) -> Html {
    let option = |(key, &(value, name)): (usize, &(T, &str))| {
        html! { <key={key}>{ toggle(name.to_owned(), value == chosen, choose.reform(move |_| value)) }</> }
    };
    html! { <div class="choice" role="group" aria-label={label}>{ for options.iter().enumerate().map(option) }</div> }
}

/// A titled panel. `aside` stands at the right of the title.
pub fn card(class: impl Into<Classes>, title: impl Into<AttrValue>, aside: Html, body: Html) -> Html {
    let title = title.into();
    html! {
        <section class={classes!("card", class.into())} aria-label={&title}>
            <div class="card-head"><h2>{ title }</h2><div class="aside">{ aside }</div></div>
            { body }
        </section>
    }
}

/// The card that explains the current step. Screen readers announce it as it changes.
pub fn this_step(aside: Html, body: Html) -> Html {
    card("step result panel-step", "This step", aside, html! { <div aria-live="polite">{ body }</div> })
}

pub fn caution(sentence: Option<String>) -> Html {
    html! { if let Some(sentence) = sentence { <p class="note caution">{ prose(&sentence) }</p> } }
}

/// A sentence from the core, with what it quotes set as logic.
pub fn prose(sentence: &str) -> Html {
    let piece = |piece: &str| match piece.strip_suffix('”').and_then(|open| open.split_once('“')) {
        Some((before, quoted)) => {
            let is_set = quoted.ends_with('}') && (quoted.starts_with('{') || quoted.contains(" = {"));
            html! { <>{ before }<q class={classes!(is_set.then_some("set"))}>{ quoted }</q></> }
        }
        None => html! { piece },
    };
    sentence.split_inclusive('”').map(piece).collect()
}
