//! Symbols that some books use for the empty word, the blank or a choice. Each warning needs a hint in the machine, and
//! listing the symbol in the alphabet ends it.

use std::collections::BTreeSet;

use super::{
    alphabet::{Symbol, Word, is_named},
    automaton::{Automaton, Edge},
    display::{write_symbol, write_symbols},
    kind::MachineKind,
    label::Label,
    operation::{Direction, Operation},
    remedy::{MachineWarning, Remedy},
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

    pub(super) fn may_mean_empty(&self) -> Option<MachineWarning> {
        let sign = match self.kind {
            MachineKind::Finite => self.listed_empty_word().or_else(|| self.empty_move_sign()),
            MachineKind::Pushdown => self.listed_empty_word().or_else(|| self.empty_stack_word_sign()),
            _ => None,
        }?;
        let otherwise =
            if self.declares(sign) { "" } else { " To keep it as a symbol, list it in a line “alphabet:”." };
        Some(MachineWarning {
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
        let is_few = alphabet.len() <= 4 && alphabet.iter().any(|symbol| is_sign(symbol));
        let is_usual =
            |symbol: &Symbol| !is_named(symbol) && ("abcxyz012".contains(&**symbol) || is_few && !is_sign(symbol));
        let mut odd = alphabet.iter().filter(|symbol| !is_usual(symbol));
        let only = odd.next().filter(|_| odd.next().is_none() && alphabet.len() > 1)?;
        let sign = MAYBE_EMPTY.into_iter().find(|sign| **sign == **only && !self.declares(sign))?;
        let tells_against = |edge: &Edge| {
            edge.label.read.is_empty()
                || edge.label.read.contains(only) && (edge.from == edge.to || edge.label.read.len() > 1)
        };
        (!self.edges.iter().any(tells_against)).then_some(sign)
    }

    /// The commonest sign that always stands alone. In a machine that also writes ε, it must be one that is only pushed.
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
        let has_empty = words.iter().any(Word::is_empty);
        let is_only_pushed = |sign: &&str| {
            !uses(sign).is_empty() && words.chunks(3).flat_map(|label| &label[..2]).flatten().all(|own| **own != **sign)
        };
        suspects.filter(|sign| !has_empty || is_only_pushed(sign)).max_by_key(|sign| uses(sign).len())
    }

    /// `a | b` is three symbols in a row.
    pub(super) fn may_mean_choice(&self) -> Option<MachineWarning> {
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
        Some(MachineWarning {
            message: format!("{} is read as a symbol between two others. Write a choice as “a, b”.", quote(sign)),
            remedy: Some(("Make it a choice", Remedy::Respell(vec![(sign.clone(), ",".into())]))),
        })
    }

    /// `Σ`, `{a, b}` and `'a'` on an edge.
    pub(super) fn may_mean_other_symbols(&self) -> Option<MachineWarning> {
        let alphabet = self.alphabet();
        let undeclared = || alphabet.iter().filter(|symbol| !self.declares(symbol));
        let is_quoted = |symbol: &&Symbol| symbol.len() > 2 && symbol.starts_with('\'') && symbol.ends_with('\'');
        let opens = |symbol: &&Symbol| is_named(symbol) && symbol.starts_with('{') && !symbol.contains('}');
        let closes = |symbol: &&Symbol| is_named(symbol) && symbol.ends_with('}') && !symbol.contains('{');
        let unwrapped = |symbol: &Symbol| (symbol.clone(), write_symbol(symbol.trim_matches(['\'', '{', '}'])));
        let (sign, advice, label, changes) = if let Some(first) = undeclared().find(is_quoted) {
            let changes = undeclared().filter(is_quoted).map(unwrapped).collect();
            (first, "Only double quotes go round a symbol.", "Take out the quotes", changes)
        } else if let Some(first) = undeclared().find(closes).and(undeclared().find(opens)) {
            let changes = undeclared().filter(|symbol| opens(symbol) || closes(symbol)).map(unwrapped).collect();
            (first, "Write a choice as “a, b”, with no braces.", "Take out the braces", changes)
        } else {
            let sigma = undeclared().find(|symbol| ["Σ", "∑", "\\Sigma"].contains(&&***symbol))?;
            let others: Word = alphabet.iter().filter(|symbol| *symbol != sigma).cloned().collect();
            let is_latin = !others.is_empty() && others.iter().all(|symbol| symbol.is_ascii());
            let changes = is_latin.then(|| vec![(sigma.clone(), write_symbols(&others))])?;
            (sigma, "For any symbol, list them all.", "List them", changes)
        };
        Some(MachineWarning {
            message: format!("{} is read as one symbol. {advice}", quote(sign)),
            remedy: Some((label, Remedy::Respell(changes))),
        })
    }

    /// With no heading, `0/x,R` and `0;x,R` pass for lists of symbols that end in a direction.
    pub(super) fn may_be_turing(&self) -> Option<MachineWarning> {
        let is_direction = |label: &Label| matches!(&label.read[..], [only] if Direction::ALL.map(Direction::letter).contains(&&**only));
        let ends_in_direction =
            |labels: &Vec<&Label>| !is_direction(labels[0]) && labels.iter().any(|label| is_direction(label));
        let is_possible = !self.kind.needs_engine()
            && self.declared.is_empty()
            && self.edges.iter().any(|edge| is_direction(&edge.label));
        (is_possible && self.bundles().values().all(ends_in_direction)).then(|| MachineWarning {
            message: "“L” and “R” are read as symbols. For a Turing machine, begin with a line “turing”.".into(),
            remedy: Some(("Make it a Turing machine", Remedy::Kind(MachineKind::Turing))),
        })
    }

    /// A machine that never looks for the blank, but for a symbol that is the blank in some books.
    pub(super) fn may_mean_blank(&self) -> Option<MachineWarning> {
        if self.stores.tapes.is_empty() || self.stores.declared_blank.is_some() || self.kind == MachineKind::TwoWay {
            return None;
        }
        let labels = || self.parts().flat_map(|part| &part.edges).map(|edge| &edge.label);
        let mut seen = BTreeSet::new();
        // Those that it puts where another symbol stood.
        let mut written = BTreeSet::new();
        for label in labels() {
            let looks = label.operations().iter().filter(|operation| matches!(operation, Operation::See { .. }));
            let own: Vec<&str> = looks.flat_map(Operation::symbols).map(|symbol| &**symbol).collect();
            let puts = label.operations().iter().filter(|operation| matches!(operation, Operation::Put(..)));
            written.extend(puts.flat_map(Operation::symbols).map(|symbol| &**symbol).filter(|put| !own.contains(put)));
            seen.extend(own);
        }
        let is_letter = |sign: &str| match sign {
            // Beside `A`, a `B` that it writes is the mark for a `b` that has been dealt with.
            "B" => seen.contains("A") && written.contains("B"),
            "b" | "e" | "U" => seen.iter().any(|other| {
                *other != sign && other.starts_with(|c: char| c.is_lowercase() == (sign != "U") && c.is_alphabetic())
            }),
            _ => false,
        };
        let is_meant =
            |sign: &str| self.declares(sign) || is_letter(sign) || written.contains(BLANK) && written.contains(sign);
        let is_suspect = |sign: &&str| seen.contains(sign) && !is_meant(sign);
        let sign = MAYBE_BLANK.into_iter().find(is_suspect).filter(|_| !seen.contains(BLANK))?;
        let line = quote(format!("blank: {}", write_symbol(sign)));
        Some(MachineWarning {
            message: format!(
                "{} is read as a symbol, and the blank is “□”. If it is the blank, add a line {line}.",
                quote(sign)
            ),
            remedy: Some(("Make it the blank", Remedy::Blank(sign.into()))),
        })
    }
}
