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
    /// The prelude gives `on_takeover` a text, which the whole then takes as `takeover`.
    /// `fresh` leaves stored work unopened.
    #[wasm_bindgen(constructor)]
    pub fn new(
        root: Element,
        start_job: Function,
        on_takeover: Function,
        takeover: Option<String>,
        notice: Option<String>,
        fresh: bool,
    ) -> Self {
        ui::set_job_starter(start_job);
        let on_takeover =
            Callback::from(move |takeover: String| _ = on_takeover.call1(&JsValue::NULL, &takeover.into()));
        Self(Renderer::with_root_and_props(root, PageProps { on_takeover, takeover, notice, fresh }).render())
    }

    pub fn destroy(self) {
        self.0.destroy();
    }
}
