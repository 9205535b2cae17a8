//! Cuts a text into signs, each in one spelling. Letters and digits stand alone.

use crate::error::Span;

#[derive(Clone, Debug)]
pub struct Token {
    pub sign: String,
    pub span: Span,
}

/// One that begins with another comes before it.
const SPELLINGS: &[(&str, &[&str])] = &[
    ("≤", &["<=", "=<", "⩽", "\\leq", "\\le"]),
    ("≥", &[">=", "⩾", "\\geq", "\\ge"]),
    ("≠", &["!=", "/=", "<>", "\\neq", "\\ne"]),
    ("=", &["=="]),
    ("∈", &["\\in", "in"]),
    ("and", &["and", "∧", "&&", "&", "\\land", "\\wedge"]),
    ("or", &["or", "∨", "\\lor", "\\vee"]),
    ("not", &["not", "¬"]),
    ("mod", &["mod", "%", "\\bmod", "\\mod"]),
    (":", &["such that", "where", "with", "\\mid", "∣"]),
    ("*", &["∗", "×", "·", "⋅", "\\cdot", "\\times", "\\ast"]),
    ("-", &["−", "–"]),
    ("{", &["\\{"]),
    ("}", &["\\}"]),
    ("#", &["\\#"]),
    ("Σ", &["\\Sigma"]),
    ("ε", &["λ", "ϵ", "\\epsilon", "\\varepsilon", "\\lambda"]),
    ("ℕ", &["\\mathbb{N}"]),
    ("is", &["is", "are"]),
    ("∪", &["\\cup", "union"]),
    ("if", &["if"]),
    ("then", &["then"]),
    ("palindrome", &["a palindrome"]),
    ("even", &["even"]),
    ("odd", &["odd"]),
    ("prime", &["a prime number", "a prime", "prime"]),
    ("square", &["a perfect square", "a square", "square"]),
    (",", &["for some"]),
    ("", &["\\,", "\\;", "\\ "]),
];

pub const RAISED: [&str; 2] = ["⁰¹²³⁴⁵⁶⁷⁸⁹ⁱʲᵏˡᵐⁿᵖ⁺⁻", "0123456789ijklmnp+-"];
pub const LOWERED: [&str; 2] = ["₀₁₂₃₄₅₆₇₈₉ₐ", "0123456789a"];

fn plain(c: char, [special, usual]: [&str; 2]) -> Option<char> {
    usual.chars().nth(special.chars().position(|own| own == c)?)
}

pub fn tokens(text: &str) -> Vec<Token> {
    let mut tokens: Vec<Token> = Vec::new();
    let inner = text.trim().strip_prefix('$').and_then(|rest| rest.strip_suffix('$')).unwrap_or(text.trim());
    let mut at = inner.as_ptr() as usize - text.as_ptr() as usize;
    let end = at + inner.len();
    while let Some(c) = text[at..end].chars().next() {
        let rest = &text[at..end];
        let raised: String = rest.chars().map_while(|c| plain(c, RAISED)).collect();
        let (signs, length): (Vec<String>, usize) = match (spelling(&text[..at], rest), plain(c, LOWERED)) {
            (Some((sign, length)), _) => (vec![sign.into()], length),
            (_, Some(lowered)) => (vec!["_".into(), lowered.into()], c.len_utf8()),
            _ if c == 'ᴿ' || c == 'ʳ' => (vec!["^".into(), "R".into()], c.len_utf8()),
            _ if !raised.is_empty() => {
                let length = rest.chars().take(raised.len()).map(char::len_utf8).sum();
                (format!("^({raised})").chars().map(String::from).collect(), length)
            }
            _ => (vec![c.into()], c.len_utf8()),
        };
        let signs = signs.into_iter().filter(|sign| !sign.trim().is_empty());
        tokens.extend(signs.map(|sign| Token { sign, span: at..at + length }));
        at += length;
    }
    join_numbered_names(tokens, text.matches("w1").count() + text.matches("w2").count() > 1)
}

/// A word counts only if it stands apart.
fn spelling(before: &str, rest: &str) -> Option<(&'static str, usize)> {
    let is_letter = |c: char| c.is_ascii_alphabetic();
    let fits = |own: &&&str| {
        let is_joined = |after: &str| own.ends_with(is_letter) && after.starts_with(is_letter);
        rest.strip_prefix(**own).is_some_and(|after| !is_joined(after))
            && !(own.starts_with(is_letter) && before.ends_with(is_letter))
    };
    SPELLINGS.iter().find_map(|&(sign, spellings)| Some((sign, spellings.iter().find(fits)?.len())))
}

/// Makes one token of `w_1`, and of `w1` if `bare`. Otherwise that is w and the letter 1.
fn join_numbered_names(tokens: Vec<Token>, bare: bool) -> Vec<Token> {
    let mut joined: Vec<Token> = Vec::new();
    for token in tokens {
        let is_digit = token.sign.starts_with(|c: char| c.is_ascii_digit());
        let taken = match &joined[..] {
            [.., name, line]
                if is_digit && line.sign == "_" && ["u", "v", "w", "x", "y", "z"].contains(&&*name.sign) =>
            {
                2
            }
            [.., name] if is_digit && bare && name.sign == "w" && name.span.end == token.span.start => 1,
            _ => 0,
        };
        let name = joined.drain(joined.len() - taken..).next();
        joined.push(match name {
            Some(name) => {
                Token { sign: format!("{}_{}", name.sign, token.sign), span: name.span.start..token.span.end }
            }
            None => token,
        });
    }
    joined
}
