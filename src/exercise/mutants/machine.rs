//! One change to one edge or state.

use indexmap::IndexSet;

use crate::{
    model::{
        Automaton, Counting, Direction, Edge, Label, MachineKind, Operation, StateId, Symbol, TapeAction, Word,
        write_label,
    },
    prose::quote,
};

/// Of the other states or symbols, so many are tried in each place.
const OTHERS: usize = 6;

#[derive(Clone, Debug)]
pub enum EdgeChange {
    /// In a part of the machine, by its place among `Automaton::parts`: this edge becomes another, or goes.
    Replace {
        part: usize,
        edge: usize,
        by: Option<Edge>,
    },
    Add(Edge),
    ToggleAccepting(StateId),
    MoveStart(StateId),
}

impl EdgeChange {
    /// Each state's verdict is turned, and each edge is dropped, led elsewhere, or changed in one of its operations.
    /// Past `most`, no further edge is changed.
    pub fn all(machine: &Automaton, most: usize) -> Vec<Self> {
        let labels = || machine.parts().flat_map(|part| &part.edges).map(|edge| &edge.label);
        let in_operations = labels().flat_map(Label::operations).flat_map(Operation::symbols);
        let symbols: IndexSet<&Symbol> = labels()
            .flat_map(|label| label.read.iter().chain(label.write.iter().flatten()))
            .chain(in_operations)
            .collect();
        let symbols: Vec<&Symbol> = symbols.into_iter().take(OTHERS).collect();

        let has_verdicts = machine.states.iter().any(|state| state.accepting);
        let mut changes: Vec<Self> =
            (0..machine.states.len()).filter(|_| has_verdicts).map(Self::ToggleAccepting).collect();
        for (part, own) in machine.parts().enumerate() {
            for (edge, old) in own.edges.iter().enumerate() {
                let targets = (1..own.states.len()).take(OTHERS).map(|further| (old.to + further) % own.states.len());
                let led_elsewhere = targets.map(|to| Edge { to, ..old.clone() });
                let relabelled =
                    relabellings(machine, &old.label, &symbols).into_iter().map(|label| Edge { label, ..old.clone() });
                let others = [None].into_iter().chain(led_elsewhere.chain(relabelled).map(Some));
                changes.extend(others.map(|by| Self::Replace { part, edge, by }));
                if changes.len() > most {
                    return changes;
                }
            }
        }
        changes
    }

    pub fn apply(&self, machine: &Automaton) -> Automaton {
        let mut changed = machine.clone();
        match self {
            Self::Replace { part, edge, by } => {
                let edges = if *part == 0 { &mut changed.edges } else { &mut changed.blocks[part - 1].edges };
                edges.splice(edge..=edge, by.clone());
            }
            Self::Add(edge) => changed.edges.push(edge.clone()),
            Self::ToggleAccepting(state) => {
                changed.states[*state].accepting ^= true;
                changed.states[*state].rejecting = false;
            }
            Self::MoveStart(start) => {
                changed.states.iter_mut().enumerate().for_each(|(state, own)| own.start = state == *start)
            }
        }
        changed
    }

    /// Such as "Without the edge “p -> q: a”".
    pub fn describe(&self, machine: &Automaton) -> String {
        let shown = |part: &Automaton, Edge { from, to, label }: &Edge| {
            quote(format!("{} → {}: {}", part.states[*from].name, part.states[*to].name, write_label(label)))
        };
        let state = |state: &StateId| &machine.states[*state];
        match self {
            Self::Replace { part, edge, by } => {
                let part = if *part == 0 { machine } else { &machine.blocks[part - 1] };
                let old = shown(part, &part.edges[*edge]);
                by.as_ref().map_or(format!("Without the edge {old}"), |new| {
                    format!("With {} in place of {old}", shown(part, new))
                })
            }
            Self::Add(edge) => format!("With the edge {}", shown(machine, edge)),
            Self::ToggleAccepting(own) if state(own).accepting => {
                format!("If {} did not accept", quote(&state(own).name))
            }
            Self::ToggleAccepting(own) => format!("If {} accepted", quote(&state(own).name)),
            Self::MoveStart(own) => format!("Started in {}", quote(&state(own).name)),
        }
    }
}

fn relabellings(machine: &Automaton, label: &Label, symbols: &[&Symbol]) -> IndexSet<Label> {
    let mut labels = IndexSet::new();
    labels.extend(
        variants(&label.read, symbols)
            .map(|read| Label { read, ..label.clone() })
            .filter(|_| label.instruction.is_none()),
    );
    labels.extend(
        label
            .write
            .iter()
            .flat_map(|write| variants(write, symbols))
            .map(|write| Label { write: Some(write), ..label.clone() }),
    );
    for (place, operation) in label.operations().iter().enumerate() {
        for other in alternatives(operation, symbols) {
            let mut operations = label.operations().to_vec();
            operations.splice(place..=place, other);
            labels.insert(labelled(machine, operations));
        }
    }
    labels.retain(|other| {
        (&other.read, &other.write, other.operations()) != (&label.read, &label.write, label.operations())
    });
    labels
}

/// `word` with its first symbol dropped, doubled or replaced.
fn variants(word: &[Symbol], symbols: &[&Symbol]) -> impl Iterator<Item = Word> + use<> {
    let (first, rest) = word.split_at(word.len().min(1));
    let replaced = symbols.iter().map(|&symbol| [std::slice::from_ref(symbol), rest].concat());
    [rest.to_vec(), [first, word].concat()].into_iter().chain(replaced).collect::<Vec<_>>().into_iter()
}

/// `None` stands for leaving it out.
fn alternatives(operation: &Operation<Symbol>, symbols: &[&Symbol]) -> Vec<Option<Operation<Symbol>>> {
    let words = variants(operation.symbols(), symbols);
    let others: Vec<Operation<Symbol>> = match *operation {
        Operation::Read(_) => words.map(Operation::Read).collect(),
        Operation::Write(_) => words.map(Operation::Write).collect(),
        Operation::Pop(stack, _) => words.map(|word| Operation::Pop(stack, word)).collect(),
        Operation::Push(stack, _) => words.map(|word| Operation::Push(stack, word)).collect(),
        Operation::See { tape, except, .. } => {
            let distinct = words.filter(|seen| !seen.is_empty() && !seen[1..].contains(&seen[0]));
            distinct.map(|symbols| Operation::See { tape, symbols, except }).collect()
        }
        Operation::Put(tape, _) => symbols.iter().map(|&symbol| Operation::Put(tape, symbol.clone())).collect(),
        Operation::Move(tape, _) => Direction::ALL.map(|direction| Operation::Move(tape, direction)).into(),
        Operation::Count(counter, _) => {
            [Counting::Up, Counting::Down, Counting::Zero].map(|counting| Operation::Count(counter, counting)).into()
        }
        Operation::Empty(_) | Operation::Name(..) => Vec::new(),
    };
    others.into_iter().map(Some).chain([None]).collect()
}

/// As a machine of this kind would write it, where it has a short way.
fn labelled(machine: &Automaton, operations: Vec<Operation<Symbol>>) -> Label {
    let text = machine.stores.describe(&operations);
    let general = Label::performing(operations, text);
    match machine.kind {
        MachineKind::Pushdown => {
            let [pop, push] = general.stack_words();
            Label::pushdown(general.read, pop, push)
        }
        MachineKind::Turing => Label::turing(&TapeAction::all(general.operations(), machine.stores.tapes.len())),
        MachineKind::TwoWay => Label::two_way(&TapeAction::all(general.operations(), 1)[0]),
        _ => general,
    }
}
