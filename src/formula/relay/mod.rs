//! The relay machine of section 2, with the four modifications of section 2.4.
//!
//! Time goes in phases. In a contact phase only B relays move, and in the open phase after it the A relays follow them.

mod narration;

use std::collections::BTreeSet;

use super::{
    notation::{Notation, polish},
    operator::Operator,
    tree::{Formula, Node},
};
use crate::{
    Error, Result,
    prose::{count, quote},
    timeline::Checkpoints,
};

/// Of the counter, and of the register.
pub const STAGES: usize = 10;
/// An arc of the selector holds 25 characters and the star.
pub const ARC: usize = 26;
const MOST_ARCS: usize = 10;

/// Figure 2: a registering relay A, and an auxiliary relay B.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct FlipFlop {
    pub a: bool,
    pub b: bool,
}

impl FlipFlop {
    /// Grounds its 0 or its 1 input.
    pub fn close(&mut self, input: bool) {
        self.b = input;
    }

    pub fn open(&mut self) {
        self.a = self.b;
    }

    /// Table II: its state once `input` closes or opens. `None` where that cannot happen in normal operation.
    pub fn after(mut self, input: bool, closes: bool) -> Option<Self> {
        let possible = if closes { self.a == self.b } else { self.b == input };
        if closes {
            self.close(input)
        } else {
            self.open()
        }
        possible.then_some(self)
    }
}

