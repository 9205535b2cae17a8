//! The constructions and decisions that start from machines.

use serde::{Deserialize, Serialize};

use super::{
    combining, deciding, expressions, simplifying, transducers,
    working::{Input, Titled, Worked},
};
use crate::{Dialect, Error, Result, automata::product::Operator, limits::Meter};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Construction {
    RemoveEmptyMoves,
    Determinize,
    Minimize,
    ToExpression(Dialect),
    Complement,
    Star,
    Reversal,
    Emptiness,
    Finiteness,
    Product(Operator),
    Concatenation,
    Equivalence,
    Inclusion,
    Commutation,
    /// Moore to Mealy, or Mealy to Moore.
    Convert,
    Serial,
}

impl Construction {
    pub fn is_binary(self) -> bool {
        matches!(self, Self::Product(_) | Self::Concatenation | Self::Equivalence | Self::Inclusion | Self::Serial)
    }

    /// Whether its result is a machine, which another construction can then take.
    pub fn makes_machine(self) -> bool {
        !matches!(
            self,
            Self::ToExpression(_)
                | Self::Emptiness
                | Self::Finiteness
                | Self::Equivalence
                | Self::Inclusion
                | Self::Commutation
        )
    }

    /// Works on both machines, or on the first alone.
    pub fn work(self, machines: [Titled; 2], meter: &Meter) -> Result<Worked> {
        let [(a, first), (b, second)] = machines;
        if self.is_binary() && first.kind.is_moore_or_mealy() != second.kind.is_moore_or_mealy() {
            return Err(Error::invalid(format!(
                "One of {a} and {b} writes and the other accepts, so they do not go together."
            )));
        }
        if first.kind.is_moore_or_mealy() {
            self.on_transducers(machines, meter)
        } else {
            self.on_acceptors(machines, meter)
        }
    }

    fn on_acceptors(self, machines: [Titled; 2], meter: &Meter) -> Result<Worked> {
        let one = || Input::new(machines[0]);
        let both = || Input::pair(machines);
        match self {
            Self::RemoveEmptyMoves => simplifying::remove_empty_moves(&one()?, meter),
            Self::Determinize => simplifying::determinize(&one()?, meter),
            Self::Minimize => simplifying::minimize(&one()?, meter),
            Self::ToExpression(dialect) => expressions::to_expression(&one()?, dialect, meter),
            Self::Complement => combining::complement(&one()?, meter),
            Self::Star => combining::star(&one()?, meter),
            Self::Reversal => Ok(combining::reversal(&one()?)),
            Self::Emptiness => Ok(deciding::emptiness(&one()?)),
            Self::Finiteness => Ok(deciding::finiteness(&one()?)),
            Self::Commutation => deciding::commutation(&one()?, meter),
            Self::Product(operator) => combining::product(both()?, operator, meter),
            Self::Concatenation => combining::concatenation(&both()?, meter),
            Self::Equivalence => deciding::compare(&both()?, Operator::XOR, meter),
            Self::Inclusion => deciding::compare(&both()?, Operator::AND_NOT, meter),
            Self::Convert | Self::Serial => Err(Error::invalid("That is for Moore and Mealy machines.")),
        }
    }

    fn on_transducers(self, machines: [Titled; 2], meter: &Meter) -> Result<Worked> {
        match self {
            Self::Convert => transducers::convert(machines[0], meter),
            Self::Minimize => transducers::minimize(machines[0], meter),
            Self::Equivalence => transducers::compare(machines, meter),
            Self::Product(operator) => transducers::product(machines, operator, meter),
            Self::Serial => transducers::serial(machines, meter),
            _ => Err(Error::invalid("That is for finite automata, which accept and do not write.")),
        }
    }
}
