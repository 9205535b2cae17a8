//! Operators: the usual ones, and any that the user defines by its truth table.

use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Operator {
    Not,
    /// The report's dyadic N, whose first argument is a dummy.
    DummyNot,
    And,
    Or,
    Implies,
    /// The reversed conditional.
    ImpliedBy,
    Xor,
    Iff,
    Nand,
    Nor,
    Defined(Arc<Definition>),
}

#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Definition {
    pub letter: char,
    /// A value for each row, from all false up. Its length is a power of two.
    pub table: Vec<bool>,
}

impl Operator {
    pub fn degree(&self) -> usize {
        match self {
            Self::Not => 1,
            Self::Defined(definition) => definition.table.len().ilog2() as usize,
            _ => 2,
        }
    }

    /// Its value in a row of its table. The first argument is the row's highest bit.
    pub fn in_row(&self, row: usize) -> bool {
        // As in the report's Table I, read from the left.
        let column = match self {
            Self::Defined(definition) => return definition.table[row],
            Self::Not | Self::DummyNot => "1010",
            Self::And => "0001",
            Self::Or => "0111",
            Self::Implies => "1101",
            Self::ImpliedBy => "1011",
            Self::Xor => "0110",
            Self::Iff => "1001",
            Self::Nand => "1110",
            Self::Nor => "1000",
        };
        column.as_bytes()[row] == b'1'
    }

    pub fn of(&self, arguments: impl IntoIterator<Item = bool>) -> bool {
        self.in_row(arguments.into_iter().fold(0, |row, argument| 2 * row + usize::from(argument)))
    }

    /// Whether the order of its arguments never matters.
    pub fn is_symmetric(&self) -> bool {
        (0..1usize << self.degree()).all(|row| self.in_row(row) == self.in_row((1 << row.count_ones()) - 1))
    }
}
