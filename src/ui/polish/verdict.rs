//! What a formula comes to, alone and beside another. Workers do the counting.

use std::collections::HashSet;

use yew::prelude::*;

use super::{Action, Props, entry::echo};
use crate::{
    formula::{
        Status as Kind,
        count::{Comparison, Count, Method},
        table::MOST_VARIABLES,
    },
    prose::{count, grouped, number},
    ui::{
        parts::{
            controls::{card, link},
            job::use_answer,
            text_input::TextInput,
        },
        send,
    },
};

/// A row in few words: by its true variables, once there are many.
fn row(variables: &[String], values: &[bool]) -> String {
    let pairs = variables.iter().zip(values);
    if variables.len() <= 5 {
        return pairs
            .map(|(name, &value)| format!("{name}\u{a0}=\u{a0}{}", u8::from(value)))
            .collect::<Vec<_>>()
            .join(", ");
    }
    let ones: Vec<&str> = pairs.filter(|(_, value)| **value).map(|(name, _)| name.as_str()).collect();
    match ones.len() {
        0 => "all are 0".into(),
        all if all == variables.len() => "all are 1".into(),
        1 => format!("just {} is 1", ones[0]),
        _ => format!("just {} are 1", ones.join(", ")),
    }
}

#[component]
pub fn Models(Props { state, dispatch }: &Props) -> Html {
    let answer = use_answer::<Count>(state.counting.clone());
    let Some(reading) = &state.reading else { return Html::default() };
    let variables = &reading.formula.variables;
    let body = answer.map(|found| {
        let (class, kind) = match found.status() {
            Kind::Tautology => ("yes", "Tautology."),
            Kind::Contradiction => ("no", "Contradiction."),
            Kind::Contingent => ("caution", "Contingent."),
        };
        let method = match found.method {
            Method::Enumeration => "By enumeration.".into(),
            Method::Diagram(nodes) => format!("By a decision diagram of {}.", count(nodes, "node")),
        };
        let rows = match variables.len() {
            few @ ..=30 => html! { count(1 << few, "row") },
            many => html! { <>{ 2 }<sup>{ many }</sup>{ " rows" }</> },
        };
        let witnesses = [("True", &found.rows[1]), ("False", &found.rows[0])];
        let witnesses = witnesses
            .into_iter()
            .filter_map(|(name, values)| Some((name, values.clone().filter(|row| !row.is_empty())?)));
        html! {
            <>
                <p>
                    <b {class}>{ kind }</b>
                    { format!(" True in {} of ", grouped(&found.models)) }
                    { rows }
                    { ". " }
                    <span class="aside">{ method }</span>
                </p>
                for (name, values) in witnesses {
                    <p class="witness">
                        { format!("{name} when {}. ", row(variables, &values)) }
                        if variables.len() <= MOST_VARIABLES {
                            { link(format!("Show the {} row", name.to_lowercase()),
                                send(dispatch, Action::FindRow(values))) }
                        }
                    </p>
                }
            </>
        }
    });
    let measures = format!(
        "{}, length {}, rank {}",
        count(variables.len(), "variable"),
        number(reading.formula.len()),
        number(reading.rank)
    );
    card(
        "models result spoiler panel-results",
        "Result",
        html! { measures },
        html! { <div role="status">{ body.unwrap_or_else(|meanwhile| meanwhile) }</div> },
    )
}

#[component]
pub fn Comparing(Props { state, dispatch }: &Props) -> Html {
    let answer = use_answer::<Comparison>(state.comparing.clone()).map(|found| {
        let (class, headline) = match &found.only {
            [None, None] => ("yes", "Equivalent."),
            [None, _] => ("caution", "The first entails the second, but not the reverse."),
            [_, None] => ("caution", "The second entails the first, but not the reverse."),
            _ => ("no", "Neither entails the other."),
        };
        let rows = ["first", "second"]
            .into_iter()
            .zip(&found.only)
            .filter_map(|(which, values)| Some((which, values.as_ref()?)));
        html! {
            <>
                <p><b {class}>{ headline }</b></p>
                for (which, values) in rows.filter(|(_, values)| !values.is_empty()) {
                    <p class="witness">
                        { format!("Only the {which} is true when {}.", row(&found.variables, values)) }
                    </p>
                }
            </>
        }
    });
    let pair = state.reading.as_ref().zip(state.other.iter().flatten().next());
    let unrelated = pair.is_some_and(|(first, second)| {
        let ours: HashSet<&String> = first.formula.variables.iter().collect();
        !ours.is_empty()
            && !second.formula.variables.is_empty()
            && !second.formula.variables.iter().any(|name| ours.contains(name))
    });
    let body = html! {
        <>
            <TextInput label="Second formula" class="code" value={state.work.other.clone()} is_run=true
                placeholder="A second formula"
                error={state.other.clone().and_then(Result::err)} on_input={dispatch.reform(Action::TypeOther)} />
            if let Some(Ok(other)) = &state.other { { echo(other, &dispatch.reform(Action::TypeOther)) } }
            if unrelated { <p class="note caution">{ "The two have no variable in common. Capitals count." }</p> }
            <div class="result" role="status">{ answer.unwrap_or_else(|meanwhile| meanwhile) }</div>
        </>
    };
    card("comparing panel-tools", "Compare", Html::default(), body)
}
