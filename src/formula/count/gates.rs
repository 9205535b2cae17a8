//! A formula as "and" and "xor" gates with free negation, in which constants are folded away as it is built.

use indexmap::IndexSet;

use crate::{
    Result,
    formula::{
        operator::Operator,
        tree::{Formula, Node},
    },
    limits,
};

/// Twice a node's number, plus one if it is negated. Node 0 is false; then come the variables, and then the gates.
pub type Signal = u32;
pub const FALSE: Signal = 0;
pub const TRUE: Signal = 1;

#[derive(Clone, Copy, Debug)]
pub struct Gate {
    pub is_xor: bool,
    pub inputs: [Signal; 2],
}

/// Gates that read only earlier ones.
#[derive(Clone, Debug, Default)]
pub struct GateList {
    /// The number of the first gate's node.
    pub first: u32,
    pub gates: Vec<Gate>,
}

impl GateList {
    /// The gate's signal. No gate is made if an input settles it.
    #[inline(always)]
    pub fn add(&mut self, is_xor: bool, a: Signal, b: Signal) -> Signal {
        let low = a.min(b);
        let high = a.max(b);
        match (is_xor, low) {
            (false, FALSE) => FALSE,
            (false, TRUE) => high,
            (true, FALSE | TRUE) => high ^ low,
            (true, _) if a >> 1 == b >> 1 => a ^ b,
            (false, _) if a >> 1 == b >> 1 => [a, FALSE][(a ^ b) as usize],
            _ => {
                self.gates.push(Gate { is_xor, inputs: [a, b] });
                2 * (self.first + self.gates.len() as u32 - 1)
            }
        }
    }

    fn or(&mut self, a: Signal, b: Signal) -> Signal {
        self.add(false, a ^ 1, b ^ 1) ^ 1
    }

    /// For each gate, the last gate that reads it on the way to `output`; 0 for one that `output` does not need.
    pub fn last_readers(&self, output: Signal, last: &mut Vec<u32>) {
        last.clear();
        last.resize(self.first as usize + self.gates.len(), 0);
        last[output as usize >> 1] = u32::MAX;
        for (index, gate) in self.gates.iter().enumerate().rev() {
            let node = self.first as usize + index;
            if last[node] != 0 {
                for input in gate.inputs {
                    last[input as usize >> 1] = last[input as usize >> 1].max(node as u32);
                }
            }
        }
    }

    /// Any operator, by Shannon's expansion on its last argument, then on the one before, and so on.
    fn apply(&mut self, operator: &Operator, arguments: &[Signal]) -> Signal {
        let mut column: Vec<Signal> = (0..1 << arguments.len()).map(|row| Signal::from(operator.in_row(row))).collect();
        for &argument in arguments.iter().rev() {
            let choose = |pair: &[Signal]| match (pair[0], pair[1]) {
                (low, high) if low == high => low,
                (low, high) if low == high ^ 1 => self.add(true, argument, low),
                (TRUE, high) => self.or(argument ^ 1, high),
                (low, TRUE) => self.or(argument, low),
                (low, high) => {
                    let low = self.add(false, argument ^ 1, low);
                    let high = self.add(false, argument, high);
                    self.or(low, high)
                }
            };
            column = column.chunks(2).map(choose).collect();
        }
        column[0]
    }
}

pub struct Gates {
    /// The formula's variables that occur in it, in order of first appearance. The `n`th is node `n + 1`.
    pub variables: Vec<usize>,
    pub list: GateList,
    pub output: Signal,
}

impl Gates {
    pub fn new(formula: &Formula) -> Result<Self> {
        limits::FORMULA_GATES.check(formula.nodes.iter().map(|node| 1 << node.arguments().len()).sum())?;
        let variables: IndexSet<usize> = formula
            .nodes
            .iter()
            .filter_map(|node| if let Node::Variable(variable) = node { Some(*variable) } else { None })
            .collect();
        let mut list = GateList { first: 1 + variables.len() as u32, gates: Vec::new() };
        // From the right, as the report reads, so that no more values wait at once than the formula's rank.
        let mut signals = vec![FALSE; formula.len()];
        for node in formula.prefix(formula.root()).collect::<Vec<_>>().into_iter().rev() {
            signals[node] = match &formula.nodes[node] {
                Node::Variable(variable) => {
                    2 * (1 + variables.get_index_of(variable).expect("each variable has been listed") as u32)
                }
                Node::Constant(value) => Signal::from(*value),
                Node::Apply(operator, arguments) => {
                    list.apply(operator, &arguments.iter().map(|&argument| signals[argument]).collect::<Vec<_>>())
                }
            };
        }
        Ok(Self { variables: variables.into_iter().collect(), list, output: signals[formula.root()] })
    }
}
