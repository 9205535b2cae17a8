//! The pop-up field in which a label, name, caption or note is typed.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use super::gestures::Prompt;
use crate::{
    Result,
    diagram::{Note, Point},
    formats::text::{self, read_labels, read_word},
    model::{Automaton, Edit, MachineKind, is_named},
    prose::quote,
    ui::{
        automata::analysis::Analysis,
        parts::{
            controls::{button, prose},
            keys::is_within,
        },
    },
};

impl Prompt {
    /// The field's name and first text. `None` if its state has gone.
    pub fn question(self, Analysis { automaton, graph, .. }: &Analysis) -> Option<(String, String)> {
        let node = |state: usize| graph.nodes.get(state);
        Some(match self {
            Self::Name(state) => ("Name".into(), node(state)?.name.clone()),
            Self::Caption(state) => ("Caption".into(), automaton.states.get(state)?.caption.clone()),
            Self::Output(state) => ("Output".into(), node(state)?.output.clone()),
            Self::Note(note, _) => {
                ("Note".into(), graph.notes.get(note).map(|note| note.text.clone()).unwrap_or_default())
            }
            Self::Label(ends) => {
                let label = graph.edges.iter().find(|edge| edge.ends() == ends).map(|edge| edge.label.clone());
                (format!("Label from {} to {}", node(ends.0)?.name, node(ends.1)?.name), label.unwrap_or_default())
            }
        })
    }

    fn edit(self, text: &str, machine: &Automaton) -> Result<Edit> {
        Ok(match self {
            Self::Name(state) => Edit::Rename(state, text.trim().to_owned()),
            Self::Caption(state) => Edit::Caption(state, text.trim().to_owned()),
            Self::Label(ends) => Edit::SetLabels(ends, read_labels(text, machine)?),
            Self::Note(place, corner) => Edit::SetNote(place, Note::new(text.trim(), corner)),
            Self::Output(state) => Edit::SetOutput(state, read_word(text)?),
        })
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub prompt: Prompt,
    pub machine: Rc<Automaton>,
    pub question: (String, String),
    /// From the middle of the canvas.
    pub at: Point,
    /// `None` if the edit was cancelled.
    pub on_close: Callback<Option<Edit>>,
}

#[component]
pub fn PromptField(Props { prompt, machine, question: (title, first_text), at, on_close }: &Props) -> Html {
    // A note's field is a text area, which has all that is asked of an input here.
    let input = use_node_ref();
    let text = use_state(|| first_text.clone());
    use_effect_with(input.clone(), |input| {
        if let Some(input) = input.cast::<HtmlInputElement>().filter(|input| input.focus().is_ok()) {
            input.select();
        }
    });
    let edit = prompt.edit(&text, machine);
    let named = match &edit {
        Ok(Edit::SetLabels(_, labels)) => {
            labels.iter().flat_map(|label| &label.read).find(|symbol| is_named(symbol)).map(quote)
        }
        _ => None,
    };
    let note = match (&edit, prompt) {
        _ if named.is_some() => {
            let reading = format!(
                "{} is one named symbol. Write “a b” for a then b, and “a, b” for either.",
                named.unwrap_or_default()
            );
            html! { <p class="note caution">{ prose(&reading) }</p> }
        }
        (result, Prompt::Label(_)) if machine.kind.needs_engine() && (result.is_ok() || text.is_empty()) => {
            html! { <p class="note">{ prose(text::advice(machine.kind)) }{ " Semicolons separate several labels." }</p> }
        }
        (Err(error), _) => html! { <p class="note fault" role="alert">{ prose(error.message()) }</p> },
        (_, Prompt::Label(_)) if machine.kind == MachineKind::Mealy && !text.is_empty() && !text.contains('/') => {
            html! { <p class="note caution">{ prose("This writes nothing. To read a and write x, type “a / x”.") }</p> }
        }
        (_, Prompt::Label(_)) if machine.kind == MachineKind::Mealy => {
            html! { <p class="note">{ prose("“a / x” reads a and writes x. More: “a, b / x y; c / z”") }</p> }
        }
        (_, Prompt::Label(_)) => {
            html! {
                <p class="note">{ prose("“a, b” for either, “a-z” for a range, or nothing for an empty move") }</p>
            }
        }
        _ => Html::default(),
    };
    // Closing moves the focus, which must not close it a second time.
    let closed = use_mut_ref(|| false);
    let on_close = on_close.clone();
    let close = Callback::from(move |edit| {
        if !closed.replace(true) {
            on_close.emit(edit);
        }
    });
    let submit = close.clone();
    let escape = close.clone();
    let leave = close.clone();
    let invalid = edit.is_err();
    // A key can come before the last one has been rendered, so the field itself is asked.
    // It gives whether it is untouched, and its edit.
    let typed = {
        let input = input.clone();
        let prompt = *prompt;
        let machine = machine.clone();
        let first_text = first_text.clone();
        move || {
            let text = input.cast::<HtmlInputElement>()?.value();
            Some((text == first_text, prompt.edit(&text, &machine).ok()))
        }
    };
    let on_leaving = typed.clone();
    let onfocusout = move |event: FocusEvent| {
        let within =
            event.related_target().and_then(|to| to.dyn_into::<Element>().ok()?.closest(".prompt").ok()?).is_some();
        // Leaving keeps what was typed, as in the table, and a faulty field stays open.
        match on_leaving().filter(|_| !within) {
            Some((true, _)) => leave.emit(None),
            Some((false, edit @ Some(_))) => leave.emit(edit),
            _ => {}
        }
    };
    // Safari gives a pressed button no focus, which would look like leaving.
    let onmousedown = |event: MouseEvent| {
        if !is_within(&event, "input, textarea") {
            event.prevent_default();
        }
    };
    let finish = Callback::from(move |()| {
        typed().and_then(|(_, edit)| edit).into_iter().for_each(|edit| submit.emit(Some(edit)))
    });
    let on_ok = finish.reform(|_| ());
    let onkeydown = move |event: KeyboardEvent| {
        match event.key().as_str() {
            "Escape" => escape.emit(None),
            // In a note, Shift+Enter begins a new line.
            "Enter" if !event.shift_key() && !event.is_composing() && !is_within(&event, "button") => finish.emit(()),
            _ => return,
        }
        event.prevent_default();
    };
    let value = text.to_string();
    let oninput = move |event: InputEvent| text.set(event.target_unchecked_into::<HtmlInputElement>().value());
    html! {
        <div class="prompt" style={format!("--x: {:.0}px; --y: {:.0}px", at.x, at.y)} {onkeydown} {onfocusout} {onmousedown}>
            <label>
                <span class="aside">{ title }</span>
                if matches!(prompt, Prompt::Note(..)) {
                    <textarea ref={input} {value} {oninput} rows="3" />
                } else {
                    <input ref={input} {value} {oninput} aria-invalid={invalid.to_string()} spellcheck="false"
                        autocapitalize="off" autocomplete="off" />
                }
            </label>
            <button type="button" class="primary" disabled={invalid} onclick={on_ok}>{ "OK" }</button>
            { button("Cancel", close.reform(|_| None)) }
            { note }
        </div>
    }
}
