//! Verifying, comparing and compiling the node on show.

use std::rc::Rc;

use yew::prelude::*;

use super::state::{Action, State, Task};
use crate::{
    diagram::Marks,
    lustre::{generate::Relation, verifier::Report},
    prose::{count, list, quote},
    ui::{
        jobs::Compilation,
        parts::{
            context::leaving,
            controls::{button, card, link, menu, prose},
            job::{Status, progress},
            layout::Pane,
            listing::Rows,
        },
        send,
    },
};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub state: Rc<State>,
    pub dispatch: Callback<Action>,
    /// The last verdict.
    pub children: Html,
}

#[component]
pub fn Tasks(Props { state, dispatch, children }: &Props) -> Html {
    let chosen = use_state(String::new);
    let node = state.node();
    let ready = state.fault.is_none() && !state.nodes.is_empty();
    // A node may have only properties.
    let has_outputs = !state.built.circuit.output_wires().is_empty();
    let shape = |name: &str| state.built.program.nodes.get(name).map(|node| (node.inputs, node.outputs));
    let others: Vec<String> = state
        .nodes
        .iter()
        .filter(|other| has_outputs && *other != node && shape(other) == shape(node))
        .cloned()
        .collect();
    let index = others.iter().position(|other| *other == *chosen).unwrap_or(0);
    let offer = |label: &'static str, task: Task| {
        let running = state
            .task
            .as_ref()
            .is_some_and(|own| *own == task || matches!((own, &task), (Task::Compile(_), Task::Compile(_))));
        let onclick = send(dispatch, Action::Begin((!running).then_some(task)));
        html! {
            <button type="button" disabled={!ready} aria-pressed={running.to_string()} {onclick}>{ label }</button>
        }
    };
    // One output makes an acceptor, and several a Mealy machine.
    let sole_output = shape(node).filter(|&(_, outputs)| outputs == 1).map(|(inputs, _)| inputs);
    let names = others.clone();
    let body = html! {
        <>
            <div class="buttons">
                { offer("Verify", Task::Verify) }
                if has_outputs || !ready { { offer("Compile", Task::Compile(sole_output)) } }
                if let Some(other) = others.get(index) {
                    <span class="aside">{ "With" }</span>
                    { menu("Other node", others.clone(), index,
                        Callback::from(move |index: usize| chosen.set(names[index].clone()))) }
                    { offer("Equivalent?", Task::Compare(other.clone(), Relation::Equivalent)) }
                    { offer("Included?", Task::Compare(other.clone(), Relation::Included)) }
                } else if has_outputs || !ready {
                    <span class="aside">{ "To compare, add a node of the same shape." }</span>
                }
            </div>
            <div role="status">
                { children.clone() }
                if let Some(refusal) = &state.refusal { <p class="note fault">{ prose(&refusal.to_string()) }</p> }
            </div>
        </>
    };
    card("tasks panel-tools", "Tools", Html::default(), body)
}

pub fn verdict(state: &State, status: &Status<Report>, dispatch: &Callback<Action>) -> Html {
    let circuit = &state.built.circuit;
    let node = quote(state.node());
    let goals = status.result().map_or(String::new(), |report| list(report.goals.clone(), "and"));
    let warnings = status.result().map_or(&[][..], |report| &report.warnings);
    let (holds, fails) = match &state.task {
        Some(Task::Verify) => (format!("Always true: {goals}."), format!("Not always true: {goals}.")),
        Some(Task::Compare(other, Relation::Equivalent)) => {
            (format!("{node} and {} always agree.", quote(other)), format!("{node} and {} differ.", quote(other)))
        }
        Some(Task::Compare(other, Relation::Included)) => (
            format!("Whenever {node} is true, so is {}.", quote(other)),
            format!("{node} can be true while {} is false.", quote(other)),
        ),
        Some(Task::Compile(_)) | None => return Html::default(),
    };
    let (class, headline, detail) = match status {
        Status::Working(at) => return progress(at.as_ref(), send(dispatch, Action::Begin(None))),
        Status::Done(Err(error)) => ("no", error.message().to_owned(), String::new()),
        Status::Done(Ok(result)) => match &result.counterexample {
            Some(run) => ("no", fails, format!("A shortest run that shows it has {}.", count(run.len(), "instant"))),
            None => {
                let proviso = if circuit.assertions.is_empty() { "" } else { " while the assertions hold" };
                (
                    if warnings.is_empty() { "yes" } else { "caution" },
                    holds,
                    format!("All {} that can be reached{proviso} were checked.", count(result.states, "state")),
                )
            }
        },
    };
    html! {
        <>
            <p>
                <b {class}>{ prose(&headline) }</b>{ " " }{ detail }{ " " }
                if matches!(state.task, Some(Task::Compare(..))) {
                    { link(format!("Back to {}", state.node()), send(dispatch, Action::Begin(None))) }
                }
            </p>
            for warning in warnings { <p class="note caution">{ prose(warning) }</p> }
        </>
    }
}

pub fn compiled(state: &State, status: &Status<Compilation>, dispatch: &Callback<Action>) -> Html {
    let back = send(dispatch, Action::Begin(None));
    let (states, open, body) = match status {
        Status::Working(at) => return progress(at.as_ref(), back),
        Status::Done(Err(error)) => {
            return html! { <p class="waiting fault" role="alert">{ prose(error.message()) }</p> };
        }
        Status::Done(Ok(compilation)) => match &**compilation {
            Compilation::Listed(listing) => {
                (listing.states, None, html! { <Rows listing={listing.clone()} editable=false /> })
            }
            Compilation::Editable(compiled) => {
                let visited = compiled.follow(&state.simulation.run[..state.step]);
                let now = visited.get(state.step).copied();
                let before = state.step.checked_sub(1).and_then(|step| visited.get(step)).copied();
                let body = match compiled.picture() {
                    Some(graph) => {
                        html! {
                            <Pane title={compiled.legend()} graph={Rc::new(graph)}
                                marks={Marks::on(now, before.zip(now))} />
                        }
                    }
                    None => html! { <Rows listing={compiled.listing()} editable=true /> },
                };
                let compilation = compilation.clone();
                let open = dispatch.reform(move |_| match &*compilation {
                    Compilation::Editable(compiled) => Action::OpenInWorkbench(Rc::new(compiled.automaton())),
                    Compilation::Listed(_) => Action::Begin(None),
                });
                (compiled.states, Some(open), body)
            }
        },
    };
    let circuit = &state.built.circuit;
    let forms: Vec<_> = circuit.output_wires().map(Some).chain([None]).collect();
    let name = |form: &Option<usize>| {
        form.map_or("as a Mealy machine".into(), |wire| format!("accepting on {}", circuit.variables[wire].name))
    };
    let names = forms.iter().map(name).collect::<Vec<_>>();
    let chosen = forms.iter().position(|&form| state.task == Some(Task::Compile(form)));
    html! {
        <>
            <div class="toolbar">
                <b class="conclusion">{ format!("Minimal, with {}", count(states, "state")) }</b>
                { menu("Form", names, chosen.unwrap_or(0),
                    dispatch.reform(move |form: usize| Action::Begin(Some(Task::Compile(forms[form]))))) }
                if let Some(open) = open { { leaving(button("Open in the workbench", open)) } }
                { button("Back to the blocks", back) }
            </div>
            { body }
        </>
    }
}
