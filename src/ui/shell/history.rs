//! Undo and redo, as snapshots.

use std::{collections::VecDeque, rc::Rc};

use crate::ui::Change;

const DEPTH: usize = 500;

#[derive(Clone)]
pub struct History<T> {
    past: VecDeque<Rc<T>>,
    future: Vec<Rc<T>>,
    last: Change,
}

impl<T> Default for History<T> {
    fn default() -> Self {
        Self { past: VecDeque::new(), future: Vec::new(), last: Change::None }
    }
}

impl<T> From<[Vec<Rc<T>>; 2]> for History<T> {
    fn from([past, future]: [Vec<Rc<T>>; 2]) -> Self {
        Self { past: past.into(), future, last: Change::None }
    }
}

impl<T> History<T> {
    /// The past and the future, as `from` takes them.
    pub fn steps(&self) -> [Vec<Rc<T>>; 2] {
        [self.past.iter().cloned().collect(), self.future.clone()]
    }

    /// Notes a change. `before` is called only if the change starts a new step.
    pub fn record(&mut self, change: Change, before: impl FnOnce() -> T) {
        let continues = match change {
            Change::None => return,
            Change::Amend => self.last != Change::None,
            Change::Typing(..) => change == self.last,
            Change::Edit | Change::Rewrite => false,
        };
        if !continues {
            if self.past.len() == DEPTH {
                self.past.pop_front();
            }
            self.past.push_back(Rc::new(before()));
        }
        self.future.clear();
        self.last = change;
    }

    pub fn is_typing(&self) -> bool {
        matches!(self.last, Change::Typing(..))
    }

    /// Makes the next change start a step of its own.
    pub fn end_step(&mut self) {
        self.last = Change::None;
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self, present: T) -> Option<Rc<T>> {
        let earlier = self.past.pop_back()?;
        self.future.push(Rc::new(present));
        self.last = Change::None;
        Some(earlier)
    }

    pub fn redo(&mut self, present: T) -> Option<Rc<T>> {
        let later = self.future.pop()?;
        self.past.push_back(Rc::new(present));
        self.last = Change::None;
        Some(later)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::view::Role;

    #[test]
    fn a_run_of_typing_is_one_step_and_an_edit_forgets_the_future() {
        let mut history = History::default();
        let first = Change::Typing(Role::Other, 0);
        let second = Change::Typing(Role::Other, 1);
        let changes = [first, Change::None, first, second, Change::Edit, Change::Amend];
        changes.into_iter().enumerate().for_each(|(before, change)| history.record(change, || before));
        let undone: Vec<usize> = std::iter::from_fn(|| history.undo(9)).map(|state| *state).collect();
        assert_eq!(undone, [4, 3, 0]);
        assert!(history.redo(0).is_some() && history.can_redo());
        history.record(Change::Edit, || 1);
        assert!(!history.can_redo());
    }
}
