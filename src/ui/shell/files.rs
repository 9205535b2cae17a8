//! Documents to and from the user's disk.

use gloo::{
    events::{EventListener, EventListenerOptions},
    file::{File, futures::read_as_bytes},
    utils::window,
};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DataTransfer};
use yew::prelude::*;

use super::{app_state::Action, prelude};
use crate::{
    Error, Result,
    document::Document,
    limits,
    prose::quote,
    ui::{
        parts::{
            download::download,
            folder::{dropped, is_many, is_zip},
            keys::is_within,
            picker::{Picker, listed},
        },
        view::{Handover, View},
    },
};

pub fn save(work: &Document, view: View) {
    download(if work.about.title.is_empty() { view.name } else { &work.about.title }, "json", &prelude::write(work));
}

async fn read(file: &File) -> Result<Vec<u8>> {
    if is_zip(file.as_ref()) {
        return Err(Error::invalid("It is a zip. To mark the answers in it, drop it on your sheet of exercises."));
    }
    limits::INPUT_BYTES.check(usize::try_from(file.size()).unwrap_or(usize::MAX))?;
    read_as_bytes(file).await.map_err(|error| Error::invalid(error.to_string()))
}

fn open(file: File, dispatch: Callback<Action>) {
    wasm_bindgen_futures::spawn_local(async move {
        let source = quote(file.name());
        dispatch.emit(match read(&file).await {
            Ok(bytes) => Action::Read(source, bytes),
            Err(error) => Action::Notify(Some(format!("{source} did not open. {error}"))),
        });
    });
}

/// Opens a file that is dropped anywhere, and whatever is pasted outside a field. Many files are a class to mark.
#[hook]
pub fn use_drop_and_paste(view: View, dispatch: Callback<Action>) {
    use_effect_with((view, dispatch), |(view, dispatch)| {
        let listeners = ["dragover", "drop", "paste"].map(|kind| {
            let view = *view;
            let dispatch = dispatch.clone();
            let options = EventListenerOptions::enable_prevent_default();
            EventListener::new_with_options(&window(), kind, options, move |event| {
                let Some(data) = offered(event) else { return };
                event.prevent_default();
                match kind {
                    "drop" if (view.receives)(&Handover::Class(Default::default())) && is_many(&data) => {
                        dropped(&data, dispatch.reform(|files: Vec<_>| Action::HandOver(Handover::Class(files.into()))))
                    }
                    "drop" if is_many(&data) => dispatch.emit(Action::Notify(Some(
                        "Drop one file to open it. To mark many, drop them on an exercise.".into(),
                    ))),
                    "drop" | "paste" => take(&data, &dispatch),
                    _ => {}
                }
            })
        });
        move || drop(listeners)
    });
}

/// What an event brings, unless a field or a control has a use for it.
fn offered(event: &Event) -> Option<DataTransfer> {
    let dragged = event.dyn_ref::<DragEvent>().and_then(DragEvent::data_transfer);
    let pasted = event.dyn_ref::<ClipboardEvent>().and_then(ClipboardEvent::clipboard_data);
    let dragged = dragged.filter(|data| data.types().includes(&"Files".into(), 0));
    dragged.or(pasted.filter(|_| !is_within(event, "input, textarea"))).filter(|_| !event.default_prevented())
}

fn take(data: &DataTransfer, dispatch: &Callback<Action>) {
    match (listed(data.files()).into_iter().next(), data.get_data("text/plain")) {
        (Some(file), _) => open(file.into(), dispatch.clone()),
        (None, Ok(text)) if !text.trim().is_empty() => {
            dispatch.emit(Action::Read("What was pasted".into(), text.into()))
        }
        _ => {}
    }
}

pub fn open_button(dispatch: &Callback<Action>) -> Html {
    let dispatch = dispatch.clone();
    let on_pick =
        move |files: Vec<web_sys::File>| files.into_iter().for_each(|file| open(file.into(), dispatch.clone()));
    html! { <Picker label="Open" {on_pick} /> }
}
