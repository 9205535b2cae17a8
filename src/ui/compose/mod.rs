//! The view `#/compose`.

mod blocks;
mod session;
pub mod spec;
mod state;
mod stops;
mod tasks;
mod timing;
mod tour;

use std::rc::Rc;

pub use state::{Action, Props, State};
use yew::prelude::*;

use self::{state::Task, timing::Timing, tour::Tour};
use super::{
    jobs::{Compilation, Job, LustreNode},
    parts::{
        controls::{card, menu, prose, this_step},
        job::use_job,
        scroll::use_reveal,
        text_input::TextInput,
        timeline::Timeline,
        warnings::warnings,
    },
};
use crate::lustre::verifier::{Goals, Report};

#[component]
pub fn View(Props { state, dispatch }: &Props) -> Html {
    match state.work.stop {
        Some(stop) => html! { <Tour {stop} {dispatch} /> },
        None => html! { <Programming {state} {dispatch} /> },
    }
}

#[component]
fn Programming(Props { state, dispatch }: &Props) -> Html {
    let built = &state.built;
    let simulation = &state.simulation;
    let node = || LustreNode { program: built.program.text.clone(), name: built.circuit.name.clone() };
    let goals = if state.task == Some(Task::Verify) { Goals::Stated } else { Goals::Outputs };
    let (verifying, compiling) = match state.task {
        Some(Task::Compile(output)) => (None, Some(Rc::new(Job::Compile { node: node(), output }))),
        Some(_) => (Some(Rc::new(Job::Verify { node: node(), goals })), None),
        None => (None, None),
    };
    let is_compiling = compiling.is_some();
    let circuit = use_reveal(is_compiling);
    let verification = use_job::<Report>(verifying);
    let compilation = use_job::<Compilation>(compiling);
    use_effect_with(verification.result().and_then(|result| result.counterexample.clone()), {
        let dispatch = dispatch.clone();
        move |run| run.iter().for_each(|run| dispatch.emit(Action::LoadRun(run.clone())))
    });

    let nodes = state.nodes.clone();
    let chosen = nodes.iter().position(|node| node == state.node()).unwrap_or(0);
    let node_menu = menu(
        "Node",
        state.nodes.clone(),
        chosen,
        dispatch.reform(move |index: usize| Action::ChooseNode(nodes[index].clone())),
    );
    let editor = html! {
        <TextInput label="Program" class="code" value={state.work.text.clone()} error={state.fault.clone()}
            highlight={built.program.nodes.get(state.node()).map(|node| node.name.clone())}
            reveal={state.node().to_owned()}
            placeholder={"node Rise(x: bool) returns (y: bool);\nlet\n  y = false -> x and not pre x;\ntel"}
            on_input={dispatch.reform(Action::Type)} />
    };
    let cautions = if state.fault.is_none() { &state.warnings[..] } else { &[] };
    let editor = html! { <>{ editor }{ warnings(cautions, &dispatch.reform(Action::Type)) }</> };
    let sentence = simulation.explain(&built.circuit, state.step);
    html! {
        <div class={classes!("frame", "compose", state.fault.is_some().then_some("stale"))}>
            <div class={classes!("stage", is_compiling.then_some("compiled"))}>
                <section class="card circuit" aria-label="Node" ref={circuit}>
                    <div class="toolbar">
                        { tour::part_switch(false, dispatch) }
                        if !state.nodes.is_empty() { <span class="aside node">{ "Node" }</span>{ node_menu } }
                    </div>
                    if is_compiling {
                        { tasks::compiled(state, &compilation, dispatch) }
                    } else {
                        { blocks::diagram(state) }
                    }
                </section>
                <Timeline step={state.step} steps={simulation.moments.len()} noun="Instant"
                    on_seek={dispatch.reform(Action::Seek)} />
                <Timing {state} {dispatch} />
            </div>
            <div class="side">
                { card("program panel-input", "Program", html! { "Boolean Lustre" }, editor) }
                { this_step(Html::default(), prose(&sentence)) }
                <tasks::Tasks {state} {dispatch}>{ tasks::verdict(state, &verification, dispatch) }</tasks::Tasks>
            </div>
        </div>
    }
}
