//! Reads the text form, line by line.

use indexmap::{IndexMap, IndexSet};

use super::{
    declarations,
    delta::{self, Move},
    headings::{self, Defined},
    operations,
    pieces::{expect, labels, reference, symbols, word},
};
use crate::{
    Error, Result,
    diagram::{Note, Point},
    error::Span,
    limits::{self, Limit, MachineSize},
    model::{
        Automaton, Edge, EmptySign, Label, MachineKind, Reference, State, StateId, Stores, Symbol, Word,
        blocks::{self, Use},
        cut_string, is_named,
    },
    prose::quote,
    scanner::Scanner,
    spellings::EMPTY_ALONE,
};

struct Reader<'t> {
    scanner: Scanner<'t>,
    /// Named by a line, or shown by the first thing that only one kind has.
    kind: Option<MachineKind>,
    stores: Stores,
    /// It has failed for having both accepting states and edges that write.
    is_mixed: bool,
    /// The main machine and then its blocks, as far as they are finished. The last name is that of the one being read.
    finished: Vec<Automaton>,
    names: IndexSet<String>,
    uses: Vec<Use>,
    /// Where each of `uses` names its block.
    use_spans: Vec<Span>,
    states: IndexMap<Reference, State>,
    edges: IndexSet<Edge>,
    /// The edges of a pushdown automaton's equations, with what each reads, pops and pushes.
    stack_moves: Vec<(StateId, StateId, [Word; 3])>,
    declared: IndexSet<Symbol>,
    notes: Vec<Note>,
    empty_sign: EmptySign,
    size: MachineSize,
}

/// Reads a machine that the page can edit.
pub fn read(text: &str) -> Result<Automaton> {
    read_within(text, limits::EDITED)
}

pub fn read_within(text: &str, size: MachineSize) -> Result<Automaton> {
    limits::INPUT_BYTES.check(text.len())?;
    let mut reader = Reader::new(text, size, None);
    reader.all().or_else(|error| {
        // With no heading, `0→x,R` beside an accepting state can only be a Turing machine's label.
        let mut kinds = [MachineKind::Turing, MachineKind::Pushdown].into_iter().filter(|_| reader.is_mixed);
        kinds.find_map(|kind| Reader::new(text, size, Some(kind)).all().ok()).ok_or(error)
    })
}

/// Reads a text that lacks the line that names its kind.
pub fn read_as(text: &str, kind: MachineKind) -> Result<Automaton> {
    limits::INPUT_BYTES.check(text.len())?;
    Reader::new(text, limits::EDITED, Some(kind)).all()
}

/// Whether some line begins as an edge does.
pub fn has_edge(text: &str) -> bool {
    text.split(['\n', '\r']).any(|line| {
        let scanner = &mut Scanner::new(line);
        reference(scanner).is_ok() && scanner.take_arrow() && reference(scanner).is_ok() && scanner.take(":")
    })
}

impl<'t> Reader<'t> {
    /// `kind` stands for a heading that the text lacks.
    fn new(text: &'t str, size: MachineSize, kind: Option<MachineKind>) -> Self {
        Self {
            scanner: Scanner::new(text),
            kind,
            stores: kind.map(Stores::of).unwrap_or_default(),
            is_mixed: false,
            finished: Vec::new(),
            names: IndexSet::new(),
            uses: Vec::new(),
            use_spans: Vec::new(),
            states: IndexMap::new(),
            edges: IndexSet::new(),
            stack_moves: Vec::new(),
            declared: IndexSet::new(),
            notes: Vec::new(),
            empty_sign: EmptySign::default(),
            size,
        }
    }

    fn all(&mut self) -> Result<Automaton> {
        let mut comments = Vec::new();
        while !self.scanner.rest().is_empty() {
            if !self.scanner.at_line_end() {
                self.line()?;
            }
            comments.extend(self.scanner.end_line("the end of the line")?.map(String::from));
        }
        self.finish_machine();
        let blocks = self.names.drain(..).zip(self.finished.drain(1..)).collect();
        let checked = blocks::check(&blocks, &self.uses);
        checked.map_err(|(place, error)| self.scanner.place(error, self.use_spans[place].clone()))?;
        let kind = self.kind.unwrap_or_default();
        let stores = self.stores.clone();
        let declared = self.declared.drain(..).collect();
        let notes = std::mem::take(&mut self.notes);
        let empty_sign = self.empty_sign;
        let automaton =
            Automaton { kind, stores, blocks, declared, comments, notes, empty_sign, ..self.finished.remove(0) };
        limits::SYMBOLS.check(automaton.alphabet().len())?;
        Ok(automaton)
    }

