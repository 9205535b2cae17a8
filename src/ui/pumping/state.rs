//! The game, and the move that the student is preparing.

use crate::{
    document::{Work, link::Place},
    pumping::{
        game::{Game, Moves, Side},
        split::{Lemma, Split},
    },
    ui::view::{Change, Role, ViewProps, ViewState},
};

pub type Props = ViewProps<State>;

#[derive(Clone, Default)]
pub struct State {
    pub game: Game,
    pub length: Option<usize>,
    pub word: String,
    pub split: Option<Split>,
    /// The i on show, once the student has moved it.
    pub copies: Option<usize>,
    /// The student has made a move since the game was opened, or its language typed.
    pub has_moved: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    TypeLanguage(String),
    SetLemma(Lemma),
    SetSide(Side),
    DraftLength(usize),
    DraftWord(String),
    DraftSplit(Split),
    Seek(usize),
    /// All the moves so far, which may be fewer than there were.
    Play(Moves),
}

impl ViewState for State {
    type Action = Action;

    fn apply(&mut self, action: Action) -> Change {
        let mut game = Game { moves: Moves::default(), ..self.game.clone() };
        let mut change = Change::Rewrite;
        match action {
            Action::DraftLength(length) => self.length = Some(length),
            Action::DraftWord(word) => self.word = word,
            Action::DraftSplit(split) => self.split = Some(split),
            Action::Seek(copies) => self.copies = Some(copies),
            Action::Play(moves) => {
                self.split = self.split.take().filter(|_| moves.word == self.game.moves.word);
                self.copies = None;
                self.has_moved = true;
                let is_new = std::mem::replace(&mut self.game.moves, moves.clone()) != moves;
                return if is_new { Change::Edit } else { Change::None };
            }
            Action::TypeLanguage(language) => (game.language, change) = (language, Change::Typing(Role::Definition, 0)),
            Action::SetLemma(lemma) => game.lemma = lemma,
            Action::SetSide(side) => game.side = side,
        }
        if (&game.language, game.lemma, game.side) == (&self.game.language, self.game.lemma, self.game.side) {
            return Change::None;
        }
        self.open(Work::Pumping(game));
        change
    }

    fn open(&mut self, work: Work) {
        if let Work::Pumping(game) = work {
            let word = game.moves.word.clone().filter(|_| game.side == Side::Break).unwrap_or_default();
            *self = Self { game, word, ..Self::default() };
        }
    }

    fn work(&self) -> Work {
        Work::Pumping(self.game.clone())
    }

    /// One more than i, since a link leaves out a step of 0.
    fn place(&self) -> Place {
        Place { step: self.copies.map_or(0, |copies| copies + 1), ..Place::default() }
    }

    fn go_to(&mut self, place: Place) {
        self.copies = place.step.checked_sub(1);
    }
}
