//! The dialog that lists a view's examples.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::{desk::Action, view::View};
use crate::{
    document::{Document, examples},
    ui::parts::controls::{Icon, icon_button},
};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub view: View,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn ExamplesMenu(Props { view, dispatch }: &Props) -> Html {
    let dialog = use_node_ref();
    let visited = use_state(|| false);
    let show = use_callback((dialog.clone(), visited.setter()), |open: bool, (dialog, visited)| {
        let Some(dialog) = dialog.cast::<HtmlDialogElement>() else { return };
        visited.set(true);
        if !open || dialog.show_modal().is_err() {
            dialog.close();
        }
    });
    let entry = |(id, document): (&'static str, Document)| {
        let (about, dispatch, show) = (document.about.clone(), dispatch.clone(), show.clone());
        let onclick = move |_| {
            show.emit(false);
            dispatch.emit(Action::Open(document.clone()));
        };
        html! {
            <li>
                <button type="button" data-example={id} {onclick}>
                    <strong>{ about.title }</strong>
                    <span>{ about.source }</span>
                </button>
            </li>
        }
    };
    // A click on the backdrop lands on the dialog itself.
    let on_backdrop = {
        let show = show.clone();
        move |event: MouseEvent| {
            if event.target_dyn_into::<HtmlDialogElement>().is_some() {
                show.emit(false);
            }
        }
    };
    html! {
        <>
            <button type="button" class="primary" onclick={show.reform(|_| true)}>{ "Examples" }</button>
            <dialog ref={dialog} aria-label="Examples" onclick={on_backdrop}>
                <div class="sheet">
                    <div class="card-head">
                        <h2>{ "Examples" }</h2>
                        <span class="aside">{ "Undo brings your own work back" }</span>
                        { icon_button(Icon::Close, "Close", true, show.reform(|_| false)) }
                    </div>
                    if *visited {
                        <ul class="examples">{ for examples::read(view.examples()).map(entry) }</ul>
                    }
                </div>
            </dialog>
        </>
    }
}
