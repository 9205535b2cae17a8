//! Prints an expression in its own dialect, with the fewest brackets.

use std::fmt;

use crate::{
    automata::regex::{Class, Dialect, Node, Regex},
    scanner::enquote,
    spellings::{
        CONCATENATION, EMPTY, EMPTY_ALONE, MAYBE_NOTHING, NOTHING, ONE_OR_MORE, STAR, SUPERSCRIPTS, UNION, has_char,
    },
};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Precedence {
    Union,
    Concatenation,
    Repeat,
    Atom,
}

enum Task {
    /// Print a node, in brackets if it binds more loosely than this.
    Node(usize, Precedence),
    Text(String),
}

impl Regex {
    /// The node alone: an atom, or an operator's sign.
    pub fn sign(&self, node: usize) -> String {
        let textbook = self.dialect == Dialect::Textbook;
        let either = |book: &str, program: &str| if textbook { book } else { program }.to_owned();
        match &self.nodes[node] {
            Node::Nothing => either("∅", "[]"),
            Node::Empty => either("ε", "()"),
            Node::Symbol(symbol) => match symbol.parse::<char>() {
                Ok(c) if textbook && (c.is_whitespace() || c.is_control()) => enquote(symbol),
                Ok(c) if textbook && has_meaning(c) => format!("\\{c}"),
                Ok(c) if textbook => escaped(c, "()!\\\"“|?.[{^Σ$"),
                Ok(c) => escaped(c, "()|*+?{}.[]^$\\"),
                Err(_) if textbook => enquote(symbol),
                Err(_) => format!("\\N{{{}}}", symbol.replace('\\', "\\\\").replace('}', "\\}")),
            },
            Node::Class(class) => class.to_string(),
            Node::Concatenation(..) => "·".into(),
            Node::Union(..) => either("+", "|"),
            Node::Repeat { min, max, .. } => match (min, max) {
                (0, None) => "*".into(),
                (1, None) => either("⁺", "+"),
                (0, Some(1)) => "?".into(),
                (min, None) => format!("{{{min},}}"),
                (min, Some(max)) if min == max => either(&format!("^{{{min}}}"), &format!("{{{min}}}")),
                (min, Some(max)) => format!("{{{min},{max}}}"),
            },
        }
    }

    /// The node with all that is under it.
    pub fn print(&self, root: usize) -> String {
        let programming = self.dialect == Dialect::Programming;
        let mut text = String::new();
        let mut tasks = vec![Task::Node(root, Precedence::Union)];
        while let Some(task) = tasks.pop() {
            let (node, least) = match task {
                Task::Node(node, least) => (node, least),
                Task::Text(piece) => {
                    text.push_str(&piece);
                    // The letters e, p and s are not the empty word.
                    if !programming
                        && EMPTY.iter().any(|word| word.len() > 2 && word.is_ascii() && text.ends_with(word))
                    {
                        text.insert(text.len() - 1, ' ');
                    }
                    continue;
                }
            };
            let sign = Task::Text(self.sign(node));
            let (own, parts) = match self.nodes[node] {
                Node::Empty if programming && least == Precedence::Union && node != root => continue,
                Node::Union(left, right) => (
                    Precedence::Union,
                    vec![Task::Node(left, Precedence::Union), sign, Task::Node(right, Precedence::Union)],
                ),
                Node::Concatenation(left, right) => (
                    Precedence::Concatenation,
                    [left, right].map(|part| Task::Node(part, Precedence::Concatenation)).into(),
                ),
                // To a programmer `a*?` is a lazy star, so a repeat of a repeat needs its brackets.
                Node::Repeat { inner, .. } => (
                    Precedence::Repeat,
                    vec![Task::Node(inner, if programming { Precedence::Atom } else { Precedence::Repeat }), sign],
                ),
                _ => (Precedence::Atom, vec![sign]),
            };
            if own < least {
                text.push('(');
                tasks.push(Task::Text(")".into()));
            }
            tasks.extend(parts.into_iter().rev());
        }
        text
    }
}

impl fmt::Display for Regex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.print(self.root()))
    }
}

/// Whether the textbook dialect reads `c` as something other than a letter, or warns that it may be meant so.
fn has_meaning(c: char) -> bool {
    let lists: [&[&str]; 8] =
        [&EMPTY, &EMPTY_ALONE, &NOTHING, &MAYBE_NOTHING, &UNION, &CONCATENATION, &STAR, &ONE_OR_MORE];
    !c.is_ascii_alphanumeric() && (SUPERSCRIPTS.contains(c) || lists.into_iter().any(|list| has_char(list, c)))
}

fn escaped(c: char, special: &str) -> String {
    match c {
        '\n' | '\r' | '\t' => c.escape_default().to_string(),
        _ if c.is_control() => format!("\\x{:02x}", u32::from(c)),
        _ if special.contains(c) => format!("\\{c}"),
        _ => c.to_string(),
    }
}

impl fmt::Display for Class {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let range = |&(first, last): &(char, char)| {
            let [from, to] = [first, last].map(|c| escaped(c, "[]^-\\"));
            match u32::from(last) - u32::from(first) {
                0 => from,
                1 => from + &to,
                _ => format!("{from}-{to}"),
            }
        };
        match (self.negated, self.ranges.iter().map(range).collect::<String>()) {
            (true, none) if none.is_empty() => f.write_str("."),
            (negated, ranges) => write!(f, "[{}{ranges}]", if negated { "^" } else { "" }),
        }
    }
}
