//! Writes Lustre: a node for an automaton, and a node that compares two others.

use std::fmt::Write;

use indexmap::IndexSet;
use serde::{Deserialize, Serialize};

use super::{lex::is_name, program::Program};
use crate::{
    Error, Result,
    automata::{Nfa, empty_moves::remove_empty_moves},
    limits::{self, Meter},
    model::{Automaton, write_symbol},
    prose::{count, quote},
};

/// Hands out names that are legal and distinct.
#[derive(Default)]
pub struct Namer(pub IndexSet<String>);

impl Namer {
    /// `wanted` if it can be had, and otherwise something like it.
    pub fn name(&mut self, wanted: &str) -> String {
        let plain: String = wanted.chars().filter(|c| c.is_ascii_alphanumeric() || *c == '_').take(24).collect();
        let stem = if is_name(&plain) { plain } else { format!("x{plain}") };
        let mut candidates =
            [stem.clone()].into_iter().chain((self.0.len()..).map(|number| format!("{stem}_{number}")));
        let name = candidates.find(|name| !self.0.contains(name)).expect("the candidates never run out");
        self.0.insert(name.clone());
        name
    }
}

fn any(terms: impl IntoIterator<Item = String>) -> String {
    Some(terms.into_iter().collect::<Vec<_>>().join(" or "))
        .filter(|sum| !sum.is_empty())
        .unwrap_or_else(|| "false".into())
}

