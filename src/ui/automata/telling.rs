//! A construction or decision on the stage: its sources and its result side by side, step by step.

use std::rc::Rc;

use yew::prelude::*;

use super::{
    Showing, banner, editors, on_seek,
    state::{Action, Field, Look, State},
};
use crate::{
    automata::{
        alphabet::show,
        regex,
        sheet::Arrangement,
        stories::{Operation, Outcome, Report, Source},
    },
    diagram::{Drawing, Layout, draw},
    jobs::Job,
    limits,
    prose::shorten,
    ui::{
        Shared,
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

pub fn showing(state: &State, title: &str, job: &Job, status: &Status<Report>, dispatch: &Callback<Action>) -> Showing {
    let story = status.result().and_then(|report| report.story.as_ref());
    let steps = story.map_or(0, |story| story.steps.len() - 1);
    let step = state.step.min(steps);
    let (body, sentence) = match status {
        Status::Working(at) => (progress(at.as_ref(), send(dispatch, Action::Look(Look::Back))), "Working…".to_owned()),
        Status::Done(Err(error)) => {
            (html! { <p class="waiting fault" role="alert">{ prose(error.message()) }</p> }, "The work stopped.".into())
        }
        Status::Done(Ok(report)) => (
            body(state, job, report, step),
            story.map_or(&report.conclusion, |story| &story.steps[step].sentence).clone(),
        ),
    };
    // In front of a class, the answer should not come before the working.
    let told = status.result().filter(|report| step == steps || matches!(report.outcome, Outcome::Machine { .. }));
    let actions = told.map(|report| actions(state, job, &report.outcome, dispatch)).unwrap_or_default();
    let ending = status.result().map(|report| match &report.outcome {
        _ if step < steps => {
            html! {
                <p class="skip">{ link("Skip to the answer", send(dispatch, Action::Look(Look::Seek(steps)))) }</p>
            }
        }
        Outcome::Expression(long) if long.len() > 60 => {
            html! { <p class="expression" tabindex="0">{ shorten(long, 20_000) }</p> }
        }
        _ => html! { <p class="conclusion">{ prose(&report.conclusion) }</p> },
    });
    let question = match story.and_then(|story| story.steps.get(step + 1)) {
        Some(next) if next.question.is_empty() && step + 1 == steps => "So what is the result?".into(),
        next => next.map(|next| next.question.clone()).unwrap_or_default(),
    };
    let stage = html! {
        <>
            <section class="card telling" aria-label="Construction">
                { banner(title, actions, dispatch) }
                { ending.unwrap_or_default() }
                { body }
            </section>
            <Timeline {step} {steps} noun="Step" {question} on_seek={on_seek(dispatch)} />
        </>
    };
    Showing { stage, step: html! { <p>{ prose(&sentence) }</p> } }
}

fn actions(state: &State, job: &Job, outcome: &Outcome, dispatch: &Callback<Action>) -> Html {
    let offer = |label: String, action| button(label, send(dispatch, action));
    match outcome {
        Outcome::Machine { text: Some(text), .. } => {
            let keep = |beside| Action::Keep { text: text.clone(), beside };
            let replace = offer(format!("Replace {}", state.sheet().name), keep(false));
            editing(html! { <>{ replace }{ offer("Keep as new".into(), keep(true)) }</> })
        }
        Outcome::Expression(expression) => {
            editing(offer("Keep the expression".into(), Action::KeepExpression(expression.clone())))
        }
        Outcome::Answer(Some(word)) => {
            let shown = shorten(&show(word), 16);
            match job {
                Job::Transform(Operation::Equivalence | Operation::Inclusion, _) => {
                    offer(format!("Play {shown} on both"), Action::Look(Look::Compare(word.clone())))
                }
                _ => {
                    offer(format!("Run {shown}"), Action::Type(Field::Word, state.study.runner.nfa.alphabet.join(word)))
                }
            }
        }
        Outcome::Machine { text: None, .. } | Outcome::Answer(None) | Outcome::Commutation(_) => Html::default(),
    }
}

fn body(state: &State, job: &Job, report: &Rc<Report>, step: usize) -> Html {
    let story = match (&report.story, &report.outcome) {
        (Some(story), _) => story,
        (None, Outcome::Commutation(table)) => return commutation(table),
        (None, outcome) => {
            return html! {
                <>
                    <p class="note">
                        { format!("Past {} states or {} edges, the steps are not drawn.", limits::DRAWN_STATES,
                            limits::DRAWN_EDGES) }
                    </p>
                    if let Outcome::Machine { listing: Some(listing), text } = outcome {
                        <Rows listing={listing.clone()} editable={text.is_some()} />
                    }
                </>
            };
        }
    };
    let lit = |index: usize| story.steps[step].sources.get(index).cloned().unwrap_or_default();
    let source = |(index, source): (usize, &Source)| {
        html! {
            <Pane title={source.title.clone()} graph={Rc::new(source.graph.clone())} layout={own_layout(state, source)}
                marks={lit(index)} />
        }
    };
    let tree = match job {
        Job::FromExpression(pattern, dialect, _) => {
            regex::parse(pattern, *dialect).ok().map(|(regex, _)| editors::tree(&regex, &lit(0)))
        }
        _ => None,
    };
    html! {
        <div class="panes">
            { tree.map(|(picture, width)| pane(&"Expression".into(), Some(width), Some(picture))) }
            { for story.sources.iter().enumerate().map(source) }
            if !story.cast.nodes.is_empty() { <Unfolding report={Shared(report.clone())} {step} /> }
        </div>
    }
}

/// The user's own layout, if `source` is one of the user's machines with the same states.
fn own_layout(state: &State, source: &Source) -> Option<Rc<Layout>> {
    let sheet = state
        .bench
        .sheets
        .iter()
        .find(|sheet| sheet.name == source.title && sheet.arrangement != Arrangement::Pending)?;
    (sheet.automaton.states.len() == source.graph.nodes.len()).then(|| sheet.layout.clone())
}

#[derive(PartialEq, Properties)]
struct Props {
    report: Shared<Report>,
    step: usize,
}

/// The result so far. Every step is drawn in one layout of the whole cast, so nothing jumps.
#[component]
fn Unfolding(Props { report: Shared(report), step }: &Props) -> Html {
    let cast = use_memo(Shared(report.clone()), |Shared(report)| {
        report.story.as_ref().map(|story| story.cast.clone()).unwrap_or_default()
    });
    let whole = use_drawing(cast.clone(), None);
    // On the way to an expression, the labels are expressions too.
    let is_machine = matches!(report.outcome, Outcome::Machine { .. });
    let columns = use_memo(cast.clone(), |cast| if is_machine { columns(cast) } else { Vec::new() });
    let picture = report.story.as_ref().zip(whole.as_ref()).map(|(story, whole)| {
        let (graph, marks, ids) = story.frame(*step);
        let part = draw(&graph, &Layout::of(&cast, whole).carried_over(&ids.into_iter().map(Some).collect::<Vec<_>>()));
        let drawing = Drawing { bounds: part.bounds.union(whole.bounds.grown(16.0)), ..part };
        let (graph, drawing, columns) = (Rc::new(graph), Rc::new(drawing), (*columns).clone());
        html! { <Diagram title="the result" {graph} {drawing} {marks} {columns} /> }
    });
    pane(&"Result".into(), whole.map(|whole| whole.bounds.size().x), picture)
}
