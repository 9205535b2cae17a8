//! The transition table: a row for each state, and a column for each thing that an edge reads or sees.

use std::rc::Rc;

use yew::prelude::*;

use super::{action::Action, state::State, table_cells::Columns};
use crate::{
    Result,
    diagram::{Item, Marks},
    formats::text,
    model::{Automaton, Edit, MachineKind, Reference, StateId, references, write_symbols, write_word},
    ui::{
        parts::{
            cell::Cell,
            context::{DisplayMode, editing, use_view_context},
            controls::{Icon, Page, button, icon_button},
        },
        send,
    },
};

const ROWS: usize = 25;
const COLUMNS: usize = 16;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub state: Rc<State>,
    #[prop_or_default]
    pub marks: Marks,
    pub dispatch: Callback<Action>,
}

/// A cell's `commit`: reads the text as an edit, and sends it.
pub fn commit(
    dispatch: &Callback<Action>,
    read: impl Fn(&str) -> Result<Edit> + 'static,
) -> Callback<String, Result<()>> {
    let dispatch = dispatch.clone();
    Callback::from(move |text: String| read(&text).map(|edit| dispatch.emit(Action::Edit(edit))))
}

/// The field that shows the whole alphabet, and extends it.
pub fn alphabet(state: &State, dispatch: &Callback<Action>) -> Html {
    let symbols: Vec<_> = state.analysis.runner.nfa.alphabet.iter().cloned().collect();
    html! {
        <label class="labelled">
            <span class="aside">{ if state.tab().automaton.kind == MachineKind::Turing { "Input alphabet" } else { "Alphabet" } }</span>
            <Cell label="Alphabet" value={write_symbols(&symbols)} placeholder="a, b"
                commit={commit(dispatch, |text| text::read_symbols(text).map(Edit::Declare))} />
        </label>
    }
}

/// A Turing machine's numbered states stand in their order, as in a book.
fn order(machine: &Automaton) -> Vec<StateId> {
    let mut states: Vec<StateId> = (0..machine.states.len()).collect();
    let number =
        |&state: &StateId| machine.states[state].name.trim_start_matches(char::is_alphabetic).parse::<u32>().ok();
    if machine.kind == MachineKind::Turing && machine.starts().all(|start| number(&start).is_some()) {
        states.sort_by_key(|state| number(state).unwrap_or(u32::MAX));
    }
    states
}

#[component]
pub fn Table(Props { state, marks, dispatch }: &Props) -> Html {
    // Unlike a field, a button has no read-only form.
    let disabled = use_view_context().display != DisplayMode::Editing;
    let row_page = use_state(|| 0);
    let column_page = use_state(|| 0);
    let automaton = &state.analysis.automaton;
    let all = Columns::of(&state.analysis);
    let (headings, advice): (&[&str], _) = match automaton.kind {
        MachineKind::Moore => (&["Start", "State", "Output"], "A cell lists the next states."),
        MachineKind::Mealy => (&["Start", "State"], "A cell has the next state and the output, as in q / x."),
        MachineKind::Turing => {
            (&["Start", "State", "Accepts"], "A cell has the next state, what to write and the move, as in q1, b, R.")
        }
        _ => (&["Start", "State", "Accepts"], "A cell lists the next states."),
    };
    let rows = Page::new(*row_page, ROWS, automaton.states.len());
    let columns = Page::new(*column_page, COLUMNS, all.len());
    let names = references(&automaton.states);
    let row = |from| {
        let cells = all.row(automaton, from, columns.range(), &names).into_iter().map(|cell| {
            let label = format!("From {} on {}", names[from], cell.heading);
            html! {
                <td key={cell.heading.clone()} class={cell.class}>
                    <Cell {label} value={cell.text} placeholder={cell.placeholder} commit={commit(dispatch, cell.read)} />
                </td>
            }
        });
        row(state, from, &names[from], cells.collect(), marks, dispatch)
    };
    html! {
        <div class="table-editor">
            <div class="grid scrolls">
                <fieldset {disabled}><table>
                    <thead>
                        <tr>
                            for heading in headings { <th scope="col">{ *heading }</th> }
                            for column in columns.range() { <th scope="col" class="logic">{ all.heading(automaton, column) }</th> }
                            <td />
                        </tr>
                    </thead>
                    <tbody>{ for order(automaton)[rows.range()].iter().copied().map(row) }</tbody>
                </table></fieldset>
            </div>
            <div class="table-tools">
                { alphabet(state, dispatch) }
                { editing(button("Add a state", send(dispatch, Action::Edit(Edit::AddState(None))))) }
                { rows.controls(&Callback::from(move |to| row_page.set(to))) }
                if columns.range().len() < COLUMNS && columns.range().start == 0 {
                    <p class="note">{ advice }{ " A new name makes a new state." }</p>
                } else {
                    <span class="aside">{ "Columns" }</span>
                    { columns.controls(&Callback::from(move |to| column_page.set(to))) }
                }
            </div>
        </div>
    }
}

fn row(
    state: &State,
    from: StateId,
    name: &Reference,
    cells: Html,
    marks: &Marks,
    dispatch: &Callback<Action>,
) -> Html {
    let automaton = &state.analysis.automaton;
    let kind = automaton.kind;
    let flag = |what: &str, checked: bool, edit: Edit| {
        // The box shows the machine, not the click, which may be refused.
        let onclick = dispatch.reform(move |_| Action::Edit(edit.clone()));
        html! {
            <td>
                <button type="button" class="tick" role="checkbox" aria-checked={checked.to_string()}
                    aria-label={format!("{name} {what}")} {onclick} />
            </td>
        }
    };
    let own = &automaton.states[from];
    let is_selected = state.selection.contains(&Item::State(from));
    html! {
        <tr key={from}
            class={classes!(marks.active.contains(&from).then_some("current"), is_selected.then_some("selected"))}>
            { flag("starts", own.start, Edit::ToggleStart(from)) }
            <th scope="row">
                <Cell label={format!("Name of {name}")} value={own.name.clone()}
                    commit={commit(dispatch, move |text| Ok(Edit::Rename(from, text.trim().to_owned())))} />
            </th>
            if !kind.is_moore_or_mealy() {
                { flag("accepts", own.accepting, Edit::ToggleAccepting(from)) }
            } else if kind == MachineKind::Moore {
                <td>
                    <Cell label={format!("Output of {name}")} value={write_word(&own.output)}
                        commit={commit(dispatch, move |text| Ok(Edit::SetOutput(from, text::read_word(text)?)))} />
                </td>
            }
            { cells }
            <td>
                { icon_button(Icon::Close, format!("Delete {name}"), true,
                    send(dispatch, Action::Edit(Edit::removing(Item::State(from))))) }
            </td>
        </tr>
    }
}
