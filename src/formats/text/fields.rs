//! The pieces of the text form one at a time, as the diagram and the table take them.

use indexmap::IndexSet;

use super::{operations, pieces, tape};
use crate::{
    Result,
    model::{Automaton, Label, MachineKind, Reference, Symbol, TapeAction, Word},
    scanner::Scanner,
    spellings::{EMPTY, is_no_state},
};

/// Reads what an edge's field holds. An empty field is an empty move.
pub fn read_labels(text: &str, &Automaton { kind, ref stores, .. }: &Automaton) -> Result<Vec<Label>> {
    if kind.needs_engine() {
        return whole(if text.is_empty() { EMPTY[0] } else { text }, |scanner| {
            operations::labels(scanner, kind, stores)
        });
    }
    let labels = if text.is_empty() { vec![Label::default()] } else { whole(text, pieces::labels)? };
    Ok(labels.into_iter().map(|label| fitted(label, kind)).collect::<Result<IndexSet<_>>>()?.into_iter().collect())
}

pub fn read_word(text: &str) -> Result<Word> {
    if text.trim().is_empty() { Ok(Word::new()) } else { whole(text, pieces::word) }
}

pub fn read_symbols(text: &str) -> Result<Vec<Symbol>> {
    whole(text, pieces::symbols)
}

/// Reads a cell of the table: the states that `read` leads to, each perhaps with an output, as in `p / x, q / y`.
pub fn read_targets(text: &str, read: &Word, kind: MachineKind) -> Result<Vec<(Reference, Label)>> {
    whole(text, |scanner| {
        let mut targets = Vec::new();
        scanner.list(true, |scanner| {
            targets.push((
                pieces::reference(scanner)?,
                fitted(Label { read: read.clone(), write: pieces::output(scanner)?, instruction: None }, kind)?,
            ));
            Ok(())
        })?;
        Ok(targets)
    })
}

/// Reads a cell of a Turing machine's table, in which the heads see `column`: `q, b, R`, perhaps in brackets. With several
/// tapes, all that is written comes before the moves. Semicolons separate choices.
pub fn read_moves(text: &str, column: &[TapeAction]) -> Result<Vec<(Reference, Label)>> {
    let one = |scanner: &mut Scanner| {
        let target = pieces::reference(scanner)?;
        pieces::expect(scanner, ",", "a comma, and then what to write")?;
        Ok((target, Label::turing(&tape::doing(scanner, column)?)))
    };
    let text = text.trim();
    let choices = text.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).unwrap_or(text);
    if is_no_state(choices) {
        return Ok(Vec::new());
    }
    let moves = whole(choices, |scanner| {
        let mut moves = Vec::new();
        while moves.is_empty() || scanner.take_any(&[";", ","]) {
            let start = scanner.at;
            let bracketed = scanner.take("(").then(|| one(scanner).ok().filter(|_| scanner.take(")"))).flatten();
            if bracketed.is_none() {
                scanner.at = start;
            }
            moves.push(bracketed.map_or_else(|| one(scanner), Ok)?);
        }
        Ok(moves)
    });
    moves.map_err(|error| error.adding("A cell has the next state, what to write and the move, as in “q1, b, R”."))
}

fn whole<T>(text: &str, part: impl FnOnce(&mut Scanner) -> Result<T>) -> Result<T> {
    let mut scanner = Scanner::new(text);
    let part = part(&mut scanner)?;
    if scanner.rest().is_empty() {
        Ok(part)
    } else {
        Err(scanner.expected("a comma or the end. Punctuation goes in quotes"))
    }
}

/// An edge of a machine of `kind` may write only if that is a Mealy machine.
fn fitted(label: Label, kind: MachineKind) -> Result<Label> {
    label.write.iter().try_for_each(|_| MachineKind::Mealy.expect(kind))?;
    Ok(label.of_kind(kind))
}
