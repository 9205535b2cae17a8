//! What an edge reads and does, and how that is shown.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{
    alphabet::{Symbol, Word},
    display::{with_ranges, write_word},
    kind::MachineKind,
    operation::{Direction, Operation},
    stores::Stores,
    tape_action::{TapeAction, write_actions},
};

/// What taking an edge does.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Label {
    /// Empty for an empty move.
    pub read: Word,
    /// There just in a machine whose edges write.
    pub write: Option<Word>,
    /// There just in a machine with tapes, stacks or counters. It says all that the edge does.
    pub instruction: Option<Arc<Instruction>>,
}

/// An edge's operations, with the label that says them.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Instruction {
    /// As the user wrote it, if the user did.
    pub text: String,
    pub operations: Vec<Operation<Symbol>>,
}

impl Label {
    pub fn reading(read: Word) -> Self {
        Self { read, ..Self::default() }
    }

    pub fn writing(read: Word, write: Word) -> Self {
        Self { read, write: Some(write), instruction: None }
    }

    /// Operations that do nothing are left out.
    pub fn performing(mut operations: Vec<Operation<Symbol>>, text: String) -> Self {
        operations.retain(|operation| match operation {
            Operation::Move(_, Direction::Stay) => false,
            Operation::Move(..) | Operation::Empty(_) | Operation::Count(..) => true,
            _ => !operation.symbols().is_empty(),
        });
        let reads = operations.iter().filter(|operation| matches!(operation, Operation::Read(_)));
        let read = reads.flat_map(Operation::symbols).cloned().collect();
        Self { read, write: None, instruction: Some(Arc::new(Instruction { text, operations })) }
    }

    /// A pushdown automaton's. Stack words have their top first.
    pub fn pushdown(read: Word, pop: Word, push: Word) -> Self {
        let text = format!("{}, {} → {}", write_word(&read), write_word(&pop), write_word(&push));
        Self::performing(vec![Operation::Read(read), Operation::Pop(0, pop), Operation::Push(0, push)], text)
    }

    /// A Turing machine's, with an action for each tape.
    pub fn turing(actions: &[TapeAction]) -> Self {
        let operations = TapeAction::operations(&TapeAction::spelt_out(actions));
        Self::performing(operations, write_actions(actions, &Stores::default()))
    }

    /// A two-way automaton's, which writes nothing.
    pub fn two_way(action: &TapeAction) -> Self {
        let text = format!("{}, {}", action.write_look(&Stores::default()), action.direction.letter());
        Self::performing(TapeAction::operations(std::slice::from_ref(action)), text)
    }

    pub fn operations(&self) -> &[Operation<Symbol>] {
        self.instruction.as_ref().map_or(&[], |instruction| &instruction.operations)
    }

    /// What a pushdown automaton's label pops and pushes.
    pub fn stack_words(&self) -> [Word; 2] {
        let mut words = [Word::new(), Word::new()];
        for operation in self.operations() {
            match operation {
                Operation::Pop(_, word) => words[0].clone_from(word),
                Operation::Push(_, word) => words[1].clone_from(word),
                _ => {}
            }
        }
        words
    }

    /// The label as a machine of `kind` has it: with an output, if only an empty one, just if its edges write.
    pub fn of_kind(self, kind: MachineKind) -> Self {
        Self { write: kind.edges_write().then(|| self.write.unwrap_or_default()), ..self }
    }
}

pub fn write_label(label: &Label) -> String {
    write_labels(&[label])
}

/// Neighbours that write the same share their output: `a, b / x; c / y`.
pub fn write_labels(labels: &[&Label]) -> String {
    let group = |labels: &[&Label]| {
        if let Some(instruction) = &labels[0].instruction {
            return instruction.text.clone();
        }
        let reads = with_ranges(&labels.iter().map(|label| write_word(&label.read)).collect::<Vec<_>>());
        labels[0].write.as_ref().map_or(reads.clone(), |write| format!("{reads} / {}", write_word(write)))
    };
    labels.chunk_by(|a, b| a.write == b.write && a.instruction.is_none()).map(group).collect::<Vec<_>>().join("; ")
}
