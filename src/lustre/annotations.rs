//! Finds the comments that Kind 2 and JKind read: `--%PROPERTY`, `--%MAIN` and contracts.

use super::{
    lex::{Comment, word},
    program::{Annotation, Program},
};
use crate::{error::Span, warning::Warning};

/// The words after `@` that begin a contract, or one line of one.
const CONTRACT_WORDS: [&str; 9] =
    ["contract", "assume", "guarantee", "require", "requires", "ensure", "ensures", "mode", "import"];

/// Gives each annotation to its node. `extents` has the place of each node.
pub fn annotate(program: &mut Program, comments: &[Comment], extents: &[Span]) {
    let Some(last) = extents.len().checked_sub(1) else { return };
    let text = program.text.clone();
    let mut has_warned = false;
    for Span { start, end } in comments.iter().flat_map(|comment| parts(&text, comment)) {
        let inside = &text[start..end];
        let Some(marked) = inside.trim_start().strip_prefix(['%', '!', '@']) else { continue };
        let name = word(marked).to_ascii_lowercase();
        let name_start = end - marked.len();
        let after_name = name_start + name.len()..end;
        // Between two nodes, a property goes with the one before, and anything else with the one after.
        let before = extents.partition_point(|node| node.start <= start).saturating_sub(1);
        let after = extents.partition_point(|node| node.end <= start).min(last);
        let is_contract = text[..name_start].ends_with('@') && CONTRACT_WORDS.contains(&name.as_str());
        match name.as_str() {
            _ if !is_contract && name != "property" && name != "main" => {}
            _ if name_start > start + 1 => {
                if !std::mem::replace(&mut has_warned, true) {
                    program.warnings.push(switched_off(program, start..name_start - 1));
                }
            }
            "property" => program.nodes[before].annotations.push(Annotation::Property(after_name)),
            "main" => program.main = program.nodes.keys().nth(after).cloned(),
            "contract" => program.nodes[after].annotations.push(Annotation::Contract(after_name)),
            _ => program.nodes[after].annotations.push(Annotation::Contract(name_start..end)),
        }
    }
}

/// One line may hold several annotations, each after its own `--`.
fn parts(text: &str, comment: &Comment) -> Vec<Span> {
    let inside = &text[comment.span.clone()];
    if !comment.is_line || !inside.starts_with(['%', '!', '@']) {
        return vec![comment.span.clone()];
    }
    let mut start = comment.span.start;
    let place = |part: &str| {
        let span = start..start + part.len();
        start = span.end + "--".len();
        span
    };
    inside.split("--").map(place).collect()
}

fn switched_off(program: &Program, space: Span) -> Warning {
    let message =
        "Because of the space, this is a plain comment. It is not read as a property, a contract or “--%MAIN”.";
    let text = [&program.text[..space.start], &program.text[space.end..]].concat();
    Warning::new(program.fault(&space, message.into()).to_string()).with_fix("Take out the space", text)
}
