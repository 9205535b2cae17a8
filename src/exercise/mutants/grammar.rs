//! One change to one rule.

use indexmap::IndexSet;

use crate::{
    Result, formats,
    grammar::{Grammar, Item, Rule},
    limits,
    prose::quote,
};

#[derive(Clone, Debug)]
pub struct RuleChange {
    rule: usize,
    /// Its new right side. With none, the rule goes.
    right: Option<Vec<Item>>,
}

impl RuleChange {
    /// Each rule is dropped, and each symbol on its right is dropped, doubled, exchanged with the next, or replaced.
    /// Past `most`, no further rule is changed.
    pub fn all(grammar: &Grammar, most: usize) -> Vec<Self> {
        let rules = grammar.rules();
        let items: IndexSet<&Item> = rules.iter().flat_map(|rule| rule.left.iter().chain(&rule.right)).collect();
        let mut changes = Vec::new();
        for (rule, Rule { right, .. }) in rules.iter().enumerate() {
            let mut sides = IndexSet::new();
            for (at, item) in right.iter().enumerate().take(limits::TRIED_LENGTH.most) {
                let with = |middle: &[Item]| [&right[..at], middle, &right[at + 1..]].concat();
                let mut exchanged = right.clone();
                exchanged.swap(at, (at + 1).min(right.len() - 1));
                let alike = items.iter().filter(|other| other.is_variable() == item.is_variable()).take(8);
                sides.extend([with(&[]), with(&[item.clone(), item.clone()]), exchanged]);
                sides.extend(alike.map(|&other| with(std::slice::from_ref(other))));
            }
            let changed = sides.into_iter().filter(|side| side != right).map(Some);
            changes.extend([None].into_iter().chain(changed).map(|right| Self { rule, right }));
            if changes.len() > most {
                break;
            }
        }
        changes
    }

    pub fn apply(&self, grammar: &Grammar) -> Result<Grammar> {
        let mut rules = grammar.rules();
        // The first rule names the start, so one that does nothing takes a dropped rule's place.
        let idle = rules[self.rule].left.clone();
        rules[self.rule].right = self.right.clone().unwrap_or(idle);
        Grammar::new(rules)
    }

    /// Such as "Without the rule “S -> a”".
    pub fn describe(&self, grammar: &Grammar) -> String {
        let old = grammar.rules().swap_remove(self.rule);
        let shown = |rule: Rule| quote(formats::grammar::write_one_to_a_line(&[rule]).trim_end());
        match self.right.clone() {
            Some(right) => format!("With {} in place of {}", shown(Rule { right, ..old.clone() }), shown(old)),
            None => format!("Without the rule {}", shown(old)),
        }
    }
}
