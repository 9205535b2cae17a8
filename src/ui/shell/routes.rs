//! The address: which view is on show, whether it is being presented, and any document that a link brings.

use gloo::{events::EventListener, utils::window};
use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::{
    app_state::Action,
    prelude::{self, IS_WHOLE},
    views,
};
use crate::{document::link, ui::view::View};

fn fragment() -> String {
    window().location().hash().expect("a page may read its own address")
}

pub fn routed_view() -> View {
    views::at(&fragment())
}

pub fn is_presenting() -> bool {
    link::field(&fragment(), "present") == Some("1")
}

/// Changes the address without a step of history.
pub fn rewrite(view: View, presenting: bool) {
    let route = view.route() + if presenting { "?present=1" } else { "" };
    // Only a sandboxed frame refuses.
    _ = window().history().and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&route)));
}

/// Opens any document in the address. That then becomes a plain route, so that a reload keeps what is done next.
fn follow_link(dispatch: &Callback<Action>) {
    match link::read_with(&fragment(), prelude::read) {
        Some(Ok((document, place))) => {
            rewrite(views::opening(&document.work, routed_view()), is_presenting());
            dispatch.emit(Action::Receive(document, place));
        }
        Some(Err(error)) => dispatch.emit(Action::RefuseLink(error)),
        None => {}
    }
}

/// Keeps the address and the view in step, whichever changes.
#[hook]
pub fn use_routes(view: View, moves: usize, dispatch: Callback<Action>, presenting: UseStateSetter<bool>) {
    let first = use_memo((), |()| routed_view());
    use_effect_with(dispatch, move |dispatch| {
        let dispatch = dispatch.clone();
        let follow = move |has_moved: bool| {
            presenting.set(is_presenting());
            if has_moved || !IS_WHOLE {
                dispatch.emit(Action::Show(routed_view()));
            }
            if IS_WHOLE || routed_view() == views::front() {
                follow_link(&dispatch);
            }
        };
        // The address may have changed since the first render began.
        follow(*first != routed_view());
        let listener = EventListener::new(&window(), "hashchange", move |_| follow(true));
        move || drop(listener)
    });
    use_effect_with(moves, move |&moves| {
        if moves > 0 && view != routed_view() {
            _ = window().location().set_hash(&view.route());
        }
    });
}
