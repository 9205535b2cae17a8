//! DIMACS CNF files, as they are published.

use std::fmt::Write;

use crate::{
    Error, Result,
    boolean::{Product, Row, Rows, cover},
    formula::{
        count,
        operator::Operator,
        table::WHOLE_TABLE_VARIABLES,
        tree::{Builder, Formula, Node},
    },
    limits, prose,
};

/// The lines that count: not comments, and nothing after SATLIB's `%`.
fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split(['\n', '\r'])
        .map(str::trim)
        .take_while(|line| !line.starts_with('%'))
        .filter(|line| !line.is_empty() && !line.starts_with('c'))
}

pub fn is_dimacs(text: &str) -> bool {
    let words: Vec<&str> = lines(text).flat_map(str::split_whitespace).take(2).collect();
    words == ["p", "cnf"] || words.len() == 2 && words.iter().all(|word| word.parse::<i64>().is_ok())
}

pub fn read(text: &str) -> Result<(Formula, Vec<String>)> {
    let fault = |part: &str, error: Error| error.at_part(text, part);
    let mut builder = Builder::default();
    let mut clauses = Vec::new();
    let mut clause = Vec::new();
    let mut declared = None;
    let mut highest = 0;
    for line in lines(text) {
        if line.starts_with('p') {
            let counts = match line.split_whitespace().collect::<Vec<_>>()[..] {
                ["p", "cnf", variables, count] if declared.is_none() && highest == 0 => {
                    variables.parse::<u64>().ok().zip(count.parse::<usize>().ok())
                }
                _ => None,
            };
            let (variables, count) = counts.ok_or_else(|| {
                fault(line, Error::syntax("Expected one line such as “p cnf 3 2”, before the clauses."))
            })?;
            highest = usize::try_from(variables).unwrap_or(usize::MAX);
            limits::VARIABLES.check(highest).map_err(|error| fault(line, error))?;
            declared = Some(count);
            continue;
        }
        for word in line.split_whitespace() {
            let literal: i64 = word.parse().map_err(|_| {
                fault(word, Error::syntax(format!("Expected a whole number, but found {}.", prose::quote(word))))
            })?;
            let variable = usize::try_from(literal.unsigned_abs()).unwrap_or(usize::MAX);
            if declared.is_some() && variable > highest {
                return Err(fault(
                    word,
                    Error::invalid(format!("The “p” line declares only {}.", prose::count(highest, "variable"))),
                ));
            }
            highest = highest.max(variable);
            if variable == 0 {
                clauses.push(builder.chain(Operator::Or, std::mem::take(&mut clause), false));
            } else {
                let node = builder.variable(&format!("x{variable}"));
                clause.push(if literal < 0 { builder.apply(Operator::Not, &[node]) } else { node });
            }
            limits::VARIABLES.check(highest).and(builder.check()).map_err(|error| fault(word, error))?;
        }
    }
    let mut warnings = Vec::from_iter(
        (!clause.is_empty()).then(|| "The last clause has no closing 0. The file may be cut off.".to_owned()),
    );
    if !clause.is_empty() {
        clauses.push(builder.chain(Operator::Or, clause, false));
    }
    match declared {
        None if clauses.is_empty() => {
            return Err(
                Error::syntax("Expected a line such as “p cnf 3 2”, and clauses.").at(text, text.len()..text.len())
            );
        }
        Some(count) if count != clauses.len() => warnings.push(format!(
            "The “p” line declares {}, but there are {}.",
            prose::count(count, "clause"),
            clauses.len()
        )),
        _ => {}
    }
    (1..=highest).for_each(|variable| _ = builder.declare(&format!("x{variable}")));
    let root = builder.chain(Operator::And, clauses, true);
    Ok((builder.finish(root), warnings))
}

/// Variables from 1, negative where negated.
type Clause = Vec<isize>;

fn literal(variable: usize, value: bool) -> isize {
    if value { variable as isize + 1 } else { -(variable as isize) - 1 }
}

