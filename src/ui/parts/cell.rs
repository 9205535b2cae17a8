//! A one-line field whose text counts only once it is finished: on Enter or on leaving. Escape takes it back.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::{
    context::{DisplayMode, use_view_context},
    controls::prose,
};
use crate::{Error, Result};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    pub value: AttrValue,
    /// Acts on the finished text, or says why it cannot. A refused text stays in the field.
    pub commit: Callback<String, Result<()>>,
    #[prop_or_default]
    pub placeholder: AttrValue,
}

#[component]
pub fn Cell(Props { label, value, commit, placeholder }: &Props) -> Html {
    let readonly = use_view_context().display != DisplayMode::Editing;
    let draft = use_state_eq(|| None::<(String, Option<Error>)>);
    // A draft of what was here before, as after Undo, is of no use.
    use_effect_with((value.clone(), label.clone()), {
        let draft = draft.clone();
        move |_| draft.set(None)
    });
    let finish = {
        let draft = draft.clone();
        let commit = commit.clone();
        let value = value.clone();
        // A key can come before the last one has been rendered, so the field itself is asked.
        Callback::from(move |field: HtmlInputElement| {
            let changed = Some(field.value()).filter(|text| *text != *value);
            draft.set(changed.and_then(|text| commit.emit(text.clone()).err().map(|error| (text, Some(error)))));
        })
    };
    let oninput = {
        let draft = draft.clone();
        move |event: InputEvent| draft.set(Some((event.target_unchecked_into::<HtmlInputElement>().value(), None)))
    };
    let onkeydown = {
        let draft = draft.clone();
        let finish = finish.clone();
        move |event: KeyboardEvent| match event.key().as_str() {
            "Enter" => finish.emit(event.target_unchecked_into()),
            "Escape" => draft.set(None),
            _ => {}
        }
    };
    let onblur = draft.is_some().then(|| finish.reform(|event: FocusEvent| event.target_unchecked_into()));
    let (text, error) = (*draft).clone().unwrap_or_else(|| (value.to_string(), None));
    html! {
        <span class="cell">
            <input aria-label={label} aria-invalid={error.is_some().to_string()}
                data-editor={draft.is_none().then_some("")}
                style={format!("--length: {}", text.chars().count().max(placeholder.chars().count()).min(40))}
                value={text.clone()} {placeholder} {oninput} {onkeydown} {onblur}
                {readonly} spellcheck="false" autocapitalize="off" autocomplete="off" />
            if let Some(error) = error { <span class="fault" role="alert">{ prose(error.message()) }</span> }
        </span>
    }
}
