//! What the page shows of a whole construction.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{animation::Animation, combining, deciding, expressions, narrator::Narrator, simplifying, transducers};
use crate::{
    Result,
    automata::{commutation::Commutation, regex::Regex},
    limits::Meter,
    model::{Automaton, Label, Listing, MachineKind, Reference, StateId, Symbol, Word, references},
    prose::count,
    steps::{Conclusion, Construction, NamedNfa, Titled, Worked, from_expression},
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Report {
    /// `None` if there is too much to draw. Its last slide says the conclusion.
    pub animation: Option<Animation>,
    pub conclusion: String,
    pub finding: Finding,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Finding {
    /// `machine` is there if the page can edit one of this size, and `listing` if no animation shows it.
    Machine {
        machine: Option<Rc<Automaton>>,
        listing: Option<Listing>,
    },
    /// As it goes into the editor.
    Expression(String),
    Commutation(Commutation),
    /// A decision, with a word that bears it out if there is one.
    Decision(Option<Word>),
}

impl Report {
    pub fn of(construction: Construction, machines: [Titled; 2], meter: &Meter) -> Result<Self> {
        let Worked { working, conclusion } = construction.work(machines, meter)?;
        let kind = machines[0].1.kind;
        let mut narrator = working.as_ref().map(Narrator::new);
        if let Some(narrator) = &mut narrator {
            narrate(narrator, construction, kind);
        }
        let (sentence, finding) = match conclusion {
            Conclusion::Acceptor(result) => {
                return Ok(Self::of_acceptor(narrator, result_name(construction, kind), &result));
            }
            Conclusion::Transducer(result) => {
                return Ok(Self::of_transducer(narrator, result_name(construction, kind), *result));
            }
            Conclusion::Expression(regex) => {
                let text = regex.to_string();
                (expressions::expression_summary(regex.dialect, &text), Finding::Expression(text))
            }
            Conclusion::Commutation(table) => (deciding::commutation_summary(&table), Finding::Commutation(table)),
            Conclusion::ShortestWord(word) => (deciding::emptiness_summary(word.as_ref()), Finding::Decision(word)),
            Conclusion::Pump(pump) => (
                deciding::finiteness_summary(pump.as_ref()),
                Finding::Decision(pump.map(|pump| [pump.before, pump.cycle, pump.after].concat())),
            ),
            Conclusion::Comparison { pairs, witness } => {
                let titles = machines.map(|(title, _)| title);
                let both_ways = construction == Construction::Equivalence;
                let sentence = deciding::comparison_summary(titles, both_ways, pairs, witness.as_ref());
                (sentence, Finding::Decision(witness.map(|(word, _)| word)))
            }
            Conclusion::OutputComparison(difference) => (
                transducers::comparison_summary(machines, difference.as_ref()),
                Finding::Decision(difference.map(|difference| difference.word)),
            ),
        };
        Ok(Self { animation: finish(narrator, &sentence), conclusion: sentence, finding })
    }

    pub fn of_expression(regex: &Regex, declared: &[Symbol], meter: &Meter) -> Result<Self> {
        let (working, result) = from_expression(regex, declared, meter)?;
        let mut narrator = working.as_ref().map(Narrator::new);
        if let Some(narrator) = &mut narrator {
            expressions::from_expression(narrator, regex);
        }
        Ok(Self::of_acceptor(narrator, "The NFA", &result))
    }

    fn of_acceptor(narrator: Option<Narrator>, what: &str, result: &NamedNfa) -> Self {
        let nfa = &result.nfa;
        let name = |state| Reference { name: result.name(state), number: 1 }.to_string();
        let row = |state| {
            let moves = nfa.moves_from(state).iter().map(|&step| (nfa.label(step), name(step.to())));
            Listing::row(&name(state), moves, nfa.starts.contains(&state), nfa.accepting[state])
        };
        let mut report = Self::of_machine(narrator, what, result.editable(), nfa.len(), row);
        // Unless the steps end by taking states away, their numbers are the result's.
        if let Some(animation) = report.animation.as_mut().filter(|own| own.whole.nodes.len() == nfa.len()) {
            animation.legend.clone_from(&result.legend);
        }
        report
    }

    fn of_transducer(narrator: Option<Narrator>, what: &str, result: Automaton) -> Self {
        let names = references(&result.states);
        let outgoing = result.outgoing();
        let row = |state: StateId| {
            let edges = outgoing[state].iter().map(|&edge| &result.edges[edge]);
            let moves = edges.map(|edge| {
                (Label::writing(edge.label.read.clone(), result.written(edge).into()), names[edge.to].to_string())
            });
            Listing::row(&names[state].to_string(), moves, result.states[state].start, false)
        };
        Self::of_machine(narrator, what, result.is_editable().then(|| result.clone()), result.states.len(), row)
    }

    fn of_machine(
        narrator: Option<Narrator>,
        what: &str,
        machine: Option<Automaton>,
        states: usize,
        row: impl Fn(StateId) -> String,
    ) -> Self {
        let conclusion = format!("{what} has {}.", count(states, "state"));
        let animation = finish(narrator, &conclusion);
        let listing = animation.is_none().then(|| Listing::new(states, row));
        Self { animation, conclusion, finding: Finding::Machine { machine: machine.map(Rc::new), listing } }
    }
}

fn narrate(narrator: &mut Narrator, construction: Construction, kind: MachineKind) {
    let writes = kind.is_moore_or_mealy();
    match construction {
        Construction::Minimize if writes => transducers::minimize(narrator),
        Construction::Product(operator) if writes => transducers::product(narrator, operator),
        Construction::Equivalence if writes => transducers::compare(narrator),
        Construction::Convert => transducers::convert(narrator),
        Construction::Serial => transducers::serial(narrator),
        Construction::RemoveEmptyMoves => simplifying::remove_empty_moves(narrator),
        Construction::Determinize => simplifying::determinize(narrator),
        Construction::Minimize => simplifying::minimize(narrator),
        Construction::ToExpression(_) => expressions::to_expression(narrator),
        Construction::Complement => combining::complement(narrator),
        Construction::Star => combining::star(narrator),
        Construction::Reversal => combining::reversal(narrator),
        Construction::Product(operator) => combining::product(narrator, operator),
        Construction::Concatenation => combining::concatenation(narrator),
        Construction::Emptiness => deciding::emptiness(narrator),
        Construction::Finiteness => deciding::finiteness(narrator),
        Construction::Equivalence | Construction::Inclusion => deciding::compare(narrator),
        Construction::Commutation => {}
    }
}

/// What the machine that it makes of one of `kind` is called.
fn result_name(construction: Construction, kind: MachineKind) -> &'static str {
    match (construction, kind) {
        (Construction::RemoveEmptyMoves, _) => "Without empty moves, the machine",
        (Construction::Determinize, _) => "The DFA",
        (Construction::Minimize, MachineKind::Finite) => "The minimal DFA",
        (Construction::Minimize, _) => "The minimal machine",
        (Construction::Complement, _) => "The complement",
        (Construction::Star, _) => "The star",
        (Construction::Reversal, _) => "The reversal",
        (Construction::Product(_), _) => "The product",
        (Construction::Concatenation, _) => "The concatenation",
        (Construction::Convert, MachineKind::Moore) => "The Mealy machine",
        (Construction::Convert, _) => "The Moore machine",
        (Construction::Serial, _) => "The composition",
        _ => "The result",
    }
}

fn finish(narrator: Option<Narrator>, conclusion: &str) -> Option<Animation> {
    let mut slides = narrator?.slides;
    slides.quietly().say(conclusion, []);
    slides.finish()
}
