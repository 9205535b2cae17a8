//! The controls above and below the canvas.

use yew::prelude::*;

use super::{
    gestures::{Gestures, Prompt, Tool},
    handle::CanvasHandle,
};
use crate::{
    diagram::Point,
    formats::dot,
    model::{Edit, MachineKind},
    prose::{quote, shorten},
    ui::{
        automata::state::{Action, Item},
        parts::{
            controls::{Icon, button, choice, icon_button, prose, toggle},
            export::ExportMenu,
        },
        send,
    },
};

pub fn tools(canvas: &CanvasHandle) -> Html {
    let tools = [(Tool::Move, "Move"), (Tool::State, "State"), (Tool::Edge, "Edge")];
    let choose = canvas.on(|canvas, tool| {
        canvas.act(|gestures, _| {
            gestures.tool = tool;
            gestures.cancel()
        });
    });
    let zoom = |factor| canvas.does(move |gestures, contents| gestures.zoom(contents, factor, Point::default()));
    let fit = canvas.does(|gestures, _| {
        gestures.camera = None;
        None
    });
    let machine = canvas.state.analysis.automaton.clone();
    let dot = Callback::from(move |()| dot::write(&machine));
    let gestures = canvas.gestures.borrow();
    let any = !canvas.drawing.nodes.is_empty();
    html! {
        <div class="tools">
            { choice("Tool", &tools, gestures.tool, &choose) }
            <button type="button" disabled={!any} onclick={send(&canvas.dispatch, Action::Tidy)}>{ "Tidy" }</button>
            { icon_button(Icon::Minus, "Zoom out", any, zoom(0.8)) }
            { icon_button(Icon::Plus, "Zoom in", any, zoom(1.25)) }
            { icon_button(Icon::Fit, "Fit the diagram", gestures.camera.is_some(), fit) }
            if any {
                <ExportMenu title={format!("machine {}", canvas.state.tab().name)} graph={&canvas.state.analysis.graph}
                    drawing={&canvas.drawing} {dot} />
            }
        </div>
    }
}

/// What is selected and what can be done to it, or else how to use the chosen tool.
pub fn selection(canvas: &CanvasHandle) -> Html {
    let gestures = canvas.gestures.borrow();
    let graph = &canvas.state.analysis.graph;
    let name = |state: usize| graph.nodes.get(state).map(|node| quote(shorten(&node.name, 20))).unwrap_or_default();
    let kind = canvas.state.analysis.automaton.kind;
    let edit = |edit| send(&canvas.dispatch, Action::Edit(edit));
    let (status, keys, buttons) = match (gestures.source, canvas.state.selection, gestures.tool) {
        (Some(from), to, _) => {
            let to = if let Some(Item::State(to)) = to { name(to) } else { "…".into() };
            let cancel = button("Cancel", canvas.does(|gestures, _| gestures.cancel()));
            (format!("New edge from {} to {to}: pick its target.", name(from)), "Arrows choose, Enter takes", cancel)
        }
        (_, Some(item @ Item::State(state)), _) => {
            let buttons = html! {
                <>
                    { toggle("Start", graph.nodes[state].start, edit(Edit::ToggleStart(state))) }
                    if kind == MachineKind::Finite {
                        { toggle("Accepting", graph.nodes[state].accepting, edit(Edit::ToggleAccepting(state))) }
                    } else if kind == MachineKind::Moore {
                        { button("Output", canvas.does(move |gestures, _| gestures.ask(Prompt::Output(state)))) }
                    }
                    { button("Edge from here", canvas.does(move |gestures, _| gestures.connect(state))) }
                    { button("Rename", canvas.does(move |gestures, _| gestures.open(item))) }
                    { button("Caption", canvas.does(move |gestures, _| gestures.ask(Prompt::Caption(state)))) }
                    { button("Delete", canvas.does(move |_, _| Gestures::delete(item))) }
                </>
            };
            (format!("State {}", name(state)), "Keys: first letters, Enter, Delete; Shift+arrows move", buttons)
        }
        (_, Some(item @ Item::Edge((from, to))), _) => {
            let buttons = html! {
                <>
                    { button("Edit label", canvas.does(move |gestures, _| gestures.open(item))) }
                    { button("Delete", canvas.does(move |_, _| Gestures::delete(item))) }
                </>
            };
            (format!("Edge from {} to {}", name(from), name(to)), "Keys: Enter, Delete", buttons)
        }
        (_, None, tool) => {
            let help = match tool {
                Tool::Move => "Drag states, or the sheet. Pick a state or an edge to change it.",
                Tool::State => "Pick an empty spot to add a state there.",
                Tool::Edge => {
                    "Drag from one state to another, or pick one and then the other. The same one twice makes a loop."
                }
            };
            (help.to_owned(), "Keys: arrows select, N adds a state", Html::default())
        }
    };
    html! {
        <div class="toolbar selection">
            <p id="canvas-help" class="aside" aria-live="polite">
                { prose(&status) }<span class="keys">{ keys }</span>
            </p>
            { buttons }
        </div>
    }
}
