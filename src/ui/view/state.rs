//! A view's state, and a wrapper that lets the shell or an exercise hold the state of any view.

use std::{any::Any, rc::Rc};

use yew::{prelude::*, virtual_dom::VChild};

use super::{change::Change, handover::Handover};
use crate::document::{AnswerKind, Work, link::Place};

pub trait ViewState: Clone + 'static {
    type Action: Clone + 'static;

    fn apply(&mut self, action: Self::Action) -> Change;

    /// Takes on `work` if it is of this view, and keeps the settings that are not part of a document.
    fn open(&mut self, work: Work);

    fn work(&self) -> Work;

    /// Which part of the work the user is looking at, where it has several that could be set as an exercise.
    fn on_screen(&self) -> Option<AnswerKind> {
        None
    }

    /// What a link needs, to show the same moment.
    fn place(&self) -> Place {
        Place::default()
    }

    fn go_to(&mut self, _: Place) {}

    /// What the last action left for another view.
    fn take_handover(&mut self) -> Option<Handover> {
        None
    }

    fn receive(&mut self, _: Handover) -> Change {
        Change::None
    }
}

/// What a view's component is given, and passes on to its larger parts.
#[derive(Properties)]
pub struct ViewProps<S: ViewState> {
    pub state: Rc<S>,
    pub dispatch: Callback<S::Action>,
}

/// A state is never changed once shared, so it is compared by identity.
impl<S: ViewState> PartialEq for ViewProps<S> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.state, &other.state) && self.dispatch == other.dispatch
    }
}

/// An action of some view.
pub type AnyAction = Rc<dyn Any>;

/// The state of some view, with the component that draws it. Clones share it until one of them changes.
#[derive(Clone)]
pub struct AnyState(Rc<dyn Erased>);

impl AnyState {
    pub fn new<C: BaseComponent<Properties = ViewProps<S>>, S: ViewState>(state: S) -> Self {
        Self(Rc::new(Typed { state: Rc::new(state), draw: |props| VChild::<C>::new(props, None).into() }))
    }

    pub fn apply(&mut self, action: AnyAction) -> (Change, Option<Handover>) {
        self.update(Update::Apply(action))
    }

    pub fn open(&mut self, work: Work) {
        self.update(Update::Open(work));
    }

    pub fn go_to(&mut self, place: Place) {
        self.update(Update::GoTo(place));
    }

    pub fn receive(&mut self, handover: Handover) -> Change {
        self.update(Update::Receive(handover)).0
    }

    pub fn work(&self) -> Work {
        self.0.work()
    }

    pub fn on_screen(&self) -> Option<AnswerKind> {
        self.0.on_screen()
    }

    pub fn place(&self) -> Place {
        self.0.place()
    }

    pub fn render(&self, dispatch: &Callback<AnyAction>) -> Html {
        self.0.render(dispatch)
    }

    fn update(&mut self, update: Update) -> (Change, Option<Handover>) {
        let (state, change, handover) = self.0.after(update);
        *self = state;
        (change, handover)
    }
}

enum Update {
    Apply(AnyAction),
    Open(Work),
    GoTo(Place),
    Receive(Handover),
}

struct Typed<S: ViewState> {
    state: Rc<S>,
    draw: fn(ViewProps<S>) -> Html,
}

trait Erased {
    fn after(&self, update: Update) -> (AnyState, Change, Option<Handover>);
    fn work(&self) -> Work;
    fn on_screen(&self) -> Option<AnswerKind>;
    fn place(&self) -> Place;
    fn render(&self, dispatch: &Callback<AnyAction>) -> Html;
}

impl<S: ViewState> Erased for Typed<S> {
    fn after(&self, update: Update) -> (AnyState, Change, Option<Handover>) {
        let mut state = S::clone(&self.state);
        let mut change = Change::None;
        match update {
            Update::Apply(action) => {
                // A timer or a job can outlive its view by a moment, and so send its action to another.
                if let Ok(action) = action.downcast() {
                    change = state.apply(Rc::unwrap_or_clone(action));
                }
            }
            Update::Open(work) => state.open(work),
            Update::GoTo(place) => state.go_to(place),
            Update::Receive(handover) => change = state.receive(handover),
        }
        let handover = state.take_handover();
        (AnyState(Rc::new(Self { state: Rc::new(state), draw: self.draw })), change, handover)
    }

    fn work(&self) -> Work {
        self.state.work()
    }

    fn on_screen(&self) -> Option<AnswerKind> {
        self.state.on_screen()
    }

    fn place(&self) -> Place {
        self.state.place()
    }

    fn render(&self, dispatch: &Callback<AnyAction>) -> Html {
        let dispatch = dispatch.reform(|action| Rc::new(action) as AnyAction);
        (self.draw)(ViewProps { state: self.state.clone(), dispatch })
    }
}
