//! Transformations, and the constructions between grammars and automata.

use std::rc::Rc;

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::{
    figure::{Content, Figure, Growing, Shape, Table},
    narrator::Narrator,
    report::{Outcome, Report, caption},
    sentences::Setting,
};
use crate::{
    Error, Result, formats,
    grammar::{Direction, Grammar, ItemId, Production, Purpose, Reason, Rewriting, Transformation},
    limits::Meter,
    model::{Automaton, MachineKind, write_label, write_word},
    prose::{count, quote},
    steps::{
        self,
        grammar::{Answer, Question, Step},
    },
};

const START_ON_THE_RIGHT: &str =
    "The start stands on a right side, as Hopcroft and Ullman allow. For Sipser's form, first add a new start.";

pub fn transform(grammar: &Grammar, transformation: Transformation, meter: &Meter) -> Result<Report> {
    let (opening, form) = match transformation {
        Transformation::Useless => (
            "First remove the variables that derive no word, then those that are not reached.",
            "has no useless symbol",
        ),
        Transformation::Empty => (
            "Each rule gets copies without its nullable variables. Then the empty rules can go.",
            if grammar.nullable()[0] { "has an empty rule only for its start" } else { "has no empty rule" },
        ),
        Transformation::Unit => ("A unit rule has just one variable on its right.", "has no unit rule"),
        Transformation::Chomsky => {
            ("Every right side is to be two variables, or one terminal.", "is in Chomsky normal form")
        }
        Transformation::Greibach => {
            ("Every right side is to be a terminal, and then only variables.", "is in Greibach normal form")
        }
        Transformation::LeftRecursion => {
            ("No variable is to derive a form that begins with itself.", "has no left recursion")
        }
        Transformation::LeftFactor => {
            ("No two rules of a variable are to begin with the same symbol.", "is left-factored")
        }
    };
    let rewriting = grammar.transform(transformation, meter)?;
    if rewriting.edits.is_empty() {
        let figures = vec![Narrator::new(grammar).rules("The rules", grammar.productions(), &[])];
        return Ok(Report { figures, ..Report::saying(format!("There is nothing to do. The grammar {form}.")) });
    }
    let narrator = Narrator::new(&rewriting.source);
    let steps = steps::grammar::edits(&rewriting);
    let figures = vec![
        narrator.rules("Before", grammar.productions(), &[]),
        narrator.rules("After", grammar.productions(), &steps),
    ];
    let result = &rewriting.result;
    let conclusion = no_word(result).unwrap_or_else(|| {
        format!("The new grammar {form}. It has {}, and the same language.", count(result.rule_count(), "rule"))
    });
    let uses_start =
        transformation == Transformation::Chomsky && result.productions().any(|rule| rule.body.contains(&0));
    let remarks = Vec::from_iter(uses_start.then(|| START_ON_THE_RIGHT.into()));
    Ok(Report { opening: opening.into(), conclusion, remarks, figures, ..narrator.rewritten(&rewriting, &steps, None) })
}

/// What is said of a result whose language is empty.
fn no_word(result: &Grammar) -> Option<String> {
    (!result.generating()[0]).then(|| {
        let rule = quote(Narrator::new(result).rule(0));
        format!("The language is empty. A start needs a rule, so it has {rule}, which derives no word.")
    })
}

fn bottom(machine: &Automaton) -> String {
    match &machine.stores.bottom[..] {
        [] => "The stack starts empty.".into(),
        bottom => format!("The stack starts with {}.", quote(write_word(bottom))),
    }
}

pub fn from_pushdown(machine: &Automaton, meter: &Meter) -> Result<Report> {
    if machine.kind != MachineKind::Pushdown {
        return Err(Error::invalid(format!("That is for pushdown automata, and not for a {}.", machine.kind.noun())));
    }
    let (grammar, triples) = Grammar::with_triples(machine)?;
    let trimming = grammar.trim(meter)?;
    let narrator = Narrator::new(&trimming.source);
    let given = grammar.productions().take(usize::from(triples.is_empty()));
    let steps = steps::grammar::from_pushdown(triples, &trimming);
    Ok(Report {
        opening: format!(
            "“[p,X,q]” derives what the machine reads from “p” on, until a move to “q” pops “X”. {} The states “m1”, \
             “m2” and so on cut a move into single pushes and pops. Once the machine accepts, “acc” empties its stack.",
            bottom(machine)
        ),
        conclusion: no_word(&trimming.result).unwrap_or_else(|| {
            let rules = count(trimming.result.rule_count(), "rule");
            format!("The grammar derives what the machine accepts. It has {rules}.")
        }),
        figures: diagram(machine).into_iter().chain([narrator.rules("Its grammar", given, &steps)]).collect(),
        ..narrator.rewritten(&trimming, &steps, Some(machine))
    })
}

