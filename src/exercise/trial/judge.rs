//! Runs an answer on the test words, and says where it fails.

use super::{
    cases::{Case, Trial},
    expectation::{Expectation, name},
    subject::Subject,
    words::{self, Effort},
};
use crate::{
    exercise::{
        credit::{Tally, partial_score},
        mark::{Grade, Mark, Witness},
    },
    limits,
    model::{Symbol, Word},
    prose::count,
    sequential::recording::visible,
};

/// An answer may take this many steps, and so many more for each that the reference took.
const STEPS: (usize, usize) = (20_000, 20);
/// After it has run out on so many words, it gets only these. A wrong word tells more than an endless one.
const MOST_ENDLESS: usize = 3;
const STEPS_LEFT: (usize, usize) = (500, 4);
/// An answer must finish on any word of up to this length. On a longer one it may be right, and only slow.
const MUST_FINISH: usize = 12;
/// So many shorter words are tried in place of one on which it fails.
const SHORTENINGS: usize = 60;

/// How much is wanted of a judgement.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Search {
    /// Any failure will do.
    FirstFailure,
    /// The shortest of each sort.
    Counterexamples,
    /// Those, and the share of words that it gets right.
    Everything,
}

struct Failure {
    word: Word,
    complaint: String,
}

struct Judge<'a> {
    answer: &'a Subject,
    search: Search,
    /// On a word that should not be rejected, and on one that should.
    failures: [Option<Failure>; 2],
    /// For those two sorts, how many words were tried and how many were right.
    tallies: [Tally; 2],
    passed: usize,
    endless: usize,
    undecided: Option<Word>,
}

/// The mark of `answer` on the trial's words and on its own. With `Search::Everything` it has its partial score.
pub fn judge(trial: &Trial, answer: &Subject, search: Search, effort: Effort) -> Mark {
    let mut judge = Judge::new(answer, search);
    trial.cases.iter().for_each(|(word, case)| _ = judge.try_word(word, case));
    // Only the words that every answer gets count for credit.
    let share = partial_score(judge.tallies);
    if search == Search::Everything {
        judge.search = Search::Counterexamples;
    }
    if !judge.is_done() {
        let mut own = trial.draw(answer, effort, |word| !trial.cases.contains_key(word));
        own.sort_by(|a, b| a.len().cmp(&b.len()));
        for word in &own {
            if let Some(case) = judge.wants(word).then(|| trial.further_case(word)).flatten() {
                judge.try_word(word, &case);
            }
        }
    }
    if trial.is_open && search != Search::FirstFailure {
        (0..2).for_each(|sort| judge.shorten(sort, trial));
    }
    let mark = judge.mark(|passed| format!("It passed {}.", count(passed, "word")));
    if search == Search::Everything && !mark.grade.is_right() { Mark { score: share, ..mark } } else { mark }
}

/// The mark of `answer` on just these words. `praise` is given how many it passed.
pub fn judge_on(
    words: impl Iterator<Item = (Word, Expectation)>,
    answer: &Subject,
    praise: impl Fn(usize) -> String,
) -> Mark {
    let mut judge = Judge::new(answer, Search::Counterexamples);
    for (word, expectation) in words {
        judge.try_word(&word, &Case { expectation, steps: limits::RUN_STEPS / STEPS.1, is_chosen: true });
    }
    judge.mark(praise)
}

impl<'a> Judge<'a> {
    fn new(answer: &'a Subject, search: Search) -> Self {
        Self {
            answer,
            search,
            failures: [None, None],
            tallies: [Tally::default(); 2],
            passed: 0,
            endless: 0,
            undecided: None,
        }
    }

    fn is_done(&self) -> bool {
        self.search == Search::FirstFailure && (self.failures.iter().any(Option::is_some) || self.undecided.is_some())
    }

