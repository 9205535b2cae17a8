//! What the page and a widget both show: any notice, the line that says what to try, and the view.

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::desk::{Action, Desk};
use crate::document::Opened;
use crate::ui::{
    Shared,
    parts::{
        controls::{Icon, button, icon_button},
        keys::{Focus, use_keys},
        setting::{Manner, use_setting},
    },
};

/// A pause this long in typing ends a step of undo.
const PAUSE_MS: u32 = 1_500;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub desk: Shared<Desk>,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn Workspace(Props { desk: Shared(desk), dispatch }: &Props) -> Html {
    let (tab, setting) = (desk.tab(), use_setting());
    use_undo_keys(setting.manner != Manner::ReadOnly, dispatch.clone());
    use_effect({
        let (typing, dispatch) = (tab.history.is_typing(), dispatch.clone());
        move || {
            let pause = typing.then(|| Timeout::new(PAUSE_MS, move || dispatch.emit(Action::Pause)));
            move || drop(pause)
        }
    });
    // The usual advice is about editing, and a widget's author has the page around it for theirs.
    let hint = if tab.about.hint.is_empty() && setting.guest.is_none() { desk.view.hint() } else { &tab.about.hint };
    html! {
        <>
            if let Some(notice) = &desk.notice {
                <div class={classes!("notice", desk.as_meant.is_some().then_some("doubt"))} role="alert">
                    <p>{ notice }</p>
                    if let Some(document) = desk.as_meant.clone() {
                        { button("Read it as meant",
                            dispatch.reform(move |_| Action::Import(Box::new(Opened::from((*document).clone()))))) }
                    }
                    { icon_button(Icon::Close, "Dismiss", true, dispatch.reform(|_| Action::Notify(None))) }
                </div>
            }
            if !hint.is_empty() || !tab.about.title.is_empty() {
                <p class="hint">
                    if !tab.about.title.is_empty() { <strong>{ &tab.about.title }</strong> }
                    <span>{ hint }</span>
                    if !tab.about.source.is_empty() {
                        <cite title={tab.about.source.clone()}>{ &tab.about.source }</cite>
                    }
                </p>
            }
            { tab.stage.render(&dispatch.reform(Action::Stage)) }
        </>
    }
}

pub fn undo_buttons(desk: &Desk, dispatch: &Callback<Action>) -> Html {
    let history = &desk.tab().history;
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
