//! Making an exercise from some work, and saying what it asks.

use std::rc::Rc;

use super::{answer::sort, trial};
use crate::{
    Dialect, Error, Result,
    automata::{
        Automaton,
        sheet::{Arrangement, Sheet, Workbench},
        text,
    },
    document::{Conditions, Evaluation, Exercise, Kind, Tab, Work},
    formula::Notation,
    piano::score::Score,
    prose::{count, list, quote},
    sequential::design::Design,
};

impl Kind {
    pub fn of(automaton: &Automaton) -> Self {
        match (automaton.preset(), automaton.kind.writes()) {
            (Some(_), _) => Self::Machine,
            (None, true) => Self::Transducer,
            (None, false) => Self::Automaton,
        }
    }

    /// What `work` could be the reference answer for.
    pub fn offered(work: &Work) -> Vec<Self> {
        match work {
            Work::Piano(_) => vec![Self::Premises],
            Work::Polish(_) => vec![Self::Formula],
            Work::Sequential(_) => vec![Self::Sequential],
            Work::Automata(bench) | Work::Eilenberg(bench) => {
                let Sheet { automaton, expression, grammar, .. } = bench.sheet();
                let held = [
                    (Self::of(automaton), automaton.states.len()),
                    (Self::Expression, expression.len()),
                    (Self::Grammar, grammar.len()),
                ];
                held.into_iter().filter(|&(_, size)| size > 0).map(|(kind, _)| kind).collect()
            }
            Work::Compose(_) | Work::Exercises(_) => Vec::new(),
        }
    }

    /// Whether equivalence with the reference is decided, or only tried on some words.
    pub fn is_decided(self) -> bool {
        !matches!(self, Self::Machine | Self::Grammar | Self::Sequential)
    }

    pub fn has_states(self) -> bool {
        matches!(self, Self::Automaton | Self::Transducer | Self::Machine | Self::Sequential)
    }

    /// Each notation that can be required, as it is stored and as it ends a sentence.
    pub fn notations(self) -> &'static [(&'static str, &'static str)] {
        match self {
            Self::Automaton => &[("automaton", "an automaton, not an expression")],
            Self::Expression => &[("programming", "the programming dialect"), ("textbook", "the textbook dialect")],
            Self::Premises => &[("letters", "letters"), ("words", "words")],
            Self::Formula => &[
                ("infix", "infix notation"),
                ("polish", "Polish notation"),
                ("burks", "Burks' notation"),
                ("dimacs", "DIMACS"),
            ],
            Self::Grammar => &[("context-free", "context-free rules")],
            Self::Transducer | Self::Machine | Self::Sequential => &[],
        }
    }
}

/// A sheet with no more than the reference needs, so that links stay short.
fn bare(sheet: &Sheet, kind: Kind) -> Result<Workbench> {
    let mut bare = Sheet { on_engine: matches!(kind, Kind::Machine | Kind::Grammar), ..Sheet::named("A".into()) };
    match kind {
        Kind::Expression => (bare.expression, bare.dialect) = (sheet.expression.clone(), sheet.dialect),
        Kind::Grammar => bare.grammar.clone_from(&sheet.grammar),
        _ => sheet.fault.clone().map_or_else(|| bare.replace(&text::write(&sheet.automaton)), Err)?,
    }
    Ok(Workbench { sheets: vec![bare], shown: 0 })
}

impl Exercise {
    /// With `work` as its reference, and the conditions that most would want.
    pub fn from_work(work: &Work, kind: Kind) -> Result<Self> {
        let mut conditions = Conditions::default();
        let reference = match work {
            Work::Automata(bench) | Work::Eilenberg(bench) => {
                if !kind.is_decided() {
                    let tests = bench.sheet().tests.iter().map(|test| &test.word);
                    conditions.words =
                        tests.chain([&bench.sheet().word]).filter(|word| !word.is_empty()).cloned().collect();
                }
                let bench = bare(bench.sheet(), kind)?;
                if bench.sheet().on_engine { Work::Eilenberg(bench) } else { Work::Automata(bench) }
            }
            Work::Polish(Evaluation { text, notation, .. }) => {
                Work::Polish(Evaluation { text: text.clone(), notation: *notation, ..Evaluation::default() })
            }
            Work::Sequential(design) => {
                conditions
                    .words
                    .extend(Some(design.input.clone()).filter(|input| !input.is_empty() && !input.contains('\n')));
                work.clone()
            }
            Work::Piano(_) => work.clone(),
            Work::Compose(_) | Work::Exercises(_) => return Err(Error::invalid("That cannot be set as an exercise.")),
        };
        let mut exercise = Self { prompt: String::new(), kind, reference, conditions, start: None };
        if !kind.is_decided() {
            (exercise.conditions.alphabet, exercise.conditions.length) = trial::suggest(&exercise)?;
        }
        Ok(exercise)
    }

    /// Gives the student `sheet` to work from, beside an empty one for the answer.
    pub fn give(&mut self, sheet: &Sheet) {
        let mut start = self.blank();
        if let Work::Automata(bench) | Work::Eilenberg(bench) = &mut start {
            let Sheet { text, automaton, layout, arrangement, on_engine, .. } = sheet.clone();
            let mut given = Sheet { text, automaton, layout, arrangement, on_engine, ..Sheet::named(GIVEN.into()) };
            Rc::make_mut(&mut given.layout).routes.clear();
            if arrangement == Arrangement::Automatic {
                given.arrangement = Arrangement::Pending;
            }
            bench.sheets[0].name = ANSWER.into();
            bench.sheets.insert(0, given);
        }
        self.start = Some(start);
    }

