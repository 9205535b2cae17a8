//! What a prompt's words say of the conditions. A teacher who writes "Give a DFA" expects an NFA to fail.

use crate::{
    document::{AnswerKind, Conditions, Exercise},
    model::MachineKind,
    prose::quote,
};

const DETERMINISTIC: [&str; 7] = ["dfa", "dfsa", "dfsm", "dpda", "dtm", "deterministic", "determinize"];
const NONDETERMINISTIC: [&str; 5] = ["nfa", "nfsa", "npda", "ntm", "nondeterministic"];
/// After one of these, a machine is the one that the student starts from.
const GIVEN: [&str; 4] = ["this", "the", "given", "following"];

const COMPUTING: [&str; 12] = [
    "compute", "leave", "output", "result", "add", "subtract", "multiply", "halve", "erase", "delete", "remove", "copy",
];
const DECIDING: [&str; 5] = ["accept", "decide", "recognise", "recognize", "language"];

/// What the marker cannot check of a grammar.
const FORMS: [&str; 6] = ["unambiguous", "chomsky", "greibach", "cnf", "linear", "regular"];
const FEWEST: [&str; 6] = ["minimal", "minimum", "minimise", "minimize", "smallest", "fewest"];

struct Prompt(Vec<String>);

impl Prompt {
    fn new(text: &str) -> Self {
        let text = text.to_lowercase().replace("non-det", "nondet").replace("non det", "nondet");
        Self(text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).map(String::from).collect())
    }

    /// The first of `words` that it has, perhaps with an "s".
    fn first(&self, words: &[&str]) -> Option<&str> {
        self.0.iter().map(String::as_str).find(|own| words.contains(own) || words.contains(&own.trim_end_matches('s')))
    }

    /// Whether it has one of `words`, and not as what the student is given.
    fn asks_for(&self, words: &[&str]) -> bool {
        let is_given = |place: usize| self.0[..place].last().is_some_and(|before| GIVEN.contains(&before.as_str()));
        self.0.iter().enumerate().any(|(place, own)| words.contains(&own.as_str()) && !is_given(place))
    }

    fn wants_determinism(&self) -> bool {
        self.asks_for(&DETERMINISTIC) && !self.asks_for(&NONDETERMINISTIC)
    }

    fn wants_a_result(&self) -> bool {
        self.first(&COMPUTING).is_some() && self.first(&DECIDING).is_none()
    }
}

impl Exercise {
    /// With another prompt. A condition changes only when the prompt begins or ceases to ask for it, so the teacher's
    /// own choice stands. It then goes back to what it is in `usual`.
    pub fn reworded(&self, prompt: String, usual: &Conditions) -> Self {
        let [old, new] = [&self.prompt, &prompt].map(|text| Prompt::new(text));
        let mut conditions = self.conditions.clone();
        if self.kind.may_be_nondeterministic() && old.wants_determinism() != new.wants_determinism() {
            conditions.deterministic = new.wants_determinism() || usual.deterministic;
        }
        if self.kind == AnswerKind::Machine(MachineKind::Turing) && old.wants_a_result() != new.wants_a_result() {
            conditions.tape = new.wants_a_result() || usual.tape;
            conditions.skip_rejected = if usual.tape { usual.skip_rejected } else { conditions.tape };
        }
        Self { prompt, conditions, ..self.clone() }
    }

    /// A warning of something that the prompt seems to ask for, and that no answer will be held to.
    pub fn unchecked_demand(&self) -> Option<String> {
        let prompt = Prompt::new(&self.prompt);
        let (word, advice) = match self.kind {
            AnswerKind::Grammar => {
                (prompt.first(&FORMS)?, "Only a grammar's language is marked, so check that yourself.")
            }
            kind if kind.has_states() && self.conditions.max_states.is_none() => {
                (prompt.first(&FEWEST)?, "An answer of any size will pass until you fill in “Most states”.")
            }
            _ => return None,
        };
        Some(format!("The prompt says {}. {advice}", quote(word)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::document::Document;

    fn reworded(reference: &str, prompts: &[&str]) -> Exercise {
        let work = Document::open(reference.as_bytes()).unwrap().document.work;
        let first = Exercise::drafted(&work, AnswerKind::offered(&work)[0]).unwrap();
        prompts.iter().fold(first.clone(), |before, &prompt| before.reworded(prompt.into(), &first.conditions))
    }

    const FINITE: &str = "start: p\naccept: p\np -> p: a";

    #[test]
    fn a_prompt_that_asks_for_a_dfa_requires_one() {
        for (prompt, is_required) in [
            ("Give a DFA for a*.", true),
            ("Convert this NFA to an equivalent DFA.", true),
            ("Give the minimal DFA of the given NFA.", true),
            ("Draw a deterministic automaton.", true),
            ("Draw a non-deterministic automaton.", false),
            ("Give an automaton for the reverse of this DFA.", false),
            ("Give a DFA or an NFA.", false),
        ] {
            assert_eq!(reworded(FINITE, &["A DFA", prompt]).conditions.deterministic, is_required, "{prompt}");
        }
    }

    #[test]
    fn the_teachers_own_choice_stands() {
        let mut exercise = reworded(FINITE, &["A DFA"]);
        exercise.conditions.deterministic = false;
        assert!(!exercise.reworded("A DFA for a*".into(), &Conditions::default()).conditions.deterministic);
    }

    #[test]
    fn a_prompt_tells_a_machine_that_erases_to_compute_from_one_that_erases_to_decide() {
        let eraser = "turing\nstart: p\naccept: h\np -> p: 1 / _, R\np -> q: # / _, R\nq -> q: 1, R\nq -> h: _, L";
        let prompts = ["", "On x#y, leave y.", "Accept x#y, and leave anything."];
        assert_eq!(prompts.map(|prompt| reworded(eraser, &[prompt]).conditions.tape), [false, true, false]);
    }

    #[test]
    fn a_demand_that_is_not_checked_is_warned_of() {
        let warning = |reference, prompt| reworded(reference, &[prompt]).unchecked_demand().unwrap_or_default();
        assert!(warning("S -> aSb | ab", "Give an unambiguous grammar.").contains("“unambiguous”"));
        assert!(warning(FINITE, "Give a minimal DFA.").contains("Most states"));
        assert_eq!(warning(FINITE, "Give a DFA for this regular language."), "");
    }
}
