//! Equivalent formulas: of least rank, and with only the operators that a notation has.

use super::{
    operator::Operator,
    tree::{Builder, Formula, Node, rank_of},
};

/// What may be done to a conditional whose antecedent has the greater rank (section 3.1).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reversal {
    Never,
    /// Use the reversed conditional.
    ByOperator,
    /// Write `A Δ N p Γ` for `C Γ Δ`, which is two symbols longer but needs no new operator.
    ByNegation,
}

impl Builder {
    /// Negation as the report has it. The dummy is the formula's first leaf, so that the counter has no more to count.
    fn dummy_not(&mut self, argument: usize, formula: &Formula) -> usize {
        let dummy = match formula.nodes[0] {
            Node::Variable(first) => self.variable(&formula.variables[first]),
            _ => self.add(Node::Constant(false)),
        };
        self.apply(Operator::DummyNot, &[dummy, argument])
    }
}

impl Formula {
    fn rewritten(&self, apply: impl FnMut(&mut Builder, &Operator, &[usize]) -> usize) -> Self {
        let mut builder = Builder::default();
        let root = builder.copy(self, apply);
        builder.finish(root)
    }

    /// With monadic N for each dyadic one. The dummies go.
    pub fn with_monadic_negation(&self) -> Self {
        self.rewritten(|builder, operator, arguments| match operator {
            Operator::DummyNot => builder.apply(Operator::Not, &arguments[1..]),
            _ => builder.apply(operator.clone(), arguments),
        })
    }

    /// With dyadic N for each monadic one, and nand, nor and the reversed conditional written with the report's six.
    pub fn with_dyadic_negation(&self) -> Self {
        self.rewritten(|builder, operator, arguments| {
            let negated = match operator {
                Operator::Not => arguments[0],
                Operator::Nand => builder.apply(Operator::And, arguments),
                Operator::Nor => builder.apply(Operator::Or, arguments),
                Operator::ImpliedBy => return builder.apply(Operator::Implies, &[arguments[1], arguments[0]]),
                _ => return builder.apply(operator.clone(), arguments),
            };
            builder.dummy_not(negated, self)
        })
    }

    /// Of least rank among those that swapping arguments and `reversal` can make. Nothing moves unless that helps.
    pub fn with_least_rank(&self, reversal: Reversal) -> Self {
        // By the builder's numbers. Whatever is missing is a leaf.
        let mut ranks = rustc_hash::FxHashMap::default();
        self.rewritten(|builder, operator, arguments| {
            let rank =
                |nodes: &[usize]| rank_of(&nodes.iter().map(|node| *ranks.get(node).unwrap_or(&1)).collect::<Vec<_>>());
            let mut rising = arguments.to_vec();
            rising.sort_by_key(|&argument| rank(&[argument]));
            let best = rank(&rising);
            let helps = rank(&rising) < rank(arguments);
            let (node, rank) = match (operator, reversal) {
                _ if helps && operator.is_symmetric() => (builder.apply(operator.clone(), &rising), best),
                (Operator::Implies, Reversal::ByOperator) if helps => {
                    (builder.apply(Operator::ImpliedBy, &rising), best)
                }
                (Operator::ImpliedBy, _) if helps => (builder.apply(Operator::Implies, &rising), best),
                (Operator::Implies, Reversal::ByNegation) if helps => {
                    let denied = builder.dummy_not(rising[1], self);
                    (builder.apply(Operator::Or, &[rising[0], denied]), best)
                }
                _ => (builder.apply(operator.clone(), arguments), rank(arguments)),
            };
            ranks.insert(node, rank);
            node
        })
    }
}
