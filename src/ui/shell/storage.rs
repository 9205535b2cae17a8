//! Work kept in the browser. `docs/documents.md` gives the keys.

use gloo::utils::window;
use js_sys::{Date, Math};
use web_sys::Storage;

use super::{app_state::Store, prelude, views};
use crate::{
    Error, Result,
    document::{Document, Work, pairing},
    ui::view::View,
};

/// One piece of work in the list of recent work.
#[derive(Clone, PartialEq)]
pub struct Entry {
    pub key: String,
    /// In milliseconds since 1970.
    pub time: f64,
    pub json: String,
    /// This tab wrote it, and so may write over it.
    is_own: bool,
}

pub enum Failure {
    Blocked,
    Full,
}

pub const STORE: Store = Store { last, resumed };

fn local() -> Option<Storage> {
    window().local_storage().ok()?
}

fn session() -> Option<Storage> {
    window().session_storage().ok()?
}

fn prefix(view: View) -> String {
    format!("logical-piano/{}/", view.id)
}

fn entry(storage: &Storage, key: String) -> Option<Entry> {
    let value = storage.get_item(&key).ok()??;
    let (time, json) = value.split_once('\n').unwrap_or(("", &value));
    Some(Entry {
        key,
        time: time.parse().ok().filter(|time: &f64| time.is_finite()).unwrap_or(0.0),
        json: json.into(),
        is_own: false,
    })
}

/// The latest first.
pub fn recent(view: View) -> Vec<Entry> {
    let Some(storage) = local() else { return Vec::new() };
    let keys = (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?);
    // One view's id may begin with another's.
    let is_own = |key: &String| key.strip_prefix(&prefix(view)).is_some_and(|id| !id.contains('/'));
    let mut entries: Vec<Entry> = keys.filter(is_own).filter_map(|key| entry(&storage, key)).collect();
    entries.sort_by(|a, b| b.time.total_cmp(&a.time));
    entries
}

/// The work in the list that is just this, if any. Only a tab that is `resuming` after a reload can own it.
pub fn find(view: View, json: &str, resuming: bool) -> Option<Entry> {
    let own =
        session().filter(|_| resuming).and_then(|storage| storage.get_item(&format!("{}own", prefix(view))).ok()?);
    let same = recent(view).into_iter().filter(|entry| entry.json == json);
    same.map(|entry| Entry { is_own: Some(&entry.key) == own.as_ref(), ..entry }).max_by_key(|entry| entry.is_own)
}

/// A sheet of exercises with the answers that were last given here to any copy of it. Anything else, and a sheet that
/// has answers of its own, is given back as it is.
fn resumed(document: Document) -> Document {
    let sheet = match &document.work {
        Work::Exercises(sheet) if prelude::IS_WHOLE && sheet.answered() == 0 => sheet,
        _ => return document,
    };
    let resume = |entry: Entry| match prelude::read(&entry.json).ok()? {
        Document { about, work: Work::Exercises(kept) } => {
            pairing::resume(sheet, &kept, about.title == document.about.title)
        }
        _ => None,
    };
    match recent(views::opening(&document.work, views::front())).into_iter().find_map(resume) {
        Some(sheet) => Document { work: Work::Exercises(sheet), ..document },
        None => document,
    }
}

pub fn forget(key: &str) {
    if let Some(storage) = local() {
        _ = storage.remove_item(key);
    }
}

/// What this tab last had in `view` or, in a new tab, the latest work there.
pub fn last(view: View) -> Option<Result<Document>> {
    let own = session().and_then(|storage| storage.get_item(&prefix(view)).ok()?);
    let json = own.or_else(|| recent(view).into_iter().next().map(|entry| entry.json))?;
    let misfiled = || Error::invalid("It belongs to another view.");
    Some(
        prelude::read(&json).and_then(|document| (view.opens)(&document.work).then_some(document).ok_or_else(misfiled)),
    )
}

/// For a reload. If it does not fit, a reload falls back on the latest work.
pub fn keep_for_this_tab(view: View, json: &str) {
    if let Some(storage) = session()
        && storage.set_item(&prefix(view), json).is_err()
    {
        _ = storage.remove_item(&prefix(view));
    }
}

/// Writes over `earlier` only if it is as this tab left it. A duplicated tab also takes it for its own.
pub fn keep(view: View, earlier: Option<&Entry>, json: String) -> std::result::Result<Entry, Failure> {
    let storage = local().ok_or(Failure::Blocked)?;
    let time = Date::now();
    let untouched = earlier
        .filter(|earlier| earlier.is_own)
        .filter(|earlier| entry(&storage, earlier.key.clone()).is_some_and(|stored| stored.json == earlier.json));
    let key = untouched
        .map_or_else(|| format!("{}{time}-{:.0}", prefix(view), Math::random() * 1e9), |earlier| earlier.key.clone());
    storage.set_item(&key, &format!("{time}\n{json}")).map_err(|_| Failure::Full)?;
    if let Some(storage) = session() {
        _ = storage.set_item(&format!("{}own", prefix(view)), &key);
    }
    Ok(Entry { key, time, json, is_own: true })
}
