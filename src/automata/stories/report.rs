//! What an operation hands back to the page.

use serde::{Deserialize, Serialize};

use super::{Character, Story, story::Teller};
use crate::{
    automata::{Word, text},
    limits,
    prose::count,
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Report {
    /// `None` if there is too much to draw. Its last step says the conclusion.
    pub story: Option<Story>,
    pub conclusion: String,
    pub outcome: Outcome,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Outcome {
    /// `text` is there if the page can edit a machine of this size, and `listing` if there is no story to show it.
    Machine {
        text: Option<String>,
        listing: Option<Listing>,
    },
    Expression(String),
    /// A decision, with a word that bears it out if there is one.
    Answer(Option<Word>),
}

/// A machine as rows of text, which can be sent and paged without building millions of states.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Listing {
    pub states: usize,
    /// A line for each of the first states: its name, its moves and its notes, with tabs between them.
    pub rows: String,
}

const LISTED_BYTES: usize = 4 << 20;

impl Report {
    pub(super) fn new(teller: Option<Teller>, conclusion: String, outcome: Outcome) -> Self {
        let story = teller.and_then(|mut teller| {
            teller.quietly().say(&conclusion, []);
            teller.finish()
        });
        Self { story, conclusion, outcome }
    }

    /// A report whose outcome is `result`. `what` names it, as in "The minimal DFA".
    pub(super) fn machine(teller: Option<Teller>, what: &str, result: &Character) -> Self {
        let nfa = &result.nfa;
        let conclusion = format!("{what} has {}.", count(nfa.len(), "state"));
        let report = Self::new(teller, conclusion, Outcome::Answer(None));
        let editable = nfa.len() <= limits::EDITED_STATES.most && nfa.moves().len() <= limits::EDITED_TRANSITIONS.most;
        let text = editable.then(|| text::write(&result.automaton()));
        Self { outcome: Outcome::Machine { text, listing: report.story.is_none().then(|| listing(result)) }, ..report }
    }
}

fn listing(machine: &Character) -> Listing {
    let (nfa, mut rows) = (&machine.nfa, String::new());
    let name = |state| text::Reference { name: machine.name(state), number: 1 };
    for state in 0..nfa.len() {
        let moves = nfa
            .moves_from(state)
            .iter()
            .map(|&step| format!("{} → {}", text::write_label(&nfa.label(step)), name(step.to())));
        let notes = [(nfa.starts.contains(&state), "start"), (nfa.accepting[state], "accepting")];
        let notes: Vec<&str> = notes.into_iter().filter_map(|(is, note)| is.then_some(note)).collect();
        rows += &format!("{}\t{}\t{}\n", name(state), moves.collect::<Vec<_>>().join(";\u{2003}"), notes.join(", "));
        if rows.len() > LISTED_BYTES {
            break;
        }
    }
    Listing { states: nfa.len(), rows }
}
