//! A construction or decision on the stage: its sources and its result side by side, step by step.

use std::rc::Rc;

use yew::prelude::*;

use super::{
    action::{Action, Field, Look},
    editors,
    showing::{Showing, banner, on_seek},
    state::State,
};
use crate::{
    diagram::{Drawing, Layout, Node, draw},
    document::Arrangement,
    limits,
    model::show,
    prose::shorten,
    steps::Construction,
    ui::{
        Shared,
        narration::{Chain, Finding, Report, SourcePicture},
        parts::{
            commutation::commutation,
            context::editing,
            controls::{button, link, prose},
            diagram::Diagram,
            job::{Status, progress},
            layout::{Pane, pane, use_drawing},
            listing::Rows,
            state_table::columns,
            timeline::Timeline,
        },
        send,
    },
};

pub fn showing(state: &State, chain: &Chain, status: &Status<Report>, dispatch: &Callback<Action>) -> Showing {
    let animation = status.result().and_then(|report| report.animation.as_ref());
    let steps = animation.map_or(0, |animation| animation.slides.len() - 1);
    let step = state.step.min(steps);
    let (body, sentence) = match status {
        Status::Working(at) => (progress(at.as_ref(), send(dispatch, Action::Look(Look::Back))), "Working…".to_owned()),
        Status::Done(Err(error)) => {
            (html! { <p class="waiting fault" role="alert">{ prose(error.message()) }</p> }, "The work stopped.".into())
        }
        Status::Done(Ok(report)) => (
            body(state, chain, report, step),
            animation.map_or(&report.conclusion, |animation| &animation.slides[step].sentence).clone(),
        ),
    };
    // In front of a class, the answer should not come before the working.
    let finished = status.result().filter(|report| step == steps || matches!(report.finding, Finding::Machine { .. }));
    let actions = finished.map(|report| actions(state, chain, &report.finding, dispatch)).unwrap_or_default();
    let ending = status.result().map(|report| match &report.finding {
        _ if step < steps => {
            html! {
                <p class="skip">{ link("Skip to the answer", send(dispatch, Action::Look(Look::Seek(steps)))) }</p>
            }
        }
        Finding::Expression(long) if long.len() > 60 => {
            html! { <p class="expression" tabindex="0">{ shorten(long, 20_000) }</p> }
        }
        _ => html! { <p class="conclusion">{ prose(&report.conclusion) }</p> },
    });
    let question = match animation.and_then(|animation| animation.slides.get(step + 1)) {
        Some(next) if next.question.is_empty() && step + 1 == steps => "So what is the result?".into(),
        next => next.map(|next| next.question.clone()).unwrap_or_default(),
    };
    let mut labels = chain.labels();
    let title = labels.pop().unwrap_or_default();
    let stage = html! {
        <>
            <section class="card with-panes" aria-label="Construction">
                { banner(trail(chain, labels, dispatch), &title, actions, dispatch) }
                { ending.unwrap_or_default() }
                { body }
            </section>
            <Timeline {step} {steps} noun="Step" {question} on_seek={on_seek(dispatch)} />
        </>
    };
    Showing { stage, step: html! { <p>{ prose(&sentence) }</p> } }
}

/// The way back: the machine, and then each construction before this one.
fn trail(chain: &Chain, labels: Vec<String>, dispatch: &Callback<Action>) -> Html {
    let first = if chain.expression.is_some() { "Expression".into() } else { format!("Machine {}", chain.first.title) };
    html! {
        <ol class="trail" aria-label="Trail">
            for (count, label) in [first].into_iter().chain(labels).enumerate() {
                <li>
                    <button type="button" class="link" aria-label={format!("Back to {label}")}
                        onclick={send(dispatch, Action::Look(Look::Retrace(count)))}>{ label.clone() }</button>
                </li>
            }
        </ol>
    }
}

/// What the states stand for, where their names do not say.
fn legend<'n>(entries: impl Iterator<Item = (&'n Node, &'n String)>) -> Html {
    let entries: Vec<_> = entries.filter(|(_, meaning)| !meaning.is_empty()).collect();
    html! {
        if !entries.is_empty() {
            <ul class="state-legend scrolls" tabindex="0" aria-label="Legend">
                for (node, meaning) in entries { <li><b>{ &node.name }</b>{ " = " }{ meaning }</li> }
            </ul>
        }
    }
}

