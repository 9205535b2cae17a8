//! Documents to and from the user's disk.

use gloo::{
    events::{EventListener, EventListenerOptions},
    file::{File, futures::read_as_bytes},
    utils::window,
};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DataTransfer};
use yew::prelude::*;

use super::{desk::Action, view::View};
use crate::{
    Error, Result,
    document::{Document, Opened},
    limits,
    prose::quote,
    ui::parts::{download::download, keys::is_within, picker::Picker},
};

pub fn save(work: &Document, view: View) {
    download(if work.about.title.is_empty() { view.name() } else { &work.about.title }, "json", &work.write());
}

async fn read(file: &File) -> Result<Opened> {
    limits::INPUT_BYTES.check(usize::try_from(file.size()).unwrap_or(usize::MAX))?;
    Document::open(&read_as_bytes(file).await.map_err(|error| Error::invalid(error.to_string()))?)
}

fn deliver(source: &str, opened: Result<Opened>, dispatch: &Callback<Action>) {
    match opened {
        Ok(opened) => dispatch.emit(Action::Import(Box::new(opened))),
        Err(error) => dispatch.emit(Action::Notify(Some(format!("{source} did not open. {error}")))),
    }
}

fn open(file: File, dispatch: Callback<Action>) {
    wasm_bindgen_futures::spawn_local(async move { deliver(&quote(file.name()), read(&file).await, &dispatch) });
}

/// Opens a file that is dropped anywhere, and whatever is pasted outside a field.
#[hook]
pub fn use_drop_and_paste(dispatch: Callback<Action>) {
    use_effect_with(dispatch, |dispatch| {
        let first_file = |data: &DataTransfer| data.files()?.get(0).map(File::from);
        let listeners = ["dragover", "drop", "paste"].map(|kind| {
            let dispatch = dispatch.clone();
            EventListener::new_with_options(
                &window(),
                kind,
                EventListenerOptions::enable_prevent_default(),
                move |event| {
                    let in_field = is_within(event, "input, textarea");
                    let dragged = event
                        .dyn_ref::<DragEvent>()
                        .and_then(DragEvent::data_transfer)
                        .filter(|data| data.types().includes(&"Files".into(), 0));
                    let pasted = event
                        .dyn_ref::<ClipboardEvent>()
                        .and_then(ClipboardEvent::clipboard_data)
                        .filter(|_| !in_field);
                    let Some(data) = dragged.or(pasted) else { return };
                    event.prevent_default();
                    match (kind, first_file(&data), data.get_data("text/plain").unwrap_or_default()) {
                        ("drop" | "paste", Some(file), _) => open(file, dispatch.clone()),
                        ("paste", _, text) if !text.trim().is_empty() => {
                            deliver("What was pasted", Document::open(text.as_bytes()), &dispatch)
                        }
                        _ => {}
                    }
                },
            )
        });
        move || drop(listeners)
    });
}

pub fn open_button(dispatch: &Callback<Action>) -> Html {
    let dispatch = dispatch.clone();
    let on_pick =
        move |files: Vec<web_sys::File>| files.into_iter().for_each(|file| open(file.into(), dispatch.clone()));
    html! { <Picker label="Open" {on_pick} /> }
}
