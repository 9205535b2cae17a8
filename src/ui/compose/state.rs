//! The compose view's state, and everything that can happen to it.

use std::{collections::BTreeSet, rc::Rc};

use super::session::{Built, Simulation};
use crate::{
    Error, Result,
    document::{Composition, Work, link::Place},
    limits,
    lustre::{
        circuit::Wire,
        generate::{Relation, node_for, observer},
        program::Program,
    },
    model::Automaton,
    ui::view::{Change, Handover, Role, ViewProps, ViewState},
    warning::Warning,
};

pub type Props = ViewProps<State>;

#[derive(Clone, Default)]
pub struct State {
    pub work: Composition,
    /// Why the text, or the node chosen in it, cannot run.
    pub fault: Option<Error>,
    /// The nodes of the last text that could be read.
    pub nodes: Vec<String>,
    /// The one of those that is shown unless another is chosen.
    main: String,
    pub warnings: Vec<Warning>,
    /// The last node that could run.
    pub built: Rc<Built>,
    pub simulation: Rc<Simulation>,
    /// How many instants have passed.
    pub step: usize,
    pub task: Option<Task>,
    /// Why the last action did nothing.
    pub refusal: Option<Error>,
    pub outbox: Option<Handover>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Task {
    Verify,
    /// With another node. What is built and verified is then a node that calls both.
    Compare(String, Relation),
    /// To an acceptor on this output, or to a Mealy machine.
    Compile(Option<Wire>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Type(String),
    ChooseNode(String),
    /// An instant, and an input.
    Toggle(usize, usize),
    AddInstant,
    DropInstant,
    /// A counterexample.
    LoadRun(Vec<Vec<bool>>),
    /// A stop of the tour, or the program.
    Visit(Option<usize>),
    /// From the workbench, to be written as a node of this name.
    Receive(Rc<Automaton>, String),
    /// A machine's text.
    OpenInWorkbench(Rc<Automaton>),
    Begin(Option<Task>),
    Seek(usize),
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
        let before = self.work.clone();
        let change = self.change(action);
        self.refusal = change.clone().err();
        if self.work == before { Change::None } else { change.unwrap_or(Change::Edit) }
    }

    fn open(&mut self, work: Work) {
        if let Work::Compose(work) = work {
            self.restore(work);
        }
    }

    fn work(&self) -> Work {
        Work::Compose(self.work.clone())
    }

    fn place(&self) -> Place {
        Place::at(self.step)
    }

    fn go_to(&mut self, place: Place) {
        self.apply(Action::Seek(place.step));
    }

    fn take_handover(&mut self) -> Option<Handover> {
        self.outbox.take()
    }

    fn receive(&mut self, handover: Handover) -> Change {
        match handover {
            Handover::Node(automaton, name) => self.apply(Action::Receive(automaton, name)),
            _ => Change::None,
        }
    }
}

impl State {
    fn restore(&mut self, work: Composition) {
        let step = if work.text == self.work.text { self.step } else { 1 };
        *self = Self { work, step, ..Self::default() };
        self.build();
    }

    /// The node on show: the one chosen, or else the main one.
    pub fn node(&self) -> &str {
        self.nodes.iter().find(|node| **node == self.work.node).unwrap_or(&self.main)
    }

    fn build(&mut self) {
        self.fault = Program::read(&self.work.text).and_then(|program| self.build_from(program)).err();
        self.simulate();
    }

    fn build_from(&mut self, program: Program) -> Result<()> {
        self.nodes = program.nodes.keys().cloned().collect();
        self.main = program.main_node().unwrap_or_default().into();
        self.warnings.clone_from(&program.warnings);
        self.built = Rc::new(if self.nodes.is_empty() { Built::default() } else { Built::new(program, self.node())? });
        Ok(())
    }

    fn simulate(&mut self) {
        self.simulation = Rc::new(Simulation::new(&self.built, &self.work.run));
        self.step = self.step.min(self.simulation.moments.len());
    }

    fn change(&mut self, action: Action) -> Result<Change> {
        match action {
            Action::Type(text) => {
                self.work.text = text;
                self.task = None;
                self.build();
                return Ok(Change::Typing(Role::Definition, 0));
            }
            Action::ChooseNode(node) => {
                self.work.node = node;
                self.task = None;
                self.build();
            }
            Action::Receive(automaton, name) => {
                // A program with a fault has no names to avoid. The editor goes on showing that fault.
                let existing = Program::read(&self.work.text).unwrap_or_else(|_| Program::default());
                let node = node_for(&automaton, &name, &existing)?;
                let text = format!("{}\n\n{node}", self.work.text.trim_end()).trim_start().to_owned();
                self.restore(Composition { text, ..Composition::default() });
                self.work.node = self.node().to_owned();
                (0..4).try_for_each(|_| self.add_instant())?;
                return Ok(Change::Rewrite);
            }
            Action::Toggle(instant, input) => self.toggle(instant, input),
            Action::AddInstant => self.add_instant()?,
            Action::DropInstant => {
                self.work.run.pop();
                self.simulate();
            }
            Action::LoadRun(run) => {
                limits::INSTANTS.check(run.len())?;
                let names = |values: Vec<bool>| {
                    self.built
                        .circuit
                        .inputs()
                        .iter()
                        .zip(values)
                        .filter(|(_, value)| *value)
                        .map(|(input, _)| input.name.clone())
                        .collect()
                };
                self.work.run = run.into_iter().map(names).collect();
                self.step = usize::MAX;
                self.simulate();
            }
            Action::Visit(stop) => self.work.stop = stop,
            Action::OpenInWorkbench(machine) => self.outbox = Some(Handover::Machine(machine)),
            Action::Begin(task) => self.begin(task)?,
            Action::Seek(step) => self.step = step.min(self.simulation.moments.len()),
        }
        Ok(Change::Edit)
    }

