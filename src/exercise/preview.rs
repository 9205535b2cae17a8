//! What a teacher should see of an exercise before saving it: its words, and the faults that they would miss.

use serde::{Deserialize, Serialize};

use super::{
    attempt::{Attempt, Form},
    computing::possible_result,
    examiner::Examiner,
    mark::{Grade, Mark},
    mutants::{EdgeChange, RuleChange},
    trial::{Criterion, Effort, Search, Subject, Trial, judge, name, written},
};
use crate::{
    Result,
    document::Conditions,
    eilenberg::inputs::TapeSymbols,
    limits::Meter,
    model::{Word, show, write_symbol},
    prose::{count, list, quote, shorten},
    random::Random,
};

/// So many words of each sort are shown.
const SHOWN: usize = 6;
/// So many mutants are tried, and so many of those that pass get a second look.
const MUTANTS: usize = 80;
const SECOND_LOOKS: usize = 8;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    /// That of the reference itself, which shows whether the conditions can be met.
    pub mark: Mark,
    /// `None` for premises and formulas.
    pub examples: Option<Examples>,
    /// A tape machine's own symbols that are not in the exercise's alphabet.
    pub markers: Vec<String>,
    pub cautions: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Examples {
    Words {
        accepted: Vec<String>,
        rejected: Vec<String>,
    },
    /// Each word with what it gives.
    Results(Vec<(String, String)>),
}

/// How the test words fare against the reference with one edge or rule changed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Mutation {
    pub tried: usize,
    /// Those that are known to be wrong come first.
    pub survivors: Vec<Survivor>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Survivor {
    pub change: String,
    /// A word that would catch it, as it is typed. Without one, the change may make no difference.
    pub word: Option<String>,
}

impl Examiner {
    pub fn preview(&self) -> Result<Preview> {
        let mut preview = Preview {
            mark: self.mark(&self.exercise.reference),
            examples: None,
            markers: Vec::new(),
            cautions: Vec::new(),
        };
        let Some(trial) = self.trial()? else { return Ok(preview) };
        preview.examples = Some(examples(trial, &mut preview.cautions));
        if let Some(word) = trial.left_out.first() {
            preview.cautions.push(format!(
                "The reference gives no result for {}, such as {}. Answers are not tried on those.",
                count(trial.left_out.len(), "word"),
                name(&show(word))
            ));
        }
        preview.cautions.extend(self.doubt_about_tape(trial));
        if let Some(TapeSymbols { inputs, markers }) = self.exercise.tape_symbols()? {
            let (listed, unlisted): (Vec<_>, Vec<_>) = markers.iter().partition(|marker| trial.inputs.contains(marker));
            let left_out = inputs.iter().filter(|input| !trial.inputs.contains(input));
            preview.markers = unlisted.into_iter().chain(left_out).map(|symbol| write_symbol(symbol)).collect();
            if !listed.is_empty() {
                let listed = list(listed.into_iter().map(quote), "and");
                preview.cautions.push(format!(
                    "The reference seems to use {listed} only as its own marks. If so, take them out of the alphabet, or \
                     right answers will fail."
                ));
            }
        }
        Ok(preview)
    }

    /// Whether a Turing machine's tape counts is a guess, and either answer may be the wrong one.
    fn doubt_about_tape(&self, trial: &Trial) -> Option<String> {
        match trial.criterion {
            Criterion::TapeIfAccepted => {
                let rejected = trial.cases.iter().filter(|(_, case)| case.expectation.is_to_reject());
                let words = list(rejected.take(SHOWN).map(|(word, _)| name(&show(word))), "and");
                (!words.is_empty())
                    .then(|| format!("Answers must reject {words}. Take out any sample word that is no proper input."))
            }
            Criterion::Verdict => {
                let (word, tape) = possible_result(&self.exercise, trial.inputs.clone())?;
                Some(format!(
                    "Only accepting and rejecting will count. But on {} the reference leaves {}. If that is its \
                     result, tick “It computes a result”.",
                    name(&word),
                    name(&tape)
                ))
            }
            _ => None,
        }
    }

