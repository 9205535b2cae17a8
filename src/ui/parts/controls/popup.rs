//! A button that shows a small panel under it. The panel is in the page whether it is open or not.

use gloo::{events::EventListener, utils::window};
use web_sys::Element;
use yew::prelude::*;

use crate::ui::parts::keys::{focus, is_within};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: Html,
    #[prop_or_default]
    pub class: Classes,
    pub children: Html,
}

/// It closes on Escape, on a press or the focus going elsewhere, and when a link in it is followed.
#[component]
pub fn Popup(Props { label, class, children }: &Props) -> Html {
    let is_open = use_state_eq(|| false);
    let whole = use_node_ref();
    use_effect_with((*is_open, whole.clone()), {
        let is_open = is_open.setter();
        move |(open, whole)| {
            let listen = |kind| {
                let is_open = is_open.clone();
                let whole = whole.get()?;
                let close = move |event: &Event| {
                    if !event.composed_path().includes(&whole, 0) {
                        is_open.set(false);
                    }
                };
                Some(EventListener::new(&window(), kind, close))
            };
            let listeners = open.then(|| ["pointerdown", "focusin"].map(listen));
            move || drop(listeners)
        }
    });
    let find = {
        let whole = whole.clone();
        move |selector: &str| whole.cast::<Element>()?.query_selector(selector).ok()?
    };
    let onclick = {
        let is_open = is_open.clone();
        let find = find.clone();
        move |event: MouseEvent| {
            if is_within(&event, "a") {
                is_open.set(false);
                focus(find("button"));
            } else if is_within(&event, "[aria-expanded]") {
                is_open.set(!*is_open);
            }
        }
    };
    let onkeydown = {
        let is_open = is_open.clone();
        move |event: KeyboardEvent| {
            match event.key().as_str() {
                "Escape" if *is_open => {
                    is_open.set(false);
                    focus(find("button"));
                }
                "ArrowDown" if !*is_open => is_open.set(true),
                "ArrowDown" if find("a").is_some() => focus(find("a:focus + a").or_else(|| find("a"))),
                "ArrowUp" if find("a").is_some() => focus(find("a:has(+ a:focus)").or_else(|| find("a:last-child"))),
                "Home" if *is_open && find("a").is_some() => focus(find("a")),
                "End" if *is_open && find("a").is_some() => focus(find("a:last-child")),
                _ => return,
            }
            event.prevent_default();
        }
    };
    html! {
        <div class={classes!("popup", class.clone())} ref={whole} {onclick} {onkeydown}>
            <button type="button" aria-expanded={is_open.to_string()}>{ label.clone() }</button>
            <div class="popup-panel" hidden={!*is_open}>{ children.clone() }</div>
        </div>
    }
}
