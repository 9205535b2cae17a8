//! The diagram as an editor, for mouse, touch and keyboard.

mod bars;
mod camera;
mod clipboard;
mod contents;
mod gestures;
mod handle;
mod keys;
mod picture;
mod prompt;

use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

pub use self::bars::{selection, tools};
use self::{
    gestures::{Gestures, Modifiers, Prompt},
    handle::CanvasHandle,
    prompt::PromptField,
};
use super::{action::Action, state::State};
use crate::{
    diagram::{Item, Marks, Point},
    document::Arrangement,
    model::Edit,
    ui::parts::size::use_size,
};

/// `is_live` while the canvas is on show.
#[hook]
pub fn use_canvas(state: &Rc<State>, dispatch: &Callback<Action>, is_live: bool) -> CanvasHandle {
    let (frame, size) = use_size();
    let gestures = use_mut_ref(Gestures::default);
    use_memo((state.showing, is_live), |_| gestures.borrow_mut().cancel());
    use_memo((state.showing, state.arranged), |_| gestures.borrow_mut().aim(None));
    let canvas = CanvasHandle {
        gestures,
        state: state.clone(),
        drawing: state.analysis.drawing.clone().unwrap_or_default(),
        frame,
        element: use_node_ref(),
        size: size.unwrap_or(Point::new(800.0, 420.0)),
        dispatch: dispatch.clone(),
        redraw: use_force_update(),
    };
    use_wheel_zoom(canvas.clone());
    clipboard::use_paste(is_live, dispatch.clone());
    canvas
}

pub fn surface(canvas: &CanvasHandle, marks: &Marks) -> Html {
    let onpointerdown = canvas.on(|canvas, event: PointerEvent| {
        if canvas.gestures.borrow().prompt.is_some() {
            canvas.take_focus();
        } else if event.button() == 0 {
            // So that a drag goes on outside the canvas. It fails only if the pointer is already up.
            if let Some(element) = canvas.element.cast::<Element>() {
                _ = element.set_pointer_capture(event.pointer_id());
            }
            let keys = Modifiers { shift: event.shift_key(), control: event.ctrl_key() || event.meta_key() };
            canvas.act(|gestures, contents| gestures.down(contents, event.pointer_id(), canvas.locate(&event), keys));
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
    // A tap's mouse events come after its pointerup, and would take the focus from a prompt that it has opened.
    let onmousedown = canvas.on(|canvas, event: MouseEvent| {
        event.prevent_default();
        if canvas.gestures.borrow().prompt.is_none() {
            canvas.take_focus();
        }
    });
    html! {
        <>
            <div class="canvas" ref={&canvas.element} tabindex="0" role="application" aria-label="Diagram editor"
                aria-describedby="canvas-help" data-canvas=""
                aria-busy={(canvas.state.tab().arrangement == Arrangement::Pending).to_string()}
                data-tool={canvas.gestures.borrow().tool.id()}
                {onpointerdown} {onpointermove} {onpointerup} {ondblclick} onkeydown={canvas.on(key_down)} {onmousedown}
                onpointercancel={canvas.does(|gestures, _| gestures.cancel())}>
                { picture::picture(canvas, marks) }
            </div>
            { prompt(canvas).unwrap_or_default() }
        </>
    }
}

fn key_down(canvas: &CanvasHandle, event: KeyboardEvent) {
    let keys = Modifiers { shift: event.shift_key(), control: event.ctrl_key() || event.meta_key() };
    match event.key().to_lowercase().as_str() {
        _ if event.alt_key() => {}
        key @ ("c" | "x") if keys.control && clipboard::copy(canvas) => {
            event.prevent_default();
            canvas.act(|_, contents| keys::delete(contents).filter(|_| key == "x"));
        }
        _ => canvas.act(|gestures, contents| {
            let action = gestures.key(contents, &event.key(), keys)?;
            event.prevent_default();
            action
        }),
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

fn prompt(canvas: &CanvasHandle) -> Option<Html> {
    let gestures = canvas.gestures.borrow();
    let contents = canvas.contents();
    let prompt = gestures.prompt?;
    let place = match prompt {
        Prompt::Label(ends) => contents.place(Item::Edge(ends)),
        Prompt::Name(state) | Prompt::Caption(state) | Prompt::Output(state) => contents.centre(state),
        Prompt::Note(_, corner) => corner,
    };
    let on_close = canvas.on(|canvas, edit: Option<Edit>| {
        // Unless the focus has already gone somewhere else, it comes back to the canvas.
        if canvas.frame.cast::<Element>().is_some_and(|frame| frame.matches(":focus-within") == Ok(true)) {
            canvas.take_focus();
        }
        canvas.act(|gestures, _| {
            gestures.prompt = None;
            edit.map(Action::Edit)
        });
    });
    let question = prompt.question(&canvas.state.analysis)?;
    let at = gestures.camera(&contents).on_screen(place);
    Some(html! {
        <PromptField key={format!("{prompt:?}")} {prompt} machine={&canvas.state.analysis.automaton} {question} {at}
            {on_close} />
    })
}
