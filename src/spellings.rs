//! The one list of the ways in which people spell each sign: look-alike Unicode, LaTeX, and words.
//!
//! The first of each list is the one that we write. Characters from U+F000 on are what a word processor leaves of the
//! Symbol and Wingdings fonts. A writer must quote whatever a reader finds here.

/// The empty word, wherever it stands.
#[rustfmt::skip]
pub const EMPTY: [&str; 37] = [
    "ε", "λ", "ϵ", "Λ", "𝜀", "𝜖", "𝛆", "𝛜", "𝜺", "𝝐", "𝜆", "𝛌", "𝝀", "𝛬", "\u{f065}", "\u{f06c}", "\u{f04c}",
    "eps", "epsilon", "lambda", "Eps", "Epsilon", "Lambda", "EPSILON", "<eps>", "<epsilon>", "%empty",
    "\\epsilon", "\\varepsilon", "\\eps", "\\lambda", "\\Lambda",
    "$\\epsilon$", "$\\varepsilon$", "$\\eps$", "$\\lambda$", "$\\Lambda$",
];

/// They have other uses, as in `x ∈ A`, so they are the empty word only when they stand alone.
pub const EMPTY_ALONE: [&str; 10] = ["∈", "∊", "ɛ", "Ɛ", "ℇ", "є", "Є", "ԑ", "\u{f0ce}", "EPS"];

/// Letters, which some courses use for the empty word. A reader warns where the text suggests that.
pub const MAYBE_EMPTY: [&str; 15] =
    ["#", "$", "^", "&", "@", "e", "E", "€", "∧", "!", "_", "nil", "null", "empty", "NULL"];

/// The empty language, or the empty set of states.
pub const NOTHING: [&str; 10] =
    ["∅", "Ø", "⌀", "\u{f0c6}", "{}", "\\emptyset", "\\varnothing", "\\empty", "\\phi", "\\Phi"];

/// Letters, which some courses use for the empty language.
pub const MAYBE_NOTHING: [&str; 6] = ["φ", "ϕ", "Φ", "ø", "𝜙", "𝜑"];

/// A square of tape that holds nothing.
#[rustfmt::skip]
pub const BLANKS: [&str; 19] = [
    "□", "_", "☐", "␣", "⊔", "◻", "▢", "⬜", "⎵", "˽", "⌴",
    "blank", "Blank", "BLANK", "\\sqcup", "\\square", "\\Box", "\\blank", "\\textvisiblespace",
];

/// Letters, which some books use for the blank, the likeliest first.
pub const MAYBE_BLANK: [&str; 16] =
    ["B", "Δ", "∆", "\\Delta", "♭", "β", "#", "^", "◊", "⋄", "$", "&", "@", "U", "b", "e"];

// The ways that a tape's head moves.
pub const LEFT: [&str; 9] = ["L", "l", "←", "<-", "<", "-1", "left", "Left", "\\leftarrow"];
pub const RIGHT: [&str; 9] = ["R", "r", "→", "->", ">", "+1", "right", "Right", "\\rightarrow"];
pub const STAY: [&str; 8] = ["S", "s", "N", "-", "−", "↓", "stay", "Stay"];

/// They end a name or a symbol wherever they stand.
#[rustfmt::skip]
pub const ARROWS: [&str; 20] = [
    "->", "→", "-->", "–>", "—>", "−>", "‐>", "‑>", "⟶", "➔", "➝", "➞", "➜", "⭢", "🡪", "🠆", "￫",
    "\u{f0e0}", "\u{f0ae}", "\u{f0e8}",
];

/// They have other uses, as in `p ⇒ q`, so they are arrows only where one is due.
#[rustfmt::skip]
pub const ARROWS_WHERE_DUE: [&str; 12] = [
    "=>", "==>", "⇒", "⟹", "↦", "\\to", "\\rightarrow", "\\longrightarrow", "\\Rightarrow", "\\mapsto",
    "$\\to$", "$\\rightarrow$",
];

/// What else may follow the left side of a grammar's rule.
pub const DEFINES: [&str; 7] = ["::=", ":=", "⩴", "≔", "∷=", ":", "="];

/// Between a grammar's alternatives.
pub const BARS: [&str; 10] = ["|", "∣", "│", "｜", "ǀ", "┃", "⏐", "\u{f07c}", "\\mid", "\\vert"];

/// After a variable, as in `E'`.
pub const PRIMES: [&str; 7] = ["'", "’", "′", "´", "ʹ", "ʼ", "‘"];

/// The name of the transition function.
pub const DELTAS: [&str; 10] = ["δ", "𝛿", "𝛅", "ẟ", "∂", "Δ", "\u{f064}", "\\delta", "delta", "d"];

