//! Running a word: on the machine, along one branch, or on two machines at once.

use yew::prelude::*;

use super::{
    action::{Action, Field, Look},
    analysis::Analysis,
    showing::{Showing, banner, on_seek},
    state::{Mode, State},
    word_run::{Branching, WordRun},
};
use crate::{
    automata::path::Path,
    document::{Arrangement, MachineTab},
    model::{Alphabet, Automaton, Symbol, show},
    prose::{list, quote, shorten},
    ui::{
        parts::{
            controls::{button, card, caution, choice, prose},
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
    let run = &state.run;
    let alphabet = &state.analysis.runner.nfa.alphabet;
    let writes = state.analysis.automaton.kind.is_moore_or_mealy();
    let options: &[_] = match writes {
        true => &[(Branching::All, "Automatic"), (Branching::ByHand, "By hand")],
        false => &[
            (Branching::All, "All branches"),
            (Branching::Accepting, "Accepting path"),
            (Branching::ByHand, "By hand"),
        ],
    };
    let branching = if writes && run.branching == Branching::Accepting { Branching::All } else { run.branching };
    let verdict = match run.accepted {
        Some(true) if writes => {
            html! { <b class="yes">{ prose(&format!("Writes {}", quote(show(&run.output(&state.analysis))))) }</b> }
        }
        Some(false) if writes => html! { <b class="no">{ "Gets stuck" }</b> },
        Some(true) => html! { <b class="yes">{ "Accepted" }</b> },
        Some(false) => html! { <b class="no">{ "Rejected" }</b> },
        None => html! { <b class="caution">{ "Undecided" }</b> },
    };
    let pathless = run.branching == Branching::Accepting && run.path.is_none();
    let note = stranger(&run.word, alphabet)
        .or_else(|| (!run.other_outputs.is_empty()).then(|| other_outputs(run)))
        .or_else(|| pathless.then(|| "No path accepts this word, so all branches are shown.".into()));
    let body = html! {
        <>
            <TextInput label="Word" class="logic word" one_line=true is_run=true value={state.tab().word.clone()}
                placeholder="the empty word"
                on_input={dispatch.reform(|text| Action::Type(Field::Word, text))} />
            { choice("Branches", options, branching,
                &dispatch.reform(|branching| Action::Look(Look::Branching(branching)))) }
            { caution(note) }
        </>
    };
    card("input panel-input", "Word", html! { <span class="spoiler" role="status">{ verdict }</span> }, body)
}

fn other_outputs(run: &WordRun) -> String {
    let outputs = list(run.other_outputs.iter().map(|output| quote(show(output))), "or");
    format!("The machine is not deterministic. On this word it can also write {}.", shorten(&outputs, 80))
}

pub fn timeline(run: &WordRun, automaton: &Automaton, state: &State, dispatch: &Callback<Action>) -> Html {
    let on_seek = on_seek(dispatch);
    let step = state.step.min(run.len());
    let picture = |step: usize| match run.path.as_ref().map(|path| &automaton.edges[path.edges[step - 1]]) {
        Some(edge) => {
            html! {
                <>
                    { automaton.show_labels(&[&edge.label]) }
                    <sub class="spoiler">{ shorten(&automaton.states[edge.to].name, 12) }</sub>
                </>
            }
        }
        None => html! { show(&run.word[step - 1..step]) },
    };
    let next = run.word.get(step..=step).filter(|_| run.path.is_none());
    let question = next.map(|symbol| format!("Where does {} lead?", quote(show(symbol)))).unwrap_or_default();
    let noun = if run.path.is_some() { "Move" } else { "Symbol" };
    html! {
        <Timeline {step} steps={run.len()} {noun} {question} on_seek={&on_seek}>
            { chips(step, run.len(), &on_seek, picture) }
        </Timeline>
    }
}

/// The moves open to a branch that is being chosen by hand.
pub fn choices(state: &State, dispatch: &Callback<Action>) -> Html {
    let run = &state.run;
    let automaton = &state.analysis.automaton;
    let Some(path) = run.path.as_ref().filter(|_| run.branching == Branching::ByHand) else {
        return Html::default();
    };
    let follow = |label: String, path: Path| button(label, send(dispatch, Action::Look(Look::Follow(path))));
    let onward = path.choices(automaton, &run.word, state.step).into_iter().map(|number| {
        let edge = &automaton.edges[number];
        let edges = [&path.edges[..state.step], &[number]].concat();
        follow(
            format!("{} → {}", automaton.show_labels(&[&edge.label]), automaton.states[edge.to].name),
            Path { edges, ..*path },
        )
    });
    let other_starts = automaton.starts().filter(|&start| state.step == 0 && start != path.start);
    let other_starts = other_starts
        .map(|start| follow(format!("Start in {}", automaton.states[start].name), Path { start, edges: Vec::new() }));
    html! { <div class="buttons" role="group" aria-label="Next move">{ for onward.chain(other_starts).take(40) }</div> }
}

/// One word, played on the machine and its partner.
pub struct Comparison([(MachineTab, Analysis, WordRun); 2]);

impl Comparison {
    pub fn of(state: &State) -> Option<Self> {
        let Mode::Comparing(word) = &state.mode else { return None };
        Some(Self([state.tab(), state.partner()?.1].map(|tab| {
            let analysis = Analysis::new(tab, true, None);
            let run = WordRun::of_word(&analysis, word.clone(), Branching::All);
            (tab.clone(), analysis, run)
        })))
    }

    pub fn showing(&self, state: &State, dispatch: &Callback<Action>) -> Showing {
        let mut panes = Vec::new();
        let mut sentences = Vec::new();
        for (tab, analysis, run) in &self.0 {
            let (marks, sentence) = run.describe(analysis, state.step);
            let layout =
                (tab.arrangement != Arrangement::Pending && !analysis.is_of_expression()).then(|| tab.layout.clone());
            panes.extend(
                analysis
                    .graph
                    .is_drawable()
                    .then(|| html! { <Pane title={tab.name.clone()} graph={&analysis.graph} {layout} {marks} /> }),
            );
            sentences.push(html! { <p><b>{ &tab.name }{ ": " }</b>{ prose(&sentence) }</p> });
        }
        let (_, analysis, run) = &self.0[usize::from(self.0[1].2.len() > self.0[0].2.len())];
        let stage = html! {
            <>
                <section class="card with-panes" aria-label="Comparison">
                    { banner(Html::default(), &format!("{} on both machines", quote(show(&run.word))), Html::default(), dispatch) }
                    <div class="panes">{ for panes }</div>
                </section>
                { timeline(run, &analysis.automaton, state, dispatch) }
            </>
        };
        Showing { stage, step: sentences.into_iter().collect() }
    }
}
