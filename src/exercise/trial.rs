//! Judging what cannot be decided: by the teacher's words and all words up to a length, the shortest first.

use indexmap::IndexSet;

use super::{
    attempt::{Attempt, Form},
    languages::name,
    mark::{Grade, Mark, Witness},
};
use crate::{
    Error, ErrorKind, Result, Verdict,
    document::Exercise,
    formats::text,
    limits,
    model::{Alphabet, Symbol, Word, show, symbol, write_symbols},
    prose::{count, list, number, shorten},
    sequential::{Items, Output},
};

/// The steps that the reference may take on a word.
const REFERENCE_STEPS: usize = 200_000;
/// An answer may take this many, and so many more for each that the reference took.
const ANSWER_STEPS: (usize, usize) = (20_000, 20);
/// A wrong word tells more than an endless one, so the search for one goes on past a few of those.
const MOST_UNDECIDED: usize = 3;
/// About how many words are tried unless the teacher asks for more.
const USUAL_WORDS: usize = 150;

/// What a machine does with a word.
#[derive(PartialEq)]
enum Behaviour {
    Rejects,
    /// With the outputs that count, sorted.
    Accepts(Vec<String>),
    Gives(Output),
    Fails,
    OutOfSteps,
}

#[derive(Default)]
pub struct Trial {
    /// Each word, with what the reference does and how many steps it takes.
    cases: Vec<(Word, Behaviour, usize)>,
    outputs: Outputs,
}

/// Which of a run's outputs are compared.
#[derive(Clone, Copy, Default)]
enum Outputs {
    #[default]
    None,
    FirstTape,
    All,
    /// Of a sequential machine, under this function code.
    Function(i64),
}

/// An alphabet and a length to try all the words of.
pub fn suggest(exercise: &Exercise) -> Result<(String, Option<usize>)> {
    let symbols: IndexSet<Symbol> = match Attempt::of(&exercise.reference, exercise)? {
        Attempt::Sequential { design, machine } => {
            design.samples(&machine).into_iter().map(|(_, c)| symbol(c)).collect()
        }
        Attempt::Machine { machine, form } => {
            // A tape also holds the machine's own marks. What it can see at its start is a fair guess at its input.
            let at_start = match form {
                Form::Drawn(automaton) if automaton.stores.word_on_tape => {
                    let edges = automaton.edges.iter().filter(|edge| automaton.states[edge.from].start);
                    let tests = edges
                        .flat_map(|edge| &edge.label.instruction)
                        .flat_map(|instruction| &instruction.operations)
                        .filter(|own| own.is_test());
                    let typed = exercise.conditions.words.iter().flat_map(|word| machine.alphabet().split(word));
                    Some(tests.flat_map(|test| test.symbols().to_vec()).chain(typed).collect::<IndexSet<_>>())
                }
                _ => None,
            };
            let is_input = |symbol: &&Symbol| {
                !["□", "⊢", "⊣"].contains(&&***symbol)
                    && at_start
                        .as_ref()
                        .is_none_or(|seen| seen.contains(*symbol) || symbol.chars().all(char::is_lowercase))
            };
            machine.alphabet().iter().filter(is_input).cloned().collect()
        }
        Attempt::Premises(_) | Attempt::Formula { .. } => IndexSet::new(),
    };
    let length = (1..=12).rfind(|&length| words_up_to(symbols.len(), length) <= USUAL_WORDS).unwrap_or(1);
    Ok((write_symbols(&Vec::from_iter(symbols)), Some(length)))
}

fn words_up_to(symbols: usize, length: usize) -> usize {
    (0..length).fold(1, |shorter: usize, _| shorter.saturating_mul(symbols).saturating_add(1))
}

impl Trial {
    pub fn new(exercise: &Exercise, reference: &Attempt) -> Result<Self> {
        let conditions = &exercise.conditions;
        let (own, outputs) = match reference {
            _ if exercise.kind.is_decided() => return Ok(Self::default()),
            Attempt::Sequential { design, .. } => {
                (Alphabet::default(), Outputs::Function(if design.f == 1 { 1 } else { 0 }))
            }
            Attempt::Machine { machine, form: Form::Drawn(automaton) } if automaton.kind.edges_write() => {
                (machine.alphabet().clone(), Outputs::All)
            }
            Attempt::Machine { machine, .. } => {
                (machine.alphabet().clone(), if conditions.tape { Outputs::FirstTape } else { Outputs::None })
            }
            Attempt::Premises(_) | Attempt::Formula { .. } => return Ok(Self::default()),
        };
        let symbols = text::read_symbols(&conditions.alphabet)?;
        let length = conditions.length.unwrap_or(0);
        limits::TRIED_LENGTH.check(length)?;
        limits::TRIED_WORDS.check(words_up_to(symbols.len(), length).saturating_add(conditions.words.len()))?;

        let mut all = vec![Word::new()];
        let mut next = 0;
        while let Some(word) = all.get(next).filter(|word| word.len() < length).cloned() {
            all.extend(symbols.iter().map(|symbol| [&word[..], std::slice::from_ref(symbol)].concat()));
            next += 1;
        }
        let alphabet = Alphabet::new(&symbols, own.iter());
        let mut words: IndexSet<Word> = conditions.words.iter().map(|word| alphabet.read(word)).chain(all).collect();
        // A short counterexample is easier to follow.
        words.sort_by(|a, b| a.len().cmp(&b.len()));
        let case = |word: Word| match run(reference, &word, outputs, REFERENCE_STEPS) {
            (Behaviour::OutOfSteps, _) => Err(Error::invalid(format!(
                "The reference answer does not finish on {} within {} steps. Try fewer or shorter words.",
                name(&show(&word)),
                number(REFERENCE_STEPS)
            ))),
            (behaviour, steps) => Ok((word, behaviour, steps)),
        };
        Ok(Self { cases: words.into_iter().map(case).collect::<Result<_>>()?, outputs })
    }

