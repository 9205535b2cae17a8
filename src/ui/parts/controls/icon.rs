//! Buttons that are just a picture.

use yew::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Icon {
    Back,
    Close,
    Expand,
    First,
    Fit,
    Forward,
    Help,
    Last,
    Minus,
    Plus,
    Present,
    Redo,
    Share,
    Shrink,
    Undo,
}

fn icon(icon: Icon) -> Html {
    let path = match icon {
        Icon::Back => "M10 3 5 8l5 5",
        Icon::Close => "m4 4 8 8m0-8-8 8",
        Icon::Expand => "M9 2h5v5m0-5L9.5 6.5M7 14H2V9m0 5 4.5-4.5",
        Icon::First => "M12 3 7 8l5 5M4 3v10",
        Icon::Fit => "M2 6V2h4m4 0h4v4m0 4v4h-4m-4 0H2v-4",
        Icon::Forward => "m6 3 5 5-5 5",
        Icon::Help => "M5 5.5a3 3 0 1 1 4.4 2.7C8.5 8.7 8 9.2 8 10.5M8 13.5v.1",
        Icon::Present => "M1.5 2.5h13v8.5h-13zM8 11v3m-3 0h6",
        Icon::Last => "m4 3 5 5-5 5m8-10v10",
        Icon::Minus => "M3 8h10",
        Icon::Plus => "M3 8h10M8 3v10",
        Icon::Redo => "m11 2 3 3.5L11 9m3-3.5H6a4 4 0 0 0 0 8h3",
        Icon::Share => "M8 10V2M5 5l3-3 3 3M3 8v6h10V8",
        Icon::Shrink => "M14 7H9V2m0 5 5-5M2 9h5v5m0-5-5 5",
        Icon::Undo => "M5 2 2 5.5 5 9M2 5.5h8a4 4 0 0 1 0 8H7",
    };
    html! { <svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d={path} /></svg> }
}

/// When it has nothing to do it is `aria-disabled`, not `disabled`, so that it keeps the keyboard's focus.
pub fn icon_button(picture: Icon, label: impl Into<AttrValue>, enabled: bool, onclick: Callback<MouseEvent>) -> Html {
    let label = label.into();
    html! {
        <button type="button" class="square" aria-label={&label} title={label}
            aria-disabled={(!enabled).then_some("true")} onclick={enabled.then_some(onclick)}>
            { icon(picture) }
        </button>
    }
}
