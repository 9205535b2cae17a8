//! The algorithm of Cocke, Younger and Kasami, for a grammar in Chomsky normal form. It takes cubic time.

use std::collections::BTreeSet;

use crate::{
    Result,
    grammar::rules::{Grammar, ItemId},
    limits,
};

pub struct Cyk<'g> {
    grammar: &'g Grammar,
    word: &'g [ItemId],
    /// By length less one and then by start, the variables that derive that part of the word.
    rows: Vec<Vec<BTreeSet<ItemId>>>,
}

impl<'g> Cyk<'g> {
    pub fn new(grammar: &'g Grammar, word: &'g [ItemId]) -> Result<Self> {
        limits::CYK_WORD.check(word.len())?;
        let mut table = Self { grammar, word, rows: Vec::new() };
        for length in 1..=word.len() {
            let cell = |start| {
                let rules = Self::splits(length).flat_map(|split| table.rules(start, length, split));
                rules.map(|rule| grammar.head(rule)).collect()
            };
            let row = (0..=word.len() - length).map(cell).collect();
            table.rows.push(row);
        }
        Ok(table)
    }

    /// The lengths that the first of two parts may have. One symbol is not split, which is written as 0.
    pub fn splits(length: usize) -> std::ops::Range<usize> {
        usize::from(length > 1)..length
    }

    /// The rules that derive a part of the word when it is split so.
    pub fn rules(&self, start: usize, length: usize, split: usize) -> Vec<usize> {
        let fits = |body: &[ItemId]| match *body {
            [terminal] => length == 1 && terminal == self.word[start],
            [first, second] => {
                split > 0
                    && self.rows[split - 1][start].contains(&first)
                    && self.rows[length - split - 1][start + split].contains(&second)
            }
            _ => false,
        };
        (0..self.grammar.rule_count()).filter(|&rule| fits(self.grammar.body(rule))).collect()
    }

    pub fn accepts(&self) -> bool {
        self.rows.last().map_or_else(|| self.grammar.nullable()[0], |top| top[0].contains(&0))
    }
}
