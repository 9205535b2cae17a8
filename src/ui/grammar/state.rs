//! The grammar view's state: a workbench whose tabs hold grammars, and the tool that is at work on one.

use std::rc::Rc;

use super::tool::Tool;
use crate::{
    Error,
    document::{AnswerKind, MachineTab, Test, Work, Workbench, link::Place},
    exercise::Play,
    formats,
    grammar::{Grammar, Rewrite},
    limits,
    model::{Automaton, MachineKind},
    ui::{
        jobs::Job,
        narration::grammar::{Other, Task},
        view::{Change, Handover, Role, ViewProps, ViewState},
    },
};

pub type Props = ViewProps<State>;

/// A step at or past the last of any timeline. A tool opens on its result.
const END: usize = limits::SHOWN_STEPS;
pub const MOST_BUDGET: usize = 1_000_000_000;
const NEW_PUSHDOWN: &str = "pushdown\nbottom: Z\nstart: p\naccept: r\n\
    p -> p: a, ε / A\np -> q: ε, ε / ε\nq -> q: b, A / ε\nq -> r: ε, Z / Z\n";

#[derive(Clone)]
pub struct State {
    /// A tab may hold an automaton instead, to be compared or converted.
    pub bench: Workbench,
    /// The last that could be read in the tab on show.
    pub grammar: Option<Rc<Grammar>>,
    pub fault: Option<Error>,
    pub tool: Tool,
    pub step: usize,
    /// Which of the word's trees is on show.
    pub tree: usize,
    /// The derivation that is being made by hand.
    pub rewrites: Vec<Rewrite>,
    /// The longest words that a search looks at.
    pub longest: usize,
    /// In steps, for a verdict.
    pub budget: usize,
    /// Counts the times that the grammar has changed wholesale.
    pub openings: usize,
    partner: usize,
    outbox: Option<Handover>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    TypeRules(String),
    TypeWord(String),
    /// The other tab's rules, or its machine.
    TypePartner(String),
    SetTests(Vec<Test>, bool),
    AddGrammar,
    /// As the other tab.
    AddPartner {
        is_machine: bool,
    },
    RemoveTab(usize),
    /// These rules, in place of those on show or beside them.
    Keep {
        rules: String,
        beside: bool,
    },
    /// Derives this word.
    Try(String),
    Send(Handover),
    Tab(usize),
    Partner(usize),
    Use(Tool),
    Seek(usize),
    Tree(usize),
    Rewrite(Rewrite),
    Longest(usize),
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
        Self {
            bench: Workbench::admitting(&MachineKind::ALL),
            grammar: None,
            fault: None,
            tool: Tool::FIRST,
            step: END,
            tree: 0,
            rewrites: Vec::new(),
            longest: 10,
            budget: limits::engine_steps(0),
            openings: 0,
            partner: 0,
            outbox: None,
        }
    }
}

pub fn holds_machine(tab: &MachineTab) -> bool {
    !tab.has_no_machine() && tab.grammar.is_empty()
}

impl ViewState for State {
    type Action = Action;

    fn apply(&mut self, action: Action) -> Change {
        let before = self.tab().clone();
        let change = self.change(action);
        if (&before.name, &before.grammar) != (&self.tab().name, &self.tab().grammar) {
            self.read(matches!(change, Change::Typing(..)));
        }
        if before.word != self.tab().word {
            self.begin();
        }
        change
    }

    fn open(&mut self, work: Work) {
        let Some(bench) = work.workbench() else { return };
        let is_new = bench.tab().grammar != self.tab().grammar;
        self.bench = Workbench { kinds: &MachineKind::ALL, ..bench.clone() };
        if is_new {
            self.read(false);
        }
        self.begin();
    }

    fn work(&self) -> Work {
        Work::Eilenberg(self.bench.clone())
    }

    fn on_screen(&self) -> Option<AnswerKind> {
        Some(AnswerKind::Grammar)
    }

    fn place(&self) -> Place {
        Place { show: self.tool.link_name(), ..Place::at(self.step) }
    }

