//! The pushdown view's state: the editors, and every branch of the word's run.

use std::rc::Rc;

use crate::{
    Result,
    document::{Work, link::Place},
    eilenberg::{
        acceptance::{by_empty_stack, by_final_state},
        stepping::{Branches, Choices},
    },
    model::{Acceptance, MachineKind},
    ui::{
        automata,
        engine::{deciding::Decision, editors::Editors, word::Subject},
        narration::pushdown::Moment,
        view::{Change, Handover, ViewProps, ViewState},
    },
};

pub type Props = ViewProps<State>;

#[derive(Clone)]
pub struct State {
    pub editors: Editors,
    pub subject: Subject,
    pub run: Result<Rc<Branches>>,
    step: usize,
    /// The place, after each of its moves, of the one branch that is followed.
    followed: Option<Rc<[usize]>>,
    /// The branches did not settle it, so a worker must.
    pub needs_decision: bool,
    pub decision: Option<Rc<Decision>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Edit(automata::Action),
    Seek(usize),
    /// The branch that is at this place after so many moves, or else all.
    Follow(Option<(usize, usize)>),
    /// To the other way of accepting, in a new tab.
    Convert,
    Decided(Subject, Rc<Decision>),
}

impl Default for State {
    fn default() -> Self {
        Self::new(Editors::new(&[MachineKind::Pushdown], None))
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
            Action::Convert => {
                let machine = &self.subject.machine;
                let by_state = machine.stores.acceptance == Acceptance::FinalState;
                let machine = Rc::new(if by_state { by_empty_stack(machine) } else { by_final_state(machine) });
                return self.apply(Action::Edit(automata::Action::Keep { machine, beside: true }));
            }
            Action::Seek(step) => self.step = step,
            Action::Follow(branch) => {
                self.step = self.moment().map_or(0, |moment| moment.step);
                let run = self.run.as_ref().ok();
                let exists = |(run, (level, place)): &(&Rc<Branches>, (usize, usize))| {
                    run.levels.get(*level).is_some_and(|own| *place < own.len())
                };
                self.followed =
                    run.zip(branch).filter(exists).map(|(run, (level, place))| run.through(level, place).into());
            }
            Action::Decided(subject, decision) if subject == self.subject && self.decision.is_none() => {
                if let Some(guide) = &decision.branch {
                    self.run = record(&subject, Some(guide));
                    self.followed = None;
                }
                self.decision = Some(decision);
            }
            Action::Decided(..) => {}
        }
        Change::None
    }

    fn open(&mut self, work: Work) {
        self.editors.open(work);
        self.refresh();
    }

    fn work(&self) -> Work {
        self.editors.work()
    }

    fn place(&self) -> Place {
        Place::at(self.moment().map_or(0, |moment| moment.step))
    }

    fn go_to(&mut self, place: Place) {
        self.step = place.step;
    }

    fn take_handover(&mut self) -> Option<Handover> {
        self.editors.take_handover()
    }

    fn receive(&mut self, handover: Handover) -> Change {
        if matches!(handover, Handover::Play(_)) {
            self.step = 0;
        }
        let change = self.editors.receive(handover);
        self.refresh();
        change
    }
}

fn record(subject: &Subject, guide: Option<&Choices>) -> Result<Rc<Branches>> {
    Ok(Rc::new(Branches::record(subject.task()?, guide)))
}

impl State {
    fn new(editors: Editors) -> Self {
        let subject = Subject::of(editors.tab());
        let run = record(&subject, None);
        let needs_decision = run.as_ref().is_ok_and(|run| run.accepted().is_none());
        Self { editors, subject, run, step: 0, followed: None, needs_decision, decision: None }
    }

    fn refresh(&mut self) {
        if self.subject != Subject::of(self.editors.tab()) {
            *self = Self::new(self.editors.clone());
        }
    }

    /// Those of the branch that is followed, or else of the whole run.
    pub fn moves(&self) -> usize {
        self.followed.as_ref().map_or_else(|| self.run.as_ref().map_or(0, |run| run.moves()), |places| places.len() - 1)
    }

    pub fn moment(&self) -> Option<Moment<'_>> {
        let step = self.step.min(self.moves());
        Some(Moment { run: self.run.as_ref().ok()?, step, followed: self.followed.as_ref().map(|places| places[step]) })
    }

    pub fn accepted(&self) -> Option<bool> {
        self.run.as_ref().ok()?.accepted().or_else(|| self.decision.as_ref()?.accepted)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        document::examples,
        limits::Meter,
        ui::{automata::Field, engine::deciding::find_branch},
    };

    fn running(id: &str, word: &str) -> State {
        let mut state = State::default();
        state.open(examples::read(examples::PUSHDOWN).find(|(own, _)| *own == id).unwrap().1.work);
        state.apply(Action::Edit(automata::Action::Type(Field::Word, word.into())));
        if state.needs_decision {
            let word = state.subject.machine.alphabet().read(word);
            let decision = find_branch(&state.subject.machine, &word, &Meter::default()).unwrap();
            state.apply(Action::Decided(state.subject.clone(), decision.into()));
        }
        state
    }

    fn told(state: &mut State, step: usize) -> String {
        state.apply(Action::Seek(step));
        state.moment().unwrap().sentences().join(" ").replace(['“', '”'], "")
    }

    #[test]
    fn a_step_is_one_move_and_a_rejected_word_says_why() {
        let state = &mut running("empty-start", "0011");
        assert_eq!((state.moves(), state.accepted()), (6, Some(true)));
        assert_eq!(told(state, 0), "It starts in q1, with an empty stack.");
        assert_eq!(told(state, 4), "In q2: read 1, pop 0, go to q3.");
        let last = told(&mut running("empty-start", "001"), 99);
        assert!(
            last.ends_with("All the input is read, but q3 is not a final state, and no move is possible."),
            "{last}"
        );
    }

    #[test]
    fn a_followed_branch_is_stepped_to_its_own_end() {
        let state = &mut running("even-palindromes", "abba");
        state.apply(Action::Follow(Some((1, 1))));
        assert_eq!((state.moves(), state.accepted()), (2, Some(true)));
        state.apply(Action::Follow(Some((1, 0))));
        assert!(told(state, 99).ends_with("so the word is accepted."));
    }

    #[test]
    fn left_recursion_is_decided_and_its_accepting_branch_is_shown() {
        let state = running("from-grammar", "(a+a)*(a+a*a)+a");
        assert!(state.needs_decision && state.run.unwrap().accepted() == Some(true));
        assert_eq!(running("from-grammar", "a+").accepted(), Some(false));
    }
}
