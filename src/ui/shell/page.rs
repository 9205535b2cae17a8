//! The site: every view, with the address, the browser's storage and the whole keyboard to itself.

use std::rc::Rc;

use yew::prelude::*;

use super::{
    autosave::use_autosave,
    baton::{Baton, Errand},
    command::{Command, Overlay, shortcut},
    desk::{Action, Desk, Shelf},
    files::use_drop_and_paste,
    help::Help,
    masthead::masthead,
    present::{self, Handout, use_projector},
    routes::{self, use_routes},
    set, storage,
    view::View,
    workspace::Workspace,
};
use crate::IS_WHOLE;
use crate::ui::{
    Shared,
    parts::{
        keys::{clicker, use_keys},
        setting::{Manner, Setting, Transport},
    },
};

#[derive(PartialEq, Properties)]
pub struct PageProps {
    /// Takes the prelude's baton.
    pub pass: Callback<String>,
    pub baton: Option<String>,
    pub notice: Option<String>,
    /// Stored work is not to be opened, since it has made the wasm trap.
    pub fresh: bool,
}

struct Held {
    desk: Rc<Desk>,
    /// In the prelude, what waits for the whole. In the whole, what it was started for.
    errand: Option<Errand>,
}

impl Held {
    fn new(props: &PageProps) -> Self {
        let view = if IS_WHOLE { routes::routed_view() } else { View::Piano };
        let mut desk = Desk::new(view, if props.fresh { Shelf::EMPTY } else { storage::SHELF });
        desk.notice = props.notice.clone().or(desk.notice);
        match props.baton.as_ref().and_then(|baton| Baton::take(baton, &mut desk)) {
            Some(Errand::Read(source, bytes)) => Self { desk: desk.after(Action::Read(source, bytes)), errand: None },
            errand => Self { desk: Rc::new(desk), errand },
        }
    }
}

impl Reducible for Held {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        Rc::new(match Errand::of(&action).filter(|_| !IS_WHOLE) {
            Some(errand) => Self { desk: self.desk.clone(), errand: Some(errand) },
            None => Self { desk: self.desk.after(action), errand: self.errand.clone() },
        })
    }
}

#[component]
pub fn Page(props: &PageProps) -> Html {
    let held = use_reducer(|| Held::new(props));
    let (desk, dispatch) =
        (&held.desk, use_callback(held.dispatcher(), |action, dispatcher| dispatcher.dispatch(action)));
    let overlay = use_state_eq(|| matches!(held.errand, Some(Errand::SetExercise)).then_some(Overlay::Exercise));
    let errand = (*overlay == Some(Overlay::Exercise)).then_some(Errand::SetExercise).or(held.errand.clone());
    // Until the whole has come, each change passes a newer baton.
    if let Some(errand) = errand.filter(|_| !IS_WHOLE) {
        props.pass.emit(Baton::write(desk.tab(), errand));
    }
    let (presenting, predicting) = (use_state_eq(routes::is_presenting), use_state_eq(|| false));
    let letter_keys = use_state_eq(|| true);
    // `None` while the view has no timeline.
    let has_ended = use_state_eq(|| None);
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
        on_timeline: use_callback(has_ended.setter(), |transport: Option<Transport>, has_ended| {
            has_ended.set(transport.map(|Transport { step, steps, .. }| step == steps))
        }),
        ..Setting::default()
    };
    use_keys("keydown", {
        let (command, on, letters, is_stepless) =
            (command.clone(), *presenting, *letter_keys, setting.predicting && has_ended.is_none());
        move |event, focus| {
            // With no steps to ask about, a click forward just lifts the veil.
            let reveals = is_stepless && clicker(event, focus) == Some(true);
            if let Some(asked) =
                if reveals { Some(Command::TogglePredict) } else { shortcut(event, focus, on, letters) }
            {
                event.prevent_default();
                command.emit(asked);
            }
        }
    });

    let is_veiled = setting.predicting && *has_ended != Some(true);
    let (on_close, set_letter_keys) = (command.reform(|()| Command::Open(None)), letter_keys.setter());
    html! {
        <div class={classes!("app", setting.predicting.then_some("predicting"), is_veiled.then_some("veiled"))}>
            if *presenting {
                { present::bar(desk, setting.predicting, &command) }
            } else {
                { masthead(desk, &dispatch, &command) }
            }
            <main>
                <ContextProvider<Setting> context={setting}>
                    <Workspace desk={Shared(desk.clone())} dispatch={&dispatch} />
                </ContextProvider<Setting>>
            </main>
            if *overlay == Some(Overlay::Help) {
                <Help view={desk.view} presenting={*presenting} letter_keys={*letter_keys}
                    on_letter_keys={move |on| set_letter_keys.set(on)} {on_close} />
            } else if *overlay == Some(Overlay::Handout) {
                <Handout desk={Shared(desk.clone())} {on_close} />
            } else if *overlay == Some(Overlay::Exercise) && IS_WHOLE {
                { set::dialog(desk, &dispatch, on_close) }
            }
        </div>
    }
}
