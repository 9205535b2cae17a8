//! Feeds the parser that `PARSER` names. See `scripts/fuzz`.
#![no_main]

use std::sync::LazyLock;

static PARSER: LazyLock<String> = LazyLock::new(|| std::env::var("PARSER").expect("PARSER names a folder of seeds"));

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| logical_piano::fuzzing::check(&PARSER, bytes));
