//! A machine as the user edits it, with names for its states and classes.

use serde::{Deserialize, Serialize};

use super::{
    classes::{self, Classifier, Ranges},
    machine::{Machine, cell_fault},
};
use crate::{
    Error, Result,
    diagram::{Edge, Graph, Node},
    limits,
    prose::quote,
};

/// Each output code in a word or two, and in full.
pub const CODES: [(&str, &str); 11] = [
    ("", "do nothing"),
    ("open", "open a word here"),
    ("emit, open", "emit the word, and open another here"),
    ("emit", "emit the word"),
    ("hold, open", "hold the word for joining, and open another here"),
    ("hold", "hold the word for joining"),
    ("stop", "stop"),
    ("back", "step back one item"),
    ("open after", "open a word after this item"),
    ("emit, open after", "emit the word, and open another after this item"),
    ("hold, open after", "hold the word for joining, and open another after this item"),
];

/// There is at least one state and one class, and a cell for each pair. A pasted cell may be out of range.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Design {
    pub states: Vec<String>,
    pub classes: Vec<Class>,
    /// The class of the characters that no other has. Its own members are ignored.
    pub other: usize,
    pub table: Vec<Vec<[i64; 2]>>,
    pub ijrd: [i64; 4],
    pub f: i64,
    pub input: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Class {
    pub name: String,
    pub members: String,
}

impl Default for Design {
    fn default() -> Self {
        let states = vec!["start".into()];
        let classes = vec![Class { name: "other".into(), members: String::new() }];
        Self { states, classes, other: 0, table: vec![vec![[0, 0]]], ijrd: [0, -1, 0, -1], f: 0, input: String::new() }
    }
}

fn fresh<'n>(stem: &str, taken: impl Iterator<Item = &'n String> + Clone) -> String {
    (taken.clone().count()..)
        .map(|number| format!("{stem}{number}"))
        .find(|name| taken.clone().all(|own| own != name))
        .expect("the numbers never run out")
}

/// A number that names a state or class, once number `gone` has been removed. `None` if that was it.
fn renumbered(number: i64, gone: usize) -> Option<i64> {
    (number != gone as i64).then(|| number - i64::from(number > gone as i64))
}

impl Design {
    pub fn groups(&self) -> Result<Vec<Ranges>> {
        let group = |(index, class): (usize, &Class)| match index == self.other {
            true => Ok(Ranges::new()),
            false => {
                classes::read(&class.members).map_err(|error| error.within(&format!("class {}", quote(&class.name))))
            }
        };
        self.classes.iter().enumerate().map(group).collect()
    }

    pub fn machine(&self) -> Result<Machine> {
        Machine::classifying(&self.table, Some(Classifier::of_groups(&self.groups()?, self.other as u32)), &self.ijrd)
    }

    /// Whether a class has a character that is more than one byte in UTF-8.
    pub fn is_beyond_ascii(&self) -> bool {
        self.groups().into_iter().flatten().flatten().any(|(_, last)| !last.is_ascii())
    }

    pub fn is_faulty(&self, state: usize, class: usize) -> bool {
        cell_fault(self.table[state][class], self.states.len()).is_some()
    }

    pub fn set_members(&mut self, class: usize, members: &str) -> Result<()> {
        classes::read(members).map(|_| self.classes[class].members = classes::with_visible_spaces(members))
    }

    /// It stays where it is on every class.
    pub fn add_state(&mut self) -> Result<()> {
        limits::TABLE_STATES.check(self.states.len() + 1)?;
        self.table.push(vec![[self.states.len() as i64, 0]; self.classes.len()]);
        self.states.push(fresh("s", self.states.iter()));
        Ok(())
    }

    /// It does what the other characters do, so that nothing changes yet.
    pub fn add_class(&mut self) -> Result<()> {
        limits::TABLE_CLASSES.check(self.classes.len() + 1)?;
        self.table.iter_mut().for_each(|row| row.push(row[self.other]));
        self.classes
            .push(Class { name: fresh("c", self.classes.iter().map(|class| &class.name)), members: String::new() });
        Ok(())
    }

    /// Cells that went there go to state 0.
    pub fn remove_state(&mut self, gone: usize) {
        if self.states.len() > 1 {
            _ = self.states.remove(gone);
            _ = self.table.remove(gone);
            let numbers = self.table.iter_mut().flatten().map(|[next, _]| next).chain([&mut self.ijrd[2]]);
            numbers.for_each(|state| *state = renumbered(*state, gone).unwrap_or(0));
        }
    }

    pub fn remove_class(&mut self, gone: usize) {
        if let Some(other) = renumbered(self.other as i64, gone) {
            self.classes.remove(gone);
            self.table.iter_mut().for_each(|row| _ = row.remove(gone));
            self.other = other as usize;
            self.ijrd[3] = renumbered(self.ijrd[3], gone).unwrap_or(-1);
        }
    }

    /// Takes a table of another shape, keeping the names and classes that still have a place. It must have a cell.
    pub fn replace_table(&mut self, table: Vec<Vec<[i64; 2]>>) -> Result<()> {
        let states = table.len();
        let classes = table[0].len();
        (self.states.len()..states).try_for_each(|_| self.add_state())?;
        (self.classes.len()..classes).try_for_each(|_| self.add_class())?;
        self.states.truncate(states);
        self.classes.truncate(classes);
        self.table = table;
        self.other = self.other.min(classes - 1);
        Ok(())
    }

    /// Refuses what the page could not show.
    pub fn check(&self) -> Result<()> {
        limits::TABLE_STATES.check(self.states.len()).and(limits::TABLE_CLASSES.check(self.classes.len()))?;
        let whole =
            self.table.len() == self.states.len() && self.table.iter().all(|row| row.len() == self.classes.len());
        match whole && !self.states.is_empty() && self.other < self.classes.len() && (0..=5).contains(&self.f) {
            true => Ok(()),
            false => Err(Error::invalid(
                "A sequential machine needs a state, a class for other characters, a cell for each pair, and f \
                 from 0 to 5.",
            )),
        }
    }

    /// Classes that go the same way with the same output share a line of the label.
    pub fn graph(&self) -> Graph {
        let node = |(index, name): (usize, &String)| Node {
            name: name.clone(),
            start: index as i64 == self.ijrd[2],
            ..Node::default()
        };
        let mut bundles = indexmap::IndexMap::<_, indexmap::IndexMap<_, Vec<&str>>>::new();
        for (from, row) in self.table.iter().enumerate() {
            for (class, &[to, code]) in row.iter().enumerate().filter(|&(class, _)| !self.is_faulty(from, class)) {
                bundles
                    .entry((from, to as usize))
                    .or_default()
                    .entry(code as usize)
                    .or_default()
                    .push(&self.classes[class].name);
            }
        }
        let line = |(code, names): (usize, Vec<&str>)| {
            let names = if names.len() == self.classes.len() { "any".into() } else { names.join(", ") };
            if code == 0 { names } else { format!("{names} / {code}") }
        };
        let edges = bundles
            .into_iter()
            .map(|((from, to), lines)| Edge::new(from, to, lines.into_iter().map(line).collect::<Vec<_>>().join("; ")));
        Graph::new(self.states.iter().enumerate().map(node).collect(), edges.collect())
    }
}
