use crate::{Result, document::Document, testing::seed};

const FINITE: &str = "start: p\naccept: p\np -> p: a, b";

/// Each as its word, its verdict and its output.
fn tests_after(machine: &str, file: &str) -> Result<Vec<String>> {
    let opened = Document::open(machine.as_bytes())?.document.open_over(file.as_bytes())?;
    let tests = &opened.document.work.workbench().unwrap().tab().tests;
    Ok(tests
        .iter()
        .map(|test| format!("{}{}{}", test.word, if test.accept { "+" } else { "-" }, test.output))
        .collect())
}

#[test]
fn both_kinds_of_list_become_tests() {
    let mealy = "start: p\np -> p: a / x";
    let turing = "turing\nstart: p\np -> p: a / b, R";
    let two_tapes = "turing\ntapes: 2\nstart: p\np -> p: a, R | _, S";
    for (machine, file, tests) in [
        (FINITE, seed("input-list/batch.txt").as_str(), &["ab+", "+", "ba-", "abab+"][..]),
        (FINITE, &seed("input-list/words.txt"), &["a+", "ab+", "abb+", "b+"]),
        (FINITE, "ccc reject\r\n", &["ccc-"]),
        (mealy, "a y\naa xx", &["a+y", "aa+xx"]),
        (mealy, "aa", &["aa+xx"]),
        (turing, "aa bb accept\na reject", &["aa+bb", "a-"]),
        (two_tapes, "aa  accept\na a reject", &["aa+"]),
    ] {
        assert_eq!(tests_after(machine, file).unwrap(), tests, "{file}");
    }
}

#[test]
fn other_texts_keep_their_meaning_or_their_fault() {
    for text in ["start: a\na -> b", "Dear Student A, see me", "a\nb ->", ""] {
        assert_eq!(tests_after(FINITE, text).err(), Document::open(text.as_bytes()).err(), "{text}");
    }
    for text in ["a a b r a\nb a b r accept", "start a\naccept"] {
        assert_eq!(tests_after(FINITE, text), Ok(Vec::new()), "{text}");
    }
}
