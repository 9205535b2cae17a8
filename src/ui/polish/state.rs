//! The Polish view's state, and everything that can happen to it.

use std::{collections::BTreeSet, rc::Rc};

use super::{
    operation::{Operation, Stride},
    reading::Reading,
};
use crate::{
    Error, Result,
    document::{Evaluation, Tab, Work, link::Place},
    exercise::Play,
    formula::{Notation, relay::Settings, rewrite::Reversal, table::Options},
    ui::{
        jobs::{FormulaSource, Job},
        view::{Change, Handover, Role, ViewProps, ViewState},
    },
};

pub type Props = ViewProps<State>;

#[derive(Clone, Default)]
pub struct State {
    pub work: Evaluation,
    /// The notation that was last picked or opened. A text that is typed in another is read in that other.
    pub chosen: Notation,
    /// Why the text cannot be read.
    pub fault: Option<Error>,
    /// The last text that could be.
    pub reading: Option<Rc<Reading>>,
    pub other: Option<Result<Rc<Reading>>>,
    pub counting: Option<Rc<Job>>,
    pub comparing: Option<Rc<Job>>,
    /// The relay machine, or why it cannot take the formula.
    pub operation: Option<Result<Operation>>,
    pub stride: Stride,
    /// The variables that are 1 in the evaluant whose reducta are on show.
    pub ones: BTreeSet<String>,
    pub reductum: usize,
    pub options: Options,
    /// The row of the table that was last asked for. Each request is a new `Rc`.
    pub sought: Option<Rc<Vec<bool>>>,
    /// How many variables the last action added, in making clauses.
    pub added: usize,
    /// Why the last action did nothing.
    pub refusal: Option<Error>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Type(String),
    TypeOther(String),
    /// Rewrites the text in this notation or, if it has a fault, reads it so.
    Convert(Notation),
    Reorder(Reversal),
    Show(Tab),
    SetUp(Settings),
    Stride(Stride),
    Seek(usize),
    /// What `reached` gave.
    Reach(usize),
    /// After a stop: to the next, or with `true` through all of them.
    GoOn(bool),
    Assign(String),
    Reduce(usize),
    Tabulate(Options),
    FindRow(Vec<bool>),
}

/// States are never changed once shared, so one is equal only to itself.
impl PartialEq for State {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl ViewState for State {
    type Action = Action;

    fn apply(&mut self, action: Action) -> Change {
        self.added = 0;
        let before = self.work.clone();
        let change = self.change(action);
        self.refusal = change.clone().err();
        if self.work == before { Change::None } else { change.unwrap_or(Change::Edit) }
    }

    fn open(&mut self, work: Work) {
        let Work::Polish(work) = work else { return };
        *self = Self { chosen: work.notation, work, stride: self.stride, options: self.options, ..Self::default() };
        self.read();
    }

    fn work(&self) -> Work {
        Work::Polish(self.work.clone())
    }

    fn place(&self) -> Place {
        Place::at(self.reached())
    }

    fn go_to(&mut self, place: Place) {
        self.apply(Action::Reach(place.step));
    }

    fn receive(&mut self, handover: Handover) -> Change {
        match handover {
            Handover::Play(Play::Row(row))
                if self.reading.as_ref().is_some_and(|reading| reading.formula.variables.len() == row.len()) =>
            {
                self.apply(Action::FindRow(row))
            }
            _ => Change::None,
        }
    }
}

impl State {
    fn read(&mut self) {
        let Evaluation { text, notation, .. } = &self.work;
        let read = (!text.trim().is_empty()).then(|| Reading::new(text, *notation)).transpose();
        self.fault = read.as_ref().err().cloned();
        if let Ok(reading) = read {
            self.counting = reading
                .as_ref()
                .map(|_| Rc::new(Job::Count { formula: FormulaSource { text: text.clone(), notation: *notation } }));
            self.reading = reading.map(Rc::new);
            self.reductum = 0;
            self.sought = None;
            self.set_up();
        }
        self.read_other();
    }

