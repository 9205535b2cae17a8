use super::*;
use crate::piano::{
    Notation,
    automata::{Evaluation, Position, Syntax},
    narration::{Remark, answer, explain, remark},
    terms::Slip,
    transcript::Transcript,
    vocabulary::Vocabulary,
};

fn in_view(keys: &str) -> Vec<String> {
    let run = play(keys);
    run.rods(run.len()).slips(Position::P1).iter().map(|slip| run.terms.name(slip)).collect()
}

#[test]
fn a_question_shows_its_answer_and_changes_nothing() {
    assert_eq!(in_view("As => Ba . Bs => da . As"), ["ABCd", "ABcd"]);
    let run = play("As => Ba . As cs . Bs");
    assert_eq!(run.rods(7), run.rods(4));
    assert_eq!((run.grammar(7).state, run.break_step()), (Syntax::N, None));
    assert_eq!(run.rod(7, Slip(0)).evaluation.state, Evaluation::Ntr);
    assert_eq!(play("As .").grammar(2).state, Syntax::J);
}

#[test]
fn a_question_is_answered_in_words() {
    let run = play("As => Ba . Bs => Ca . As . As cs . Ds . cs");
    let said = |step| answer(&run, step, &Vocabulary::default());
    assert_eq!(said(9).unwrap(), "So whatever is “A” is “B” and “C”.");
    assert_eq!(said(12).unwrap(), "So nothing is “A” and “c”.");
    assert_eq!(said(14).unwrap(), "They agree on no other term.");
    assert_eq!(said(16).unwrap(), "So whatever is “c” is “a” and “b”.");
    assert_eq!([0, 1, 5, 8, 11].map(said), [const { None }; 5]);
}

#[test]
fn a_question_with_or_is_warned_of_before_and_after() {
    let run = play("As +s Bs .");
    assert!(matches!(remark(&run, 3), Remark::Caution(text) if text.contains("strike out 8 slips")));
    assert!(matches!(remark(&run, 4), Remark::Fault(text) if text.starts_with("A question cannot hold")));
}

#[test]
fn broken_grammar_still_moves_the_rods() {
    let run = play("Aa . Bs");
    assert_eq!(run.rods(2).survivors().count(), 8);
    assert!(matches!(remark(&run, 1), Remark::Fault(text) if text.contains("expected a subject letter")));
    assert!(matches!(remark(&run, 3), Remark::Fault(text) if text.starts_with("Key 1 broke")));
}

#[test]
fn a_chord_is_one_step_of_one_side() {
    assert_eq!(play("As&Bs&Cs").len(), 1);
    assert_eq!(in_view("Cs&As&Bs"), ["ABCD", "ABCd"]);
    assert!(["As&Ba", "As&+s", ".&.", "As&", "Ax"].iter().all(|keys| Stroke::read_all(keys).is_err()));
}

#[test]
fn steps_are_explained_with_their_counts() {
    let run = play("As => Ba . Bs&Cs => da .");
    let sentence = |step| explain(&run, step, &Vocabulary::default());
    assert_eq!(sentence(3), "The predicate key “B” raises 4 slips bearing “b”, for Full stop to strike out.");
    assert_eq!(sentence(4), "Full stop strikes out 4 slips and brings back 8 slips, leaving 12.");
    assert_eq!(sentence(5), "The subject chord “BC” sets aside 8 slips bearing “b” or “c”, leaving 4 in view.");
}

#[test]
fn verdicts_name_the_premise_that_struck_a_slip() {
    let reading = Transcript::default().typed("A = B. A? B is d.".into()).read().unwrap();
    let run = Run::new(reading.strokes.clone(), Terms::default());
    let verdicts = run.effects(run.len(), Slip(0), |key| reading.begins_converse(key));
    let summary: Vec<_> = verdicts.iter().map(|verdict| (verdict.premise, verdict.position)).collect();
    assert_eq!(
        summary,
        [(Some(1), Position::P1), (Some(1), Position::P1), (None, Position::P1), (Some(2), Position::P4)]
    );
}

/// Types `text`, then presses `keys` one by one.
fn continued(text: &str, keys: &str) -> Transcript {
    Stroke::read_all(keys).unwrap().into_iter().fold(Transcript::default().typed(text.into()), |transcript, stroke| {
        let reading = transcript.read().unwrap();
        transcript.with_strokes(&reading, [reading.strokes.clone(), vec![stroke]].concat())
    })
}

#[test]
fn playing_writes_the_text_and_keeps_what_was_typed() {
    for (typed, keys, text, keeps_keys) in [
        ("", "As Ds +s as => ca .", "AD + a => c.", false),
        ("", "As => Ba", "A => B", true),
        ("A  =  AB", "Bs .", "A  =  AB.\nB?", false),
        ("iron is metal", "Bs => ca Aa .", "iron is metal.\nmetal is not C and iron.", false),
        ("\"pig iron\" is", "Ba .", "\"pig iron\" is B.", false),
        ("", "As&Bs => Ca .", "AB => C.", true),
        ("A is B.", "Bs => => Ca .", "A is B.\nB =>", true),
    ] {
        let transcript = continued(typed, keys);
        assert_eq!((transcript.text.as_str(), transcript.played.is_some()), (text, keeps_keys));
    }
    assert!(continued("", "As . .").read().unwrap().outruns_text());
}

#[test]
fn words_keep_their_letters_while_the_text_is_edited() {
    let transcript =
        Transcript::default().typed("iron is metal. metal is not wood.".into()).typed("wood is soft.".into());
    assert_eq!(Stroke::write_all(&transcript.read().unwrap().strokes), "Cs => Aa .");
    assert!(transcript.typed("A is B".into()).names.is_empty());
}

#[test]
fn the_notation_can_be_switched_and_switched_back() {
    let transcript = Transcript::default().typed("cab is bad".into());
    let in_words = transcript.read_as(Notation::Words);
    assert_eq!((transcript.read().unwrap().strokes.len(), in_words.read().unwrap().strokes.len()), (8, 4));
    assert_eq!(in_words.read_as(Notation::Letters), transcript);
}

#[test]
fn the_page_takes_keys_up_to_its_limit() {
    let text = "A is B. ".repeat(1250);
    assert_eq!(Transcript::default().typed(text.clone()).read().unwrap().strokes.len(), 5000);
    assert_eq!(Transcript::default().typed(text + "A").read().unwrap_err().kind(), crate::ErrorKind::Limit);
}

#[test]
fn a_choice_of_notation_goes_with_its_text() {
    let in_letters = Transcript::default().typed("iron is metal.".into()).read_as(Notation::Letters);
    assert_eq!(in_letters.typed("iron is meta.".into()).taken_as(), Notation::Letters);
    assert_eq!(in_letters.typed("gold is rare.".into()).taken_as(), Notation::Words);
}

#[test]
fn new_letters_take_the_places_of_unused_ones() {
    let terms = |text: &str| Transcript::default().typed(text.into()).read().unwrap().vocabulary.terms.to_string();
    assert_eq!(["S is M. M is P.", "A is B", "ABCD is E"].map(terms), ["AMPS", "ABCD", "ABCDE"]);
}

#[test]
fn a_named_letter_problem_does_not_turn_into_words_in_silence() {
    let names = [(Terms::default().letters()[1], "metal".to_owned())].into();
    let transcript = Transcript { names, ..Transcript::default() }.typed("A = AB. B = BC. C = CD.".into());
    assert!(
        transcript
            .typed(format!("{} gold is metal.", transcript.text))
            .read()
            .unwrap_err()
            .message()
            .contains("one notation")
    );
}
