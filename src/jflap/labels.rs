//! A transition's values, as JFLAP takes them or as their author more likely meant them.

use indexmap::IndexMap;

use crate::{
    Result,
    automata::{
        Word,
        alphabet::symbol,
        apparatus::BLANK,
        text::{scanner::enquote, write_symbol},
    },
    limits,
    prose::quote,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    /// So that marks agree with JFLAP's.
    AsJflap,
    AsMeant,
}

pub struct Labels {
    pub reading: Reading,
    /// For each sort of doubt, what to say of its first instance.
    pub doubts: IndexMap<&'static str, String>,
    /// What the file's author seems to use for the blank, if it is not JFLAP's.
    pub blank: Option<&'static str>,
}

impl Labels {
    /// Notes a doubt, and says whether to take the other reading.
    pub fn doubt(&mut self, sort: &'static str, remark: impl FnOnce() -> String) -> bool {
        self.doubts.entry(sort).or_insert_with(remark);
        self.reading == Reading::AsMeant
    }

    pub fn word(&mut self, mut value: &str) -> Word {
        if value.trim() != value
            && self.doubt("space", || format!("JFLAP reads the space in {} as a symbol.", quote(value)))
        {
            value = value.trim();
        }
        if matches!(value, "λ" | "ε")
            && self
                .doubt("empty", || format!("JFLAP reads a typed {} as a letter, not as the empty word.", quote(value)))
        {
            value = "";
        }
        value.chars().map(symbol).collect()
    }

    pub fn alternatives(&mut self, value: &str) -> Vec<Word> {
        let is_list = value.contains(',') && value.split(',').all(|part| !part.trim().is_empty());
        if is_list
            && self.doubt("comma", || {
                format!("JFLAP reads {} as one string, comma and all, not as a choice.", quote(value))
            })
        {
            return value.split(',').map(|part| self.word(part.trim())).collect();
        }
        vec![self.word(value)]
    }

    /// A finite automaton's may also be a range, of which JFLAP heeds just the first and third characters after the
    /// bracket.
    pub fn ranged(&mut self, value: &str) -> Result<Vec<Word>> {
        let after: Vec<char> = value.split_once('[').map_or("", |(_, after)| after).chars().take(3).collect();
        let [first, _, last] = after[..] else { return Ok(self.alternatives(value)) };
        limits::SYMBOLS.check((first..=last).count())?;
        Ok((first..=last).map(|c| vec![symbol(c)]).collect())
    }

    /// One square of tape, in our text form.
    fn square(&mut self, value: &str) -> String {
        let foreign = self.blank == Some(value)
            && self.doubt("blank", || format!("{} may be meant as the blank, as it is in OpenFLAP.", quote(value)));
        match value {
            _ if foreign || value.is_empty() || value == BLANK => BLANK.into(),
            _ if value.contains(['_', '!', '~', '|', '}', '☐', '␣', '⊔']) => enquote(value),
            _ => write_symbol(value),
        }
    }

    /// One tape's part of a Turing machine's label, in our text form.
    pub fn tape(&mut self, read: &str, write: &str, direction: &str) -> String {
        let (seen, variable) = read
            .rsplit_once('}')
            .filter(|(_, name)| !name.is_empty())
            .map_or((read, None), |(seen, name)| (seen, Some(name)));
        let pattern = match seen.strip_prefix('!') {
            Some(except) => format!("!{}", self.square(except)),
            None if seen == "~" => seen.into(),
            None if variable.is_some() => seen.split(',').map(|one| self.square(one)).collect::<Vec<_>>().join(" "),
            None => self.square(seen),
        };
        let naming = variable.map(|name| format!(" }} {}", self.square(name))).unwrap_or_default();
        let putting = if write == "~" { String::new() } else { format!(" / {}", self.square(write)) };
        format!("{pattern}{naming}{putting}, {}", if direction.trim().is_empty() { "R" } else { direction.trim() })
    }
}
