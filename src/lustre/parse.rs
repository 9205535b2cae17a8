//! Parses Lustre, by precedence climbing. Recursion is bounded by the limit on nesting.

use super::{
    annotations::annotate,
    lex::{Comment, Token, is_name, tokens},
    program::{Annotation, Binary, Equation, Name, Node, Program, Role, Term},
};
use crate::{Error, Result, error::Span, limits, prose::quote, scanner::Scanner, warning::Warning};

/// Each operator's sign and precedence, and whether it groups to the right. `a fby b` is `a -> pre b`.
const OPERATORS: [(&str, Binary, u8, bool); 8] = [
    ("->", Binary::Initially, 1, true),
    ("fby", Binary::Initially, 1, true),
    ("=>", Binary::Implies, 2, true),
    ("or", Binary::Or, 3, false),
    ("xor", Binary::Xor, 3, false),
    ("and", Binary::And, 4, false),
    ("=", Binary::Equal, 5, false),
    ("<>", Binary::Unequal, 5, false),
];
/// Of `not` and `pre`.
const TIGHTEST: u8 = 6;

const MOST_WARNINGS: usize = 3;

pub struct Parser<'t> {
    text: &'t str,
    tokens: Vec<Token<'t>>,
    next: usize,
    depth: usize,
    /// Of the expression being read.
    terms: Vec<(Term, Span)>,
    pub warnings: Vec<Warning>,
}

/// What of an expression stands outside all brackets, and so could be grouped otherwise by another compiler.
struct Outline<'t> {
    /// Its loosest operator, if that is not “fby”.
    operator: Option<&'t str>,
    is_binary: bool,
    /// Where its first operand ends, and where its last begins.
    first_end: usize,
    last_start: usize,
}

pub fn parse(text: &str) -> Result<Program> {
    let (tokens, comments) = tokens(text, 0)?;
    let naming = |comment: &Comment| {
        let (input, symbol) = text[comment.span.clone()].trim_start().strip_prefix("symbol ")?.split_once(':')?;
        let mut scanner = Scanner::new(symbol);
        let token = scanner.token(false).ok()??;
        (scanner.rest().is_empty() && !token.text.is_empty()).then(|| (input.trim().to_owned(), token.text.into()))
    };
    let symbols = comments.iter().filter(|comment| comment.is_line).filter_map(naming).collect();
    let mut program = Program { text: text.to_owned(), symbols, ..Program::default() };
    let mut parser = Parser::new(text, tokens);
    let mut extents = Vec::new();
    while !parser.peek().is_empty() {
        // A node that imports it is told that its contract is not checked.
        if parser.take("contract") {
            parser.skip_past("tel")?;
            parser.take(";");
            continue;
        }
        let start = parser.span().start;
        let ((name, span), node) = parser.node()?;
        extents.push(start..parser.last_end());
        if program.nodes.insert(name.clone(), node).is_some() {
            return Err(program.fault(&span, format!("The node {} is defined twice.", quote(name))));
        }
    }
    program.warnings = parser.warnings;
    annotate(&mut program, &comments, &extents);
    match program.nodes.values().find(|node| node.outputs == 0 && node.annotations.is_empty()) {
        Some(node) => Err(program.fault(&node.name, "A node needs an output.".into())),
        None => Ok(program),
    }
}

impl<'t> Parser<'t> {
    fn new(text: &'t str, tokens: Vec<Token<'t>>) -> Self {
        Self { text, tokens, next: 0, depth: 0, terms: Vec::new(), warnings: Vec::new() }
    }

    /// For just a part of `text`, such as the inside of a comment.
    pub fn within(text: &'t str, span: &Span) -> Result<Self> {
        Ok(Self::new(text, tokens(&text[..span.end], span.start)?.0))
    }

