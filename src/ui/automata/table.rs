//! The transition table: a row for each state, and a column for each thing that an edge reads.

use std::rc::Rc;

use indexmap::IndexSet;
use yew::prelude::*;

use super::state::{Action, Item, State};
use crate::{
    Result,
    diagram::Marks,
    formats::text,
    model::{Edge, Edit, MachineKind, Reference, StateId, Word, references, write_symbols, write_word},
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
            <span class="aside">{ "Alphabet" }</span>
            <Cell label="Alphabet" value={write_symbols(&symbols)} placeholder="a, b"
                commit={commit(dispatch, |text| text::read_symbols(text).map(Edit::Declare))} />
        </label>
    }
}

#[component]
pub fn Table(Props { state, marks, dispatch }: &Props) -> Html {
    // Unlike a field, a button has no read-only form.
    let disabled = use_view_context().display != DisplayMode::Editing;
    let row_page = use_state(|| 0);
    let column_page = use_state(|| 0);
    let automaton = &state.analysis.automaton;
    let symbols = state.analysis.runner.nfa.alphabet.iter().map(|symbol| vec![symbol.clone()]);
    let words = automaton.edges.iter().map(|edge| &edge.label.read).filter(|read| read.len() > 1).cloned();
    let labels: IndexSet<Word> = symbols.chain(words).chain([Word::new()]).collect();
    let (headings, advice): (&[&str], _) = match automaton.kind {
        MachineKind::Moore => (&["Start", "State", "Output"], "A cell lists the next states."),
        MachineKind::Mealy => (&["Start", "State"], "A cell has the next state and the output, as in q / x."),
        _ => (&["Start", "State", "Accepts"], "A cell lists the next states."),
    };
    let rows = Page::new(*row_page, ROWS, automaton.states.len());
    let columns = Page::new(*column_page, COLUMNS, labels.len());
    let labels: Vec<&Word> = labels.iter().skip(columns.range().start).take(COLUMNS).collect();
    let names = references(&automaton.states);
    html! {
        <div class="table-editor">
            <div class="grid scrolls">
                <fieldset {disabled}><table>
                    <thead>
                        <tr>
                            for heading in headings { <th scope="col">{ *heading }</th> }
                            for label in &labels { <th scope="col" class="logic">{ write_word(label) }</th> }
                            <td />
                        </tr>
                    </thead>
                    <tbody>{ for rows.range().map(|from| row(state, from, &labels, &names, marks, dispatch)) }</tbody>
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
    labels: &[&Word],
    names: &[Reference],
    marks: &Marks,
    dispatch: &Callback<Action>,
) -> Html {
    let automaton = &state.analysis.automaton;
    let name = &names[from];
    let edges: Vec<_> = automaton.edges.iter().filter(|edge| edge.from == from).collect();
    let kind = automaton.kind;
    let cell = |&read: &&Word| {
        let target = |edge: &&Edge| match &edge.label.write {
            Some(write) => format!("{} / {}", names[edge.to], write_word(write)),
            None => names[edge.to].to_string(),
        };
        let targets: Vec<String> = edges.iter().filter(|edge| edge.label.read == *read).map(target).collect();
        let (class, placeholder) = match (read.len(), targets.len()) {
            (1, 0) => ("omission", "none"),
            (1, 1) | (_, 0) => ("", ""),
            (2.., 1) if kind.is_moore_or_mealy() => ("", ""),
            _ => ("contradiction", ""),
        };
        let key = write_word(read);
        let read = read.clone();
        let title = format!("From {name} on {key}");
        let commit = commit(dispatch, move |text| {
            Ok(Edit::SetTargets(from, read.clone(), text::read_targets(text, &read, kind)?))
        });
        html! { <td {key} {class}><Cell label={title} value={targets.join(", ")} {placeholder} {commit} /></td> }
    };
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
    let is_selected = state.selection == Some(Item::State(from));
    html! {
        <tr key={from}
            class={classes!(marks.active.contains(&from).then_some("current"), is_selected.then_some("selected"))}>
            { flag("starts", own.start, Edit::ToggleStart(from)) }
            <th scope="row">
                <Cell label={format!("Name of {name}")} value={own.name.clone()}
                    commit={commit(dispatch, move |text| Ok(Edit::Rename(from, text.trim().to_owned())))} />
            </th>
            if kind == MachineKind::Finite {
                { flag("accepts", own.accepting, Edit::ToggleAccepting(from)) }
            } else if kind == MachineKind::Moore {
                <td>
                    <Cell label={format!("Output of {name}")} value={write_word(&own.output)}
                        commit={commit(dispatch, move |text| Ok(Edit::SetOutput(from, text::read_word(text)?)))} />
                </td>
            }
            { labels.iter().map(cell).collect::<Html>() }
            <td>
                { icon_button(Icon::Close, format!("Delete {name}"), true,
                    send(dispatch, Action::Edit(Edit::RemoveState(from)))) }
            </td>
        </tr>
    }
}
