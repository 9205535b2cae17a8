use std::collections::HashSet;

use proptest::prelude::*;

use super::*;
use crate::{
    grammar::{FirstFollow, Production, Transformation, tests::any_grammar},
    limits::Meter,
    testing::seeded,
};

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_rounds_end_with_the_sets_that_are_found_at_once(grammar in any_grammar()) {
        let mut sets = FirstFollow::initial(&grammar).unwrap();
        for Step { question, answer } in first_and_follow(&grammar).unwrap().unwrap() {
            let Answer::Gains { terminals, empty_word } = answer else { continue };
            let set = match question {
                Question::First { rule, .. } => {
                    sets.nullable[grammar.head(rule) as usize] |= empty_word;
                    &mut sets.first[grammar.head(rule) as usize]
                }
                Question::Follow { rule, place, .. } => &mut sets.follow[grammar.body(rule)[place] as usize],
                _ => &mut sets.follow[0],
            };
            terminals.into_iter().for_each(|terminal| set.insert(terminal));
        }
        prop_assert_eq!(sets, FirstFollow::new(&grammar).unwrap());
    }

    #[test]
    fn the_edits_lead_from_the_grammar_to_the_result(grammar in any_grammar()) {
        for form in [
            Transformation::Chomsky,
            Transformation::Greibach,
            Transformation::LeftRecursion,
            Transformation::LeftFactor,
        ] {
            let rewriting = grammar.transform(form, &Meter::default()).unwrap();
            let mut rules: HashSet<Production> = grammar.productions().collect();
            for step in edits(&rewriting) {
                let Answer::Rules { removed, added } = step.answer else { panic!("no edit") };
                prop_assert!(
                    removed.iter().all(|rule| rules.remove(rule)) && added.into_iter().all(|rule| rules.insert(rule))
                );
            }
            let spelt = |grammar: &crate::grammar::Grammar, rule: Production| {
                [rule.head].iter().chain(&rule.body).map(|&item| grammar.item(item).clone()).collect::<Vec<_>>()
            };
            let edited: HashSet<_> = rules.into_iter().map(|rule| spelt(&rewriting.source, rule)).collect();
            prop_assert_eq!(
                edited,
                rewriting.result.productions().map(|rule| spelt(&rewriting.result, rule)).collect()
            );
        }
    }
}
