//! A language for the pumping game, however it was typed.

use super::{Machine, Verdict};
use crate::{
    Dialect, Error, Result,
    formats::{Expected, InputFormat, detect, expression, set_builder},
    limits::{self, Meter},
    model::{Automaton, Symbol, Word, show},
    prose::{quote, shorten},
    pumping::{
        game::{Game, Position},
        language::Language,
        pattern::Pattern,
    },
};

const SAMPLES: usize = 24;

/// With what to tell the user that it was read as.
pub enum Described {
    Sets(Vec<Pattern>),
    Machine(Box<Machine>, String),
}

impl Described {
    pub fn read(text: &str) -> Result<Self> {
        let format = detect(text, Expected::Anything);
        let is_written_out = ["->", "→", "::=", "δ"].iter().any(|sign| text.contains(sign))
            || matches!(format, InputFormat::Document | InputFormat::Jflap | InputFormat::Expression(_));
        if !is_written_out && let Some(dialect) = dialect_of(text) {
            let reading = format!("the language of the expression {}", quote(expression::parse(text, dialect)?.0));
            return Ok(Self::Machine(Machine::from_regex(text, dialect)?.into(), reading));
        } else if !is_written_out {
            let pattern = set_builder::read_union(text)
                .and_then(|sets| if is_one_word(&sets) { Err(one_word()) } else { Ok(Self::Sets(sets)) });
            if pattern.is_ok()
                || !text.trim().contains('\n')
                || format == InputFormat::MachineText && !text.contains("start")
            {
                return pattern;
            }
        }
        let machine = Machine::load(text)?;
        let noun = machine.noun();
        if machine.transducer().is_some()
            || machine.written.as_ref().is_some_and(|own| own.kind.needs_engine() && !own.can_accept())
        {
            return Err(Error::invalid(format!("This {noun} cannot accept a word, so it gives no language.")));
        }
        Ok(Self::Machine(machine.into(), format!("the language of this {noun}")))
    }

    pub fn reading(&self) -> String {
        match self {
            Self::Sets(sets) => format!("“{}”", sets.iter().map(set_builder::write).collect::<Vec<_>>().join(" ∪ ")),
            Self::Machine(_, reading) => reading.clone(),
        }
    }

    pub fn warnings(&self) -> &[String] {
        if let Self::Machine(machine, _) = self { machine.warnings() } else { &[] }
    }

    pub fn language<'l>(&'l self, meter: &'l Meter<'l>) -> Language<'l> {
        let machine = match self {
            Self::Sets(sets) => return Language::of_patterns(sets, meter),
            Self::Machine(machine, _) => machine,
        };
        let test = |word: &[Symbol]| match machine.run_symbols(word, None).verdict {
            Verdict::Undecided => Err(Error::limit(format!(
                "The game needs a verdict on {}, and the {} gives none within its limit of steps.",
                quote(shorten(&show(word), 40)),
                machine.noun()
            ))),
            verdict => Ok(verdict == Verdict::Accept),
        };
        let mut language = Language::new(machine.alphabet().clone(), Box::new(test), meter);
        language.dfa = small_dfa(machine);
        language.samples = samples(machine);
        language
    }
}

impl Game {
    pub fn played(&self, meter: &Meter) -> Result<Position> {
        let described = Described::read(&self.language)?;
        let language = described.language(meter);
        self.position(&language, &|text, p| set_builder::read_word(text, p, &language.alphabet))
    }
}

/// It is then most likely English, or powers without their signs.
fn is_one_word(sets: &[Pattern]) -> bool {
    matches!(sets, [only] if only.numbers.is_empty() && only.words.is_empty())
}

fn one_word() -> Error {
    Error::invalid(
        "That would be a language of just one word. Write powers as in “a^n b^n”, and counts as in “#a = #b”.",
    )
}

/// `None` unless it has only the signs of a plain expression, and no word variable.
fn dialect_of(text: &str) -> Option<Dialect> {
    let text = text.trim();
    let is_plain = |c: char| c.is_ascii_alphanumeric() && c != 'w' || "()|*+?∪ελ ".contains(c);
    let is_prose = text.split(' ').any(|word| ["is", "even", "odd", "prime"].contains(&word));
    // A plus between two things is a choice, unless a bar already is.
    let is_postfix = text.contains(['|', '?']) || text.ends_with('+') || text.contains("+)");
    (text.contains(['|', '*', '+', '?', '∪']) && text.chars().all(is_plain) && !is_prose).then_some(if is_postfix {
        Dialect::Programming
    } else {
        Dialect::Textbook
    })
}

fn small_dfa(machine: &Machine) -> Option<Automaton> {
    let finite = if machine.nfa().is_ok() { machine.clone() } else { machine.to_grammar().ok()?.to_machine().ok()? };
    let mut dfa = finite.minimize().ok().filter(|dfa| dfa.state_count() <= limits::PUMPING_DFA)?.automaton();
    dfa.states.iter_mut().enumerate().for_each(|(place, state)| state.name = format!("q{place}"));
    Some(dfa)
}

/// A grammar can list its words, however long the first is.
fn samples(machine: &Machine) -> Vec<Word> {
    let Ok(grammar) = machine.to_grammar() else { return Vec::new() };
    let words = (1..=limits::PUMPING_WORD.most / 3).map_while(|length| grammar.words(length).ok()).flatten();
    words.take(SAMPLES).map(|word| word.iter().map(|symbol| symbol.as_str().into()).collect()).collect()
}
