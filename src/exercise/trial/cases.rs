//! An exercise's test words, each with what the reference does.

use std::cell::RefCell;

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxHashMap;

use super::{
    expectation::{Expectation, name},
    subject::{Ending, Subject},
    words::{self, Effort},
};
use crate::{
    Error, Result,
    document::Conditions,
    limits,
    model::{Alphabet, Symbol, Word, show},
    prose::number,
    random::Random,
};

/// The steps that the reference may take on a word.
const REFERENCE_STEPS: usize = 200_000;
/// A transducer's outputs can double with each symbol, so on a word that nobody chose it gets only so many.
const WRITING_STEPS: usize = 1_000;
/// After it has run out on so many words, it gets this part of them.
const MOST_ENDLESS: usize = 3;
const SHARE_LEFT: usize = 50;
/// A machine has a state to end in if it ends there on so many words.
const ENOUGH_ENDINGS: usize = 10;
/// For so many of the words that answers bring, the reference's run is kept.
const REMEMBERED: usize = 50_000;

/// What is compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Criterion {
    Verdict,
    /// The verdict, and the outputs for a word that is accepted.
    VerdictAndOutputs,
    /// The first tape, whatever the verdict.
    Tape,
    /// The same, but not for a word on which the reference gets stuck on its way. That is no proper input.
    TapeIfFinished,
    /// The same, but not for a word that the reference rejects.
    TapeIfAccepted,
}

#[derive(Clone, Debug)]
pub struct Case {
    pub expectation: Expectation,
    /// How many the reference takes.
    pub steps: usize,
    /// It is a short word or the teacher's, and so an answer must finish on it.
    pub is_chosen: bool,
}

pub struct Trial {
    reference: Subject,
    pub inputs: Vec<Symbol>,
    pub criterion: Criterion,
    pub accepts_any: bool,
    /// Shortest first. They are the same for every answer.
    pub cases: IndexMap<Word, Case>,
    /// Words that the reference gives no result for.
    pub left_out: Vec<Word>,
    /// Whether words are drawn from each answer too.
    pub(super) is_open: bool,
    remembered: RefCell<FxHashMap<Word, Option<Case>>>,
}

impl Trial {
    /// `inputs` is the exercise's alphabet.
    pub fn new(reference: Subject, inputs: Vec<Symbol>, conditions: &Conditions, effort: Effort) -> Result<Self> {
        let length = conditions.length.unwrap_or_else(|| words::usual_length(inputs.len()));
        limits::TRIED_LENGTH.check(length)?;
        limits::TRIED_WORDS.check(words::count_up_to(inputs.len(), length).saturating_add(conditions.words.len()))?;
        let mut trial = Self {
            is_open: !conditions.tries_only_own_words(),
            reference,
            inputs,
            criterion: Criterion::Verdict,
            accepts_any: false,
            cases: IndexMap::new(),
            left_out: Vec::new(),
            remembered: RefCell::default(),
        };
        let own: IndexSet<Word> = conditions.words.iter().map(|word| trial.read(word)).collect();
        let mut all = own.clone();
        all.extend(trial.is_open.then(|| words::all_up_to(&trial.inputs, length)).into_iter().flatten());
        let chosen = all.len();
        let drawn = trial.draw(&trial.reference, effort, |word| !all.contains(word));
        all.extend(drawn.into_iter().filter(|word| word.iter().all(|symbol| trial.inputs.contains(symbol))));

        let compares_tape = conditions.tape || trial.reference.only_halts();
        let mut endings = Vec::new();
        let mut ran_out = 0;
        for (place, word) in all.into_iter().enumerate() {
            // A machine that computes something need not finish on what is no proper input.
            let must_finish = place < own.len() || place < chosen && !compares_tape;
            let budget = match ran_out {
                _ if place >= chosen && trial.reference.writes() => WRITING_STEPS,
                ..MOST_ENDLESS => REFERENCE_STEPS,
                _ => REFERENCE_STEPS / SHARE_LEFT,
            };
            let ending = trial.reference.run(&word, budget);
            ran_out += usize::from(ending.is_none());
            match ending {
                None if must_finish => return Err(endless(&word)),
                None => trial.left_out.extend((place < chosen).then_some(word)),
                Some(ending) => endings.push((word, ending, place < chosen)),
            }
        }
        if let (true, Some(word)) = (endings.is_empty(), trial.left_out.first()) {
            return Err(endless(word));
        }

        let count = |is: fn(&Ending) -> bool| endings.iter().filter(|(_, ending, _)| is(ending)).count();
        trial.accepts_any = count(|ending| ending.accepts) > 0;
        trial.criterion = match compares_tape {
            false if trial.reference.writes() => Criterion::VerdictAndOutputs,
            false => Criterion::Verdict,
            true if trial.reference.only_halts() && count(|ending| !ending.is_stuck) >= ENOUGH_ENDINGS => {
                Criterion::TapeIfFinished
            }
            true if [0, endings.len()].contains(&count(|ending| ending.accepts)) => Criterion::Tape,
            true if conditions.skip_rejected => Criterion::TapeIfAccepted,
            true => Criterion::VerdictAndOutputs,
        };
        for (word, ending, is_chosen) in endings {
            match trial.case(ending, is_chosen, own.contains(&word)) {
                Some(case) => _ = trial.cases.insert(word, case),
                None => trial.left_out.push(word),
            }
        }
        // A short counterexample is easier to follow.
        trial.cases.sort_by(|a, _, b, _| a.len().cmp(&b.len()));
        trial.left_out.sort_by_key(Vec::len);

        Ok(trial)
    }

