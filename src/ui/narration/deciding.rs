//! Narrates the decisions.

use super::narrator::{Narrator, listed, quoted};
use crate::{
    automata::{commutation::Commutation, decide::Pump},
    diagram::Marks,
    model::{Word, show},
    prose::{count, list, quote},
    steps::{Answer, Derived, Question},
};

pub fn compare(narrator: &mut Narrator) {
    let [a, b] = [0, 1].map(|source| narrator.title(source));
    for step in narrator.steps() {
        let (Question::After(word), Answer::Pair { state: Derived { state, origin }, accepts }) = step else {
            continue;
        };
        narrator.slides.show(*state);
        narrator.slides.draw(|(_, to)| to == *state);
        let verdicts = match accepts {
            [true, true] => "Both accept.".to_owned(),
            [false, false] => "Both reject.".to_owned(),
            [true, false] => format!("{a} accepts, but {b} rejects."),
            [false, true] => format!("{a} rejects, but {b} accepts."),
        };
        let opening = match word.is_empty() {
            true => "Try words in order of length, skipping any that leads to a pair already seen. ",
            false => "",
        };
        let pair = quoted(narrator.result(), *state);
        narrator.slides.say(
            format!("{opening}After {} the machines are in {pair}. {verdicts}", quote(show(word))),
            origin.iter().map(|members| Marks::on(members.clone(), [])),
        );
    }
}

/// Of equivalence or, if not `both_ways`, of inclusion.
pub fn comparison_summary([a, b]: [&str; 2], both_ways: bool, pairs: usize, witness: Option<&(Word, bool)>) -> String {
    match (witness.map(|(word, first_accepts)| (quote(show(word)), *first_accepts)), both_ways) {
        (None, true) => {
            format!(
                "{a} and {b} are equivalent. Words lead them to just {} of states, and in each they agree.",
                count(pairs, "pair")
            )
        }
        (None, false) => {
            format!("{b} accepts every word that {a} does: no word leads to a pair where only {a} accepts.")
        }
        (Some((word, first_accepts)), true) => format!(
            "Not equivalent: only {} accepts {word}, and no shorter word tells them apart.",
            if first_accepts { a } else { b }
        ),
        (Some((word, _)), false) => {
            format!("Not included: {a} accepts {word} and {b} does not. No shorter word shows it.")
        }
    }
}

pub fn emptiness(narrator: &mut Narrator) {
    let source = narrator.source();
    for (_, answer) in narrator.steps() {
        match answer {
            Answer::Derived(starts) => {
                let opening =
                    "The language is empty unless some path reaches an accepting state. Search from the start.";
                narrator.start(starts, opening.into());
            }
            Answer::Edge(edge) => {
                narrator.slides.draw(|ends| ends == edge.ends());
                let [from, to] = [edge.from, edge.to].map(|state| quoted(source, state));
                let accepts = if source.states[edge.to].accepting { " It accepts." } else { "" };
                narrator.slides.say(
                    format!("From {from}, {} reaches {to}.{accepts}", quote(show(&edge.label.read))),
                    [Marks::on([edge.to], [edge.ends()])],
                );
            }
            _ => {}
        }
    }
}

pub fn emptiness_summary(shortest: Option<&Word>) -> String {
    match shortest {
        Some(word) => format!("The language is not empty. Its shortest word is {}.", quote(show(word))),
        None => "The language is empty: no path reaches an accepting state.".into(),
    }
}

pub fn finiteness(narrator: &mut Narrator) {
    let source = narrator.source();
    narrator.slides.show_all();
    let opening = "The language is infinite just if some accepting path can go round a cycle that reads a symbol.";
    narrator.slides.quietly().say(opening, []);
    for (question, answer) in narrator.steps() {
        match answer {
            Answer::States(gone) => {
                narrator.remove(gone);
                let is_unreached = *question == Question::Unreachable;
                let reason = if is_unreached { "No word reaches" } else { "No accepting state can be reached from" };
                narrator.slides.say(
                    format!("{reason} {}, so no accepting path goes there.", listed(source, gone.clone())),
                    [Marks::on(gone.clone(), [])],
                );
            }
            Answer::Cycle { first, word } => {
                let lit = Marks::on([first.0], [*first]);
                narrator.slides.slide.marks = lit.clone();
                let from = quoted(source, first.0);
                let sentence = format!("A cycle is left: from {from}, reading {} leads back to it.", quote(show(word)));
                narrator.slides.say(sentence, [lit]);
            }
            _ => {}
        }
    }
}

pub fn finiteness_summary(pump: Option<&Pump>) -> String {
    match pump {
        Some(Pump { before, cycle, after, .. }) => {
            let [before, cycle, after] = [before, cycle, after].map(|part| quote(show(part)));
            format!("The language is infinite. It holds {before}, then {cycle} any number of times, then {after}.")
        }
        None => "The language is finite: no accepting path can read a symbol and come back to a state.".into(),
    }
}

pub fn commutation_summary(Commutation { symbols, table }: &Commutation) -> String {
    let repeatable = (0..symbols.len()).filter(|&a| table[a][a]).map(|a| quote(&symbols[a]));
    let repeatable =
        Some(list(repeatable, "and")).filter(|list| !list.is_empty()).unwrap_or_else(|| "No symbol".into());
    let pairs = (0..symbols.len()).map(|a| table[a][..a].iter().filter(|&&holds| holds).count()).sum();
    format!("{repeatable} may be repeated, and {} of symbols may change places.", count(pairs, "pair"))
}
