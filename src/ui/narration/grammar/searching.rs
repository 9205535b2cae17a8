//! What is found by looking through a language: its shortest words, an ambiguity, or a difference from another.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{
    narrator::Narrator,
    report::{Outcome, Report},
};
use crate::{
    Result,
    grammar::{Class, FirstFollow, Grammar, Parse, Search, Tree},
    limits::{self, Limit, Meter},
    model::Automaton,
    prose::quote,
    random::Random,
};

/// The survey is made on every edit, so it gets a small share of the usual work.
const QUICK_WORK: Limit = Limit { most: limits::LISTING_WORK.most / 32, ..limits::LISTING_WORK };
const QUICK_LENGTH: usize = 10;
const LISTED_WORDS: usize = 10;

/// What a grammar is compared with.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Other {
    Grammar(Rc<Grammar>),
    Machine(Rc<Automaton>),
}

/// The facts that take too long to find on the page's own thread.
#[derive(Debug, Serialize, Deserialize)]
pub struct Survey {
    pub words: Vec<String>,
    /// Where rules shrink, shorter ones may have been missed.
    pub are_shortest: bool,
    /// Whether each table has no conflict, unless it is too large to tell. Empty unless it is context-free.
    pub classes: Vec<(Class, Option<bool>)>,
    /// `None` unless it is context-free, and no table shows that it is unambiguous.
    pub ambiguity: Option<Search<String>>,
}

impl Survey {
    pub fn of(grammar: &Grammar, meter: &Meter) -> Result<Self> {
        let narrator = Narrator::new(grammar);
        let mut words = grammar.shortest_words(LISTED_WORDS, QUICK_WORK, meter);
        let are_shortest = grammar.is_context_free() || !words.is_empty();
        if !are_shortest {
            words = grammar.sample_words(LISTED_WORDS, &mut Random::seeded(0));
        }
        let classes = if grammar.is_context_free() { classes(grammar, meter) } else { Vec::new() };
        let is_open = grammar.is_context_free() && proof(&classes).is_none();
        let ambiguity = match is_open.then(|| grammar.ambiguity(QUICK_LENGTH, QUICK_WORK, meter)).transpose()? {
            Some(Search::Found(word)) => Some(Search::Found(narrator.word(&word))),
            Some(Search::NoneUpTo(length)) => Some(Search::NoneUpTo(length)),
            None => None,
        };
        Ok(Self { words: words.iter().map(|word| narrator.word(word)).collect(), are_shortest, classes, ambiguity })
    }

    /// A class that shows the grammar to be unambiguous.
    pub fn proof(&self) -> Option<Class> {
        proof(&self.classes)
    }
}

fn classes(grammar: &Grammar, meter: &Meter) -> Vec<(Class, Option<bool>)> {
    let tables = FirstFollow::new(grammar).map(|sets| grammar.tables(&sets, meter));
    let fits = |class: Class| Some(tables.as_ref().ok()?[class as usize].as_ref().ok()?.conflicts == 0);
    Class::ALL.map(|class| (class, fits(class))).into()
}

fn proof(classes: &[(Class, Option<bool>)]) -> Option<Class> {
    classes.iter().find_map(|&(class, fits)| (fits == Some(true)).then_some(class))
}

fn stopped(length: usize, longest: usize) -> Option<String> {
    (length < longest).then(|| format!("The search stopped there. {}", limits::LISTING_WORK.refusal()))
}

impl Narrator<'_> {
    pub fn ambiguity(&self, longest: usize, meter: &Meter) -> Result<Report> {
        let grammar = self.grammar;
        if let Some(class) = proof(&classes(grammar, meter)) {
            let name = class.name();
            return Ok(Report::saying(format!(
                "Unambiguous. Its {name} table has no conflict, so no word has two trees."
            )));
        }
        let word = match grammar.ambiguity(longest, limits::LISTING_WORK, meter)? {
            Search::Found(word) => word,
            Search::NoneUpTo(length) => {
                let conclusion = format!("No word up to length {length} has two trees. A longer one may.");
                return Ok(Report { remarks: Vec::from_iter(stopped(length, longest)), ..Report::saying(conclusion) });
            }
        };
        let trees = match grammar.parse(&grammar.encode(&word), 2, meter)? {
            Parse::Accepted(forest) => forest.trees,
            Parse::Rejected { .. } => Vec::new(),
        };
        let figure = |(rules, title): (&Vec<usize>, &str)| self.tree(title, &Tree::of_rules(grammar, rules));
        let word = self.word(&word);
        Ok(Report {
            conclusion: format!("Ambiguous. {} has two parse trees, and no shorter word has.", quote(&word)),
            figures: trees.iter().zip(["One tree", "Another tree"]).map(figure).collect(),
            outcome: Some(Outcome::Word(word)),
            ..Report::default()
        })
    }

    /// `names` are this grammar's and the other's.
    pub fn compare(&self, other: &Other, names: &[String; 2], longest: usize, meter: &Meter) -> Result<Report> {
        let other = match other {
            Other::Grammar(grammar) => grammar.distinct(),
            Other::Machine(machine) => Grammar::of_automaton(machine)?.trim(meter)?.result,
        };
        let (word, is_ours) = match self.grammar.difference(&other, longest, meter)? {
            Search::Found(found) => found,
            Search::NoneUpTo(length) => {
                let [a, b] = names;
                let conclusion =
                    format!("{a} and {b} have the same words up to length {length}. They may differ on a longer one.");
                return Ok(Report { remarks: Vec::from_iter(stopped(length, longest)), ..Report::saying(conclusion) });
            }
        };
        let [inside, outside] = [!is_ours, is_ours].map(|second| &names[usize::from(second)]);
        let grammar = if is_ours { self.grammar } else { &other };
        let narrator = Narrator::new(grammar);
        let trees = match grammar.is_context_free().then(|| grammar.parse(&grammar.encode(&word), 1, meter)) {
            Some(Ok(Parse::Accepted(forest))) => forest.trees,
            _ => Vec::new(),
        };
        let title = format!("Its tree in the grammar of {inside}");
        let word = narrator.word(&word);
        Ok(Report {
            conclusion: format!(
                "They differ. {} is in {inside} and not in {outside}, and they agree on all shorter words.",
                quote(&word)
            ),
            figures: trees.iter().map(|rules| narrator.tree(&title, &Tree::of_rules(grammar, rules))).collect(),
            outcome: Some(Outcome::Word(word)),
            ..Report::default()
        })
    }
}