    fn read_other(&mut self) {
        let Evaluation { other, notation, .. } = &self.work;
        self.other = (!other.trim().is_empty()).then(|| Reading::new(other, notation.or_detected(other)).map(Rc::new));
        let pair = self.reading.as_ref().zip(self.other.iter().flatten().next());
        let source =
            |reading: &Rc<Reading>| FormulaSource { text: reading.text.to_string(), notation: reading.notation };
        self.comparing = pair.map(|(first, second)| Rc::new(Job::Compare { formulas: [first, second].map(source) }));
    }

    /// This runs the whole table on the relays, so it waits until they are on show.
    fn set_up(&mut self) {
        let reading = self.reading.as_ref().filter(|_| self.work.tab == Tab::Machine);
        self.operation = reading.map(|reading| Operation::new(&reading.formula, self.work.settings.clone()));
    }

    fn change(&mut self, action: Action) -> Result<Change> {
        let operation = self.operation.iter_mut().flatten();
        match action {
            Action::Type(text) => {
                self.work.notation = self.chosen.or_detected(&text);
                self.work.text = text;
                self.read();
                return Ok(Change::Typing(Role::Definition, 0));
            }
            Action::TypeOther(text) => {
                self.work.other = text;
                self.read_other();
                return Ok(Change::Typing(Role::Other, 1));
            }
            Action::Convert(notation) if notation == self.work.notation => self.chosen = notation,
            Action::Convert(notation) => self.convert(notation)?,
            Action::Reorder(reversal) => {
                if let Some(reading) = self.current() {
                    self.work.text =
                        reading.notation.write_keeping_shape(&reading.formula.with_least_rank(reversal))?;
                    self.read();
                }
            }
            Action::Show(tab) => {
                self.work.tab = tab;
                if self.operation.is_none() {
                    self.set_up();
                }
                return Ok(Change::Amend);
            }
            Action::SetUp(settings) => {
                self.work.settings = settings;
                self.set_up();
            }
            Action::Stride(stride) => {
                self.stride = stride;
                operation.for_each(|operation| operation.seek(operation.step(stride), stride));
            }
            Action::Seek(step) => operation.for_each(|operation| operation.seek(step, self.stride)),
            Action::GoOn(to_the_end) => operation.for_each(|operation| operation.go_on(to_the_end, self.stride)),
            Action::Assign(variable) => {
                if !self.ones.remove(&variable) {
                    self.ones.insert(variable);
                }
            }
            Action::Reach(reductum) if self.work.tab == Tab::Theory => self.reductum = reductum,
            Action::Reach(phases) => {
                self.stride = if phases % 2 == 1 { Stride::Phase } else { Stride::Minor };
                operation.for_each(|operation| operation.reach(phases));
            }
            Action::Reduce(reductum) => self.reductum = reductum,
            Action::Tabulate(options) => self.options = options,
            Action::FindRow(row) => {
                self.work.tab = Tab::Table;
                self.sought = Some(Rc::new(row));
                return Ok(Change::Amend);
            }
        }
        Ok(Change::Edit)
    }

    /// The reductum on show, or else how many phases the machine has taken.
    pub fn reached(&self) -> usize {
        let phases = self.operation.iter().flatten().next().map_or(0, |operation| operation.phases);
        if self.work.tab == Tab::Theory { self.reductum } else { phases }
    }

    /// The reading of the text as it stands.
    fn current(&self) -> Option<Rc<Reading>> {
        self.reading.clone().filter(|_| self.fault.is_none())
    }

