//! The bar between two panes, which is dragged to share their room.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// In per cent, the least and the most that the right-hand pane may have.
const SHARES: [f64; 2] = [20.0, 70.0];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    /// A selector for what holds both panes.
    pub within: &'static str,
    /// The CSS property, set on that, which gives the right-hand pane its width.
    pub property: &'static str,
}

#[component]
pub fn Splitter(&Props { label, within, property }: &Props) -> Html {
    let bar = use_node_ref();
    let share = use_state_eq(|| None::<f64>);
    let holder = {
        let bar = bar.clone();
        move || bar.cast::<Element>()?.closest(within).ok()??.dyn_into::<HtmlElement>().ok()
    };
    use_effect_with(*share, {
        let holder = holder.clone();
        move |share| {
            let width = share.map(|share| format!("{share:.1}%")).unwrap_or_default();
            _ = holder().map(|holder| holder.style().set_property(property, &width));
        }
    });
    let move_to = {
        let share = share.setter();
        Callback::from(move |x: f64| {
            let whole = holder().map(|holder| holder.get_bounding_client_rect());
            share.set(whole.map(|whole| (100.0 * (whole.right() - x) / whole.width()).clamp(SHARES[0], SHARES[1])));
        })
    };
    let onpointerdown = |event: PointerEvent| {
        event.prevent_default();
        _ = event.target_unchecked_into::<Element>().set_pointer_capture(event.pointer_id());
    };
    let onpointermove = {
        let move_to = move_to.clone();
        move |event: PointerEvent| {
            if event.target_unchecked_into::<Element>().has_pointer_capture(event.pointer_id()) {
                move_to.emit(event.client_x().into());
            }
        }
    };
    let onkeydown = move |event: KeyboardEvent| {
        let by = match event.key().as_str() {
            "ArrowLeft" => -30.0,
            "ArrowRight" => 30.0,
            _ => return,
        };
        event.prevent_default();
        move_to.emit(event.target_unchecked_into::<Element>().get_bounding_client_rect().right() + by);
    };
    let now = format!("{:.0}", share.unwrap_or(33.0));
    html! {
        <div class="splitter" ref={bar} role="separator" tabindex="0" aria-label={label} title={label}
            aria-orientation="vertical" aria-valuenow={now} {onpointerdown} {onpointermove} {onkeydown}
            ondblclick={move |_| share.set(None)} />
    }
}

/// For the end of a view's stage.
pub fn side_splitter() -> Html {
    html! { <Splitter label="Resize the side panel" within=".frame" property="--side" /> }
}
