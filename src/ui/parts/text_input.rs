//! A text field that underlines the place of an error and can light up a span.
//!
//! A copy of the text lies behind the field, invisible but for its marks. The copy also gives the field its height.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::{
    context::{DisplayMode, use_view_context},
    controls::prose,
    scroll::use_follow,
};
use crate::{Error, error::Span};

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Unique on the page.
    pub label: AttrValue,
    pub value: AttrValue,
    pub on_input: Callback<String>,
    #[prop_or_default]
    pub error: Option<Error>,
    #[prop_or_default]
    pub highlight: Option<Span>,
    #[prop_or_default]
    pub placeholder: AttrValue,
    #[prop_or_default]
    pub class: Classes,
    /// Whenever this changes, the field scrolls to its mark.
    #[prop_or_default]
    pub reveal: AttrValue,
    /// Enter does not start a new line.
    #[prop_or_default]
    pub one_line: bool,
    /// The text is not part of the document, so the field has its own undo.
    #[prop_or_default]
    pub scratch: bool,
    /// The text is what the machine runs on, and so can be typed even where the machine cannot be changed.
    #[prop_or_default]
    pub is_run: bool,
}

#[component]
pub fn TextInput(props: &Props) -> Html {
    let Props { label, value, on_input, error, highlight, placeholder, class, reveal, one_line, scratch, is_run } =
        props;
    let readonly = use_view_context().display != DisplayMode::Editing && !scratch && !is_run;
    let field = use_follow("mark", reveal.clone());
    let message_id = format!("{}-fault", label.to_lowercase().replace(' ', "-"));
    let oninput = on_input.reform(|event: InputEvent| event.target_unchecked_into::<HtmlTextAreaElement>().value());
    let onkeydown = one_line.then_some(|event: KeyboardEvent| {
        if event.key() == "Enter" {
            event.prevent_default();
        }
    });
    let backdrop = match error {
        Some(error) => marked(value, error.span(), "fault"),
        None => marked(value, highlight.clone(), "lit"),
    };
    let message = error.as_ref().map(|error| if *one_line { error.message().to_owned() } else { error.to_string() });
    html! {
        <div class={classes!("text-input", class.clone())}>
            <div class="field scrolls" ref={field}>
                <pre aria-hidden="true">{ backdrop }{ " " }</pre>
                <textarea rows="1" {value} {placeholder} {oninput} {onkeydown} {readonly}
                    data-editor={(!scratch).then_some("")}
                    aria-label={label} aria-invalid={error.is_some().to_string()} aria-describedby={message_id.clone()}
                    spellcheck="false" autocapitalize="off" autocomplete="off" autocorrect="off" />
            </div>
            <p id={message_id} class="fault" aria-live="polite">{ message.as_deref().map(prose) }</p>
        </div>
    }
}

fn marked(text: &str, span: Option<Span>, class: &'static str) -> Html {
    let parts = span.and_then(|span| Some((text.get(..span.start)?, text.get(span.clone())?, text.get(span.end..)?)));
    match parts {
        Some((before, inside, after)) => html! { <>{ before }<mark {class}>{ inside }</mark>{ after }</> },
        None => html! { text },
    }
}
