//! What is said of a change to the rules.

use super::{
    narrator::Narrator,
    report::{Caption, caption},
};
use crate::{
    grammar::{ItemId, Production, Reason, Triple},
    model::Automaton,
    prose::{count, list, quote},
};

fn agreeing(items: &[ItemId], one: &'static str, several: &'static str) -> &'static str {
    if items.len() == 1 { one } else { several }
}

impl Narrator<'_> {
    pub fn productions(&self, rules: &[Production]) -> String {
        list(rules.iter().map(|rule| quote(self.production(rule))), "and")
    }

    pub fn edit(&self, reason: &Reason, removed: &[Production], added: &[Production]) -> Caption {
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
                        "By unit rules alone, {name} derives {0}. So {name} loses its unit rules, and gets every other \
                         right side of {0}.",
                        and(reached)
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
                    format!("Which rules of two symbols replace {own}?"),
                    format!("The right side of {own} has more than two symbols. Replace that rule by {new}."),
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
                    "{name} is left-recursive. It keeps the right sides that do not begin with {name}. A new variable \
                     comes after them, and repeats what followed {name} in the others."
                );
                caption(self.name(variable), format!("How does {name} lose its left recursion?"), sentence)
            }
            Reason::LeftCorners => {
                let sentence = "Substituting would make too many rules. So each variable begins with a terminal \
                                that can begin it, and new variables derive the rest.";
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

    pub fn triple(&self, variable: ItemId, triple: &Triple, machine: Option<&Automaton>) -> String {
        let Triple { from, top, to, has_accepted } = triple;
        let state = |state: &Option<usize>| Some(quote(&machine?.states[(*state)?].name));
        let from = state(from).map_or("from the middle of a move".into(), |name| format!("from {name} on"));
        match (top, state(to)) {
            _ if variable == 0 => "what the machine reads from its start until it accepts".into(),
            _ if *has_accepted => "only the empty word, since the machine has accepted".into(),
            (None, _) => format!("what is read {from}, with an empty stack, until the machine accepts"),
            (Some(top), Some(to)) => {
                format!("what is read {from}, until a move to {to} pops {}", quote(top))
            }
            (Some(top), None) => format!("what is read {from}, until {} is popped", quote(top)),
        }
    }
}
