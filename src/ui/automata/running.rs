//! Running a word: on the machine, along one branch, or on two machines at once.

use yew::prelude::*;

use super::{
    Showing, banner, on_seek,
    state::{Action, Field, Look, Mode, State},
    study::{Branching, Study, Trial},
};
use crate::{
    automata::{
        Alphabet, Automaton, Symbol,
        alphabet::show,
        path::Path,
        sheet::{Arrangement, Sheet},
        text::write_label,
    },
    prose::{quote, shorten},
    ui::{
        parts::{
            controls::{button, card, choice, prose},
            layout::Pane,
            text_input::TextInput,
            timeline::{Timeline, chips},
        },
        send,
    },
};

/// A remark on the first symbol of `word` that the machine does not know.
pub fn stranger(word: &[Symbol], alphabet: &Alphabet) -> Option<String> {
    word.chunks(1)
        .find(|symbol| alphabet.index(&symbol[0]).is_none())
        .map(|symbol| format!("{} is not in the alphabet.", quote(show(symbol))))
}

pub fn word(state: &State, dispatch: &Callback<Action>) -> Html {
    let (trial, alphabet) = (&state.trial, &state.study.runner.nfa.alphabet);
    let writes = state.study.automaton.kind.writes();
    let options: &[_] = match writes {
        true => &[(Branching::All, "Automatic"), (Branching::ByHand, "By hand")],
        false => &[
            (Branching::All, "All branches"),
            (Branching::Accepting, "Accepting path"),
            (Branching::ByHand, "By hand"),
        ],
    };
    let branching = if writes && trial.branching == Branching::Accepting { Branching::All } else { trial.branching };
    let outcome = match trial.accepted {
        Some(true) if writes => {
            html! { <b class="yes">{ prose(&format!("Writes {}", quote(show(&trial.output(&state.study))))) }</b> }
        }
        Some(false) if writes => html! { <b class="no">{ "Gets stuck" }</b> },
        Some(true) => html! { <b class="yes">{ "Accepted" }</b> },
        Some(false) => html! { <b class="no">{ "Rejected" }</b> },
        None => html! { <b class="caution">{ "Undecided" }</b> },
    };
    let pathless = trial.branching == Branching::Accepting && trial.path.is_none();
    let note = stranger(&trial.word, alphabet)
        .or_else(|| pathless.then(|| "No path accepts this word, so all branches are shown.".into()));
    let body = html! {
        <>
            <TextInput label="Word" class="logic word" one_line=true is_run=true value={state.sheet().word.clone()}
                placeholder="the empty word"
                on_input={dispatch.reform(|text| Action::Type(Field::Word, text))} />
            { choice("Branches", options, branching,
                &dispatch.reform(|branching| Action::Look(Look::Branching(branching)))) }
            if let Some(note) = note { <p class="note caution">{ prose(&note) }</p> }
        </>
    };
    card("input panel-input", "Word", html! { <span class="spoiler" role="status">{ outcome }</span> }, body)
}

pub fn timeline(trial: &Trial, automaton: &Automaton, state: &State, dispatch: &Callback<Action>) -> Html {
    let (on_seek, step) = (on_seek(dispatch), state.step.min(trial.len()));
    let picture = |step: usize| match trial.path.as_ref().map(|path| &automaton.edges[path.edges[step - 1]]) {
        Some(edge) => {
            html! {
                <>
                    { write_label(&edge.label) }
                    <sub class="spoiler">{ shorten(&automaton.states[edge.to].name, 12) }</sub>
                </>
            }
        }
        None => html! { show(&trial.word[step - 1..step]) },
    };
    let next = trial.word.get(step..=step).filter(|_| trial.path.is_none());
    let question = next.map(|symbol| format!("Where does {} lead?", quote(show(symbol)))).unwrap_or_default();
    let noun = if trial.path.is_some() { "Move" } else { "Symbol" };
    html! {
        <Timeline {step} steps={trial.len()} {noun} {question} on_seek={&on_seek}>
            { chips(step, trial.len(), &on_seek, picture) }
        </Timeline>
    }
}

/// The moves open to a branch that is being chosen by hand.
pub fn choices(state: &State, dispatch: &Callback<Action>) -> Html {
    let (trial, automaton) = (&state.trial, &state.study.automaton);
    let Some(path) = trial.path.as_ref().filter(|_| trial.branching == Branching::ByHand) else {
        return Html::default();
    };
    let follow = |label: String, path: Path| button(label, send(dispatch, Action::Look(Look::Follow(path))));
    let onward = path.choices(automaton, &trial.word, state.step).into_iter().map(|number| {
        let (edge, edges) = (&automaton.edges[number], [&path.edges[..state.step], &[number]].concat());
        follow(format!("{} → {}", write_label(&edge.label), automaton.states[edge.to].name), Path { edges, ..*path })
    });
    let other_starts = automaton.starts().filter(|&start| state.step == 0 && start != path.start);
    let other_starts = other_starts
        .map(|start| follow(format!("Start in {}", automaton.states[start].name), Path { start, edges: Vec::new() }));
    html! { <div class="buttons" role="group" aria-label="Next move">{ for onward.chain(other_starts).take(40) }</div> }
}

/// One word, played on the machine and its partner.
pub struct Comparison([(Sheet, Study, Trial); 2]);

impl Comparison {
    pub fn of(state: &State) -> Option<Self> {
        let Mode::Comparing(word) = &state.mode else { return None };
        Some(Self([state.sheet(), state.partner()?.1].map(|sheet| {
            let study = Study::new(sheet, None);
            let trial = Trial::of_word(&study, word.clone(), Branching::All);
            (sheet.clone(), study, trial)
        })))
    }

    pub fn showing(&self, state: &State, dispatch: &Callback<Action>) -> Showing {
        let (mut panes, mut sentences) = (Vec::new(), Vec::new());
        for (sheet, study, trial) in &self.0 {
            let (marks, sentence) = trial.describe(study, state.step);
            let layout = (sheet.arrangement != Arrangement::Pending).then(|| sheet.layout.clone());
            panes.extend(
                study
                    .graph
                    .is_drawable()
                    .then(|| html! { <Pane title={sheet.name.clone()} graph={&study.graph} {layout} {marks} /> }),
            );
            sentences.push(html! { <p><b>{ &sheet.name }{ ": " }</b>{ prose(&sentence) }</p> });
        }
        let (_, study, trial) = &self.0[usize::from(self.0[1].2.len() > self.0[0].2.len())];
        let stage = html! {
            <>
                <section class="card telling" aria-label="Comparison">
                    { banner(&format!("{} on both machines", quote(show(&trial.word))), Html::default(), dispatch) }
                    <div class="panes">{ for panes }</div>
                </section>
                { timeline(trial, &study.automaton, state, dispatch) }
            </>
        };
        Showing { stage, step: sentences.into_iter().collect() }
    }
}
