//! The diagram as an editor, for mouse, touch and keyboard.

mod bars;
mod camera;
mod hand;
mod prompt;

use std::{cell::RefCell, rc::Rc};

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use self::{
    hand::{Hand, Prompt, Scene},
    prompt::PromptField,
};
use super::state::{Action, Item, State};
use crate::{
    diagram::{Drawing, Marks, Point, Rect, Stroke, draw},
    document::Arrangement,
    model::Edit,
    ui::parts::{
        context::{DisplayMode, use_view_context},
        diagram::{Diagram, arrow, path, px, scene, view_box},
        keys::{focus, is_plain},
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

/// All that an event handler needs.
#[derive(Clone)]
struct Surface {
    hand: Rc<RefCell<Hand>>,
    state: Rc<State>,
    drawing: Rc<Drawing>,
    element: NodeRef,
    size: Point,
    dispatch: Callback<Action>,
    redraw: UseForceUpdateHandle,
}

impl Surface {
    fn scene(&self) -> Scene<'_> {
        Scene {
            graph: &self.state.analysis.graph,
            drawing: &self.drawing,
            selection: self.state.selection,
            size: self.size,
        }
    }

    /// Where a pointer is, from the middle of the canvas.
    fn locate(&self, event: &MouseEvent) -> Point {
        let Some(frame) = self.element.cast::<Element>().map(|element| element.get_bounding_client_rect()) else {
            return Point::default();
        };
        let middle = Point::new(frame.x() + frame.width() / 2.0, frame.y() + frame.height() / 2.0);
        Point::new(event.client_x().into(), event.client_y().into()) - middle
    }

    /// Lets the hand act, then sends what it asks for. There is nothing to act on until the machine is drawn.
    fn act(&self, act: impl FnOnce(&mut Hand, &Scene) -> Option<Action>) {
        if self.state.analysis.drawing.is_some() {
            let action = act(&mut self.hand.borrow_mut(), &self.scene());
            action.into_iter().for_each(|action| self.dispatch.emit(action));
            self.redraw.force_update();
        }
    }

    fn on<E: 'static>(&self, handle: impl Fn(&Self, E) + 'static) -> Callback<E> {
        let surface = self.clone();
        Callback::from(move |event| handle(&surface, event))
    }

    /// A callback for a control outside the canvas.
    fn does<E: 'static>(&self, act: impl Fn(&mut Hand, &Scene) -> Option<Action> + 'static) -> Callback<E> {
        self.on(move |surface, _| surface.act(&act))
    }

    fn take_focus(&self) {
        focus(self.element.cast());
    }
}

