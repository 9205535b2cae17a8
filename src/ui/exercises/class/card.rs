//! The card that takes a class's files and shows its marks.

use std::rc::Rc;

use web_sys::File;
use yew::prelude::*;

use super::{
    gradebook::GradebookForm,
    marked::{MarkedClass, use_marked_class},
    review::Review,
    summary::Summary,
    table::MarksTable,
};
use crate::{
    document::ExerciseSheet,
    exercise::class::{export, table::Row},
    prose::{count, number},
    ui::{
        exercises::state::{Action, Marking, Subject},
        parts::props::Shared,
        parts::props::send,
        parts::{
            context::use_view_context,
            controls::{button, toggle},
            dialog::Dialog,
            download::download,
            folder::named,
            picker::{Picker, Wanted},
        },
    },
};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub sheet: ExerciseSheet,
    pub marking: Marking,
    /// With whether its editor is on show.
    pub reviewed: Option<(Subject, bool)>,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn ClassCard(Props { sheet, marking, reviewed, dispatch }: &Props) -> Html {
    let (marked, working) = use_marked_class(sheet, &marking.files, send(dispatch, Action::ClearClass));
    let title = use_view_context().title;
    let only_flagged = use_state(|| false);
    let page = use_state(|| 0);
    let last_seen = use_mut_ref(|| None);
    if let (Some(marked), Some((subject, has_editor))) = (&marked, *reviewed) {
        last_seen.replace(Some(subject));
        return html! { <Review marked={Shared(marked.clone())} {subject} {has_editor} {dispatch} /> };
    }

    let flagged = marked.iter().flat_map(|marked| &marked.table.rows).filter(|row| row.needs_a_look()).count();
    let is_filtered = *only_flagged && flagged > 0;
    let on_pick = dispatch.reform(|files| Action::TakeFiles(named(files).into()));
    let finished = marked.clone().filter(|_| working.is_none());
    html! {
        <section class="card class" aria-label="Class">
            <div class="toolbar">
                <Picker label="Choose a zip or files" wanted={Wanted::Many} on_pick={&on_pick} />
                <Picker label="Choose a folder" wanted={Wanted::Folder} {on_pick} />
                <span class="tally" role="status">{ finished.as_deref().map(tally) }</span>
                if flagged > 0 {
                    { toggle(format!("{} to look at", number(flagged)), is_filtered,
                        (move |_| only_flagged.set(!is_filtered)).into()) }
                }
                <span class="apart" />
                if let Some(marked) = &finished { { exports(marked, &title, dispatch) } }
            </div>
            if marking.files.is_empty() {
                { invitation(marking.gradebook.is_some()) }
            } else if let Some(working) = working {
                { working }
            }
            if let Some(marked) = marked {
                if !marked.is_kept {
                    <p class="caution">{ "This browser is not keeping your changes, so download the marks." }</p>
                }
                <div class="marks-and-summary">
                    <MarksTable marked={Shared(marked.clone())} {is_filtered} {page}
                        last_seen={last_seen.take()} {dispatch} />
                    <Summary marked={Shared(marked)} {dispatch} />
                </div>
            }
            if let (Some(marked), Some(file)) = (finished, marking.gradebook.clone()) {
                { filling(marked, file, dispatch) }
            }
        </section>
    }
}

fn filling(marked: Rc<MarkedClass>, file: File, dispatch: &Callback<Action>) -> Html {
    let content = move |_| html! { <GradebookForm marked={Shared(marked.clone())} file={file.clone()} /> };
    html! { <Dialog title="Fill a gradebook" aside="" on_close={send(dispatch, Action::Fill(None))} {content} /> }
}

fn invitation(has_gradebook: bool) -> Html {
    let heading = if has_gradebook { "The gradebook is here. Now drop the answers." } else { "Drop the answers here." };
    html! {
        <div class="waiting invitation">
            <b>{ heading }</b>
            <p>
                { "Use the zip of all submissions from Moodle, Canvas or Blackboard, or a folder. An answer is a file \
                   that was handed in from here, or a JFLAP file or a text with a name such as q1.jff." }
            </p>
            <p>{ "Nothing leaves this browser." }</p>
        </div>
    }
}

fn tally(marked: &MarkedClass) -> String {
    let rows = &marked.table.rows;
    let answers = rows.iter().flat_map(|row: &Row| &row.cells).filter(|cell| cell.answer.is_some()).count();
    format!("{}, {}.", count(rows.len(), "student"), count(answers, "answer"))
}

fn exports(marked: &Rc<MarkedClass>, title: &str, dispatch: &Callback<Action>) -> Html {
    let marked = marked.clone();
    let name = format!("{title} marks");
    let on_pick = dispatch.reform(|files: Vec<_>| Action::Fill(files.into_iter().next()));
    html! {
        <>
            { button("Download CSV", (move |_| download(&name, "csv", &export::csv(&marked.table))).into()) }
            <Picker label="Fill a gradebook" {on_pick} />
        </>
    }
}
