//! The five-tuples of Anthony Morphett's simulator: `state read write move next`, one to a line.

use indexmap::IndexMap;

use super::turing::{Builder, line_numbers, lines, opening_comments};
use crate::{
    Result,
    formats::content::Parsed,
    limits,
    model::{Direction, Symbol, TapeAction},
    prose::quote,
};

/// As a state or a symbol that is read, it matches any. Elsewhere it changes nothing.
const ANY: &str = "*";
const INITIAL_TAPE: &str = "$INITIAL_TAPE";

#[derive(Clone, Copy)]
struct Rule<'t> {
    state: &'t str,
    read: &'t str,
    write: &'t str,
    direction: Direction,
    next: &'t str,
}

/// By state, and then by the symbol that is read.
type Rules<'t> = IndexMap<&'t str, IndexMap<&'t str, Rule<'t>>>;

/// Each line that is more than a comment, with its number and with its rule unless it is faulty.
fn rules(text: &str) -> impl Iterator<Item = (usize, Option<Rule<'_>>)> {
    let code = lines(text).map(|line| line.split(';').next().unwrap_or(line));
    (1..).zip(code).filter(|(_, line)| !line.trim().is_empty()).map(|(number, line)| (number, rule(line)))
}

fn rule(line: &str) -> Option<Rule<'_>> {
    let fields: Vec<&str> = line.split_whitespace().take(7).collect();
    let ([state, read, write, way, next] | [state, read, write, way, next, "!"]) = fields[..] else { return None };
    let direction = match way {
        "l" | "L" => Direction::Left,
        "r" | "R" => Direction::Right,
        ANY => Direction::Stay,
        _ => return None,
    };
    [read, write].iter().all(|symbol| symbol.chars().count() == 1).then_some(Rule {
        state,
        read,
        write,
        direction,
        next,
    })
}

/// The simulator skips faulty lines, so a text may have some. `is_table` says whether it can be read as a table instead.
pub fn is_five_tuples(text: &str, is_table: impl FnOnce() -> bool) -> bool {
    let sound = rules(text).filter(|(_, rule)| rule.is_some()).count();
    let faulty = rules(text).count() - sound;
    sound > faulty && (faulty == 0 || !is_table())
}

pub fn read(text: &str) -> Result<Parsed> {
    let mut table = Rules::new();
    let mut faulty = Vec::new();
    let mut repeated = Vec::new();
    for (number, rule) in rules(text) {
        match rule {
            Some(rule) => repeated.extend(table.entry(rule.state).or_default().insert(rule.read, rule).map(|_| number)),
            None => faulty.push(number),
        }
    }
    let mut machine = Builder::new("_");
    machine.comments = opening_comments(text, ";");
    let first = table.keys().next().filter(|_| !table.contains_key("0") && !table.contains_key(ANY));
    let start = first.copied().unwrap_or("0");
    machine.start(start);
    let named = table.values().flat_map(IndexMap::values).flat_map(|rule| [rule.state, rule.next]);
    named.filter(|&name| name != ANY).for_each(|name| _ = machine.state(name));
    add_edges(&mut machine, &table)?;

    let mut parsed = machine.finish_accepting_by_name("Morphett's simulator");
    parsed.warnings.push(format!(
        "Morphett's text does not give the start state or the kind of tape. It is read as starting in {}, on a tape that \
         is endless both ways.",
        quote(start)
    ));
    if !faulty.is_empty() {
        parsed.warnings.push(format!(
            "Like his simulator, this skips {}. A rule is a state, two single symbols, a move (l, r or *) and a state.",
            line_numbers(&faulty)
        ));
    }
    if !repeated.is_empty() {
        let lines = line_numbers(&repeated);
        parsed.warnings.push(format!("Of two rules for one state and symbol, the later is taken: see {lines}."));
    }
    let tape = initial_tape(text);
    parsed.samples.word = tape.replace('*', "").replace(' ', "_");
    if tape.find('*').is_some_and(|head| head > 0) {
        parsed.samples.remarks.push(format!(
            "The sample input {} marks the head with “*”. Here the head always starts on the first symbol.",
            quote(tape)
        ));
    }
    Ok(parsed)
}

/// Gives each state the rules that the simulator would prefer there, so that no two edges apply at once.
fn add_edges(machine: &mut Builder, table: &Rules) -> Result<()> {
    for from in 0..machine.states.len() {
        let name = machine.states[from].name.clone();
        if name.to_lowercase().starts_with("halt") {
            continue;
        }
        let mut own = table.get(name.as_str()).cloned().unwrap_or_default();
        if !own.contains_key(ANY) {
            table.get(ANY).into_iter().flatten().for_each(|(read, rule)| _ = own.entry(read).or_insert(*rule));
        }
        for rule in own.values() {
            let except = rule.read == ANY;
            let seen: Vec<Symbol> = match except {
                true => own.keys().filter(|&&read| read != ANY).map(|read| machine.square(read)).collect(),
                false => vec![machine.square(rule.read)],
            };
            limits::SYMBOLS.check(seen.len())?;
            let put = (rule.write != ANY).then(|| machine.square(rule.write));
            let to = if rule.next == ANY { from } else { machine.state(rule.next) };
            machine.edge(from, to, &[TapeAction { seen, except, name: None, put, direction: rule.direction }])?;
        }
    }
    Ok(())
}

fn initial_tape(text: &str) -> &str {
    let tape = lines(text).find_map(|line| line.split_once(';')?.1.split_once(INITIAL_TAPE));
    tape.map_or("", |(_, tape)| tape.strip_prefix(':').unwrap_or(tape).trim())
}
