//! The card above the editor: which exercise, what it asks, and how the answer fared.

use std::rc::Rc;

use yew::prelude::*;

use super::{
    feedback::{feedback, samples},
    form::Form,
    hand_in::HandIn,
    state::{Action, Props, State},
};
use crate::{
    document::{Answer, Exercise, ExerciseSheet},
    exercise::Mark,
    json::to_json,
    ui::{
        Shared,
        parts::{
            context::{editing, leaving, use_view_context},
            controls::{button, link, prose, toggle},
            dialog::Dialog,
            job::use_answer,
        },
        send,
    },
};

#[derive(Clone, Copy, PartialEq, Eq)]
enum OpenDialog {
    HandIn,
    Revision,
}

#[component]
pub fn TaskCard(Props { state, dispatch }: &Props) -> Html {
    let checking = use_check(state, dispatch);
    let dialog = use_state(|| None);
    let teaching = use_state(|| false);
    let Some(sheet) = &state.sheet else { return Html::default() };
    let exercise = sheet.exercise();
    let is_marking = state.is_marking;
    let open = Callback::from({
        let dialog = dialog.setter();
        move |which| dialog.set(which)
    });
    let for_students = html! {
        <>
            <button type="button" disabled={sheet.answer().work.is_none()} onclick={send(dispatch, Action::StartAgain)}>
                { "Start again" }
            </button>
            <button type="button" disabled={sheet.answered() == 0}
                onclick={send(&open, Some(OpenDialog::HandIn))}>
                { "Hand in" }
            </button>
        </>
    };
    let for_teachers = html! {
        if *teaching || is_marking {
            { button("Edit exercise", send(&open, Some(OpenDialog::Revision))) }
            { toggle("Mark a class", is_marking, send(dispatch, Action::MarkClass(!is_marking))) }
        } else {
            { link("For teachers", (move |_| teaching.set(true)).into()) }
        }
    };
    let on_close = open.reform(|()| None);
    let hand_in = {
        let sheet = sheet.clone();
        let dispatch = dispatch.clone();
        move |_| html! { <HandIn sheet={sheet.clone()} dispatch={&dispatch} /> }
    };
    html! {
        <section class="card task-card" aria-label="Exercise">
            <div class="toolbar">
                if sheet.items.len() > 1 { { numbers(sheet, is_marking, dispatch) } }
                <span class="apart" />
                if !is_marking { { editing(for_students) } }
                if !sheet.is_assessed() { { leaving(for_teachers) } }
            </div>
            <div class="task">
                <div>
                    <p class="prompted">{ &exercise.prompt }</p>
                    <p class="note">{ prose(&exercise.terms()) }{ worth(sheet) }</p>
                    if let Some(assessed) = &exercise.assessed { { samples(&assessed.samples) } }
                </div>
                if !is_marking {
                    <div class="checking">
                        <div class="feedback" role="status">
                            { checking }
                            if let Some((mark, is_stale)) = &state.mark {
                                { feedback(mark, *is_stale, sheet, dispatch) }
                            }
                        </div>
                        <button type="button" class="primary" onclick={send(dispatch, Action::Check)}>
                            { "Check" }
                        </button>
                    </div>
                }
            </div>
            if *dialog == Some(OpenDialog::Revision) {
                { revision(sheet, dispatch, on_close) }
            } else if *dialog == Some(OpenDialog::HandIn) {
                <Dialog title="Hand in" aside="" {on_close} content={hand_in} />
            }
        </section>
    }
}

/// Has a worker mark the answer, and gives what to show in the meantime.
#[hook]
fn use_check(state: &State, dispatch: &Callback<Action>) -> Html {
    let checked = use_answer::<Mark>(state.checking.clone());
    let on_event = use_view_context().on_event;
    let number = state.sheet.as_ref().map_or(0, |sheet| sheet.shown + 1);
    // The sample words alone give no result.
    let is_final = state.sheet.as_ref().is_some_and(|sheet| sheet.exercise().assessed.is_none());
    let dispatch = dispatch.clone();
    use_effect_with(checked.clone().ok().map(Shared), move |mark| {
        if let Some(Shared(mark)) = mark {
            if is_final {
                let fields = to_json(&mark.summary());
                on_event.emit(("result", fields.replacen('{', &format!(r#"{{"number":{number},"#), 1)));
            }
            dispatch.emit(Action::Marked(mark.clone()));
        }
    });
    checked.err().unwrap_or_default()
}

/// On a practice sheet whose exercises all count alike, points would say nothing.
fn worth(sheet: &ExerciseSheet) -> Option<String> {
    let points = sheet.exercise().points;
    let is_told = sheet.is_assessed() || sheet.exercises().any(|exercise| exercise.points != 1.0);
    is_told.then(|| format!(" It is worth {points} point{}.", if points == 1.0 { "" } else { "s" }))
}

fn numbers(sheet: &ExerciseSheet, is_marking: bool, dispatch: &Callback<Action>) -> Html {
    let number = |(index, (_, answer)): (usize, &(Rc<Exercise>, Answer))| {
        let (class, sign, said) = match answer.is_right() {
            Some(true) => ("yes", " ✓", ", right"),
            Some(false) => ("no", " ×", ", not right yet"),
            None if sheet.is_assessed() && answer.work.is_some() => ("", " •", ", answered"),
            None => ("", "", ""),
        };
        html! {
            <button key={index} type="button" aria-label={format!("Exercise {}{said}", index + 1)}
                aria-pressed={(index == sheet.shown).to_string()} onclick={send(dispatch, Action::Turn(index))}>
                { index + 1 }<b {class}>{ sign }</b>
            </button>
        }
    };
    let (done, how) = if sheet.is_assessed() { (sheet.answered(), "answered") } else { (sheet.right(), "right") };
    html! {
        <>
            <div class="choice" role="group" aria-label="Exercises">
                { for sheet.items.iter().enumerate().map(number) }
            </div>
            if !is_marking { <span class="aside">{ format!("{done} of {} {how}", sheet.items.len()) }</span> }
        </>
    }
}

fn revision(sheet: &ExerciseSheet, dispatch: &Callback<Action>, on_close: Callback<()>) -> Html {
    let exercise = sheet.exercise().clone();
    let dispatch = dispatch.clone();
    let shown = sheet.shown;
    let total = sheet.items.len();
    let content = move |close: Callback<()>| {
        let act = dispatch.reform(move |action| {
            close.emit(());
            action
        });
        let uses = vec![(AttrValue::from("Keep the changes"), act.reform(Action::Revise))];
        html! {
            <Form exercise={exercise.clone()} {uses}>
                if shown > 0 { { button("Move earlier", send(&act, Action::Move(shown - 1))) } }
                if shown + 1 < total { { button("Move later", send(&act, Action::Move(shown + 1))) } }
                if total > 1 { { button("Remove", send(&act, Action::Remove)) } }
            </Form>
        }
    };
    html! { <Dialog title="Edit the exercise" aside="" {on_close} {content} /> }
}
