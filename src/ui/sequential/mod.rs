//! The view `#/sequential`.

mod file;
mod results;
mod ribbon;
pub mod spec;
mod state;
mod table;
mod tools;

use std::rc::Rc;

pub use state::{Action, Props, State};
use yew::prelude::*;

use super::{
    parts::{
        context::editing,
        controls::{card, link, prose},
        layout::Pane,
        text_input::TextInput,
        timeline::Timeline,
    },
    send,
};
use crate::{
    diagram::{Layout, Marks, Point},
    prose::quote,
    sequential::recording::visible,
};

#[component]
pub fn View(Props { state, dispatch }: &Props) -> Html {
    let design = &state.design;
    let recording = state.recording.as_ref().ok();
    let at = recording.map(|recording| recording.after(state.step).0.r as usize);
    let marks = Marks::on(at, state.row().map(|[_, _, from, _, to, _]| (from as usize, to as usize)));
    let hazard = recording.and_then(|recording| recording.hazard.as_ref()).map(|hazard| {
        let state = quote(&design.states[hazard.state]);
        let class = quote(&design.classes[hazard.class].name);
        let input: String = hazard.input.chars().map(visible).collect();
        let input = if input.is_empty() { "the empty input".into() } else { quote(input) };
        html! {
            <p class="note caution">
                { prose(&format!("State {state} can emit on class {class} with no word open, as it does for {input}. ")) }
                if hazard.input != design.input {
                    { link("Try it", send(dispatch, Action::Type(hazard.input.clone()))) }
                }
            </p>
        }
    });
    // So few states stand in a row, and need not wait for Graphviz.
    let in_a_row =
        |states| Rc::new(Layout::at((0..states).map(|state| Point::new(170.0 * state as f64, 0.0)).collect()));
    let layout = Some(state.graph.nodes.len()).filter(|&states| states <= 2).map(in_a_row);
    let fault = state.refusal.as_ref().or(state.recording.as_ref().err());
    let input = html! {
        <TextInput label="Input" class="code" is_run=true value={design.input.clone()}
            on_input={dispatch.reform(Action::Type)} />
    };
    html! {
        <div class="frame sequential">
            <div class="stage">
                <ribbon::Ribbon {state} {dispatch} />
                <Timeline step={state.step} steps={recording.map_or(0, |recording| recording.len())} noun="Step"
                    on_seek={dispatch.reform(Action::Seek)} />
                <section class="card workings" aria-label="Machine">
                    { editing(table::cell_editor(state, dispatch)) }
                    <div class={classes!("halves", (design.classes.len() > 4).then_some("stacked"))}>
                        <table::Table {state} {dispatch} />
                        if state.graph.is_drawable() {
                            <Pane title="Diagram, with output codes" graph={&state.graph} {layout} {marks} />
                        }
                    </div>
                    <div role="status">
                        { hazard }if let Some(fault) = fault { <p class="note fault">{ prose(fault.message()) }</p> }
                    </div>
                </section>
            </div>
            <div class="side">
                { card("input panel-input", "Input", Html::default(), input) }
                { results::result(state, dispatch) }
                { results::this_step(state, dispatch) }
                { editing(html! { <tools::Tools {state} {dispatch} /> }) }
            </div>
        </div>
    }
}
