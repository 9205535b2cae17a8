//! The live diagrams of JE, SA and SE.

use std::rc::Rc;

use yew::prelude::*;

use super::state::State;
use crate::{
    diagram::{Graph, Layout, Marks, draw},
    piano::{
        automata::{Evaluation, Position, State as _, Syntax},
        figures::Figure,
    },
    prose::count,
    ui::parts::{
        controls::{card, choice},
        diagram::Diagram,
        size::use_size,
    },
};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Shown {
    Jevons,
    Syntax,
    Both,
}

impl Shown {
    fn figure(self, folded: bool) -> (Graph, Layout) {
        match self {
            Self::Jevons => Position::figure(folded),
            Self::Syntax => Syntax::figure(folded),
            Self::Both => Evaluation::figure(folded),
        }
    }

    /// The picked slip's state after `step`.
    fn node(self, state: &State, step: usize) -> usize {
        let run = &state.solved.run;
        match self {
            Self::Jevons => run.rod(step, state.picked).position.index(),
            Self::Syntax => run.grammar(step).state.index(),
            Self::Both => run.rod(step, state.picked).evaluation.state.index(),
        }
    }

    fn marks(self, state: &State) -> Marks {
        let run = &state.solved.run;
        let now = self.node(state, state.step);
        // SA and SE take no edge at the end of a question: they go back to where they were.
        let by_edge =
            |&last: &usize| self == Self::Jevons || !run.grammar(last).ends_question(run.strokes[last].lead());
        Marks {
            active: [now].into(),
            taken: state
                .step
                .checked_sub(1)
                .filter(by_edge)
                .map(|last| (self.node(state, last), now))
                .into_iter()
                .collect(),
            numbered: false,
            tones: if self == Self::Jevons { vec![1, 2, 3, 4] } else { Vec::new() },
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub state: Rc<State>,
}

#[component]
pub fn Automata(Props { state }: &Props) -> Html {
    let shown = use_state(|| Shown::Jevons);
    let (holder, size) = use_size();
    let figure = use_memo((*shown, size.is_some_and(|size| size.x < 560.0)), |&(shown, folded)| {
        let (graph, layout) = shown.figure(folded);
        (Rc::new(draw(&graph, &layout)), Rc::new(graph))
    });
    let (drawing, mut graph) = (*figure).clone();
    if *shown == Shown::Jevons {
        let rods = state.solved.run.rods(state.step);
        for (node, &position) in Rc::make_mut(&mut graph).nodes.iter_mut().zip(Position::ALL) {
            node.caption = format!("{} {}", count(rods.slips(position).count(), "slip"), position.meaning());
        }
    }
    let (title, name) = match *shown {
        Shown::Jevons => ("Every slip runs this automaton", "Jevons' evaluator JE"),
        Shown::Syntax => ("The grammar of the keys", "the syntax analyser SA"),
        Shown::Both => ("Grammar and value together", "the syntax-based evaluator SE"),
    };
    let choose = {
        let shown = shown.clone();
        Callback::from(move |to| shown.set(to))
    };
    let options = [(Shown::Jevons, "Jevons (JE)"), (Shown::Syntax, "Syntax (SA)"), (Shown::Both, "Both (SE)")];
    let aside = html! {
        <>
            if *shown != Shown::Syntax {
                <span>{ "Following " }<q>{ state.solved.terms().name(state.picked) }</q></span>
            }
            { choice("Automaton", &options, *shown, &choose) }
        </>
    };
    let body = html! {
        <div class="holder" ref={holder}><Diagram title={name} {graph} {drawing} marks={shown.marks(state)} /></div>
    };
    card(classes!("automata", "result", "panel-results", (*shown == Shown::Both).then_some("tall")), title, aside, body)
}
