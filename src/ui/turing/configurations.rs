//! The list of configurations around the current step.

use yew::prelude::*;

use crate::{
    eilenberg::stepping::Recording,
    prose::{number, shorten},
    ui::{
        narration::turing::{configuration, state},
        parts::{controls, scroll::use_follow},
    },
};

/// So many are listed before the current one, and after it.
const NEAR: usize = 30;

pub fn card(run: &Recording, step: usize, on_seek: &Callback<usize>) -> Html {
    let first = step.saturating_sub(NEAR);
    let mut cell = run.at(first);
    let row = |own: usize| {
        let name = shorten(state(&run.task, &cell), 24);
        let tapes = configuration(&run.task, &cell);
        if own < run.steps {
            run.advance(&mut cell, own);
        }
        html! {
            <li key={own} class={classes!((own > step).then_some("ahead"))} aria-current={(own == step).then_some("step")}
                onclick={on_seek.reform(move |_| own)}>
                <span class="aside">{ number(own) }</span>
                for [left, right] in tapes { <code>{ left }<b>{ &name }</b>{ right }</code> }
            </li>
        }
    };
    let rows: Html = (first..=run.steps.min(step + NEAR)).map(row).collect();
    controls::card(
        "configurations result panel-results",
        "Configurations",
        Html::default(),
        html! { <List {step}>{ rows }</List> },
    )
}

#[derive(PartialEq, Properties)]
struct ListProps {
    step: usize,
    children: Html,
}

#[component]
fn List(ListProps { step, children }: &ListProps) -> Html {
    let list = use_follow("[aria-current] b", *step);
    html! { <ol class="scrolls" ref={list} tabindex="0" aria-label="Configurations near this step">{ children.clone() }</ol> }
}