/// A node, to add to `program`, with an input for each symbol. Its output is true while the word so far is accepted.
/// It has a flow for each state, true when some branch is there, so the automaton need not be deterministic.
pub fn node_for(automaton: &Automaton, name: &str, program: &Program) -> Result<String> {
    if automaton.kind.is_moore_or_mealy() {
        return Err(Error::invalid("Only a finite automaton, which accepts or rejects, can be written as a node."));
    }
    let nfa = remove_empty_moves(&Nfa::compile(automaton)?.0, &Meter::default())?;
    limits::EDITED_TRANSITIONS.check(nfa.moves().len())?;
    let states: Vec<usize> =
        nfa.is_useful().into_iter().enumerate().filter_map(|(state, useful)| useful.then_some(state)).collect();

    // A name that the program has already given to a symbol must keep its meaning.
    let mut namer = Namer(program.symbols.keys().cloned().collect());
    let known = |symbol| program.symbols.iter().find(|(_, known)| *known == symbol).map(|(name, _)| name.clone());
    let inputs: Vec<String> =
        nfa.alphabet.iter().map(|symbol| known(symbol).unwrap_or_else(|| namer.name(symbol))).collect();
    let accepted = namer.name("accepted");
    let own_name = |state: usize| automaton.states.get(state).map_or(state.to_string(), |state| state.name.clone());
    let flows: Vec<[String; 2]> = (0..nfa.len())
        .map(|state| ["from", "to"].map(|side| namer.name(&format!("{side}_{}", own_name(state)))))
        .collect();

    let mut text = String::new();
    let mut line = |line: String| _ = writeln!(text, "{line}");
    for (input, symbol) in inputs
        .iter()
        .zip(nfa.alphabet.iter())
        .filter(|(input, symbol)| ***input != ***symbol && known(symbol).is_none())
    {
        line(format!("-- symbol {input}: {}", write_symbol(symbol)));
    }
    let listed = inputs.join(", ");
    let name = Namer(program.nodes.keys().cloned().collect()).name(name);
    line(format!("node {name}({listed}{}) returns ({accepted}: bool);", if inputs.is_empty() { "" } else { ": bool" }));
    if !states.is_empty() {
        line(format!(
            "var {}: bool;",
            states.iter().map(|&state| flows[state].join(", ")).collect::<Vec<_>>().join(", ")
        ));
    }
    line("let".into());
    line(format!(
        "  assert {};",
        if inputs.is_empty() { "false".into() } else { format!("#({listed}) and ({})", any(inputs.clone())) }
    ));
    let backwards = nfa.reversed();
    for &state in &states {
        let [from, to] = &flows[state];
        let ways_in = backwards.moves_from(state).iter().filter(|step| states.binary_search(&step.to()).is_ok());
        line(format!("  {from} = {} -> pre {to};", nfa.starts.contains(&state)));
        line(format!(
            "  {to} = {};",
            any(ways_in.map(|step| format!(
                "{} and {}",
                flows[step.to()][0],
                inputs[step.symbol().expect("the empty moves have been removed")]
            )))
        ));
    }
    let ends = states.iter().filter(|&&state| nfa.accepting[state]).map(|&state| flows[state][1].clone());
    let empty_word =
        nfa.starts.iter().any(|&start| nfa.accepting[start]).then(|| format!("not ({})", any(inputs.clone())));
    let remark = if empty_word.is_some() { " -- no input: the empty word" } else { "" };
    line(format!("  {accepted} = {};{remark}", any(ends.chain(empty_word))));
    line("tel".into());
    Ok(text)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Relation {
    /// Their outputs are always equal.
    Equivalent,
    /// Whenever an output of the first is true, so is the second's.
    Included,
}

/// The name and text of a node that feeds the same inputs to two others, and says whether they stand in `relation`.
/// Inputs are matched by their symbols if those are the same, and otherwise by position.
pub fn observer(program: &Program, names: [&str; 2], relation: Relation) -> Result<(String, String)> {
    let [first, second] = [program.node(names[0])?, program.node(names[1])?];
    for (what, a, b) in [("input", first.inputs, second.inputs), ("output", first.outputs, second.outputs)] {
        if a != b {
            return Err(Error::invalid(format!(
                "{} has {}, but {} has {b}.",
                quote(names[0]),
                count(a, what),
                quote(names[1])
            )));
        }
    }
    let inputs: Vec<&str> = first.variables.keys().take(first.inputs).map(String::as_str).collect();
    let symbol = |name: &str| program.symbols.get(name).map_or(name.to_owned(), ToString::to_string);
    let matched = second
        .variables
        .keys()
        .take(second.inputs)
        .map(|name| inputs.iter().copied().find(|input| symbol(input) == symbol(name)));
    let arguments = [inputs.clone(), matched.collect::<Option<_>>().unwrap_or_else(|| inputs.clone())];

    let mut namer = Namer(inputs.iter().map(|input| input.to_string()).collect());
    let outputs = [(names[0], first), (names[1], second)].map(|(name, node)| {
        node.variables
            .keys()
            .skip(node.inputs)
            .take(node.outputs)
            .map(|output| namer.name(&format!("{name}_{output}")))
            .collect::<Vec<_>>()
    });
    let (word, sign) = if relation == Relation::Equivalent { ("equal", "=") } else { ("included", "=>") };
    let verdict = namer.name(word);
    let name = Namer(program.nodes.keys().cloned().collect()).name("Compare");
    let own = |name: &String| {
        second.variables.get_index_of(name)?.checked_sub(second.inputs).and_then(|place| outputs[1].get(place))
    };
    let by_name: Option<Vec<&String>> =
        first.variables.keys().skip(first.inputs).take(first.outputs).map(own).collect();
    let partners = by_name.unwrap_or_else(|| outputs[1].iter().collect());
    let tests: Vec<String> = outputs[0].iter().zip(partners).map(|(a, b)| format!("({a} {sign} {b})")).collect();
    let calls: String = (0..2)
        .map(|side| format!("  {} = {}({});\n", outputs[side].join(", "), names[side], arguments[side].join(", ")))
        .collect();
    let typed = if inputs.is_empty() { "" } else { ": bool" };
    let locals = outputs.concat().join(", ");
    let text = format!(
        "node {name}({}{typed}) returns ({verdict}: bool);\nvar {locals}: bool;\nlet\n{calls}  {verdict} = {};\ntel\n",
        inputs.join(", "),
        tests.join(" and ")
    );
    Ok((name, text))
}
