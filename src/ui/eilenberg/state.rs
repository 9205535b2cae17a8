//! The Eilenberg view's state: the workbench's editors, and a search on the machine in them.

use std::rc::Rc;

use crate::{
    Error, Result,
    document::{AnswerKind, Work, link::Place},
    eilenberg::{Strategy, compose::compose, segmenter::segmenter, trace::Trace},
    formats::text,
    limits,
    model::{Automaton, MachineKind},
    ui::{
        automata::{self, Panel},
        engine::{editors::Editors, word::Subject},
        jobs::Job,
        view::{Change, Handover, ViewProps, ViewState},
    },
};

pub type Props = ViewProps<State>;

/// How many calls are recorded at first, and at most.
const RECORDED: [usize; 2] = [2_000, 320_000];
const MOST_STEPS: usize = 1_000_000_000;

#[derive(Clone)]
pub struct State {
    pub editors: Editors,
    pub strategy: Strategy,
    pub search: Result<Rc<Search>>,
    /// Calls made or, in a replay, moves.
    pub step: usize,
    /// The solution whose path is being replayed.
    pub replay: Option<usize>,
    /// For the verdict, in steps.
    pub budget: usize,
    /// Why the last action did nothing.
    pub refusal: Option<Error>,
    /// The kind of machine that an exercise wants.
    asked: Option<MachineKind>,
}

pub struct Search {
    subject: Subject,
    recorded: usize,
    pub trace: Trace,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Edit(automata::Action),
    /// A new tab, with this text.
    New(&'static str),
    /// With the other machine.
    Compose,
    BuildSegmenter,
    Strategy(Strategy),
    Seek(usize),
    NextSolution,
    Replay(Option<usize>),
    MoreSteps,
}

/// States are never changed once shared, so one is equal only to itself.
impl PartialEq for State {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Default for State {
    fn default() -> Self {
        let editors = Editors::new(&MachineKind::ALL, Some(Panel::SearchTree));
        let strategy = Strategy::default();
        let budget = limits::engine_steps(0);
        let search = record(&editors, strategy, RECORDED[0]);
        Self { editors, strategy, search, step: 0, replay: None, budget, refusal: None, asked: None }
    }
}

fn record(editors: &automata::State, strategy: Strategy, recorded: usize) -> Result<Rc<Search>> {
    let subject = Subject::of(editors.tab());
    let trace = Trace::record(subject.task()?, strategy, recorded);
    Ok(Rc::new(Search { subject, recorded, trace }))
}

impl ViewState for State {
    type Action = Action;

    fn apply(&mut self, action: Action) -> Change {
        let change = self.change(action);
        self.refresh();
        self.refusal = change.clone().err();
        change.unwrap_or(Change::None)
    }

    fn open(&mut self, work: Work) {
        self.editors.open(work);
        // A blank machine has no search to show, and beside the text is how to write a move.
        if self.editors.panel == Some(Panel::SearchTree) && self.editors.tab().automaton.states.is_empty() {
            self.editors.show(Some(Panel::Text));
        }
        self.begin();
    }

    fn work(&self) -> Work {
        let mut bench = self.editors.bench.clone();
        // An answer that has been cleared keeps its kind, or it would open again in the grammar view.
        if let Some(kind) = self.asked.filter(|_| bench.tab().has_no_machine()) {
            bench.type_text(&text::write(&Automaton::of_kind(kind)));
        }
        Work::Eilenberg(bench)
    }

    fn take_handover(&mut self) -> Option<Handover> {
        self.editors.take_handover()
    }

    fn place(&self) -> Place {
        // A replay has no step of the search to share.
        Place { fair: self.strategy == Strategy::Fair, ..Place::at(self.replay.map_or(self.step, |_| 0)) }
    }

    fn go_to(&mut self, place: Place) {
        self.apply(Action::Strategy(if place.fair { Strategy::Fair } else { Strategy::DepthFirst }));
        self.reach(place.step);
    }

    fn receive(&mut self, handover: Handover) -> Change {
        if let Handover::Ask(AnswerKind::Machine(kind)) = handover {
            self.asked = Some(kind);
            self.editors.show(Some(Panel::Text));
        }
        let change = self.editors.receive(handover);
        self.refresh();
        change
    }
}

impl State {
    fn refresh(&mut self) {
        if !self.search.as_ref().is_ok_and(|search| search.subject == Subject::of(self.editors.tab())) {
            self.begin();
        }
    }

    fn begin(&mut self) {
        self.search = record(&self.editors, self.strategy, RECORDED[0]);
        self.step = 0;
        self.replay = None;
        self.budget = limits::engine_steps(0);
        self.refusal = None;
    }

    /// The whole run, which a worker takes.
    pub fn job(&self) -> Option<Job> {
        let tab = self.editors.tab();
        let search = self.search.as_ref().ok()?;
        let word = search.trace.task.program.alphabet.read(&tab.word);
        tab.automaton.starts().next().map(|_| Job::Run { machine: tab.automaton.clone(), word, budget: self.budget })
    }

    pub fn can_take_more_steps(&self) -> bool {
        self.budget < MOST_STEPS
    }

