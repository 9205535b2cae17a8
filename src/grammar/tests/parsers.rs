use std::collections::{BTreeSet, VecDeque};

use proptest::prelude::*;

use super::{any_grammar, encoded, language, tree_counts};
use crate::{
    eilenberg::tests::words,
    formats::grammar::read,
    grammar::{
        Action, Class, Conflict, Cyk, Ending, FirstFollow, Grammar, ItemId, LlTable, LrTable, Parse, ParseTable, Side,
        Transformation, Tree,
    },
    limits::Meter,
    testing::seeded,
};

/// Whether a parser that may take any action of a cell can be at the conflict, once it has read `prefix`.
fn reaches(grammar: &Grammar, table: &dyn ParseTable, lr: Option<&LrTable>, prefix: &[ItemId], at: Conflict) -> bool {
    let mut seen = BTreeSet::new();
    let mut queue = VecDeque::from([(vec![0], 0)]);
    while let Some((mut stack, read)) = queue.pop_front() {
        let next = prefix.get(read).copied().unwrap_or(at.next);
        let Some(&top) = stack.last().filter(|_| read <= prefix.len() && stack.len() < 14) else { continue };
        if (top, read) == (at.row, prefix.len()) {
            return true;
        }
        if !seen.insert((stack.clone(), read)) {
            continue;
        }
        if lr.is_none() && top == next as usize {
            queue.push_back((stack[..stack.len() - 1].to_vec(), read + 1));
        }
        stack.truncate(stack.len() - usize::from(lr.is_none()));
        for action in table.actions(top, next) {
            let mut stack = stack.clone();
            match action {
                Action::Expand(rule) => stack.extend(grammar.body(rule).iter().rev().map(|&item| item as usize)),
                Action::Shift(to) => stack.push(to),
                Action::Reduce(rule) => {
                    stack.truncate(stack.len() - grammar.body(rule).len());
                    stack.extend(lr.unwrap().goto(stack[stack.len() - 1], grammar.head(rule)));
                }
                Action::Match | Action::Accept => continue,
            }
            queue.push_back((stack, read + usize::from(matches!(action, Action::Shift(_)))));
        }
    }
    false
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn earley_cyk_and_every_table_without_a_conflict_agree(grammar in any_grammar()) {
        let meter = Meter::default();
        let language = language(&grammar, 5);
        let chomsky = grammar.transform(Transformation::Chomsky, &meter).unwrap().result;
        let sets = FirstFollow::new(&grammar).unwrap();
        let mut tables: Vec<Box<dyn ParseTable>> = vec![Box::new(LlTable::new(&grammar, &sets))];
        tables.extend(
            Class::ALL[1..].iter().map(|&class| Box::new(LrTable::new(&grammar, &sets, class, &meter).unwrap()) as _),
        );
        tables.retain(|table| table.conflicts().is_empty());
        for word in words("ab", 5) {
            let is_in = language.contains(&word);
            let symbols = encoded(&grammar, &word);
            prop_assert_eq!(
                grammar.recognize(&grammar.alphabet().split(&word), 100_000).accepted,
                Some(is_in),
                "{}",
                word
            );
            prop_assert_eq!(Cyk::new(&chomsky, &encoded(&chomsky, &word)).unwrap().accepts(), is_in, "{}", word);
            for table in &tables {
                let (moves, tree) = table.run(&symbols, 200);
                prop_assert_eq!(moves.last().unwrap().ending() == Ending::Accepted, is_in, "{}", word);
                if let Parse::Accepted(forest) = grammar.parse(&symbols, 2, &meter).unwrap() {
                    let rules =
                        tree.derivation(&grammar, Side::Leftmost).iter().map(|step| step.rule).collect::<Vec<_>>();
                    prop_assert_eq!(forest.trees, [rules]);
                }
            }
        }
    }

    #[test]
    fn a_forest_counts_its_trees_and_each_derives_the_word(grammar in any_grammar()) {
        let counts = tree_counts(&grammar, 3, 12);
        for word in words("ab", 3) {
            let symbols = encoded(&grammar, &word);
            let forest = match grammar.parse(&symbols, 12, &Meter::default()).unwrap() {
                Parse::Accepted(forest) => forest,
                Parse::Rejected { read, expected } => {
                    prop_assert!(
                        !counts.contains_key(&word) && !symbols.get(read).is_some_and(|&next| expected.contains(next))
                    );
                    prop_assert_eq!(expected.contains(grammar.end()), counts.contains_key(&word[..read]));
                    for longer in
                        counts.keys().filter(|longer| longer.len() > read && longer.starts_with(&word[..read]))
                    {
                        prop_assert!(expected.contains(encoded(&grammar, longer)[read]));
                    }
                    continue;
                }
            };
            prop_assert_eq!(forest.count.unwrap_or(12).min(12), counts[&word]);
            prop_assert_eq!(forest.trees.iter().collect::<BTreeSet<_>>().len(), counts[&word]);
            for (rules, side) in
                forest.trees.iter().flat_map(|rules| [(rules, Side::Leftmost), (rules, Side::Rightmost)])
            {
                let derivation = Tree::of_rules(&grammar, rules).derivation(&grammar, side);
                let forms = grammar.forms(&derivation);
                prop_assert_eq!(forms.last().unwrap(), &symbols);
                for (form, step) in forms.iter().zip(derivation) {
                    let mut variables = (0..form.len()).filter(|&at| grammar.is_variable(form[at]));
                    prop_assert_eq!(
                        Some(step.at),
                        if side == Side::Leftmost { variables.next() } else { variables.next_back() }
                    );
                    prop_assert_eq!(form[step.at], grammar.head(step.rule));
                }
            }
        }
    }

    #[test]
    fn a_conflicts_prefix_reaches_it(grammar in any_grammar()) {
        let meter = Meter::default();
        let grammar = grammar.transform(Transformation::Useless, &meter).unwrap().result;
        let sets = FirstFollow::new(&grammar).unwrap();
        for class in Class::ALL {
            let ll = LlTable::new(&grammar, &sets);
            let lr = (class != Class::Ll1).then(|| LrTable::new(&grammar, &sets, class, &meter).unwrap());
            let table = lr.as_ref().map_or(&ll as &dyn ParseTable, |lr| lr);
            for conflict in table.conflicts().into_iter().take(4) {
                prop_assert!(table.actions(conflict.row, conflict.next).len() > 1);
                match table.prefix(conflict) {
                    Some(prefix) => prop_assert!(
                        reaches(&grammar, table, lr.as_ref(), &prefix, conflict),
                        "{:?} {:?}",
                        class,
                        conflict
                    ),
                    // Only these two enter reductions that no input can call for.
                    None => prop_assert!(matches!(class, Class::Slr1 | Class::Lalr1), "{:?} {:?}", class, conflict),
                }
            }
        }
    }
}

#[test]
fn earley_takes_linear_steps_with_left_or_right_recursion() {
    for text in
        ["E -> E+T | T\nT -> T*F | F\nF -> (E) | n", "E -> TX\nX -> +TX | ε\nT -> FY\nY -> *FY | ε\nF -> (E) | n"]
    {
        let grammar = read(text).unwrap();
        let [short, long] = [125, 1_250].map(|terms| {
            let found = grammar.recognize(&grammar.alphabet().split(&("n*(n+n)+".repeat(terms) + "n")), usize::MAX);
            assert_eq!(found.accepted, Some(true));
            found.steps
        });
        assert!(long <= 10 * short, "{short} {long}");
    }
}
