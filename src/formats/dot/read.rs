//! Builds the machine that a graph draws.

use rustc_hash::FxHashSet;

use super::{
    dialect::{Dialect, refuse_others, warning},
    drawing::Drawing,
    labels::{labels, output, without_weight},
    parse::{DotGraph, parse, value},
    write::{HEADING, WITHOUT_BLOCKS},
};
use crate::{
    Error, Result,
    formats::{
        content::{Content, Parsed},
        text,
    },
    limits,
    model::{Acceptance, Automaton, Edge, MachineKind, REJECTS},
    prose::quote,
};

pub fn read(file: &str) -> Result<Parsed> {
    let graph = parse(file)?;
    let comment = value(&graph.attributes, "comment");
    if comment == WITHOUT_BLOCKS {
        return Err(Error::invalid(format!("This is only a picture of a Turing machine. {WITHOUT_BLOCKS}")));
    }
    let drawing = Drawing::of(&graph);
    let dialect = Dialect::of(file, &graph, &drawing);
    let mut warnings = Vec::new();
    if dialect != Dialect::Own {
        refuse_others(file, &graph, &drawing, dialect)?;
        warnings.extend(warning(&drawing));
    }
    let declared = comment.strip_prefix(HEADING).map(text::read).transpose();
    let declared = declared.map_err(|error| error.within("the graph's comment"))?;
    let mut machine = match &declared {
        Some(declared) => declared.emptied(),
        None if dialect == Dialect::Own => Automaton::default(),
        None => blank_machine(&graph, &drawing, dialect),
    };
    add_states(&mut machine, &drawing, dialect)?;
    let rejecting: FxHashSet<&String> =
        declared.iter().flat_map(|own| &own.states).filter(|state| state.rejecting).map(|state| &state.name).collect();
    for state in machine.states.iter_mut().filter(|state| !state.accepting && rejecting.contains(&state.name)) {
        state.rejecting = true;
        if state.caption == REJECTS {
            state.caption.clear();
        }
    }
    add_edges(&mut machine, &drawing, dialect, file)?;
    if dialect != Dialect::Own {
        warnings.extend(about_acceptance(&machine, &drawing));
    }
    if graph.has_more {
        warnings.push("The file has several graphs, and only the first is read.".into());
    }
    let mut as_meant = None;
    if dialect == Dialect::OpenFst {
        let names = drawing.states.iter().map(|state| state.name.as_str());
        if drawing.lines().chain(names).any(|label| without_weight(label) != label) {
            warnings.push("The weights are left out.".into());
        }
        as_meant = with_zero_empty(&machine).map(Content::Machine);
        warnings.extend(as_meant.is_some().then(|| ZERO.to_owned()));
    }
    Ok(Parsed { warnings, as_meant, ..Content::Machine(machine).into() })
}

const ZERO: &str =
    "“0” is read as a symbol. If OpenFst drew this with no table of symbols, it is the empty word: write “ε”.";

/// A Moore machine's `p|x`, `{p | x}` or `p / x`.
fn name_and_output(title: &str, is_record: bool) -> Option<(&str, &str)> {
    let fields = title.trim().strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).filter(|_| is_record);
    let title = fields.unwrap_or(title);
    let bar = title.split_once('|').filter(|_| is_record || !title.contains(['(', '{']));
    let (name, output) = bar.or_else(|| title.split_once(" / ")).or_else(|| title.split_once('/'))?;
    (!name.trim().is_empty()).then(|| (name.trim(), output.trim()))
}

/// Whether the states show outputs. A record is enough for those that have none to be left plain.
fn has_outputs(drawing: &Drawing) -> bool {
    let states = || drawing.states.iter().zip(&drawing.records);
    let shown = || states().filter(|&(state, &is_record)| name_and_output(&state.name, is_record).is_some());
    shown().any(|(_, &is_record)| is_record) || 2 * shown().count() > drawing.states.len()
}

