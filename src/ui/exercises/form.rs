//! The form in which a teacher words an exercise and sets its conditions.

use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::{
    points::PointsField,
    preview::{Mutants, preview},
};
use crate::{
    document::{AnswerKind, Conditions, Exercise},
    exercise::{Preview, Requirement, handout::samples::takes_words},
    model::MachineKind,
    ui::{
        jobs::Job,
        parts::{
            controls::{menu, prose},
            job::{Status, use_job},
            text_input::TextInput,
        },
    },
};

#[derive(PartialEq, Properties)]
pub struct Props {
    /// As it first stands.
    pub exercise: Rc<Exercise>,
    /// The buttons that take the finished exercise. The last is the usual one.
    pub uses: Vec<(AttrValue, Callback<Rc<Exercise>>)>,
    /// Further controls, before those.
    #[prop_or_default]
    pub children: Html,
}

type Draft = UseStateHandle<Rc<Exercise>>;

/// A callback that sets one condition.
fn setter<T: 'static>(draft: &Draft, set: fn(&mut Conditions, T)) -> Callback<T> {
    let draft = draft.clone();
    Callback::from(move |value| {
        let mut exercise = (**draft).clone();
        set(&mut exercise.conditions, value);
        draft.set(Rc::new(exercise));
    })
}

fn field(event: impl TargetCast) -> HtmlInputElement {
    event.target_unchecked_into()
}

fn tick(label: &'static str, checked: bool, set: Callback<bool>) -> Html {
    html! {
        <label>
            <input type="checkbox" {checked} onchange={set.reform(|event: Event| field(event).checked())} />{ label }
        </label>
    }
}

fn amount(label: &'static str, value: Option<usize>, set: Callback<Option<usize>>) -> Html {
    let oninput = set.reform(|event: InputEvent| field(event).value().parse().ok());
    html! {
        <label>{ label }<input type="number" min="0" value={value.map(|value| value.to_string())} {oninput} /></label>
    }
}

fn conditions(draft: &Draft, on_points: Callback<Option<f64>>) -> Html {
    let kind = draft.kind;
    let own = &draft.conditions;
    let notations = Requirement::of(kind);
    let chosen = notations.iter().position(|notation| notation.id() == own.notation).map_or(0, |place| place + 1);
    let options =
        ["any notation"].into_iter().chain(notations.iter().map(|notation| notation.phrase())).map(String::from);
    let set_notation = setter(draft, |all, name: &str| all.notation = name.into());
    let on_notation =
        set_notation.reform(|place: usize| notations[..place].last().map_or("", |notation| notation.id()));
    let on_alphabet = setter(draft, |all, text| all.alphabet = text).reform(|event: InputEvent| field(event).value());
    let on_computes = setter(draft, |all, on| {
        all.tape = on;
        all.skip_rejected = on;
    });
    let is_turing = kind == AnswerKind::Machine(MachineKind::Turing);
    html! {
        <div class="conditions">
            <PointsField points={draft.points} on_input={on_points} />
            if kind.may_be_nondeterministic() {
                { tick("Deterministic", own.deterministic, setter(draft, |all, on| all.deterministic = on)) }
            }
            if kind.is_decided() {
                { tick("Hide the tools that would solve it", own.by_hand, setter(draft, |all, on| all.by_hand = on)) }
            }
            { tick("Partial credit", own.partial_credit, setter(draft, |all, on| all.partial_credit = on)) }
            if kind == AnswerKind::AUTOMATON {
                { tick("Hint if a DFA is one edit from right", own.hint, setter(draft, |all, on| all.hint = on)) }
            }
            if is_turing { { tick("It computes a result", own.tape, on_computes) } }
            if is_turing && own.tape {
                { tick("Skip words that the reference rejects", own.skip_rejected,
                    setter(draft, |all, on| all.skip_rejected = on)) }
            }
            if kind.has_states() {
                { amount("Most states", own.max_states, setter(draft, |all, most| all.max_states = most)) }
            }
            if kind == AnswerKind::Formula {
                { amount("Greatest rank", own.max_rank, setter(draft, |all, most| all.max_rank = most)) }
            }
            if !matches!(kind, AnswerKind::Premises | AnswerKind::Formula) {
                <label>
                    { if is_turing { "Input symbols" } else { "Alphabet" } }
                    <input value={own.alphabet.clone()} placeholder="a, b" oninput={on_alphabet} />
                </label>
            }
            if !notations.is_empty() { <label>{ "Require" }{ menu("Require", options, chosen, on_notation) }</label> }
            if !kind.is_decided() {
                { amount("Try all words up to length", own.length, setter(draft, |all, length| all.length = length)) }
            }
        </div>
    }
}

