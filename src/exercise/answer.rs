//! Finding the answer to an exercise in a file.

use crate::{
    Error, Result,
    document::{AnswerKind, Document, Exercise, Opened, Work, pairing},
    formats::Expected,
};

impl Exercise {
    /// The work in a file or a text, with any warnings about how it was read.
    pub fn read_answer(&self, data: &[u8]) -> Result<(Work, Vec<String>)> {
        let Opened { document, warnings, .. } = Document::open_expecting(data, self.expected())?;
        match document.work {
            Work::Compose(_) => Err(Error::invalid("It holds a Lustre program, which no exercise asks for.")),
            Work::Exercises(sheet) => {
                let paired = pairing::pair([self], &sheet)[0];
                let work = paired.and_then(|paired| sheet.items[paired.index].1.work.as_deref().cloned());
                work.map(|work| (work, Vec::from_iter(paired.and_then(pairing::Paired::warning))))
                    .ok_or_else(|| Error::invalid("This sheet has no answer to this exercise."))
            }
            work => Ok((work, warnings)),
        }
    }

    fn expected(&self) -> Expected {
        match self.kind {
            AnswerKind::AUTOMATON => Expected::Automaton(self.dialect()),
            AnswerKind::Machine(_) => Expected::Anything,
            AnswerKind::Expression => Expected::Expression(self.dialect()),
            AnswerKind::Grammar => Expected::Grammar,
            AnswerKind::Premises => Expected::Premises,
            AnswerKind::Formula => Expected::Formula(self.formula_notation()),
            AnswerKind::Sequential => Expected::Sequential,
        }
    }
}
