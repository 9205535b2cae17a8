//! A word cut into the lemma's parts.

use serde::{Deserialize, Serialize};

use crate::{
    Error, Result, limits,
    model::{Symbol, Word},
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Lemma {
    #[default]
    Regular,
    ContextFree,
}

impl Lemma {
    /// The parts' names. Those in odd places are pumped.
    pub fn parts(self) -> &'static [&'static str] {
        if self == Self::Regular { &["x", "y", "z"] } else { &["u", "v", "x", "y", "z"] }
    }

    /// The largest p that can be played. With two parts to pump, there are far more splits to try.
    pub fn longest(self) -> usize {
        if self == Self::Regular { limits::PUMPING_DFA } else { limits::CONTEXT_FREE_LENGTH }
    }

    /// What must not be empty, and what must be no longer than p.
    pub fn bounded(self) -> [&'static str; 2] {
        if self == Self::Regular { ["y", "xy"] } else { ["vy", "vxy"] }
    }

    /// Every split that it allows of a word of `length` symbols, those that pump least first.
    pub fn splits(self, length: usize, p: usize) -> impl Iterator<Item = Split> {
        let p = p.min(length);
        (1..=p).flat_map(move |pumped| -> Box<dyn Iterator<Item = Split>> {
            if self == Self::Regular {
                return Box::new((0..=p - pumped).map(move |x| Split(vec![x, pumped])));
            }
            let middles = (0..=p - pumped).flat_map(move |x| (0..=pumped).map(move |v| [v, x, pumped - v]));
            Box::new(middles.flat_map(move |[v, x, y]| (0..=length - v - x - y).map(move |u| Split(vec![u, v, x, y]))))
        })
    }
}

/// The length of each part but the last.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Split(pub Vec<usize>);

impl Split {
    /// A part that would pass the word's end is cut short.
    pub fn parts<'w>(&self, mut word: &'w [Symbol]) -> Vec<&'w [Symbol]> {
        let take = |length: &usize| word.split_off(..word.len().min(*length)).unwrap_or_default();
        self.0.iter().chain([&usize::MAX]).map(take).collect()
    }

    pub fn pumped_length(&self) -> usize {
        self.0.iter().skip(1).step_by(2).sum()
    }

    pub fn pump(&self, word: &[Symbol], copies: usize) -> Word {
        let parts = self.parts(word).into_iter().enumerate();
        parts
            .flat_map(|(place, part)| std::iter::repeat_n(part, if place % 2 == 1 { copies } else { 1 }))
            .flatten()
            .cloned()
            .collect()
    }

    /// Refuses one that the lemma does not allow.
    pub fn check(&self, lemma: Lemma, length: usize, p: usize) -> Result<()> {
        let [pumped, window] = lemma.bounded();
        let span = |skipped: usize| self.0.iter().skip(skipped).fold(0, |sum: usize, &part| sum.saturating_add(part));
        let width = span(usize::from(lemma == Lemma::ContextFree));
        Err(Error::invalid(if self.0.len() + 1 != lemma.parts().len() || span(0) > length {
            "These parts do not fit the word.".into()
        } else if self.pumped_length() == 0 {
            format!("There is nothing to pump: “{pumped}” must not be empty.")
        } else if width > p {
            format!("“|{window}|” is {width}, and must be at most “p”, which is {p}.")
        } else {
            return Ok(());
        }))
    }
}
