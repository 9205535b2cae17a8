//! What is legal in a machine, but probably not meant.

use std::collections::BTreeSet;

use indexmap::IndexMap;

use super::{
    alphabet::{Alphabet, Symbol, Word, cut_string, is_named},
    automaton::{Automaton, StateId},
    display::{write_symbol, write_word},
    kind::MachineKind,
    operation::Operation,
    reference::members,
    remedy::{MachineWarning, Remedy},
    stores::Acceptance,
};
use crate::{
    prose::{list, quote},
    spellings::without_subscripts,
};

/// For each named symbol that looks like several, those.
type Splits<'a> = IndexMap<&'a Symbol, Word>;

/// A stack with more symbols than this was not typed from a textbook.
const TYPED_STACK_SYMBOLS: usize = 200;

impl Automaton {
    pub fn warnings(&self) -> Vec<String> {
        self.warnings_with_remedies().into_iter().map(|warning| warning.message).collect()
    }

    pub fn warnings_with_remedies(&self) -> Vec<MachineWarning> {
        let splits = self.splits();
        let empty = self.may_mean_empty();
        // Until that is mended, the sign would pass for a symbol that is missing from the stack.
        let missing = if empty.is_some() { None } else { self.never_pushed(&splits) };
        let notices = [self.no_way_through(), self.leaves_rejecting_state()].into_iter().flatten();
        let mut found: Vec<MachineWarning> = notices.map(MachineWarning::from).collect();
        found.extend(
            [
                self.bottom_stays().filter(|_| missing.is_none()).map(MachineWarning::from),
                if self.stores.word_on_tape { several_on_a_square(&splits) } else { joined_symbols(&splits) },
                empty,
                missing,
                self.may_mean_choice(),
                self.may_mean_other_symbols(),
                self.may_be_turing(),
                self.may_mean_blank(),
                self.named_to_accept().or_else(|| self.may_accept_by_empty_stack()),
            ]
            .into_iter()
            .flatten(),
        );
        found.extend(self.lists_as_names().chain(self.state_that_is_a_set()).chain(self.state_spelt_twice()));
        found
    }

    fn reachable(&self) -> Vec<bool> {
        let outgoing = self.outgoing();
        let mut reachable = vec![false; self.states.len()];
        let mut pending: Vec<StateId> = self.starts().collect();
        while let Some(state) = pending.pop() {
            if !std::mem::replace(&mut reachable[state], true) {
                pending.extend(outgoing[state].iter().map(|&edge| self.edges[edge].to));
            }
        }
        reachable
    }

    fn no_way_through(&self) -> Option<String> {
        if self.starts().next().is_none() {
            return self.states.first().map(|_| "No state is a start state, so every word is rejected.".into());
        }
        let reachable = self.reachable();
        let has_edges = !self.edges.is_empty() && self.stores.acceptance != Acceptance::EmptyStack;
        let accepting = || (0..self.states.len()).filter(|&state| self.states[state].accepting);
        let first = accepting().next().filter(|_| has_edges && !accepting().any(|state| reachable[state]))?;
        Some(format!("No word reaches {} or any other accepting state.", quote(&self.states[first].name)))
    }

    fn leaves_rejecting_state(&self) -> Option<String> {
        let state = self.edges.iter().map(|edge| &self.states[edge.from]).find(|state| state.rejecting)?;
        Some(format!("The machine halts in the rejecting state {}, so no edge out of it is taken.", quote(&state.name)))
    }

    fn bottom_stays(&self) -> Option<String> {
        let must_empty = matches!(self.stores.acceptance, Acceptance::EmptyStack | Acceptance::FinalStateAndEmptyStack);
        let stays =
            |bottom: &&Symbol| must_empty && self.popped().next().is_some() && self.popped().all(|own| own != *bottom);
        let bottom = quote(write_symbol(self.stores.bottom.iter().find(stays)?));
        Some(format!("No move pops {bottom}, so the stack is never empty. Pop it, or start with an empty stack."))
    }

    fn operations(&self) -> impl Iterator<Item = &Operation<Symbol>> {
        self.edges.iter().flat_map(|edge| edge.label.operations())
    }

    fn popped(&self) -> impl Iterator<Item = &Symbol> {
        self.operations().filter(|operation| matches!(operation, Operation::Pop(..))).flat_map(Operation::symbols)
    }

    /// Those that it reads or stores, but does not declare. Declaring one says that it is meant.
    fn named_symbols(&self) -> BTreeSet<&Symbol> {
        let read = self.edges.iter().flat_map(|edge| &edge.label.read);
        let declared: BTreeSet<&Symbol> = self.declared.iter().chain(&self.stores.bottom).collect();
        let all = read.chain(self.operations().flat_map(Operation::symbols));
        all.filter(|symbol| is_named(symbol) && !declared.contains(symbol)).collect()
    }

