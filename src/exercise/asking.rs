//! What an exercise tells the student, and the empty editor that it gives.

use super::requirement::Requirement;
use crate::{
    Dialect,
    document::{AnswerKind, Conditions, Evaluation, Exercise, MachineTab, Tab, Work, Workbench},
    formats::text,
    formula::Notation,
    model::{Automaton, MachineKind},
    piano::transcript::Transcript,
    prose::{count, list, quote},
    sequential::design::Design,
};

/// The names of the two tabs, where an exercise gives a machine to start from.
pub const GIVEN: &str = "Given";
pub const ANSWER: &str = "Answer";

impl AnswerKind {
    /// Such as "a pushdown automaton".
    pub fn phrase(self) -> String {
        let noun = match self {
            Self::Premises => return "premises".into(),
            Self::Machine(kind) => kind.noun(),
            Self::Expression => "regular expression",
            Self::Formula => "formula",
            Self::Grammar => "grammar",
            Self::Sequential => "sequential machine",
        };
        format!("a {noun}")
    }

    /// A Moore or Mealy machine must be deterministic to be marked at all.
    pub fn may_be_nondeterministic(self) -> bool {
        matches!(self, Self::Machine(kind) if !kind.is_moore_or_mealy())
    }
}

impl Exercise {
    /// That of an expression which does not say its own.
    pub(super) fn dialect(&self) -> Dialect {
        match self.requirement() {
            Some(Requirement::Dialect(required)) => required,
            _ => self.reference.workbench().map_or(Dialect::Programming, |bench| bench.tab().dialect),
        }
    }

    /// That in which a formula is expected.
    pub(super) fn formula_notation(&self) -> Option<Notation> {
        match (self.requirement(), &self.reference) {
            (Some(Requirement::Formula(required)), _) => Some(required),
            (_, Work::Polish(reference)) => Some(reference.notation),
            _ => None,
        }
    }

    /// An empty editor of the right kind, which gives nothing away.
    pub fn blank(&self) -> Work {
        match &self.reference {
            blank if self.assessed.is_some() => blank.clone(),
            Work::Piano(transcript) => {
                // A reference that cannot be read has no terms to offer. The marker reports it.
                let Ok(reading) = transcript.read() else { return Work::Piano(Transcript::default()) };
                Work::Piano(Transcript {
                    terms: reading.vocabulary.terms,
                    names: reading.vocabulary.names,
                    ..Transcript::default()
                })
            }
            Work::Polish(reference) => {
                let notation = self.formula_notation().unwrap_or(reference.notation);
                let tab = if self.conditions.max_rank.is_some() { Tab::Theory } else { Tab::Table };
                Work::Polish(Evaluation { notation, tab, ..Evaluation::default() })
            }
            Work::Sequential(Design { classes, other, f, input, .. }) => Work::Sequential(Design {
                classes: classes.clone(),
                other: *other,
                table: vec![vec![[0, 0]; classes.len()]],
                f: *f,
                input: input.clone(),
                ..Design::default()
            }),
            Work::Automata(reference) | Work::Eilenberg(reference) => {
                let mut machine =
                    if self.kind.has_states() { reference.tab().automaton.emptied() } else { Automaton::default() };
                // A fault in the alphabet is reported when the exercise is set, and again when it is marked.
                machine.declared = text::read_symbols(&self.conditions.alphabet).into_iter().flatten().collect();
                let tab = MachineTab { dialect: self.dialect(), ..MachineTab::holding("A", machine) };
                work_of(self.kind, tab)
            }
            other => other.clone(),
        }
    }

    /// What the student is told besides the prompt: one sentence.
    pub fn terms(&self) -> String {
        if let Some(assessed) = &self.assessed {
            return assessed.terms.clone();
        }
        let Conditions { deterministic, max_states, max_rank, alphabet, tape, .. } = &self.conditions;
        let names = match &self.reference {
            Work::Piano(transcript) => transcript.read().ok().map(|reading| {
                let vocabulary = reading.vocabulary;
                list(vocabulary.used.iter().map(|letter| quote(vocabulary.say(letter.affirmed()))), "and")
            }),
            Work::Polish(Evaluation { text, notation, .. }) => {
                notation.read(text).ok().map(|(formula, _)| list(formula.variables.iter().map(quote), "and"))
            }
            _ => None,
        };
        let written = self.requirement().filter(|&requirement| requirement != Requirement::Drawn);
        let parts = [
            Some(format!(
                "Give {}",
                self.kind.phrase().replacen("a ", if *deterministic { "a deterministic " } else { "a " }, 1)
            )),
            names.filter(|names| !names.is_empty()).map(|names| format!(" about {names}")),
            (!alphabet.is_empty() && self.kind != AnswerKind::Sequential).then(|| format!(" over {}", quote(alphabet))),
            written.map(|requirement| format!(", in {}", requirement.phrase())),
            max_states.map(|most| format!(", with at most {}", count(most, "state"))),
            max_rank.map(|most| format!(", of rank at most {most}")),
            tape.then(|| ", that leaves its result on its first tape".into()),
            self.start.as_ref().map(|_| format!(", in the tab {}", quote(ANSWER))),
        ];
        parts.into_iter().flatten().collect::<String>() + "."
    }
}

/// In the view whose editor suits `kind`.
pub(super) fn work_of(kind: AnswerKind, tab: MachineTab) -> Work {
    match kind.is_decided() {
        true => Work::Automata(Workbench { tabs: vec![tab], ..Workbench::default() }),
        false => Work::Eilenberg(Workbench { tabs: vec![tab], ..Workbench::admitting(&MachineKind::ALL) }),
    }
}
