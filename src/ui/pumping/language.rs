//! The language, the lemma and the student's side.

use yew::prelude::*;

use super::state::Action;
use crate::{
    Result,
    machine::described::Described,
    pumping::{
        game::{Game, Side},
        split::Lemma,
    },
    ui::{
        automata::setting,
        parts::{
            context::editing,
            controls::{self, caution, choice, prose},
            text_input::TextInput,
        },
    },
};

pub fn card(game: &Game, described: &Result<Described>, dispatch: &Callback<Action>) -> Html {
    let lemmas = [(Lemma::Regular, "Regular"), (Lemma::ContextFree, "Context-free")];
    let sides = [(Side::Break, "Break the lemma"), (Side::Defend, "Defend it")];
    let error = described.as_ref().err().filter(|_| !game.language.trim().is_empty()).cloned();
    let body = html! {
        <>
            <TextInput label="Language" class="code" value={game.language.clone()} {error} placeholder="a^n b^m : n < m"
                on_input={dispatch.reform(Action::TypeLanguage)} />
            if let Ok(described) = described {
                <p class="reading">{ prose(&format!("L is {}.", described.reading())) }</p>
                for warning in described.warnings() { { caution(Some(warning.clone())) } }
            }
            { setting("Lemma", choice("Lemma", &lemmas, game.lemma, &dispatch.reform(Action::SetLemma))) }
            { setting("You", choice("Your side", &sides, game.side, &dispatch.reform(Action::SetSide))) }
            { editing(html! {
                <p class="note">
                    { "Type a shape such as " }<code>{ "a^n b^m : n < m" }</code>{ " or " }<code>{ "w w^R" }</code>
                    { ", counts such as " }<code>{ "#a = 2 #b" }</code>
                    { ", an expression, a grammar, or the text of a machine from another view." }
                </p>
            }) }
        </>
    };
    controls::card("input panel-editors", "Language", Html::default(), body)
}
