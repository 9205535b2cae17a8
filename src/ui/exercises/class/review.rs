//! The card above one student's answer: its mark, the teacher's own points, and which exercise it answers.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::marked::MarkedClass;
use crate::{
    exercise::class::gather::Submission,
    prose::{quote, shorten},
    ui::{
        exercises::{
            feedback::grade,
            points::PointsField,
            state::{Action, Subject},
        },
        parts::controls::{Icon, button, icon_button, link, menu, prose},
        parts::props::Shared,
        parts::props::send,
    },
};

/// Of a file that no editor can show.
const CHARACTERS_SHOWN: usize = 5_000;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub marked: Shared<MarkedClass>,
    pub subject: Subject,
    pub has_editor: bool,
    pub dispatch: Callback<Action>,
}

/// Says which exercise `submissions` answer. `current` is the one that they count for now.
pub fn exercise_menu(label: String, marked: &Rc<MarkedClass>, submissions: Vec<usize>, current: Option<usize>) -> Html {
    let exercises =
        marked.table.columns.iter().zip(1..).map(|(own, number)| format!("{number}. {}", shorten(&own.prompt, 50)));
    let options = Vec::from_iter(["Choose…".into()].into_iter().chain(exercises).chain(["None: set it aside".into()]));
    let marked = marked.clone();
    let choose = move |option: usize| {
        if let Some(place) = option.checked_sub(1) {
            marked.assign(&submissions, Some(place).filter(|&place| place < marked.table.columns.len()));
        }
    };
    menu(label, options, current.map_or(0, |place| place + 1), choose.into())
}

/// The table and this card take each other's place, and the keyboard's focus must not be lost between them.
pub fn focus(within: &NodeRef, selector: &str) {
    let found = within.cast::<Element>().and_then(|within| within.query_selector(selector).ok()?);
    if let Some(control) = found.and_then(|found| found.dyn_into::<HtmlElement>().ok()) {
        _ = control.focus();
    }
}

#[component]
pub fn Review(Props { marked: Shared(marked), subject, has_editor, dispatch }: &Props) -> Html {
    let (student, submission) = match *subject {
        Subject::Cell(student, exercise) => {
            (student, marked.placement.chosen.get(&(student, exercise)).map(|chosen| chosen.submission))
        }
        Subject::File(submission) => (marked.class.submissions[submission].student, Some(submission)),
    };
    let exercise = marked.placement.chosen.iter().find(|(_, chosen)| Some(chosen.submission) == submission);
    let exercise = exercise.map(|(&(_, exercise), _)| exercise);
    use_following(marked, *subject, exercise, dispatch);
    let card = use_node_ref();
    use_effect_with(card.clone(), |card| focus(card, "button"));

    let file = submission.map(|index| &marked.class.submissions[index]);
    let (report, controls) = match *subject {
        Subject::Cell(_, exercise) => {
            (report(marked, student, exercise), controls(marked, student, exercise, dispatch))
        }
        Subject::File(index) => {
            let reason = marked.placement.unused.get(&index).map(|why| why.reason(&marked.class.submissions[index]));
            (html! { <p>{ "Not marked. " }{ reason.as_deref().map(prose) }</p> }, Html::default())
        }
    };
    html! {
        <section class="card reviewed" ref={card} aria-label="Submission">
            <div class="toolbar">
                { button("Back to the class", send(dispatch, Action::EndReview)) }
                <b>{ shorten(&marked.class.students[student].name, 40) }</b>
                if let Some((index, file)) = submission.zip(file) {
                    <span class="aside" title={file.name.clone()}>{ shorten(&file.own_name, 40) }{ " is for" }</span>
                    { exercise_menu("The exercise that it answers".into(), marked, vec![index], exercise) }
                }
                <span class="apart" />
                { controls }
            </div>
            <div role="status">{ report }</div>
            if let Some(Submission { text: Ok(text), .. }) = file.filter(|_| !has_editor) {
                <pre class="unread">{ shorten(text, CHARACTERS_SHOWN) }</pre>
            }
        </section>
    }
}

/// Shows an answer afresh when its mark comes, and in its cell once it is given one.
#[hook]
fn use_following(marked: &Rc<MarkedClass>, subject: Subject, exercise: Option<usize>, dispatch: &Callback<Action>) {
    let (next, answer) = match (subject, exercise) {
        (Subject::Cell(student, place), _) => {
            (subject, marked.table.rows[student].cells[place].answer.as_ref().map(|answer| answer.submission))
        }
        (Subject::File(index), Some(place)) => (Subject::Cell(marked.class.submissions[index].student, place), None),
        (Subject::File(_), None) => (subject, None),
    };
    let last = use_mut_ref(|| (subject, answer));
    let marked = marked.clone();
    let dispatch = dispatch.clone();
    use_effect_with((subject, next, answer), move |_| {
        let (shown, shown_answer) = last.replace((subject, answer));
        if next != subject || (shown == subject && shown_answer != answer) {
            dispatch.emit(marked.review(next));
        }
    });
}

fn report(marked: &Rc<MarkedClass>, student: usize, exercise: usize) -> Html {
    let cell = &marked.table.rows[student].cells[exercise];
    let submissions = &marked.class.submissions;
    let spare = marked.placement.unused.keys().copied();
    let spare = spare.filter(|&index| submissions[index].student == student && submissions[index].text.is_ok());
    let offer = |index: usize, label: String| {
        let marked = marked.clone();
        html! { <>{ " " }{ link(label, (move |_| marked.assign_alone(index, exercise)).into()) }</> }
    };
    let offers = spare.take(6).map(|index| offer(index, format!("Use {}", quote(&submissions[index].own_name))));
    html! {
        <p>
            if let Some(answer) = &cell.answer { { grade(answer.mark.grade) }{ ". " } }
            { prose(cell.feedback()) }
            if let Some(answer) = &cell.answer {
                <span class="caution">{ " " }{ prose(&shorten(&answer.warnings().join(" "), 600)) }</span>
                if answer.uncertainty.is_some() { { offer(answer.submission, "This is the right file".into()) } }
            }
            { for offers }
        </p>
    }
}

fn controls(marked: &Rc<MarkedClass>, student: usize, exercise: usize, dispatch: &Callback<Action>) -> Html {
    let cell = &marked.table.rows[student].cells[exercise];
    let most = marked.table.columns[exercise].points;
    let give = {
        let marked = marked.clone();
        Callback::from(move |points| marked.give((student, exercise), points))
    };
    let on_input = {
        let give = give.clone();
        move |points: Option<f64>| points.into_iter().for_each(|points| give.emit(Some(points)))
    };
    let turn = |icon, label, to: Option<usize>| {
        let to = to.filter(|&to| to < marked.table.rows.len());
        let marked = marked.clone();
        let onclick = dispatch.reform(move |_| marked.review(Subject::Cell(to.unwrap_or(student), exercise)));
        icon_button(icon, label, to.is_some(), onclick)
    };
    html! {
        <>
            if cell.is_overridden { { link("Undo my points", give.reform(|_| None)) } }
            <PointsField key={format!("{student} {exercise}")} points={cell.points} {on_input} />
            <span class="aside">{ format!("of {most}") }</span>
            if cell.points > most { <span class="caution" role="status">{ "More than full marks" }</span> }
            { turn(Icon::Back, "Previous student", student.checked_sub(1)) }
            { turn(Icon::Forward, "Next student", Some(student + 1)) }
        </>
    }
}
