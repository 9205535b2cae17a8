//! An element's size, for the few things that CSS cannot lay out.

use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use crate::diagram::Point;

/// A reference to give to an element, and that element's size once it is known.
#[hook]
pub fn use_size() -> (NodeRef, Option<Point>) {
    let (node, size) = (use_node_ref(), use_state_eq(|| None));
    let setter = size.setter();
    use_effect_with(node.clone(), move |node| {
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
    (node, *size)
}
