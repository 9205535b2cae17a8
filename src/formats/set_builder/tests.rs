use super::{shape::read, *};
use crate::model::{Alphabet, Word, symbol};

fn word(text: &str) -> Word {
    text.chars().map(symbol).collect()
}

/// Every word over `letters` of up to `length` symbols.
fn words(letters: &str, length: usize) -> Vec<String> {
    let mut all = vec![String::new()];
    let mut next = 0;
    while all[next].len() < length {
        let stem = all[next].clone();
        all.extend(letters.chars().map(|letter| format!("{stem}{letter}")));
        next += 1;
    }
    all
}

/// How many of each of `letters` it has, if it has them in that order and nothing else.
fn runs<const N: usize>(text: &str, letters: [char; N]) -> Option<[usize; N]> {
    let mut rest = text;
    let lengths = letters.map(|letter| {
        let before = rest.len();
        rest = rest.trim_start_matches(letter);
        before - rest.len()
    });
    rest.is_empty().then_some(lengths)
}

fn count(text: &str, letter: char) -> usize {
    text.matches(letter).count()
}

fn reversed(text: &str) -> String {
    text.chars().rev().collect()
}

#[test]
fn each_spelling_has_the_words_that_plain_code_gives() {
    type Case = (&'static [&'static str], &'static str, fn(&str) -> bool);
    let cases: [Case; 25] = [
        (
            &[
                "a^n b^n",
                "aⁿbⁿ",
                "{a^nb^n | n >= 0}",
                r"$\{ a^{n} b^{n} \mid n \geq 0 \}$",
                "L = {a^n b^m, n = m}.",
                "a^i b^j : i ≤ j ≤ i",
            ],
            "ab",
            |w| runs(w, ['a', 'b']).is_some_and(|[n, m]| n == m),
        ),
        (&["0^n1^n : n ∈ ℕ", "0ⁿ1ⁿ", "B = {0^n1^n | n ≥ 0}"], "01", |w| {
            runs(w, ['0', '1']).is_some_and(|[n, m]| n == m)
        }),
        (&["a^n b^m : n < m", "a^n b^n b^+", "a^n b^(n+k) where k > 0", "aⁿbⁿ⁺¹b*"], "ab", |w| {
            runs(w, ['a', 'b']).is_some_and(|[n, m]| n < m)
        }),
        (&["a^n b^m : n != m", "a^n b^m : not (n = m)", "a^n b^m : n<m or n>m"], "ab", |w| {
            runs(w, ['a', 'b']).is_some_and(|[n, m]| n != m)
        }),
        (
            &["a^2n b^n", "a^{2n}b^n", "a²ⁿbⁿ", "(aa)^n b^n", "a^m b^n : m = 2n", "a^m b^n : m = 2k, n = k for some k"],
            "ab",
            |w| runs(w, ['a', 'b']).is_some_and(|[n, m]| n == 2 * m),
        ),
        (&["a^n b^m : n, m ≥ 1", "a^n b^m : 1 ≤ n, m", "a^+ b⁺", "a^n b^m : n and m > 0"], "ab", |w| {
            runs(w, ['a', 'b']).is_some_and(|[n, m]| n * m > 0)
        }),
        (&["a^n b^m : n + m is even", "a^n b^m : n + m mod 2 = 0", "a^n b^m : (n + m) is not odd"], "ab", |w| {
            runs(w, ['a', 'b']).is_some() && w.len() % 2 == 0
        }),
        (&["a^2b^n"], "ab", |w| runs(w, ['a', 'b']).is_some_and(|[n, _]| n == 2)),
        (&["a^(n^2)", "a^n^2", "a^{n^2}", "a^k : k is a square", "a^k : k = n*n for some n ≥ 0"], "a", |w| {
            [0, 1, 4].contains(&w.len())
        }),
        (&["a^2^n", "a^(2^n)"], "a", |w| w.len().is_power_of_two()),
        (&["a^n!", "a^(n!)"], "a", |w| [1, 2, 6].contains(&w.len())),
        (&["a^p : p is prime", "aⁿ | n is a prime number"], "a", |w| [2, 3, 5, 7].contains(&w.len())),
        (&["0^21^n", "0^2 1^n"], "01", |w| runs(w, ['0', '1']).is_some_and(|[n, _]| n == 2)),
        (&["u v w : |u| = 2", "ww1w^R : |w1| ≥ 2, w, w1 ∈ {a,b}*"], "ab", |w| w.len() >= 2),
        (&["{a^i b^j c^k | i,j,k ≥ 0 and if i = 1 then j = k}"], "abc", |w| {
            runs(w, ['a', 'b', 'c']).is_some_and(|[i, j, k]| i != 1 || j == k)
        }),
        (&["a^n b^n c^n"], "abc", |w| runs(w, ['a', 'b', 'c']).is_some_and(|[n, m, k]| n == m && m == k)),
        (&["a^i b^j c^k : i, j, k ≥ 0, i = j or j = k"], "abc", |w| {
            runs(w, ['a', 'b', 'c']).is_some_and(|[i, j, k]| i == j || j == k)
        }),
        (&["ww", "{ w w | w ∈ {a,b}* }", "xx : x in {a, b}^*", "w^2", "w1 w2 : w1 = w2"], "ab", |w| {
            w[..w.len() / 2].repeat(2) == w
        }),
        (&["wwᴿ", "w w^R : w ∈ Σ*", "w^R w", "w^{R}w", "wwR", "ww^R : w in (a+b)*"], "ab", |w| {
            w.len() % 2 == 0 && w == reversed(w)
        }),
        (&["w = w^R", "{w | w is a palindrome}", "{ w ∈ {a,b}* : w = wᴿ }"], "ab", |w| w == reversed(w)),
        (&["w#w : w ∈ {0,1}*"], "01#", |w| w.split_once('#').is_some_and(|(a, b)| a == b && !a.contains('#'))),
        (
            &[
                "#a = #b",
                "{ w | n_a(w) = n_b(w) }",
                "na(w) = nb(w)",
                "w ∈ {a,b}* : |w|_a = |w|_b",
                "#_a(w) = #_{b}(w)",
                "|w| = 2#a",
            ],
            "ab",
            |w| count(w, 'a') == count(w, 'b'),
        ),
        (&["#0 > 2 #1", "#0 - 1 ≥ 2 × #1"], "01", |w| count(w, '0') > 2 * count(w, '1')),
        (
            &["u c v : u, v ∈ {a,b}+, u ≠ v", "w₁cw₂ : w₁ ≠ w₂ and |w₁| > 0 and |w₂| > 0"],
            "abc",
            |w| w.split_once('c').is_some_and(|(u, v)| u != v && !u.is_empty() && !v.is_empty() && !v.contains('c')),
        ),
        (&["(a^n b)^m : n ≥ 1"], "ab", |w| {
            w.is_empty() || w.find('b').is_some_and(|n| n > 0 && w[..=n].repeat(w.len() / (n + 1)) == w)
        }),
    ];
    for (spellings, letters, oracle) in cases {
        for text in spellings {
            let pattern = read(text).unwrap_or_else(|error| panic!("{text}: {error}"));
            let again = read(&write(&pattern)).unwrap_or_else(|error| panic!("{}: {error}", write(&pattern)));
            for own in words(letters, if letters.len() > 2 { 6 } else { 8 }) {
                assert_eq!(pattern.matches(&word(&own)), Ok(oracle(&own)), "{text} on {own}");
                assert_eq!(again.matches(&word(&own)), Ok(oracle(&own)), "{} on {own}", write(&pattern));
            }
        }
    }
}

