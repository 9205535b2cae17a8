//! A problem as text and as keys, kept in step: typing plays the keys, and playing writes the text.

use std::collections::BTreeMap;

use super::{
    automata::{Symbol, Syntax},
    inverse::premises_for,
    key::{Key, Stroke, keys_of},
    notation::Notation,
    problem::{Problem, apparent_notation},
    run::{Phrase, Tracked},
    terms::Slips,
    terms::{Letter, Terms},
    vocabulary::Vocabulary,
};
use crate::{Error, Result, error::Span, limits};

/// What the user has made on the piano.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Transcript {
    pub text: String,
    /// `None` leaves it to detection.
    pub notation: Option<Notation>,
    /// The least terms. The text and the keys may add more.
    pub terms: Terms,
    pub names: BTreeMap<Letter, String>,
    /// The strokes, where they are not just what the text plays: chords, an open premise, or broken grammar.
    pub played: Option<Vec<Stroke>>,
}

/// A transcript made ready to play.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Reading {
    pub problem: Problem,
    pub strokes: Vec<Stroke>,
    /// The problem's, with the terms and names that only the keys use.
    pub vocabulary: Vocabulary,
}

impl Reading {
    /// How many keys, from the start, the text spells out.
    fn written(&self) -> usize {
        shared_keys(&self.problem, &self.strokes)
    }

    /// Whether the key at `index` begins the second half of an identity.
    pub fn begins_converse(&self, index: usize) -> bool {
        self.problem.converses.binary_search(&index).is_ok() && index < self.written()
    }

    /// Whether some keys are missing from the text.
    pub fn outruns_text(&self) -> bool {
        self.written() < keys_of(&self.strokes).count()
    }

    /// The text of the stroke that ends `step`.
    pub fn span(&self, step: usize) -> Option<Span> {
        let first = keys_of(&self.strokes[..step.checked_sub(1)?]).count();
        let last = keys_of(&self.strokes[..step]).count();
        (last <= self.written()).then(|| self.problem.keys[first].1.start..self.problem.keys[last - 1].1.end)
    }
}

fn shared_keys(problem: &Problem, strokes: &[Stroke]) -> usize {
    problem.keys().zip(keys_of(strokes)).take_while(|(written, played)| written == played).count()
}

impl Transcript {
    /// The notation in which the text is read, even if it has a fault.
    pub fn taken_as(&self) -> Notation {
        self.notation.unwrap_or_else(|| apparent_notation(&self.text, &self.vocabulary()))
    }

    fn vocabulary(&self) -> Vocabulary {
        Vocabulary { terms: self.terms.clone(), names: self.names.clone(), ..Vocabulary::default() }
    }

    fn problem(&self) -> Result<Problem> {
        Problem::read(&self.text, self.notation, self.vocabulary())
    }

    /// The transcript with its text cut off where `fault` is.
    pub fn before(&self, fault: &Error) -> Self {
        let end = fault.span().map_or(0, |span| span.start);
        Self { text: self.text[..end].to_owned(), notation: Some(self.taken_as()), played: None, ..self.clone() }
    }

    pub fn read(&self) -> Result<Reading> {
        let problem = self.problem()?;
        if let Some((_, span)) = problem.keys.get(limits::PIANO_KEYS.most + 1) {
            return Err(limits::PIANO_KEYS.refusal().at(&self.text, span.clone()));
        }
        let strokes = self.played.clone().unwrap_or_else(|| problem.keys().map(Stroke::from).collect());
        limits::PIANO_KEYS.check(keys_of(&strokes).count())?;

        let mut vocabulary = problem.vocabulary.clone();
        for literal in keys_of(&strokes).filter_map(Key::literal) {
            vocabulary.admit(literal.letter)?;
        }
        // `S is M. M is P.` should not need seven terms: new letters push Jevons' own out, unless the user chose the
        // terms.
        for &letter in self.terms.letters().iter().rev().filter(|letter| !vocabulary.used.contains(letter)) {
            if self.terms == Terms::default() && vocabulary.terms.len() > self.terms.len() {
                vocabulary.terms.remove(letter);
            }
        }
        for (&letter, name) in &self.names {
            if vocabulary.terms.contains(letter) && vocabulary.letter_named(name).is_none() {
                vocabulary.names.entry(letter).or_insert_with(|| name.clone());
            }
        }
        Ok(Reading { problem, strokes, vocabulary })
    }

