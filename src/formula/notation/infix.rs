//! Infix notation, read by the shunting-yard algorithm and written with brackets.

use indexmap::IndexSet;

use super::{definitions::Definitions, infix_signs as signs, name_warnings::name_warnings};
use crate::{
    Error, Result,
    formula::{
        operator::Operator,
        tree::{Builder, Formula, Node},
    },
    limits,
    prose::{count, quote},
};

const BRACKETS: [(char, char); 3] = [('(', ')'), ('[', ']'), ('{', '}')];

enum Waiting {
    Operator(Operator),
    /// Its place, the bracket that closes it, and how many operands came before it; and any operator that it gives
    /// arguments to.
    Bracket(usize, char, usize, Option<Operator>),
}

struct Parser<'t> {
    text: &'t str,
    definitions: &'t Definitions,
    builder: Builder,
    operands: Vec<usize>,
    waiting: Vec<Waiting>,
    operand_due: bool,
    warnings: IndexSet<&'static str>,
}

pub fn read(text: &str, definitions: &Definitions) -> Result<(Formula, Vec<String>)> {
    let mut parser = Parser {
        text,
        definitions,
        builder: Builder::default(),
        operands: Vec::new(),
        waiting: Vec::new(),
        operand_due: true,
        warnings: IndexSet::new(),
    };
    let mut rest = signs::skip_spacing(&text[definitions.end..]);
    while let Some(first) = rest.chars().next() {
        let at = text.len() - rest.len();
        let length = if parser.operand_due { parser.operand(rest, first) } else { parser.operator(rest, first) };
        let checked = length.and_then(|length| {
            limits::EXPRESSION_NESTING.check(parser.waiting.len()).and(parser.builder.check()).map(|()| length)
        });
        let length = checked.map_err(|error| error.at(text, at..at + name(rest).len().max(first.len_utf8())))?;
        rest = signs::skip_spacing(&rest[length..]);
    }
    let end = text.trim_end().len();
    if parser.operand_due {
        return Err(Error::syntax("Expected a variable, a constant, “not” or a bracket.").at(text, end..end));
    }
    parser.reduce(0);
    if let Some(&Waiting::Bracket(at, ..)) = parser.waiting.last() {
        return Err(Error::syntax("This bracket is never closed.").at(text, at..at + 1));
    }
    let formula = parser.builder.finish(parser.operands[0]);
    let warnings = parser.warnings.into_iter().map(String::from).chain(name_warnings(&formula)).collect();
    Ok((formula, warnings))
}

/// The name that `text` begins with. It may be a command such as `\phi`, and may end in a subscript such as `_{12}`.
fn name(text: &str) -> &str {
    let start = usize::from(text.starts_with('\\'));
    let end = text[start..].find(|c: char| !c.is_alphanumeric() && c != '_').map_or(text.len(), |end| start + end);
    let braced = text[end..].strip_prefix('{').filter(|_| text[..end].ends_with('_'));
    let subscript = braced
        .and_then(|rest| rest.find(|c: char| !c.is_alphanumeric()).filter(|&length| rest[length..].starts_with('}')));
    &text[..subscript.map_or(end, |length| end + length + 2)]
}

/// Whether `text` begins with a capital that a `v` joins to what follows, as in `GvH` or `Gv(H&J)`.
fn is_before_v(text: &str) -> bool {
    let word = name(text);
    let alternates = word
        .chars()
        .zip([true, false].into_iter().cycle())
        .all(|(c, capital)| if capital { c.is_ascii_uppercase() } else { c == 'v' });
    word.len() > 1 && alternates && (!word.ends_with('v') || text[word.len()..].starts_with(['(', '[', '~', '¬', '!']))
}

