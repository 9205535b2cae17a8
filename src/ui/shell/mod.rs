//! The frame around every view: routes, the header, and the line that says what to try.

mod autosave;
mod desk;
mod examples;
mod files;
mod history;
mod recent;
mod share;
mod storage;
mod view;

use gloo::{events::EventListener, timers::callback::Timeout, utils::window};
use wasm_bindgen::JsValue;
use yew::prelude::*;

use self::{
    autosave::use_autosave,
    desk::{Action, Desk},
    examples::ExamplesMenu,
    files::{OpenButton, save, use_drop_and_paste},
    share::{ShareButton, link_to},
    view::View,
};
use super::parts::{
    controls::{Icon, button, icon_button},
    keys::{Focus, use_keys},
};

use crate::document::link;

/// A pause this long in typing ends a step of undo.
const PAUSE_MS: u32 = 1_500;

fn routed_view() -> View {
    View::at(&window().location().hash().unwrap_or_default())
}

#[component]
pub fn App() -> Html {
    let desk = use_reducer(|| Desk::new(routed_view(), storage::last));
    let dispatch = use_callback(desk.dispatcher(), |action, dispatcher| dispatcher.dispatch(action));
    use_routes(desk.view, desk.moves, dispatch.clone());
    use_undo_keys(dispatch.clone());
    use_drop_and_paste(dispatch.clone());
    use_autosave(&desk, &dispatch);

    let tab = desk.tab();
    use_effect({
        let (typing, dispatch) = (tab.history.is_typing(), dispatch.clone());
        move || {
            let pause = typing.then(|| Timeout::new(PAUSE_MS, move || dispatch.emit(Action::Pause)));
            move || drop(pause)
        }
    });
    let hint = if tab.about.hint.is_empty() { desk.view.hint() } else { &tab.about.hint };
    html! {
        <div class="app">
            { header(&desk, &dispatch) }
            <main>
                if let Some(notice) = &desk.notice {
                    <div class={classes!("notice", desk.as_meant.is_some().then_some("doubt"))} role="alert">
                        <p>{ notice }</p>
                        if let Some(document) = desk.as_meant.clone() {
                            { button("Read it as meant", dispatch.reform(move |_| Action::Open((*document).clone()))) }
                        }
                        { icon_button(Icon::Close, "Dismiss", true, dispatch.reform(|_| Action::Notify(None))) }
                    </div>
                }
                <p class="hint">
                    if !tab.about.title.is_empty() { <strong>{ &tab.about.title }</strong> }
                    <span>{ hint }</span>
                    if !tab.about.source.is_empty() { <cite title={tab.about.source.clone()}>{ &tab.about.source }</cite> }
                </p>
                { tab.stage.render(&dispatch.reform(Action::Stage), dispatch.reform(|()| Action::Undo)) }
            </main>
        </div>
    }
}

fn header(desk: &UseReducerHandle<Desk>, dispatch: &Callback<Action>) -> Html {
    let history = &desk.tab().history;
    let link = {
        let desk = desk.clone();
        move |()| link_to(&desk)
    };
    let on_save = {
        let desk = desk.clone();
        move |_| save(&desk.tab().document(), desk.view)
    };
    html! {
        <header class="masthead">
            <h1>{ "Logical Piano" }</h1>
            <nav aria-label="Views">
                for view in View::ALL {
                    <a href={view.route()} aria-current={(view == desk.view).then_some("page")}>{ view.name() }</a>
                }
            </nav>
            <div class="actions">
                { icon_button(Icon::Undo, "Undo", history.can_undo(), dispatch.reform(|_| Action::Undo)) }
                { icon_button(Icon::Redo, "Redo", history.can_redo(), dispatch.reform(|_| Action::Redo)) }
                <OpenButton {dispatch} />
                <button type="button" onclick={on_save}>{ "Save" }</button>
                <ShareButton {link} />
                <ExamplesMenu view={desk.view} {dispatch} />
            </div>
        </header>
    }
}

/// Opens any document in the address. That then becomes a plain route, so that a reload keeps what is done next.
fn follow_link(dispatch: &Callback<Action>) {
    match link::read(&window().location().hash().unwrap_or_default()) {
        Some(Ok((document, place))) => {
            let route = View::of(&document.work).route();
            _ = window().history().and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&route)));
            dispatch.emit(Action::Receive(document, place));
        }
        Some(Err(error)) => dispatch.emit(Action::Notify(Some(format!("The link did not open. {error}")))),
        None => {}
    }
}

/// Keeps the address and the view in step, whichever changes.
#[hook]
fn use_routes(view: View, moves: usize, dispatch: Callback<Action>) {
    use_effect_with(dispatch, |dispatch| {
        let dispatch = dispatch.clone();
        let follow = move || {
            dispatch.emit(Action::Show(routed_view()));
            follow_link(&dispatch);
        };
        // The address may have changed since the first render began.
        follow();
        let listener = EventListener::new(&window(), "hashchange", move |_| follow());
        move || drop(listener)
    });
    use_effect_with(moves, move |&moves| {
        if moves > 0 && view != routed_view() {
            // Only a sandboxed frame refuses, and the view has changed all the same.
            let _ = window().location().set_hash(&view.route());
        }
    });
}

#[hook]
fn use_undo_keys(dispatch: Callback<Action>) {
    use_keys("keydown", move |event, focus| {
        let action = match event.key().to_lowercase().as_str() {
            _ if focus == Focus::Form || !(event.ctrl_key() || event.meta_key()) || event.alt_key() => return,
            "z" if !event.shift_key() => Action::Undo,
            "z" | "y" => Action::Redo,
            _ => return,
        };
        event.prevent_default();
        dispatch.emit(action);
    });
}
