//! A Turing machine's run in a textbook's words.

use crate::{
    diagram::Marks,
    eilenberg::{
        data::{BLANK, Tape},
        stepping::{Cell, Ending, Recording, Task},
    },
    model::{Acceptance, Direction, Operation},
    prose::{list, number, quote, shorten},
};

/// A configuration shows so many squares on each side of the head.
const REACH: i64 = 20;

/// The run after some steps, with the last of them.
pub struct Moment {
    pub step: usize,
    pub cell: Cell,
    /// The cell before, and the move that was taken from it.
    pub last: Option<(Cell, usize)>,
}

pub fn symbol(task: &Task, number: u32) -> &str {
    match &**task.symbol(number) {
        _ if number == BLANK => task.program.stores.blank_sign(),
        " " => "␣",
        own => own,
    }
}

pub fn state<'t>(task: &'t Task, cell: &Cell) -> &'t str {
    &task.program.states[cell.state].name
}

fn reading(task: &Task, cell: &Cell) -> String {
    let seen = cell.data.tapes.iter().map(|tape| quote(symbol(task, tape.head)));
    format!("{}, reading {}", quote(state(task, cell)), list(seen, "and"))
}

/// What a move does, such as "write X, move right, go to q2".
pub fn doing(task: &Task, cell: &Cell, edge: usize) -> String {
    let step = &task.program.states[cell.state].moves[edge];
    let mut written = cell.data.clone();
    let changes = step.operations.iter().filter(|operation| !matches!(operation, Operation::Move(..)));
    changes.for_each(|operation| written.perform(operation));
    let on_tape = |(place, tape): (usize, &Tape)| {
        let goes = |way| step.operations.contains(&Operation::Move(place, way));
        let moving = match (goes(Direction::Left), goes(Direction::Right)) {
            (true, _) if tape.is_at_end() => "try to move left but stay at the tape's end",
            (true, _) => "move left",
            (_, true) => "move right",
            _ => "keep the head still",
        };
        let put = quote(symbol(task, tape.head));
        match written.tapes.len() {
            1 => format!("write {put}, {moving}, "),
            _ => format!("on tape {} write {put} and {moving}; ", place + 1),
        }
    };
    let parts: String = written.tapes.iter().enumerate().map(on_tape).collect();
    format!("{parts}go to {}", quote(&task.program.states[step.to].name))
}

impl Moment {
    pub fn new(run: &Recording, step: usize) -> Self {
        let step = step.min(run.steps);
        let Some(earlier) = step.checked_sub(1) else { return Self { step, cell: run.at(0), last: None } };
        let before = run.at(earlier);
        let mut cell = before.clone();
        let last = run.advance(&mut cell, earlier).map(|edge| (before, edge));
        Self { step, cell, last }
    }

    /// A move inside a block lights no edge.
    pub fn marks(&self, task: &Task) -> Marks {
        let states = &task.program.states;
        let to = states[self.cell.state].drawn;
        let from = self.last.as_ref().map(|(before, edge)| (&states[before.state], edge));
        let taken = from.filter(|(from, edge)| from.moves[**edge].tier == from.depth).map(|(from, _)| (from.drawn, to));
        Marks::on([to], taken)
    }

    pub fn sentence(&self, run: &Recording) -> String {
        let task = &run.task;
        let moved = match &self.last {
            Some((before, edge)) => format!("In {}: {}.", reading(task, before), doing(task, before, *edge)),
            None if task.word.is_empty() => {
                format!("The machine starts in {}, on a blank tape.", quote(state(task, &self.cell)))
            }
            None => {
                format!("The machine starts in {}, on the first symbol of the word.", quote(state(task, &self.cell)))
            }
        };
        if self.step == run.steps { format!("{moved} {}", ending(run)).trim_end().into() } else { moved }
    }

    /// About the next step.
    pub fn question(&self, task: &Task) -> String {
        format!("In {}: what does it do?", reading(task, &self.cell))
    }
}

fn ending(run: &Recording) -> String {
    let Recording { task, last, .. } = run;
    let own = &task.program.states[last.state];
    let subject = if run.has_forks { "this branch" } else { "the machine" };
    let can_accept = task.program.states.iter().any(|state| state.accepting);
    let cause = match own.moves.is_empty() {
        true => format!("No transition leaves {}", quote(&own.name)),
        false => format!("There is no transition for {}", reading(task, last)),
    };
    match run.ending {
        Some(Ending::Accepts) if own.moves.is_empty() => format!("There {subject} halts and accepts."),
        Some(Ending::Accepts) if task.program.stores.acceptance == Acceptance::FinalState => {
            format!(
                "There {subject} halts and accepts, without trying the transitions that leave {}.",
                quote(&own.name)
            )
        }
        Some(Ending::Accepts) => format!("{cause}, so {subject} halts and accepts."),
        Some(Ending::Halts) if own.rejecting => format!("There {subject} halts and rejects."),
        Some(Ending::Halts) if can_accept => format!("{cause}, so {subject} halts and rejects."),
        Some(Ending::Halts) => format!("{cause}, so {subject} halts."),
        Some(Ending::Repeats(0)) => format!("That is how it started, so {subject} never halts."),
        Some(Ending::Repeats(step)) => {
            format!("That is how it was after step {}, so {subject} never halts.", number(step))
        }
        Some(Ending::OutOfRoom) => "The page has no room for more tape.".into(),
        None => String::new(),
    }
}

/// For each tape, what is left of the head and what is from the head on. A textbook puts the state between them.
pub fn configuration(task: &Task, cell: &Cell) -> Vec<[String; 2]> {
    let spaced = if task.program.alphabet.is_spaced() { " " } else { "" };
    let halves = |tape: &Tape| {
        let [first, last] = tape.extent();
        let first = if tape.ends_on_left { 0 } else { first };
        let text = |from: i64, to: i64| {
            let squares = tape.sample(from, 1, (to - from) as usize);
            squares.iter().map(|&own| shorten(symbol(task, own), 8)).collect::<Vec<_>>().join(spaced)
        };
        let more = |is_cut: bool| if is_cut { "…" } else { "" };
        let at = tape.position;
        [
            more(first < at - REACH).to_owned() + &text(first.max(at - REACH), at),
            text(at, last.min(at + REACH) + 1) + more(last > at + REACH),
        ]
    };
    cell.data.tapes.iter().map(halves).collect()
}
