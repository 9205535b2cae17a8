//! Compiles a circuit to its minimal automaton, over the inputs that its assertions allow.

use indexmap::{IndexMap, IndexSet};
use serde::{Deserialize, Serialize};

use super::{
    circuit::{Circuit, Logic, Wire},
    explore::{Letters, Reaction, explore},
};
use crate::{
    Error, Result,
    automata::{
        Dfa,
        minimize::{classes, minimize},
    },
    boolean::{Row, Rows, cover},
    diagram::{Ends, Graph},
    limits::{self, Meter},
    model::{Alphabet, Automaton, Edge, Label, Listing, MachineKind, State, StateId, Symbol, write_word},
    prose::list,
};

/// In a Mealy machine's table: the assertions forbid this letter here.
const FORBIDDEN: u32 = u32::MAX;

/// A minimal deterministic machine. State 0 is the start.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Compiled {
    inputs: Vec<String>,
    outputs: Vec<String>,
    /// The inputs' values for each symbol.
    letters: Vec<Vec<bool>>,
    symbols: Vec<Symbol>,
    pub states: usize,
    /// A row for each state.
    next: Vec<u32>,
    marks: Marks,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
enum Marks {
    Accepting(Vec<bool>),
    /// For each cell of the table, one of the output symbols.
    Written(Vec<u32>, Vec<Symbol>),
}

fn bits(values: impl IntoIterator<Item = bool>) -> String {
    values.into_iter().map(|value| if value { '1' } else { '0' }).collect()
}

/// With `output`, the DFA that accepts while that wire is true. Without, the Mealy machine that writes all the outputs.
pub fn compile(circuit: &Circuit, output: Option<Wire>, meter: &Meter) -> Result<Compiled> {
    let outputs: Vec<Wire> = output.map_or_else(|| circuit.output_wires().collect(), |output| vec![output]);
    let circuit = circuit.cone(outputs.iter().copied(), true);
    let raw = Raw::new(&circuit, &outputs, meter)?;
    let symbols = symbols(&circuit, &raw.letters)?;
    let (states, next, marks) = match output {
        Some(output) => {
            // No instant has passed for the empty word, so it is judged by a first instant with every input false.
            let mut values = vec![0u64; circuit.wires()];
            circuit.react(&mut values, &vec![0; circuit.inputs().len()], u64::constant(true));
            let dfa = raw.acceptor(Alphabet::new(&symbols, []), values[output] != 0, meter)?;
            (dfa.len(), dfa.table, Marks::Accepting(dfa.accepting))
        }
        None => raw.mealy(),
    };
    let names =
        |wires: &mut dyn Iterator<Item = Wire>| wires.map(|wire| circuit.variables[wire].name.clone()).collect();
    let inputs = names(&mut (0..circuit.inputs().len()));
    let outputs = names(&mut outputs.into_iter());
    Ok(Compiled { inputs, outputs, letters: raw.letters, symbols, states, next, marks })
}

/// One-hot inputs are symbols by their own names. Otherwise a symbol spells out all the inputs, as `01` does.
fn symbols(circuit: &Circuit, letters: &[Vec<bool>]) -> Result<Vec<Symbol>> {
    let symbol = |letter: &Vec<bool>| match letter.iter().position(|&value| value) {
        Some(input) if is_one_hot(letters) => circuit.inputs()[input].symbol.clone(),
        _ if letter.is_empty() => "tick".into(),
        _ => bits(letter.iter().copied()).into(),
    };
    let symbols: IndexSet<Symbol> = letters.iter().map(symbol).collect();
    if symbols.len() < letters.len() {
        Err(Error::invalid("Two inputs have been given the same symbol."))
    } else {
        Ok(symbols.into_iter().collect())
    }
}

fn is_one_hot(letters: &[Vec<bool>]) -> bool {
    letters.len() <= letters.first().map_or(0, Vec::len)
        && letters.iter().all(|letter| letter.iter().filter(|&&value| value).count() == 1)
}

/// The reachable states, before any are merged.
struct Raw {
    letters: Vec<Vec<bool>>,
    states: usize,
    /// For each state and letter, the next state and one of `outputs`.
    cells: Vec<(u32, u32)>,
    outputs: IndexSet<String>,
}

