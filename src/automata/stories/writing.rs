//! The stories of Moore and Mealy machines.

use super::{Operation, Outcome, Report, story::Teller};
use crate::{
    Error, Result,
    automata::{
        Automaton, Kind, StateId, Symbol,
        alphabet::show,
        path::Path,
        transducer::{Table, compose, convert, distinguish, tables},
    },
    diagram::Marks,
    limits::Meter,
    prose::quote,
};

type Titled<'a> = (&'a str, &'a Automaton);

pub fn tell(operation: Operation, machines: [Titled; 2], meter: &Meter) -> Result<Report> {
    let [first @ (a, automaton), (b, other)] = machines;
    if operation.is_binary() && automaton.kind.writes() != other.kind.writes() {
        return Err(Error::invalid(format!(
            "One of {a} and {b} writes and the other accepts, so they do not go together."
        )));
    }
    match operation {
        Operation::Convert => self::convert(first, meter),
        Operation::Minimize => minimize(first, meter),
        Operation::Equivalence => compare(machines, meter),
        Operation::Product(operator) => {
            let opening = format!(
                "Both machines read each symbol, so each state is a pair. The output is {}.",
                quote(operator.name(a, b))
            );
            Ok(of_pairs(machines, compose::product(&tables(machines)?, operator, meter)?, &opening, "The product"))
        }
        Operation::Serial => {
            let [first, second] = machines.map(|(title, automaton)| Table::new(automaton, title, automaton.alphabet()));
            let opening = format!("{b} reads whatever {a} writes, so each state is a pair.");
            Ok(of_pairs(machines, compose::serial(&first?, &second?, meter)?, &opening, "The composition"))
        }
        _ => Err(Error::invalid("That is for finite automata, which accept and do not write.")),
    }
}

fn teller(sources: &[Titled], result: &Automaton) -> Option<Teller> {
    Teller::of_graphs(sources.iter().map(|&(title, automaton)| (title, automaton.picture())), result.picture())
}

/// Reveals `result` edge by edge. `origin(state)` gives the state that it stands for in each source.
fn unfold(
    sources: &[Titled],
    result: &Automaton,
    opening: &str,
    origin: impl Fn(StateId) -> Vec<StateId>,
) -> Option<Teller> {
    let mut teller = teller(sources, result)?;
    result.starts().for_each(|start| teller.show(start));
    teller.say(opening, sources.iter().map(|(_, source)| Marks::on(source.starts(), [])));
    for edge in teller.goal.edges.clone() {
        teller.draw(|ends| ends == edge.ends());
        teller.step.marks.active = [edge.to].into();
        let ([from, to], output) =
            ([edge.from, edge.to].map(|state| quote(&result.states[state].name)), &result.states[edge.to].output);
        let writes =
            if result.kind == Kind::Moore { format!(", which writes {}", quote(show(output))) } else { String::new() };
        let marks = origin(edge.from).into_iter().zip(origin(edge.to)).map(|(from, to)| Marks::on([to], [(from, to)]));
        teller.say(format!("From {from}, {} leads to {to}{writes}.", quote(&edge.label)), marks);
    }
    teller.mirror(&teller.goal.clone());
    Some(teller)
}

fn of_pairs(sources: [Titled; 2], (result, pairs): compose::Paired, opening: &str, what: &str) -> Report {
    Report::transducer(unfold(&sources, &result, opening, |state| pairs[state].into()), what, &result)
}

fn convert(source @ (_, automaton): Titled, meter: &Meter) -> Result<Report> {
    if automaton.kind == Kind::Moore {
        let result = convert::to_mealy(automaton);
        let opening = "Each edge will write what its target did. The start state's first output has no edge to go on, \
            and is lost.";
        return Ok(Report::transducer(
            unfold(&[source], &result, opening, |state| vec![state]),
            "The Mealy machine",
            &result,
        ));
    }
    let (result, old) = convert::to_moore(automaton, &[], meter)?;
    let opening = "Each state is split into one for each output that can enter it. At the start nothing is written.";
    Ok(Report::transducer(unfold(&[source], &result, opening, |state| vec![old[state]]), "The Moore machine", &result))
}

