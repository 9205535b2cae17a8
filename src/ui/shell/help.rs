//! The dialog that says how a view's machine works, and lists the shortcuts.

use yew::prelude::*;

use super::view::View;
use crate::ui::parts::{
    controls::{prose, toggle},
    dialog::Dialog,
};

/// How it works, and then the author and title of its source.
fn account(view: View) -> (&'static [&'static str], &'static str, &'static str) {
    match view {
        View::Piano => (
            &[
                "Each slip bears one combination of the terms: “AbCd” is whatever is A and C, but neither B nor D. \
                 A premise strikes out the slips that contradict it, and whatever holds of all the rest follows.",
                "Every slip rides on a rod with four positions. Subject keys set aside the slips that the premise does not \
                 speak of, predicate keys those that agree with it, and Full stop strikes out what is left. \
                 So each rod is a small automaton. W. S. Jevons showed the machine to the Royal Society in 1870.",
                "The badge under a slip is its rod's position: 1 in view, 2 set aside, 3 in doubt, 4 struck out. A green dot \
                 marks a key that may come next, and Finis clears the problem. In the diagram, 1 and 0 say whether the slip \
                 bears the letter pressed, and a small s or a whether that was on the subject's side or the attribute's.",
            ],
            "Paul Amblard",
            "Finite State Evaluation of Logical Formulas: Jevons' Approach (1870) and Contemporary Description",
        ),
        View::Automata => (
            &[
                "A finite automaton reads a word one symbol at a time, and follows the arrows that bear that symbol. \
                 It accepts if some path from a start ends on a double ring. Moore and Mealy machines write as they go.",
                "Deterministic automata, nondeterministic ones, regular expressions and regular grammars describe the same \
                 languages. Each button under Transform steps through one of the constructions that show it.",
            ],
            "Mateus Jabour",
            "Understanding how computation works",
        ),
        View::Compose => (
            &[
                "A Lustre node turns streams of inputs into streams of outputs, one instant at a time. \
                 “pre x” is the value of x an instant ago, and “a -> b” is a at the first instant and b ever after.",
                "With only Boolean streams, a node has finitely many memories, and so is a finite automaton. \
                 Compile draws that automaton. Verify visits all its states, to show that the outputs are always true.",
            ],
            "Paul Amblard",
            "Finite State Evaluation of Logical Formulas: Jevons' Approach (1870) and Contemporary Description",
        ),
        View::Eilenberg => (
            &[
                "An Eilenberg machine is an automaton whose arrows act on data: tapes, stacks or counters. \
                 Transducers, pushdown automata and Turing machines differ only in that data.",
                "One engine runs them all. “react” takes a state and its data, “choose” tries the arrows in turn, and \
                 “continue” goes back to a choice that was put aside. The resumption is the list of such choices.",
            ],
            "Benoît Razet",
            "Simulating Eilenberg Machines with a Reactive Engine",
        ),
        View::Sequential => (
            &[
                "This is the tokenizer that the J language writes “;:”. Each character falls in a class. \
                 The table gives, for the state and that class, the next state and an output code.",
                "The cursor i marks the character being read, and j the start of the open word. \
                 Codes open a word, emit it, or hold it to be joined with the next.",
            ],
            "Roger Hui",
            "Sequential Machines",
        ),
        View::Polish => (
            &[
                "In Polish notation an operator comes before its arguments, so no brackets are needed: “Kpq” is p and q. \
                 Read from the right, a formula can be evaluated with one stack, whose greatest depth is its rank.",
                "The relay machine of 1952 does just that. A rotary selector reads the formula, a shifting register is \
                 the stack, and a counter runs through the rows of the truth table until one is false.",
            ],
            "Arthur Burks, Don Warren and Jesse Wright",
            "Truth-Function Evaluation Using the Polish Notation",
        ),
        View::Exercises => (
            &[
                "Check compares your answer with the teacher's. For finite automata, expressions, Moore and Mealy machines, \
                 premises and formulas it decides exactly, and shows a shortest word, a slip or a row where they differ.",
                "For stronger machines no program can decide that, so it tries many words, and says how many. Your progress \
                 stays in this browser. Teachers make a sheet with Set exercise in any other view, and hand it out with Share.",
            ],
            "",
            "",
        ),
    }
}

fn shortcuts(view: View, presenting: bool) -> Vec<(&'static str, &'static str)> {
    let mut all = match presenting {
        true => vec![
            ("PageDown, →, ↓, Space", "Step forward"),
            ("PageUp, ←, ↑", "Step back"),
            ("V", "Predict: ask before each step"),
            ("C", "Show the QR code"),
            ("F, Esc", "Stop presenting"),
        ],
        false => vec![("←, →", "Step back or forward"), ("Ctrl+Z, Ctrl+Shift+Z", "Undo, redo"), ("F", "Present")],
    };
    match view {
        View::Piano => all.extend([
            ("6 5 4 3, Y T R E", "Subject A to D, and their negatives"),
            ("7 8 9 0, U I O P", "Predicate A to D, and their negatives"),
            ("G, H, J", "Or, is, or"),
            ("., Delete", "Full stop, Finis"),
        ]),
        View::Automata | View::Eilenberg if !presenting => all.extend([
            ("Arrows, N, E", "On the diagram: select, add a state, add an edge"),
            ("S, A, Enter, Delete", "Make it a start or accepting, edit it, delete it"),
        ]),
        _ => {}
    }
    all.push(("?", "This list"));
    all
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub view: View,
    pub presenting: bool,
    /// Speech input can set off shortcuts of one letter, so they can be turned off.
    pub letter_keys: bool,
    pub on_letter_keys: Callback<bool>,
    pub on_close: Callback<()>,
}

#[component]
pub fn Help(&Props { view, presenting, letter_keys, ref on_letter_keys, ref on_close }: &Props) -> Html {
    let (paragraphs, author, title) = account(view);
    let body = html! {
        <div class="help">
            if !presenting {
                <div class="account">
                    for paragraph in paragraphs { <p>{ prose(paragraph) }</p> }
                    if !author.is_empty() {
                        <p class="note">{ format!("After {author}, ") }<cite>{ title }</cite>{ "." }</p>
                    }
                </div>
            }
            <div>
                <table aria-label="Shortcuts">
                    for (keys, what) in shortcuts(view, presenting) {
                        <tr><th scope="row">{ keys }</th><td>{ what }</td></tr>
                    }
                </table>
                { toggle("Shortcuts of one letter", letter_keys, on_letter_keys.reform(move |_| !letter_keys)) }
            </div>
        </div>
    };
    let title = if presenting { "Shortcuts" } else { "How this machine works" };
    html! { <Dialog {title} aside="" {on_close} content={move |_| body.clone()} /> }
}
