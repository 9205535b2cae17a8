//! The short text form of a sequential machine, for typing into a page of notes. `docs/sequential.md` describes it.

use super::{
    classes,
    design::{CODES, Class, Design},
};
use crate::{
    Error, Result, limits,
    prose::{count, quote},
};

const HEADING: &str = "sequential";

fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#'))
}

pub fn has_heading(text: &str) -> bool {
    lines(text).next() == Some(HEADING)
}

/// The heading may be left out.
pub fn read(text: &str) -> Result<Design> {
    let fault = |part: &str, cause: String| Error::syntax(cause).at_part(text, part);
    let mut design = Design { states: Vec::new(), classes: Vec::new(), ..Design::default() };
    let mut rows = Vec::new();
    let mut other = None;
    for line in lines(text).skip(usize::from(has_heading(text))) {
        let (head, body) = line.split_once(':').map_or((line, &line[line.len()..]), |(a, b)| (a.trim_end(), b.trim()));
        match head.split_once(' ').map_or((head, ""), |(keyword, name)| (keyword, name.trim())) {
            ("class", name) if !name.is_empty() => {
                limits::TABLE_CLASSES.check(design.classes.len() + 1).map_err(|error| error.at_part(text, line))?;
                classes::read(body).map_err(|error| error.at_part(text, body))?;
                if body.is_empty() && other.replace(design.classes.len()).is_some() {
                    return Err(fault(line, "Only one class can take all other characters.".into()));
                }
                design.classes.push(Class { name: name.into(), members: body.into() });
            }
            ("state", name) if design.states.iter().any(|own| own == name) => {
                return Err(fault(name, format!("The state {} has two rows.", quote(name))));
            }
            ("state", name) if !name.is_empty() => {
                limits::TABLE_STATES.check(design.states.len() + 1).map_err(|error| error.at_part(text, line))?;
                design.states.push(name.into());
                rows.push(body);
            }
            ("input", "") => design.input = body.into(),
            ("f", "") => {
                let code = body.parse().ok().filter(|f| (0..=5).contains(f));
                design.f = code.ok_or_else(|| fault(body, "Expected a function code from 0 to 5.".into()))?;
            }
            _ => return Err(fault(head, "Expected “class name: …”, “state name: …”, “input: …” or “f: …”.".into())),
        }
    }
    let lacking = |what: &str| fault(&text[text.len()..], format!("Expected {what}."));
    design.other = other.ok_or_else(|| lacking("a class with no members, to take all other characters"))?;
    design.table = rows.into_iter().map(|row| read_row(text, row, &design)).collect::<Result<_>>()?;
    if design.table.is_empty() { Err(lacking("a state")) } else { Ok(design) }
}

/// For each class, a next state and perhaps `/ code`, as on the diagram.
fn read_row(text: &str, row: &str, design: &Design) -> Result<Vec<[i64; 2]>> {
    let fault = |part: &str, cause: String| Error::syntax(cause).at_part(text, part);
    let cell = |cell: &str| {
        let (next, code) = cell.split_once('/').map_or((cell.trim(), None), |(a, b)| (a.trim(), Some(b.trim())));
        let state = design.states.iter().position(|name| name == next);
        let state = state.ok_or_else(|| fault(next, format!("There is no state {}.", quote(next))))?;
        let code = code.map_or(Ok(0), |code| {
            let number = code.parse().ok().filter(|&number| number < CODES.len());
            number.ok_or_else(|| fault(code, format!("Expected an output code from 0 to {}.", CODES.len() - 1)))
        })?;
        Ok([state as i64, code as i64])
    };
    match row.split(',').count() == design.classes.len() {
        true => row.split(',').map(cell).collect(),
        false => Err(fault(row, format!("Expected {}, one for each class.", count(design.classes.len(), "cell")))),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sequential::{Items, Output};

    const CUT: &str = "class space: \\s\nclass rest\nstate gap: gap, word / 1\nstate word: gap / 3, word\ninput: a: b";

    #[test]
    fn it_reads_a_machine_that_runs() {
        let design = read(CUT).unwrap();
        let words = design.machine().unwrap().run(design.f, &Items::Text(design.input)).unwrap();
        assert_eq!(words, Output::Words(["a:", "b"].map(|word| Items::Text(word.into())).into()));
    }

    #[test]
    fn faults_name_their_place() {
        let changes = [("word / 1", "ward", 3, 17), ("/ 3", "/ 11", 4, 19), ("gap, ", "", 3, 12), (": \\s", "", 2, 1)];
        for (old, new, line, column) in changes {
            let error = read(&CUT.replacen(old, new, 1)).unwrap_err();
            assert_eq!((error.line(), error.column()), (Some(line), Some(column)), "{error}");
        }
    }
}