    /// A word that the teacher typed.
    pub fn read(&self, typed: &str) -> Word {
        self.reference.read(typed, &self.inputs)
    }

    /// As the teacher would type it.
    pub fn write(&self, word: &[Symbol]) -> String {
        if word.is_empty() { "ε".into() } else { Alphabet::new(&self.inputs, []).join(word) }
    }

    pub fn alphabet(&self) -> Alphabet {
        Alphabet::new(&self.inputs, self.reference.alphabet().iter())
    }

    /// Words of `subject`'s own, and their neighbours. They are the same every time.
    pub(super) fn draw(&self, subject: &Subject, effort: Effort, is_new: impl Fn(&Word) -> bool) -> IndexSet<Word> {
        if !self.is_open {
            return IndexSet::new();
        }
        let random = &mut Random::seeded(effort.words as u64);
        let own = subject.words(&self.inputs, effort, random);
        let near = words::neighbours(
            &own,
            &self.inputs,
            effort.neighbours,
            |word| is_new(word) && !own.contains(word),
            random,
        );
        own.into_iter().filter(&is_new).chain(near).collect()
    }

    /// A word that `is_own`, the teacher's, is never left out.
    fn case(&self, ending: Ending, is_chosen: bool, is_own: bool) -> Option<Case> {
        let Ending { accepts, outputs, is_partial, is_stuck, has_failed, steps } = ending;
        let expectation = match self.criterion {
            // Which outputs come first is no part of what a machine does.
            _ if is_partial => Expectation { accept: Some(accepts), outputs: None },
            Criterion::Verdict => Expectation { accept: Some(accepts), outputs: None },
            Criterion::VerdictAndOutputs => Expectation { accept: Some(accepts), outputs: accepts.then_some(outputs) },
            _ if has_failed => is_own.then_some(Expectation { accept: Some(false), outputs: None })?,
            Criterion::TapeIfFinished if is_stuck && !is_own => return None,
            Criterion::TapeIfAccepted if !accepts && !is_own => return None,
            Criterion::TapeIfAccepted if !accepts => Expectation { accept: Some(false), outputs: None },
            Criterion::Tape | Criterion::TapeIfFinished | Criterion::TapeIfAccepted => {
                Expectation { accept: None, outputs: Some(outputs) }
            }
        };
        Some(Case { expectation, steps, is_chosen })
    }

    /// For a word that an answer has brought. `None` if the reference gives no result for it.
    pub fn further_case(&self, word: &Word) -> Option<Case> {
        if let Some(known) =
            self.cases.get(word).cloned().map(Some).or_else(|| self.remembered.borrow().get(word).cloned())
        {
            return known;
        }
        // The budget is fixed, so that no mark depends on the answers that came before.
        let budget = if self.reference.writes() { WRITING_STEPS } else { REFERENCE_STEPS / 10 };
        let case = self.reference.run(word, budget).and_then(|ending| self.case(ending, false, false));
        let mut remembered = self.remembered.borrow_mut();
        if remembered.len() < REMEMBERED {
            remembered.insert(word.clone(), case.clone());
        }
        case
    }
}

fn endless(word: &[Symbol]) -> Error {
    Error::invalid(format!(
        "The reference answer does not finish on {} within {} steps. Try fewer or shorter words.",
        name(&show(word)),
        number(REFERENCE_STEPS)
    ))
}
