//! Spells a grammar's symbols, forms, rules and trees.

use super::figure::{Branch, Content, Figure};
use crate::{
    grammar::{Dotted, Grammar, ItemId, Production, Tree},
    prose::{list, quote, shorten},
};

/// A form is cut short past this many symbols.
const LONGEST_FORM: usize = 120;
/// Past this many nodes a tree is written in brackets.
const LARGEST_DRAWN: usize = 300;

pub struct Narrator<'g> {
    pub grammar: &'g Grammar,
    names: Vec<String>,
    /// Between symbols: a space, if any has a name of several characters.
    pub gap: &'static str,
}

impl<'g> Narrator<'g> {
    pub fn new(grammar: &'g Grammar) -> Self {
        let names: Vec<String> = grammar.names().iter().map(|name| shorten(&name.replace(' ', "␣"), 40)).collect();
        let gap = if names.iter().any(|name| name.chars().nth(1).is_some()) { " " } else { "" };
        Self { grammar, names, gap }
    }

    pub fn name(&self, item: ItemId) -> &str {
        &self.names[item as usize]
    }

    pub fn quoted(&self, item: ItemId) -> String {
        quote(self.name(item))
    }

    /// Such as "“a”, “b” or “c”".
    pub fn list(&self, items: impl IntoIterator<Item = ItemId>, conjunction: &str) -> String {
        list(items.into_iter().map(|item| self.quoted(item)), conjunction)
    }

    /// Empty if there are no symbols.
    pub fn join(&self, symbols: impl IntoIterator<Item = impl AsRef<str>>) -> String {
        let mut shown: Vec<String> =
            symbols.into_iter().take(LONGEST_FORM + 1).map(|own| own.as_ref().into()).collect();
        shown.iter_mut().skip(LONGEST_FORM).for_each(|last| *last = "…".into());
        shown.join(self.gap)
    }

    pub fn symbols(&self, form: &[ItemId]) -> String {
        self.join(form.iter().map(|&item| self.name(item)))
    }

    pub fn form(&self, form: &[ItemId]) -> String {
        if form.is_empty() { "ε".into() } else { self.symbols(form) }
    }

    /// Terminals run together, unless one of them has a long name.
    pub fn word(&self, word: &[impl AsRef<str>]) -> String {
        let symbols: Vec<&str> = word.iter().map(AsRef::as_ref).collect();
        let is_spaced = self.grammar.alphabet().is_spaced() || symbols.iter().any(|own| own.chars().nth(1).is_some());
        if word.is_empty() { "ε".into() } else { symbols.join(if is_spaced { " " } else { "" }) }
    }

    pub fn rule(&self, rule: usize) -> String {
        format!("{} → {}", self.form(self.grammar.left(rule)), self.form(self.grammar.body(rule)))
    }

    pub fn production(&self, Production { head, body }: &Production) -> String {
        format!("{} → {}", self.name(*head), self.form(body))
    }

    pub fn item(&self, item: Dotted) -> String {
        let mut start = format!("{}'", self.name(0));
        while item.rule.is_none() && self.names.contains(&start) {
            start.push('\'');
        }
        let head = item.rule.map_or(&*start, |rule| self.name(self.grammar.head(rule)));
        let mut body: Vec<&str> = item.body(self.grammar).iter().map(|&own| self.name(own)).collect();
        body.insert(item.dot, "•");
        format!("{head} → {}", self.join(body))
    }

    pub fn tree(&self, title: &str, tree: &Tree) -> Figure {
        let order = tree.postorder();
        let label = |node: usize| tree.nodes[node].item.map_or("ε".into(), |item| shorten(self.name(item), 20));
        let content = if order.len() <= LARGEST_DRAWN {
            let mut places = vec![0; tree.nodes.len()];
            order.iter().enumerate().for_each(|(place, &node)| places[node] = place);
            let branch = |&node: &usize| Branch {
                label: label(node),
                children: tree.nodes[node].children.iter().map(|&child| places[child]).collect(),
                step: tree.nodes[node].step,
            };
            Content::Tree(order.iter().map(branch).collect())
        } else {
            let mut written: Vec<String> = Vec::new();
            for node in order {
                let parts = written.split_off(written.len() - tree.nodes[node].children.len());
                written.push(if parts.is_empty() {
                    label(node)
                } else {
                    format!("[{} {}]", label(node), parts.join(" "))
                });
            }
            Content::Text(shorten(&written.join(" "), 50_000))
        };
        Figure { title: title.into(), content }
    }
}