    fn engine_kind(&self) -> Option<MachineKind> {
        self.kind.filter(|kind| kind.needs_engine())
    }

    /// An equation pops one symbol, so those that are popped show how to cut a string such as `AZ0`.
    fn finish_stack_moves(&mut self) {
        let popped = self.stack_moves.iter().flat_map(|(_, _, [_, pop, _])| pop);
        let named = popped.chain(&self.stores.bottom).chain(&self.declared).filter(|symbol| is_named(symbol));
        let known: IndexSet<Symbol> = named.cloned().collect();
        for (from, to, [read, pop, push]) in std::mem::take(&mut self.stack_moves) {
            let push = match &push[..] {
                [string] if !known.contains(string) => cut_string(string, known.iter()),
                _ => push,
            };
            self.edges.insert(Edge { from, to, label: Label::pushdown(read, pop, push) });
        }
    }

    fn finish_machine(&mut self) {
        self.finish_stack_moves();
        if self.kind == Some(MachineKind::Mealy) {
            self.edges = self
                .edges
                .drain(..)
                .map(|edge| Edge { label: edge.label.of_kind(MachineKind::Mealy), ..edge })
                .collect();
        }
        let may_reject = self.kind == Some(MachineKind::Turing);
        let finished =
            |(_, state): (_, State)| State { rejecting: state.rejecting && may_reject && !state.accepting, ..state };
        let states = self.states.drain(..).map(finished).collect();
        let edges = self.edges.drain(..).collect();
        self.finished.push(Automaton { states, edges, ..Automaton::default() });
    }

    fn line(&mut self) -> Result<()> {
        if delta::is_equation(self.scanner.rest()) {
            return self.equations();
        }
        let start = self.scanner.at;
        let first = reference(&mut self.scanner)?;
        let span = start..self.scanner.at;
        if self.scanner.take_arrow() {
            self.scanner.at = start;
            return self.transition();
        }
        self.scanner.at = start;
        if let Some(keyword) = headings::definition(&mut self.scanner) {
            return self.definition(keyword, span);
        }
        self.scanner.at = span.end;
        let keyword = headings::keyword(&mut self.scanner, &first.name);
        self.scanner.take(":");
        let kind = MachineKind::ALL.into_iter().find(|&kind| declarations::keyword(kind) == keyword);
        if let Some(kind) = kind.filter(|kind| !kind.needs_engine()) {
            return self.settle(kind, span);
        }
        if kind.is_some() || declarations::KEYWORDS.iter().any(|&(known, _)| known == keyword) {
            return self.declare(kind, &keyword, span);
        }
        match keyword.as_str() {
            "machine" | "block" => self.building_block(keyword == "machine", span),
            "reject" | "rejecting" => self.each_state(|state| state.rejecting = true),
            "empty" => {
                let sign = EmptySign::ALL.into_iter().find(|sign| self.scanner.take(sign.sign()));
                self.empty_sign = sign.ok_or_else(|| self.scanner.expected("“ε” or “λ”"))?;
                Ok(())
            }
            "note" => self.note(span),
            "output" => {
                self.settle(MachineKind::Moore, span)?;
                let state = self.state_and_colon()?;
                self.states[state].output = word(&mut self.scanner)?;
                Ok(())
            }
            "alphabet" => self.alphabet(),
            "states" | "state" => self.each_state(|_| {}),
            "start" | "initial" => self.each_state(|state| state.start = true),
            "accept" if self.is_at_empty_stack() => self.declare(None, "acceptance", span),
            "accept" | "accepting" | "final" => {
                self.settle(MachineKind::Finite, span).and_then(|()| self.each_state(|state| state.accepting = true))
            }
            "caption" => {
                let state = self.state_and_colon()?;
                let caption = self.scanner.token(false)?.ok_or_else(|| self.scanner.expected("a caption in quotes"))?;
                self.states[state].caption = caption.text;
                Ok(())
            }
            "position" => {
                let state = self.state_and_colon()?;
                self.states[state].position = Some(self.point()?);
                Ok(())
            }
            _ => {
                let expected = "Expected a transition such as “p -> q: a” or “δ(p, a) = q”, or a line that begins “start:”, “accept:”, \
                    “states:” or “alphabet:”.";
                Err(self.scanner.place(Error::syntax(expected), span))
            }
        }
    }

