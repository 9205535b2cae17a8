//! JFLAP's lists of inputs. Load Inputs takes bare words, and Batch Test a line for each test.
//!
//! Any text is a list of words, so one is taken for a list only if it suits the machine that it would test.

use crate::{
    Result,
    automata::transducer,
    formats::samples::{NO_VERDICTS, Samples, Test},
    limits,
    model::{Alphabet, Automaton, MachineKind, Operation},
    prose::count,
    spellings::ARROWS,
};

pub struct InputList<'t> {
    machine: &'t Automaton,
    /// Each test's inputs and outputs, and whether it expects acceptance if it says.
    rows: Vec<(Vec<&'t str>, Option<bool>)>,
}

impl<'t> InputList<'t> {
    /// `None` if the text looks like anything else.
    pub fn of(text: &'t str, machine: &'t Automaton) -> Option<Self> {
        let lines = text.split(['\n', '\r']).map(str::trim_end).filter(|line| !line.is_empty());
        let mut rows: Vec<_> = lines.take(limits::TESTS.most + 1).map(row).collect();
        let has_outputs = machine.kind.is_moore_or_mealy() && rows.iter().all(|(fields, _)| fields.len() == 2);
        if !has_outputs && rows.iter().all(|(_, verdict)| verdict.is_none()) {
            rows = text.split_whitespace().take(limits::TESTS.most + 1).map(|word| (vec![word], None)).collect();
        }
        let list = Self { machine, rows };
        let alphabet = alphabet(machine);
        let is_known = |word: &str| alphabet.read(word).iter().all(|symbol| alphabet.index(symbol).is_some());
        let known = list.rows.iter().filter(|(fields, _)| is_known(fields[0])).count();
        let is_syntax = |sign: &&str| text.contains(sign) && !is_known(sign);
        let fits = list.rows.iter().all(|(fields, _)| fields.len() <= 2 * list.tapes())
            && !ARROWS.iter().chain(&[":"]).any(is_syntax)
            && (2 * known > list.rows.len() || list.has_every_verdict());
        (fits && !list.rows.is_empty()).then_some(list)
    }

    /// Such a list can hardly be anything else.
    pub fn has_every_verdict(&self) -> bool {
        self.rows.iter().all(|(_, verdict)| verdict.is_some())
    }

    fn tapes(&self) -> usize {
        self.machine.stores.tapes.len().max(1)
    }

    pub fn read(&self) -> Result<Samples> {
        limits::TESTS.check(self.rows.len())?;
        let tapes = self.tapes();
        let writes = self.machine.kind.is_moore_or_mealy();
        let usable =
            self.rows.iter().filter(|(fields, _)| fields.iter().take(tapes).skip(1).all(|word| word.is_empty()));
        let test = |(fields, verdict): &(Vec<&str>, Option<bool>)| {
            let output = match fields.get(tapes) {
                Some(&output) if writes || self.machine.kind == MachineKind::Turing => output.into(),
                None if writes => self.output_now(fields[0]),
                _ => String::new(),
            };
            Test { word: fields[0].into(), accept: verdict.unwrap_or(true), output }
        };
        let tests: Vec<Test> = usable.map(test).collect();
        let skipped = self.rows.len() - tests.len();
        let remarks = [
            (true, format!("The machine now has {} from this list.", count(tests.len(), "test"))),
            (!writes && self.rows.iter().all(|(_, verdict)| verdict.is_none()), NO_VERDICTS.into()),
            (
                writes && self.rows.iter().any(|(fields, _)| fields.len() == 1),
                "Where the list gives no output, the test expects what the machine writes now.".into(),
            ),
            (skipped > 0, format!("Left out: {} with input on a tape after the first.", count(skipped, "line"))),
        ];
        let remarks = remarks.into_iter().filter(|(applies, _)| *applies).map(|(_, remark)| remark).collect();
        Ok(Samples { tests, remarks, ..Samples::default() })
    }

    fn output_now(&self, word: &str) -> String {
        let word = self.machine.alphabet().read(word);
        let (_, written) = transducer::run::run(self.machine, &word, limits::RUN_STEPS / self.rows.len());
        written.first().map(|output| self.machine.output_alphabet().join(output)).unwrap_or_default()
    }
}

/// Fields are cut at single spaces, so a line that begins with one has the empty word.
fn row(line: &str) -> (Vec<&str>, Option<bool>) {
    let (before, last) = line.rsplit_once([' ', '\t']).unwrap_or(("", line));
    let verdict = ["reject", "accept"].iter().position(|word| word.eq_ignore_ascii_case(last)).map(|place| place == 1);
    (verdict.map_or(line, |_| before.trim_end()).split([' ', '\t']).collect(), verdict)
}

/// Every symbol that the machine may find in a word.
fn alphabet(machine: &Automaton) -> Alphabet {
    let operations = machine.parts().flat_map(|part| &part.edges).flat_map(|edge| edge.label.operations());
    let seen = operations.filter(|operation| matches!(operation, Operation::See { .. })).flat_map(Operation::symbols);
    machine.alphabet().union(&Alphabet::new(&[], seen))
}
