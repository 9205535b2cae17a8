//! Beside the diagram: the machine as a table or as text, and the expression kept with it.

use std::rc::Rc;

use yew::prelude::*;

use super::{
    action::{Action, Field, Look, Panel},
    export::Export,
    state::{Props, State},
    table::{self, Table},
};
use crate::{
    automata::regex::{self, Dialect, Regex},
    diagram::Marks,
    formats::{expression, text},
    prose::{quote, shorten},
    ui::{
        parts::{
            context::{aiding, editing},
            controls::{choice, link, prose},
            text_input::TextInput,
            tree::{self, Branch, MOST_BRANCHES},
            warnings::warnings,
        },
        send,
    },
};

/// One of the editors that the workbench has. Any other panel is its own view's to draw.
pub fn editor(panel: Panel, state: &Rc<State>, dispatch: &Callback<Action>) -> Html {
    match panel {
        Panel::Table => html! { <Table {state} {dispatch} /> },
        Panel::Expression => html! { <Expression {state} {dispatch} /> },
        _ => machine_text(state, dispatch),
    }
}

fn typing(field: Field, dispatch: &Callback<Action>) -> Callback<String> {
    dispatch.reform(move |text| Action::Type(field, text))
}

fn machine_text(state: &Rc<State>, dispatch: &Callback<Action>) -> Html {
    let tab = state.tab();
    html! {
        <div class="split">
            <TextInput label="Machine text" class="code" value={AttrValue::from(tab.text.clone())}
                error={tab.fault.clone()}
                placeholder={"start: p\naccept: q\np -> q: a, b"} on_input={typing(Field::Text, dispatch)} />
            <div class="beside">
                if tab.fault.is_some() {
                    <p>
                        { link("Go back to the last good text",
                            send(dispatch, Action::Type(Field::Text, text::write(&tab.automaton)))) }
                    </p>
                }
                <p class="note">
                    { prose(text::advice(tab.automaton.kind)) }{ " " }
                    if tab.automaton.kind.needs_engine() { { "Semicolons separate labels, and spaces separate symbols. " } }
                    { "Punctuation goes in double quotes." }
                </p>
                <Export {state} {dispatch} />
            </div>
        </div>
    }
}

pub fn tree(regex: &Regex, marks: &Marks) -> (Html, f64) {
    let branch = |(index, node): (usize, &regex::Node)| Branch {
        note: None,
        label: shorten(&regex.sign(index), 12),
        children: node.operands(),
        lit: marks.active.contains(&index),
    };
    tree::tree("Syntax tree", &regex.nodes.iter().enumerate().map(branch).collect::<Vec<_>>())
}

#[component]
fn Expression(Props { state, dispatch }: &Props) -> Html {
    let tab = state.tab();
    let blank = tab.expression.is_empty();
    let parsed = use_memo((tab.expression.clone(), tab.dialect), |(text, dialect)| {
        expression::parse(text, *dialect).map(|(regex, lints)| (Rc::new(regex), lints))
    });
    let last_good = use_mut_ref(|| None::<Rc<Regex>>);
    if parsed.is_ok() || blank {
        *last_good.borrow_mut() = parsed.as_ref().as_ref().ok().filter(|_| !blank).map(|(regex, _)| regex.clone());
    }
    let regex = last_good.borrow().clone();
    let reading = regex.as_ref().map(|regex| {
        let open = if regex.is_open() {
            " “.” and “[^…]” range over the alphabet and the symbols named here."
        } else {
            ""
        };
        format!("Read as {}.{open}", quote(regex))
    });
    let dialects = [(Dialect::Programming, "Programming"), (Dialect::Textbook, "Textbook")];
    let placeholder = if tab.dialect == Dialect::Textbook { "(a + b)* a b + ε" } else { "(a|b)*a[0-9]{2}" };
    let dimmed = parsed.is_err().then_some("dimmed");
    html! {
        <div class="split">
            <div class="beside">
                <TextInput label="Expression" class="code" one_line=true value={tab.expression.clone()} {placeholder}
                    error={parsed.as_ref().clone().err().filter(|_| !blank)}
                    on_input={typing(Field::Expression, dispatch)} />
                <div class="buttons">
                    { editing(choice("Dialect", &dialects, tab.dialect, &dispatch.reform(Action::SetDialect))) }
                    { table::alphabet(state, dispatch) }
                    { aiding(html! {
                        <button type="button" class="primary" disabled={parsed.is_err()}
                            onclick={send(dispatch, Action::Look(Look::BuildExpression))}>{ "Build NFA" }</button>
                    }) }
                </div>
                if let Ok((_, lints)) = &*parsed { { warnings(lints, &typing(Field::Expression, dispatch)) } }
                <p class={classes!("note", dimmed)}>{ reading.as_deref().map(prose) }</p>
                if !blank && !tab.automaton.states.is_empty() {
                    <p class="note caution">{ "Words run on the diagram, not on this expression." }</p>
                }
            </div>
            <div class={classes!("holder", dimmed)}>
                { regex.filter(|regex| regex.nodes.len() <= MOST_BRANCHES).map(|regex| tree(&regex,
                    &Marks::default()).0) }
            </div>
        </div>
    }
}
