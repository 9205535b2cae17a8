//! The card of a drawn machine: its toolbars, its canvas, and the panel beside that.

use std::rc::Rc;

use yew::prelude::*;

use super::{
    action::{Action, Look, Panel},
    canvas::{self, use_canvas},
    editors::editor,
    options,
    state::State,
    tabs::remarks,
};
use crate::{
    diagram::Marks,
    document::Arrangement,
    limits,
    ui::{
        parts::{
            context::{DisplayMode, editing, use_view_context},
            controls::{Icon, choice, icon_button},
            diagram::Diagram,
            keys::{Focus, use_keys},
            layout::use_layout,
            splitter::Splitter,
        },
        send,
    },
};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub state: Rc<State>,
    pub marks: Marks,
    pub dispatch: Callback<Action>,
    /// The start of the toolbar.
    pub head: Html,
    /// Those that can be opened.
    pub panels: Vec<Panel>,
    /// The open one, if it is not one of the workbench's editors.
    #[prop_or_default]
    pub own_panel: Option<Html>,
    /// It is always beside the diagram.
    #[prop_or_default]
    pub beside: Option<Html>,
    /// In place of the diagram.
    #[prop_or_default]
    pub stand_in: Option<Html>,
}

/// Sends a machine that is waiting for Graphviz there, and brings the answer back.
#[hook]
pub fn use_arrangement(state: &State, dispatch: &Callback<Action>) {
    let waiting = state.tab().arrangement == Arrangement::Pending && state.analysis.graph.is_drawable();
    let graph = waiting.then(|| state.analysis.graph.clone());
    let layout = use_layout(graph.clone());
    let dispatch = dispatch.clone();
    use_effect_with(graph.zip(layout), move |answer| {
        answer.clone().into_iter().for_each(|(graph, layout)| dispatch.emit(Action::Arrange(graph, layout)));
    });
}

/// Where the machine cannot be changed, its canvas is a plain diagram.
#[component]
pub fn Board(Props { state, marks, dispatch, head, panels, own_panel, beside, stand_in }: &Props) -> Html {
    let context = use_view_context();
    let is_editing = context.display == DisplayMode::Editing;
    let is_drawn = stand_in.is_none() && state.analysis.graph.is_drawable();
    let canvas = use_canvas(state, dispatch, is_editing && is_drawn);
    let is_full = use_full_window();

    let is_shown = |panel: &Panel| {
        is_editing || !panel.is_editor() || *panel == Panel::Expression && state.tab().is_just_expression()
    };
    let panels: Vec<Panel> = panels.iter().copied().filter(is_shown).collect();
    let open = state.panel.filter(|panel| panels.contains(panel));
    let picture = match stand_in {
        Some(stand_in) => stand_in.clone(),
        None if !is_drawn => too_large(),
        None if is_editing => canvas::surface(&canvas, marks),
        None => still(state, marks),
    };
    let full = is_editing && *is_full;
    let (icon, label) = if full { (Icon::Shrink, "Leave the full window") } else { (Icon::Expand, "Full window") };
    html! {
        <section class={classes!("card", "machine", full.then_some("full"))} aria-label="Machine">
            <div class="toolbar">
                { head.clone() }
                if is_editing {
                    <div class="tools">
                        if is_drawn { { canvas::tools(&canvas) } }
                        { options::popup(&state.tab().automaton, dispatch) }
                        if full { { icon_button(Icon::Undo, "Undo", true, context.undo.reform(|_| ())) } }
                        { icon_button(icon, label, true, (move |_| is_full.set(!full)).into()) }
                    </div>
                }
            </div>
            <div class="board">
                <div class={classes!("canvas-frame", "result", (!is_editing).then_some("still"))} ref={&canvas.frame}>{ picture }</div>
                if open.is_some() || beside.is_some() {
                    <Splitter label="Resize the panel" within=".board" property="--panel" />
                    <div class="board-panel" data-panel={open.map(Panel::name)}>
                        { beside.clone().unwrap_or_default() }
                        if let Some(panel) = open {
                            <section
                                class="board-editor panel-editors"
                                aria-label={if panel.is_editor() { "Editors" } else { panel.name() }}
                            >
                                { own_panel.clone().unwrap_or_else(|| editor(panel, state, dispatch)) }
                            </section>
                        }
                    </div>
                }
            </div>
            if is_editing || panels.iter().any(|panel| !panel.is_editor()) {
                <div class="toolbar selection">
                    if is_editing && is_drawn { { canvas::selection(&canvas) } }
                    { panel_choice(&panels, open, dispatch) }
                </div>
            }
            { remarks(state, dispatch) }
        </section>
    }
}

/// Escape leaves it, once it has nothing else to cancel.
#[hook]
fn use_full_window() -> UseStateHandle<bool> {
    let is_full = use_state_eq(|| false);
    let leave = is_full.setter();
    use_keys("keydown", move |event, focus| {
        if event.key() == "Escape" && focus == Focus::Page {
            leave.set(false);
        }
    });
    is_full
}

fn panel_choice(panels: &[Panel], open: Option<Panel>, dispatch: &Callback<Action>) -> Html {
    let options: Vec<_> = panels.iter().map(|&panel| (Some(panel), panel.name())).collect();
    let choose = dispatch.reform(|panel| Action::Look(Look::Panel(panel)));
    html! {
        <div class="panel-choice panel-editors">
            { choice("Editor", &options, open, &choose) }
            { icon_button(Icon::Forward, "Fold the panel", open.is_some(), send(&choose, None)) }
        </div>
    }
}

fn too_large() -> Html {
    let limit = format!("Past {} states or {} edges", limits::DRAWN_STATES, limits::DRAWN_EDGES);
    html! { <p class="waiting">{ limit }{ ", the diagram is not drawn. " }{ editing(html! { "Use the text." }) }</p> }
}

fn still(state: &State, marks: &Marks) -> Html {
    let drawing = state.analysis.drawing.clone().filter(|_| state.tab().arrangement != Arrangement::Pending);
    let title = format!("machine {}", state.tab().name);
    html! {
        if let Some(drawing) = drawing {
            <Diagram {title} graph={&state.analysis.graph} {drawing} marks={marks.clone()} />
        } else {
            <p class="waiting">{ "Arranging…" }</p>
        }
    }
}