pub fn to_finite(grammar: &Grammar) -> Result<Report> {
    let naming = |(rule, error): (usize, Error)| {
        Error::invalid(format!("{} has no edge to stand for it. {error}", quote(Narrator::new(grammar).rule(rule))))
    };
    let machine = grammar.to_finite_automaton(grammar.linearity().map_err(naming)?);
    Ok(Report {
        conclusion: format!(
            "Each variable is a state, and each rule an edge. There are {}.",
            count(machine.states.len(), "state")
        ),
        figures: Vec::from_iter(diagram(&machine)),
        outcome: Some(Outcome::Machine(Rc::new(machine))),
        ..Report::default()
    })
}

fn diagram(machine: &Automaton) -> Option<Figure> {
    let graph = Rc::new(machine.picture()?);
    let growing = Growing {
        node_steps: vec![0; graph.nodes.len()],
        edge_steps: vec![0; graph.edges.len()],
        graph,
        ..Growing::default()
    };
    Some(Figure { title: machine.kind.name().into(), content: Content::Graph(Rc::new(growing)) })
}

impl Narrator<'_> {
    pub fn to_pushdown(&self, direction: Direction) -> Report {
        let (mut machine, purposes) = self.grammar.pushdown(direction);
        let steps = steps::grammar::to_pushdown(&machine, &purposes);
        let mut table = Table::new(Shape::List, ["For", "Read, pop / push"], " ");
        for ((edge, purpose), step) in machine.edges.iter().zip(&purposes).zip(1..) {
            let purpose = match *purpose {
                Purpose::Begin => "start".into(),
                Purpose::Rule(rule) => self.rule(rule),
                Purpose::Terminal(terminal) => self.name(terminal).into(),
                Purpose::Finish => "end".into(),
            };
            let row = table.add_row(step, [purpose, write_label(&edge.label)]);
            table.light(step, (row, 1));
        }
        machine.tidy_edges();
        let opening = match direction {
            Direction::TopDown => {
                "The stack holds what is still to be derived. The machine guesses a leftmost derivation."
            }
            Direction::BottomUp => {
                "The stack holds what has been read and reduced. The machine guesses a rightmost derivation, backwards."
            }
        };
        Report {
            opening: format!("{opening} {}", bottom(&machine)),
            captions: self.captions(&steps, &Setting::default()),
            conclusion: format!(
                "The machine accepts what the grammar derives. It has {}. {}",
                count(machine.edges.len(), "move"),
                bottom(&machine)
            ),
            figures: diagram(&machine).into_iter().chain([table.titled("Moves")]).collect(),
            outcome: Some(Outcome::Machine(Rc::new(machine))),
            ..Report::default()
        }
    }

    fn rewritten(&self, rewriting: &Rewriting, steps: &[Step], machine: Option<&Automaton>) -> Report {
        let mut captions = self.captions(steps, &Setting { machine, ..Setting::default() });
        // One more step, so that the last edit's marks are gone from the result.
        captions.extend(captions.first().map(|_| caption("✓", "Is there more to do?", "There is nothing more to do.")));
        let outcome = Some(Outcome::Grammar(formats::grammar::write(&rewriting.result)));
        Report { captions, outcome, ..Report::default() }
    }

    /// The rules, as `steps` change them.
    pub fn rules(&self, title: &str, given: impl Iterator<Item = Production>, steps: &[Step]) -> Figure {
        let mut table = Table::new(Shape::Rules, ["Variable", "Right sides"], " | ");
        let given: Vec<Production> = given.collect();
        let edits = steps.iter().zip(1..).filter_map(|(own, step)| match &own.answer {
            Answer::Rules { removed, added } => Some((step, Some(&own.question), &removed[..], &added[..])),
            _ => None,
        });
        let edits: Vec<_> = [(0, None, &[][..], &given[..])].into_iter().chain(edits).collect();

        let mut order: IndexMap<ItemId, ()> = IndexMap::new();
        for (_, question, _, added) in &edits {
            for head in added.iter().map(|rule| rule.head) {
                let place = match question {
                    _ if order.contains_key(&head) => continue,
                    Some(Question::Edit(Reason::NewStart)) => Some(0),
                    Some(Question::Edit(Reason::DirectRecursion(own) | Reason::Factor(own, _))) => {
                        order.get_index_of(own).map(|place| place + 1)
                    }
                    _ => None,
                };
                order.shift_insert(place.unwrap_or(order.len()), head, ());
            }
        }
        let rows: FxHashMap<ItemId, usize> =
            order.keys().map(|&head| (head, table.add_row(0, [self.name(head).into()]))).collect();
        let mut entries: FxHashMap<&Production, usize> = FxHashMap::default();
        for (step, question, removed, added) in edits {
            for rule in removed {
                if let Some(cell) = table.rows[rows[&rule.head]].cells.get_mut(&1) {
                    cell.entries[entries[rule]].struck = Some(step);
                }
            }
            for rule in added {
                entries.insert(rule, table.enter((rows[&rule.head], 1), step, self.form(&rule.body)).entries.len() - 1);
            }
            match question {
                Some(Question::Edit(Reason::Nullable(all))) => {
                    all.iter().for_each(|own| table.light(step, (rows[own], 0)))
                }
                Some(_) => {
                    added.iter().chain(removed).take(1).for_each(|rule| table.light(step, (rows[&rule.head], 0)))
                }
                None => {}
            }
        }
        table.titled(title)
    }
}
