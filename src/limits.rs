//! Every limit on input and work. `docs/limits.md` lists the same.

use std::cell::Cell;

use crate::{Error, Result, prose::number};

/// The most that there may be of something.
#[derive(Clone, Copy)]
pub struct Limit {
    pub most: usize,
    pub what: &'static str,
}

pub const INPUT_BYTES: Limit = Limit { most: 16 << 20, what: "bytes in a file or text" };
pub const PIANO_TERMS: Limit = Limit { most: 20, what: "terms on the piano" };
/// The page replays the keys on every edit. The library, which plays them once, has no such limit.
pub const PIANO_KEYS: Limit = Limit { most: 5_000, what: "keys on the page's piano" };

pub const EXPRESSION_NESTING: Limit = Limit { most: 10_000, what: "levels of nesting in an expression or formula" };
pub const EXPRESSION_SIZE: Limit = Limit { most: 1_000_000, what: "symbols and operators in an expression or formula" };
pub const GRAMMAR_SIZE: Limit = Limit { most: 1_000_000, what: "symbols in a grammar" };
pub const GRAMMAR_RULES: Limit = Limit { most: 20_000, what: "rules in a grammar" };
pub const REWRITING_WORK: Limit = Limit { most: 1 << 23, what: "steps in transforming a grammar" };
pub const LISTING_WORK: Limit = Limit { most: 1 << 26, what: "steps in listing a grammar's words" };
pub const PARSING_WORK: Limit = Limit { most: 1 << 22, what: "steps in finding a word's parse trees" };
pub const PARSER_STATES: Limit = Limit { most: 100_000, what: "states in an LR automaton" };
pub const PARSER_ITEMS: Limit = Limit { most: 1 << 22, what: "items in an LR(0) automaton" };
pub const CYK_WORD: Limit = Limit { most: 24, what: "symbols in a word for the CYK table" };
pub const PUSHDOWN_WORK: Limit = Limit { most: 1 << 22, what: "steps in finding a pushdown automaton's grammar" };
pub const TRIPLES: Limit = Limit { most: 1 << 22, what: "triples in parsing with a pushdown automaton's grammar" };
pub const TRIPLE_WORK: Limit = Limit { most: 1 << 27, what: "steps in parsing with a pushdown automaton's grammar" };
pub const PATTERN_LENGTH: Limit = Limit { most: 300, what: "characters in set notation" };
pub const PATTERN_NUMBER: Limit = Limit { most: 1_000, what: "for a number in set notation" };
pub const MATCHING: Limit = Limit { most: 1 << 24, what: "steps in fitting one word to set notation" };
pub const PUMPING_WORD: Limit = Limit { most: 120, what: "symbols in a word to pump" };
pub const PUMPING_TESTS: Limit = Limit { most: 1 << 20, what: "words tried in a pumping game" };
pub const VARIABLES: Limit = Limit { most: 10_000, what: "variables in a formula" };
pub const OPERATOR_DEGREE: Limit = Limit { most: 10, what: "arguments to an operator" };
pub const FORMULA_GATES: Limit = Limit { most: 1 << 22, what: "gates in a formula with its operators written out" };
/// Formulas that use more variables go to a decision diagram.
pub const ENUMERATED_VARIABLES: usize = 36;
pub const DIAGRAM_NODES: Limit = Limit { most: 1 << 21, what: "nodes in a decision diagram" };
pub const NESTING: Limit = Limit { most: 200, what: "levels of nesting" };
pub const GATES: Limit = Limit { most: 1 << 18, what: "gates in a node with its calls written out" };
pub const INPUT_COMBINATIONS: Limit = Limit { most: 1 << 20, what: "combinations of a node's inputs" };
/// The page simulates the whole trace again on every edit.
pub const INSTANTS: Limit = Limit { most: 2_000, what: "instants in a timing diagram" };
pub const SYMBOLS: Limit = Limit { most: 1 << 16, what: "symbols in an alphabet" };
pub const STORES: Limit = Limit { most: 16, what: "tapes, stacks or counters" };
pub const OPERATIONS: Limit = Limit { most: 256, what: "operations on one edge" };
/// Another tool's file may be short for many transitions, and so may a machine that goes to JFLAP.
pub const WRITTEN_OUT: Limit =
    Limit { most: 1 << 18, what: "transitions in a machine that is written out symbol by symbol" };