fn blank_machine(graph: &DotGraph, drawing: &Drawing, dialect: Dialect) -> Automaton {
    let may_be_moore = matches!(dialect, Dialect::Typed | Dialect::Learned) && !drawing.accepts();
    let mut machine = Automaton::of_kind(match dialect.kind(drawing) {
        MachineKind::Finite if may_be_moore && has_outputs(drawing) => MachineKind::Moore,
        kind => kind,
    });
    if (dialect, machine.kind) == (Dialect::Pyformlang, MachineKind::Pushdown) {
        let bottom = graph.nodes.get("INITIAL_STACK_HIDDEN").map(|node| value(node, "label").trim_matches('"'));
        machine.stores.bottom = Vec::from_iter(bottom.filter(|bottom| !bottom.is_empty()).map(Into::into));
    }
    if machine.kind == MachineKind::Pushdown && !drawing.accepts() {
        machine.stores.acceptance = Acceptance::EmptyStack;
    }
    machine
}

fn add_states(machine: &mut Automaton, drawing: &Drawing, dialect: Dialect) -> Result<()> {
    for (drawn, &is_record) in drawing.states.iter().zip(&drawing.records) {
        let title = drawn.name.as_str();
        let parts = match (dialect, machine.kind) {
            (Dialect::Own, MachineKind::Moore) => title.rsplit_once(" / "),
            (_, MachineKind::Moore) => name_and_output(title, is_record),
            (Dialect::OpenFst, _) => Some((without_weight(title), "")),
            _ => None,
        };
        let mut state = drawn.clone();
        if let Some((name, written)) = parts {
            state.name = name.into();
            state.output =
                output(written, dialect).map_err(|error| error.within(&format!("the state {}", quote(title))))?;
        }
        state.accepting &= !machine.kind.is_moore_or_mealy();
        machine.states.push(state);
    }
    Ok(())
}

fn add_edges(machine: &mut Automaton, drawing: &Drawing, dialect: Dialect, file: &str) -> Result<()> {
    for arrow in &drawing.arrows {
        let unlabelled = arrow.lines().next().is_none().then_some("");
        for line in arrow.lines().chain(unlabelled) {
            // A list may be broken over lines after its commas.
            let line = line.strip_suffix([',', ';']).filter(|rest| !rest.is_empty()).unwrap_or(line);
            let unread = |error: Error| {
                Error::syntax(format!("In the label {}: {}", quote(line), error.message())).at(file, arrow.span.clone())
            };
            let labels = labels(line, dialect, machine).map_err(unread)?;
            machine.edges.extend(labels.into_iter().map(|label| Edge { from: arrow.from, to: arrow.to, label }));
            limits::WRITTEN_OUT.check(machine.edges.len())?;
        }
    }
    Ok(())
}

fn about_acceptance(machine: &Automaton, drawing: &Drawing) -> Option<String> {
    let warning = match (machine.kind, drawing.accepts()) {
        (MachineKind::Mealy, true) => {
            "Every label has a “/”, so this is a Mealy machine, and its double circles do not count."
        }
        (MachineKind::Finite, true) if has_outputs(drawing) && drawing.records.contains(&true) => {
            "It has double circles, so it is read as an acceptor, and its states' outputs do not count."
        }
        (MachineKind::Finite | MachineKind::Transducer, false) if !machine.states.is_empty() => {
            "No state is a double circle, so every word is rejected."
        }
        (MachineKind::Pushdown, false) => "No state is a double circle, so it accepts by empty stack.",
        _ => return None,
    };
    Some(warning.into())
}

/// The other reading of a machine whose symbols are all numbers, one of them 0.
fn with_zero_empty(machine: &Automaton) -> Option<Automaton> {
    let words = || machine.edges.iter().flat_map(|edge| [&edge.label.read].into_iter().chain(&edge.label.write));
    let is_numbered = words().all(|word| word.len() == 1 && word[0].parse::<u32>().is_ok());
    (is_numbered && words().any(|word| &*word[0] == "0")).then(|| {
        let mut other = machine.clone();
        for label in other.edges.iter_mut().map(|edge| &mut edge.label) {
            label.write.iter_mut().chain([&mut label.read]).for_each(|word| word.retain(|symbol| &**symbol != "0"));
        }
        other
    })
}
