//! What the element `<logical-piano>` wraps.

use js_sys::Function;
use wasm_bindgen::prelude::*;
use web_sys::Element;
use yew::{AppHandle, Callback, Renderer};

use super::arguments::{argument, data};
use crate::{
    Result,
    ui::{self, Attributes, WidgetMessage, WidgetProps},
};

#[wasm_bindgen]
pub struct Widget(AppHandle<ui::Widget>);

#[wasm_bindgen]
impl Widget {
    /// `on_event` takes an event's name and the JSON of its detail.
    #[wasm_bindgen(constructor)]
    pub fn new(root: Element, start_job: Function, on_event: Function) -> Self {
        ui::set_job_starter(start_job);
        let on_event = Callback::from(move |(name, detail): (&str, String)| {
            _ = on_event.call2(&JsValue::NULL, &name.into(), &detail.into());
        });
        Self(Renderer::with_root_and_props(root.clone(), WidgetProps { root, on_event }).render())
    }

    pub fn configure(&self, attributes: JsValue) -> Result<()> {
        let attributes: Attributes = argument(attributes, "attributes", "an object")?;
        self.0.send_message(WidgetMessage::Configure(attributes.clone()));
        attributes.check()
    }

    pub fn show(&self, view: Option<String>, content: JsValue, word: Option<String>) -> Result<()> {
        let content = (!content.is_null()).then(|| data(content, "document")).transpose()?;
        WidgetMessage::show(view.as_deref(), content.as_deref(), word.as_deref())
            .map(|message| self.0.send_message(message))
    }

    pub fn follow(&self, link: &str, word: Option<String>) -> Result<()> {
        WidgetMessage::follow(link, word.as_deref()).map(|message| self.0.send_message(message))
    }

    pub fn document(&self) -> Option<String> {
        self.0.get_component()?.document()
    }

    pub fn step(&self, by: f64) {
        self.0.send_message(WidgetMessage::Step(by as isize));
    }

    pub fn reset(&self) {
        self.0.send_message(WidgetMessage::Reset);
    }

    pub fn settle(&self, done: Function) {
        self.0.send_message(WidgetMessage::Settle(Callback::from(move |()| _ = done.call0(&JsValue::NULL))));
    }

    pub fn destroy(self) {
        self.0.destroy();
    }
}
