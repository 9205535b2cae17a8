//! The workbench's state, and what each action does to it.

use std::{collections::BTreeSet, rc::Rc};

use super::{
    action::{Action, Destination, Field, Look, Panel},
    analysis::Analysis,
    word_run::{Branching, WordRun},
};
use crate::{
    Error, Result,
    diagram::Item,
    document::{Arrangement, MachineTab, Workbench, link::Place},
    eilenberg::compose::with_block,
    formats,
    grammar::Grammar,
    model::{Automaton, Edit, MachineKind, Word},
    spellings::BLANKS,
    steps::Construction,
    ui::{
        narration::{Chain, Link, TitledMachine},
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
    pub selection: BTreeSet<Item>,
    /// `None` while it is folded away.
    pub panel: Option<Panel>,
    /// The second machine of a construction that takes two.
    partner: usize,
    /// Why the last edit was not made.
    pub refusal: Option<Error>,
    /// What the last edit did that the user may not have expected.
    pub side_effect: Option<String>,
    /// Counts the times that the picture has changed wholesale, so that the canvas knows to look at all of it.
    pub showing: usize,
    /// Counts Graphviz's answers, and pastes. They move the camera too, but must not interrupt what the user has begun.
    pub arranged: usize,
    pub outbox: Option<Handover>,
}

#[derive(Clone, PartialEq)]
pub enum Mode {
    Running,
    Constructing(Rc<Chain>),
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
        Self::admitting(&MachineKind::FINITE)
    }
}

