//! The public face of a grammar.

use std::collections::BTreeMap;

use serde::Serialize;

use super::{Engine, Format, Machine};
use crate::{
    Error, Result,
    document::Document,
    formats::{self, Content, Expected, Parsed, Written, jflap},
    grammar::{self, Class, FirstFollow, ItemId, Search, Terminals, Transformation},
    limits::{self, Meter},
    model::{MachineKind, Word},
    warning::messages,
};

/// A grammar of any kind. It never changes: each transformation makes a new one.
///
/// ```
/// use logical_piano::{Grammar, Transformation};
///
/// let sums = Grammar::load("E -> E+E | n")?;
/// assert_eq!(sums.ambiguity(8)?.unwrap().concat(), "n+n+n");
/// assert!(!sums.analyse()?.classes.lr1);
/// assert_eq!(sums.transform(Transformation::Chomsky)?.words(3)?, [["n", "+", "n"]]);
/// # Ok::<(), logical_piano::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Grammar {
    rules: grammar::Grammar,
    /// What it was read from. The result of a transformation has none until it is exported.
    text: Option<String>,
    warnings: Vec<String>,
}

/// A rule of a grammar. Each symbol is given by its name.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Rule {
    /// One variable, if the grammar is context-free.
    pub left: Vec<String>,
    /// Empty for the empty word.
    pub right: Vec<String>,
}

/// What [`Grammar::analyse`] finds. Every list is sorted.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Analysis {
    /// The variables that derive the empty word.
    pub nullable: Vec<String>,
    /// The variables that no derivation of a word uses.
    pub useless: Vec<String>,
    /// For each variable, the terminals that can begin it. The empty word is never one.
    pub first: BTreeMap<String, Vec<String>>,
    /// For each variable, what can follow it. `$` ends the input, or `⊣` if `$` is a terminal.
    pub follow: BTreeMap<String, Vec<String>>,
    /// Which parse tables have no conflict.
    pub classes: Classes,
    /// The states of the LR(0) automaton, which adds `S' -> S` and has no state for shifting the end of the input.
    pub lr0_states: usize,
    /// Likewise, of the canonical LR(1) automaton.
    pub lr1_states: usize,
}

/// For each kind of parse table, whether a grammar's has no conflict.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Classes {
    /// LL(1).
    pub ll1: bool,
    /// LR(0).
    pub lr0: bool,
    /// SLR(1).
    pub slr1: bool,
    /// LALR(1).
    pub lalr1: bool,
    /// Canonical LR(1).
    pub lr1: bool,
}

fn strings(word: Word) -> Vec<String> {
    word.iter().map(ToString::to_string).collect()
}

impl Grammar {
    /// Reads rules in any notation, a JFLAP grammar, or the grammar on show in a saved document.
    pub fn load(data: impl AsRef<[u8]>) -> Result<Self> {
        let Parsed { content, source, warnings, .. } = formats::read(data.as_ref(), Expected::Grammar, limits::LOADED)?;
        let (rules, text) = match content {
            Content::Empty => return Err(Error::syntax("Expected a grammar, but the text is empty.").at("", 0..0)),
            Content::Grammar(Written { text, value }) => (value?, source.unwrap_or(text)),
            Content::Saved(json) => {
                let work = Document::read(&json)?.work;
                let text = work.workbench().map(|bench| &bench.tab().grammar).filter(|text| !text.is_empty());
                let text = text.ok_or_else(|| Error::invalid("This document has no grammar on show."))?;
                (formats::grammar::read(text)?, text.clone())
            }
            Content::Machine(_) => {
                return Err(Error::invalid(
                    "Expected a grammar, but this is a machine. Load it as one, and convert it.",
                ));
            }
            _ => return Err(Error::invalid("Expected a grammar, but this is something else.")),
        };
        let warnings = [warnings, messages(formats::grammar::warnings(&text))].concat();
        Ok(Self { rules: rules.distinct(), text: Some(text), warnings })
    }

    fn made(rules: &grammar::Grammar) -> Self {
        Self { rules: rules.distinct(), text: None, warnings: Vec::new() }
    }

    /// The start comes first. One that is spelt as a terminal is stands in angle brackets.
    pub fn variables(&self) -> Vec<String> {
        let names = self.rules.names();
        self.rules.variables().into_iter().map(|variable| names[variable as usize].clone()).collect()
    }

    /// The start's come first, and none is given twice.
    pub fn rules(&self) -> Vec<Rule> {
        let names = self.rules.names();
        let side = |side: &[ItemId]| side.iter().map(|&item| names[item as usize].clone()).collect();
        let rule = |rule| Rule { left: side(self.rules.left(rule)), right: side(self.rules.body(rule)) };
        (0..self.rules.rule_count()).map(rule).collect()
    }

