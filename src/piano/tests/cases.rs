//! Answers from outside: Jevons' and Carroll's books, and Amblard's paper.

use serde_json::Value;

use super::*;
use crate::{
    piano::{automata::*, terms::Slip, *},
    testing::{outside_cases, strings},
};

fn each_case(file: &str, check: impl Fn(&Value, &Options)) {
    let cases = outside_cases(file);
    assert!(cases.as_array().unwrap().len() >= 10);
    for case in cases.as_array().unwrap() {
        println!("{}", case["id"]);
        check(case, &Options::default().terms(case["terms"].as_str().unwrap()));
    }
}

#[test]
#[cfg_attr(not(outside_cases), ignore = "LOGICAL_PIANO_CASES is not set")]
fn jevons_problems() {
    each_case("piano/jevons.json", |case, options| {
        for form in ["premises", "as_written"] {
            let problem = strings(&case[form]).join(". ");
            let solution = solve(&problem, options).unwrap();
            assert_eq!(solution.survivors, strings(&case["survivors"]));
            assert_eq!(solution.vanished, strings(&case["vanished"]));
            for conclusion in strings(&case["conclusions"]) {
                assert!(follows(&problem, conclusion, options).unwrap().holds, "{conclusion}");
                assert!(follows(&problem, conclusion, &Options::default()).unwrap().holds, "{conclusion}");
            }
            for conclusion in strings(&case["non_conclusions"]) {
                let slip = follows(&problem, conclusion, options).unwrap().counterexample.unwrap();
                assert!(solution.survivors.contains(&slip));
                assert!(!solve(conclusion, options).unwrap().survivors.contains(&slip));
            }
        }
    });
}

#[test]
#[cfg_attr(not(outside_cases), ignore = "LOGICAL_PIANO_CASES is not set")]
fn carrolls_sorites_in_letters_and_in_words() {
    each_case("piano/carroll.json", |case, options| {
        let problem = strings(&case["premises"]).join("\n");
        let conclusion = case["conclusion"].as_str().unwrap();
        let word = |c: char| match case["dictionary"][c.to_ascii_uppercase().to_string()].as_str() {
            Some(name) => format!("{}\"{name}\"", if c.is_lowercase() { "not " } else { "" }),
            None => c.to_string(),
        };
        let in_words = |text: &str| text.chars().map(word).collect::<String>().replace("=>", "is");
        for (problem, conclusion) in [(in_words(&problem), in_words(conclusion)), (problem, conclusion.into())] {
            assert_eq!(solve(&problem, options).unwrap().survivors.len(), case["survivor_count"]);
            assert!(follows(&problem, &conclusion, options).unwrap().holds);
        }
    });
}

#[test]
#[cfg_attr(not(outside_cases), ignore = "LOGICAL_PIANO_CASES is not set")]
fn jevons_inverse_problems() {
    each_case("piano/inverse.json", |case, options| {
        let mut survivors = strings(&case["survivors"]);
        let premises = premises_for(&survivors).unwrap();
        println!("{premises}");
        survivors.sort_unstable();
        assert_eq!(solve(&premises, options).unwrap().survivors, survivors);
        assert!(premises.lines().count() <= 2 * case["terms"].as_str().unwrap().len());
    });
}

#[test]
#[cfg_attr(not(outside_cases), ignore = "LOGICAL_PIANO_CASES is not set")]
fn amblards_automata() {
    fn check<S: State>(figure: &Value, symbols: &[&str]) {
        assert_eq!(figure["start"], S::START.name());
        assert_eq!(strings(&figure["accepting"]), [S::ACCEPTING.name()]);
        assert_eq!(figure["next"].as_object().unwrap().len(), S::ALL.len());
        for state in S::ALL {
            let row: Vec<String> = symbols.iter().map(|name| state.next(symbol(name)).name()).collect();
            assert_eq!(row, strings(&figure["next"][state.name()]), "{state:?}");
        }
    }
    let figures = outside_cases("piano/automata.json");
    let symbols = strings(&figures["symbols"]);
    check::<Syntax>(&figures["SA"], &symbols);
    check::<Position>(&figures["JE"], &symbols);
    check::<Evaluation>(&figures["SE"], &symbols);
}

#[test]
fn the_papers_two_traces() {
    let positions = |symbols| visits::<Position>(symbols).iter().map(|p| p.number().to_string()).collect::<String>();
    assert_eq!(positions("0s => 0a +a 0a 1a . 0s 0s +s 1s 0s => 1a 0a ."), "2222221221122221");
    assert_eq!(positions("0s => 1a +a 0a 0a . 0s 1s +s 1s 1s => 0a 0a ."), "2222221221111334");
}

#[test]
fn the_papers_formula_in_constants() {
    let run = play("As Ds +s as Cs => ca Ba . Bs => Da +a Aa ca .");
    let constants = |slip| {
        let verdicts = run.effects(run.len(), Slip(slip), |_| false);
        verdicts.iter().flat_map(|verdict| &verdict.constants).map(Symbol::to_string).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(constants(0), "1s 1s +s 0s 1s => 0a 1a . 1s => 1a +a 1a 0a .");
    assert_eq!(constants(1), "1s 0s +s 0s 1s => 0a 1a . 1s => 0a +a 1a 0a .");
    assert_eq!(constants(2), "1s 1s +s 0s 0s => 1a 1a . 1s => 1a +a 1a 1a .");
}
