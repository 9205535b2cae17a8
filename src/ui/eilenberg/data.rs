//! The data of the current cell, drawn as tapes, stacks and counters.

use yew::prelude::*;

use super::search::Moment;
use crate::{
    eilenberg::{
        data::{BLANK, Tape},
        trace::Task,
    },
    model::{self, MachineKind},
    prose::{grouped, number, shorten},
    ui::{
        automata,
        parts::{
            context::leaving,
            controls::{self, link},
        },
        send,
    },
};

/// The squares in view. A head stands in the middle.
const SQUARES: usize = 11;

pub fn card(moment: &Moment, editors: &automata::State, dispatch: &Callback<automata::Action>) -> Html {
    let task = &moment.trace.task;
    let Some(node) = moment.node else { return Html::default() };
    let data = &moment.trace.nodes[node].cell.data;
    let stores = &task.program.stores;
    let first = data.read.saturating_sub(SQUARES / 2).min((task.word.len() + 1).saturating_sub(SQUARES));
    let input = (first..(task.word.len() + 1).min(first + SQUARES)).map(|place| {
        let class = classes!(
            (place < data.read).then_some("read"),
            (place == data.read).then_some("head"),
            (place == task.word.len()).then_some("end")
        );
        square(task, task.word.get(place).copied(), class)
    });
    let mut written: Vec<u32> = data.output.iter().take(SQUARES).collect();
    written.reverse();
    let body = html! {
        <dl class="stores">
            if !stores.word_on_tape { { store("input", "tape", input.collect(), first) } }
            for (name, tape) in stores.tapes.iter().zip(&data.tapes) {
                { store(name, "tape endless", window(task, tape), 0) }
            }
            for (name, stack) in stores.stacks.iter().zip(&data.stacks) {
                {{
                    let top = stack.iter().take(SQUARES).enumerate();
                    let squares = top.map(|(depth, symbol)| square(task, Some(symbol), classes!((depth == 0).then_some("head"))));
                    store(name, "stack", squares.collect(), stack.len().saturating_sub(SQUARES))
                }}
            }
            for (name, value) in stores.counters.iter().zip(&data.counters) {
                { store(name, "counter", html! { grouped(&value.to_string()) }, 0) }
            }
            for (variable, &meaning) in (1..).zip(&data.variables) {
                { store(task.symbol(variable), "tape", square(task, Some(meaning), classes!()), 0) }
            }
            if task.program.writes {
                {{
                    let squares = written.iter().map(|&symbol| square(task, Some(symbol), classes!()));
                    store("output", "tape", squares.collect(), data.output.len() - written.len())
                }}
            }
        </dl>
    };
    let home = match task.program.kind {
        MachineKind::Pushdown => Some("pushdown"),
        MachineKind::Turing => Some("turing"),
        _ => None,
    };
    let aside = html! {
        <>
            { format!("in {}", shorten(moment.trace.name(node), 30)) }
            if let Some(home) = home.filter(|_| editors.tab().fault.is_none()) {
                { leaving(link("Step move by move", send(dispatch, automata::Action::OpenIn(home)))) }
            }
        </>
    };
    controls::card("data result panel-results", "Data", aside, body)
}

/// `hidden` symbols are out of view.
fn store(name: &str, class: &'static str, content: Html, hidden: usize) -> Html {
    html! {
        <div data-store={name.to_owned()}>
            <dt>{ shorten(name, 8) }if hidden > 0 { <small>{ format!("+{}", number(hidden)) }</small> }</dt>
            <dd {class} data-tape={class.starts_with("tape").then_some("")} data-stack={(class == "stack").then_some("")}>{ content }</dd>
        </div>
    }
}

fn square(task: &Task, symbol: Option<u32>, class: Classes) -> Html {
    // A blank such as `0` is shown, as its machine's author shows it.
    let shows_blank = !matches!(task.program.stores.blank(), model::BLANK | "_" | " ");
    let text = symbol.filter(|&symbol| symbol != BLANK || shows_blank).map(|symbol| task.symbol(symbol).to_string());
    html! { <span {class} title={text.clone()}>{ text.map(|text| shorten(&text.replace(' ', "␣"), 8)) }</span> }
}

fn window(task: &Task, tape: &Tape) -> Html {
    let side = |symbols: &mut dyn Iterator<Item = u32>| {
        symbols.chain(std::iter::repeat(BLANK)).take(SQUARES / 2).collect::<Vec<_>>()
    };
    let left = side(&mut tape.left.iter());
    let right = side(&mut tape.right.iter());
    let symbols = left.into_iter().rev().chain([tape.head]).chain(right).enumerate();
    symbols
        .map(|(place, symbol)| square(task, Some(symbol), classes!((place == SQUARES / 2).then_some("head"))))
        .collect()
}
