//! The stories that keep a machine's language and make the machine plainer.

use std::collections::BTreeSet;

use super::{Character, Report, story::Teller};
use crate::{
    Result,
    automata::{
        Dfa, Nfa, StateId,
        alphabet::show,
        empty_moves,
        minimize::{self, Split},
        nfa::{Closer, Move},
        subset::Subsets,
    },
    diagram::{Graph, Marks, Node},
    limits::Meter,
    prose::{count, quote},
};

pub fn remove_empty_moves(source: &Character, meter: &Meter) -> Result<Report> {
    let nfa = &source.nfa;
    let whole = Character { nfa: empty_moves::remove_empty_moves(nfa, meter)?, ..source.clone() };
    let reachable = whole.nfa.is_reachable();
    let teller = Teller::new(&[source], &whole).map(|mut teller| {
        teller.mirror(&Graph { edges: Vec::new(), ..source.graph().unwrap_or_default() });
        teller.quietly().say(
            "The states stay. Each will take over the moves of its closure: itself, and all that \
            empty moves reach from it.",
            [],
        );
        for state in 0..nfa.len() {
            let mut closure = Closer::new(nfa).close(nfa, [state]);
            closure.sort_unstable();
            let lit = closure.iter().flat_map(|&member| nfa.moves_from(member)).map(|step| step.ends());
            teller.show(state);
            teller.draw(|(from, _)| from == state);
            teller.step.marks.active = [state].into();
            let (name, moves) = (source.quoted(state), count(whole.nfa.moves_from(state).len(), "move"));
            let accepts = if whole.nfa.accepting[state] && !nfa.accepting[state] { " and accepts" } else { "" };
            let sentence =
                format!("The closure of {name} is {}, so {name} has {moves}{accepts}.", quote(source.set(&closure)));
            teller.say(sentence, [Marks::on(closure.iter().copied(), lit)]);
        }
        let lost: Vec<StateId> = (0..nfa.len()).filter(|&state| !reachable[state]).collect();
        if !lost.is_empty() {
            lost.iter().for_each(|&state| teller.set_node(state, None));
            teller.say(
                format!("No word reaches {} any more, so out they go.", source.list(lost.clone())),
                [Marks::on(lost, [])],
            );
        }
        teller
    });
    Ok(Report::machine(teller, "Without empty moves, the machine", &keep(&whole, &reachable)))
}

/// The machine with only the `kept` states, which no move leaves.
fn keep(machine: &Character, kept: &[bool]) -> Character {
    let (nfa, old): (_, Vec<StateId>) = (&machine.nfa, (0..kept.len()).filter(|&state| kept[state]).collect());
    let new = |state: StateId| old.partition_point(|&other| other < state);
    let moves =
        nfa.moves().iter().filter(|step| kept[step.from()]).map(|step| step.between(new(step.from()), new(step.to())));
    let (starts, accepting) =
        (nfa.starts.iter().map(|&start| new(start)), old.iter().map(|&state| nfa.accepting[state]));
    let nfa = Nfa::new(nfa.alphabet.clone(), starts.collect(), accepting.collect(), moves.collect());
    Character { title: machine.title.clone(), nfa, names: old.iter().map(|&state| machine.name(state)).collect() }
}

pub fn determinize(source: &Character, meter: &Meter) -> Result<Report> {
    let (nfa, mut subsets) = (&source.nfa, Subsets::new(&source.nfa));
    let dfa = subsets.finish(meter)?;
    let result = source.of_sets(dfa.to_nfa(), |state| subsets.members(state));
    let set = |state| {
        let (name, members) = (result.name(state), source.set(&subsets.members(state)));
        quote(if name == members { name } else { format!("{name} = {members}") })
    };
    let empty_moves_within = |state| {
        subsets.members(state).into_iter().flat_map(|member| nfa.moves_on(member, None)).map(|step| step.ends())
    };
    let closed =
        if nfa.moves().iter().any(|step| step.symbol().is_none()) { ", with all that empty moves add" } else { "" };

    let teller = Teller::new(&[source], &result).map(|mut teller| {
        teller.show(0);
        let accepts = if dfa.accepting[0] { " It accepts because one of its states does." } else { "" };
        let sentence = format!("The DFA starts in the set of start states{closed}: {}.{accepts}", set(0));
        teller.say(sentence, [Marks::on(subsets.members(0), empty_moves_within(0))]);
        for edge in teller.goal.edges.clone() {
            let news = match (teller.is_shown(edge.to), subsets.members(edge.to).is_empty(), dfa.accepting[edge.to]) {
                (true, ..) => "",
                (false, true, _) => " No branch is left, so that is the dead state.",
                (false, false, true) => " That set is new, and it accepts because one of its states does.",
                (false, false, false) => " That set is new.",
            };
            teller.draw(|ends| ends == edge.ends());
            teller.step.marks.active = [edge.to].into();
            let on_edge = |step: &&Move| step.symbol().is_some_and(|symbol| dfa.next(edge.from, symbol) == edge.to);
            let read = subsets.members(edge.from).into_iter().flat_map(|member| nfa.moves_from(member)).filter(on_edge);
            let reached: BTreeSet<StateId> = read.clone().map(|step| step.to()).collect();
            let marks =
                Marks::on(subsets.members(edge.to), read.map(|step| step.ends()).chain(empty_moves_within(edge.to)));
            let (from, symbols) = (result.quoted(edge.from), quote(&edge.label));
            let added: Vec<StateId> =
                subsets.members(edge.to).into_iter().filter(|state| !reached.contains(state)).collect();
            let way = match added.is_empty() {
                true => set(edge.to),
                false => {
                    format!("{}. Empty moves add {}, making {}", source.list(reached), source.list(added), set(edge.to))
                }
            };
            teller.step.question = format!("From {from}, where does {symbols} lead?");
            teller.say(format!("From {from}, reading {symbols} leads to {way}.{news}"), [marks]);
        }
        teller
    });
    Ok(Report::machine(teller, "The DFA", &result))
}

