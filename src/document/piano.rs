//! The piano's part of a document.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::{
    Error, Result,
    piano::{
        Notation,
        key::Stroke,
        terms::{Literal, Terms},
        transcript::Transcript,
        vocabulary::Vocabulary,
    },
    prose::quote,
};

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Saved {
    text: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    notation: Option<Notation>,
    #[serde(skip_serializing_if = "Option::is_none")]
    terms: Option<String>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    names: BTreeMap<String, String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    keys: Option<String>,
}

impl From<&Transcript> for Saved {
    fn from(transcript: &Transcript) -> Self {
        Self {
            text: transcript.text.clone(),
            notation: transcript.notation,
            terms: (transcript.terms != Terms::default()).then(|| transcript.terms.to_string()),
            names: transcript.names.iter().map(|(letter, name)| (letter.to_string(), name.clone())).collect(),
            keys: transcript.played.as_deref().map(Stroke::write_all),
        }
    }
}

impl Saved {
    /// The text is not checked here: unfinished work must open.
    pub fn restore(self) -> Result<Transcript> {
        let mut vocabulary = Vocabulary::default();
        for (letter, name) in self.names {
            let not_a_letter = || Error::invalid(format!("Names belong to single letters, not to {}.", quote(&letter)));
            vocabulary.give_name(Literal::spelt(&letter).ok_or_else(not_a_letter)?.letter, &name)?;
        }
        Ok(Transcript {
            text: self.text,
            notation: self.notation,
            terms: self.terms.as_deref().map(Terms::parse).transpose()?.unwrap_or_default(),
            names: vocabulary.names,
            played: self.keys.as_deref().map(Stroke::read_all).transpose()?,
        })
    }
}
