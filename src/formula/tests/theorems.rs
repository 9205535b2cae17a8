//! The report's theorems, and the agreement of every way of evaluating.

use super::*;
use crate::{
    formula::{
        count::{diagram, enumerate, gates::Gates},
        relay::{Run, SetUp, Settings},
        rewrite::Reversal,
        theory::reducta,
        tree::Node,
    },
    limits::Meter,
    testing::seeded,
};

/// The least rank that any swapping of symmetric operators' arguments, and perhaps of conditionals', can give.
fn ranks_by_swapping(formula: &Formula, node: usize, conditionals: bool) -> Vec<usize> {
    let Node::Apply(operator, arguments) = &formula.nodes[node] else { return vec![1] };
    let [left, right] = [0, 1].map(|side| ranks_by_swapping(formula, arguments[side], conditionals));
    let swaps = operator.is_symmetric() || conditionals && *operator == operator::Operator::Implies;
    let pairs = left.iter().flat_map(|&p| right.iter().map(move |&q| (p, q)));
    let ranks = pairs.flat_map(|(p, q)| [Some((p + 1).max(q)), swaps.then(|| (q + 1).max(p))]).flatten();
    ranks.collect::<std::collections::BTreeSet<_>>().into_iter().collect()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn theorem_0_a_formula_comes_apart_in_one_way(text in texts("[p-r]", DYADIC, 16)) {
        let is_formula = |text: &str| Notation::Burks.read(text).is_ok();
        prop_assert!((0..text.len()).all(|end| !is_formula(&text[..end])), "the lemma");
        let cuts = (1..text.len()).filter(|&cut| is_formula(&text[1..cut]) && is_formula(&text[cut..]));
        prop_assert_eq!(cuts.count(), usize::from(text.len() > 1));
    }

    #[test]
    fn theorems_1_and_2_lus_suffices_for_each_operator_and_peaks_at_the_rank(
        (_, formula) in mixed("[p-s01]"),
        row in 0..16u64,
    ) {
        let assignment = table::assignment(4, row);
        let sequence = reducta(&formula, &assignment);
        let symbols = Vec::from_iter(formula.prefix(formula.root()));
        for reductum in &sequence {
            let degree =
                reductum.untouched.checked_sub(1).map_or(1, |last| formula.nodes[symbols[last]].arguments().len());
            prop_assert!(reductum.bits.len() >= degree);
        }
        prop_assert_eq!(sequence.iter().map(|reductum| reductum.bits.len()).max(), Some(formula.rank()));
        prop_assert_eq!(&sequence[sequence.len() - 1].bits, &[formula.value(&assignment)]);
    }

    #[test]
    fn theorems_3_and_4_length_is_bounded_below_by_rank_but_not_above(
        text in texts("[p-r]", DYADIC, 30),
        times in 1..40usize,
    ) {
        let formula = read(Notation::Burks, &text);
        prop_assert!(formula.len() >= 2 * formula.rank() - 1);
        let longer = read(Notation::Burks, &("Kp".repeat(times) + &text));
        prop_assert_eq!((longer.len(), longer.rank()), (formula.len() + 2 * times, formula.rank().max(2)));
        let shortest = read(Notation::Burks, &("K".repeat(times) + &"p".repeat(times + 1)));
        prop_assert_eq!(shortest.len(), 2 * shortest.rank() - 1);
    }

    #[test]
    fn theorem_5_dyadic_negation_costs_at_most_one_stage(
        text in texts("[p-r]", &[('N', 1), ('N', 1), ('K', 2), ('C', 2), ('M', 3)], 24),
    ) {
        let formula = read(Notation::Polish, &format!("{DEFINITIONS}{text}"));
        let dyadic = formula.with_dyadic_negation();
        prop_assert!((formula.rank()..=formula.rank() + 1).contains(&dyadic.rank()));
        prop_assert_eq!(dyadic.len(), formula.len() + text.matches('N').count());
        prop_assert_eq!(dyadic.with_monadic_negation(), formula);
    }

    #[test]
    fn reordering_reaches_the_least_rank_and_keeps_the_function(text in texts("[p-s]", DYADIC, 24)) {
        let formula = read(Notation::Burks, &text);
        for reversal in [Reversal::Never, Reversal::ByOperator, Reversal::ByNegation] {
            let reordered = formula.with_least_rank(reversal);
            prop_assert_eq!(column(&reordered), column(&formula));
            prop_assert_eq!(
                reordered.rank(),
                ranks_by_swapping(&formula, formula.root(), reversal != Reversal::Never)[0]
            );
        }
    }

    #[test]
    fn plain_and_bit_sliced_evaluation_agree_with_the_oracle((text, formula) in mixed("[p-u01]")) {
        let variables = &formula.variables;
        let oracle = |row| {
            evaluate(&mut text.chars(), &|c| {
                table::assignment(variables.len(), row)[variables.binary_search(&c.to_string()).unwrap()]
            })
        };
        let expected: Vec<bool> = (0..1 << variables.len()).map(oracle).collect();
        prop_assert_eq!(&column(&formula), &expected);
        prop_assert_eq!(&count::column(&formula)[..expected.len()], &expected);
        prop_assert_eq!(
            count::count(&formula, &Meter::default()).unwrap().models,
            expected.iter().filter(|&&value| value).count().to_string()
        );
    }

    #[test]
    fn the_relay_machine_agrees_with_plain_evaluation(
        text in texts("[p-t01]", &MIXED[..9], 20),
        detects_excess_rank: bool,
    ) {
        let formula = read(Notation::Polish, &text);
        let set_up = SetUp::new(&formula, Settings { detects_excess_rank, ..Settings::default() }).unwrap();
        prop_assume!(set_up.rank <= 10);
        let n = formula.variables.len();
        let expected =
            (0..1 << n).map(|count| formula.value(&(0..n).map(|stage| count >> stage & 1 == 1).collect::<Vec<_>>()));
        prop_assert_eq!(Run::new(set_up).values, expected.collect::<Vec<_>>());
    }

    #[test]
    fn enumeration_in_many_blocks_agrees_with_the_decision_diagram(
        parts in vec(texts("[a-s]", MIXED, 16), 5),
        joints in "[KAJ]{4}",
    ) {
        let formula = read(Notation::Polish, &format!("{DEFINITIONS}{joints}{}", parts.concat()));
        let gates = Gates::new(&formula).unwrap();
        let meter = Meter::default();
        let by_rows = enumerate::tally(&gates, &meter);
        let by_diagram = diagram::tally(&gates, 1 << 20, &meter).unwrap();
        prop_assert_eq!(&by_rows.models, &by_diagram.models);
        prop_assert_eq!(by_rows.rows.each_ref().map(Option::is_some), by_diagram.rows.each_ref().map(Option::is_some));
        for (value, row) in
            [by_rows.rows, by_diagram.rows].into_iter().flat_map(|rows| [false, true].into_iter().zip(rows))
        {
            let mut whole = vec![false; formula.variables.len()];
            gates.variables.iter().zip(row.iter().flatten()).for_each(|(&variable, &value)| whole[variable] = value);
            prop_assert!(row.is_none() || formula.value(&whole) == value);
        }
    }
}

#[test]
fn many_variables_go_to_a_diagram_and_are_counted_exactly() {
    let text = (0..100).map(|n| format!("(a{n} & b{n})")).collect::<Vec<_>>().join(" | ");
    let count = count::count(&read(Notation::Infix, &text), &Meter::default()).unwrap();
    let power = |base: u32| num_bigint::BigUint::from(base).pow(100);
    assert_eq!((count.models, count.method), ((power(4) - power(3)).to_string(), count::Method::Diagram(202)));
}
