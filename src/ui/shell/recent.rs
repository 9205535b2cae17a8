//! The list of a view's recent work.

use js_sys::Date;
use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::{
    prelude,
    storage::{self, Entry},
};
use crate::{
    document::Document,
    prose::shorten,
    ui::{
        parts::{
            controls::{Icon, Page, icon_button},
            download::download,
        },
        view::View,
    },
};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub view: View,
    pub open: Callback<Document>,
}

#[component]
pub fn Recent(Props { view, open }: &Props) -> Html {
    let redraw = use_force_update();
    let page_number = use_state(|| 0);
    let entries = storage::recent(view);
    let page = Page::new(*page_number, 6, entries.len());
    let item = |Entry { key, time, json, .. }: &Entry| {
        let when = String::from(Date::new(&(*time).into()).to_locale_string("en-GB", &JsValue::UNDEFINED));
        let (title, detail, onclick) = match prelude::read(json) {
            Ok(document) => {
                let title = document.about.title.clone();
                let gist = shorten(&(view.summary)(&document.work).unwrap_or_default(), 44);
                (
                    if title.is_empty() { "Your work".into() } else { title },
                    gist,
                    open.reform(move |_| document.clone()),
                )
            }
            Err(error) => {
                let json = json.clone();
                (
                    "Cannot be opened: download it".into(),
                    error.message().into(),
                    Callback::from(move |_| download("unopened", "json", &json)),
                )
            }
        };
        let gone = key.clone();
        let redraw = redraw.clone();
        let remove = Callback::from(move |_| {
            if gloo::utils::window().confirm_with_message("Remove this work from the browser for good?") == Ok(true) {
                storage::forget(&gone);
                redraw.force_update();
            }
        });
        html! {
            <li key={key.clone()}>
                <button type="button" {onclick}>
                    <strong>{ shorten(&title, 60) }</strong><span>{ detail }</span><span>{ &when }</span>
                </button>
                { icon_button(Icon::Close, format!("Remove the work of {when}"), true, remove) }
            </li>
        }
    };
    html! {
        if !entries.is_empty() {
            <section class="recent" aria-label="Recent work">
                <div class="card-head">
                    <h3>{ "Recent work" }</h3>{ page.controls(&Callback::from(move |to| page_number.set(to))) }
                </div>
                <ul class="examples">{ for entries[page.range()].iter().map(item) }</ul>
            </section>
        }
    }
}
