//! Runs a circuit one instant at a time, in a logic that can also say "not known" and "never initialised".

use super::circuit::{Circuit, Logic, Wire};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Value {
    Known(bool),
    /// True or false, but we do not ask which.
    Either,
    /// It may come from this register, which had nothing stored.
    Nil(Wire),
}

impl Value {
    /// What covers both.
    pub fn join(self, other: Self) -> Self {
        match (self, other) {
            (nil @ Self::Nil(_), _) | (_, nil @ Self::Nil(_)) => nil,
            _ if self == other => self,
            _ => Self::Either,
        }
    }

    pub fn is_nil(self) -> bool {
        matches!(self, Self::Nil(_))
    }
}

impl Logic for Value {
    fn constant(value: bool) -> Self {
        Self::Known(value)
    }

    fn choose(self, then: Self, otherwise: Self) -> Self {
        match self {
            Self::Known(test) => [otherwise, then][usize::from(test)],
            Self::Either => then.join(otherwise),
            nil => nil,
        }
    }

    fn and(self, other: Self) -> Self {
        if other == Self::Known(false) { other } else { self.choose(other, Self::Known(false)) }
    }
}

pub fn uninitialised(circuit: &Circuit) -> Vec<Value> {
    circuit.registers.iter().map(|&(wire, _)| Value::Nil(wire)).collect()
}

/// One instant of a run.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Moment {
    /// Of the wires that were watched.
    pub values: Vec<Value>,
    pub assertions_hold: bool,
}

/// Runs `circuit` on the inputs of each instant, and notes the `watched` wires.
pub fn simulate(circuit: &Circuit, run: &[Vec<bool>], watched: &[Wire]) -> Vec<Moment> {
    let mut values = vec![Value::Either; circuit.wires()];
    let mut registers = uninitialised(circuit);
    let instant = |(time, inputs): (usize, &Vec<bool>)| {
        circuit.load(&mut values, std::mem::take(&mut registers));
        let held = circuit.react(
            &mut values,
            &inputs.iter().copied().map(Value::Known).collect::<Vec<_>>(),
            Value::Known(time == 0),
        );
        registers = circuit.stored(&values);
        Moment {
            values: watched.iter().map(|&wire| values[wire]).collect(),
            assertions_hold: held == Value::Known(true),
        }
    };
    run.iter().enumerate().map(instant).collect()
}
