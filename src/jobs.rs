//! The long work that the page hands to a worker. Requests and results cross as JSON.

use serde::{Deserialize, Serialize};

use crate::{
    Error, Result,
    automata::{
        Nfa, Symbol, Word,
        decide::shortest_rejected,
        regex::{self, Dialect},
        sheet,
        stories::{Listing, Operation, from_expression},
    },
    eilenberg::{self, grammar::Grammar},
    exercise::Examiner,
    formula::{
        Notation,
        count::{compare, count},
    },
    limits::Meter,
    lustre::{
        circuit::{Circuit, Wire},
        compile::{Compiled, compile},
        explore::verify,
        program::Program,
    },
};

/// Machines are in their text form. Each variant says what it gives.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Job {
    /// A `Report`. Each machine has a title.
    Transform(Operation, [(String, String); 2]),
    /// A `Report`. The symbols join those that the expression names.
    FromExpression(String, Dialect, Vec<Symbol>),
    /// An `Option<Word>`.
    ShortestRejected(String),
    /// A `Verification`, of a Lustre program's node.
    Verify(String, String),
    /// A `Compilation`, of a node as an acceptor on one wire, or else as a Mealy machine.
    Compile(String, String, Option<Wire>),
    /// A `Count`, of a formula's models.
    Count(String, Notation),
    /// A `Comparison`, of two formulas.
    Compare([(String, Notation); 2]),
    /// A `Ran`, of a machine on a word within a budget.
    Run(String, Word, usize),
    /// A `Membership`, of a word in a grammar's language, within a budget.
    Derive(String, Word, usize),
    /// A `Mark`, of an exercise and an answer, each as a document.
    Mark(String, String),
}

#[derive(Serialize, Deserialize)]
pub enum Compilation {
    Editable(Compiled),
    Listed(Listing),
}

impl Job {
    pub fn to_json(&self) -> String {
        json(self)
    }

    /// Does the job that `request` is the JSON of, and gives the JSON of its `Result`.
    pub fn work(request: &str, meter: &Meter) -> String {
        let job = serde_json::from_str(request)
            .map_err(|_| Error::invalid("The page and its worker are from different releases. Reload."));
        job.and_then(|job: Self| job.run(meter)).unwrap_or_else(|error| json(&Err::<(), _>(error)))
    }

    fn run(self, meter: &Meter) -> Result<String> {
        Ok(match self {
            Self::Transform(operation, [(a, first), (b, second)]) => {
                json(&operation.tell([(&a, &sheet::read(&first)?), (&b, &sheet::read(&second)?)], meter))
            }
            Self::FromExpression(pattern, dialect, symbols) => {
                let (regex, _) = regex::parse(&pattern, dialect)?;
                json(&from_expression(&regex, regex.alphabet(&symbols)?, meter))
            }
            Self::Verify(text, node) => json(&verify(&Circuit::new(&Program::read(&text)?, &node)?, meter)),
            Self::Compile(text, node, output) => {
                let compiled = compile(&Circuit::new(&Program::read(&text)?, &node)?, output, meter);
                json(&compiled.map(|all| {
                    if all.is_editable() { Compilation::Editable(all) } else { Compilation::Listed(all.listing()) }
                }))
            }
            Self::Run(machine, word, budget) => {
                let program = eilenberg::program::Program::new(&sheet::read(&machine)?)?;
                json(&Ok::<_, Error>(eilenberg::run::run(&program.into(), &word, budget, meter)))
            }
            Self::Derive(grammar, word, budget) => {
                json(&Grammar::read(&grammar).map(|grammar| grammar.decide(&word, budget, meter)))
            }
            Self::Mark(exercise, answer) => {
                json(&Examiner::read(&exercise, None).map(|examiner| examiner.mark_file(answer.as_bytes())))
            }
            Self::Count(text, notation) => json(&count(&notation.read(&text)?.0, meter)),
            Self::Compare(formulas) => {
                let [first, second] = formulas.map(|(text, notation)| notation.read(&text));
                json(&compare(&first?.0, &second?.0, meter))
            }
            Self::ShortestRejected(machine) => {
                json(&shortest_rejected(&Nfa::compile(&sheet::read(&machine)?)?.0, meter))
            }
        })
    }
}

/// Only maps with keys that are not strings can fail to serialise, and nothing here has one.
fn json(value: &impl Serialize) -> String {
    serde_json::to_string(value).unwrap_or_default()
}
