use serde_json::{Value, json};

use super::transformations::{ALL, has_form};
use crate::{
    Grammar,
    formats::grammar::read,
    grammar::FirstFollow,
    limits::Meter,
    testing::{outside_cases, strings},
};

#[test]
#[cfg_attr(not(outside_cases), ignore = "LOGICAL_PIANO_CASES is not set")]
fn outside_grammars() {
    let cases = outside_cases("grammars.json");
    for case in cases.as_array().unwrap() {
        let name = &case["name"];
        let line = |rule: &Value| format!("{} -> {} ε\n", rule[0].as_str().unwrap(), strings(&rule[1]).join(" "));
        let text: String = case["rules"].as_array().unwrap().iter().map(line).collect();
        let grammar = Grammar::load(&text).unwrap();
        for (key, value) in json!(grammar.analyse().unwrap()).as_object().unwrap() {
            assert!(case[key].is_null() || case[key] == *value, "{name} {key}: {value}");
        }
        let counts = |grammar: &Grammar| json!((0..8).map(|n| grammar.words(n).unwrap().len()).collect::<Vec<_>>());
        assert_eq!(counts(&grammar), case["words"], "{name}");
        assert_eq!(
            grammar.ambiguity(8).unwrap().map(|word| word.len()),
            case["ambiguous"].as_str().map(str::len),
            "{name}"
        );

        let rules = read(&text).unwrap();
        let meter = Meter::default();
        let tables = rules.tables(&FirstFollow::new(&rules).unwrap(), &meter);
        for (key, table) in ["ll1", "lr0", "slr1", "lalr1", "lr1"].into_iter().zip(tables) {
            assert!(case["conflicts"].is_null() || case["conflicts"][key] == table.unwrap().conflicts, "{name} {key}");
        }
        for form in ALL {
            assert_eq!(counts(&grammar.transform(form).unwrap()), case["words"], "{name} {form:?}");
            assert!(has_form(&rules.transform(form, &meter).unwrap().result, form), "{name} {form:?}");
        }
    }
}
