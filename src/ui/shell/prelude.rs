//! The prelude: this crate built with just the piano, so that the site opens quickly.
//!
//! The linker drops whatever stands behind a test of `IS_WHOLE`. So the page reads and writes documents through this
//! file: a direct call would bring in the saved form of every view, and with it every machine.

use crate::{
    Error, Result,
    document::Document,
    ui::view::{View, ViewSpec},
};

/// False in the prelude.
pub const IS_WHOLE: bool = cfg!(feature = "web");

/// In the prelude, the views after the first keep only what their links need. This runs in the compiler, so nothing
/// is left that refers to their code.
pub const fn in_this_build<const N: usize>(mut views: [ViewSpec; N]) -> [ViewSpec; N] {
    if !IS_WHOLE {
        // Only a widget reads typed text, and that would bring in every format.
        views[0].read_typed = |_| Err(Error::invalid("The prelude shows no widget."));
    }
    let mut index = 1;
    while !IS_WHOLE && index < N {
        let ViewSpec { id, name, menu, .. } = views[index];
        views[index] = ViewSpec { id, name, menu, ..views[0] };
        index += 1;
    }
    views
}

pub fn read(json: &str) -> Result<Document> {
    if IS_WHOLE { Document::read(json) } else { Document::read_piano(json) }
}

pub fn write(document: &Document) -> String {
    if IS_WHOLE { document.write() } else { document.write_piano() }
}

/// Each example with its id. A test shows that all of them can be read.
pub fn examples(view: View) -> impl Iterator<Item = (&'static str, Document)> {
    view.examples.iter().filter_map(|&(id, json)| Some((id, read(json).ok()?)))
}
