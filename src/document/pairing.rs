//! Finding a sheet's exercises on another copy of it, which may be older, reordered or corrected.

use super::{Answer, Exercise, ExerciseSheet, id_from};

/// Where an exercise is on the other copy.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Paired {
    pub index: usize,
    /// False if only the prompts agree.
    pub is_sure: bool,
}

impl Paired {
    pub fn warning(self) -> Option<String> {
        (!self.is_sure).then(|| "It was made on another sheet, for an exercise with the same prompt.".into())
    }
}

/// An assessed copy has no reference to compare.
fn is_compared(a: &Exercise, b: &Exercise) -> bool {
    a.assessed.is_none() && b.assessed.is_none()
}

fn same_reference(a: &Exercise, b: &Exercise) -> bool {
    is_compared(a, b) && a.reference == b.reference && a.conditions == b.conditions
}

type Test = fn(&Exercise, &Exercise) -> bool;

/// The surest first. A sheet of version 2 takes its ids from its prompts, so there an id alone can mislead: it changes
/// with a corrected prompt, and passes to another exercise when two with one prompt change places.
const TESTS: [(Test, bool); 5] = [
    (|a, b| a.id == b.id && same_reference(a, b), true),
    (|a, b| a.prompt == b.prompt && same_reference(a, b), true),
    (|a, b| a.id == b.id, true),
    (same_reference, true),
    (|a, b| a.prompt == b.prompt, false),
];

/// For each of `exercises`, its place on `other`. Where two are equally likely, neither is taken.
pub fn pair<'e>(exercises: impl IntoIterator<Item = &'e Exercise>, other: &ExerciseSheet) -> Vec<Option<Paired>> {
    let exercises: Vec<&Exercise> = exercises.into_iter().collect();
    let mut pairs = vec![None; exercises.len()];
    let mut unpaired: Vec<usize> = (0..other.items.len()).collect();
    for (test, is_sure) in TESTS {
        for own in 0..exercises.len() {
            let agree = |own: usize, index: usize| {
                let theirs = &other.items[index].0;
                pairs[own].is_none() && exercises[own].kind == theirs.kind && test(exercises[own], theirs)
            };
            let candidates: Vec<usize> = unpaired.iter().copied().filter(|&index| agree(own, index)).collect();
            if let [index] = candidates[..]
                && (0..exercises.len()).filter(|&rival| agree(rival, index)).count() == 1
            {
                pairs[own] = Some(Paired { index, is_sure });
                unpaired.retain(|&place| place != index);
            }
        }
    }
    // Where the ids come from the prompts and no reference agrees, they show no more than the prompts do.
    let is_by_prompt = |(own, paired): (&&Exercise, &Option<Paired>)| {
        paired.is_none_or(|paired| {
            let theirs = &other.items[paired.index].0;
            is_compared(own, theirs)
                && own.reference != theirs.reference
                && theirs.id.starts_with(&id_from(&own.prompt))
        })
    };
    if exercises.iter().zip(&pairs).all(is_by_prompt) {
        pairs.iter_mut().flatten().for_each(|paired| paired.is_sure = false);
    }
    pairs
}

/// `sheet` with the answers that were given on `earlier`, if that is another copy of it. It is if the two have
/// all their exercises in common or, where they have the same title, any of them.
pub fn resume(sheet: &ExerciseSheet, earlier: &ExerciseSheet, has_same_title: bool) -> Option<ExerciseSheet> {
    let pairs = pair(sheet.exercises().map(|exercise| &**exercise), earlier);
    let shared = pairs.iter().flatten().filter(|paired| paired.is_sure).count();
    let needed = if has_same_title { 1 } else { sheet.items.len().max(earlier.items.len()) };
    if shared < needed {
        return None;
    }
    let mut resumed = ExerciseSheet { student: earlier.student.clone(), ..sheet.clone() };
    for (place, paired) in pairs.into_iter().enumerate() {
        let Some(Paired { index, is_sure: true }) = paired else { continue };
        let (exercise, answer) = &mut resumed.items[place];
        let (old, given) = &earlier.items[index];
        let is_judged_alike = (&exercise.reference, &exercise.conditions) == (&old.reference, &old.conditions);
        *answer = Answer { work: given.work.clone(), score: given.score.filter(|_| is_judged_alike) };
        if index == earlier.shown {
            resumed.shown = place;
        }
    }
    Some(resumed)
}

