//! What an operation hands back to the page.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Character, Story, story::Teller};
use crate::{
    automata::{Automaton, Label, StateId, Word, commutation::Commutation, text},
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
    Commutation(Commutation),
    /// A decision, with a word that bears it out if there is one.
    Answer(Option<Word>),
}

/// A machine as rows of text, which can be sent and paged without building millions of states.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Listing {
    pub states: usize,
    /// A line for each of the first states: its name, its moves and its notes, with tabs between them.
    pub rows: Rc<str>,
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
        let text = limits::is_editable(nfa.len(), nfa.moves().len()).then(|| text::write(&result.automaton()));
        let name = |state| text::Reference { name: result.name(state), number: 1 }.to_string();
        let row = |state| {
            let moves = nfa.moves_from(state).iter().map(|&step| (nfa.label(step), name(step.to())));
            Listing::row(&name(state), moves, nfa.starts.contains(&state), nfa.accepting[state])
        };
        Self::of_states(teller, what, text, nfa.len(), row)
    }

    /// The same for a machine that writes.
    pub(super) fn transducer(teller: Option<Teller>, what: &str, result: &Automaton) -> Self {
        let (names, outgoing) = (text::references(&result.states), result.outgoing());
        let row = |state: StateId| {
            let edges = outgoing[state].iter().map(|&edge| &result.edges[edge]);
            let moves = edges.map(|edge| {
                (Label::writing(edge.label.read.clone(), result.written(edge).into()), names[edge.to].to_string())
            });
            Listing::row(&names[state].to_string(), moves, result.states[state].start, false)
        };
        Self::of_states(teller, what, result.is_editable().then(|| text::write(result)), result.states.len(), row)
    }

    fn of_states(
        teller: Option<Teller>,
        what: &str,
        text: Option<String>,
        states: usize,
        row: impl Fn(StateId) -> String,
    ) -> Self {
        let report = Self::new(teller, format!("{what} has {}.", count(states, "state")), Outcome::Answer(None));
        Self {
            outcome: Outcome::Machine { text, listing: report.story.is_none().then(|| Listing::new(states, row)) },
            ..report
        }
    }
}

impl Listing {
    pub fn new(states: usize, row: impl Fn(StateId) -> String) -> Self {
        let mut rows = String::new();
        for state in 0..states {
            rows += &row(state);
            if rows.len() > LISTED_BYTES {
                break;
            }
        }
        Self { states, rows: rows.into() }
    }

    pub fn row(name: &str, moves: impl Iterator<Item = (Label, String)>, start: bool, accepting: bool) -> String {
        let moves: Vec<String> = moves.map(|(label, to)| format!("{} → {to}", text::write_label(&label))).collect();
        let notes: Vec<&str> = [(start, "start"), (accepting, "accepting")]
            .into_iter()
            .filter_map(|(is, note)| is.then_some(note))
            .collect();
        format!("{name}\t{}\t{}\n", moves.join(";\u{2003}"), notes.join(", "))
    }
}
