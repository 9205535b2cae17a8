//! Parses Lustre, by precedence climbing. Recursion is bounded by the limit on nesting.

use super::{
    lex::{Token, is_name, tokens},
    program::{Binary, Equation, Name, Node, Program, Term},
};
use crate::{Error, Result, error::Span, limits, prose::quote, scanner::Scanner};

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

struct Parser<'t> {
    text: &'t str,
    tokens: Vec<Token<'t>>,
    next: usize,
    depth: usize,
    /// Of the expression being read.
    terms: Vec<(Term, Span)>,
}

pub fn parse(text: &str) -> Result<Program> {
    let (tokens, comments) = tokens(text)?;
    let naming = |comment: &&str| {
        let (input, symbol) = comment.trim_start().strip_prefix("symbol ")?.split_once(':')?;
        let mut scanner = Scanner::new(symbol);
        let token = scanner.token(false).ok()??;
        (scanner.rest().is_empty() && !token.text.is_empty()).then(|| (input.trim().to_owned(), token.text.into()))
    };
    let mut program =
        Program { text: text.to_owned(), symbols: comments.iter().filter_map(naming).collect(), ..Program::default() };
    let mut parser = Parser { text, tokens, next: 0, depth: 0, terms: Vec::new() };
    while !parser.peek().is_empty() {
        let ((name, span), node) = parser.node()?;
        if program.nodes.insert(name.clone(), node).is_some() {
            return Err(program.fault(&span, format!("The node {} is defined twice.", quote(name))));
        }
    }
    Ok(program)
}

impl<'t> Parser<'t> {
    fn peek(&self) -> &'t str {
        self.tokens[self.next].text
    }

    fn span(&self) -> Span {
        self.tokens[self.next].span.clone()
    }

    fn take(&mut self, token: &str) -> bool {
        let found = self.peek() == token;
        self.next += usize::from(found);
        found
    }

    fn expected(&self, what: &str) -> Error {
        let found = if self.peek().is_empty() { "the end".into() } else { quote(self.peek()) };
        Error::syntax(format!("Expected {what}, but found {found}.")).at(self.text, self.span())
    }

    fn expect(&mut self, token: &str) -> Result<()> {
        if self.take(token) { Ok(()) } else { Err(self.expected(&quote(token))) }
    }

    fn name(&mut self, what: &str) -> Result<Name> {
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
        if node.outputs == 0 {
            return Err(Error::invalid("A node needs an output.").at(self.text, name.1));
        }
        self.take(";");
        while self.take("var") {
            self.declarations(&mut node)?;
        }
        self.expect("let")?;
        while !self.take("tel") {
            node.equations.push(self.equation()?);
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
        let start = self.span().start;
        self.expression(0)?;
        let span = start..self.tokens[self.next - 1].span.end;
        self.expect(";")?;
        Ok(Equation { defines, terms: std::mem::take(&mut self.terms), span })
    }

    /// Reads an expression whose operators bind at least as tightly as `least`.
    fn expression(&mut self, least: u8) -> Result<()> {
        limits::NESTING.check(self.depth).map_err(|error| error.at(self.text, self.span()))?;
        self.depth += 1;
        self.operand()?;
        while let Some(&(sign, binary, precedence, rightwards)) =
            OPERATORS.iter().find(|operator| operator.0 == self.peek() && operator.2 >= least)
        {
            let span = self.span();
            self.next += 1;
            self.expression(precedence + u8::from(!rightwards))?;
            self.terms.extend((sign == "fby").then(|| (Term::Pre, span.clone())));
            self.terms.push((Term::Binary(binary), span));
        }
        self.depth -= 1;
        Ok(())
    }

    fn operand(&mut self) -> Result<()> {
        let token = self.peek();
        let span = self.span();
        if token == "(" {
            return self.tuple();
        }
        if !is_name(token) && !["true", "false", "not", "pre", "#", "nor", "if"].contains(&token) {
            return Err(self.expected("an expression"));
        }
        self.next += 1;
        let term = match token {
            "true" | "false" => Term::Constant(token == "true"),
            "not" => self.expression(TIGHTEST).map(|()| Term::Not)?,
            "pre" => self.expression(TIGHTEST).map(|()| Term::Pre)?,
            "#" => self.tuple().map(|()| Term::AtMostOne)?,
            "nor" => self.tuple().map(|()| Term::NoneOf)?,
            "if" => {
                for keyword in ["then", "else"] {
                    self.expression(0)?;
                    self.expect(keyword)?;
                }
                self.expression(0).map(|()| Term::If)?
            }
            _ if self.peek() == "(" => self.tuple().map(|()| Term::Call(token.to_owned()))?,
            _ => Term::Variable(token.to_owned()),
        };
        self.terms.push((term, span));
        Ok(())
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
