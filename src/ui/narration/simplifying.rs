//! Narrates the removal of empty moves, the subset construction and minimisation.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    animation::AnimationBuilder,
    narrator::{Narrator, listed, quoted, quoted_labels},
};
use crate::{
    diagram::{self, Graph, Marks},
    model::{Automaton, Edge, Label, StateId, Symbol, show},
    prose::{count, quote},
    steps::{Answer, Derived, Question, block_name, set_name},
};

fn set_of(machine: &Automaton, states: &[StateId]) -> String {
    set_name(states, |state| machine.states[state].name.clone())
}

pub fn remove_empty_moves(narrator: &mut Narrator) {
    let source = narrator.source();
    let result = narrator.result();
    narrator.slides.mirror(&Graph { edges: Vec::new(), ..source.graph() });
    narrator.slides.quietly().say(
        "The states stay. Each will take over the moves of its closure: itself, and all that empty moves reach from \
         it.",
        [],
    );
    for step in narrator.steps() {
        match step {
            (&Question::Closure(state), Answer::States(closure)) => {
                narrator.slides.show(state);
                narrator.slides.draw(|(from, _)| from == state);
                narrator.slides.slide.marks.active = [state].into();
                let name = quoted(source, state);
                let moves = count(result.edges.iter().filter(|edge| edge.from == state).count(), "move");
                let now_accepts = result.states[state].accepting && !source.states[state].accepting;
                let accepts = if now_accepts { " and accepts" } else { "" };
                let members = quote(set_of(source, closure));
                let lit = source.edges.iter().filter(|edge| closure.contains(&edge.from)).map(Edge::ends);
                narrator.slides.say(
                    format!("The closure of {name} is {members}, so {name} has {moves}{accepts}."),
                    [Marks::on(closure.clone(), lit)],
                );
            }
            (Question::Unreachable, Answer::States(lost)) => {
                narrator.remove(lost);
                let sentence = format!("No word reaches {} any more, so out they go.", listed(source, lost.clone()));
                narrator.slides.say(sentence, [Marks::on(lost.clone(), [])]);
            }
            _ => {}
        }
    }
}

pub fn determinize(narrator: &mut Narrator) {
    let source = narrator.source();
    let result = narrator.result();
    let outgoing = source.outgoing();
    let leaving = |set: &Derived| -> Vec<&Edge> {
        set.origin[0].iter().flat_map(|&member| &outgoing[member]).map(|&edge| &source.edges[edge]).collect()
    };
    let empty_moves =
        |set: &Derived| leaving(set).into_iter().filter(|edge| edge.label.read.is_empty()).map(Edge::ends);
    let named = |set: &Derived| {
        let name = &result.states[set.state].name;
        let members = set_of(source, &set.origin[0]);
        quote(if *name == members { members } else { format!("{name} = {members}") })
    };

    for (question, answer) in narrator.steps() {
        let Answer::Derived(sets) = answer else { continue };
        let set = &sets[0];
        let members = &set.origin[0];
        let accepts = result.states[set.state].accepting;
        let Question::Target { from, on } = question else {
            let has_empty_moves = source.edges.iter().any(|edge| edge.label.read.is_empty());
            let closed = if has_empty_moves { ", with all that empty moves add" } else { "" };
            let accepts = if accepts { " It accepts because one of its states does." } else { "" };
            narrator.slides.show(set.state);
            narrator.slides.say(
                format!("The DFA starts in the set of start states{closed}: {}.{accepts}", named(set)),
                [Marks::on(members.clone(), empty_moves(set))],
            );
            continue;
        };
        let news = match (narrator.reach(from, set), members.is_empty(), accepts) {
            (false, ..) => "",
            (true, true, _) => " No branch is left, so that is the dead state.",
            (true, false, true) => " That set is new, and it accepts because one of its states does.",
            (true, false, false) => " That set is new.",
        };
        let labels: FxHashSet<&Label> = on.iter().collect();
        let read: Vec<&Edge> = leaving(from).into_iter().filter(|edge| labels.contains(&edge.label)).collect();
        let reached: BTreeSet<StateId> = read.iter().map(|edge| edge.to).collect();
        let added = listed(source, members.iter().copied().filter(|state| !reached.contains(state)));
        let way = match added.is_empty() {
            true => named(set),
            false => format!("{}. Empty moves add {added}, making {}", listed(source, reached), named(set)),
        };
        let from = quoted(result, from.state);
        let symbols = quoted_labels(on);
        narrator.slides.slide.question = format!("From {from}, where does {symbols} lead?");
        narrator.slides.say(
            format!("From {from}, reading {symbols} leads to {way}.{news}"),
            [Marks::on(members.clone(), read.into_iter().map(Edge::ends).chain(empty_moves(set)))],
        );
    }
}

