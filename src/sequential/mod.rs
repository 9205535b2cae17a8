//! J's sequential machine, the dyad `;:`, as Roger Hui's lab *Sequential Machines* teaches it and as J 9.7 runs it.
//!
//! ```
//! use logical_piano::sequential::{Items, Machine, Mapping, Output};
//!
//! // Class 0 is the space. A word opens on anything else, and is emitted at the next space.
//! let table = [[[0, 0], [1, 1]], [[0, 3], [1, 0]]];
//! let cut = Machine::new(&table, Mapping::Groups(vec![" ".into()]), &[])?;
//! let text = Items::Text("to be".into());
//! assert_eq!(cut.run(1, &text)?, Output::Joined(Items::Text("tobe".into())));
//! assert_eq!(cut.run(2, &text)?, Output::Rows { width: 2, numbers: vec![0, 2, 3, 2] });
//! # Ok::<(), logical_piano::Error>(())
//! ```

pub(crate) mod classes;
pub(crate) mod design;
pub(crate) mod file;
mod hazard;
pub(crate) mod huffman;
pub(crate) mod j;
pub(crate) mod machine;
mod output;
pub(crate) mod recording;
mod run;
mod skim;
#[cfg(test)]
mod tests;
pub(crate) mod text;

pub use self::{
    machine::{Machine, Mapping},
    output::{Items, Output},
};
