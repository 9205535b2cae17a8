//! Judging finite automata, expressions, and Moore and Mealy machines: exactly.

use std::rc::Rc;

use super::{
    attempt::Form,
    mark::{Grade, Mark, Play, Witness},
};
use crate::{
    Machine, Result, Verdict, limits,
    model::{Symbol, show},
    prose::quote,
};

/// Such as `“ab”`, or "the empty word".
pub fn name(word: &str) -> String {
    if matches!(word, "" | "ε") { "the empty word".into() } else { quote(word) }
}

pub fn compare(reference: &Machine, answer: &Machine, form: &Form, writes: bool) -> Result<Mark> {
    let Some(word) = reference.difference_from(answer)? else {
        let does = if writes { "writes the right output for every word" } else { "accepts exactly the right words" };
        return Ok(Mark::new(Grade::Correct, format!("It {does}.")));
    };
    let word: Vec<Symbol> = word.into_iter().map(Symbol::from).collect();
    let [wanted, given] = [reference, answer].map(|machine| machine.run_symbols(&word, None));
    let shown = name(&show(&word));
    let output = |run: &crate::Run| name(run.outputs.first().map_or("", String::as_str));
    let feedback = match (writes, given.verdict == Verdict::Accept, wanted.verdict == Verdict::Accept) {
        (false, true, _) => format!("It accepts {shown}, but should reject it."),
        (false, false, _) => format!("It rejects {shown}, but should accept it."),
        (true, true, true) => format!("On {shown} it writes {}, but should write {}.", output(&given), output(&wanted)),
        (true, true, false) => format!("It reads all of {shown}, but should get stuck."),
        (true, false, _) => format!("It gets stuck on {shown}, but should write {}.", output(&wanted)),
    };
    let typed = answer.alphabet().join(&word);
    let mut witness = Witness::word(&word, typed.clone());
    if let Form::Expression(_, nfa) = form
        && limits::is_editable(nfa.len(), nfa.moves().len())
    {
        witness.play = Play::WordOn(typed, Rc::new(nfa.to_automaton(|state| state.to_string())));
    }
    Ok(Mark::refuted(feedback, witness))
}