impl Parser<'_> {
    fn finish_operand(&mut self, node: usize, length: usize) -> Result<usize> {
        self.operands.push(node);
        self.operand_due = false;
        Ok(length)
    }

    fn open(&mut self, rest: &str, operator: Option<Operator>) -> bool {
        let closing = BRACKETS.iter().find(|(opening, _)| rest.starts_with(*opening)).map(|&(_, closing)| closing);
        self.waiting.extend(
            closing
                .map(|closing| Waiting::Bracket(self.text.len() - rest.len(), closing, self.operands.len(), operator)),
        );
        closing.is_some()
    }

    /// Reads one token where an operand is due, and returns its length.
    fn operand(&mut self, rest: &str, first: char) -> Result<usize> {
        if self.open(rest, None) {
            return Ok(1);
        }
        if let Some((not, length)) = signs::operator(rest, true) {
            self.waiting.push(Waiting::Operator(not));
            return Ok(length);
        }
        if let Some((value, length)) = signs::constant(rest) {
            let node = self.builder.add(Node::Constant(value));
            return self.finish_operand(node, length);
        }
        let word = if is_before_v(rest) { &rest[..1] } else { name(rest) };
        let plain = word.trim_start_matches('\\').replace(['{', '}'], "");
        if !plain.starts_with(|c: char| c.is_alphabetic() || c == '_')
            || signs::operator(rest, false).is_some()
            || word.starts_with('\\') && !is_greek(&plain)
        {
            let found = if word.is_empty() { first.escape_debug().to_string() } else { word.to_owned() };
            return Err(Error::syntax(format!(
                "Expected a variable, a constant, “not” or a bracket, but found {}.",
                quote(found)
            )));
        }
        let node = match self.definitions.operators.get(&first).filter(|_| word.len() == 1).cloned() {
            Some(operator) if operator.degree() == 0 => self.builder.apply(operator, &[]),
            Some(operator) => {
                let after = signs::skip_spacing(&rest[1..]);
                let opened = self.open(after, Some(operator)).then(|| rest.len() - after.len() + 1);
                return opened
                    .ok_or_else(|| Error::syntax(format!("Expected the arguments of {} in brackets.", quote(word))));
            }
            None => self.builder.variable(&plain),
        };
        self.warnings.extend(
            (word == "T").then_some("“T” is read as a variable. The constants are “true” and “false”, or 1 and 0."),
        );
        self.finish_operand(node, word.len())
    }

    /// Reads one token after an operand, and returns its length.
    fn operator(&mut self, rest: &str, first: char) -> Result<usize> {
        let lone_v = first == 'v' && !rest[1..].starts_with(|c: char| c.is_lowercase() || c.is_numeric() || c == '_');
        if let Some((operator, length)) = signs::operator(rest, false).or(lone_v.then_some((Operator::Or, 1))) {
            self.warnings.extend((first == '^').then_some("“^” is read as and. For exclusive or, write “xor”."));
            let groups_right = matches!(operator, Operator::Implies | Operator::ImpliedBy);
            self.reduce(signs::precedence(&operator) + u8::from(groups_right));
            self.waiting.push(Waiting::Operator(operator));
            self.operand_due = true;
            return Ok(length);
        }
        if matches!(first, '\'' | '′') {
            self.apply(Operator::Not);
            return Ok(first.len_utf8());
        }
        self.reduce(0);
        match (first, self.waiting.pop()) {
            (',', Some(call @ Waiting::Bracket(.., Some(_)))) => {
                self.waiting.push(call);
                self.operand_due = true;
            }
            (_, Some(Waiting::Bracket(_, closing, before, operator))) if first == closing => {
                match (operator, self.operands.len() - before) {
                    (Some(operator), given) if given == operator.degree() => self.apply(operator),
                    (Some(operator), given) => {
                        return Err(Error::syntax(format!(
                            "Expected {}, but found {given}.",
                            count(operator.degree(), "argument")
                        )));
                    }
                    (None, _) => {}
                }
            }
            (')' | ']' | '}', _) => return Err(Error::syntax("This bracket closes nothing of its kind.")),
            _ => {
                return Err(Error::syntax(format!(
                    "Expected an operator, but found {}.",
                    quote(&rest[..name(rest).len().max(first.len_utf8())])
                )));
            }
        }
        Ok(1)
    }

    fn apply(&mut self, operator: Operator) {
        let arguments = self.operands.split_off(self.operands.len() - operator.degree());
        self.operands.push(self.builder.apply(operator, &arguments));
    }

    /// Applies the waiting operators that bind at least as tightly as `least`.
    fn reduce(&mut self, least: u8) {
        let binds = |waiting: &mut Waiting| matches!(waiting, Waiting::Operator(operator) if signs::precedence(operator) >= least);
        while let Some(Waiting::Operator(operator)) = self.waiting.pop_if(binds) {
            self.apply(operator);
        }
    }
}