    fn alphabet(&mut self) -> Result<()> {
        self.declared.extend(symbols(&mut self.scanner)?);
        self.scanner.letters = EMPTY_ALONE.into_iter().filter(|sign| self.declared.contains(*sign)).collect();
        Ok(())
    }

    /// The rest of a line such as `F = {q}`. Its braces are always a set's.
    fn definition(&mut self, defined: Defined, span: Span) -> Result<()> {
        let (members, end) = headings::members(&mut self.scanner);
        if defined == Defined::Accepting {
            self.settle(MachineKind::Finite, span)?;
        }
        let Self { scanner, states, size, declared, .. } = self;
        scanner.within(members, "a comma", |scanner| {
            match defined {
                Defined::Alphabet => declared.extend(symbols(scanner)?),
                // The labels show what the stack or the tape holds.
                Defined::StoredSymbols => _ = symbols(scanner)?,
                _ => scanner.list(true, |scanner| {
                    let state = state(scanner, states, size.states)?;
                    states[state].start |= defined == Defined::Start;
                    states[state].accepting |= defined == Defined::Accepting;
                    Ok(())
                })?,
            }
            Ok(())
        })?;
        scanner.at = end;
        Ok(())
    }

    fn is_at_empty_stack(&mut self) -> bool {
        self.scanner.rest().starts_with("empty stack")
    }

    /// The line of a kind that runs on the engine, or one that changes its stores. Labels are read by them, so they come first.
    fn declare(&mut self, named: Option<MachineKind>, keyword: &str, span: Span) -> Result<()> {
        let late = !self.edges.is_empty() || !self.stack_moves.is_empty() || !self.finished.is_empty();
        let refusal = match (named, self.engine_kind()) {
            _ if late => format!("The line {} must come before the edges.", quote(keyword)),
            (Some(kind), None) => {
                self.settle(MachineKind::Finite, span)?;
                self.kind = Some(kind);
                self.stores = Stores::of(kind);
                return Ok(());
            }
            (Some(kind), Some(known)) if kind == known => return Ok(()),
            (Some(_), Some(_)) => "An earlier line has said what kind of machine this is.".into(),
            (None, Some(kind)) => return declarations::read(&mut self.scanner, keyword, span, kind, &mut self.stores),
            (None, None) if ["blank", "bottom"].contains(&keyword) || self.is_at_empty_stack() => {
                let kind = if keyword == "blank" { MachineKind::Turing } else { MachineKind::Pushdown };
                self.declare(Some(kind), keyword, span.clone())?;
                return self.declare(None, keyword, span);
            }
            (None, None) => {
                "First name the kind of machine, with a line such as “pushdown”, “turing” or “general”.".into()
            }
        };
        Err(self.scanner.place(Error::invalid(refusal), span))
    }