    /// What was legal in its source, but probably not meant.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The sets and classes of a context-free grammar, as it stands: useless rules count too.
    pub fn analyse(&self) -> Result<Analysis> {
        let grammar = &self.rules;
        grammar.require_context_free()?;
        let sets = FirstFollow::new(grammar)?;
        let [ll1, lr0, slr1, lalr1, lr1] = grammar.tables(&sets, &Meter::default());
        let [ll1, lr0, slr1, lalr1, lr1] = [ll1?, lr0?, slr1?, lalr1?, lr1?];
        let names = grammar.names();
        let sorted = |items: Vec<ItemId>| {
            let mut named: Vec<String> = items.into_iter().map(|item| names[item as usize].clone()).collect();
            named.sort();
            named
        };
        let variables = grammar.variables();
        let by_variable = |sets: &[Terminals]| {
            let entry = |&own: &ItemId| (names[own as usize].clone(), sorted(sets[own as usize].iter().collect()));
            variables.iter().map(entry).collect()
        };
        Ok(Analysis {
            nullable: sorted(variables.iter().copied().filter(|&own| sets.nullable[own as usize]).collect()),
            useless: sorted(grammar.useless()),
            first: by_variable(&sets.first),
            follow: by_variable(&sets.follow),
            classes: Classes {
                ll1: ll1.conflicts == 0,
                lr0: lr0.conflicts == 0,
                slr1: slr1.conflicts == 0,
                lalr1: lalr1.conflicts == 0,
                lr1: lr1.conflicts == 0,
            },
            lr0_states: lr0.rows,
            lr1_states: lr1.rows,
        })
    }

    /// A context-free grammar with exactly the same language, even if that is empty.
    pub fn transform(&self, form: Transformation) -> Result<Self> {
        Ok(Self::made(&self.rules.transform(form, &Meter::default())?.result))
    }

    /// Each word of that length, once, in alphabetical order.
    pub fn words(&self, length: usize) -> Result<Vec<Vec<String>>> {
        Ok(self.rules.words(length, limits::LISTING_WORK, &Meter::default())?.into_iter().map(strings).collect())
    }

    /// A shortest word with two parse trees, or `None` if there is none up to that length.
    pub fn ambiguity(&self, max_length: usize) -> Result<Option<Vec<String>>> {
        self.rules.require_context_free()?;
        let meter = Meter::default();
        // A table with no conflict settles it for every length. LALR(1) is quick to build, and LR(1) may not be.
        let is_proved = |class| self.rules.is_in(class, &meter);
        if is_proved(Class::Lalr1) {
            return Ok(None);
        }
        match self.rules.ambiguity(max_length, limits::LISTING_WORK, &meter)? {
            Search::Found(word) => Ok(Some(strings(word))),
            Search::NoneUpTo(length) if length == max_length || is_proved(Class::Ll1) || is_proved(Class::Lr1) => {
                Ok(None)
            }
            Search::NoneUpTo(length) => {
                Err(limits::LISTING_WORK.refusal().adding(&format!("No word up to length {length} has two trees.")))
            }
        }
    }

    /// A machine for its language: a finite automaton if it is regular, and a pushdown automaton if it is
    /// context-free. Any other grammar runs by rewriting.
    pub fn to_machine(&self) -> Result<Machine> {
        if let Ok(linearity) = self.rules.linearity() {
            return Machine::written(self.rules.to_finite_automaton(linearity));
        }
        let parser = Machine::of_grammar(self.rules.clone(), &self.export(Format::Text)?);
        match self.rules.to_pushdown() {
            Some(automaton) => Ok(Machine { written: Some(automaton), warnings: Vec::new(), ..parser }),
            None => Ok(parser),
        }
    }

    /// The grammar written in `format`, which cannot be `Dot`.
    pub fn export(&self, format: Format) -> Result<String> {
        match format {
            Format::Text => {
                let written = self.text.clone().unwrap_or_else(|| formats::grammar::write(&self.rules));
                Ok(formats::grammar::with_heading(&written))
            }
            Format::Jff => jflap::write_grammar(&self.rules),
            Format::Dot => Err(Error::invalid("A grammar has no diagram.")),
        }
    }
}

impl Machine {
    /// A right-linear grammar for a finite automaton, or a context-free one for a pushdown automaton.
    pub fn to_grammar(&self) -> Result<Grammar> {
        if let Some(Engine::Grammar { grammar, text, .. }) = &self.engine {
            return Ok(Grammar { text: Some(text.clone()), warnings: self.warnings.clone(), ..Grammar::made(grammar) });
        }
        let automaton = self.automaton();
        let rules = grammar::Grammar::of_automaton(&automaton)?;
        let is_pushdown = automaton.kind == MachineKind::Pushdown;
        Ok(Grammar::made(&if is_pushdown { rules.trim(&Meter::default())?.result } else { rules }))
    }
}
