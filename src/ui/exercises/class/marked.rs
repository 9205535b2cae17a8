//! The class as the page holds it: gathered by one job, marked by another, and corrected by the teacher.

use std::rc::Rc;

use gloo::utils::window;
use web_sys::Storage;
use yew::prelude::*;

use crate::{
    document::{Document, ExerciseSheet, Work},
    exercise::{
        Mark,
        class::{
            decisions::Decisions,
            gather::Class,
            placement::Placement,
            table::{Marks, Table, texts, unmarked},
        },
    },
    json::to_json,
    ui::jobs::Job,
    ui::{
        exercises::state::{Action, Files, Subject},
        parts::props::Shared,
        parts::{
            controls::prose,
            job::{Request, Status, progress, use_answer, use_worker},
        },
    },
};

const STORAGE_KEY: &str = "logical-piano/marking";

pub struct MarkedClass {
    pub sheet: Rc<ExerciseSheet>,
    pub class: Rc<Class>,
    pub placement: Rc<Placement>,
    pub table: Table,
    /// False if the browser would not keep the teacher's last decision.
    pub is_kept: bool,
    decisions: Rc<Decisions>,
    keep: Callback<Decisions>,
}

impl MarkedClass {
    /// It starts from what is stored, since another tab may be marking another class.
    fn decide(&self, change: impl FnOnce(&mut Decisions)) {
        let mut decisions = stored().filter(|_| self.is_kept).unwrap_or_else(|| (*self.decisions).clone());
        change(&mut decisions);
        self.keep.emit(decisions);
    }

    /// With no exercise, the files are set aside.
    pub fn assign(&self, submissions: &[usize], exercise: Option<usize>) {
        self.decide(|all| submissions.iter().for_each(|&file| all.assign(&self.sheet, &self.class, file, exercise)));
    }

    /// Also sets aside the file that counted for that exercise before.
    pub fn assign_alone(&self, submission: usize, exercise: usize) {
        self.decide(|all| {
            if let Some(earlier) = self.placement.chosen.get(&(self.class.submissions[submission].student, exercise)) {
                all.assign(&self.sheet, &self.class, earlier.submission, None);
            }
            all.assign(&self.sheet, &self.class, submission, Some(exercise));
        });
    }

    pub fn give(&self, cell: (usize, usize), points: Option<f64>) {
        self.decide(|all| all.give(&self.sheet, &self.class, &self.placement, cell, points));
    }

    /// The action that shows `subject`, in its editor if it can be read.
    pub fn review(&self, subject: Subject) -> Action {
        let text = |submission: usize| self.class.submissions[submission].text.as_ref().ok().map(String::as_bytes);
        let (work, play) = match subject {
            Subject::Cell(student, exercise) => {
                let answer = self.table.rows[student].cells[exercise].answer.as_ref();
                let text = answer.and_then(|answer| text(answer.submission));
                let read = text.and_then(|text| self.sheet.items[exercise].0.read_answer(text).ok());
                let witness = answer.and_then(|answer| answer.mark.witness.as_ref());
                (read.map(|(work, _)| work), witness.map(|witness| witness.play.clone()))
            }
            Subject::File(submission) => {
                let opened = text(submission).and_then(|text| Document::open(text).ok());
                (opened.map(|opened| opened.document.work), None)
            }
        };
        Action::Review(subject, work.map(Rc::new), play)
    }
}

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

/// `None` if the browser keeps nothing, or has something that this release cannot read.
fn stored() -> Option<Decisions> {
    match storage()?.get_item(STORAGE_KEY).ok()? {
        Some(json) => serde_json::from_str(&json).ok(),
        None => Some(Decisions::default()),
    }
}

/// The decisions of this and earlier visits, whether they are being kept, and a way to replace them.
#[hook]
fn use_decisions() -> (Rc<Decisions>, bool, Callback<Decisions>) {
    let held = use_state(|| stored().map_or((Rc::default(), false), |decisions| (Rc::new(decisions), true)));
    let keep = use_callback(held.setter(), |decisions: Decisions, held| {
        let storage = storage().filter(|_| stored().is_some());
        let is_kept = storage.is_some_and(|storage| storage.set_item(STORAGE_KEY, &to_json(&decisions)).is_ok());
        held.set((Rc::new(decisions), is_kept));
    });
    (held.0.clone(), held.1, keep)
}

