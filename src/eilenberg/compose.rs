//! Two machines made one: transducers composed, and a Turing machine as another's building block.

use indexmap::IndexSet;

use crate::{
    Error, Result, limits,
    model::{Automaton, Edge, Label, MachineKind, State, StateId, Stores, Symbol, Word},
    prose::quote,
};

/// A state of a transducer, or a place inside one of its edges: the edge, and how many of its symbols are behind.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Place {
    At(StateId),
    Inside(usize, usize),
}

/// A transducer that meets the other one symbol at a time: the first in what it writes, and the second in what it
/// reads.
struct Side<'a> {
    machine: &'a Automaton,
    outgoing: Vec<Vec<usize>>,
    is_first: bool,
}

impl Side<'_> {
    fn steps(&self, place: Place) -> Vec<Step> {
        let begun = match place {
            Place::At(state) => self.outgoing[state].iter().map(|&edge| (edge, 0)).collect(),
            Place::Inside(edge, behind) => vec![(edge, behind)],
        };
        let step = |(number, behind): (usize, usize)| {
            let edge = &self.machine.edges[number];
            let read = &edge.label.read[..];
            let written = self.machine.written(edge);
            let (shared, own) = if self.is_first { (written, read) } else { (read, written) };
            let to = if behind + 1 < shared.len() { Place::Inside(number, behind + 1) } else { Place::At(edge.to) };
            Step { shared: shared.get(behind).cloned(), own: if behind == 0 { own.into() } else { Word::new() }, to }
        };
        begun.into_iter().map(step).collect()
    }

    fn name(&self, place: Place) -> String {
        match place {
            Place::At(state) => self.machine.states[state].name.clone(),
            Place::Inside(edge, behind) => {
                format!("{}+{behind}", self.machine.states[self.machine.edges[edge].from].name)
            }
        }
    }
}

struct Step {
    /// The symbol that passes between the two machines, if one does.
    shared: Option<Symbol>,
    /// What the first reads, or the second writes.
    own: Word,
    to: Place,
}

/// The transducer that feeds whatever `first` writes to `second`.
pub fn compose(first: &Automaton, second: &Automaton) -> Result<Automaton> {
    if !first.kind.edges_write() || !second.kind.edges_write() {
        return Err(Error::invalid("Only transducers, segmenters and Mealy machines can be composed."));
    }
    let [a, b] = [(first, true), (second, false)].map(|(machine, is_first)| Side {
        machine,
        outgoing: machine.outgoing(),
        is_first,
    });
    let mut pairs = IndexSet::new();
    for p in first.starts() {
        pairs.extend(second.starts().map(|q| [Place::At(p), Place::At(q)]));
        limits::EDITED_STATES.check(pairs.len())?;
    }
    let starts = pairs.len();
    let mut states = Vec::new();
    let mut edges = IndexSet::new();
    while let Some(&[p, q]) = pairs.get_index(states.len()) {
        let from = states.len();
        let ours = a.steps(p);
        let theirs = b.steps(q);
        let accepting = matches!((p, q), (Place::At(p), Place::At(q)) if first.may_end_in(p) && second.may_end_in(q));
        states.push(State {
            start: from < starts,
            accepting,
            ..State::named(format!("({},{})", a.name(p), b.name(q)))
        });
        let mut join = |read: &[Symbol], write: &[Symbol], pair| {
            edges.insert(Edge {
                from,
                to: pairs.insert_full(pair).0,
                label: Label::writing(read.into(), write.into()),
            });
            limits::EDITED_STATES.check(pairs.len()).and(limits::EDITED_TRANSITIONS.check(edges.len()))
        };
        for x in &ours {
            match x.shared {
                None => join(&x.own, &[], [x.to, q])?,
                Some(_) => theirs
                    .iter()
                    .filter(|y| y.shared == x.shared)
                    .try_for_each(|y| join(&x.own, &y.own, [x.to, y.to]))?,
            }
        }
        theirs.iter().filter(|y| y.shared.is_none()).try_for_each(|y| join(&[], &y.own, [p, y.to]))?;
    }
    Ok(Automaton { states, edges: edges.into_iter().collect(), ..Automaton::of_kind(MachineKind::Transducer) })
}

/// `machine` with one more state, called `name`, that runs `block`.
pub fn with_block(machine: &Automaton, name: &str, block: &Automaton) -> Result<Automaton> {
    if machine.stores.tapes.len() != block.stores.tapes.len() || block.starts().count() != 1 {
        return Err(Error::invalid(
            "A block needs just one start state, and as many tapes as the machine that runs it.",
        ));
    }
    let options = |stores: &Stores| (stores.blank().to_owned(), stores.acceptance, stores.ends_on_left);
    if options(&machine.stores) != options(&block.stores) {
        return Err(Error::invalid(
            "A block needs the same blank, tape and way of accepting as the machine that runs it.",
        ));
    }
    let own = Automaton { states: block.states.clone(), edges: block.edges.clone(), ..Automaton::default() };
    let mut joined = machine.clone();
    for (name, inner) in block.blocks.iter().map(|(name, inner)| (name.as_str(), inner)).chain([(name, &own)]) {
        if joined.blocks.entry(name.into()).or_insert_with(|| inner.clone()) != inner {
            return Err(Error::invalid(format!(
                "There is already another block called {}. Rename it in the text.",
                quote(name)
            )));
        }
    }
    joined.states.push(State { block: name.into(), ..State::named(name) });
    Ok(joined)
}