impl Raw {
    fn new(circuit: &Circuit, wires: &[Wire], meter: &Meter) -> Result<Self> {
        let candidates = Letters::new(circuit, &(0..circuit.inputs().len()).collect::<Vec<_>>(), meter)?;
        limits::SYMBOLS.check(candidates.len)?;
        let mut cells = Vec::new();
        let mut outputs = IndexSet::new();
        let mut written = String::new();
        let states = explore(circuit, &candidates, meter, |Reaction { from, lanes, first_letter, to, values }| {
            limits::TRANSITIONS.check((from.max(to) + 1).saturating_mul(candidates.len))?;
            cells.resize((from + 1) * candidates.len, (FORBIDDEN, 0));
            for lane in (0..64).filter(|lane| lanes >> lane & 1 == 1) {
                written.clear();
                written.extend(wires.iter().map(|&wire| if values[wire] >> lane & 1 == 1 { '1' } else { '0' }));
                let output = outputs.get_index_of(&written).unwrap_or_else(|| outputs.insert_full(written.clone()).0);
                cells[from * candidates.len + first_letter + lane] = (to as u32, output as u32);
            }
            Ok(true)
        })?;
        cells.resize(states * candidates.len, (FORBIDDEN, 0));

        let cell = |state: usize, letter: usize| cells[state * candidates.len + letter];
        let mut used: Vec<usize> =
            (0..candidates.len).filter(|&letter| (0..states).any(|state| cell(state, letter).0 != FORBIDDEN)).collect();
        // Counting in binary meets one-hot letters from the last input to the first.
        if is_one_hot(&used.iter().map(|&letter| candidates.get(letter)).collect::<Vec<_>>()) {
            used.reverse();
        }
        let kept = (0..states).flat_map(|state| used.iter().map(move |&letter| cell(state, letter))).collect();
        Ok(Self { letters: used.iter().map(|&letter| candidates.get(letter)).collect(), states, cells: kept, outputs })
    }

    fn row(&self, state: usize) -> &[(u32, u32)] {
        &self.cells[state * self.letters.len()..][..self.letters.len()]
    }

    /// A state is one of the circuit's, with the output that led to it. Forbidden letters lead to a dead state.
    fn acceptor(&self, alphabet: Alphabet, accepts_empty: bool, meter: &Meter) -> Result<Dfa> {
        let mut pairs = IndexSet::from([(0, accepts_empty)]);
        let mut table = Vec::new();
        let dead = vec![(FORBIDDEN, 0); self.letters.len()];
        let mut from = 0;
        while let Some(&(state, _)) = pairs.get_index(from) {
            for &(to, output) in if state == FORBIDDEN { &dead } else { self.row(state as usize) } {
                table.push(pairs.insert_full((to, to != FORBIDDEN && self.outputs[output as usize] == "1")).0 as u32);
            }
            meter.check(limits::STATES, pairs.len())?;
            from += 1;
        }
        Ok(minimize(&Dfa {
            alphabet,
            start: 0,
            accepting: pairs.iter().map(|&(_, accepting)| accepting).collect(),
            table,
        })
        .0)
    }

    fn mealy(&self) -> (usize, Vec<u32>, Marks) {
        // A forbidden move stays where it is, and is told from a real loop by its colour.
        let stay =
            |state: usize| self.row(state).iter().map(move |&(to, _)| if to == FORBIDDEN { state as u32 } else { to });
        let mut rows = IndexSet::new();
        let colour = |state| {
            rows.insert_full(
                self.row(state).iter().map(|&(to, output)| (to != FORBIDDEN).then_some(output)).collect::<Vec<_>>(),
            )
            .0 as u32
        };
        let classes = classes(
            &(0..self.states).flat_map(stay).collect::<Vec<_>>(),
            &(0..self.states).map(colour).collect::<Vec<_>>(),
        );

        let mut delegates = IndexMap::new();
        classes.iter().enumerate().for_each(|(state, class)| _ = delegates.entry(class).or_insert(state));
        let renumber = |to: u32| {
            classes.get(to as usize).and_then(|class| delegates.get_index_of(&class)).map_or(FORBIDDEN, |to| to as u32)
        };
        let (next, written) =
            delegates.values().flat_map(|&state| self.row(state)).map(|&(to, output)| (renumber(to), output)).unzip();
        (
            delegates.len(),
            next,
            Marks::Written(written, self.outputs.iter().map(|output| output.as_str().into()).collect()),
        )
    }
}

impl Compiled {
    /// Each allowed letter from `state`, with its label and where it leads.
    fn moves(&self, state: StateId) -> impl Iterator<Item = (usize, Label, StateId)> {
        let cells = (0..self.symbols.len()).map(move |letter| (letter, state * self.symbols.len() + letter));
        cells.filter(|&(_, cell)| self.next[cell] != FORBIDDEN).map(|(letter, cell)| {
            let write = if let Marks::Written(written, outputs) = &self.marks {
                Some(vec![outputs[written[cell] as usize].clone()])
            } else {
                None
            };
            (
                letter,
                Label { read: vec![self.symbols[letter].clone()], write, instruction: None },
                self.next[cell] as StateId,
            )
        })
    }

