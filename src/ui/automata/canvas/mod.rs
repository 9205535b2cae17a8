//! The diagram as an editor, for mouse, touch and keyboard.

mod bars;
mod camera;
mod gestures;
mod handle;
mod prompt;

use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use self::{
    gestures::{Gestures, Prompt},
    handle::CanvasHandle,
    prompt::PromptField,
};
use super::state::{Action, Item, State};
use crate::{
    diagram::{Marks, Point, Rect, Stroke, draw},
    document::Arrangement,
    model::Edit,
    ui::parts::{
        context::{DisplayMode, use_view_context},
        diagram::{Diagram, arrow, path, px, shapes, view_box},
        keys::is_plain,
        size::{room, use_size},
    },
};

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub state: Rc<State>,
    pub marks: Marks,
    pub dispatch: Callback<Action>,
    /// The start of the toolbar.
    pub children: Html,
}

/// Where the machine cannot be changed, it is a plain diagram.
#[component]
pub fn Canvas(props: &Props) -> Html {
    if use_view_context().display == DisplayMode::Editing {
        return html! { <Editor ..props.clone() /> };
    }
    let Props { state, marks, children, .. } = props;
    let drawing = state.analysis.drawing.clone().filter(|_| state.tab().arrangement != Arrangement::Pending);
    let title = format!("machine {}", state.tab().name);
    html! {
        <>
            <div class="toolbar">{ children.clone() }</div>
            if let Some(drawing) = drawing {
                <div class="holder still">
                    <Diagram {title} graph={&state.analysis.graph} {drawing} marks={marks.clone()} />
                </div>
            } else {
                <p class="waiting">{ "Arranging…" }</p>
            }
        </>
    }
}

#[component]
fn Editor(Props { state, marks, dispatch, children }: &Props) -> Html {
    let (element, size) = use_size();
    let gestures = use_mut_ref(Gestures::default);
    let redraw = use_force_update();
    use_memo(state.showing, |_| gestures.borrow_mut().cancel());
    use_memo((state.showing, state.arranged), |_| gestures.borrow_mut().camera = None);
    let drawing = state.analysis.drawing.clone().unwrap_or_default();
    let size = size.unwrap_or(Point::new(800.0, 300.0));
    let canvas =
        CanvasHandle { gestures, state: state.clone(), drawing, element, size, dispatch: dispatch.clone(), redraw };
    use_wheel_zoom(canvas.clone());

    let onpointerdown = canvas.on(|canvas, event: PointerEvent| {
        if canvas.gestures.borrow().prompt.is_some() {
            canvas.take_focus();
        } else if event.button() == 0 {
            // So that a drag goes on outside the canvas. It fails only if the pointer is already up.
            if let Some(element) = canvas.element.cast::<Element>() {
                _ = element.set_pointer_capture(event.pointer_id());
            }
            canvas.act(|gestures, contents| {
                gestures.down(contents, event.pointer_id(), canvas.locate(&event), event.shift_key())
            });
        }
    });
    let onpointermove = canvas.on(|canvas, event: PointerEvent| {
        if canvas.gestures.borrow_mut().moves(&canvas.contents(), event.pointer_id(), canvas.locate(&event)) {
            canvas.redraw.force_update();
        }
    });
    let onpointerup = canvas.on(|canvas, event: PointerEvent| {
        canvas.act(|gestures, contents| gestures.up(contents, event.pointer_id(), canvas.locate(&event)));
    });
    let ondblclick = canvas.on(|canvas, event: MouseEvent| {
        canvas.act(|gestures, contents| gestures.double_click(contents, canvas.locate(&event)))
    });
    let onkeydown = canvas.on(|canvas, event: KeyboardEvent| {
        if is_plain(&event) {
            canvas.act(|gestures, contents| {
                let action = gestures.key(contents, &event.key(), event.shift_key())?;
                event.prevent_default();
                action
            });
        }
    });
    // A tap's mouse events come after its pointerup, and would take the focus from a prompt that it has opened.
    let onmousedown = canvas.on(|canvas, event: MouseEvent| {
        event.prevent_default();
        if canvas.gestures.borrow().prompt.is_none() {
            canvas.take_focus();
        }
    });
    html! {
        <>
            <div class="toolbar">{ children.clone() }{ bars::tools(&canvas) }</div>
            <div class="canvas-frame result">
                <div class="canvas" ref={&canvas.element} tabindex="0" role="application" aria-label="Diagram editor"
                    aria-describedby="canvas-help"
                    aria-busy={(state.tab().arrangement == Arrangement::Pending).to_string()}
                    data-tool={canvas.gestures.borrow().tool.id()}
                    {onpointerdown} {onpointermove} {onpointerup} {ondblclick} {onkeydown} {onmousedown}
                    onpointercancel={canvas.does(|gestures, _| gestures.cancel())}>
                    { picture(&canvas, marks) }
                </div>
                { prompt(&canvas).unwrap_or_default() }
            </div>
            { bars::selection(&canvas) }
        </>
    }
}

