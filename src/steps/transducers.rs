//! The constructions on Moore and Mealy machines.

use super::{
    step::{Answer, Difference, Likeness, Question},
    working::{Conclusion, Source, Titled, Worked, Working},
};
use crate::{
    Result,
    automata::{
        path::Path,
        product::Operator,
        transducer::{self, Table, compose, distinguish, tables},
    },
    limits::Meter,
    model::{Automaton, MachineKind, StateId, Word},
};

fn begin(sources: &[Titled], result: &Automaton) -> Option<Working> {
    Working::begin(sources.iter().copied().map(Source::of), result.is_drawable().then(|| result.clone()))
}

/// `origin` gives the state that each of the result's stands for in each source.
fn unfolded<const N: usize>(
    sources: [Titled; N],
    result: Automaton,
    origin: impl Fn(StateId) -> [StateId; N],
) -> Worked {
    let working =
        begin(&sources, &result).map(|working| working.unfolded(|state| origin(state).map(|own| vec![own]).into()));
    Worked { working, conclusion: Conclusion::Transducer(Box::new(result)) }
}

pub fn product(machines: [Titled; 2], operator: Operator, meter: &Meter) -> Result<Worked> {
    let (result, pairs) = compose::product(&tables(machines)?, operator, meter)?;
    Ok(unfolded(machines, result, |state| pairs[state]))
}

pub fn serial(machines: [Titled; 2], meter: &Meter) -> Result<Worked> {
    let [first, second] = machines.map(|(title, automaton)| Table::new(automaton, title, automaton.alphabet()));
    let (result, pairs) = compose::serial(&first?, &second?, meter)?;
    Ok(unfolded(machines, result, |state| pairs[state]))
}

pub fn convert(source @ (_, automaton): Titled, meter: &Meter) -> Result<Worked> {
    if automaton.kind == MachineKind::Moore {
        return Ok(unfolded([source], transducer::convert::to_mealy(automaton), |state| [state]));
    }
    let (result, old) = transducer::convert::to_moore(automaton, &[], meter)?;
    Ok(unfolded([source], result, |state| [old[state]]))
}

/// A shortest input on which the tables differ when they begin in `starts`.
fn difference(tables: [&Table; 2], starts: [StateId; 2], meter: &Meter) -> Result<Option<Difference>> {
    let found = |word: Word| Difference { outputs: [0, 1].map(|side| tables[side].output(starts[side], &word)), word };
    Ok(distinguish(tables, starts, meter)?.map(found))
}

pub fn minimize(source @ (title, automaton): Titled, meter: &Meter) -> Result<Worked> {
    let table = Table::new(automaton, title, automaton.alphabet())?;
    let (result, merged_into) = table.minimize();
    let mut working = begin(&[source], &result);
    if let Some(working) = &mut working {
        for state in 0..merged_into.len() {
            working.ask(Question::Twin(state), Answer::Likeness(likeness(&table, &merged_into, state, meter)?));
        }
    }
    Ok(Worked { working, conclusion: Conclusion::Transducer(Box::new(result)) })
}

fn likeness(table: &Table, merged_into: &[Option<StateId>], state: StateId, meter: &Meter) -> Result<Likeness> {
    let Some(block) = merged_into[state] else { return Ok(Likeness::Unreached) };
    if let Some(twin) = (0..state).find(|&earlier| merged_into[earlier] == Some(block)) {
        return Ok(Likeness::Same { block, twin });
    }
    let mut differences = Vec::new();
    for earlier in (0..state).filter(|&earlier| merged_into[earlier].is_some()) {
        differences.extend(difference([table, table], [state, earlier], meter)?.map(|found| (earlier, found)));
    }
    Ok(match differences.into_iter().max_by_key(|(_, difference)| difference.word.len()) {
        Some((nearest, difference)) => Likeness::Distinct { block, nearest, difference },
        None => Likeness::First { block },
    })
}

pub fn compare(machines: [Titled; 2], meter: &Meter) -> Result<Worked> {
    let [left, right] = tables(machines)?;
    let difference = difference([&left, &right], [left.start, right.start], meter)?;
    let mut working = begin(&machines, &Automaton::default());
    if let (Some(working), Some(Difference { word, .. })) = (&mut working, &difference) {
        working
            .ask(Question::Runs(word.clone()), Answer::Paths(machines.map(|(_, machine)| Path::best(machine, word))));
    }
    Ok(Worked { working, conclusion: Conclusion::OutputComparison(difference) })
}
