//! Keeps the current item of a scrolling box in sight.

use gloo::{events::EventListener, timers::callback::Timeout, utils::window};
use web_sys::Element;
use yew::prelude::*;

use super::context::{DisplayMode, use_view_context};

/// Whenever `when` changes, scrolls the returned element to its first match of `selector`.
/// Unlike `scrollIntoView`, it never moves the page.
#[hook]
pub fn use_follow<T: PartialEq + 'static>(selector: &'static str, when: T) -> NodeRef {
    let strip = use_node_ref();
    let display = use_view_context().display;
    use_effect_with((strip.clone(), when), move |(strip, _)| follow(strip, selector));
    // The page grows for a projector only after its parts are drawn, and again when it fills the screen.
    use_effect_with((strip.clone(), display), move |(strip, display)| {
        let watching = (*display == DisplayMode::Presenting).then(|| {
            let [soon, resized] = [strip.clone(), strip.clone()];
            let timer = Timeout::new(0, move || follow(&soon, selector));
            (timer, EventListener::new(&window(), "resize", move |_| follow(&resized, selector)))
        });
        move || drop(watching)
    });
    strip
}

fn follow(strip: &NodeRef, selector: &str) {
    let overflows =
        |strip: &Element| strip.scroll_width() > strip.client_width() || strip.scroll_height() > strip.client_height();
    let Some(strip) = strip.cast::<Element>().filter(overflows) else { return };
    let Ok(Some(item)) = strip.query_selector(selector) else { return };
    let outer = strip.get_bounding_client_rect();
    let inner = item.get_bounding_client_rect();
    let off_centre = inner.x() + inner.width() / 2.0 - (outer.x() + outer.width() / 2.0);
    strip.set_scroll_left(strip.scroll_left() + off_centre as i32);
    if inner.top() < outer.top() || inner.bottom() + outer.height() / 4.0 > outer.bottom() {
        strip.set_scroll_top(strip.scroll_top() + (inner.top() - outer.top() - outer.height() / 4.0) as i32);
    }
}

/// Whenever `when` changes, brings the top of the returned element back if it has gone off the screen: on a phone,
/// the control that changes a stage is far below it.
#[hook]
pub fn use_reveal<T: PartialEq + 'static>(when: T) -> NodeRef {
    let node = use_node_ref();
    let mounted = use_mut_ref(|| false);
    let widget_root = use_view_context().widget_root;
    use_effect_with((node.clone(), when), move |(node, _)| {
        let hidden = node.cast::<Element>().filter(|element| element.get_bounding_client_rect().top() < 0.0);
        // A widget may scroll its host only while it is being used.
        let in_use = widget_root.is_none_or(|root| root.matches(":focus-within") == Ok(true));
        if mounted.replace(true)
            && in_use
            && let Some(element) = hidden
        {
            element.scroll_into_view();
        }
    });
    node
}