    fn convert(&mut self, notation: Notation) -> Result<()> {
        // As infix, `CpAqp` is one long name, and nobody wants that converted.
        let is_name = |reading: &Reading| reading.formula.len() == 1 && notation.read(&reading.text).is_ok();
        if let Some(reading) = self.current().filter(|reading| !is_name(reading)) {
            let text = notation.write(&reading.formula)?;
            let variables = notation.read(&text)?.0.variables;
            let added = variables.len().saturating_sub(reading.formula.variables.len());
            if let Some(other) = self.other.iter().flatten().next() {
                // The two are compared by their variables' names, so those must change in both alike or in neither.
                let written = notation.write(&other.formula)?;
                let pairs = [
                    (&reading.formula.variables, &variables),
                    (&other.formula.variables, &notation.read(&written)?.0.variables),
                ];
                let renames = pairs.iter().any(|(old, new)| !new.iter().all(|name| old.contains(name)));
                if added > 0 || (renames && pairs[0] != pairs[1]) {
                    return Err(Error::invalid(
                        "That would name the two formulas' variables differently. Clear the second first.",
                    ));
                }
                self.work.other = written;
            }
            self.added = added;
            self.work.text = text;
        }
        self.work.notation = notation;
        self.chosen = notation;
        self.read();
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formula::relay::Signal;

    fn after(actions: impl IntoIterator<Item = Action>) -> State {
        let mut state = State::default();
        actions.into_iter().for_each(|action| _ = state.apply(action));
        state
    }

    fn typed(text: &str) -> Action {
        Action::Type(text.into())
    }

    #[test]
    fn choosing_a_notation_converts_a_good_text_and_rereads_a_bad_one() {
        let text = |actions: Vec<Action>| after(actions).work.text;
        assert_eq!(text(vec![typed("*NpKqp"), Action::Convert(Notation::Infix)]), "¬(q ∧ p)");
        assert_eq!(text(vec![typed("CpNq"), Action::Convert(Notation::Polish)]), "CpNq");
        assert_eq!(
            text(vec![Action::Convert(Notation::Infix), typed("CpNq"), Action::Convert(Notation::Polish)]),
            "CpNq"
        );
    }

    #[test]
    fn a_text_is_read_in_its_own_notation_however_it_was_typed() {
        use Notation::*;
        for (chosen, text, expected) in [
            (Burks, "p -> q", Infix),
            (Burks, "AB'C + AC", Infix),
            (Burks, "AvB", Infix),
            (Burks, "p and", Infix),
            (Burks, "CpNq", Polish),
            (Burks, "CpNqq", Burks),
            (Burks, "Dpq", Burks),
            (Burks, "KpQ", Burks),
            (Burks, "p cnf 2 1\n1 -2 0", Dimacs),
            (Polish, "Dpq", Polish),
            (Polish, "*Dpq", Burks),
            (Infix, "CpCNpq", Polish),
            (Infix, "Apple", Infix),
            (Dimacs, "c & d", Infix),
        ] {
            let prefixes = text.char_indices().map(|(at, c)| typed(&text[..at + c.len_utf8()]));
            let state = after([Action::Convert(chosen)].into_iter().chain(prefixes));
            assert_eq!(state.work.notation, expected, "{text}");
        }
    }

    #[test]
    fn converting_never_changes_what_a_comparison_means() {
        let convert = |other: &str| {
            let infix = [Action::Convert(Notation::Infix), typed("rain -> wet"), Action::TypeOther(other.into())];
            after(infix.into_iter().chain([Action::Convert(Notation::Polish)]))
        };
        assert_eq!(convert("wet or not rain").work.other, "AqNp");
        let refused = convert("wet");
        assert!(refused.refusal.is_some() && refused.work.text == "rain -> wet");
    }

    #[test]
    fn both_formulas_become_clauses_over_the_same_numbers() {
        let state = after([typed("Cpq"), Action::TypeOther("~q -> ~p".into()), Action::Convert(Notation::Dimacs)]);
        assert_eq!(state.other.unwrap().unwrap().formula.variables, state.reading.unwrap().formula.variables);
        assert_eq!(state.work.notation, Notation::Dimacs);
    }

    #[test]
    fn a_reordered_infix_formula_keeps_its_lower_rank() {
        let state = after([Action::Convert(Notation::Infix), typed("a & b & c & d"), Action::Reorder(Reversal::Never)]);
        assert_eq!(state.reading.unwrap().rank, 2);
    }

    #[test]
    fn the_machine_goes_on_from_stop_to_stop() {
        let signal = |actions: &[Action]| {
            let operation = after([typed("*Kpq")].into_iter().chain(actions.to_vec())).operation.unwrap().unwrap();
            operation.stopped().map(|stop| operation.run.stops[stop])
        };
        assert_eq!(signal(&[Action::Seek(1)]), None);
        assert_eq!(signal(&[Action::Seek(99)]), Some((8, Signal::One)));
        assert_eq!(signal(&[Action::Seek(99), Action::GoOn(false), Action::Seek(99)]), Some((16, Signal::One)));
        assert_eq!(signal(&[Action::Seek(99), Action::GoOn(true)]), Some((32, Signal::Two)));
    }
}