pub const WRITING_OUT: Limit = Limit { most: 1 << 23, what: "steps in writing a machine out symbol by symbol" };
pub const EXPANDED_YAML: Limit = Limit { most: 1 << 22, what: "bytes of YAML with its aliases written out" };
pub const MODULE_PROJECTS: Limit = Limit { most: 100, what: "machines in an Automatarium module" };
pub const TESTS: Limit = Limit { most: 10_000, what: "tests in a file" };
pub const NOTES: Limit = Limit { most: 500, what: "notes on a diagram" };
/// They are written out by recursion.
pub const BLOCKS: Limit = Limit { most: 200, what: "building blocks" };
/// A search on the reactive engine is undecided once it keeps more cells than this, or more symbols on its tapes and
/// stacks.
pub const CELLS: usize = 1 << 19;
pub const STORED_SYMBOLS: usize = 1 << 25;

pub const SEQUENTIAL_INPUT: Limit = Limit { most: 256 << 20, what: "items of input to a sequential machine" };
pub const SEQUENTIAL_OUTPUT: Limit = Limit { most: 512 << 20, what: "bytes of result from a sequential machine" };
/// The page draws every cell, and records every step, on each edit.
pub const TABLE_STATES: Limit = Limit { most: 128, what: "states in a sequential machine on the page" };
pub const TABLE_CLASSES: Limit = Limit { most: 32, what: "classes in a sequential machine on the page" };
pub const RIBBON: Limit = Limit { most: 50_000, what: "characters on the ribbon. Run a longer text as a file" };
pub const EXERCISES: Limit = Limit { most: 100, what: "exercises on a sheet" };
pub const TRIED_WORDS: Limit = Limit { most: 10_000, what: "words to try in an exercise" };
pub const TRIED_LENGTH: Limit = Limit { most: 200, what: "symbols in the words that an exercise tries all of" };
pub const POINTS: Limit = Limit { most: 1_000, what: "points for an exercise" };
pub const SAMPLE_WORDS: Limit = Limit { most: 200, what: "sample words for an exercise in an assessed copy" };
pub const SUBMISSIONS: Limit = Limit { most: 5_000, what: "files to mark at once" };
pub const ANSWERS: Limit = Limit { most: 50_000, what: "answers to mark at once" };
pub const SUBMISSION_BYTES: Limit = Limit { most: 4 << 20, what: "bytes in one of a class's files" };
/// The page keeps every answer, so that any of them opens at once.
pub const CLASS_BYTES: Limit = Limit { most: 64 << 20, what: "bytes in all of a class's answers" };
pub const ZIP_BYTES: Limit = Limit { most: 256 << 20, what: "bytes in a zip" };
pub const ZIP_ENTRIES: Limit = Limit { most: 20_000, what: "entries in a zip" };
pub const ZIP_NESTING: Limit = Limit { most: 3, what: "zips inside one another" };
pub const INFLATED_BYTES: Limit = Limit { most: 512 << 20, what: "bytes inflated from a class's zips" };
/// Far less than the class's limits, so that no one student's zip can use those up.
pub const OWN_ZIP_FILES: Limit = Limit { most: 200, what: "files in a student's own zip" };
pub const OWN_ZIP_BYTES: Limit = Limit { most: 16 << 20, what: "bytes inflated from a student's own zip" };
pub const GRADEBOOK_CELLS: Limit = Limit { most: 1 << 20, what: "cells in a gradebook" };
/// SCORM 1.2 keeps no more of a student's progress than this.
pub const SUSPEND_CHARACTERS: usize = 4_096;
pub const COMMUTING_SYMBOLS: Limit = Limit { most: 40, what: "symbols in a table of which commute" };
pub const STATES: Limit = Limit { most: 1 << 21, what: "states" };
pub const TRANSITIONS: Limit = Limit { most: 1 << 24, what: "transitions" };
/// Moore and Mealy machines are built with their names and words, which takes far more memory than a bare table.
pub const NAMED_TRANSITIONS: Limit = Limit { most: 1 << 21, what: "transitions in a Moore or Mealy machine" };
/// Bounds the memory of constructions whose states or edges are themselves large.
pub const WORKING_MEMORY: Limit = Limit { most: 1 << 26, what: "words of working memory" };
/// The page rewrites a machine's text and reruns its tests on every edit.
pub const EDITED_STATES: Limit = Limit { most: 5_000, what: "states in a machine that the page edits" };
pub const EDITED_TRANSITIONS: Limit = Limit { most: 20_000, what: "transitions in a machine that the page edits" };
/// The usual budget of transitions for a run on the page, or one that may not end. Past it the verdict is "undecided".
pub const RUN_STEPS: usize = 1_000_000;
/// Past either of these, a table stands in for the diagram.
pub const DRAWN_STATES: usize = 150;
pub const DRAWN_EDGES: usize = 400;
/// A pushdown automaton's run shows so many branches at once, and so many moves.
pub const SHOWN_BRANCHES: usize = 40;
pub const SHOWN_MOVES: usize = 100_000;
/// A Turing machine's run on the page stops at so many steps, or squares of tape in use.
pub const SHOWN_TRANSITIONS: usize = 100_000_000;
pub const SHOWN_SQUARES: usize = 1 << 21;
/// A word is pumped to about this length, and a DFA with more states than this is no help in the game.
pub const PUMPED_LENGTH: usize = 600;
pub const PUMPING_DFA: usize = 40;
/// The largest p in the context-free game, unless a DFA gives one.
pub const CONTEXT_FREE_LENGTH: usize = 12;
/// Work on a grammar that has more steps is shown by its result alone.
pub const SHOWN_STEPS: usize = 2_500;

