//! A pushdown automaton's run in a textbook's words.

use crate::{
    diagram::Marks,
    eilenberg::stepping::{Branch, Branches, Fate},
    model::{Acceptance, Operation, show},
    prose::{count, list, number, quote},
};

/// So many branches' moves are told in full.
const TOLD: usize = 3;

/// The run after some moves.
#[derive(Clone, Copy)]
pub struct Moment<'r> {
    pub run: &'r Branches,
    pub step: usize,
    /// The place of the one branch that is followed, if one is.
    pub followed: Option<usize>,
}

impl<'r> Moment<'r> {
    pub fn level(self) -> &'r [Branch] {
        &self.run.levels[self.step]
    }

    /// The followed branch, or else all.
    pub fn branches(self) -> &'r [Branch] {
        self.followed.map_or(self.level(), |place| &self.level()[place..=place])
    }

    pub fn state(self, branch: &Branch) -> &'r str {
        &self.run.task.program.states[branch.cell.state].name
    }

    fn parent(self, branch: &Branch) -> Option<(&'r Branch, usize)> {
        branch.parent.map(|(place, edge)| (&self.run.levels[self.step - 1][place], edge))
    }

    fn word(self, numbers: impl IntoIterator<Item = u32>) -> String {
        quote(show(&self.run.task.spell(numbers.into_iter().take(61))))
    }

    pub fn marks(self) -> Marks {
        let taken = self.branches().iter().filter_map(|own| Some((self.parent(own)?.0.cell.state, own.cell.state)));
        Marks::on(self.branches().iter().map(|own| own.cell.state), taken)
    }

    /// A paragraph for each branch, or a summary if there are many.
    pub fn sentences(self) -> Vec<String> {
        let branches = self.branches();
        let with = |fate| branches.iter().filter(move |own| own.fate == fate);
        let mut sentences: Vec<String> = match branches.len() {
            0 => return vec!["No state is a start state.".into()],
            1..=TOLD => branches.iter().map(|own| self.sentence(own)).collect(),
            all => {
                let stuck = with(Fate::Stuck).count();
                let stuck =
                    if stuck == 0 { String::new() } else { format!(" {} of them can go no further.", number(stuck)) };
                let summary = format!("There are {} branches.{stuck} Pick one to follow it.", number(all));
                [summary].into_iter().chain(with(Fate::Accepts).take(1).map(|own| self.sentence(own))).collect()
            }
        };
        if self.step == self.run.moves() {
            sentences.extend(self.ending());
        }
        sentences
    }

    fn ending(self) -> Option<String> {
        let has_choice = || self.run.levels.iter().any(|level| level.len() > 1);
        match self.run.accepted() {
            Some(false) if self.followed.is_none() && has_choice() => {
                Some("No branch is left, so the word is rejected.".into())
            }
            None => Some(format!("The run goes on, but only {} are shown.", count(self.step, "move"))),
            _ => None,
        }
    }

    fn sentence(self, branch: &Branch) -> String {
        let moved = match self.parent(branch) {
            Some((parent, edge)) => format!("In {}: {}.", quote(self.state(parent)), self.doing(parent, edge)),
            None if branch.cell.data.stacks[0].is_empty() => {
                format!("It starts in {}, with an empty stack.", quote(self.state(branch)))
            }
            None => format!(
                "It starts in {}, with {} on the stack.",
                quote(self.state(branch)),
                self.word(branch.cell.data.stacks[0].iter())
            ),
        };
        self.standing(branch).map_or(moved.clone(), |standing| format!("{moved} {standing}"))
    }

    /// Such as "read a, pop Z, push A Z, go to q".
    fn doing(self, from: &Branch, edge: usize) -> String {
        let program = &self.run.task.program;
        let step = &program.states[from.cell.state].moves[edge];
        let told =
            |operation: &Operation<u32>| format!("{} {}, ", operation.verb(), self.word(operation.symbols().to_vec()));
        let unread = if step.reads() == 0 { "read nothing, " } else { "" };
        format!(
            "{unread}{}go to {}",
            step.operations.iter().map(told).collect::<String>(),
            quote(&program.states[step.to].name)
        )
    }

    fn standing(self, Branch { cell, fate, .. }: &Branch) -> Option<String> {
        let task = &self.run.task;
        let state = &task.program.states[cell.state];
        let stack = &cell.data.stacks[0];
        let acceptance = task.program.stores.acceptance;
        let is_final = format!("{} is{} a final state", quote(&state.name), if state.accepting { "" } else { " not" });
        let is_empty = format!("the stack is{} empty", if stack.is_empty() { "" } else { " not" });
        let needs = [
            (acceptance != Acceptance::EmptyStack).then_some((state.accepting, is_final)),
            (acceptance != Acceptance::FinalState).then_some((stack.is_empty(), is_empty)),
        ];
        let those = |are_met| {
            list(needs.iter().flatten().filter(|(is_met, _)| *is_met == are_met).map(|(_, need)| need.clone()), "and")
        };
        Some(match (fate, task.word.get(cell.data.read)) {
            (Fate::GoesOn, _) => return None,
            (Fate::Accepts, _) => format!("All the input is read and {}, so the word is accepted.", those(true)),
            (Fate::Repeats, _) => "That configuration has been reached before, so it adds nothing.".into(),
            (Fate::Stuck, None) => format!("All the input is read, but {}, and no move is possible.", those(false)),
            (Fate::Stuck, Some(&next)) => {
                let top =
                    stack.iter().next().map_or("an empty stack".into(), |top| format!("{} on top", self.word([top])));
                format!("No move is possible with {} next and {top}.", self.word([next]))
            }
        })
    }
}
