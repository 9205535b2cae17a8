//! Reads the text form, line by line.

use indexmap::{IndexMap, IndexSet};

use super::{
    pieces::{Reference, labels, reference, symbols, word},
    scanner::{ARROWS, Scanner},
};
use crate::{
    Error, Result,
    automata::{Automaton, Edge, Kind, State, StateId, Symbol},
    diagram::Point,
    error::Span,
    limits::{self, Limit},
};

struct Reader<'t> {
    scanner: Scanner<'t>,
    /// Named by a line, or shown by the first thing that only one kind has.
    kind: Option<Kind>,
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
    let mut reader = Reader { scanner: Scanner::new(text), kind: None, states, edges, declared, limits };
    let mut comments = Vec::new();
    while !reader.scanner.rest().is_empty() {
        if !reader.scanner.at_line_end() {
            reader.line()?;
        }
        comments.extend(reader.scanner.end_line("the end of the line")?.map(String::from));
    }
    let Reader { kind, states, mut edges, declared, .. } = reader;
    if kind == Some(Kind::Mealy) {
        edges = edges.into_iter().map(|edge| Edge { label: edge.label.of_kind(Kind::Mealy), ..edge }).collect();
    }
    let (declared, edges) = (declared.into_iter().collect(), edges.into_iter().collect());
    let automaton =
        Automaton { kind: kind.unwrap_or_default(), declared, states: states.into_values().collect(), edges, comments };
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
            "automaton" => self.settle(Kind::Acceptor, span),
            "moore" => self.settle(Kind::Moore, span),
            "mealy" => self.settle(Kind::Mealy, span),
            "output" => {
                self.settle(Kind::Moore, span)?;
                let state = self.state_and_colon()?;
                self.states[state].output = word(&mut self.scanner)?;
                Ok(())
            }
            "alphabet" => symbols(&mut self.scanner).map(|symbols| self.declared.extend(symbols)),
            "states" | "state" => self.each_state(|_| {}),
            "start" | "initial" => self.each_state(|state| state.start = true),
            "accept" | "accepting" | "final" => {
                self.settle(Kind::Acceptor, span).and_then(|()| self.each_state(|state| state.accepting = true))
            }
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

    /// Notes that what stands at `span` belongs to a machine of `kind`.
    fn settle(&mut self, kind: Kind, span: Span) -> Result<()> {
        let known = *self.kind.get_or_insert(kind);
        kind.expect(known).map_err(|error| self.scanner.place(error, span))
    }

    fn state(&mut self) -> Result<StateId> {
        state(&mut self.scanner, &mut self.states, self.limits[0])
    }

    fn state_and_colon(&mut self) -> Result<StateId> {
        let state = self.state()?;
        if self.scanner.take(":") { Ok(state) } else { Err(self.scanner.expected("a colon")) }
    }

    fn each_state(&mut self, mark: fn(&mut State)) -> Result<()> {
        self.scanner.list(true, |scanner| {
            state(scanner, &mut self.states, self.limits[0]).map(|state| mark(&mut self.states[state]))
        })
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
        let labels = labels(&mut self.scanner)?;
        if labels.iter().any(|label| label.write.is_some()) {
            self.settle(Kind::Mealy, start..self.scanner.at)?;
        }
        self.edges.extend(labels.into_iter().map(|label| Edge { from, to, label }));
        self.limits[1].check(self.edges.len()).map_err(|error| self.scanner.place(error, start..self.scanner.at))
    }
}

/// Reads a state's name, and makes the state if it is new.
fn state(scanner: &mut Scanner, states: &mut IndexMap<Reference, State>, limit: Limit) -> Result<StateId> {
    let start = scanner.at;
    let entry = states.entry(reference(scanner)?);
    let index = entry.index();
    entry.or_insert_with_key(|reference| State::named(&reference.name));
    limit.check(states.len()).map_err(|error| scanner.place(error, start..scanner.at))?;
    Ok(index)
}
