//! Reads a JFLAP file of either version into a machine, an expression or a grammar.

use super::{
    eight,
    labels::{Interpretation, Labels},
    seven,
};
use crate::{
    Result,
    formats::{
        content::Parsed,
        xml::{self, fault},
    },
};

/// Reads it as JFLAP does, with a warning for each sort of thing that its author may have meant otherwise.
pub fn read(text: &str) -> Result<Parsed> {
    let document = xml::parse(text.trim_start())?;
    let root = document.root_element();
    if !root.has_tag_name("structure") {
        return Err(fault(root, "This XML is not a JFLAP file, which would begin with “<structure>”."));
    }
    let structure = if root.has_attribute("type") { eight::structure } else { seven::structure };
    let mut labels = Labels::new(Interpretation::AsJflap);
    let content = structure(root, &mut labels)?;
    // The other reading is only an offer, so it is not made if it fails.
    let as_meant =
        if labels.warnings.is_empty() { None } else { structure(root, &mut Labels::new(Interpretation::AsMeant)).ok() };
    let warnings = labels.warnings.into_values().chain(labels.remarks.into_iter().take(3)).collect();
    Ok(Parsed { warnings, as_meant, ..content.into() })
}
