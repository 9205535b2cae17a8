//! A document from a text that was typed for one view, as a widget's is. A file of any view will do too.

use super::{Document, Opened, Work, workbench::Workbench};
use crate::{
    Dialect, Result,
    automata::{regex::Regex, thompson::editable_nfa},
    decode::decode,
    formats::{self, Content, Expected, InputFormat, Parsed, Written, detect},
    limits,
    model::MachineKind,
};

/// A widget has no one to mend a formula, a program or an expression, so a fault in one is an error.
pub fn read(data: &[u8], expected: Expected) -> Result<Opened> {
    let Parsed { content, source, samples, warnings, as_meant, .. } = formats::read(data, expected, limits::EDITED)?;
    let as_meant = as_meant.and_then(|content| Document::holding(content, None).ok());
    let document = match content {
        Content::Formula(Written { value: Err(error), .. }, _) | Content::Lustre(Written { value: Err(error), .. }) => {
            Err(error)
        }
        Content::Expression(written, Dialect::Programming) => with_its_nfa(written).map(Document::from),
        content => {
            let mut document = Document::holding(content, source.as_deref())?;
            document.take_samples(samples);
            Ok(document)
        }
    }?;
    Ok(Opened { document, warnings, as_meant })
}

/// The same, but a typed finite automaton too goes on the engine.
pub fn read_for_engine(data: &[u8]) -> Result<Opened> {
    let is_file = matches!(
        detect(&decode(data)?, Expected::Anything),
        InputFormat::Document | InputFormat::Jflap | InputFormat::Automatarium
    );
    let mut opened = read(data, Expected::Anything)?;
    if let (Work::Automata(bench), false) = (&opened.document.work, is_file) {
        opened.document.work = Work::Eilenberg(Workbench { kinds: &MachineKind::ALL, ..bench.clone() });
    }
    Ok(opened)
}

/// The same, but a text need not say that it is of the one kind in `kinds`.
pub fn read_as(data: &[u8], kinds: &'static [MachineKind; 1]) -> Result<Opened> {
    let opened = read(data, Expected::Anything);
    if opened
        .as_ref()
        .is_ok_and(|opened| matches!(&opened.document.work, Work::Eilenberg(bench) if bench.has_only(kinds[0])))
    {
        return opened;
    }
    let text = decode(data)?;
    let mut bench = Workbench::admitting(kinds);
    bench.type_text(&text);
    match &bench.tab().fault {
        None => Ok(Document::from(Work::Eilenberg(bench.admitting_all())).into()),
        Some(fault) if opened.is_err() && detect(&text, Expected::Anything) == InputFormat::MachineText => {
            Err(fault.clone())
        }
        Some(_) => opened,
    }
}

fn with_its_nfa(Written { text, value }: Written<Regex>) -> Result<Work> {
    let nfa = value.and_then(|regex| editable_nfa(&regex, &[])).map_err(|error| error.within("the expression"))?;
    let mut bench = Workbench::default();
    bench.replace(nfa)?;
    bench.tab_mut().expression = text;
    Ok(Work::Automata(bench))
}
