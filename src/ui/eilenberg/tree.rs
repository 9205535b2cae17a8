//! The search tree so far, growing to the right. Of a large one, the part around the current cell.

use yew::prelude::*;

use super::{Action, search::Moment};
use crate::{
    eilenberg::trace::Fate,
    prose::shorten,
    ui::{parts::scroll::use_follow, send},
};

const COLUMN: usize = 78;
const ROW: usize = 28;
/// How many moves are shown before the current cell and after it, and how many cells off its path.
const BEHIND: usize = 40;
const AHEAD: usize = 20;
const MOST_OTHERS: usize = 250;

/// A node with its column and row, and its parent's row.
struct Placed {
    node: usize,
    column: usize,
    row: usize,
    from: Option<usize>,
    on_path: bool,
}

fn lay_out(moment: &Moment, focus: usize) -> Vec<Placed> {
    let nodes = &moment.trace.nodes;
    let path: Vec<usize> =
        std::iter::successors(Some(focus), |&node| Some(nodes[node].parent?.0)).take(BEHIND).collect();
    let top = path[path.len() - 1];
    let roots = if nodes[top].parent.is_some() { top..top + 1 } else { 0..moment.trace.task.program.starts.len() };
    let mut placed: Vec<Placed> = Vec::new();
    let mut stack: Vec<_> = roots.map(|root| (root, 0, None)).collect();
    while let Some((node, column, from)) = stack.pop() {
        let on_path = path.contains(&node);
        if nodes[node].born <= moment.calls && (on_path || (placed.len() < MOST_OTHERS && column < path.len() + AHEAD))
        {
            // A first child stays in its parent's row.
            let row = placed.last().map_or(0, |last| last.row + usize::from(last.column >= column));
            stack.extend(nodes[node].children.iter().rev().map(|&child| (child, column + 1, Some(row))));
            placed.push(Placed { node, column, row, from, on_path });
        }
    }
    placed
}

pub fn search_tree(moment: &Moment, dispatch: &Callback<Action>) -> Html {
    let Some(focus) = moment.node else {
        return html! { <p class="waiting">{ "The search begins from a start state." }</p> };
    };
    let trace = moment.trace;
    let placed = lay_out(moment, focus);
    let corner = |at: &Placed| (12 + at.column * COLUMN, 2 + at.row * ROW);
    let twig = |at: &Placed| {
        let (x, y) = corner(at);
        let line = match (at.from, trace.nodes[at.node].parent) {
            (Some(row), _) => format!("M{} {}h8V{}h8", x - 16, 13 + row * ROW, y + 11),
            (None, parent) => parent.map(|_| format!("M0 {}h3m2 0h3m2 0h2", y + 11))?,
        };
        Some(html! { <path class={classes!(at.on_path.then_some("on-path"))} d={line} /> })
    };
    let cell = |at: &Placed| {
        let (x, y) = corner(at);
        let node = &trace.nodes[at.node];
        let fate = node.fate.filter(|&(calls, _)| calls <= moment.calls).map(|(_, fate)| fate);
        let (class, sign) = fate.map_or(("", ""), |fate| match fate {
            Fate::Solution => ("solution", " ✓"),
            Fate::Stuck => ("stuck", " ×"),
            Fate::Repeat => ("repeat", " ↺"),
        });
        let how = node.parent.map_or("start".into(), |(from, edge)| trace.describe(from, edge));
        let name = trace.name(at.node).rsplit(" › ").next().unwrap_or_default();
        html! {
            <g {class} aria-current={(at.node == focus).then_some("step")}
                onclick={(!moment.is_replay()).then(|| send(dispatch, Action::Seek(node.born)))}>
                <title>{ format!("{}: {how}", trace.name(at.node)) }</title>
                <rect x={x.to_string()} y={y.to_string()} width="62" height="22" rx="11" />
                <text x={(x + 31).to_string()} y={(y + 15).to_string()}>
                    { shorten(name, 7 - sign.len().min(1)) }{ sign }
                </text>
            </g>
        }
    };
    let size =
        |extent: fn(&Placed) -> usize, pitch: usize| 14 + (1 + placed.iter().map(extent).max().unwrap_or(0)) * pitch;
    let width = size(|at| at.column, COLUMN);
    let height = size(|at| at.row, ROW);
    html! {
        <Following at={(focus, moment.calls)}>
            <svg viewBox={format!("0 0 {width} {height}")} style={format!("--width: {width}")} role="img"
                aria-label="Cells reached so far">
                <g>{ for placed.iter().filter_map(twig) }</g>
                <g>{ for placed.iter().map(cell) }</g>
            </svg>
        </Following>
    }
}

#[derive(PartialEq, Properties)]
struct FollowingProps {
    at: (usize, usize),
    children: Html,
}

#[component]
fn Following(FollowingProps { at, children }: &FollowingProps) -> Html {
    let view = use_follow("[aria-current]", *at);
    html! {
        <>
            <p class="note legend">{ "✓ solution \u{2002}× stuck \u{2002}↺ repeated" }</p>
            <div class="search-tree scrolls result" ref={view} tabindex="0" role="group" aria-label="Search tree">
                { children.clone() }
            </div>
        </>
    }
}
