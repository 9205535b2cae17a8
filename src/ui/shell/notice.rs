//! Why a file did not open or what is in doubt about it, with the other ways to read it.

use wasm_bindgen::prelude::*;
use yew::prelude::*;

use super::{
    app_state::{Action, Encoded, Offers},
    prelude::IS_WHOLE,
};
use crate::{
    document::Opened,
    ui::parts::controls::{Icon, button, icon_button, menu},
};

/// Each with its label in the Encoding Standard. The first is the one that we assume.
const ENCODINGS: [(&str, &str); 16] = [
    ("Windows-1252 (Western)", "windows-1252"),
    ("Windows-1250 (Central European)", "windows-1250"),
    ("Windows-1251 (Cyrillic)", "windows-1251"),
    ("Windows-1253 (Greek)", "windows-1253"),
    ("Windows-1254 (Turkish)", "windows-1254"),
    ("Windows-1255 (Hebrew)", "windows-1255"),
    ("Windows-1256 (Arabic)", "windows-1256"),
    ("Windows-1257 (Baltic)", "windows-1257"),
    ("Windows-1258 (Vietnamese)", "windows-1258"),
    ("Windows-874 (Thai)", "windows-874"),
    ("ISO 8859-7 (Greek)", "iso-8859-7"),
    ("Mac OS Roman", "macintosh"),
    ("GBK (Simplified Chinese)", "gb18030"),
    ("Big5 (Traditional Chinese)", "big5"),
    ("Shift JIS (Japanese)", "shift_jis"),
    ("EUC-KR (Korean)", "euc-kr"),
];

// The browser has the tables, which would add much to the wasm.
#[wasm_bindgen]
extern "C" {
    type TextDecoder;

    #[wasm_bindgen(constructor, catch)]
    fn new(label: &str) -> Result<TextDecoder, JsValue>;

    #[wasm_bindgen(method)]
    fn decode(decoder: &TextDecoder, bytes: &[u8]) -> String;
}

pub fn notice(text: &str, offers: &Offers, dispatch: &Callback<Action>) -> Html {
    html! {
        <div class={classes!("notice", offers.is_warning.then_some("warning"))} role="alert">
            <p>{ text }</p>
            if let Some(encoded) = offers.encoded.clone().filter(|_| IS_WHOLE) { { encodings(encoded, dispatch) } }
            if let Some(document) = offers.as_meant.clone() {
                { button("Read it as meant",
                    dispatch.reform(move |_| Action::Import(Box::new(Opened::from((*document).clone()))))) }
            }
            { icon_button(Icon::Close, "Dismiss", true, dispatch.reform(|_| Action::Notify(None))) }
        </div>
    }
}

fn encodings(encoded: Encoded, dispatch: &Callback<Action>) -> Html {
    let chosen = encoded.encoding;
    let recode = dispatch.reform(move |encoding: usize| {
        let (name, label) = ENCODINGS[encoding];
        match TextDecoder::new(label) {
            Ok(decoder) => {
                Action::Recode(Encoded { encoding, ..encoded.clone() }, decoder.decode(&encoded.bytes), name)
            }
            Err(_) => Action::Notify(Some(format!("This browser cannot read {name}. Save the file as UTF-8."))),
        }
    });
    menu("Encoding", ENCODINGS.map(|(name, _)| name.into()), chosen, recode)
}