/// What `automaton` does with `word` when it starts in `start`, as in "writes “xy”".
fn does(automaton: &Automaton, start: StateId, word: &[Symbol]) -> String {
    let mut moved = automaton.clone();
    moved.states.iter_mut().enumerate().for_each(|(state, own)| own.start = state == start);
    match Path::best(&moved, word).filter(|path| path.after(&moved, path.edges.len()).1 == word.len()) {
        Some(path) => format!("writes {}", quote(show(&path.output(&moved, path.edges.len())))),
        None => "gets stuck".into(),
    }
}

fn minimize(source @ (title, automaton): Titled, meter: &Meter) -> Result<Report> {
    let table = Table::new(automaton, title, automaton.alphabet())?;
    let (result, merged_into) = table.minimize();
    let Some(mut teller) = teller(&[source], &result) else {
        return Ok(Report::transducer(None, "The minimal machine", &result));
    };
    let name = |state: StateId| quote(&automaton.states[state].name);
    teller.say("Take the states in turn. One that no input tells from an earlier one is merged with it.", []);
    let mut tones = vec![0; automaton.states.len()];
    for (state, &block) in merged_into.iter().enumerate() {
        let twin = (0..state).find(|&earlier| merged_into[earlier] == block);
        // Of the earlier states, the one that takes the longest input to tell from this is the one worth a sentence.
        let mut nearest = None::<(StateId, Vec<Symbol>)>;
        for earlier in (0..state).filter(|&earlier| twin.is_none() && merged_into[earlier].is_some()) {
            let word = distinguish([&table, &table], [earlier, state], meter)?.map(|word| (earlier, word));
            nearest = nearest.into_iter().chain(word).max_by_key(|(_, word)| word.len());
        }
        let sentence = match (block, twin, nearest) {
            (None, ..) => format!("No input reaches {}, or any state like it, so it is left out.", name(state)),
            (_, Some(twin), _) => {
                format!("{} does what {} does on every input, so they merge.", name(state), name(twin))
            }
            (_, _, Some((other, word))) => {
                let [here, there] =
                    [state, other].map(|start| format!("{} {}", name(start), does(automaton, start, &word)));
                format!("{} is like no earlier state. On {}, {here} but {there}.", name(state), quote(show(&word)))
            }
            _ => format!("{} is the first state kept.", name(state)),
        };
        block.into_iter().for_each(|block| teller.show(block));
        tones[state] = block.map_or(0, |block| block + 1);
        teller.step.marks =
            Marks { tones: (1..=result.states.len()).collect(), numbered: true, ..Marks::on(block, []) };
        teller.say(sentence, [Marks { tones: tones.clone(), numbered: true, ..Marks::on([state], []) }]);
    }
    teller.mirror(&teller.goal.clone());
    Ok(Report::transducer(Some(teller), "The minimal machine", &result))
}

fn compare(machines @ [(a, first), (b, second)]: [Titled; 2], meter: &Meter) -> Result<Report> {
    let [left, right] = tables(machines)?;
    let word = distinguish([&left, &right], [left.start, right.start], meter)?;
    let aside = if first.kind == second.kind { "" } else { " The Moore machine's first output does not count." };
    let conclusion = match &word {
        Some(word) => {
            let (x, y) = (does(first, left.start, word), does(second, right.start, word));
            format!(
                "Not equivalent: on {}, {a} {x} but {b} {y}. No shorter input tells them apart.{aside}",
                quote(show(word))
            )
        }
        None => format!("{a} and {b} write the same on every input.{aside}"),
    };
    let teller = teller(&machines, &Automaton::default()).map(|mut teller| {
        let paths = machines.map(|(_, automaton)| Path::best(automaton, word.as_deref().unwrap_or_default()));
        teller.say(
            "Try inputs in order of length, skipping any that leads to a pair of states already seen.",
            machines.map(|(_, machine)| Marks::on(machine.starts(), [])),
        );
        for step in 1..=paths.iter().flatten().map(|path| path.edges.len()).max().unwrap_or(0).min(200) {
            let told = paths.iter().zip(machines).filter_map(|(path, (title, automaton))| {
                let (marks, sentence) = path.as_ref().map(|path| {
                    path.describe(automaton, word.as_deref().unwrap_or_default(), step.min(path.edges.len()))
                })?;
                Some((marks, format!("{title}: {sentence}")))
            });
            let (marks, sentences): (Vec<Marks>, Vec<String>) = told.unzip();
            teller.say(sentences.join(" "), marks);
        }
        teller
    });
    Ok(Report::new(teller, conclusion, Outcome::Answer(word)))
}
