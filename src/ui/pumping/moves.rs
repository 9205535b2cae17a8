//! The game's four moves, with the controls for the student's next one, and how it ended.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::state::{Action, State};
use crate::{
    pumping::{
        game::{Moves, Side},
        split::Split,
    },
    ui::{
        narration::pumping::Telling,
        parts::{
            controls::{self, button, caution, link, prose},
            text_input::TextInput,
        },
        send,
    },
};

/// The split that the student is making. It begins with one symbol to pump.
pub fn drafted_split(told: Telling, state: &State) -> Split {
    state
        .split
        .clone()
        .unwrap_or_else(|| Split((0..told.game.lemma.parts().len() - 1).map(|place| usize::from(place == 1)).collect()))
}

pub fn card(
    told: Telling,
    state: &State,
    copies: usize,
    is_ready: bool,
    meanwhile: Html,
    dispatch: &Callback<Action>,
) -> Html {
    let turn = told.turn().filter(|_| is_ready);
    let row = |place: usize| {
        let is_yours = (place % 2 == 1) == (told.game.side == Side::Break);
        let played = told.played(place);
        let class = classes!(
            (turn == Some(place)).then_some("turn"),
            (played.is_none() && turn != Some(place)).then_some("ahead")
        );
        let again = send(dispatch, Action::Play(before(&told.position.moves, place)));
        html! {
            <li key={place} {class}>
                <b>{ if is_yours { "You" } else { "The page" } }</b>
                <p>{ prose(&told.rule(place)) }</p>
                <div class="move">
                    if turn == Some(place) {
                        { controls(told, state, place, copies, dispatch) }
                    } else if let Some(played) = played {
                        <span class="played">{ prose(&played) }</span>
                        if is_yours { { link("Change", again) } }
                    }
                </div>
            </li>
        }
    };
    let ending = told.ending().map(|ending| {
        html! {
            <>
                <p>
                    if ending.is_won { <b class="yes">{ "You win. " }</b> } else { <b class="no">{ "The page wins. " }</b> }
                    { prose(&ending.reason) }
                </p>
                <p>{ prose(&ending.moral) }</p>
            </>
        }
    });
    let body = html! {
        <>
            <ol class="moves">{ for (0..4).map(row) }</ol>
            <div class="ending" role="status" tabindex="-1">
                { ending.unwrap_or_default() }
                if let Some((_, sentence)) = told.first_loop() { <p class="loop">{ prose(&sentence) }</p> }
            </div>
            { meanwhile }
        </>
    };
    let restart = button("Start again", send(dispatch, Action::Play(Moves::default())));
    let restart = html! { if told.game.moves != Moves::default() { { restart } } };
    controls::card("game result", told.title(), restart, body)
}

/// Those that came before this place's.
fn before(moves: &Moves, place: usize) -> Moves {
    let Moves { length, word, split, .. } = moves.clone();
    Moves {
        length: length.filter(|_| place > 0),
        word: word.filter(|_| place > 1),
        split: split.filter(|_| place > 2),
        copies: None,
    }
}

fn slider(name: String, value: usize, [least, most]: [usize; 2], on_change: Callback<usize>) -> Html {
    let oninput = on_change
        .reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize);
    html! {
        <label class="amount">
            <span aria-hidden="true"><i>{ &name }</i>{ format!(" = {value}") }</span>
            <input type="range" aria-label={name} min={least.to_string()} max={most.to_string()} value={value.to_string()} {oninput} />
        </label>
    }
}

fn controls(told: Telling, state: &State, place: usize, copies: usize, dispatch: &Callback<Action>) -> Html {
    let position = told.position;
    let moves = position.moves.clone();
    let play = |label: String, moves: Option<Moves>| {
        let onclick = moves.map(|moves| send(dispatch, Action::Play(moves)));
        html! { <button type="button" class="primary" disabled={onclick.is_none()} {onclick}>{ label }</button> }
    };
    match place {
        0 => {
            let p = state.length.unwrap_or(4);
            let choice = slider("p".into(), p, [1, told.game.lemma.longest()], dispatch.reform(Action::DraftLength));
            html! { <>{ choice }{ play("Play this p".into(), Some(Moves { length: Some(p), ..moves })) }</> }
        }
        1 => {
            let moves = (!state.word.trim().is_empty()).then(|| Moves { word: Some(state.word.clone()), ..moves });
            let on_enter = moves.clone().map(|moves| {
                dispatch.filter_reform(move |event: KeyboardEvent| {
                    (event.key() == "Enter").then(|| Action::Play(moves.clone()))
                })
            });
            let refusal = position.refusal.as_ref().filter(|_| told.game.moves.word.as_ref() == Some(&state.word));
            html! {
                <>
                    <div class="your-word" onkeydown={on_enter.map(|own| Callback::from(move |event| _ = own.emit(event)))}>
                        <TextInput label="Your word" class="logic" one_line=true is_run=true scratch=true value={state.word.clone()}
                            placeholder="as in aabb, or a^p b^p" error={refusal.cloned()} on_input={dispatch.reform(Action::DraftWord)} />
                    </div>
                    { play("Play this word".into(), moves) }
                    { caution(position.lacks_words.then(|| "The page knows of no word of L that is so long. L may be finite.".into())) }
                </>
            }
        }
        2 => {
            let split = drafted_split(told, state);
            let length = position.word.as_ref().map_or(0, Vec::len);
            let fault = split.check(told.game.lemma, length, moves.length.unwrap_or(0)).err();
            let part = |(place, &own): (usize, &usize)| {
                let split = split.clone();
                let set = dispatch.reform(move |own| Action::DraftSplit(with_part(&split, place, own, length)));
                slider(format!("|{}|", told.game.lemma.parts()[place]), own, [0, length], set)
            };
            html! {
                <>
                    { for split.0.iter().enumerate().map(part) }
                    { play("Play this split".into(), fault.is_none().then(|| Moves { split: Some(split.clone()), ..moves })) }
                    { caution(fault.map(|fault| fault.message().into())) }
                </>
            }
        }
        _ => html! {
            <>
                { slider("i".into(), copies, [0, position.stays.len() - 1], dispatch.reform(Action::Seek)) }
                { play("Play this i".into(), (copies != 1).then_some(Moves { copies: Some(copies), ..moves })) }
                if copies == 1 { <p class="note">{ prose("With “i = 1” the word stays as it is. Pick another.") }</p> }
            </>
        },
    }
}

/// Gives one part a new length. Any that then pass the word's end are cut short.
fn with_part(split: &Split, place: usize, new: usize, mut room: usize) -> Split {
    let fit = |(own, &old): (usize, &usize)| {
        let length = room.min(if own == place { new } else { old });
        room -= length;
        length
    };
    Split(split.0.iter().enumerate().map(fit).collect())
}
