//! Parses infix notation by Dijkstra's shunting-yard algorithm.

use super::{names, signs};
use crate::{
    Error, Result,
    error::Span,
    formula::{
        notation::definitions::Definitions,
        operator::Operator,
        tree::{Builder, Formula, Node},
    },
    limits,
    prose::{count, quote},
};

const BRACKETS: [(&str, &str); 4] = [("(", ")"), ("[", "]"), ("{", "}"), ("（", "）")];
const OPERAND: &str = "a variable, a constant, “not” or a bracket";

/// What letters that stand side by side are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Letters {
    /// `AB` is one variable.
    Names,
    /// `AB` is A and B.
    Products,
}

pub struct Parsed {
    pub formula: Formula,
    /// The place of each name and of each binary operator, for warnings.
    pub names: Vec<Span>,
    pub operators: Vec<Span>,
}

enum Waiting {
    Operator(Operator),
    Bracket {
        place: Span,
        closing: &'static str,
        /// How many operands came before it.
        before: usize,
        /// The defined operator that it gives arguments to.
        call: Option<Operator>,
    },
    /// The “if” of “if p then q”.
    If(Span),
}

struct Parser<'t> {
    text: &'t str,
    definitions: &'t Definitions,
    letters: Letters,
    /// Where the last “then” is. An “if” after it is a variable.
    last_then: Option<usize>,
    /// The text writes “or” as “+”, so a “v” is a variable.
    has_plus: bool,
    builder: Builder,
    operands: Vec<usize>,
    waiting: Vec<Waiting>,
    operand_due: bool,
    open_ifs: usize,
    names: Vec<Span>,
    operators: Vec<Span>,
}

/// Reads `text`, which is `source` with its markup blanked out, from the end of the definitions on.
pub fn parse(source: &str, text: &str, definitions: &Definitions, letters: Letters) -> Result<Parsed> {
    let mut parser = Parser {
        text,
        definitions,
        letters,
        last_then: text.to_ascii_lowercase().rfind("then"),
        has_plus: text.contains('+'),
        builder: Builder::default(),
        operands: Vec::new(),
        waiting: Vec::new(),
        operand_due: true,
        open_ifs: 0,
        names: Vec::new(),
        operators: Vec::new(),
    };
    let mut rest = text[definitions.end..].trim_start();
    if letters == Letters::Products {
        rest = parser.heading(rest).unwrap_or(rest);
    }
    while !rest.is_empty() {
        let length = parser.token(rest).map_err(|error| error.at(source, parser.place(rest, token(rest).len())))?;
        rest = rest[length..].trim_start();
    }
    if parser.operand_due {
        let end = source.trim_end().len();
        return Err(Error::syntax(format!("Expected {OPERAND}.")).at(source, end..end));
    }
    parser.reduce(0);
    match parser.waiting.pop() {
        Some(Waiting::Bracket { place, .. }) => Err(Error::syntax("This bracket is never closed.").at(source, place)),
        Some(Waiting::If(place)) => Err(Error::syntax("This “if” has no “then”.").at(source, place)),
        _ => {
            let Parser { builder, operands, names, operators, .. } = parser;
            Ok(Parsed { formula: builder.finish(operands[0]), names, operators })
        }
    }
}

/// The name that `rest` begins with, or else its first character.
fn token(rest: &str) -> &str {
    &rest[..names::name(rest).len().max(rest.chars().next().map_or(0, char::len_utf8))]
}

fn unexpected(wanted: &str, rest: &str) -> Error {
    let found = token(rest);
    let shown = if found.starts_with(char::is_control) { found.escape_debug().to_string() } else { found.into() };
    let error = Error::syntax(format!("Expected {wanted}, but found {}.", quote(shown)));
    match found {
        "∀" | "∃" | r"\forall" | r"\exists" => {
            error.adding("A quantifier is predicate logic, which has no truth table.")
        }
        "□" | "◇" | "◊" | r"\Box" | r"\Diamond" => error.adding("That is modal logic, which has no truth table."),
        "⊢" | "⊨" | "∴" | r"\vdash" | r"\models" | r"\therefore" => {
            error.adding("To test an argument, join its premises with “and”, and write “->” before its conclusion.")
        }
        _ => error,
    }
}

fn is_opening(rest: &str) -> bool {
    BRACKETS.iter().any(|(opening, _)| rest.starts_with(opening))
}

/// Whether `rest` begins with a letter that a `v` joins to what follows, as in `GvH` or `pv(q&r)`.
fn is_before_v(rest: &str, has_plus: bool) -> bool {
    let word = names::name(rest);
    let after = &rest[word.len()..];
    let opens =
        is_opening(after) || after.starts_with(['~', '¬']) || after.starts_with('!') && !after.starts_with("!=");
    let mut turns = word.chars().zip([true, false].into_iter().cycle());
    let alternates = turns.all(|(c, capital)| if capital { c.is_ascii_uppercase() } else { c == 'v' });
    let is_pair = word.chars().count() == 2 && word.chars().last().and_then(signs::look_alike).is_some();
    alternates && word.len() > 1 && (!word.ends_with('v') || opens) || is_pair && opens && !has_plus
}

