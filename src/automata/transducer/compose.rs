//! Two machines that write, side by side or one after the other.

use indexmap::IndexSet;

use super::{Table, convert::to_moore};
use crate::{
    Error, Result,
    automata::product::Operator,
    limits::{self, Meter},
    model::{Automaton, Edge, Label, MachineKind, State, StateId, Symbol, Word, show},
    prose::quote,
};

/// A machine whose states are pairs, with those pairs.
pub type Paired = (Automaton, Vec<[StateId; 2]>);

/// The reachable pairs, where `moves` gives each one's edges. It is a Moore machine if it has an `opening` output.
fn explore(
    machines: [&Automaton; 2],
    start: [StateId; 2],
    opening: Option<Word>,
    moves: impl Fn([StateId; 2]) -> Result<Vec<(Label, [StateId; 2])>>,
    meter: &Meter,
) -> Result<Paired> {
    let mut pairs = IndexSet::from([start]);
    let mut edges = Vec::new();
    let mut from = 0;
    while let Some(&pair) = pairs.get_index(from) {
        edges.extend(moves(pair)?.into_iter().map(|(label, to)| Edge { from, to: pairs.insert_full(to).0, label }));
        meter.check(limits::NAMED_TRANSITIONS, edges.len())?;
        from += 1;
    }
    let state = |&[p, q]: &[StateId; 2]| State {
        start: [p, q] == start,
        ..State::named(format!("({},{})", machines[0].states[p].name, machines[1].states[q].name))
    };
    let mealy = Automaton {
        kind: MachineKind::Mealy,
        states: pairs.iter().map(state).collect(),
        edges,
        ..Automaton::default()
    };
    match opening {
        Some(opening) => to_moore(&mealy, &opening, meter)
            .map(|(moore, old)| (moore, old.into_iter().map(|old| pairs[old]).collect())),
        None => Ok((mealy, pairs.into_iter().collect())),
    }
}

/// Both read the same input, and `operator` joins their outputs, which must be 0 or 1.
pub fn product([a, b]: &[Table; 2], operator: Operator, meter: &Meter) -> Result<Paired> {
    let truth = |word: &[Symbol]| match word {
        [only] if matches!(&**only, "0" | "false") => Ok(false),
        [only] if matches!(&**only, "1" | "true") => Ok(true),
        _ => Err(Error::invalid(format!(
            "A Boolean operator needs an output of 0 or 1 for each symbol read, but one is {}.",
            quote(show(word))
        ))),
    };
    let join = |x, y| Ok(vec![Symbol::from(if operator.of(truth(x)?, truth(y)?) { "1" } else { "0" })]);
    let moves = |[p, q]: [StateId; 2]| {
        let steps = (0..a.alphabet.len()).map(|symbol| (symbol, a.step(p, symbol), b.step(q, symbol)));
        let live = steps.filter(|&(_, (p, _), (q, _))| p != a.stuck() && q != b.stuck());
        live.map(|(symbol, (p, x), (q, y))| Ok((Label::writing(a.alphabet.word([symbol]), join(x, y)?), [p, q])))
            .collect()
    };
    let both_moore = a.automaton.kind == MachineKind::Moore && b.automaton.kind == MachineKind::Moore;
    let opening = both_moore.then(|| join(a.opening(a.start), b.opening(b.start))).transpose()?;
    explore([a.automaton, b.automaton], [a.start, b.start], opening, moves, meter)
}

/// The second reads what the first writes.
pub fn serial(first: &Table, second: &Table, meter: &Meter) -> Result<Paired> {
    // `None` if the second gets stuck.
    let feed = |mut state: StateId, word: &[Symbol]| {
        let mut output = Word::new();
        for symbol in word {
            let (next, written) =
                second.alphabet.index(symbol).map_or((second.stuck(), &[][..]), |symbol| second.step(state, symbol));
            output.extend_from_slice(written);
            state = next;
        }
        if state > second.stuck() {
            let message = format!(
                "The output {} would leave the second machine part of the way along an edge.",
                quote(show(word))
            );
            return Err(Error::invalid(message));
        }
        Ok(second.is_own(state).then_some((state, output)))
    };
    let source = first.automaton;
    let outgoing = first.automaton.outgoing();
    let moves = |[p, q]: [StateId; 2]| {
        let mut moves = Vec::new();
        for edge in outgoing[p].iter().map(|&edge| &source.edges[edge]) {
            let fed = feed(q, source.written(edge))?;
            moves.extend(fed.map(|(q, output)| (Label::writing(edge.label.read.clone(), output), [edge.to, q])));
        }
        Ok(moves)
    };
    let unread = || Error::invalid("The second machine cannot read what the first writes at its start.");
    let (start, output) = feed(second.start, first.opening(first.start))?.ok_or_else(unread)?;
    let opening = Some([second.opening(second.start), &output].concat()).filter(|opening| !opening.is_empty());
    explore([source, second.automaton], [first.start, start], opening, moves, meter)
}
