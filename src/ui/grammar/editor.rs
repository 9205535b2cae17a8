//! The one editor of a grammar's rules, and the card that holds it.

use std::rc::Rc;

use yew::prelude::*;

use super::state::{Action, State, holds_machine};
use crate::{
    Error,
    formats::{self, jflap},
    grammar::Grammar,
    ui::{
        parts::{
            context::editing,
            controls::{self, Icon, button, choice, icon_button},
            export::{Downloads, FileFormat},
            grammar_reading::GrammarReading,
            text_input::TextInput,
        },
        send,
    },
};

pub fn rules(label: &'static str, source: &str, error: Option<Error>, on_input: Callback<String>) -> Html {
    let source = AttrValue::from(source.to_owned());
    html! {
        <>
            <TextInput {label} class="code rules" value={source.clone()} placeholder={"S -> aSb | A\nA -> aA | eps"}
                {error} on_input={on_input.clone()} />
            <GrammarReading {source} {on_input} />
        </>
    }
}

pub fn card(state: &State, dispatch: &Callback<Action>) -> Html {
    let tab = state.tab();
    let shown = state.bench.shown;
    let tabs = state.bench.tabs.iter().enumerate().filter(|&(place, tab)| place == shown || !holds_machine(tab));
    let names: Vec<(usize, &str)> = tabs.map(|(place, tab)| (place, tab.name.as_str())).collect();
    let removal = format!("{} {}", if names.len() > 1 { "Remove" } else { "Clear" }, tab.name);
    let can_remove = names.len() > 1 || !tab.grammar.is_empty();
    let exported = state.grammar.clone().filter(|_| state.fault.is_none());
    let controls = html! {
        <>
            { button("New", send(dispatch, Action::AddGrammar)) }
            { icon_button(Icon::Close, removal, can_remove, send(dispatch, Action::RemoveTab(shown))) }
            { exported.map(|grammar| downloads(grammar, &tab.name, &tab.grammar)) }
        </>
    };
    let aside = html! {
        <div class="toolbar">
            if names.len() > 1 { { choice("Grammar on show", &names, shown, &dispatch.reform(Action::Tab)) } }
            { editing(controls) }
        </div>
    };
    let editor = rules("Grammar", &tab.grammar, state.fault.clone(), dispatch.reform(Action::TypeRules));
    controls::card("editors panel-editors", "Rules", aside, editor)
}

fn downloads(grammar: Rc<Grammar>, name: &str, text: &str) -> Html {
    let text = formats::grammar::with_heading(text);
    let write = Callback::from(move |format| match format {
        FileFormat::Jflap => jflap::write_grammar(&grammar).map(|file| (file, None)),
        _ => Ok((text.clone(), None)),
    });
    let formats: &[FileFormat] = &[FileFormat::Text, FileFormat::Jflap];
    html! { <Downloads label="Export the grammar" title={format!("grammar {name}")} {formats} {write} /> }
}
