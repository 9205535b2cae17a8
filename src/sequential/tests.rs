use proptest::{collection::vec, prelude::*};
use serde_json::{Value, json};

use super::{design::Design, recording::Recording, *};
use crate::{
    ErrorKind, Result,
    document::{Document, Work, examples},
    testing::{outside_cases, seeded, strings},
};

fn design(document: Document) -> Design {
    let Work::Sequential(design) = document.work else { panic!("not a sequential machine") };
    design
}

fn example(id: &str) -> Design {
    design(examples::read(examples::SEQUENTIAL).find(|(own, _)| *own == id).unwrap().1)
}

fn shape(result: Result<Output>) -> Value {
    let items = |items| match items {
        Items::Text(text) => json!(text),
        Items::Bytes(bytes) => json!(String::from_utf8(bytes).unwrap()),
        Items::Classes(classes) => json!(classes),
    };
    match result {
        Ok(Output::Words(words)) => words.into_iter().map(items).collect(),
        Ok(Output::Joined(all)) => items(all),
        Ok(Output::Rows { width: 1, numbers }) => json!(numbers),
        Ok(Output::Rows { width, numbers }) => numbers.chunks(width).collect(),
        Err(error) if error.kind() == ErrorKind::Limit => json!("limit"),
        Err(error) => json!({ "error": error.kind() }),
    }
}

fn result(design: &Design, f: i64, input: &str) -> Value {
    shape(design.machine().unwrap().run(f, &Items::Text(input.into())))
}

#[test]
#[cfg_attr(not(outside_cases), ignore = "LOGICAL_PIANO_CASES is not set")]
fn what_j_prints() {
    for case in outside_cases("sequential/cases.json").as_array().unwrap() {
        let table: Vec<Vec<[i64; 2]>> = serde_json::from_value(case["table"].clone()).unwrap();
        let ijrd: Option<Vec<i64>> = serde_json::from_value(case["ijrd"].clone()).unwrap();
        let mapping = Mapping::Groups(strings(&case["classes"]).into_iter().map(String::from).collect());
        let input = Items::Text(case["input"].as_str().unwrap().into());
        let found = Machine::new(&table, mapping, &ijrd.unwrap_or_default())
            .and_then(|machine| machine.run(case["f"].as_i64().unwrap(), &input));
        assert_eq!(shape(found), case["expect"], "{}", case["name"]);
    }
}

/// Three states and three classes: a, b and the rest.
fn designs(codes: &'static [i64]) -> impl Strategy<Value = Design> {
    let cell = (0..3i64, prop::sample::select(codes)).prop_map(<[i64; 2]>::from);
    (vec(vec(cell, 3), 3), -1..1i64, -3..3i64).prop_map(|(table, j, d)| {
        let mut design = Design { ijrd: [0, j, 0, d.max(-1)], ..Design::default() };
        design.replace_table(table).unwrap();
        [(1, "a"), (2, "b")].into_iter().for_each(|(class, members)| design.set_members(class, members).unwrap());
        design
    })
}

