//! CSV as spreadsheets and course systems write it.
//!
//! The `csv` crate does not say where a cell lies, which changing one cell and no other byte needs.

use std::ops::Range;

use crate::{Error, Result, decode::decode, limits};

/// A file of rows and cells, which can be given back with just some cells changed.
pub struct Spreadsheet {
    /// The file's own bytes or, if it is UTF-16, its text as UTF-8.
    bytes: Vec<u8>,
    encoding: Encoding,
    pub separator: u8,
    /// None is empty, but they may differ in length.
    pub rows: Vec<Vec<Cell>>,
}

#[derive(Clone, Copy)]
enum Encoding {
    Utf8,
    /// Each byte is a character.
    CodePage,
    Utf16(fn(u16) -> [u8; 2]),
}

pub struct Cell {
    pub text: String,
    /// With its quotes.
    span: Range<usize>,
}

const MARK: &[u8] = "\u{feff}".as_bytes();

/// The commonest of the three, outside quotes, on the first line that has any.
fn separator(bytes: &[u8]) -> u8 {
    let mut counts = [(0, b'\t'), (0, b';'), (0, b',')];
    let mut is_quoted = false;
    for &byte in bytes {
        is_quoted ^= byte == b'"';
        if !is_quoted && matches!(byte, b'\r' | b'\n') && counts.iter().any(|&(count, _)| count > 0) {
            break;
        }
        counts.iter_mut().filter(|(_, own)| *own == byte && !is_quoted).for_each(|(count, _)| *count += 1);
    }
    counts.into_iter().max_by_key(|&(count, _)| count).map_or(b',', |(_, separator)| separator)
}

/// The content of the cell that begins at `start`, and where it ends. `None` if its quote is never closed.
fn scan(bytes: &[u8], start: usize, separator: u8) -> Option<(Vec<u8>, usize)> {
    let mut content = Vec::new();
    let mut is_quoted = bytes.get(start) == Some(&b'"');
    let mut at = start + usize::from(is_quoted);
    while let Some(&byte) = bytes.get(at) {
        match byte {
            b'"' if is_quoted && bytes.get(at + 1) == Some(&b'"') => {
                content.push(byte);
                at += 1;
            }
            b'"' if is_quoted => is_quoted = false,
            _ if !is_quoted && [separator, b'\r', b'\n'].contains(&byte) => break,
            _ => content.push(byte),
        }
        at += 1;
    }
    (!is_quoted).then_some((content, at))
}

impl Spreadsheet {
    pub fn read(file: &[u8]) -> Result<Self> {
        let text = decode(file)?;
        let encoding = match file {
            [0xFF, 0xFE, ..] => Encoding::Utf16(u16::to_le_bytes),
            [0xFE, 0xFF, ..] => Encoding::Utf16(u16::to_be_bytes),
            _ if str::from_utf8(file).is_ok() => Encoding::Utf8,
            _ => Encoding::CodePage,
        };
        let bytes = if let Encoding::Utf16(_) = encoding { [MARK, text.as_bytes()].concat() } else { file.to_vec() };
        let separator = separator(&bytes);
        let mut rows = Vec::new();
        let mut row = Vec::new();
        let mut start = if bytes.starts_with(MARK) { MARK.len() } else { 0 };
        let mut count = 0;
        while start < bytes.len() || !row.is_empty() {
            count += 1;
            limits::GRADEBOOK_CELLS.check(count)?;
            let unclosed = || Error::syntax(format!("Row {} has a quote that is never closed.", rows.len() + 1));
            let (content, end) = scan(&bytes, start, separator).ok_or_else(unclosed)?;
            let text = String::from_utf8(content).or_else(|error| decode(error.as_bytes()))?;
            row.push(Cell { text, span: start..end });
            if bytes.get(end) != Some(&separator) {
                rows.push(std::mem::take(&mut row));
            }
            start = end + if bytes[end..].starts_with(b"\r\n") { 2 } else { 1 };
        }
        Ok(Self { bytes, encoding, separator, rows })
    }

    /// Trimmed, and empty past the end of the row.
    pub fn text(&self, row: usize, column: usize) -> &str {
        self.rows[row].get(column).map_or("", |cell| cell.text.trim())
    }

