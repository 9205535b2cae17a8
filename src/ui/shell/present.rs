//! The page on a projector. `static/css/page/present.css` does the enlarging.

use gloo::{
    events::EventListener,
    utils::{document, document_element},
};
use js_sys::{Function, Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::{
    app_state::AppState,
    command::{Command, Overlay},
    qr::QrCode,
    share::Links,
};
use crate::document::Work;
use crate::ui::{
    Shared,
    parts::{
        controls::{Icon, button, icon_button, toggle},
        dialog::Dialog,
        keys::use_keys,
    },
    send,
};

/// Where the browser refuses, the view still fills the window.
pub fn fill_screen(on: bool) {
    // web-sys drops the promise that these give, and a refusal would then be reported as an error.
    let call = |target: &JsValue, method: &str| {
        let method: Function = Reflect::get(target, &method.into()).ok()?.dyn_into().ok()?;
        method.call0(target).ok()?.dyn_into::<Promise>().ok()
    };
    let asked = if on { call(&document_element(), "requestFullscreen") } else { call(&document(), "exitFullscreen") };
    if let Some(asked) = asked {
        spawn_local(async { _ = JsFuture::from(asked).await });
    }
}

#[hook]
pub fn use_projector(presenting: bool, stop: Callback<()>) {
    use_effect(move || {
        _ = document_element().toggle_attribute_with_force("data-presenting", presenting);
        // In full screen the browser keeps Escape for itself. With a dialog open, the key was meant for that.
        let on_screen = move |_: &Event| {
            if document().fullscreen_element().is_none() && matches!(document().query_selector("dialog"), Ok(None)) {
                stop.emit(());
            }
        };
        // A button that kept the focus after a click would take the clicker's space bar.
        let on_click = |event: &Event| {
            let pointed = event.dyn_ref::<MouseEvent>().filter(|event| event.detail() > 0);
            let pressed = pointed.and_then(|event| event.target_dyn_into::<Element>()?.closest("button").ok()?);
            if let Some(button) = pressed {
                _ = button.unchecked_ref::<HtmlElement>().blur();
            }
        };
        let listeners = presenting.then(|| {
            [
                EventListener::new(&document(), "fullscreenchange", on_screen),
                EventListener::new(&document(), "click", on_click),
            ]
        });
        move || drop(listeners)
    });
}

pub fn bar(app: &AppState, predicting: bool, command: &Callback<Command>) -> Html {
    let title = &app.current().about.title;
    html! {
        <header class="presenter-bar">
            <h1>{ if title.is_empty() { app.view.name } else { title } }</h1>
            { toggle("Predict", predicting, send(command, Command::TogglePredict)) }
            { button("QR code", send(command, Command::Open(Some(Overlay::QrCode)))) }
            { icon_button(Icon::Help, "Shortcuts", true, send(command, Command::Open(Some(Overlay::Help)))) }
            <span class="windowed">
                { icon_button(Icon::Fit, "Full screen", true, send(command, Command::Present(true))) }
            </span>
            { icon_button(Icon::Close, "Stop presenting", true, send(command, Command::Present(false))) }
        </header>
    }
}

#[derive(PartialEq, Properties)]
pub struct QrDialogProps {
    pub app: Shared<AppState>,
    pub on_close: Callback<()>,
}

#[component]
pub fn QrDialog(QrDialogProps { app: Shared(app), on_close }: &QrDialogProps) -> Html {
    let link = use_memo((), |()| AttrValue::from(Links::of(app).short));
    let close = on_close.clone();
    use_keys("keydown", move |event, _| {
        if matches!(event.key().as_str(), "PageDown" | "PageUp") {
            close.emit(());
        }
    });
    let content = move |_| html! { <div class="sharing qr-dialog"><QrCode link={&*link} /></div> };
    let is_practice = matches!(app.current().state.work(), Work::Exercises(sheet) if !sheet.is_assessed());
    let aside = if is_practice { "This is the practice copy, which holds the reference answers" } else { "" };
    html! { <Dialog title="Take this machine with you" {aside} {on_close} {content} /> }
}
