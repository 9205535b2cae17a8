//! The dialog that lists a view's examples, and the recent work in it.

use yew::prelude::*;

use super::{app_state::Action, prelude, recent::Recent};
use crate::{
    document::Document,
    ui::{parts::dialog::Dialog, view::View},
};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub view: View,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn ExamplesMenu(Props { view, dispatch }: &Props) -> Html {
    let shown = use_state(|| false);
    let view = *view;
    let dispatch = dispatch.clone();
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
                <ul class="examples">{ for prelude::examples(view).map(entry) }</ul>
            </>
        }
    };
    let show = shown.setter();
    let hide = shown.setter();
    html! {
        <>
            <button type="button" class="primary" onclick={move |_| show.set(true)}>{ "Examples" }</button>
            if *shown {
                <Dialog title="Examples" aside="Your own work is kept" on_close={move |()| hide.set(false)} {content} />
            }
        </>
    }
}
