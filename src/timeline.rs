//! Going to any step of a run without keeping every step.

/// A run's state at every `stride`th step. Any other state is replayed from the checkpoint before it.
#[derive(Clone, Debug)]
pub struct Checkpoints<S> {
    stride: usize,
    /// Never empty: the first is the start.
    saved: Vec<S>,
}

impl<S: Clone> Checkpoints<S> {
    const MOST: usize = 32;

    /// Runs `steps` steps from `start`. `advance(state, i)` takes step `i`, counted from 0.
    pub fn record(start: S, steps: usize, mut advance: impl FnMut(&mut S, usize)) -> Self {
        let stride = steps.div_ceil(Self::MOST).max(8);
        let mut saved = vec![start.clone()];
        let mut state = start;
        for step in 0..steps - steps % stride {
            advance(&mut state, step);
            if (step + 1) % stride == 0 {
                saved.push(state.clone());
            }
        }
        Self { stride, saved }
    }

    /// The state after `steps` steps, given the `advance` that was recorded.
    pub fn at(&self, steps: usize, mut advance: impl FnMut(&mut S, usize)) -> S {
        let nearest = (steps / self.stride).min(self.saved.len() - 1);
        let mut state = self.saved[nearest].clone();
        (nearest * self.stride..steps).for_each(|step| advance(&mut state, step));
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
