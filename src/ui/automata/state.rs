//! The workbench's state, and what each action does to it.

use std::rc::Rc;

pub use super::action::{Action, Editor, Field, Item, Look};
use super::{
    analysis::Analysis,
    word_run::{Branching, WordRun},
};
use crate::{
    Error,
    automata::thompson::editable_nfa,
    document::{Arrangement, MachineTab, Workbench},
    formats::{self, expression},
    grammar::Grammar,
    model::{Automaton, Edit, Word},
    ui::{
        jobs::{Job, TitledMachine},
        view::{Change, Handover, Role, ViewProps},
    },
};

pub type Props = ViewProps<State>;

#[derive(Clone)]
pub struct State {
    pub bench: Workbench,
    /// Of the tab on show.
    pub analysis: Rc<Analysis>,
    pub run: Rc<WordRun>,
    pub mode: Mode,
    pub step: usize,
    pub selection: Option<Item>,
    pub editor: Editor,
    /// The second machine of a construction that takes two.
    partner: usize,
    /// Why the last edit was not made.
    pub refusal: Option<Error>,
    /// Counts the times that the picture has changed wholesale, so that the canvas knows to look at all of it.
    pub showing: usize,
    /// Counts Graphviz's answers. They move the camera too, but must not interrupt what the user has begun.
    pub arranged: usize,
    pub outbox: Option<Handover>,
}

#[derive(Clone, PartialEq)]
pub enum Mode {
    Running,
    /// A construction or decision, with its title.
    Constructing(String, Rc<Job>),
    /// One word on this machine and its partner at once.
    Comparing(Word),
}

/// States are never changed once shared, so one is equal only to itself.
impl PartialEq for State {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Default for State {
    fn default() -> Self {
        let bench = Workbench::default();
        let analysis = Rc::new(Analysis::new(bench.tab(), None));
        let run = Rc::new(WordRun::new(&analysis, "", Branching::All));
        let mode = Mode::Running;
        let editor = Editor::Table;
        Self {
            bench,
            analysis,
            run,
            mode,
            step: 0,
            selection: None,
            editor,
            partner: 0,
            refusal: None,
            showing: 0,
            arranged: 0,
            outbox: None,
        }
    }
}

impl State {
    pub fn tab(&self) -> &MachineTab {
        self.bench.tab()
    }

    pub fn step_of_run(&self) -> usize {
        if self.mode == Mode::Running && self.run.branching == Branching::All { self.step } else { 0 }
    }

    /// The other machine, with its place, if there is one.
    pub fn partner(&self) -> Option<(usize, &MachineTab)> {
        let others = || self.bench.tabs.iter().enumerate().filter(|&(index, _)| index != self.bench.shown);
        others().find(|&(index, _)| index == self.partner).or_else(|| others().next())
    }

    pub fn restore(&mut self, bench: Workbench) {
        let old = &self.tab().automaton.states;
        let new = &bench.tab().automaton.states;
        // Undoing one edit should not move the camera.
        let related = old.len().abs_diff(new.len()) <= 1
            && self.tab().layout.centres.iter().any(|at| bench.tab().layout.centres[1.min(new.len())..].contains(at));
        if bench.tab().is_just_expression() {
            self.editor = Editor::Expression;
        }
        self.bench = bench;
        self.turn_to_tab(!related);
        self.refresh();
    }

    fn turn_to_tab(&mut self, refit: bool) {
        self.mode = Mode::Running;
        self.step = 0;
        self.selection = None;
        self.refusal = None;
        self.showing += usize::from(refit);
    }

    /// Works out again whatever the last action made stale.
    fn refresh(&mut self) {
        let tab = self.bench.tab();
        let before = self.analysis.clone();
        if !before.is_of(tab) {
            self.analysis = Rc::new(Analysis::new(tab, Some(&before)));
        }
        if !Rc::ptr_eq(&before.automaton, &tab.automaton) || self.run.text != tab.word {
            self.run = Rc::new(WordRun::new(&self.analysis, &tab.word, self.run.branching));
        }
        if self.mode == Mode::Running {
            self.step = self.step.min(self.run.len());
        }
        self.selection = self.selection.filter(|item| match *item {
            Item::State(state) => state < tab.automaton.states.len(),
            Item::Edge(ends) => tab.automaton.edges.iter().any(|edge| edge.ends() == ends),
        });
    }

