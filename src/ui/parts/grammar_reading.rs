//! What stands beside a grammar's editor: the switch between letters and words, and the warnings.

use yew::prelude::*;

use super::{context::editing, controls::choice, warnings::warnings};
use crate::formats::grammar::{self, Symbols};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub source: AttrValue,
    /// Takes the whole text, changed.
    pub on_input: Callback<String>,
}

#[component]
pub fn GrammarReading(Props { source, on_input }: &Props) -> Html {
    let found = use_memo(source.clone(), |source| (grammar::symbols_of(source), grammar::warnings(source)));
    let (symbols, lints) = &*found;
    let source = source.clone();
    let switch = on_input.reform(move |symbols| grammar::with_symbols(&source, symbols));
    let options = [(Symbols::Letters, "Letters"), (Symbols::Words, "Words")];
    let chooser = |symbols| {
        let meaning = if symbols == Symbols::Letters { "ab is two symbols" } else { "id is one symbol" };
        html! {
            <div class="buttons">
                { editing(choice("Symbols", &options, symbols, &switch)) }
                <span class="aside">{ meaning }</span>
            </div>
        }
    };
    html! { <>{ symbols.map(chooser) }{ warnings(lints, on_input) }</> }
}
