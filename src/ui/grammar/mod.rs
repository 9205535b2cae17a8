//! The view `#/grammar`.

mod by_hand;
mod editor;
mod facts;
mod figure;
pub mod spec;
mod state;
mod table;
mod tool;
mod toolbar;
mod word;

use std::rc::Rc;

use yew::prelude::*;

use self::{
    facts::Facts,
    state::{Action, Props, State},
    tool::Tool,
};
use super::{
    narration::grammar::Report,
    parts::{
        context::editing,
        controls::{choice, prose, this_step},
        job::use_kept_answer,
        timeline::{Timeline, chips},
    },
};

#[component]
pub fn View(Props { state, dispatch }: &Props) -> Html {
    // Equal jobs are one job, so that a step or a test starts nothing again.
    let job = use_memo(state.job(), |job| job.clone().ok().map(Rc::new));
    let (report, meanwhile) = use_kept_answer::<Report, _>((*job).clone(), (state.tool, state.openings));
    let shows_tests = use_state(|| false);
    let choose = shows_tests.setter();
    let panels = [(false, "Facts"), (true, "Tests")];
    let panel = editing(choice("Panel", &panels, *shows_tests, &Callback::from(move |tests| choose.set(tests))));
    let (word, tests) = word::use_cards(state, panel.clone(), dispatch);

    let report = report.as_deref();
    let steps = report.map_or(0, |report| report.captions.len());
    let step = state.step.min(steps);
    let stepped = report.filter(|_| steps > 0);
    let shown = match (report, state.job()) {
        (Some(report), _) => findings(report, step),
        (_, Err(reason)) => html! { <p class="waiting">{ prose(reason) }</p> },
        _ => Html::default(),
    };
    html! {
        <div class={classes!("frame", "grammar", state.fault.is_some().then_some("stale"))}>
            <div class="stage">
                <section class="card bench" aria-label="Workbench">
                    { toolbar::toolbar(state, report, dispatch) }
                    if state.tool == Tool::ByHand { <by_hand::Picker {state} {dispatch} /> }
                    <div class="exhibit result">{ shown }<div class="meanwhile">{ meanwhile }</div></div>
                </section>
                if let Some(report) = stepped { { timeline(state, report, step, dispatch) } }
            </div>
            <div class="side">
                { editor::card(state, dispatch) }
                { word }
                if let Some(report) = stepped { { this_step(Html::default(), prose(report.sentence(step))) } }
                if *shows_tests { { tests } } else { <Facts {state} {dispatch} {panel} /> }
            </div>
        </div>
    }
}

/// The figures at this step and, once the last is taken, what they come to.
fn findings(report: &Report, step: usize) -> Html {
    let is_over = step == report.captions.len();
    let now = report.moment(step);
    html! {
        <>
            if !report.figures.is_empty() {
                <div class="figures" data-count={report.figures.len().to_string()}>
                    { for report.figures.iter().map(|own| figure::figure(own, now)) }
                </div>
            }
            <div class="outcome spoiler">
                <p class="conclusion" role="status">if is_over { { prose(&report.conclusion) } }</p>
                if is_over && !report.remarks.is_empty() {
                    <ul class="remarks scrolls" tabindex="0" aria-label="Remarks">
                        for remark in &report.remarks { <li>{ prose(remark) }</li> }
                    </ul>
                }
            </div>
        </>
    }
}

fn timeline(state: &State, report: &Report, step: usize, dispatch: &Callback<Action>) -> Html {
    let steps = report.captions.len();
    let on_seek = dispatch.reform(Action::Seek);
    let question = report.captions.get(step).map(|next| next.question.clone()).unwrap_or_default();
    let chips =
        chips(step, steps, &on_seek, |step| html! { <span class="spoiler">{ &report.captions[step - 1].chip }</span> });
    let grows = state.tool == Tool::ByHand;
    html! { <Timeline {step} {steps} noun="Step" {on_seek} {question} {grows}>{ chips }</Timeline> }
}
