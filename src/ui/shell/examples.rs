//! The dialog that lists a view's examples, and the recent work in it.

use yew::prelude::*;

use super::{desk::Action, recent::Recent, view::View};
use crate::{
    document::{Document, examples},
    ui::parts::dialog::Dialog,
};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub view: View,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn ExamplesMenu(Props { view, dispatch }: &Props) -> Html {
    let (shown, view, dispatch) = (use_state(|| false), *view, dispatch.clone());
    let content = move |close: Callback<()>| {
        let open = dispatch.reform(move |document| {
            close.emit(());
            Action::Open(document)
        });
        let entry = |(id, document): (&'static str, Document)| {
            let about = document.about.clone();
            html! {
                <li>
                    <button type="button" data-example={id} onclick={open.reform(move |_| document.clone())}>
                        <strong>{ about.title }</strong>
                        <span>{ about.source }</span>
                    </button>
                </li>
            }
        };
        html! {
            <>
                <Recent {view} open={&open} />
                <ul class="examples">{ for examples::read(view.examples()).map(entry) }</ul>
            </>
        }
    };
    let (show, hide) = (shown.setter(), shown.setter());
    html! {
        <>
            <button type="button" class="primary" onclick={move |_| show.set(true)}>{ "Examples" }</button>
            if *shown {
                <Dialog title="Examples" aside="Your own work is kept" on_close={move |()| hide.set(false)} {content} />
            }
        </>
    }
}
