//! Partial credit for an answer that is not right.

/// No rounding of points may turn it into full marks.
pub const MOST: f64 = 0.9;

/// Of some words, rows or slips.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tally {
    pub all: usize,
    pub right: usize,
}

impl Tally {
    pub fn share(self) -> Option<f64> {
        (self.all > 0).then(|| self.right as f64 / self.all as f64)
    }
}

/// From those that should be accepted and those that should not. The lesser share counts, so that to accept everything
/// or nothing earns nothing.
pub fn partial_score(tallies: [Tally; 2]) -> f64 {
    score_of_shares(tallies.map(Tally::share))
}

/// A share is `None` where there was nothing to get right.
pub fn score_of_shares(shares: [Option<f64>; 2]) -> f64 {
    shares.into_iter().flatten().reduce(f64::min).unwrap_or(0.0).min(MOST)
}