    /// `None` where answers are judged exactly, or the reference has no edges or rules to change.
    pub fn mutation(&self, meter: &Meter) -> Result<Option<Mutation>> {
        let Some(trial) = self.trial()?.filter(|_| !self.exercise.kind.is_decided()) else { return Ok(None) };
        let Some(mutants) = mutants(&self.reference, MUTANTS) else { return Ok(None) };
        let mut mutation = Mutation::default();
        let mut thorough = None;
        for (tried, mutant) in mutants.enumerate() {
            meter.passed(tried, MUTANTS, "changes");
            // A change that makes no machine at all is no answer to catch.
            let Ok((change, subject)) = mutant else { continue };
            mutation.tried += 1;
            if !judge(trial, &subject, Search::FirstFailure, Effort::ANSWER).grade.is_right() {
                continue;
            }
            let mut word = None;
            if mutation.survivors.len() < SECOND_LOOKS {
                let thorough = thorough.get_or_insert_with(|| self.thorough_trial());
                // If the reference cannot stand the larger search, the mutant is shown with no word.
                let mark = thorough
                    .iter()
                    .flatten()
                    .map(|trial| judge(trial, &subject, Search::FirstFailure, Effort::SECOND_LOOK))
                    .next();
                let parts = mark.filter(|mark| mark.grade == Grade::Wrong).and_then(|mark| mark.witness);
                word = parts.map(|witness| trial.write(&witness.symbols()));
            }
            mutation.survivors.push(Survivor { change, word });
        }
        mutation.survivors.sort_by_key(|survivor| survivor.word.is_none());
        Ok(Some(mutation))
    }

    /// A far larger one than answers get.
    pub(super) fn thorough_trial(&self) -> Result<Option<Trial>> {
        let conditions = Conditions { length: None, words: Vec::new(), ..self.exercise.conditions.clone() };
        let reference = Subject::of(&self.reference, &self.exercise)?;
        reference
            .map(|reference| Trial::new(reference, self.exercise.inputs()?, &conditions, Effort::SECOND_LOOK))
            .transpose()
    }
}

/// What was changed, and the result.
type Mutant = (String, Subject);

/// Up to `most` of them.
pub(super) fn mutants(reference: &Attempt, most: usize) -> Option<Box<dyn Iterator<Item = Result<Mutant>> + '_>> {
    let mut random = Random::seeded(0);
    Some(match reference {
        Attempt::Machine { form: Form::Grammar(grammar), .. } => {
            let changes = random.sample(RuleChange::all(grammar, most.saturating_mul(100)), most).into_iter();
            Box::new(
                changes.map(|change| Ok((change.describe(grammar), Subject::Grammar(change.apply(grammar)?.into())))),
            )
        }
        Attempt::Machine { form: Form::Drawn(machine), .. } => {
            let changes = random.sample(EdgeChange::all(machine, most.saturating_mul(100)), most).into_iter();
            Box::new(changes.map(|change| Ok((change.describe(machine), Subject::on_engine(&change.apply(machine))?))))
        }
        _ => return None,
    })
}

/// The shortest few, and then some longer ones.
fn spread<T>(mut all: Vec<T>) -> Vec<T> {
    let longer = all.split_off(all.len().min(SHOWN - 2));
    let stride = (longer.len() / 3).max(1);
    all.into_iter().chain(longer.into_iter().step_by(stride).skip(usize::from(stride > 1)).take(2)).collect()
}

fn examples(trial: &Trial, cautions: &mut Vec<String>) -> Examples {
    let shown = |word: &Word| shorten(&trial.write(word), 24);
    let (rejected, accepted): (Vec<_>, Vec<_>) =
        trial.cases.iter().partition(|(_, case)| case.expectation.is_to_reject());
    if accepted.is_empty() {
        cautions
            .push("The reference accepts none of the test words, so an answer that accepts nothing may pass.".into());
    }
    if trial.criterion != Criterion::Verdict {
        let results = accepted
            .into_iter()
            .filter_map(|(word, case)| Some((shown(word), written(case.expectation.outputs.as_ref()?))));
        return Examples::Results(spread(results.collect()));
    }
    if rejected.is_empty() {
        cautions.push(
            "The reference rejects none of the test words, so an answer that accepts everything may pass.".into(),
        );
    }
    let [accepted, rejected] =
        [accepted, rejected].map(|cases| spread(cases).into_iter().map(|(word, _)| shown(word)).collect());
    Examples::Words { accepted, rejected }
}
