//! All that the shell knows about a view.

use std::cmp::Ordering;

use super::{handover::Handover, state::AnyState};
use crate::{
    Result,
    document::{Opened, Work, examples::Examples},
};

pub type View = &'static ViewSpec;

/// A preset of another view gives its own `id`, `name` and `examples`, and takes the rest with `..other::spec::VIEW`.
#[derive(Clone, Copy)]
pub struct ViewSpec {
    /// Its name in routes, storage keys and the widget's attribute. Users keep those, so it never changes.
    pub id: &'static str,
    /// Its entry in the menu.
    pub name: &'static str,
    /// Views that follow one another with the same menu share it.
    pub menu: &'static str,
    /// Whether work that it can show should come here from a view that cannot. A preset claims nothing.
    pub claims: fn(&Work) -> bool,
    /// What to try, where the document does not say.
    pub hint: &'static str,
    pub help: Help,
    /// It opens on the first.
    pub examples: Examples,
    /// Its state with nothing in it. It is given the list of views, in case it holds another view as an editor.
    pub blank: fn(&'static [ViewSpec]) -> AnyState,
    /// Whether it can show this work. More than one view may.
    pub opens: fn(&Work) -> bool,
    /// Whether another view can send it this.
    pub receives: fn(&Handover) -> bool,
    /// Reads a text that was typed for it, as a widget's is, or else a file of any view.
    pub read_typed: fn(&[u8]) -> Result<Opened>,
    /// Enough of its work to know it by, in the list of recent work.
    pub summary: fn(&Work) -> Option<String>,
    /// Its work can be the reference answer of an exercise.
    pub sets_exercises: bool,
}

#[derive(Clone, Copy)]
pub struct Help {
    /// How its machine works.
    pub paragraphs: &'static [&'static str],
    pub source: Option<Source>,
    /// Its own shortcuts, each with what it does.
    pub keys: &'static [(&'static str, &'static str)],
    /// Likewise, but these do nothing on a projector.
    pub editing_keys: &'static [(&'static str, &'static str)],
}

/// The text that a view follows.
#[derive(Clone, Copy)]
pub struct Source {
    pub author: &'static str,
    pub title: &'static str,
}

impl ViewSpec {
    pub fn route(&self) -> String {
        format!("#/{}", self.id)
    }
}

/// The first of `views` that can show `work`, and claims it.
pub fn view_for(views: &'static [ViewSpec], work: &Work) -> Option<View> {
    views.iter().find(|view| (view.opens)(work) && (view.claims)(work))
}

impl PartialEq for ViewSpec {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Eq for ViewSpec {}

impl Ord for ViewSpec {
    fn cmp(&self, other: &Self) -> Ordering {
        self.id.cmp(other.id)
    }
}

impl PartialOrd for ViewSpec {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
