//! Where the operator of the relay machine has got to in its run.

use std::rc::Rc;

use crate::{
    Result,
    formula::{
        relay::{Run, SetUp, Settings},
        theory::RELAY_CYCLE,
        tree::Formula,
    },
};

/// How far one step of the timeline goes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Stride {
    Phase,
    #[default]
    Minor,
    Major,
}

#[derive(Clone)]
pub struct Operation {
    pub run: Rc<Run>,
    /// How many have passed.
    pub phases: usize,
    /// The stop that the machine will not pass until it is told to go on.
    stop: usize,
}

impl Operation {
    pub fn new(formula: &Formula, settings: Settings) -> Result<Self> {
        Ok(Self { run: Rc::new(Run::new(SetUp::new(formula, settings)?)), phases: 0, stop: 0 })
    }

    fn phases_in(&self, stride: Stride) -> usize {
        match stride {
            Stride::Phase => 1,
            Stride::Minor => 2,
            Stride::Major => self.run.set_up.phases_per_major_cycle(),
        }
    }

    fn end(&self) -> usize {
        self.run.stops[self.stop].0
    }

    pub fn step(&self, stride: Stride) -> usize {
        self.phases.div_ceil(self.phases_in(stride))
    }

    pub fn steps(&self, stride: Stride) -> usize {
        self.end().div_ceil(self.phases_in(stride))
    }

    pub fn seek(&mut self, step: usize, stride: Stride) {
        self.phases = self.end().min(step * self.phases_in(stride));
    }

    /// Through any stops on the way.
    pub fn reach(&mut self, phases: usize) {
        self.stop = self.run.stops.partition_point(|&(stop, _)| stop < phases).min(self.run.stops.len() - 1);
        self.phases = phases.min(self.end());
    }

    /// The stop that the machine stands at.
    pub fn stopped(&self) -> Option<usize> {
        self.run.stops[..=self.stop].iter().rposition(|&(phases, _)| phases == self.phases)
    }

    pub fn can_go_on(&self) -> bool {
        self.phases == self.end() && self.stop + 1 < self.run.stops.len()
    }

    pub fn go_on(&mut self, to_the_end: bool, stride: Stride) {
        let last = self.run.stops.len() - 1;
        self.stop = if to_the_end { last } else { last.min(self.stop + 1) };
        self.seek(if to_the_end { self.steps(stride) } else { self.step(stride) + 1 }, stride);
    }

    /// The first phase of the minor cycle that is under way or has just ended.
    pub fn cycle_start(&self) -> Option<usize> {
        self.phases.checked_sub(1).map(|last| last - last % 2)
    }

    /// What 1952 would have taken to get here.
    pub fn seconds(&self) -> f64 {
        self.phases as f64 * RELAY_CYCLE / 2.0
    }
}