impl<'t> Parser<'t> {
    fn place(&self, rest: &str, length: usize) -> Span {
        let at = self.text.len() - rest.len();
        at..at + length
    }

    /// Takes a heading such as `F(A, B, C) =`, which names the function and lists its variables.
    fn heading(&mut self, rest: &'t str) -> Option<&'t str> {
        let (listed, body) = heading(rest)?;
        for name in listed {
            self.builder.declare(&name);
        }
        Some(body)
    }

    /// Reads one token, and returns its length.
    fn token(&mut self, rest: &str) -> Result<usize> {
        let length = if self.operand_due { self.operand(rest)? } else { self.operator(rest)? };
        limits::EXPRESSION_NESTING.check(self.waiting.len())?;
        self.builder.check().map(|()| length)
    }

    fn operand(&mut self, rest: &str) -> Result<usize> {
        if let Some(length) = self.open(rest, None) {
            return Ok(length);
        }
        if let Some(length) = signs::negation(rest) {
            self.waiting.push(Waiting::Operator(Operator::Not));
            return Ok(length);
        }
        if let Some((value, length)) = signs::constant(rest) {
            let node = self.builder.add(Node::Constant(value));
            self.push_operand(node);
            return Ok(length);
        }
        let mut word = names::name(rest);
        if self.letters == Letters::Names && is_before_v(rest, self.has_plus) {
            word = &word[..word.chars().next().map_or(0, char::len_utf8)];
        }
        let place = self.place(rest, word.len());
        let after = rest[word.len()..].trim_start();
        let is_prefix = || signs::binary(after).is_none() || signs::negation(after).is_some();
        if word.eq_ignore_ascii_case("if") && self.last_then > Some(place.start) && is_prefix() {
            self.waiting.push(Waiting::If(place));
            self.open_ifs += 1;
            return Ok(word.len());
        }
        if names::variable(word).is_none() || signs::is_reserved(word) {
            return Err(unexpected(OPERAND, rest));
        }
        match word.parse().ok().and_then(|letter| self.definitions.operators.get(&letter)).cloned() {
            Some(operator) if operator.degree() == 0 => {
                let node = self.builder.apply(operator, &[]);
                self.push_operand(node);
            }
            Some(operator) => {
                let missing = || Error::syntax(format!("Expected the arguments of {} in brackets.", quote(word)));
                return Ok(rest.len() - after.len() + self.open(after, Some(operator)).ok_or_else(missing)?);
            }
            None if self.letters == Letters::Products => self.product(word)?,
            None => self.variable(word)?,
        }
        self.names.push(place);
        Ok(word.len())
    }

    fn variable(&mut self, word: &str) -> Result<()> {
        let name = names::variable(word).ok_or_else(|| unexpected(OPERAND, word))?;
        let node = self.builder.variable(&name);
        self.push_operand(node);
        self.builder.check()
    }

    fn product(&mut self, word: &str) -> Result<()> {
        let factors = names::factors(word);
        if !names::is_product(&factors) {
            return Err(Error::invalid(format!(
                "{} looks like one name, but elsewhere letters side by side are a product. Write each “and” as “*”.",
                quote(word)
            )));
        }
        for (index, factor) in factors.into_iter().enumerate() {
            if index > 0 {
                self.push_operator(Operator::And);
            }
            let mut chars = factor.chars();
            match chars.next().and_then(names::under_bar) {
                Some(letter) => {
                    self.variable(&format!("{letter}{}", chars.as_str()))?;
                    self.apply(Operator::Not);
                }
                None => self.variable(factor)?,
            }
        }
        Ok(())
    }

    fn operator(&mut self, rest: &str) -> Result<usize> {
        if let Some(length) = signs::prime(rest) {
            self.apply(Operator::Not);
            return Ok(length);
        }
        if let Some(length) = self.then(rest) {
            return Ok(length);
        }
        if let Some((operator, length)) = signs::binary(rest).or_else(|| self.letter_as_operator(rest)) {
            self.operators.push(self.place(rest, length));
            self.push_operator(operator);
            return Ok(length);
        }
        let is_negation = signs::negation(rest).is_some() && !rest.starts_with(['-', '−', '–']);
        let is_factor = is_opening(rest) || is_negation || names::variable(names::name(rest)).is_some();
        if self.letters == Letters::Products && is_factor {
            self.push_operator(Operator::And);
            return Ok(0);
        }
        self.close(rest)
    }

    /// A `v` or a `Λ` that does not begin a longer name. Among products, it must stand apart.
    fn letter_as_operator(&self, rest: &str) -> Option<(Operator, usize)> {
        let first = rest.chars().next()?;
        let operator = signs::look_alike(first)?;
        let after = &rest[first.len_utf8()..];
        let stands_alone = match self.letters {
            Letters::Names if first != 'v' && self.has_plus => false,
            Letters::Names if first.is_ascii() => {
                !after.starts_with(|c: char| c.is_lowercase() || c.is_numeric() || c == '_')
            }
            Letters::Names => true,
            Letters::Products => {
                let before = &self.text[..self.text.len() - rest.len()];
                let next = after.trim_start();
                let is_spaced = before.ends_with(' ') && after.starts_with(' ');
                first == 'v' && is_spaced && !next.is_empty() && signs::binary(next).is_none() && !self.has_plus
            }
        };
        stands_alone.then_some((operator, first.len_utf8()))
    }

    /// Takes the “then” of an open “if”, with any comma before it.
    fn then(&mut self, rest: &str) -> Option<usize> {
        let after = rest.strip_prefix(',').unwrap_or(rest).trim_start();
        if self.open_ifs == 0 || !names::name(after).eq_ignore_ascii_case("then") {
            return None;
        }
        let innermost = self.waiting.iter().rfind(|waiting| !matches!(waiting, Waiting::Operator(_)));
        if !matches!(innermost, Some(Waiting::If(_))) {
            return None;
        }
        self.reduce(0);
        self.waiting.pop();
        self.open_ifs -= 1;
        self.waiting.push(Waiting::Operator(Operator::Implies));
        self.operand_due = true;
        Some(rest.len() - after.len() + "then".len())
    }

    fn open(&mut self, rest: &str, call: Option<Operator>) -> Option<usize> {
        let &(opening, closing) = BRACKETS.iter().find(|(opening, _)| rest.starts_with(opening))?;
        let place = self.place(rest, opening.len());
        self.waiting.push(Waiting::Bracket { place, closing, before: self.operands.len(), call });
        Some(opening.len())
    }

    /// Takes a closing bracket, or the comma between two arguments.
    fn close(&mut self, rest: &str) -> Result<usize> {
        self.reduce(0);
        match self.waiting.pop() {
            Some(bracket @ Waiting::Bracket { call: Some(_), .. }) if rest.starts_with(',') => {
                self.waiting.push(bracket);
                self.operand_due = true;
                Ok(1)
            }
            Some(Waiting::Bracket { closing, before, call, .. }) if rest.starts_with(closing) => {
                if let Some(operator) = call {
                    let given = self.operands.len() - before;
                    if given != operator.degree() {
                        let wanted = count(operator.degree(), "argument");
                        return Err(Error::syntax(format!("Expected {wanted}, but found {given}.")));
                    }
                    self.apply(operator);
                }
                Ok(closing.len())
            }
            Some(Waiting::If(_)) => Err(unexpected("an operator or “then”", rest)),
            _ if BRACKETS.iter().any(|(_, closing)| rest.starts_with(closing)) => {
                Err(Error::syntax("This bracket closes nothing of its kind."))
            }
            _ => Err(unexpected("an operator", rest)),
        }
    }

    fn push_operand(&mut self, node: usize) {
        self.operands.push(node);
        self.operand_due = false;
    }

    fn push_operator(&mut self, operator: Operator) {
        let groups_right = matches!(operator, Operator::Implies | Operator::ImpliedBy);
        self.reduce(signs::precedence(&operator) + u8::from(groups_right));
        self.waiting.push(Waiting::Operator(operator));
        self.operand_due = true;
    }

    fn apply(&mut self, operator: Operator) {
        let arguments = self.operands.split_off(self.operands.len() - operator.degree());
        self.operands.push(self.builder.apply(operator, &arguments));
    }

    /// Applies the waiting operators that bind at least as tightly as `least`.
    fn reduce(&mut self, least: u8) {
        let binds = |waiting: &mut Waiting| match waiting {
            Waiting::Operator(operator) => signs::precedence(operator) >= least,
            _ => false,
        };
        while let Some(Waiting::Operator(operator)) = self.waiting.pop_if(binds) {
            self.apply(operator);
        }
    }
}

/// The variables that a heading such as `F(A, B, C) =` lists, and the text after it.
pub fn heading(text: &str) -> Option<(Vec<String>, &str)> {
    let function = names::name(text);
    let (listed, after) = text[function.len()..].trim_start().strip_prefix('(')?.split_once(')')?;
    let body = after.trim_start().strip_prefix('=').filter(|body| !body.starts_with(['=', '>', '⇒']))?;
    let variable = |word: &str| names::variable(word).filter(|_| names::name(word) == word);
    let variables: Vec<String> = listed.split(',').map(str::trim).map(variable).collect::<Option<_>>()?;
    (!function.is_empty() && variables.len() > 1).then_some((variables, body.trim_start()))
}
