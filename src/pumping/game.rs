//! The four moves of a game: a length, a word, a split and a number of copies. The page makes every other one.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::{
    language::Language,
    split::{Lemma, Split},
    strategy::{best_length, best_split, best_word, first_loop, has_word},
};
use crate::{
    Error, Result, limits,
    model::{Automaton, StateId, Word, show},
    prose::{count, quote, shorten},
};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Game {
    /// As typed.
    pub language: String,
    pub lemma: Lemma,
    pub side: Side,
    pub moves: Moves,
}

/// The student's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Side {
    /// Picks the word and i, to leave the language.
    #[default]
    Break,
    /// Picks p and the split, to stay in it.
    Defend,
}

/// Those made so far. The page's are kept too, so that a stored game stays the same game.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Moves {
    pub length: Option<usize>,
    /// As typed.
    pub word: Option<String>,
    pub split: Option<Split>,
    pub copies: Option<usize>,
}

/// A game once the page has made its move. It is the student's turn, unless there is an `outcome`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Position {
    /// The legal ones.
    pub moves: Moves,
    /// Why the next was not.
    pub refusal: Option<Error>,
    /// The student is to pick a word, and the page knows of none that is long enough.
    pub lacks_words: bool,
    pub word: Option<Word>,
    /// For each i from 0, whether the pumped word is in the language.
    pub stays: Vec<bool>,
    pub outcome: Option<Outcome>,
    pub dfa: Option<Automaton>,
    /// The states that the word passes through in it, up to the end of its first loop, and where in the word that loop is.
    pub first_loop: Option<(Vec<StateId>, Range<usize>)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Outcome {
    /// The pumped word left the language. Some other split of the word may have survived.
    Broken { survivor: Option<Split> },
    /// It stayed in.
    Survived { has_better_word: bool },
    /// The page found no word that is long enough.
    NoWord,
}

/// Reads a typed word, in which `p` may be an exponent.
pub type WordReader<'r> = &'r dyn Fn(&str, usize) -> Result<Word>;

impl Game {
    pub fn position(&self, language: &Language, read: WordReader) -> Result<Position> {
        let mut position = Position { dfa: language.dfa.clone(), ..Position::default() };
        self.play(language, read, &mut position)?;
        Ok(position)
    }

    fn play(&self, language: &Language, read: WordReader, position: &mut Position) -> Result<()> {
        let &Self { lemma, side, ref moves, .. } = self;
        let is_breaking = side == Side::Break;

        let most = lemma.longest().max(language.dfa.as_ref().map_or(0, |dfa| dfa.states.len()));
        let p = match moves.length.filter(|p| (1..=most).contains(p)) {
            Some(p) => p,
            None if is_breaking => best_length(language, lemma)?,
            None => return Ok(()),
        };
        position.moves.length = Some(p);

        let word = match &moves.word {
            Some(typed) => match read(typed, p).and_then(|word| legal_word(language, word, p)) {
                Ok(word) => word,
                Err(error) if is_breaking => {
                    position.refusal = Some(error);
                    return Ok(());
                }
                Err(error) => return Err(error.within("the page's word")),
            },
            None if is_breaking => {
                position.lacks_words = !has_word(language, p)?;
                return Ok(());
            }
            None => match best_word(language, lemma, p)? {
                Some((word, _)) => word,
                None => {
                    position.outcome = Some(Outcome::NoWord);
                    return Ok(());
                }
            },
        };
        position.moves.word = moves.word.clone().or_else(|| Some(language.alphabet.join(&word)));
        position.word = Some(word.clone());

        let split = match moves.split.clone().filter(|split| split.check(lemma, word.len(), p).is_ok()) {
            Some(split) => split,
            None if is_breaking => best_split(language, lemma, &word, p)?.0,
            None => return Ok(()),
        };
        let pumped = (0..=language.reach(&word, &split)).map(|copies| language.contains(&split.pump(&word, copies)));
        position.stays = pumped.collect::<Result<_>>()?;
        position.moves.split = Some(split);
        position.first_loop = language.dfa.as_ref().and_then(|dfa| first_loop(dfa, &word));

        let stays = &position.stays;
        // Pumping up shows more than pumping down does.
        let breaking = (2..stays.len()).take(1).chain(0..stays.len()).find(|&copies| !stays[copies]);
        let copies = match moves.copies.filter(|&copies| copies < stays.len()) {
            None if is_breaking => return Ok(()),
            chosen => chosen.or(breaking),
        };
        position.moves.copies = copies;
        position.outcome = Some(if copies.is_some_and(|copies| !stays[copies]) {
            let (best, breaking) = best_split(language, lemma, &word, p)?;
            Outcome::Broken { survivor: breaking.is_none().then_some(best) }
        } else {
            let winner = if is_breaking && breaking.is_none() { best_word(language, lemma, p)? } else { None };
            Outcome::Survived { has_better_word: winner.is_some_and(|(_, copies)| copies.is_some()) }
        });
        Ok(())
    }
}

fn legal_word(language: &Language, word: Word, p: usize) -> Result<Word> {
    limits::PUMPING_WORD.check(word.len())?;
    let shown = quote(shorten(&show(&word), 40));
    if let Some(stranger) = word.chunks(1).find(|symbol| language.alphabet.index(&symbol[0]).is_none()) {
        Err(Error::invalid(format!("{} is not in the language's alphabet.", quote(show(stranger)))))
    } else if !language.contains(&word)? {
        Err(Error::invalid(format!("{shown} is not in the language.")))
    } else if word.len() < p {
        Err(Error::invalid(format!("{shown} has {}, and needs at least {p}.", count(word.len(), "symbol"))))
    } else {
        Ok(word)
    }
}