    fn go_to(&mut self, place: Place) {
        // A link that names no tool is from before there was a timeline here, so its step means nothing.
        let tool = place.show.as_deref().and_then(Tool::named);
        self.tool = tool.unwrap_or(Tool::FIRST);
        self.step = tool.map_or(END, |_| place.step);
    }

    fn take_handover(&mut self) -> Option<Handover> {
        self.outbox.take()
    }

    fn receive(&mut self, handover: Handover) -> Change {
        match handover {
            Handover::Play(Play::Word(word)) => self.apply(Action::Try(word)),
            Handover::Grammar(tab) => {
                let shown = self.bench.shown;
                self.bench.add_tab();
                *self.bench.tab_mut() = MachineTab { name: self.tab().name.clone(), ..(*tab).clone() };
                self.partner = shown;
                self.tool = Tool::FIRST;
                if holds_machine(&tab) {
                    self.partner = std::mem::replace(&mut self.bench.shown, shown);
                    self.tool = Tool::FromPushdown;
                }
                self.read(false);
                Change::Rewrite
            }
            _ => Change::None,
        }
    }
}

impl State {
    pub fn tab(&self) -> &MachineTab {
        self.bench.tab()
    }

    /// The other tabs that the tool can use, with their places.
    pub fn others(&self) -> impl Iterator<Item = (usize, &MachineTab)> {
        let fits = |tab: &MachineTab| self.tool != Tool::FromPushdown || !tab.has_no_machine();
        self.bench.tabs.iter().enumerate().filter(move |&(place, tab)| place != self.bench.shown && fits(tab))
    }

    pub fn partner(&self) -> Option<(usize, &MachineTab)> {
        self.others().find(|&(place, _)| place == self.partner).or_else(|| self.others().next())
    }

    /// Whether it is the other tab's machine that the tool uses, and not its rules.
    pub fn uses_machine(&self, partner: &MachineTab) -> bool {
        self.tool == Tool::FromPushdown || holds_machine(partner)
    }

    /// The derivation by hand, as far as the timeline stands.
    pub fn rewrites_so_far(&self) -> &[Rewrite] {
        &self.rewrites[..self.step.min(self.rewrites.len())]
    }