pub fn minimize(narrator: &mut Narrator) {
    let Some((Question::Merge, Answer::Derived(merged))) = narrator.steps().last() else { return };
    let source = narrator.source();
    let mut blocks = Blocks::new(source, merged);
    let lost = match narrator.steps().next() {
        Some((Question::Unreachable, Answer::States(lost))) => {
            format!("No word reaches {}, which is left out. ", listed(source, lost.clone()))
        }
        _ => String::new(),
    };
    let opening = format!("{}{lost}All the states start in one block.", narrator.preparations());
    let steps = narrator.steps();
    let slides = &mut narrator.slides;
    blocks.show(slides, &blocks.merged_into.keys().copied().collect::<Vec<_>>(), 1);
    blocks.say(slides.quietly(), opening, Marks::default());
    for (_, answer) in steps {
        if let Answer::Split { word, accepted, rejected } = answer {
            blocks.split(slides, word, accepted, rejected);
        }
    }
    slides.show_all();
    let ending = "No word splits any block now. Each becomes one state, and moves as its members do.";
    blocks.say(slides.quietly(), ending.into(), Marks::default());
}

/// The blocks so far. On the result, each stands where its first member's final block will.
struct Blocks<'a> {
    machine: &'a Automaton,
    next: FxHashMap<(StateId, &'a Symbol), StateId>,
    merged_into: BTreeMap<StateId, StateId>,
    count: usize,
    /// Each state's block, from 1.
    numbers: Vec<usize>,
    /// The same for the result's nodes.
    tones: Vec<usize>,
}

impl<'a> Blocks<'a> {
    fn new(machine: &'a Automaton, merged: &[Derived]) -> Self {
        let next = machine.edges.iter().map(|edge| ((edge.from, &edge.label.read[0]), edge.to)).collect();
        let members = merged.iter().flat_map(|block| block.origin[0].iter().map(|&member| (member, block.state)));
        let numbers = vec![0; machine.states.len()];
        Self { machine, next, merged_into: members.collect(), count: 1, numbers, tones: vec![0; merged.len()] }
    }

    fn show(&mut self, slides: &mut AnimationBuilder, members: &[StateId], number: usize) {
        let states = &self.machine.states;
        let place = self.merged_into[&members[0]];
        members.iter().for_each(|&state| self.numbers[state] = number);
        self.tones[place] = number;
        let node = diagram::Node {
            name: block_name(members, |state| states[state].name.clone()),
            start: members.iter().any(|&state| states[state].start),
            accepting: members.iter().all(|&state| states[state].accepting),
            ..Default::default()
        };
        slides.set_node(place, Some(node));
    }

    fn split(&mut self, slides: &mut AnimationBuilder, word: &[Symbol], accepted: &[StateId], rejected: &[StateId]) {
        let old_number = self.numbers[accepted[0]];
        let (stays, leaves) = if accepted[0] < rejected[0] { (accepted, rejected) } else { (rejected, accepted) };
        self.count += 1;
        self.show(slides, stays, old_number);
        self.show(slides, leaves, self.count);

        let members = || accepted.iter().chain(rejected).copied();
        let path = |from: StateId| {
            word.iter()
                .scan(from, |state, symbol| Some((std::mem::replace(state, self.next[&(*state, symbol)]), *state)))
        };
        let [yes, no] = [accepted, rejected].map(|states| listed(self.machine, states.iter().copied()));
        let shown = quote(show(word));
        let sentence =
            format!("The word {shown} splits block {old_number}: it is accepted from {yes}, but not from {no}.");
        self.say(slides, sentence, Marks::on(members(), members().flat_map(path)));
    }

    fn say(&self, slides: &mut AnimationBuilder, sentence: String, marks: Marks) {
        slides.slide.marks.tones.clone_from(&self.tones);
        slides.slide.marks.numbered = true;
        slides.say(sentence, [Marks { tones: self.numbers.clone(), numbered: true, ..marks }]);
    }
}
