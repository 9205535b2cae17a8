//! The card "What follows", with the box in which any conclusion can be asked.

use std::rc::Rc;

use yew::prelude::*;

use super::state::{Action, Solved, State};
use crate::{
    Result,
    piano::{
        Notation,
        conclusions::{Description, counterexample},
        key::keys_of,
        problem::Problem,
        terms::{Literal, Slip},
        vocabulary::Vocabulary,
    },
    prose::{list, quote},
    ui::{
        parts::{
            controls::{card, link, prose},
            text_input::TextInput,
        },
        send,
    },
};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub state: Rc<State>,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn Conclusions(Props { state, dispatch }: &Props) -> Html {
    let question = use_state(String::new);
    let solved = &state.solved;
    let vocabulary = &solved.reading.vocabulary;
    let answer = use_memo((question.to_string(), solved.survivors.clone(), vocabulary.clone()), |(question, ..)| {
        (!question.trim().is_empty()).then(|| ask(solved, question))
    });
    let on_input = {
        let question = question.clone();
        Callback::from(move |text| question.set(text))
    };
    let copula = |subject: &str| if state.transcript.text.contains(&format!("{subject} are ")) { "are" } else { "is" };
    let body = html! {
        <>
            <TextInput label="Ask a conclusion" class="logic" one_line=true scratch=true value={question.to_string()}
                placeholder={suggestion(vocabulary, copula)} error={(*answer).clone().and_then(Result::err)}
                {on_input} />
            <div class="answer" aria-live="polite">
                if let Some(Ok((conclusion, slip))) = &*answer { { verdict(solved, conclusion, *slip, dispatch) } }
            </div>
            { contradiction(solved) }
            <ul class="rows">
                { for solved.descriptions.iter().map(|description| row(description, vocabulary,
                    copula(&vocabulary.say(description.subject)))) }
            </ul>
        </>
    };
    card(
        "follows result spoiler panel-results",
        "What follows",
        html! { if state.error.is_some() { { "from before the fault" } } else { { "from all the premises" } } },
        body,
    )
}

fn ask(solved: &Solved, question: &str) -> Result<(Problem, Option<Slip>)> {
    let conclusion = Problem::read_conclusion(question, None, solved.reading.vocabulary.clone())?;
    let slip = counterexample(keys_of(&solved.reading.strokes), &conclusion);
    Ok((conclusion, slip))
}

fn suggestion(vocabulary: &Vocabulary, copula: impl Fn(&str) -> &'static str) -> String {
    let term = |index: usize| vocabulary.terms.letters().get(index).map(|letter| vocabulary.say(letter.affirmed()));
    let subject = term(1).or(term(0)).unwrap_or_default();
    format!("Ask, as in: {subject} {} {}?", copula(&subject), term(0).unwrap_or_default())
}

fn verdict(solved: &Solved, conclusion: &Problem, slip: Option<Slip>, dispatch: &Callback<Action>) -> Html {
    let known = &solved.reading.vocabulary;
    let asked = &conclusion.vocabulary;
    let new = asked
        .terms
        .letters()
        .iter()
        .map(|letter| letter.affirmed())
        .filter(|&term| asked.say(term) != known.say(term) || !known.terms.contains(term.letter));
    let new = list(new.map(|term| quote(asked.say(term))), "or");
    let verdict = match slip {
        None => html! { <><b class="yes">{ "Yes. " }</b>{ "Every surviving slip agrees." }</> },
        Some(slip) => {
            let name = asked.terms.name(slip);
            let named = asked.terms.on(slip).filter(|literal| asked.names.contains_key(&literal.letter));
            let meaning: Vec<String> = named.map(|literal| asked.say(literal)).collect();
            html! {
                <>
                    <b class="no">{ "No. " }</b>
                    if asked.terms == known.terms {
                        { link(name, send(dispatch, Action::Pick(slip))) }
                    } else {
                        { name }
                    }
                    { if meaning.is_empty() { " remains.".to_owned() } else { format!(" remains: {}.",
                        meaning.join(", ")) } }
                </>
            }
        }
    };
    html! {
        <>
            <p>{ verdict }</p>
            if !new.is_empty() { <p class="note caution">{ prose(&format!("No premise speaks of {new}.")) }</p> }
        </>
    }
}

fn contradiction(solved: &Solved) -> Html {
    let vocabulary = &solved.reading.vocabulary;
    let vanished = solved.terms().vanished(&solved.survivors);
    let (class, text) = if solved.survivors.is_empty() {
        ("note fault", "No slip survives: nothing whatever could meet all these premises.".to_owned())
    } else if !vanished.is_empty() {
        let letters = list(vanished.iter().map(quote), "and");
        let names = list(vanished.iter().map(|&literal| quote(vocabulary.say(literal))), "or");
        let verb = if vanished.len() == 1 { "has" } else { "have" };
        (
            "note fault",
            format!(
                "{letters} {verb} vanished from every slip, so nothing can be {names}. Jevons calls that a \
                 contradiction."
            ),
        )
    } else if solved.descriptions.is_empty() {
        ("note", "Every slip survives, so nothing follows about any term yet.".to_owned())
    } else {
        return Html::default();
    };
    html! { <p {class}>{ prose(&text) }</p> }
}

fn row(Description { subject, predicate, whole }: &Description, vocabulary: &Vocabulary, copula: &str) -> Html {
    let in_letters = format!("{subject} ⇒ {}", vocabulary.write_sum(predicate, Notation::Letters));
    // With the affirmatives first, no "not" seems to reach further than its own term.
    let product = |product: &Vec<Literal>| {
        let ordered = [false, true]
            .into_iter()
            .flat_map(|negated| product.iter().filter(move |literal| literal.negated == negated));
        list(ordered.map(|&literal| vocabulary.say(literal)), "and")
    };
    let either = if predicate.len() > 1 { "either " } else { "" };
    let alternatives = predicate.iter().map(product).collect::<Vec<_>>();
    let in_words = format!("{} {copula} {either}{}", vocabulary.say(*subject), alternatives.join(", or "));
    let (text, aside) = match (vocabulary.voice(), whole) {
        _ if predicate.is_empty() => (vocabulary.say(*subject), "has no short description".to_owned()),
        (Notation::Words, true) => (in_words, in_letters),
        (Notation::Words, false) => (in_words, "and more".to_owned()),
        (Notation::Letters, _) => (in_letters, if *whole { "" } else { "and more" }.to_owned()),
    };
    html! { <li><span class="logic">{ text }</span><span class="aside">{ aside }</span></li> }
}
