//! Any text as LaTeX that pdfLaTeX compiles. Only the signs in `AMS` need a package, which is `amssymb`.

use crate::{
    prose::{list, quote},
    spellings::unstyled,
};

/// Each table has a character and then its command in mathematics.
const GREEK: &str = r"α\alpha β\beta γ\gamma δ\delta ϵ\epsilon ε\varepsilon ζ\zeta η\eta θ\theta ϑ\vartheta ι\iota
    κ\kappa λ\lambda μ\mu ν\nu ξ\xi π\pi ϖ\varpi ρ\rho ϱ\varrho σ\sigma ς\varsigma τ\tau υ\upsilon ϕ\phi φ\varphi
    χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega";
const SIGNS: &str = r"<< >> || \\backslash ^\hat{} ~\sim {\{ }\} _\_ $\$ −- ∗* ∣\mid ∥\parallel ∖\setminus
    ¬\neg ∧\wedge ∨\vee ⊕\oplus ⊗\otimes ⊙\odot ⊤\top ⊥\bot ⊢\vdash ⊣\dashv ⊨\models ∀\forall ∃\exists
    ∅\emptyset ∪\cup ∩\cap ∈\in ∉\notin ∋\ni ⊂\subset ⊃\supset ⊆\subseteq ⊇\supseteq ⊔\sqcup ⊓\sqcap ␣\sqcup
    →\to ←\gets ↔\leftrightarrow ↑\uparrow ↓\downarrow ⇒\Rightarrow ⇐\Leftarrow ⇔\Leftrightarrow ↦\mapsto
    ⟶\longrightarrow ⟵\longleftarrow ⟹\Longrightarrow ⟺\Longleftrightarrow ↵\hookleftarrow
    ≤\leq ≥\geq ≠\neq ≡\equiv ≈\approx ∼\sim ±\pm ×\times ÷\div ·\cdot ⋅\cdot •\bullet ∙\bullet ∘\circ ⋆\star
    …\ldots ⋯\cdots ′{}^\prime ″{}^{\prime\prime} ∞\infty ∂\partial ∇\nabla ∑\Sigma ∏\Pi √\surd ∆\Delta ℵ\aleph ℓ\ell
    ⟨\langle ⟩\rangle ⌊\lfloor ⌋\rfloor ⌈\lceil ⌉\rceil △\triangle ▷\triangleright ◁\triangleleft ⊳\triangleright
    ⊲\triangleleft ⋄\diamond ○\bigcirc ♯\sharp ♠\spadesuit ♣\clubsuit ♡\heartsuit ♢\diamondsuit µ\mu ɛ\varepsilon
    ℕ\mathbf{N} ℤ\mathbf{Z} ℚ\mathbf{Q} ℝ\mathbf{R} ℂ\mathbf{C}";
const AMS: &str = r"□\Box ☐\Box ◻\Box ■\blacksquare ◇\Diamond ◊\lozenge ✓\checkmark ⊻\veebar ⊼\barwedge ∴\therefore";

/// Each is a run of characters, and the run that they stand for.
const SUBSCRIPTS: [&str; 2] = ["₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ", "0123456789+-=()aehijklmnoprstuvx"];
const SUPERSCRIPTS: [&str; 2] = ["⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁱʲᵏᵐⁿᴿᵀ", "0123456789+-=()ijkmnRT"];
const GREEK_AS_LATIN: [&str; 2] = ["ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo"];
const ACCENTS: [&str; 2] = [
    "\u{300}\u{301}\u{302}\u{303}\u{304}\u{305}\u{306}\u{307}\u{308}\u{30a}\u{30b}\u{30c}\u{323}\u{327}",
    "`'^~==u.\"rHvdc",
];

/// Letters that LaTeX has only in the font encoding T1.
const IN_T1: &str = "«»ÐÞðþĄąĐđĘęĮįŊŋŲųǪǫ‚„‹›";
/// The letters up to U+017F that it lacks, and the characters past that which it has.
const LACKING: &str = "ĦħĸĿŀŉŦŧſ";
const ALSO: &str = "ȘșȚț–—‘’“”†‡€";

enum Piece {
    Text(String),
    Math(String),
    /// A character that pdfLaTeX's standard fonts do not have.
    Missing(char),
}

impl Piece {
    fn is_math(&self) -> bool {
        matches!(self, Self::Math(_))
    }

    /// In its own mode. For a missing character, LuaLaTeX and XeLaTeX get the character and pdfLaTeX its number.
    fn written(&self) -> String {
        match self {
            Self::Text(text) => text.clone(),
            Self::Math(command) => format!("{{{command}}}"),
            Self::Missing(c) => format!(r"\ifdefined\Umathcode {c}\else[U+{:04X}]\fi{{}}", u32::from(*c)),
        }
    }
}

