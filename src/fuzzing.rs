//! Every parser, each with a check that it does not panic and that what it prints reads back the same.
//!
//! `scripts/fuzz` drives them with libFuzzer, and the test below with seeded mutations. `fuzz/seeds` has a folder for
//! each.

use crate::{
    Dialect, ErrorKind, Result,
    decode::{decode, is_code_page},
    document::{Document, ExerciseSheet, Work, link},
    eilenberg,
    exercise::{
        Examiner,
        class::{export, gather::Class, gradebook::Gradebook, placement::Placement, table::Table, unpack::Unpacker},
    },
    formats::{self, Content, Expected, Parsed, spreadsheet::Spreadsheet, text},
    formula::Notation,
    latex,
    limits::{self, Meter},
    lustre::{
        circuit::Circuit,
        is_lustre,
        program::Program,
        properties::circuit_with_properties,
        verifier::{self, Goals},
    },
    piano::{key::Stroke, transcript::Transcript},
    sequential::{self, classes, huffman, j, recording::Recording},
};

/// What is printed must read, and print as itself.
fn settles<T>(text: &str, read: impl Fn(&str) -> Result<T>, write: impl Fn(&T) -> Result<String>) -> Option<T> {
    let value = read(text).ok()?;
    let printed = write(&value).ok()?;
    let again = read(&printed).unwrap_or_else(|error| panic!("{printed:?} does not read: {error}"));
    assert_eq!(write(&again).as_ref(), Ok(&printed));
    Some(value)
}

fn premises(text: &str) {
    settles(text, Stroke::read_all, |strokes| Ok(Stroke::write_all(strokes)));
    let transcript = Transcript::default().typed(text.into());
    match transcript.read() {
        Ok(reading) => {
            let played = Transcript::default().with_strokes(&Default::default(), reading.strokes.clone());
            assert_eq!(played.read().map(|again| again.strokes), Ok(reading.strokes));
        }
        Err(fault) => _ = transcript.before(&fault).read(),
    }
}

fn machine(text: &str) {
    let Some(automaton) = settles(text, text::read, |automaton| Ok(text::write(automaton))) else { return };
    text::warnings(&automaton, text);
    if let Ok(program) = eilenberg::program::Program::new(&automaton) {
        eilenberg::run::run(&program.into(), &["a", "b"], 200, &Meter::default());
    }
}

fn expression(text: &str) {
    for dialect in [Dialect::Programming, Dialect::Textbook] {
        settles(text, |text| formats::expression::parse(text, dialect), |(regex, _)| Ok(regex.to_string()));
    }
}

fn rules(text: &str) {
    formats::grammar::is_grammar(text);
    formats::grammar::warnings(text);
    formats::grammar::with_symbols(text, formats::grammar::Symbols::Words);
    if let Ok((grammar, linearity)) = formats::grammar::read_regular(text) {
        machine(&text::write(&grammar.to_finite_automaton(linearity)));
    }
    if let Some(grammar) = settles(text, formats::grammar::read, |grammar| Ok(formats::grammar::write(grammar))) {
        grammar.decide(&["a", "b"], 500, &Meter::default());
        grammar.to_pushdown().iter().for_each(|automaton| machine(&text::write(automaton)));
    }
}

/// What the page says that it read must have the same words.
fn set_builder(text: &str) {
    _ = formats::set_builder::read_word(text, 3, &Default::default());
    let read = |text: &str| formats::set_builder::read_union(text).map(|mut sets| sets.remove(0));
    let Ok(pattern) = read(text) else { return };
    let again = read(&formats::set_builder::write(&pattern));
    for word in ["", "a", "ab", "aab", "abab", "01"].iter().filter(|_| pattern.numbers.len() < 4) {
        let word: Vec<_> = word.chars().map(crate::model::symbol).collect();
        if let (Ok(first), Ok(Ok(second))) = (pattern.matches(&word), again.as_ref().map(|own| own.matches(&word))) {
            assert_eq!(first, second, "{word:?} in {}", formats::set_builder::write(&pattern));
        }
    }
}