    /// The transcript after its text has been edited. Words that remain keep their letters.
    pub fn typed(&self, text: String) -> Self {
        // A choice of notation was made for the old text, and goes when that does.
        let old = self.text.as_bytes();
        let new = text.as_bytes();
        let kept = old.iter().zip(new).take_while(|(a, b)| a == b).count()
            + old.iter().rev().zip(new.iter().rev()).take_while(|(a, b)| a == b).count();
        let mut transcript =
            Self { notation: self.notation.filter(|_| 2 * kept >= old.len()), text, played: None, ..self.clone() };
        // A word that is half typed, or an “all” that has no term after it yet, must not hold on to a letter.
        let (shorter, longer) = if old.len() < transcript.text.len() {
            (&self.text, &transcript.text)
        } else {
            (&transcript.text, &self.text)
        };
        if longer.starts_with(shorter) && self.taken_as() == Notation::Words {
            let finished =
                shorter.rfind(['.', '•', ';', '?', '\n']).map_or(String::new(), |end| shorter[..end].to_lowercase());
            let is_whole = |word: &str| finished.split(|c: char| !c.is_alphanumeric()).any(|own| own == word);
            transcript.names.retain(|_, name| name.to_lowercase().split(|c: char| !c.is_alphanumeric()).all(is_whole));
        }
        match transcript.problem() {
            _ if transcript.text.trim().is_empty() => {
                transcript = Self { text: transcript.text, terms: transcript.terms, ..Self::default() }
            }
            Ok(problem) if problem.notation == Notation::Words => transcript.names = problem.vocabulary.names,
            Ok(_) if self.taken_as() == Notation::Words => transcript.names.clear(),
            _ => {}
        }
        transcript
    }

    /// The same text, read in the other notation.
    pub fn read_as(&self, notation: Notation) -> Self {
        let mut transcript = Self { names: BTreeMap::new(), played: None, ..self.clone() };
        transcript.insist_on(notation);
        transcript
    }

    /// Records the notation only where detection would take the other.
    fn insist_on(&mut self, notation: Notation) {
        self.notation = (apparent_notation(&self.text, &self.vocabulary()) != notation).then_some(notation);
    }

    /// The transcript whose keys are `strokes`. Sentences of `reading`, its last good reading, stay as they were typed.
    pub fn with_strokes(&self, reading: &Reading, strokes: Vec<Stroke>) -> Self {
        let problem = &reading.problem;
        let mut vocabulary = reading.vocabulary.clone();
        let shared = shared_keys(problem, &strokes);
        let (kept_keys, kept_bytes) =
            problem.sentence_ends.iter().copied().rfind(|&(keys, _)| keys <= shared).unwrap_or((0, 0));
        let mut text = self.text[..kept_bytes].trim_end().to_owned();
        if !text.is_empty() && !text.ends_with(['.', '•', ';', '?']) {
            text = format!("{}.", text.trim_end_matches([',', '&', '∧']).trim_end_matches(" and").trim_end());
        }

        let notation = if self.text.trim().is_empty() { vocabulary.voice() } else { problem.notation };
        let rest: Vec<Key> = keys_of(&strokes).skip(kept_keys).collect();
        if notation == Notation::Words {
            rest.iter().filter_map(|key| key.literal()).for_each(|literal| vocabulary.christen(literal.letter));
        }
        write(&mut text, &rest, &vocabulary, notation);

        let mut transcript = Self::written(text, notation, self.terms.clone(), vocabulary.names);
        if !transcript.read().is_ok_and(|reading| reading.strokes == strokes) {
            transcript.played = Some(strokes);
        }
        transcript
    }

    /// The inverse problem: a transcript over the terms of `reading` that leaves `survivors`.
    pub fn leaving(reading: &Reading, survivors: &Slips) -> Self {
        let mut vocabulary = reading.vocabulary.clone();
        let notation = if reading.problem.keys.is_empty() { vocabulary.voice() } else { reading.problem.notation };
        if notation == Notation::Words {
            reading.vocabulary.terms.letters().iter().for_each(|&letter| vocabulary.christen(letter));
        }
        Self::written(premises_for(survivors, &vocabulary, notation), notation, vocabulary.terms, vocabulary.names)
    }

    fn written(text: String, notation: Notation, terms: Terms, names: BTreeMap<Letter, String>) -> Self {
        let mut transcript = Self { text, notation: None, terms, names, played: None };
        if !transcript.text.is_empty() {
            transcript.insist_on(notation);
        }
        transcript
    }
}

/// Adds `keys` to `text`, a sentence to a line, for as long as they keep to the grammar.
fn write(text: &mut String, keys: &[Key], vocabulary: &Vocabulary, notation: Notation) {
    let in_words = notation == Notation::Words;
    let mut grammar = Tracked::<Syntax>::START;
    for phrase in keys.chunk_by(|a, b| matches!((a, b), (Key::Letter(one, _), Key::Letter(other, _)) if one == other)) {
        let key = phrase[0];
        let next = grammar.after(key, Symbol::shape(key));
        let words = match key {
            _ if next.state == Syntax::Dead => return,
            Key::Letter(..) => {
                vocabulary.write_product(&phrase.iter().filter_map(|key| key.literal()).collect::<Vec<_>>(), notation)
            }
            Key::Or(_) => if in_words { "or" } else { "+" }.into(),
            Key::Copula => if in_words { "is" } else { "=>" }.into(),
            Key::FullStop => if grammar.ends_question(key) { "?" } else { "." }.into(),
        };
        if !text.is_empty() && key != Key::FullStop {
            text.push(if grammar.phrase == Phrase::Nothing { '\n' } else { ' ' });
        }
        text.push_str(&words);
        grammar = next;
    }
}
