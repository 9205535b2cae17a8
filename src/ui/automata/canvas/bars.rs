//! The controls above and below the canvas.

use yew::prelude::*;

use super::{
    clipboard,
    gestures::{Prompt, Tool},
    handle::CanvasHandle,
    keys,
};
use crate::{
    diagram::{Item, Point},
    formats::dot,
    model::{Edit, MachineKind, StateId},
    prose::{count, quote, shorten},
    ui::{
        automata::action::{Action, Reshaping},
        parts::{
            controls::{Icon, button, choice, icon_button, prose, toggle},
            export::ExportMenu,
            pointer::is_touch,
        },
        send,
    },
};

pub fn tools(canvas: &CanvasHandle) -> Html {
    let tools = [(Tool::Move, "Move"), (Tool::Select, "Select"), (Tool::State, "State"), (Tool::Edge, "Edge")];
    let choose = canvas.on(|canvas, tool| {
        canvas.act(|gestures, _| {
            gestures.tool = tool;
            gestures.cancel()
        });
    });
    let machine = canvas.state.analysis.automaton.clone();
    let dot = Callback::from(move |()| dot::write(&machine));
    let any = !canvas.drawing.nodes.is_empty();
    html! {
        <>
            { choice("Tool", &tools, canvas.gestures.borrow().tool, &choose) }
            <button type="button" disabled={!any} onclick={send(&canvas.dispatch, Action::Tidy)}>{ "Tidy" }</button>
            { zooming(canvas) }
            if any {
                <ExportMenu title={format!("machine {}", canvas.state.tab().name)} graph={&canvas.state.analysis.graph}
                    drawing={&canvas.drawing} {dot} />
            }
        </>
    }
}

fn zooming(canvas: &CanvasHandle) -> Html {
    let zoom = |factor| canvas.does(move |gestures, contents| gestures.zoom(contents, factor, Point::default()));
    let any = !canvas.drawing.nodes.is_empty();
    let is_held = canvas.gestures.borrow().camera.is_some();
    html! {
        <>
            { icon_button(Icon::Minus, "Zoom out", any, zoom(0.8)) }
            { icon_button(Icon::Plus, "Zoom in", any, zoom(1.25)) }
            { icon_button(Icon::Fit, "Fit the diagram", is_held, canvas.does(|gestures, _| gestures.aim(None))) }
        </>
    }
}

/// What is selected and what can be done to it, or else how to use the chosen tool.
pub fn selection(canvas: &CanvasHandle) -> Html {
    let gestures = canvas.gestures.borrow();
    let contents = canvas.contents();
    let name =
        |state: usize| contents.graph.nodes.get(state).map(|node| quote(shorten(&node.name, 20))).unwrap_or_default();
    let opening = |label, item| button(label, canvas.does(move |gestures, contents| gestures.open(contents, item)));
    let (status, keys, buttons) = match (gestures.source, contents.only()) {
        (Some(from), to) => {
            let to = if let Some(Item::State(to)) = to { name(to) } else { "…".into() };
            let cancel = button("Cancel", canvas.does(|gestures, _| gestures.cancel()));
            (format!("New edge from {} to {to}: pick its target.", name(from)), "Arrows choose, Enter takes", cancel)
        }
        (_, Some(Item::State(state))) => {
            (format!("State {}", name(state)), "S start, A accept, E edge, Enter rename", of_state(canvas, state))
        }
        (_, Some(item @ Item::Edge(ends))) => {
            let unbend = button("Undo the bend", send(&canvas.dispatch, Action::Reshape(Reshaping::Unbend(ends))));
            let buttons =
                html! { <>{ opening("Edit label", item) }if canvas.state.analysis.is_bent(ends) { { unbend } }</> };
            let how = if ends.0 == ends.1 { "move it round the state" } else { "bend it" };
            (
                format!("Edge from {} to {}. Drag to {how}.", name(ends.0), name(ends.1)),
                "Enter edits, Shift+arrows bend",
                buttons,
            )
        }
        (_, Some(item @ Item::Note(_))) => {
            ("A note. Drag to move it.".into(), "Enter edits, Shift+arrows move", opening("Edit note", item))
        }
        _ if contents.selection.is_empty() => {
            (advice(gestures.tool).into(), "Arrows select, N adds a state", of_nothing(canvas))
        }
        _ => {
            let states = contents.selected_states().len();
            let status = if states > 0 { count(states, "state") } else { count(contents.selection.len(), "item") };
            (format!("{status} selected"), "Ctrl+C copies, Shift+arrows move", of_several(canvas, states))
        }
    };
    let is_settled = gestures.source.is_none();
    // After a click, keys should still act on what is selected. Someone who tabbed to the button stays there.
    let back_to_canvas = canvas.on(|canvas, event: MouseEvent| {
        if event.detail() > 0 && !is_touch() {
            canvas.take_focus();
        }
    });
    html! {
        <>
            <p id="canvas-help" class="aside" aria-live="polite">
                <span>{ prose(&status) }</span>if !is_touch() { <span class="keys">{ " Keys: " }{ keys }</span> }
            </p>
            <span class="buttons" onclick={back_to_canvas}>
                { buttons }
                if is_settled && !contents.selected_states().is_empty() {
                    { button("Copy", canvas.on(|canvas, _| _ = clipboard::copy(canvas))) }
                }
                if let Some(fragment) = clipboard::copied().filter(|_| is_settled) {
                    { button("Paste", send(&canvas.dispatch, Action::Paste(fragment))) }
                }
                if is_settled && !contents.selection.is_empty() { { button("Delete", canvas.does(|_, contents| keys::delete(contents))) } }
            </span>
        </>
    }
}