fn command(table: &'static str, c: char) -> Option<&'static str> {
    table.split_whitespace().find_map(|entry| entry.strip_prefix(c))
}

fn counterpart([from, to]: [&str; 2], c: char) -> Option<char> {
    from.chars().zip(to.chars()).find_map(|(own, other)| (own == c).then_some(other))
}

/// The command for the Greek letter of this name, such as `phi`.
pub fn greek_letter(name: &str) -> Option<&'static str> {
    let mut commands = GREEK.split_whitespace().map(|entry| entry.trim_start_matches(|c| c != '\\'));
    commands.find(|command| &command[1..] == name)
}

fn piece(c: char) -> Piece {
    let c = counterpart(GREEK_AS_LATIN, c).unwrap_or(unstyled(c));
    if c.is_ascii_alphanumeric() {
        return Piece::Text(c.into());
    }
    if let Some(command) = [GREEK, SIGNS, AMS].into_iter().find_map(|table| command(table, c)) {
        return Piece::Math(command.into());
    }
    for (sign, table) in [('_', SUBSCRIPTS), ('^', SUPERSCRIPTS)] {
        if let Some(plain) = counterpart(table, c) {
            return Piece::Math(format!("{{}}{sign}{{{plain}}}"));
        }
    }
    Piece::Text(match c {
        '#' | '%' | '&' => format!("\\{c}"),
        '"' => r"\texttt{\char34}".into(),
        // These would join their neighbours in ligatures.
        '-' | '`' | '\'' | '!' | '?' => format!("{c}{{}}"),
        _ if c.is_control() || c.is_whitespace() => " ".into(),
        _ if IN_T1.contains(c) => format!(r"{{\fontencoding{{T1}}\selectfont {c}}}"),
        _ if c <= '\u{17f}' && !LACKING.contains(c) || ALSO.contains(c) => c.into(),
        _ => return Piece::Missing(c),
    })
}

fn pieces(text: &str) -> Vec<Piece> {
    let mut pieces = Vec::new();
    for c in text.chars() {
        match (counterpart(ACCENTS, c), pieces.last_mut()) {
            (Some(accent), Some(Piece::Text(letter))) if letter.len() == 1 => {
                *letter = format!("\\{accent}{{{letter}}}")
            }
            _ => pieces.push(piece(c)),
        }
    }
    pieces
}

/// For use outside mathematics.
pub fn text(text: &str) -> String {
    let written = pieces(text).into_iter().map(|piece| match piece {
        Piece::Math(command) => format!("${command}$"),
        piece => piece.written(),
    });
    written.collect::<String>().replace("$$", "${}$")
}

/// A variable's name, for use inside mathematics.
pub fn variable(name: &str) -> String {
    if let Some(command) = greek_letter(name) {
        return command.into();
    }
    if name.is_ascii() {
        let escaped = name.replace('_', r"\_");
        return if name.len() == 1 { escaped } else { format!(r"\mathit{{{escaped}}}") };
    }
    let mut written = String::new();
    for run in pieces(name).chunk_by(|a, b| a.is_math() == b.is_math()) {
        let inside: String = run.iter().map(Piece::written).collect();
        written += &if run[0].is_math() { inside } else { format!(r"\textit{{{inside}}}") };
    }
    written
}

/// Says which characters of `texts` pdfLaTeX will show by number, if any.
pub fn remark<'t>(texts: impl IntoIterator<Item = &'t str>) -> Option<String> {
    let pieces = texts.into_iter().flat_map(pieces);
    let missing: indexmap::IndexSet<char> =
        pieces.filter_map(|piece| if let Piece::Missing(c) = piece { Some(c) } else { None }).collect();
    (!missing.is_empty()).then(|| {
        let missing = list(missing.iter().map(quote), "and");
        format!(
            "pdfLaTeX will show {missing} by number. To show the characters, use LuaLaTeX and a font that has them."
        )
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn variables_are_set_without_any_package() {
        for (name, written) in [
            ("φ", r"{\varphi}"),
            ("psi", r"\psi"),
            ("q₀", r"\textit{q}{{}_{0}}"),
            ("été", r"\textit{été}"),
            ("e\u{301}", r"\textit{\'{e}}"),
            ("wąż", r"\textit{w{\fontencoding{T1}\selectfont ą}ż}"),
            ("𝑝", r"\textit{p}"),
        ] {
            assert_eq!(variable(name), written);
            assert_eq!(remark([name]), None);
        }
    }

    #[test]
    fn what_pdflatex_lacks_is_shown_by_number_and_told() {
        assert_eq!(text("q₀ д"), r"q${}_{0}$ \ifdefined\Umathcode д\else[U+0434]\fi{}");
        assert!(remark(["q₀", "дд"]).unwrap().contains("show “д” by number"));
    }

    #[test]
    fn each_run_has_a_counterpart_for_each_character() {
        for [from, to] in [SUBSCRIPTS, SUPERSCRIPTS, GREEK_AS_LATIN, ACCENTS] {
            assert_eq!(from.chars().count(), to.chars().count(), "{to}");
        }
    }
}