#[cfg(test)]
mod tests {
    use std::rc::Rc;

    use super::*;
    use crate::document::{Document, Work};

    /// A sheet of version 2. Each exercise is a prompt and a formula, and is answered by its own number.
    fn released(exercises: &[(&str, &str)]) -> ExerciseSheet {
        let items = exercises.iter().zip(1..).map(|((prompt, formula), number)| {
            serde_json::json!({
                "prompt": prompt, "kind": "formula", "reference": { "polish": { "text": formula } },
                "answer": { "polish": { "text": number.to_string() } }, "right": true,
            })
        });
        let exercises = serde_json::json!({ "items": Vec::from_iter(items) });
        let text = serde_json::json!({ "format": "logical-piano", "version": 2, "exercises": exercises }).to_string();
        let Work::Exercises(sheet) = Document::read(&text).unwrap().work else { panic!("not a sheet") };
        sheet
    }

    fn places(sheet: &ExerciseSheet, other: &ExerciseSheet) -> Vec<Option<usize>> {
        pair(sheet.exercises().map(|own| &**own), other).iter().map(|paired| paired.map(|own| own.index)).collect()
    }

    #[test]
    fn released_sheets_pair_through_equal_prompts_typos_and_moves() {
        let student = released(&[("Write it", "p"), ("Write it", "q"), ("Bothh", "Kpq"), ("Write it", "p")]);
        for (teacher, expected) in [
            (&[("Write it", "p"), ("Write it", "q"), ("Bothh", "Kpq"), ("Write it", "p")][..], &[0, 1, 2, 3][..]),
            (&[("Write it", "q"), ("Both", "Kpq")], &[1, 2]),
            (&[("Write p", "p"), ("Write it", "q"), ("Bothh", "Kqp")], &[9, 1, 2]),
            (&[("Either", "Apq")], &[9]),
        ] {
            let expected: Vec<_> = expected.iter().map(|&place| (place != 9).then_some(place)).collect();
            assert_eq!(places(&released(teacher), &student), expected, "{teacher:?}");
        }
    }

    #[test]
    fn another_sheet_with_the_same_prompt_brings_a_warning() {
        let paired = pair([&**released(&[("Write it", "q")]).exercise()], &released(&[("Write it", "p")]));
        assert!(paired[0].unwrap().warning().is_some());
    }

    #[test]
    fn an_id_outlasts_a_new_prompt_and_a_new_reference() {
        let student = released(&[("Write it", "p"), ("Write it", "q")]);
        assert_eq!(Vec::from_iter(student.exercises().map(|own| &*own.id)), ["6bbc3209", "6bbc3209-2"]);
        let mut teacher = student.unanswered();
        let corrected = Rc::make_mut(&mut teacher.items[1].0);
        corrected.prompt = "Write r".into();
        corrected.reference = released(&[("", "r")]).exercise().reference.clone();
        teacher.items.swap(0, 1);
        assert_eq!(places(&teacher, &student), [Some(1), Some(0)]);

        let resumed = resume(&teacher, &student, true).unwrap();
        assert_eq!(resumed.items[0].1, Answer { score: None, ..student.items[1].1.clone() });
        assert_eq!((&resumed.items[1].1, resumed.shown), (&student.items[0].1, 1));
    }

    #[test]
    fn progress_stays_with_its_own_sheet() {
        let earlier = released(&[("Write it", "p"), ("Bothh", "Kpq")]);
        assert_eq!(resume(&earlier.unanswered(), &earlier, true).as_ref(), Some(&earlier));
        let corrected = released(&[("Write it", "p"), ("Both", "Kpq")]).unanswered();
        assert_eq!(resume(&corrected, &earlier, false).unwrap().items[1].1, earlier.items[1].1);
        assert_eq!(resume(&released(&[("Write it", "q")]).unanswered(), &earlier, true), None);
        assert_eq!(resume(&released(&[("Write it", "p")]).unanswered(), &earlier, false), None);
    }
}
