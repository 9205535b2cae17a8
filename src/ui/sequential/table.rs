//! The state table, and the controls that edit its selected cell.

use web_sys::Element;
use yew::prelude::*;

use super::{Action, Props, State};
use crate::{
    Error,
    prose::{quote, shorten},
    sequential::design::CODES,
    ui::{
        parts::{
            cell::Cell,
            context::editing,
            controls::{Icon, button, icon_button, menu, prose},
            keys::focus,
            scroll::use_follow,
        },
        send,
    },
};

/// A field for a name, which may not be empty.
pub fn name_field(label: String, name: &str, rename: Callback<String>) -> Html {
    let commit = Callback::from(move |text: String| match text.trim() {
        "" => Err(Error::invalid("It needs a name.")),
        name => {
            rename.emit(name.into());
            Ok(())
        }
    });
    html! { <Cell {label} value={name.to_owned()} {commit} /> }
}

#[component]
pub fn Table(Props { state, dispatch }: &Props) -> Html {
    let design = &state.design;
    let (selected_state, selected_class) = state.selection;
    let grid = use_follow(".active", state.step);
    let active = state.row().map(|[_, _, r, c, ..]| (r as usize, c as usize));
    let hazard = state
        .recording
        .as_ref()
        .ok()
        .and_then(|recording| recording.hazard.as_ref())
        .map(|hazard| (hazard.state, hazard.class));
    let cell = |from: usize, class: usize| {
        let [next, code] = design.table[from][class];
        let here = Some((from, class));
        let to = usize::try_from(next)
            .ok()
            .and_then(|next| design.states.get(next))
            .map_or(format!("state {next}?"), |name| shorten(name, 12));
        let action = usize::try_from(code)
            .ok()
            .and_then(|code| CODES.get(code))
            .map_or(format!("code {code}?"), |(short, _)| (*short).to_owned());
        let selected = state.selection == (from, class);
        let marks = classes!(
            (active == here).then_some("active"),
            design.is_faulty(from, class).then_some("faulty"),
            (hazard == here).then_some("hazard")
        );
        html! {
            <td key={class}>
                <button type="button" class={marks} aria-pressed={selected.to_string()}
                    tabindex={if selected { "0" } else { "-1" }}
                    data-cell={format!("{from} {class}")} onclick={send(dispatch, Action::Select(from, class))}>
                    { to }<small>{ action }</small>
                </button>
            </td>
        }
    };
    let row = |(from, name): (usize, &String)| {
        let remove = icon_button(
            Icon::Close,
            format!("Remove state {name}"),
            design.states.len() > 1,
            send(dispatch, Action::RemoveState(from)),
        );
        html! {
            <tr key={from}>
                <th scope="row">
                    <small>{ from }</small>
                    { name_field(format!("Name of state {from}"), name,
                        dispatch.reform(move |name| Action::NameState(from, name))) }
                </th>
                { (0..design.classes.len()).map(|class| cell(from, class)).collect::<Html>() }
                <td>{ editing(remove) }</td>
            </tr>
        }
    };
    let select = dispatch.clone();
    let table = grid.clone();
    let onkeydown = move |event: KeyboardEvent| {
        let (from, class) = match event.key().as_str() {
            _ if !event.target_unchecked_into::<Element>().has_attribute("data-cell") => return,
            "ArrowUp" => (selected_state.saturating_sub(1), selected_class),
            "ArrowDown" => (selected_state + 1, selected_class),
            "ArrowLeft" => (selected_state, selected_class.saturating_sub(1)),
            "ArrowRight" => (selected_state, selected_class + 1),
            _ => return,
        };
        event.prevent_default();
        select.emit(Action::Select(from, class));
        let target = table
            .cast::<Element>()
            .and_then(|table| table.query_selector(&format!("[data-cell='{from} {class}']")).ok()?);
        focus(target);
    };
    html! {
        <div class="grid pairs scrolls" ref={grid} {onkeydown}>
            <table>
                <thead>
                    <tr>
                        <th scope="col">{ "State" }</th>
                        for (index, class) in design.classes.iter().enumerate() {
                            <th scope="col"><small>{ index }</small>{ shorten(&class.name, 12) }</th>
                        }
                        <td />
                    </tr>
                </thead>
                <tbody>{ for design.states.iter().enumerate().map(row) }</tbody>
            </table>
        </div>
    }
}

/// A menu of `options`, and of the value itself if it is not among them.
pub fn numbered(label: &'static str, options: Vec<String>, value: i64, choose: Callback<i64>) -> Html {
    let known = options.len();
    let chosen = usize::try_from(value).ok().filter(|&value| value < options.len());
    let stray = chosen.is_none().then(|| "out of range".to_owned());
    menu(
        label,
        options.into_iter().chain(stray),
        chosen.unwrap_or(known),
        choose.reform(move |place| if place < known { place as i64 } else { value }),
    )
}

pub fn cell_editor(state: &State, dispatch: &Callback<Action>) -> Html {
    let design = &state.design;
    let (from, class) = state.selection;
    let [next, code] = design.table[from][class];
    let codes = CODES.iter().enumerate().map(|(code, (_, meaning))| format!("{code}: {meaning}")).collect();
    let names = [&design.states[from], &design.classes[class].name].map(|name| quote(shorten(name, 14)));
    html! {
        <div class="toolbar cell-editor panel-editors">
            <span>{ prose(&format!("In {} on {},", names[0], names[1])) }</span>
            { numbered("Output", codes, code, dispatch.reform(move |code| Action::SetCell([next, code]))) }
            <span>{ "then go to" }</span>
            { numbered("Next state", design.states.clone(), next,
                dispatch.reform(move |next| Action::SetCell([next, code]))) }
            { button("Add a state", send(dispatch, Action::AddState)) }
        </div>
    }
}
