//! The controls above and below the canvas.

use yew::prelude::*;

use super::{
    Surface,
    hand::{Hand, Prompt, Tool},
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

pub fn tools(surface: &Surface) -> Html {
    let tools = [(Tool::Move, "Move"), (Tool::State, "State"), (Tool::Edge, "Edge")];
    let choose = surface.on(|surface, tool| {
        surface.act(|hand, _| {
            hand.tool = tool;
            hand.cancel()
        });
    });
    let zoom = |factor| surface.does(move |hand, scene| hand.zoom(scene, factor, Point::default()));
    let fit = surface.does(|hand, _| {
        hand.camera = None;
        None
    });
    let machine = surface.state.analysis.automaton.clone();
    let dot = Callback::from(move |()| dot::write(&machine));
    let (hand, any) = (surface.hand.borrow(), !surface.drawing.nodes.is_empty());
    html! {
        <div class="tools">
            { choice("Tool", &tools, hand.tool, &choose) }
            <button type="button" disabled={!any} onclick={send(&surface.dispatch, Action::Tidy)}>{ "Tidy" }</button>
            { icon_button(Icon::Minus, "Zoom out", any, zoom(0.8)) }
            { icon_button(Icon::Plus, "Zoom in", any, zoom(1.25)) }
            { icon_button(Icon::Fit, "Fit the diagram", hand.camera.is_some(), fit) }
            if any {
                <ExportMenu title={format!("machine {}", surface.state.tab().name)} graph={&surface.state.analysis.graph}
                    drawing={&surface.drawing} {dot} />
            }
        </div>
    }
}

/// What is selected and what can be done to it, or else how to use the tool in hand.
pub fn selection(surface: &Surface) -> Html {
    let (hand, graph) = (surface.hand.borrow(), &surface.state.analysis.graph);
    let name = |state: usize| graph.nodes.get(state).map(|node| quote(shorten(&node.name, 20))).unwrap_or_default();
    let kind = surface.state.analysis.automaton.kind;
    let edit = |edit| send(&surface.dispatch, Action::Edit(edit));
    let (status, keys, buttons) = match (hand.source, surface.state.selection, hand.tool) {
        (Some(from), to, _) => {
            let to = if let Some(Item::State(to)) = to { name(to) } else { "…".into() };
            let cancel = button("Cancel", surface.does(|hand, _| hand.cancel()));
            (format!("New edge from {} to {to}: pick its target.", name(from)), "Arrows choose, Enter takes", cancel)
        }
        (_, Some(item @ Item::State(state)), _) => {
            let buttons = html! {
                <>
                    { toggle("Start", graph.nodes[state].start, edit(Edit::ToggleStart(state))) }
                    if kind == MachineKind::Finite {
                        { toggle("Accepting", graph.nodes[state].accepting, edit(Edit::ToggleAccepting(state))) }
                    } else if kind == MachineKind::Moore {
                        { button("Output", surface.does(move |hand, _| hand.ask(Prompt::Output(state)))) }
                    }
                    { button("Edge from here", surface.does(move |hand, _| hand.connect(state))) }
                    { button("Rename", surface.does(move |hand, _| hand.open(item))) }
                    { button("Caption", surface.does(move |hand, _| hand.ask(Prompt::Caption(state)))) }
                    { button("Delete", surface.does(move |_, _| Hand::delete(item))) }
                </>
            };
            (format!("State {}", name(state)), "Keys: first letters, Enter, Delete; Shift+arrows move", buttons)
        }
        (_, Some(item @ Item::Edge((from, to))), _) => {
            let buttons = html! {
                <>
                    { button("Edit label", surface.does(move |hand, _| hand.open(item))) }
                    { button("Delete", surface.does(move |_, _| Hand::delete(item))) }
                </>
            };
            (format!("Edge from {} to {}", name(from), name(to)), "Keys: Enter, Delete", buttons)
        }
        (_, None, tool) => {
            let help = match tool {
                Tool::Move => "Drag states, or the tab. Pick a state or an edge to change it.",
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
