//! What tests in several modules share.

use std::{env, fs, path::PathBuf};

use proptest::test_runner::{Config, RngSeed};

use crate::{Format, Machine, Verdict, document::Document};

/// A file of outside cases. Tests that call this are ignored unless `cfg(outside_cases)`.
pub fn outside_file(path: &str) -> Vec<u8> {
    let folder =
        PathBuf::from(env::var_os("LOGICAL_PIANO_CASES").expect("LOGICAL_PIANO_CASES names the cases' folder"));
    let file = folder.join(path);
    fs::read(&file).unwrap_or_else(|error| panic!("{}: {error}", file.display()))
}

pub fn outside_cases(path: &str) -> serde_json::Value {
    serde_json::from_slice(&outside_file(path)).unwrap()
}

/// The cells of a TSV file, less its header.
pub fn outside_rows(path: &str) -> Vec<Vec<String>> {
    let text = String::from_utf8(outside_file(path)).unwrap();
    let rows: Vec<Vec<String>> =
        text.lines().skip(1).map(|line| line.split('\t').map(String::from).collect()).collect();
    assert!(!rows.is_empty());
    rows
}

/// The strings of a JSON array; none if it is absent.
pub fn strings(array: &serde_json::Value) -> Vec<&str> {
    array.as_array().into_iter().flatten().map(|item| item.as_str().unwrap()).collect()
}

/// Property tests try the same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1870), failure_persistence: None, ..Config::default() }
}

/// A file of `fuzz/seeds`.
pub fn seed(path: &str) -> String {
    std::fs::read_to_string(format!("{}/fuzz/seeds/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// Each word has its verdict and its outputs, with bars between them: as loaded, as text, and as a saved document.
pub fn check_runs(file: &str, runs: &[(&str, Verdict, &str)]) {
    let direct = Machine::load(file).unwrap();
    let saved = Document::open(file.as_bytes()).unwrap().document.write();
    for machine in [Machine::load(direct.export(Format::Text).unwrap()).unwrap(), Machine::load(saved).unwrap(), direct]
    {
        for &(word, verdict, outputs) in runs {
            let run = machine.run(word, None);
            assert_eq!((run.verdict, run.outputs.join("|").as_str()), (verdict, outputs), "{word} in {file}");
        }
    }
}
