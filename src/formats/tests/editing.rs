//! What the diagram and the table show can be typed back into them.

use proptest::{collection::vec, option, prelude::*, sample::select};

use crate::{
    Format, Machine,
    diagram::{Note, Point},
    document::Document,
    formats::text,
    model::{Automaton, Direction, Edit, EmptySign, Label, MachineKind, Symbol, TapeAction},
    testing::{seed, seeded},
};

fn labels(machine: &Automaton) -> Vec<String> {
    machine.graph().edges.into_iter().map(|edge| edge.label).collect()
}

fn edited(text: &str, edits: impl IntoIterator<Item = Edit>) -> Automaton {
    let mut machine = text::read(text).unwrap();
    edits.into_iter().for_each(|edit| machine.apply(edit).unwrap());
    machine
}

#[test]
fn a_label_has_one_form_however_it_was_typed() {
    for typed in ["0 / x, R", "0;x,R", "0,x,R", "0→x,R", "0 x R", "(0, x, R)"] {
        assert_eq!(labels(&edited(&format!("turing\np -> q: {typed}"), [])), ["0 → x, R"]);
    }
    assert_eq!(labels(&edited("turing\np -> q: 0 → R; a y, R; !x, L", [])), ["0 → 0, R; a, y → R; !x → L"]);
    assert_eq!(
        labels(&edited("pushdown\np -> q: eps, Z; AZ", [Edit::SetEmptySign(EmptySign::Lambda)])),
        ["λ, Z → A Z"]
    );
    let Ok(opened) = Document::open(seed("turingmachine-io/editor.yaml").as_bytes()) else { panic!("it did not open") };
    let imported = labels(&opened.document.work.workbench().unwrap().tab().automaton).join("; ");
    assert!(imported.split("; ").all(|label| label.split(' ').count() == 4), "{imported}");
}

#[test]
fn lambda_stands_only_for_the_empty_word() {
    let machine = edited("p -> q: ε, \"ε\", aε", [Edit::SetEmptySign(EmptySign::Lambda)]);
    assert_eq!(labels(&machine), ["λ, \"ε\", aε"]);
    assert_eq!(text::read(&text::write(&machine)).unwrap(), machine);
}

#[test]
fn a_new_sign_for_the_blank_changes_no_verdict_and_takes_no_symbol() {
    let text = "turing\nblank: B\nstart: p\naccept: q\np -> p: # -> #, R\np -> q: B -> B, S";
    let machine = edited(text, [Edit::SetBlank("⊔".into())]);
    assert_eq!(labels(&machine), ["# → #, R", "⊔ → ⊔, S"]);
    assert_eq!(Machine::load(text::write(&machine)).unwrap().run("##", None).steps, 3);
    assert!(machine.clone().apply(Edit::SetBlank("#".into())).is_err());
}

#[test]
fn a_cell_of_the_table_changes_only_its_own_move() {
    let mut machine = edited("turing\np -> p: a b, R", []);
    let column = machine.table_columns().remove(1);
    for (typed, expected) in [
        ("(q, x, L)", "a → a, R|b → x, L"),
        ("{(p, b, S), (q, _, R)}", "a → a, R; b → b, S|b → □, R"),
        ("-", "a → a, R"),
    ] {
        machine.apply(Edit::SetMoves(0, column.clone(), text::read_moves(typed, &column).unwrap())).unwrap();
        assert_eq!(labels(&machine).join("|"), expected);
    }
    assert!(text::read_moves("q, x", &column).unwrap_err().message().contains("as in “q1, b, R”"));
}

#[test]
fn a_dead_state_completes_an_automaton() {
    let machine = edited("start: p\naccept: q\np -> q: a\nq -> q: b", [Edit::AddDeadState]);
    assert!(
        text::write(&machine).ends_with("p -> dead: b\nq -> dead: a\ndead -> dead: a, b\n")
            && !machine.could_use_dead_state()
    );
}

#[test]
fn states_are_pasted_only_where_their_labels_mean_the_same() {
    let fragment = edited("pushdown\nstart: q0\nq0 -> q1: a, Z / ε", []).fragment(&[0, 1].into());
    let paste = || Edit::Paste(fragment.clone().into());
    assert!(text::write(&edited("pushdown\nstart: q0", [paste()])).ends_with("start: q0\nq2 -> q1: a, Z / ε\n"));
    assert!(edited("start: p", []).apply(paste()).unwrap_err().message().contains("is a pushdown automaton"));
}

#[test]
fn a_note_keeps_its_place_through_jflap_unless_a_state_would_hide_it() {
    let note = |x, y| Note::new("<two>\nlines", Point::new(x, y));
    for (written, read) in [(note(200.0, 40.0), note(200.0, 40.0)), (note(110.0, 90.0), note(128.0, 90.0))] {
        let machine = edited("start: p\nposition p: 100, 100", [Edit::SetNote(0, written)]);
        let file = Machine::load(text::write(&machine)).unwrap().export(Format::Jff).unwrap();
        assert_eq!(
            Document::open(file.as_bytes()).unwrap().document.work.workbench().unwrap().tab().automaton.notes,
            [read]
        );
    }
}

fn actions() -> impl Strategy<Value = TapeAction> {
    let symbol = || {
        select(&["a", "□", "R", "L", "S", "-", ">", "(", ")", ",", "_", "!", "~", "|", "<", "ab", "→", "1", "ε"][..])
            .prop_map(Symbol::from)
    };
    (vec(symbol(), 1..4), any::<bool>(), option::of(symbol()), select(&Direction::ALL[..]))
        .prop_map(|(seen, except, put, direction)| TapeAction { seen, except, name: None, put, direction })
}

proptest! {
    #![proptest_config(seeded(3_000))]

    #[test]
    fn what_a_diagram_shows_reads_back_as_the_same_labels(tapes in 1..3usize, all in vec(vec(actions(), 2), 1..3)) {
        let mut machine = Automaton::of_kind(MachineKind::Turing);
        machine.apply(Edit::SetTapes(tapes)).unwrap();
        let mut labels: Vec<Label> = all.iter().map(|actions| Label::turing(&actions[..tapes])).collect();
        labels.dedup();
        let shown = machine.show_labels(&labels.iter().collect::<Vec<_>>());
        let read = text::read_labels(&shown, &machine).map_err(|error| format!("{shown}: {error}"));
        prop_assert_eq!(read, Ok(labels));
    }
}
