//! The workbench's state, without a browser.

use super::{
    action::{Action, Field, Look, Panel, Reshaping},
    fragment::Fragment,
    state::{Mode, State},
};
use crate::{
    diagram::{Item, Note, Point, segments},
    document::{Document, Test},
    limits::Meter,
    model::{Edit, EmptySign, MachineKind},
    steps::Construction,
    ui::{narration::Finding, view::ViewState},
};

fn after(actions: impl IntoIterator<Item = Action>) -> State {
    let mut state = State::default();
    let text = "start: p\naccept: r\np -> q: a\nq -> r: b\nr -> r: a\nposition p: 0, 0\nposition q: 150, \
        0\nposition r: 300, 0";
    [Action::Type(Field::Text, text.into())].into_iter().chain(actions).for_each(|action| _ = state.apply(action));
    state
}

#[test]
fn moving_a_state_reroutes_only_its_edges() {
    let routes = |state: State| state.analysis.drawing.as_ref().unwrap().routes.clone();
    let before = routes(after([]));
    let moved = routes(after([Action::Reshape(Reshaping::Move(vec![(0, Point::new(300.0, -160.0))]))]));
    assert_eq!([0, 1, 2].map(|edge| before[edge] == moved[edge]), [false, true, true]);
}

#[test]
fn tests_are_run_again_on_every_edit() {
    let tests = Action::SetTests(
        vec![Test { word: "ab".into(), accept: true, ..Test::default() }, Test { word: "ε".into(), ..Test::default() }],
        false,
    );
    assert_eq!(after([tests.clone()]).analysis.passes, [Some(true), Some(true)]);
    assert_eq!(after([tests, Action::Edit(Edit::ToggleAccepting(0))]).analysis.passes, [Some(true), Some(false)]);
}

#[test]
fn an_edit_never_writes_over_a_faulty_text_or_reaches_a_state_that_is_gone() {
    let state = after([
        Action::Edit(Edit::Rename(7, "x".into())),
        Action::Type(Field::Text, "p ->".into()),
        Action::Edit(Edit::AddState(None)),
    ]);
    assert_eq!((&*state.tab().text, state.refusal.is_some(), state.analysis.graph.nodes.len()), ("p ->", true, 3));
}

#[test]
fn a_result_kept_beside_its_source_has_that_for_a_partner() {
    let state = after([
        Action::Type(Field::Word, "ab".into()),
        Action::Keep { machine: crate::formats::text::read("x -> x: a").unwrap().into(), beside: true },
    ]);
    assert_eq!((state.tab().name.as_str(), state.tab().word.as_str()), ("B", "ab"));
    assert_eq!(state.partner().unwrap().1.automaton.states.len(), 3);
}

