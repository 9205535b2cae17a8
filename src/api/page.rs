//! What `static/js/page.ts` starts.

use js_sys::Function;
use wasm_bindgen::prelude::*;
use web_sys::Element;
use yew::{AppHandle, Callback, Renderer};

use crate::ui::{self, PageProps};

#[wasm_bindgen]
pub struct Page(AppHandle<ui::Page>);

#[wasm_bindgen]
impl Page {
    /// The prelude calls `pass` with a baton, which the whole then starts from. `fresh` leaves stored work unopened.
    #[wasm_bindgen(constructor)]
    pub fn new(
        root: Element,
        hire: Function,
        pass: Function,
        baton: Option<String>,
        notice: Option<String>,
        fresh: bool,
    ) -> Self {
        ui::hire_with(hire);
        let pass = Callback::from(move |baton: String| _ = pass.call1(&JsValue::NULL, &baton.into()));
        Self(Renderer::with_root_and_props(root, PageProps { pass, baton, notice, fresh }).render())
    }

    pub fn destroy(self) {
        self.0.destroy();
    }
}