fn advice(tool: Tool) -> &'static str {
    match (tool, is_touch()) {
        (Tool::Move, false) => {
            "Double-click to add a state. Shift-drag from a state to draw an edge, or around several to select them."
        }
        (Tool::Move, true) => "Tap a state or an edge to change it. Drag to move it, and pinch to zoom.",
        (Tool::Select, false) => "Drag a box around some states, or click each one.",
        (Tool::Select, true) => "Drag a box around some states, or tap each one.",
        (Tool::State, false) => "Click an empty spot to add a state there.",
        (Tool::State, true) => "Tap an empty spot to add a state there.",
        (Tool::Edge, false) => {
            "Drag from one state to another, or click one and then the other. The same one twice makes a loop."
        }
        (Tool::Edge, true) => "Tap one state and then another. The same one twice makes a loop.",
    }
}

fn edit(canvas: &CanvasHandle, edit: Edit) -> Callback<MouseEvent> {
    send(&canvas.dispatch, Action::Edit(edit))
}

fn of_nothing(canvas: &CanvasHandle) -> Html {
    let machine = &canvas.state.analysis.automaton;
    html! {
        <>
            if canvas.gestures.borrow().tool == Tool::Select && !machine.states.is_empty() {
                { button("Select all", canvas.does(|_, contents| keys::select_all(contents))) }
            }
            if canvas.state.analysis.could_use_dead_state { { button("Add a dead state", edit(canvas, Edit::AddDeadState)) } }
            { button("Add a note", canvas.does(|gestures, contents| gestures.add_note(contents))) }
        </>
    }
}

fn of_state(canvas: &CanvasHandle, state: StateId) -> Html {
    let machine = &canvas.state.analysis.automaton;
    let own = &machine.states[state];
    let asking = |label, prompt| button(label, canvas.does(move |gestures, _| gestures.ask(prompt)));
    html! {
        <>
            { toggle("Start", own.start, edit(canvas, Edit::ToggleStart(state))) }
            if !machine.kind.is_moore_or_mealy() { { toggle("Accepting", own.accepting, edit(canvas, Edit::ToggleAccepting(state))) } }
            if machine.kind == MachineKind::Turing { { toggle("Rejecting", own.rejecting, edit(canvas, Edit::ToggleRejecting(state))) } }
            if machine.kind == MachineKind::Moore { { asking("Output", Prompt::Output(state)) } }
            { button("Edge from here", canvas.does(move |gestures, _| gestures.connect(state))) }
            { asking("Rename", Prompt::Name(state)) }
            { asking("Caption", Prompt::Caption(state)) }
        </>
    }
}

fn of_several(canvas: &CanvasHandle, states: usize) -> Html {
    let aligning =
        |label, along| button(label, canvas.does(move |_, contents| Some(Action::Reshape(contents.lined_up(along)))));
    html! {
        if states > 1 {
            { aligning("Align in a row", Point::new(1.0, 0.0)) }
            { aligning("Align in a column", Point::new(0.0, 1.0)) }
        }
    }
}