    /// A line `machine name`, which `begins` a block, or `block p: name`.
    fn building_block(&mut self, begins: bool, span: Span) -> Result<()> {
        if self.kind != Some(MachineKind::Turing) {
            return Err(self.scanner.place(Error::invalid("Only a Turing machine has building blocks."), span));
        }
        let state = if begins { None } else { Some(self.state_and_colon()?) };
        let name = self.scanner.token(true)?.filter(|name| !name.text.is_empty());
        let name = name.ok_or_else(|| self.scanner.expected("a machine's name"))?;
        if let Some(state) = state {
            self.states[state].block.clone_from(&name.text);
            self.uses.push(Use { within: self.names.len().checked_sub(1), name: name.text });
            self.use_spans.push(name.span);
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
    fn settle(&mut self, kind: MachineKind, span: Span) -> Result<()> {
        let known = *self.kind.get_or_insert(kind);
        self.is_mixed = [kind, known].contains(&MachineKind::Mealy) && [kind, known].contains(&MachineKind::Finite);
        kind.expect(known).map_err(|error| self.scanner.place(error, span))
    }

    fn state(&mut self) -> Result<StateId> {
        state(&mut self.scanner, &mut self.states, self.size.states)
    }

    fn state_and_colon(&mut self) -> Result<StateId> {
        let state = self.state()?;
        if self.scanner.take(":") { Ok(state) } else { Err(self.scanner.expected("a colon")) }
    }

    fn each_state(&mut self, mark: fn(&mut State)) -> Result<()> {
        self.scanner.list(true, |scanner| {
            state(scanner, &mut self.states, self.size.states).map(|state| mark(&mut self.states[state]))
        })
    }

    /// The rest of `note 10, 20: "text"`.
    fn note(&mut self, span: Span) -> Result<()> {
        let corner =
            self.point().map_err(|error| error.adding("A note begins with its place, as in “note 0, 80:”."))?;
        expect(&mut self.scanner, ":", "a colon")?;
        let text = self.scanner.quoted()?.ok_or_else(|| self.scanner.expected("the note in quotes"))?.text;
        self.notes.push(Note::new(text, corner));
        limits::NOTES.check(self.notes.len()).map_err(|error| self.scanner.place(error, span))
    }

    fn point(&mut self) -> Result<Point> {
        let x = self.coordinate()?;
        self.scanner.take(",");
        Ok(Point::new(x, self.coordinate()?).clamped())
    }

    fn coordinate(&mut self) -> Result<f64> {
        let start = self.scanner.at;
        let number = self.scanner.token(false)?.and_then(|token| token.text.parse::<f64>().ok());
        number.filter(|number| number.is_finite()).ok_or_else(|| {
            self.scanner.at = start;
            self.scanner.expected("a number")
        })
    }

    /// A line of one or more. The first may show the kind of machine.
    fn equations(&mut self) -> Result<()> {
        while delta::is_equation(self.scanner.rest()) {
            let start = self.scanner.at;
            let equation = delta::locate(&mut self.scanner)?;
            let span = start..equation.end;
            if let Some(kind) = equation.kind(self.scanner.text()).filter(|_| self.engine_kind().is_none()) {
                self.declare(Some(kind), declarations::keyword(kind), span.clone())?;
            }
            let (from, moves) = equation.read(&mut self.scanner, self.kind, &self.stores)?;
            let from = enter(&mut self.states, from);
            for (to, step) in moves {
                let to = enter(&mut self.states, to);
                match step {
                    Move::Stack(words) => self.stack_moves.push((from, to, words)),
                    Move::Label(label) => {
                        if label.write.is_some() && self.engine_kind().is_none() {
                            self.settle(MachineKind::Mealy, span.clone())?;
                        }
                        self.edges.insert(Edge { from, to, label });
                    }
                }
            }
            let edges = self.edges.len() + self.stack_moves.len();
            self.size.check(self.states.len(), edges).map_err(|error| self.scanner.place(error, span))?;
            self.scanner.at = equation.end;
        }
        Ok(())
    }

    fn transition(&mut self) -> Result<()> {
        let start = self.scanner.at;
        let from = self.state()?;
        self.scanner.take_arrow();
        let to = self.state()?;
        if !self.scanner.take(":") {
            return Err(self.scanner.expected("a colon, and then what the edge reads"));
        }
        let labels = match self.engine_kind() {
            Some(kind) => operations::labels(&mut self.scanner, kind, &self.stores)?,
            None => labels(&mut self.scanner)?,
        };
        if self.engine_kind().is_none() && labels.iter().any(|label| label.write.is_some()) {
            self.settle(MachineKind::Mealy, start..self.scanner.at)?;
        }
        self.edges.extend(labels.into_iter().map(|label| Edge { from, to, label }));
        self.size.transitions.check(self.edges.len()).map_err(|error| self.scanner.place(error, start..self.scanner.at))
    }
}

/// Reads a state's name, and makes the state if it is new.
fn state(scanner: &mut Scanner, states: &mut IndexMap<Reference, State>, limit: Limit) -> Result<StateId> {
    let start = scanner.at;
    let index = enter(states, reference(scanner)?);
    limit.check(states.len()).map_err(|error| scanner.place(error, start..scanner.at))?;
    Ok(index)
}

fn enter(states: &mut IndexMap<Reference, State>, reference: Reference) -> StateId {
    let entry = states.entry(reference);
    let index = entry.index();
    entry.or_insert_with_key(|reference| State::named(&reference.name));
    index
}
