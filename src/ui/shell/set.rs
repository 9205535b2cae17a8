//! The dialog that makes an exercise of the work on show.

use std::rc::Rc;

use js_sys::Math;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::{
    app_state::{Action, AppState},
    storage,
};
use crate::{
    document::{About, Answer, AnswerKind, Document, Exercise, ExerciseSheet, Work, examples, id_from},
    limits,
    prose::{quote, shorten},
    ui::{
        Shared,
        exercises::{self, Form},
        jobs::Job,
        parts::{
            controls::{choice, prose, toggle},
            dialog::Dialog,
            job::{Status, use_job},
        },
    },
};

#[derive(PartialEq, Properties)]
struct Props {
    app: Shared<AppState>,
    dispatch: Callback<Action>,
}

pub fn dialog(app: &Rc<AppState>, dispatch: &Callback<Action>, on_close: Callback<()>) -> Html {
    let app = app.clone();
    let dispatch = dispatch.clone();
    let content = move |close: Callback<()>| {
        let dispatch = dispatch.reform(move |action| {
            close.emit(());
            action
        });
        html! { <Setter app={Shared(app.clone())} {dispatch} /> }
    };
    html! { <Dialog title="Set an exercise" aside="The work on screen is its reference answer" {on_close} {content} /> }
}

/// The sheet that was last open, unless it is the starter sheet, an assessed copy, or full.
fn own_sheet(app: &AppState) -> Option<(About, ExerciseSheet)> {
    let view = &exercises::spec::VIEW;
    let last = app.open_views.get(&view).map(|open| open.document()).or_else(|| storage::last(view)?.ok())?;
    let is_own = examples::read(examples::EXERCISES).all(|(_, example)| example.about != last.about);
    match last.work {
        Work::Exercises(sheet) if is_own && !sheet.is_assessed() && sheet.items.len() < limits::EXERCISES.most => {
            Some((last.about, sheet))
        }
        _ => None,
    }
}

#[component]
fn Setter(Props { app: Shared(app), dispatch }: &Props) -> Html {
    let state = &app.current().state;
    let work = use_memo((), |()| state.work());
    let own = use_memo((), |()| own_sheet(app));
    let offered = AnswerKind::offered(&work);
    let chosen = use_state(|| offered.iter().position(|&kind| Some(kind) == state.on_screen()).unwrap_or(0));
    let gives = use_state(|| false);
    let title = use_state(String::new);
    let kind = offered.get(*chosen).copied();
    // Finding a Turing machine's input symbols takes many runs.
    let job = use_memo(kind, |kind| kind.map(|kind| Rc::new(Job::Draft { work: work.clone(), kind })));
    let drafted = use_job::<Exercise>((*job).clone());
    let Some(kind) = kind else {
        return html! {
            <p class="waiting">
                { "First make the answer that you want: draw a machine, or type an expression or a grammar." }
            </p>
        };
    };
    let other = match &*work {
        Work::Automata(bench) if kind != AnswerKind::Grammar => {
            let others = bench.tabs.iter().filter(|sheet| sheet.name != bench.tab().name);
            // The reference itself may be the thing to convert.
            others
                .chain([bench.tab()])
                .find(|sheet| sheet.fault.is_none() && !sheet.automaton.states.is_empty())
                .cloned()
        }
        _ => None,
    };
    let onto = |about: About, before: Vec<(Rc<Exercise>, Answer)>| {
        let given = other.clone().filter(|_| *gives);
        dispatch.reform(move |mut exercise: Rc<Exercise>| {
            // By chance, so that it is taken for no other sheet's exercise with the same prompt.
            Rc::make_mut(&mut exercise).id = id_from(&Math::random().to_string());
            if let Some(given) = &given {
                Rc::make_mut(&mut exercise).give(given);
            }
            let items = [&before[..], &[(exercise, Answer::default())]].concat();
            Action::Open(Document {
                about: about.clone(),
                work: Work::Exercises(ExerciseSheet { shown: before.len(), ..ExerciseSheet::new(items) }),
            })
        })
    };
    let about = About {
        title: if title.trim().is_empty() { "Exercises".into() } else { title.trim().into() },
        ..About::default()
    };
    let mut uses = vec![("Start a new sheet".into(), onto(about, Vec::new()))];
    uses.extend(own.iter().map(|(about, sheet)| {
        (format!("Add to {}", quote(shorten(&about.title, 24))).into(), onto(about.clone(), sheet.items.clone()))
    }));

    let name = |kind: &AnswerKind| match (kind, &*work) {
        (AnswerKind::Expression, Work::Automata(bench)) => {
            format!("The expression {}", shorten(&bench.tab().expression, 18))
        }
        (AnswerKind::Grammar, _) => "The grammar".into(),
        _ => "The machine".into(),
    };
    let labels: Vec<String> = offered.iter().map(name).collect();
    let names = labels.iter().map(String::as_str).enumerate().collect::<Vec<_>>();
    let choose = chosen.setter();
    let retitle = title.setter();
    let oninput = move |event: InputEvent| retitle.set(event.target_unchecked_into::<HtmlInputElement>().value());
    let form = match &*drafted {
        Status::Working(_) => html! { <p class="waiting">{ "Reading the reference answer…" }</p> },
        Status::Done(Err(error)) => {
            html! { <p class="waiting fault">{ prose(&format!("Mend the work first. {error}")) }</p> }
        }
        Status::Done(Ok(exercise)) => html! {
            <Form key={*chosen} exercise={exercise.clone()} {uses}>
                <input aria-label="Title of a new sheet" placeholder="Title of a new sheet" value={(*title).clone()}
                    {oninput} />
            </Form>
        },
    };
    html! {
        <>
            <div class="buttons reference">
                if offered.len() > 1 {
                    { choice("Reference", &names, *chosen, &Callback::from(move |index| choose.set(index))) }
                }
                if let Some(other) = other {
                    { toggle(format!("Give students {} to start from", other.name), *gives,
                        (move |_| gives.set(!*gives)).into()) }
                }
            </div>
            <div>{ form }</div>
        </>
    }
}
