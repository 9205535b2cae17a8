//! The Turing view's state: the editors, and the run of the word on the machine in them.

use std::rc::Rc;

use crate::{
    Result,
    document::{Work, link::Place},
    eilenberg::stepping::{Choices, Ending, Goal, Recording, Seeking},
    limits,
    model::MachineKind,
    ui::{
        automata::{self, Panel},
        engine::{deciding::Decision, editors::Editors, word::Subject},
        view::{Change, Handover, ViewProps, ViewState},
    },
};

pub type Props = ViewProps<State>;

/// How much of a run is recorded at once: while a key is being handled, and after that between two frames.
const EFFORTS: [usize; 2] = [200_000, 2_000_000];

#[derive(Clone)]
pub struct State {
    pub editors: Editors,
    pub subject: Subject,
    /// `None` while there is no start state.
    pub run: Result<Option<Rc<Recording>>>,
    /// It may lie past what has been recorded so far.
    pub step: usize,
    pub budget: usize,
    pub seeking: Option<Seeking>,
    /// What the last search for a step did not find.
    pub missed: Option<Goal>,
    /// Some branch that was on show has left others, so the verdict is a worker's.
    pub has_forks: bool,
    pub decision: Option<Rc<Decision>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Edit(automata::Action),
    Seek(usize),
    RunTo(Goal),
    /// Records or searches a little further.
    Work,
    Stop,
    MoreSteps,
    Follow(Choices),
    Decided(Subject, Rc<Decision>),
}

impl Default for State {
    fn default() -> Self {
        Self::new(Editors::new(&[MachineKind::Turing], Some(Panel::SpaceTime)))
    }
}

impl ViewState for State {
    type Action = Action;

    fn apply(&mut self, action: Action) -> Change {
        match action {
            Action::Edit(action) => {
                let change = self.editors.apply(action);
                self.refresh();
                return change;
            }
            Action::Seek(step) => self.go(step, None),
            Action::RunTo(goal) => {
                self.go(self.step, self.recording().map(|run| run.seeking(goal, self.step.min(run.steps))));
                self.work_on(EFFORTS[0]);
            }
            Action::Work => self.work_on(EFFORTS[1]),
            Action::Stop if self.seeking.is_some() => self.seeking = None,
            Action::Stop => self.budget = self.recording().map_or(0, |run| run.steps).max(1),
            Action::MoreSteps => self.budget = self.budget.saturating_mul(10).min(limits::SHOWN_TRANSITIONS),
            Action::Follow(choices) => self.follow(choices),
            Action::Decided(subject, decision) if subject == self.subject && self.decision.is_none() => {
                // A branch that the user has chosen stays on show.
                let is_usual =
                    |run: &Recording| run.choices == Choices::default() && run.ending != Some(Ending::Accepts);
                if let Some(choices) = decision.branch.clone().filter(|_| self.recording().is_some_and(is_usual)) {
                    self.follow(choices);
                }
                self.decision = Some(decision);
            }
            Action::Decided(..) => {}
        }
        Change::None
    }

    fn open(&mut self, work: Work) {
        self.editors.open(work);
        if self.editors.tab().automaton.edges.is_empty() {
            self.editors.show(self.editors.panel.filter(|panel| panel.is_editor()));
        }
        self.refresh();
    }

    fn work(&self) -> Work {
        self.editors.work()
    }

    fn place(&self) -> Place {
        Place::at(self.recording().map_or(0, |run| self.step.min(run.steps)))
    }

    fn go_to(&mut self, place: Place) {
        self.budget = self.budget.max(place.step).min(limits::SHOWN_TRANSITIONS);
        self.go(place.step, None);
    }

    fn take_handover(&mut self) -> Option<Handover> {
        self.editors.take_handover()
    }

    fn receive(&mut self, handover: Handover) -> Change {
        let is_play = matches!(handover, Handover::Play(_));
        let change = self.editors.receive(handover);
        self.refresh();
        if is_play {
            self.go(0, None);
        }
        change
    }
}

impl State {
    fn new(editors: Editors) -> Self {
        let subject = Subject::of(editors.tab());
        let run = subject.task().map(|task| Recording::new(Rc::new(task), Choices::default()).map(Rc::new));
        // With several tapes, or with variables, each step takes far longer.
        let is_quick = matches!(&run, Ok(Some(run)) if !run.task.program.table.is_empty());
        let budget = if is_quick { limits::engine_steps(0) } else { limits::RUN_STEPS };
        let mut state = Self {
            editors,
            subject,
            run,
            step: 0,
            budget,
            seeking: None,
            missed: None,
            has_forks: false,
            decision: None,
        };
        state.work_on(EFFORTS[0]);
        state
    }