    pub fn apply(&mut self, action: Action) -> Change {
        let before = self.bench.clone();
        let change = match action {
            Action::Look(look) => {
                self.look(look);
                Change::None
            }
            Action::Arrange(graph, layout) => {
                let tab = self.bench.tab_mut();
                if tab.arrangement == Arrangement::Pending && graph == self.analysis.graph {
                    tab.layout = layout;
                    tab.arrangement = Arrangement::Automatic;
                    self.arranged += 1;
                }
                // It finishes the edit that asked for it.
                Change::None
            }
            action => {
                self.mode = Mode::Running;
                let change = self.change(action);
                self.refusal = change.clone().err();
                change.unwrap_or(Change::None)
            }
        };
        self.refresh();
        if self.bench == before { Change::None } else { change }
    }

    fn change(&mut self, action: Action) -> crate::Result<Change> {
        let tab = self.bench.tab_mut();
        match action {
            Action::Edit(edit) if edit.fits(tab.automaton.states.len()) => {
                let selection = match edit {
                    Edit::AddState(_) => Some(Item::State(tab.automaton.states.len())),
                    Edit::RemoveState(_) => None,
                    _ => self.selection,
                };
                tab.edit(edit)?;
                self.selection = selection;
            }
            Action::Move(state, to) => {
                if let Some(layout) = self.analysis.with_moved(state, to) {
                    tab.layout = Rc::new(layout);
                    tab.arrangement = Arrangement::ByHand;
                }
            }
            Action::Tidy => tab.arrangement = Arrangement::Pending,
            Action::Type(field, text) => return Ok(self.type_in(field, text)),
            Action::SetDialect(dialect) => tab.dialect = dialect,
            Action::SetTests(tests, typing) => {
                tab.tests = Rc::new(tests);
                return Ok(if typing { Change::Typing(Role::Other, 0) } else { Change::Edit });
            }
            Action::WriteGrammar(linearity) => {
                let rules = formats::grammar::write(&Grammar::of_finite_automaton(&tab.automaton, linearity)?);
                self.outbox = Some(Handover::Grammar(tab.with_only_grammar(rules).into()));
            }
            Action::OpenGrammar => {
                self.outbox = Some(Handover::Grammar(tab.with_only_grammar(tab.grammar.clone()).into()))
            }
            Action::Keep { machine, beside } => return self.keep(&machine, beside),
            Action::KeepExpression(expression) => {
                tab.expression = expression;
                self.editor = Editor::Expression;
                self.step = 0;
            }
            Action::Receive(machine) => {
                self.change(Action::AddTab)?;
                return self.keep(&machine, false).map(|_| Change::Edit);
            }
            Action::ToLustre(source) => self.outbox = Some(self.as_node(source)?),
            Action::AddTab => {
                self.partner = self.bench.shown;
                self.bench.add_tab();
                self.turn_to_tab(true);
            }
            Action::RemoveTab => {
                self.bench.remove_tab();
                self.turn_to_tab(true);
                return Ok(Change::Rewrite);
            }
            Action::Edit(_) | Action::Arrange(..) | Action::Look(_) => {}
        }
        Ok(Change::Edit)
    }

    /// A machine that is kept beside this one takes its word and its tests along.
    fn keep(&mut self, machine: &Automaton, beside: bool) -> crate::Result<Change> {
        let mut bench = self.bench.clone();
        if beside {
            bench.add_tab();
            *bench.tab_mut() = MachineTab { name: bench.tab().name.clone(), ..self.tab().clone() };
        }
        bench.replace(machine.clone())?;
        if beside {
            self.partner = self.bench.shown;
        }
        self.bench = bench;
        self.turn_to_tab(true);
        Ok(if beside { Change::Edit } else { Change::Rewrite })
    }

    fn as_node(&self, source: Editor) -> crate::Result<Handover> {
        let tab = self.tab();
        Ok(match source {
            Editor::Table | Editor::Text => Handover::Node(tab.automaton.clone(), tab.name.clone()),
            Editor::Expression => {
                let (regex, _) = expression::parse(&tab.expression, tab.dialect)?;
                let nfa = editable_nfa(&regex, &self.analysis.symbols_for_expression(regex.is_open()))?;
                Handover::Node(nfa.into(), "Expression".into())
            }
        })
    }

    fn type_in(&mut self, field: Field, text: String) -> Change {
        let tab = self.bench.tab_mut();
        match field {
            Field::Text => self.bench.type_text(&text),
            // To its end, once `refresh` knows where that is.
            Field::Word => {
                tab.word = text;
                self.step = if self.run.branching == Branching::ByHand { 0 } else { usize::MAX };
            }
            Field::Expression => tab.expression = text,
            Field::Lexicon => tab.lexicon = text,
        }
        let role = match field {
            Field::Text => Role::Definition,
            Field::Word => Role::Input,
            Field::Expression | Field::Lexicon => Role::Other,
        };
        Change::Typing(role, field as u8)
    }