fn formula(text: &str) {
    let detected = Notation::Burks.or_detected(text);
    if let Ok((formula, warnings)) = detected.read_with_fixes(text) {
        formula.variables.iter().for_each(|name| _ = latex::variable(name));
        for fix in warnings.into_iter().filter_map(|warning| warning.fix) {
            assert_ne!(fix.text, text, "a fix that changes nothing");
        }
    }
    for notation in [Notation::Burks, Notation::Polish, Notation::Infix, Notation::Dimacs] {
        // DIMACS begins with comments on the variables' old names.
        let body = |printed: String| printed.find("p cnf").map_or(printed.clone(), |at| printed[at..].into());
        settles(text, |text| notation.read(text), |(formula, _)| notation.write_keeping_shape(formula).map(body));
    }
}

fn lustre(text: &str) {
    is_lustre(text);
    let Ok(program) = Program::read(text) else { return };
    for fix in program.warnings.iter().filter_map(|warning| warning.fix.as_ref()) {
        Program::read(&fix.text).unwrap_or_else(|error| panic!("{:?} does not read: {error}", fix.text));
    }
    let Some(node) = program.main_node() else { return };
    // A larger one may take long, though it cannot pass the limits.
    let is_small = |circuit: &Circuit| circuit.inputs().len() + circuit.registers.len() < 12;
    if circuit_with_properties(&program, node).is_ok_and(|(circuit, _)| is_small(&circuit)) {
        verifier::verify(&program, node, Goals::Stated, &Meter::default()).expect("it is within the limits");
    }
}

fn imported(text: &str) {
    if let Ok(Parsed { content: Content::Machine(automaton), .. }) =
        formats::read(text.as_bytes(), Expected::Anything, limits::EDITED)
    {
        let written = text::write(&automaton);
        text::read(&written).unwrap_or_else(|error| panic!("{written:?} does not read: {error}"));
        machine(&written);
    }
}

/// A guess at the encoding is never silent.
fn encoded(bytes: &[u8]) {
    if let Ok(parsed) = formats::read(bytes, Expected::Anything, limits::EDITED) {
        assert_eq!(parsed.warnings.first().is_some_and(|first| first.contains("not Unicode")), is_code_page(bytes));
    }
}

fn jflap(text: &str) {
    imported(text);
    if let Ok(Work::Automata(bench) | Work::Eilenberg(bench)) =
        Document::open(text.as_bytes()).map(|opened| opened.document.work)
        && let Ok((file, _)) = formats::jflap::write(&bench.tab().positioned())
    {
        // Written out, it may be too large for the page.
        let fault = Document::open(file.as_bytes()).err().filter(|error| error.kind() != ErrorKind::Limit);
        assert_eq!(fault, None, "{file}");
    }
}

fn input_list(text: &str) {
    for machine in ["start: p\np -> p: a, b", "start: p\np -> p: a / x", "turing\ntapes: 2\np -> p: a b | _"] {
        _ = Document::open(machine.as_bytes()).expect("a machine").document.open_over(text.as_bytes());
    }
}

fn document(text: &str) {
    link::read(text);
    settles(text, Document::read, |document| Ok(document.write()));
    _ = Examiner::read(text, None).map(|examiner| examiner.mark_file(text.as_bytes()));
}

fn tokenizer(text: &str) {
    _ = (classes::read(text), j::read_table(text));
    for design in [sequential::text::read(text), huffman::decoder(text)].into_iter().flatten() {
        _ = Recording::new(&design);
        _ = j::sentence(&design).map(|sentence| assert_eq!(j::read_table(&sentence), Ok(design.table)));
    }
}

const SHEET: &str = include_str!("../tests/frozen/v3-practice.json");

/// Marks whatever can be unpacked from these files.
fn marked<'f>(files: impl IntoIterator<Item = (&'f str, &'f [u8])>) -> Result<Table> {
    let sheet = ExerciseSheet::read(SHEET)?;
    let mut unpacker = Unpacker::default();
    files.into_iter().try_for_each(|(path, bytes)| unpacker.add(path, Ok(bytes.into())))?;
    let class = Class::gather(&sheet, &unpacker.finish()?, false, &Meter::default())?;
    Table::mark(&sheet, &class, &Placement::new(&class, &Default::default()))
}

