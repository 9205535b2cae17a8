//! The examples: documents in `static/examples`, built into the crate so that none has to be fetched.

use super::Document;

/// `(id, document)` for each named file of a folder, in the order of the menu.
macro_rules! folder {
    ($folder:literal: $($id:literal)*) => {
        &[$(($id, include_str!(concat!("../../static/examples/", $folder, "/", $id, ".json")))),*]
    };
}

pub type Examples = &'static [(&'static str, &'static str)];

/// A view opens on the first of its examples.
pub const PIANO: Examples = folder!("piano":
    "iron" "amblard" "barbara" "alternatives" "contradiction" "triangle" "fallacy" "gold-and-silver" "venn"
    "de-morgan" "boole" "crocodile" "kittens" "kangaroos"
);

pub const AUTOMATA: Examples = folder!("automata":
    "third-from-last" "contains-ab" "two-or-three" "ab-or-a" "redundant" "divisible-by-three" "two-answers" "turnstile"
    "numbers" "grammar" "blow-up" "parity" "code"
);

pub const COMPOSE: Examples = folder!("compose": "evaluator" "tour" "counter" "arbiter" "edges");

pub const EXPRESSIONS: Examples = folder!("expressions": "ends-abb" "even-zeros" "decimal" "two-expressions");

/// Some of the automata.
pub const TRANSDUCERS: Examples = folder!("automata": "parity" "code");

pub const PUSHDOWN: Examples =
    folder!("pushdown": "even-palindromes" "empty-start" "matching" "brackets" "either-count" "from-grammar");

pub const TURING: Examples = folder!("turing":
    "increment" "cross-off" "power-of-two" "addition" "binary-counter" "two-tapes" "guessing" "blocks" "busy-beaver"
);

pub const EILENBERG: Examples =
    folder!("eilenberg": "palindromes" "charade" "finite" "spellings" "two-way" "counters" "endless" "abc" "general");

pub const GRAMMAR: Examples = folder!("grammar":
    "sums" "ambiguous-sums" "balanced" "untidy" "cyk" "equal-counts" "predictive" "lists" "assignments" "merged-states"
    "not-lalr" "dangling-else" "mirror" "context-sensitive" "powers"
);

pub const PUMPING: Examples = folder!("pumping":
    "equal-blocks" "fewer" "more" "equal-counts" "mirror" "twice" "squares" "primes" "unequal" "ends-in-abb"
    "even-length" "thirds" "not-regular" "three-blocks" "rising" "twice-context-free"
    "crossed" "powers-of-two" "nested" "mirror-context-free" "bracket-grammar"
);

pub const SEQUENTIAL: Examples =
    folder!("sequential": "cut" "cut-without" "english" "quotes" "unquoted" "j-words" "j-comments" "huffman" "csv");

pub const LOGIC: Examples = folder!("logic": "transitivity" "converse" "de-morgan-laws" "alarm");

pub const POLISH: Examples = folder!("polish":
    "not-both" "excluded-middle" "fifteen-minutes" "excess-variables" "excess-rank" "rank" "majority" "nicod" "contrapositive"
    "three-hours" "pigeons"
);

pub const EXERCISES: Examples = folder!("exercises": "starter");

/// Those that hold a machine, an expression or a grammar. No two have the same id.
pub const MACHINES: [Examples; 6] = [AUTOMATA, EXPRESSIONS, PUSHDOWN, TURING, EILENBERG, GRAMMAR];

/// Each example with its id. A test shows that all of them can be read.
pub fn read(examples: Examples) -> impl Iterator<Item = (&'static str, Document)> {
    examples.iter().filter_map(|&(id, text)| Some((id, Document::read(text).ok()?)))
}
