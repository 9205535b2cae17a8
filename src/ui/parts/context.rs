//! Where a view is being shown: on the page, on a projector, or in someone else's page.

use web_sys::Element;
use yew::prelude::*;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum DisplayMode {
    #[default]
    Editing,
    /// The machine cannot be changed, but it runs on any input.
    ReadOnly,
    /// The same, but the piano can be played, and a clicker steps the timeline.
    Presenting,
}

/// A timeline, as it is driven from outside.
#[derive(Clone, PartialEq)]
pub struct TimelineHandle {
    pub step: usize,
    pub steps: usize,
    pub seek: Callback<usize>,
}

/// The context that the shell gives every view.
#[derive(Clone, Default, PartialEq)]
pub struct ViewContext {
    pub display: DisplayMode,
    /// Each step forward is asked about before it is taken.
    pub predicting: bool,
    /// The timeline plays from its start whenever this takes a new value.
    pub autoplay: Option<usize>,
    /// A widget's root. Keys pressed outside it belong to the host page.
    pub widget_root: Option<Element>,
    /// Work can be passed to another view.
    pub can_leave: bool,
    /// An exercise forbids the tools that would do it.
    pub by_hand: bool,
    /// The page has not been painted yet, so cards that can wait are left out.
    pub is_first_paint: bool,
    /// Of the document on show. A widget leaves it empty.
    pub title: AttrValue,
    pub undo: Callback<()>,
    /// Tells a widget's host of an event, by its name and the JSON of its detail.
    pub on_event: Callback<(&'static str, String)>,
    /// Hears of the timeline on show, if any, whenever it moves.
    pub on_timeline: Callback<Option<TimelineHandle>>,
}

/// Outside any shell, it is the default.
#[hook]
pub fn use_view_context() -> ViewContext {
    use_context().unwrap_or_default()
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Purpose {
    Editing,
    Leaving,
    Aiding,
}

#[derive(PartialEq, Properties)]
struct ConditionalProps {
    purpose: Purpose,
    children: Html,
}

#[component]
fn Conditional(ConditionalProps { purpose, children }: &ConditionalProps) -> Html {
    let ViewContext { display, can_leave, by_hand, .. } = use_view_context();
    let is_shown = match purpose {
        Purpose::Editing => display == DisplayMode::Editing,
        Purpose::Leaving => display == DisplayMode::Editing && can_leave,
        Purpose::Aiding => !by_hand,
    };
    html! { if is_shown { { children.clone() } } }
}

/// Controls that change the machine. They are left out where it cannot be changed.
pub fn editing(controls: Html) -> Html {
    html! { <Conditional purpose={Purpose::Editing}>{ controls }</Conditional> }
}

/// Controls that pass work to another view. They are left out where there is no other.
pub fn leaving(controls: Html) -> Html {
    html! { <Conditional purpose={Purpose::Leaving}>{ controls }</Conditional> }
}

/// Controls that could do an exercise for the student.
pub fn aiding(controls: Html) -> Html {
    html! { <Conditional purpose={Purpose::Aiding}>{ controls }</Conditional> }
}