/// The parts that `operator` joins under `root`.
fn parts(formula: &Formula, root: usize, operator: &Operator) -> Vec<usize> {
    let mut parts = Vec::new();
    let mut stack = vec![root];
    while let Some(node) = stack.pop() {
        match &formula.nodes[node] {
            Node::Apply(own, arguments) if own == operator => stack.extend(arguments.iter().rev()),
            _ => parts.push(node),
        }
    }
    parts
}

/// The clauses of a formula that is in conjunctive normal form already.
fn as_it_is(formula: &Formula) -> Option<Vec<Clause>> {
    let variable = |node: usize, value| {
        if let Node::Variable(variable) = formula.nodes[node] { Some(literal(variable, value)) } else { None }
    };
    let of = |node: usize| match &formula.nodes[node] {
        Node::Apply(Operator::Not, arguments) => variable(arguments[0], false),
        _ => variable(node, true),
    };
    parts(formula, formula.root(), &Operator::And)
        .into_iter()
        .map(|clause| parts(formula, clause, &Operator::Or).into_iter().map(of).collect())
        .collect()
}

/// Few clauses that rule out just the false rows.
fn from_table(formula: &Formula) -> Option<Vec<Clause>> {
    let variables =
        Some(formula.variables.len()).filter(|variables| (1..=WHOLE_TABLE_VARIABLES).contains(variables))?;
    let column = count::column(formula);
    let mut false_rows = Rows::none(variables);
    (0..1 << variables).for_each(|row| false_rows.set(Row(row), !column[row]));
    let denial =
        |product: Product| product.factors(variables).map(|(variable, value)| literal(variable, !value)).collect();
    Some(cover(&false_rows, &false_rows.complement()).into_iter().map(denial).collect())
}

/// Tseitin's encoding: a new variable for each operator, tied to its value, so that the count of models is kept.
fn with_new_variables(formula: &Formula) -> Result<(usize, Vec<Clause>)> {
    let mut variables = formula.variables.len();
    let mut clauses = Vec::new();
    let literals = formula.fold(|node, arguments: &[isize]| match node {
        Node::Variable(variable) => literal(*variable, true),
        Node::Apply(Operator::Not, _) => -arguments[0],
        _ => {
            for row in (0..1usize << arguments.len()).take(limits::EXPRESSION_SIZE.most.saturating_sub(clauses.len())) {
                let value = if let Node::Apply(operator, _) = node {
                    operator.in_row(row)
                } else {
                    *node == Node::Constant(true)
                };
                let unless = arguments
                    .iter()
                    .rev()
                    .enumerate()
                    .map(|(bit, &argument)| if row >> bit & 1 == 1 { -argument } else { argument });
                clauses.push(unless.chain([literal(variables, value)]).collect::<Clause>());
            }
            variables += 1;
            literal(variables - 1, true)
        }
    });
    clauses.push(vec![literals[formula.root()]]);
    limits::VARIABLES.check(variables).and(limits::EXPRESSION_SIZE.check(clauses.len()))?;
    Ok((variables, clauses))
}

pub fn write(formula: &Formula) -> Result<String> {
    let formula = formula.with_monadic_negation();
    let mut text = String::new();
    let own = formula.variables.len();
    let (variables, clauses) = match as_it_is(&formula).or_else(|| from_table(&formula)) {
        Some(clauses) => (own, clauses),
        None => with_new_variables(&formula)?,
    };
    for (number, name) in (1..).zip(&formula.variables).filter(|(number, name)| **name != format!("x{number}")) {
        let _ = writeln!(text, "c {number} is {name}");
    }
    if variables > own {
        let _ = writeln!(text, "c Variables past {own} stand for parts of the formula. There are as many models.");
    }
    let _ = writeln!(text, "p cnf {variables} {}", clauses.len());
    for clause in clauses {
        let _ = writeln!(text, "{}0", clause.iter().map(|literal| format!("{literal} ")).collect::<String>());
    }
    Ok(text)
}
