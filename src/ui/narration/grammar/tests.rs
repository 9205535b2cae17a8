use proptest::prelude::*;

use super::*;
use crate::{
    formats::grammar::read,
    grammar::{Class, Direction, Grammar, Side, Transformation, tests::any_grammar},
    limits::Meter,
    testing::seeded,
};

fn report(text: &str, task: impl Fn(&Grammar) -> Task) -> Report {
    let grammar = read(text).unwrap();
    task(&grammar).report(&grammar, &Meter::default()).unwrap()
}

fn last_table(report: &Report, title: &str) -> Vec<String> {
    let figure = report.figures.iter().find(|figure| figure.title == title).unwrap();
    let Content::Table(table) = &figure.content else { panic!("no table") };
    table.texts(usize::MAX).iter().map(|row| row.join(";")).collect()
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn every_step_of_every_task_is_said(grammar in any_grammar(), word in "[abc]{0,4}") {
        let meter = Meter::default();
        let word = grammar.alphabet().split(&word);
        let mut tasks = vec![
            Task::Derive { word: word.clone(), side: Side::Rightmost, tree: 3, budget: 0 },
            Task::ByHand { word: word.clone(), rewrites: grammar.rewrites_at(&[0], 0).take(1).collect() },
            Task::Ambiguity { longest: 5 },
            Task::ToPushdown(Direction::BottomUp),
            Task::Cyk(word.clone()),
            Task::Sets,
        ];
        let forms = [
            Transformation::Chomsky,
            Transformation::Greibach,
            Transformation::LeftRecursion,
            Transformation::LeftFactor,
        ];
        tasks.extend(forms.map(Task::Transform));
        tasks.extend(Class::ALL.into_iter().flat_map(|class| [Task::Table(class), Task::Run(class, word.clone())]));
        let back = Report::of_pushdown(&grammar.to_pushdown().unwrap().into(), &meter);
        for report in tasks.iter().map(|task| task.report(&grammar, &meter)).chain([back]) {
            let Report { captions, conclusion, .. } = report.unwrap();
            prop_assert!(conclusion.ends_with('.'));
            prop_assert!(
                captions.iter().all(|own| own.question.ends_with('?')
                    && own.sentence.ends_with('.')
                    && !own.sentence.contains(" .")),
                "{:?}",
                captions
            );
        }
    }
}

#[test]
fn the_cyk_table_of_hopcroft_and_ullmans_example() {
    let report =
        report("S -> AB | BC\nA -> BA | a\nB -> CC | b\nC -> AB | a", |own| Task::Cyk(own.alphabet().split("baaba")));
    let expected = [
        "Length;b;a;a;b;a",
        "1;B;A, C;A, C;B;A, C",
        "2;S, A;B;S, C;S, A;",
        "3;∅;B;B;;",
        "4;∅;S, C, A;;;",
        "5;S, A, C;;;;",
    ];
    assert_eq!(last_table(&report, "CYK table"), expected);
}

#[test]
fn the_slr_table_of_expressions_has_the_usual_numbers() {
    let report = report("E -> E+T | T\nT -> T*F | F\nF -> (E) | n", |_| Task::Table(Class::Slr1));
    let expected = ["State;+;*;(;);n;$;E;T;F", "0;;;s4;;s5;;1;2;3", "1;s6;;;;;acc;;;", "2;r2;s7;;r2;;r2;;;"];
    assert_eq!(last_table(&report, "SLR(1) table")[..4], expected);
}

#[test]
fn a_conflict_names_its_rules_and_an_input() {
    let report = report("S -> iS | iSeS | a", |_| Task::Table(Class::Lalr1));
    let expected = "State 4 on “e”: shift for “S → iS•eS”, or reduce by “S → iS”. It arises after the input “ia”.";
    assert_eq!(report.remarks, [expected]);
}

#[test]
fn a_rejection_says_how_far_it_got() {
    let derive =
        |own: &Grammar| Task::Derive { word: own.alphabet().split("n+*n"), side: Side::Leftmost, tree: 0, budget: 0 };
    let report = report("E -> E+E | E*E | (E) | n", derive);
    assert_eq!(report.conclusion, "“n+*n” is not derived. After “n+” must come “(” or “n”, but “*” comes.");
}

#[test]
fn a_table_says_which_set_puts_each_entry_there() {
    let sentences = |class| {
        let Report { captions, .. } = report("S -> aSb | A\nA -> c | ε", |_| Task::Table(class));
        captions.into_iter().map(|caption| caption.sentence).collect::<Vec<_>>()
    };
    let predictions = [
        "“S → aSb” goes under “a”. That is FIRST(aSb).",
        "“S → A” goes under “b”, “c” and “$”. That is FIRST(A) and, since the right side can vanish, FOLLOW(S).",
        "“A → c” goes under “c”. That is FIRST(c).",
        "“A → ε” goes under “b” and “$”. That is FOLLOW(A), since the right side is empty.",
    ];
    assert_eq!(sentences(Class::Ll1), predictions);
    assert!(sentences(Class::Slr1).concat().contains("So on FOLLOW(A), which is “b” and “$”, reduce by “A → c”."));
}

#[test]
fn a_pushdown_automatons_variables_are_named_for_their_triples() {
    let converted = |acceptance: &str| {
        let text = format!("pushdown\n{acceptance}\nstart: q\nq -> q: i, Z / Z Z; e, Z / ε");
        Report::of_pushdown(&crate::formats::text::read(&text).unwrap().into(), &Meter::default()).unwrap()
    };
    let sentences: String = converted("acceptance: empty stack").captions.into_iter().map(|own| own.sentence).collect();
    assert!(
        sentences.contains("“[q,Z,q]” derives what is read from “q” on, until a move to “q” pops “Z”."),
        "{sentences}"
    );
    assert!(converted("").conclusion.starts_with("The language is empty."));
}
