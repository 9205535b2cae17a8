//! One view inside someone else's page. `static/js/element.ts` makes an element of it.
//!
//! It has no address and no storage. It is a struct component, so that the element can send it orders.

use std::rc::Rc;

use serde::Deserialize;
use web_sys::Element;
use yew::prelude::*;

use super::{
    desk::{Action, Desk},
    files::save,
    view::View,
    workspace::{Workspace, undo_buttons},
};
use crate::{
    Error, Result,
    document::{Document, link},
    prose::{list, quote},
    ui::{
        Shared,
        parts::{
            controls::button,
            setting::{Manner, Setting, Transport},
        },
    },
};

/// `static/css/widget/panels.css` says what each holds.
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

pub enum Order {
    Configure(Attributes),
    Show(Rc<Desk>),
    Step(isize),
    /// Back to the content that it was given, as it first stood.
    Reset,
    /// Called once all earlier orders are on the screen.
    Settle(Callback<()>),
    Act(Box<Action>),
    Moved(Option<Transport>),
}

impl Order {
    /// `data` is a text or a file, and `None` stands for the view's first example.
    pub fn show(view: Option<&str>, data: Option<&[u8]>, word: Option<&str>) -> Result<Self> {
        let unknown = |id| {
            Error::invalid(format!(
                "There is no view {}. There are {}.",
                quote(id),
                list(View::ALL.map(|view| quote(view.id())), "and")
            ))
        };
        let view = view.map(|id| View::called(id).ok_or_else(|| unknown(id))).transpose()?;
        let mut document = match (view, data) {
            (Some(view), Some(data)) => view.read(data)?,
            (None, Some(data)) => Document::open(data)
                .map(|opened| opened.document)
                .or_else(|error| View::Piano.read(data).map_err(|_| error))?,
            (view, None) => Document::read(view.unwrap_or(View::Piano).examples()[0].1)?,
        };
        word.inspect(|word| document.work.set_word(word));
        Ok(Self::Show(Rc::new(Desk::holding(document, None))))
    }

    /// A share link, its fragment, or just the value of its `doc`.
    pub fn follow(link: &str, word: Option<&str>) -> Result<Self> {
        let link = if link.contains("doc=") {
            format!("?{}", link.rsplit('?').next().unwrap_or_default())
        } else {
            format!("?doc={link}")
        };
        let (mut document, place) =
            link::read(&link).unwrap_or_else(|| Err(Error::syntax("The link holds no document.")))?;
        word.inspect(|word| document.work.set_word(word));
        Ok(Self::Show(Rc::new(Desk::holding(document, Some(place)))))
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
    desks: Option<[Rc<Desk>; 2]>,
    /// How many times it has been given content. Each begins with new components.
    showings: usize,
    timeline: Option<Transport>,
    /// What the host page last heard: the step, and the count of revisions.
    told: (Option<usize>, usize),
    waiting: Vec<Callback<()>>,
    dispatch: Callback<Action>,
    setting: Setting,
}

impl Widget {
    pub fn document(&self) -> Option<String> {
        self.desks.as_ref().map(|[_, desk]| desk.tab().document().write())
    }

    fn show(&mut self, desk: Rc<Desk>) {
        (self.desks, self.told, self.timeline) = (Some([desk.clone(), desk]), (None, 0), None);
        self.showings += 1;
    }
}

impl Component for Widget {
    type Message = Order;
    type Properties = WidgetProps;

    fn create(context: &Context<Self>) -> Self {
        let (link, guest) = (context.link(), Some(context.props().root.clone()));
        let (undo, on_timeline) = (link.callback(|()| Order::Act(Box::new(Action::Undo))), link.callback(Order::Moved));
        Self {
            attributes: Attributes::default(),
            desks: None,
            showings: 0,
            timeline: None,
            told: (None, 0),
            waiting: Vec::new(),
            dispatch: link.callback(|action| Order::Act(Box::new(action))),
            setting: Setting {
                guest,
                undo,
                on_timeline,
                on_event: context.props().on_event.clone(),
                ..Setting::default()
            },
        }
    }

    fn update(&mut self, context: &Context<Self>, order: Order) -> bool {
        match order {
            Order::Configure(attributes) => self.attributes = attributes,
            Order::Show(desk) => self.show(desk),
            Order::Reset => self.desks.clone().into_iter().for_each(|[given, _]| self.show(given)),
            Order::Step(by) => {
                self.timeline.iter().for_each(|timeline| timeline.seek.emit(timeline.step.saturating_add_signed(by)))
            }
            Order::Settle(done) => self.waiting.push(done),
            Order::Act(action) => {
                if let Some([_, desk]) = &mut self.desks {
                    *desk = desk.after(*action);
                }
            }
            Order::Moved(timeline) => {
                if let Some(&Transport { step, steps, .. }) = timeline.as_ref()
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
        let (Some([_, desk]), attributes, dispatch) = (&self.desks, &self.attributes, &self.dispatch) else {
            return Html::default();
        };
        let setting = Setting {
            manner: if attributes.readonly { Manner::ReadOnly } else { Manner::Editing },
            autoplay: attributes.autoplay.then_some(self.showings),
            ..self.setting.clone()
        };
        let hidden: Vec<&str> = PANELS.into_iter().filter(|panel| !attributes.shows(panel)).collect();
        let saved = desk.clone();
        html! {
            <div class="app" key={self.showings} data-without={hidden.join(" ")}>
                <ContextProvider<Setting> context={setting}>
                    <Workspace desk={Shared(desk.clone())} {dispatch} />
                </ContextProvider<Setting>>
                if !attributes.readonly && attributes.shows("toolbar") {
                    <div class="toolbar colophon">
                        <span class="logic">{ "Logical Piano" }</span>
                        { undo_buttons(desk, dispatch) }
                        { button("Save", (move |_| save(&saved.tab().document(), saved.view)).into()) }
                    </div>
                }
            </div>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        if let Some([_, desk]) = &self.desks
            && std::mem::replace(&mut self.told.1, desk.tab().revisions) != desk.tab().revisions
        {
            let document = serde_json::to_string(&self.document()).unwrap_or_default();
            context.props().on_event.emit(("change", format!(r#"{{"document":{document}}}"#)));
        }
        self.waiting.drain(..).for_each(|done| done.emit(()));
    }
}
