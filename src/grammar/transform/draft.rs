//! A context-free grammar that is being rewritten. It keeps each edit, and checks its size as it grows.

use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxHashMap, FxHashSet};

use super::edit::{Edit, Production, Reason, Rewriting};
use crate::{
    Result,
    grammar::rules::{Grammar, Item, ItemId, Rule},
    limits::{self, Limit, Meter},
};

pub type Body = Vec<ItemId>;

#[derive(Clone)]
pub struct Draft<'m> {
    source: Grammar,
    pub start: ItemId,
    bodies: IndexMap<ItemId, IndexSet<Body>>,
    edits: Vec<Edit>,
    /// Every name in use, as `plain` spells it, and the last number that each stem was given.
    names: FxHashSet<String>,
    numbers: FxHashMap<String, usize>,
    rules: usize,
    pub most_rules: Limit,
    work: usize,
    meter: &'m Meter<'m>,
}

/// `S₁`, `S_1` and `S1` are read as one name.
fn plain(name: &str) -> String {
    let digit = |c: char| ('₀'..='₉').zip('0'..='9').find(|&(low, _)| low == c).map_or(c, |(_, digit)| digit);
    name.chars().filter(|&c| c != '_').map(digit).collect()
}

impl<'m> Draft<'m> {
    pub fn new(grammar: &Grammar, meter: &'m Meter<'m>) -> Self {
        let mut bodies: IndexMap<ItemId, IndexSet<Body>> = IndexMap::new();
        grammar.rules.iter().for_each(|[left, right]| _ = bodies.entry(left[0]).or_default().insert(right.clone()));
        Self {
            source: grammar.clone(),
            start: 0,
            rules: bodies.values().map(IndexSet::len).sum(),
            bodies,
            edits: Vec::new(),
            names: grammar.items.iter().map(|item| plain(item.name())).collect(),
            numbers: FxHashMap::default(),
            most_rules: limits::GRAMMAR_RULES,
            work: 0,
            meter,
        }
    }

    pub fn finish(self) -> Result<Rewriting> {
        let side = |side: &[ItemId]| side.iter().map(|&item| self.source.item(item).clone()).collect();
        let mut rules = self.productions();
        rules.sort_by_key(|rule| rule.head != self.start);
        let rules = rules.iter().map(|rule| Rule { left: side(&[rule.head]), right: side(&rule.body) });
        Ok(Rewriting { result: Grammar::new(rules.collect())?, source: self.source, edits: self.edits })
    }

    /// The rules as they stand, to be analysed. Items keep their numbers, so the start need not be 0.
    pub fn grammar(&self) -> Grammar {
        let rules = self.productions().into_iter().map(|rule| [vec![rule.head], rule.body]).collect();
        Grammar { items: self.source.items.clone(), rules }
    }

    pub fn item(&self, item: ItemId) -> &Item {
        self.source.item(item)
    }

    pub fn is_variable(&self, item: ItemId) -> bool {
        self.source.is_variable(item)
    }

    /// Those that have rules.
    pub fn variables(&self) -> Vec<ItemId> {
        self.bodies.iter().filter(|(_, bodies)| !bodies.is_empty()).map(|(&variable, _)| variable).collect()
    }

    pub fn bodies(&self, variable: ItemId) -> impl Iterator<Item = &Body> {
        self.bodies.get(&variable).into_iter().flatten()
    }

    pub fn rules_of(&self, head: ItemId) -> impl Iterator<Item = Production> {
        self.bodies(head).map(move |body| Production { head, body: body.clone() })
    }

    pub fn productions(&self) -> Vec<Production> {
        self.bodies.keys().flat_map(|&head| self.rules_of(head)).collect()
    }

    pub fn rules_where(&self, test: impl Fn(&Production) -> bool) -> Vec<Production> {
        self.productions().into_iter().filter(test).collect()
    }

    /// A new variable, with the first of the `wishes` that is free, or else `stem` and a number.
    pub fn fresh(&mut self, wishes: impl IntoIterator<Item = String>, stem: &str) -> ItemId {
        let mut wishes = wishes.into_iter();
        loop {
            let name = wishes.next().unwrap_or_else(|| {
                let number = self.numbers.entry(stem.into()).or_default();
                *number += 1;
                format!("{stem}{number}")
            });
            if self.names.insert(plain(&name)) {
                return self.source.items.insert_full(Item::Variable(name)).0 as ItemId;
            }
        }
    }

    /// A new variable that is named after `variable`, and listed after it.
    pub fn primed(&mut self, variable: ItemId) -> ItemId {
        let stem = self.item(variable).name().trim_end_matches('\'').to_owned();
        let primed = self.fresh(["'", "''"].map(|primes| format!("{stem}{primes}")), &stem);
        let place = self.bodies.get_index_of(&variable).map_or(self.bodies.len(), |place| place + 1);
        self.bodies.shift_insert(place, primed, IndexSet::new());
        primed
    }

    /// The grammar's first terminal. If it has none, it gets one.
    pub fn some_terminal(&mut self) -> ItemId {
        let first = self.source.terminals().next();
        first.unwrap_or_else(|| self.source.items.insert_full(Item::Terminal("a".into())).0 as ItemId)
    }

    /// Counts symbols that are read or written.
    pub fn spend(&mut self, steps: usize) -> Result<()> {
        self.work = self.work.saturating_add(steps);
        self.meter.check(limits::REWRITING_WORK, self.work)
    }

    /// Records a finding, which changes no rule.
    pub fn note(&mut self, reason: Reason) {
        self.edits.push(Edit { reason, removed: Vec::new(), added: Vec::new() });
    }

    /// The edit that is kept has only the rules that really come or go. If there are none, it is not kept.
    pub fn edit(&mut self, reason: Reason, mut removed: Vec<Production>, mut added: Vec<Production>) -> Result<()> {
        let staying: FxHashSet<&Production> = added.iter().collect();
        removed.retain(|rule| !staying.contains(rule));
        let mut going: IndexMap<ItemId, FxHashSet<&Body>> = IndexMap::new();
        removed.iter().for_each(|rule| _ = going.entry(rule.head).or_default().insert(&rule.body));
        for (head, going) in going {
            self.spend(self.bodies[&head].len() / 8)?;
            self.bodies[&head].retain(|body| !going.contains(body));
        }
        added.retain(|rule| self.bodies.entry(rule.head).or_default().insert(rule.body.clone()));
        self.spend(added.iter().map(|rule| 1 + rule.body.len()).sum())?;
        self.rules = self.rules + added.len() - removed.len();
        if !(removed.is_empty() && added.is_empty()) {
            self.edits.push(Edit { reason, removed, added });
        }
        self.most_rules.check(self.rules)
    }

    /// Where `first` begins a rule of `head`, puts each of its bodies in its place.
    pub fn substitute(&mut self, head: ItemId, first: ItemId) -> Result<()> {
        let beginning = self.bodies(head).filter(|body| body.first() == Some(&first));
        let removed: Vec<Production> = beginning.map(|body| Production { head, body: body.clone() }).collect();
        let starts: Vec<Body> = self.bodies(first).cloned().collect();
        self.most_rules.check(removed.len().saturating_mul(starts.len()))?;
        let mut added = Vec::new();
        for Production { body, .. } in &removed {
            self.spend(starts.iter().map(|start| start.len() + body.len()).sum())?;
            added.extend(starts.iter().map(|start| Production { head, body: [start, &body[1..]].concat() }));
        }
        self.edit(Reason::Substitute(head, first), removed, added)
    }
}
