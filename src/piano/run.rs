//! A sequence of strokes as a timeline: where the rods and the grammar stand after each.

use super::{
    abecedarium::Abecedarium,
    automata::{Evaluation, Position, State, Symbol, Syntax},
    key::{Key, Side, Stroke},
    terms::{Slip, Terms},
};
use crate::timeline::Checkpoints;

/// What the keys since the last full stop amount to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phrase {
    Nothing,
    /// Subject letters alone: a question, put Jevons' way.
    Question,
    /// A subject with "or" in it, which cannot serve as a question.
    Alternatives,
    Premise,
}

impl Phrase {
    fn next(self, key: Key) -> Self {
        match (self, key) {
            (_, Key::FullStop) => Self::Nothing,
            (Self::Nothing | Self::Question, Key::Letter(Side::Subject, _)) => Self::Question,
            (Self::Premise, _) => Self::Premise,
            (_, Key::Letter(Side::Subject, _) | Key::Or(Side::Subject)) => Self::Alternatives,
            _ => Self::Premise,
        }
    }
}

/// An automaton that passes over questions: after one, it is where it was before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tracked<S> {
    pub state: S,
    pub phrase: Phrase,
    before_phrase: S,
}

impl<S: State> Tracked<S> {
    pub const START: Self = Self { state: S::START, phrase: Phrase::Nothing, before_phrase: S::START };

    pub fn ends_question(self, key: Key) -> bool {
        key == Key::FullStop && self.phrase == Phrase::Question
    }

    pub fn after(self, key: Key, symbol: Symbol) -> Self {
        let state = if self.ends_question(key) { self.before_phrase } else { self.state.next(symbol) };
        let before_phrase = if key == Key::FullStop { state } else { self.before_phrase };
        Self { state, phrase: self.phrase.next(key), before_phrase }
    }
}

/// One slip's state in each automaton.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rod {
    pub position: Position,
    pub evaluation: Tracked<Evaluation>,
}

/// What one sentence did to one slip.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Effect {
    /// The premise's number, from 1; `None` for a question.
    pub premise: Option<usize>,
    /// It is the second half of an identity.
    pub converse: bool,
    pub constants: Vec<Symbol>,
    pub finished: bool,
    /// Where this sentence alone leaves the rod.
    pub position: Position,
}

pub struct Run {
    pub terms: Terms,
    pub strokes: Vec<Stroke>,
    /// SA before any stroke and after each.
    grammar: Vec<Tracked<Syntax>>,
    checkpoints: Checkpoints<Abecedarium>,
}

impl Run {
    pub fn new(strokes: Vec<Stroke>, terms: Terms) -> Self {
        let mut grammar = vec![Tracked::START];
        for (step, stroke) in strokes.iter().enumerate() {
            grammar.push(grammar[step].after(stroke.lead(), Symbol::shape(stroke.lead())));
        }
        let checkpoints = Checkpoints::record(Abecedarium::new(&terms), strokes.len(), player(&strokes, &terms));
        Self { terms, strokes, grammar, checkpoints }
    }

    pub fn len(&self) -> usize {
        self.strokes.len()
    }

    pub fn rods(&self, step: usize) -> Abecedarium {
        self.checkpoints.at(step, player(&self.strokes, &self.terms))
    }

    pub fn grammar(&self, step: usize) -> Tracked<Syntax> {
        self.grammar[step]
    }

    /// The step whose key first broke the grammar.
    pub fn break_step(&self) -> Option<usize> {
        self.grammar.iter().position(|listener| listener.state == Syntax::Dead)
    }

    /// Whether `key`, pressed after `step`, would keep to the grammar or end a question.
    pub fn allows(&self, step: usize, key: Key) -> bool {
        self.grammar[step].after(key, Symbol::shape(key)).state != Syntax::Dead
    }

    fn felt(&self, step: usize, slip: Slip) -> impl Iterator<Item = (Key, Symbol)> {
        super::key::keys_of(&self.strokes[..step]).map(move |key| (key, Symbol::felt(key, &self.terms, slip)))
    }

    /// Runs one slip alone.
    pub fn rod(&self, step: usize, slip: Slip) -> Rod {
        self.felt(step, slip).fold(
            Rod { position: Position::START, evaluation: Tracked::START },
            |rod, (key, symbol)| Rod {
                position: rod.position.next(symbol),
                evaluation: rod.evaluation.after(key, symbol),
            },
        )
    }

    /// A slip's formula in constants, sentence by sentence. `begins_converse` is asked of each one's first key.
    pub fn effects(&self, step: usize, slip: Slip, begins_converse: impl Fn(usize) -> bool) -> Vec<Effect> {
        let felt: Vec<(Key, Symbol)> = self.felt(step, slip).collect();
        let mut premises = 0;
        let mut keys = 0;
        let judge = |sentence: &[(Key, Symbol)]| {
            let constants: Vec<Symbol> = sentence.iter().map(|&(_, symbol)| symbol).collect();
            let body = sentence.iter().map(|&(key, _)| key).filter(|&key| key != Key::FullStop);
            let is_premise = body.fold(Phrase::Nothing, Phrase::next) != Phrase::Question;
            let converse = begins_converse(keys);
            keys += sentence.len();
            premises += usize::from(is_premise && !converse);
            Effect {
                converse,
                premise: is_premise.then_some(premises),
                finished: constants.last() == Some(&Symbol::FullStop),
                position: constants.iter().fold(Position::START, |position, &symbol| position.next(symbol)),
                constants,
            }
        };
        felt.split_inclusive(|&(key, _)| key == Key::FullStop).map(judge).collect()
    }
}

fn player(strokes: &[Stroke], terms: &Terms) -> impl Fn(&mut Abecedarium, usize) {
    |rods, step| strokes[step].keys().iter().for_each(|&key| rods.press(key, terms))
}
