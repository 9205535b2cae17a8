//! Constructions one after another, each on the result of the one before.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::report::{Finding, Report};
use crate::{
    Error, Result,
    automata::regex::Regex,
    limits::{self, Meter},
    model::{Automaton, MachineKind, Symbol},
    steps::Construction,
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TitledMachine {
    pub title: String,
    pub machine: Rc<Automaton>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Chain {
    pub first: TitledMachine,
    /// If it begins by building this one's NFA, with these further symbols, and not from `first`.
    pub expression: Option<(Regex, Vec<Symbol>)>,
    /// All but the last make a machine.
    pub links: Vec<Link>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Link {
    pub construction: Construction,
    /// What its button says.
    pub label: String,
    pub second: Option<TitledMachine>,
}

impl Chain {
    /// What each construction is called, in order.
    pub fn labels(&self) -> Vec<String> {
        let label = |link: &Link| match &link.second {
            Some(second) => format!("{} (with {})", link.label, second.title),
            None => link.label.clone(),
        };
        self.expression.iter().map(|_| "Build NFA".into()).chain(self.links.iter().map(label)).collect()
    }

    /// Its first so many constructions, if that leaves any.
    pub fn first(&self, count: usize) -> Option<Self> {
        let links = count.checked_sub(self.expression.iter().len()).filter(|_| count > 0)?;
        Some(Self { links: self.links.iter().take(links).cloned().collect(), ..self.clone() })
    }

    /// A decision or an expression leaves no machine, so `link` takes its place.
    pub fn then(mut self, link: Link) -> Self {
        self.links.pop_if(|last| !last.construction.makes_machine());
        self.links.push(link);
        self
    }

    /// Whether a further construction would take a result, and not the first machine.
    pub fn has_result(&self) -> bool {
        self.expression.is_some() || self.links.iter().any(|link| link.construction.makes_machine())
    }

    /// The report of the last construction.
    pub fn report(&self, meter: &Meter) -> Result<Report> {
        let built = self.expression.as_ref().map(|(regex, symbols)| Report::of_expression(regex, symbols, meter));
        let mut last = built.transpose()?.map(|report| ("NFA", report));
        for link in &self.links {
            let (title, machine) = match last {
                None => (self.first.title.as_str(), self.first.machine.clone()),
                Some((title, Report { finding: Finding::Machine { machine: Some(machine), .. }, .. })) => {
                    (title, machine)
                }
                Some(_) => {
                    return Err(limits::EDITED_STATES
                        .refusal()
                        .adding("So nothing more can be made from that result."));
                }
            };
            let first = (title, &*machine);
            let second = link.second.as_ref().map_or(first, |own| (own.title.as_str(), &*own.machine));
            last = Some((
                title_of_result(link.construction, machine.kind),
                Report::of(link.construction, [first, second], meter)?,
            ));
        }
        let (_, mut report) = last.ok_or_else(|| Error::invalid("There is nothing to construct."))?;
        let empty = self.first.machine.empty_sign;
        report.conclusion = empty.in_prose(&report.conclusion);
        report.animation.iter_mut().for_each(|animation| animation.use_sign(empty));
        if let Finding::Machine { machine: Some(machine), .. } = &mut report.finding {
            Rc::make_mut(machine).empty_sign = empty;
        }
        Ok(report)
    }
}

fn title_of_result(construction: Construction, kind: MachineKind) -> &'static str {
    match (construction, kind) {
        (Construction::Convert, MachineKind::Mealy) => "Moore machine",
        (Construction::Convert, _) => "Mealy machine",
        (Construction::Serial, _) => "Composition",
        (Construction::Determinize, _) => "DFA",
        (Construction::Minimize, MachineKind::Finite) => "Minimal DFA",
        (Construction::Minimize, _) => "Minimal machine",
        (Construction::Complement, _) => "Complement",
        (Construction::Product(_), _) => "Product",
        _ => "NFA",
    }
}
