//! The workbench's state, and what each action does to it.

use std::rc::Rc;

pub use super::action::{Action, Editor, Field, Item, Look};
use super::study::{Branching, Study, Trial};
use crate::{
    Error,
    automata::{
        Word,
        edit::Edit,
        grammar, regex,
        sheet::{Arrangement, Sheet, Workbench},
        text,
        thompson::thompson,
    },
    jobs::Job,
    limits::{self, Meter},
    ui::view::{Change, Handover, Role, ViewProps},
};

pub type Props = ViewProps<State>;

#[derive(Clone)]
pub struct State {
    pub bench: Workbench,
    /// Of the sheet on show.
    pub study: Rc<Study>,
    pub trial: Rc<Trial>,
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
    Telling(String, Rc<Job>),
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
        let study = Rc::new(Study::new(bench.sheet(), None));
        let trial = Rc::new(Trial::new(&study, "", Branching::All));
        let (mode, editor) = (Mode::Running, Editor::Table);
        Self {
            bench,
            study,
            trial,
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
    pub fn sheet(&self) -> &Sheet {
        self.bench.sheet()
    }

    pub fn step_of_run(&self) -> usize {
        if self.mode == Mode::Running && self.trial.branching == Branching::All { self.step } else { 0 }
    }

    /// The other machine, with its place, if there is one.
    pub fn partner(&self) -> Option<(usize, &Sheet)> {
        let others = || self.bench.sheets.iter().enumerate().filter(|&(index, _)| index != self.bench.shown);
        others().find(|&(index, _)| index == self.partner).or_else(|| others().next())
    }

    pub fn restore(&mut self, bench: Workbench) {
        let (old, new) = (&self.sheet().automaton.states, &bench.sheet().automaton.states);
        // Undoing one edit should not move the camera.
        let related = old.len().abs_diff(new.len()) <= 1
            && self
                .sheet()
                .layout
                .centres
                .iter()
                .any(|at| bench.sheet().layout.centres[1.min(new.len())..].contains(at));
        if bench.sheet().is_just_expression() {
            self.editor = Editor::Expression;
        }
        self.bench = bench;
        self.turn_to_sheet(!related);
        self.refresh();
    }

    fn turn_to_sheet(&mut self, refit: bool) {
        (self.mode, self.step, self.selection, self.refusal) = (Mode::Running, 0, None, None);
        self.showing += usize::from(refit);
    }

    /// Works out again whatever the last action made stale.
    fn refresh(&mut self) {
        let (sheet, before) = (self.bench.sheet(), self.study.clone());
        if !before.is_of(sheet) {
            self.study = Rc::new(Study::new(sheet, Some(&before)));
        }
        if !Rc::ptr_eq(&before.automaton, &sheet.automaton) || self.trial.text != sheet.word {
            self.trial = Rc::new(Trial::new(&self.study, &sheet.word, self.trial.branching));
        }
        if self.mode == Mode::Running {
            self.step = self.step.min(self.trial.len());
        }
        self.selection = self.selection.filter(|item| match *item {
            Item::State(state) => state < sheet.automaton.states.len(),
            Item::Edge(ends) => sheet.automaton.edges.iter().any(|edge| edge.ends() == ends),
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
                let sheet = &mut self.bench.sheets[self.bench.shown];
                if sheet.arrangement == Arrangement::Pending && graph == self.study.graph {
                    (sheet.layout, sheet.arrangement) = (layout, Arrangement::Automatic);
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
        let sheet = &mut self.bench.sheets[self.bench.shown];
        match action {
            Action::Edit(edit) if edit.fits(sheet.automaton.states.len()) => {
                let selection = match edit {
                    Edit::AddState(_) => Some(Item::State(sheet.automaton.states.len())),
                    Edit::RemoveState(_) => None,
                    _ => self.selection,
                };
                sheet.edit(edit)?;
                self.selection = selection;
            }
            Action::Move(state, to) => {
                if let Some(layout) = self.study.with_moved(state, to) {
                    (sheet.layout, sheet.arrangement) = (Rc::new(layout), Arrangement::ByHand);
                }
            }
            Action::Tidy => sheet.arrangement = Arrangement::Pending,
            Action::Type(field, text) => return Ok(self.type_in(field, text)),
            Action::SetDialect(dialect) => sheet.dialect = dialect,
            Action::SetTests(tests, typing) => {
                sheet.tests = Rc::new(tests);
                return Ok(if typing { Change::Typing(Role::Other, 0) } else { Change::Edit });
            }
            Action::WriteGrammar(linearity) => sheet.grammar = grammar::write(&sheet.automaton, linearity),
            Action::Keep { text, beside } => {
                let mut kept = sheet.clone();
                kept.replace(&text)?;
                if beside {
                    self.partner = self.bench.shown;
                    self.bench.add_sheet();
                }
                let sheet = &mut self.bench.sheets[self.bench.shown];
                *sheet = Sheet { name: sheet.name.clone(), ..kept };
                self.turn_to_sheet(true);
                return Ok(if beside { Change::Edit } else { Change::Rewrite });
            }
            Action::KeepExpression(expression) => {
                (sheet.expression, self.editor, self.step) = (expression, Editor::Expression, 0)
            }
            Action::Receive(text) => {
                self.change(Action::AddSheet)?;
                return self.change(Action::Keep { text, beside: false }).map(|_| Change::Edit);
            }
            Action::ToLustre(source) => self.outbox = Some(self.as_node(source)?),
            Action::AddSheet => {
                self.partner = self.bench.shown;
                self.bench.add_sheet();
                self.turn_to_sheet(true);
            }
            Action::RemoveSheet => {
                self.bench.remove_sheet();
                self.turn_to_sheet(true);
                return Ok(Change::Rewrite);
            }
            Action::Edit(_) | Action::Arrange(..) | Action::Look(_) => {}
        }
        Ok(Change::Edit)
    }

    fn as_node(&self, source: Editor) -> crate::Result<Handover> {
        let sheet = self.sheet();
        Ok(match source {
            Editor::Table | Editor::Text => Handover::Node(sheet.automaton.clone(), sheet.name.clone()),
            Editor::Grammar => Handover::Node(grammar::read(&sheet.grammar)?.0.into(), "Grammar".into()),
            Editor::Expression => {
                let (regex, _) = regex::parse(&sheet.expression, sheet.dialect)?;
                let nfa = thompson(
                    &regex,
                    regex.alphabet(&self.study.symbols_for_expression(regex.is_open()))?,
                    &Meter::default(),
                )?;
                limits::EDITED_STATES.check(nfa.len())?;
                Handover::Node(nfa.to_automaton(|state| state.to_string()).into(), "Expression".into())
            }
        })
    }

    fn type_in(&mut self, field: Field, text: String) -> Change {
        let sheet = &mut self.bench.sheets[self.bench.shown];
        match field {
            Field::Text => sheet.type_text(&text),
            // To its end, once `refresh` knows where that is.
            Field::Word => {
                (sheet.word, self.step) = (text, if self.trial.branching == Branching::ByHand { 0 } else { usize::MAX })
            }
            Field::Expression => sheet.expression = text,
            Field::Grammar => sheet.grammar = text,
            Field::Lexicon => sheet.lexicon = text,
        }
        let role = match field {
            Field::Text | Field::Grammar => Role::Definition,
            Field::Word => Role::Input,
            Field::Expression | Field::Lexicon => Role::Other,
        };
        Change::Typing(role, field as u8)
    }

    fn look(&mut self, look: Look) {
        let sheet = self.bench.sheet();
        let titled = |sheet: &Sheet| (sheet.name.clone(), text::write(&sheet.automaton));
        match look {
            Look::Sheet(index) => {
                self.partner = std::mem::replace(&mut self.bench.shown, index);
                self.turn_to_sheet(true);
            }
            Look::Partner(index) => self.partner = index,
            Look::Editor(editor) => self.editor = editor,
            Look::Select(selection) => self.selection = selection,
            Look::Seek(step) => self.step = step,
            Look::Branching(branching) => {
                self.start(Mode::Running, Some(Trial::new(&self.study, &sheet.word, branching)))
            }
            Look::Follow(path) => {
                Rc::make_mut(&mut self.trial).path = Some(path);
                self.step = self.trial.len();
            }
            Look::Transform(operation, title) => {
                let second = self.partner().filter(|_| operation.is_binary()).map(|(_, partner)| titled(partner));
                let job = Job::Transform(operation, [titled(sheet), second.unwrap_or_default()]);
                self.start(Mode::Telling(title, Rc::new(job)), None);
            }
            Look::BuildExpression => {
                let open = regex::parse(&sheet.expression, sheet.dialect).is_ok_and(|(regex, _)| regex.is_open());
                let job = Job::FromExpression(
                    sheet.expression.clone(),
                    sheet.dialect,
                    self.study.symbols_for_expression(open),
                );
                self.start(Mode::Telling("Expression to NFA".into(), Rc::new(job)), None);
            }
            Look::Compare(word) => self.start(Mode::Comparing(word), None),
            Look::Back => self.start(Mode::Running, None),
        }
    }

    fn start(&mut self, mode: Mode, trial: Option<Trial>) {
        (self.mode, self.step) = (mode, 0);
        self.trial = trial.map_or(self.trial.clone(), Rc::new);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{automata::sheet::Test, diagram::Point};

    fn after(actions: impl IntoIterator<Item = Action>) -> State {
        let mut state = State::default();
        let text = "start: p\naccept: r\np -> q: a\nq -> r: b\nr -> r: a\nposition p: 0, 0\nposition q: 150, \
            0\nposition r: 300, 0";
        [Action::Type(Field::Text, text.into())].into_iter().chain(actions).for_each(|action| _ = state.apply(action));
        state
    }

    #[test]
    fn moving_a_state_reroutes_only_its_edges() {
        let routes = |state: State| state.study.drawing.as_ref().unwrap().routes.clone();
        let (before, moved) = (routes(after([])), routes(after([Action::Move(0, Point::new(300.0, -160.0))])));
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
        assert_eq!(after([tests.clone()]).study.passes, [Some(true), Some(true)]);
        assert_eq!(after([tests, Action::Edit(Edit::ToggleAccepting(0))]).study.passes, [Some(true), Some(false)]);
    }

    #[test]
    fn an_edit_never_writes_over_a_faulty_text_or_reaches_a_state_that_is_gone() {
        let state = after([
            Action::Edit(Edit::Rename(7, "x".into())),
            Action::Type(Field::Text, "p ->".into()),
            Action::Edit(Edit::AddState(None)),
        ]);
        assert_eq!((&*state.sheet().text, state.refusal.is_some(), state.study.graph.nodes.len()), ("p ->", true, 3));
    }

    #[test]
    fn a_result_kept_beside_its_source_has_that_for_a_partner() {
        let state =
            after([Action::Type(Field::Word, "ab".into()), Action::Keep { text: "x -> x: a".into(), beside: true }]);
        assert_eq!((state.sheet().name.as_str(), state.sheet().word.as_str()), ("B", "ab"));
        assert_eq!(state.partner().unwrap().1.automaton.states.len(), 3);
    }
}
