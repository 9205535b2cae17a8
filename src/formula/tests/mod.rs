mod infix;
mod notations;
mod report;
mod theorems;

use proptest::{collection::vec, prelude::*};

use super::{tree::Formula, *};

fn read(notation: Notation, text: &str) -> Formula {
    notation.read(text).unwrap().0
}

/// Polish texts over the letters that `variable` matches. `operators` gives each letter with its degree.
fn texts(variable: &'static str, operators: &'static [(char, usize)], size: u32) -> impl Strategy<Value = String> {
    variable.prop_recursive(8, size, 2, move |inner| {
        (prop::sample::select(operators), vec(inner, 3))
            .prop_map(|((letter, degree), parts)| format!("{letter}{}", parts[..degree].concat()))
    })
}

const DYADIC: &[(char, usize)] = &[('N', 2), ('K', 2), ('A', 2), ('C', 2), ('D', 2), ('E', 2)];
const MIXED: &[(char, usize)] = &[
    ('N', 1),
    ('K', 2),
    ('A', 2),
    ('C', 2),
    ('D', 2),
    ('E', 2),
    ('J', 2),
    ('B', 2),
    ('X', 2),
    ('M', 3),
    ('I', 3),
    ('V', 0),
];
/// Majority, if-then-else and truth.
const DEFINITIONS: &str = "M := 00010111; I := 01010011; V := 1;";

fn mixed(variable: &'static str) -> impl Strategy<Value = (String, Formula)> {
    texts(variable, MIXED, 24).prop_map(|text| (text.clone(), read(Notation::Polish, &format!("{DEFINITIONS}{text}"))))
}

/// The oracle: a recursive reading of Łukasiewicz's notation, which consumes one formula from `text`.
fn evaluate(text: &mut std::str::Chars, value: &dyn Fn(char) -> bool) -> bool {
    let symbol = text.next().unwrap();
    let degree = MIXED.iter().find(|(letter, _)| *letter == symbol).map_or(0, |&(_, degree)| degree);
    let arguments: Vec<bool> = (0..degree).map(|_| evaluate(text, value)).collect();
    match (symbol, &arguments[..]) {
        ('N', &[p]) => !p,
        ('K', &[p, q]) => p && q,
        ('A', &[p, q]) => p || q,
        ('C', &[p, q]) | ('B', &[q, p]) => !p || q,
        ('D', &[p, q]) => !(p && q),
        ('X', &[p, q]) => !(p || q),
        ('E', &[p, q]) => p == q,
        ('J', &[p, q]) => p != q,
        ('M', _) => arguments.iter().filter(|&&argument| argument).count() > 1,
        ('I', &[test, then, otherwise]) => [otherwise, then][usize::from(test)],
        ('V' | '1', _) => true,
        _ => symbol != '0' && value(symbol),
    }
}

/// By plain evaluation.
fn column(formula: &Formula) -> Vec<bool> {
    (0..1 << formula.variables.len())
        .map(|row| formula.value(&table::assignment(formula.variables.len(), row)))
        .collect()
}

impl Formula {
    fn value(&self, assignment: &[bool]) -> bool {
        self.values(assignment)[self.root()]
    }
}
