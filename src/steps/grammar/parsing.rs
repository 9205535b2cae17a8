//! The steps that fill the parsers' tables, and those of a run.

use super::step::{Answer, Question, Step};
use crate::grammar::{Cyk, LlTable, LrTable, Move};

/// Row by row, with a step for each way to split a cell's part of the word.
pub fn cyk(table: &Cyk, word_length: usize) -> Vec<Step> {
    let mut steps = Vec::new();
    for length in 1..=word_length {
        for start in 0..=word_length - length {
            steps.extend(Cyk::splits(length).map(|split| Step {
                question: Question::Cell { start, length, split },
                answer: Answer::Fitting(table.rules(start, length, split)),
            }));
        }
    }
    steps
}

pub fn ll_table(table: &LlTable) -> Vec<Step> {
    let columns = table.predictions.iter().map(|columns| Answer::Columns(columns.iter().collect()));
    columns.enumerate().map(|(rule, answer)| Step { question: Question::Predict(rule), answer }).collect()
}

/// The automaton, edge by edge, and then the reductions.
pub fn lr_table(table: &LrTable) -> Vec<Step> {
    let mut steps = vec![Step { question: Question::FirstState, answer: Answer::State { state: 0, is_new: true } }];
    let mut newest = 0;
    for state in 0..table.state_count() {
        for (symbol, to) in table.moves(state) {
            let answer = Answer::State { state: to, is_new: to > newest };
            steps.push(Step { question: Question::Goto { state, symbol }, answer });
            newest = newest.max(to);
        }
    }
    for state in 0..table.state_count() {
        steps.extend(table.reductions(state).map(|(action, columns)| Step {
            question: Question::Reduce { state, action },
            answer: Answer::Columns(columns.iter().collect()),
        }));
    }
    steps
}

pub fn run(moves: Vec<Move>) -> Vec<Step> {
    moves.into_iter().map(Step::from).collect()
}
