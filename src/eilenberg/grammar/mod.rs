//! Grammars of any kind: membership with a parse tree or a derivation, and the pushdown automaton of a context-free
//! one.

mod earley;
mod pushdown;
mod rewriting;

use indexmap::IndexSet;
use serde::{Deserialize, Serialize};

use crate::{
    Error, Result,
    automata::{
        Alphabet, Symbol,
        rules::{self, Item},
    },
    limits::Meter,
};

#[derive(Clone, Debug)]
pub struct Grammar {
    /// The start is the first.
    items: IndexSet<Item>,
    /// Each side as places in `items`.
    rules: Vec<[Vec<u32>; 2]>,
    pub alphabet: Alphabet,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Membership {
    /// `None` if the budget or the memory ran out first.
    pub accepted: Option<bool>,
    pub steps: usize,
    pub can_go_on: bool,
    /// Children first, each with its children's places. It is empty unless the grammar is context-free and the tree of
    /// a fair size.
    pub tree: Vec<(String, Vec<usize>)>,
    /// For any other grammar, the forms from the start to the word.
    pub derivation: Vec<String>,
}

impl Grammar {
    pub fn read(text: &str) -> Result<Self> {
        Self::read_from(text, 0)
    }

    /// The text form: a line `grammar`, and then the rules. `None` if the text does not begin so.
    pub fn load(text: &str) -> Option<Result<Self>> {
        rules::after_heading(text).map(|start| Self::read_from(text, start))
    }

    fn read_from(text: &str, start: usize) -> Result<Self> {
        let written = rules::read(text, start, true)?;
        if !matches!(written[0].left[..], [Item::Variable(_)]) {
            return Err(Error::invalid("The first rule names the start, so it needs just one variable on its left.")
                .at(text, written[0].span.clone()));
        }
        let mut items = IndexSet::new();
        let mut side = |side: Vec<Item>| side.into_iter().map(|item| items.insert_full(item).0 as u32).collect();
        let rules = written.into_iter().map(|rule| [side(rule.left), side(rule.body)]).collect();
        let alphabet = Alphabet::new(
            &[],
            items.iter().filter_map(|item| if let Item::Terminal(symbol) = item { Some(symbol) } else { None }),
        );
        Ok(Self { items, rules, alphabet })
    }

    /// Each rule's two sides.
    pub fn rules(&self) -> impl Iterator<Item = [Vec<&Item>; 2]> {
        self.rules
            .iter()
            .map(|rule| rule.each_ref().map(|side| side.iter().map(|&item| &self.items[item as usize]).collect()))
    }

    fn is_variable(&self, item: u32) -> bool {
        matches!(self.items[item as usize], Item::Variable(_))
    }

    pub fn is_context_free(&self) -> bool {
        self.rules.iter().all(|[left, _]| left.len() == 1)
    }

    /// Whether no form is ever longer than the word that it leads to. A start that no rule makes may vanish.
    pub fn never_shrinks(&self) -> bool {
        let start_recurs = self.rules.iter().any(|[_, right]| right.contains(&0));
        self.rules.iter().all(|[left, right]| left.len() <= right.len() || (*left == [0] && !start_recurs))
    }

    fn name(&self, item: u32) -> String {
        match &self.items[item as usize] {
            Item::Variable(name) if rules::variable(name) == Some(name) => name.clone(),
            Item::Variable(name) => format!("<{name}>"),
            Item::Terminal(symbol) => symbol.to_string(),
        }
    }

    pub fn decide(&self, word: &[impl AsRef<str>], budget: usize, meter: &Meter) -> Membership {
        let place =
            |symbol: &str| self.items.get_index_of(&Item::Terminal(Symbol::from(symbol))).map(|place| place as u32);
        // Spaces mean nothing in a rule, so unless one is quoted there they mean nothing in the word.
        let symbols =
            word.iter().map(AsRef::as_ref).filter(|&symbol| symbol != " " || self.alphabet.index(" ").is_some());
        match symbols.map(place).collect::<Option<Vec<u32>>>() {
            None => Membership { accepted: Some(false), ..Membership::default() },
            Some(word) if self.is_context_free() => earley::parse(self, &word, budget, meter),
            Some(word) => rewriting::derive(self, &word, budget, meter),
        }
    }
}
