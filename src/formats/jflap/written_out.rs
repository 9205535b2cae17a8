//! Writes a Turing machine out symbol by symbol, with no blocks, variables or wildcards.
//!
//! A new state is a state of the engine's program with a value for each variable. The engine's own rules say what each move
//! does with each choice of symbols under the heads.

use indexmap::IndexSet;

use crate::{
    Result,
    eilenberg::{
        data::{Data, Tape},
        program::{Move, Program},
    },
    limits,
    model::{Automaton, Direction, Edge, Label, Operation, State, TapeAction},
    prose::{list, quote},
};

#[derive(Clone, PartialEq, Eq, Hash)]
enum Place {
    /// A state of the program, and what each variable stands for.
    At(usize, Vec<u32>),
    /// Where a run goes when it is stuck in a final state, since JFLAP accepts on entering one.
    Halted,
}

struct Writer {
    program: Program,
    places: IndexSet<Place>,
    edges: Vec<Edge>,
    /// How often a move has been tried on some symbols.
    tries: usize,
}

pub fn written_out(machine: &Automaton, changes: &mut IndexSet<String>) -> Result<Automaton> {
    let mut program = Program::new(machine)?;
    program.symbols.extend(machine.declared.iter().cloned());
    let mut writer = Writer { program, places: IndexSet::new(), edges: Vec::new(), tries: 0 };
    // Without variables, the drawn states keep their order, even those that no run reaches.
    let kept = (0..machine.states.len()).filter(|&state| machine.states[state].start || writer.program.variables == 0);
    writer.places = kept.map(|state| Place::At(state, writer.unnamed())).collect();
    let mut states = Vec::new();
    let mut placed = IndexSet::new();
    while let Some(place) = writer.places.get_index(states.len()).cloned() {
        let Place::At(state, values) = place else {
            states.push(State { accepting: true, ..State::named("halted") });
            continue;
        };
        writer.add_edges(states.len(), state, &values)?;
        let drawn = machine.states.get(state).filter(|_| placed.insert(state)).cloned().unwrap_or_default();
        let own = &writer.program.states[state];
        let accepting = own.accepting && own.moves.is_empty();
        states.push(State {
            name: writer.name(state, &values),
            accepting,
            rejecting: false,
            block: String::new(),
            ..drawn
        });
    }
    let symbols = list(writer.program.symbols.iter().map(quote), "and");
    changes.insert(format!(
        "So that JFLAP runs it the same way, each move is written out for the symbols {symbols}. For words with others, \
         list those in a line “alphabet:” and export again."
    ));
    let comments = machine.comments.clone();
    Ok(Automaton { states, edges: writer.edges, comments, notes: machine.notes.clone(), ..machine.emptied() })
}

impl Writer {
    /// At first each variable stands for itself.
    fn unnamed(&self) -> Vec<u32> {
        (1..=self.program.variables as u32).collect()
    }

    fn name(&self, state: usize, values: &[u32]) -> String {
        let symbols = &self.program.symbols;
        let named = (1..).zip(values).filter(|&(variable, &value)| variable != value as usize);
        let named = named.map(|(variable, &value)| format!(" {}={}", symbols[variable], symbols[value as usize]));
        self.program.states[state].name.clone() + &named.collect::<String>()
    }

    fn add_edges(&mut self, from: usize, state: usize, values: &[u32]) -> Result<()> {
        let own = self.program.states[state].clone();
        for step in &own.moves {
            let preferred = &own.moves[..own.moves.partition_point(|other| other.tier < step.tier)];
            for heads in self.heads(&step.operations, values, preferred)? {
                let mut data = data(&heads, values);
                let changes = step.operations.iter().filter(|operation| !matches!(operation, Operation::Move(..)));
                changes.for_each(|operation| data.perform(operation));
                let is_end = self.program.states[step.to].moves.is_empty();
                let to = Place::At(step.to, if is_end { self.unnamed() } else { data.variables });
                let puts: Vec<u32> = data.tapes.iter().map(|tape| tape.head).collect();
                self.add_edge(from, to, &heads, &puts, &step.operations)?;
            }
        }
        if own.accepting && !own.moves.is_empty() {
            for heads in self.heads(&[], values, &own.moves)? {
                self.add_edge(from, Place::Halted, &heads, &heads, &[])?;
            }
        }
        Ok(())
    }

    /// Each choice of a symbol under each head that allows `operations`, and none of the `preferred` moves.
    fn heads(&mut self, operations: &[Operation<u32>], values: &[u32], preferred: &[Move]) -> Result<Vec<Vec<u32>>> {
        let tapes = self.program.stores.tapes.len();
        let mut choices = vec![Vec::new()];
        for tape in 0..tapes {
            let look = operations.iter().find(|own| matches!(own, Operation::See { tape: own, .. } if *own == tape));
            let is_seen = |&head: &u32| look.is_none_or(|look| data(&vec![head; tapes], values).allows(look, &[]));
            let seen: Vec<u32> = (0..self.program.symbols.len() as u32).filter(is_seen).collect();
            limits::WRITTEN_OUT.check(choices.len().saturating_mul(seen.len()))?;
            choices =
                choices.iter().flat_map(|before| seen.iter().map(|&head| [&before[..], &[head]].concat())).collect();
        }
        self.tries += tapes * self.program.symbols.len() + choices.len().saturating_mul(preferred.len()).min(1 << 30);
        limits::WRITING_OUT.check(self.tries)?;
        choices.retain(|heads| {
            let data = data(heads, values);
            !preferred.iter().any(|step| step.operations.iter().all(|operation| data.allows(operation, &[])))
        });
        Ok(choices)
    }

    fn add_edge(
        &mut self,
        from: usize,
        to: Place,
        heads: &[u32],
        puts: &[u32],
        moves: &[Operation<u32>],
    ) -> Result<()> {
        let symbol = |number: u32| self.program.symbols[number as usize].clone();
        let action = |tape: usize| {
            let direction = Direction::ALL.into_iter().find(|&way| moves.contains(&Operation::Move(tape, way)));
            TapeAction::plain(symbol(heads[tape]), symbol(puts[tape]), direction.unwrap_or(Direction::Stay))
        };
        let label = Label::turing(&(0..heads.len()).map(action).collect::<Vec<_>>());
        self.edges.push(Edge { from, to: self.places.insert_full(to).0, label });
        limits::WRITTEN_OUT.check(self.edges.len())
    }
}

fn data(heads: &[u32], values: &[u32]) -> Data {
    let tapes = heads.iter().map(|&head| Tape { head, ..Tape::default() }).collect();
    Data { tapes, variables: values.into(), ..Data::default() }
}
