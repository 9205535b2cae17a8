//! Reads the text form, line by line.

use indexmap::{IndexMap, IndexSet};

use super::{
    blocks::{self, Use},
    declarations, operations,
    pieces::{Reference, labels, reference, symbols, word},
    scanner::{ARROWS, Scanner},
};
use crate::{
    Error, Result,
    automata::{
        Automaton, Edge, Kind, State, StateId, Symbol,
        apparatus::{Apparatus, Preset},
    },
    diagram::Point,
    error::Span,
    limits::{self, Limit},
    prose::quote,
};

struct Reader<'t> {
    scanner: Scanner<'t>,
    /// Named by a line, or shown by the first thing that only one kind has.
    kind: Option<Kind>,
    apparatus: Option<Apparatus>,
    /// The main machine and then its blocks, as far as they are finished. The last name is that of the one being read.
    finished: Vec<Automaton>,
    names: IndexSet<String>,
    uses: Vec<Use>,
    states: IndexMap<Reference, State>,
    edges: IndexSet<Edge>,
    declared: IndexSet<Symbol>,
    /// On states and on transitions.
    limits: [Limit; 2],
}

/// Reads a machine with at most `limits` states and transitions.
pub fn read(text: &str, limits: [Limit; 2]) -> Result<Automaton> {
    limits::INPUT_BYTES.check(text.len())?;
    let (finished, names, uses, states, edges, declared) = Default::default();
    let mut reader = Reader {
        scanner: Scanner::new(text),
        kind: None,
        apparatus: None,
        finished,
        names,
        uses,
        states,
        edges,
        declared,
        limits,
    };
    let mut comments = Vec::new();
    while !reader.scanner.rest().is_empty() {
        if !reader.scanner.at_line_end() {
            reader.line()?;
        }
        comments.extend(reader.scanner.end_line("the end of the line")?.map(String::from));
    }
    reader.finish_machine();
    let Reader { scanner, kind, apparatus, mut finished, names, uses, declared, .. } = reader;
    let blocks = names.into_iter().zip(finished.drain(1..)).collect();
    blocks::check(&scanner, &blocks, &uses)?;
    let (kind, declared) = (kind.unwrap_or_default(), declared.into_iter().collect());
    let automaton = Automaton { kind, apparatus, blocks, declared, comments, ..finished.remove(0) };
    limits::SYMBOLS.check(automaton.alphabet().len())?;
    Ok(automaton)
}

impl Reader<'_> {
    fn finish_machine(&mut self) {
        if self.kind == Some(Kind::Mealy) {
            self.edges =
                self.edges.drain(..).map(|edge| Edge { label: edge.label.of_kind(Kind::Mealy), ..edge }).collect();
        }
        let (states, edges) = (self.states.drain(..).map(|(_, state)| state).collect(), self.edges.drain(..).collect());
        self.finished.push(Automaton { states, edges, ..Automaton::default() });
    }

    fn line(&mut self) -> Result<()> {
        let start = self.scanner.at;
        let first = reference(&mut self.scanner)?;
        let span = start..self.scanner.at;
        if self.scanner.take_any(&ARROWS) {
            self.scanner.at = start;
            return self.transition();
        }
        self.scanner.take(":");
        let keyword = first.name.to_lowercase().replace('ﬁ', "fi");
        let preset = Preset::ALL.into_iter().find(|preset| preset.keyword() == keyword);
        if preset.is_some() || declarations::KEYWORDS.iter().any(|&(known, _)| known == keyword) {
            return self.declare(preset, &keyword, span);
        }
        match keyword.as_str() {
            "machine" | "block" => self.building_block(keyword == "machine", span),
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
                let expected = "Expected a transition such as “p -> q: a”, or a line that begins “start:”, “accept:”, \
                    “states:” or “alphabet:”.";
                Err(self.scanner.place(Error::syntax(expected), span))
            }
        }
    }

    /// A preset's line, or one that changes its apparatus. Labels are read by them, so they come first.
    fn declare(&mut self, preset: Option<Preset>, keyword: &str, span: Span) -> Result<()> {
        let late = !self.edges.is_empty() || !self.finished.is_empty();
        let refusal = match (preset, &mut self.apparatus) {
            _ if late => format!("The line {} must come before the edges.", quote(keyword)),
            (Some(preset), None) => {
                self.settle(Kind::Acceptor, span)?;
                self.apparatus = Some(Apparatus::of(preset));
                return Ok(());
            }
            (Some(_), Some(_)) => "An earlier line has said what kind of machine this is.".into(),
            (None, Some(apparatus)) => return declarations::read(&mut self.scanner, keyword, span, apparatus),
            (None, None) => {
                "First name the kind of machine, with a line such as “pushdown”, “turing” or “general”.".into()
            }
        };
        Err(self.scanner.place(Error::invalid(refusal), span))
    }

    /// A line `machine name`, which `begins` a block, or `block p: name`.
    fn building_block(&mut self, begins: bool, span: Span) -> Result<()> {
        if self.apparatus.as_ref().is_none_or(|apparatus| apparatus.preset != Preset::Turing) {
            return Err(self.scanner.place(Error::invalid("Only a Turing machine has building blocks."), span));
        }
        let state = if begins { None } else { Some(self.state_and_colon()?) };
        let name = self.scanner.token(true)?.filter(|name| !name.text.is_empty());
        let name = name.ok_or_else(|| self.scanner.expected("a machine's name"))?;
        if let Some(state) = state {
            self.states[state].block.clone_from(&name.text);
            self.uses.push(Use { within: self.names.len().checked_sub(1), name: name.text, span: name.span });
            return Ok(());
        }
        self.finish_machine();
        let fault = |error| self.scanner.place(error, name.span.clone());
        let twice = Error::invalid(format!("Two machines are called {}.", quote(&name.text)));
        if self.names.insert(name.text.clone()) {
            limits::BLOCKS.check(self.names.len()).map_err(fault)
        } else {
            Err(fault(twice))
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
        let labels = match &self.apparatus {
            Some(apparatus) => operations::labels(&mut self.scanner, apparatus)?,
            None => labels(&mut self.scanner)?,
        };
        if self.apparatus.is_none() && labels.iter().any(|label| label.write.is_some()) {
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
