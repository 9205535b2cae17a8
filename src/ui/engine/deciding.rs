//! What a worker finds out about a machine that runs on the engine.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::{
    Result,
    eilenberg::{
        program::Program,
        run::{SearchResult, run},
        stepping::{Choices, Task},
    },
    formats::Test,
    grammar::pushdown,
    limits::{self, Meter},
    model::{Automaton, MachineKind, Symbol},
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Decision {
    pub search: SearchResult,
    /// The search's verdict or, where a pushdown automaton's has none, its grammar's.
    pub accepted: Option<bool>,
    /// A shortest branch that accepts, if one was asked for and is not too long to show.
    pub branch: Option<Choices>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TestResult {
    /// `None` if its run is too long.
    pub passes: Option<bool>,
    pub run: SearchResult,
}

/// `None` for any other kind of machine, and past a limit, where the search may still decide.
fn parse(machine: &Automaton, word: &[Symbol], meter: &Meter) -> Option<pushdown::Parsed> {
    (machine.kind == MachineKind::Pushdown).then(|| pushdown::parse(machine, word, meter).ok())?
}

pub fn decide(machine: &Automaton, word: &[Symbol], budget: usize, meter: &Meter) -> Result<Decision> {
    let program = Arc::new(Program::new(machine)?);
    let parsed = parse(machine, word, meter);
    let budget = if parsed.is_some() { limits::steps_before_parsing(word.len()) } else { budget };
    let search = run(&program, word, budget, meter);
    Ok(Decision { accepted: search.accepted.or(parsed.map(|parsed| parsed.is_accepted)), search, branch: None })
}

pub fn find_branch(machine: &Automaton, word: &[Symbol], meter: &Meter) -> Result<Decision> {
    let program = Arc::new(Program::new(machine)?);
    let task = Task::new(program.clone(), word);
    if let Some(parsed) = parse(machine, word, meter) {
        let outgoing = machine.outgoing();
        let branch = parsed.path.map(|path| {
            let start = machine.starts().take_while(|&start| start != path.start).count();
            let place = |&edge: &usize| outgoing[machine.edges[edge].from].partition_point(|&other| other < edge);
            Choices::taking(&task, start, path.edges.iter().map(place))
        });
        return Ok(Decision { search: SearchResult::default(), accepted: Some(parsed.is_accepted), branch });
    }
    let search = run(&program, word, limits::engine_steps(word.len()), meter);
    let branch = (search.accepted == Some(true)).then(|| Choices::accepting(task, limits::RUN_STEPS)).flatten();
    Ok(Decision { accepted: search.accepted, search, branch })
}

/// The tests share one run's budget.
pub fn test(machine: &Automaton, tests: &[Test], meter: &Meter) -> Result<Vec<TestResult>> {
    let program = Arc::new(Program::new(machine)?);
    let budget = limits::engine_steps(0) / tests.len().max(1);
    let result = |test: &Test| {
        let word = program.alphabet.read(&test.word);
        let run = match machine.kind {
            MachineKind::Pushdown => pushdown::decide(machine, &program, &word, budget.min(2_000), meter),
            _ => run(&program, &word, budget, meter),
        };
        let passes = run.accepted.map(|accepted| match machine.kind {
            kind if kind.is_moore_or_mealy() => accepted && run.outputs.contains(&test.output),
            MachineKind::Turing if test.output.is_empty() => {
                accepted == test.accept && (machine.can_accept() || !run.loops)
            }
            MachineKind::Turing => {
                // Whatever it was made to expect, a machine that cannot accept has only its tape for an answer.
                let has_verdict = accepted == test.accept || !machine.can_accept();
                has_verdict && !run.loops && run.outputs.first() == Some(&as_left(&program, &test.output))
            }
            _ => accepted == test.accept,
        });
        TestResult { passes, run }
    };
    Ok(tests.iter().map(result).collect())
}

/// A tape's contents as a run would give them, however their blanks and spaces were typed.
fn as_left(program: &Arc<Program>, typed: &str) -> String {
    let task = Task::new(program.clone(), &program.alphabet.read(typed));
    task.initial().first().and_then(|cell| task.tapes(cell).into_iter().next()).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::text::read;

    #[test]
    fn a_test_of_a_tape_passes_only_if_the_machine_halts_with_it() {
        for (edges, accept, output, passes) in [
            ("p -> q: a -> b, R", true, "b", true),
            ("p -> q: a -> b, R", false, "_b□", true),
            ("p -> q: a -> _, R", false, "ε", true),
            ("p -> q: a -> b, R", false, "a", false),
            ("p -> q: a -> b, R", true, "", false),
            ("p -> p: a -> a, S", false, "a", false),
            ("p -> p: a -> a, S", false, "", false),
            ("accept: r\np -> q: a -> b, R", true, "b", false),
        ] {
            let machine = read(&format!("turing\nstart: p\n{edges}")).unwrap();
            let tests = [Test { word: "a".into(), accept, output: output.into() }];
            assert_eq!(test(&machine, &tests, &Meter::default()).unwrap()[0].passes, Some(passes), "{edges} {output}");
        }
    }
}
