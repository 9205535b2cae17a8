//! What the readers of Turing machines in plain text share.

use indexmap::{IndexMap, IndexSet};

use crate::{
    Result,
    formats::content::{Content, Parsed},
    limits,
    model::{Acceptance, Automaton, BLANK, Edge, Label, MachineKind, State, StateId, Stores, Symbol, TapeAction},
    prose::list,
};

/// A machine whose states are known by their names.
pub struct Builder {
    pub states: IndexMap<String, State>,
    pub stores: Stores,
    pub comments: Vec<String>,
    edges: Vec<Edge>,
}

impl Builder {
    pub fn new(blank: &str) -> Self {
        let mut stores = Stores::of(MachineKind::Turing);
        stores.declare_blank(blank);
        Self { states: IndexMap::new(), stores, comments: Vec::new(), edges: Vec::new() }
    }

    pub fn state(&mut self, name: &str) -> StateId {
        let entry = self.states.entry(name.into());
        let state = entry.index();
        entry.or_insert_with(|| State::named(name));
        state
    }

    pub fn start(&mut self, name: &str) {
        let state = self.state(name);
        self.states[state].start = true;
    }

    /// A symbol as a label has it. A blank that would need quotes there is shown as the usual one.
    pub fn square(&self, symbol: &str) -> Symbol {
        if self.stores.is_blank(symbol) && matches!(symbol, " " | "_") { BLANK } else { symbol }.into()
    }

    pub fn edge(&mut self, from: StateId, to: StateId, actions: &[TapeAction]) -> Result<()> {
        self.edges.push(Edge { from, to, label: Label::turing(actions) });
        limits::WRITTEN_OUT.check(self.edges.len())
    }

    pub fn finish(self) -> Automaton {
        let Self { states, stores, comments, edges } = self;
        let states = states.into_values().collect();
        Automaton { states, stores, comments, edges, ..Automaton::of_kind(MachineKind::Turing) }
    }

    /// For a tool that has no accepting states. A run accepts if it halts in a state that is named for that.
    pub fn finish_accepting_by_name(mut self, tool: &str) -> Parsed {
        // A rule for “any other symbol” completes its state's rules.
        let is_default = |edge: &&Edge| TapeAction::of(edge.label.operations(), 0).except;
        let never_halts: IndexSet<StateId> = self.edges.iter().filter(is_default).map(|edge| edge.from).collect();
        for (id, state) in self.states.values_mut().enumerate() {
            let is_named = ["accept", "halt-accept"].contains(&state.name.to_lowercase().as_str());
            state.accepting = is_named && !never_halts.contains(&id);
        }
        if self.edges.iter().any(|edge| self.states[edge.from].accepting) {
            self.stores.acceptance = Acceptance::HaltingInFinalState;
        }
        let has_accepting = self.states.values().any(|state| state.accepting);
        let mut parsed = Parsed::from(Content::Machine(self.finish()));
        if !has_accepting {
            parsed.samples.remarks.push(format!(
                "{tool} has no accepting states. So a run that halts is shown as rejected, and its result is the tape."
            ));
        }
        parsed
    }
}

/// The lines of `text`, however they end.
pub fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split('\n').flat_map(|line| line.strip_suffix('\r').unwrap_or(line).split('\r'))
}

/// The comments that a file begins with, which describe the machine. Later ones would be lost without their rules.
pub fn opening_comments(text: &str, sign: &str) -> Vec<String> {
    let comments = lines(text).map(str::trim).filter(|line| !line.is_empty()).map_while(|line| line.strip_prefix(sign));
    comments
        .map(|comment| comment.trim_start_matches(sign).trim())
        .filter(|it| !it.is_empty())
        .map(String::from)
        .collect()
}

/// "line 3", "lines 3 and 7".
pub fn line_numbers(numbers: &[usize]) -> String {
    format!("line{} {}", if numbers.len() == 1 { "" } else { "s" }, list(numbers.iter().map(usize::to_string), "and"))
}