#[test]
fn the_reading_shows_what_was_left_unsaid() {
    for (text, reading) in [
        ("a^2nb^n", "{ a²ⁿ bⁿ }"),
        ("ww", "{ w w : w ∈ {a, b}* }"),
        ("w1 c w2 : w1 != w2", "{ w₁ c w₂ : w₁ ∈ {a, b}* and w₂ ∈ {a, b}* and w₁ ≠ w₂ }"),
        ("#0 < #1", "{ w : w ∈ {0, 1}* and #0 < #1 }"),
        ("a^n b^m : n+m mod 3 = 0", "{ aⁿ bᵐ : (n + m) mod 3 = 0 }"),
        ("a^i b^j : i > 0 and i = j or j = 2", "{ aⁱ bʲ : (i > 0 and i = j) or j = 2 }"),
    ] {
        assert_eq!(write(&read(text).unwrap()), reading);
    }
}

#[test]
fn a_fault_has_its_place_and_its_cause() {
    for (text, column, cause) in [
        ("a^n+1 b", 4, "in brackets"),
        ("a^n b^m : n", 12, "a comparison"),
        ("a^n : n is large", 12, "“prime”"),
        ("a^n : |u| = 2", 8, "not in the shape"),
        ("(a*b)^n", 6, "cannot be repeated"),
        ("w^n", 2, "only a number"),
        ("{ a^n", 6, "“}”"),
        ("(ab)^R", 6, "reversed"),
    ] {
        let error = read(text).unwrap_err();
        assert!(error.message().contains(cause) && error.column() == Some(column), "{text}: {error}");
    }
    assert!(
        read("a^n : 2^n mod 3 = 1")
            .unwrap()
            .matches(&word(&"a".repeat(90)))
            .unwrap_err()
            .message()
            .contains("too large")
    );
}

#[test]
fn a_fault_in_a_union_has_its_place_in_the_whole() {
    assert_eq!(read_union("{ aⁿ } ∪ { b^ }").unwrap_err().column(), Some(15));
}

#[test]
fn a_word_may_have_powers_of_p() {
    let alphabet = Alphabet::new(&word("ab"), []);
    for (text, expected) in [
        ("abba", "abba"),
        ("a^p b^p", "aaabbb"),
        ("aᵖbᵖ⁺¹", "aaabbbb"),
        ("(ab)^2 a^2p", "ababaaaaaa"),
        ("a^(p!) b", "aaaaaab"),
        ("a a b", "aab"),
    ] {
        assert_eq!(read_word(text, 3, &alphabet), Ok(word(expected)), "{text}");
    }
    assert!(read_word("a^n", 3, &alphabet).unwrap_err().message().contains("one definite word"));
    assert_eq!(["aaaabba", "bababaaaa"].map(|own| with_powers(&word(own))), ["a⁴bba", "bababaaaa"]);
}
