//! The workbench's part of a document.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Arrangement, MachineTab, Test, Workbench};
use crate::{
    Error, Result,
    automata::regex::Dialect,
    diagram::{Bend, Ends, Layout, Point, Route, Stroke},
    formats::text,
    model::MachineKind,
    prose::{count, quote},
};

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Saved {
    machines: Vec<SavedTab>,
    shown: usize,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct SavedTab {
    name: String,
    text: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    draft: Option<String>,
    #[serde(skip_serializing_if = "String::is_empty")]
    positions: String,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    routes: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    bends: Vec<String>,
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
        Self { machines: workbench.tabs.iter().map(SavedTab::from).collect(), shown: workbench.shown }
    }
}

impl Saved {
    pub fn restore(self, kinds: &'static [MachineKind]) -> Result<Workbench> {
        let mut workbench = Workbench::admitting(kinds);
        for (index, saved) in self.machines.into_iter().enumerate() {
            if index > 0 {
                workbench.add_tab();
            }
            let place = format!("machine {}", quote(&workbench.tab().name));
            saved.restore(&mut workbench).map_err(|error| error.within(&place))?;
        }
        Ok(Workbench { shown: self.shown.min(workbench.tabs.len() - 1), ..workbench })
    }
}

impl From<&MachineTab> for SavedTab {
    fn from(tab: &MachineTab) -> Self {
        let laid_out = tab.arrangement != Arrangement::Pending;
        let route = |(&(from, to), route): (&Ends, &Route)| {
            format!("{from} {to} {}", write_points([route.label, route.stroke.tip].iter().chain(&route.stroke.points)))
        };
        let bend =
            |(&(from, to), Bend(point)): (&Ends, &Bend)| format!("{from} {to} {}", write_points([point].into_iter()));
        Self {
            name: tab.name.clone(),
            text: if tab.fault.is_some() { text::write(&tab.automaton) } else { tab.text.to_string() },
            draft: tab.fault.as_ref().map(|_| tab.text.to_string()),
            positions: write_points(tab.layout.centres.iter().filter(|_| laid_out)),
            routes: tab.layout.routes.iter().filter(|_| laid_out).map(route).collect(),
            bends: tab.layout.bends.iter().filter(|_| laid_out).map(bend).collect(),
            automatic: tab.arrangement == Arrangement::Automatic,
            word: tab.word.clone(),
            tests: tab
                .tests
                .iter()
                .cloned()
                .map(|Test { word, accept, output }| SavedTest { word, accept, output })
                .collect(),
            expression: tab.expression.clone(),
            dialect: tab.dialect,
            grammar: tab.grammar.clone(),
            lexicon: tab.lexicon.clone(),
        }
    }
}

impl SavedTab {
    /// Fills the blank tab on show.
    fn restore(self, workbench: &mut Workbench) -> Result<()> {
        let Self {
            name,
            text,
            draft,
            positions,
            routes,
            bends,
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
        workbench.replace_as_typed(text::read(&text)?, &text)?;
        let tab = workbench.tab_mut();
        let name = if name.is_empty() { tab.name.clone() } else { name };
        *tab = MachineTab { name, word, tests, expression, dialect, grammar, lexicon, ..tab.clone() };

        let states = tab.automaton.states.len();
        if !positions.is_empty() {
            let misfit =
                || Error::invalid(format!("Expected a position “x,y” for each of {}.", count(states, "state")));
            let centres = read_points(&positions).filter(|centres| centres.len() == states).ok_or_else(misfit)?;
            let route = |route: &String| {
                read_route(route, states).ok_or_else(|| Error::invalid(format!("{} is not a route.", quote(route))))
            };
            let bend = |bend: &String| {
                read_bend(bend, states).ok_or_else(|| Error::invalid(format!("{} is not a bend.", quote(bend))))
            };
            let routes = routes.iter().map(route).collect::<Result<_>>()?;
            tab.layout = Rc::new(Layout { centres, routes, bends: bends.iter().map(bend).collect::<Result<_>>()? });
            tab.arrangement = if automatic { Arrangement::Automatic } else { Arrangement::ByHand };
        }
        if let Some(draft) = draft {
            workbench.type_text(&draft);
        }
        Ok(())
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

/// Two states, and some points.
fn read_edge(text: &str, states: usize) -> Option<(Ends, Vec<Point>)> {
    let mut parts = text.splitn(3, ' ');
    let mut state = || parts.next()?.parse().ok().filter(|&state| state < states);
    let ends = (state()?, state()?);
    Some((ends, read_points(parts.next()?)?))
}

fn read_route(text: &str, states: usize) -> Option<(Ends, Route)> {
    let (ends, points) = read_edge(text, states)?;
    let [label, tip, ref points @ ..] = points[..] else { return None };
    Some((ends, Route { stroke: Stroke::new(points.to_vec(), tip)?, label }))
}

fn read_bend(text: &str, states: usize) -> Option<(Ends, Bend)> {
    let (ends, points) = read_edge(text, states)?;
    Some((ends, Bend(*points.first()?)))
}
