//! Marking a class: the files go to a worker, and come back as a table.

use std::rc::Rc;

use gloo::file::futures::read_as_bytes;
use wasm_bindgen_futures::spawn_local;
use web_sys::File;
use yew::prelude::*;

use super::{Action, Props, task_card::grade};
use crate::{
    document::Exercise,
    exercise::{Grade, Mark, class::csv},
    limits,
    prose::{count, list, number, shorten},
    ui::parts::{
        controls::{Page, button, link, prose},
        download::download,
        folder::{dropped, named},
        job::{Request, Status, progress, use_worker},
        picker::{Picker, Wanted},
        props::{Shared, send},
    },
};

const ROWS: usize = 100;

#[component]
pub fn Class(Props { state, dispatch }: &Props) -> Html {
    let files = state.class.clone().unwrap_or_default();
    let exercise = state.sheet.as_ref().map(|sheet| sheet.exercise().clone());
    let fits = limits::SUBMISSIONS.check(files.len());
    let request = use_memo((Shared(files.clone()), exercise.clone().map(Shared)), |(Shared(files), exercise)| {
        let Shared(exercise) = exercise.as_ref().filter(|_| !files.is_empty() && fits.is_ok())?;
        Some(Request {
            files: files.iter().map(|(_, file)| file.clone()).collect(),
            ..Request::new("class", exercise.written())
        })
    });
    let status = use_worker((*request).clone());
    let page_number = use_state(|| 0);
    let marks = use_memo(Shared(status.clone()), |Shared(status)| match &**status {
        Status::Done(reply) => Some(reply.clone().and_then(|reply| reply.read::<Rc<[Mark]>>())),
        Status::Working(_) => None,
    });
    let take = dispatch.reform(|files: Vec<_>| Action::MarkClass(Some(files.into())));
    let Some(exercise) = exercise else {
        return Html::default();
    };
    if let Some((name, _)) = &state.reviewed {
        let mark =
            marks.iter().flatten().flat_map(|marks| files.iter().zip(marks.iter())).find(|((own, _), _)| own == name);
        return html! {
            <section class="card reviewed" aria-label="Submission">
                <p>
                    <b>{ shorten(name, 80) }{ ": " }</b>
                    if let Some((_, mark)) = mark { { grade(mark.grade) }{ ". " }{ prose(&mark.feedback) } }
                </p>
                { button("Back to the class", send(dispatch, Action::Review(None))) }
            </section>
        };
    }

    let body = match (fits.err().or((*marks).clone().and_then(Result::err)), &*marks, &*status) {
        (Some(error), ..) => html! { <p class="waiting fault" role="alert">{ prose(&error.to_string()) }</p> },
        _ if files.is_empty() => html! {
            <p class="waiting">
                { "Drop a folder or many files here: saved answers, saved sheets or JFLAP files. Nothing leaves \
                   this browser." }
            </p>
        },
        (_, Some(Ok(marks)), _) => {
            let page = Page::new(*page_number, ROWS, marks.len());
            let rows = page.range().map(|index| row(&files[index], &marks[index], &exercise, dispatch));
            html! { <>{ table(rows.collect()) }{ page.controls(&Callback::from(move |to| page_number.set(to))) }</> }
        }
        (_, _, Status::Working(at)) => progress(at.as_ref(), take.reform(|_| Vec::new())),
        _ => Html::default(),
    };
    let summary = marks.iter().flatten().next().map(|marks| {
        let files = files.clone();
        let all = marks.clone();
        let save = move |_| download("marks", "csv", &csv(files.iter().map(|(name, _)| name.as_str()).zip(all.iter())));
        html! { <>{ button("Download CSV", save.into()) }<span>{ tally(marks) }</span></> }
    });
    let on_pick = take.reform(named);
    let on_drop = take.clone();
    let ondrop = move |event: DragEvent| {
        event.prevent_default();
        if let Some(data) = event.data_transfer() {
            dropped(&data, on_drop.clone());
        }
    };
    html! {
        <section class="card class" aria-label="Class" {ondrop}>
            <div class="toolbar">
                <Picker label="Choose a folder" wanted={Wanted::Folder} on_pick={&on_pick} />
                <Picker label="Choose files" wanted={Wanted::Many} {on_pick} />
                <div class="buttons" role="status">{ summary }</div>
            </div>
            { body }
        </section>
    }
}

fn tally(marks: &[Mark]) -> String {
    let outcomes = [Grade::Correct, Grade::Passed, Grade::Wrong, Grade::Undecided, Grade::Unreadable];
    let counts = outcomes.map(|grade| (marks.iter().filter(|mark| mark.grade == grade).count(), grade));
    let parts = counts.into_iter().filter(|&(times, _)| times > 0);
    let parts = parts.map(|(times, grade)| format!("{} {}", number(times), grade.name().to_lowercase()));
    format!("{}: {}.", count(marks.len(), "file"), list(parts, "and"))
}

fn table(rows: Html) -> Html {
    html! {
        <div class="marks scrolls" tabindex="0" role="group" aria-label="Marks">
            <table>
                <thead>
                    <tr>
                        for heading in ["File", "Result", "Counterexample", "Feedback", "Warnings"] {
                            <th scope="col">{ heading }</th>
                        }
                    </tr>
                </thead>
                <tbody>{ rows }</tbody>
            </table>
        </div>
    }
}

fn row((name, file): &(String, File), mark: &Mark, exercise: &Rc<Exercise>, dispatch: &Callback<Action>) -> Html {
    let shown = shorten(name, 60);
    let play = mark.witness.as_ref().map(|witness| witness.play.clone());
    let name = name.clone();
    let file = file.clone();
    let exercise = exercise.clone();
    let dispatch = dispatch.clone();
    let open = move |_| {
        let name = name.clone();
        let file = file.clone();
        let exercise = exercise.clone();
        let dispatch = dispatch.clone();
        let play = play.clone();
        spawn_local(async move {
            let read = read_as_bytes(&file.into()).await.ok().and_then(|bytes| exercise.read_answer(&bytes).ok());
            if let Some((work, _)) = read {
                dispatch.emit(Action::Review(Some((name, Rc::new(work), play))));
            }
        });
    };
    html! {
        <tr>
            <th scope="row">
                if mark.grade == Grade::Unreadable { { shown } } else { { link(shown, open.into()) } }
            </th>
            <td>{ grade(mark.grade) }</td>
            <td class="logic">{ mark.witness.as_ref().map(|witness| shorten(&witness.shown, 60)) }</td>
            <td>{ prose(&mark.feedback) }</td>
            <td>{ prose(&shorten(&mark.warnings.join(" "), 400)) }</td>
        </tr>
    }
}
