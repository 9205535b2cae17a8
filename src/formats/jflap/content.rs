//! What the readers of JFLAP 7 and JFLAP 8 make in the same way.

use roxmltree::Node;

use crate::{
    Dialect, Error,
    diagram::Point,
    formats::{
        content::{Content, Written},
        expression, grammar,
        xml::{fault, value},
    },
    grammar::{Grammar, Rule},
    prose::quote,
};

/// All but its six signs are letters.
pub fn expression(pattern: &str) -> Content {
    let one = |c: char| if c.is_ascii_alphanumeric() || "+*()!λ".contains(c) { c.into() } else { format!("\\{c}") };
    let text: String = pattern.chars().map(one).collect();
    let value = expression::parse(&text, Dialect::Textbook).map(|(regex, _)| regex);
    Content::Expression(Written { text, value }, Dialect::Textbook)
}

pub fn grammar(rules: Vec<Rule>) -> Content {
    let text = grammar::write_one_to_a_line(&rules);
    Content::Grammar(Written { text, value: Grammar::new(rules).map_err(|error| error.within("its grammar")) })
}

/// Of a structure of the type `sort`, which is none that we have.
pub fn refusal(structure: Node, version: u8, sort: &str) -> Error {
    let cause = match sort {
        "lsystem" => "This is a JFLAP L-system, which Logical Piano does not run.".into(),
        _ if sort.contains("pumping") => "This is a JFLAP pumping lemma, which Logical Piano does not play.".into(),
        _ => format!("JFLAP {version} has no type {}.", quote(sort)),
    };
    fault(structure, cause)
}

pub fn position(node: Node) -> Option<Point> {
    let coordinate = |name| value(node, name).trim().parse::<f64>().ok().filter(|value| value.is_finite());
    Some(Point::new(coordinate("x")?, coordinate("y")?).clamped())
}
