//! Automatarium's JSON: a project, or a module of several.

use indexmap::IndexSet;
use serde::Deserialize;

use crate::{
    Error, Result,
    diagram::Point,
    formats::{
        content::{Content, Parsed, notes},
        samples::{NO_VERDICTS, Samples, Test},
    },
    limits,
    model::{
        Acceptance, Automaton, BLANK, Direction, Edge, Label, MachineKind, State, Symbol, TapeAction, Word, symbol,
    },
    prose::{number, quote},
};

/// The order of a range such as `[a-c]`.
const RANGED: &str = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Project {
    project_type: Option<String>,
    config: Config,
    meta: Meta,
    states: Vec<SavedState>,
    initial_state: Option<i64>,
    transitions: Vec<Transition>,
    comments: Vec<Comment>,
    tests: Inputs,
}

#[derive(Deserialize)]
struct Module {
    projects: Option<Vec<Project>>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Config {
    r#type: Option<String>,
    state_prefix: Option<String>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Meta {
    name: String,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct SavedState {
    id: i64,
    x: Option<f64>,
    y: Option<f64>,
    is_final: Option<bool>,
    name: Option<String>,
    label: Option<String>,
}

#[derive(Deserialize)]
struct Transition {
    from: i64,
    to: i64,
    read: Option<String>,
    pop: Option<String>,
    push: Option<String>,
    write: Option<String>,
    direction: Option<String>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Comment {
    text: String,
    x: f64,
    y: f64,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Inputs {
    single: String,
    batch: Vec<String>,
}

/// Whether a JSON object has keys that only Automatarium's have.
pub fn is_project(json: &str) -> bool {
    let has = |key| json.split(key).skip(1).any(|after| after.trim_start().starts_with(':'));
    has("\"projectType\"") || has("\"automatariumVersion\"") || has("\"initialState\"") && has("\"isFinal\"")
}

pub fn read(text: &str) -> Result<Parsed> {
    let Some(projects) = json::<Module>(text)?.projects else { return project(&json(text)?) };
    limits::MODULE_PROJECTS.check(projects.len())?;
    let within = |own: &Project| project(own).map_err(|error| error.within(&quote(&own.meta.name)));
    let mut all = projects.iter().map(within).collect::<Result<Vec<_>>>()?.into_iter();
    let mut first = all.next().ok_or_else(|| Error::invalid("This Automatarium module has no projects."))?;
    first.others = all.collect();
    if !first.others.is_empty() {
        let many = number(projects.len());
        first.warnings.push(format!("This Automatarium module has {many} machines. This one is the first."));
    }
    Ok(first)
}

fn json<'t, T: Deserialize<'t>>(text: &'t str) -> Result<T> {
    serde_json::from_str(text).map_err(|error| {
        let line_start: usize = text.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
        let near = line_start + error.column().saturating_sub(1);
        let at = (0..=near.min(text.len())).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
        let whole = error.to_string();
        let cause = if error.is_eof() { "it is cut off" } else { whole.split(" at line ").next().unwrap_or(&whole) };
        Error::syntax(format!("This cannot be read as an Automatarium file: {cause}.")).at(text, at..at)
    })
}

fn project(project: &Project) -> Result<Parsed> {
    let kind = match project.project_type.as_deref().or(project.config.r#type.as_deref()).unwrap_or("FSA") {
        "FSA" => MachineKind::Finite,
        "PDA" => MachineKind::Pushdown,
        "TM" => MachineKind::Turing,
        other => {
            let cause = format!("This Automatarium project is of the type {}, and not FSA, PDA or TM.", quote(other));
            return Err(Error::invalid(cause));
        }
    };
    let mut machine = Automaton::of_kind(kind);
    if kind == MachineKind::Pushdown {
        machine.stores.bottom.clear();
        machine.stores.acceptance = Acceptance::FinalStateAndEmptyStack;
    }
    let mut ids = IndexSet::new();
    for saved in &project.states {
        if !ids.insert(saved.id) {
            return Err(Error::invalid(format!("Two states have the id {}.", saved.id)));
        }
        machine.states.push(project.state(saved));
    }
    machine.unplace_if_piled();
    machine.notes =
        notes(project.comments.iter().map(|own| (own.text.as_str(), Some(Point::new(own.x, own.y)))), &machine.states);

    limits::TESTS.check(project.tests.batch.len())?;
    let samples = project.samples();
    let known = project.symbols();
    let mut warnings = Vec::new();
    for transition in &project.transitions {
        let end = |id| {
            let missing = || Error::invalid(format!("A transition names the id {id}, which no state has."));
            ids.get_index_of(&id).ok_or_else(missing)
        };
        let from = end(transition.from)?;
        let to = end(transition.to)?;
        let read = transition.read.as_deref().unwrap_or_default();
        let (symbols, except) = pattern(read);
        let labels = match kind {
            MachineKind::Turing => vec![transition.on_tape(symbols, except)],
            _ if except => {
                warnings = vec![format!(
                    "In Automatarium, {} reads any other character. Here it reads the other digits and letters, and the \
                     other symbols that the file has.",
                    quote(read)
                )];
                known.difference(&symbols).map(|symbol| transition.reading(vec![symbol.clone()], kind)).collect()
            }
            _ if symbols.is_empty() => vec![transition.reading(Word::new(), kind)],
            _ => symbols.into_iter().map(|symbol| transition.reading(vec![symbol], kind)).collect(),
        };
        machine.edges.extend(labels.into_iter().map(|label| Edge { from, to, label }));
        limits::WRITTEN_OUT.check(machine.edges.len())?;
    }
    Ok(Parsed { warnings, samples, ..Content::Machine(machine).into() })
}

impl Project {
    fn state(&self, saved: &SavedState) -> State {
        let numbered = || format!("{}{}", self.config.state_prefix.as_deref().unwrap_or("q"), saved.id);
        State {
            caption: saved.label.clone().unwrap_or_default(),
            start: self.initial_state == Some(saved.id),
            accepting: saved.is_final == Some(true),
            position: saved.x.zip(saved.y).map(|(x, y)| Point::new(x, y).clamped()),
            ..State::named(saved.name.clone().filter(|name| !name.is_empty()).unwrap_or_else(numbered))
        }
    }

    /// A new project has one test, which is empty.
    fn samples(&self) -> Samples {
        let Inputs { single, batch } = &self.tests;
        let words = if batch.iter().all(String::is_empty) { &[] } else { &batch[..] };
        Samples {
            title: self.meta.name.clone(),
            word: single.clone(),
            tests: words.iter().map(|word| Test::accepting(word)).collect(),
            remarks: words.first().map(|_| NO_VERDICTS.into()).into_iter().collect(),
        }
    }

    /// What “anything else” ranges over.
    fn symbols(&self) -> IndexSet<Symbol> {
        let read = self.transitions.iter().flat_map(|own| pattern(own.read.as_deref().unwrap_or_default()).0);
        let typed = self.tests.batch.iter().chain([&self.tests.single]).flat_map(|word| word.chars());
        RANGED.chars().chain(typed).map(symbol).chain(read).collect()
    }
}

impl Transition {
    fn reading(&self, read: Word, kind: MachineKind) -> Label {
        let item = |value| Word::from_iter(item(value));
        match kind {
            MachineKind::Pushdown => Label::pushdown(read, item(&self.pop), item(&self.push)),
            _ => Label::reading(read),
        }
    }

    fn on_tape(&self, symbols: IndexSet<Symbol>, except: bool) -> Label {
        let seen = if symbols.is_empty() { vec![BLANK.into()] } else { symbols.into_iter().collect() };
        let put = item(&self.write).or_else(|| Some(BLANK.into()));
        let direction = match self.direction.as_deref() {
            Some("L") => Direction::Left,
            Some("R") => Direction::Right,
            _ => Direction::Stay,
        };
        Label::turing(&[TapeAction { seen, except, name: None, put, direction }])
    }
}

/// What is popped, pushed or written is one symbol, however long.
fn item(value: &Option<String>) -> Option<Symbol> {
    value.as_deref().filter(|value| !value.is_empty()).map(Symbol::from)
}

/// The characters that `read` names, and whether it reads all but those.
fn pattern(read: &str) -> (IndexSet<Symbol>, bool) {
    let Some(excluded) = read.strip_prefix('!').filter(|rest| !rest.is_empty()) else { return (set(read), false) };
    match excluded.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) {
        Some(listed) => (listed.chars().filter(|&c| c != '&').map(symbol).collect(), true),
        None => (set(excluded), true),
    }
}

/// `ab[0-2]` is five characters. White space is none.
fn set(read: &str) -> IndexSet<Symbol> {
    let mut symbols = IndexSet::new();
    let mut rest = &read.chars().collect::<Vec<_>>()[..];
    while let [c, after @ ..] = rest {
        if let ['[', first, '-', last, ']', beyond @ ..] = rest
            && let (Some(first), Some(last)) = (RANGED.find(*first), RANGED.find(*last))
        {
            symbols.extend(RANGED.get(first..=last).unwrap_or_default().chars().map(symbol));
            rest = beyond;
        } else {
            symbols.extend((!c.is_whitespace()).then(|| symbol(*c)));
            rest = after;
        }
    }
    symbols
}
