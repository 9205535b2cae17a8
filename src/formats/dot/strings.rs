//! The text that Graphviz shows for a string: its escapes, entities and tags.

/// In the order of Unicode, from α. The capitals have the same names with a capital.
const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigmaf sigma \
    tau upsilon phi chi psi omega";

#[rustfmt::skip]
const SIGNS: [(&str, char); 24] = [
    ("lt", '<'), ("gt", '>'), ("amp", '&'), ("quot", '"'), ("apos", '\''), ("nbsp", ' '), ("rarr", '→'), ("larr", '←'),
    ("rArr", '⇒'), ("empty", '∅'), ("isin", '∈'), ("not", '¬'), ("and", '∧'), ("or", '∨'), ("cup", '∪'), ("perp", '⊥'),
    ("middot", '·'), ("times", '×'), ("minus", '−'), ("ndash", '–'), ("prime", '′'), ("cent", '¢'), ("euro", '€'),
    ("Oslash", 'Ø'),
];

/// What stands between `&` and `;`.
fn entity(name: &str) -> Option<char> {
    if let Some(number) = name.strip_prefix('#') {
        let code = number.strip_prefix(['x', 'X']).map_or(number.parse(), |hex| u32::from_str_radix(hex, 16));
        return char::from_u32(code.ok()?).filter(|&c| c != '\0');
    }
    let first = if name.starts_with(char::is_uppercase) { 'Α' } else { 'α' };
    let greek = || (first..).zip(GREEK.split(' ')).find(|(_, own)| own.eq_ignore_ascii_case(name)).map(|(c, _)| c);
    SIGNS.iter().find(|(own, _)| *own == name).map(|&(_, sign)| sign).or_else(greek)
}

fn with_entities(text: &str) -> String {
    let mut parts = text.split('&');
    let first = parts.next().unwrap_or_default().to_owned();
    parts.fold(first, |done, part| match part.split_once(';').and_then(|(name, after)| Some((entity(name)?, after))) {
        Some((c, after)) => done + c.encode_utf8(&mut [0; 4]) + after,
        None => done + "&" + part,
    })
}

/// `raw` is what stands between the quotes. `\N` is the node's own name, which an empty label gives too.
pub fn unescape(raw: &str) -> String {
    let escapes =
        [("\\\"", "\""), ("\\\r\n", ""), ("\\\n", ""), (r"\n", "\n"), (r"\l", "\n"), (r"\r", "\n"), (r"\N", "")];
    let plain = |part: &str| {
        // These are LaTeX's, as dot2tex takes them, and no line breaks.
        let part = part.replace(r"\lambda", "λ").replace(r"\rightarrow", "→");
        escapes.iter().fold(part, |part, (from, to)| part.replace(from, to))
    };
    with_entities(&raw.split(r"\\").map(plain).collect::<Vec<_>>().join("\\"))
}

/// `raw` is what stands between the outer angle brackets. Only a tag can begin a new line.
pub fn html(raw: &str) -> String {
    let mut text = String::new();
    for (index, part) in raw.split('<').enumerate() {
        let (tag, after) = part.split_once('>').filter(|_| index > 0).unwrap_or(("", part));
        match tag.trim_end_matches('/').split_whitespace().next().unwrap_or_default().to_lowercase().as_str() {
            "br" | "/tr" => text.push('\n'),
            "/td" => text.push(' '),
            _ => {}
        }
        text += &after.replace(['\n', '\r', '\t'], " ");
    }
    with_entities(text.trim())
}
