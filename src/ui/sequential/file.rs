//! Running the machine over a file, in a worker.

use web_sys::File;
use yew::prelude::*;

use super::results::boxes;
use crate::{
    limits,
    prose::{count, number, quote},
    sequential::{design::Design, file::Summary},
    ui::{
        Shared,
        parts::{
            controls::prose,
            job::{Reply, Request, Status, progress, use_worker},
            picker::Picker,
        },
    },
};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub design: Shared<Design>,
}

#[component]
pub fn FileRun(Props { design: Shared(design) }: &Props) -> Html {
    let chosen = use_state(|| None::<File>);
    let fits = chosen.as_ref().map(|file| (file.name(), limits::SEQUENTIAL_INPUT.check(file.size() as usize)));
    let file = (*chosen).clone().filter(|_| matches!(fits, Some((_, Ok(())))));
    let request = use_memo((file, Shared(design.clone())), |(file, Shared(design))| {
        let machine = serde_json::to_string(&Design { input: String::new(), ..(**design).clone() }).ok()?;
        Some(Request { files: [file.clone()?].into(), ..Request::new("file", machine) })
    });
    let status = use_worker((*request).clone());
    let set = chosen.setter();
    let cancel = chosen.setter();
    let fault = |name: &str, error: &crate::Error| {
        html! {
            <p class="fault">{ prose(&format!("{} did not run. {error}", quote(name))) }</p>
        }
    };
    let report = match (&fits, &*status) {
        (None, _) => {
            html! { <p class="note">{ "Up to 256 MB, read byte by byte. It never leaves this computer." }</p> }
        }
        (Some((name, Err(error))), _) | (Some((name, _)), Status::Done(Err(error))) => fault(name, error),
        (_, Status::Working(at)) => progress(at.as_ref(), (move |_| cancel.set(None)).into()),
        (Some((name, _)), Status::Done(Ok(reply))) => match reply.read::<Summary>() {
            Ok(summary) => findings(name, design.f, &summary, reply),
            Err(error) => fault(name, &error),
        },
    };
    html! {
        <>
            <div class="buttons">
                <Picker label="Run on a file" on_pick={move |mut files: Vec<File>| set.set(files.pop())} />
            </div>
            if design.is_beyond_ascii() {
                <p class="note caution">
                    { "A file is read by byte, so a class's characters beyond ASCII will not match them in UTF-8." }
                </p>
            }
            <div class="tool" role="status">{ report }</div>
        </>
    }
}

fn findings(name: &str, f: i64, summary: &Summary, reply: &Reply) -> Html {
    // The clock is too coarse to say more of a short run.
    let speed = match summary.milliseconds {
        ..5.0 => "in under 5 ms".into(),
        taken => format!(
            "in {} ms, at {} MB/s",
            number(taken as usize),
            number((summary.bytes as f64 / taken / 1000.0) as usize)
        ),
    };
    let download =
        format!("{}-words.{}", name.rsplit_once('.').map_or(name, |(stem, _)| stem), if f < 2 { "txt" } else { "csv" });
    html! {
        <>
            <p>
                <b>{ count(summary.words, "word") }</b>
                { prose(&format!(" in the {} of {}, found {speed}.", count(summary.bytes, "byte"), quote(name))) }
            </p>
            { boxes(summary.first.iter().cloned()) }
            if let Some(url) = &reply.download {
                <a href={url.to_string()} {download}>{ format!("Download the result of function code {f}") }</a>
            }
            if let Some(refusal) = &summary.refusal {
                <p class="note fault">{ format!("There is nothing to download. {refusal}") }</p>
            }
        </>
    }
}
