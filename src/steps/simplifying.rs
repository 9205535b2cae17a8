//! The constructions that keep a machine's language and make the machine plainer.

use super::{
    named::{NamedNfa, block_name},
    step::{Answer, Derived, Question},
    working::{Conclusion, Input, Source, Worked, Working},
};
use crate::{
    Result,
    automata::{Nfa, empty_moves, minimize, subset},
    limits::Meter,
    model::StateId,
};

pub fn remove_empty_moves(input: &Input, meter: &Meter) -> Result<Worked> {
    let nfa = input.nfa();
    let whole = input.named.with(empty_moves::remove_empty_moves(nfa, meter)?);
    let reachable = whole.nfa.is_reachable();
    let working = Working::begin([Source::of_nfa(input)], whole.drawable()).map(|mut working| {
        for state in 0..nfa.len() {
            let closure = subset::plain::closure(nfa, [state].into());
            working.ask(Question::Closure(state), Answer::States(closure.into_iter().collect()));
        }
        working.ask_for_any(Question::Unreachable, (0..nfa.len()).filter(|&state| !reachable[state]));
        working
    });
    Ok(Worked { working, conclusion: Conclusion::Acceptor(keep(&whole, &reachable)) })
}

/// The machine with only the `kept` states, which no move leaves.
fn keep(machine: &NamedNfa, kept: &[bool]) -> NamedNfa {
    let nfa = &machine.nfa;
    let old: Vec<StateId> = (0..kept.len()).filter(|&state| kept[state]).collect();
    let new = |state: StateId| old.partition_point(|&other| other < state);
    let moves =
        nfa.moves().iter().filter(|step| kept[step.from()]).map(|step| step.between(new(step.from()), new(step.to())));
    let starts = nfa.starts.iter().map(|&start| new(start)).collect();
    let accepting = old.iter().map(|&state| nfa.accepting[state]).collect();
    let names = old.iter().map(|&state| machine.name(state)).collect();
    let legend = old.iter().filter_map(|&state| machine.legend.get(state).cloned()).collect();
    NamedNfa { nfa: Nfa::new(nfa.alphabet.clone(), starts, accepting, moves.collect()), names, legend }
}

pub fn determinize(input: &Input, meter: &Meter) -> Result<Worked> {
    let mut subsets = subset::Subsets::new(input.nfa());
    let dfa = subsets.finish(meter)?;
    let result = input.named.of_sets(dfa.to_nfa(), |state| subsets.members(state));
    let working = Working::begin([Source::of_nfa(input)], result.drawable()).map(|working| {
        let (_, sets) = subset::plain::determinize(input.nfa());
        working.unfolded(|state| vec![sets[state].iter().copied().collect()])
    });
    Ok(Worked { working, conclusion: Conclusion::Acceptor(result) })
}

pub fn minimize(input: &Input, meter: &Meter) -> Result<Worked> {
    let (complete, dfa) = input.completed(meter)?;
    let (minimal, merged_into) = minimize::minimize(&dfa);
    let reachable = complete.nfa().is_reachable();
    let members = |merged_into: &[Option<StateId>], block| -> Vec<StateId> {
        (0..dfa.len()).filter(|&state| reachable[state] && merged_into[state] == Some(block)).collect()
    };
    let name = |block| block_name(&members(&merged_into, block), |state| complete.named.name(state));
    let mut result = NamedNfa::new(minimal.to_nfa(), name);
    // A block of many states is named for its first, and one of a single state keeps what that stood for.
    let meaning = |(block, name): (StateId, &String)| match &members(&merged_into, block)[..] {
        &[only] => complete.named.legend.get(only).cloned().unwrap_or_default(),
        members => Some(complete.named.set_name(members)).filter(|set| set != name).unwrap_or_default(),
    };
    result.legend = result.names.iter().enumerate().map(meaning).collect();

    let working = Working::begin([Source::of_nfa(&complete)], result.drawable()).map(|mut working| {
        working.ask_for_any(Question::Unreachable, (0..dfa.len()).filter(|&state| !reachable[state]));
        let by_hand = minimize::plain::minimize(&dfa);
        for minimize::plain::Split { word, accepted, rejected } in by_hand.splits {
            let mut block = [&accepted[..], &rejected].concat();
            block.sort_unstable();
            working.ask(Question::Split(block), Answer::Split { word: dfa.alphabet.word(word), accepted, rejected });
        }
        let merged = |state| Derived { state, origin: vec![members(&by_hand.merged_into, state)] };
        working.ask(Question::Merge, Answer::Derived((0..by_hand.dfa.len()).map(merged).collect()));
        working
    });
    Ok(Worked { working, conclusion: Conclusion::Acceptor(result) })
}
