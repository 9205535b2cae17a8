//! FIRST and FOLLOW as the textbooks find them: go through the rules again and again, until a round adds nothing.

use super::step::{Answer, Question, Sets, Step};
use crate::{
    Result,
    grammar::{FirstFollow, Grammar, Terminals},
    limits,
};

/// Only what adds something is a step. `None` if there would be too many to show.
pub fn first_and_follow(grammar: &Grammar) -> Result<Option<Vec<Step>>> {
    let mut rounds = Rounds { grammar, sets: FirstFollow::initial(grammar)?, steps: Vec::new() };
    Ok((rounds.settle(Sets::First) && rounds.settle(Sets::Follow)).then_some(rounds.steps))
}

struct Rounds<'g> {
    grammar: &'g Grammar,
    sets: FirstFollow,
    steps: Vec<Step>,
}

impl Rounds<'_> {
    /// Whether it ended in few enough steps.
    fn settle(&mut self, sets: Sets) -> bool {
        if sets == Sets::Follow {
            let end = Terminals::of(self.grammar, [self.grammar.end()]);
            self.steps.extend(gain(Question::FollowsStart, &mut self.sets.follow[0], &end, false));
        }
        let mut round = 0;
        while self.steps.len() < limits::SHOWN_STEPS {
            round += 1;
            let before = self.steps.len();
            for rule in 0..self.grammar.rule_count() {
                if sets == Sets::First { self.first(round, rule) } else { self.follow(round, rule) }
            }
            if self.steps.len() == before {
                self.steps.push(Step { question: Question::Settled { round, sets }, answer: Answer::Nothing });
                return true;
            }
        }
        false
    }

    fn first(&mut self, round: usize, rule: usize) {
        let head = self.grammar.head(rule) as usize;
        let (first, is_nullable) = self.sets.of_form(self.grammar, self.grammar.body(rule));
        let empty_word = is_nullable && !std::mem::replace(&mut self.sets.nullable[head], true);
        self.steps.extend(gain(Question::First { round, rule }, &mut self.sets.first[head], &first, empty_word));
    }

    fn follow(&mut self, round: usize, rule: usize) {
        let body = self.grammar.body(rule);
        for (place, &variable) in body.iter().enumerate().filter(|&(_, &item)| self.grammar.is_variable(item)) {
            let (mut after, is_nullable) = self.sets.of_form(self.grammar, &body[place + 1..]);
            if is_nullable {
                after.add(&self.sets.follow[self.grammar.head(rule) as usize]);
            }
            let question = Question::Follow { round, rule, place };
            self.steps.extend(gain(question, &mut self.sets.follow[variable as usize], &after, false));
        }
    }
}

/// Adds `more` to `set`. It is a step if anything is new.
fn gain(question: Question, set: &mut Terminals, more: &Terminals, empty_word: bool) -> Option<Step> {
    let terminals: Vec<_> = more.iter().filter(|&terminal| !set.contains(terminal)).collect();
    set.add(more);
    (empty_word || !terminals.is_empty()).then_some(Step { question, answer: Answer::Gains { terminals, empty_word } })
}
