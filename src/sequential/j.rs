//! To and from J: a machine as a sentence, and a table as the lab writes it.

use super::{classes::Ranges, design::Design};
use crate::{
    Error, Result,
    prose::{count, quote},
};

pub fn numbers(numbers: impl IntoIterator<Item = impl Into<i64>>) -> String {
    numbers.into_iter().map(|number| number.into().to_string().replace('-', "_")).collect::<Vec<_>>().join(" ")
}

/// A list of characters, however many. `wide` ones are J's four-byte sort, which cannot be mixed with the other.
fn characters(ranges: &[(char, char)], wide: bool) -> String {
    let is_plain = |&(first, last): &(char, char)| {
        (' '..='~').contains(&first) && last <= '~' && (last as u32 - first as u32) < 30
    };
    let piece = |run: &[(char, char)]| match run {
        [first, ..] if is_plain(first) => {
            let text: String = run.iter().flat_map(|&(first, last)| first..=last).collect();
            format!("{}'{}'", if wide { "10 u:" } else { "" }, text.replace('\'', "''"))
        }
        &[(first, last), ..] => {
            let codes = if first == last {
                (first as u32).to_string()
            } else {
                format!("{}+i.{}", first as u32, last as u32 - first as u32 + 1)
            };
            if wide { format!("10 u:{codes}") } else { format!("a.{{~{codes}") }
        }
        [] => String::new(),
    };
    let pieces: Vec<String> = ranges.chunk_by(|a, b| is_plain(a) && is_plain(b)).map(piece).collect();
    match &pieces[..] {
        [] => if wide { "10 u:''" } else { "''" }.into(),
        [only] if only.starts_with('\'') && only.replace("''", "'").len() > 3 => only.clone(),
        [only] => format!(",{only}"),
        _ => pieces
            .iter()
            .map(|piece| if piece.starts_with('\'') { piece.clone() } else { format!("({piece})") })
            .collect::<Vec<_>>()
            .join(","),
    }
}

/// One sentence that runs the machine on its input.
pub fn sentence(design: &Design) -> Result<String> {
    let groups = design.groups()?;
    let input = design.input.chars().map(|c| (c, c)).collect::<Ranges>();
    let wide = groups.iter().flatten().chain(&input).any(|(_, last)| !last.is_ascii());
    // J gives unlisted characters the last class. So if they belong elsewhere they are listed, and the last class is
    // not.
    let everything = if wide { "(10 u:i.1114112)" } else { "a." };
    let listed = groups.concat();
    let group = |class: usize| match class == design.other {
        true => format!("(<{everything}-.{})", characters(&listed, wide)),
        false => format!("(<{})", characters(&groups[class], wide)),
    };
    let states = design.states.len();
    let classes = design.classes.len();
    if wide && classes == 1 {
        return Err(Error::invalid("For text beyond ASCII, J needs at least two classes."));
    }
    // No groups would be no mapping at all, so a machine of one class takes the other kind.
    let mapping = if classes == 1 {
        "256$0".into()
    } else {
        format!(",{}", (0..classes - 1).map(group).collect::<Vec<_>>().join(","))
    };
    let table = numbers(design.table.concat().concat());
    let ijrd = numbers(design.ijrd);
    let input = characters(&input, wide);
    Ok(format!("({};({states} {classes} 2${table});({mapping});{ijrd}) ;: {input}", design.f))
}

/// Reads `p q 2$ …`, or else one row to a line, each perhaps after `_2]\`. Comments and `name=:` are passed over, and a
/// pair may be `1.2` or `1j2`.
pub fn read_table(text: &str) -> Result<Vec<Vec<[i64; 2]>>> {
    let fault = |part: &str, cause: String| Error::syntax(cause).at_part(text, part);
    let integers = |part: &'_ str| -> Result<Vec<i64>> {
        let read = |token: &str| {
            token
                .replacen('_', "-", 1)
                .parse()
                .map_err(|_| fault(token, format!("Expected a whole number, but found {}.", quote(token))))
        };
        part.split(|c: char| c.is_whitespace() || "(),|.j\u{feff}".contains(c))
            .filter(|token| !token.is_empty())
            .map(read)
            .collect()
    };
    // In a whole sentence, the table is the bracket after the function code.
    let table = text.split_once(";(").and_then(|(_, rest)| rest.split_once(')')).map_or(text, |(inside, _)| inside);
    let mut shape = None;
    let mut rows = Vec::new();
    for line in table.split(['\n', '\r']).filter(|line| !line.trim_start().starts_with("+-")) {
        let line = line.split("NB.").next().unwrap_or_default();
        let line = ["=:", "=.", "]\\"].iter().fold(line, |line, sign| line.rsplit(sign).next().unwrap_or(line));
        let (before, after) = line.split_once('$').map_or((None, line), |(before, after)| (Some(before), after));
        match before.map(integers).transpose()?.as_deref() {
            // The lab begins its last table with an empty one.
            Some([0, _, 2]) => continue,
            Some(&[states @ 1..=9_999, classes @ 1..=9_999, 2]) if shape.is_none() && rows.is_empty() => {
                shape = Some((states as usize, classes as usize, line))
            }
            Some(_) => {
                return Err(fault(
                    before.unwrap_or(line),
                    "Expected one shape, first: the states, the classes and 2, as in “4 2 2$”.".into(),
                ));
            }
            None => {}
        }
        // A last line such as `sjx=: t` only gives the table a name.
        if rows.is_empty() || !after.trim().chars().all(char::is_alphabetic) {
            rows.extend(Some((integers(after)?, after)).filter(|(row, _)| !row.is_empty()));
        }
    }
    let all: Vec<i64> = rows.iter().flat_map(|(row, _)| row).copied().collect();
    let width = match (shape, rows.first()) {
        (Some((states, classes, _)), _) if all.len() == 2 * states * classes => 2 * classes,
        (Some((states, classes, line)), _) => {
            return Err(fault(
                line,
                format!("This shape needs {}, and has {}.", count(2 * states * classes, "number"), all.len()),
            ));
        }
        (None, None) => return Err(fault(&text[..0], "Expected a table, such as “2 2 2$ 0 0 1 1 1 0 1 2”.".into())),
        (None, Some((first, _))) => match rows.iter().find(|(row, _)| row.len() != first.len() || row.len() % 2 == 1) {
            Some((_, line)) => {
                return Err(fault(line, "Each row needs a next state and a code for every class.".into()));
            }
            // J prints a table a cell to a line, with a blank line after each state.
            None if first.len() == 2 => {
                let lines = table.lines().map(str::trim).skip_while(|line| line.is_empty());
                let width = 2 * lines.take_while(|line| !line.is_empty()).count();
                if width > 0 && all.len().is_multiple_of(width) && width < all.len() { width } else { 2 }
            }
            None => first.len(),
        },
    };
    Ok(all.chunks(width).map(|row| row.as_chunks().0.into()).collect())
}
