//! Looks for an input on which a machine emits a word that is not open.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use super::{
    design::Design,
    machine::{Cell, Machine},
    output::Source,
    run::{BACK, Halt, Registers},
};

/// The search gives up after so many steps in all. Only a machine that steps back, or starts far in, comes near it.
const MOST_STEPS: usize = 3_000_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hazard {
    /// A shortest one.
    pub input: String,
    pub state: usize,
    pub class: usize,
}

impl Design {
    /// A character for each class that has any, a letter or digit for choice.
    pub fn samples(&self, machine: &Machine) -> Vec<(u32, char)> {
        let ends = self
            .groups()
            .into_iter()
            .flatten()
            .flatten()
            .flat_map(|(first, last)| [first as u32, last as u32, last as u32 + 1]);
        let candidates =
            ('a'..='z').chain('0'..='9').chain(' '..='~').chain(ends.filter_map(char::from_u32)).chain(['\0']);
        let mut seen = FxHashSet::default();
        let classed = candidates.filter_map(|c| Some((machine.classifier.as_ref()?.class(c)?, c)));
        classed.filter(|&(class, _)| seen.insert(class)).collect()
    }

    /// Each input is really run, so one that is found does take its path. Past a step back by more than one item, some
    /// may be missed.
    pub fn hazard(&self, machine: &Machine) -> Option<Hazard> {
        let samples = self.samples(machine);
        let steps_back = machine.cells.iter().any(|cell| cell.code == BACK);
        // Something must stand before the first position. A step at the end shows where each input leaves the machine.
        let skipped = vec![*samples.first()?; usize::try_from(machine.initial[0]).ok().filter(|&i| i < 1_000)?];
        let mut inputs = VecDeque::from([skipped]);
        let mut seen = FxHashSet::default();
        let mut steps = 0;
        let ending = Machine {
            initial: [machine.initial[0], machine.initial[1], machine.initial[2], machine.initial[3].max(0)],
            ..machine.clone()
        };
        while let Some(input) = inputs.pop_front().filter(|_| steps < MOST_STEPS) {
            let source = Source::Classes(input.iter().map(|&(class, _)| class).collect());
            let mut found = None;
            let mut left = None;
            let mut observe = |at: &Registers, class: u32, cell: Cell| {
                let at_end = at.i as usize == input.len();
                steps += 1;
                left = at_end.then_some((at.r, at.j >= 0));
                if matches!(cell.code, 2..=5 | 9 | 10)
                    && !(0..=at.i).contains(&at.j)
                    && (!at_end || machine.initial[3] >= 0)
                {
                    found = Some((at.r as usize, class as usize));
                }
                found.map_or(Ok(()), |_| Err(Halt::Stop))
            };
            _ = ending.each_step(&source, false, &mut observe, &mut |_| Ok(())).ok()?;
            if let Some((state, class)) = found {
                return Some(Hazard { input: input.iter().map(|&(_, c)| c).collect(), state, class });
            }
            if left.is_some_and(|left| seen.insert((left, input.last().filter(|_| steps_back).copied()))) {
                inputs.extend(samples.iter().map(|&sample| [&input[..], &[sample]].concat()));
            }
        }
        None
    }
}
