//! The steps of derivations, of transformations, and of the constructions to and from pushdown automata.

use super::step::{Answer, Question, Step};
use crate::{
    grammar::{Edit, Grammar, Production, Purpose, Rewrite, Rewriting, Triple},
    model::Automaton,
};

pub fn derivation(grammar: &Grammar, rewrites: &[Rewrite]) -> Vec<Step> {
    let step = |(form, &rewrite)| Step { question: Question::Derive(form), answer: Answer::Rewrite(rewrite) };
    grammar.forms(rewrites).into_iter().zip(rewrites).map(step).collect()
}

/// Their items are those of its `source`.
pub fn edits(rewriting: &Rewriting) -> Vec<Step> {
    let step = |Edit { reason, removed, added }| Step {
        question: Question::Edit(reason),
        answer: Answer::Rules { removed, added },
    };
    rewriting.edits.iter().cloned().map(step).collect()
}

pub fn to_pushdown(machine: &Automaton, purposes: &[Purpose]) -> Vec<Step> {
    let step = |(edge, &purpose)| Step { question: Question::Edge(purpose), answer: Answer::Edge(edge) };
    machine.edges.iter().cloned().zip(purposes).map(step).collect()
}

/// A step for each triple, and then the edits that trim their grammar.
pub fn from_pushdown(triples: Vec<Triple>, trimming: &Rewriting) -> Vec<Step> {
    let grammar = &trimming.source;
    let rules_of = grammar.rules_of();
    let step = |(head, triple)| {
        let added = rules_of[head as usize].iter().map(|&rule| Production { head, body: grammar.body(rule).into() });
        let answer = Answer::Rules { removed: Vec::new(), added: added.collect() };
        Step { question: Question::Triple(head, triple), answer }
    };
    grammar.variables().into_iter().zip(triples).map(step).chain(edits(trimming)).collect()
}
