//! The run of a word on a finite automaton: what to light, and what to say.

use std::collections::BTreeSet;

use crate::{
    automata::{
        nfa::Move,
        path::Path,
        run::{Moment, Runner},
    },
    diagram::Marks,
    model::{Automaton, StateId, Symbol, show},
    prose::{list, quote},
    timeline::Checkpoints,
};

/// After `step` symbols of a recorded `word`, on all branches at once.
pub fn describe_run(
    runner: &Runner,
    automaton: &Automaton,
    word: &[Symbol],
    run: &Checkpoints<Moment>,
    step: usize,
) -> (Marks, String) {
    let nfa = &runner.nfa;
    let moment = runner.moment(word, run, step);
    let own = |state: &StateId| runner.lying_on(*state).is_none();
    let edge = |step: &Move| runner.lying_on(step.from()).or(runner.lying_on(step.to())).unwrap_or(step.ends());
    let marks = Marks::on(moment.states.iter().copied().filter(own), moment.taken.iter().map(edge));

    let by_reading: BTreeSet<StateId> = match step {
        0 => nfa.starts.iter().copied().collect(),
        _ => moment.taken.iter().filter(|step| step.symbol().is_some()).map(|step| step.to()).collect(),
    };
    let name = |&state: &StateId| match runner.lying_on(state) {
        Some((_, to)) => format!("part of the way to {}", quote(&automaton.states[to].name)),
        None => quote(&automaton.states[state].name),
    };
    let (reached, added) = moment.states.split_at(by_reading.len());
    let reached = list(reached.iter().map(name), "and");
    let mut sentence = match step.checked_sub(1).map(|last| (&word[last], quote(show(&word[last..step])))) {
        None if reached.is_empty() => "There is no start state".to_owned(),
        None => format!("The machine starts in {reached}"),
        Some((symbol, shown)) if nfa.alphabet.index(symbol).is_none() => {
            format!("{shown} is not in the alphabet, so no branch is left")
        }
        Some((_, shown)) if reached.is_empty() => format!("No branch has a move on {shown}"),
        Some((_, shown)) => format!("Reading {shown} leads to {reached}"),
    };
    if !added.is_empty() {
        sentence += &format!(", and empty moves add {}", list(added.iter().map(name), "and"));
    }
    let ending = match moment.states.iter().find(|&&state| nfa.accepting[state]) {
        _ if step < word.len() => ".".to_owned(),
        Some(state) => format!(". The word is over and {} accepts.", name(state)),
        None => ". The word is over, and no current state accepts.".to_owned(),
    };
    (marks, sentence + &ending)
}

/// After `step` edges of one branch.
pub fn describe_path(path: &Path, automaton: &Automaton, word: &[Symbol], step: usize) -> (Marks, String) {
    let (state, read) = path.after(automaton, step);
    let name = quote(&automaton.states[state].name);
    let last = step.checked_sub(1).map(|last| &automaton.edges[path.edges[last]]);
    let moved = match last {
        None => format!("It starts in {name}."),
        Some(edge) if edge.label.read.is_empty() => format!("An empty move leads to {name}."),
        Some(edge) => format!("Reading {} leads to {name}.", quote(show(&edge.label.read))),
    };
    let standing = match (read == word.len(), path.choices(automaton, word, step).is_empty()) {
        (true, _) if automaton.kind.is_moore_or_mealy() => "The word is over.".to_owned(),
        (true, _) if automaton.states[state].accepting => "The word is over, and this branch accepts.".to_owned(),
        (true, true) => "The word is over, and this branch does not accept.".to_owned(),
        (true, false) => "The word is over, but an empty move is still open.".to_owned(),
        (false, true) => format!("This branch is stuck, with {} unread.", quote(show(&word[read..]))),
        (false, false) => format!("{} is left to read.", quote(show(&word[read..]))),
    };
    let output = if automaton.kind.is_moore_or_mealy() {
        format!(" The output so far is {}.", quote(show(&path.output(automaton, step))))
    } else {
        String::new()
    };
    (Marks::on([state], last.map(|edge| edge.ends())), format!("{moved}{output} {standing}"))
}
