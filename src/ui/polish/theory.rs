//! The tab of section 3: the formula's tree, its reducta, its least rank, and the report's estimates of time.

use yew::prelude::*;

use super::{Action, State, reading::Reading, tab::Parts, tab::this_step};
use crate::{
    formula::{
        Notation,
        rewrite::Reversal,
        theory::{DelayLines, LINE, RELAY_CYCLE, Reductum, duration, reducta, time},
    },
    prose::{count, number, quote},
    ui::{
        parts::{
            context::{aiding, editing},
            controls::{button, card, toggle},
            layout::pane,
            scroll::use_follow,
            timeline::Timeline,
            tree::{Branch, MOST_BRANCHES, tree},
        },
        send,
    },
};

/// The list of reducta grows with the square of this.
const LONGEST_REDUCED: usize = 1_000;

pub fn parts(state: &State, reading: &Reading, dispatch: &Callback<Action>) -> Parts {
    let formula = &reading.formula;
    let tools = editing(aiding(rewriting(state, reading, dispatch)));
    let side = estimates(reading);
    if formula.len().max(formula.variables.len()) > LONGEST_REDUCED {
        let message = format!("Trees and reducta are shown for up to {}.", count(LONGEST_REDUCED, "symbol"));
        return Parts { tools, side, ..Parts::saying(&message) };
    }
    let assignment: Vec<bool> = formula.variables.iter().map(|name| state.ones.contains(name)).collect();
    let sequence = reducta(formula, &assignment);
    let values = formula.values(&assignment);
    let order: Vec<usize> = formula.prefix(formula.root()).collect();
    let is_leaf = |node: usize| formula.nodes[node].arguments().is_empty();
    let symbol = |&node: &usize| if is_leaf(node) { bits(&values[node..=node]) } else { reading.symbol(node) };
    let symbols: Vec<String> = order.iter().map(symbol).collect();

    let step = state.reductum.min(sequence.len() - 1);
    let steps = sequence.len() - 1;
    let now = &sequence[step];
    let next = sequence[step].untouched.checked_sub(1).map(|place| order[place]);
    let sentence = match next {
        Some(node) => {
            let redex = reading.symbol(node) + &bits(&now.bits[..formula.nodes[node].arguments().len()]);
            format!(
                "Lus is {}. The rightmost operator is next: {} reduces to {}.",
                now.bits.len(),
                quote(redex),
                u8::from(values[node])
            )
        }
        None => format!(
            "The evaluant reduces to {}. The greatest Lus was {}, which is the rank.",
            bits(&now.bits),
            reading.rank
        ),
    };
    let assign = |(name, &value): (&String, &bool)| {
        toggle(format!("{name} = {}", u8::from(value)), value, send(dispatch, Action::Assign(name.clone())))
    };
    let on_seek = dispatch.reform(Action::Reduce);
    let body = html! {
        <>
            <div class="buttons evaluant">
                if !assignment.is_empty() { <span class="aside">{ "Evaluant" }</span> }
                { for formula.variables.iter().zip(&assignment).map(assign) }
            </div>
            <div class="panes result">
                { measured_tree(reading, next) }
                <Reducta {symbols} {sequence} {step} rank={reading.rank} on_seek={&on_seek} />
            </div>
        </>
    };
    Parts {
        tools,
        body,
        timeline: html! { <Timeline {step} {steps} noun="Reduction" {on_seek} /> },
        side: html! { <>{ this_step(&sentence, Html::default()) }{ side }</> },
    }
}

fn bits(values: &[bool]) -> String {
    values.iter().map(|&value| if value { '1' } else { '0' }).collect()
}

fn measured_tree(reading: &Reading, lit: Option<usize>) -> Html {
    let formula = &reading.formula;
    let title = "Tree, with length L and rank R";
    if formula.len() > MOST_BRANCHES {
        let excuse = html! { <p class="waiting">{ format!("Trees are drawn for up to {MOST_BRANCHES} symbols.") }</p> };
        return pane(&title.into(), Some(100.0), Some(excuse));
    }
    let lengths = formula.lengths();
    let ranks = formula.ranks();
    let branch = |node: usize| Branch {
        label: reading.symbol(node),
        note: Some(format!("L{} R{}", lengths[node], ranks[node])),
        children: formula.nodes[node].arguments().into(),
        lit: lit == Some(node),
    };
    let (picture, width) = tree(title, &(0..formula.len()).map(branch).collect::<Vec<_>>());
    pane(&title.into(), Some(width.clamp(300.0, 700.0)), Some(picture))
}

