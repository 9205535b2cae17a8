//! What the canvas's event handlers and controls act through.

use std::{cell::RefCell, rc::Rc};

use web_sys::Element;
use yew::prelude::*;

use super::{contents::Contents, gestures::Gestures};
use crate::{
    diagram::{Drawing, Point},
    ui::{
        automata::{action::Action, state::State},
        parts::keys::focus,
    },
};

/// All that an event handler needs.
#[derive(Clone)]
pub struct CanvasHandle {
    pub gestures: Rc<RefCell<Gestures>>,
    pub state: Rc<State>,
    pub drawing: Rc<Drawing>,
    /// What has the canvas, or whatever stands in for it.
    pub frame: NodeRef,
    pub element: NodeRef,
    pub size: Point,
    pub dispatch: Callback<Action>,
    pub redraw: UseForceUpdateHandle,
}

impl CanvasHandle {
    pub fn contents(&self) -> Contents<'_> {
        Contents {
            graph: &self.state.analysis.graph,
            drawing: &self.drawing,
            selection: &self.state.selection,
            size: self.size,
        }
    }

    /// Where a pointer is, from the middle of the canvas.
    pub fn locate(&self, event: &MouseEvent) -> Point {
        let Some(frame) = self.element.cast::<Element>().map(|element| element.get_bounding_client_rect()) else {
            return Point::default();
        };
        let middle = Point::new(frame.x() + frame.width() / 2.0, frame.y() + frame.height() / 2.0);
        Point::new(event.client_x().into(), event.client_y().into()) - middle
    }

    /// Carries out a gesture, then sends what it asks for. There is nothing to act on until the machine is drawn.
    pub fn act(&self, act: impl FnOnce(&mut Gestures, &Contents) -> Option<Action>) {
        if self.state.analysis.drawing.is_some() {
            let action = act(&mut self.gestures.borrow_mut(), &self.contents());
            action.into_iter().for_each(|action| self.dispatch.emit(action));
            self.redraw.force_update();
        }
    }

    pub fn on<E: 'static>(&self, handle: impl Fn(&Self, E) + 'static) -> Callback<E> {
        let canvas = self.clone();
        Callback::from(move |event| handle(&canvas, event))
    }

    /// A callback for a control outside the canvas.
    pub fn does<E: 'static>(&self, act: impl Fn(&mut Gestures, &Contents) -> Option<Action> + 'static) -> Callback<E> {
        self.on(move |canvas, _| canvas.act(&act))
    }

    pub fn take_focus(&self) {
        focus(self.element.cast());
    }
}
