//! For each step: its chip, what to ask before it, and what to say after it.

use super::{
    narrator::Narrator,
    report::{Caption, caption},
};
use crate::{
    grammar::{Action, Class, FirstFollow, Purpose},
    limits,
    model::{Automaton, write_label},
    prose::{list, quote},
    steps::grammar::{Answer, Configuration, Question, Sets, Step},
};

/// What some steps speak of, besides the grammar.
#[derive(Default)]
pub struct Setting<'s> {
    pub word: &'s [&'s str],
    pub machine: Option<&'s Automaton>,
    /// The parse table that is being filled.
    pub table: Option<(Class, &'s FirstFollow)>,
}

impl Narrator<'_> {
    pub fn captions(&self, steps: &[Step], setting: &Setting) -> Vec<Caption> {
        let shown = if steps.len() < limits::SHOWN_STEPS { steps } else { &[] };
        shown.iter().map(|step| self.say(step, setting)).collect()
    }

    fn say(&self, Step { question, answer }: &Step, setting: &Setting) -> Caption {
        let grammar = self.grammar;
        let rule_quoted = |rule: usize| quote(self.rule(rule));
        match (question, answer) {
            (Question::Derive(form), &Answer::Rewrite(rewrite)) => {
                let after = quote(self.form(&grammar.rewritten(form, rewrite)));
                let before = quote(self.form(form));
                let sentence = format!("By {}, {before} becomes {after}.", rule_quoted(rewrite.rule));
                caption(self.form(grammar.left(rewrite.rule)), format!("Which rule rewrites {before}?"), sentence)
            }
            (Question::Edit(reason), Answer::Rules { removed, added }) => self.edit(reason, removed, added),
            (Question::Triple(variable, triple), Answer::Rules { added, .. }) => {
                let name = self.quoted(*variable);
                let meaning = self.triple(*variable, triple, setting.machine);
                let sentence = format!("{name} derives {meaning}. Its moves give {}.", self.productions(added));
                caption(self.name(*variable), format!("Which rules has {name}?"), sentence)
            }
            (&Question::Edge(purpose), Answer::Edge(edge)) => {
                let [popped, pushed] = edge.label.stack_words();
                let (chip, aim) = match purpose {
                    Purpose::Begin if pushed.is_empty() => ("start", "To begin with nothing on the stack".into()),
                    Purpose::Begin => ("start", "To begin with the start on the stack".into()),
                    Purpose::Rule(rule) => {
                        (self.name(grammar.head(rule)), format!("To apply {} on the stack", rule_quoted(rule)))
                    }
                    Purpose::Terminal(own) if popped.is_empty() => {
                        (self.name(own), format!("To shift {}", self.quoted(own)))
                    }
                    Purpose::Terminal(own) => (self.name(own), format!("To match {} with the input", self.quoted(own))),
                    Purpose::Finish if popped.len() > 1 => ("end", "To accept once just the start is left".into()),
                    Purpose::Finish => ("end", "To accept once all is matched".into()),
                };
                caption(
                    chip,
                    format!("{aim}, which move?"),
                    format!("{aim}, add the move {}.", quote(write_label(&edge.label))),
                )
            }
            (&Question::Cell { start, length, split }, Answer::Fitting(rules)) => {
                let part = |from: usize, to: usize| quote(self.word(&setting.word[start + from..start + to]));
                let whole = part(0, length);
                let found = match &rules[..] {
                    [] => "No rule fits".into(),
                    [only] => format!("{} fits", rule_quoted(*only)),
                    _ => format!("{} fit", list(rules.iter().map(|&rule| rule_quoted(rule)), "and")),
                };
                let halves = format!("{} and {}", part(0, split), part(split, length));
                let chip = self.word(&setting.word[start..start + length]);
                match split {
                    0 => caption(
                        chip,
                        format!("Which variables derive {whole}?"),
                        format!("{found} the symbol {whole}."),
                    ),
                    _ => caption(
                        chip,
                        format!("Which rules join {halves}?"),
                        format!("Split {whole} into {halves}. {found} their two cells."),
                    ),
                }
            }
            (&Question::First { round, rule }, Answer::Gains { terminals, empty_word }) => {
                let name = self.name(grammar.head(rule));
                let gains = terminals.iter().map(|&own| self.quoted(own)).chain(empty_word.then(|| quote("ε")));
                let sentence =
                    format!("Round {round}: by {}, FIRST({name}) gains {}.", rule_quoted(rule), list(gains, "and"));
                caption(name, format!("What does {} add to FIRST({name})?", rule_quoted(rule)), sentence)
            }
            (Question::FollowsStart, _) => {
                let sentence = format!("The end of the input, {}, follows the start.", self.quoted(grammar.end()));
                caption(self.name(grammar.end()), "What follows the start?", sentence)
            }
            (&Question::Follow { round, rule, place }, Answer::Gains { terminals, .. }) => {
                let name = self.name(grammar.body(rule)[place]);
                let why = match &grammar.body(rule)[place + 1..] {
                    [] => format!("is last, so whatever follows {} follows it", self.quoted(grammar.head(rule))),
                    rest => format!("comes before {}", quote(self.form(rest))),
                };
                let gains = self.list(terminals.iter().copied(), "and");
                let sentence = format!(
                    "Round {round}: in {}, {} {why}. FOLLOW({name}) gains {gains}.",
                    rule_quoted(rule),
                    quote(name)
                );
                caption(name, format!("What does {} add to FOLLOW({name})?", rule_quoted(rule)), sentence)
            }
            (&Question::Settled { round, sets }, _) => {
                let name = if sets == Sets::First { "FIRST" } else { "FOLLOW" };
                let sentence = format!("Round {round} adds nothing, so the {name} sets are finished.");
                caption("✓", format!("Does round {round} add anything?"), sentence)
            }
            (&Question::Predict(rule), Answer::Columns(columns)) => {
                let sentence = match self.list(columns.iter().copied(), "and") {
                    none if none.is_empty() => {
                        format!("No symbol can be next for {}, so it goes nowhere.", rule_quoted(rule))
                    }
                    columns => {
                        format!("{} goes under {columns}. {}", rule_quoted(rule), self.why_predicted(rule, setting))
                    }
                };
                caption(
                    self.name(grammar.head(rule)),
                    format!("Under which symbols does {} go?", rule_quoted(rule)),
                    sentence,
                )
            }
            (Question::FirstState, _) => {
                let sentence = "State 0 has the added rule with its dot in front. A dot before a variable brings in \
                                that variable's rules.";
                caption("0", "Which items has state 0?", sentence)
            }
            (&Question::Goto { state, symbol }, &Answer::State { state: to, is_new }) => {
                let name = self.quoted(symbol);
                let target =
                    if is_new { format!("a new set of items, state {to}") } else { format!("state {to} again") };
                let sentence = format!("In state {state}, moving the dot over {name} gives {target}.");
                caption(self.name(symbol), format!("Where does {name} lead from state {state}?"), sentence)
            }
            (&Question::Reduce { state, action }, Answer::Columns(columns)) => {
                let columns =
                    if columns.is_empty() { "no symbol".into() } else { self.list(columns.iter().copied(), "and") };
                let why = match (action, setting.table) {
                    (Action::Reduce(rule), Some((Class::Slr1, _))) => {
                        format!("FOLLOW({}), which is ", self.name(grammar.head(rule)))
                    }
                    (Action::Reduce(_), Some((Class::Lalr1 | Class::Lr1, _))) => "that item's lookahead, ".into(),
                    _ => String::new(),
                };
                let sentence = format!(
                    "State {state} has a dot at the end of a rule. So on {why}{columns}, {}.",
                    self.action(action)
                );
                caption(self.short_action(action), format!("On which symbols does state {state} reduce?"), sentence)
            }
            (Question::Move(configuration), Answer::Actions(actions)) => {
                self.parser_move(configuration, actions, setting.word)
            }
            _ => caption("", "", ""),
        }
    }

    fn why_predicted(&self, rule: usize, setting: &Setting) -> String {
        let body = self.grammar.body(rule);
        let first = format!("FIRST({})", self.form(body));
        let follow = format!("FOLLOW({})", self.name(self.grammar.head(rule)));
        match setting.table.is_some_and(|(_, sets)| body.iter().all(|&item| sets.nullable[item as usize])) {
            true if body.is_empty() => format!("That is {follow}, since the right side is empty."),
            true => format!("That is {first} and, since the right side can vanish, {follow}."),
            false => format!("That is {first}."),
        }
    }

    /// As a command.
    pub fn action(&self, action: Action) -> String {
        match action {
            Action::Expand(rule) => format!("expand by {}", quote(self.rule(rule))),
            Action::Match => "match".into(),
            Action::Shift(to) => format!("shift to state {to}"),
            Action::Reduce(rule) => format!("reduce by {}", quote(self.rule(rule))),
            Action::Accept => "accept".into(),
        }
    }

    /// As a table has it.
    pub fn short_action(&self, action: Action) -> String {
        match action {
            Action::Expand(rule) => self.rule(rule),
            Action::Match => "match".into(),
            Action::Shift(to) => format!("s{to}"),
            Action::Reduce(rule) => format!("r{}", rule + 1),
            Action::Accept => "acc".into(),
        }
    }

    fn parser_move(&self, at: &Configuration, actions: &[Action], word: &[&str]) -> Caption {
        let next = word.get(at.read).copied().unwrap_or(self.name(self.grammar.end()));
        let place = match (at.states.last(), at.stack.last()) {
            (Some(state), _) => format!("In state {state}, with {} next", quote(next)),
            (_, Some(&top)) => format!("With {} on top and {} next", self.quoted(top), quote(next)),
            _ => format!("With the stack empty and {} next", quote(next)),
        };
        let (chip, what) = match *actions {
            [] => ("✗", "there is no move".into()),
            [only @ (Action::Expand(rule) | Action::Reduce(rule))] => {
                (self.name(self.grammar.head(rule)), self.action(only))
            }
            [Action::Accept] => ("✓", "accept".into()),
            [only] => (next, self.action(only)),
            _ => ("?", format!("the table says both {}", list(actions.iter().map(|&own| self.action(own)), "and"))),
        };
        caption(chip, format!("{place}, what happens?"), format!("{place}, {what}."))
    }
}
