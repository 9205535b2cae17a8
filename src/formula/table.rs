//! Rows of a truth table, computed one by one as they are asked for.

use indexmap::IndexMap;

use super::{
    notation::infix::{Style, write},
    tree::Formula,
};
use crate::latex;

/// The most variables for which a whole column is given, or a whole table copied.
pub const WHOLE_TABLE_VARIABLES: usize = 12;
/// Row numbers must be exact in a browser's pixels.
pub const MOST_VARIABLES: usize = 40;
const MOST_PARTS: usize = 12;
const LONGEST_PART: usize = 25;
/// A LaTeX table cannot run on to the next page, so a longer one is written in several.
const LATEX_ROWS: usize = 32;

/// The assignment of row `row`, counted from all false with the first variable the slowest.
pub fn assignment(variables: usize, row: u64) -> Vec<bool> {
    (0..variables).rev().map(|bit| row >> bit & 1 == 1).collect()
}

pub fn column(formula: &Formula) -> Option<String> {
    let variables = formula.variables.len();
    (variables <= WHOLE_TABLE_VARIABLES).then(|| {
        super::count::column(formula)
            .into_iter()
            .take(1 << variables)
            .map(|value| if value { '1' } else { '0' })
            .collect()
    })
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    /// Columns for sub-formulas.
    pub parts: bool,
    /// T and F, not 1 and 0.
    pub letters: bool,
    pub true_first: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Markup {
    Csv,
    Markdown,
    Latex,
}

pub struct Table<'f> {
    formula: &'f Formula,
    options: Options,
    /// The nodes that have columns, the root last.
    pub columns: Vec<usize>,
}

impl<'f> Table<'f> {
    /// The formula must have at most `MOST_VARIABLES`.
    pub fn new(formula: &'f Formula, options: Options) -> Self {
        let lengths = formula.lengths();
        let mut parts = IndexMap::new();
        for node in (0..formula.root()).filter(|&node| options.parts && (2..=LONGEST_PART).contains(&lengths[node])) {
            if parts.len() < MOST_PARTS {
                parts.entry(write(formula, node, Style::Plain)).or_insert(node);
            }
        }
        Self { formula, options, columns: parts.into_values().chain([formula.root()]).collect() }
    }

    pub fn rows(&self) -> u64 {
        1 << self.formula.variables.len()
    }

    /// The place in this table of the row with `assignment`.
    pub fn place(&self, assignment: &[bool]) -> u64 {
        assignment.iter().fold(0, |row, &value| 2 * row + u64::from(value != self.options.true_first))
    }

    /// The variables' names, and then the other columns'. A long formula is just called that.
    pub fn headings(&self, style: Style) -> Vec<String> {
        let heading = |&node: &usize| match (self.formula.len() > 60 && node == self.formula.root(), style) {
            (true, Style::Latex) => r"\mbox{formula}".into(),
            (true, _) => "formula".into(),
            _ => write(self.formula, node, style),
        };
        self.formula.variables.iter().map(|name| style.name(name)).chain(self.columns.iter().map(heading)).collect()
    }

    pub fn row(&self, place: u64) -> Vec<bool> {
        let mut row = assignment(
            self.formula.variables.len(),
            if self.options.true_first { self.rows() - 1 - place } else { place },
        );
        let values = self.formula.values(&row);
        row.extend(self.columns.iter().map(|&node| values[node]));
        row
    }

    pub fn digit(&self, value: bool) -> &'static str {
        [["0", "1"], ["F", "T"]][usize::from(self.options.letters)][usize::from(value)]
    }

    /// The places that `export` takes: all, or for a large table as many as it will from `first` on.
    pub fn exported(&self, first: u64) -> std::ops::Range<u64> {
        let rows = self.rows().min(1 << WHOLE_TABLE_VARIABLES).min((1 << 24) / self.formula.len() as u64);
        let first = first.min(self.rows() - rows);
        first..first + rows
    }

    /// What the user should know about an export.
    pub fn remark(&self, markup: Markup) -> Option<String> {
        latex::remark(self.formula.variables.iter().map(String::as_str)).filter(|_| markup == Markup::Latex)
    }

    /// Headings hold only names and signs of logic, so none can be taken for a formula of a spreadsheet or for markup.
    pub fn export(&self, markup: Markup, first: u64) -> String {
        let headings = self.headings(if markup == Markup::Latex { Style::Latex } else { Style::Plain });
        let rows = self
            .exported(first)
            .map(|place| self.row(place).into_iter().map(|value| self.digit(value)).collect::<Vec<_>>());
        let wrapped = |wrap: fn(&String) -> String| headings.iter().map(wrap).collect::<Vec<_>>();
        let (head, between, line, foot) = match markup {
            Markup::Csv => (wrapped(|heading| format!("\"{heading}\"")).join(",") + "\n", ",", ["", "\n"], ""),
            Markup::Markdown => {
                let names = wrapped(|heading| heading.replace('_', r"\_")).join(" | ");
                (format!("| {names} |\n|{}\n", ":-:|".repeat(headings.len())), " | ", ["| ", " |\n"], "")
            }
            Markup::Latex => {
                let inputs = "c".repeat(self.formula.variables.len());
                let names = wrapped(|heading| format!("${heading}$")).join(" & ");
                let head = format!(
                    "\\begin{{tabular}}{{{inputs}|{}}}\n{names} \\\\\n\\hline\n",
                    "c".repeat(self.columns.len())
                );
                (head, " & ", ["", " \\\\\n"], "\\end{tabular}\n")
            }
        };
        let lines: Vec<String> = rows.map(|cells| [line[0], &cells.join(between), line[1]].concat()).collect();
        let tables = lines.chunks(if markup == Markup::Latex { LATEX_ROWS } else { usize::MAX });
        tables.map(|lines| [head.as_str(), &lines.concat(), foot].concat()).collect::<Vec<_>>().join("\n")
    }
}
