//! The card that starts each construction and decision.

use yew::prelude::*;

use super::state::{Action, Look, Mode, State};
use crate::{
    automata::{product::Operator, stories::Operation},
    ui::{
        parts::controls::{self, choice, link, toggle},
        send,
    },
};

pub fn card(state: &State, dispatch: &Callback<Action>) -> Html {
    let name = &state.sheet().name;
    let alone = [
        (Operation::RemoveEmptyMoves, "Remove empty moves"),
        (Operation::Determinize, "Subset construction"),
        (Operation::Minimize, "Minimise"),
        (Operation::ToExpression(state.sheet().dialect), "To expression"),
        (Operation::Complement, "Complement"),
        (Operation::Star, "Star"),
        (Operation::Reversal, "Reversal"),
        (Operation::Emptiness, "Empty?"),
        (Operation::Finiteness, "Finite?"),
    ];
    let together = [
        (Operation::Product(Operator::OR), "Union"),
        (Operation::Product(Operator::AND), "Intersection"),
        (Operation::Product(Operator::AND_NOT), "Difference"),
        (Operation::Concatenation, "Concatenation"),
        (Operation::Equivalence, "Equivalent?"),
        (Operation::Inclusion, "Included?"),
    ];
    let offer = |(operation, label): (Operation, &'static str)| {
        let title = match state.partner().filter(|_| operation.is_binary()) {
            Some((_, partner)) => format!("{label} · {name} with {}", partner.name),
            None => format!("{label} · {name}"),
        };
        let running = matches!(&state.mode, Mode::Telling(current, _) if *current == title);
        toggle(
            label,
            running,
            send(dispatch, Action::Look(if running { Look::Back } else { Look::Transform(operation, title) })),
        )
    };
    let sheets = state.bench.sheets.iter().map(|sheet| sheet.name.as_str()).enumerate();
    let others: Vec<(usize, &str)> = sheets.filter(|&(index, _)| index != state.bench.shown).collect();
    let body = html! {
        <>
            <div class="buttons">{ for alone.map(offer) }</div>
            if let Some((partner, _)) = state.partner() {
                <div class="buttons">
                    <span class="aside">{ format!("{name} with") }</span>
                    { choice("Second machine", &others, partner, &dispatch.reform(|index| Action::Look(Look::Partner(index)))) }
                    { for together.map(offer) }
                </div>
            } else {
                <p class="note">{ link("Add a second machine", send(dispatch, Action::AddSheet)) }{ " to combine or compare two." }</p>
            }
        </>
    };
    controls::card("transforms", "Transform", Html::default(), body)
}