pub fn minimize(source: &Character, meter: &Meter) -> Result<Report> {
    let (complete, dfa, note) = source.completed(meter)?;
    let (minimal, merged_into) = minimize::minimize(&dfa);
    let reachable = complete.nfa.is_reachable();
    let members = |block| {
        (0..dfa.len()).filter(|&state| reachable[state] && merged_into[state] == Some(block)).collect::<Vec<_>>()
    };
    let result = Character::made(minimal.to_nfa(), |block| block_name(&complete, &members(block)));
    let teller = Teller::new(&[&complete], &result).map(|mut teller| {
        let (states, lost): (Vec<StateId>, Vec<StateId>) = (0..dfa.len()).partition(|&state| reachable[state]);
        let lost = if lost.is_empty() {
            String::new()
        } else {
            format!("No word reaches {}, which is left out. ", complete.list(lost))
        };
        let mut blocks = Blocks {
            machine: &complete,
            dfa: &dfa,
            merged_into: &merged_into,
            numbers: vec![0; dfa.len()],
            tones: Vec::new(),
        };
        blocks.show(&mut teller, &states, 1);
        teller.quietly();
        blocks.say(&mut teller, format!("{note}{lost}All the states start in one block."), Marks::default());
        for (index, split) in minimize::splits(&dfa, states).iter().enumerate() {
            blocks.split(&mut teller, split, index + 2);
        }
        teller.mirror(&teller.goal.clone());
        teller.quietly();
        blocks.say(
            &mut teller,
            "No word splits any block now. Each becomes one state, and moves as its members do.".into(),
            Marks::default(),
        );
        teller
    });
    Ok(Report::machine(teller, "The minimal DFA", &result))
}

fn block_name(machine: &Character, members: &[StateId]) -> String {
    match (members, machine.set(members)) {
        ([only], _) => machine.name(*only),
        (_, set) if set.chars().count() <= 16 => set,
        _ => format!("{}+{}", machine.name(members[0]), members.len() - 1),
    }
}

/// The blocks so far. On the result, each stands where its first member's final block will.
struct Blocks<'a> {
    machine: &'a Character,
    dfa: &'a Dfa,
    merged_into: &'a [Option<StateId>],
    /// Each state's block, from 1.
    numbers: Vec<usize>,
    /// The same for the result's nodes.
    tones: Vec<usize>,
}

impl Blocks<'_> {
    fn show(&mut self, teller: &mut Teller, members: &[StateId], number: usize) {
        let node = self.merged_into[members[0]].unwrap_or_default();
        members.iter().for_each(|&state| self.numbers[state] = number);
        self.tones.resize(teller.goal.nodes.len(), 0);
        self.tones[node] = number;
        let (start, accepting) =
            (members.contains(&self.dfa.start), members.iter().all(|&state| self.dfa.accepting[state]));
        teller.set_node(
            node,
            Some(Node { name: block_name(self.machine, members), start, accepting, ..Node::default() }),
        );
    }

    fn split(&mut self, teller: &mut Teller, Split { word, accepted, rejected }: &Split, new_number: usize) {
        let old_number = self.numbers[accepted[0]];
        let (stays, leaves) = if accepted[0] < rejected[0] { (accepted, rejected) } else { (rejected, accepted) };
        self.show(teller, stays, old_number);
        self.show(teller, leaves, new_number);
        let path = |from: StateId| {
            word.iter()
                .scan(from, |state, &symbol| Some((std::mem::replace(state, self.dfa.next(*state, symbol)), *state)))
        };
        let lit = accepted.iter().chain(rejected).copied().flat_map(path);
        let (yes, no) = (self.machine.list(accepted.iter().copied()), self.machine.list(rejected.iter().copied()));
        let word = quote(show(&self.dfa.alphabet.word(word.iter().copied())));
        let sentence =
            format!("The word {word} splits block {old_number}: it is accepted from {yes}, but not from {no}.");
        self.say(teller, sentence, Marks::on(accepted.iter().chain(rejected).copied(), lit));
    }

    fn say(&self, teller: &mut Teller, sentence: String, marks: Marks) {
        (teller.step.marks.tones, teller.step.marks.numbered) = (self.tones.clone(), true);
        teller.say(sentence, [Marks { tones: self.numbers.clone(), numbered: true, ..marks }]);
    }
}
