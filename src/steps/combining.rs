//! The constructions that make a new language out of one or two.

use super::{
    named::NamedNfa,
    step::{Answer, Question},
    working::{Conclusion, Input, Source, Worked, Working},
};
use crate::{
    Result,
    automata::{
        product::{Operator, pair_up},
        thompson::Builder,
    },
    diagram::Ends,
    limits::Meter,
    model::StateId,
};

pub fn product(mut inputs: [Input; 2], operator: Operator, meter: &Meter) -> Result<Worked> {
    for (input, needs_rejection) in inputs.iter_mut().zip(operator.needs_rejection()) {
        if needs_rejection && !input.nfa().is_deterministic() {
            *input = input.completed(meter)?.0;
        }
    }
    let (nfa, pairs) = pair_up(inputs.each_ref().map(Input::nfa), operator, meter)?;
    let name = |state: StateId| {
        let [p, q] = [0, 1].map(|side| pairs[state][side].map_or("∅".into(), |own| inputs[side].named.name(own)));
        format!("({p},{q})")
    };
    let result = NamedNfa::new(nfa, name);
    let working = Working::begin(inputs.iter().map(Source::of_nfa), result.drawable())
        .map(|working| working.unfolded(|state| pairs[state].map(Vec::from_iter).into()));
    Ok(Worked { working, conclusion: Conclusion::Acceptor(result) })
}

pub fn complement(input: &Input, meter: &Meter) -> Result<Worked> {
    let (complete, dfa) = input.completed(meter)?;
    let result = complete.named.with(dfa.complement().to_nfa());
    let working = Working::begin([Source::of_nfa(&complete)], result.drawable()).map(|mut working| {
        for (state, &accepts) in result.nfa.accepting.iter().enumerate() {
            working.ask(Question::Accepts(state), Answer::Accepts(accepts));
        }
        working
    });
    Ok(Worked { working, conclusion: Conclusion::Acceptor(result) })
}

pub fn reversal(input: &Input) -> Worked {
    let result = input.named.with(input.nfa().reversed());
    let working = Working::begin([Source::of_nfa(input)], result.drawable()).map(|mut working| {
        working.ask_for_ends();
        for (from, to) in working.result.bundles().into_keys().collect::<Vec<_>>() {
            working.ask(Question::Reversed((to, from)), Answer::Edges(vec![(from, to)]));
        }
        working
    });
    Worked { working, conclusion: Conclusion::Acceptor(result) }
}

pub fn concatenation(inputs @ [first, second]: &[Input; 2], meter: &Meter) -> Result<Worked> {
    let mut builder = Builder::new(first.nfa().alphabet.clone(), meter);
    let left = builder.embed(first.nfa())?;
    let right = builder.embed(second.nfa())?;
    let copied = builder.moves.len();
    let whole = builder.concatenate(left, right)?;
    let joints = builder.moves[copied..].iter().map(|step| step.ends()).collect();

    let primed = |name: String| if first.named.names.contains(&name) { name + "′" } else { name };
    let name = |state: StateId| match state.checked_sub(first.nfa().len()) {
        Some(own) => primed(second.named.name(own)),
        None => first.named.name(state),
    };
    Ok(joined(inputs, NamedNfa::new(builder.finish(whole), name), joints))
}

pub fn star(input: &Input, meter: &Meter) -> Result<Worked> {
    let mut builder = Builder::new(input.nfa().alphabet.clone(), meter);
    let inner = builder.embed(input.nfa())?;
    let copied = builder.moves.len();
    let whole = builder.star(inner)?;
    let start = whole.starts[0];
    let joints = builder.moves[copied..].iter().map(|step| step.ends()).filter(|&(from, _)| from != start).collect();

    let name = |state| match state {
        _ if state < input.nfa().len() => input.named.name(state),
        _ if state == start => "new".into(),
        _ => "end".into(),
    };
    Ok(joined(std::slice::from_ref(input), NamedNfa::new(builder.finish(whole), name), joints))
}

/// `result` begins with a copy of each input, and empty moves are added to it.
fn joined(inputs: &[Input], result: NamedNfa, joints: Vec<Ends>) -> Worked {
    let working = Working::begin(inputs.iter().map(Source::of_nfa), result.drawable()).map(|mut working| {
        working.ask(Question::Joints, Answer::Edges(joints));
        working.ask_for_ends();
        working
    });
    Worked { working, conclusion: Conclusion::Acceptor(result) }
}
