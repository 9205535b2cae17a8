//! Documents to and from the user's disk.

use gloo::{
    file::{Blob, File, ObjectUrl, futures::read_as_bytes},
    timers::callback::Timeout,
    utils::document,
};
use wasm_bindgen::JsCast;
use web_sys::{HtmlAnchorElement, HtmlInputElement};
use yew::prelude::*;

use super::{desk::Action, view::View};
use crate::{Error, Result, document::Document, limits, prose::quote};

pub fn save(work: &Document, view: View) {
    let title = if work.about.title.is_empty() { view.name() } else { &work.about.title };
    let words: Vec<&str> =
        title.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).take(8).collect();
    let url = ObjectUrl::from(Blob::new_with_options(work.write().as_str(), Some("application/json")));
    if let Ok(link) = document().create_element("a").map(JsCast::unchecked_into::<HtmlAnchorElement>) {
        link.set_href(&url);
        link.set_download(&format!("{}.json", words.join("-").to_lowercase()));
        link.click();
    }
    // The browser reads the blob after the click has returned.
    Timeout::new(60_000, move || drop(url)).forget();
}

async fn read(file: &File) -> Result<Document> {
    limits::INPUT_BYTES.check(usize::try_from(file.size()).unwrap_or(usize::MAX))?;
    Document::open(&read_as_bytes(file).await.map_err(|error| Error::invalid(error.to_string()))?)
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub dispatch: Callback<Action>,
}

#[component]
pub fn OpenButton(Props { dispatch }: &Props) -> Html {
    let input = use_node_ref();
    let onclick = {
        let input = input.clone();
        move |_| input.cast::<HtmlInputElement>().iter().for_each(|input| input.click())
    };
    let dispatch = dispatch.clone();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let Some(file) = input.files().and_then(|files| files.get(0)).map(File::from) else { return };
        // Or choosing the same file again would not be a change.
        input.set_value("");
        let dispatch = dispatch.clone();
        wasm_bindgen_futures::spawn_local(async move {
            dispatch.emit(match read(&file).await {
                Ok(document) => Action::Open(document),
                Err(error) => Action::Notify(Some(format!("{} did not open. {error}", quote(file.name())))),
            });
        });
    };
    html! {
        <>
            <button type="button" {onclick}>{ "Open" }</button>
            <input ref={input} type="file" hidden=true {onchange} />
        </>
    }
}