#[derive(PartialEq, Properties)]
struct ReductaProps {
    /// The evaluant, in Polish order.
    symbols: Vec<String>,
    sequence: Vec<Reductum>,
    step: usize,
    rank: usize,
    on_seek: Callback<usize>,
}

#[component]
fn Reducta(ReductaProps { symbols, sequence, step, rank, on_seek }: &ReductaProps) -> Html {
    let list = use_follow("[aria-current] mark", (*step, sequence.len()));
    let row = |(index, reductum): (usize, &Reductum)| {
        html! {
            <tr class={classes!((index > *step).then_some("spoiler"))} aria-current={(index == *step).then_some("step")}
                onclick={on_seek.reform(move |_| index)}>
                <td>{ symbols[..reductum.untouched].concat() }<mark>{ bits(&reductum.bits) }</mark></td>
                <td class={classes!((reductum.bits.len() == *rank).then_some("greatest"))}>{ reductum.bits.len() }</td>
            </tr>
        }
    };
    let table = html! {
        <div class="reducta scrolls" ref={list} tabindex="0" role="group" aria-label="Sequence">
            <table>
                <thead><tr><th scope="col">{ "Reductum" }</th><th scope="col">{ "Lus" }</th></tr></thead>
                <tbody>{ for sequence.iter().enumerate().map(row) }</tbody>
            </table>
        </div>
    };
    pane(&"Reducta, with the uninterrupted bits marked".into(), Some(380.0), Some(table))
}

fn rewriting(state: &State, reading: &Reading, dispatch: &Callback<Action>) -> Html {
    let (notation, reversal) = match reading.notation {
        Notation::Burks => (Some((Notation::Polish, "Make N monadic")), Reversal::ByNegation),
        Notation::Polish => (Some((Notation::Burks, "Make N dyadic")), Reversal::ByOperator),
        Notation::Infix => (None, Reversal::ByOperator),
        Notation::Dimacs => return Html::default(),
    };
    if state.fault.is_some() || reading.formula.len() > 50 * LONGEST_REDUCED {
        return Html::default();
    }
    let [swapped, reversed] =
        [Reversal::Never, reversal].map(|reversal| reading.formula.with_least_rank(reversal).rank());
    let reorder = |label: String, reversal| button(label, send(dispatch, Action::Reorder(reversal)));
    html! {
    <div class="buttons apart">
        if swapped < reading.rank { { reorder(format!("Swap arguments: rank {swapped}"), Reversal::Never) } }
        if reversed < swapped { { reorder(format!("Reverse conditionals: rank {reversed}"), reversal) } }
        if let Some((notation, label)) = notation { { button(label, send(dispatch, Action::Convert(notation))) } }
        if reversed == reading.rank { <span class="aside">{ "No reordering lowers the rank." }</span> }
    </div>}
}

fn estimates(reading: &Reading) -> Html {
    let length = reading.formula.len();
    let variables = reading.formula.variables.len();
    let lines = match DelayLines::holding(length) {
        Some(lines) => (format!("Delay lines, waste {}/{LINE}", lines.waste), duration(lines.time(variables))),
        None => (format!("Delay lines of {}", count(LINE, "character")), "too long to fit".into()),
    };
    let relays = ("Relays, t = 1/30 s, without the star".to_owned(), duration(time(RELAY_CYCLE, length, variables)));
    let law = html! { <span>{ format!("T = tL2ⁿ, with L = {} and n = {}", number(length), number(variables)) }</span> };
    let body = html! {
        <ul class="rows">
            for (machine, time) in [relays, lines] { <li><span>{ machine }</span><b>{ time }</b></li> }
        </ul>
    };
    card("estimates result panel-results", "Time in 1952", law, body)
}
