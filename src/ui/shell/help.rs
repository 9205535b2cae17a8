//! The dialog that says how a view's machine works, and lists the shortcuts.

use yew::prelude::*;

use crate::ui::{
    parts::{
        controls::{prose, toggle},
        dialog::Dialog,
    },
    view::{Source, View},
};

fn shortcuts(view: View, presenting: bool) -> Vec<(&'static str, &'static str)> {
    let mut all = match presenting {
        true => vec![
            ("PageDown, →, ↓, Space", "Step forward"),
            ("PageUp, ←, ↑", "Step back"),
            ("V", "Predict: ask before each step"),
            ("C", "Show the QR code"),
            ("F, Esc", "Stop presenting"),
        ],
        false => vec![("←, →", "Step back or forward"), ("Ctrl+Z, Ctrl+Shift+Z", "Undo, redo"), ("F", "Present")],
    };
    all.extend(view.help.keys);
    if !presenting {
        all.extend(view.help.editing_keys);
    }
    all.push(("?", "This list"));
    all
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub view: View,
    pub presenting: bool,
    /// Speech input can set off shortcuts of one letter, so they can be turned off.
    pub letter_keys: bool,
    pub on_letter_keys: Callback<bool>,
    pub on_close: Callback<()>,
}

#[component]
pub fn Help(&Props { view, presenting, letter_keys, ref on_letter_keys, ref on_close }: &Props) -> Html {
    let body = html! {
        <div class="help">
            if !presenting {
                <div class="account">
                    for paragraph in view.help.paragraphs { <p>{ prose(paragraph) }</p> }
                    if let Some(Source { author, title }) = view.help.source {
                        <p class="note">{ format!("After {author}, ") }<cite>{ title }</cite>{ "." }</p>
                    }
                </div>
            }
            <div>
                <table aria-label="Shortcuts">
                    for (keys, what) in shortcuts(view, presenting) {
                        <tr><th scope="row">{ keys }</th><td>{ what }</td></tr>
                    }
                </table>
                { toggle("Shortcuts of one letter", letter_keys, on_letter_keys.reform(move |_| !letter_keys)) }
            </div>
        </div>
    };
    let title = if presenting { "Shortcuts" } else { "How this machine works" };
    html! { <Dialog {title} aside="" {on_close} content={move |_| body.clone()} /> }
}
