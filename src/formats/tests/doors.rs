//! Every door reads a text in the same way.

use crate::{
    Dialect, Machine, Verdict,
    document::{AnswerKind, Document, Exercise},
    exercise::{Examiner, Grade},
    formats::detect::{Expected, InputFormat, detect},
    formula::Notation,
};

const GRAMMAR: &str = "// Pairs\ngrammar\nS -> aSb | ε";

#[test]
fn each_format_is_told_by_its_content() {
    let textbook = Dialect::Textbook;
    for (text, expected, format) in [
        (" \n", Expected::Anything, InputFormat::Empty),
        ("{ \"format\": 1 }", Expected::Premises, InputFormat::Document),
        ("{1,2} -> {2}: a", Expected::Anything, InputFormat::MachineText),
        ("<structure><type>fa</type></structure>", Expected::Grammar, InputFormat::Jflap),
        ("<structure> ::= a", Expected::Grammar, InputFormat::Grammar),
        (GRAMMAR, Expected::Anything, InputFormat::Grammar),
        (GRAMMAR, Expected::Expression(textbook), InputFormat::Grammar),
        ("start: p\np -> p: a", Expected::Grammar, InputFormat::MachineText),
        ("digraph { p -> q }", Expected::Automaton(textbook), InputFormat::Dot),
        ("a{2}", Expected::Automaton(textbook), InputFormat::Expression(textbook)),
        ("expression: a*", Expected::Anything, InputFormat::Expression(Dialect::Programming)),
        (",a\n->p,p", Expected::Anything, InputFormat::Table),
        ("p cnf 1 1\n1 0", Expected::Anything, InputFormat::Formula(Notation::Dimacs)),
        ("Kpq", Expected::Formula(Some(Notation::Burks)), InputFormat::Formula(Notation::Burks)),
        ("p & q", Expected::Formula(Some(Notation::Burks)), InputFormat::Formula(Notation::Infix)),
        ("sequential\nclass rest", Expected::Anything, InputFormat::Sequential),
        ("grammar", Expected::Premises, InputFormat::Premises),
    ] {
        assert_eq!(detect(text, expected), format, "{text}");
    }
}

#[test]
fn a_grammar_under_a_comment_is_a_right_answer_too() {
    let reference = Document::open(GRAMMAR.as_bytes()).unwrap().document.work;
    let examiner = Examiner::new(Exercise::from_work(&reference, AnswerKind::Grammar).unwrap().into()).unwrap();
    assert_eq!(examiner.mark_file(GRAMMAR.as_bytes()).grade, Grade::Passed);
}

#[test]
fn a_document_with_only_a_grammar_or_an_expression_loads_as_that_from_either_view() {
    for view in ["automata", "eilenberg"] {
        for field in [r#""grammar": "S -> aS | b""#, r#""expression": "a*b""#] {
            let saved =
                format!(r#"{{"format": "logical-piano", "version": 1, "{view}": {{"machines": [{{{field}}}]}}}}"#);
            let machine = Machine::load(&saved).unwrap();
            assert_eq!(["aab", "ba"].map(|word| machine.run(word, None).verdict), [Verdict::Accept, Verdict::Reject]);
        }
    }
}
