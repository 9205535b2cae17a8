//! Sets of rows, 64 to a word.

/// A row of a truth table, by its number. Each variable owns one bit, and the first variable the highest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Row(pub usize);

/// A product of literals, and so the rows in which it is true: those whose number, under `mask`, is `value`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Product {
    pub mask: usize,
    pub value: usize,
}

/// For each of the six low bits of a row's number, the places in a word where it is set.
const STRIPES: [u64; 6] = [
    0xAAAA_AAAA_AAAA_AAAA,
    0xCCCC_CCCC_CCCC_CCCC,
    0xF0F0_F0F0_F0F0_F0F0,
    0xFF00_FF00_FF00_FF00,
    0xFFFF_0000_FFFF_0000,
    0xFFFF_FFFF_0000_0000,
];

impl Product {
    /// Its variables, out of `count`, in order. Each comes with whether its bit is set.
    pub fn factors(self, count: usize) -> impl Iterator<Item = (usize, bool)> {
        let bits = (0..count).map(move |variable| (variable, 1 << (count - 1 - variable)));
        bits.filter(move |(_, bit)| self.mask & bit != 0).map(move |(variable, bit)| (variable, self.value & bit != 0))
    }

    /// Both products at once. They must not disagree on a variable.
    pub fn and(self, other: Self) -> Self {
        Self { mask: self.mask | other.mask, value: self.value | other.value }
    }

    /// The product less the variables that own `bits`.
    pub fn without(self, bits: usize) -> Self {
        Self { mask: self.mask & !bits, value: self.value & !bits }
    }

    /// Its rows within any word that it reaches.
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

    /// Its rows, out of `count`.
    pub fn rows(self, count: usize) -> impl Iterator<Item = Row> {
        subsets((count - 1) & !self.mask).map(move |free| Row(free | self.value))
    }
}

/// Every number whose bits are among `bits`, upwards.
pub fn subsets(bits: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(0), move |&subset: &usize| (subset != bits).then(|| subset.wrapping_sub(bits) & bits))
}

/// Some of a truth table's rows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rows {
    /// Bits at and past `capacity` are 0.
    pub(super) words: Vec<u64>,
    capacity: usize,
}

impl Rows {
    pub fn none(variables: usize) -> Self {
        let capacity: usize = 1 << variables;
        Self { words: vec![0; capacity.div_ceil(64)], capacity }
    }

    pub fn all(variables: usize) -> Self {
        Self::none(variables).complement()
    }

    /// How many rows the table has.
    pub fn capacity(&self) -> usize {
        self.capacity
    }

    pub fn count(&self) -> usize {
        self.words.iter().map(|word| word.count_ones() as usize).sum()
    }

    pub fn is_empty(&self) -> bool {
        self.words.iter().all(|&word| word == 0)
    }

    pub fn contains(&self, Row(row): Row) -> bool {
        self.words[row / 64] >> (row % 64) & 1 == 1
    }

    pub fn set(&mut self, Row(row): Row, present: bool) {
        let word = &mut self.words[row / 64];
        *word = *word & !(1 << (row % 64)) | u64::from(present) << (row % 64);
    }

    /// Upwards.
    pub fn iter(&self) -> impl Iterator<Item = Row> {
        self.words.iter().enumerate().flat_map(|(index, &word)| {
            std::iter::successors(Some(word), |rest| Some(rest & rest.wrapping_sub(1)))
                .take_while(|&rest| rest != 0)
                .map(move |rest| Row(index * 64 + rest.trailing_zeros() as usize))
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

    /// Those in which `product` is true.
    pub fn within(&self, product: Product) -> Self {
        let stripe = product.stripe();
        self.map(|index, word| if product.reaches(index) { word & stripe } else { 0 })
    }

    /// Moves those in which `product` is true into `other`.
    pub fn move_to(&mut self, other: &mut Self, product: Product) {
        let stripe = product.stripe();
        for (index, (from, to)) in self.words.iter_mut().zip(&mut other.words).enumerate() {
            let moving = if product.reaches(index) { *from & stripe } else { 0 };
            *from ^= moving;
            *to |= moving;
        }
    }

    pub fn any_within(&self, product: Product) -> bool {
        let stripe = product.stripe();
        product.words(self.words.len()).any(|index| self.words[index] & stripe != 0)
    }

    pub fn remove_within(&mut self, product: Product) {
        let stripe = product.stripe();
        product.words(self.words.len()).for_each(|index| self.words[index] &= !stripe);
    }

    /// Each row exchanged for the one that differs from it only in the variable that owns `bit`.
    pub fn flipped(&self, bit: usize) -> Self {
        match STRIPES.get(bit.trailing_zeros() as usize) {
            Some(stripe) => self.map(|_, word| (word & stripe) >> bit | (word & !stripe) << bit),
            None => self.map(|index, _| self.words[index ^ bit >> 6]),
        }
    }
}
