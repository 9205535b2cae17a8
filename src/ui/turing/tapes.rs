//! The tapes as they are at one step.

use std::rc::Rc;

use yew::prelude::*;

use super::state::State;
use crate::{
    eilenberg::{
        data::{BLANK, Tape as Squares},
        stepping::{Recording, Task},
    },
    ui::{
        narration::turing::{self, Moment},
        parts::tape::{Square, Tape},
    },
};

/// The first and last positions that a run is seen to use on one tape.
pub fn extent(run: &Recording, tape: usize) -> [i64; 2] {
    let extents = run.overview().map(|(_, cell)| cell.data.tapes[tape].extent());
    extents.fold([0, 0], |[first, last], [from, to]| [first.min(from), last.max(to)])
}

pub fn tapes(state: &State, moment: Option<(&Recording, &Moment)>) -> Html {
    let Some((run, Moment { cell, .. })) = moment else {
        // With no start state there is no run, but the word can be seen where it will begin.
        let Ok(task) = state.subject.task() else { return Html::default() };
        let squares = Squares { ends_on_left: task.program.stores.ends_on_left, ..Squares::holding(&task.word) };
        return tape(Rc::new(task), "Tape".into(), squares.extent(), squares, String::new());
    };
    let tapes = &cell.data.tapes;
    let one = |(place, squares): (usize, &Squares)| {
        let label = if tapes.len() == 1 { "Tape".into() } else { format!("Tape {}", place + 1) };
        tape(run.task.clone(), label, extent(run, place), squares.clone(), turing::state(&run.task, cell).into())
    };
    tapes.iter().enumerate().map(one).collect()
}

fn tape(task: Rc<Task>, label: String, extent: [i64; 2], tape: Squares, state: String) -> Html {
    let heads = vec![(tape.position, state)];
    let has_left_end = tape.ends_on_left;
    let squares = Callback::from(move |(first, count): (i64, usize)| {
        let square = |(at, symbol): (i64, u32)| {
            let class = if symbol == BLANK { "blank" } else { "" };
            (at >= 0 || !tape.ends_on_left).then(|| Square { text: turing::symbol(&task, symbol).into(), class })
        };
        (first..).zip(tape.sample(first, 1, count)).map(square).collect()
    });
    html! { <Tape {label} {heads} {extent} {has_left_end} {squares} /> }
}
