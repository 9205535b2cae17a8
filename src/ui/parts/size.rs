//! An element's size, for the few things that CSS cannot lay out.

use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use crate::diagram::Point;

/// A reference to give to an element, and that element's size once it is known.
#[hook]
pub fn use_size() -> (NodeRef, Option<Point>) {
    let node = use_node_ref();
    let size = use_size_of(node.clone());
    (node, size)
}

/// A style that gives the drawing in an element of this size all its room, in pixels. Sized in percentages, a drawing would
/// have all its text laid out again at every step. A pixel is spared, since the size is rounded.
pub fn room(size: Option<Point>) -> String {
    let measured = |size: Point| format!("--across: {}px; --down: {}px", size.x - 1.0, size.y - 1.0);
    size.map_or("--across: 100%; --down: 100%".into(), measured)
}

#[hook]
pub fn use_size_of(node: NodeRef) -> Option<Point> {
    let size = use_state_eq(|| None);
    let setter = size.setter();
    use_effect_with(node, move |node| {
        let watch = node.cast::<Element>().and_then(|element| {
            let measured = element.clone();
            let measure =
                move || setter.set(Some(Point::new(measured.client_width().into(), measured.client_height().into())));
            measure();
            let callback = Closure::<dyn Fn()>::new(measure);
            let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
            observer.observe(&element);
            Some((observer, callback))
        });
        move || watch.iter().for_each(|(observer, _)| observer.disconnect())
    });
    *size
}
