//! Every way in which the infix notation spells an operator or a constant.

use crate::formula::operator::Operator::{self, *};

/// Each operator's precedence, and its spellings. The first is for printing, and the second for LaTeX.
const OPERATORS: [(Operator, u8, &str); 9] = [
    (Not, 6, r"¬ \neg ~ ∼ ! - − not \lnot \sim"),
    (And, 5, r"∧ \land & && * · ⋅ • . ^ /\ and \wedge \cdot"),
    (Nand, 5, r"↑ \uparrow ⊼ nand \barwedge"),
    (Xor, 4, r"⊕ \oplus ⊻ != <> ≠ xor \veebar \neq"),
    (Or, 3, r"∨ \lor | || + \/ or \vee"),
    (Nor, 3, r"↓ \downarrow ⊽ nor"),
    (Implies, 2, r"→ \to -> --> => ==> ⇒ ⟹ ⊃ > implies \rightarrow \Rightarrow \implies \supset \longrightarrow"),
    (ImpliedBy, 2, r"← \leftarrow <- <-- <== ⇐ \Leftarrow \impliedby"),
    (Iff, 1, r"↔ \leftrightarrow <-> <--> <=> <==> = == ⇔ ⟺ ≡ iff xnor \Leftrightarrow \iff \equiv"),
];

const CONSTANTS: [&str; 2] = [r"0 false ⊥ \bot", r"1 true ⊤ \top"];

/// What LaTeX has for looks alone.
const SPACING: [&str; 9] = ["$", r"\left", r"\right", r"\quad", r"\,", r"\;", r"\!", r"\:", r"\ "];

/// The length of `sign` if `text` begins with it. A word or command must end there, and a word may be in any case.
fn begins(text: &str, sign: &str) -> Option<usize> {
    let (start, rest) = text.split_at_checked(sign.len())?;
    let runs_on = match sign.starts_with('\\') {
        true => sign.ends_with(char::is_alphabetic) && rest.starts_with(char::is_alphabetic),
        false => sign.ends_with(char::is_alphanumeric) && rest.starts_with(|c: char| c.is_alphanumeric() || c == '_'),
    };
    let same = if sign.starts_with('\\') { start == sign } else { start.eq_ignore_ascii_case(sign) };
    (same && !runs_on).then_some(sign.len())
}

fn longest(text: &str, signs: &str) -> Option<usize> {
    let first = text.bytes().next()?.to_ascii_lowercase();
    signs.split(' ').filter(|sign| sign.as_bytes()[0] == first).filter_map(|sign| begins(text, sign)).max()
}

/// The operator that `text` begins with, and its length: negation where an operand is due, and otherwise any other.
pub fn operator(text: &str, operand_due: bool) -> Option<(Operator, usize)> {
    let candidates = OPERATORS.iter().filter(|(operator, ..)| (*operator == Not) == operand_due);
    candidates
        .filter_map(|(operator, _, signs)| Some((operator.clone(), longest(text, signs)?)))
        .max_by_key(|&(_, length)| length)
}

pub fn constant(text: &str) -> Option<(bool, usize)> {
    [false, true].into_iter().find_map(|value| Some((value, longest(text, CONSTANTS[usize::from(value)])?)))
}

pub fn skip_spacing(mut text: &str) -> &str {
    loop {
        text = text.trim_start();
        match SPACING.iter().find_map(|sign| begins(text, sign)) {
            Some(length) => text = &text[length..],
            None => return text,
        }
    }
}

pub fn precedence(operator: &Operator) -> u8 {
    OPERATORS.iter().find(|(known, ..)| known == operator).map_or(0, |&(_, precedence, _)| precedence)
}

pub fn sign(operator: &Operator, latex: bool) -> &'static str {
    let operator = if *operator == DummyNot { &Not } else { operator };
    OPERATORS
        .iter()
        .find(|(known, ..)| known == operator)
        .and_then(|(.., signs)| signs.split(' ').nth(usize::from(latex)))
        .unwrap_or_default()
}