impl State {
    pub fn admitting(kinds: &'static [MachineKind]) -> Self {
        let bench = Workbench::admitting(kinds);
        let analysis = Rc::new(Analysis::new(bench.tab(), false, None));
        Self {
            run: Rc::new(WordRun::new(&analysis, "", Branching::All)),
            bench,
            analysis,
            mode: Mode::Running,
            step: 0,
            selection: BTreeSet::new(),
            panel: None,
            partner: 0,
            refusal: None,
            side_effect: None,
            showing: 0,
            arranged: 0,
            outbox: None,
        }
    }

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
        self.bench = Workbench { kinds: self.bench.kinds, ..bench };
        self.turn_to_tab(!related);
        self.refresh();
    }

    fn turn_to_tab(&mut self, refit: bool) {
        self.mode = Mode::Running;
        self.step = 0;
        self.selection.clear();
        self.refusal = None;
        self.side_effect = None;
        if self.tab().fault.is_some() {
            self.panel = Some(Panel::Text);
        } else if self.tab().is_just_expression() && self.bench.kinds == MachineKind::FINITE {
            self.panel = Some(Panel::Expression);
        }
        self.showing += usize::from(refit);
    }

    /// Works out again whatever the last action made stale.
    fn refresh(&mut self) {
        let tab = self.bench.tab();
        let before = self.analysis.clone();
        // In the table or the text, the user is about to make a machine of their own.
        let as_nfa = matches!(self.panel, None | Some(Panel::Expression)) && self.bench.kinds == MachineKind::FINITE;
        if !before.is_of(tab, as_nfa) {
            self.analysis = Rc::new(Analysis::new(tab, as_nfa, Some(&before)));
        }
        let is_same = Rc::ptr_eq(&before.automaton, &self.analysis.automaton) && before.fault == self.analysis.fault;
        if !is_same || self.run.text != tab.word {
            self.run = Rc::new(WordRun::new(&self.analysis, &tab.word, self.run.branching));
        }
        if self.mode == Mode::Running {
            self.step = self.step.min(self.run.len());
        }
        self.selection.retain(|&item| self.analysis.graph.has(item));
    }

    pub fn apply(&mut self, action: Action) -> Change {
        let before = self.bench.clone();
        let change = match action {
            Action::Look(look) => {
                self.refusal = self.look(look).err().or(self.refusal.take());
                Change::None
            }
            Action::Arrange(graph, layout) => {
                let tab = self.bench.tab_mut();
                if tab.arrangement == Arrangement::Pending && graph == self.analysis.graph {
                    tab.layout = Rc::new(layout.below_notes(&graph));
                    tab.arrangement = Arrangement::Automatic;
                    self.arranged += 1;
                }
                // It finishes the edit that asked for it.
                Change::None
            }
            action => {
                self.mode = Mode::Running;
                self.side_effect = None;
                let change = self.change(action);
                self.refusal = change.clone().err();
                change.unwrap_or(Change::None)
            }
        };
        self.refresh();
        if self.bench == before { Change::None } else { change }
    }

    fn change(&mut self, action: Action) -> Result<Change> {
        let tab = self.bench.tab_mut();
        match action {
            Action::Edit(edit) if edit.fits(tab.automaton.states.len()) => return self.edit(edit),
            Action::Paste(fragment) => return self.paste(&fragment),
            Action::Reshape(reshaping) => {
                if let Some(layout) = self.analysis.reshaped(&reshaping) {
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
            Action::Send(machine, Destination::Grammar(linearity)) => {
                let rules = formats::grammar::write(&Grammar::of_finite_automaton(&machine, linearity)?);
                self.outbox = Some(Handover::Grammar(tab.with_only_grammar(rules).into()));
            }
            Action::Send(machine, Destination::Lustre) => {
                let name = if tab.is_just_expression() { "Expression" } else { &tab.name };
                self.outbox = Some(Handover::Node(machine, name.into()));
            }
            Action::ToGrammar => {
                let tab = self.bench.admitting_all().tab().clone();
                self.outbox = Some(Handover::Grammar(MachineTab { grammar: String::new(), ..tab }.into()));
            }
            Action::OpenIn(view) => {
                // Depth first, a search would be lost in any endless branch.
                self.outbox = Some(Handover::showing(view, tab.clone(), Place { fair: true, ..Place::default() }));
            }
            Action::OpenGrammar => {
                self.outbox = Some(Handover::Grammar(tab.with_only_grammar(tab.grammar.clone()).into()))
            }
            Action::Keep { machine, beside } => return self.keep(&machine, beside),
            Action::KeepExpression(expression) => {
                tab.expression = expression;
                self.panel = Some(Panel::Expression);
                self.step = 0;
            }
            Action::Receive(machine) => {
                self.change(Action::AddTab)?;
                return self.keep(&machine, false).map(|_| Change::Edit);
            }
            Action::AddBlock => {
                if let Some((_, other)) = self.partner() {
                    let text = formats::text::write(&with_block(&self.tab().automaton, &other.name, &other.automaton)?);
                    self.bench.type_text(&text);
                }
            }
            Action::AddTab => {
                let earlier = tab.automaton.clone();
                self.partner = self.bench.shown;
                self.bench.add_tab();
                self.begin_like(&earlier)?;
                if earlier.kind.is_moore_or_mealy() {
                    self.bench.tab_mut().edit(Edit::SetKind(earlier.kind))?;
                }
                return Ok(Change::Rewrite);
            }
            Action::RemoveTab => {
                let earlier = tab.automaton.clone();
                let is_only = self.bench.tabs.len() == 1;
                self.bench.remove_tab();
                if is_only {
                    self.begin_like(&earlier)?
                } else {
                    self.turn_to_tab(true)
                }
                return Ok(Change::Rewrite);
            }
            Action::Edit(_) | Action::Arrange(..) | Action::Look(_) => {}
        }
        Ok(Change::Edit)
    }

    /// Turns to a blank tab, which takes its signs from the machine that was on show.
    fn begin_like(&mut self, earlier: &Automaton) -> Result<()> {
        self.panel = self.panel.filter(|&panel| panel != Panel::SpaceTime);
        self.turn_to_tab(true);
        let tab = self.bench.tab_mut();
        if earlier.empty_sign != tab.automaton.empty_sign {
            tab.edit(Edit::SetEmptySign(earlier.empty_sign))?;
        }
        let sign = earlier.stores.declared_blank.clone().filter(|sign| BLANKS.contains(&&**sign));
        sign.filter(|_| tab.automaton.kind == MachineKind::Turing).map_or(Ok(()), |sign| tab.edit(Edit::SetBlank(sign)))
    }

    /// A machine that is kept beside this one takes its word and its tests along. One that replaces it keeps its notes too.
    fn keep(&mut self, machine: &Automaton, beside: bool) -> Result<Change> {
        let mut bench = self.bench.clone();
        let MachineTab { word, tests, dialect, lexicon, .. } = self.tab().clone();
        if beside {
            bench.add_tab();
            *bench.tab_mut() =
                MachineTab { word, tests, dialect, lexicon, ..MachineTab::named(bench.tab().name.clone()) };
        }
        let notes = if machine.notes.is_empty() { &bench.tab().automaton.notes } else { &machine.notes }.clone();
        bench.replace(Automaton { notes, ..machine.clone() })?;
        if beside {
            self.partner = self.bench.shown;
        }
        self.bench = bench;
        self.turn_to_tab(true);
        Ok(if beside { Change::Edit } else { Change::Rewrite })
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
            Field::Expression if self.tab().automaton.states.is_empty() => Role::Definition,
            Field::Expression | Field::Lexicon => Role::Other,
        };
        Change::Typing(role, field as u8)
    }

    fn look(&mut self, look: Look) -> Result<()> {
        let tab = self.bench.tab();
        match look {
            Look::Tab(index) => {
                self.partner = std::mem::replace(&mut self.bench.shown, index);
                self.turn_to_tab(true);
            }
            Look::Partner(index) => self.partner = index,
            Look::Panel(panel) => self.panel = panel,
            Look::Select(selection) => self.selection = selection,
            Look::Seek(step) => self.step = step,
            Look::Branching(branching) => {
                self.start(Mode::Running, Some(WordRun::new(&self.analysis, &tab.word, branching)))
            }
            Look::Follow(path) => {
                Rc::make_mut(&mut self.run).path = Some(path);
                self.step = self.run.len();
            }
            Look::Transform(construction, label) => self.construct(Some(self.chain_with(construction, label)?)),
            Look::BuildExpression => self.construct(Some(self.new_chain(true)?)),
            Look::Retrace(count) => self.construct(self.chain().and_then(|chain| chain.first(count))),
            Look::Compare(word) => self.start(Mode::Comparing(word), None),
            Look::Back => self.construct(None),
        }
        Ok(())
    }

    pub fn chain(&self) -> Option<&Rc<Chain>> {
        if let Mode::Constructing(chain) = &self.mode { Some(chain) } else { None }
    }

    fn new_chain(&self, from_expression: bool) -> Result<Chain> {
        let tab = self.tab();
        let first = TitledMachine { title: tab.name.clone(), machine: tab.automaton.clone() };
        Ok(Chain { first, expression: from_expression.then(|| tab.read_expression()).transpose()?, links: Vec::new() })
    }

    /// What is on show, with one more construction.
    fn chain_with(&self, construction: Construction, label: String) -> Result<Chain> {
        let titled = |(_, tab): (usize, &MachineTab)| {
            let machine = tab.machine().map_err(|error| error.within(&format!("the expression of {}", tab.name)))?;
            Ok(TitledMachine { title: tab.name.clone(), machine })
        };
        let second = self.partner().filter(|_| construction.is_binary()).map(titled).transpose()?;
        let chain = self
            .chain()
            .map_or_else(|| self.new_chain(self.tab().is_just_expression()), |chain| Ok((**chain).clone()))?;
        Ok(chain.then(Link { construction, label, second }))
    }

    fn construct(&mut self, chain: Option<Chain>) {
        self.start(chain.map_or(Mode::Running, |chain| Mode::Constructing(Rc::new(chain))), None);
    }

    fn start(&mut self, mode: Mode, run: Option<WordRun>) {
        self.mode = mode;
        self.step = 0;
        self.run = run.map_or(self.run.clone(), Rc::new);
    }
}
