//! Amblard's three automata over constants: Jevons' evaluator JE, the syntax analyser SA, and SE, which does both.

use std::fmt::{self, Debug};

use super::{
    key::{Key, Side, Side::*},
    terms::{Slip, Terms},
};

/// A key as one slip feels it: a letter has become the constant that the slip gives it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symbol {
    Constant(Side, bool),
    Or(Side),
    Copula,
    FullStop,
}

use Symbol::*;

impl Symbol {
    pub const ALL: [Self; 8] = [
        Constant(Subject, false),
        Constant(Subject, true),
        Or(Subject),
        Copula,
        Constant(Predicate, false),
        Constant(Predicate, true),
        Or(Predicate),
        FullStop,
    ];

    /// Its place in `ALL`.
    pub fn index(self) -> usize {
        Self::ALL.iter().position(|&symbol| symbol == self).unwrap_or(0)
    }

    pub fn felt(key: Key, terms: &Terms, slip: Slip) -> Self {
        match key {
            Key::Letter(side, literal) => Constant(side, terms.bears(slip, literal)),
            _ => Self::shape(key),
        }
    }

    /// Enough of a key for the grammar, which does not care what a letter is worth.
    pub fn shape(key: Key) -> Self {
        match key {
            Key::Letter(side, _) => Constant(side, true),
            Key::Or(side) => Or(side),
            Key::Copula => Copula,
            Key::FullStop => FullStop,
        }
    }

    /// The symbol as the paper prints it, less the subscript.
    pub fn glyph(self) -> &'static str {
        match self {
            Constant(_, false) => "0",
            Constant(_, true) => "1",
            Or(_) => "+",
            Copula => "⇒",
            FullStop => "•",
        }
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Constant(side, _) | Or(side) => write!(f, "{}{}", self.glyph(), side.suffix()),
            Copula => f.write_str("=>"),
            FullStop => f.write_str("."),
        }
    }
}

/// A state of a complete deterministic automaton over `Symbol`.
pub trait State: Copy + Eq + Debug + 'static {
    const ALL: &[Self];
    const START: Self;
    const ACCEPTING: Self;

    fn next(self, symbol: Symbol) -> Self;

    fn name(self) -> String {
        format!("{self:?}")
    }

    /// Its place in `ALL`.
    fn index(self) -> usize {
        Self::ALL.iter().position(|&state| state == self).unwrap_or(0)
    }
}

/// JE, figure 5: the four positions of a rod.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Position {
    /// In view.
    P1,
    /// Set aside: this premise cannot harm the slip.
    P2,
    /// In doubt: a full stop would strike it out.
    P3,
    /// Struck out.
    P4,
}

impl Position {
    pub fn number(self) -> usize {
        self.index() + 1
    }

    pub fn meaning(self) -> &'static str {
        ["in view", "set aside", "in doubt", "struck out"][self.index()]
    }
}

impl State for Position {
    const ALL: &[Self] = &[Self::P1, Self::P2, Self::P3, Self::P4];
    const START: Self = Self::P1;
    const ACCEPTING: Self = Self::P1;

    fn next(self, symbol: Symbol) -> Self {
        use Position::*;
        match (self, symbol) {
            (P1, Constant(Subject, false) | Or(Predicate)) => P2,
            (P1, Constant(Predicate, false) | Or(Subject)) => P3,
            (P2, Or(Subject) | FullStop) => P1,
            (P3, Or(Predicate) | Copula) => P1,
            (P3, FullStop) => P4,
            _ => self,
        }
    }
}

/// SA, figure 3: how far a sentence has got.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    J,
    K,
    L,
    M,
    N,
    Dead,
}

impl State for Syntax {
    const ALL: &[Self] = &[Self::J, Self::K, Self::L, Self::M, Self::N, Self::Dead];
    const START: Self = Self::J;
    const ACCEPTING: Self = Self::N;

    fn next(self, symbol: Symbol) -> Self {
        use Syntax::*;
        match (self, symbol) {
            (J | K | N, Constant(Subject, _)) => K,
            (K, Or(Subject)) => J,
            (K, Copula) | (M, Or(Predicate)) => L,
            (L | M, Constant(Predicate, _)) => M,
            (M, FullStop) => N,
            _ => Dead,
        }
    }

    fn name(self) -> String {
        if self == Self::Dead { "dead".into() } else { format!("{self:?}") }
    }
}

/// SE, figure 4: a state of SA, with what is known so far of the sentence's value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Evaluation {
    Jinit,
    JS1,
    Kp1,
    Kp0,
    KS1,
    LS1,
    Ltr,
    Mp1,
    Mtr,
    Mp0,
    Ntr,
    Nfa,
}

impl State for Evaluation {
    const ALL: &[Self] = {
        use Evaluation::*;
        &[Jinit, JS1, Kp1, Kp0, KS1, LS1, Ltr, Mp1, Mtr, Mp0, Ntr, Nfa]
    };
    const START: Self = Self::Jinit;
    const ACCEPTING: Self = Self::Ntr;

    fn next(self, symbol: Symbol) -> Self {
        use Evaluation::*;
        match (self, symbol) {
            (Jinit | Ntr | Kp1, Constant(Subject, true)) => Kp1,
            (Jinit | Ntr | Kp1 | Kp0, Constant(Subject, _)) => Kp0,
            (JS1 | KS1, Constant(Subject, _)) => KS1,
            (Kp0, Or(Subject)) => Jinit,
            (Kp1 | KS1, Or(Subject)) => JS1,
            (Kp1 | KS1, Copula) | (Mp0, Or(Predicate)) => LS1,
            (Kp0, Copula) | (Mp1 | Mtr, Or(Predicate)) => Ltr,
            (LS1 | Mp1, Constant(Predicate, true)) => Mp1,
            (LS1 | Mp1 | Mp0, Constant(Predicate, _)) => Mp0,
            (Ltr | Mtr, Constant(Predicate, _)) => Mtr,
            (Mp1 | Mtr, FullStop) => Ntr,
            _ => Nfa,
        }
    }
}
