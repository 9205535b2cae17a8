//! A word's derivation, as the parser finds it or as the user makes it.

use super::{
    figure::{Figure, Shape, Table},
    narrator::Narrator,
    report::{Outcome, Report},
    sentences::Setting,
};
use crate::{
    Result,
    grammar::{Grammar, Parse, Rewrite, Side, Terminals, Tree},
    limits::{self, Meter},
    prose::{count, list, number, quote},
    steps,
};

/// How many of a word's trees can be paged through.
const MOST_TREES: usize = 100;

impl Narrator<'_> {
    pub fn derive(&self, word: &[&str], side: Side, tree: usize, budget: usize, meter: &Meter) -> Result<Report> {
        let grammar = self.grammar;
        let name = quote(self.word(word));
        if !grammar.is_context_free() {
            let found = grammar.decide(word, budget, meter);
            return Ok(match found.accepted {
                Some(true) => Report {
                    conclusion: format!(
                        "{name} is derived in {}, and in no fewer.",
                        count(found.derivation.len(), "step")
                    ),
                    ..self.derivation(&found.derivation)
                },
                Some(false) => {
                    Report::saying(format!("{name} is not derived. Every form that could lead to it was tried."))
                }
                None => Report::saying(format!(
                    "No derivation of {name} was found in {}. There may be one.",
                    count(found.steps, "step")
                )),
            });
        }
        let forest = match grammar.parse(&grammar.encode(word), MOST_TREES, meter)? {
            Parse::Accepted(forest) => forest,
            Parse::Rejected { read, expected } => return Ok(self.rejection(word, read, &expected)),
        };
        let trees = match forest.count {
            Some(1) => "one parse tree".into(),
            Some(trees) if trees < 1_000_000_000 => count(trees, "parse tree"),
            Some(_) => "over a billion parse trees".into(),
            None => "infinitely many parse trees".into(),
        };
        let shown = forest.trees.len();
        let Some(rules) = forest.trees.get(tree).or(forest.trees.last()) else {
            return Ok(Report::saying(format!("{name} has {trees}, too large to show.")));
        };
        let rest = (forest.count != Some(shown)).then(|| format!("The smallest {} can be shown.", number(shown)));
        Ok(Report {
            conclusion: format!("{name} has {trees}."),
            remarks: Vec::from_iter(rest),
            outcome: Some(Outcome::Trees(shown)),
            ..self.derivation(&Tree::of_rules(grammar, rules).derivation(grammar, side))
        })
    }

    fn rejection(&self, word: &[&str], read: usize, expected: &Terminals) -> Report {
        let end = self.grammar.end();
        let name = |own| if own == end { "the end of the word".into() } else { self.quoted(own) };
        let expected = list(expected.iter().map(name), "or");
        if expected.is_empty() {
            return Report::saying("The grammar derives no word at all.");
        }
        let place =
            if read == 0 { "At the start".into() } else { format!("After {}", quote(self.word(&word[..read]))) };
        let fault = word.get(read).map_or("the word ends".into(), |next| format!("{} comes", quote(next)));
        let mut table = Table::new(Shape::List, ["Part", "Symbols"], " ");
        table.add_row(0, ["Fits".into(), self.word(&word[..read])]);
        table.add_row(0, ["Could come next".into(), expected.replace(['“', '”'], "")]);
        table.add_row(
            0,
            ["Comes next".into(), if read < word.len() { self.word(&word[read..]) } else { "nothing".into() }],
        );
        Report {
            figures: vec![table.titled("How far it got")],
            ..Report::saying(format!(
                "{} is not derived. {place} must come {expected}, but {fault}.",
                quote(self.word(word))
            ))
        }
    }

    pub fn by_hand(&self, word: &[&str], rewrites: &[Rewrite], meter: &Meter) -> Result<Report> {
        let grammar = self.grammar;
        let forms = grammar.forms(rewrites);
        let form = &forms[rewrites.len()];
        let name = quote(self.word(word));
        let reaches = |grammar: &Grammar| grammar.decide(word, limits::RUN_STEPS, meter).accepted;
        let conclusion = match reaches(&grammar.starting_from(form)?) {
            _ if *form == grammar.encode(word) => format!("You have derived {name}."),
            Some(true) => format!("{name} can still be reached."),
            Some(false) if reaches(grammar) == Some(false) => {
                format!("{name} is out of reach: the grammar does not derive it.")
            }
            Some(false) => {
                format!("{name} is out of reach from {}. Step back, and try another rule.", quote(self.form(form)))
            }
            None => format!("The search could not tell whether {name} can still be reached."),
        };
        Ok(Report { conclusion, ..self.derivation(rewrites) })
    }

    fn derivation(&self, rewrites: &[Rewrite]) -> Report {
        let grammar = self.grammar;
        let tree = grammar.is_context_free().then(|| self.tree("Parse tree", &Tree::of_derivation(grammar, rewrites)));
        Report {
            opening: format!("A derivation begins with the start, {}.", self.quoted(0)),
            captions: self.captions(&steps::grammar::derivation(grammar, rewrites), &Setting::default()),
            figures: tree.into_iter().chain([self.forms(rewrites)]).collect(),
            ..Report::default()
        }
    }

    fn forms(&self, rewrites: &[Rewrite]) -> Figure {
        let mut table = Table::new(Shape::List, ["Step", "Form", "By"], " ");
        for (step, form) in self.grammar.forms(rewrites).iter().enumerate() {
            let rule = rewrites[..step].last().map(|rewrite| self.rule(rewrite.rule));
            let row = table.add_row(step, [number(step), self.form(form)].into_iter().chain(rule));
            table.light(step, (row, 1));
        }
        table.titled("Derivation")
    }
}