// The operators of a textbook's regular expressions.
pub const UNION: [&str; 8] = ["+", "∪", "⋃", "＋", "\u{f0c8}", "\\cup", "\\union", "\\mid"];
pub const CONCATENATION: [&str; 9] = ["·", "∘", "⋅", "∙", "•", "◦", "\u{f0d7}", "\\cdot", "\\circ"];
#[rustfmt::skip]
pub const STAR: [&str; 16] = [
    "*", "∗", "⋆", "＊", "﹡", "⁎", "\u{f02a}", "\\ast", "\\star",
    "^*", "^∗", "^{*}", "^\\ast", "^{\\ast}", "^\\star", "^{\\star}",
];
pub const ONE_OR_MORE: [&str; 3] = ["⁺", "^+", "^{+}"];
pub const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

// The operators of logic.
#[rustfmt::skip]
pub const NOT: [&str; 18] = [
    "¬", "~", "∼", "˜", "～", "￢", "⌐", "!", "！", "-", "−", "–", "/", "\u{f0d8}", "\\neg", "\\lnot", "\\sim", "not",
];
/// Negation as a bar over what follows.
pub const NOT_OVER: [&str; 2] = ["\\overline", "\\bar"];
/// Besides `PRIMES`, negation that follows its operand.
pub const NOT_AFTER: [&str; 6] = ["`", "\u{304}", "\u{305}", "^\\prime", "^{\\prime}", "^{'}"];
#[rustfmt::skip]
pub const AND: [&str; 27] = [
    "∧", "⋀", "˄", "&", "&&", "＆", "*", "∗", "×", "·", "⋅", "∙", "•", ".", "^", "/\\", "∩", "\u{f0d9}", "\\land",
    "\\wedge", "\\bigwedge", "\\cdot", "\\times", "\\cap", "\\&", "and", "but",
];
pub const NAND: [&str; 5] = ["↑", "⊼", "\\uparrow", "\\barwedge", "nand"];
#[rustfmt::skip]
pub const OR: [&str; 19] = [
    "∨", "⋁", "˅", "|", "||", "∣", "∥", "｜", "+", "＋", "\\/", "∪", "\u{f0da}", "\\lor", "\\vee", "\\bigvee",
    "\\cup", "or", "unless",
];
pub const NOR: [&str; 4] = ["↓", "⊽", "\\downarrow", "nor"];
#[rustfmt::skip]
pub const XOR: [&str; 20] = [
    "⊕", "⨁", "⊻", "!=", "<>", "≠", "≢", "↮", "⇎", "\u{f0c5}", "\\oplus", "\\veebar", "\\neq", "\\ne",
    "\\nleftrightarrow", "\\not\\equiv", "\\not\\leftrightarrow", "xor", "exor", "exclusive or",
];
/// Besides every arrow.
#[rustfmt::skip]
pub const IMPLIES: [&str; 14] = [
    "⊃", ">", "⇨", "=⇒", "−→", "\u{f0de}", "\u{f0c9}", "\\implies", "\\supset", "\\Longrightarrow", "implies",
    "imp", "then", "only if",
];
#[rustfmt::skip]
pub const IMPLIED_BY: [&str; 17] = [
    "←", "<-", "<--", "<==", "⇐", "⟵", "⟸", "←−", "⇐=", "\\leftarrow", "\\Leftarrow", "\\longleftarrow",
    "\\Longleftarrow", "\\gets", "\\impliedby", "if", "is implied by",
];
#[rustfmt::skip]
pub const IFF: [&str; 36] = [
    "↔", "<->", "<-->", "<=>", "<==>", "=", "==", "⇔", "⟷", "⟺", "⇄", "⇆", "←→", "⇐⇒", "<–>", "<—>", "<−>", "≡",
    "⊙", "\u{f0ab}", "\u{f0db}", "\u{f0ba}", "\\leftrightarrow", "\\Leftrightarrow", "\\longleftrightarrow",
    "\\Longleftrightarrow", "\\iff", "\\equiv", "\\odot", "iff", "xnor", "equiv", "eqv", "equals", "if and only if",
    "is equivalent to",
];
pub const TRUE: [&str; 5] = ["1", "⊤", "⟙", "\\top", "true"];
pub const FALSE: [&str; 7] = ["0", "⊥", "⟂", "⟘", "\\bot", "\\perp", "false"];

/// Letters that pass for the signs of "or" and "and". Where a letter may stand, they are letters.
pub const MAYBE_OR: [&str; 4] = ["v", "V", "ν", "ᴠ"];
pub const MAYBE_AND: [&str; 4] = ["Λ", "ʌ", "Ʌ", "ᴧ"];

