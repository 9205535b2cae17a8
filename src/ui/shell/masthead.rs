//! The page's header: the views, and what can be done with the work in any of them.

use std::rc::Rc;

use yew::prelude::*;

use super::{
    app_state::{Action, AppState},
    command::{Command, Overlay},
    examples::ExamplesMenu,
    files::{open_button, save},
    share::ShareButton,
    views,
    workspace::undo_buttons,
};
use crate::ui::{
    Shared,
    parts::controls::{Icon, Popup, button, icon_button},
    send,
    view::{View, ViewSpec},
};

pub fn masthead(app: &Rc<AppState>, dispatch: &Callback<Action>, command: &Callback<Command>) -> Html {
    let saved = app.clone();
    html! {
        <header class="masthead">
            <h1>{ "Logical Piano" }</h1>
            <nav aria-label="Views">
                for entries in views::ALL.chunk_by(|a, b| a.menu == b.menu) { { menu(entries, app.view) } }
            </nav>
            <div class="actions extras">
                if app.view.sets_exercises {
                    { button("Set exercise", send(command, Command::Open(Some(Overlay::Exercise)))) }
                }
                { icon_button(Icon::Help, "How it works", true, send(command, Command::Open(Some(Overlay::Help)))) }
                { icon_button(Icon::Present, "Present", true, send(command, Command::Present(true))) }
            </div>
            <div class="actions">
                { undo_buttons(app, dispatch) }
                { open_button(dispatch) }
                { button("Save", (move |_| save(&saved.current().document(), saved.view)).into()) }
                <ShareButton app={Shared(app.clone())} />
                <ExamplesMenu view={app.view} {dispatch} />
            </div>
        </header>
    }
}

/// A menu of one entry is just a link.
fn menu(entries: &'static [ViewSpec], current: View) -> Html {
    let link = |view: View, name: &'static str| {
        html! { <a href={view.route()} aria-current={(view == current).then_some("page")}>{ name }</a> }
    };
    let name = entries[0].menu;
    let is_current = current.menu == name;
    let label = html! { <>{ name }if is_current { <span class="topic" aria-hidden="true">{ current.name }</span> }</> };
    match entries {
        [only] => link(only, name),
        _ => html! {
            <Popup {label} class={classes!(is_current.then_some("current"))}>
                for view in entries { { link(view, view.name) } }
            </Popup>
        },
    }
}
