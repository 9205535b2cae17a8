//! The little that is needed of XML.

use roxmltree::{Document, Node};

use crate::{Error, Result, limits, spellings::ARROWS};

/// A grammar may begin with `<structure>` too, but then an arrow follows.
pub fn is_xml(text: &str) -> bool {
    let text = text.trim_start();
    let after_tag = text.strip_prefix("<structure>").map_or("", str::trim_start);
    let is_rule = ARROWS.iter().chain(&["::="]).any(|arrow| after_tag.starts_with(arrow));
    !is_rule && ["<?xml", "<!--", "<!DOCTYPE", "<structure"].iter().any(|start| text.starts_with(start))
}

/// The parser recurses, so depth is checked before it starts.
fn check_depth(text: &str) -> Result<()> {
    let mut depth = 0usize;
    let mut rest = text;
    while let Some((_, tag)) = rest.split_once('<') {
        let skipped = [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>"), ("!", ">"), ("/", ">")]
            .into_iter()
            .find(|(start, _)| tag.starts_with(start));
        if let Some((start, end)) = skipped {
            depth = depth.saturating_sub(usize::from(start == "/"));
            rest = tag[start.len()..].split_once(end).map_or("", |(_, after)| after);
            continue;
        }
        let mut quote = None;
        let end = tag.find(|c| {
            quote = if quote == Some(c) { None } else { quote.or(matches!(c, '"' | '\'').then_some(c)) };
            c == '>' && quote.is_none()
        });
        let (inside, after) = tag.split_at(end.unwrap_or(tag.len()));
        let at = text.len() - tag.len();
        depth += usize::from(!inside.ends_with('/'));
        rest = after;
        limits::NESTING.check(depth).map_err(|error| error.at(text, at - 1..at))?;
    }
    Ok(())
}

/// `text` must not begin with white space.
pub fn parse(text: &str) -> Result<Document<'_>> {
    check_depth(text)?;
    Document::parse(text).map_err(|error| {
        let line_start: usize = text.split_inclusive('\n').take(error.pos().row as usize - 1).map(str::len).sum();
        let column = text[line_start..].char_indices().nth(error.pos().col as usize - 1);
        let (cause, at) = match error {
            roxmltree::Error::UnexpectedEndOfStream | roxmltree::Error::UnclosedRootNode => {
                ("it is cut off".into(), text.len())
            }
            _ => (error.to_string(), column.map_or(text.len(), |(offset, _)| line_start + offset)),
        };
        Error::syntax(format!("This cannot be read as XML: {}.", cause.split(" at ").next().unwrap_or_default()))
            .at(text, at..at)
    })
}

pub fn children<'a, 't>(node: Node<'a, 't>, name: &'static str) -> impl Iterator<Item = Node<'a, 't>> {
    node.children().filter(move |child| child.has_tag_name(name))
}

/// The text of the first child so named, untrimmed. It is empty if there is none.
pub fn value<'a>(node: Node<'a, '_>, name: &'static str) -> &'a str {
    children(node, name).next().and_then(|child| child.text()).unwrap_or_default()
}

pub fn fault(node: Node, cause: impl Into<String>) -> Error {
    Error::invalid(cause).at(node.document().input_text(), node.range())
}