const ANY: &[i64] = &[0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 2, 3, 4, 4, 5, 6, 7, 8, 9, 10];

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn the_fast_path_agrees_with_stepping(design in designs(ANY), input in "(a{1,20}|[ab.]){0,12}", f in 1..5i64) {
        let stepping = Machine::new(&design.table, Mapping::None, &design.ijrd).unwrap();
        let classes = input.chars().map(|c| ".ab".find(c).unwrap() as i64).collect();
        let slow = stepping.run(f, &Items::Classes(classes)).map(|output| match output {
            Output::Joined(Items::Classes(classes)) => {
                Output::Joined(Items::Bytes(classes.iter().map(|&class| b".ab"[class as usize]).collect()))
            }
            other => other,
        });
        prop_assert_eq!(design.machine().unwrap().run(f, &Items::Bytes(input.into())), slow);
    }

    #[test]
    fn cutting_at_one_byte_agrees_with_splitting(input in "[a-c`]{0,40}", drops_the_mark: bool) {
        let table = [[[0, if drops_the_mark { 9 } else { 2 }], [0, 0]]];
        let machine = Machine::new(&table, Mapping::Groups(vec!["a".into()]), &[0, 0]).unwrap();
        let mark = |index| if index == 0 || drops_the_mark { "" } else { "a" };
        let words = input.split('a').enumerate().map(|(index, word)| Items::Text(format!("{}{word}", mark(index))));
        prop_assert_eq!(machine.run(0, &Items::Text(input.clone())), Ok(Output::Words(words.collect())));
    }

    #[test]
    fn a_hazard_is_found_just_when_some_input_fails(design in designs(&[0, 0, 0, 1, 1, 1, 2, 2, 3, 6, 8, 9])) {
        let longer = |words: &Vec<String>| {
            Some(words.iter().flat_map(|word| ["a", "b", "."].map(|c| word.clone() + c)).collect())
        };
        let mut inputs = std::iter::successors(Some(vec![String::new()]), longer).take(5).flatten();
        let machine = design.machine().unwrap();
        let fails = |input: &String| machine.run(2, &Items::Text(input.clone())).is_err();
        let hazard = design.hazard(&machine).map(|hazard| hazard.input);
        prop_assert!(hazard.iter().all(fails));
        prop_assert_eq!(
            hazard.map(|input| input.len()).filter(|&length| length < 5),
            inputs.find(fails).map(|input| input.len())
        );
    }

    #[test]
    fn every_step_of_any_run_can_be_explained(mut design in designs(ANY), input in "[abé]{0,6}") {
        design.input = input;
        let recording = Recording::new(&design).unwrap();
        prop_assert!((0..=recording.len()).all(|step| recording.explain(&design, step).ends_with('.')));
        prop_assert_eq!(recording.after(recording.len()).1, &recording.words[..]);
    }

    #[test]
    fn any_paste_is_read_or_refused_at_a_place(text in r"(0 |1 |2 |_1 |\$|=:|NB\.|\n|x|\PC){0,12}") {
        match j::read_table(&text) {
            Ok(table) => prop_assert!(table.iter().all(|row| !row.is_empty() && row.len() == table[0].len())),
            Err(error) => prop_assert!(text.get(error.span().unwrap()).is_some()),
        }
    }
}

#[test]
fn the_labs_results() {
    let cut = example("cut");
    assert_eq!(result(&cut, 0, "junk@front zero two"), json!([" zero", " two"]));
    assert_eq!(result(&cut, 4, " tonic chthonic"), json!([[0, 6, 3], [6, 9, 2]]));
    assert_eq!(result(&cut, 5, " tonic chthonic")[6], json!([6, 0, 1, 1, 1, 2]));
    assert_eq!(result(&example("cut-without"), 0, " tonic chthonic"), json!(["tonic", "chthonic"]));
    assert_eq!(
        result(&example("english"), 0, "In the beginning, E=mc^2"),
        json!(["In", "the", "beginning", "E", "mc"])
    );
    assert_eq!(
        result(&example("quotes"), 0, "'Don''t tread on me!' He said."),
        json!(["'Don''t tread on me!'", " He said."])
    );
    assert_eq!(result(&example("unquoted"), 1, "'1984' by Orwell"), json!(" by Orwell"));
    assert_eq!(result(&example("j-words"), 0, "1 2 3 +/ . * 4 5 6"), json!(["1 2 3", "+", "/", ".", "*", "4 5 6"]));
    assert_eq!(result(&example("j-comments"), 0, "gm=: # NB. a b"), json!(["gm", "=:", "#", "NB. a b"]));
    assert_eq!(result(&example("csv"), 0, "é,,\"a,b\"\n日"), json!(["é", "", "\"a,b\"", "日"]));
    for (id, document) in examples::read(examples::SEQUENTIAL) {
        let recording = Recording::new(&design(document)).unwrap();
        assert!(recording.hazard.is_none() && recording.words.len() > 1, "{id}");
    }
}

#[test]
fn a_huffman_decoder_names_each_symbol_and_is_optimal() {
    let decoder = huffman::decoder("a 45, b: 13, c=12\nd 16; e 9, f 5").unwrap();
    let words = Recording::new(&decoder).unwrap().words;
    assert_eq!(words.iter().map(|word| decoder.states[word.state as usize].as_str()).collect::<String>(), "abcdef");
    assert_eq!(
        words.iter().zip([45, 13, 12, 16, 9, 5]).map(|(word, weight)| word.range().len() * weight).sum::<usize>(),
        224
    );
    assert_eq!(example("huffman").table, decoder.table);
    assert_eq!(huffman::decoder("a 1, b x").unwrap_err().column(), Some(8));
}

