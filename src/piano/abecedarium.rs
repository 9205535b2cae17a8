//! All the rods at once: JE run on 64 slips with each machine instruction. A key costs 2^terms / 64 steps.

use super::{
    automata::{Position, State},
    key::{Key, Side},
    terms::Slips,
    terms::{Slip, Terms},
};
use crate::boolean::Product;

/// Where every rod stands.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Abecedarium {
    /// The slips in each position. Every slip is in exactly one.
    positions: [Slips; 4],
}

impl Abecedarium {
    /// As Finis leaves it.
    pub fn new(terms: &Terms) -> Self {
        Self {
            positions: [
                Slips::all(terms.len()),
                Slips::none(terms.len()),
                Slips::none(terms.len()),
                Slips::none(terms.len()),
            ],
        }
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
                let lacking = terms.product(literal.opposite());
                in_view.move_to(if side == Side::Subject { aside } else { in_doubt }, lacking);
            }
            Key::Or(Side::Subject) => {
                in_view.move_to(in_doubt, Product::default());
                aside.move_to(in_view, Product::default());
            }
            Key::Or(Side::Predicate) => {
                in_view.move_to(aside, Product::default());
                in_doubt.move_to(in_view, Product::default());
            }
            Key::Copula => in_doubt.move_to(in_view, Product::default()),
            Key::FullStop => {
                in_doubt.move_to(struck, Product::default());
                aside.move_to(in_view, Product::default());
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
