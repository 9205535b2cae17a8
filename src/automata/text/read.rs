//! Reads the text form, and the pieces of it that the other editors take.

use indexmap::{IndexMap, IndexSet};

use super::{
    EMPTY, range,
    scanner::{ARROWS, Scanner, Token},
};
use crate::{
    Error, Result,
    automata::{Automaton, Edge, Label, State, StateId, Symbol, alphabet::symbol},
    diagram::Point,
    limits::{self, Limit},
    prose::quote,
};

/// A state as a text names it. `q#2` is the second state called `q`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Reference {
    pub name: String,
    pub number: usize,
}

struct Reader<'t> {
    scanner: Scanner<'t>,
    states: IndexMap<Reference, State>,
    edges: IndexSet<Edge>,
    declared: IndexSet<Symbol>,
    /// On states and on transitions.
    limits: [Limit; 2],
}

/// Reads a machine with at most `limits` states and transitions.
pub fn read(text: &str, limits: [Limit; 2]) -> Result<Automaton> {
    limits::INPUT_BYTES.check(text.len())?;
    let (states, edges, declared) = Default::default();
    let mut reader = Reader { scanner: Scanner::new(text), states, edges, declared, limits };
    let mut comments = Vec::new();
    while !reader.scanner.rest().is_empty() {
        if !reader.scanner.at_line_end() {
            reader.line()?;
        }
        comments.extend(reader.scanner.end_line("the end of the line")?.map(String::from));
    }
    let Reader { states, edges, declared, .. } = reader;
    let (declared, edges) = (declared.into_iter().collect(), edges.into_iter().collect());
    let automaton = Automaton { declared, states: states.into_values().collect(), edges, comments };
    limits::SYMBOLS.check(automaton.alphabet().len())?;
    Ok(automaton)
}

impl Reader<'_> {
    fn line(&mut self) -> Result<()> {
        let start = self.scanner.at;
        let first = reference(&mut self.scanner)?;
        let span = start..self.scanner.at;
        if self.scanner.take_any(&ARROWS) {
            self.scanner.at = start;
            return self.transition();
        }
        self.scanner.take(":");
        match first.name.to_lowercase().as_str() {
            "automaton" => Ok(()),
            "alphabet" => symbols(&mut self.scanner).map(|symbols| self.declared.extend(symbols)),
            "states" | "state" => self.each_state(|_| {}),
            "start" | "initial" => self.each_state(|state| state.start = true),
            "accept" | "accepting" | "final" => self.each_state(|state| state.accepting = true),
            "caption" => {
                let state = self.state_and_colon()?;
                let caption = self.scanner.token(false)?.ok_or_else(|| self.scanner.expected("a caption in quotes"))?;
                self.states[state].caption = caption.text;
                Ok(())
            }
            "position" => {
                let state = self.state_and_colon()?;
                let (x, _, y) = (self.coordinate()?, self.scanner.take(","), self.coordinate()?);
                self.states[state].position = Some(Point::new(x, y).clamped());
                Ok(())
            }
            _ => {
                let expected = "Expected a transition such as “p -> q: a”, or a line that begins “start:”, “accept:”, “states:” or “alphabet:”.";
                Err(self.scanner.place(Error::syntax(expected), span))
            }
        }
    }

    fn state(&mut self) -> Result<StateId> {
        let start = self.scanner.at;
        let reference = reference(&mut self.scanner)?;
        let state = State::named(&reference.name);
        let entry = self.states.entry(reference);
        let index = entry.index();
        entry.or_insert(state);
        self.limits[0].check(self.states.len()).map_err(|error| self.scanner.place(error, start..self.scanner.at))?;
        Ok(index)
    }

    fn state_and_colon(&mut self) -> Result<StateId> {
        let state = self.state()?;
        if self.scanner.take(":") { Ok(state) } else { Err(self.scanner.expected("a colon")) }
    }

    fn each_state(&mut self, mark: fn(&mut State)) -> Result<()> {
        while !self.scanner.at_line_end() {
            let state = self.state()?;
            mark(&mut self.states[state]);
            self.scanner.take(",");
        }
        Ok(())
    }

    fn coordinate(&mut self) -> Result<f64> {
        let start = self.scanner.at;
        let number = self.scanner.token(false)?.and_then(|token| token.text.parse::<f64>().ok());
        number.filter(|number| number.is_finite()).ok_or_else(|| {
            self.scanner.at = start;
            self.scanner.expected("a number")
        })
    }

    fn transition(&mut self) -> Result<()> {
        let start = self.scanner.at;
        let (from, _, to) = (self.state()?, self.scanner.take_any(&ARROWS), self.state()?);
        if !self.scanner.take(":") {
            return Err(self.scanner.expected("a colon, and then what the edge reads"));
        }
        self.edges.extend(labels(&mut self.scanner)?.into_iter().map(|label| Edge { from, to, label }));
        self.limits[1].check(self.edges.len()).map_err(|error| self.scanner.place(error, start..self.scanner.at))
    }
}

