//! The assessed copy of a sheet. It is built up from what a student needs, so nothing else can come along.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::samples;
use crate::{
    Result,
    document::{Answer, AnswerKind, Assessed, Conditions, Exercise, ExerciseSheet, MachineTab, Work, Workbench},
    exercise::{ANSWER, Examiner, GIVEN},
    model::Edge,
};

#[derive(Serialize, Deserialize)]
pub struct AssessedCopy {
    pub sheet: ExerciseSheet,
    /// What the teacher should know of it, in sentences.
    pub notes: Vec<String>,
}

/// It has the same ids, so the teacher's sheet marks the answers that come back.
pub fn copy(sheet: &ExerciseSheet) -> Result<AssessedCopy> {
    let mut items = Vec::new();
    let mut notes = Vec::new();
    for (exercise, number) in sheet.exercises().zip(1..) {
        let (withheld, note) = withhold(exercise).map_err(|error| error.within(&format!("exercise {number}")))?;
        items.push((Rc::new(withheld), Answer::default()));
        notes.extend(note.map(|note| format!("Exercise {number} {note}.")));
    }
    Ok(AssessedCopy { sheet: ExerciseSheet::new(items), notes })
}

fn withhold(exercise: &Rc<Exercise>) -> Result<(Exercise, Option<&'static str>)> {
    if exercise.assessed.is_some() {
        return Ok(((**exercise).clone(), None));
    }
    let examiner = Examiner::new(exercise.clone())?;
    let start = exercise.start.as_ref().map(|start| bare(start, exercise));
    let (start, note) = match start {
        Some(start) if parts(&start).iter().any(|part| examiner.mark(part).grade.is_right()) => {
            (None, Some("gives nothing to start from, since what it gave is itself a right answer"))
        }
        // As when an NFA is to be made deterministic.
        Some(start) if machine(&start).is_some_and(|given| Some(given) == machine(&exercise.reference)) => {
            (Some(start), Some("is an exception: it gives the reference machine itself, for students to convert"))
        }
        Some(start) => (Some(start), Some("still gives students something to start from")),
        None => (None, None),
    };
    let assessed = Assessed {
        terms: Exercise { start: start.clone(), ..(**exercise).clone() }.terms(),
        samples: samples::of(&examiner)?,
    };
    let withheld = Exercise {
        id: exercise.id.clone(),
        prompt: exercise.prompt.clone(),
        points: exercise.points,
        kind: exercise.kind,
        reference: exercise.blank(),
        conditions: Conditions { words: Vec::new(), length: None, ..exercise.conditions.clone() },
        start,
        assessed: Some(assessed),
    };
    Ok((withheld, note))
}

/// `start` with only what the student is meant to see: no tests, no comments, no other tabs, and of the tab's machine,
/// expression and grammar just the ones that its editor shows.
fn bare(start: &Work, exercise: &Exercise) -> Work {
    let mut start = start.clone();
    match &mut start {
        Work::Automata(bench) | Work::Eilenberg(bench) => {
            let given = bench.tabs.iter().find(|tab| tab.name == GIVEN);
            let answer = bench.tabs.iter().find(|tab| tab.name == ANSWER && given.is_some());
            let tabs = [given.unwrap_or(bench.tab())].into_iter().chain(answer);
            bench.tabs = tabs.map(|tab| bare_tab(tab, exercise.kind)).collect();
            bench.shown = 0;
        }
        Work::Polish(evaluation) => evaluation.other.clear(),
        _ => {}
    }
    start
}

fn bare_tab(tab: &MachineTab, kind: AnswerKind) -> MachineTab {
    let mut bare = MachineTab::named(tab.name.clone());
    if tab.name == GIVEN || kind.has_states() {
        let mut automaton = (*tab.automaton).clone();
        automaton.comments.clear();
        automaton.blocks.values_mut().for_each(|block| block.comments.clear());
        bare = MachineTab::holding(&tab.name, automaton);
        bare.layout = tab.layout.clone();
        bare.arrangement = tab.arrangement;
    }
    let is_drawn = !tab.automaton.states.is_empty();
    if kind == AnswerKind::Expression || !is_drawn {
        bare.expression.clone_from(&tab.expression);
    }
    if kind == AnswerKind::Grammar || !is_drawn {
        bare.grammar.clone_from(&tab.grammar);
    }
    MachineTab { dialect: tab.dialect, ..bare }
}

/// The edges of the machine on show, if it has any.
fn machine(work: &Work) -> Option<&[Edge]> {
    Some(&work.workbench()?.tab().automaton.edges[..]).filter(|edges| !edges.is_empty())
}

/// Each thing in `start` that a student could hand in as it stands.
fn parts(start: &Work) -> Vec<Work> {
    let Some(bench) = start.workbench() else { return vec![start.clone()] };
    let alone = |tab: &MachineTab| Work::Automata(Workbench { tabs: vec![tab.clone()], shown: 0, kinds: bench.kinds });
    bench.tabs.iter().map(alone).collect()
}
