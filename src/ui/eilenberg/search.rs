//! One moment of a search, or of the replay of a solution: its controls, and what the engine is doing.

use yew::prelude::*;

use super::{Action, State};
use crate::{
    diagram::Marks,
    eilenberg::{
        Strategy,
        trace::{Event, Function, Trace},
    },
    prose::{count, number, quote, shorten},
    ui::{
        parts::{
            controls::{card, choice, link, prose, this_step, toggle},
            timeline::Timeline,
        },
        send,
    },
};

/// Of the solutions found, so many of the latest are listed.
const LISTED: usize = 30;

pub struct Moment<'t> {
    pub trace: &'t Trace,
    /// How many calls have been made.
    pub calls: usize,
    /// The current node.
    pub node: Option<usize>,
    step: usize,
    /// In a replay, its nodes.
    path: Option<Vec<usize>>,
}

impl<'t> Moment<'t> {
    pub fn new(trace: &'t Trace, state: &State) -> Self {
        if let Some(&(end, calls)) = state.replay.and_then(|solution| trace.solutions.get(solution)) {
            let path = trace.path(end);
            let step = state.step.min(path.len() - 1);
            return Self { trace, calls, node: Some(path[step]), step, path: Some(path) };
        }
        let calls = state.step.min(trace.calls.len());
        Self { trace, calls, node: trace.focus(calls), step: calls, path: None }
    }

    pub fn is_replay(&self) -> bool {
        self.path.is_some()
    }

    pub fn marks(&self) -> Marks {
        let drawn = |node: usize| self.trace.task.program.states[self.trace.nodes[node].cell.state].drawn;
        let moved = self.is_replay()
            || matches!(self.trace.calls[..self.calls].last().map(|call| call.event), Some(Event::Move { .. }));
        let taken =
            self.node.filter(|_| moved).and_then(|node| Some((drawn(self.trace.nodes[node].parent?.0), drawn(node))));
        Marks::on(self.node.map(drawn), taken)
    }

    pub fn timeline(&self, dispatch: &Callback<Action>) -> Html {
        let (steps, noun) =
            self.path.as_ref().map_or((self.trace.calls.len(), "Call"), |path| (path.len() - 1, "Move"));
        html! { <Timeline step={self.step} {steps} {noun} on_seek={dispatch.reform(Action::Seek)} /> }
    }

    pub fn cards(&self, state: &State, dispatch: &Callback<Action>) -> Html {
        let call = self.trace.calls[..self.calls].last().filter(|_| !self.is_replay());
        let function = |(function, name): (Function, &'static str)| {
            html! {
                <code aria-current={call.is_some_and(|call| call.function == function).then_some("step")}>
                    { name }
                </code>
            }
        };
        let functions = [(Function::React, "react"), (Function::Choose, "choose"), (Function::Continue, "continue")];
        let functions = html! { <span class="functions">{ for functions.map(function) }</span> };
        let strategies = [(Strategy::DepthFirst, "Depth first"), (Strategy::Fair, "Fair")];
        let resumption = html! {
            <>{ self.depth() }{ choice("Strategy", &strategies, state.strategy, &dispatch.reform(Action::Strategy)) }</>
        };
        html! {
            <>
                {
                    this_step(functions, prose(&self.sentence()))
                }
                { self.solutions(state, dispatch) }
                { card("resumption result panel-results", "Resumption", resumption, self.frames()) }
            </>
        }
    }

    fn sentence(&self) -> String {
        let trace = self.trace;
        let name = |node| quote(self.trace.name(node));
        match self.node.filter(|_| self.is_replay()).map(|node| (node, trace.nodes[node].parent)) {
            None => trace.explain(self.calls),
            Some((node, None)) => format!("This solution's path begins in {}.", name(node)),
            Some((node, Some((from, edge)))) => {
                format!("From {} to {}: {}.", name(from), name(node), trace.describe(from, edge))
            }
        }
    }

    fn depth(&self) -> String {
        count(
            self.trace.calls[..self.calls].last().map_or(self.trace.task.program.starts.len(), |call| call.depth),
            "frame",
        )
    }

    /// The next to be resumed comes first.
    fn frames(&self) -> Html {
        let trace = self.trace;
        let initial = || (0..trace.task.program.starts.len()).rev().take(8).map(|node| (node, None)).collect();
        let frames: Vec<_> = trace.calls[..self.calls].last().map_or_else(initial, |call| call.frames.clone());
        let frame = |(node, rest): (usize, Option<usize>)| {
            let kind = if rest.is_some() { "Choose" } else { "Advance" };
            let name = shorten(trace.name(node), 16);
            let next = rest.map(|edge| {
                let to = &trace.task.program.states[trace.edge(node, edge).to].name;
                format!("next, to {to}: {}", trace.describe(node, edge))
            });
            html! { <li data-frame={kind}><code>{ kind }</code><b>{ name }</b><span>{ next }</span></li> }
        };
        html! {
            if frames.is_empty() {
                <p class="note">{ "Empty. A choice that leaves no other needs no frame." }</p>
            } else {
                <ul class="frames scrolls" tabindex="0" aria-label="Frames">{ for frames.into_iter().map(frame) }</ul>
            }
        }
    }

    fn solutions(&self, state: &State, dispatch: &Callback<Action>) -> Html {
        let trace = self.trace;
        let found = trace.solutions.partition_point(|&(_, calls)| calls <= self.calls);
        let solution = |index: usize| {
            let node = trace.solutions[index].0;
            let replayed = state.replay == Some(index);
            let what = match trace.task.program.writes {
                true => Some(shorten(&trace.task.written(&trace.nodes[node].cell), 36))
                    .filter(|output| !output.is_empty())
                    .unwrap_or("ε".into()),
                false => count(trace.path(node).len() - 1, "move"),
            };
            let label = format!("{}: {what}", number(index + 1));
            html! {
                <key={index}>
                    { toggle(label, replayed, send(dispatch, Action::Replay((!replayed).then_some(index)))) }
                </>
            }
        };
        let control = html! {
            <div class="buttons">
                if self.is_replay() {
                    { link("Back to the search", send(dispatch, Action::Replay(None))) }
                } else {
                    <button type="button" class="primary"
                        aria-disabled={(!state.may_have_next_solution()).then_some("true")}
                        onclick={send(dispatch, Action::NextSolution)}>{ "Next solution" }</button>
                }
            </div>
        };
        let body = html! {
            if found == 0 {
                <p class="note">{ "None so far. Pick one, once it is found, to replay its path." }</p>
            } else {
                <div class="buttons found">{ for (found.saturating_sub(LISTED)..found).map(solution) }</div>
            }
        };
        card("solutions result panel-results", "Solutions", control, body)
    }
}
