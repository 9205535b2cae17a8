//! The sequential view's state, and everything that can happen to it.

use std::rc::Rc;

use crate::{
    Error, Result,
    diagram::Graph,
    document::{Work, link::Place},
    exercise::Play,
    sequential::{design::Design, recording::Recording},
    ui::view::{Change, Handover, Role, ViewProps, ViewState},
};

pub type Props = ViewProps<State>;

#[derive(Clone)]
pub struct State {
    pub design: Rc<Design>,
    pub graph: Rc<Graph>,
    /// Or why the machine cannot run.
    pub recording: Result<Rc<Recording>>,
    pub step: usize,
    /// The cell being edited: its state and class.
    pub selection: (usize, usize),
    /// Counts the documents restored, so that fields drop whatever was being typed in the last.
    pub restored: usize,
    /// Why the last action did nothing.
    pub refusal: Option<Error>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Type(String),
    Select(usize, usize),
    /// The selected one.
    SetCell([i64; 2]),
    NameState(usize, String),
    NameClass(usize, String),
    SetMembers(usize, String),
    /// Makes this the class of all other characters.
    SetOther(usize),
    AddState,
    AddClass,
    RemoveState(usize),
    RemoveClass(usize),
    /// One of i, j, r and d.
    Start(usize, i64),
    Function(i64),
    Paste(Vec<Vec<[i64; 2]>>),
    Replace(Design),
    Seek(usize),
}

/// States are never changed once shared, so one is equal only to itself.
impl PartialEq for State {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Default for State {
    fn default() -> Self {
        let design = Rc::new(Design::default());
        let graph = Rc::new(design.graph());
        let recording = Recording::new(&design).map(Rc::new);
        Self { design, graph, recording, step: 0, selection: (0, 0), restored: 0, refusal: None }
    }
}

impl ViewState for State {
    type Action = Action;

    fn apply(&mut self, action: Action) -> Change {
        let mut design = (*self.design).clone();
        let change = self.change(&mut design, action);
        self.refusal = change.clone().err();
        match change {
            Ok(change) if design != *self.design => {
                self.adopt(design);
                change
            }
            _ => Change::None,
        }
    }

    fn open(&mut self, work: Work) {
        let Work::Sequential(design) = work else { return };
        self.restored += 1;
        let same_input = design.input == self.design.input;
        self.adopt(design);
        self.step = if same_input { self.step } else { 0 };
        self.refusal = None;
    }

    fn work(&self) -> Work {
        Work::Sequential((*self.design).clone())
    }

    fn place(&self) -> Place {
        Place::at(self.step)
    }

    fn go_to(&mut self, place: Place) {
        self.apply(Action::Seek(place.step));
    }

    fn receive(&mut self, handover: Handover) -> Change {
        match handover {
            Handover::Play(Play::Word(word)) => {
                self.apply(Action::Type(word));
                self.apply(Action::Seek(0));
                Change::Edit
            }
            _ => Change::None,
        }
    }
}

impl State {
    fn len(&self) -> usize {
        self.recording.as_ref().map_or(0, |recording| recording.len())
    }

    /// A run that was at its end stays there.
    fn adopt(&mut self, design: Design) {
        let at_end = self.step > 0 && self.step == self.len();
        let graph = design.graph();
        if graph != *self.graph {
            self.graph = Rc::new(graph);
        }
        self.selection =
            (self.selection.0.min(design.states.len() - 1), self.selection.1.min(design.classes.len() - 1));
        self.recording = Recording::new(&design).map(Rc::new);
        self.design = Rc::new(design);
        self.step = if at_end { self.len() } else { self.step.min(self.len()) };
    }

    fn change(&mut self, design: &mut Design, action: Action) -> Result<Change> {
        let states = design.states.len();
        let classes = design.classes.len();
        match action {
            Action::Type(input) => {
                design.input = input;
                self.step = self.len();
                return Ok(Change::Typing(Role::Input, 0));
            }
            Action::Select(state, class) => self.selection = (state.min(states - 1), class.min(classes - 1)),
            Action::SetCell(cell) => design.table[self.selection.0][self.selection.1] = cell,
            Action::NameState(state, name) if state < states => design.states[state] = name,
            Action::NameClass(class, name) if class < classes => design.classes[class].name = name,
            Action::SetMembers(class, members) if class < classes => design.set_members(class, &members)?,
            Action::SetOther(class) if class < classes => {
                // The two trade places, so that the class that was the rest is not left empty.
                design.classes[design.other].members = std::mem::take(&mut design.classes[class].members);
                design.other = class;
            }
            Action::AddState => design.add_state()?,
            Action::AddClass => design.add_class()?,
            Action::RemoveState(state) if state < states => design.remove_state(state),
            Action::RemoveClass(class) if class < classes => design.remove_class(class),
            Action::Start(register, value) => design.ijrd[register] = value,
            Action::Function(f) => design.f = f,
            Action::Paste(table) => return design.replace_table(table).map(|()| Change::Rewrite),
            Action::Replace(new) => {
                *design = new;
                return Ok(Change::Rewrite);
            }
            Action::Seek(step) => self.step = step.min(self.len()),
            // A field can send its text just after its row has gone.
            _ => {}
        }
        Ok(Change::Edit)
    }

    /// The row of the trace that the last step took.
    pub fn row(&self) -> Option<[i32; 6]> {
        Some(self.recording.as_ref().ok()?.steps.get(self.step.checked_sub(1)?)?.row)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn after(actions: impl IntoIterator<Item = Action>) -> State {
        let mut state = State::default();
        actions.into_iter().for_each(|action| _ = state.apply(action));
        state
    }

    #[test]
    fn removing_a_state_renumbers_the_rest() {
        let table = vec![vec![[2, 1]], vec![[0, 0]], vec![[1, 3]]];
        let state = after([Action::Paste(table), Action::Start(2, 2), Action::RemoveState(1)]);
        assert_eq!((&state.design.table, state.design.ijrd[2]), (&vec![vec![[1, 1]], vec![[0, 3]]], 1));
    }

    #[test]
    fn a_pasted_table_keeps_its_faults_for_mending_but_one_too_large_changes_nothing() {
        let faulty = after([Action::Paste(vec![vec![[0, 0], [5, 1]]])]);
        assert!(faulty.recording.is_err() && faulty.design.is_faulty(0, 1) && !faulty.design.is_faulty(0, 0));
        let refused = after([Action::Paste(vec![vec![[0, 0]]; 999])]);
        assert!(refused.refusal.is_some() && *refused.design == Design::default());
    }
}
