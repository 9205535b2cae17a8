//! The tab of grammars: their editor, and the parse tree or derivation of the word.

use std::rc::Rc;

use yew::prelude::*;

use super::{
    Action, Props, State,
    state::{Panel, typing},
    verdict::headline,
};
use crate::{
    formats,
    grammar::{Grammar, ItemId, Membership},
    model::is_named,
    prose::{list, quote, shorten},
    ui::{
        automata::Field,
        jobs::Job,
        parts::{
            context::editing,
            controls::{card, prose},
            grammar_reading::GrammarReading,
            job::use_answer,
            text_input::TextInput,
            tree::{Branch, MOST_BRANCHES, tree},
        },
        send,
    },
};

#[component]
pub fn Editor(Props { state, dispatch }: &Props) -> Html {
    let source = &state.editors.tab().grammar;
    let read = use_memo(source.clone(), |source| formats::grammar::read(source));
    let reading = read.as_ref().as_ref().map(|grammar| {
        let sort = match (grammar.is_context_free(), grammar.never_shrinks()) {
            (true, _) => "context-free",
            (_, true) => "context-sensitive, since no rule shrinks,",
            _ => "unrestricted, so a search may not end,",
        };
        let symbols = if grammar.alphabet().len() == 0 {
            "no symbol".into()
        } else {
            list(grammar.alphabet().iter().map(quote), "and")
        };
        format!("Read as {sort} over {symbols}.")
    });
    let help = "Capitals and “<names>” are variables, and the first rule's is the start. A left side may have several \
        symbols.";
    let context_free = read.as_ref().as_ref().is_ok_and(Grammar::is_context_free);
    let build = html! {
        <div class="buttons">
            <button type="button" class="primary" disabled={!context_free}
                onclick={send(dispatch, Action::BuildPushdown)}>
                { "Build pushdown automaton" }
            </button>
        </div>
    };
    html! {
        <div class="split">
            <TextInput label="Grammar" class="code" value={source.clone()} placeholder={"S -> aSb | SS | eps"}
                error={read.as_ref().clone().err().filter(|_| !source.is_empty())}
                on_input={typing(Field::Grammar, dispatch)} />
            <div class="beside">
                { editing(build) }
                <p class="note">{ prose(reading.as_deref().unwrap_or(help)) }</p>
                <GrammarReading source={source.clone()} on_input={typing(Field::Grammar, dispatch)} />
            </div>
        </div>
    }
}

/// While the tab is on show: the verdict on the word, and the card that shows how it is derived.
#[hook]
pub fn use_membership(state: &State, dispatch: &Callback<Action>) -> (Html, Html) {
    let tab = state.editors.tab();
    let asked = (state.panel == Panel::Grammar).then(|| (tab.grammar.clone(), tab.word.clone(), state.budget));
    let job = use_memo(asked, |asked| {
        let (source, word, budget) = asked.as_ref()?;
        let grammar = Rc::new(formats::grammar::read(source).ok()?);
        let job = Job::Derive { word: grammar.alphabet().read(word), grammar: grammar.clone(), budget: *budget };
        Some((grammar, Rc::new(job)))
    });
    let answer = use_answer::<Membership>(job.as_ref().as_ref().map(|(_, job)| job.clone()));
    let saying = |text: &'static str| html! { <p class="waiting">{ text }</p> };
    let (title, body) = match job.as_ref().as_ref().zip(answer.as_deref().ok()) {
        Some(((grammar, _), found)) if !found.derivation.is_empty() => {
            ("Derivation", derivation(grammar, &found.derivation))
        }
        Some(((grammar, _), found)) if !found.tree.is_empty() => ("Parse tree", parse_tree(grammar, &found.tree)),
        Some((_, Membership { accepted: Some(true), .. })) => ("Parse tree", saying("The tree is too large to show.")),
        _ => ("Derivation", saying("A word that the grammar derives is shown here with its tree or derivation.")),
    };
    let verdict = answer.map(|found| headline(state, found.accepted, found.steps, found.can_go_on, dispatch));
    (verdict.unwrap_or_else(|meanwhile| meanwhile), card("derivation spoiler", title, Html::default(), body))
}

fn derivation(grammar: &Grammar, forms: &[Vec<ItemId>]) -> Html {
    let gap = if grammar.alphabet().iter().any(|symbol| is_named(symbol)) { " " } else { "" };
    let line = |form: &Vec<ItemId>| {
        let written = form.iter().take(401).map(|&item| grammar.item(item).to_string()).collect::<Vec<_>>().join(gap);
        html! { <li>{ if form.is_empty() { "ε".into() } else { shorten(&written, 400) } }</li> }
    };
    html! { <ol class="forms scrolls" tabindex="0" aria-label="Forms">{ for forms.iter().take(5_000).map(line) }</ol> }
}

/// In brackets, if it is too large to draw.
fn parse_tree(grammar: &Grammar, nodes: &[(Option<ItemId>, Vec<usize>)]) -> Html {
    let label = |item: &Option<ItemId>| item.map_or("ε".into(), |item| shorten(&grammar.item(item).to_string(), 14));
    if nodes.len() <= MOST_BRANCHES {
        let branch = |(item, children): &(Option<ItemId>, Vec<usize>)| Branch {
            label: label(item),
            note: None,
            children: children.clone(),
            lit: false,
        };
        return tree("Tree", &nodes.iter().map(branch).collect::<Vec<_>>()).0;
    }
    let mut written: Vec<String> = Vec::new();
    for (item, children) in nodes {
        let parts = written.split_off(written.len() - children.len());
        written.push(if parts.is_empty() { label(item) } else { format!("[{} {}]", label(item), parts.join(" ")) });
    }
    html! { <p class="forms scrolls" tabindex="0">{ written.concat() }</p> }
}
