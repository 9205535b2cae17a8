//! Judging finite automata, expressions, and Moore and Mealy machines: exactly.

use std::rc::Rc;

use super::{
    attempt::Form,
    mark::{Grade, Mark, Play, Witness},
    trial::name,
};
use crate::{
    Machine, Result, Verdict,
    automata::{
        decide::witness,
        product::Operator,
        transducer::{self, distinguish, tables},
    },
    limits::{self, Meter},
    model::{Automaton, Symbol, show, symbol},
};

/// With a shortest word that it wrongly accepts and a shortest that it wrongly rejects, where there are both.
pub fn compare_languages(reference: &Machine, answer: &Machine, form: &Form) -> Result<Mark> {
    let machines = [reference.nfa()?, answer.nfa()?];
    let Some(word) = witness(machines, Operator::XOR, &Meter::default())? else {
        return Ok(Mark::new(Grade::Correct, "It accepts exactly the right words."));
    };
    let accepts = answer.run_symbols(&word, None).verdict == Verdict::Accept;
    let complaint = |word: &[Symbol], accepts: bool| match accepts {
        true => format!("It accepts {}, but should reject it.", name(&show(word))),
        false => format!("It rejects {}, but should accept it.", name(&show(word))),
    };
    let mut feedback = complaint(&word, accepts);
    // The answer is wrong already, so a second search that meets a limit only leaves the feedback shorter.
    let other_way = if accepts { machines } else { [machines[1], machines[0]] };
    if let Ok(Some(other)) = witness(other_way, Operator::AND_NOT, &Meter::default()) {
        feedback = format!("{feedback} {}", complaint(&other, !accepts));
    }

    let typed = answer.alphabet().join(&word);
    let mut witness = Witness::word(&word, typed.clone());
    if let Form::Expression(_, nfa) = form
        && limits::is_editable(nfa.len(), nfa.moves().len())
    {
        witness.play = Play::WordOn(typed, Rc::new(nfa.to_automaton(|state| state.to_string())));
    }
    Ok(Mark::refuted(feedback, witness))
}

/// Outputs are compared as written: the one symbol `01` is as good as `0` and then `1`.
pub fn compare_outputs(reference: &Automaton, answer: &Automaton) -> Result<Mark> {
    let spelt = [reference, answer].map(spelt_out);
    let [wanted, given] = tables([("the reference", &spelt[0]), ("this one", &spelt[1])])?;
    let Some(word) = distinguish([&wanted, &given], [wanted.start, given.start], &Meter::default())? else {
        return Ok(Mark::new(Grade::Correct, "It writes the right output for every word."));
    };
    let output = |machine: &Automaton| {
        let (run, outputs) = transducer::run::run(machine, &word, usize::MAX);
        outputs
            .first()
            .filter(|_| run.accepted == Some(true))
            .map(|output| name(&machine.output_alphabet().join(output)))
    };
    let shown = name(&show(&word));
    let feedback = match (output(answer), output(reference)) {
        (Some(given), Some(wanted)) => format!("On {shown} it writes {given}, but should write {wanted}."),
        (None, Some(wanted)) => format!("It gets stuck on {shown}, but should write {wanted}."),
        (_, None) => format!("It reads all of {shown}, but should get stuck."),
    };
    Ok(Mark::refuted(feedback, Witness::word(&word, answer.alphabet().join(&word))))
}

/// The same machine, writing one character to a symbol.
fn spelt_out(machine: &Automaton) -> Automaton {
    let mut spelt = machine.clone();
    let on_edges = spelt.edges.iter_mut().filter_map(|edge| edge.label.write.as_mut());
    for output in on_edges.chain(spelt.states.iter_mut().map(|state| &mut state.output)) {
        *output = output.concat().chars().map(symbol).collect();
    }
    spelt
}
