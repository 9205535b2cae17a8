//! How a letter or a key is set in type.

use yew::prelude::*;

use crate::piano::{
    key::{Key, Side},
    terms::Literal,
};

/// A negative is set in italics, as Jevons set it.
pub fn letter(literal: Literal) -> Html {
    html! { <span class={classes!(literal.negated.then_some("negative"))}>{ literal.to_string() }</span> }
}

pub fn glyph(key: Key) -> Html {
    let subscript = |side: Side| html! { <sub>{ side.suffix().to_string() }</sub> };
    match key {
        Key::Letter(side, literal) => html! { <>{ letter(literal) }{ subscript(side) }</> },
        Key::Or(side) => html! { <>{ key.glyph() }{ subscript(side) }</> },
        _ => html! { key.glyph() },
    }
}
