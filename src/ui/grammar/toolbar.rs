//! The choice of a tool, its settings, and what can be done with its result.

use yew::prelude::*;

use super::{
    editor,
    state::{Action, State},
    tool::{GROUPS, Group, Tool},
};
use crate::{
    document::{MachineTab, link::Place},
    formats,
    model::{Automaton, MachineKind},
    ui::{
        Shared,
        narration::grammar::{Outcome, Report},
        parts::{
            context::{aiding, editing, leaving},
            controls::{Icon, button, choice, icon_button, menu, toggle},
            text_input::TextInput,
            warnings::warnings,
        },
        send,
        view::Handover,
    },
};

const LENGTHS: [usize; 8] = [4, 6, 8, 10, 12, 16, 24, 40];

pub fn toolbar(state: &State, report: Option<&Report>, dispatch: &Callback<Action>) -> Html {
    let group = state.tool.group();
    let open = dispatch.reform(|group: Group| Action::Use(group.tools().next().map_or(Tool::FIRST, |(tool, _)| tool)));
    // Those for one side of a form mean nothing where a left side has several symbols.
    let has_sides = state.grammar.as_ref().is_none_or(|grammar| grammar.is_context_free());
    let offer = |(tool, label): (Tool, &'static str)| match tool {
        Tool::FIRST if !has_sides => toggle("Shortest", state.tool != Tool::ByHand, send(dispatch, Action::Use(tool))),
        Tool::Derive(_) if !has_sides => Html::default(),
        _ => toggle(label, state.tool.listed() == tool, send(dispatch, Action::Use(tool))),
    };
    let outcome = report.and_then(|report| report.outcome.as_ref()).filter(|_| state.fault.is_none());
    let uses = outcome.map(|outcome| uses(state, outcome, dispatch));
    html! {
        <>
            <div class="toolbar groups">
                <div class="panel-tools">{ aiding(choice("Tool", &GROUPS, group, &open)) }</div>
                <div class="toolbar apart">{ settings(state, dispatch) }{ uses }</div>
            </div>
            if group.tools().count() > 1 {
                <div class="buttons panel-tools">{ for group.tools().map(offer) }</div>
            }
            if matches!(state.tool, Tool::Compare | Tool::FromPushdown) { { partner(state, dispatch) } }
        </>
    }
}

fn settings(state: &State, dispatch: &Callback<Action>) -> Html {
    match state.tool {
        Tool::Ambiguity | Tool::Compare => {
            let chosen = LENGTHS.iter().position(|&length| length == state.longest).unwrap_or(0);
            let lengths = LENGTHS.map(|length| format!("Up to length {length}"));
            menu("Longest word", lengths, chosen, dispatch.reform(|place: usize| Action::Longest(LENGTHS[place])))
        }
        Tool::Table(class) | Tool::Run(class) => {
            let options = [(Tool::Table(class), "Build the table"), (Tool::Run(class), "Run the word")];
            choice("Show", &options, state.tool, &dispatch.reform(Action::Use))
        }
        _ => Html::default(),
    }
}

fn uses(state: &State, outcome: &Outcome, dispatch: &Callback<Action>) -> Html {
    let sending = |label: &'static str, handover| leaving(button(label, send(dispatch, Action::Send(handover))));
    match outcome {
        &Outcome::Trees(trees) => {
            let at = state.tree.min(trees - 1);
            let to =
                |icon, label, tree: usize| icon_button(icon, label, tree != at, send(dispatch, Action::Tree(tree)));
            html! {
                if trees > 1 {
                    <div class="pager spoiler">
                        { to(Icon::Back, "Previous tree", at.saturating_sub(1)) }
                        <span>{ format!("Tree {} of {trees}", at + 1) }</span>
                        { to(Icon::Forward, "Next tree", (trees - 1).min(at + 1)) }
                    </div>
                }
            }
        }
        Outcome::Grammar(rules) => {
            let keep = |beside| send(dispatch, Action::Keep { rules: rules.clone(), beside });
            editing(html! {
                <>
                    <button type="button" class="primary" onclick={keep(true)}>{ "Keep the result" }</button>
                    { button("Replace the rules", keep(false)) }
                </>
            })
        }
        Outcome::Machine(machine) if machine.kind == MachineKind::Finite => html! {
            <>
                { sending("Open in Automata", Handover::Machine(machine.clone())) }
                { sending("To Lustre", Handover::Node(machine.clone(), "Grammar".into())) }
            </>
        },
        Outcome::Machine(machine) => {
            let MachineTab { word, tests, .. } = state.tab().clone();
            let tab = MachineTab { word, tests, ..MachineTab::holding("A", (**machine).clone()) };
            sending("Run it", Handover::showing("pushdown", tab, Place::default()))
        }
        Outcome::Word(word) => button("Derive this word", send(dispatch, Action::Try(word.clone()))),
    }
}

/// The other grammar or automaton: the choice of it, and its text.
fn partner(state: &State, dispatch: &Callback<Action>) -> Html {
    let others: Vec<(usize, &str)> = state.others().map(|(place, tab)| (place, tab.name.as_str())).collect();
    let add = |label, is_machine| button(label, send(dispatch, Action::AddPartner { is_machine }));
    let on_input = dispatch.reform(Action::TypePartner);
    let is_comparing = state.tool == Tool::Compare;
    let lead = if is_comparing { format!("{} with", state.tab().name) } else { "From".into() };
    let remove = |place| send(dispatch, Action::RemoveTab(place));
    let text = state.partner().map(|(_, tab)| match state.uses_machine(tab) {
        true => html! {
            <>
                <TextInput label="Pushdown automaton" class="code rules" value={AttrValue::from(tab.text.clone())}
                    error={tab.fault.clone()} on_input={on_input.clone()} />
                if tab.fault.is_none() {
                    <MachineWarnings machine={Shared(tab.automaton.clone())} text={tab.text.clone()} {on_input} />
                }
            </>
        },
        false => {
            let error = formats::grammar::read(&tab.grammar).err().filter(|_| !tab.grammar.trim().is_empty());
            editor::rules("Other grammar", &tab.grammar, error, on_input)
        }
    });
    html! {
        <div class="partner panel-editors">
            <div class="buttons">
                if let Some((place, tab)) = state.partner() {
                    <span class="aside">{ lead }</span>
                    { choice("The other", &others, place, &dispatch.reform(Action::Partner)) }
                    { editing(icon_button(Icon::Close, format!("Remove {}", tab.name), true, remove(place))) }
                }
                if is_comparing { { editing(add("Add a grammar", false)) } }
                { editing(add("Add a pushdown automaton", true)) }
            </div>
            { text }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct WarningsProps {
    machine: Shared<Automaton>,
    text: AttrValue,
    on_input: Callback<String>,
}

/// Each fix is tried by reading the text again, so they are found once for a text and not at every step.
#[component]
fn MachineWarnings(WarningsProps { machine, text, on_input }: &WarningsProps) -> Html {
    let found = use_memo((Shared(machine.0.clone()), text.clone()), |(Shared(machine), text)| {
        formats::text::warnings(machine, text)
    });
    warnings(&found, on_input)
}
