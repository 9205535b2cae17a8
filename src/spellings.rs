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
pub const NOTHING: [&str; 8] = ["∅", "Ø", "⌀", "\u{f0c6}", "{}", "\\emptyset", "\\varnothing", "\\empty"];

/// Letters, which some courses use for the empty language.
pub const MAYBE_NOTHING: [&str; 8] = ["φ", "ϕ", "Φ", "ø", "𝜙", "𝜑", "\\phi", "\\Phi"];

/// A square of tape that holds nothing.
#[rustfmt::skip]
pub const BLANKS: [&str; 17] = [
    "□", "_", "☐", "␣", "⊔", "◻", "▢", "⬜", "⎵", "˽", "⌴",
    "blank", "\\sqcup", "\\square", "\\Box", "\\blank", "\\textvisiblespace",
];

/// Letters, which some books use for the blank, the likeliest first.
pub const MAYBE_BLANK: [&str; 10] = ["B", "Δ", "∆", "\\Delta", "♭", "β", "#", "^", "◊", "⋄"];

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

/// Whether `text`, standing alone, is the empty word.
pub fn is_empty_word(text: &str) -> bool {
    EMPTY.contains(&text) || EMPTY_ALONE.contains(&text)
}

/// Whether a table's cell says that there is no move, unless a state has this name.
pub fn is_no_state(text: &str) -> bool {
    NOTHING.contains(&text) || MAYBE_NOTHING.contains(&text) || ["", "-", "–", "—", "−", "none"].contains(&text)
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_longest_whole_spelling_leads() {
        assert_eq!(leading(&ARROWS, "--> b"), Some("-->"));
        assert_eq!(leading(&ARROWS_WHERE_DUE, "\\to b"), Some("\\to"));
        assert_eq!(leading(&ARROWS_WHERE_DUE, "\\top"), None);
        assert_eq!(leading(&EMPTY, "epsilon, Z"), Some("epsilon"));
        assert_eq!(leading(&EMPTY, "λx"), Some("λ"));
    }
}
