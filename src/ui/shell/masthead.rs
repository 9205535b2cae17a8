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
    parts::controls::{Icon, button, icon_button},
    send,
};

pub fn masthead(app: &Rc<AppState>, dispatch: &Callback<Action>, command: &Callback<Command>) -> Html {
    let saved = app.clone();
    html! {
        <header class="masthead">
            <h1>{ "Logical Piano" }</h1>
            <nav aria-label="Views">
                for view in views::ALL {
                    <a href={view.route()} aria-current={(view == app.view).then_some("page")}>{ view.name }</a>
                }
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
