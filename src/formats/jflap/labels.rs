//! A transition's values, as JFLAP takes them or as their author more likely meant them.

use indexmap::{IndexMap, IndexSet};

use crate::{
    Error, Result, limits,
    model::{
        Acceptance, Alphabet, Automaton, BLANK, Direction, MachineKind, Symbol, TapeAction, Word, is_named, symbol,
    },
    prose::quote,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Interpretation {
    /// So that marks agree with JFLAP's.
    AsJflap,
    AsMeant,
}

pub struct Labels {
    pub interpretation: Interpretation,
    /// For each sort of doubtful value, what to say of its first instance.
    pub warnings: IndexMap<&'static str, String>,
    /// Warnings that offer no other reading.
    pub remarks: IndexSet<String>,
    /// What the file's author seems to use for the blank, if it is not JFLAP's.
    pub blank: Option<&'static str>,
}

impl Labels {
    pub fn new(interpretation: Interpretation) -> Self {
        Self { interpretation, warnings: IndexMap::new(), remarks: IndexSet::new(), blank: None }
    }

    /// Notes a warning, and says whether to take the other reading.
    pub fn warn(&mut self, sort: &'static str, remark: impl FnOnce() -> String) -> bool {
        self.warnings.entry(sort).or_insert_with(remark);
        self.interpretation == Interpretation::AsMeant
    }

    pub fn remark(&mut self, remark: impl Into<String>) {
        self.remarks.insert(remark.into());
    }

    /// How a pushdown automaton accepts is not in the file.
    pub fn guess_acceptance(&mut self, machine: &mut Automaton) {
        let remark = || "The file does not say how it accepts. With no final state, it may be by empty stack.".into();
        let never_accepts = !machine.edges.is_empty() && !machine.has_accepting_state();
        if machine.kind == MachineKind::Pushdown && never_accepts && self.warn("acceptance", remark) {
            machine.stores.acceptance = Acceptance::EmptyStack;
        }
    }

    /// For JFLAP 8, whose alphabets may have symbols of several characters.
    pub fn word_over(&mut self, alphabet: &Alphabet, value: &str) -> Word {
        if alphabet.iter().any(|symbol| is_named(symbol)) { alphabet.split(value) } else { self.word(value) }
    }

    pub fn alternatives_over(&mut self, alphabet: &Alphabet, value: &str) -> Vec<Word> {
        let is_cut = alphabet.iter().any(|symbol| is_named(symbol));
        if is_cut { vec![alphabet.split(value)] } else { self.alternatives(value) }
    }

    pub fn word(&mut self, mut value: &str) -> Word {
        if value.trim() != value
            && self.warn("space", || format!("JFLAP reads the space in {} as a symbol.", quote(value)))
        {
            value = value.trim();
        }
        if matches!(value, "λ" | "ε")
            && self
                .warn("empty", || format!("JFLAP reads a typed {} as a letter, not as the empty word.", quote(value)))
        {
            value = "";
        }
        value.chars().map(symbol).collect()
    }

    pub fn alternatives(&mut self, value: &str) -> Vec<Word> {
        let is_list = value.contains(',') && value.split(',').all(|part| !part.trim().is_empty());
        if is_list
            && self.warn("comma", || {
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

    fn square(&mut self, value: &str) -> Symbol {
        let foreign = self.blank == Some(value)
            && self.warn("blank", || format!("{} may be meant as the blank, as it is in OpenFLAP.", quote(value)));
        if foreign || value.is_empty() { BLANK } else { value }.into()
    }

    /// What a Turing machine's transition does on one tape.
    pub fn tape(&mut self, read: &str, write: &str, direction: &str) -> Result<TapeAction> {
        let naming = read.rsplit_once('}').filter(|(_, name)| !name.is_empty());
        let pattern = naming.map_or(read, |(pattern, _)| pattern);
        let (seen, except) = match pattern.strip_prefix('!') {
            Some(except) => (vec![self.square(except)], true),
            None if pattern == "~" => (Vec::new(), true),
            None if naming.is_some() => (pattern.split(',').map(|one| self.square(one)).collect(), false),
            None => (vec![self.square(pattern)], false),
        };
        limits::SYMBOLS.check(seen.len())?;
        let name = naming.map(|(_, name)| self.square(name));
        if name.as_deref() == Some(BLANK) {
            return Err(Error::syntax("The blank cannot name another symbol."));
        }
        let unknown = || Error::syntax(format!("Expected L, R or S, but found {}.", quote(direction)));
        let direction = match direction.trim() {
            "" => Direction::Right,
            letter => Direction::lettered(letter).ok_or_else(unknown)?,
        };
        Ok(TapeAction { seen, except, name, put: (write != "~").then(|| self.square(write)), direction })
    }
}
