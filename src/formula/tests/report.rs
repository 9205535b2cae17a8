//! The report's own figures.

use super::*;
use crate::formula::{
    relay::{FlipFlop, Run, SetUp, Settings, Signal},
    rewrite::Reversal,
    theory::*,
};

fn run(text: &str, settings: Settings) -> Run {
    Run::new(SetUp::new(&read(Notation::Burks, text), settings).unwrap())
}

/// Each signal, with the major cycle in which it comes.
fn signals(run: &Run) -> Vec<(usize, Signal)> {
    run.stops.iter().map(|&(phases, signal)| (phases.div_ceil(run.set_up.phases_per_major_cycle()), signal)).collect()
}

#[test]
fn the_two_formulas_of_figure_1() {
    assert_eq!(signals(&run("*ANqqq", Settings::default())), [(2, Signal::Two)]);
    let second = run("*NpKqp", Settings::default());
    assert_eq!(signals(&second)[0], (4, Signal::One));
    assert_eq!(
        second.explain(6, true),
        "The function switch finds that “K00” is 0. The register shifts left and stores it."
    );
    assert!(second.relays(10).register[0].a && second.relays(12).counter[0].a, "N0K00 is 1, and then p is counted up");
}

#[test]
fn table_1() {
    let columns = ["Kpq", "Apq", "Cpq", "Npq", "Dpq", "Epq"]
        .map(|text| truth(text, Some(Notation::Burks)).unwrap().column.unwrap());
    assert_eq!(columns, ["0001", "0111", "1101", "1010", "0110", "1001"]);
}

#[test]
fn table_2() {
    let digits = |flip_flop: FlipFlop| format!("{}{}", u8::from(flip_flop.a), u8::from(flip_flop.b));
    let previous = [(false, false), (true, true), (false, true), (true, false)].map(|(a, b)| FlipFlop { a, b });
    let row = |(input, closes)| previous.map(|state| state.after(input, closes).map_or("X".into(), digits)).join(" ");
    let rows = [(false, true), (false, false), (true, true), (true, false)].map(row);
    assert_eq!(rows, ["00 10 X X", "00 X X 00", "01 11 X X", "X 11 11 X"]);
}

#[test]
fn stopping_on_true_and_going_on() {
    assert_eq!(
        signals(&run("*Dpq", Settings { stop_on: true, ..Settings::default() })),
        [(2, Signal::One), (3, Signal::One), (4, Signal::Two)]
    );
}

#[test]
fn excess_variables_are_set_by_hand_on_several_arcs() {
    let text = "AaAbAcAdAeAfAgAhAiAjKkAlAaAbc";
    let stops = |set: &[&str]| {
        run(text, Settings { set_by_hand: set.iter().map(|name| name.to_string()).collect(), ..Settings::default() })
            .stops
            .len()
    };
    assert_eq!([stops(&[]), stops(&["k"]), stops(&["k", "l"])], [2, 2, 1]);
    assert!(text.len() > relay::ARC);
}

#[test]
fn excess_rank_is_detected_or_gives_a_wrong_answer() {
    let text = format!("{}{}p", "A".repeat(10), "0".repeat(10));
    let detecting = || Settings { detects_excess_rank: true, ..Settings::default() };
    assert_eq!(run(&text, Settings::default()).values, [false, false]);
    assert_eq!(signals(&run(&text, detecting())), [(1, Signal::One), (2, Signal::ExcessRank)]);
    assert_eq!(signals(&run("CKKKKpqrstp", detecting())), [(32, Signal::Two)], "old values do not set it off");
}

#[test]
fn ranks() {
    assert_eq!(
        ["ApKqr", "AKqrp", "KKKpppp", "KKKppKppKKppKpp"].map(|text| read(Notation::Burks, text).rank()),
        [2, 3, 4, 4]
    );
    let reordered =
        |text, reversal| Notation::Burks.write(&read(Notation::Burks, text).with_least_rank(reversal)).unwrap();
    assert_eq!(reordered("AKqrp", Reversal::Never), "*ApKqr");
    assert_eq!(reordered("CKKpqKrsKpq", Reversal::ByNegation), "*AKpqNpKKpqKrs");
}

#[test]
fn the_reducta_of_k0a01() {
    let digits = |bits: &[bool]| bits.iter().map(|&bit| u8::from(bit).to_string()).collect::<String>();
    let sequence = reducta(&read(Notation::Burks, "K0A01"), &[])
        .into_iter()
        .map(|reductum| "K0A01"[..reductum.untouched].to_owned() + &digits(&reductum.bits));
    assert_eq!(sequence.collect::<Vec<_>>(), ["K0A01", "K01", "0"]);
}

#[test]
fn times() {
    let lines = DelayLines::holding(250).unwrap();
    assert_eq!(lines, DelayLines { copies: 3, waste: 247 });
    let times = [
        time(RELAY_CYCLE, 25, 10),
        time(RELAY_CYCLE, 10, 5),
        time(PULSE, 250, 25),
        lines.time(25),
        time(RELAY_CYCLE, 9, 9_000),
    ];
    assert_eq!(
        times.map(duration),
        ["14.2 minutes", "10.7 seconds", "140 minutes", "3.1 hours", "over a billion years"]
    );
}
