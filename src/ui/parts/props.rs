//! Values to pass to components.

use std::rc::Rc;

use yew::Callback;

/// A value that is compared by identity, so that a component or memo learns cheaply whether it has changed.
pub struct Shared<T: ?Sized>(pub Rc<T>);

impl<T: ?Sized> PartialEq for Shared<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

/// A callback that sends `action` whatever the event was.
pub fn send<Action: Clone + 'static, Event>(dispatch: &Callback<Action>, action: Action) -> Callback<Event> {
    dispatch.reform(move |_| action.clone())
}
