//! Tells which tool wrote a graph, what kind of machine it draws, and which drawings we cannot give their meaning.

use super::{
    drawing::Drawing,
    parse::{DotGraph, value},
    write::HEADING,
};
use crate::{
    Error, Result,
    formats::text,
    model::{Automaton, MachineKind},
    prose::quote,
    spellings::{ARROWS, is_empty_word},
};

/// What our own files begin with.
const OPENING: &str = "rankdir=LR;\n  node [shape=circle];\n  n0 [label=\"";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dialect {
    /// Exactly the text form.
    Own,
    /// The text form, but a comma inside brackets belongs to its symbol.
    Typed,
    /// AALpy's and LearnLib's, whose symbols may be phrases.
    Learned,
    /// A pushdown automaton's and a transducer's labels are JSON.
    Pyformlang,
    /// `input:output/weight`.
    OpenFst,
}

impl Dialect {
    pub fn of(file: &str, graph: &DotGraph, drawing: &Drawing) -> Self {
        let is_numbered =
            |id: &str, stem| id.strip_prefix(stem).is_some_and(|number: &str| number.parse::<u32>().is_ok());
        let has_own_ids = graph
            .nodes
            .iter()
            .all(|(id, node)| is_numbered(id, "start") || is_numbered(id, "n") && node.contains_key("label"));
        let is_pair = |line: &str| line.split(':').map(str::trim).map(str::is_empty).eq([false, false]);
        if has_own_ids && file.replace('\r', "").contains(OPENING)
            || value(&graph.attributes, "comment").starts_with(HEADING)
        {
            Self::Own
        } else if graph.nodes.values().any(|node| node.contains_key("is_start")) {
            Self::Pyformlang
        } else if graph.nodes.keys().any(|id| id.starts_with("__start")) {
            Self::Learned
        } else if graph.name == "FST" && graph.nodes.keys().all(|id| is_numbered(id, ""))
            || drawing.accepts() && drawing.all_lines(is_pair)
        {
            Self::OpenFst
        } else {
            Self::Typed
        }
    }

    /// Going by the edges' labels.
    pub fn kind(self, drawing: &Drawing) -> MachineKind {
        let all_read_as = |kind| drawing.all_lines(|line| text::read_labels(line, &Automaton::of_kind(kind)).is_ok());
        let has_move = |line: &str| {
            line.strip_suffix(['L', 'R', 'S', 'N']).is_some_and(|rest| {
                let rest = rest.trim_end();
                ARROWS.iter().any(|arrow| rest.ends_with(arrow))
                    || rest.strip_suffix(',').is_some_and(|rest| rest.contains(['/', ';', '>', '→', ',']))
            })
        };
        // `a, b / x` is a Mealy machine's too, but that has no accepting states and reads no empty word.
        let has_stack = || {
            let has_sign = |line: &str| line.contains(['/', ';', '>', '→']);
            let hints = |line: &str| !line.contains('/') || line.split([',', '/']).map(str::trim).any(is_empty_word);
            drawing.all_lines(has_sign) && (drawing.accepts() || drawing.lines().any(hints))
        };
        let writes = |line: &str| line.contains('/') && line.len() > 2;
        match self {
            Self::Pyformlang if drawing.all_lines(|line| line.contains(" -> ") && line.contains(" / [")) => {
                MachineKind::Pushdown
            }
            Self::Pyformlang if drawing.all_lines(|line| line.contains(" -> [")) => MachineKind::Transducer,
            Self::OpenFst if drawing.all_lines(|line| line.contains(':') && line.len() > 2) => MachineKind::Transducer,
            Self::Pyformlang | Self::OpenFst => MachineKind::Finite,
            _ if drawing.all_lines(has_move)
                && drawing.lines().any(|line| line.contains(['/', ';', '>', '→']))
                && all_read_as(MachineKind::Turing) =>
            {
                MachineKind::Turing
            }
            _ if has_stack() && all_read_as(MachineKind::Pushdown) => MachineKind::Pushdown,
            _ if drawing.all_lines(writes) => MachineKind::Mealy,
            _ => MachineKind::Finite,
        }
    }
}

fn is_probability(text: &str) -> bool {
    text.trim().parse().is_ok_and(|number: f64| (0.0..=1.0).contains(&number))
}

/// Whether a label is a formula over propositions, as `a & !b` is.
fn is_condition(line: &str) -> bool {
    let input = line.split('/').next().unwrap_or(line);
    let operands = |signs: &[char]| {
        let parts = input.split(signs).map(|part| part.trim_matches([' ', '(', ')'])).filter(|part| !part.is_empty());
        let is_operand =
            |part: &&str| part.trim_start_matches(['!', '¬', '(']).starts_with(|c: char| c.is_alphabetic() || c == '"');
        parts.filter(is_operand).count()
    };
    let is_negated = input.contains(['!', '¬']);
    operands(&['&', '∧']) > 1 && (is_negated || input.contains([' ', '∧'])) || operands(&['|', '∨']) > 1 && is_negated
}

/// Refuses by name what would otherwise pass for a machine of ours.
pub fn refuse_others(file: &str, graph: &DotGraph, drawing: &Drawing, dialect: Dialect) -> Result<()> {
    let title = value(&graph.attributes, "label");
    if ["[Büchi]", "Büchi ", "co-Büchi", "Inf(", "Fin("].iter().any(|sign| title.contains(sign)) {
        let cause = "This is a Büchi automaton or the like, which reads infinite words. We run only finite ones.";
        return Err(Error::invalid(cause).at(file, graph.attributes["label"].1.clone()));
    }
    let has_probabilities = dialect != Dialect::OpenFst
        && drawing.all_lines(|line| is_probability(line.rsplit(':').next().unwrap_or(line)))
        && drawing.lines().any(|line| line.rsplit(':').next().is_some_and(|number| number.contains('.')));
    let cause = |line: &str| {
        let operation = line.split_once(" / ").map_or("", |(_, operation)| operation);
        if has_probabilities {
            Some("has a probability. We run no Markov chains or other stochastic machines.")
        } else if drawing.accepts() && ["push(", "pop("].iter().any(|verb| operation.starts_with(verb)) {
            Some("belongs to a visibly pushdown automaton. Write a pushdown automaton's label as “a, Z / A Z”.")
        } else {
            is_condition(line).then_some("is a condition on propositions, as Spot writes. An edge here reads symbols.")
        }
    };
    let refusal = drawing.arrows.iter().find_map(|arrow| {
        let (line, cause) = arrow.lines().find_map(|line| Some((line, cause(line)?)))?;
        Some(Error::invalid(format!("The label {} {cause}", quote(line))).at(file, arrow.span.clone()))
    });
    refusal.map_or(Ok(()), Err)
}

/// A label that is read as one symbol, though it may stand for several.
pub fn warning(drawing: &Drawing) -> Option<String> {
    let stands_for_others = |line: &&str| {
        ["Σ", "else", "other", "others", "otherwise", "any"].contains(line)
            || line.strip_prefix(['!', '¬']).is_some_and(|name| name.starts_with(char::is_alphabetic))
            || line.starts_with("[^")
            || line.starts_with('{') && line.contains(',') && line.ends_with('}') && !line.starts_with("{,")
    };
    let line = drawing.lines().find(stands_for_others)?;
    Some(format!("The label {} is read as one symbol. If it stands for several, list them as “a, b”.", quote(line)))
}
