//! Right-linear and left-linear grammars, to and from automata.

use std::fmt::Write;

use indexmap::{IndexMap, IndexSet};

use super::{
    Automaton, Edge, Label, State, Symbol,
    rules::{self, BARS, EMPTY, Item, Rule},
    text::scanner::{ARROWS, enquote},
};
use crate::{
    Error, Result,
    prose::{list, quote},
};

/// The end of a rule at which its variable may stand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Linearity {
    Right,
    Left,
}

impl Rule {
    fn variable(&self) -> Option<&String> {
        if let [Item::Variable(name)] = &self.left[..] { Some(name) } else { None }
    }

    /// The rule's variable and terminals, if it has at most one variable and that is at the proper end.
    fn as_linear(&self, linearity: Linearity) -> Option<(Option<&String>, Vec<Symbol>)> {
        let end = if linearity == Linearity::Right { self.body.split_last() } else { self.body.split_first() };
        let (variable, rest) = match end {
            Some((Item::Variable(name), rest)) => (Some(name), rest),
            _ => (None, &self.body[..]),
        };
        let terminal = |item: &Item| if let Item::Terminal(symbol) = item { Some(symbol.clone()) } else { None };
        Some((variable, rest.iter().map(terminal).collect::<Option<_>>()?))
    }
}

/// The automaton of a regular grammar, with a state for each variable. The first rule's variable is the start.
pub fn read(text: &str) -> Result<(Automaton, Linearity)> {
    let rules = rules::read(text, 0, false)?;
    let breach = |linearity| rules.iter().position(|rule| rule.as_linear(linearity).is_none());
    let linearity = match (breach(Linearity::Right), breach(Linearity::Left)) {
        (None, _) => Linearity::Right,
        (_, None) => Linearity::Left,
        (Some(right), Some(left)) => {
            let message = if right == left {
                "A rule of a regular grammar has at most one variable, at one end."
            } else {
                "This rule has its variable at the other end from an earlier one, so the grammar may not be regular."
            };
            return Err(Error::invalid(message).at(text, rules[right.max(left)].span.clone()));
        }
    };

    // Built as if right-linear; a left-linear grammar gives the same graph with every edge turned round.
    let mut states: IndexMap<Option<&String>, State> =
        rules.iter().filter_map(Rule::variable).map(|name| (Some(name), State::named(name))).collect();
    states[0].start = true;
    let mut edges = IndexSet::new();
    for (rule, (next, read)) in rules.iter().filter_map(|rule| Some((rule, rule.as_linear(linearity)?))) {
        let from = states.get_index_of(&rule.variable()).unwrap_or_default();
        if next.is_none() && read.is_empty() {
            states[from].accepting = true;
            continue;
        }
        let rim =
            || State { accepting: true, ..State::named(if linearity == Linearity::Right { "end" } else { "begin" }) };
        let entry = states.entry(next);
        let to = entry.index();
        entry.or_insert_with(|| next.map_or_else(rim, State::named));
        let (from, to) = if linearity == Linearity::Right { (from, to) } else { (to, from) };
        edges.insert(Edge { from, to, label: Label::reading(read) });
    }
    if linearity == Linearity::Left {
        states.values_mut().for_each(|state| std::mem::swap(&mut state.start, &mut state.accepting));
    }
    Ok((
        Automaton {
            states: states.into_values().collect(),
            edges: edges.into_iter().collect(),
            ..Automaton::default()
        },
        linearity,
    ))
}

/// How `automaton`, which a grammar gave, was read: its direction, its symbols, and any variable that has no rule.
pub fn reading(automaton: &Automaton, linearity: Linearity) -> String {
    let right = linearity == Linearity::Right;
    let ruled: IndexSet<usize> = automaton.edges.iter().map(|edge| if right { edge.from } else { edge.to }).collect();
    let lacks_rules =
        |(index, state): &(usize, &State)| !ruled.contains(index) && !if right { state.accepting } else { state.start };
    let idle = list(automaton.states.iter().enumerate().filter(lacks_rules).map(|(_, state)| quote(&state.name)), "or");
    let symbols = Some(list(automaton.alphabet().iter().map(quote), "and"))
        .filter(|list| !list.is_empty())
        .unwrap_or_else(|| "no symbol".into());
    let idle = if idle.is_empty() { idle } else { format!(" There is no rule for {idle}.") };
    format!("Read as {}-linear, over {symbols}.{idle}", if right { "right" } else { "left" })
}

/// A grammar for the automaton's language, with a variable for each state.
pub fn write(automaton: &Automaton, linearity: Linearity) -> String {
    let right = linearity == Linearity::Right;
    let ends = |state: &State| if right { (state.start, state.accepting) } else { (state.accepting, state.start) };
    let axioms: Vec<usize> = (0..automaton.states.len()).filter(|&state| ends(&automaton.states[state]).0).collect();
    let sole_axiom = if let [only] = axioms[..] { Some(only) } else { None };
    let mut spare =
        ('A'..='Z').filter(|&c| c != 'S').map(String::from).chain((1..).map(|number| format!("<{number}>")));
    let mut name = |state| if Some(state) == sole_axiom { "S".into() } else { spare.next().unwrap_or_default() };
    let names: Vec<String> = (0..automaton.states.len()).map(&mut name).collect();

    let mut bodies: IndexMap<&str, Vec<String>> = IndexMap::from([("S", Vec::new())]);
    bodies.extend(names.iter().map(|name| (name.as_str(), Vec::new())));
    if sole_axiom.is_none() {
        bodies["S"].extend(axioms.iter().map(|&state| names[state].clone()));
    }
    for edge in &automaton.edges {
        let word: String = edge.label.read.iter().map(|symbol| terminal(symbol)).collect();
        let (from, to) = (&names[edge.from], &names[edge.to]);
        if right {
            bodies[from.as_str()].push(format!("{word}{to}"))
        } else {
            bodies[to.as_str()].push(format!("{from}{word}"))
        }
    }
    for (_, name) in automaton.states.iter().zip(&names).filter(|(state, _)| ends(state).1) {
        bodies[name.as_str()].push("ε".into());
    }
    // The first rule names the start, so it needs one even if it derives nothing.
    if bodies["S"].is_empty() {
        bodies["S"].push("S".into());
    }
    bodies.iter().filter(|(_, bodies)| !bodies.is_empty()).fold(String::new(), |mut text, (name, bodies)| {
        let _ = writeln!(text, "{name} -> {}", bodies.join(" | "));
        text
    })
}

pub fn terminal(symbol: &str) -> String {
    let plain = |c: char| {
        !(c.is_ascii_uppercase()
            || c.is_whitespace()
            || c.is_control()
            || EMPTY.contains(&c)
            || BARS.contains(&c)
            || ARROWS.iter().any(|arrow| arrow.ends_with(c))
            || "|<>\"“/:;→\u{feff}".contains(c))
    };
    if symbol.parse().is_ok_and(plain) { symbol.to_owned() } else { enquote(symbol) }
}