    pub fn peek_second(&self) -> &'t str {
        self.tokens.get(self.next + 1).map_or("", |token| token.text)
    }

    /// Where the token before the next ends.
    fn last_end(&self) -> usize {
        self.tokens[self.next - 1].span.end
    }

    /// Goes on to just after `end`, and gives the place of what came before it.
    fn skip_past(&mut self, end: &str) -> Result<Span> {
        let start = self.span().start;
        while self.peek() != end && !self.peek().is_empty() && self.peek() != "tel" {
            self.next += 1;
        }
        let skipped = start..self.span().start;
        self.expect(end).map(|()| skipped)
    }

    pub fn peek(&self) -> &'t str {
        self.tokens[self.next].text
    }

    pub fn span(&self) -> Span {
        self.tokens[self.next].span.clone()
    }

    pub fn take(&mut self, token: &str) -> bool {
        let found = self.peek() == token;
        self.next += usize::from(found);
        found
    }

    pub fn expected(&self, what: &str) -> Error {
        let found = if self.peek().is_empty() { "the end".into() } else { quote(self.peek()) };
        Error::syntax(format!("Expected {what}, but found {found}.")).at(self.text, self.span())
    }

    pub fn expect(&mut self, token: &str) -> Result<()> {
        if self.take(token) { Ok(()) } else { Err(self.expected(&quote(token))) }
    }

    pub fn name(&mut self, what: &str) -> Result<Name> {
        let name =
            is_name(self.peek()).then(|| (self.peek().to_owned(), self.span())).ok_or_else(|| self.expected(what))?;
        self.next += 1;
        Ok(name)
    }

    fn names(&mut self, what: &str) -> Result<Vec<Name>> {
        let mut names = vec![self.name(what)?];
        while self.take(",") {
            names.push(self.name("a name")?);
        }
        Ok(names)
    }

    fn node(&mut self) -> Result<(Name, Node)> {
        if !self.take("function") {
            self.expect("node")?;
        }
        let name = self.name("the node's name")?;
        let mut node = Node { name: name.1.clone(), ..Node::default() };
        node.inputs = self.parameters(&mut node)?;
        self.expect("returns")?;
        node.outputs = self.parameters(&mut node)?;
        self.take(";");
        if self.take("con") {
            node.annotations.push(Annotation::Contract(self.skip_past("noc")?));
        }
        while self.take("var") {
            self.declarations(&mut node)?;
        }
        self.expect("let")?;
        while !self.take("tel") {
            // “check” may also be a variable.
            if !["=", ","].contains(&self.peek_second()) && self.take("check") {
                node.annotations.push(Annotation::Property(self.skip_past(";")?));
            } else {
                node.equations.push(self.equation()?);
            }
        }
        let _ = self.take(";") || self.take(".");
        Ok((name, node))
    }

    /// Reads declarations in brackets, and counts them.
    fn parameters(&mut self, node: &mut Node) -> Result<usize> {
        let before = node.variables.len();
        self.expect("(")?;
        self.declarations(node)?;
        self.expect(")")?;
        Ok(node.variables.len() - before)
    }

    fn declarations(&mut self, node: &mut Node) -> Result<()> {
        while is_name(self.peek()) {
            for (name, span) in self.names("a name")? {
                if node.variables.insert(name.clone(), span.clone()).is_some() {
                    return Err(Error::invalid(format!("{} is declared twice.", quote(name))).at(self.text, span));
                }
            }
            self.expect(":")?;
            if is_name(self.peek()) {
                let message = format!(
                    "{} is a type that Boolean Lustre does not have: every flow is a “bool”.",
                    quote(self.peek())
                );
                return Err(Error::invalid(message).at(self.text, self.span()));
            }
            self.expect("bool")?;
            if !self.take(";") && self.peek() != ")" {
                return Err(self.expected("“;”"));
            }
        }
        Ok(())
    }

    fn equation(&mut self) -> Result<Equation> {
        let mut defines = Vec::new();
        if !self.take("assert") {
            let bracketed = self.take("(");
            defines = self.names("an equation, “assert” or “tel”")?;
            if bracketed {
                self.expect(")")?;
            }
            self.expect("=")?;
        }
        let role = if defines.is_empty() { Role::Assertion } else { Role::Definition };
        let equation = Equation { defines, ..self.whole_expression(role)? };
        self.expect(";").map(|()| equation)
    }

    /// An expression, as an equation that defines nothing.
    pub fn whole_expression(&mut self, role: Role) -> Result<Equation> {
        let start = self.span().start;
        self.expression(0)?;
        Ok(Equation { role, defines: Vec::new(), terms: std::mem::take(&mut self.terms), span: start..self.last_end() })
    }

    /// Reads an expression whose operators bind at least as tightly as `least`.
    fn expression(&mut self, least: u8) -> Result<Outline<'t>> {
        limits::NESTING.check(self.depth).map_err(|error| error.at(self.text, self.span()))?;
        self.depth += 1;
        let mut left = self.operand()?;
        while let Some(&(sign, binary, precedence, rightwards)) =
            OPERATORS.iter().find(|operator| operator.0 == self.peek() && operator.2 >= least)
        {
            let span = self.span();
            self.next += 1;
            let right = self.expression(precedence + u8::from(!rightwards))?;
            if sign == "fby" {
                self.warn_of_fby(&span, &left, &right);
                self.terms.push((Term::Pre, span.clone()));
            }
            self.terms.push((Term::Binary(binary), span));
            let operator = (sign != "fby").then_some(sign);
            left = Outline { operator, is_binary: true, first_end: left.first_end, last_start: right.last_start };
        }
        self.depth -= 1;
        Ok(left)
    }

    /// Here “fby” binds as loosely as “->”, and in Lustre V6 it binds tightest of all.
    fn warn_of_fby(&mut self, span: &Span, left: &Outline, right: &Outline) {
        let other = left.operator.or(right.operator.filter(|_| right.is_binary));
        if let Some(other) = other.filter(|_| self.warnings.len() < MOST_WARNINGS) {
            let message = format!(
                "Here {} is applied before “fby”, but Lustre V6 applies “fby” first. Add brackets to say which you \
                 mean.",
                quote(other)
            );
            let (before, rest) = self.text.split_at(left.last_start);
            let (inside, after) = rest.split_at(right.first_end - left.last_start);
            let warning = Warning::new(Error::syntax(message).at(self.text, span.clone()).to_string());
            self.warnings.push(warning.with_fix("Bracket it as V6 does", format!("{before}({inside}){after}")));
        }
    }

    fn operand(&mut self) -> Result<Outline<'t>> {
        let token = self.peek();
        let span = self.span();
        let mut outline = Outline { operator: None, is_binary: false, first_end: 0, last_start: span.start };
        if token == "(" {
            self.tuple()?;
            return Ok(Outline { first_end: self.last_end(), ..outline });
        }
        if !is_name(token) && !["true", "false", "not", "pre", "#", "nor", "if"].contains(&token) {
            return Err(self.expected("an expression"));
        }
        self.next += 1;
        let term = match token {
            "true" | "false" => Term::Constant(token == "true"),
            "not" | "pre" => {
                outline.last_start = self.expression(TIGHTEST)?.last_start;
                outline.operator = Some(token);
                if token == "not" { Term::Not } else { Term::Pre }
            }
            "#" => self.tuple().map(|()| Term::AtMostOne)?,
            "nor" => self.tuple().map(|()| Term::NoneOf)?,
            "if" => {
                for keyword in ["then", "else"] {
                    self.expression(0)?;
                    self.expect(keyword)?;
                }
                self.expression(0).map(|_| Term::If)?
            }
            _ if self.peek() == "(" => self.tuple().map(|()| Term::Call(token.to_owned()))?,
            _ => Term::Variable(token.to_owned()),
        };
        self.terms.push((term, span));
        Ok(Outline { first_end: self.last_end(), ..outline })
    }

    fn tuple(&mut self) -> Result<()> {
        let span = self.span();
        let mut operands = 0;
        self.expect("(")?;
        while !self.take(")") {
            if operands > 0 && !self.take(",") {
                return Err(self.expected("“,” or “)”"));
            }
            self.expression(0)?;
            operands += 1;
        }
        self.terms.extend((operands != 1).then_some((Term::Tuple(operands), span)));
        Ok(())
    }
}