#[test]
fn a_bent_edge_passes_through_its_point_and_keeps_its_shape_in_a_file() {
    let distance = |state: &State, point| {
        let line = state.analysis.drawing.as_ref().unwrap().routes[0].stroke.polyline();
        segments(&line).map(|segment| segment.distance(point)).fold(f64::MAX, f64::min)
    };
    let mut state = after([Action::Reshape(Reshaping::Bend((0, 2), Point::new(75.0, 90.0)))]);
    assert!(distance(&state, Point::new(75.0, 90.0)) < 4.0);
    state.apply(Action::Reshape(Reshaping::Move(vec![(0, Point::new(0.0, 50.0)), (2, Point::new(150.0, 50.0))])));
    let saved = Document::from(state.work()).write();
    assert!(saved.contains(r#""version": 4"#));
    let mut again = State::default();
    again.open(Document::read(&saved).unwrap().work);
    assert!(distance(&again, Point::new(75.0, 140.0)) < 4.0);
    again.apply(Action::Edit(Edit::removing(Item::Edge((0, 2)))));
    assert!(again.tab().layout.bends.is_empty());
}

#[test]
fn pasted_states_are_selected_and_clear_of_the_others() {
    let bent = after([Action::Reshape(Reshaping::Bend((2, 1), Point::new(225.0, 60.0)))]);
    let fragment = Fragment::of(bent.tab(), &[1, 2].into());
    let state = after([Action::Paste(fragment.into())]);
    assert!(state.tab().text.ends_with("q' -> r': b\nr' -> r': a\n"), "{}", state.tab().text);
    assert_eq!(state.selection, [Item::State(3), Item::State(4)].into());
    assert_eq!(state.tab().layout.bends, [((4, 3), bent.tab().layout.bends[&(2, 1)])].into());
    let centres = &state.tab().layout.centres;
    assert!(centres[3].y > 80.0 && centres[3] - centres[4] == Point::new(150.0, 0.0));
}

#[test]
fn a_note_is_kept_in_the_text_and_goes_when_it_is_emptied() {
    let note = |text| Action::Edit(Edit::SetNote(0, Note::new(text, Point::new(5.0, -70.0))));
    assert!(after([note("two\nlines")]).tab().text.ends_with("note 5, -70: \"two\\nlines\"\n"));
    assert!(after([note("x"), note(" ")]).analysis.graph.notes.is_empty());
}

#[test]
fn each_construction_acts_on_the_result_of_the_last() {
    let transform = |construction| Look::Transform(construction, String::new());
    let mut state = State::default();
    state.apply(Action::Type(Field::Expression, "(a|b)*abb".into()));
    let mut states_after = |look| {
        state.apply(Action::Look(look));
        let Mode::Constructing(chain) = &state.mode else { return None };
        let Finding::Machine { machine, .. } = chain.report(&Meter::default()).unwrap().finding else { return None };
        Some(machine?.states.len())
    };
    let nfa = states_after(Look::BuildExpression);
    assert!(states_after(transform(Construction::Determinize)) > Some(4));
    assert_eq!(states_after(transform(Construction::Emptiness)), None);
    assert_eq!(states_after(transform(Construction::Minimize)), Some(4));
    assert_eq!(states_after(Look::Retrace(1)), nfa);
}

#[test]
fn an_expression_alone_runs_words_and_a_faulty_one_gives_no_verdict() {
    let mut state = State::default();
    state.apply(Action::Look(Look::Panel(Some(Panel::Expression))));
    state.apply(Action::Type(Field::Word, "aab".into()));
    for (expression, verdict) in
        [("a*b", Some(true)), ("a*b(", None), ("ab", Some(false)), ("a(", None), ("a+b", Some(true))]
    {
        state.apply(Action::Type(Field::Expression, expression.into()));
        assert_eq!(state.run.accepted, verdict, "{expression}");
    }
}

#[test]
fn a_kept_result_takes_no_expression_along_and_a_replacement_keeps_the_notes() {
    let keeping = |beside| {
        let note = Action::Edit(Edit::SetNote(0, Note::new("mine", Point::default())));
        let keep = Action::Keep { machine: after([]).tab().automaton.clone(), beside };
        after([note, Action::Type(Field::Expression, "ab".into()), keep]).tab().clone()
    };
    assert_eq!((keeping(true).expression.as_str(), keeping(true).automaton.notes.len()), ("", 0));
    assert_eq!((keeping(false).expression.as_str(), keeping(false).automaton.notes.len()), ("ab", 1));
}

#[test]
fn an_edit_says_what_it_loses() {
    let effect = |text: &str, edit| {
        let mut state = State::admitting(&MachineKind::ALL);
        state.apply(Action::Type(Field::Text, text.into()));
        state.apply(Action::Edit(edit));
        state.side_effect.unwrap_or_default()
    };
    assert!(effect("p -> p: a / x", Edit::SetKind(MachineKind::Moore)).starts_with("The outputs have gone."));
    assert_eq!(effect("p -> p: a", Edit::SetKind(MachineKind::Moore)), "");
    assert!(effect("turing\np -> p: # -> R", Edit::SetBlank("#".into())).starts_with("“#” was a symbol"));
    assert_eq!(effect("turing\np -> p: _ -> R", Edit::SetBlank("#".into())), "");
}

#[test]
fn the_sign_of_the_empty_word_is_chosen_for_every_machine() {
    let state = after([Action::AddTab, Action::Edit(Edit::SetEmptySign(EmptySign::ALL[1]))]);
    assert!(state.bench.tabs.iter().all(|tab| tab.automaton.empty_sign.sign() == "λ"));
}

#[test]
fn a_mealy_machine_with_a_choice_gives_its_other_outputs() {
    let text = "start: p\np -> p: a / x\np -> q: a / y";
    let state = after([Action::Type(Field::Text, text.into()), Action::Type(Field::Word, "a".into())]);
    assert_eq!(state.run.output(&state.analysis), ["x".into()]);
    assert_eq!(state.run.other_outputs, [["y".into()]]);
}
