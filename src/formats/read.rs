//! Bytes to a model, in whichever format they are.

use super::{
    content::{Content, Parsed, Written},
    detect::{EXPRESSION_HEADING, Expected, InputFormat, detect},
    dot, expression, grammar, jflap, table, text, tools,
};
use crate::{
    Dialect, Result,
    decode::read_decoded,
    limits::{self, MachineSize},
    lustre::program::Program,
    model::{Automaton, blocks},
    piano::transcript::Transcript,
    sequential,
    warning::messages,
};

pub fn read(data: &[u8], expected: Expected, size: MachineSize) -> Result<Parsed> {
    let (mut parsed, assumption) = read_decoded(data, |text| read_text(unfenced(text), expected, size))?;
    parsed.warnings.splice(..0, assumption);
    Ok(parsed)
}

/// Without the fence that Markdown puts round code. Its lines stay, so that a fault's line is right.
fn unfenced(text: String) -> String {
    let inside = text.trim().strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    let body = inside.and_then(|inside| inside.find(['\n', '\r']).map(|at| inside[at..].to_owned()));
    body.unwrap_or(text)
}

fn read_text(text: String, expected: Expected, size: MachineSize) -> Result<Parsed> {
    let mut parsed: Parsed = match detect(&text, expected) {
        InputFormat::Empty => Content::Empty.into(),
        InputFormat::Document => Content::Saved(text).into(),
        InputFormat::Jflap => jflap::read(&text)?,
        InputFormat::Automatarium => tools::automatarium::read(&text)?,
        InputFormat::Bbchallenge => tools::bbchallenge::read(&text)?,
        InputFormat::Morphett => tools::morphett::read(&text)?,
        InputFormat::TuringMachineIo => tools::turingmachine_io::read(&text)?,
        InputFormat::TuringMachineSimulator => tools::turingmachinesimulator::read(&text)?,
        InputFormat::Dot => dot::read(&text)?,
        InputFormat::Table => table::read(&text)?,
        InputFormat::MachineText => {
            let machine = Content::Machine(text::read_within(&text, size)?);
            return Ok(Parsed { source: Some(text), ..machine.into() });
        }
        InputFormat::Grammar => {
            let rules = Content::Grammar(grammar::read_file(&text));
            Parsed { source: grammar::after_heading(&text).map(|_| text), ..rules.into() }
        }
        InputFormat::Expression(dialect) => {
            read_expression(text.strip_prefix(EXPRESSION_HEADING).unwrap_or(&text).trim(), dialect)
        }
        InputFormat::Formula(notation) => {
            let value = notation.read(&text).map(|(formula, _)| formula);
            Content::Formula(Written { text, value }, notation).into()
        }
        InputFormat::Premises => {
            let transcript = Transcript::default().typed(text);
            transcript.read()?;
            Content::Premises(transcript).into()
        }
        InputFormat::Lustre => Content::Lustre(Written { value: Program::read(&text), text }).into(),
        InputFormat::Sequential => Content::Sequential(sequential::text::read(&text)?).into(),
    };
    let others = parsed.others.iter_mut().map(|other| &mut other.content);
    for content in [&mut parsed.content].into_iter().chain(&mut parsed.as_meant).chain(others) {
        if let Content::Machine(machine) = content {
            finish(machine, size).map_err(|error| error.within("the machine that it holds"))?;
        }
    }
    Ok(parsed)
}

fn read_expression(pattern: &str, dialect: Dialect) -> Parsed {
    let parsed = expression::parse(pattern, dialect);
    let warnings = messages(parsed.iter().flat_map(|(_, warnings)| warnings.clone()));
    let written = Written { text: pattern.into(), value: parsed.map(|(regex, _)| regex) };
    Parsed { warnings, ..Content::Expression(written, dialect).into() }
}

/// Holds a machine from another tool to the rules that our own reader checks line by line.
fn finish(machine: &mut Automaton, size: MachineSize) -> Result<()> {
    machine.tidy_edges();
    for part in machine.parts() {
        size.check(part.states.len(), part.edges.len())?;
    }
    limits::NOTES.check(machine.notes.len())?;
    limits::SYMBOLS.check(machine.alphabet().len())?;
    blocks::check(&machine.blocks, &blocks::uses(machine)).map_err(|(_, error)| error)
}
