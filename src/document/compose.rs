//! The compose view's part of a document.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use crate::{Result, limits};

/// What the user has made there.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Composition {
    /// The Lustre program.
    pub text: String,
    /// The node on show. If there is none of this name, the last is.
    pub node: String,
    /// The inputs that are true at each instant. They go by name, so that they outlast edits to the program.
    pub run: Vec<BTreeSet<String>>,
    /// The stop of the tour, from 1, if the tour is on show.
    pub stop: Option<usize>,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Saved {
    text: String,
    node: String,
    run: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    stop: Option<usize>,
}

impl From<&Composition> for Saved {
    fn from(composition: &Composition) -> Self {
        let Composition { text, node, run, stop } = composition.clone();
        Self { text, node, run: run.into_iter().map(|inputs| Vec::from_iter(inputs).join(" ")).collect(), stop }
    }
}

impl Saved {
    pub fn restore(self) -> Result<Composition> {
        let Self { text, node, run, stop } = self;
        limits::INSTANTS.check(run.len())?;
        Ok(Composition {
            text,
            node,
            run: run.iter().map(|inputs| inputs.split_whitespace().map(String::from).collect()).collect(),
            stop,
        })
    }
}
