//! Long work in a worker. It reports progress, and stops at once when nobody wants it any more.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use gloo::{events::EventListener, file::ObjectUrl};
use js_sys::{Array, Function};
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, MessageEvent, Worker};
use yew::prelude::*;

use super::controls::{button, prose};
use crate::{Error, Result, jobs::Job, prose::number, ui::Shared};

thread_local! {
    static SPAWN: RefCell<Option<Function>> = const { RefCell::new(None) };
    static IDLE: RefCell<Vec<Worker>> = const { RefCell::new(Vec::new()) };
}

/// Says how to make a worker.
pub fn hire_with(spawn: Function) {
    SPAWN.set(Some(spawn));
}

/// A message to `static/js/worker.ts`.
#[derive(Clone, PartialEq)]
pub struct Request {
    pub kind: &'static str,
    pub body: Rc<str>,
}

pub struct Reply {
    pub text: String,
    pub download: Option<ObjectUrl>,
}

impl Reply {
    /// Its text, as the JSON of a `Result`.
    pub fn read<T: DeserializeOwned>(&self) -> Result<T> {
        serde_json::from_str(&self.text).map_err(|error| Error::invalid(error.to_string()))?
    }
}

#[derive(Clone, PartialEq)]
pub struct Progress {
    count: usize,
    most: usize,
    what: String,
}

pub enum Status<T> {
    /// Also the status when nothing has been asked.
    Working(Option<Progress>),
    Done(Result<Rc<T>>),
}

impl<T> Status<T> {
    pub fn result(&self) -> Option<&Rc<T>> {
        if let Self::Done(Ok(result)) = self { Some(result) } else { None }
    }
}

/// A request at work. Dropping it ends the worker, unless that has finished and can serve again.
struct Hired {
    worker: Worker,
    finished: Rc<Cell<bool>>,
    _listeners: [EventListener; 2],
}

impl Drop for Hired {
    fn drop(&mut self) {
        if !self.finished.get() {
            self.worker.terminate();
        }
    }
}

fn failure(cause: &str) -> Status<Reply> {
    Status::Done(Err(Error::invalid(format!("The work could not be done: {cause}"))))
}

fn hire(request: &Request, report: Callback<Status<Reply>>) -> Option<Hired> {
    let spawn = || SPAWN.with_borrow(|spawn| spawn.as_ref()?.call0(&JsValue::NULL).ok()?.dyn_into::<Worker>().ok());
    let (worker, finished) = (IDLE.with_borrow_mut(Vec::pop).or_else(spawn)?, Rc::new(Cell::new(false)));
    let on_message = {
        let (worker, finished, report, took_file) =
            (worker.clone(), finished.clone(), report.clone(), request.kind == "file");
        move |event: &Event| {
            // Once finished, the worker's messages belong to whoever hires it next.
            let Some(event) = event.dyn_ref::<MessageEvent>().filter(|_| !finished.get()) else { return };
            let reply = Array::from(&event.data());
            let (text, count) =
                (reply.get(1).as_string().unwrap_or_default(), |at| reply.get(at).as_f64().unwrap_or(0.0) as usize);
            report.emit(match reply.get(0).as_string().as_deref() {
                Some("progress") => Status::Working(Some(Progress { count: count(2), most: count(3), what: text })),
                Some("done") => {
                    finished.set(true);
                    // A worker never gives back the memory that a file has taken.
                    if took_file {
                        worker.terminate()
                    } else {
                        IDLE.with_borrow_mut(|idle| idle.push(worker.clone()))
                    }
                    Status::Done(Ok(Rc::new(Reply {
                        text,
                        download: reply.get(2).dyn_into::<Blob>().ok().map(ObjectUrl::from),
                    })))
                }
                _ => failure(&text),
            });
        }
    };
    let on_error = move |_: &Event| report.emit(failure("its worker did not start."));
    let listeners =
        [EventListener::new(&worker, "message", on_message), EventListener::new(&worker, "error", on_error)];
    worker.post_message(&Array::of2(&request.kind.into(), &(*request.body).into())).ok()?;
    Some(Hired { worker, finished, _listeners: listeners })
}

/// Keeps a worker on `request`, and starts again whenever that changes.
#[hook]
pub fn use_worker(request: Option<Request>) -> Rc<Status<Reply>> {
    let latest = use_state(|| None::<(Request, Rc<Status<Reply>>)>);
    let (setter, waiting) = (latest.setter(), use_memo((), |()| Status::Working(None)));
    use_effect_with(request.clone(), move |request| {
        let hired = request.clone().and_then(|request| {
            let asked = request.clone();
            let report = Callback::from(move |status| setter.set(Some((asked.clone(), Rc::new(status)))));
            hire(&request, report.clone()).or_else(|| {
                report.emit(failure("this browser would not start a worker."));
                None
            })
        });
        move || drop(hired)
    });
    latest.as_ref().filter(|(asked, _)| Some(asked) == request.as_ref()).map_or(waiting, |(_, status)| status.clone())
}

/// Keeps a worker on `job`, whose result is a `T`.
#[hook]
pub fn use_job<T: DeserializeOwned + 'static>(job: Option<Rc<Job>>) -> Rc<Status<T>> {
    let request = use_memo(job, |job| job.as_ref().map(|job| Request { kind: "job", body: job.to_json().into() }));
    let status = use_worker((*request).clone());
    use_memo(Shared(status), |Shared(status)| match &**status {
        Status::Working(progress) => Status::Working(progress.clone()),
        Status::Done(reply) => Status::Done(reply.clone().and_then(|reply| reply.read().map(Rc::new))),
    })
}

/// How far a job has got towards its limit, with a way to stop it.
pub fn progress(progress: Option<&Progress>, cancel: Callback<MouseEvent>) -> Html {
    let text = progress
        .map_or("Working…".into(), |at| format!("{} of at most {} {}", number(at.count), number(at.most), at.what));
    html! {
        <div class="progress">
            <progress aria-label="Progress" value={progress.map(|at| at.count.to_string())} max={progress.map(|at| at.most.to_string())} />
            <p>{ text }</p>
            { button("Cancel", cancel) }
        </div>
    }
}

/// The result of `job`, or what to show until there is one.
#[hook]
pub fn use_answer<T: DeserializeOwned + 'static>(job: Option<Rc<Job>>) -> std::result::Result<Rc<T>, Html> {
    let cancelled = use_state(|| None::<Shared<Job>>);
    let wanted = job.clone().filter(|job| *cancelled != Some(Shared(job.clone())));
    let status = use_job::<T>(wanted.clone());
    Err(match (&*status, job, wanted) {
        (_, None, _) => Html::default(),
        (_, _, None) => {
            html! { <div class="buttons">{ "Cancelled." }{ button("Start again", (move |_| cancelled.set(None)).into()) }</div> }
        }
        (Status::Working(at), Some(job), _) => {
            progress(at.as_ref(), (move |_| cancelled.set(Some(Shared(job.clone())))).into())
        }
        (Status::Done(Err(error)), ..) => html! { <p class="fault">{ prose(error.message()) }</p> },
        (Status::Done(Ok(answer)), ..) => return Ok(answer.clone()),
    })
}