    pub fn may_have_next_solution(&self) -> bool {
        self.search.as_ref().is_ok_and(|search| {
            self.replay.is_none()
                && (self.step < search.trace.calls.len() || (!search.trace.is_whole() && search.recorded < RECORDED[1]))
        })
    }

    /// In place of the machine on show if nothing would be lost, and otherwise beside it.
    fn keep(&mut self, machine: Automaton, replaceable: bool) -> Change {
        let tab = self.editors.tab();
        let beside = tab.fault.is_some() || !(replaceable || tab.automaton.states.is_empty());
        self.editors.show(Some(Panel::SearchTree));
        self.editors.apply(automata::Action::Keep { machine: Rc::new(machine), beside })
    }

    fn change(&mut self, action: Action) -> Result<Change> {
        let editors = self.editors.clone();
        let tab = editors.tab();
        let partner = editors.partner().map(|(_, partner)| partner);
        match (action, partner) {
            (Action::Edit(action), _) => return Ok(self.editors.apply(action)),
            (Action::New(text), _) => {
                self.editors.show(Some(Panel::Text));
                self.editors.apply(automata::Action::AddTab);
                self.editors.apply(automata::Action::Type(automata::Field::Text, text.into()));
                return Ok(Change::Rewrite);
            }
            (Action::Compose, Some(other)) => {
                return Ok(self.keep(compose(&tab.automaton, &other.automaton)?, false));
            }
            (Action::BuildSegmenter, _) => {
                let words = tab.lexicon.split(|c: char| c.is_whitespace() || c == ',');
                let replaceable = tab.automaton.kind == MachineKind::Segmenter;
                return Ok(self.keep(segmenter(words)?, replaceable));
            }
            (Action::Compose, None) => {}
            (Action::Strategy(strategy), _) => {
                self.strategy = strategy;
                self.begin();
            }
            (Action::Seek(step), _) => self.step = step,
            (Action::NextSolution, _) => self.next_solution()?,
            (Action::Replay(solution), _) => {
                let trace = &self.search.as_ref().map_err(Error::clone)?.trace;
                let found =
                    self.replay.and_then(|replayed| trace.solutions.get(replayed)).map_or(0, |&(_, calls)| calls);
                self.step = if solution.is_some() { 0 } else { found };
                self.replay = solution;
            }
            (Action::MoreSteps, _) => self.budget = MOST_STEPS.min(self.budget.saturating_mul(10)),
        }
        Ok(Change::None)
    }

    /// Goes to a step that a link names, recording as far as that.
    pub fn reach(&mut self, step: usize) {
        if step > RECORDED[0] {
            self.search = record(&self.editors, self.strategy, step.saturating_mul(2).min(RECORDED[1]));
        }
        self.step = step;
    }

    /// Goes to it, recording more if need be; or else to the end.
    fn next_solution(&mut self) -> Result<()> {
        loop {
            let search = self.search.clone()?;
            let trace = &search.trace;
            let next = search.trace.solutions.iter().find(|&&(_, calls)| calls > self.step);
            if next.is_some() || trace.is_whole() || search.recorded >= RECORDED[1] {
                self.step = next.map_or(trace.calls.len(), |&(_, calls)| calls);
                return Ok(());
            }
            self.search = record(&self.editors, self.strategy, RECORDED[1].min(4 * search.recorded));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Machine, ui::automata::Field};

    fn after(actions: impl IntoIterator<Item = Action>) -> State {
        let mut state = State::default();
        actions.into_iter().for_each(|action| _ = state.apply(action));
        state
    }

    fn typed(field: Field, text: &str) -> Action {
        Action::Edit(automata::Action::Type(field, text.into()))
    }

    #[test]
    fn next_solution_records_as_far_as_it_must() {
        let machine = typed(Field::Text, "start: p\naccept: p\np -> p: a");
        let state = after([machine, typed(Field::Word, &"a".repeat(4_000)), Action::NextSolution]);
        assert_eq!((state.step, state.search.unwrap().trace.solutions.len()), (8_002, 1));
    }

    #[test]
    fn a_link_reaches_past_the_first_recording() {
        let mut state = after([typed(Field::Text, "turing\nstart: p\np -> p: _ / 1, R")]);
        state.reach(9_000);
        assert!(state.step == 9_000 && state.search.unwrap().trace.calls.len() > 9_000);
    }

    #[test]
    fn another_sheet_becomes_a_block() {
        let inner = "turing\nstart: r\nr -> r: a / b, R";
        let outer = "turing\nstart: p\naccept: q";
        let state = after([typed(Field::Text, inner), Action::New(outer), Action::Edit(automata::Action::AddBlock)]);
        let wired = state.editors.tab().text.replacen("\nmachine", "p -> A: ~\nA -> q: _\nmachine", 1);
        assert_eq!(Machine::load(wired).unwrap().run("aa", None).outputs, ["bb"]);
    }

    #[test]
    fn building_never_replaces_a_machine_of_another_kind() {
        let state = after([
            typed(Field::Text, "p -> q: a"),
            typed(Field::Lexicon, "to, get"),
            Action::BuildSegmenter,
            Action::BuildSegmenter,
        ]);
        assert_eq!(state.editors.bench.tabs.iter().map(|tab| tab.automaton.states.len()).collect::<Vec<_>>(), [2, 6]);
    }
}
