//! Text that is safe in XML, SVG and HTML.

pub fn can_hold(c: char) -> bool {
    !(c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}')) || matches!(c, '\t' | '\n' | '\r')
}

/// Safe as text and as an attribute's value.
pub fn escape(text: &str) -> String {
    let one = |c: char| match c {
        '<' | '>' | '&' | '"' | '\t' | '\n' | '\r' => format!("&#{};", u32::from(c)),
        _ => (if can_hold(c) { c } else { '\u{fffd}' }).into(),
    };
    text.chars().map(one).collect()
}

pub fn element(name: &str, text: &str) -> String {
    format!("<{name}>{}</{name}>", escape(text))
}