fn is_greek(name: &str) -> bool {
    let letters = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon \
        phi varphi chi psi omega";
    letters.split(' ').any(|letter| name.split('_').next().is_some_and(|stem| stem.eq_ignore_ascii_case(letter)))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// Brackets round every part, to show how a text was read.
    Bracketed,
    /// The same, but none within a chain of "and" or of "or".
    Plain,
    Latex,
}

impl Style {
    pub fn name(self, name: &str) -> String {
        match self {
            Self::Latex if name.chars().nth(1).is_some() => format!(r"\mathit{{{}}}", name.replace('_', r"\_")),
            Self::Latex => name.replace('_', r"\_"),
            _ => name.to_owned(),
        }
    }
}

/// The node alone: a name, a digit or a sign.
pub fn sign(formula: &Formula, node: usize, style: Style) -> String {
    match &formula.nodes[node] {
        Node::Variable(variable) => style.name(&formula.variables[*variable]),
        Node::Constant(value) => u8::from(*value).to_string(),
        Node::Apply(Operator::Defined(definition), _) => definition.letter.to_string(),
        Node::Apply(operator, _) => signs::sign(operator, style == Style::Latex).to_owned(),
    }
}

/// The part of `formula` under `root`, or all of it if there is no such node. A dummy argument is left out.
pub fn write(formula: &Formula, root: usize, style: Style) -> String {
    enum Task {
        /// A node, and whether it needs brackets if it is dyadic.
        Node(usize, bool),
        Text(String),
    }
    let text = |piece: &str| Task::Text(piece.into());
    let mut written = String::new();
    let mut tasks = vec![Task::Node(root.min(formula.root()), false)];
    while let Some(task) = tasks.pop() {
        let (node, bracketed) = match task {
            Task::Node(node, bracketed) => (node, bracketed),
            Task::Text(piece) => {
                written.push_str(&piece);
                continue;
            }
        };
        let sign = sign(formula, node, style);
        let parts = match (&formula.nodes[node], formula.nodes[node].arguments()) {
            (Node::Apply(Operator::Not | Operator::DummyNot, _), &[.., last]) => {
                vec![Task::Text(sign + if style == Style::Latex { " " } else { "" }), Task::Node(last, true)]
            }
            (Node::Apply(Operator::Defined(_), _), arguments @ [_, ..]) => {
                let listed = arguments.iter().flat_map(|&argument| [text(", "), Task::Node(argument, false)]).skip(1);
                [Task::Text(sign + "(")].into_iter().chain(listed).chain([text(")")]).collect()
            }
            (Node::Apply(operator, _), &[left, right]) => {
                let chained = |part: usize| {
                    let alike = matches!(&formula.nodes[part], Node::Apply(inner, _) if inner == operator);
                    style != Style::Bracketed && alike && matches!(operator, Operator::And | Operator::Or)
                };
                let [opening, closing] = if bracketed { ["(", ")"] } else { ["", ""] }.map(text);
                vec![
                    opening,
                    Task::Node(left, !chained(left)),
                    Task::Text(format!(" {sign} ")),
                    Task::Node(right, !chained(right)),
                    closing,
                ]
            }
            _ => vec![Task::Text(sign)],
        };
        tasks.extend(parts.into_iter().rev());
    }
    written
}
