use super::*;
use crate::{
    formula::table::{Markup, Options, Table},
    spellings,
    testing::seeded,
};
use Notation::Infix;

fn table(text: &str) -> (Vec<String>, Option<String>) {
    let found = truth(text, None).unwrap_or_else(|error| panic!("{text}: {error}"));
    (found.variables, found.column)
}

#[test]
fn each_way_of_writing_is_read_as_its_plain_form_with_no_warning() {
    for (written, plain) in [
        ("AB'C + AC", "A & ~B & C | A & C"),
        ("AB' + AC", "A & ~B | A & C"),
        ("AB' + CD'", "A & ~B | C & ~D"),
        ("AB + BC + CA'", "A & B | B & C | C & ~A"),
        ("x’y + xy’", "x xor y"),
        ("(A + B)(A' + C)", "(A | B) & (~A | C)"),
        ("A(B + C)'", "A & ~(B | C)"),
        ("A B + /A C", "A & B | ~A & C"),
        ("x2'x1 + x_3x1", "x1 & ~x2 | x_3 & x1"),
        ("AB + Cin(A ⊕ B)", "A & B | Cin & (A xor B)"),
        ("u'v + uv(w + u)", "~u & v | u & v & (w | u)"),
        ("A'VB + C", "~A & V & B | C"),
        (r"\overline{AB} + \bar{A}C", "~(A & B) | ~A & C"),
        ("ĀB + AB\u{305}", "A xor B"),
        ("F(A, B, C) = AB", "A & B & (C | ~C)"),
        (r"\( \bigl( p \text{ and } \mathit{a\_1} \bigr) \Longrightarrow \{ q \} \)", "p & a_1 -> q"),
        (r"p^\prime \not\equiv q", "~p xor q"),
        ("（P V Q） Λ ～R", "(P | Q) & ~R"),
        ("~pv(q\u{200b} –> r)", "~p | (q -> r)"),
        ("If rain and cold, then snow or sleet", "rain & cold -> snow | sleet"),
        ("if p then if q then r", "p -> q -> r"),
        ("p only if q but not r", "p -> q & ~r"),
        ("p if and only if q", "p <-> q"),
        ("(p if q) unless r", "(q -> p) | r"),
        (r"p /\(q \/ r)", "p & (q | r)"),
    ] {
        assert_eq!(table(written), table(plain), "{written}");
        assert_eq!(truth(written, None).unwrap().warnings, [""; 0], "{written}");
    }
}

#[test]
fn every_spelling_is_read_as_the_first_of_its_list() {
    use spellings::*;
    for list in [&AND[..], &NAND, &OR, &NOR, &XOR, &IMPLIES, &IMPLIED_BY, &IFF] {
        for sign in list {
            assert_eq!(table(&format!("p {sign} q")), table(&format!("p {} q", list[0])), "{sign}");
        }
    }
    for sign in NOT.iter().chain(&NOT_OVER) {
        assert_eq!(table(&format!("{sign} p")), table("~p"), "{sign}");
    }
}

#[test]
fn names_that_made_sense_are_still_names() {
    for (text, variables) in [
        ("RD' + WR'", &["RD", "WR"][..]),
        ("RST' & Q", &["Q", "RST"]),
        ("rain' + wet", &["rain", "wet"]),
        ("if & then | but -> equals", &["but", "equals", "if", "then"]),
        ("XY + XZ", &["XY", "XZ"]),
        ("jā | nē", &["jā", "nē"]),
        ("Māori & V", &["Māori", "V"]),
    ] {
        assert_eq!(table(text).0, variables);
    }
}

#[test]
fn a_slip_is_not_taken_for_a_product() {
    for (text, cause) in [
        ("P(x) -> Q(x)", "Expected an operator"),
        ("rain wet + sun", "Expected an operator, but found “wet”"),
        ("A'B + clock", "“clock” looks like one name"),
        ("A'B + ", "Expected a variable"),
        ("∀x p", "predicate logic"),
        ("p, q ⊢ p", "Expected an operator"),
        ("(if p) then q", "or “then”"),
    ] {
        assert!(truth(text, None).unwrap_err().message().contains(cause), "{text}");
    }
}

#[test]
fn each_warning_offers_the_other_reading() {
    for (text, named, fixed) in [
        ("XY + XZ", "“XY”", "X·Y + X·Z"),
        ("ab + ~cd", "“ab”", "a·b + ~c·d"),
        ("a <> b", "“<>”", "a <-> b"),
        ("a^b", "“^”", "a xor b"),
        ("(pVq) & r", "“p V q”", "(p V q) & r"),
        ("pΛq", "“and”", "p Λ q"),
        ("p & T", "“T”", "p & true"),
        ("Y = A'B + C", "“Y”", "A'B + C"),
        ("x1 & ~x₁", "look alike", "x1 & ~x1"),
    ] {
        let warnings = Infix.read_with_fixes(text).unwrap().1;
        assert_eq!(warnings.len(), 1, "{text}: {warnings:?}");
        for warning in warnings {
            assert!(warning.message.contains(named), "{}", warning.message);
            assert_eq!(warning.fix.unwrap().text, fixed);
            assert_eq!(Infix.read(fixed).unwrap().1, [""; 0], "{fixed}");
        }
    }
}

#[test]
fn a_latex_table_needs_no_package_and_fits_its_pages() {
    let latex = |text: &str| Table::new(&read(Infix, text), Options::default()).export(Markup::Latex, 0);
    assert!(latex("φ ∧ ψ").contains(r"${\varphi} \land {\psi}$"));
    let long = latex(&["a & b & c & d & e & f & g"; 10].join(" | "));
    assert!(long.contains(r"\mbox{formula}"));
    assert_eq!(long.matches(r"\begin{tabular}").count(), 4);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_sum_of_products_is_true_just_where_one_of_them_is(text in "A'B( \\+ ([A-D]'?){1,4}){0,3}") {
        let (variables, column) = table(&text);
        let is_true = |row: usize| {
            let value = |letter: char| {
                let place = variables.iter().position(|name| *name == letter.to_string()).unwrap();
                row >> (variables.len() - 1 - place) & 1 == 1
            };
            text.split(" + ").any(|product| {
                let mut letters = product.char_indices().filter(|&(_, c)| c != '\'');
                letters.all(|(at, letter)| value(letter) != product[at + 1..].starts_with('\''))
            })
        };
        let expected: String = (0..1 << variables.len()).map(|row| if is_true(row) { '1' } else { '0' }).collect();
        prop_assert_eq!(column.unwrap(), expected);
    }
}
