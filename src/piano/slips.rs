//! Sets of slips, 64 to a word.

use super::terms::{Literal, Slip, Terms};

/// A product of letters, and so the slips that bear them all: those whose number, under `mask`, is `value`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Product {
    pub mask: usize,
    pub value: usize,
}

/// For each of the six low bits of a slip's number, the places in a word where it is set.
const STRIPES: [u64; 6] = [
    0xAAAA_AAAA_AAAA_AAAA,
    0xCCCC_CCCC_CCCC_CCCC,
    0xF0F0_F0F0_F0F0_F0F0,
    0xFF00_FF00_FF00_FF00,
    0xFFFF_0000_FFFF_0000,
    0xFFFF_FFFF_0000_0000,
];

impl Product {
    pub fn of(literal: Literal, terms: &Terms) -> Self {
        let mask = terms.bit(literal.letter);
        Self { mask, value: if literal.negated { mask } else { 0 } }
    }

    pub fn literals(self, terms: &Terms) -> Vec<Literal> {
        terms.on(Slip(self.value)).filter(|literal| terms.bit(literal.letter) & self.mask != 0).collect()
    }

    /// Both products at once. They must not disagree on a term.
    pub fn and(self, other: Self) -> Self {
        Self { mask: self.mask | other.mask, value: self.value | other.value }
    }

    /// The product less the terms that own `bits`.
    pub fn without(self, bits: usize) -> Self {
        Self { mask: self.mask & !bits, value: self.value & !bits }
    }

    /// Its slips within any word that it reaches.
    pub fn stripe(self) -> u64 {
        let stripe = |bit: usize| if self.value >> bit & 1 == 1 { STRIPES[bit] } else { !STRIPES[bit] };
        (0..6).filter(|bit| self.mask >> bit & 1 == 1).fold(!0, |all, bit| all & stripe(bit))
    }

    pub fn reaches(self, word: usize) -> bool {
        word & self.mask >> 6 == self.value >> 6
    }

    /// The words that it reaches, out of `count`.
    fn words(self, count: usize) -> impl Iterator<Item = usize> {
        subsets((count - 1) & !(self.mask >> 6)).map(move |free| free | self.value >> 6)
    }

    /// Its slips, out of `count`.
    pub fn slips(self, count: usize) -> impl Iterator<Item = Slip> {
        subsets((count - 1) & !self.mask).map(move |free| Slip(free | self.value))
    }
}

/// Every number whose bits are among `bits`, upwards.
pub fn subsets(bits: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(0), move |&subset: &usize| (subset != bits).then(|| subset.wrapping_sub(bits) & bits))
}

/// Some of an abecedarium's slips.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Slips {
    /// Bits at and past `capacity` are 0.
    pub(super) words: Vec<u64>,
    capacity: usize,
}

impl Slips {
    pub fn none(terms: &Terms) -> Self {
        Self { words: vec![0; terms.slip_count().div_ceil(64)], capacity: terms.slip_count() }
    }

    pub fn all(terms: &Terms) -> Self {
        Self::none(terms).complement()
    }

    /// How many slips the abecedarium has.
    pub fn capacity(&self) -> usize {
        self.capacity
    }

    pub fn count(&self) -> usize {
        self.words.iter().map(|word| word.count_ones() as usize).sum()
    }

    pub fn is_empty(&self) -> bool {
        self.words.iter().all(|&word| word == 0)
    }

    pub fn contains(&self, Slip(slip): Slip) -> bool {
        self.words[slip / 64] >> (slip % 64) & 1 == 1
    }

    pub fn set(&mut self, Slip(slip): Slip, present: bool) {
        let word = &mut self.words[slip / 64];
        *word = *word & !(1 << (slip % 64)) | u64::from(present) << (slip % 64);
    }

    /// In face order.
    pub fn iter(&self) -> impl Iterator<Item = Slip> {
        self.words.iter().enumerate().flat_map(|(index, &word)| {
            std::iter::successors(Some(word), |rest| Some(rest & rest.wrapping_sub(1)))
                .take_while(|&rest| rest != 0)
                .map(move |rest| Slip(index * 64 + rest.trailing_zeros() as usize))
        })
    }

    fn map(&self, word: impl Fn(usize, u64) -> u64) -> Self {
        Self { words: self.words.iter().enumerate().map(|(index, &old)| word(index, old)).collect(), ..*self }
    }

    pub fn complement(&self) -> Self {
        let full = u64::MAX >> 64usize.saturating_sub(self.capacity);
        self.map(|_, word| !word & full)
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.map(|index, word| word & !other.words[index])
    }

    /// Those that bear `product`.
    pub fn bearing(&self, product: Product) -> Self {
        let stripe = product.stripe();
        self.map(|index, word| if product.reaches(index) { word & stripe } else { 0 })
    }

    pub fn any_bears(&self, product: Product) -> bool {
        let stripe = product.stripe();
        product.words(self.words.len()).any(|index| self.words[index] & stripe != 0)
    }

    pub fn remove_bearing(&mut self, product: Product) {
        let stripe = product.stripe();
        product.words(self.words.len()).for_each(|index| self.words[index] &= !stripe);
    }

    /// Each slip exchanged for the one that differs from it only in the term that owns `bit`.
    pub fn flipped(&self, bit: usize) -> Self {
        match STRIPES.get(bit.trailing_zeros() as usize) {
            Some(stripe) => self.map(|_, word| (word & stripe) >> bit | (word & !stripe) << bit),
            None => self.map(|index, _| self.words[index ^ bit >> 6]),
        }
    }

    /// The letters that none of these slips bears.
    pub fn vanished(&self, terms: &Terms) -> Vec<Literal> {
        terms.literals().filter(|&literal| !self.any_bears(Product::of(literal, terms))).collect()
    }
}