/// The students and their answers, or what to show until they are known.
#[hook]
fn use_gathered(sheet: &Rc<ExerciseSheet>, files: &Files, cancel: Callback<MouseEvent>) -> Result<Rc<Class>, Html> {
    let request = use_memo((Shared(sheet.clone()), Shared(files.clone())), |(Shared(sheet), Shared(files))| {
        let paths = Vec::from_iter(files.iter().map(|(path, _)| path));
        let sheet = Document::from(Work::Exercises((**sheet).clone())).write();
        let body = serde_json::json!({ "sheet": sheet, "paths": paths }).to_string();
        let files: Rc<[_]> = files.iter().map(|(_, file)| file.clone()).collect();
        (!files.is_empty()).then(|| Request { files, ..Request::new("class", body) })
    });
    let status = use_worker((*request).clone());
    let gathered = use_memo(Shared(status), |Shared(status)| match &**status {
        Status::Working(at) => Status::Working(at.clone()),
        Status::Done(reply) => Status::Done(reply.clone().and_then(|reply| reply.read::<Rc<Class>>())),
    });
    match &*gathered {
        Status::Done(Ok(class)) => Ok(class.clone()),
        Status::Done(Err(error)) => {
            Err(html! { <p class="waiting fault" role="alert">{ prose(&error.to_string()) }</p> })
        }
        Status::Working(at) => Err(progress(at.as_ref(), cancel)),
    }
}

/// The marks that are known, and what to show if `placed` needs more. An answer is marked once, wherever it is moved.
#[hook]
fn use_marks(sheet: &Rc<ExerciseSheet>, placed: Option<(Rc<Class>, Rc<Placement>)>) -> (Rc<Marks>, Option<Html>) {
    let held = use_state(|| None::<(Shared<Class>, Rc<Marks>)>);
    let none = use_memo((), |()| Marks::new());
    let class = placed.as_ref().map(|(class, _)| Shared(class.clone()));
    let marks = held.as_ref().filter(|(own, _)| Some(own) == class.as_ref()).map_or(none, |(_, marks)| marks.clone());
    let pairs = placed.as_ref().map_or(Vec::new(), |(_, placement)| unmarked(placement, &marks));
    let job = use_memo((class, pairs.clone()), |(class, pairs)| {
        let Shared(class) = class.as_ref().filter(|_| !pairs.is_empty())?;
        Some(Rc::new(Job::MarkAll { sheet: sheet.clone(), answers: texts(class, pairs) }))
    });
    let answer = use_answer::<Vec<Rc<Mark>>>((*job).clone());
    let is_complete = pairs.is_empty();
    use_effect_with(answer.clone().ok().map(Shared), {
        let known = marks.clone();
        move |new| {
            if let (Some(Shared(new)), Some((class, _))) = (new, placed) {
                let mut all = (*known).clone();
                all.extend(pairs.into_iter().zip(new.iter().cloned()));
                held.set(Some((Shared(class), Rc::new(all))));
            }
        }
    });
    (marks, (!is_complete).then(|| answer.err().unwrap_or_else(|| html! { <div class="progress" /> })))
}

/// The class once it has any marks, and what to show while work goes on. `cancel` puts the files away.
#[hook]
pub fn use_marked_class(
    sheet: &ExerciseSheet,
    files: &Files,
    cancel: Callback<MouseEvent>,
) -> (Option<Rc<MarkedClass>>, Option<Html>) {
    let exercises = Vec::from_iter(sheet.exercises().cloned().map(Shared));
    let sheet = use_memo(exercises, |_| sheet.unanswered());
    let gathered = use_gathered(&sheet, files, cancel);
    let (decisions, is_kept, keep) = use_decisions();
    let placed = use_memo((gathered.clone().ok().map(Shared), Shared(decisions.clone())), |(class, _)| {
        let Shared(class) = class.as_ref()?;
        Some((class.clone(), Rc::new(Placement::new(class, &decisions.assignments(&sheet, class)))))
    });
    let (marks, marking) = use_marks(&sheet, (*placed).clone());
    let has_marks = !marks.is_empty() || marking.is_none();
    let marked = use_memo((Shared(placed.clone()), Shared(marks.clone())), |_| {
        let (class, placement) = (*placed).clone().filter(|_| has_marks)?;
        let table = Table::new(&sheet, &class, &placement, &marks, &decisions.overrides(&sheet, &class, &placement));
        Some(Rc::new(MarkedClass { sheet, class, placement, table, is_kept, decisions, keep }))
    });
    ((*marked).clone(), gathered.err().or(marking))
}
