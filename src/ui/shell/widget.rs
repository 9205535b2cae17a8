//! One view inside someone else's page. `static/js/element.ts` makes an element of it.
//!
//! It has no address and no storage. It is a struct component, so that the element can send it messages.

use std::rc::Rc;

use serde::Deserialize;
use web_sys::Element;
use yew::prelude::*;

use super::{
    app_state::{Action, AppState, Encoded, Reader},
    files::save,
    views,
    workspace::{Workspace, undo_buttons},
};
use crate::{
    Error, Result,
    document::{Document, Opened, link},
    json::to_json,
    prose::{list, quote},
    ui::{
        Shared,
        parts::{
            context::{DisplayMode, TimelineHandle, ViewContext},
            controls::button,
        },
    },
};

/// A card joins one by a class, such as `panel-results`. See `static/css/widget/panels.css`.
const PANELS: [&str; 8] = ["hint", "timeline", "editors", "input", "step", "results", "tools", "toolbar"];

#[derive(Clone, Default, PartialEq, Deserialize)]
pub struct Attributes {
    readonly: bool,
    autoplay: bool,
    panels: Option<String>,
}

#[derive(PartialEq, Properties)]
pub struct WidgetProps {
    pub root: Element,
    /// Hears each event's name, and the JSON of its detail.
    pub on_event: Callback<(&'static str, String)>,
}

pub enum WidgetMessage {
    Configure(Attributes),
    Show(Rc<AppState>),
    Step(isize),
    /// Back to the content that it was given, as it first stood.
    Reset,
    /// Called once all earlier messages are on the screen.
    Settle(Callback<()>),
    Act(Box<Action>),
    Moved(Option<TimelineHandle>),
}

impl WidgetMessage {
    /// `data` is a text or a file, and `None` stands for the view's first example.
    pub fn show(view: Option<&str>, data: Option<&[u8]>, word: Option<&str>) -> Result<Self> {
        let unknown = |id| {
            Error::invalid(format!(
                "There is no view {}. There are {}.",
                quote(id),
                list(views::ALL.iter().map(|view| quote(view.id)), "and")
            ))
        };
        let view = view.map(|id| views::with_id(id).ok_or_else(|| unknown(id))).transpose()?;
        let read_any: Reader =
            |data| Document::open(data).or_else(|error| (views::front().read_typed)(data).map_err(|_| error));
        let read = view.map_or(read_any, |view| view.read_typed);
        let view = view.unwrap_or(views::front());
        let Opened { mut document, warnings, as_meant } = match data {
            Some(data) => read(data)?,
            None => Document::read(view.examples[0].1)?.into(),
        };
        if let Some(word) = word {
            document.work.set_word(word);
        }
        let mut app = AppState::holding(view, document, None);
        app.warn(&warnings, as_meant);
        let encoded = data.and_then(|data| Encoded::of("This file", data));
        app.offers.encoded = encoded.map(|encoded| Encoded { read_typed: Some(read), ..encoded });
        Ok(Self::Show(Rc::new(app)))
    }

    /// A share link, its fragment, or just the value of its `doc`.
    pub fn follow(link: &str, word: Option<&str>) -> Result<Self> {
        let view = views::at(link.find('#').map_or("", |start| &link[start..]));
        let link = if link.contains("doc=") {
            format!("?{}", link.rsplit('?').next().unwrap_or_default())
        } else {
            format!("?doc={link}")
        };
        let (mut document, place) =
            link::read(&link).unwrap_or_else(|| Err(Error::syntax("The link holds no document.")))?;
        if let Some(word) = word {
            document.work.set_word(word);
        }
        Ok(Self::Show(Rc::new(AppState::holding(view, document, Some(place)))))
    }
}

impl Attributes {
    fn shows(&self, panel: &str) -> bool {
        self.panels.as_ref().is_none_or(|panels| panels.split([' ', ',']).any(|own| own == panel))
    }

