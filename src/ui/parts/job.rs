//! Long work in a worker. It reports progress, and stops at once when nobody wants it any more.

use std::{cell::RefCell, rc::Rc};

use gloo::file::ObjectUrl;
use js_sys::{Array, Function};
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, File};
use yew::prelude::*;

use super::controls::{button, prose};
use crate::{
    Error, Result,
    prose::number,
    ui::{Shared, jobs::Job},
};

thread_local! {
    static START_JOB: RefCell<Option<Function>> = const { RefCell::new(None) };
}

/// Takes `startJob` of `static/js/workers.ts`.
pub fn set_job_starter(start: Function) {
    START_JOB.set(Some(start));
}

/// What `static/js/workers.ts` calls a request.
#[derive(Clone, PartialEq)]
pub struct Request {
    pub kind: &'static str,
    pub body: Rc<str>,
    pub files: Rc<[File]>,
}

impl Request {
    pub fn new(kind: &'static str, body: String) -> Self {
        Self { kind, body: body.into(), files: Rc::new([]) }
    }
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
    /// `most` is how many there are, and not a limit.
    is_total: bool,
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

/// A request at work. Dropping it stops the work.
struct Running {
    cancel: Function,
    _listener: Closure<dyn Fn(Array)>,
}

impl Drop for Running {
    fn drop(&mut self) {
        _ = self.cancel.call0(&JsValue::NULL);
    }
}

fn status_of(reply: &Array) -> Status<Reply> {
    let text = reply.get(1).as_string().unwrap_or_default();
    let count = |at| reply.get(at).as_f64().unwrap_or(0.0) as usize;
    match reply.get(0).as_string().as_deref() {
        Some("progress") => Status::Working(Some(Progress {
            count: count(2),
            most: count(3),
            what: text,
            is_total: reply.get(4).is_truthy(),
        })),
        Some("done") => {
            let download = reply.get(2).dyn_into::<Blob>().ok().map(ObjectUrl::from);
            Status::Done(Ok(Rc::new(Reply { text, download })))
        }
        _ => Status::Done(Err(Error::invalid(format!("The work could not be done. {text}")))),
    }
}

fn start(Request { kind, body, files }: &Request, report: impl Fn(Status<Reply>) + 'static) -> Option<Running> {
    let listener = Closure::<dyn Fn(Array)>::new(move |reply| report(status_of(&reply)));
    let request = Array::of3(&(*kind).into(), &(**body).into(), &files.iter().collect::<Array>());
    let cancel =
        START_JOB.with_borrow(|start| start.as_ref()?.call2(&JsValue::NULL, &request, listener.as_ref()).ok())?;
    Some(Running { cancel: cancel.unchecked_into(), _listener: listener })
}

/// Keeps a worker on `request`, and starts again whenever that changes.
#[hook]
pub fn use_worker(request: Option<Request>) -> Rc<Status<Reply>> {
    let latest = use_state(|| None::<(Request, Rc<Status<Reply>>)>);
    let setter = latest.setter();
    let waiting = use_memo((), |()| Status::Working(None));
    use_effect_with(request.clone(), move |request| {
        let running = request.as_ref().and_then(|request| {
            let asked = request.clone();
            start(request, move |status| setter.set(Some((asked.clone(), Rc::new(status)))))
        });
        move || drop(running)
    });
    latest.as_ref().filter(|(asked, _)| Some(asked) == request.as_ref()).map_or(waiting, |(_, status)| status.clone())
}

/// Keeps a worker on `job`, whose result is a `T`.
#[hook]
pub fn use_job<T: DeserializeOwned + 'static>(job: Option<Rc<Job>>) -> Rc<Status<T>> {
    let request = use_memo(job, |job| job.as_ref().map(|job| Request::new("job", job.to_json())));
    let status = use_worker((*request).clone());
    use_memo(Shared(status), |Shared(status)| match &**status {
        Status::Working(progress) => Status::Working(progress.clone()),
        Status::Done(reply) => Status::Done(reply.clone().and_then(|reply| reply.read().map(Rc::new))),
    })
}

/// How far a job has got towards its limit, with a way to stop it.
pub fn progress(progress: Option<&Progress>, cancel: Callback<MouseEvent>) -> Html {
    let text = progress.map_or("Working…".into(), |at| {
        format!("{} of {}{} {}", number(at.count), if at.is_total { "" } else { "at most " }, number(at.most), at.what)
    });
    html! {
        <div class="progress">
            <progress aria-label="Progress" value={progress.map(|at| at.count.to_string())}
                max={progress.map(|at| at.most.to_string())} />
            <p>{ text }</p>
            { button("Cancel", cancel) }
        </div>
    }
}

/// The result of `job`, or what to show until there is one.
#[hook]
pub fn use_answer<T: DeserializeOwned + 'static>(job: Option<Rc<Job>>) -> std::result::Result<Rc<T>, Html> {
    use_attempt(job).0
}

/// The same, but while a job works, the last result for the same `subject` stays. So typing makes nothing blink.
#[hook]
pub fn use_kept_answer<T, S>(job: Option<Rc<Job>>, subject: S) -> (Option<Rc<T>>, Html)
where
    T: DeserializeOwned + 'static,
    S: PartialEq + 'static,
{
    let kept = use_memo(subject, |_| RefCell::new(None));
    let (answer, is_working) = use_attempt::<T>(job);
    if !is_working {
        kept.replace(answer.clone().ok());
    }
    let last = kept.borrow().clone();
    (last, answer.err().unwrap_or_default())
}

/// With whether a worker is still at it.
#[hook]
fn use_attempt<T: DeserializeOwned + 'static>(job: Option<Rc<Job>>) -> (std::result::Result<Rc<T>, Html>, bool) {
    let cancelled = use_state(|| None::<Shared<Job>>);
    let wanted = job.clone().filter(|job| *cancelled != Some(Shared(job.clone())));
    let status = use_job::<T>(wanted.clone());
    let is_working = wanted.is_some() && matches!(*status, Status::Working(_));
    let meanwhile = match (&*status, job, wanted) {
        (_, None, _) => Html::default(),
        (_, _, None) => {
            html! {
                <div class="buttons">
                    { "Cancelled." }{ button("Start again", (move |_| cancelled.set(None)).into()) }
                </div>
            }
        }
        (Status::Working(at), Some(job), _) => {
            progress(at.as_ref(), (move |_| cancelled.set(Some(Shared(job.clone())))).into())
        }
        (Status::Done(Err(error)), ..) => html! { <p class="fault">{ prose(error.message()) }</p> },
        (Status::Done(Ok(answer)), ..) => return (Ok(answer.clone()), false),
    };
    (Err(meanwhile), is_working)
}
