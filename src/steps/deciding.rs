//! The decisions, which end in a yes or a no.

use super::{
    named::NamedNfa,
    step::{Answer, Derived, Question},
    working::{Conclusion, Input, Source, Worked, Working},
};
use crate::{
    Result,
    automata::{
        Nfa,
        commutation::Commutation,
        decide::{Pump, Search, pump, shortest_accepted},
        minimize::minimize,
        nfa::Move,
        product::Operator,
        subset::determinize,
    },
    limits::Meter,
    model::Edge,
};

/// Equivalence with `XOR`, and inclusion with `AND_NOT`.
pub fn compare(inputs: &[Input; 2], operator: Operator, meter: &Meter) -> Result<Worked> {
    let alphabet = &inputs[0].nfa().alphabet;
    let search = Search::run(inputs.each_ref().map(Input::nfa), operator, meter)?;
    let last = search.pairs.len() - 1;
    let pair = |index: usize| search.pairs.get_index(index).map_or([0, 0], |(pair, _)| *pair);
    let members = |index: usize| [0, 1].map(|side| search.sides[side].members(pair(index)[side]));
    let accepts = |index: usize| [0, 1].map(|side| search.sides[side].accepts(pair(index)[side]));
    let word = |index: usize| alphabet.word(search.word_to(index));

    // The result is the tree of the search: each pair hangs from the one that first led to it.
    let links = search.pairs.values().enumerate();
    let moves = links.filter_map(|(to, from)| from.map(|(from, symbol)| Move::new(from, Some(symbol), to)));
    let accepting = (0..=last).map(|index| search.found && index == last).collect();
    let tree = NamedNfa::new(Nfa::new(alphabet.clone(), vec![0], accepting, moves.collect()), |index| {
        let [p, q] = [0, 1].map(|side| match &members(index)[side][..] {
            [only] => inputs[side].named.name(*only),
            several => inputs[side].named.set_name(several),
        });
        format!("({p},{q})")
    });
    let working = Working::begin(inputs.iter().map(Source::of_nfa), tree.drawable()).map(|mut working| {
        for index in 0..=last {
            let state = Derived { state: index, origin: members(index).into() };
            working.ask(Question::After(word(index)), Answer::Pair { state, accepts: accepts(index) });
        }
        working
    });
    let witness = search.found.then(|| (word(last), accepts(last)[0]));
    Ok(Worked { working, conclusion: Conclusion::Comparison { pairs: last + 1, witness } })
}

pub fn emptiness(input: &Input) -> Worked {
    let nfa = input.nfa();
    let working = Working::begin([Source::of_nfa(input)], input.named.drawable()).map(|mut working| {
        let starts = nfa.starts.iter().map(|&state| Derived { state, origin: vec![vec![state]] });
        working.ask(Question::Start, Answer::Derived(starts.collect()));
        for (state, step) in nfa.reachable() {
            if let Some(step) = step {
                working.ask(
                    Question::NextReached,
                    Answer::Edge(Edge { from: step.from(), to: state, label: nfa.label(step) }),
                );
            }
            if nfa.accepting[state] {
                break;
            }
        }
        working
    });
    Worked { working, conclusion: Conclusion::ShortestWord(shortest_accepted(nfa)) }
}

pub fn finiteness(input: &Input) -> Worked {
    let nfa = input.nfa();
    let pump = pump(nfa);
    let working = Working::begin([Source::of_nfa(input)], input.named.drawable()).map(|mut working| {
        let reachable = nfa.is_reachable();
        let useful = nfa.is_useful();
        working.ask_for_any(Question::Unreachable, (0..nfa.len()).filter(|&state| !reachable[state]));
        working.ask_for_any(Question::Useless, (0..nfa.len()).filter(|&state| reachable[state] && !useful[state]));
        if let Some(Pump { first, cycle, .. }) = &pump {
            working.ask(Question::Cycle, Answer::Cycle { first: first.ends(), word: cycle.clone() });
        }
        working
    });
    Worked { working, conclusion: Conclusion::Pump(pump) }
}

pub fn commutation(input: &Input, meter: &Meter) -> Result<Worked> {
    let table = Commutation::of(&minimize(&determinize(input.nfa(), meter)?).0)?;
    Ok(Worked { working: None, conclusion: Conclusion::Commutation(table) })
}