    fn begin(&mut self, task: Option<Task>) -> Result<()> {
        self.task = None;
        self.build();
        if let Some(Task::Compare(other, relation)) = &task {
            let (name, node) = observer(&self.built.program, [self.node(), other], *relation)?;
            let both =
                Program::read(&format!("{}\n{node}", self.work.text)).and_then(|program| Built::new(program, &name));
            self.built = Rc::new(both?);
            self.simulate();
        }
        self.task = task.filter(|_| self.fault.is_none());
        Ok(())
    }

    /// Sets the inputs of `instant` to the first of `options` that keeps the assertions there, or else to the first of
    /// all.
    fn set_inputs(&mut self, instant: usize, options: Vec<BTreeSet<String>>) {
        self.step = instant + 1;
        for option in options.iter().chain(options.first()) {
            self.work.run[instant].clone_from(option);
            self.simulate();
            if self.simulation.moments.get(instant).is_none_or(|moment| moment.assertions_hold) {
                break;
            }
        }
    }

    /// Where just one input may be true, turning one on turns the other off.
    fn toggle(&mut self, instant: usize, input: usize) {
        let (Some(inputs), Some(input)) = (self.work.run.get(instant), self.built.circuit.inputs().get(input)) else {
            return;
        };
        let alone = BTreeSet::from([input.name.clone()]);
        let toggled: BTreeSet<String> = inputs.symmetric_difference(&alone).cloned().collect();
        self.set_inputs(instant, if toggled.contains(&input.name) { vec![toggled, alone] } else { vec![toggled] });
    }

    fn add_instant(&mut self) -> Result<()> {
        limits::INSTANTS.check(self.work.run.len() + 1)?;
        self.work.run.push(BTreeSet::new());
        let first = self.built.circuit.inputs().first().map(|input| BTreeSet::from([input.name.clone()]));
        self.set_inputs(self.work.run.len() - 1, [BTreeSet::new()].into_iter().chain(first).collect());
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        document::{Work, examples},
        formats::text,
    };

    fn after(example: &str, actions: impl IntoIterator<Item = Action>) -> State {
        let mut state = State::default();
        let Some((_, document)) = examples::read(examples::COMPOSE).find(|(id, _)| *id == example) else {
            panic!("no example")
        };
        let Work::Compose(work) = document.work else { panic!("not Lustre") };
        state.restore(work);
        actions.into_iter().for_each(|action| _ = state.apply(action));
        state
    }

    #[test]
    fn one_hot_inputs_stay_one_hot_and_others_toggle_freely() {
        let inputs = |state: State, instant: usize| Vec::from_iter(state.work.run[instant].clone()).join(" ");
        assert_eq!(inputs(after("evaluator", [Action::Toggle(0, 1)]), 0), "Us");
        assert_eq!(inputs(after("evaluator", [Action::AddInstant]), 12), "Zs");
        assert_eq!(inputs(after("arbiter", [Action::Toggle(0, 0)]), 0), "askA askB");
    }

    #[test]
    fn a_fault_keeps_the_last_good_node_and_starts_no_task() {
        let state = after("edges", [Action::Type("node".into()), Action::Begin(Some(Task::Verify))]);
        assert_eq!((state.fault.is_some(), state.built.circuit.name.as_str(), state.task), (true, "Rise", None));
    }

    #[test]
    fn comparing_builds_a_node_that_calls_both_and_leaves_the_text_alone() {
        let state = after("edges", [Action::Begin(Some(Task::Compare("Rise2".into(), Relation::Equivalent)))]);
        assert_eq!((state.built.circuit.calls.len(), state.work), (2, after("edges", []).work));
    }

    #[test]
    fn a_machine_is_added_to_the_program_under_a_free_name() {
        let state = after(
            "edges",
            [Action::Receive(text::read("start: p\naccept: p\np -> p: 0").unwrap().into(), "Rise".into())],
        );
        assert_eq!((state.nodes.len(), state.node(), state.fault.clone()), (3, "Rise_2", None));
        assert!(state.simulation.moments.iter().all(|moment| moment.assertions_hold));
    }
}