    /// The tool's work, or what it lacks.
    pub fn job(&self) -> Result<Job, &'static str> {
        if self.tool == Tool::FromPushdown {
            let (_, partner) = self.partner().ok_or("Add a pushdown automaton, or send one from Pushdown automata.")?;
            return Ok(Job::ToGrammar { machine: machine_of(partner)? });
        }
        let grammar = self.grammar.clone().ok_or("Type a grammar's rules, such as “S -> aSb | ε”.")?;
        let word = || grammar.alphabet().read(&self.tab().word);
        let longest = self.longest;
        let task = match self.tool {
            Tool::Derive(side) => Task::Derive { word: word(), side, tree: self.tree, budget: self.budget },
            Tool::ByHand => Task::ByHand { word: word(), rewrites: self.rewrites.clone() },
            Tool::Ambiguity => Task::Ambiguity { longest },
            Tool::Compare | Tool::FromPushdown => {
                let (_, partner) =
                    self.partner().ok_or("Add a grammar or a pushdown automaton to compare this one with.")?;
                let other = match holds_machine(partner) {
                    true => Other::Machine(machine_of(partner)?),
                    false => Other::Grammar(
                        formats::grammar::read(&partner.grammar).or(Err("Finish the other grammar."))?.into(),
                    ),
                };
                Task::Compare { other, names: [self.tab().name.clone(), partner.name.clone()], longest }
            }
            Tool::Transform(transformation) => Task::Transform(transformation),
            Tool::ToPushdown(direction) => Task::ToPushdown(direction),
            Tool::ToFinite => Task::ToFinite,
            Tool::Cyk => Task::Cyk(word()),
            Tool::Sets => Task::Sets,
            Tool::Table(class) => Task::Table(class),
            Tool::Run(class) => Task::Run(class, word()),
        };
        Ok(Job::Grammar { grammar, task })
    }

    /// While `is_typing`, a fault leaves the last good grammar on show.
    fn read(&mut self, is_typing: bool) {
        let text = &self.tab().grammar;
        let read = (!text.trim().is_empty()).then(|| formats::grammar::read(text)).transpose();
        self.fault = read.as_ref().err().cloned();
        if read.is_ok() || !is_typing {
            self.grammar = read.ok().flatten().map(|grammar| Rc::new(grammar.distinct()));
            self.rewrites.clear();
        }
        self.openings += usize::from(!is_typing);
        self.begin();
    }

    fn begin(&mut self) {
        self.step = END;
        self.tree = 0;
        self.budget = limits::engine_steps(0);
    }

    fn in_tab(&mut self, place: usize, act: impl FnOnce(&mut Workbench)) {
        let shown = std::mem::replace(&mut self.bench.shown, place);
        act(&mut self.bench);
        self.bench.shown = shown;
    }

    fn change(&mut self, action: Action) -> Change {
        let shown = self.bench.shown;
        match action {
            Action::TypeRules(rules) => {
                self.bench.tab_mut().grammar = rules;
                return Change::Typing(Role::Definition, 0);
            }
            Action::TypeWord(word) => {
                self.bench.tab_mut().word = word;
                return Change::Typing(Role::Input, 1);
            }
            Action::TypePartner(text) => {
                let Some((place, is_machine)) = self.partner().map(|(place, tab)| (place, self.uses_machine(tab)))
                else {
                    return Change::None;
                };
                // With no text at all, it would turn into a tab for rules.
                let text = if is_machine && text.trim().is_empty() { "pushdown\n".into() } else { text };
                self.in_tab(
                    place,
                    |bench| if is_machine { bench.type_text(&text) } else { bench.tab_mut().grammar = text },
                );
                return Change::Typing(Role::Other, 2);
            }
            Action::SetTests(tests, typing) => {
                self.bench.tab_mut().tests = Rc::new(tests);
                return if typing { Change::Typing(Role::Other, 3) } else { Change::Edit };
            }
            Action::AddGrammar => {
                self.bench.add_tab();
                self.partner = shown;
                return Change::Edit;
            }
            Action::AddPartner { is_machine } => {
                self.partner = self.bench.tabs.len();
                self.in_tab(shown, |bench| {
                    bench.add_tab();
                    bench.type_text(if is_machine { NEW_PUSHDOWN } else { "" });
                });
                return Change::Edit;
            }
            Action::RemoveTab(place) if place < self.bench.tabs.len() => {
                self.remove(place);
                return if place == shown { Change::Rewrite } else { Change::Edit };
            }
            Action::Keep { rules, beside } => {
                let machine = self.partner().filter(|_| self.tool == Tool::FromPushdown);
                let MachineTab { word, tests, .. } = machine.map_or(self.tab(), |(_, tab)| tab).clone();
                if beside {
                    self.bench.add_tab();
                }
                if self.tool == Tool::FromPushdown {
                    self.tool = Tool::FIRST;
                } else {
                    self.partner = shown;
                }
                *self.bench.tab_mut() = MachineTab { grammar: rules, word, tests, ..self.tab().clone() };
                return if beside { Change::Edit } else { Change::Rewrite };
            }
            Action::Try(word) => {
                self.tool = Tool::FIRST;
                self.step = END;
                return self.change(Action::TypeWord(word));
            }
            Action::Send(handover) => self.outbox = Some(handover),
            Action::Tab(place) if place < self.bench.tabs.len() && place != shown => {
                self.partner = std::mem::replace(&mut self.bench.shown, place);
            }
            Action::Partner(place) => self.partner = place,
            Action::Use(tool) => {
                self.tool = tool;
                self.step = END;
            }
            Action::Seek(step) => self.step = step,
            Action::Tree(tree) => {
                self.tree = tree;
                self.step = END;
            }
            Action::Rewrite(rewrite) => self.rewrite(rewrite),
            Action::Longest(longest) => self.longest = longest,
            Action::MoreSteps => self.budget = MOST_BUDGET.min(self.budget.saturating_mul(10)),
            Action::RemoveTab(_) | Action::Tab(_) => {}
        }
        Change::None
    }

    /// Whichever tab is left on show is one for rules.
    fn remove(&mut self, place: usize) {
        let Workbench { tabs, shown, .. } = &mut self.bench;
        tabs.remove(place);
        let near = shown.saturating_sub(usize::from(place <= *shown));
        let for_rules = (0..tabs.len()).filter(|&own| !holds_machine(&tabs[own]));
        match for_rules.min_by_key(|own| own.abs_diff(near)) {
            Some(own) => *shown = own,
            None => self.bench.add_tab(),
        }
    }

    /// It takes the place of any later steps.
    fn rewrite(&mut self, rewrite: Rewrite) {
        let Some(grammar) = &self.grammar else { return };
        let made = self.rewrites_so_far().len();
        let form = grammar.forms(self.rewrites_so_far()).swap_remove(made);
        if made + 1 < END && grammar.rewrites_at(&form, rewrite.at).any(|own| own == rewrite) {
            self.rewrites.splice(made.., [rewrite]);
            self.step = END;
        }
    }
}

