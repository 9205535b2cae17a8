//! Which answer counts for each student and exercise. Whatever is chosen on weak grounds carries a doubt.

use std::collections::BTreeMap;

use super::gather::{Class, Submission};
use crate::prose::{list, quote};

/// For some submissions, the exercise that the teacher says they answer, or none.
pub type Assignments = BTreeMap<usize, Option<usize>>;

#[derive(Debug, PartialEq)]
pub struct Placement {
    /// By student and exercise.
    pub chosen: BTreeMap<(usize, usize), Chosen>,
    /// The submissions that count for nothing, in order.
    pub unused: BTreeMap<usize, Unused>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Chosen {
    pub submission: usize,
    /// Why the teacher should see that this is the right file.
    pub uncertainty: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unused {
    /// Nothing says which exercise it answers.
    Unmatched,
    /// Another file counts for the exercise in this place.
    Replaced(usize),
    /// By the teacher.
    SetAside,
}

impl Unused {
    pub fn reason(self, submission: &Submission) -> String {
        match (self, &submission.text) {
            (Self::Unmatched, Ok(_)) => "Nothing says which exercise it answers.".into(),
            (Self::Unmatched, Err(error)) => error.to_string(),
            (Self::Replaced(exercise), _) => format!("Another file counts for exercise {}.", exercise + 1),
            (Self::SetAside, _) => "You set it aside.".into(),
        }
    }
}

impl Placement {
    pub fn new(class: &Class, assignments: &Assignments) -> Self {
        let mut placement = Self { chosen: BTreeMap::new(), unused: BTreeMap::new() };
        let mut rivals: BTreeMap<(usize, usize), Vec<usize>> = BTreeMap::new();
        for (index, submission) in class.submissions.iter().enumerate() {
            match (assignments.get(&index), submission.claim.as_ref().map(|claim| claim.exercise)) {
                (Some(&Some(exercise)), _) | (None, Some(exercise)) => {
                    rivals.entry((submission.student, exercise)).or_default().push(index)
                }
                (Some(None), _) => _ = placement.unused.insert(index, Unused::SetAside),
                (None, None) => _ = placement.unused.insert(index, Unused::Unmatched),
            }
        }
        for (cell, rivals) in rivals {
            let chosen = choose(class, assignments, &rivals);
            for index in rivals {
                let is_a_guess = class.submissions[index].claim.as_ref().is_some_and(|claim| claim.guess.is_some());
                if chosen.as_ref().is_none_or(|chosen| chosen.submission != index) {
                    let why = if is_a_guess { Unused::Unmatched } else { Unused::Replaced(cell.1) };
                    placement.unused.insert(index, why);
                }
            }
            placement.chosen.extend(chosen.map(|chosen| (cell, chosen)));
        }
        placement
    }

    /// The submissions of which nothing says what they answer.
    pub fn unclaimed(&self) -> impl Iterator<Item = usize> {
        self.unused.iter().filter(|(_, why)| **why == Unused::Unmatched).map(|(&index, _)| index)
    }

    /// Those of them that could be answers, and that wait for the teacher to say to what.
    pub fn unmatched<'p>(&'p self, class: &'p Class) -> impl Iterator<Item = usize> + 'p {
        self.unclaimed().filter(|&index| class.submissions[index].text.is_ok())
    }
}

/// The teacher's choice; else one that is not a guess, and can be read as an answer; of those, the latest. It is never
/// the one with the best mark. Between different guesses there is no choosing.
fn choose(class: &Class, assignments: &Assignments, rivals: &[usize]) -> Option<Chosen> {
    let is_assigned = |index: usize| assignments.contains_key(&index);
    let claim = |index: usize| class.submissions[index].claim.as_ref().filter(|_| !is_assigned(index));
    let guess = |index: usize| claim(index).and_then(|claim| claim.guess.clone());
    let standing = |index: usize| (is_assigned(index), guess(index).is_none(), claim(index).is_none_or(|own| own.fits));
    let best = rivals.iter().copied().max_by_key(|&index| (standing(index), class.submissions[index].version.order))?;

    let winner = &class.submissions[best];
    let is_in_question = |&index: &usize| {
        let Submission { text, version, .. } = &class.submissions[index];
        let is_replaced = version.series == winner.version.series && version.order < winner.version.order;
        let is_later = version.order > winner.version.order && text.is_ok() && guess(index).is_none();
        *text != winner.text && !is_replaced && (standing(index) == standing(best) || (is_later && !is_assigned(best)))
    };
    let others: Vec<usize> = rivals.iter().copied().filter(is_in_question).collect();
    let uncertainty = match (guess(best), others.is_empty()) {
        (Some(_), false) => return None,
        (guess, true) => guess,
        (None, false) => {
            let names = others.iter().map(|&index| quote(&class.submissions[index].own_name));
            Some(format!("The student also handed in {} for this exercise.", list(names, "and")))
        }
    };
    let signature = winner.other_signature.as_ref().filter(|_| !is_assigned(best));
    let signed =
        signature.map(|name| format!("The name inside the file is {}, who is also in the class.", quote(name)));
    Some(Chosen { submission: best, uncertainty: uncertainty.or(signed) })
}
