//! The tab of the relay machine: its set-up, its controls, and the table that it fills in.

use yew::prelude::*;

use super::{
    Action, Props, State,
    flip_flop::{self, Place},
    operation::{Operation, Stride},
    schematic::schematic,
    tab::Parts,
    tab::this_step,
};
use crate::{
    formula::{
        relay::{STAGES, Settings, Signal},
        theory::{RELAY_CYCLE, duration, time},
    },
    prose::{count, number},
    ui::{
        parts::{
            controls::{button, card, choice, toggle},
            scroll::use_follow,
            size::{room, use_size},
            timeline::{Timeline, chips},
        },
        send,
    },
};

pub fn parts(state: &std::rc::Rc<State>, dispatch: &Callback<Action>) -> Parts {
    let operation = match &state.operation {
        Some(Ok(operation)) => operation,
        Some(Err(error)) => return Parts::saying(&format!("{} The truth table has no such limit.", error.message())),
        None => return Parts::default(),
    };
    let run = &operation.run;
    let stride = state.stride;
    let strides = [(Stride::Phase, "Phase"), (Stride::Minor, "Minor cycle"), (Stride::Major, "Major cycle")];
    let noun = strides[stride as usize].1;
    let step = operation.step(stride);
    let steps = operation.steps(stride);
    let on_seek = dispatch.reform(Action::Seek);
    let character = |phase: usize| run.set_up.contacts[run.set_up.contact_at(phase)].1;
    let chip = |n: usize| match stride {
        Stride::Phase => html! { if n % 2 == 1 { { character(n - 1) } } else { { "·" } } },
        Stride::Minor => html! { character(2 * n - 1) },
        Stride::Major => {
            html! {
                <span class="spoiler">
                    { run.values.get(n - 1).map_or('!', |&value| if value { '1' } else { '0' }) }
                </span>
            }
        }
    };
    let stop = operation.stopped().map(|stop| {
        let class = if run.stops[stop].1 == Signal::Two { "yes" } else { "no" };
        html! { <p><b {class}>{ run.conclude(stop) }</b></p> }
    });
    let more = html! {
        <>
            { stop }
            if operation.can_go_on() {
                <div class="buttons">
                    { button("Go on", send(dispatch, Action::GoOn(false))) }
                    { button("Go on through every stop", send(dispatch, Action::GoOn(true))) }
                </div>
            }
        </>
    };
    let sentence = run.explain(operation.phases, stride != Stride::Phase);
    Parts {
        tools: html! {
            <>
                <span class="aside apart wide">{ "Step by" }</span>
                { choice("Step by", &strides, stride, &dispatch.reform(Action::Stride)) }
            </>
        },
        body: html! { <Cabinet {state} {dispatch} /> },
        timeline: html! {
            <Timeline {step} {steps} {noun} on_seek={&on_seek}>{ chips(step, steps, &on_seek, chip) }</Timeline>
        },
        side: html! { <>{ this_step(&sentence, more) }{ set_up(operation, dispatch) }</> },
    }
}

#[component]
fn Cabinet(Props { state, .. }: &Props) -> Html {
    let opened = use_state(|| None::<Place>);
    let (chassis, size) = use_size();
    let operation = state.operation.iter().flatten().next();
    let rows = use_follow("[aria-current]", (operation.map(|operation| operation.phases), *opened));
    let Some(operation) = operation else { return Html::default() };
    let open = {
        let opened = opened.clone();
        Callback::from(move |place: Place| opened.set(Some(place).filter(|_| *opened != Some(place))))
    };
    let set_up = &operation.run.set_up;
    let whole = duration(time(RELAY_CYCLE, set_up.contacts.len(), set_up.stages()));
    html! {
        <div class="cabinet result">
            <div class="chassis" ref={chassis} style={room(size)}>
                { schematic(operation, state.stride, *opened, &open) }
            </div>
            <div class="record">
                if let Some(place) = *opened { { flip_flop::opened(operation, state.stride, place, &open) } }
                <p class="clock">
                    <b>{ duration(operation.seconds()) }</b>{ format!(" in 1952, of {whole} for the whole table") }
                </p>
                <div class="filled scrolls" ref={rows} tabindex="0" role="group" aria-label="Rows so far">
                    { record(operation) }
                </div>
            </div>
        </div>
    }
}

/// The rows near the one under way, in the counter's order.
fn record(operation: &Operation) -> Html {
    const NEAR: usize = 32;
    let run = &operation.run;
    let set_up = &operation.run.set_up;
    let done = run.values.len().min(operation.phases / set_up.phases_per_major_cycle());
    let current = operation.phases.saturating_sub(1) / set_up.phases_per_major_cycle();
    let row = |row: usize| {
        html! {
            <tr key={row} aria-current={(row == current).then_some("step")}>
                <th scope="row">{ number(row + 1) }</th>
                for stage in 0..set_up.stages() { <td>{ row >> stage & 1 }</td> }
                <td class="value">{ (row < done).then(|| u8::from(run.values[row])) }</td>
            </tr>
        }
    };
    html! {
        <table>
            <thead>
                <tr>
                    <th scope="col">{ "Cycle" }</th>
                    for (_, letter) in &set_up.variables[..set_up.stages()] { <th scope="col">{ letter }</th> }
                    <th scope="col">{ "Value" }</th>
                </tr>
            </thead>
            <tbody>{ for (current.saturating_sub(NEAR)..(1 << set_up.stages()).min(current + NEAR)).map(row) }</tbody>
        </table>
    }
}

/// The modifications of section 2.4.
fn set_up(operation: &Operation, dispatch: &Callback<Action>) -> Html {
    let set_up = &operation.run.set_up;
    let settings = &operation.run.set_up.settings;
    let changed = |change: &dyn Fn(&mut Settings)| {
        let mut settings = settings.clone();
        change(&mut settings);
        send(dispatch, Action::SetUp(settings))
    };
    let by_hand = |(name, _): &(String, char)| {
        let is_one = settings.set_by_hand.contains(name);
        let flip = |settings: &mut Settings| {
            _ = settings.set_by_hand.remove(name) || settings.set_by_hand.insert(name.clone())
        };
        toggle(format!("{name} = {}", u8::from(is_one)), is_one, changed(&flip))
    };
    let others = settings.clone();
    let detects = settings.detects_excess_rank;
    let stop_on = dispatch.reform(move |stop_on| Action::SetUp(Settings { stop_on, ..others.clone() }));
    let renamed: Vec<String> = (set_up.variables.iter().filter(|(name, letter)| *name != letter.to_string()))
        .map(|(name, letter)| format!("{letter} is {name}"))
        .collect();
    let body = html! {
        <>
            <div class="buttons">
                { choice("Stop on", &[(false, "Stop on false"), (true, "Stop on true")], settings.stop_on, &stop_on) }
                { toggle("Detect excess rank", detects, changed(&|settings| settings.detects_excess_rank = !detects)) }
            </div>
            if let Some(excess @ [_, ..]) = set_up.variables.get(STAGES..) {
                <div class="buttons">
                    <span class="aside">{ "Wired by hand" }</span>{ for excess.iter().map(by_hand) }
                </div>
            }
            if !renamed.is_empty() { <p class="note">{ format!("On the machine, {}.", renamed.join(", ")) }</p> }
            if set_up.rank > STAGES {
                <p class="note caution">
                    { format!("This needs {}, and the register has {STAGES}, so its values may be wrong.",
                        count(set_up.rank, "stage")) }
                </p>
            }
        </>
    };
    card("set-up panel-editors", "Set-up", Html::default(), body)
}
