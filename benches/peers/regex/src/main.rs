//! Native regex-automata, speaking as `benches/contender.js` does. It determinises, and does not minimise.

use std::{error::Error, time::Instant};

use regex_automata::{
    Anchored, Input, MatchKind,
    dfa::{Automaton, StartKind, dense},
    util::syntax,
};
use serde_json::{Value, json};

/// Only Linux tells it.
fn peak_megabytes() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let kilobytes: f64 = status.split("VmHWM:").nth(1)?.split_whitespace().next()?.parse().ok()?;
    Some(kilobytes * 1024.0 / 1e6)
}

fn main() -> Result<(), Box<dyn Error>> {
    let runs: usize = std::env::args().nth(2).ok_or("how many runs?")?.parse()?;
    let task = serde_json::from_reader::<_, Value>(std::io::stdin())?[0].take();
    let mut builder = dense::Builder::new();
    builder.configure(dense::Config::new().start_kind(StartKind::Anchored).match_kind(MatchKind::All));
    builder.syntax(syntax::Config::new().unicode(false).utf8(false));

    let (mut times, mut accepts) = (Vec::new(), Vec::new());
    for _ in 0..runs {
        let start = Instant::now();
        let dfa = builder.build(&format!("(a|b)*a(a|b){{{}}}$", task["n"]))?;
        times.push(start.elapsed().as_secs_f64() * 1000.0);
        let words = task["words"].as_array().into_iter().flatten().filter_map(Value::as_str);
        let run = |word| dfa.try_search_fwd(&Input::new(word).anchored(Anchored::Yes)).map(|found| found.is_some());
        accepts = words.map(run).collect::<Result<_, _>>()?;
    }
    times.sort_by(f64::total_cmp);
    let result = json!({ "answer": { "accepts": accepts }, "ms": times[runs / 2] });
    println!("{}", json!({ "results": [result], "megabytes": peak_megabytes() }));
    Ok(())
}
