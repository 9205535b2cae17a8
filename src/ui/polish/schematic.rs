//! The relay machine's boxes and wires, after the report's Figure 1.

use yew::prelude::*;

use super::{
    flip_flop::Place,
    operation::{Operation, Stride},
};
use crate::{
    diagram::Point,
    formula::{
        Notation,
        notation::polish,
        relay::{ARC, Contact, Relays, STAGES, SetUp, Signal},
    },
    ui::parts::diagram::px,
};

const HUB: Point = Point::new(108.0, 234.0);

/// What is grounded in the minor cycle on show.
struct Current<'s> {
    contact: Option<&'s Contact>,
    value: Option<bool>,
    /// FF1 and FF2, as the function switch found them.
    arguments: usize,
}

pub fn schematic(operation: &Operation, stride: Stride, opened: Option<Place>, open: &Callback<Place>) -> Html {
    let run = &operation.run;
    let set_up = &operation.run.set_up;
    let between = stride == Stride::Phase && operation.phases.is_multiple_of(2);
    let at = operation.cycle_start().map(|start| set_up.contact_at(start));
    let before = run.relays(operation.cycle_start().unwrap_or(0));
    let now = run.relays(operation.phases);
    let touched = at.filter(|_| !between);
    let current = Current {
        contact: touched.map(|at| &set_up.contacts[at].0),
        value: touched.and_then(|at| set_up.value(&before, at)),
        arguments: 2 * usize::from(before.register[0].a) + usize::from(before.register[1].a),
    };
    let signals: Vec<Signal> = operation.stopped().map(|stop| run.stops[stop].1).into_iter().collect();
    let cell = |place: Place| flip_flop(set_up, &now, place, &current, opened == Some(place), open);
    html! {
        <svg class="schematic" viewBox="-1 -1 522 458" role="group" aria-label="Schematic">
            { wires(&current) }
            { unit("Gated counter", [0, 0, 520, 88], (0..STAGES).map(Place::Counter).map(cell).collect()) }
            { unit("Rotary selector", [0, 112, 216, 230], selector(set_up, at, between)) }
            { unit("Function switch", [248, 112, 154, 122], function_switch(&current)) }
            { unit("Stop box", [248, 252, 154, 90], stop_box(&signals, set_up.settings.detects_excess_rank)) }
            { unit("Buffer", [432, 112, 88, 230], buffer(&current)) }
            { unit("Shifting register", [0, 368, 520, 88], (0..STAGES).map(Place::Register).map(cell).collect()) }
        </svg>
    }
}

fn unit(title: &'static str, [x, y, width, height]: [usize; 4], content: Html) -> Html {
    html! {
        <g class="unit" role="group" aria-label={title}>
            <rect class="case" x={x.to_string()} y={y.to_string()} width={width.to_string()} height={height.to_string()}
                rx="8" />
            { label("title", x as f64 + 10.0, y as f64 + 18.0, title) }
            { content }
        </g>
    }
}

fn label(class: impl Into<Classes>, x: f64, y: f64, text: impl ToString) -> Html {
    html! { <text class={class.into()} x={px(x)} y={px(y)}>{ text.to_string() }</text> }
}

fn live(is_live: bool) -> Option<&'static str> {
    is_live.then_some("live")
}

fn wires(current: &Current) -> Html {
    let [variable, constant, operator, star] = match current.contact {
        Some(Contact::Variable(_)) => [true, false, false, false],
        Some(Contact::Constant(_)) => [false, true, false, false],
        Some(Contact::Operator(_)) => [false, false, true, false],
        other => [false, false, false, other.is_some()],
    };
    // Each ends with its arrowhead.
    let up = "m-4 6 4-6 4 6";
    let down = "m-4-6 4 6 4-6";
    let left = "m6-4-6 4 6 4";
    let right = "m-6-4 6 4-6 4";
    let wires = [
        ("M108 112V89", up, variable),
        ("M490 88V111", down, variable),
        ("M180 112V101H460V111", down, constant),
        ("M216 172H247", right, operator),
        ("M402 172H431", right, operator),
        ("M418 368V212H403", left, operator),
        ("M216 298H247", right, star),
        ("M228 298V89", up, star),
        ("M325 368V343", up, star),
        ("M476 342V367", down, current.value.is_some()),
    ];
    html! {
        for (line, head, is_live) in wires {
            <path class={classes!("wire", live(is_live))} d={format!("{line}{head}")} />
        }
    }
}

/// The arc that the wiper is on. Its contacts run clockwise from the top.
fn selector(set_up: &SetUp, at: Option<usize>, between: bool) -> Html {
    let arc = at.unwrap_or(0) / ARC;
    let arcs = set_up.contacts.len().div_ceil(ARC);
    let degrees = |place: f64| place * 360.0 / ARC as f64;
    let contact = |place: usize| {
        let index = arc * ARC + place;
        let outward = Point::toward(90.0 - degrees(place as f64));
        let stud = HUB + outward * 72.0;
        let name = HUB + outward * 89.0;
        let is_live = at == Some(index) && !between;
        let character = set_up.contacts.get(index).map(|&(_, character)| character);
        html! {
            <g class={classes!("contact", live(is_live), character.is_none().then_some("spare"))}>
                <circle cx={px(stud.x)} cy={px(stud.y)} r="4" />
                { character.map(|character| label("symbol", name.x, name.y + 5.0, character)) }
            </g>
        }
    };
    let place = match at {
        Some(at) if !between => (at % ARC) as f64,
        Some(at) if at + 1 < set_up.contacts.len() => (at % ARC) as f64 + 0.5,
        _ => -0.5,
    };
    html! {
        <>
            { for (0..ARC).map(contact) }
            <g transform={format!("translate({} {})", HUB.x, HUB.y)}>
                <path class="wiper" d="M-4 0-1.5-70h3L4 0z" style={format!("rotate: {:.1}deg", degrees(place))} />
                <circle class="hub" r="9" />
            </g>
            if arcs > 1 { { label("small end", 208.0, 130.0, format!("arc {} of {arcs}", arc + 1)) } }
        </>
    }
}

