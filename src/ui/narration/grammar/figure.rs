//! What is drawn beside the sentences. Each part of a figure has the step at which it appears.

use std::{collections::BTreeMap, rc::Rc};

use serde::{Deserialize, Serialize};

use crate::diagram::{Graph, Marks};

#[derive(Debug, Serialize, Deserialize)]
pub struct Figure {
    pub title: String,
    pub content: Content,
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Content {
    Table(Rc<Table>),
    /// Children first.
    Tree(Vec<Branch>),
    Graph(Rc<Growing>),
    /// In place of something that is too large to draw.
    Text(String),
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Branch {
    pub label: String,
    pub children: Vec<usize>,
    pub step: usize,
}

/// Its nodes appear in their own order.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Growing {
    pub graph: Rc<Graph>,
    pub node_steps: Vec<usize>,
    pub edge_steps: Vec<usize>,
    pub marks: BTreeMap<usize, Marks>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Shape {
    Grid,
    /// A grid in which each row is one cell shorter than the last.
    Triangle,
    /// Its cells are lines of text.
    List,
    /// A variable and its bodies. A row goes when its last body does.
    Rules,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Table {
    pub shape: Shape,
    pub headings: Vec<String>,
    pub rows: Vec<Row>,
    /// Between the entries of a cell.
    pub separator: String,
    /// The column that begins its second part, as the variables do after an LR table's terminals.
    pub divider: Option<usize>,
    /// What its entries refer to.
    pub legend: Vec<String>,
    /// By step, the row and column that it is about, and then any that it draws on.
    pub lit: BTreeMap<usize, Vec<(usize, usize)>>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Row {
    pub step: usize,
    /// By column. The first is its heading.
    pub cells: BTreeMap<usize, Cell>,
}

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Cell {
    pub entries: Vec<Entry>,
    /// It is a conflict once it has two entries.
    pub is_exclusive: bool,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Entry {
    pub text: String,
    pub step: usize,
    /// The step that strikes it out.
    pub struck: Option<usize>,
}

impl Entry {
    pub fn is_shown(&self, now: usize) -> bool {
        self.step <= now && self.struck.is_none_or(|struck| struck >= now)
    }
}

impl Table {
    pub fn new(shape: Shape, headings: impl IntoIterator<Item = impl Into<String>>, separator: &str) -> Self {
        let headings = headings.into_iter().map(Into::into).collect();
        Self {
            shape,
            headings,
            rows: Vec::new(),
            separator: separator.into(),
            divider: None,
            legend: Vec::new(),
            lit: BTreeMap::new(),
        }
    }

    /// A row that has these texts, one to a cell, when it appears. Returns its place.
    pub fn add_row(&mut self, step: usize, texts: impl IntoIterator<Item = String>) -> usize {
        let row = self.rows.len();
        self.rows.push(Row { step, cells: BTreeMap::new() });
        texts.into_iter().enumerate().for_each(|(column, text)| _ = self.enter((row, column), 0, text));
        row
    }

    pub fn enter(&mut self, (row, column): (usize, usize), step: usize, text: String) -> &mut Cell {
        let cell = self.rows[row].cells.entry(column).or_default();
        cell.entries.push(Entry { text, step, struck: None });
        cell
    }

    pub fn light(&mut self, step: usize, place: (usize, usize)) {
        self.lit.entry(step).or_default().push(place);
    }

    /// The rows that are there at a step.
    pub fn shown_rows(&self, now: usize) -> Vec<usize> {
        let has_body =
            |row: &Row| row.cells.values().skip(1).flat_map(|cell| &cell.entries).any(|own| own.is_shown(now));
        let is_shown = |row: &Row| row.step <= now && (self.shape != Shape::Rules || has_body(row));
        (0..self.rows.len()).filter(|&row| is_shown(&self.rows[row])).collect()
    }

    /// Its headings and rows at a step, as plain text.
    pub fn texts(&self, now: usize) -> Vec<Vec<String>> {
        let text = |cell: &Cell| {
            let standing = cell.entries.iter().filter(|entry| entry.is_shown(now) && entry.struck != Some(now));
            standing.map(|entry| entry.text.as_str()).collect::<Vec<_>>().join(&self.separator)
        };
        let row = |row: usize| {
            (0..self.headings.len())
                .map(|column| self.rows[row].cells.get(&column).map(text).unwrap_or_default())
                .collect()
        };
        [self.headings.clone()].into_iter().chain(self.shown_rows(now).into_iter().map(row)).collect()
    }

    pub fn titled(self, title: impl Into<String>) -> Figure {
        Figure { title: title.into(), content: Content::Table(Rc::new(self)) }
    }
}
