use proptest::{collection::vec, prelude::*};

use super::*;
use crate::{
    piano::{
        automata::{Evaluation, Position, Syntax},
        conclusions::describe,
        key::{Key, Side, keys_of},
        terms::{Literal, Slip},
        transcript::Transcript,
        *,
    },
    testing::seeded,
};

/// Eight terms put two of them past the first word of a set of slips.
const TERMS: &str = "ABCDEFGH";

fn sum() -> impl Strategy<Value = Vec<String>> {
    vec("[A-Ha-h]{1,3}", 1..4)
}

fn key() -> impl Strategy<Value = Key> {
    prop_oneof![3 => "[A-Ha-h][sa]", 2 => r"\+[sa]|=>|\."].prop_map(|name| Key::named(&name).unwrap())
}

fn survivors() -> impl Strategy<Value = (Terms, Vec<String>)> {
    (2..=8usize, vec(any::<u8>(), 256), any::<u8>()).prop_map(|(count, draws, threshold)| {
        let terms = Terms::parse(&TERMS[..count]).unwrap();
        let names = (0..terms.slip_count()).filter(|&slip| draws[slip] <= threshold).map(|slip| terms.name(Slip(slip)));
        (terms.clone(), names.collect())
    })
}

/// The oracle: a sum of products is true of a slip whose name has all the letters of some product.
fn true_of(slip: &str, sum: &[String]) -> bool {
    sum.iter().any(|product| product.chars().all(|letter| slip.contains(letter)))
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn rods_agree_with_direct_evaluation(premises in vec((sum(), sum(), any::<bool>()), 0..5)) {
        let write = |(s, p, identity): &(Vec<String>, Vec<String>, bool)| {
            format!("{} {} {}.", s.join(" + "), if *identity { "=" } else { "=>" }, p.join(" + "))
        };
        let text: String = premises.iter().map(write).collect();
        let all = solve("", &Options::default().terms(TERMS)).unwrap().survivors;
        let expected: Vec<String> = all
            .into_iter()
            .filter(|slip| {
                premises.iter().all(|(s, p, identity)| {
                    if *identity { true_of(slip, s) == true_of(slip, p) } else { !true_of(slip, s) || true_of(slip, p) }
                })
            })
            .collect();
        prop_assert_eq!(solve(&text, &Options::default().terms(TERMS)).unwrap().survivors, expected);
    }

    #[test]
    fn all_rods_at_once_agree_with_each_alone(keys in vec(key(), 0..30), step in 0..30usize) {
        let run = Run::new(keys.into_iter().map(Stroke::from).collect(), Terms::parse(TERMS).unwrap());
        let step = step.min(run.len());
        let rods = run.rods(step);
        prop_assert_eq!(Position::ALL.iter().map(|&position| rods.slips(position).count()).sum::<usize>(), 256);
        for slip in (0..256).map(Slip) {
            let rod = run.rod(step, slip);
            prop_assert_eq!(rods.position(slip), rod.position);
            let both_accept = run.grammar(step).state == Syntax::N && rod.position == Position::P1;
            prop_assert_eq!(rod.evaluation.state == Evaluation::Ntr, both_accept);
        }
    }

    #[test]
    fn inverse_premises_leave_exactly_the_survivors((terms, survivors) in survivors()) {
        let premises = premises_for(&survivors).unwrap();
        prop_assert_eq!(solve(&premises, &Options::default().terms(terms.to_string())).unwrap().survivors, survivors);
    }

    #[test]
    fn descriptions_are_true_and_whole_ones_lose_nothing((terms, names) in survivors()) {
        let mut survivors = Slips::none(terms.len());
        names.iter().for_each(|name| survivors.set(terms.slip(name).unwrap(), true));
        for description in describe(&survivors, &terms).into_iter().filter(|d| !d.predicate.is_empty()) {
            let sum: Vec<String> =
                description.predicate.iter().map(|p| p.iter().map(Literal::to_string).collect()).collect();
            let subject = description.subject.to_string();
            let opposite = description.subject.opposite().to_string();
            for name in &names {
                let as_subject = name.replace(&opposite, &subject);
                let possible = names.contains(&as_subject);
                prop_assert!(true_of(&as_subject, &sum) == possible || !possible && !description.whole);
            }
        }
    }

    #[test]
    fn a_score_keeps_any_keys_and_writes_all_that_it_can(
        start in prop::sample::select(vec!["", "A = B", "ox is \"old cow\"\nb is ox", "ox is hen and hen is not ox", "As ⇒ Ba •"]),
        keys in vec(key(), 0..12),
        cut in 0..40usize,
    ) {
        let transcript = Transcript::default().typed(start.into());
        let reading = transcript.read().unwrap();
        let mut strokes: Vec<Stroke> = reading.strokes.iter().take(cut).cloned().collect();
        // Mostly grammatical keys, or hardly any would be written.
        for (index, key) in keys.into_iter().enumerate() {
            let so_far = Run::new(strokes.clone(), Terms::parse(TERMS).unwrap());
            let fitting =
                [key, key.mirrored(), Key::Or(Side::Subject)].into_iter().find(|&key| so_far.allows(so_far.len(), key));
            strokes.extend(fitting.or((index == 9).then_some(key)).map(Stroke::from));
        }
        let after = transcript.with_strokes(&reading, strokes.clone()).read().unwrap();
        prop_assert_eq!(keys_of(&after.strokes).collect::<Vec<_>>(), keys_of(&strokes).collect::<Vec<_>>());
        let broken = Run::new(strokes, Terms::parse(TERMS).unwrap()).break_step().is_some();
        prop_assert!(broken || !after.outruns_text());
    }

    #[test]
    fn any_text_is_read_or_refused_at_a_place(text in r#"([A-Da-dé"“ .,?+=>\n-]|is|not |or|⇒|\PC){0,16}"#) {
        if let Err(error) = solve(&text, &Options::default()) {
            prop_assert!(text.get(error.span().unwrap()).is_some());
        }
    }
}