/// What LaTeX has for looks alone.
#[rustfmt::skip]
pub const LATEX_SPACING: [&str; 26] = [
    "$", "\\(", "\\)", "\\[", "\\]", "\\,", "\\;", "\\!", "\\:", "\\quad", "\\qquad", "\\displaystyle", "\\left",
    "\\right", "\\big", "\\bigl", "\\bigr", "\\Big", "\\Bigl", "\\Bigr", "\\bigg", "\\biggl", "\\biggr", "\\Bigg",
    "\\Biggl", "\\Biggr",
];

/// Commands that only change the type of their argument.
#[rustfmt::skip]
pub const LATEX_FONTS: [&str; 15] = [
    "\\text", "\\textrm", "\\textit", "\\textbf", "\\texttt", "\\textsf", "\\mbox", "\\operatorname", "\\mathrm",
    "\\mathit", "\\mathbf", "\\mathtt", "\\mathsf", "\\mathbin", "\\mathrel",
];

/// Whether `text`, standing alone, is the empty word.
pub fn is_empty_word(text: &str) -> bool {
    EMPTY.contains(&text) || EMPTY_ALONE.contains(&text)
}

/// Whether a table's cell says that there is no move, unless a state has this name.
pub fn is_no_state(text: &str) -> bool {
    NOTHING.contains(&text)
        || MAYBE_NOTHING.contains(&text)
        || ["", "-", "–", "—", "−", "none", "n/a", "N/A"].contains(&text)
}

/// The same for `q₀`, `q_0`, `q_{0}` and `q0`.
pub fn without_subscripts(name: &str) -> String {
    let digit = |c: char| ('₀'..='₉').zip('0'..='9').find(|&(low, _)| low == c).map_or(c, |(_, digit)| digit);
    name.chars().filter(|c| !"_{}".contains(*c)).map(digit).collect()
}

/// Whether `c` by itself is one of `spellings`.
pub fn has_char(spellings: &[&str], c: char) -> bool {
    spellings.contains(&&*c.encode_utf8(&mut [0; 4]))
}

/// The longest of `spellings` that `text` begins with. A word must end there: `\top` does not begin with `\to`.
pub fn leading<'s>(spellings: &[&'s str], text: &str) -> Option<&'s str> {
    let is_letter = |c: char| c.is_ascii_alphabetic();
    let fits = |spelling: &&str| {
        text.strip_prefix(spelling).is_some_and(|rest| !(spelling.ends_with(is_letter) && rest.starts_with(is_letter)))
    };
    spellings.iter().copied().filter(fits).max_by_key(|spelling| spelling.len())
}

/// The length of the longest of `spellings` that `text` begins with, where names may have several letters. A word may
/// be in any case but must not begin a longer name, and the words of a phrase may be any distance apart.
pub fn leading_length(spellings: &[&str], text: &str) -> Option<usize> {
    let first = text.bytes().next()?.to_ascii_lowercase();
    let candidates = spellings.iter().filter(|spelling| spelling.as_bytes()[0] == first);
    candidates.filter_map(|spelling| phrase_length(spelling, text)).max()
}

fn phrase_length(spelling: &str, text: &str) -> Option<usize> {
    if spelling.starts_with('\\') {
        return leading(&[spelling], text).map(str::len);
    }
    let mut rest = text;
    for word in spelling.split(' ') {
        let (start, after) = rest.trim_start().split_at_checked(word.len())?;
        let runs_on =
            word.ends_with(char::is_alphanumeric) && after.starts_with(|c: char| c.is_alphanumeric() || c == '_');
        if runs_on || !start.eq_ignore_ascii_case(word) {
            return None;
        }
        rest = after;
    }
    Some(text.len() - rest.len())
}

/// The plain letter or digit for one that a word processor has set in a mathematical style, as in `𝑝`.
pub fn unstyled(c: char) -> char {
    let from = |first: char, plain: &[u8]| char::from(plain[(c as usize - first as usize) % plain.len()]);
    match c {
        '𝐀'..='𝚣' => from('𝐀', b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"),
        '𝟎'..='𝟿' => from('𝟎', b"0123456789"),
        'ℎ' => 'h',
        _ => c,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_phrase_is_found_in_any_case_and_must_end_there() {
        assert_eq!(leading_length(&IFF, "If  and only\nif q"), Some(15));
        for text in [r"\Implies", r"\impliesq", "implies_q", "only", "onlyif", ""] {
            assert_eq!(leading_length(&IMPLIES, text), None, "{text}");
        }
    }

    #[test]
    fn the_longest_whole_spelling_leads() {
        assert_eq!(leading(&ARROWS, "--> b"), Some("-->"));
        assert_eq!(leading(&ARROWS_WHERE_DUE, "\\to b"), Some("\\to"));
        assert_eq!(leading(&ARROWS_WHERE_DUE, "\\top"), None);
        assert_eq!(leading(&EMPTY, "epsilon, Z"), Some("epsilon"));
        assert_eq!(leading(&EMPTY, "λx"), Some("λ"));
    }
}
