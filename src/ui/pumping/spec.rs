//! The view, as the shell lists it.

use super::{State, View};
use crate::{
    Result,
    decode::decode,
    document::{Document, Opened, Work, examples},
    formats::{Expected, InputFormat, detect},
    machine::described::Described,
    pumping::game::Game,
    ui::view::{AnyState, Help, ViewSpec},
};

pub const VIEW: ViewSpec = ViewSpec {
    id: "pumping",
    name: "Pumping lemma",
    menu: "Grammars",
    claims: |_| true,
    hint: "Type a language, pick your side, and play against the page.",
    help: Help {
        paragraphs: &[
            "Every long word of a regular language has a part near its start that can be repeated, or left out, without \
             leaving the language. In a context-free language, two nearby parts can be repeated together.",
            "One player defends that claim: they name a length p, and split the other's word. The other tries to break it: \
             they pick the word, and the number of copies i. If the breaker can always win, the language is not regular, \
             or not context-free. If the defender can always win, that shows nothing: some other languages pump too.",
        ],
        source: None,
        keys: &[],
        editing_keys: &[],
    },
    examples: examples::PUMPING,
    blank: |_| AnyState::new::<View, _>(State::default()),
    opens: |work| matches!(work, Work::Pumping(_)),
    receives: |_| false,
    read_typed,
    summary: |work| if let Work::Pumping(game) = work { Some(game.language.clone()) } else { None },
    sets_exercises: false,
};

fn read_typed(data: &[u8]) -> Result<Opened> {
    let text = decode(data)?;
    if matches!(detect(&text, Expected::Anything), InputFormat::Document | InputFormat::Jflap) {
        return Document::open(data);
    }
    let warnings = Described::read(&text)?.warnings().to_vec();
    let game = Game { language: text.trim().into(), ..Game::default() };
    Ok(Opened { warnings, ..Document::from(Work::Pumping(game)).into() })
}
