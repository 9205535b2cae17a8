//! A pumping game as it is stored.

use serde::{Deserialize, Serialize};

use crate::pumping::{
    game::{Game, Moves, Side},
    split::{Lemma, Split},
};

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Saved {
    language: String,
    lemma: Lemma,
    side: Side,
    #[serde(skip_serializing_if = "Option::is_none")]
    p: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    word: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    split: Option<Vec<usize>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    i: Option<usize>,
}

impl From<&Game> for Saved {
    fn from(game: &Game) -> Self {
        let Game { language, lemma, side, moves: Moves { length, word, split, copies } } = game.clone();
        Self { language, lemma, side, p: length, word, split: split.map(|split| split.0), i: copies }
    }
}

impl Saved {
    pub(super) fn restore(self) -> Game {
        let Self { language, lemma, side, p, word, split, i } = self;
        Game { language, lemma, side, moves: Moves { length: p, word, split: split.map(Split), copies: i } }
    }
}
