//! The word, and the verdict on it.

use std::{collections::BTreeMap, rc::Rc, sync::Arc};

use yew::prelude::*;

use super::deciding::Decision;
use crate::{
    Result,
    document::MachineTab,
    eilenberg::{program::Program, stepping::Task},
    model::{Automaton, Symbol, write_symbol},
    prose::{count, list, quote},
    ui::{
        automata::{self, Action, Field},
        jobs::Job,
        parts::{context::leaving, controls, job::use_answer, text_input::TextInput},
        send,
    },
};

/// A machine with a word: what a run is of. A machine is known by its identity.
#[derive(Clone, Debug, Default)]
pub struct Subject {
    pub machine: Rc<Automaton>,
    word: String,
}

impl PartialEq for Subject {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.machine, &other.machine) && self.word == other.word
    }
}

impl Subject {
    pub fn of(tab: &MachineTab) -> Self {
        Self { machine: tab.automaton.clone(), word: tab.word.clone() }
    }

    pub fn task(&self) -> Result<Task> {
        let program = Arc::new(Program::new(&self.machine)?);
        Ok(Task::new(program.clone(), &program.alphabet.read(&self.word)))
    }
}

/// While there is a `task`, has a worker decide `subject` and find a branch that accepts. Gives what to show meanwhile.
#[hook]
pub fn use_decision(subject: &Subject, task: Option<&Task>, on_decided: Callback<(Subject, Rc<Decision>)>) -> Html {
    let job = use_memo((subject.clone(), task.is_some()), |(Subject { machine, word }, _)| {
        task.map(|task| Rc::new(Job::FindBranch { machine: machine.clone(), word: task.program.alphabet.read(word) }))
    });
    let answer = use_answer::<Decision>((*job).clone());
    use_effect_with((subject.clone(), answer.clone().ok()), move |(subject, decision)| {
        decision.iter().for_each(|decision| on_decided.emit((subject.clone(), decision.clone())))
    });
    answer.err().unwrap_or_default()
}

pub fn see_the_search(editors: &automata::State, dispatch: &Callback<Action>) -> Html {
    let offer = controls::link("See the search", send(dispatch, Action::OpenIn("eilenberg")));
    html! { if editors.tab().fault.is_none() { { leaving(offer) } } }
}

pub fn card(editors: &automata::State, dispatch: &Callback<Action>, aside: Html, verdict: Html) -> Html {
    let body = html! {
        <>
            <TextInput label="Word" class="logic word" one_line=true is_run=true value={editors.tab().word.clone()}
                placeholder="the empty word" on_input={dispatch.reform(|text| Action::Type(Field::Word, text))} />
            <div class="verdict result spoiler" role="status">{ verdict }</div>
            { automata::machine_warnings(editors, dispatch) }
        </>
    };
    controls::card("input panel-input", "Word", aside, body)
}

pub fn headline(accepted: Option<bool>) -> Html {
    match accepted {
        Some(true) => html! { <b class="yes">{ "Accepted" }</b> },
        Some(false) => html! { <b class="no">{ "Rejected" }</b> },
        None => html! { <b class="caution">{ "Undecided" }</b> },
    }
}

/// A remark on the first symbol of the word that the machine does not know.
pub fn stranger(task: &Task) -> Html {
    let name = |symbol: &Symbol| if &**symbol == " " { "a space".into() } else { quote(write_symbol(symbol)) };
    controls::caution(
        task.stranger().map(|symbol| format!("The word has {}, which no move of the machine names.", name(symbol))),
    )
}

/// Such as "“ab” on tape 1 and nothing on tape 2".
pub fn tapes_contents(tapes: &[String]) -> String {
    let on_tape = |(contents, number): (&String, usize)| format!("{} on tape {number}", tape_contents(contents));
    match tapes {
        [only] => format!("{} on the tape", tape_contents(only)),
        _ => list(tapes.iter().zip(1..).map(on_tape), "and"),
    }
}

/// A long tape is told by what it holds.
pub fn tape_contents(contents: &str) -> String {
    if contents.chars().nth(60).is_none() {
        return if contents.is_empty() { "nothing".into() } else { quote(contents) };
    }
    let mut tally = BTreeMap::<&str, usize>::new();
    match contents.contains(' ') {
        true => contents.split(' ').for_each(|symbol| *tally.entry(symbol).or_default() += 1),
        false => contents.matches(|_| true).for_each(|symbol| *tally.entry(symbol).or_default() += 1),
    }
    list(tally.into_iter().map(|(symbol, times)| format!("{} with {}", count(times, "square"), quote(symbol))), "and")
}