    pub fn mark(&self, attempt: &Attempt) -> Mark {
        let witness = |word: &Word| match attempt {
            Attempt::Machine { machine, .. } => Witness::word(word, machine.alphabet().join(word)),
            _ => Witness {
                shown: if word.is_empty() { "ε".into() } else { visible(&word.concat()) },
                ..Witness::word(word, word.concat())
            },
        };
        let mut undecided = Vec::new();
        for (word, wanted, steps) in &self.cases {
            let budget = ANSWER_STEPS.0 + ANSWER_STEPS.1 * steps;
            match run(attempt, word, self.outputs, budget).0 {
                Behaviour::OutOfSteps => undecided.push(word),
                given if given != *wanted => {
                    return Mark::refuted(difference(&name(&witness(word).shown), &given, wanted), witness(word));
                }
                _ => {}
            }
            if undecided.len() == MOST_UNDECIDED {
                break;
            }
        }
        match undecided.first().map(|word| witness(word)) {
            Some(witness) => {
                let feedback =
                    format!("It ran out of its budget of steps on {}, and may never finish.", name(&witness.shown));
                Mark { grade: Grade::Undecided, ..Mark::refuted(feedback, witness) }
            }
            None => Mark::new(Grade::Passed, format!("It passed {}.", count(self.cases.len(), "word"))),
        }
    }
}

fn run(attempt: &Attempt, word: &[Symbol], outputs: Outputs, budget: usize) -> (Behaviour, usize) {
    match (attempt, outputs) {
        (Attempt::Machine { machine, .. }, _) => {
            let mut run = machine.run_symbols(word, Some(budget));
            match outputs {
                Outputs::All => run.outputs.sort(),
                Outputs::FirstTape => run.outputs.truncate(1),
                Outputs::None | Outputs::Function(_) => run.outputs.clear(),
            }
            // Whether symbols are parted by spaces depends on the rest of a machine's alphabet.
            run.outputs.iter_mut().for_each(|output| output.retain(|c| c != ' '));
            let behaviour = match run.verdict {
                Verdict::Accept => Behaviour::Accepts(run.outputs),
                Verdict::Reject => Behaviour::Rejects,
                Verdict::Undecided => Behaviour::OutOfSteps,
            };
            (behaviour, run.steps)
        }
        (Attempt::Sequential { machine, .. }, Outputs::Function(f)) => {
            match machine.run(f, &Items::Text(word.concat())) {
                Ok(output) => (Behaviour::Gives(output), 0),
                Err(error) if error.kind() == ErrorKind::Limit => (Behaviour::OutOfSteps, 0),
                Err(_) => (Behaviour::Fails, 0),
            }
        }
        _ => (Behaviour::Fails, 0),
    }
}

fn visible(text: &str) -> String {
    text.chars().map(crate::sequential::recording::visible).collect()
}

fn difference(word: &str, given: &Behaviour, wanted: &Behaviour) -> String {
    let text = |items: &Items| if let Items::Text(text) = items { name(&visible(text)) } else { String::new() };
    let result = |behaviour: &Behaviour| match behaviour {
        Behaviour::Accepts(outputs) => list(outputs.iter().map(|output| name(output)), "or"),
        Behaviour::Gives(Output::Words(words)) if !words.is_empty() => {
            shorten(&list(words.iter().map(text), "and"), 200)
        }
        Behaviour::Gives(Output::Joined(all)) => text(all),
        Behaviour::Gives(_) => "no words".into(),
        _ => "an error".into(),
    };
    match (given, wanted) {
        (Behaviour::Rejects, _) => format!("It rejects {word}, but should accept it."),
        (_, Behaviour::Rejects) => format!("It accepts {word}, but should reject it."),
        _ => format!("On {word} it gives {}, but should give {}.", result(given), result(wanted)),
    }
}
