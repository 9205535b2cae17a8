//! The choices that differ from one textbook to the next.

use yew::prelude::*;

use super::action::Action;
use crate::{
    model::{Acceptance, Automaton, Edit, EmptySign, MachineKind},
    ui::parts::controls::{Popup, choice, menu},
};

const BLANKS: [&str; 7] = ["□", "⊔", "␣", "_", "B", "Δ", "#"];

const ACCEPTANCES: [(Acceptance, &str); 3] = [
    (Acceptance::FinalState, "on entering an accepting state"),
    (Acceptance::Halting, "by halting, except in a rejecting state"),
    (Acceptance::HaltingInFinalState, "by halting in an accepting state"),
];

pub fn setting(name: &'static str, control: Html) -> Html {
    html! { <div class="option"><span class="aside">{ name }</span>{ control }</div> }
}

pub fn popup(machine: &Automaton, dispatch: &Callback<Action>) -> Html {
    let edit = dispatch.reform(Action::Edit);
    let signs = EmptySign::ALL.map(|own| (own, own.sign()));
    html! {
        <Popup label={html! { "Options" }} class="options">
            if machine.kind == MachineKind::Turing {
                { turing(machine, &edit) }
            } else {
                { setting("Empty word", choice("Sign of the empty word", &signs, machine.empty_sign, &edit.reform(Edit::SetEmptySign))) }
            }
        </Popup>
    }
}

fn turing(Automaton { stores, .. }: &Automaton, edit: &Callback<Edit>) -> Html {
    let blank = stores.blank_sign();
    let mut blanks = Vec::from(BLANKS.map(String::from));
    blanks.extend((!BLANKS.contains(&blank)).then(|| blank.to_owned()));
    let places: Vec<(usize, &str)> = blanks.iter().map(String::as_str).enumerate().collect();
    let chosen = blanks.iter().position(|own| own == blank).unwrap_or(0);
    let signs = blanks.clone();
    let set_blank = edit.reform(move |place: usize| Edit::SetBlank(signs[place].as_str().into()));
    let ends = [(false, "Endless both ways"), (true, "Ends on the left")];
    let acceptance = ACCEPTANCES.iter().position(|&(own, _)| own == stores.acceptance).unwrap_or(0);
    let set_acceptance = edit.reform(|place: usize| Edit::SetAcceptance(ACCEPTANCES[place].0));
    let counts = (1..=stores.tapes.len().max(5)).map(|tapes| tapes.to_string());
    html! {
        <>
            { setting("Tape", choice("Tape", &ends, stores.ends_on_left, &edit.reform(Edit::SetLeftEnd))) }
            { setting("Tapes", menu("Number of tapes", counts, stores.tapes.len() - 1, edit.reform(|place| Edit::SetTapes(place + 1)))) }
            { setting("Blank", choice("Sign of the blank", &places, chosen, &set_blank)) }
            { setting("Accepts", menu("How it accepts", ACCEPTANCES.map(|(_, name)| name.to_owned()), acceptance, set_acceptance)) }
            <p class="note">{ "To make a rejecting state, select a state and press Rejecting." }</p>
        </>
    }
}
