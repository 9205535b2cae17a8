//! The CYK table, and FIRST and FOLLOW.

use rustc_hash::FxHashMap;

use super::{
    figure::{Figure, Shape, Table},
    narrator::Narrator,
    report::Report,
    sentences::Setting,
};
use crate::{
    Result,
    grammar::{Cyk, FirstFollow, Grammar, ItemId, Transformation},
    limits::Meter,
    prose::{number, quote},
    steps::{
        self,
        grammar::{Answer, Question, Step},
    },
};

const SETS: &str = "FIRST and FOLLOW";

pub fn cyk(given: &Grammar, word: &[&str], meter: &Meter) -> Result<Report> {
    let converted = (!given.is_chomsky()).then(|| given.transform(Transformation::Chomsky, meter)).transpose()?;
    let grammar = converted.as_ref().map_or(given, |rewriting| &rewriting.result);
    let narrator = Narrator::new(grammar);
    let symbols: Vec<ItemId> =
        word.iter().map(|&symbol| grammar.encode(&[symbol]).pop().unwrap_or(Grammar::STRANGER)).collect();
    let cyk = Cyk::new(grammar, &symbols)?;
    let steps = steps::grammar::cyk(&cyk, word.len());

    let mut table = Table::new(Shape::Triangle, ["Length"].iter().chain(word).copied(), ", ");
    (1..=word.len()).for_each(|length| _ = table.add_row(0, [number(length)]));
    let mut heads = Vec::new();
    for (own, step) in steps.iter().zip(1..) {
        let Step { question: Question::Cell { start, length, split }, answer: Answer::Fitting(rules) } = own else {
            continue;
        };
        let cell = (length - 1, start + 1);
        table.light(step, cell);
        if *split > 0 {
            table.light(step, (split - 1, start + 1));
            table.light(step, (length - split - 1, start + split + 1));
        }
        for head in rules.iter().map(|&rule| grammar.head(rule)) {
            if !heads.contains(&head) {
                heads.push(head);
                table.enter(cell, step, narrator.name(head).into());
            }
        }
        if split + 1 == *length && std::mem::take(&mut heads).is_empty() {
            table.enter(cell, step, "∅".into());
        }
    }
    let start = narrator.quoted(0);
    let name = quote(narrator.word(word));
    let conclusion = match (word.is_empty(), cyk.accepts()) {
        (true, true) => format!("The empty word needs no table. It is derived, since {start} has an empty rule."),
        (true, false) => format!("The empty word needs no table. It is not derived, since {start} has no empty rule."),
        (_, true) => format!("The start, {start}, is in the last cell. So {name} is derived."),
        (_, false) => format!("The start, {start}, is not in the last cell. So {name} is not derived."),
    };
    let title = if converted.is_some() { "The rules, put in Chomsky form" } else { "The rules" };
    let table = (!word.is_empty()).then(|| table.titled("CYK table"));
    Ok(Report {
        opening: "A cell holds the variables that derive the part of the word which begins in its column and has \
                  its row's length."
            .into(),
        captions: narrator.captions(&steps, &Setting { word, ..Setting::default() }),
        conclusion,
        figures: table.into_iter().chain([narrator.rules(title, grammar.productions(), &[])]).collect(),
        ..Report::default()
    })
}

impl Narrator<'_> {
    /// With a row for each variable, and those rows' places.
    fn empty_sets(&self) -> (Table, FxHashMap<ItemId, usize>) {
        let separator = if self.grammar.alphabet().index(",").is_some() { "\u{2002}" } else { ", " };
        let mut table = Table::new(Shape::List, ["Variable", "FIRST", "FOLLOW"], separator);
        let row = |variable: ItemId| (variable, table.add_row(0, [self.name(variable).into()]));
        let rows = self.grammar.variables().into_iter().map(row).collect();
        (table, rows)
    }

    fn members(&self, terminals: impl Iterator<Item = ItemId>, empty_word: bool) -> impl Iterator<Item = String> {
        terminals.map(|own| self.name(own)).chain(empty_word.then_some("ε")).map(String::from)
    }

    pub fn finished_sets(&self, FirstFollow { nullable, first, follow }: &FirstFollow) -> Figure {
        let (mut table, rows) = self.empty_sets();
        for (variable, row) in rows {
            let own = variable as usize;
            self.members(first[own].iter(), nullable[own]).for_each(|name| _ = table.enter((row, 1), 0, name));
            self.members(follow[own].iter(), false).for_each(|name| _ = table.enter((row, 2), 0, name));
        }
        table.titled(SETS)
    }

    fn growing_sets(&self, steps: &[Step]) -> Figure {
        let (mut table, rows) = self.empty_sets();
        for (Step { question, answer }, step) in steps.iter().zip(1..) {
            let Answer::Gains { terminals, empty_word } = answer else { continue };
            let cell = match *question {
                Question::First { rule, .. } => (rows[&self.grammar.head(rule)], 1),
                Question::Follow { rule, place, .. } => (rows[&self.grammar.body(rule)[place]], 2),
                _ => (rows[&0], 2),
            };
            table.light(step, cell);
            self.members(terminals.iter().copied(), *empty_word).for_each(|name| _ = table.enter(cell, step, name));
        }
        table.titled(SETS)
    }

    pub fn sets(&self) -> Result<Report> {
        let grammar = self.grammar;
        let steps = steps::grammar::first_and_follow(grammar)?.unwrap_or_default();
        let figure =
            if steps.is_empty() { self.finished_sets(&FirstFollow::new(grammar)?) } else { self.growing_sets(&steps) };
        Ok(Report {
            opening: "FIRST has the terminals that can begin a variable, and FOLLOW those that can come after it. \
                      Each round goes through the rules."
                .into(),
            captions: self.captions(&steps, &Setting::default()),
            conclusion: format!(
                "“ε” in FIRST marks a nullable variable. {} in FOLLOW is the end of the input.",
                self.quoted(grammar.end())
            ),
            figures: vec![figure],
            ..Report::default()
        })
    }
}
