//! The stories that end in a yes or a no.

use super::{Character, Outcome, Report, story::Teller};
use crate::{
    Result,
    automata::{
        Nfa, StateId,
        alphabet::show,
        commutation::Commutation,
        decide::{Pump, Search, pump, shortest_accepted},
        minimize::minimize,
        nfa::Move,
        product::Operator,
        subset::determinize,
    },
    diagram::Marks,
    limits::Meter,
    prose::{count, quote},
};

/// Equivalence with `XOR`, and inclusion with `AND_NOT`.
pub fn compare(sources: [Character; 2], operator: Operator, meter: &Meter) -> Result<Report> {
    let alphabet = &sources[0].nfa.alphabet;
    let search = Search::run([&sources[0].nfa, &sources[1].nfa], operator, meter)?;
    let (last, [a, b]) = (search.pairs.len() - 1, sources.each_ref().map(|source| &source.title));
    let pair = |index: usize| search.pairs.get_index(index).map_or([0, 0], |(pair, _)| *pair);
    let members = |index: usize, side: usize| search.sides[side].members(pair(index)[side]);
    let verdicts = |index: usize| [0, 1].map(|side| search.sides[side].accepts(pair(index)[side]));
    let word = |index: usize| alphabet.word(search.word_to(index));

    // The result is the tree of the search: each pair hangs from the one that first led to it.
    let moves = search
        .pairs
        .values()
        .enumerate()
        .filter_map(|(to, from)| from.map(|(from, symbol)| Move::new(from, Some(symbol), to)));
    let accepting = (0..=last).map(|index| search.found && index == last).collect();
    let tree = Character::made(Nfa::new(alphabet.clone(), vec![0], accepting, moves.collect()), |index| {
        let name = |side: usize| {
            if let [only] = members(index, side)[..] {
                sources[side].name(only)
            } else {
                sources[side].set(&members(index, side))
            }
        };
        format!("({},{})", name(0), name(1))
    });
    let teller = Teller::new(&[&sources[0], &sources[1]], &tree).map(|mut teller| {
        for index in 0..=last {
            teller.show(index);
            teller.draw(|(_, to)| to == index);
            let verdict = match verdicts(index) {
                [true, true] => "Both accept.".to_owned(),
                [false, false] => "Both reject.".to_owned(),
                [true, false] => format!("{a} accepts, but {b} rejects."),
                [false, true] => format!("{a} rejects, but {b} accepts."),
            };
            let opening = if index == 0 {
                "Try words in order of length, skipping any that leads to a pair already seen. "
            } else {
                ""
            };
            let sentence = format!(
                "{opening}After {} the machines are in {}. {verdict}",
                quote(show(&word(index))),
                tree.quoted(index)
            );
            teller.say(sentence, [0, 1].map(|side| Marks::on(members(index, side), [])));
        }
        teller
    });

    let (shown, pairs) = (quote(show(&word(last))), count(last + 1, "pair"));
    let conclusion = match (search.found, operator == Operator::XOR) {
        (false, true) => {
            format!("{a} and {b} are equivalent: they agree at all that words can reach, which is {pairs}.")
        }
        (false, false) => {
            format!("{b} accepts every word that {a} does: no word leads to a pair where only {a} accepts.")
        }
        (true, true) => format!(
            "Not equivalent: only {} accepts {shown}, and no shorter word tells them apart.",
            if verdicts(last)[0] { a } else { b }
        ),
        (true, false) => format!("Not included: {a} accepts {shown} and {b} does not. No shorter word shows it."),
    };
    Ok(Report::new(teller, conclusion, Outcome::Answer(search.found.then(|| word(last)))))
}

pub fn emptiness(source: &Character) -> Report {
    let (nfa, word) = (&source.nfa, shortest_accepted(&source.nfa));
    let teller = Teller::new(&[source], source).map(|mut teller| {
        nfa.starts.iter().for_each(|&start| teller.show(start));
        teller.say(
            "The language is empty unless some path reaches an accepting state. Search from the start.",
            [Marks::on(nfa.starts.clone(), [])],
        );
        for (state, step) in nfa.reachable() {
            if let Some(step) = step {
                teller.draw(|ends| ends == step.ends());
                let sentence = format!(
                    "From {}, {} reaches {}.",
                    source.quoted(step.from()),
                    quote(show(&nfa.label(step).read)),
                    source.quoted(state)
                );
                teller.say(
                    sentence + if nfa.accepting[state] { " It accepts." } else { "" },
                    [Marks::on([state], [step.ends()])],
                );
            }
            if nfa.accepting[state] {
                break;
            }
        }
        teller
    });
    let conclusion = match &word {
        Some(word) => format!("The language is not empty. Its shortest word is {}.", quote(show(word))),
        None => "The language is empty: no path reaches an accepting state.".to_owned(),
    };
    Report::new(teller, conclusion, Outcome::Answer(word))
}

pub fn finiteness(source: &Character) -> Report {
    let (nfa, pump) = (&source.nfa, pump(&source.nfa));
    let teller = Teller::new(&[source], source).map(|mut teller| {
        teller.mirror(&teller.goal.clone());
        teller
            .quietly()
            .say("The language is infinite just if some accepting path can go round a cycle that reads a symbol.", []);
        for (kept, reason) in
            [(nfa.is_reachable(), "No word reaches"), (nfa.is_useful(), "No accepting state can be reached from")]
        {
            let gone: Vec<StateId> = (0..nfa.len()).filter(|&state| !kept[state] && teller.is_shown(state)).collect();
            if !gone.is_empty() {
                gone.iter().for_each(|&state| teller.set_node(state, None));
                teller.say(
                    format!("{reason} {}, so no accepting path goes there.", source.list(gone.clone())),
                    [Marks::on(gone, [])],
                );
            }
        }
        if let Some(Pump { first, cycle, .. }) = &pump {
            teller.step.marks = Marks::on([first.from()], [first.ends()]);
            let sentence = format!(
                "A cycle is left: from {}, reading {} leads back to it.",
                source.quoted(first.from()),
                quote(show(cycle))
            );
            teller.say(sentence, [teller.step.marks.clone()]);
        }
        teller
    });
    let conclusion = match &pump {
        Some(Pump { before, cycle, after, .. }) => {
            let [before, cycle, after] = [before, cycle, after].map(|part| quote(show(part)));
            format!("The language is infinite. It holds {before}, then {cycle} any number of times, then {after}.")
        }
        None => "The language is finite: no accepting path can read a symbol and come back to a state.".to_owned(),
    };
    Report::new(teller, conclusion, Outcome::Answer(pump.map(|pump| [pump.before, pump.cycle, pump.after].concat())))
}

pub fn commutation(source: &Character, meter: &Meter) -> Result<Report> {
    let table = Commutation::of(&minimize(&determinize(&source.nfa, meter)?).0)?;
    Ok(Report::new(None, table.summary(), Outcome::Commutation(table)))
}
