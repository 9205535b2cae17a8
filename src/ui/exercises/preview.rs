//! What the teacher sees of an exercise before saving it: some of its words, and the mistakes that would pass.

use std::rc::Rc;

use yew::prelude::*;

use crate::{
    document::Exercise,
    exercise::{Examples, Grade, Mutation, Preview, Survivor},
    prose::count,
    ui::{
        jobs::Job,
        parts::{
            controls::{link, prose},
            job::use_answer,
        },
    },
};

/// So many survivors are listed.
const LISTED: usize = 5;

pub fn preview(Preview { mark, examples, markers, cautions }: &Preview) -> Html {
    let method = match mark.grade {
        Grade::Correct => html! { <p class="note">{ "Answers will be judged exactly." }</p> },
        Grade::Passed => {
            let passed = mark.feedback.replace("It ", "The reference ");
            html! { <p class="note">{ "Answers will be judged by test words. " }{ prose(&passed) }</p> }
        }
        _ => html! {
            <p class="note caution">
                { "Make sure that it can be solved, for the reference itself would not pass. " }
                { prose(&mark.feedback) }
            </p>
        },
    };
    html! {
        <>
            if let Some(examples) = examples {
                <dl>
                    { rows(examples) }
                    if !markers.is_empty() {
                        <dt>{ "Markers" }</dt>
                        <dd>
                            { words(markers) }<span class="aside">{ "the machine's own, and never in its input" }</span>
                        </dd>
                    }
                </dl>
            }
            for caution in cautions.iter().chain(&mark.warnings) { <p class="note caution">{ prose(caution) }</p> }
            { method }
        </>
    }
}

fn rows(examples: &Examples) -> Html {
    match examples {
        Examples::Words { accepted, rejected } => html! {
            <>
                <dt>{ "Accepts" }</dt><dd>{ words(accepted) }</dd>
                <dt>{ "Rejects" }</dt><dd>{ words(rejected) }</dd>
            </>
        },
        Examples::Results(results) => html! {
            <>
                <dt>{ "Gives" }</dt>
                <dd>for (word, result) in results { <span><q>{ word }</q>{ " → " }{ prose(result) }</span> }</dd>
            </>
        },
    }
}

fn words(words: &[String]) -> Html {
    html! {
        <>
            for word in words { <q>{ word }</q> }
            if words.is_empty() { <span class="aside">{ "no test word" }</span> }
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub exercise: Rc<Exercise>,
    /// Takes a word to add to the teacher's own.
    pub on_add: Callback<String>,
}

/// Tests the test words, on the reference with one edge or rule changed.
#[component]
pub fn Mutants(Props { exercise, on_add }: &Props) -> Html {
    let job = use_memo(exercise.conditions.clone(), |_| Job::Mutate { exercise: exercise.clone() });
    let mutation = match use_answer::<Option<Mutation>>(Some(job)) {
        Ok(mutation) => mutation,
        Err(waiting) => return waiting,
    };
    let Some(Mutation { tried, survivors }) = (*mutation).as_ref().filter(|mutation| mutation.tried > 0) else {
        return Html::default();
    };
    let (wrong, alike): (Vec<_>, Vec<_>) = survivors.iter().partition(|survivor| survivor.word.is_some());
    let copies = if *tried == 1 { "1 copy".into() } else { format!("{tried} copies") };
    let caught = if survivors.is_empty() { "every one".into() } else { (tried - survivors.len()).to_string() };
    let item = |Survivor { change, word }: &Survivor| {
        let offer = word.clone().map(|word| link(format!("Add the word {word}"), on_add.reform(move |_| word.clone())));
        html! { <li>{ prose(change) }{ ". " }{ offer }</li> }
    };
    html! {
        <div class="mutants">
            <p class="note">
                { wrong.is_empty().then_some("No gap was found. ") }
                { format!("Of {copies} of the reference with one small change, the test words catch {caught}.") }
            </p>
            if !wrong.is_empty() {
                <p class="note caution">{ format!("{} would pass:", count(wrong.len(), "wrong answer")) }</p>
                <ul>{ for wrong.into_iter().take(LISTED).map(item) }</ul>
            }
            if !alike.is_empty() {
                <details>
                    <summary>{ format!("The {} may be right too", count(alike.len(), "other")) }</summary>
                    <ul>{ for alike.into_iter().map(item) }</ul>
                </details>
            }
        </div>
    }
}
