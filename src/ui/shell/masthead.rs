//! The page's header: the views, and what can be done with the work in any of them.

use std::rc::Rc;

use yew::prelude::*;

use super::{
    command::{Command, Overlay},
    desk::{Action, Desk},
    examples::ExamplesMenu,
    files::{open_button, save},
    share::ShareButton,
    view::View,
    workspace::undo_buttons,
};
use crate::ui::{
    Shared,
    parts::controls::{Icon, button, icon_button},
    send,
};

pub fn masthead(desk: &Rc<Desk>, dispatch: &Callback<Action>, command: &Callback<Command>) -> Html {
    let saved = desk.clone();
    html! {
        <header class="masthead">
            <h1>{ "Logical Piano" }</h1>
            <nav aria-label="Views">
                for view in View::ALL {
                    <a href={view.route()} aria-current={(view == desk.view).then_some("page")}>{ view.name() }</a>
                }
            </nav>
            <div class="actions extras">
                if !matches!(desk.view, View::Compose | View::Exercises) {
                    { button("Set exercise", send(command, Command::Open(Some(Overlay::Exercise)))) }
                }
                { icon_button(Icon::Help, "How it works", true, send(command, Command::Open(Some(Overlay::Help)))) }
                { icon_button(Icon::Present, "Present", true, send(command, Command::Present(true))) }
            </div>
            <div class="actions">
                { undo_buttons(desk, dispatch) }
                { open_button(dispatch) }
                { button("Save", (move |_| save(&saved.tab().document(), saved.view)).into()) }
                <ShareButton desk={Shared(desk.clone())} />
                <ExamplesMenu view={desk.view} {dispatch} />
            </div>
        </header>
    }
}
