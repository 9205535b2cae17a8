//! All the rods at once: JE run on 64 slips with each machine instruction. A key costs 2^terms / 64 steps.

use super::{
    automata::{Position, State},
    key::{Key, Side},
    slips::{Product, Slips},
    terms::{Slip, Terms},
};

/// Where every rod stands.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Abecedarium {
    /// The slips in each position. Every slip is in exactly one.
    positions: [Slips; 4],
}

impl Abecedarium {
    /// As Finis leaves it.
    pub fn new(terms: &Terms) -> Self {
        Self { positions: [Slips::all(terms), Slips::none(terms), Slips::none(terms), Slips::none(terms)] }
    }

    pub fn after(keys: impl IntoIterator<Item = Key>, terms: &Terms) -> Self {
        let mut rods = Self::new(terms);
        keys.into_iter().for_each(|key| rods.press(key, terms));
        rods
    }

    pub fn press(&mut self, key: Key, terms: &Terms) {
        let [in_view, aside, in_doubt, struck] = &mut self.positions;
        match key {
            Key::Letter(side, literal) => {
                let lacking = Product::of(literal.opposite(), terms);
                shift(in_view, if side == Side::Subject { aside } else { in_doubt }, lacking);
            }
            Key::Or(Side::Subject) => {
                shift_all(in_view, in_doubt);
                shift_all(aside, in_view);
            }
            Key::Or(Side::Predicate) => {
                shift_all(in_view, aside);
                shift_all(in_doubt, in_view);
            }
            Key::Copula => shift_all(in_doubt, in_view),
            Key::FullStop => {
                shift_all(in_doubt, struck);
                shift_all(aside, in_view);
            }
        }
    }

    pub fn slips(&self, position: Position) -> &Slips {
        &self.positions[position.index()]
    }

    pub fn position(&self, slip: Slip) -> Position {
        Position::ALL.iter().copied().find(|&position| self.slips(position).contains(slip)).unwrap_or(Position::P4)
    }

    /// The slips that have not been struck out.
    pub fn survivors(&self) -> Slips {
        self.slips(Position::P4).complement()
    }
}

/// Moves the slips of `from` that bear `product` into `to`.
fn shift(from: &mut Slips, to: &mut Slips, product: Product) {
    let stripe = product.stripe();
    for (index, (from, to)) in from.words.iter_mut().zip(&mut to.words).enumerate() {
        let moving = if product.reaches(index) { *from & stripe } else { 0 };
        *from ^= moving;
        *to |= moving;
    }
}

fn shift_all(from: &mut Slips, to: &mut Slips) {
    shift(from, to, Product::default());
}