fn reference(scanner: &mut Scanner) -> Result<Reference> {
    let name = scanner.token(true)?.ok_or_else(|| scanner.expected("a state's name"))?.text;
    if !scanner.take("#") {
        return Ok(Reference { name, number: 1 });
    }
    let digits = scanner.rest().split(|c: char| !c.is_ascii_digit()).next().unwrap_or_default();
    let number = digits.parse().map_err(|_| scanner.expected("a number after “#”. A comment begins with “//”"))?;
    scanner.at += digits.len();
    Ok(Reference { name, number })
}

/// The symbols that a token stands for: one, a range of them, or none for the empty word.
fn expand(scanner: &Scanner, token: &Token) -> Result<Vec<Symbol>> {
    let fault = |error| scanner.place(error, token.span.clone());
    match range(&token.text).filter(|_| !token.quoted) {
        Some((first, last)) if first > last => {
            Err(fault(Error::syntax(format!("The range {} runs backwards.", quote(&token.text)))))
        }
        Some((first, last)) => {
            limits::SYMBOLS.check((first..=last).count()).map_err(fault)?;
            Ok((first..=last).map(symbol).collect())
        }
        None if token.text.is_empty() || !token.quoted && EMPTY.contains(&token.text.as_str()) => Ok(Vec::new()),
        None => Ok(vec![token.text.as_str().into()]),
    }
}

const A_SYMBOL: &str = "a symbol, or “ε” for an empty move. Punctuation goes in quotes";

fn symbols(scanner: &mut Scanner) -> Result<Vec<Symbol>> {
    let mut symbols = IndexSet::new();
    while !scanner.at_line_end() {
        let token = scanner.token(false)?.ok_or_else(|| scanner.expected("a symbol. Punctuation goes in quotes"))?;
        symbols.extend(expand(scanner, &token)?);
        limits::SYMBOLS.check(symbols.len()).map_err(|error| scanner.place(error, token.span))?;
        scanner.take(",");
    }
    Ok(symbols.into_iter().collect())
}

/// Alternatives with commas between them. Each is a range, or symbols with spaces between them.
fn labels(scanner: &mut Scanner) -> Result<Vec<Label>> {
    let mut labels = IndexSet::new();
    loop {
        let mut tokens = vec![scanner.token(false)?.ok_or_else(|| scanner.expected(A_SYMBOL))?];
        while let Some(token) = scanner.token(false)? {
            tokens.push(token);
        }
        let mut word = Vec::new();
        for token in &tokens {
            word.extend(expand(scanner, token)?);
            if tokens.len() > 1 && !token.quoted && range(&token.text).is_some() {
                return Err(scanner.place(
                    Error::syntax("A range stands alone. Put a comma between it and the rest."),
                    token.span.clone(),
                ));
            }
        }
        if tokens.len() == 1 && word.len() > 1 {
            labels.extend(word.into_iter().map(|symbol| Label::reading(vec![symbol])));
        } else {
            labels.insert(Label::reading(word));
        }
        limits::SYMBOLS.check(labels.len()).map_err(|error| scanner.place(error, tokens[0].span.clone()))?;
        if !scanner.take(",") {
            return Ok(labels.into_iter().collect());
        }
    }
}

fn whole<T>(text: &str, part: impl FnOnce(&mut Scanner) -> Result<T>) -> Result<T> {
    let mut scanner = Scanner::new(text);
    let part = part(&mut scanner)?;
    if scanner.rest().is_empty() {
        Ok(part)
    } else {
        Err(scanner.expected("a comma or the end. Punctuation goes in quotes"))
    }
}

/// Reads what an edge's field holds. An empty field is an empty move.
pub fn read_labels(text: &str) -> Result<Vec<Label>> {
    if text.is_empty() { Ok(vec![Label::default()]) } else { whole(text, labels) }
}

pub fn read_symbols(text: &str) -> Result<Vec<Symbol>> {
    whole(text, symbols)
}

pub fn read_references(text: &str) -> Result<Vec<Reference>> {
    whole(text, |scanner| {
        let mut references = Vec::new();
        while !scanner.at_line_end() {
            references.push(reference(scanner)?);
            scanner.take(",");
        }
        Ok(references)
    })
}
