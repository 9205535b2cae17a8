//! Beside the table: the files that wait for the teacher, and where the class went wrong.

use std::{collections::BTreeMap, rc::Rc};

use yew::prelude::*;

use super::{marked::MarkedClass, review::exercise_menu};
use crate::{
    exercise::class::placement::Unused,
    prose::{count, number, shorten},
    ui::{
        exercises::state::{Action, Subject},
        parts::controls::{Page, link, prose},
        parts::props::Shared,
    },
};

const COUNTEREXAMPLES: usize = 3;
const FILES_ON_A_PAGE: usize = 20;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub marked: Shared<MarkedClass>,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn Summary(Props { marked: Shared(marked), dispatch }: &Props) -> Html {
    let unmatched_page = use_state(|| 0);
    let others_page = use_state(|| 0);
    let open = {
        let marked = marked.clone();
        dispatch.reform(move |subject| marked.review(subject))
    };
    html! {
        <div class="class-summary scrolls" tabindex="0" role="group" aria-label="Summary">
            { unmatched(marked, &unmatched_page, &open) }
            { counterexamples(marked, &open) }
            { others(marked, &others_page, &open) }
        </div>
    }
}

fn paged<T>(items: &[T], page: &UseStateHandle<usize>, item: impl Fn(&T) -> Html) -> Html {
    let shown = Page::new(**page, FILES_ON_A_PAGE, items.len());
    let turn = page.setter();
    html! {
        <>
            <ul>{ for items[shown.range()].iter().map(item) }</ul>
            { shown.controls(&Callback::from(move |to| turn.set(to))) }
        </>
    }
}

/// Files to which students gave the same name are assigned together.
fn unmatched(marked: &Rc<MarkedClass>, page: &UseStateHandle<usize>, open: &Callback<Subject>) -> Html {
    let all = Vec::from_iter(marked.placement.unmatched(&marked.class));
    let mut by_name: BTreeMap<&str, Vec<usize>> = BTreeMap::new();
    for &submission in &all {
        by_name.entry(&marked.class.submissions[submission].own_name).or_default().push(submission);
    }
    let groups = Vec::from_iter(by_name);
    let group = |(name, files): &(&str, Vec<usize>)| {
        let first = files[0];
        let whose = match files.len() {
            1 => shorten(&marked.class.students[marked.class.submissions[first].student].name, 30),
            many => count(many, "file"),
        };
        html! {
            <li key={first}>
                <span>
                    { link(shorten(name, 40), open.reform(move |_| Subject::File(first))) }
                    { " " }<span class="aside">{ whose }</span>
                </span>
                { exercise_menu(format!("Exercise for {name}"), marked, files.clone(), None) }
            </li>
        }
    };
    html! {
        if !all.is_empty() {
            <section aria-label="Unmatched files">
                <h3 class="caution">{ "Which exercise do these answer?" }</h3>
                { paged(&groups, page, group) }
                if groups.len() > 1 {
                    <ul><li>
                        <b>{ format!("All {}", number(all.len())) }</b>
                        { exercise_menu("Exercise for all".into(), marked, all.clone(), None) }
                    </li></ul>
                }
            </section>
        }
    }
}

fn counterexamples(marked: &MarkedClass, open: &Callback<Subject>) -> Html {
    let line = |exercise: usize| {
        let all = marked.table.counterexamples(exercise);
        let example = |(shown, students): &(&str, Vec<usize>)| {
            let first = Subject::Cell(students[0], exercise);
            html! {
                <li>
                    <span class="logic">{ link(shorten(shown, 40), open.reform(move |_| first)) }</span>
                    <span class="aside">{ count(students.len(), "student") }</span>
                </li>
            }
        };
        (!all.is_empty()).then(|| {
            html! {
                <div key={exercise} class="counterexamples">
                    <span>{ format!("Exercise {}", exercise + 1) }</span>
                    <ul>{ for all.iter().take(COUNTEREXAMPLES).map(example) }</ul>
                </div>
            }
        })
    };
    let lines = Vec::from_iter((0..marked.table.columns.len()).filter_map(line));
    html! {
        <section aria-label="Commonest counterexamples">
            <h3>{ "Commonest counterexamples" }</h3>
            if lines.is_empty() { <p class="note">{ "No answer has one." }</p> } else { { for lines } }
        </section>
    }
}

/// Files that were replaced, set aside, or could be no answer.
fn others(marked: &MarkedClass, page: &UseStateHandle<usize>, open: &Callback<Subject>) -> Html {
    let submissions = &marked.class.submissions;
    let is_settled = |&(&index, &why): &(&usize, &Unused)| why != Unused::Unmatched || submissions[index].text.is_err();
    let files = Vec::from_iter(marked.placement.unused.iter().filter(is_settled));
    let file = |&(&index, why): &(&usize, &Unused)| {
        let submission = &submissions[index];
        let student = shorten(&marked.class.students[submission.student].name, 30);
        html! {
            <li key={index}>
                <span>
                    { link(shorten(&submission.own_name, 40), open.reform(move |_| Subject::File(index))) }
                    <span class="aside">{ format!(" {student}. ") }{ prose(&why.reason(submission)) }</span>
                </span>
            </li>
        }
    };
    html! {
        if !files.is_empty() {
            <details>
                <summary>{ format!("{} not marked", count(files.len(), "other file")) }</summary>
                { paged(&files, page, file) }
            </details>
        }
    }
}
