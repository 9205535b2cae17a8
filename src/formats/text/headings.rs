//! The words that begin a line, as textbooks have them: `Final states:`, `Turing machine` and `F = {q}`.

use crate::{error::Span, scanner::Scanner, spellings::is_no_state};

/// What a line with an equals sign gives.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Defined {
    States,
    Start,
    Accepting,
    Alphabet,
    StoredSymbols,
}

/// Our keyword for a line that begins with `first`. It takes any further word of that phrase.
pub fn keyword(scanner: &mut Scanner, first: &str) -> String {
    let first = first.to_lowercase().replace('ﬁ', "fi");
    let keyword = match first.as_str() {
        "dfa" | "nfa" | "finite" => "automaton",
        "pda" | "npda" | "dpda" => "pushdown",
        "tm" => "turing",
        own => own,
    };
    let rest = scanner.rest();
    let (second, after) = rest.split_at(rest.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(rest.len()));
    let is_phrase = match second.to_lowercase().as_str() {
        // A state may be called `state`.
        "state" | "states" | "symbol" | "word" => after.trim_start_matches(' ').starts_with(':'),
        "machine" | "automaton" => {
            ["automaton", "moore", "mealy", "two-way", "counter", "pushdown", "turing"].contains(&keyword)
        }
        _ => false,
    };
    scanner.at += if is_phrase { second.len() } else { 0 };
    keyword.into()
}

/// Takes `F =` or `start state =`, if that is next.
pub fn definition(scanner: &mut Scanner) -> Option<Defined> {
    let rest = scanner.rest();
    let end = rest.find(['=', ':', '\n', '\r']).filter(|&end| rest[end..].starts_with('='))?;
    // In EBNF, `start = "a";` is a rule.
    let name =
        Some(rest[..end].trim()).filter(|_| !rest[end + 1..].trim_start_matches(' ').starts_with(['"', '\'']))?;
    let defined = match name.to_lowercase().trim_end_matches(" states").trim_end_matches(" state") {
        _ if name == "Q" => Defined::States,
        _ if name == "F" => Defined::Accepting,
        "states" => Defined::States,
        "start" | "initial" | "q0" | "q₀" | "q_0" => Defined::Start,
        "accept" | "accepting" | "final" => Defined::Accepting,
        "σ" | "∑" | "\\sigma" | "sigma" | "alphabet" => Defined::Alphabet,
        "γ" | "\\gamma" | "gamma" => Defined::StoredSymbols,
        _ => return None,
    };
    scanner.at += end + 1;
    Some(defined)
}

/// Where the rest of the line lists its members, less any braces, and where it ends.
pub fn members(scanner: &mut Scanner) -> (Span, usize) {
    let rest = scanner.rest();
    let line = rest.split(['\n', '\r']).next().and_then(|line| line.split("//").next()).unwrap_or_default();
    let list = line.trim_end().trim_end_matches([',', ';', '.']);
    let braces = [("{", "}"), ("\\{", "\\}")].into_iter();
    let mut insides =
        braces.filter_map(|(open, close)| Some((open.len(), list.strip_prefix(open)?.strip_suffix(close)?)));
    let (skipped, inside) = insides.next().unwrap_or((0, if is_no_state(list) { "" } else { list }));
    (scanner.at + skipped..scanner.at + skipped + inside.len(), scanner.at + line.len())
}
