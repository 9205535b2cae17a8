use super::*;
use crate::{
    Dialect::{self, *},
    ErrorKind::{self, *},
    Machine, Verdict,
    formats::expression::parse,
    testing::seeded,
};

fn patterns() -> impl Strategy<Value = String> {
    r"a|b|c|a|b|\.|\[ab\]|\[\^a\]|\[a-c\]|\(\)".prop_recursive(4, 16, 2, |inner| {
        prop_oneof![
            (inner.clone(), inner.clone()).prop_map(|(a, b)| format!("{a}{b}")),
            (inner.clone(), inner.clone()).prop_map(|(a, b)| format!("({a}|{b})")),
            inner.clone().prop_map(|a| format!("(?:{a}|)")),
            (inner, r"(\*|\+|\?|\{[0-2]\}|\{[0-2],\}|\{[01],[23]\})\??")
                .prop_map(|(a, repeat)| format!("({a}){repeat}")),
        ]
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn matching_agrees_with_the_regex_crate(pattern in patterns()) {
        let machine = Machine::from_regex(&format!("{pattern}[abc]{{0}}"), Programming).unwrap();
        let oracle = |pattern: &str| ::regex::Regex::new(&format!("^(?:{pattern})$")).unwrap();
        let original = oracle(&pattern);
        let printed = oracle(&parse(&pattern, Programming).unwrap().0.to_string());
        let eliminated = oracle(&machine.to_regex().unwrap());
        for word in words() {
            let matches = original.is_match(&word);
            prop_assert_eq!(machine.run(&word, None).verdict == Verdict::Accept, matches, "{:?}", word);
            prop_assert_eq!((printed.is_match(&word), eliminated.is_match(&word)), (matches, matches), "{:?}", word);
        }
    }

    #[test]
    fn any_text_is_refused_at_a_place_or_prints_as_itself(
        text in r#"([ab()|*+?.\[\]^{},1\\"!ε∅ N-]|\PC){0,12}"#,
        textbook: bool,
    ) {
        let dialect = if textbook { Textbook } else { Programming };
        match parse(&text, dialect) {
            Ok((regex, _)) => {
                prop_assert_eq!(parse(&regex.to_string(), dialect).unwrap().0.to_string(), regex.to_string())
            }
            Err(error) => prop_assert!(text.get(error.span().unwrap()).is_some()),
        }
    }
}

#[test]
fn printing_keeps_the_fewest_brackets() {
    for (dialect, text, printed) in [
        (Programming, "(((a)(b))|(a))*", "(ab|a)*"),
        (Programming, "a|(b|(c(de)))", "a|b|cde"),
        (Programming, "(|a)(a*)?", "(|a)(a*)?"),
        (Programming, r"^(?<x>\d)\.[^\]a-c]{2,}?$", r"[0-9]\.[^\]a-c]{2,}"),
        (Programming, r"\N{0s}\x41\u{3b5}", r"\N{0s}Aε"),
        (Textbook, "((a*)*) ∪ (b · (λ + !))", "a**+b(ε+ε)"),
        (Textbook, r#""0s" \+ ∅"#, r#""0s"\+∅"#),
        (Textbook, r"$\left(a \cup \varepsilon\right) \cdot b^{*} + \emptyset$", "(a+ε)b*+∅"),
        (Textbook, "Λ + (a+∈)⋆ ∪ eps ∪ Ø", "ε+(a+ε)*+ε+∅"),
        (Textbook, "a^+b⁺ + (ab)^2c³0^{12}", "a⁺b⁺+(ab)^{2}c^{3}0^{12}"),
        (Textbook, r"e p s + steps + \∈", r"ep s+step s+\∈"),
        (Programming, r"\012\101\0\o{102}[\60-\71]\08", r"\nA\x00B[0-9]\x008"),
        (Programming, "[[:alpha:]_][^[:digit:]x][:;]", "[A-Z_a-z][^0-9x][:;]"),
    ] {
        assert_eq!(parse(text, dialect).unwrap().0.to_string(), printed);
    }
}

#[test]
fn elimination_simplifies() {
    for (dialect, text, simpler) in [
        (Textbook, "b+aa*b", "a*b"),
        (Textbook, "(ε+a)(ε+a)*", "a*"),
        (Programming, "(a*b*)*", "(a|b)*"),
        (Programming, "(ab|a)*", "(a|ab)*"),
        (Programming, "xa|xb|xc", "x[a-c]"),
        (Programming, "ab(ab)*", "(ab)+"),
    ] {
        assert_eq!(Machine::from_regex(text, dialect).unwrap().to_regex().unwrap(), simpler);
    }
    assert_eq!(Machine::example("contains-ab").unwrap().to_regex().unwrap(), "b*a+b(a|b)*");
}

#[test]
fn faults_are_placed_and_refusals_are_by_name() {
    let cases: [(Dialect, &str, ErrorKind, usize, &str); 16] = [
        (Programming, "a(b(c)", Syntax, 2, "never closed"),
        (Programming, "ab)", Syntax, 3, "closes nothing"),
        (Programming, "a|*", Syntax, 3, "to repeat"),
        (Programming, "a{3,1}", Syntax, 2, "least count"),
        (Programming, "a[z-a]", Syntax, 2, "later character"),
        (Programming, "a\\", Syntax, 2, "backslash"),
        (Programming, r"(a)\1", Invalid, 4, "back-reference"),
        (Programming, "a(?=b)", Invalid, 2, "Look-ahead"),
        (Programming, "(?<!a)b", Invalid, 1, "look-behind"),
        (Programming, "a^b", Invalid, 2, "anchor"),
        (Programming, "a{99999999999999999999}", Limit, 2, "states"),
        (Programming, "[:alpha:]", Syntax, 1, "“[[:alpha:]]”"),
        (Programming, "[a[:vowel:]]", Invalid, 1, "POSIX class “[:vowel:]”"),
        (Programming, "[[=a=]]", Invalid, 1, "collating"),
        (Textbook, "a+", Syntax, 3, "“+” is union"),
        (Textbook, "\"ab", Syntax, 1, "not closed"),
    ];
    for (dialect, text, kind, column, cause) in cases {
        let error = parse(text, dialect).unwrap_err();
        assert!(
            (error.kind(), error.column()) == (kind, Some(column)) && error.message().contains(cause),
            "{text}: {error}"
        );
    }
}

#[test]
fn the_other_dialect_is_warned_of() {
    let warns = |text, dialect| !parse(text, dialect).unwrap().1.is_empty();
    assert!(
        warns("(a+b)*", Programming) && warns("a|ε", Programming) && warns("a|b", Textbook) && warns("[ab]?", Textbook)
    );
    assert!(
        !warns("a+b+", Programming)
            && !warns("a+|b", Programming)
            && !warns("(a+b)*", Textbook)
            && !warns(r"a\|", Textbook)
    );
}

#[test]
fn a_letter_that_may_be_a_sign_is_warned_of_and_mended() {
    for (dialect, text, sign, mended) in [
        (Textbook, "(a U b)*", "“U”", "(a+b)*"),
        (Textbook, "0U1", "“U”", "0+1"),
        (Textbook, "(a/b)*", "“/”", "(a+b)*"),
        (Textbook, "a|b", "“|”", "a+b"),
        (Textbook, "(^+a)b", "“^”", "(ε+a)b"),
        (Textbook, "ab+e", "“e”", "ab+ε"),
        (Textbook, "a+φ", "“φ”", "a+∅"),
        (Textbook, "Σ*01", "“Σ”", "(0+1)*01"),
        (Textbook, "{a,b}*", "“{”", "(a+b)*"),
        (Programming, "a|ε", "“ε”", "a|"),
        (Programming, "(a + b)*", "“+”", "(a|b)*"),
    ] {
        let (_, warnings) = parse(text, dialect).unwrap();
        assert!(warnings.len() == 1 && warnings[0].message.contains(sign), "{text}: {warnings:?}");
        let (regex, left) = parse(&warnings[0].fix.as_ref().unwrap().text, dialect).unwrap();
        assert_eq!((regex.to_string(), left), (mended.into(), Vec::new()));
    }
    for text in ["(0+1)*#(0+1)*", "(0+1+#)*", "(A+C+G+U)*AUG", "c+d+e", "a*$", "(a+b)/a", "the+tree"] {
        assert_eq!(parse(text, Textbook).unwrap().1, [], "{text}");
    }
}

#[test]
fn the_texts_construction_has_its_states() {
    let states = |pattern| Machine::from_regex(pattern, Programming).unwrap().state_count();
    assert_eq!(["", "a", "ab", "a|b", "a*", "(ab|a)*"].map(states), [1, 2, 4, 5, 3, 8]);
    let example = Machine::example("ab-or-a").unwrap().export(crate::Format::Text).unwrap();
    let built = Machine::from_regex("(ab|a)*", Programming).unwrap().export(crate::Format::Text).unwrap();
    assert_eq!(compile(&read(&built)), compile(&read(&example)));
}

#[test]
fn nesting_works_up_to_its_limit() {
    let nested = |depth| format!("{}a{}", "(".repeat(depth), ")*".repeat(depth));
    let machine = Machine::from_regex(&nested(10_000), Programming).unwrap();
    assert_eq!((machine.run("aaa", None).verdict, machine.to_regex().unwrap()), (Verdict::Accept, "a*".into()));
    assert_eq!(parse(&nested(10_000), Textbook).unwrap().0.to_string().len(), 10_001);
    assert_eq!(parse(&nested(10_001), Programming).unwrap_err().kind(), Limit);
}