fn machine_of(tab: &MachineTab) -> Result<Rc<Automaton>, &'static str> {
    if tab.fault.is_some() { Err("Mend the automaton's text.") } else { Ok(tab.automaton.clone()) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{document::Document, grammar::Class, limits::Meter, ui::narration::grammar::Report};

    fn after(actions: impl IntoIterator<Item = Action>) -> State {
        let mut state = State::default();
        let start = [Action::TypeRules("S -> aSb | ε".into()), Action::TypeWord("aabb".into())];
        start.into_iter().chain(actions).for_each(|action| _ = state.apply(action));
        state
    }

    fn conclusion(state: &State) -> String {
        let reply = Job::work(&state.job().unwrap().to_json(), &Meter::default());
        serde_json::from_str::<crate::Result<Report>>(&reply).unwrap().unwrap().conclusion
    }

    #[test]
    fn by_hand_a_wrong_rule_puts_the_word_out_of_reach_until_it_is_taken_back() {
        let rewrite = |at, rule| Action::Rewrite(Rewrite { at, rule });
        let mut state = after([Action::Use(Tool::ByHand), rewrite(0, 0), rewrite(0, 0), rewrite(1, 1)]);
        assert!(conclusion(&state).contains("out of reach from “ab”"));
        [Action::Seek(1), rewrite(1, 0), rewrite(2, 1)].into_iter().for_each(|action| _ = state.apply(action));
        assert_eq!(conclusion(&state), "You have derived “aabb”.");
    }

    #[test]
    fn a_grammar_is_compared_with_a_pushdown_automaton_and_both_are_saved() {
        let mut state = after([Action::Use(Tool::Compare), Action::AddPartner { is_machine: true }]);
        assert!(conclusion(&state).contains("same words up to length 10"));
        state.apply(Action::TypeRules("S -> aSb | ab".into()));
        assert!(conclusion(&state).contains("“ε” is in B and not in A"));
        assert_eq!(Document::read(&Document::from(state.work()).write()).unwrap().work, state.work());
        state.apply(Action::RemoveTab(0));
        assert!(state.tab().has_no_machine() && state.grammar.is_none() && state.bench.tabs.len() == 2);
    }

    #[test]
    fn a_fault_keeps_the_last_grammar_and_a_link_keeps_the_tool() {
        let state =
            after([Action::TypeRules("S -> a\nb c".into()), Action::Use(Tool::Run(Class::Lr1)), Action::Seek(2)]);
        assert!(state.fault.is_some() && state.grammar.as_ref().unwrap().rule_count() == 2);
        let mut other = State::default();
        other.go_to(state.place());
        assert_eq!((other.tool, other.step), (Tool::Run(Class::Lr1), 2));
    }
}
