//! One flip-flop, opened: its two relays, and its place in the report's Table II.

use yew::prelude::*;

use super::operation::{Operation, Stride};
use crate::{
    formula::relay::{Contact, FlipFlop, Relays},
    ui::parts::controls::{Icon, icon_button},
};

/// Each with its stage, from 0.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Counter(usize),
    Register(usize),
}

impl Place {
    pub fn of(self, relays: &Relays) -> FlipFlop {
        match self {
            Self::Counter(stage) => relays.counter[stage],
            Self::Register(stage) => relays.register[stage],
        }
    }

    pub fn name(self) -> String {
        match self {
            Self::Counter(stage) => format!("Counter stage {}", stage + 1),
            Self::Register(stage) => format!("Register FF{}", stage + 1),
        }
    }
}

/// An entry of Table II: the input, whether it closes, and the previous state.
type Entry = (bool, bool, FlipFlop);

/// The entries that the last step went through.
fn taken(operation: &Operation, stride: Stride, place: Place) -> Vec<Entry> {
    let run = &operation.run;
    let set_up = &operation.run.set_up;
    let Some(start) = operation.cycle_start() else { return Vec::new() };
    let [before, during] = [start, start + 1].map(|phases| place.of(&run.relays(phases)));
    let shifts = set_up.contacts[set_up.contact_at(start)].0 != Contact::Star;
    let has_input = before != during || (shifts && matches!(place, Place::Register(_)));
    let opened = operation.phases > start + 1;
    let entries = [((during.b, true, before), !opened || stride != Stride::Phase), ((during.b, false, during), opened)];
    entries.into_iter().filter(|&(_, shown)| shown && has_input).map(|(entry, _)| entry).collect()
}

fn relay(name: &'static str, role: &'static str, operated: bool) -> Html {
    html! {
        <div class={classes!("relay", operated.then_some("operated"))} data-relay={name}
            data-operated={operated.to_string()}>
            <svg viewBox="0 0 48 36" aria-hidden="true">
                <rect x="12" y="18" width="20" height="16" rx="2" />
                <path d="M12 22l20 2m-20 2 20 2m-20 2 20 2M3 34V14m42 20V18" />
                <path class="armature" d="M3 14h42" />
            </svg>
            <span>
                <b>{ name }</b>{ format!(" = {}", u8::from(operated)) }<br /><span class="aside">{ role }</span>
            </span>
        </div>
    }
}

pub fn opened(operation: &Operation, stride: Stride, place: Place, close: &Callback<Place>) -> Html {
    let now = place.of(&operation.run.relays(operation.phases));
    let taken = taken(operation, stride, place);
    let states = [(false, false), (true, true), (false, true), (true, false)].map(|(a, b)| FlipFlop { a, b });
    let digits = |state: FlipFlop| format!("{}{}", u8::from(state.a), u8::from(state.b));
    let row = |(input, closes): (bool, bool)| {
        html! {
            <tr>
                <th scope="row">{ format!("{} {}", u8::from(input), if closes { "close" } else { "open" }) }</th>
                for state in states {
                    <td class={classes!(taken.contains(&(input, closes, state)).then_some("taken"))}>
                        { state.after(input, closes).map_or("X".into(), digits) }
                    </td>
                }
            </tr>
        }
    };
    html! {
        <section class="opened" aria-label={place.name()}>
            <div class="toolbar">
                <h3>{ place.name() }</h3>
                { icon_button(Icon::Close, "Close the flip-flop", true, close.reform(move |_| place)) }
            </div>
            <div class="relays">{ relay("A", "registering", now.a) }{ relay("B", "auxiliary", now.b) }</div>
            <table>
                <thead>
                    <tr>
                        <th scope="col">{ "From AB" }</th>for state in states { <th scope="col">{ digits(state) }</th> }
                    </tr>
                </thead>
                <tbody>{ for [(false, true), (false, false), (true, true), (true, false)].map(row) }</tbody>
            </table>
        </section>
    }
}
