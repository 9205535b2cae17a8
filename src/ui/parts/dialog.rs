//! A modal sheet, open for as long as it is rendered.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::controls::{Icon, icon_button};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: &'static str,
    pub aside: &'static str,
    /// The browser has closed it, and given the focus back.
    pub on_close: Callback<()>,
    /// Takes a callback that closes it.
    pub content: Callback<Callback<()>, Html>,
}

#[component]
pub fn Dialog(Props { title, aside, on_close, content }: &Props) -> Html {
    let dialog = use_node_ref();
    use_effect_with(dialog.clone(), |dialog| _ = dialog.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal()));
    let close = use_callback(dialog.clone(), |(), dialog| {
        dialog.cast::<HtmlDialogElement>().iter().for_each(HtmlDialogElement::close)
    });
    // A click on the backdrop lands on the dialog itself.
    let on_backdrop = {
        let close = close.clone();
        move |event: MouseEvent| event.target_dyn_into::<HtmlDialogElement>().iter().for_each(|_| close.emit(()))
    };
    html! {
        <dialog ref={dialog} aria-label={*title} onclick={on_backdrop} onclose={on_close.reform(|_| ())}>
            <div class="sheet">
                <div class="card-head">
                    <h2>{ *title }</h2>
                    <span class="aside">{ *aside }</span>
                    { icon_button(Icon::Close, "Close", true, close.reform(|_| ())) }
                </div>
                { content.emit(close) }
            </div>
        </dialog>
    }
}
