//! Going to any step of a run without keeping every step.

/// A run's state at every `stride`th step. Any other state is replayed from the checkpoint before it.
#[derive(Clone, Debug)]
pub struct Checkpoints<S> {
    stride: usize,
    most: usize,
    /// Never empty: the first is the start.
    saved: Vec<S>,
}

impl<S: Clone> Checkpoints<S> {
    /// It will keep no more than `most` states, and at least half as many once the run is that long.
    pub fn starting(start: S, stride: usize, most: usize) -> Self {
        Self { stride, most, saved: vec![start] }
    }

    /// Runs `steps` steps from `start`. `advance(state, i)` takes step `i`, counted from 0.
    pub fn record(start: S, steps: usize, mut advance: impl FnMut(&mut S, usize)) -> Self {
        let mut checkpoints = Self::starting(start.clone(), steps.div_ceil(32).max(8), usize::MAX);
        let mut state = start;
        for step in 0..steps - steps % checkpoints.stride {
            advance(&mut state, step);
            if step + 1 == checkpoints.next_due() {
                checkpoints.save(state.clone());
            }
        }
        checkpoints
    }

    /// The step whose state `save` must be given next.
    pub fn next_due(&self) -> usize {
        self.saved.len() * self.stride
    }

    pub fn save(&mut self, state: S) {
        self.saved.push(state);
        if self.saved.len() > self.most {
            self.saved = std::mem::take(&mut self.saved).into_iter().step_by(2).collect();
            self.stride *= 2;
        }
    }

    /// Each state, with its step.
    pub fn iter(&self) -> impl Iterator<Item = (usize, &S)> {
        (0..).step_by(self.stride).zip(&self.saved)
    }

    /// The last one that is no later than `step`, with its own step.
    pub fn before(&self, step: usize) -> (usize, S) {
        let nearest = (step / self.stride).min(self.saved.len() - 1);
        (nearest * self.stride, self.saved[nearest].clone())
    }

    /// The state after `steps` steps, given the `advance` that was recorded.
    pub fn at(&self, steps: usize, mut advance: impl FnMut(&mut S, usize)) -> S {
        let (first, mut state) = self.before(steps);
        (first..steps).for_each(|step| advance(&mut state, step));
        state
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reaches_every_step_from_few_checkpoints() {
        let add = |sum: &mut usize, step: usize| *sum += step + 1;
        for steps in [0, 1, 8, 9, 1000] {
            let checkpoints = Checkpoints::record(0, steps, add);
            assert!(checkpoints.saved.len() <= 33);
            assert!((0..=steps).all(|n| checkpoints.at(n, add) == n * (n + 1) / 2));
        }
    }
}
