//! An exercise's alphabet: the teacher's, or else what the reference shows.

use std::sync::Arc;

use crate::{
    Result,
    automata::regex::{Node, Regex},
    document::{AnswerKind, Exercise, Work, Workbench},
    eilenberg::{
        inputs::{TapeSymbols, tape_symbols},
        program::Program,
    },
    formats::{self, expression, text},
    model::{Alphabet, Symbol, symbol},
};

impl Exercise {
    /// The symbols that words are made of.
    pub(super) fn inputs(&self) -> Result<Vec<Symbol>> {
        let given = text::read_symbols(&self.conditions.alphabet)?;
        if given.is_empty() { self.inferred_inputs() } else { Ok(given) }
    }

    /// What `.` stands for in `regex`. An assessed copy that gives no alphabet has only its sample words to go by.
    pub(super) fn range_of_dot(&self, regex: &Regex) -> Result<Vec<Symbol>> {
        match &self.assessed {
            Some(assessed) if self.conditions.alphabet.is_empty() => {
                let typed: Vec<Symbol> =
                    assessed.samples.iter().flat_map(|sample| Alphabet::default().read(&sample.word)).collect();
                expression_alphabet(regex, &typed)
            }
            _ => self.inputs(),
        }
    }

    pub(super) fn inferred_inputs(&self) -> Result<Vec<Symbol>> {
        let alphabet = match (&self.reference, self.reference.workbench().map(Workbench::tab)) {
            (Work::Sequential(design), _) => {
                return Ok(design.samples(&design.machine()?).into_iter().map(|(_, c)| symbol(c)).collect());
            }
            (_, None) => Alphabet::default(),
            (_, Some(tab)) if self.kind == AnswerKind::Grammar => formats::grammar::read(&tab.grammar)?.alphabet(),
            (_, Some(tab)) if self.kind == AnswerKind::Expression || tab.is_just_expression() => {
                return expression_alphabet(&expression::parse(&tab.expression, tab.dialect)?.0, &[]);
            }
            (_, Some(tab)) => match self.tape_symbols()? {
                Some(TapeSymbols { inputs, .. }) => return Ok(inputs),
                None => tab.automaton.alphabet(),
            },
        };
        Ok(alphabet.iter().cloned().collect())
    }

    /// `None` unless the reference has its word on a tape.
    pub(super) fn tape_symbols(&self) -> Result<Option<TapeSymbols>> {
        let machine = self.reference.workbench().map(|bench| &bench.tab().automaton);
        let Some(machine) = machine.filter(|machine| machine.stores.word_on_tape) else { return Ok(None) };
        let program = Arc::new(Program::new(machine)?);
        // A sample word may have a symbol that the machine only passes over. But if it passes over none that it does not
        // name, the word is left from some other machine.
        let passes_over = program.states.iter().flat_map(|state| &state.moves).any(|step| step.may_see(u32::MAX));
        let typed = self.conditions.words.iter().flat_map(|word| program.alphabet.read(word));
        let is_blank = |symbol: &Symbol| machine.stores.is_blank(symbol) || **symbol == *"_";
        let known = typed.filter(|symbol| passes_over || program.alphabet.index(symbol).is_some());
        Ok(Some(tape_symbols(
            &program,
            &machine.declared.iter().cloned().chain(known).filter(|symbol| !is_blank(symbol)).collect::<Vec<_>>(),
        )))
    }
}

/// `declared`, and the symbols that `regex` names. Where that would leave a `.` no choice or a `[^…]` nothing, the next
/// letters or digits join them, so that `.*a` is not `a+`.
pub(super) fn expression_alphabet(regex: &Regex, declared: &[Symbol]) -> Result<Vec<Symbol>> {
    let mut symbols: Vec<Symbol> = regex.alphabet(declared)?.iter().cloned().collect();
    let is_numeric = !symbols.is_empty() && symbols.iter().all(|own| own.chars().all(|c| c.is_ascii_digit()));
    let digits = ('0'..='9').filter(|_| is_numeric);
    for spare in digits.chain('a'..='z').chain('A'..='Z').chain('0'..='9').map(symbol) {
        let alphabet = Alphabet::new(&symbols, []);
        let is_starved =
            |node: &Node| matches!(node, Node::Class(class) if class.negated && class.members(&alphabet).is_empty());
        if !(regex.is_open() && symbols.len() < 2 || regex.nodes.iter().any(is_starved)) {
            break;
        }
        symbols.extend(alphabet.index(&spare).is_none().then_some(spare));
    }
    Ok(symbols)
}
