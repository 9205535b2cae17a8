//! What the page and a widget both show: any notice, the line that says what to try, and the view.

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::{
    app_state::{Action, AppState},
    notice::notice,
};
use crate::ui::{
    Shared,
    parts::{
        context::{DisplayMode, use_view_context},
        controls::{Icon, icon_button},
        keys::{Focus, use_keys},
    },
};

/// A pause this long in typing ends a step of undo.
const PAUSE_MS: u32 = 1_500;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: Shared<AppState>,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn Workspace(Props { app: Shared(app), dispatch }: &Props) -> Html {
    let open = app.current();
    let context = use_view_context();
    use_undo_keys(context.display != DisplayMode::ReadOnly, dispatch.clone());
    use_effect({
        let typing = open.history.is_typing();
        let dispatch = dispatch.clone();
        move || {
            let pause = typing.then(|| Timeout::new(PAUSE_MS, move || dispatch.emit(Action::Pause)));
            move || drop(pause)
        }
    });
    // The usual advice is about editing, and a widget's author has the page around it for theirs.
    let hint =
        if open.about.hint.is_empty() && context.widget_root.is_none() { app.view.hint } else { &open.about.hint };
    html! {
        <>
            if let Some(text) = &app.notice { { notice(text, &app.offers, dispatch) } }
            if !hint.is_empty() || !open.about.title.is_empty() {
                <p class="hint">
                    if !open.about.title.is_empty() { <strong>{ &open.about.title }</strong> }
                    <span>{ hint }</span>
                    if !open.about.source.is_empty() {
                        <cite title={open.about.source.clone()}>{ &open.about.source }</cite>
                    }
                </p>
            }
            { open.state.render(&dispatch.reform(Action::View)) }
        </>
    }
}

pub fn undo_buttons(app: &AppState, dispatch: &Callback<Action>) -> Html {
    let history = &app.current().history;
    html! {
        <>
            { icon_button(Icon::Undo, "Undo", history.can_undo(), dispatch.reform(|_| Action::Undo)) }
            { icon_button(Icon::Redo, "Redo", history.can_redo(), dispatch.reform(|_| Action::Redo)) }
        </>
    }
}

#[hook]
fn use_undo_keys(enabled: bool, dispatch: Callback<Action>) {
    use_keys("keydown", move |event, focus| {
        let action = match event.key().to_lowercase().as_str() {
            _ if !enabled || focus == Focus::Form || !(event.ctrl_key() || event.meta_key()) || event.alt_key() => {
                return;
            }
            "z" if !event.shift_key() => Action::Undo,
            "z" | "y" => Action::Redo,
            _ => return,
        };
        event.prevent_default();
        dispatch.emit(action);
    });
}