    fn look(&mut self, look: Look) {
        let tab = self.bench.tab();
        let titled = |tab: &MachineTab| TitledMachine { title: tab.name.clone(), machine: tab.automaton.clone() };
        match look {
            Look::Tab(index) => {
                self.partner = std::mem::replace(&mut self.bench.shown, index);
                self.turn_to_tab(true);
            }
            Look::Partner(index) => self.partner = index,
            Look::Editor(editor) => self.editor = editor,
            Look::Select(selection) => self.selection = selection,
            Look::Seek(step) => self.step = step,
            Look::Branching(branching) => {
                self.start(Mode::Running, Some(WordRun::new(&self.analysis, &tab.word, branching)))
            }
            Look::Follow(path) => {
                Rc::make_mut(&mut self.run).path = Some(path);
                self.step = self.run.len();
            }
            Look::Transform(construction, title) => {
                let second = self.partner().filter(|_| construction.is_binary()).map(|(_, partner)| titled(partner));
                let job = Job::Construct { construction, first: titled(tab), second };
                self.start(Mode::Constructing(title, Rc::new(job)), None);
            }
            Look::BuildExpression => match expression::parse(&tab.expression, tab.dialect) {
                Ok((regex, _)) => {
                    let declared = self.analysis.symbols_for_expression(regex.is_open());
                    let job = Job::FromExpression { regex, declared };
                    self.start(Mode::Constructing("Expression to NFA".into(), Rc::new(job)), None);
                }
                Err(error) => self.refusal = Some(error),
            },
            Look::Compare(word) => self.start(Mode::Comparing(word), None),
            Look::Back => self.start(Mode::Running, None),
        }
    }

    fn start(&mut self, mode: Mode, run: Option<WordRun>) {
        self.mode = mode;
        self.step = 0;
        self.run = run.map_or(self.run.clone(), Rc::new);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{diagram::Point, document::Test};

    fn after(actions: impl IntoIterator<Item = Action>) -> State {
        let mut state = State::default();
        let text = "start: p\naccept: r\np -> q: a\nq -> r: b\nr -> r: a\nposition p: 0, 0\nposition q: 150, \
            0\nposition r: 300, 0";
        [Action::Type(Field::Text, text.into())].into_iter().chain(actions).for_each(|action| _ = state.apply(action));
        state
    }

    #[test]
    fn moving_a_state_reroutes_only_its_edges() {
        let routes = |state: State| state.analysis.drawing.as_ref().unwrap().routes.clone();
        let before = routes(after([]));
        let moved = routes(after([Action::Move(0, Point::new(300.0, -160.0))]));
        assert_eq!([0, 1, 2].map(|edge| before[edge] == moved[edge]), [false, true, true]);
    }

    #[test]
    fn tests_are_run_again_on_every_edit() {
        let tests = Action::SetTests(
            vec![
                Test { word: "ab".into(), accept: true, ..Test::default() },
                Test { word: "ε".into(), ..Test::default() },
            ],
            false,
        );
        assert_eq!(after([tests.clone()]).analysis.passes, [Some(true), Some(true)]);
        assert_eq!(after([tests, Action::Edit(Edit::ToggleAccepting(0))]).analysis.passes, [Some(true), Some(false)]);
    }

    #[test]
    fn an_edit_never_writes_over_a_faulty_text_or_reaches_a_state_that_is_gone() {
        let state = after([
            Action::Edit(Edit::Rename(7, "x".into())),
            Action::Type(Field::Text, "p ->".into()),
            Action::Edit(Edit::AddState(None)),
        ]);
        assert_eq!((&*state.tab().text, state.refusal.is_some(), state.analysis.graph.nodes.len()), ("p ->", true, 3));
    }

    #[test]
    fn a_result_kept_beside_its_source_has_that_for_a_partner() {
        let state = after([
            Action::Type(Field::Word, "ab".into()),
            Action::Keep { machine: crate::formats::text::read("x -> x: a").unwrap().into(), beside: true },
        ]);
        assert_eq!((state.tab().name.as_str(), state.tab().word.as_str()), ("B", "ab"));
        assert_eq!(state.partner().unwrap().1.automaton.states.len(), 3);
    }
}
