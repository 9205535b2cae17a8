//! The card of tools: classes, initial values, J, Huffman codes and files.

use yew::prelude::*;

use super::{
    Action, Props, State,
    file::FileRun,
    table::{name_field, numbered},
};
use crate::{
    Error,
    prose::count,
    sequential::{design::Class, huffman, j},
    ui::{
        Shared,
        parts::{
            cell::Cell,
            clipboard::use_clipboard,
            controls::{Icon, button, choice, icon_button, prose},
            text_input::TextInput,
        },
        send,
    },
};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Tool {
    Classes,
    Start,
    J,
    Huffman,
    File,
}

#[component]
pub fn Tools(Props { state, dispatch }: &Props) -> Html {
    let tool = use_state(|| Tool::Classes);
    let tools = [
        (Tool::Classes, "Classes"),
        (Tool::Start, "Start"),
        (Tool::J, "J"),
        (Tool::Huffman, "Huffman"),
        (Tool::File, "File"),
    ];
    let setter = tool.setter();
    // All stay mounted, so that a look at another loses no text and ends no job.
    let panel = |own: Tool, content: Html| html! { <div class="tool" hidden={*tool != own}>{ content }</div> };
    html! {
        <section class="card kit panel-editors" aria-label="Tools">
            { choice("Tool", &tools, *tool, &Callback::from(move |tool| setter.set(tool))) }
            { panel(Tool::Classes, classes(state, dispatch)) }
            { panel(Tool::Start, start(state, dispatch)) }
            { panel(Tool::J, html! { <WithJ {state} {dispatch} /> }) }
            { panel(Tool::Huffman, html! { <Huffman {state} {dispatch} /> }) }
            { panel(Tool::File, html! { <FileRun design={Shared(state.design.clone())} /> }) }
        </section>
    }
}

fn classes(state: &State, dispatch: &Callback<Action>) -> Html {
    let design = &state.design;
    let row = |(index, class): (usize, &Class)| {
        let trial = design.clone();
        let members = dispatch.clone();
        let commit = Callback::from(move |text: String| {
            (*trial).clone().set_members(index, &text).map(|()| members.emit(Action::SetMembers(index, text)))
        });
        html! {
            <li key={format!("{} {index}", state.restored)}>
                { name_field(format!("Name of class {index}"), &class.name,
                    dispatch.reform(move |name| Action::NameClass(index, name))) }
                if index == design.other {
                    <span class="aside">{ "all other characters" }</span>
                } else {
                    <Cell label={format!("Members of {}", class.name)} value={class.members.clone()} placeholder="none"
                        {commit} />
                }
                { icon_button(Icon::Close, format!("Remove class {}", class.name), index != design.other,
                    send(dispatch, Action::RemoveClass(index))) }
            </li>
        }
    };
    let names = design.classes.iter().map(|class| class.name.clone()).collect();
    html! {
        <>
            <ul class="classes">{ for design.classes.iter().enumerate().map(row) }</ul>
            <div class="buttons">
                { button("Add a class", send(dispatch, Action::AddClass)) }
                <span class="aside">{ "The rest are" }</span>
                { numbered("Class of other characters", names, design.other as i64,
                    dispatch.reform(|class| Action::SetOther(class as usize))) }
            </div>
            <p class="note">
                { prose(r"“a-z” is a range, “\s” a space and “\n” a line end. The first class that has a character wins.") }
            </p>
        </>
    }
}

fn start(state: &State, dispatch: &Callback<Action>) -> Html {
    let design = &state.design;
    let [_, _, r, d] = state.design.ijrd;
    let position = |register: usize, label: &'static str| {
        let dispatch = dispatch.clone();
        let commit = Callback::from(move |text: String| {
            let value =
                text.trim().replace(['_', '−'], "-").parse().map_err(|_| Error::invalid("Expected a whole number."))?;
            dispatch.emit(Action::Start(register, value));
            Ok(())
        });
        html! {
            <Cell key={format!("{} {label}", state.restored)} {label} value={design.ijrd[register].to_string()}
                {commit} />
        }
    };
    let endings =
        ["none".to_owned()].into_iter().chain(design.classes.iter().map(|class| class.name.clone())).collect();
    html! {
        <div class="registers">
            <span>{ "Position, i" }</span>{ position(0, "Initial i") }
            <span>{ "Open word, j (−1 for none)" }</span>{ position(1, "Initial j") }
            <span>{ "State, r" }</span>
            { numbered("Initial state", design.states.clone(), r, dispatch.reform(|r| Action::Start(2, r))) }
            <span>{ "Class at the end, d" }</span>
            { numbered("Class at the end", endings, d.saturating_add(1),
                dispatch.reform(|d: i64| Action::Start(3, d.saturating_sub(1)))) }
        </div>
    }
}

/// A field whose text, once it can be read, a button puts to use.
#[derive(PartialEq, Properties)]
struct DraftProps {
    label: &'static str,
    placeholder: &'static str,
    verb: &'static str,
    read: Callback<String, crate::Result<Action>>,
    dispatch: Callback<Action>,
}

#[component]
fn Draft(DraftProps { label, placeholder, verb, read, dispatch }: &DraftProps) -> Html {
    let text = use_state(String::new);
    let action = use_memo((*text).clone(), |text| read.emit(text.clone()));
    let shape = match &*action {
        Ok(Action::Paste(table)) => {
            Some(format!("{} by {}", count(table.len(), "row"), count(table[0].len(), "column")))
        }
        _ => None,
    };
    let value = (*text).clone();
    let onclick = action.as_ref().clone().ok().map(|action| send(dispatch, action));
    html! {
        <>
            <TextInput label={*label} class="code" scratch=true placeholder={*placeholder}
                error={action.as_ref().clone().err().filter(|_| !value.is_empty())}
                {value} on_input={move |new| text.set(new)} />
            <div class="buttons">
                <button type="button" class="primary" disabled={onclick.is_none()} {onclick}>{ *verb }</button>
                <span class="aside">{ shape }</span>
            </div>
        </>
    }
}

#[component]
fn WithJ(Props { state, dispatch }: &Props) -> Html {
    let sentence = use_memo(Shared(state.design.clone()), |Shared(design)| j::sentence(design));
    let (copy, report) = use_clipboard(Shared(state.design.clone()));
    html! {
        <>
            if let Err(error) = &*sentence { <p class="note">{ prose(error.message()) }</p> }
            if let Ok(sentence) = (*sentence).clone() {
                <div class="buttons copying">
                    { button("Copy as a J sentence", copy.reform(move |_| (sentence.clone(), "Copied.".to_owned()))) }
                    { report }
                </div>
            }
            <Draft label="Table from J" placeholder="2 2 2$ 0 0 1 1 1 0 1 2" verb="Use this table" {dispatch}
                read={|text: String| j::read_table(&text).map(Action::Paste)} />
        </>
    }
}

#[component]
fn Huffman(Props { dispatch, .. }: &Props) -> Html {
    html! {
        <>
            <Draft label="Frequencies" placeholder="a 45, b 13, c 12, d 16" verb="Build the decoder" {dispatch}
                read={|text: String| huffman::decoder(&text).map(Action::Replace)} />
            <p class="note">{ "Each word is one code. The name under it on the ribbon is its symbol." }</p>
        </>
    }
}
