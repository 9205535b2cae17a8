//! From an expression to an automaton, and back.

use super::{
    named::NamedNfa,
    step::{Answer, Question, Step},
    working::{Conclusion, Input, Source, Worked, Working},
};
use crate::{
    Dialect, Result,
    automata::{
        Nfa,
        elimination::Elimination,
        regex::Regex,
        thompson::{Builder, Fragment},
    },
    diagram::Ends,
    limits::{self, Meter},
    model::{Automaton, State, Symbol},
};

/// The NFA over `declared` and the symbols that `regex` names, with its working unless that is too large to draw.
pub fn from_expression(regex: &Regex, declared: &[Symbol], meter: &Meter) -> Result<(Option<Working>, NamedNfa)> {
    let mut steps = (regex.nodes.len() <= limits::DRAWN_STATES).then(Vec::new);
    let mut builder = Builder::new(regex.alphabet(declared)?, meter);
    let whole = builder.build(regex, |builder, fragments| {
        steps = steps.take().and_then(|mut steps| {
            let answer = Answer::Machine(Box::new(so_far(builder, fragments)?));
            steps.push(Step { question: Question::Fragment(steps.len()), answer });
            Some(steps)
        });
    })?;
    let result = NamedNfa::new(builder.finish(whole), |state| state.to_string());
    let working = steps.and_then(|steps| Some(Working { steps, ..Working::begin([], result.drawable())? }));
    Ok((working, result))
}

/// The fragments built so far, as one machine. `None` if it is too large to draw.
fn so_far(builder: &Builder, fragments: &[Fragment]) -> Option<Automaton> {
    let mut accepting = (builder.states <= limits::DRAWN_STATES).then(|| vec![false; builder.states])?;
    fragments.iter().flat_map(|fragment| &fragment.accepting).for_each(|&state| accepting[state] = true);
    let starts = fragments.iter().flat_map(|fragment| fragment.starts.clone()).collect();
    let nfa = Nfa::new(builder.alphabet.clone(), starts, accepting, builder.moves.clone());
    NamedNfa::new(nfa, |state| state.to_string()).drawable()
}

/// The result has the source's states, then a new start and a new end. Its edges are in the steps.
pub fn to_expression(input: &Input, dialect: Dialect, meter: &Meter) -> Result<Worked> {
    let nfa = input.nfa();
    let mut elimination = Elimination::new(nfa);
    let expressions = |elimination: &Elimination, edges: Vec<Ends>| {
        Answer::Expressions(edges.into_iter().map(|ends| (ends, elimination.label(ends, dialect))).collect())
    };

    let mut working = Working::begin([Source::of_nfa(input)], Some(Automaton::default()));
    if let Some(working) = &mut working {
        let own = (0..nfa.len()).map(|state| State::named(input.named.name(state)));
        let rim = [State { start: true, ..State::named("start") }, State { accepting: true, ..State::named("end") }];
        working.result.states = own.chain(rim).collect();
        let useful = nfa.is_useful();
        working.ask_for_any(Question::Useless, (0..nfa.len()).filter(|&state| !useful[state]));
        working.ask(Question::EdgeExpressions, expressions(&elimination, elimination.edges().collect()));
    }
    while let Some((state, changed)) = elimination.step(meter)? {
        working = working.filter(|_| changed.len() <= limits::DRAWN_EDGES && elimination.is_short());
        if let Some(working) = &mut working {
            working.ask(Question::Remove(state), expressions(&elimination, changed));
        }
    }
    Ok(Worked { working, conclusion: Conclusion::Expression(elimination.result(dialect)?) })
}
