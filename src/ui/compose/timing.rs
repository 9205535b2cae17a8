//! The timing diagram, after Amblard's figure 13. It is a table whose borders make the waves, and its inputs are
//! buttons.

use web_sys::Element;
use yew::prelude::*;

use super::{Action, Props, State, session::MOST_ROWS};
use crate::{
    lustre::circuit::Wire,
    prose::{count, number},
    ui::{
        parts::{
            controls::{Icon, card, icon_button},
            keys::focus,
            scroll::use_follow,
        },
        send,
    },
};

/// Instants are shown this many at a time.
const COLUMNS: usize = 40;

#[component]
pub fn Timing(Props { state, dispatch }: &Props) -> Html {
    let circuit = &state.built.circuit;
    let moments = &state.simulation.moments;
    let first = state.step.saturating_sub(1) / COLUMNS * COLUMNS;
    let instants = first..moments.len().min(first + COLUMNS);
    let grid = use_follow("thead [aria-current]", state.step);
    let heading = |instant: usize| {
        html! {
            <th key={instant} scope="col" aria-current={(instant + 1 == state.step).then_some("step")}
                onclick={send(dispatch, Action::Seek(instant + 1))}>
                { instant + 1 }
            </th>
        }
    };
    let aside = html! {
        <div class="toolbar">
            if circuit.variables.len() > MOST_ROWS {
                <span>{ format!("{MOST_ROWS} of {} shown.", count(circuit.variables.len(), "flow")) }</span>
            }
            if moments.len() < state.work.run.len() {
                <span>{ format!("So large a node is run for only {}.", count(moments.len(), "instant")) }</span>
            } else if instants.len() < moments.len() {
                <span>{ format!("Instants {} to {}", number(instants.start + 1), number(instants.end)) }</span>
            } else if !circuit.inputs().is_empty() {
                <span>{ "Pick an input's cell to toggle it" }</span>
            }
            { icon_button(Icon::Minus, "Drop the last instant", !state.work.run.is_empty(),
                send(dispatch, Action::DropInstant)) }
            { icon_button(Icon::Plus, "Add an instant", !circuit.variables.is_empty(),
                send(dispatch, Action::AddInstant)) }
        </div>
    };
    let body = html! {
        <div class="waves scrolls" ref={grid} tabindex="0" role="group" aria-label="Waves" onkeydown={move_focus}>
            <table>
                <thead><tr><td />{ instants.clone().map(heading).collect::<Html>() }</tr></thead>
                <tbody>
                    { for state.built.rows().into_iter().map(|wire| row(state, wire, instants.clone(), dispatch)) }
                </tbody>
                if moments.iter().any(|moment| !moment.assertions_hold) {
                    <tfoot>
                        <tr>
                            <th scope="row">{ "assert" }</th>
                            for instant in instants.clone() {
                                <td class="no">{ if moments[instant].assertions_hold { "" } else { "fails" } }</td>
                            }
                        </tr>
                    </tfoot>
                }
            </table>
        </div>
    };
    card("timing result", "Timing diagram", aside, body)
}

fn row(state: &State, wire: Wire, instants: std::ops::Range<usize>, dispatch: &Callback<Action>) -> Html {
    let circuit = &state.built.circuit;
    let value = |instant| state.simulation.value(instant, wire);
    let name = &circuit.variables[wire].name;
    let is_input = wire < circuit.inputs().len();
    let cell = |instant: usize| {
        let now = value(instant);
        let current = instant + 1 == state.step;
        let changes = instant.checked_sub(1).and_then(value).zip(now).is_some_and(|(before, now)| before != now);
        let wave =
            classes!("wave", now.map_or("nil", |high| if high { "high" } else { "low" }), changes.then_some("edge"));
        // The grid is one stop for Tab, at this instant's first input.
        let entry = wire == 0 && (current || state.step == 0 && instant == 0);
        html! {
            <td key={instant}
                class={classes!(current.then_some("current"),
                    (!is_input && instant >= state.step).then_some("spoiler"))}>
                if is_input {
                    <button type="button" class={wave} aria-label={format!("{name} at instant {}", instant + 1)}
                        data-cell={format!("{wire} {instant}")}
                        aria-pressed={(now == Some(true)).to_string()} tabindex={if entry { "0" } else { "-1" }}
                        onclick={send(dispatch, Action::Toggle(instant, wire))} />
                } else {
                    <span class={wave} role="img" aria-label={now.map_or("nil", |high| if high { "1" } else { "0" })} />
                }
            </td>
        }
    };
    let class = if is_input {
        "input"
    } else if circuit.output_wires().contains(&wire) {
        "output"
    } else {
        "local"
    };
    html! {
        <tr key={wire} {class} data-flow={name.clone()}>
            <th scope="row">{ name }</th>{ instants.map(cell).collect::<Html>() }
        </tr>
    }
}

fn move_focus(event: KeyboardEvent) {
    let neighbour = || {
        let from = event.target_dyn_into::<Element>()?;
        let cell = from.get_attribute("data-cell")?;
        let (input, instant) = cell.split_once(' ')?;
        let input: isize = input.parse().ok()?;
        let instant: isize = instant.parse().ok()?;
        let moves = [("ArrowLeft", 0, -1), ("ArrowRight", 0, 1), ("ArrowUp", -1, 0), ("ArrowDown", 1, 0)];
        let (_, down, across) = moves.into_iter().find(|(key, ..)| *key == event.key())?;
        event.prevent_default();
        from.closest("table")
            .ok()??
            .query_selector(&format!("[data-cell='{} {}']", input + down, instant + across))
            .ok()?
    };
    focus(neighbour());
}
