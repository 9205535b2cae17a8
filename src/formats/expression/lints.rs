//! Letters in an expression that may be meant as something else. Each warning needs a hint in the text.

use std::collections::BTreeSet;

use crate::{
    automata::regex::{Node, Regex},
    error::Span,
    prose::quote,
    spellings::{EMPTY, MAYBE_EMPTY, MAYBE_NOTHING, NOTHING, STAR, UNION, has_char, is_empty_word, leading},
    warning::{Warning, replaced},
};

/// Where each character stands that was read as a letter, though it has no backslash or quotes.
pub type Letters = Vec<(char, Span)>;

pub struct Lints<'t> {
    pub text: &'t str,
    pub regex: &'t Regex,
    pub letters: &'t Letters,
}

/// Whether what stands at `span` of a textbook's expression is a whole alternative.
pub fn stands_alone(text: &str, span: &Span) -> bool {
    let before = text[..span.start].trim_end();
    let after = text[span.end..].trim_start();
    let is_opened =
        before.is_empty() || before.ends_with(['(', '|', 'U']) || UNION.iter().any(|sign| before.ends_with(sign));
    is_opened && (after.is_empty() || after.starts_with([')', '|', 'U']) || leading(&UNION, after).is_some())
}

impl Lints<'_> {
    fn spans(&self, letter: char) -> impl Iterator<Item = &Span> + Clone {
        self.letters.iter().filter(move |(own, _)| *own == letter).map(|(_, span)| span)
    }

    fn has(&self, test: impl Fn(char) -> bool) -> bool {
        self.letters.iter().any(|&(letter, _)| test(letter))
    }

    fn putting(&self, letter: char, new: &str) -> String {
        replaced(self.text, self.spans(letter).map(|span| (span.clone(), new)))
    }

    /// Whether `letter` is there, and always between two operands.
    fn is_infix(&self, letter: char) -> bool {
        let has_operands = |span: &Span| {
            let before = self.text[..span.start].trim_end();
            let after = self.text[span.end..].trim_start();
            let lacks_left = before.is_empty() || before.ends_with(['(', '+', '∪', letter]);
            let lacks_right = after.is_empty() || after.starts_with([')', '+', '∪', '*']);
            !lacks_left && !lacks_right
        };
        self.has(|own| own == letter) && self.spans(letter).all(has_operands)
    }

    pub fn in_textbook(&self) -> Vec<Warning> {
        let empty = MAYBE_EMPTY.iter().filter_map(|sign| sign.parse().ok()).find_map(|sign| self.may_be_empty(sign));
        let union = ['U', 'u', 'v', '∨', '/', ','].into_iter().find_map(|sign| self.may_be_union(sign));
        let foreign = self.foreign_in_textbook(empty.is_some());
        [empty, self.may_be_nothing(), union, foreign, self.command()].into_iter().flatten().collect()
    }

    /// In `(0+1+#)*` the empty word would add nothing, and in `d+e` the letter has its neighbour.
    fn may_be_empty(&self, sign: char) -> Option<Warning> {
        let is_starred = |span: &Span| {
            let rest = &self.text[span.end..];
            rest.find(['(', ')'])
                .is_some_and(|at| rest[at..].starts_with(')') && leading(&STAR, &rest[at + 1..]).is_some())
        };
        let has_kin = match sign {
            'e' => self.has(|own| "dfE".contains(own)),
            'E' => self.has(|own| own == 'e' || own.is_ascii_uppercase() && !"EU".contains(own)),
            _ => false,
        };
        let is_suspect = self.spans(sign).all(|span| stands_alone(self.text, span))
            && self.spans(sign).take(100).any(|span| !is_starred(span))
            && self.letters.len() > 1
            && !has_kin
            && !self.regex.nodes.contains(&Node::Empty);
        is_suspect.then(|| {
            Warning::new(format!("{} is read as a letter. For the empty word, write “ε”.", quote(sign)))
                .with_fix("Make it the empty word", self.putting(sign, EMPTY[0]))
        })
    }

    fn may_be_nothing(&self) -> Option<Warning> {
        let &(sign, _) = self.letters.iter().find(|&&(letter, _)| has_char(&MAYBE_NOTHING, letter))?;
        (!self.has(|own| own != sign && ('α'..='ω').contains(&own))).then(|| {
            Warning::new(format!("{} is read as a letter. For the empty language, write “∅”.", quote(sign)))
                .with_fix("Make it the empty language", self.putting(sign, NOTHING[0]))
        })
    }

    fn may_be_union(&self, sign: char) -> Option<Warning> {
        let is_spaced = |span: &Span| self.text[..span.start].ends_with(' ') && self.text[span.end..].starts_with(' ');
        let has_union = self.regex.nodes.iter().any(|node| matches!(node, Node::Union(..)));
        let has_hint = match sign {
            'U' => self.spans(sign).all(is_spaced) || !self.has(|own| own.is_ascii_uppercase() && !"UE".contains(own)),
            'u' | 'v' => self.spans(sign).all(is_spaced) && !has_union && self.text.contains('('),
            _ => !has_union && self.text.contains('(') && !self.has(|own| own == '{'),
        };
        (self.is_infix(sign) && has_hint).then(|| {
            Warning::new(format!("{} is read as a letter. For a union, write “+” or “∪”.", quote(sign)))
                .with_fix("Make it a union", self.putting(sign, UNION[1]))
        })
    }

    /// The first letter that is an operator elsewhere.
    fn foreign_in_textbook(&self, is_empty_told: bool) -> Option<Warning> {
        let is_foreign = |c: char| "|∣?.[{Σ".contains(c) || c == '^' && !is_empty_told || is_empty_word(&c.to_string());
        let &(sign, _) = self.letters.iter().find(|&&(letter, _)| is_foreign(letter))?;
        let asking = Warning::new(format!(
            "{} is just a letter in this dialect. Is this a programming expression?",
            quote(sign)
        ));
        let telling = |advice: &str| Warning::new(format!("{} is just a letter here. {advice}", quote(sign)));
        Some(match sign {
            '|' | '∣' => asking.with_fix("Make it a union", self.putting(sign, UNION[0])),
            '.' if self.is_infix(sign) => asking.with_fix("Make it a concatenation", self.putting(sign, "·")),
            '{' if !self.text.contains(|c: char| ('2'..='9').contains(&c)) && self.text.contains('}') => {
                let signs = [('{', "("), ('}', ")"), (',', "+")];
                let edits =
                    signs.into_iter().flat_map(|(old, new)| self.spans(old).map(move |span| (span.clone(), new)));
                telling("Write the set “{a, b}” as “(a + b)”.").with_fix("Make it a union", replaced(self.text, edits))
            }
            '?' | '.' | '[' | '{' => asking,
            '^' => telling("The operators are “+”, “*” and “^+”, and the constants “ε” and “∅”."),
            'Σ' => {
                let others =
                    self.letters.iter().map(|(letter, _)| letter).filter(|letter| letter.is_ascii_alphanumeric());
                let others: Vec<String> = others.collect::<BTreeSet<_>>().into_iter().map(char::to_string).collect();
                let union = format!("({})", others.join("+"));
                let warning = telling("For any symbol, list them all, as in “(a + b)”.");
                if others.len() > 1 {
                    warning.with_fix(format!("Write {union}"), self.putting(sign, &union))
                } else {
                    warning
                }
            }
            _ => telling("For the empty word, write “ε”.")
                .with_fix("Make it the empty word", self.putting(sign, EMPTY[0])),
        })
    }

    /// A backslash before a letter that needs none: a programmer's class, or a command of LaTeX that we do not know.
    fn command(&self) -> Option<Warning> {
        let (_, first) = self.letters.iter().find(|(letter, _)| *letter == '\\')?;
        let name = self.text[first.start + 1..].split(|c: char| !c.is_ascii_alphabetic()).next()?;
        let message = match name.len() {
            1 | 2 => {
                format!("{} is just a letter in this dialect. Is this a programming expression?", quote(&name[..1]))
            }
            _ => format!("{} is not known, so it is read letter by letter.", quote(format!("\\{name}"))),
        };
        Some(Warning::new(message))
    }

    /// `is_textbook` says whether the text reads without a warning in that dialect.
    pub fn in_programming(&self, is_textbook: impl FnOnce() -> bool) -> Option<Warning> {
        let text = self.text;
        let meaning = |c: char| match c {
            '∪' | '∣' => Some(("Make it a union", "|")),
            '∅' => Some(("Make it the empty language", "[]")),
            _ => (has_char(&EMPTY, c) || "∈ɛ".contains(c)).then_some(("Make it the empty word", "()")),
        };
        if let Some((sign, (label, new))) = self.letters.iter().find_map(|&(c, _)| Some((c, meaning(c)?))) {
            let message = format!("{} is just a letter in this dialect. Is this a textbook expression?", quote(sign));
            return Some(Warning::new(message).with_fix(label, self.putting(sign, new)));
        }
        if text.contains(" |") || text.contains("| ") {
            return Some(
                Warning::new("A space is a symbol in this dialect.")
                    .with_fix("Take out the spaces", self.putting(' ', "")),
            );
        }
        if self.has(|own| own == ']') && (text.contains("[]") || text.contains("[^]")) && !text.contains("\\[]") {
            return Some(Warning::new("A “]” ends a class even as its first character. To list it, write “\\]”."));
        }
        (text.contains('+') && is_textbook()).then(|| {
            Warning::new("“+” means one or more in this dialect. For a union, write “|” or use the textbook dialect.")
                .with_fix("Make it a union", text.replace('+', "|").replace(' ', ""))
        })
    }
}