/// The usual budget of transitions on the reactive engine, for a word of `length` symbols.
pub fn engine_steps(length: usize) -> usize {
    10 * (RUN_STEPS + length)
}

/// How long the engine has with a pushdown automaton, before its grammar decides.
pub fn steps_before_parsing(length: usize) -> usize {
    20_000 + 20 * length
}

/// How often a sequential machine may step back over an input of `length` items.
pub fn backward_steps(length: usize) -> usize {
    RUN_STEPS + 2 * length
}

/// How large a machine that is read may be.
#[derive(Clone, Copy)]
pub struct MachineSize {
    pub states: Limit,
    pub transitions: Limit,
}

pub const EDITED: MachineSize = MachineSize { states: EDITED_STATES, transitions: EDITED_TRANSITIONS };
pub const LOADED: MachineSize = MachineSize { states: STATES, transitions: TRANSITIONS };

impl MachineSize {
    pub fn check(self, states: usize, transitions: usize) -> Result<()> {
        self.states.check(states).and(self.transitions.check(transitions))
    }
}

pub fn is_editable(states: usize, transitions: usize) -> bool {
    states <= EDITED_STATES.most && transitions <= EDITED_TRANSITIONS.most
}

impl Limit {
    /// Refuses a `count` past the limit, naming the limit.
    pub fn check(self, count: usize) -> Result<()> {
        if count <= self.most { Ok(()) } else { Err(self.refusal()) }
    }

    #[cold]
    pub fn refusal(self) -> Error {
        Error::limit(format!("That is past the limit of {} {}.", number(self.most), self.what))
    }
}

/// Checks long work against its limits as it grows, and now and then says how far it has got.
#[derive(Default)]
pub struct Meter<'r> {
    report: Option<&'r dyn Fn(usize, Limit, bool)>,
    checks: Cell<u32>,
}

impl<'r> Meter<'r> {
    pub fn reporting(report: &'r dyn Fn(usize, Limit, bool)) -> Self {
        Self { report: Some(report), ..Self::default() }
    }

    /// Reports progress through work of a known size.
    pub fn passed(&self, count: usize, most: usize, what: &'static str) {
        let _ = self.check(Limit { most, what }, count);
    }

    /// Reports each step of slow work, and that `most` is how many there are.
    pub fn reached(&self, count: usize, most: usize, what: &'static str) {
        if let Some(report) = self.report {
            report(count, Limit { most, what }, true);
        }
    }

    pub fn check(&self, limit: Limit, count: usize) -> Result<()> {
        let checks = self.checks.replace(self.checks.get().wrapping_add(1));
        if let Some(report) = self.report.filter(|_| checks.is_multiple_of(64)) {
            report(count, limit, false);
        }
        limit.check(count)
    }
}
