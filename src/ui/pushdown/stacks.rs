//! The input with its read part, and each live branch with its stack.

use std::collections::BTreeMap;

use yew::prelude::*;

use super::state::Action;
use crate::{
    eilenberg::stepping::{Branch, Fate},
    model::{EmptySign, Symbol, show},
    prose::{number, shorten},
    ui::{
        narration::pushdown::Moment,
        parts::{
            controls::link,
            scroll::use_follow,
            tape::{Square, Tape},
        },
        send,
    },
};

/// Of a stack, so many symbols from the top are drawn.
const DEPTH: usize = 10;

/// It has a head wherever some branch is. What all of them have read is shaded.
pub fn input(moment: Moment) -> Html {
    let task = &moment.run.task;
    let mut states: BTreeMap<usize, Vec<&str>> = BTreeMap::new();
    for branch in moment.branches() {
        let names = states.entry(branch.cell.data.read).or_default();
        names.extend(Some(moment.state(branch)).filter(|name| !names.contains(name)));
    }
    let read = states.keys().next().copied().unwrap_or(0);
    let is_crowded = states.len() > 1;
    let name = |names: &[&str]| if is_crowded { String::new() } else { names.join(", ") };
    let heads: Vec<_> = states.iter().rev().map(|(&at, names)| (at as i64, name(names))).collect();
    let word: Vec<Symbol> = task.spell(task.word.iter().copied());
    let extent = [0, word.len() as i64];
    let squares = Callback::from(move |(first, count): (i64, usize)| {
        let square = |at: i64| {
            let at = usize::try_from(at).ok().filter(|&at| at <= word.len())?;
            Some(word.get(at).map_or(Square { text: String::new(), class: "end" }, |symbol| Square {
                text: symbol.replace(' ', "␣"),
                class: if at < read { "read" } else { "" },
            }))
        };
        (first..).take(count).map(square).collect()
    });
    html! { <Tape label="Input" {heads} {extent} {squares} /> }
}

pub fn branches(moment: Moment, empty: EmptySign, dispatch: &Callback<Action>) -> Html {
    let level = moment.level();
    let card = |(place, branch): (usize, &Branch)| {
        let is_followed = moment.followed == Some(place);
        let follow = send(dispatch, Action::Follow((!is_followed).then_some((moment.step, place))));
        html! {
            <button key={place} type="button" class="pushdown-branch" aria-pressed={is_followed.to_string()} onclick={follow}
                title={if is_followed { "Show all branches" } else { "Follow this branch" }}>
                { stack(moment, branch) }
                <b>{ shorten(moment.state(branch), 14) }</b>
                { unread(moment, branch, empty) }
                { fate(branch.fate) }
            </button>
        }
    };
    let is_crowded = moment.run.crowded_from.is_some_and(|from| from <= moment.step);
    let title = match level.len() {
        0 | 1 => "Stack".into(),
        shown => format!("{} branches{}", number(shown), if is_crowded { ", of more" } else { "" }),
    };
    let class =
        classes!("branches", "result", (level.len() > 4).then_some("many"), moment.followed.map(|_| "following"));
    html! {
        <section {class} aria-label="Branches">
            <div class="card-head">
                <h2>{ title }</h2>
                if moment.followed.is_some() {
                    { link("Stop following", send(dispatch, Action::Follow(None))) }
                } else if level.len() > 1 {
                    <span class="aside">{ "Pick one to follow it" }</span>
                }
            </div>
            <Row at={(moment.step, moment.followed)}>{ for level.iter().enumerate().map(card) }</Row>
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct RowProps {
    at: (usize, Option<usize>),
    children: Html,
}

#[component]
fn Row(RowProps { at, children }: &RowProps) -> Html {
    let row = use_follow(r#"[aria-pressed="true"], .fate.yes"#, *at);
    html! { <div class="branch-row scrolls" ref={row}>{ children.clone() }</div> }
}

/// Its top comes first.
fn stack(moment: Moment, branch: &Branch) -> Html {
    let stack = &branch.cell.data.stacks[0];
    let square = |(depth, symbol): (usize, u32)| {
        html! { <span key={stack.len() - depth}>{ shorten(moment.run.task.symbol(symbol), 6) }</span> }
    };
    html! {
        <span class="upright-stack">
            <span data-stack="">{ for stack.iter().take(DEPTH).enumerate().map(square) }</span>
            if stack.len() > DEPTH { <small>{ format!("{} more", number(stack.len() - DEPTH)) }</small> }
            if stack.is_empty() { <small>{ "empty" }</small> }
        </span>
    }
}

fn unread(moment: Moment, branch: &Branch, empty: EmptySign) -> Html {
    let task = &moment.run.task;
    let rest = show(&task.spell(task.word[branch.cell.data.read..].iter().copied().take(12)));
    html! { <span class="to-read"><small>{ "to read " }</small><span class="logic">{ empty.in_prose(&shorten(&rest, 8)) }</span></span> }
}

fn fate(fate: Fate) -> Html {
    let (class, text) = match fate {
        Fate::GoesOn => ("", ""),
        Fate::Accepts => ("yes", "✓ accepts"),
        Fate::Stuck => ("no", "× stuck"),
        Fate::Repeats => ("aside", "↺ repeats"),
    };
    html! { <span class={classes!("fate", class)}>{ text }</span> }
}
