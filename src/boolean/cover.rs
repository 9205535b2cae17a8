//! Covers a set of rows with few products: two-level minimisation.
//!
//! A greedy pass grows each uncovered row into a prime product. While the rows fit one word (six variables),
//! branch and bound over all the primes then looks for better, within a fixed effort.

use super::rows::{Product, Row, Rows, subsets};

/// Products that between them hold all of `wanted` and none of `forbidden`.
pub fn cover(wanted: &Rows, forbidden: &Rows) -> Vec<Product> {
    cover_within(wanted, forbidden, usize::MAX).expect("a product for each row is always enough")
}

/// The same, or `None` if it takes more than `most`.
pub fn cover_within(wanted: &Rows, forbidden: &Rows, most: usize) -> Option<Vec<Product>> {
    let mut products = match (&wanted.words[..], &forbidden.words[..]) {
        (&[word], &[forbidden_word]) => {
            let best = greedy(wanted, forbidden, usize::MAX)?;
            let mut search = Search { primes: primes(forbidden_word, wanted.capacity()), best, effort: 20_000 };
            search.extend(&mut Vec::new(), word);
            search.best
        }
        _ => greedy(wanted, forbidden, most.saturating_mul(2))?,
    };
    // Those with the earlier variables first.
    products.sort_by_key(|product| (std::cmp::Reverse(product.mask), product.value));
    (products.len() <= most).then_some(products)
}

fn bits(mask: usize) -> impl Iterator<Item = usize> {
    (0..usize::BITS).map(|shift| 1 << shift).filter(move |bit| mask & bit != 0)
}

fn greedy(wanted: &Rows, forbidden: &Rows, most: usize) -> Option<Vec<Product>> {
    let mut uncovered = wanted.clone();
    let mut products = Vec::new();
    for row in wanted.iter() {
        if !uncovered.contains(row) {
            continue;
        }
        if products.len() == most {
            return None;
        }
        let whole = Product { mask: wanted.capacity() - 1, value: row.0 };
        let prime = bits(whole.mask).fold(whole, |product, bit| {
            let neighbour = Product { value: product.value ^ bit, ..product };
            if forbidden.any_within(neighbour) { product } else { product.without(bit) }
        });
        uncovered.remove_within(prime);
        products.push(prime);
    }
    drop_redundant(&mut products, wanted);
    Some(products)
}

fn drop_redundant(products: &mut Vec<Product>, wanted: &Rows) {
    let held = |product: Product| product.rows(wanted.capacity()).filter(|&row| wanted.contains(row));
    let mut holders = vec![0u32; wanted.capacity()];
    products.iter().flat_map(|&product| held(product)).for_each(|Row(row)| holders[row] += 1);
    products.sort_by_key(|product| std::cmp::Reverse(product.mask.count_ones()));
    products.retain(|&product| {
        let needed = held(product).any(|Row(row)| holders[row] == 1);
        if !needed {
            held(product).for_each(|Row(row)| holders[row] -= 1);
        }
        needed
    });
}

/// The products that avoid `forbidden` and cannot lose a literal, each with its rows. Short ones come first.
fn primes(forbidden: u64, capacity: usize) -> Vec<(Product, u64)> {
    let allowed = |product: Product| product.stripe() & forbidden == 0;
    let mut primes: Vec<_> = (0..capacity)
        .flat_map(|mask| subsets(mask).map(move |value| Product { mask, value }))
        .filter(|&product| allowed(product) && !bits(product.mask).any(|bit| allowed(product.without(bit))))
        .map(|product| (product, product.stripe()))
        .collect();
    primes.sort_by_key(|(product, _)| product.mask.count_ones());
    primes
}

struct Search {
    primes: Vec<(Product, u64)>,
    best: Vec<Product>,
    effort: usize,
}

/// Fewer products first, then fewer literals.
fn cost(products: &[Product]) -> (usize, u32) {
    (products.len(), products.iter().map(|product| product.mask.count_ones()).sum())
}

impl Search {
    /// Recursion is as deep as the best cover is long, which is at most 64.
    fn extend(&mut self, chosen: &mut Vec<Product>, uncovered: u64) {
        if cost(chosen) >= cost(&self.best) || self.effort == 0 {
            return;
        }
        if uncovered == 0 {
            self.best.clone_from(chosen);
            return;
        }
        self.effort -= 1;
        let first = 1 << uncovered.trailing_zeros();
        for index in 0..self.primes.len() {
            let (prime, rows) = self.primes[index];
            if rows & first != 0 {
                chosen.push(prime);
                self.extend(chosen, uncovered & !rows);
                chosen.pop();
            }
        }
    }
}
