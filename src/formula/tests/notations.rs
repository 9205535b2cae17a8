use super::*;
use crate::{
    ErrorKind::*,
    formula::{
        notation::infix::{self, Style},
        table::{Markup, Options, Table},
    },
    testing::{outside_file, outside_rows, seeded},
};
use Notation::*;

fn status(text: &str, notation: Option<Notation>) -> String {
    format!("{:?}", truth(text, notation).unwrap().status).to_lowercase()
}

#[test]
#[cfg_attr(not(outside_cases), ignore = "LOGICAL_PIANO_CASES is not set")]
fn published_formulas() {
    for row in outside_rows("formulas/polish.tsv") {
        assert_eq!(
            [status(&row[1], Some(Polish)), status(&row[1], None)],
            [row[2].clone(), row[2].clone()],
            "{}",
            row[0]
        );
    }
    for row in outside_rows("formulas/pelletier.tsv") {
        assert_eq!(
            (&status(&row[1], None), &Polish.write(&read(Infix, &row[1])).unwrap()),
            (&row[3], &row[2]),
            "{}",
            row[0]
        );
    }
    for row in outside_rows("formulas/infix.tsv") {
        assert_eq!(
            [Some(Infix), None].map(|notation| truth(&row[0], notation).unwrap().column.unwrap()),
            [row[1].clone(), row[1].clone()],
            "{}",
            row[2]
        );
    }
    for row in outside_rows("formulas/cnf/expected.tsv") {
        let found = truth(outside_file(&format!("formulas/cnf/{}", row[0])), None).unwrap();
        assert_eq!([&found.variables.len().to_string(), &found.models], [&row[1], &row[2]], "{}", row[0]);
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_notation_converts_into_every_other((_, formula) in mixed("[p-t01]")) {
        let models = |formula: &Formula| column(formula).into_iter().filter(|&value| value).count();
        for notation in [Burks, Polish, Infix, Dimacs] {
            let text = notation.write(&formula).unwrap();
            if formula.variables.is_empty() && notation == Dimacs {
                prop_assert_eq!(truth(&text, None).unwrap().models, models(&formula).to_string());
            } else {
                prop_assert_eq!(column(&read(notation, &text)), column(&formula), "{}", text);
            }
        }
        prop_assert_eq!(
            read(Infix, &format!("{DEFINITIONS}{}", infix::write(&formula, usize::MAX, Style::Bracketed))),
            formula
        );
    }

    #[test]
    fn any_text_is_read_or_refused_at_a_place(
        text in r"([pqGvKN01M(){},'_\\ \n~&*-]|->|M := 01;|p cnf 2 1|\\phi|\PC){0,12}",
    ) {
        for notation in [Burks, Polish, Infix, Dimacs, Notation::detect(&text)] {
            if let Err(error) = notation.read(&text) {
                prop_assert!(text.get(error.span().unwrap()).is_some());
            }
        }
    }
}

#[test]
fn infix_is_echoed_as_it_was_read() {
    for (text, reading) in [
        ("!a & b nand c xor d | e nor f -> g -> h <-> i", "(((((¬a ∧ b) ↑ c) ⊕ d) ∨ e) ↓ f) → (g → h)) ↔ i"),
        (r"$\left( \phi \vee x_{12} \right) \to \lnot\top$", "(phi ∨ x_12) → ¬1"),
        ("Gv(H&J)vK' v Dave", "((G ∨ (H ∧ J)) ∨ ¬K) ∨ Dave"),
        ("nothing or android != v", "nothing ∨ (android ⊕ v)"),
        ("M := 0001 0111\nM(p, q -> r, 0)", "M(p, q → r, 0)"),
    ] {
        assert_eq!(
            infix::write(&read(Infix, text), usize::MAX, Style::Bracketed).trim_start_matches('('),
            reading.trim_start_matches('(')
        );
    }
    assert!(truth("p ^ q", None).unwrap().warnings[0].contains("read as and"));
    assert_eq!(truth("x10 & B & x9 & a", None).unwrap().variables, ["a", "B", "x9", "x10"]);
}

#[test]
fn faults_have_a_place_and_a_cause() {
    let cases = [
        (Burks, "*KpAq", Syntax, (1, 4), "takes 2 arguments, but has 1"),
        (Burks, "Kpqr", Syntax, (1, 4), "complete before this"),
        (Burks, "CpNq", Syntax, (1, 3), "well-formed in Łukasiewicz's"),
        (Polish, "NpKqp", Syntax, (1, 3), "well-formed in the report's"),
        (Polish, "KpQ", Syntax, (1, 3), "found “Q”"),
        (Polish, "M := 011\nMp", Syntax, (1, 1), "2, 4, 8"),
        (Infix, "p and", Syntax, (1, 6), "Expected a variable"),
        (Infix, "p q", Syntax, (1, 3), "Expected an operator"),
        (Infix, "p or or q", Syntax, (1, 6), "found “or”"),
        (Infix, "(p & [q)", Syntax, (1, 8), "closes nothing"),
        (Infix, r"\forall p", Syntax, (1, 1), r"found “\forall”"),
        (Dimacs, "p cnf 2 1\n1 -3 0", Invalid, (2, 3), "only 2 variables"),
        (Dimacs, "1 x 0", Syntax, (1, 3), "whole number"),
        (Dimacs, "p cnf 99999999999 1", Limit, (1, 1), "10,000 variables"),
    ];
    for (notation, text, kind, place, cause) in cases {
        let error = notation.read(text).unwrap_err();
        assert_eq!((error.kind(), (error.line().unwrap(), error.column().unwrap())), (kind, place), "{text}: {error}");
        assert!(error.message().contains(cause), "{error}");
    }
}

#[test]
fn declared_variables_count_and_a_large_formula_keeps_its_models_as_clauses() {
    assert_eq!(truth("p cnf 70 1\n1 0", None).unwrap().models, (1u128 << 69).to_string());
    let parity = read(Polish, "JaJbJcJdJeJfJgJhJiJjJkJlKmn");
    assert_eq!(truth(Dimacs.write(&parity).unwrap(), None).unwrap().models, "8192");
}

#[test]
fn a_table_is_copied_in_three_markups() {
    let formula = read(Infix, "not a_1 -> b");
    let table = Table::new(&formula, Options { parts: true, letters: true, true_first: true });
    let lines = |markup| table.export(markup, 0).lines().take(4).collect::<Vec<_>>().join("\n");
    assert_eq!(lines(Markup::Csv), "\"a_1\",\"b\",\"¬a_1\",\"¬a_1 → b\"\nT,T,F,T\nT,F,F,T\nF,T,T,T");
    assert_eq!(
        lines(Markup::Markdown),
        "| a\\_1 | b | ¬a\\_1 | ¬a\\_1 → b |\n|:-:|:-:|:-:|:-:|\n| T | T | F | T |\n| T | F | F | T |"
    );
    assert!(lines(Markup::Latex).contains(r"$\neg \mathit{a\_1} \to b$ \\"));
    assert_eq!(table.place(&[false, false]), 3);
}

#[test]
fn entailment_comes_with_a_row_against_its_converse() {
    let found = count::compare(&read(Infix, "q & r"), &read(Polish, "Apq"), &Meter::default()).unwrap();
    let [None, Some(row)] = &found.only else { panic!("{found:?}") };
    assert_eq!(found.variables, ["p", "q", "r"]);
    assert!((row[0] || row[1]) && !(row[1] && row[2]));
}

#[test]
fn a_name_that_looks_like_a_formula_is_read_with_a_warning() {
    let warning = |text| truth(text, Some(Infix)).unwrap().warnings.concat();
    for (text, cause) in [
        ("(pvq) -> p", "“p v q”"),
        ("CKpqP", "Polish"),
        ("CpCNpq", "Polish"),
        ("AB + ~A", "“A & B”"),
        ("p & F", "variable"),
    ] {
        assert!(warning(text).contains(cause), "{text}");
    }
    assert_eq!(["Cat & dog", "eve", "F & G", "OK | go"].map(warning), [""; 4]);
    assert_eq!(truth("p • q . r > s", None).unwrap().models, "15");
}