#[test]
fn tables_are_pasted_as_the_lab_writes_them() {
    let cut = example("cut").table;
    for text in [
        "0 0\n1 1\n\n1 0\n1 2\n",
        "0.0 1.1\n1j0 1j2",
        &j::sentence(&example("cut")).unwrap(),
        "sc=: 2 2 2$ 0 0 1 1 1 0 1 2 NB. state table",
        "t=. 0 2 2$0\nt=.t,_2]\\ 0 0 1 1 NB. 0\nt=.t,_2]\\ 1 0 1 2\nsc=: t",
        "+---+\n|0 0|1 1|\r\n|1 0|1 2|",
    ] {
        assert_eq!(j::read_table(text).unwrap(), cut, "{text}");
    }
    assert!(j::read_table("2 2 2$ 0 0 1").unwrap_err().message().contains("needs 8 numbers, and has 3"));
}

#[test]
fn a_typed_space_is_shown() {
    assert_eq!(classes::with_visible_spaces(r"a-c A\ \\ "), r"a-c\sA\s\\\s");
}

#[test]
fn a_machine_that_steps_back_for_ever_ends_at_a_budget() {
    let machine = Machine::new(&[[[0, 7]]], Mapping::Bytes(vec![0; 256]), &[]).unwrap();
    assert_eq!([2, 5].map(|f| shape(machine.run(f, &Items::Bytes(vec![0; 9])))), [json!("limit"), json!("limit")]);
}

#[test]
fn a_file_is_surveyed_and_rendered() {
    let machine = example("cut-without").machine().unwrap();
    let file = Items::Bytes("é a\\\nb".into());
    assert_eq!(machine.summary(&file).unwrap().first, ["é", "a\\↵b"]);
    let rendered = [0, 1, 2, 3, 4].map(|f| String::from_utf8(machine.render(f, &file).unwrap()).unwrap());
    assert_eq!(rendered, ["é\na\\\\\\nb\n", "éa\\\nb", "0,2\n3,4\n", "3\n2\n", "0,2,3\n3,4,2\n"]);
    assert!(machine.render(5, &file).unwrap().starts_with(b"0,-1,0,0,1,1\n"));
}

#[test]
fn a_version_1_file_opens_whole() {
    let document = Document::read(include_str!("../../tests/frozen/v1-sequential.json")).unwrap();
    assert_eq!(Document::read(&document.write()).unwrap(), document);
    let design = design(document);
    assert_eq!(
        (design.states.concat(), design.classes[1].name.as_str(), design.ijrd),
        ("outin".into(), "rest", [1, -1, 0, 0])
    );
    assert_eq!(result(&design, design.f, &design.input), json!([[1, 1], [3, 2]]));
}

/// Run with `J_CONSOLE` naming J's `jconsole`.
#[test]
#[ignore = "needs J"]
fn sentences_give_our_results_in_j() {
    use std::{io::Write, process};

    let mut script = String::new();
    let mut expected = Vec::new();
    for mut design in
        examples::read(examples::SEQUENTIAL).map(|(_, document)| design(document)).chain([Design::default()])
    {
        let classes = design.classes.len();
        for input in [design.input.clone(), "it's\n\ta, b".into(), "é 日😀,x".into(), "'".into(), String::new()] {
            // J has no sentence for one class beyond ASCII, and no class for the word of an empty input.
            for f in (0..=5).filter(|&f| (input.is_ascii() || classes > 1) && (f < 3 || !input.is_empty())) {
                design.input = input.clone();
                design.f = f;
                let codes = |items: &Items| {
                    if let Items::Text(text) = items { text.chars().map(|c| c as i32).collect() } else { vec![] }
                };
                let (verb, numbers) = match design.machine().unwrap().run(f, &Items::Text(input.clone())).unwrap() {
                    Output::Words(words) => ("#@>", words.iter().map(|word| codes(word).len() as i32).collect()),
                    Output::Joined(all) => ("3 u:10 u:", codes(&all)),
                    Output::Rows { numbers, .. } => ("", numbers),
                };
                script += &format!("0 0$('=',(\":,{verb}{}),10{{a.) 1!:2 (4)\n", j::sentence(&design).unwrap());
                expected.push(format!("={}", j::numbers(numbers)));
            }
        }
    }
    let mut command = process::Command::new(std::env::var("J_CONSOLE").unwrap());
    let mut console =
        command.arg("-jprofile").stdin(process::Stdio::piped()).stdout(process::Stdio::piped()).spawn().unwrap();
    let mut input = console.stdin.take().unwrap();
    std::thread::spawn(move || input.write_all(script.as_bytes()));
    let printed = String::from_utf8(console.wait_with_output().unwrap().stdout).unwrap();
    assert_eq!(printed.lines().map(str::trim).filter(|line| !line.is_empty()).collect::<Vec<_>>(), expected);
}