/// Table I, with a column for each operator and a row for each state of FF1 and FF2.
fn function_switch(current: &Current) -> Html {
    let y = |row: usize| 169.0 + 18.0 * row as f64;
    let column = |(index, (letter, operator)): (usize, (char, _))| {
        let x = 291.0 + 19.0 * index as f64;
        let chosen = matches!(current.contact, Some(Contact::Operator(own)) if *own == operator);
        let entry = |row: usize| {
            let is_live = chosen && row == current.arguments;
            html! {
                <g class={classes!("entry", live(is_live))}>
                    if is_live { <circle cx={px(x)} cy={px(y(row) - 4.5)} r="9" /> }
                    { label("", x, y(row), u8::from(operator.in_row(row))) }
                </g>
            }
        };
        html! { <>{ label(classes!("symbol", live(chosen)), x, 150.0, letter) }{ for (0..4).map(entry) }</> }
    };
    html! {
        <>
            for row in 0..4 { { label("small", 266.0, y(row), format!("{row:02b}")) } }
            { for polish::operators(Notation::Burks).into_iter().enumerate().map(column) }
        </>
    }
}

fn lamp(name: &'static str, x: f64, y: f64, lit: bool) -> Html {
    html! {
        <g class={classes!("lamp", live(lit))} data-lamp={name} role="img"
            aria-label={format!("{name}: {}", if lit { "on" } else { "off" })}>
            <circle cx={px(x)} cy={px(y)} r="7" />
            { label("start", x + 14.0, y + 5.0, name) }
        </g>
    }
}

fn stop_box(signals: &[Signal], detects: bool) -> Html {
    html! {
        <>
            { lamp("Signal 1", 266.0, 286.0, signals.contains(&Signal::One)) }
            { lamp("Signal 2", 266.0, 306.0, signals.contains(&Signal::Two)) }
            if detects { { lamp("Excess rank", 266.0, 326.0, signals.contains(&Signal::ExcessRank)) } }
        </>
    }
}

fn buffer(current: &Current) -> Html {
    let shifts_left = matches!(current.contact, Some(Contact::Operator(_)));
    html! {
        <>
            { label("small start", 442.0, 166.0, "Store") }
            { lamp("0", 450.0, 184.0, current.value == Some(false)) }
            { lamp("1", 450.0, 206.0, current.value == Some(true)) }
            { label("small start", 442.0, 256.0, "Shift") }
            { lamp("left", 450.0, 274.0, shifts_left) }
            { lamp("right", 450.0, 296.0, current.value.is_some() && !shifts_left) }
        </>
    }
}

/// Its digit is its A relay. The bar beneath is its B relay.
fn flip_flop(
    set_up: &SetUp,
    relays: &Relays,
    place: Place,
    current: &Current,
    is_open: bool,
    open: &Callback<Place>,
) -> Html {
    let (stage, top, name, in_use) = match place {
        Place::Counter(stage) => {
            (stage, 0.0, set_up.variables.get(stage).map(|(_, letter)| letter.to_string()), stage < set_up.stages())
        }
        Place::Register(stage) => (stage, 368.0, Some(format!("FF{}", stage + 1)), true),
    };
    let is_live = match place {
        Place::Counter(stage) => current.contact == Some(&Contact::Variable(stage)),
        Place::Register(stage) => stage == 0 && current.value.is_some(),
    };
    let x = 35.0 + 50.0 * stage as f64;
    let state = place.of(relays);
    let relays = classes!(state.a.then_some("a"), state.b.then_some("b"));
    let by_key = open.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if matches!(event.key().as_str(), "Enter" | " ") {
            event.prevent_default();
            by_key.emit(place);
        }
    };
    html! {
        <g
            class={classes!("flip-flop", live(is_live), relays, (!in_use).then_some("spare"))}
            role="button" tabindex="0" aria-label={format!("{}: {}", place.name(), u8::from(state.a))}
            aria-expanded={is_open.to_string()}
            onclick={open.reform(move |_| place)} {onkeydown}>
            <rect x={px(x - 22.0)} y={px(top + 26.0)} width="44" height="38" rx="5" />
            <rect class="auxiliary" x={px(x - 14.0)} y={px(top + 55.0)} width="28" height="4" rx="2" />
            { label("digit", x, top + 49.0, u8::from(state.a)) }
            { name.map(|name| label(if top == 0.0 { "symbol" } else { "small" }, x, top + 80.0, name)) }
        </g>
    }
}