    /// Names made of other symbols, and strings such as `A⊥` that are pushed whole but never popped so.
    fn splits(&self) -> Splits<'_> {
        let named = self.named_symbols();
        let alphabet = self.alphabet().union(&Alphabet::new(&[], self.operations().flat_map(Operation::symbols)));
        let popped: BTreeSet<&Symbol> = self.popped().chain(&self.stores.bottom).collect();
        let pushes = self.operations().filter(|operation| matches!(operation, Operation::Push(..)));
        let pushed: BTreeSet<&Symbol> = pushes.flat_map(Operation::symbols).collect();
        let split = |name: &Symbol| {
            if pushed.contains(name) && !popped.contains(name) && popped.len() <= TYPED_STACK_SYMBOLS {
                let parts = cut_string(name, popped.iter().copied());
                return (parts.len() > 1 && parts.last().is_some_and(|last| popped.contains(last))).then_some(parts);
            }
            let parts = cut_string(name, [].iter());
            let is_bottom = popped.contains(name) && name.ends_with('0') && name.starts_with(char::is_alphabetic);
            (parts.len() > 1 && !is_bottom && parts.iter().all(|part| alphabet.index(part).is_some())).then_some(parts)
        };
        named.into_iter().filter_map(|name| Some((name, split(name)?))).collect()
    }

    fn lists_as_names(&self) -> impl Iterator<Item = MachineWarning> {
        let is_list = |name: &&Symbol| {
            let inner = name.trim_matches(|c: char| !c.is_alphanumeric());
            inner.contains('|')
                || inner.contains(['+', '.']) && inner.split(['+', '.']).all(|part| part.chars().count() < 3)
                || inner.contains('-') && inner.starts_with(char::is_numeric)
                || name.starts_with('[')
        };
        let advice = "Write a choice as “a, b”, and a range of characters as “a-z”.";
        self.named_symbols().into_iter().filter(is_list).take(3).map(move |name| {
            let parts: Vec<&str> = name.split(['|', '+']).collect();
            let is_choice = parts.len() > 1
                && !self.kind.needs_engine()
                && parts.iter().all(|part| !part.is_empty() && part.chars().all(char::is_alphanumeric));
            MachineWarning {
                message: format!("{} is one named symbol. {advice}", quote(name)),
                remedy: is_choice
                    .then(|| ("Make it a choice", Remedy::Respell(vec![(name.clone(), parts.join(", "))]))),
            }
        })
    }

    /// A symbol that would still be missing from the stack, once `splits` were made.
    fn never_pushed(&self, splits: &Splits) -> Option<MachineWarning> {
        let parts = |symbol: &Symbol| splits.get(symbol).cloned().unwrap_or_else(|| vec![symbol.clone()]);
        let bottom = &self.stores.bottom;
        let mut pushed: BTreeSet<Symbol> = bottom.iter().cloned().collect();
        for operations in self.edges.iter().map(|edge| edge.label.operations()) {
            let stacked = |is_push: bool| {
                let own = operations.iter().filter(move |own| {
                    if is_push { matches!(own, Operation::Push(..)) } else { matches!(own, Operation::Pop(..)) }
                });
                own.flat_map(Operation::symbols).flat_map(parts)
            };
            // A label such as `a, Z0 / A Z0` only puts back what it has popped.
            let popped: BTreeSet<Symbol> = stacked(false).collect();
            pushed.extend(stacked(true).filter(|symbol| !popped.contains(symbol)));
        }
        let missing = self.popped().flat_map(parts).find(|symbol| !pushed.contains(symbol))?;
        let name = write_symbol(&missing);
        let message = format!("{} is never on the stack, which starts as {}.", quote(&name), quote(write_word(bottom)));
        // If the machine pops its bottom as it is, or wants two of the missing symbol, then another bottom is no cure.
        let is_alone = |pop: &Word| pop.iter().filter(|&own| *own == missing).count() < 2;
        if self.popped().any(|symbol| bottom.contains(symbol))
            || !self.edges.iter().all(|edge| is_alone(&edge.label.stack_words()[0]))
        {
            return Some(message.into());
        }
        Some(MachineWarning {
            message: format!("{message} To start with it, add a line {}.", quote(format!("bottom: {name}"))),
            remedy: Some(("Start with it", Remedy::Bottom(missing))),
        })
    }

    /// It has no accepting state, but one has a name such as `q_accept`, which in some books and tools is enough.
    fn named_to_accept(&self) -> Option<MachineWarning> {
        let is_possible = !self.kind.is_moore_or_mealy() && !self.can_accept();
        let outgoing = is_possible.then(|| self.outgoing())?;
        let (state, _) = self.states.iter().zip(outgoing).find(|(state, edges)| {
            let name = state.name.to_lowercase();
            name.contains("accept") || name.contains("acc") && edges.is_empty()
        })?;
        Some(MachineWarning {
            message: format!(
                "No state accepts, so every word is rejected. If {} should, make it an accepting state.",
                quote(&state.name)
            ),
            remedy: Some(("Make it accept", Remedy::Accept(state.name.clone()))),
        })
    }

    /// It has no accepting state, and some edge takes the bottom off its stack.
    fn may_accept_by_empty_stack(&self) -> Option<MachineWarning> {
        let is_possible = self.kind == MachineKind::Pushdown
            && self.stores.acceptance == Acceptance::FinalState
            && !self.has_accepting_state();
        let empties = |[pop, push]: [Word; 2]| !pop.is_empty() && pop == self.stores.bottom && push.is_empty();
        (is_possible && self.edges.iter().any(|edge| empties(edge.label.stack_words()))).then(|| MachineWarning {
            message: "No state accepts. To accept when the stack is empty, add a line “acceptance: empty stack”."
                .into(),
            remedy: Some(("Accept by empty stack", Remedy::AcceptByEmptyStack)),
        })
    }

    fn state_that_is_a_set(&self) -> Option<MachineWarning> {
        let names: BTreeSet<&str> = self.states.iter().map(|state| state.name.as_str()).collect();
        let is_set =
            |name: &&str| members(name).is_some_and(|mut members| members.all(|member| names.contains(member)));
        let sets: Vec<&str> = names.iter().copied().filter(is_set).collect();
        let first = sets.first()?;
        let ends = self.edges.iter().flat_map(|edge| [edge.from, edge.to]);
        let is_drawn = ends.map(|state| self.states[state].name.as_str()).any(|name| sets.binary_search(&name).is_ok());
        let changes = sets.iter().take(10).map(|set| ((*set).into(), set[1..set.len() - 1].into())).collect();
        Some(MachineWarning {
            message: format!("{} is one state. To list several, leave out the braces.", quote(first)),
            remedy: (!is_drawn).then_some(("Take out the braces", Remedy::Rename(changes))),
        })
    }

    /// `q0` in one line and `q₀` in another.
    fn state_spelt_twice(&self) -> Option<MachineWarning> {
        let names = || self.states.iter().map(|state| &state.name).filter(|name| !name.starts_with('{'));
        names().find(|name| !name.is_ascii() || name.contains('_'))?;
        let is_indexed = |name: &&String| {
            let index = name.trim_start_matches(char::is_alphabetic);
            index.len() < name.len()
                && without_subscripts(index).parse::<u32>().is_ok()
                && index.rfind('_').is_none_or(|at| at == 0)
        };
        let mut firsts = IndexMap::new();
        let pairs =
            names().filter(is_indexed).map(|name| (name, *firsts.entry(without_subscripts(name)).or_insert(name)));
        let changes: Vec<_> = pairs
            .filter(|(name, first)| name != first)
            .map(|(name, first)| (name.clone(), first.clone()))
            .take(100)
            .collect();
        let (second, first) = changes.first()?;
        Some(MachineWarning {
            message: format!(
                "{} and {} are two states. If they are one, spell them alike.",
                quote(first),
                quote(second)
            ),
            remedy: Some(("Spell them alike", Remedy::Rename(changes))),
        })
    }
}

fn several_on_a_square(splits: &Splits) -> Option<MachineWarning> {
    let name = quote(splits.first()?.0);
    Some(
        format!("{name} is one named symbol, on one square. A transition reads and writes just one square of a tape.")
            .into(),
    )
}

fn joined_symbols(splits: &Splits) -> Option<MachineWarning> {
    let (name, parts) = splits.first()?;
    let (likewise, label) = match splits.len() {
        1 if parts.len() == 2 => (String::new(), "Split it in two"),
        1 => (String::new(), "Split it"),
        _ => (format!(" The same goes for {}.", list(splits.keys().skip(1).map(quote), "and")), "Split them"),
    };
    let changes = splits.iter().map(|(&name, parts)| (name.clone(), write_word(parts))).collect();
    Some(MachineWarning {
        message: format!(
            "{} is one named symbol. For its parts in turn, write {}.{likewise}",
            quote(name),
            quote(write_word(parts))
        ),
        remedy: Some((label, Remedy::Respell(changes))),
    })
}
