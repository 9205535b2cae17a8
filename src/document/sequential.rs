//! The sequential view's part of a document.

use serde::{Deserialize, Serialize};

use crate::{
    Error, Result,
    prose::quote,
    sequential::{
        design::{Class, Design},
        j,
    },
};

#[derive(Serialize, Deserialize)]
pub struct Saved {
    states: Vec<SavedState>,
    classes: Vec<SavedClass>,
    #[serde(default = "usual_start")]
    ijrd: [i64; 4],
    #[serde(default)]
    f: i64,
    #[serde(default)]
    input: String,
}

fn usual_start() -> [i64; 4] {
    [0, -1, 0, -1]
}

#[derive(Serialize, Deserialize)]
struct SavedState {
    name: String,
    row: String,
}

#[derive(Serialize, Deserialize)]
struct SavedClass {
    name: String,
    /// Absent just in the class of all other characters.
    #[serde(skip_serializing_if = "Option::is_none")]
    members: Option<String>,
}

impl From<&Design> for Saved {
    fn from(design: &Design) -> Self {
        let Design { states, classes, other, table, ijrd, f, input } = design.clone();
        let row = |cells: Vec<[i64; 2]>| cells.into_iter().map(j::numbers).collect::<Vec<_>>().join(", ");
        let states = states.into_iter().zip(table).map(|(name, cells)| SavedState { name, row: row(cells) }).collect();
        let class =
            |(index, Class { name, members })| SavedClass { name, members: (index != other).then_some(members) };
        Self { states, classes: classes.into_iter().enumerate().map(class).collect(), ijrd, f, input }
    }
}

impl Saved {
    pub fn restore(self) -> Result<Design> {
        let Self { states, classes, ijrd, f, input } = self;
        let row = |state: &SavedState| {
            j::read_table(&state.row)
                .map(|rows| rows.concat())
                .map_err(|error: Error| error.within(&format!("the row of {}", quote(&state.name))))
        };
        let design = Design {
            table: states.iter().map(row).collect::<Result<_>>()?,
            other: classes.iter().position(|class| class.members.is_none()).unwrap_or(classes.len()),
            states: states.into_iter().map(|state| state.name).collect(),
            classes: classes
                .into_iter()
                .map(|class| Class { name: class.name, members: class.members.unwrap_or_default() })
                .collect(),
            ijrd,
            f,
            input,
        };
        design.check().map(|()| design)
    }
}