    fn accepts(&self, state: StateId) -> bool {
        matches!(&self.marks, Marks::Accepting(accepting) if accepting[state])
    }

    pub fn is_editable(&self) -> bool {
        limits::is_editable(self.states, self.next.len())
    }

    /// What its symbols and outputs stand for.
    pub fn legend(&self) -> String {
        let names = |names: &[String]| list(names.iter().cloned(), "and");
        let reads = if is_one_hot(&self.letters) {
            "the input that is true".into()
        } else {
            format!("the value of {}", names(&self.inputs))
        };
        let reads = if self.inputs.is_empty() { "an instant".into() } else { reads };
        let (does, when) =
            if matches!(self.marks, Marks::Accepting(_)) { ("accepts while", " is true") } else { ("writes", "") };
        format!("A symbol is {reads}. It {does} {}{when}.", names(&self.outputs))
    }

    pub fn automaton(&self) -> Automaton {
        let state =
            |state| State { start: state == 0, accepting: self.accepts(state), ..State::named(format!("s{state}")) };
        let edges =
            (0..self.states).flat_map(|from| self.moves(from).map(move |(_, label, to)| Edge { from, to, label }));
        Automaton {
            kind: if matches!(self.marks, Marks::Accepting(_)) { MachineKind::Finite } else { MachineKind::Mealy },
            declared: self.symbols.clone(),
            states: (0..self.states).map(state).collect(),
            edges: edges.collect(),
            comments: vec![self.legend()],
            ..Automaton::default()
        }
    }

    pub fn listing(&self) -> Listing {
        let moves = |state| self.moves(state).map(|(_, label, to)| (label, format!("s{to}")));
        Listing::new(self.states, |state| {
            Listing::row(&format!("s{state}"), moves(state), state == 0, self.accepts(state))
        })
    }

    /// The diagram, if it can be drawn. Where symbols only spell out a few inputs, edges show conditions on those
    /// instead.
    pub fn picture(&self) -> Option<Graph> {
        let mut graph = self.is_editable().then(|| self.automaton().picture())??;
        if !is_one_hot(&self.letters) && (1..=6).contains(&self.inputs.len()) {
            graph.edges.iter_mut().for_each(|edge| edge.label = self.conditions(edge.ends()));
        }
        Some(graph)
    }

    /// A short sum of products for each output that an edge writes. Forbidden letters may fall either way.
    fn conditions(&self, (from, to): Ends) -> String {
        let inputs = self.inputs.len();
        let row = |letter: usize| Row(self.letters[letter].iter().fold(0, |row, &value| 2 * row + usize::from(!value)));
        let mut allowed = Rows::none(inputs);
        let mut groups = IndexMap::new();
        for (letter, label, target) in self.moves(from) {
            allowed.set(row(letter), true);
            if target == to {
                groups.entry(label.write).or_insert_with(|| Rows::none(inputs)).set(row(letter), true);
            }
        }
        let factor =
            |(input, negated): (usize, bool)| format!("{}{}", if negated { "¬" } else { "" }, self.inputs[input]);
        let group = |(write, wanted): (Option<Vec<Symbol>>, Rows)| {
            let products = cover(&wanted, &allowed.minus(&wanted));
            let products: Vec<String> = products
                .iter()
                .map(|product| product.factors(inputs).map(factor).collect::<Vec<_>>().join("·"))
                .collect();
            let condition =
                Some(products.join(", ")).filter(|condition| !condition.is_empty()).unwrap_or_else(|| "any".into());
            write.map_or(condition.clone(), |write| format!("{condition} / {}", write_word(&write)))
        };
        groups.into_iter().map(group).collect::<Vec<_>>().join("; ")
    }

    /// The states that a run visits from the start, for as long as its inputs are allowed.
    pub fn follow<'r>(&self, run: impl IntoIterator<Item = &'r Vec<bool>>) -> Vec<StateId> {
        let step = |state: &mut StateId, inputs: &Vec<bool>| {
            let next =
                self.next[*state * self.letters.len() + self.letters.iter().position(|letter| letter == inputs)?];
            *state = Some(next).filter(|&next| next != FORBIDDEN)? as StateId;
            Some(*state)
        };
        [0].into_iter().chain(run.into_iter().scan(0, step)).collect()
    }
}
