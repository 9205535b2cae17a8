//! The list of views, and how to find one in it.

use super::prelude::in_this_build;
use crate::{
    document::Work,
    ui::{
        automata, compose, eilenberg, exercises, grammar, piano, polish, pumping, pushdown, sequential, turing,
        view::{Handover, View, ViewSpec, view_for},
    },
};

/// In the order of the menu.
pub static ALL: &[ViewSpec] = &in_this_build([
    piano::spec::VIEW,
    polish::spec::TRUTH_TABLES,
    polish::spec::VIEW,
    compose::spec::VIEW,
    automata::spec::VIEW,
    automata::spec::EXPRESSIONS,
    automata::spec::TRANSDUCERS,
    pushdown::spec::VIEW,
    turing::spec::VIEW,
    sequential::spec::VIEW,
    eilenberg::spec::VIEW,
    grammar::spec::VIEW,
    pumping::spec::VIEW,
    exercises::spec::VIEW,
]);

/// The view that the site opens on, and the only one in the prelude.
pub fn front() -> View {
    &ALL[0]
}

pub fn with_id(id: &str) -> Option<View> {
    ALL.iter().find(|view| view.id == id)
}

pub fn at(route: &str) -> View {
    let path = route.split('?').next().and_then(|path| path.strip_prefix("#/"));
    path.and_then(|path| with_id(path.trim_end_matches('/'))).unwrap_or(front())
}

/// Where `work` opens: in `current` if it can, so that a preset keeps its own work.
pub fn opening(work: &Work, current: View) -> View {
    if (current.opens)(work) { current } else { view_for(ALL, work).unwrap_or(current) }
}

pub fn receiving(handover: &Handover, current: View) -> View {
    if let Handover::Show(id, ..) = handover {
        return with_id(id).unwrap_or(current);
    }
    [current].into_iter().chain(ALL).find(|view| (view.receives)(handover)).unwrap_or(current)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::document::Document;

    #[test]
    fn released_ids_stay_and_each_has_its_route() {
        for id in ["piano", "automata", "compose", "eilenberg", "sequential", "polish", "exercises", "grammar"] {
            assert_eq!(at(&format!("#/{id}?present=1")).id, id);
        }
        assert!(ALL.iter().all(|view| std::ptr::eq(at(&view.route()), view)), "two views share an id");
    }

    #[test]
    fn each_view_opens_and_sums_up_its_examples() {
        for view in ALL {
            for (id, json) in view.examples {
                let work = Document::read(json).unwrap().work;
                assert!((view.opens)(&work) && (view.summary)(&work).is_some(), "{id}");
                let mut state = (view.blank)(ALL);
                state.open(work.clone());
                assert_eq!(state.work(), work, "{id}");
            }
        }
    }

    #[test]
    fn a_released_document_that_shows_a_grammar_opens_in_its_view() {
        for (view, tab, expected) in [
            ("automata", r#"{"grammar": "S -> a"}"#, "grammar"),
            ("eilenberg", r#"{"grammar": "S -> a"}"#, "grammar"),
            ("eilenberg", r#"{"grammar": "S -> a", "text": "start: p"}"#, "eilenberg"),
            ("automata", r#"{"grammar": "S -> a", "expression": "a"}"#, "automata"),
            ("eilenberg", "{}", "eilenberg"),
        ] {
            let saved = format!(r#"{{"format": "logical-piano", "version": 1, "{view}": {{"machines": [{tab}]}}}}"#);
            assert_eq!(opening(&Document::read(&saved).unwrap().work, with_id(view).unwrap()).id, expected, "{saved}");
        }
    }

    #[test]
    fn a_preset_keeps_the_work_that_it_can_show() {
        let preset = with_id("logic").unwrap();
        let first_example = |id| Document::read(with_id(id).unwrap().examples[0].1).unwrap().work;
        assert_eq!(opening(&first_example("polish"), preset).id, "logic");
        assert_eq!(opening(&first_example("compose"), preset).id, "compose");
        assert_eq!(opening(&first_example("logic"), front()).id, "polish");
    }

    #[test]
    fn a_machine_opens_under_its_own_name_unless_the_engine_is_on_show() {
        for (text, current, expected) in [
            ("turing", "piano", "turing"),
            ("turing", "pushdown", "turing"),
            ("pushdown", "turing", "pushdown"),
            ("pushdown", "eilenberg", "eilenberg"),
            ("counter", "turing", "eilenberg"),
        ] {
            let work = Document::open(text.as_bytes()).unwrap().document.work;
            assert_eq!(opening(&work, with_id(current).unwrap()).id, expected);
        }
    }
}