#[component]
pub fn Form(Props { exercise, uses, children }: &Props) -> Html {
    let draft: Draft = use_state(|| exercise.clone());
    let job = use_memo(draft.conditions.clone(), |_| Job::Preview { exercise: (*draft).clone() });
    let status = use_job::<Preview>(Some(job));
    let report = match &*status {
        Status::Working(_) => html! { <p class="note">{ "Trying the reference answer…" }</p> },
        Status::Done(Err(error)) => html! { <p class="note fault">{ prose(&error.to_string()) }</p> },
        Status::Done(Ok(found)) => preview(found),
    };
    let has_points = use_state_eq(|| true);
    let on_points = {
        let draft = draft.clone();
        let has_points = has_points.setter();
        move |points: Option<f64>| {
            has_points.set(points.is_some());
            draft.set(Rc::new(Exercise { points: points.unwrap_or(draft.points), ..(**draft).clone() }));
        }
    };
    let is_ready = status.result().is_some() && *has_points && !draft.prompt.trim().is_empty();
    let on_prompt = {
        let draft = draft.clone();
        let first = exercise.clone();
        move |prompt| draft.set(Rc::new(draft.reworded(prompt, &first.conditions)))
    };
    let on_words =
        setter(&draft, |all, text: String| all.words = text.split_terminator('\n').map(String::from).collect());
    let words = use_state(|| draft.conditions.words.join("\n"));
    let on_words = {
        let words = words.setter();
        on_words.reform(move |text: String| {
            words.set(text.clone());
            text
        })
    };
    let on_add = {
        let before = draft.conditions.words.clone();
        on_words.reform(move |word| [&before[..], &[word]].concat().join("\n"))
    };
    let offer = |(index, (label, take)): (usize, &(AttrValue, Callback<Rc<Exercise>>))| {
        let finished = (*draft).clone();
        let class = classes!((index + 1 == uses.len()).then_some("primary"));
        html! {
            <button type="button" {class} disabled={!is_ready} onclick={take.reform(move |_| finished.clone())}>
                { label }
            </button>
        }
    };
    html! {
        <div class="setting">
            <h3>{ "Prompt" }</h3>
            <TextInput label="Prompt" scratch=true value={draft.prompt.clone()} on_input={on_prompt}
                placeholder="What should the student make? A prompt is needed." />
            { conditions(&draft, on_points.into()) }
            if let Some(warning) = draft.unchecked_demand() { <p class="note caution">{ prose(&warning) }</p> }
            if takes_words(&draft) {
                <h3>{ "Sample words, one to a line" }</h3>
                <TextInput label="Sample words" class="code" scratch=true value={(*words).clone()}
                    placeholder="An assessed copy shows these, and checks answers on them." on_input={on_words} />
            }
            <p>{ "Students are also told: " }{ prose(&draft.terms()) }</p>
            <div class="preview">
                <div role="status">{ report }</div>
                if status.result().is_some() && !draft.kind.is_decided() {
                    <Mutants exercise={(*draft).clone()} {on_add} />
                }
            </div>
            <p class="candid">
                <b>{ "The reference answer is not secret " }</b>
                { "in a practice copy: it travels inside the link or file. For marks that count, press Share and hand \
                   out the assessed copy, which has only the prompt, the conditions and the sample words." }
            </p>
            <div class="buttons">
                { children.clone() }<span class="apart" />{ for uses.iter().enumerate().map(offer) }
            </div>
        </div>
    }
}