    fn refresh(&mut self) {
        if self.subject != Subject::of(self.editors.tab()) {
            *self = Self::new(self.editors.clone());
        }
    }

    pub fn recording(&self) -> Option<&Recording> {
        self.run.as_ref().ok()?.as_deref()
    }

    pub fn is_recording(&self) -> bool {
        self.recording().is_some_and(|run| run.ending.is_none() && run.steps < self.budget)
    }

    pub fn is_busy(&self) -> bool {
        self.is_recording() || self.seeking.is_some()
    }

    fn go(&mut self, step: usize, seeking: Option<Seeking>) {
        self.step = step;
        self.seeking = seeking;
        self.missed = None;
    }

    fn follow(&mut self, choices: Choices) {
        let task = self.recording().map(|run| run.task.clone());
        self.run = Ok(task.and_then(|task| Recording::new(task, choices)).map(Rc::new));
        self.go(self.step, None);
        self.work_on(EFFORTS[0]);
    }

    fn work_on(&mut self, effort: usize) {
        let is_recording = self.is_recording();
        let Ok(Some(run)) = &mut self.run else { return };
        if is_recording {
            Rc::make_mut(run).extend(self.budget, effort);
            self.has_forks |= run.has_forks;
        }
        let Some(seeking) = &mut self.seeking else { return };
        let is_found = run.seek(seeking, effort);
        if is_found || seeking.step == run.steps && (run.ending.is_some() || run.steps >= self.budget) {
            self.step = seeking.step;
            self.missed = (!is_found).then_some(seeking.goal);
            self.seeking = None;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        document::{Document, examples},
        limits::Meter,
        ui::{automata::Field, engine::deciding::find_branch, narration::turing::Moment},
    };

    fn example(id: &str) -> State {
        let mut state = State::default();
        state.open(examples::read(examples::TURING).find(|(own, _)| *own == id).unwrap().1.work);
        state
    }

    fn after(state: &mut State, action: Action) -> String {
        state.apply(action);
        while state.is_busy() {
            state.apply(Action::Work);
        }
        let run = state.recording().unwrap();
        Moment::new(run, state.step).sentence(run).replace(['“', '”'], "")
    }

    fn typed(field: Field, text: &str) -> Action {
        Action::Edit(automata::Action::Type(field, text.into()))
    }

    #[test]
    fn a_step_is_one_transition_in_a_textbooks_words() {
        let state = &mut example("cross-off");
        assert_eq!(after(state, Action::Seek(1)), "In q0, reading 0: write X, move right, go to q1.");
        after(state, typed(Field::Word, "001"));
        let last = after(state, Action::Seek(99));
        assert!(
            last.ends_with("There is no transition for q1, reading B, so the machine halts and rejects."),
            "{last}"
        );
    }

    #[test]
    fn a_text_needs_no_heading_and_is_saved_with_one() {
        let state = &mut State::default();
        let told = after(state, typed(Field::Text, "start: p\np -> q: _ -> 1, L"));
        assert_eq!(told, "The machine starts in p, on a blank tape.");
        let saved = Document::read(&Document::from(state.work()).write()).unwrap().work;
        assert!(saved.workbench().unwrap().has_only(MachineKind::Turing));
        state.apply(typed(Field::Text, "pushdown\nstart: p"));
        assert!(state.editors.tab().fault.as_ref().unwrap().message().contains("under “Pushdown automata”"));
    }

    #[test]
    fn it_runs_over_a_block_and_to_a_state() {
        let state = &mut example("blocks");
        after(state, Action::RunTo(Goal::NextEdge));
        assert_eq!(state.step, 5);
        after(state, Action::RunTo(Goal::State(0)));
        assert_eq!((state.step, state.missed), (state.recording().unwrap().steps, Some(Goal::State(0))));
    }

    #[test]
    fn the_branch_on_show_becomes_one_that_accepts() {
        let state = &mut example("guessing");
        assert!(state.has_forks && state.recording().unwrap().ending == Some(Ending::Halts));
        let word = ["a", "b", "c", "c", "b", "b"].map(Into::into);
        let decision = find_branch(&state.subject.machine, &word, &Meter::default()).unwrap();
        after(state, Action::Decided(state.subject.clone(), decision.into()));
        assert_eq!(state.recording().map(|run| (run.steps, run.ending)), Some((4, Some(Ending::Accepts))));
    }
}