/// What a contact of the selector is wired to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Contact {
    /// A stage of the counter.
    Variable(usize),
    Constant(bool),
    Operator(Operator),
    Star,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Settings {
    /// The value of an evaluant that stops the machine.
    pub stop_on: bool,
    pub detects_excess_rank: bool,
    /// Of the variables past the tenth, those that are wired to 1.
    pub set_by_hand: BTreeSet<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Signal {
    /// An evaluant has the value to stop on.
    One,
    /// The counter is back at zero.
    Two,
    /// A 1 has fallen off the register.
    ExcessRank,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Relays {
    /// FF1 first.
    pub register: [FlipFlop; STAGES],
    /// The least significant first.
    pub counter: [FlipFlop; STAGES],
}

/// A formula wired up on the selector.
#[derive(Clone, Debug)]
pub struct SetUp {
    /// In the order in which the wiper meets them: from the right of the formula to its star. Each has its character.
    pub contacts: Vec<(Contact, char)>,
    /// The formula's variables, and their letters. The counter has the first ten.
    pub variables: Vec<(String, char)>,
    pub settings: Settings,
    pub rank: usize,
}

impl SetUp {
    pub fn new(formula: &Formula, settings: Settings) -> Result<Self> {
        if let Some(definition) = formula.definitions().first() {
            return Err(Error::invalid(format!(
                "The machine's function switch has only its six operators, and not {}.",
                quote(definition.letter)
            )));
        }
        let formula = formula.with_dyadic_negation();
        if formula.len() >= ARC * MOST_ARCS {
            let message = format!(
                "The selector's {MOST_ARCS} arcs hold {}, and this has {}.",
                count(ARC * MOST_ARCS - 1, "character"),
                formula.len()
            );
            return Err(Error::limit(message));
        }
        let letters = polish::letters(&formula)?;
        let constant = |value| (Contact::Constant(value), char::from(b'0' + u8::from(value)));
        let contact = |node: usize| match &formula.nodes[node] {
            &Node::Variable(stage @ 0..STAGES) => (Contact::Variable(stage), letters[stage]),
            Node::Variable(excess) => constant(settings.set_by_hand.contains(&formula.variables[*excess])),
            Node::Constant(value) => constant(*value),
            Node::Apply(operator, _) => {
                (Contact::Operator(operator.clone()), polish::letter(operator, Notation::Burks))
            }
        };
        let mut contacts: Vec<_> =
            [(Contact::Star, '*')].into_iter().chain(formula.prefix(formula.root()).map(contact)).collect();
        contacts.reverse();
        Ok(Self {
            contacts,
            variables: formula.variables.iter().cloned().zip(letters).collect(),
            rank: formula.rank(),
            settings,
        })
    }

    /// How many stages of the counter are in use.
    pub fn stages(&self) -> usize {
        self.variables.len().min(STAGES)
    }

    pub fn phases_per_major_cycle(&self) -> usize {
        2 * self.contacts.len()
    }

    /// The contact that phase `phase`, counted from 0, belongs to.
    pub fn contact_at(&self, phase: usize) -> usize {
        phase % self.phases_per_major_cycle() / 2
    }

    /// What the buffer passes on while the wiper is on `contact`. Like all the contacts, it depends only on A relays.
    pub fn value(&self, relays: &Relays, contact: usize) -> Option<bool> {
        match &self.contacts[contact].0 {
            Contact::Variable(stage) => Some(relays.counter[*stage].a),
            Contact::Constant(value) => Some(*value),
            Contact::Operator(operator) => Some(operator.of([relays.register[0].a, relays.register[1].a])),
            Contact::Star => None,
        }
    }

    /// Takes phase `phase`, and returns the signals that it operates.
    fn advance(&self, relays: &mut Relays, phase: usize) -> Vec<Signal> {
        if phase % 2 == 1 {
            relays.register.iter_mut().chain(&mut relays.counter).for_each(FlipFlop::open);
            return Vec::new();
        }
        let contact = self.contact_at(phase);
        let detects = self.settings.detects_excess_rank;
        let value = self.value(relays, contact);
        let held = relays.register.map(|stage| stage.a);
        let Some(value) = value else { return self.star(relays) };
        relays.register[0].close(value);
        if let Contact::Operator(_) = self.contacts[contact].0 {
            (1..STAGES - 1).for_each(|stage| relays.register[stage].close(held[stage + 1]));
            relays.register[STAGES - 1].close(held[STAGES - 1] && !detects);
            return Vec::new();
        }
        (1..STAGES).for_each(|stage| relays.register[stage].close(held[stage - 1]));
        Vec::from_iter((detects && held[STAGES - 1]).then_some(Signal::ExcessRank))
    }

    fn star(&self, relays: &mut Relays) -> Vec<Signal> {
        let stops = relays.register[0].a == self.settings.stop_on;
        // The count changes every stage up to and including the first 0.
        let mut carry = true;
        for stage in &mut relays.counter[..self.stages()] {
            stage.close(stage.a != carry);
            carry &= stage.a;
        }
        // Each evaluant leaves its value behind, and ten of those would set off the detector.
        if self.settings.detects_excess_rank {
            relays.register.iter_mut().for_each(|stage| stage.close(false));
        }
        [stops.then_some(Signal::One), carry.then_some(Signal::Two)].into_iter().flatten().collect()
    }
}

/// A whole run, as if the machine were restarted after each stop.
pub struct Run {
    pub set_up: SetUp,
    /// Each signal, with the number of phases after which the machine has stopped for it. The last ends the run.
    pub stops: Vec<(usize, Signal)>,
    /// What each major cycle gave.
    pub values: Vec<bool>,
    checkpoints: Checkpoints<Relays>,
}

impl Run {
    pub fn new(set_up: SetUp) -> Self {
        let mut relays = Relays::default();
        let mut stops = Vec::new();
        let mut values = Vec::new();
        let mut phase = 0;
        while stops.last().is_none_or(|&(_, signal)| signal == Signal::One) {
            if set_up.contacts[set_up.contact_at(phase)].0 == Contact::Star {
                values.push(relays.register[0].a);
            }
            let signals = set_up.advance(&mut relays, phase);
            set_up.advance(&mut relays, phase + 1);
            phase += 2;
            stops.extend(signals.into_iter().map(|signal| (phase, signal)));
        }
        let checkpoints =
            Checkpoints::record(Relays::default(), phase, |relays, phase| _ = set_up.advance(relays, phase));
        Self { set_up, stops, values, checkpoints }
    }

    /// After so many phases.
    pub fn relays(&self, phases: usize) -> Relays {
        self.checkpoints.at(phases, |relays, phase| _ = self.set_up.advance(relays, phase))
    }
}