    fn would_be_shortest(&self, sort: usize, word: &[Symbol]) -> bool {
        self.failures[sort].as_ref().is_none_or(|failure| word.len() < failure.word.len())
    }

    fn wants(&self, word: &[Symbol]) -> bool {
        !self.is_done() && (0..2).any(|sort| self.would_be_shortest(sort, word))
    }

    /// Says whether it is the shortest failure of its sort so far.
    fn try_word(&mut self, word: &Word, Case { expectation, steps, is_chosen }: &Case) -> bool {
        let sort = usize::from(expectation.is_to_reject());
        let is_shortest = self.would_be_shortest(sort, word);
        if self.is_done() || !is_shortest && self.search != Search::Everything {
            return false;
        }
        let (base, factor) = if self.endless < MOST_ENDLESS { STEPS } else { STEPS_LEFT };
        let must_finish = *is_chosen || word.len() <= MUST_FINISH && !self.answer.rewrites();
        let first_try = self.answer.run(word, base + factor * steps);
        // The usual budget was made for short words. Before an answer is failed on another, it gets ten times as much.
        let is_decisive = must_finish && self.undecided.is_none();
        let second_try = || is_decisive.then(|| self.answer.run(word, 10 * (STEPS.0 + STEPS.1 * steps)))?;
        let Some(ending) = first_try.or_else(second_try) else {
            self.endless += 1;
            self.tallies[sort].all += usize::from(must_finish);
            if is_decisive {
                self.undecided = Some(word.clone());
            }
            return false;
        };
        let is_right = expectation.is_met(self.answer, &ending);
        self.tallies[sort].all += 1;
        self.tallies[sort].right += usize::from(is_right);
        self.passed += usize::from(is_right);
        if !is_right && is_shortest {
            let complaint = expectation.complaint(&self.witness(word).shown, self.answer, &ending);
            self.failures[sort] = Some(Failure { word: word.clone(), complaint });
        }
        !is_right && is_shortest
    }

    /// Takes symbols out of a failure's word for as long as it still fails in that way.
    fn shorten(&mut self, sort: usize, trial: &Trial) {
        let mut tries = SHORTENINGS;
        while let Some(failure) = self.failures[sort].as_ref().filter(|failure| failure.word.len() <= 4 * MUST_FINISH) {
            let untried = words::shortenings(&failure.word).into_iter().filter(|word| !trial.cases.contains_key(word));
            let has_shrunk = untried.take(tries).any(|word| {
                tries -= 1;
                let case =
                    trial.further_case(&word).filter(|case| usize::from(case.expectation.is_to_reject()) == sort);
                case.is_some_and(|case| self.try_word(&word, &case))
            });
            if !has_shrunk {
                return;
            }
        }
    }

    fn witness(&self, word: &[Symbol]) -> Witness {
        match self.answer {
            Subject::Sequential { .. } if !word.is_empty() => {
                Witness { shown: word.concat().chars().map(visible).collect(), ..Witness::word(word, word.concat()) }
            }
            _ => Witness::word(word, self.answer.alphabet().join(word)),
        }
    }

    fn mark(&self, praise: impl Fn(usize) -> String) -> Mark {
        let mut failures: Vec<&Failure> = self.failures.iter().flatten().collect();
        failures.sort_by_key(|failure| (failure.word.len(), &failure.word));
        match (failures.first(), &self.undecided) {
            (Some(shortest), _) => {
                let complaints: Vec<&str> = failures.iter().map(|failure| failure.complaint.as_str()).collect();
                Mark::refuted(complaints.join(" "), self.witness(&shortest.word))
            }
            (None, Some(word)) => {
                let witness = self.witness(word);
                let feedback =
                    format!("It ran out of its budget of steps on {}, and may never finish.", name(&witness.shown));
                Mark { grade: Grade::Undecided, ..Mark::refuted(feedback, witness) }
            }
            (None, None) => Mark::new(Grade::Passed, praise(self.passed)),
        }
    }
}
