mod cases;
mod playing;
mod properties;
mod reading;

use super::{
    automata::{State, Symbol},
    key::Stroke,
    run::Run,
    terms::Terms,
};

fn symbol(name: &str) -> Symbol {
    Symbol::ALL.into_iter().find(|symbol| symbol.to_string() == name).unwrap()
}

/// The states that an automaton visits on symbols written as in the paper.
fn visits<S: State>(symbols: &str) -> Vec<S> {
    let step = |state: &mut S, name| {
        *state = state.next(symbol(name));
        Some(*state)
    };
    symbols.split(' ').scan(S::START, step).collect()
}

fn play(keys: &str) -> Run {
    Run::new(Stroke::read_all(keys).unwrap(), Terms::default())
}
