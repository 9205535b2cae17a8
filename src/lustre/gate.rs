//! What a circuit is made of.

/// A gate's place in the circuit, and so the wire that it drives.
pub type Wire = usize;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gate {
    Input(usize),
    Constant(bool),
    /// True at the first instant only.
    First,
    /// What a wire was at the instant before: a register.
    Pre(Wire),
    Copy(Wire),
    Not(Wire),
    And(Wire, Wire),
    Or(Wire, Wire),
    Xor(Wire, Wire),
    If(Wire, Wire, Wire),
}

impl Gate {
    pub fn reads_now(self) -> impl Iterator<Item = Wire> {
        let (wires, count) = match self {
            Self::Input(_) | Self::Constant(_) | Self::First | Self::Pre(_) => ([0; 3], 0),
            Self::Copy(a) | Self::Not(a) => ([a; 3], 1),
            Self::And(a, b) | Self::Or(a, b) | Self::Xor(a, b) => ([a, b, b], 2),
            Self::If(a, b, c) => ([a, b, c], 3),
        };
        wires.into_iter().take(count)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Call {
    pub node: String,
    pub arguments: Vec<Wire>,
    pub results: Vec<Wire>,
}
