//! What is known of the grammar, found again as it is typed.

use std::rc::Rc;

use yew::prelude::*;

use super::{
    state::{Action, State},
    tool::Tool,
};
use crate::{
    grammar::{Class, Grammar, ItemId, Kind, Linearity, Search},
    prose::{list, quote, shorten},
    ui::{
        Shared,
        jobs::Job,
        narration::grammar::{Narrator, Survey},
        parts::{
            context::use_view_context,
            controls::{card, link, prose},
            job::use_kept_answer,
        },
        send,
    },
};

/// After the first three, words are listed while they fit in so many characters.
const WORDS_WIDTH: usize = 56;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub state: Rc<State>,
    pub dispatch: Callback<Action>,
    /// Stands beside the title.
    pub panel: Html,
}

#[component]
pub fn Facts(Props { state, dispatch, panel }: &Props) -> Html {
    let found = use_memo(state.grammar.clone().map(Shared), |grammar| {
        grammar.as_ref().map(|Shared(grammar)| (at_once(grammar), Rc::new(Job::Survey { grammar: grammar.clone() })))
    });
    let (survey, meanwhile) =
        use_kept_answer::<Survey, _>((*found).as_ref().map(|(_, job)| job.clone()), state.openings);
    let by_hand = use_view_context().by_hand;
    let plain = found.iter().flat_map(|(facts, _)| facts).map(|(term, text)| (*term, prose(text)));
    let facts: Vec<_> = plain.chain(survey.iter().flat_map(|survey| surveyed(survey, by_hand, dispatch))).collect();
    let body = html! {
        <>
            if facts.is_empty() { <p class="note">{ "What the rules come to is shown here." }</p> }
            <dl class="properties">
                for (term, text) in facts { <div><dt>{ term }</dt><dd>{ text }</dd></div> }
            </dl>
            <div class="meanwhile">{ meanwhile }</div>
        </>
    };
    card("checks result panel-results", "Facts", panel.clone(), body)
}

/// Those that take linear time.
fn at_once(grammar: &Grammar) -> Vec<(&'static str, String)> {
    let narrator = Narrator::new(grammar);
    let kind = match grammar.kind() {
        Kind::Regular(Linearity::Right) => "Regular: right-linear",
        Kind::Regular(Linearity::Left) => "Regular: left-linear",
        Kind::ContextFree => "Context-free",
        Kind::ContextSensitive => "Context-sensitive: no rule shrinks",
        Kind::Unrestricted => "Unrestricted, so a search may not end",
    };
    let forms = [(grammar.is_chomsky(), "Chomsky"), (grammar.is_greibach(), "Greibach")];
    let forms = list(forms.into_iter().filter(|&(fits, _)| fits).map(|(_, name)| name.into()), "and");
    let names = |items: Vec<ItemId>| if items.is_empty() { "None".into() } else { narrator.list(items, "and") };
    let mut facts = vec![
        ("Type", if forms.is_empty() { kind.into() } else { format!("{kind}, in {forms} normal form") }),
        ("Terminals", names(grammar.terminals().collect())),
    ];
    if grammar.is_context_free() {
        let nullable = grammar.nullable();
        let size = match (grammar.generating()[0], grammar.is_finite()) {
            (false, _) => "Empty",
            (_, true) => "Finite",
            _ => "Infinite",
        };
        facts.extend([
            ("Nullable", names(grammar.variables().into_iter().filter(|&own| nullable[own as usize]).collect())),
            ("Useless", names(grammar.useless())),
            ("Left-recursive", names(grammar.left_recursive())),
            ("Language", size.into()),
        ]);
    }
    facts
}

/// An exercise that is done `by_hand` gets none that lead to another tool.
fn surveyed(survey: &Survey, by_hand: bool, dispatch: &Callback<Action>) -> Vec<(&'static str, Html)> {
    let word = |word: &String| link(shorten(word, 24), send(dispatch, Action::Try(word.clone())));
    let mut written = 0;
    let fits = |&(place, word): &(usize, &String)| {
        written += 2 + word.chars().count();
        place < 3 || written <= WORDS_WIDTH
    };
    let shown = survey.words.iter().enumerate().take_while(fits).map(|(_, own)| word(own));
    let words = html! { <span class="words logic">{ for shown }</span> };
    let term = if survey.are_shortest { "Shortest words" } else { "Some words" };
    let mut facts = Vec::from_iter((!survey.words.is_empty()).then_some((term, words)));
    if by_hand {
        return facts;
    }
    let open = send(dispatch, Action::Use(Tool::Ambiguity));
    let ambiguity = match (&survey.ambiguity, survey.proof()) {
        (_, Some(class)) => html! { format!("None, since it is {}", class.name()) },
        (Some(Search::Found(word)), _) => html! { <>{ prose(&quote(word)) }{ " has " }{ link("two trees", open) }</> },
        (Some(Search::NoneUpTo(length)), _) => link(format!("None up to length {length}"), open),
        (None, None) => return facts,
    };
    let class = |&(class, fits): &(Class, Option<bool>)| {
        let (style, mark, meaning) = match fits {
            Some(true) => ("yes", "✓", "no conflict"),
            Some(false) => ("no", "✗", "has conflicts"),
            None => ("caution", "?", "too large to tell"),
        };
        html! {
            <button type="button" class={classes!("link", style)} aria-label={format!("{}: {meaning}", class.name())}
                onclick={send(dispatch, Action::Use(Tool::Table(class)))}>{ format!("{mark} {}", class.name()) }</button>
        }
    };
    facts.push(("Ambiguity", ambiguity));
    facts.push(("Parsers", html! { <span class="classes">{ for survey.classes.iter().map(class) }</span> }));
    facts
}
