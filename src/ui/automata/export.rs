//! The machine on show, as a file for another program.

use yew::prelude::*;

use super::state::Props;
use crate::{
    formats::{jflap, text},
    ui::{
        Shared,
        parts::{
            controls::{button, prose},
            download::download,
        },
    },
};

#[component]
pub fn Export(Props { state, .. }: &Props) -> Html {
    let remarks = use_state(Vec::<String>::new);
    let clear = remarks.setter();
    let tell = remarks.setter();
    use_effect_with(Shared(state.tab().automaton.clone()), move |_| clear.set(Vec::new()));
    let plain = state.tab().clone();
    let foreign = state.tab().clone();
    let as_text = move |_| download(&format!("machine {}", plain.name), "txt", &text::write(&plain.positioned()));
    let as_jff = move |_| match jflap::write(&foreign.positioned()) {
        Ok((file, changes)) => {
            download(&format!("machine {}", foreign.name), "jff", &file);
            tell.set(changes);
        }
        Err(error) => tell.set(vec![error.to_string()]),
    };
    html! {
        <>
            <div class="buttons">
                <span class="aside">{ "Download as" }</span>
                { button("Plain text", as_text.into()) }
                { button("JFLAP file", as_jff.into()) }
            </div>
            <div role="status">
                for remark in remarks.iter().take(5) { <p class="note caution">{ prose(remark) }</p> }
            </div>
        </>
    }
}