fn archive(bytes: &[u8]) {
    _ = marked([("class.zip", bytes)]);
}

/// A path on each line.
fn paths(text: &str) {
    _ = marked(text.lines().map(|path| (path, &b"x"[..]))).map(|table| export::csv(&table));
}

fn gradebook(bytes: &[u8]) {
    let Ok(book) = Gradebook::read(bytes) else { return };
    for path in ["a_1_assignsubmission_file_q9", "a_1_2_q9", "HW_a_attempt_2020-01-01-00-00-00_q9", "a"] {
        let table = marked([(path, &b"x"[..])]).expect("one file is a class");
        let Ok(roster) = book.roster(&table) else { continue };
        for column in book.columns.iter().chain(&book.new_column("New")) {
            let filled = book.filled(&table, &roster, column, true);
            Spreadsheet::read(&filled).unwrap_or_else(|error| panic!("{filled:?} does not read: {error}"));
        }
    }
}

type Check = fn(&str);
type ByteCheck = fn(&[u8]);

/// These read bytes, which need not be text.
const READERS: [(&str, ByteCheck); 3] = [("zip", archive), ("gradebook", gradebook), ("encoding", encoded)];

const PARSERS: &[(&str, Check)] = &[
    ("premises", premises),
    ("machine", machine),
    ("expression", expression),
    ("grammar", rules),
    ("set-builder", set_builder),
    ("formula", formula),
    ("lustre", lustre),
    ("import", imported),
    ("dot", imported),
    ("table", imported),
    ("jflap", jflap),
    ("jflap8", jflap),
    ("automatarium", jflap),
    ("bbchallenge", jflap),
    ("morphett", jflap),
    ("turingmachine-io", jflap),
    ("turingmachinesimulator", jflap),
    ("input-list", input_list),
    ("document", document),
    ("sequential", tokenizer),
    ("paths", paths),
];

/// Panics if the parser of this name has a fault that `bytes` bring out.
pub fn check(name: &str, bytes: &[u8]) {
    if let Some((_, reader)) = READERS.iter().find(|(own, _)| *own == name) {
        return reader(bytes);
    }
    let (_, parser) = PARSERS.iter().find(|(own, _)| *own == name).expect("a folder of fuzz/seeds");
    decode(bytes).iter().for_each(|text| parser(text));
}

#[cfg(test)]
mod tests {
    use std::fs;

    use proptest::{collection::vec, prelude::*, sample::Index, test_runner::TestRunner};

    use super::*;

    /// Where, from where in the seeds, any noise to use instead, and how many bytes to cut and to put.
    type Edit = (Index, Index, Option<[u8; 2]>, u8, u8);

    #[test]
    fn no_parser_panics_and_each_reads_back_what_it_prints() {
        for name in PARSERS.iter().map(|&(name, _)| name).chain(READERS.map(|(name, _)| name)) {
            let folder = fs::read_dir(format!("{}/fuzz/seeds/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap();
            let mut seeds: Vec<Vec<u8>> = folder.map(|file| fs::read(file.unwrap().path()).unwrap()).collect();
            seeds.sort();
            seeds.iter().for_each(|seed| check(name, seed));
            let all = seeds.concat();
            // Each edit puts a few bytes of any seed, or else any bytes at all, in place of a few of one seed's.
            let edits = vec(any::<Edit>(), 1..4);
            let mutate = |(seed, edits): (Index, Vec<Edit>)| {
                let mut bytes = seed.get(&seeds).clone();
                for (at, from, noise, cut, put) in edits {
                    let at = at.index(bytes.len() + 1);
                    let borrowed = &all[from.index(all.len())..];
                    let new = noise.as_ref().filter(|_| put > 200).map_or(borrowed, |noise| noise);
                    bytes.splice(
                        at..bytes.len().min(at + usize::from(cut % 5)),
                        new.iter().copied().take(usize::from(put % 9)),
                    );
                }
                check(name, &bytes);
                Ok(())
            };
            TestRunner::new(ProptestConfig { max_shrink_iters: 0, ..crate::testing::seeded(400) })
                .run(&(any::<Index>(), edits), mutate)
                .expect(name);
        }
    }
}