/// Ctrl with the wheel zooms, as does a pinch on a touchpad. The wheel alone still scrolls the page.
#[hook]
fn use_wheel_zoom(canvas: CanvasHandle) {
    use_effect(move || {
        let listener = canvas.element.cast::<Element>().map(|element| {
            EventListener::new_with_options(
                &element,
                "wheel",
                EventListenerOptions::enable_prevent_default(),
                move |event| {
                    if let Some(event) = event
                        .dyn_ref::<WheelEvent>()
                        .filter(|event| !event.shift_key() && (event.ctrl_key() || event.meta_key()))
                    {
                        event.prevent_default();
                        canvas.act(|gestures, contents| {
                            gestures.zoom(
                                contents,
                                1.0 - event.delta_y().clamp(-30.0, 30.0) / 150.0,
                                canvas.locate(event),
                            )
                        });
                    }
                },
            )
        });
        move || drop(listener)
    });
}

fn picture(canvas: &CanvasHandle, marks: &Marks) -> Html {
    let gestures = canvas.gestures.borrow();
    let view = canvas.contents();
    let analysis = &canvas.state.analysis;
    if analysis.drawing.is_none() {
        return html! { <p class="waiting">{ "Arranging…" }</p> };
    }
    let dragged = gestures
        .dragged(&view)
        .and_then(|(state, to)| analysis.with_moved(state, to))
        .map(|layout| draw(view.graph, &layout));
    let drawing = dragged.as_ref().unwrap_or(view.drawing);
    let camera = gestures.camera(&view);
    let halo = |item| match item {
        Item::State(state) => drawing.nodes.get(state).map(|node| {
            let oval = node.outline.grown(4.0);
            html! {
                <ellipse class="halo" cx={px(oval.centre.x)} cy={px(oval.centre.y)} rx={px(oval.radii.x)}
                    ry={px(oval.radii.y)} />
            }
        }),
        Item::Edge(ends) => view.graph.edges.iter().position(|edge| edge.ends() == ends).map(|edge| {
            html! { <path class="halo" d={path(&drawing.routes[edge].stroke.polyline(), 'L')} /> }
        }),
    };
    let loose = gestures.stretched(&view).and_then(|(from, to)| {
        let outline = drawing.nodes.get(from)?.outline;
        (!outline.grown(12.0).contains(to)).then(|| arrow(&Stroke::straight(outline.rim(to - outline.centre), to)))
    });
    html! {
        <>
            <svg class="scene" aria-hidden="true" style={room(Some(view.size))}
                viewBox={view_box(Rect::around(camera.centre, view.size * (1.0 / camera.scale)))}>
                <g>{ for view.selection.into_iter().chain(gestures.source.map(Item::State)).filter_map(halo) }</g>
                { shapes(view.graph, drawing, marks) }
                <g class="loose">{ loose }</g>
            </svg>
            if view.graph.nodes.is_empty() {
                <p class="waiting">
                    { "To add a state, pick the State tool and then a spot. Or double-click, or press N." }
                </p>
            }
        </>
    }
}

fn prompt(canvas: &CanvasHandle) -> Option<Html> {
    let gestures = canvas.gestures.borrow();
    let contents = canvas.contents();
    let prompt = gestures.prompt?;
    let item = match prompt {
        Prompt::Label(ends) => Item::Edge(ends),
        Prompt::Name(state) | Prompt::Caption(state) | Prompt::Output(state) => Item::State(state),
    };
    let on_close = canvas.on(|canvas, edit: Option<Edit>| {
        // Unless the focus has already gone somewhere else, it comes back to the canvas.
        if canvas
            .element
            .cast::<Element>()
            .and_then(|canvas| canvas.parent_element()?.query_selector(":focus").ok()?)
            .is_some()
        {
            canvas.take_focus();
        }
        canvas.act(|gestures, _| {
            gestures.prompt = None;
            edit.map(Action::Edit)
        });
    });
    let question = prompt.question(contents.graph)?;
    let at = gestures.camera(&contents).on_screen(contents.place(item));
    Some(html! {
        <PromptField key={format!("{prompt:?}")} {prompt} machine={&canvas.state.analysis.automaton} {question} {at}
            {on_close} />
    })
}
