//! The text of turingmachinesimulator.com: some headers, and then rules of two lines each.

use indexmap::IndexMap;

use super::turing::{Builder, line_numbers, lines, opening_comments};
use crate::{
    Error, Result,
    formats::content::{Content, Parsed},
    limits,
    model::{Direction, Stores, TapeAction},
    prose::{count, quote},
};

/// A line that is more than a comment.
#[derive(Clone, Copy)]
struct Line<'t> {
    number: usize,
    text: &'t str,
}

impl<'t> Line<'t> {
    fn all(text: &'t str) -> impl Iterator<Item = Self> {
        let code = lines(text).map(|line| line.split("//").next().unwrap_or(line).trim());
        (1..).zip(code).filter(|(_, text)| !text.is_empty()).map(|(number, text)| Self { number, text })
    }

    fn header(self) -> Option<(&'t str, &'t str)> {
        let (name, value) = self.text.split_once(':')?;
        ["name", "init", "accept"].contains(&name.trim_end()).then(|| (name.trim_end(), value.trim()))
    }

    fn fields(self) -> Vec<&'t str> {
        self.text.split(',').map(str::trim).collect()
    }
}

fn direction(sign: &str) -> Option<Direction> {
    ["<", ">", "-"].iter().position(|known| *known == sign).map(|place| Direction::ALL[place])
}

pub fn is_program(text: &str) -> bool {
    let moves = |line: Line| line.text.rsplit_once(',').is_some_and(|(_, last)| direction(last.trim()).is_some());
    Line::all(text).any(|line| matches!(line.header(), Some(("init", _)))) && Line::all(text).any(moves)
}

pub fn read(text: &str) -> Result<Parsed> {
    let fault = |cause: String, part| Error::syntax(cause).at_part(text, part);
    let mut headers = IndexMap::new();
    for (name, value) in Line::all(text).filter_map(Line::header) {
        if headers.insert(name, value).is_some() {
            return Err(fault(
                format!("This is a second line “{name}:”. Keep each machine in a file of its own."),
                name,
            ));
        }
    }
    let mut machine = Builder::new("_");
    machine.comments = opening_comments(text, "//");
    let start = headers.get("init").copied().unwrap_or(&text[..0]);
    if start.is_empty() {
        return Err(fault("Expected the start state, as in “init: q0”.".into(), start));
    }
    machine.start(start);

    let body: Vec<Line> = Line::all(text).filter(|line| line.header().is_none()).collect();
    let tapes = body.first().map_or(1, |line| line.fields().len() - 1).max(1);
    limits::STORES.check(tapes)?;
    if tapes > 1 {
        machine.stores.tapes = Stores::numbered("tape", tapes);
    }
    let mut rules = IndexMap::new();
    let mut repeated = Vec::new();
    for pair in body.chunks(2) {
        let condition = fields(pair[0], 1 + tapes, text, || format!("a state and {}", count(tapes, "symbol")))?;
        let second = pair.get(1).ok_or_else(|| fault("This rule has no second line.".into(), pair[0].text))?;
        let what = || format!("the next state, {} and {}", count(tapes, "symbol"), count(tapes, "move"));
        let effect = fields(*second, 1 + 2 * tapes, text, what)?;
        let action = |tape: usize| {
            let sign = effect[tapes + tape];
            let way =
                direction(sign).ok_or_else(|| fault(format!("Expected <, > or -, but found {}.", quote(sign)), sign));
            Ok(TapeAction::plain(machine.square(condition[tape]), machine.square(effect[tape]), way?))
        };
        let rule = (effect[0], (1..=tapes).map(action).collect::<Result<Vec<_>>>()?);
        if rules.insert(condition, rule.clone()).is_some_and(|earlier| earlier != rule) {
            repeated.push(pair[0].number);
        }
        limits::WRITTEN_OUT.check(rules.len())?;
    }
    for (condition, (next, actions)) in &rules {
        let from = machine.state(condition[0]);
        let to = machine.state(next);
        machine.edge(from, to, actions)?;
    }
    for name in headers.get("accept").iter().flat_map(|names| names.split(',')).map(str::trim) {
        if !name.is_empty() {
            let state = machine.state(name);
            machine.states[state].accepting = true;
        }
    }

    let mut parsed = Parsed::from(Content::Empty);
    if !repeated.is_empty() {
        parsed.warnings.push(format!(
            "Two rules apply to the same state and symbols: see {}. The later is taken, but turingmachinesimulator.com \
             may take the earlier.",
            line_numbers(&repeated)
        ));
    }
    if let Some(name) = rules.keys().map(|condition| condition[0]).find(|&name| machine.states[name].accepting) {
        parsed.warnings.push(format!(
            "{} accepts and has rules. Here a run stops on entering it, but turingmachinesimulator.com may go on. For \
             that, add a line “acceptance: halting in final state”.",
            quote(name)
        ));
    }
    parsed.samples.title = headers.get("name").copied().unwrap_or_default().into();
    Ok(Parsed { content: Content::Machine(machine.finish()), ..parsed })
}

fn fields<'t>(line: Line<'t>, many: usize, text: &str, what: impl FnOnce() -> String) -> Result<Vec<&'t str>> {
    let fields = Some(line.fields()).filter(|fields| fields.len() == many && !fields.contains(&""));
    fields.ok_or_else(|| Error::syntax(format!("Expected {}, with commas between.", what())).at_part(text, line.text))
}
