//! Polish notation, in the report's dialect and in Łukasiewicz's.

use super::{definitions::Definitions, kind::Notation};
use crate::{
    Error, Result,
    formula::{
        operator::Operator::{self, *},
        tree::{Builder, Formula, Node},
    },
    limits,
    prose::{count, quote},
};

const BURKS: [(char, Operator); 6] = [('N', DummyNot), ('D', Xor), ('E', Iff), ('C', Implies), ('A', Or), ('K', And)];
/// `B` and `X` are Bocheński's additions.
const LUKASIEWICZ: [(char, Operator); 9] = [
    ('N', Not),
    ('K', And),
    ('A', Or),
    ('C', Implies),
    ('E', Iff),
    ('D', Nand),
    ('J', Xor),
    ('B', ImpliedBy),
    ('X', Nor),
];

pub fn operators(dialect: Notation) -> Vec<(char, Operator)> {
    if dialect == Notation::Burks { BURKS.into() } else { LUKASIEWICZ.into() }
}

pub fn read(text: &str, definitions: &Definitions, dialect: Notation) -> Result<Formula> {
    parse(text, definitions, dialect).map_err(|error| {
        let (other, name) = match dialect {
            Notation::Burks => (Notation::Polish, "Łukasiewicz's dialect, “polish”, where N takes one argument"),
            _ => (Notation::Burks, "the report's dialect, “burks”, where N takes two arguments"),
        };
        if parse(text, definitions, other).is_ok() {
            error.adding(&format!("It is well-formed in {name}."))
        } else {
            error
        }
    })
}

fn parse(text: &str, definitions: &Definitions, dialect: Notation) -> Result<Formula> {
    let body = text[definitions.end..].trim_start();
    let body = body.strip_prefix('*').filter(|_| dialect == Notation::Burks).unwrap_or(body);
    let known = operators(dialect);
    let mut builder = Builder::default();
    let mut root = None;
    // The operators still short of arguments, each with its place and those that it has.
    let mut open: Vec<(Operator, usize, Vec<usize>)> = Vec::new();
    for (offset, c) in body.char_indices().filter(|(_, c)| !c.is_whitespace()) {
        let at = text.len() - body.len() + offset;
        let fault = |error: Error| error.at(text, at..at + c.len_utf8());
        if root.is_some() {
            return Err(Error::syntax("The formula is complete before this, which no operator takes.")
                .at(text, at..text.trim_end().len()));
        }
        let mut finished = match c {
            'a'..='z' => Some(builder.variable(c.encode_utf8(&mut [0; 4]))),
            '0' | '1' => Some(builder.add(Node::Constant(c == '1'))),
            _ => {
                let operator = known
                    .iter()
                    .find(|(letter, _)| *letter == c)
                    .map(|(_, operator)| operator)
                    .or(definitions.operators.get(&c));
                let letters = known.iter().map(|(letter, _)| letter.to_string()).collect::<Vec<_>>().join(" ");
                let unknown = || {
                    fault(Error::syntax(format!(
                        "Expected a small letter, 0, 1 or one of {letters}, but found {}.",
                        quote(c.escape_debug())
                    )))
                };
                open.push((operator.ok_or_else(unknown)?.clone(), at, Vec::new()));
                None
            }
        };
        limits::EXPRESSION_NESTING.check(open.len()).and_then(|()| builder.check()).map_err(fault)?;
        while let Some((operator, _, arguments)) = open.last_mut() {
            arguments.extend(finished.take());
            if arguments.len() < operator.degree() {
                break;
            }
            finished = open.pop().map(|(operator, _, arguments)| builder.apply(operator, &arguments));
        }
        root = finished;
    }
    match (root, open.last()) {
        (Some(root), _) => Ok(builder.finish(root)),
        (_, Some((operator, at, arguments))) => {
            let message = format!(
                "This {} takes {}, but has {}.",
                quote(&text[*at..=*at]),
                count(operator.degree(), "argument"),
                arguments.len()
            );
            Err(Error::syntax(message).at(text, *at..at + 1))
        }
        _ => Err(Error::syntax("Expected a formula, such as “CpAqp”.").at(text, text.len()..text.len())),
    }
}

/// A small letter for each variable: its own, if all have one.
pub fn letters(formula: &Formula) -> Result<Vec<char>> {
    let own: Option<Vec<char>> =
        formula.variables.iter().map(|name| name.parse().ok().filter(char::is_ascii_lowercase)).collect();
    match own {
        Some(own) => Ok(own),
        None if formula.variables.len() <= 11 => Ok(('p'..='z').collect()),
        None if formula.variables.len() <= 26 => Ok(('a'..='z').collect()),
        None => Err(Error::invalid(format!(
            "Polish notation has 26 letters, and this has {}.",
            count(formula.variables.len(), "variable")
        ))),
    }
}

/// An operator's letter in whichever dialect has it, trying `dialect` first.
pub fn letter(operator: &Operator, dialect: Notation) -> char {
    let known = operators(dialect).into_iter().chain(LUKASIEWICZ).chain(BURKS).find(|(_, known)| known == operator);
    if let Defined(definition) = operator { definition.letter } else { known.map_or('?', |(letter, _)| letter) }
}

/// The formula must have only the dialect's operators.
pub fn write(formula: &Formula, dialect: Notation) -> Result<String> {
    let letters = letters(formula)?;
    let symbol = |node: usize| match &formula.nodes[node] {
        Node::Variable(variable) => letters[*variable],
        Node::Constant(value) => char::from(b'0' + u8::from(*value)),
        Node::Apply(operator, _) => letter(operator, dialect),
    };
    Ok(formula.prefix(formula.root()).map(symbol).collect())
}
