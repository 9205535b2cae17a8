//! The Polish view's part of a document.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use crate::formula::{Notation, relay::Settings};

/// What the user has made there.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Evaluation {
    pub text: String,
    pub notation: Notation,
    /// A formula to compare it with.
    pub other: String,
    pub tab: Tab,
    pub settings: Settings,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Tab {
    #[default]
    Machine,
    Theory,
    Table,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Saved {
    text: String,
    notation: Notation,
    other: String,
    tab: Tab,
    stop_on: bool,
    detects: bool,
    by_hand: BTreeSet<String>,
}

impl From<&Evaluation> for Saved {
    fn from(evaluation: &Evaluation) -> Self {
        let Evaluation { text, notation, other, tab, settings } = evaluation.clone();
        Self {
            text,
            notation,
            other,
            tab,
            stop_on: settings.stop_on,
            detects: settings.detects_excess_rank,
            by_hand: settings.set_by_hand,
        }
    }
}

impl Saved {
    pub fn restore(self) -> Evaluation {
        let Self { text, notation, other, tab, stop_on, detects, by_hand } = self;
        Evaluation {
            text,
            notation,
            other,
            tab,
            settings: Settings { stop_on, detects_excess_rank: detects, set_by_hand: by_hand },
        }
    }
}
