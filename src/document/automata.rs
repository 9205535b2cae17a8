//! The workbench's part of a document.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::{
    Error, Result,
    automata::{
        regex::Dialect,
        sheet::{Arrangement, Sheet, Test, Workbench},
        text,
    },
    diagram::{Ends, Layout, Point, Route, Stroke},
    prose::{count, quote},
};

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Saved {
    machines: Vec<SavedSheet>,
    shown: usize,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct SavedSheet {
    name: String,
    text: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    draft: Option<String>,
    #[serde(skip_serializing_if = "String::is_empty")]
    positions: String,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    routes: Vec<String>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    automatic: bool,
    #[serde(skip_serializing_if = "String::is_empty")]
    word: String,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    tests: Vec<SavedTest>,
    #[serde(skip_serializing_if = "String::is_empty")]
    expression: String,
    dialect: Dialect,
    #[serde(skip_serializing_if = "String::is_empty")]
    grammar: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    lexicon: String,
}

#[derive(Serialize, Deserialize)]
struct SavedTest {
    word: String,
    accept: bool,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    output: String,
}

impl From<&Workbench> for Saved {
    fn from(workbench: &Workbench) -> Self {
        Self { machines: workbench.sheets.iter().map(SavedSheet::from).collect(), shown: workbench.shown }
    }
}

impl Saved {
    /// `workbench` is a blank one of the right view.
    pub fn restore(self, mut workbench: Workbench) -> Result<Workbench> {
        for (index, saved) in self.machines.into_iter().enumerate() {
            if index > 0 {
                workbench.add_sheet();
            }
            let sheet = &mut workbench.sheets[index];
            let blame = |error: Error| error.within(&format!("machine {}", quote(&sheet.name)));
            *sheet = saved.restore(sheet.clone()).map_err(blame)?;
        }
        Ok(Workbench { shown: self.shown.min(workbench.sheets.len() - 1), ..workbench })
    }
}

impl From<&Sheet> for SavedSheet {
    fn from(sheet: &Sheet) -> Self {
        let laid_out = sheet.arrangement != Arrangement::Pending;
        let route = |(&(from, to), route): (&Ends, &Route)| {
            format!("{from} {to} {}", write_points([route.label, route.stroke.tip].iter().chain(&route.stroke.points)))
        };
        Self {
            name: sheet.name.clone(),
            text: if sheet.fault.is_some() { text::write(&sheet.automaton) } else { sheet.text.to_string() },
            draft: sheet.fault.as_ref().map(|_| sheet.text.to_string()),
            positions: write_points(sheet.layout.centres.iter().filter(|_| laid_out)),
            routes: sheet.layout.routes.iter().filter(|_| laid_out).map(route).collect(),
            automatic: sheet.arrangement == Arrangement::Automatic,
            word: sheet.word.clone(),
            tests: sheet
                .tests
                .iter()
                .cloned()
                .map(|Test { word, accept, output }| SavedTest { word, accept, output })
                .collect(),
            expression: sheet.expression.clone(),
            dialect: sheet.dialect,
            grammar: sheet.grammar.clone(),
            lexicon: sheet.lexicon.clone(),
        }
    }
}

impl SavedSheet {
    fn restore(self, blank: Sheet) -> Result<Sheet> {
        let Self {
            name,
            text,
            draft,
            positions,
            routes,
            automatic,
            word,
            tests,
            expression,
            dialect,
            grammar,
            lexicon,
        } = self;
        let tests = Rc::new(
            tests.into_iter().map(|SavedTest { word, accept, output }| Test { word, accept, output }).collect(),
        );
        let name = if name.is_empty() { blank.name.clone() } else { name };
        let mut sheet = Sheet { name, word, tests, expression, dialect, grammar, lexicon, ..blank };
        sheet.replace(&text)?;

        let states = sheet.automaton.states.len();
        if !positions.is_empty() {
            let misfit =
                || Error::invalid(format!("Expected a position “x,y” for each of {}.", count(states, "state")));
            let centres = read_points(&positions).filter(|centres| centres.len() == states).ok_or_else(misfit)?;
            let route = |route: &String| {
                read_route(route, states).ok_or_else(|| Error::invalid(format!("{} is not a route.", quote(route))))
            };
            sheet.layout = Rc::new(Layout { centres, routes: routes.iter().map(route).collect::<Result<_>>()? });
            sheet.arrangement = if automatic { Arrangement::Automatic } else { Arrangement::ByHand };
        }
        draft.inspect(|draft| sheet.type_text(draft));
        Ok(sheet)
    }
}

/// To a tenth of a pixel.
fn write_points<'p>(points: impl Iterator<Item = &'p Point>) -> String {
    let round = |value: f64| (value * 10.0).round() / 10.0;
    points.map(|point| format!("{},{}", round(point.x), round(point.y))).collect::<Vec<_>>().join(" ")
}

fn read_points(text: &str) -> Option<Vec<Point>> {
    text.split_whitespace().map(Point::parse).collect()
}

fn read_route(text: &str, states: usize) -> Option<(Ends, Route)> {
    let mut parts = text.splitn(3, ' ');
    let mut state = || parts.next()?.parse().ok().filter(|&state| state < states);
    let ends = (state()?, state()?);
    let [label, tip, ref points @ ..] = read_points(parts.next()?)?[..] else { return None };
    Some((ends, Route { stroke: Stroke::new(points.to_vec(), tip)?, label }))
}
