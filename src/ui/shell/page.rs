//! The site: every view, with the address, the browser's storage and the whole keyboard to itself.

use std::rc::Rc;

use yew::prelude::*;

use super::{
    app_state::{Action, AppState, Store},
    autosave::use_autosave,
    command::{Command, Overlay, shortcut},
    files::use_drop_and_paste,
    first_paint::use_painted,
    help::Help,
    masthead::masthead,
    prelude::IS_WHOLE,
    present::{self, QrDialog, use_projector},
    routes::{self, use_routes},
    set, storage,
    takeover::{Deferred, Takeover},
    views,
    workspace::Workspace,
};
use crate::ui::{
    Shared,
    parts::{
        context::{DisplayMode, TimelineHandle, ViewContext},
        keys::{clicker, use_keys},
    },
};

#[derive(PartialEq, Properties)]
pub struct PageProps {
    /// Hears, in the prelude, what the whole should start from.
    pub on_takeover: Callback<String>,
    pub takeover: Option<String>,
    pub notice: Option<String>,
    /// Stored work is not to be opened, since it has made the wasm trap.
    pub fresh: bool,
}

struct PageState {
    app: Rc<AppState>,
    /// In the prelude, what waits for the whole. In the whole, what it was started for.
    deferred: Option<Deferred>,
}

impl PageState {
    fn new(props: &PageProps) -> Self {
        let view = if IS_WHOLE { routes::routed_view() } else { views::front() };
        let mut app = AppState::new(view, if props.fresh { Store::EMPTY } else { storage::STORE });
        app.notice = props.notice.clone().or(app.notice);
        match props.takeover.as_ref().and_then(|takeover| Takeover::take(takeover, &mut app)) {
            Some(Deferred::Read(source, bytes)) => Self { app: app.after(Action::Read(source, bytes)), deferred: None },
            deferred => Self { app: Rc::new(app), deferred },
        }
    }
}

impl Reducible for PageState {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        Rc::new(match Deferred::of(&action).filter(|_| !IS_WHOLE) {
            Some(deferred) => Self { app: self.app.clone(), deferred: Some(deferred) },
            None => Self { app: self.app.after(action), deferred: self.deferred.clone() },
        })
    }
}

#[component]
pub fn Page(props: &PageProps) -> Html {
    let page = use_reducer(|| PageState::new(props));
    let app = &page.app;
    let dispatch = use_callback(page.dispatcher(), |action, dispatcher| dispatcher.dispatch(action));
    let overlay = use_state_eq(|| matches!(page.deferred, Some(Deferred::SetExercise)).then_some(Overlay::Exercise));
    let deferred = (*overlay == Some(Overlay::Exercise)).then_some(Deferred::SetExercise).or(page.deferred.clone());
    // Until the whole has come, each change brings what it will start from up to date.
    if let Some(deferred) = deferred.filter(|_| !IS_WHOLE) {
        props.on_takeover.emit(Takeover::write(app.current(), deferred));
    }
    let presenting = use_state_eq(routes::is_presenting);
    let predicting = use_state_eq(|| false);
    let letter_keys = use_state_eq(|| true);
    // `None` while the view has no timeline.
    let has_ended = use_state_eq(|| None);
    use_routes(app.view, app.moves, dispatch.clone(), presenting.setter());
    use_drop_and_paste(app.view, dispatch.clone());
    use_autosave(app, &dispatch);

    let command = {
        let view = app.view;
        let presenting = presenting.clone();
        let predicting = predicting.clone();
        let overlay = overlay.clone();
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
    let context = ViewContext {
        display: if *presenting { DisplayMode::Presenting } else { DisplayMode::Editing },
        predicting: *presenting && *predicting,
        can_leave: true,
        title: app.current().about.title.clone().into(),
        is_first_paint: !use_painted(),
        undo: use_callback(dispatch.clone(), |(), dispatch| dispatch.emit(Action::Undo)),
        on_timeline: use_callback(has_ended.setter(), |timeline: Option<TimelineHandle>, has_ended| {
            has_ended.set(timeline.map(|TimelineHandle { step, steps, .. }| step == steps))
        }),
        ..ViewContext::default()
    };
    use_keys("keydown", {
        let command = command.clone();
        let on = *presenting;
        let letters = *letter_keys;
        let is_stepless = context.predicting && has_ended.is_none();
        move |event, focus| {
            // With no steps to ask about, a click forward just shows the answers.
            let reveals = is_stepless && clicker(event, focus) == Some(true);
            if let Some(asked) =
                if reveals { Some(Command::TogglePredict) } else { shortcut(event, focus, on, letters) }
            {
                event.prevent_default();
                command.emit(asked);
            }
        }
    });

    let hides_answers = context.predicting && *has_ended != Some(true);
    let on_close = command.reform(|()| Command::Open(None));
    let set_letter_keys = letter_keys.setter();
    let class = classes!("app", context.predicting.then_some("predicting"), hides_answers.then_some("answers-hidden"));
    html! {
        <div {class}>
            if *presenting {
                { present::bar(app, context.predicting, &command) }
            } else {
                { masthead(app, &dispatch, &command) }
            }
            <main>
                <ContextProvider<ViewContext> {context}>
                    <Workspace app={Shared(app.clone())} dispatch={&dispatch} />
                </ContextProvider<ViewContext>>
            </main>
            if *overlay == Some(Overlay::Help) {
                <Help view={app.view} presenting={*presenting} letter_keys={*letter_keys}
                    on_letter_keys={move |on| set_letter_keys.set(on)} {on_close} />
            } else if *overlay == Some(Overlay::QrCode) {
                <QrDialog app={Shared(app.clone())} {on_close} />
            } else if *overlay == Some(Overlay::Exercise) && IS_WHOLE {
                { set::dialog(app, &dispatch, on_close) }
            }
        </div>
    }
}