    fn drawn_reference(&self) -> Option<&Automaton> {
        let (Work::Automata(bench) | Work::Eilenberg(bench)) = &self.reference else { return None };
        Some(&*bench.sheet().automaton).filter(|automaton| !automaton.states.is_empty())
    }

    /// The sort of machine that is asked for, if one is.
    pub(super) fn sort(&self) -> Option<&'static str> {
        self.drawn_reference().map(sort)
    }

    /// Such as "a pushdown automaton".
    pub fn wanted(&self) -> String {
        let noun = match self.kind {
            Kind::Premises => return "premises".into(),
            Kind::Expression => "regular expression",
            Kind::Formula => "formula",
            Kind::Grammar => "grammar",
            Kind::Sequential => "sequential machine",
            Kind::Automaton | Kind::Transducer | Kind::Machine => self.sort().unwrap_or("finite automaton"),
        };
        let is_named_after_someone = ["Turing", "Moore", "Mealy"].iter().any(|name| noun.starts_with(name));
        format!("a {}", if is_named_after_someone { noun.into() } else { noun.to_lowercase() })
    }

    /// An empty editor of the right kind, which gives nothing away.
    pub fn blank(&self) -> Work {
        let asks_for = |notation| self.conditions.notation == notation;
        match &self.reference {
            Work::Piano(score) => {
                let vocabulary = score.read().unwrap_or_default().vocabulary;
                Work::Piano(Score { terms: vocabulary.terms, names: vocabulary.names, ..Score::default() })
            }
            Work::Polish(reference) => {
                let all = [
                    ("infix", Notation::Infix),
                    ("polish", Notation::Polish),
                    ("burks", Notation::Burks),
                    ("dimacs", Notation::Dimacs),
                ];
                let notation = all
                    .into_iter()
                    .find(|(name, _)| asks_for(*name))
                    .map_or(reference.notation, |(_, notation)| notation);
                let tab = if self.conditions.max_rank.is_some() { Tab::Theory } else { Tab::Table };
                Work::Polish(Evaluation { notation, tab, ..Evaluation::default() })
            }
            Work::Sequential(Design { classes, other, f, input, .. }) => {
                let (classes, table, input) = (classes.clone(), vec![vec![[0, 0]; classes.len()]], input.clone());
                Work::Sequential(Design { classes, other: *other, table, f: *f, input, ..Design::default() })
            }
            Work::Automata(reference) | Work::Eilenberg(reference) => {
                let on_engine = matches!(self.kind, Kind::Machine | Kind::Grammar);
                let mut bench = if on_engine { Workbench::on_engine() } else { Workbench::default() };
                let Automaton { kind, apparatus, .. } = self.drawn_reference().cloned().unwrap_or_default();
                let declared = text::read_symbols(&self.conditions.alphabet).unwrap_or_default();
                // Nothing in it can have a fault.
                _ = bench.sheets[0].replace(&text::write(&Automaton {
                    kind,
                    apparatus,
                    declared,
                    ..Automaton::default()
                }));
                let is_textbook = asks_for("textbook")
                    || (!asks_for("programming") && reference.sheet().dialect == Dialect::Textbook);
                bench.sheets[0].dialect = if is_textbook { Dialect::Textbook } else { Dialect::Programming };
                if on_engine { Work::Eilenberg(bench) } else { Work::Automata(bench) }
            }
            other => other.clone(),
        }
    }

    /// What the student is told besides the prompt: one sentence.
    pub fn terms(&self) -> String {
        let Conditions { deterministic, max_states, max_rank, alphabet, notation, tape, .. } = &self.conditions;
        let names = match &self.reference {
            Work::Piano(score) => score.read().ok().map(|reading| {
                let vocabulary = reading.vocabulary;
                list(vocabulary.used.iter().map(|letter| quote(vocabulary.say(letter.affirmed()))), "and")
            }),
            Work::Polish(Evaluation { text, notation, .. }) => {
                notation.read(text).ok().map(|(formula, _)| list(formula.variables.iter().map(quote), "and"))
            }
            _ => None,
        };
        let written = self.kind.notations().iter().find(|(name, _)| name == notation && self.kind != Kind::Automaton);
        let parts = [
            Some(format!(
                "Give {}",
                self.wanted().replacen("a ", if *deterministic { "a deterministic " } else { "a " }, 1)
            )),
            names.filter(|names| !names.is_empty()).map(|names| format!(" about {names}")),
            (!alphabet.is_empty() && self.kind != Kind::Sequential).then(|| format!(" over {}", quote(alphabet))),
            written.map(|(_, words)| format!(", in {words}")),
            max_states.map(|most| format!(", with at most {}", count(most, "state"))),
            max_rank.map(|most| format!(", of rank at most {most}")),
            tape.then(|| ", that leaves its result on its first tape".into()),
            self.start.as_ref().map(|_| format!(", in the tab {}", quote(ANSWER))),
        ];
        parts.into_iter().flatten().collect::<String>() + "."
    }
}

/// The names of the two sheets, where an exercise gives a machine to start from.
pub const GIVEN: &str = "Given";
pub const ANSWER: &str = "Answer";