fn actions(state: &State, chain: &Chain, finding: &Finding, dispatch: &Callback<Action>) -> Html {
    let offer = |label: String, action| button(label, send(dispatch, action));
    match finding {
        Finding::Machine { machine: Some(machine), .. } => {
            let keep = |beside| Action::Keep { machine: machine.clone(), beside };
            let replace = offer(format!("Replace {}", state.tab().name), keep(false));
            editing(html! { <>{ replace }{ offer("Keep as new".into(), keep(true)) }</> })
        }
        Finding::Expression(expression) => {
            editing(offer("Keep the expression".into(), Action::KeepExpression(expression.clone())))
        }
        Finding::Decision(Some(word)) => {
            let shown = shorten(&show(word), 16);
            match chain.links.last().map(|link| link.construction) {
                // Only the machines in the tabs can be run. An expression's NFA is one of those.
                _ if chain.links.len() > 1 || chain.expression.is_some() && !state.tab().is_just_expression() => {
                    Html::default()
                }
                Some(Construction::Equivalence | Construction::Inclusion) => {
                    offer(format!("Play {shown} on both"), Action::Look(Look::Compare(word.clone())))
                }
                _ => offer(
                    format!("Run {shown}"),
                    Action::Type(Field::Word, state.analysis.runner.nfa.alphabet.join(word)),
                ),
            }
        }
        Finding::Machine { machine: None, .. } | Finding::Decision(None) | Finding::Commutation(_) => Html::default(),
    }
}

fn body(state: &State, chain: &Chain, report: &Rc<Report>, step: usize) -> Html {
    let animation = match (&report.animation, &report.finding) {
        (Some(animation), _) => animation,
        (None, Finding::Commutation(table)) => return commutation(table),
        (None, finding) => {
            return html! {
                <>
                    <p class="note">
                        { format!("Past {} states or {} edges, the steps are not drawn.", limits::DRAWN_STATES,
                            limits::DRAWN_EDGES) }
                    </p>
                    if let Finding::Machine { listing: Some(listing), machine } = finding {
                        <Rows listing={listing.clone()} editable={machine.is_some()} />
                    }
                </>
            };
        }
    };
    let lit = |index: usize| animation.slides[step].sources.get(index).cloned().unwrap_or_default();
    let source = |(index, source): (usize, &SourcePicture)| {
        html! {
            <Pane title={source.title.clone()} graph={Rc::new(source.graph.clone())} layout={own_layout(state, source)}
                marks={lit(index)}>
                { legend(source.graph.nodes.iter().zip(&source.legend)) }
            </Pane>
        }
    };
    let tree =
        chain.expression.as_ref().filter(|_| chain.links.is_empty()).map(|(regex, _)| editors::tree(regex, &lit(0)));
    html! {
        <div class="panes">
            { tree.map(|(picture, width)| pane(&"Expression".into(), Some(width), Some(picture))) }
            { for animation.sources.iter().enumerate().map(source) }
            if !animation.whole.nodes.is_empty() { <Unfolding report={Shared(report.clone())} {step} /> }
        </div>
    }
}

/// The user's own layout, if `source` is one of the user's machines with the same states.
fn own_layout(state: &State, source: &SourcePicture) -> Option<Rc<Layout>> {
    let tab =
        state.bench.tabs.iter().find(|tab| tab.name == source.title && tab.arrangement != Arrangement::Pending)?;
    (tab.automaton.states.len() == source.graph.nodes.len()).then(|| tab.layout.clone())
}

#[derive(PartialEq, Properties)]
struct Props {
    report: Shared<Report>,
    step: usize,
}

/// The result so far. Every step is drawn in one layout of the whole graph, so nothing jumps.
#[component]
fn Unfolding(Props { report: Shared(report), step }: &Props) -> Html {
    let whole_graph = use_memo(Shared(report.clone()), |Shared(report)| {
        report.animation.as_ref().map(|animation| animation.whole.clone()).unwrap_or_default()
    });
    let whole = use_drawing(whole_graph.clone(), None);

    let columns = use_memo(whole_graph.clone(), |whole_graph| columns(whole_graph));
    let picture = report.animation.as_ref().zip(whole.as_ref()).map(|(animation, whole)| {
        let (graph, marks, ids) = animation.frame(*step);
        let legend =
            legend(graph.nodes.iter().zip(&ids).filter_map(|(node, &id)| Some((node, animation.legend.get(id)?))));
        let part =
            draw(&graph, &Layout::of(&whole_graph, whole).carried_over(&ids.into_iter().map(Some).collect::<Vec<_>>()));
        let drawing = Drawing { bounds: part.bounds.union(whole.bounds.grown(16.0)), ..part };
        let graph = Rc::new(graph);
        let drawing = Rc::new(drawing);
        let columns = (*columns).clone();
        html! { <><Diagram title="the result" {graph} {drawing} {marks} {columns} />{ legend }</> }
    });
    pane(&"Result".into(), whole.map(|whole| whole.bounds.size().x), picture)
}