    /// The file with new `cells` in one column, each with its row, from the top. A short row is made longer. A new cell
    /// has quotes if it needs them, or if the cell that it replaces or follows has them.
    pub fn with_column(&self, column: usize, cells: &[(usize, String)]) -> Vec<u8> {
        let mut bytes = Vec::new();
        let mut copied = 0;
        for (row, text) in cells {
            let row = &self.rows[*row];
            let missing = (column + 1).saturating_sub(row.len());
            let span = &row[column - missing].span;
            let needs_quotes = self.bytes[span.clone()].starts_with(b"\"")
                || text.contains([char::from(self.separator), '"', '\r', '\n']);
            bytes.extend(&self.bytes[copied..if missing == 0 { span.start } else { span.end }]);
            bytes.extend(std::iter::repeat_n(self.separator, missing));
            let written = if needs_quotes { quoted(text) } else { text.clone() };
            match self.encoding {
                Encoding::CodePage => bytes.extend(written.chars().map(|c| u8::try_from(c).unwrap_or(b'?'))),
                _ => bytes.extend(written.bytes()),
            }
            copied = span.end;
        }
        bytes.extend(&self.bytes[copied..]);
        match self.encoding {
            Encoding::Utf16(unit) => String::from_utf8_lossy(&bytes).encode_utf16().flat_map(unit).collect(),
            _ => bytes,
        }
    }
}

pub fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}

/// `text` on one line, with an apostrophe wherever a formula could begin. That is at its start, and also after any
/// comma or semicolon: a spreadsheet that splits at the other sign does not see the quotes around the cell.
pub fn without_formulas(text: &str) -> String {
    let text = text.replace(char::is_control, " ");
    let guard = |part: &str| {
        let begins = part.trim_start_matches(|c: char| c.is_whitespace() || c == '"');
        let is_formula = begins.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
        format!("{}{part}", if is_formula { "'" } else { "" })
    };
    text.split_inclusive([',', ';']).map(guard).collect()
}

/// A cell that stays text: `=1+1` is not worked out, and `007` keeps its zeros.
pub fn text_cell(text: &str) -> String {
    let text = without_formulas(text);
    let is_safe = text.chars().next().is_none_or(|first| first.is_alphabetic() || matches!(first, '“' | '\''));
    quoted(&if is_safe { text } else { format!("'{text}") })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    fn by_the_csv_crate(bytes: &[u8], separator: u8) -> Vec<Vec<String>> {
        let mut builder = csv::ReaderBuilder::new();
        let reader = builder.delimiter(separator).has_headers(false).flexible(true).from_reader(bytes);
        reader.into_records().map(|row| row.unwrap().iter().map(String::from).collect()).collect()
    }

    #[test]
    fn one_column_changes_and_every_other_byte_stays() {
        let cells = [(1, "2,5".to_owned()), (2, "3".to_owned())];
        let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>();
        for (before, after) in [
            (b"a,b,c\r\n\"x\ny\",,z\r\nw".to_vec(), b"a,b,c\r\n\"x\ny\",\"2,5\",z\r\nw,3".to_vec()),
            (b"a;b\n\xE9;1\n\"y\";\"\"\n\n".to_vec(), b"a;b\n\xE9;2,5\n\"y\";\"3\"\n\n".to_vec()),
            (utf16("\u{feff}a\tb\né\t\nε\t"), utf16("\u{feff}a\tb\né\t2,5\nε\t3")),
        ] {
            assert_eq!(Spreadsheet::read(&before).unwrap().with_column(1, &cells), after);
        }
        assert_eq!(Spreadsheet::read(b"a\n\"b").err().unwrap().message(), "Row 2 has a quote that is never closed.");
    }

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn cells_are_those_that_the_csv_crate_reads(rows in "([ab,\"é]{1,6}(\r\n|\n|\r)){1,4}") {
            if let Ok(own) = Spreadsheet::read(rows.as_bytes()) {
                let cells = own.rows.iter().map(|row| Vec::from_iter(row.iter().map(|cell| cell.text.clone())));
                prop_assert_eq!(Vec::from_iter(cells), by_the_csv_crate(rows.as_bytes(), b','));
            }
        }

        #[test]
        fn no_formula_comes_out_however_the_row_is_split(texts in prop::array::uniform3("[a1=+@;,\" \n\t-]{0,6}")) {
            let row = texts.map(|text| text_cell(&text)).join(",");
            for separator in [b',', b';', b'\t'] {
                for cell in by_the_csv_crate(row.as_bytes(), separator).concat() {
                    prop_assert!(!cell.trim_start().starts_with(['=', '+', '-', '@']), "{row}");
                }
            }
        }
    }
}