/// Where the machine cannot be changed, it is a plain diagram.
#[component]
pub fn Canvas(props: &Props) -> Html {
    if use_view_context().display == DisplayMode::Editing {
        return html! { <Editor ..props.clone() /> };
    }
    let Props { state, marks, children, .. } = props;
    let title = format!("machine {}", state.tab().name);
    html! {
        <>
            <div class="toolbar">{ children.clone() }</div>
            if let Some(drawing) = state.analysis.drawing.clone().filter(|_| state.tab().arrangement != Arrangement::Pending) {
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
    let ((element, size), hand, redraw) = (use_size(), use_mut_ref(Hand::default), use_force_update());
    use_memo(state.showing, |_| hand.borrow_mut().cancel());
    use_memo((state.showing, state.arranged), |_| hand.borrow_mut().camera = None);
    let (drawing, size) =
        (state.analysis.drawing.clone().unwrap_or_default(), size.unwrap_or(Point::new(800.0, 300.0)));
    let surface = Surface { hand, state: state.clone(), drawing, element, size, dispatch: dispatch.clone(), redraw };
    use_wheel_zoom(surface.clone());

    let onpointerdown = surface.on(|surface, event: PointerEvent| {
        if surface.hand.borrow().prompt.is_some() {
            surface.take_focus();
        } else if event.button() == 0 {
            // So that a drag goes on outside the canvas. It fails only if the pointer is already up.
            surface.element.cast::<Element>().inspect(|element| _ = element.set_pointer_capture(event.pointer_id()));
            surface.act(|hand, scene| hand.down(scene, event.pointer_id(), surface.locate(&event), event.shift_key()));
        }
    });
    let onpointermove = surface.on(|surface, event: PointerEvent| {
        if surface.hand.borrow_mut().moves(&surface.scene(), event.pointer_id(), surface.locate(&event)) {
            surface.redraw.force_update();
        }
    });
    let onpointerup = surface.on(|surface, event: PointerEvent| {
        surface.act(|hand, scene| hand.up(scene, event.pointer_id(), surface.locate(&event)));
    });
    let ondblclick = surface
        .on(|surface, event: MouseEvent| surface.act(|hand, scene| hand.double_click(scene, surface.locate(&event))));
    let onkeydown = surface.on(|surface, event: KeyboardEvent| {
        if is_plain(&event) {
            surface.act(|hand, scene| {
                hand.key(scene, &event.key(), event.shift_key()).inspect(|_| event.prevent_default())?
            });
        }
    });
    // A tap's mouse events come after its pointerup, and would take the focus from a prompt that it has opened.
    let onmousedown = surface.on(|surface, event: MouseEvent| {
        event.prevent_default();
        if surface.hand.borrow().prompt.is_none() {
            surface.take_focus();
        }
    });
    html! {
        <>
            <div class="toolbar">{ children.clone() }{ bars::tools(&surface) }</div>
            <div class="canvas-frame result">
                <div class="canvas" ref={&surface.element} tabindex="0" role="application" aria-label="Diagram editor"
                    aria-describedby="canvas-help" aria-busy={(state.tab().arrangement == Arrangement::Pending).to_string()}
                    data-tool={format!("{:?}", surface.hand.borrow().tool)}
                    {onpointerdown} {onpointermove} {onpointerup} {ondblclick} {onkeydown} {onmousedown}
                    onpointercancel={surface.does(|hand, _| hand.cancel())}>
                    { picture(&surface, marks) }
                </div>
                { prompt(&surface).unwrap_or_default() }
            </div>
            { bars::selection(&surface) }
        </>
    }
}

/// Ctrl with the wheel zooms, as does a pinch on a touchpad. The wheel alone still scrolls the page.
#[hook]
fn use_wheel_zoom(surface: Surface) {
    use_effect(move || {
        let listener = surface.element.cast::<Element>().map(|element| {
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
                        surface.act(|hand, scene| {
                            hand.zoom(scene, 1.0 - event.delta_y().clamp(-30.0, 30.0) / 150.0, surface.locate(event))
                        });
                    }
                },
            )
        });
        move || drop(listener)
    });
}

fn picture(surface: &Surface, marks: &Marks) -> Html {
    let (hand, view, analysis) = (surface.hand.borrow(), surface.scene(), &surface.state.analysis);
    if analysis.drawing.is_none() {
        return html! { <p class="waiting">{ "Arranging…" }</p> };
    }
    let dragged = hand
        .dragged(&view)
        .and_then(|(state, to)| analysis.with_moved(state, to))
        .map(|layout| draw(view.graph, &layout));
    let (drawing, camera) = (dragged.as_ref().unwrap_or(view.drawing), hand.camera(&view));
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
    let loose = hand.stretched(&view).and_then(|(from, to)| {
        let outline = drawing.nodes.get(from)?.outline;
        (!outline.grown(12.0).contains(to)).then(|| arrow(&Stroke::straight(outline.rim(to - outline.centre), to)))
    });
    html! {
        <>
            <svg class="scene" aria-hidden="true" style={room(Some(view.size))}
                viewBox={view_box(Rect::around(camera.centre, view.size * (1.0 / camera.scale)))}>
                <g>{ for view.selection.into_iter().chain(hand.source.map(Item::State)).filter_map(halo) }</g>
                { scene(view.graph, drawing, marks) }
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

fn prompt(surface: &Surface) -> Option<Html> {
    let (hand, scene) = (surface.hand.borrow(), surface.scene());
    let prompt = hand.prompt?;
    let item = match prompt {
        Prompt::Label(ends) => Item::Edge(ends),
        Prompt::Name(state) | Prompt::Caption(state) | Prompt::Output(state) => Item::State(state),
    };
    let on_close = surface.on(|surface, edit: Option<Edit>| {
        // Unless the focus has already gone somewhere else, it comes back to the canvas.
        if surface
            .element
            .cast::<Element>()
            .and_then(|canvas| canvas.parent_element()?.query_selector(":focus").ok()?)
            .is_some()
        {
            surface.take_focus();
        }
        surface.act(|hand, _| {
            hand.prompt = None;
            edit.map(Action::Edit)
        });
    });
    let (question, at) = (prompt.question(scene.graph)?, hand.camera(&scene).on_screen(scene.place(item)));
    Some(html! {
        <PromptField key={format!("{prompt:?}")} {prompt} machine={&surface.state.analysis.automaton} {question} {at}
            {on_close} />
    })
}
