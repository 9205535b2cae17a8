//! Copying text, with a field to copy from by hand where the browser will not.

use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

const REFUSED: &str = "The browser would not copy. Select the text below.";

/// A callback that takes a text and what to say once it is copied, and the report of how that went. That lapses when
/// `subject` changes.
#[hook]
pub fn use_clipboard<T: PartialEq + 'static>(subject: T) -> (Callback<(String, String)>, Html) {
    // What to say, or the text that was not copied.
    let outcome = use_state(|| None::<Result<String, String>>);
    let clear = outcome.setter();
    let set = outcome.setter();
    use_effect_with(subject, move |_| clear.set(None));
    let copy = Callback::from(move |(text, message): (String, String)| {
        let set = set.clone();
        spawn_local(async move {
            // Pages that are not served securely have no clipboard.
            let clipboard = gloo::utils::window().navigator().clipboard();
            let copied = !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(&text)).await.is_ok();
            set.set(Some(if copied { Ok(message) } else { Err(text) }));
        });
    });
    let report = html! {
        <>
            <span class="aside" role="status">
                { outcome.as_ref().map(|outcome| outcome.as_deref().unwrap_or(REFUSED)) }
            </span>
            if let Some(Err(text)) = &*outcome {
                <textarea readonly=true aria-label="Text to copy" value={text.clone()} />
            }
        </>
    };
    (copy, report)
}
