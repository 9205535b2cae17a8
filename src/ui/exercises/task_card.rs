//! The card above the editor: which exercise, what it asks, and how the answer fared.

use std::rc::Rc;

use yew::prelude::*;

use super::{
    form::Form,
    hand_in::HandIn,
    state::{Action, Props, State},
};
use crate::{
    document::{Answer, AnswerKind, Exercise, ExerciseSheet},
    exercise::{Grade, Mark, Play},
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
    let is_marking = state.class.is_some();
    let open = Callback::from({
        let dialog = dialog.setter();
        move |which| dialog.set(which)
    });
    let for_students = html! {
        <>
            <button type="button" disabled={sheet.answer().work.is_none()} onclick={send(dispatch, Action::StartAgain)}>
                { "Start again" }
            </button>
            <button type="button" disabled={sheet.items.iter().all(|(_, answer)| answer.work.is_none())}
                onclick={send(&open, Some(OpenDialog::HandIn))}>
                { "Hand in" }
            </button>
        </>
    };
    let for_teachers = html! {
        if *teaching || is_marking {
            { button("Edit exercise", send(&open, Some(OpenDialog::Revision))) }
            { toggle("Mark a class", is_marking, send(dispatch, Action::MarkClass((!is_marking).then(Rc::default)))) }
        } else {
            { link("For teachers", (move |_| teaching.set(true)).into()) }
        }
    };
    let on_close = open.reform(|()| None);
    let handed = sheet.clone();
    html! {
        <section class="card task-card" aria-label="Exercise">
            <div class="toolbar">
                if sheet.items.len() > 1 { { numbers(sheet, dispatch) } }
                <span class="apart" />
                if !is_marking { { editing(for_students) } }
                { leaving(for_teachers) }
            </div>
            <div class="task">
                <div>
                    <p class="prompted">{ &exercise.prompt }</p>
                    <p class="note">{ prose(&exercise.terms()) }</p>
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
                <Dialog title="Hand in" aside="" {on_close}
                    content={move |_| html! { <HandIn sheet={handed.clone()} /> }} />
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
    let dispatch = dispatch.clone();
    use_effect_with(checked.clone().ok().map(Shared), move |mark| {
        if let Some(Shared(mark)) = mark {
            let fields = to_json(&mark.summary());
            on_event.emit(("result", fields.replacen('{', &format!(r#"{{"number":{number},"#), 1)));
            dispatch.emit(Action::Marked(mark.clone()));
        }
    });
    checked.err().unwrap_or_default()
}

fn numbers(sheet: &ExerciseSheet, dispatch: &Callback<Action>) -> Html {
    let number = |(index, (_, answer)): (usize, &(Rc<Exercise>, Answer))| {
        let (class, sign, said) = match answer.right {
            Some(true) => ("yes", " ✓", ", right"),
            Some(false) => ("no", " ×", ", not right yet"),
            None => ("", "", ""),
        };
        html! {
            <button key={index} type="button" aria-label={format!("Exercise {}{said}", index + 1)}
                aria-pressed={(index == sheet.shown).to_string()} onclick={send(dispatch, Action::Turn(index))}>
                { index + 1 }<b {class}>{ sign }</b>
            </button>
        }
    };
    let right = sheet.items.iter().filter(|(_, answer)| answer.right == Some(true)).count();
    html! {
        <>
            <div class="choice" role="group" aria-label="Exercises">
                { for sheet.items.iter().enumerate().map(number) }
            </div>
            <span class="aside">{ format!("{right} of {} right", sheet.items.len()) }</span>
        </>
    }
}

pub fn grade(grade: Grade) -> Html {
    let class = match grade {
        Grade::Correct | Grade::Passed => "yes",
        Grade::Wrong => "no",
        Grade::Undecided | Grade::Unreadable => "caution",
    };
    html! { <b {class}>{ grade.name() }</b> }
}

fn feedback(mark: &Mark, is_stale: bool, sheet: &ExerciseSheet, dispatch: &Callback<Action>) -> Html {
    let offer = mark.witness.as_ref().map(|witness| match witness.play {
        Play::Word(_) if sheet.exercise().kind == AnswerKind::Grammar => "Try it",
        Play::Word(_) | Play::WordOn(..) => "Play it",
        Play::Slip(_) => "Follow the slip",
        Play::Row(_) => "Show the row",
    });
    let is_last = sheet.shown + 1 == sheet.items.len();
    html! {
            <p>
                if is_stale { <span class="aside">{ "Before this edit: " }</span> }
                { grade(mark.grade) }{ ". " }{ prose(&mark.feedback) }{ " " }
                if let Some(offer) = offer.filter(|_| !is_stale) { { link(offer, send(dispatch, Action::Play)) } }
                if mark.grade.is_right() && !is_last {
                    { link("Next exercise", send(dispatch, Action::Turn(sheet.shown + 1))) }
                }
            </p>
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
