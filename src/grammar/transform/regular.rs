//! Right-linear and left-linear grammars, to and from finite automata.

use indexmap::{IndexMap, IndexSet};

use crate::{
    Result,
    grammar::{
        analysis::Linearity,
        rules::{Grammar, Item, Rule},
    },
    model::{Automaton, Edge, Label, State, StateId},
};

impl Grammar {
    /// The automaton of a grammar that has this linearity, with a state for each variable.
    pub fn to_finite_automaton(&self, linearity: Linearity) -> Automaton {
        // Built as if right-linear; a left-linear grammar gives the same graph with every edge turned round.
        let rules = self.rules();
        let is_right = linearity == Linearity::Right;
        let state = |name| (Some(name), State::named(name));
        let mut states: IndexMap<Option<&String>, State> = rules.iter().filter_map(head).map(state).collect();
        states[0].start = true;
        let mut edges = IndexSet::new();
        for rule in &rules {
            let Some((from, (next, read))) = states.get_index_of(&head(rule)).zip(rule.as_linear(linearity)) else {
                continue;
            };
            if next.is_none() && read.is_empty() {
                states[from].accepting = true;
                continue;
            }
            let rim = || State { accepting: true, ..State::named(if is_right { "end" } else { "begin" }) };
            let entry = states.entry(next);
            let to = entry.index();
            entry.or_insert_with(|| next.map_or_else(rim, State::named));
            let (from, to) = if is_right { (from, to) } else { (to, from) };
            edges.insert(Edge { from, to, label: Label::reading(read) });
        }
        if !is_right {
            states.values_mut().for_each(|state| std::mem::swap(&mut state.start, &mut state.accepting));
        }
        Automaton { states: states.into_values().collect(), edges: edges.into_iter().collect(), ..Automaton::default() }
    }

    /// A grammar for the automaton's language, with a variable for each state.
    pub fn of_finite_automaton(automaton: &Automaton, linearity: Linearity) -> Result<Self> {
        let is_right = linearity == Linearity::Right;
        let begins = |state: &State| if is_right { state.start } else { state.accepting };
        let ends = |state: &State| if is_right { state.accepting } else { state.start };
        let axioms: Vec<StateId> =
            (0..automaton.states.len()).filter(|&state| begins(&automaton.states[state])).collect();
        let start = Item::Variable("S".into());
        let spare = ('A'..='Z').filter(|&c| c != 'S').map(String::from).chain((1..).map(|number| number.to_string()));
        let mut variables: Vec<Item> = spare.map(Item::Variable).take(automaton.states.len()).collect();

        let mut bodies: IndexMap<Item, Vec<Vec<Item>>> = IndexMap::from([(start.clone(), Vec::new())]);
        match axioms[..] {
            [only] => variables.insert(only, start.clone()),
            _ => bodies[0].extend(axioms.iter().map(|&state| vec![variables[state].clone()])),
        }
        variables.iter().for_each(|variable| _ = bodies.entry(variable.clone()).or_default());
        for edge in &automaton.edges {
            let word = edge.label.read.iter().cloned().map(Item::Terminal);
            let [from, to] = [edge.from, edge.to].map(|state| variables[state].clone());
            if is_right {
                bodies[&from].push(word.chain([to]).collect());
            } else {
                bodies[&to].push([from].into_iter().chain(word).collect());
            }
        }
        for (_, variable) in automaton.states.iter().zip(&variables).filter(|(state, _)| ends(state)) {
            bodies[variable].push(Vec::new());
        }
        // The first rule names the start, so it needs one even if it derives nothing.
        if bodies[0].is_empty() {
            bodies[0].push(vec![start]);
        }
        let rules = bodies.into_iter().flat_map(|(variable, bodies)| {
            bodies.into_iter().map(move |right| Rule { left: vec![variable.clone()], right })
        });
        Self::new(rules.collect())
    }
}

fn head(rule: &Rule) -> Option<&String> {
    if let [Item::Variable(name)] = &rule.left[..] { Some(name) } else { None }
}
