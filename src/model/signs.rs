//! Symbols that some books use for the empty word, the blank or a choice. Each doubt needs a hint in the machine, and
//! listing the symbol in the alphabet ends it.

use std::collections::BTreeSet;

use super::{
    alphabet::{Symbol, Word, is_named},
    automaton::{Automaton, Edge},
    display::write_symbol,
    doubt::{Doubt, Remedy},
    kind::MachineKind,
    operation::Operation,
    stores::BLANK,
};
use crate::{
    prose::quote,
    spellings::{BARS, EMPTY, EMPTY_ALONE, MAYBE_BLANK, MAYBE_EMPTY},
};

fn is_sign(symbol: &str) -> bool {
    !symbol.contains(char::is_alphanumeric)
}

impl Automaton {
    fn declares(&self, symbol: &str) -> bool {
        self.declared.iter().any(|own| **own == *symbol)
    }

    pub(super) fn may_mean_empty(&self) -> Option<Doubt> {
        let sign = match self.kind {
            MachineKind::Finite => self.listed_empty_word().or_else(|| self.empty_move_sign()),
            MachineKind::Pushdown => self.listed_empty_word().or_else(|| self.empty_stack_word_sign()),
            _ => None,
        }?;
        let otherwise = if self.declares(sign) { "" } else { " If it is one, list it in a line “alphabet:”." };
        Some(Doubt {
            message: format!("{} is read as a symbol. For the empty word, write “ε”.{otherwise}", quote(sign)),
            remedy: Some(("Make it the empty word", Remedy::Respell(vec![(sign.into(), EMPTY[0].into())]))),
        })
    }

    /// A table has a column for the empty word, so some people list it with the symbols.
    fn listed_empty_word(&self) -> Option<&'static str> {
        let sign = EMPTY_ALONE.into_iter().find(|sign| self.declares(sign))?;
        self.declared.iter().all(|own| **own == *sign || own.is_ascii() && !is_sign(own)).then_some(sign)
    }

    /// An odd one out among a few letters, on no loop, in an automaton that has no empty move.
    fn empty_move_sign(&self) -> Option<&'static str> {
        let alphabet = self.alphabet();
        let is_usual = |symbol: &Symbol| !is_named(symbol) && "abcxyz012".contains(&**symbol);
        let mut odd = alphabet.iter().filter(|symbol| !is_usual(symbol));
        let only = odd.next().filter(|_| odd.next().is_none() && alphabet.len() > 1)?;
        let sign = MAYBE_EMPTY.into_iter().find(|sign| **sign == **only && !self.declares(sign))?;
        let tells_against = |edge: &Edge| {
            edge.label.read.is_empty()
                || edge.label.read.contains(only) && (edge.from == edge.to || edge.label.read.len() > 1)
        };
        (!self.edges.iter().any(tells_against)).then_some(sign)
    }

    /// The commonest sign that always stands alone, in a machine that never reads, pops or pushes nothing.
    fn empty_stack_word_sign(&self) -> Option<&'static str> {
        let words = |edge: &Edge| [edge.label.read.clone()].into_iter().chain(edge.label.stack_words());
        let words: Vec<Word> = self.edges.iter().flat_map(words).collect();
        let uses = |sign: &str| words.iter().filter(|word| word.iter().any(|own| **own == *sign)).collect::<Vec<_>>();
        // Put back wherever it is popped, it marks the bottom.
        let is_mark = |sign: &str| {
            let stands = |word: &Word| word.iter().any(|own| **own == *sign);
            stands(&self.stores.bottom)
                || words.chunks(3).all(|label| !stands(&label[0]) && stands(&label[1]) == stands(&label[2]))
        };
        let suspects = MAYBE_EMPTY
            .into_iter()
            .filter(|sign| !self.declares(sign) && !is_mark(sign) && uses(sign).iter().all(|word| word.len() == 1));
        suspects.max_by_key(|sign| uses(sign).len()).filter(|_| words.iter().all(|word| !word.is_empty()))
    }

    /// `a | b` is three symbols in a row.
    pub(super) fn may_mean_choice(&self) -> Option<Doubt> {
        let is_choice = |sign: &Symbol, word: &Word| {
            word.len() % 2 == 1 && word.iter().enumerate().all(|(index, own)| (own == sign) == (index % 2 == 1))
        };
        let words = || self.edges.iter().map(|edge| &edge.label.read).filter(|_| !self.kind.needs_engine());
        let seconds: BTreeSet<&Symbol> = words().filter_map(|word| word.get(1)).collect();
        let sign = seconds.into_iter().find(|&sign| {
            (BARS.contains(&&**sign) || ["+", "U", "∪", "or"].contains(&&**sign))
                && !self.declares(sign)
                && words().filter(|word| word.contains(sign)).all(|word| is_choice(sign, word))
        })?;
        Some(Doubt {
            message: format!("{} is read as a symbol between two others. Write a choice as “a, b”.", quote(sign)),
            remedy: Some(("Make it a choice", Remedy::Respell(vec![(sign.clone(), ",".into())]))),
        })
    }

    /// A machine that never names the blank, but looks for a symbol that is the blank in some books.
    pub(super) fn may_mean_blank(&self) -> Option<Doubt> {
        if self.stores.tapes.is_empty() || self.stores.declared_blank.is_some() || self.kind == MachineKind::TwoWay {
            return None;
        }
        let labels = || self.parts().flat_map(|part| &part.edges).map(|edge| &edge.label);
        let operations = || labels().flat_map(|label| label.operations());
        if operations().flat_map(Operation::symbols).any(|symbol| **symbol == *BLANK) {
            return None;
        }
        let looks = operations().filter(|operation| matches!(operation, Operation::See { .. }));
        let seen: BTreeSet<&str> = looks.flat_map(Operation::symbols).map(|symbol| &**symbol).collect();
        // Beside `A`, a `B` is a letter, or the mark for a `b` that has been dealt with.
        let is_letter = |sign: &str| sign == "B" && seen.contains("A");
        let sign =
            MAYBE_BLANK.into_iter().find(|sign| seen.contains(sign) && !self.declares(sign) && !is_letter(sign))?;
        let line = quote(format!("blank: {}", write_symbol(sign)));
        Some(Doubt {
            message: format!(
                "{} is read as a symbol, and the blank is “□”. If it is the blank, add a line {line}.",
                quote(sign)
            ),
            remedy: Some(("Make it the blank", Remedy::Blank(sign.into()))),
        })
    }
}
