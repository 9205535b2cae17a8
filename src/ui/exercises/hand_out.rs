//! Handing a sheet out: as a practice copy or an assessed one, each with its package.

use std::rc::Rc;

use yew::prelude::*;

use crate::{
    document::{About, Document, ExerciseSheet, Work},
    exercise::handout::assessed::AssessedCopy,
    ui::jobs::Job,
    ui::{
        parts::props::Shared,
        parts::{
            controls::{button, choice, prose},
            download::{download, download_from},
            job::{Request, Status, use_answer, use_worker},
        },
    },
};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub about: About,
    /// The teacher's own.
    pub sheet: ExerciseSheet,
    /// Draws the links to a copy.
    pub links: Callback<Rc<Document>, Html>,
}

#[component]
pub fn HandOut(Props { about, sheet, links }: &Props) -> Html {
    let is_assessed = use_state(|| false);
    let titled = |sheet| Rc::new(Document { about: about.clone(), work: Work::Exercises(sheet) });
    let practice = titled(sheet.unanswered());
    let job = use_memo(sheet.clone(), |sheet| Job::Withhold { sheet: sheet.unanswered() });
    let body = match use_answer::<AssessedCopy>(is_assessed.then_some(job)) {
        _ if !*is_assessed => copy(&PRACTICE, &practice, &practice, &[], links),
        Ok(assessed) => copy(&ASSESSED, &titled(assessed.sheet.clone()), &practice, &assessed.notes, links),
        Err(meanwhile) => meanwhile,
    };
    let choose = is_assessed.setter();
    html! {
        <div class="hand-out">
            { choice("Copy", &[(false, "Practice copy"), (true, "Assessed copy")], *is_assessed,
                &Callback::from(move |on| choose.set(on))) }
            { body }
        </div>
    }
}

#[derive(PartialEq)]
struct Wording {
    name: &'static str,
    /// What it holds: in a few words, and then in full.
    holds: [&'static str; 2],
    /// As `static/js/packages.ts` names it.
    package: &'static str,
    package_name: &'static str,
    package_advice: &'static str,
}

const PRACTICE: Wording = Wording {
    name: "practice",
    holds: [
        "It holds the reference answers.",
        "So it can check a student's work at once, but a student who reads the link or file can find them.",
    ],
    package: "scorm",
    package_name: "SCORM package",
    package_advice: "The package reports each student's score to your course.",
};

const ASSESSED: Wording = Wording {
    name: "assessed",
    holds: [
        "It holds no reference answer.",
        "Students get the prompts, the conditions and your sample words. Save your own sheet too: only that can mark \
         what they hand in.",
    ],
    package: "gradescope",
    package_name: "Gradescope autograder",
    package_advice: "The autograder does hold the references.",
};

/// `own` is the teacher's sheet, which a package needs.
fn copy(
    wording: &'static Wording,
    copy: &Rc<Document>,
    own: &Rc<Document>,
    notes: &[String],
    links: &Callback<Rc<Document>, Html>,
) -> Html {
    let Wording { name, holds: [gist, detail], .. } = wording;
    let saved = copy.clone();
    let save = move |_| download(&format!("{name} {}", saved.about.title), "json", &saved.write());
    html! {
        <div key={*name}>
            <p class="candid">
                <b>{ *gist }</b>{ " " }{ *detail }{ " " }<span class="caution">{ notes.join(" ") }</span>
            </p>
            <div class="buttons">
                { button(format!("Save the {name} copy"), save.into()) }
                <Package {wording} sheet={Shared(own.clone())} />
            </div>
            { links.emit(copy.clone()) }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct PackageProps {
    wording: &'static Wording,
    sheet: Shared<Document>,
}

/// A button that has a worker zip the sheet with the site's files.
#[component]
fn Package(PackageProps { wording, sheet: Shared(sheet) }: &PackageProps) -> Html {
    let &&Wording { package: kind, package_name: noun, package_advice: advice, .. } = wording;
    let request = use_state(|| None);
    let status = use_worker((*request).clone());
    let name = format!("{kind} {}", sheet.about.title);
    let save = {
        let status = status.clone();
        move || status.result().and_then(|reply| reply.download.as_ref()).map(|url| download_from(&name, "zip", url))
    };
    use_effect_with(status.result().cloned().map(Shared), {
        let save = save.clone();
        move |_| _ = save()
    });
    let is_working = request.is_some() && matches!(*status, Status::Working(_));
    let has_failed = matches!(*status, Status::Done(Err(_)));
    let sheet = sheet.clone();
    let onclick = move |_| {
        if save().is_none() {
            request.set((!is_working && !has_failed).then(|| Request::new(kind, sheet.write())));
        }
    };
    html! {
        <>
            { button(format!("Download a {noun}"), onclick.into()) }
            <span class="aside" role="status">
                if let Status::Done(Err(error)) = &*status {
                    <span class="fault">{ prose(&error.to_string()) }</span>
                } else {
                    { if is_working { "Packing… Press again to cancel." } else { advice } }
                }
            </span>
        </>
    }
}
