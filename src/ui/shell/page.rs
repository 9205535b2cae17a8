//! The site: every view, with the address, the browser's storage and the whole keyboard to itself.

use std::rc::Rc;

use yew::prelude::*;

use super::{
    autosave::use_autosave,
    desk::{Action, Desk},
    files::use_drop_and_paste,
    help::Help,
    masthead::masthead,
    present::{self, Handout, use_projector},
    routes::{self, use_routes},
    storage,
    workspace::Workspace,
};
use crate::ui::{
    Shared,
    parts::{
        keys::{Focus, clicker, is_plain, use_keys},
        setting::{Manner, Setting},
    },
};

/// What a shortcut, or its button, asks of the page.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Command {
    Present(bool),
    TogglePredict,
    Open(Option<Overlay>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Overlay {
    Help,
    Handout,
}

/// A reducer's handle does not give out its `Rc`.
struct Held(Rc<Desk>);

impl Reducible for Held {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        Rc::new(Self(self.0.after(action)))
    }
}

#[component]
pub fn Page() -> Html {
    let held = use_reducer(|| Held(Rc::new(Desk::new(routes::routed_view(), storage::last))));
    let (desk, dispatch) = (&held.0, use_callback(held.dispatcher(), |action, dispatcher| dispatcher.dispatch(action)));
    let (presenting, predicting) = (use_state_eq(routes::is_presenting), use_state_eq(|| false));
    let (overlay, letter_keys, has_timeline) = (use_state_eq(|| None), use_state_eq(|| true), use_mut_ref(|| false));
    use_routes(desk.view, desk.moves, dispatch.clone(), presenting.setter());
    use_drop_and_paste(desk.view, dispatch.clone());
    use_autosave(desk, &dispatch);

    let command = {
        let (view, presenting, predicting, overlay) =
            (desk.view, presenting.clone(), predicting.clone(), overlay.clone());
        Callback::from(move |command| match command {
            Command::Present(on) => {
                routes::rewrite(view, on);
                present::fill_screen(on);
                presenting.set(on);
            }
            Command::TogglePredict => predicting.set(!*predicting),
            Command::Open(which) => overlay.set(which),
        })
    };
    use_projector(*presenting, command.reform(|()| Command::Present(false)));
    let setting = Setting {
        manner: if *presenting { Manner::Presenting } else { Manner::Editing },
        predicting: *presenting && *predicting,
        can_leave: true,
        undo: use_callback(dispatch.clone(), |(), dispatch| dispatch.emit(Action::Undo)),
        on_timeline: use_callback((), {
            let has_timeline = has_timeline.clone();
            move |transport: Option<_>, ()| _ = has_timeline.replace(transport.is_some())
        }),
        ..Setting::default()
    };
    use_keys("keydown", {
        let (command, on, letters, veiled) = (command.clone(), *presenting, *letter_keys, setting.predicting);
        move |event, focus| {
            // With no steps to ask about, a click forward just lifts the veil.
            let reveals = veiled && !*has_timeline.borrow() && clicker(event, focus) == Some(true);
            if let Some(asked) =
                if reveals { Some(Command::TogglePredict) } else { shortcut(event, focus, on, letters) }
            {
                event.prevent_default();
                command.emit(asked);
            }
        }
    });

    let (on_close, set_letter_keys) = (command.reform(|()| Command::Open(None)), letter_keys.setter());
    html! {
        <div class={classes!("app", setting.predicting.then_some("predicting"))}>
            if *presenting { { present::bar(desk, setting.predicting, &command) } } else { { masthead(desk, &dispatch, &command) } }
            <main>
                <ContextProvider<Setting> context={setting}>
                    <Workspace desk={Shared(desk.clone())} {dispatch} />
                </ContextProvider<Setting>>
            </main>
            if *overlay == Some(Overlay::Help) {
                <Help view={desk.view} presenting={*presenting} letter_keys={*letter_keys}
                    on_letter_keys={move |on| set_letter_keys.set(on)} {on_close} />
            } else if *overlay == Some(Overlay::Handout) {
                <Handout desk={Shared(desk.clone())} {on_close} />
            }
        </div>
    }
}

/// None of these letters plays the piano.
fn shortcut(event: &KeyboardEvent, focus: Focus, presenting: bool, letters: bool) -> Option<Command> {
    match event.key().to_lowercase().as_str() {
        _ if focus != Focus::Page || !is_plain(event) || event.repeat() => None,
        "escape" if presenting => Some(Command::Present(false)),
        _ if !letters => None,
        "?" => Some(Command::Open(Some(Overlay::Help))),
        "f" => Some(Command::Present(!presenting)),
        "v" if presenting => Some(Command::TogglePredict),
        "c" if presenting => Some(Command::Open(Some(Overlay::Handout))),
        _ => None,
    }
}
