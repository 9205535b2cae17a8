//! Tests as people paste them, one to a line: `abba`, `abba accept`, `1011 -> 1100`, or two columns of a spreadsheet.

use super::samples::Test;
use crate::{model::Alphabet, spellings::ARROWS};

const ACCEPTING: [&str; 5] = ["accept", "accepts", "accepted", "yes", "true"];
const REJECTING: [&str; 5] = ["reject", "rejects", "rejected", "no", "false"];

pub struct Reader {
    /// A sign that is in it separates nothing.
    pub alphabet: Alphabet,
    pub has_outputs: bool,
}

impl Reader {
    /// What a line does not say is as in `usual`. An empty first line is the empty word, and any later one is skipped.
    pub fn read(&self, text: &str, usual: &Test) -> Vec<Test> {
        let lines = text.lines().enumerate().filter(|&(place, line)| place == 0 || !line.is_empty());
        lines.map(|(_, line)| self.line(line, usual)).collect()
    }

    fn separators(&self) -> impl Iterator<Item = &'static str> {
        let is_free = |sign: &&str| match *sign {
            " " => !self.alphabet.is_spaced() && self.alphabet.index(" ").is_none(),
            _ => !self.spells(sign),
        };
        ["\t", "-->"].into_iter().chain(ARROWS).chain(["=>", "⇒", ",", ":", " "]).filter(is_free)
    }

    fn spells(&self, text: &str) -> bool {
        self.alphabet.split(text).iter().all(|symbol| self.alphabet.index(symbol).is_some())
    }

    fn trimmed<'t>(&self, field: &'t str) -> &'t str {
        if self.alphabet.index(" ").is_some() { field } else { field.trim() }
    }

    fn line(&self, line: &str, usual: &Test) -> Test {
        let (rest, accept) = self.without_verdict(line).unwrap_or((line, usual.accept));
        let separator = self.separators().find(|&sign| self.has_outputs && rest.trim_matches(' ').contains(sign));
        let (word, output) = separator
            .and_then(|sign| if sign == " " { rest.trim() } else { rest }.split_once(sign))
            .unwrap_or((rest, &usual.output));
        Test { word: self.trimmed(word).into(), accept, output: self.trimmed(output).into() }
    }

    fn without_verdict<'t>(&self, line: &'t str) -> Option<(&'t str, bool)> {
        let before = line.trim_end().trim_end_matches(|c: char| c.is_ascii_alphabetic());
        let last = &line.trim_end()[before.len()..];
        let is_in =
            |verdicts: [&str; 5]| verdicts.iter().any(|word| word.eq_ignore_ascii_case(last)) && !self.spells(last);
        let accept = (is_in(ACCEPTING) || is_in(REJECTING)).then(|| is_in(ACCEPTING))?;
        let unspaced = before.trim_end_matches(' ');
        let word = self.separators().find_map(|sign| unspaced.strip_suffix(sign));
        Some((word.or((unspaced.len() < before.len() || before.is_empty()).then_some(unspaced))?, accept))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::text::read_symbols;

    #[test]
    fn a_line_may_give_its_verdict_and_its_output() {
        for (symbols, has_outputs, line, word, accept, output) in [
            ("a, b", false, "abba", "abba", true, ""),
            ("a, b", false, "ab Reject", "ab", false, ""),
            ("a, b", false, "ab no", "ab", false, ""),
            ("a, b", false, "\n\n", "", true, ""),
            ("a, b", false, "ab\n\n", "ab", true, ""),
            ("0, 1", true, "1 Yes", "1", true, ""),
            ("a, b", false, "ab, rejected", "ab", false, ""),
            ("a, b", false, "ab -> reject", "ab", false, ""),
            ("a, b", false, "\treject", "", false, ""),
            ("a-z", false, "reject", "reject", true, ""),
            ("a, \",\"", false, "a, reject", "a,", false, ""),
            ("coin, push", true, "coin push", "coin push", true, ""),
            ("0, 1", true, "1011 -> 1100", "1011", true, "1100"),
            ("0, 1, -", true, "11-1 → 10", "11-1", true, "10"),
            ("0, 1, -", true, "11-1 -> 10", "11-1", true, "10"),
            ("0, 1", true, "1\t10\treject", "1", false, "10"),
            ("0, 1", true, "\t1", "", true, "1"),
            ("0, 1", true, " 1 10 ", "1", true, "10"),
            ("0, 1", true, "1,10", "1", true, "10"),
        ] {
            let reader = Reader { alphabet: Alphabet::new(&read_symbols(symbols).unwrap(), []), has_outputs };
            let expected = Test { word: word.into(), accept, output: output.into() };
            assert_eq!(reader.read(line, &Test::accepting("")), [expected], "{line}");
        }
    }
}
