//! Running the machine over a file, in a worker.

use std::rc::Rc;

use gloo::file::{File, ObjectUrl};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::results::boxes;
use crate::{
    Result, limits,
    prose::{count, number, quote},
    sequential::{design::Design, file::Survey},
    ui::{
        Shared,
        parts::{
            controls::{button, prose},
            job::{Reply, Request, Status, progress, use_worker},
        },
    },
};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub design: Shared<Design>,
}

/// A file's name and, unless it is too large, where the worker can read it.
type Chosen = (String, Result<ObjectUrl>);

#[component]
pub fn FileRun(Props { design: Shared(design) }: &Props) -> Html {
    let (chosen, picker) = (use_state(|| None::<Rc<Chosen>>), use_node_ref());
    let address = chosen.as_ref().and_then(|chosen| Some(chosen.1.as_ref().ok()?.to_string()));
    let request = use_memo((address, Shared(design.clone())), |(address, Shared(design))| {
        let machine = Design { input: String::new(), ..(**design).clone() };
        Some(Request {
            kind: "file",
            body: format!("{}\n{}", address.as_ref()?, serde_json::to_string(&machine).ok()?).into(),
        })
    });
    let status = use_worker((*request).clone());
    let (set, cancel, input) = (chosen.setter(), chosen.setter(), picker.clone());
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let Some(file) = input.files().and_then(|files| files.get(0)).map(File::from) else { return };
        input.set_value("");
        let fits = limits::SEQUENTIAL_INPUT.check(usize::try_from(file.size()).unwrap_or(usize::MAX));
        set.set(Some(Rc::new((file.name(), fits.map(|()| file.into())))));
    };
    let fault = |name: &str, error: &crate::Error| html! { <p class="fault">{ prose(&format!("{} did not run. {error}", quote(name))) }</p> };
    let report = match (chosen.as_deref(), &*status) {
        (None, _) => {
            html! { <p class="note">{ "Up to 256 MB, read byte by byte. It never leaves this computer." }</p> }
        }
        (Some((name, Err(error))), _) | (Some((name, _)), Status::Done(Err(error))) => fault(name, error),
        (_, Status::Working(at)) => progress(at.as_ref(), (move |_| cancel.set(None)).into()),
        (Some((name, _)), Status::Done(Ok(reply))) => match reply.read::<Survey>() {
            Ok(survey) => findings(name, design.f, &survey, reply),
            Err(error) => fault(name, &error),
        },
    };
    html! {
        <>
            <div class="buttons">
                { button("Run on a file", (move |_| input.cast::<HtmlInputElement>().iter().for_each(|input| input.click())).into()) }
                <input ref={picker} type="file" hidden=true {onchange} />
            </div>
            if design.is_beyond_ascii() {
                <p class="note caution">{ "A file is read by byte, so a class's characters beyond ASCII will not match them in UTF-8." }</p>
            }
            <div class="tool" role="status">{ report }</div>
        </>
    }
}

fn findings(name: &str, f: i64, survey: &Survey, reply: &Reply) -> Html {
    // The clock is too coarse to say more of a short run.
    let speed = match survey.milliseconds {
        ..5.0 => "in under 5 ms".into(),
        taken => format!(
            "in {} ms, at {} MB/s",
            number(taken as usize),
            number((survey.bytes as f64 / taken / 1000.0) as usize)
        ),
    };
    let download =
        format!("{}-words.{}", name.rsplit_once('.').map_or(name, |(stem, _)| stem), if f < 2 { "txt" } else { "csv" });
    html! {
        <>
            <p><b>{ count(survey.words, "word") }</b>{ prose(&format!(" in the {} of {}, found {speed}.", count(survey.bytes, "byte"), quote(name))) }</p>
            { boxes(survey.first.iter().cloned()) }
            if let Some(url) = &reply.download { <a href={url.to_string()} {download}>{ format!("Download the result of function code {f}") }</a> }
            if let Some(refusal) = &survey.refusal { <p class="note fault">{ format!("There is nothing to download. {refusal}") }</p> }
        </>
    }
}