    pub fn check(&self) -> Result<()> {
        let named = self.panels.iter().flat_map(|panels| panels.split([' ', ',']));
        match named.filter(|name| !matches!(*name, "" | "stage")).find(|name| !PANELS.contains(name)) {
            Some(name) => Err(Error::invalid(format!(
                "There is no panel {}. There are {}.",
                quote(name),
                list(PANELS.map(quote), "and")
            ))),
            None => Ok(()),
        }
    }
}

pub struct Widget {
    attributes: Attributes,
    /// As it was given, and as it is now.
    apps: Option<[Rc<AppState>; 2]>,
    /// How many times it has been given content. Each begins with new components.
    showings: usize,
    timeline: Option<TimelineHandle>,
    /// What the host page last heard: the step, and the count of revisions.
    told: (Option<usize>, usize),
    waiting: Vec<Callback<()>>,
    dispatch: Callback<Action>,
    view_context: ViewContext,
}

impl Widget {
    pub fn document(&self) -> Option<String> {
        self.apps.as_ref().map(|[_, app]| app.current().document().write())
    }

    fn show(&mut self, app: Rc<AppState>) {
        self.apps = Some([app.clone(), app]);
        self.told = (None, 0);
        self.timeline = None;
        self.showings += 1;
    }
}

impl Component for Widget {
    type Message = WidgetMessage;
    type Properties = WidgetProps;

    fn create(context: &Context<Self>) -> Self {
        let link = context.link();
        let widget_root = Some(context.props().root.clone());
        let undo = link.callback(|()| WidgetMessage::Act(Box::new(Action::Undo)));
        let on_timeline = link.callback(WidgetMessage::Moved);
        Self {
            attributes: Attributes::default(),
            apps: None,
            showings: 0,
            timeline: None,
            told: (None, 0),
            waiting: Vec::new(),
            dispatch: link.callback(|action| WidgetMessage::Act(Box::new(action))),
            view_context: ViewContext {
                widget_root,
                undo,
                on_timeline,
                on_event: context.props().on_event.clone(),
                ..ViewContext::default()
            },
        }
    }

    fn update(&mut self, context: &Context<Self>, message: WidgetMessage) -> bool {
        match message {
            WidgetMessage::Configure(attributes) => self.attributes = attributes,
            WidgetMessage::Show(app) => self.show(app),
            WidgetMessage::Reset => self.apps.clone().into_iter().for_each(|[given, _]| self.show(given)),
            WidgetMessage::Step(by) => {
                self.timeline.iter().for_each(|timeline| timeline.seek.emit(timeline.step.saturating_add_signed(by)))
            }
            WidgetMessage::Settle(done) => self.waiting.push(done),
            WidgetMessage::Act(action) => {
                if let Some([_, app]) = &mut self.apps {
                    *app = app.after(*action);
                }
            }
            WidgetMessage::Moved(timeline) => {
                if let Some(&TimelineHandle { step, steps, .. }) = timeline.as_ref()
                    && self.told.0.replace(step).is_some_and(|told| told != step)
                {
                    context.props().on_event.emit(("step", format!(r#"{{"step":{step},"steps":{steps}}}"#)));
                }
                self.timeline = timeline;
                return false;
            }
        }
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        let Self { attributes, dispatch, .. } = self;
        let Some([_, app]) = &self.apps else {
            return Html::default();
        };
        let context = ViewContext {
            display: if attributes.readonly { DisplayMode::ReadOnly } else { DisplayMode::Editing },
            autoplay: attributes.autoplay.then_some(self.showings),
            ..self.view_context.clone()
        };
        let hidden: Vec<&str> = PANELS.into_iter().filter(|panel| !attributes.shows(panel)).collect();
        let saved = app.clone();
        html! {
            <div class="app" key={self.showings} data-without={hidden.join(" ")}>
                <ContextProvider<ViewContext> {context}>
                    <Workspace app={Shared(app.clone())} {dispatch} />
                </ContextProvider<ViewContext>>
                if !attributes.readonly && attributes.shows("toolbar") {
                    <div class="toolbar widget-footer">
                        <span class="logic">{ "Logical Piano" }</span>
                        { undo_buttons(app, dispatch) }
                        { button("Save", (move |_| save(&saved.current().document(), saved.view)).into()) }
                    </div>
                }
            </div>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        if let Some([_, app]) = &self.apps
            && std::mem::replace(&mut self.told.1, app.current().revisions) != app.current().revisions
        {
            let document = to_json(&self.document());
            context.props().on_event.emit(("change", format!(r#"{{"document":{document}}}"#)));
        }
        self.waiting.drain(..).for_each(|done| done.emit(()));
    }
}
