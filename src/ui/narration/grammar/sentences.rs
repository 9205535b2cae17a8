//! For each step: its chip, what to ask before it, and what to say after it.

use super::{narrator::Narrator, report::Caption};
use crate::{
    grammar::{Action, ItemId, Production, Purpose, Reason, Triple},
    limits,
    model::{Automaton, write_label},
    prose::{count, list, quote, shorten},
    steps::grammar::{Answer, Configuration, Question, Sets, Step},
};

/// What some steps speak of, besides the grammar.
#[derive(Default)]
pub struct Setting<'s> {
    pub word: &'s [&'s str],
    pub machine: Option<&'s Automaton>,
}

pub fn caption(chip: impl Into<String>, question: impl Into<String>, sentence: impl Into<String>) -> Caption {
    Caption { chip: shorten(&chip.into(), 12), question: question.into(), sentence: sentence.into() }
}

fn agreeing(items: &[ItemId], one: &'static str, several: &'static str) -> &'static str {
    if items.len() == 1 { one } else { several }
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
                        format!("{} goes under {columns}: what can come next when it is used.", rule_quoted(rule))
                    }
                };
                caption(
                    self.name(grammar.head(rule)),
                    format!("Under which symbols does {} go?", rule_quoted(rule)),
                    sentence,
                )
            }
            (Question::FirstState, _) => {
                let sentence = "State 0 has the added rule with its dot in front. A dot before a variable brings in that variable's rules.";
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
                let sentence =
                    format!("State {state} has a dot at the end of a rule. So on {columns}, {}.", self.action(action));
                caption(self.short_action(action), format!("On which symbols does state {state} reduce?"), sentence)
            }
            (Question::Move(configuration), Answer::Actions(actions)) => {
                self.parser_move(configuration, actions, setting.word)
            }
            _ => caption("", "", ""),
        }
    }

    fn productions(&self, rules: &[Production]) -> String {
        list(rules.iter().map(|rule| quote(self.production(rule))), "and")
    }

    fn edit(&self, reason: &Reason, removed: &[Production], added: &[Production]) -> Caption {
        let and = |items: &[ItemId]| self.list(items.iter().copied(), "and");
        let dropping = || {
            format!(
                "so remove {}",
                if removed.len() > 3 { count(removed.len(), "rule") } else { self.productions(removed) }
            )
        };
        let new = self.productions(added);
        match reason {
            Reason::NotGenerating(own) => {
                let sentence = format!("{} {} no word, {}.", and(own), agreeing(own, "derives", "derive"), dropping());
                caption("useless", "Which variables derive no word?", sentence)
            }
            Reason::Unreachable(own) => {
                let sentence =
                    format!("The start does not reach {}, {}.", self.list(own.iter().copied(), "or"), dropping());
                caption("useless", "Which variables does the start not reach?", sentence)
            }
            Reason::NoRules(own) => {
                let sentence = format!("{} {} no rules, {}.", and(own), agreeing(own, "has", "have"), dropping());
                caption("useless", "Which variables have no rules?", sentence)
            }
            Reason::EmptyLanguage => {
                let sentence =
                    format!("The language is empty. A start needs a rule, so it gets {new}, which never ends.");
                caption("∅", "Is any word left?", sentence)
            }
            Reason::Nullable(own) => {
                let sentence = format!(
                    "{} can derive the empty word, so {} nullable.",
                    and(own),
                    agreeing(own, "it is", "they are")
                );
                caption("nullable", "Which variables are nullable?", sentence)
            }
            Reason::NewStart => {
                let sentence = format!(
                    "The start is nullable, and stands on the right of a rule. So add a new start, with {new}."
                );
                caption("start", "Can the start keep its empty rule?", sentence)
            }
            Reason::LeaveOut(rule) => {
                let own = quote(self.production(rule));
                caption(
                    self.name(rule.head),
                    format!("Which copies does {own} need?"),
                    format!("Leave nullable variables out of {own}, to get {new}."),
                )
            }
            Reason::DropEmpty => caption(
                "ε",
                "Which rules can go now?",
                format!("The copies do the work of the empty rules, {}.", dropping()),
            ),
            Reason::Units(variable, reached) => {
                let name = self.quoted(*variable);
                let sentence = match &reached[..] {
                    [] => format!("A rule from {name} to itself does nothing, {}.", dropping()),
                    _ => format!(
                        "Unit rules lead from {name} to {}. It takes {} other rules in their place.",
                        and(reached),
                        agreeing(reached, "that variable's", "those variables'")
                    ),
                };
                caption(self.name(*variable), format!("What replaces the unit rules of {name}?"), sentence)
            }
            Reason::NameTerminal(terminal) => {
                let name = self.quoted(*terminal);
                let rule = self.productions(&added[added.len() - 1..]);
                caption(
                    self.name(*terminal),
                    format!("What takes the place of {name}?"),
                    format!("Add {rule}, and use its variable for {name} in longer rules."),
                )
            }
            Reason::Split(rule) => {
                let own = quote(self.production(rule));
                caption(
                    self.name(rule.head),
                    format!("How is {own} cut into pairs?"),
                    format!("Cut {own} into pairs: {new}."),
                )
            }
            &Reason::Substitute(variable, first) => {
                let [name, first] = [variable, first].map(|own| self.quoted(own));
                let sentence =
                    format!("Where a rule of {name} begins with {first}, put each right side of {first} in its place.");
                caption(self.name(variable), format!("What does {name} get for {first}?"), sentence)
            }
            &Reason::DirectRecursion(variable) => {
                let name = self.quoted(variable);
                let sentence = format!(
                    "{name} begins a rule of its own. Begin it in the other ways, and let a new variable repeat the rest."
                );
                caption(self.name(variable), format!("How does {name} lose its left recursion?"), sentence)
            }
            Reason::LeftCorners => {
                let sentence = "Substituting would make too many rules. So each variable begins with a terminal that can begin it, and new variables derive the rest.";
                caption("corners", "Which terminals can begin each variable?", sentence)
            }
            Reason::Factor(variable, prefix) => {
                let name = self.quoted(*variable);
                let sentence = format!(
                    "{} of {name} begin with {}. Keep that once, and give their endings to a new variable.",
                    count(removed.len(), "rule"),
                    quote(self.form(prefix))
                );
                caption(self.name(*variable), format!("Which rules of {name} begin alike?"), sentence)
            }
            &Reason::Inline(variable) => {
                let name = self.quoted(variable);
                caption(
                    self.name(variable),
                    format!("Is {name} needed?"),
                    format!("{name} is not needed: write its right sides where it is used."),
                )
            }
            Reason::Rename => {
                caption("names", "Which variables are left?", "Give letters to the variables that are left.")
            }
        }
    }

    fn triple(&self, variable: ItemId, Triple { from, top, to }: &Triple, machine: Option<&Automaton>) -> String {
        let state = |state: &Option<usize>| Some(quote(&machine?.states[(*state)?].name));
        let from = state(from).map_or("partway through a move".into(), |name| format!("in {name}"));
        match (top, state(to)) {
            _ if variable == 0 => "what the machine reads from its start until it accepts".into(),
            (None, _) => format!("what is read, starting {from} with an empty stack, until the machine accepts"),
            (Some(top), Some(to)) => {
                format!("what is read, starting {from}, until {} is popped in going to {to}", quote(top))
            }
            (Some(top), None) => format!("what is read, starting {from}, until {} is popped", quote(top)),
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
