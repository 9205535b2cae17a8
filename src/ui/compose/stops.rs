//! What each stop of the tour computes, says and shows.

use std::rc::Rc;

use yew::prelude::*;

use crate::{
    Error, Result,
    amblard::{self, Figure, Named, Product},
    automata::{commutation::Commutation, minimize::minimize},
    diagram::{Graph, Layout, Marks, Point},
    limits::Meter,
    lustre::{
        circuit::Circuit,
        compile::{Compiled, compile},
        simulate::{Value, simulate},
    },
    model::{StateId, Word, show},
    piano::{
        automata::{Evaluation, Position, State, Symbol, Syntax},
        figures,
    },
    prose::{count, list, quote},
    ui::{
        narration::commutation_summary,
        parts::{
            commutation::commutation,
            layout::{Pane, pane},
        },
    },
};

/// Each stop's title, introduction and first word.
pub const STOPS: [(&str, &str, &str); 5] = [
    (
        "The grammar gives SA",
        "Jevons wrote no grammar for his keys, but they have a regular one. To a slip, each letter is the \
         constant 0 or 1.",
        "1s 0s +s 1s => 0a +a 1a .",
    ),
    (
        "SA × JE is SE",
        "Run the grammar and a rod side by side, accept when both do, and merge what no word tells apart. Colours are \
         the rod's positions.",
        "0s => 0a +a 0a 1a . 1s +s 1s => 0a 0a .",
    ),
    (
        "Five parts make CE",
        "Amblard also builds an evaluator from five Lustre nodes: for the product, the sum, the subject, the \
         attribute and the whole.",
        "1s 0s +s 1s => 0a +a 1a . 1s => 0a .",
    ),
    (
        "JE is not CE",
        "Two evaluators, made in different ways. They should agree wherever the grammar allows, but need not \
         elsewhere.",
        "0s .",
    ),
    (
        "Keys pressed together",
        "The paper ends by asking about chords. Keys may be pressed at once if neither their order nor a bounce \
         can matter.",
        "1s 0s 1s => 1a 0a .",
    ),
];

/// A machine over the eight symbols, ready to draw.
struct ShownMachine {
    title: &'static str,
    machine: Named,
    graph: Rc<Graph>,
    /// `None` leaves it to Graphviz.
    layout: Option<Rc<Layout>>,
    /// Each state's node, and each node's colour.
    nodes: Vec<usize>,
    tones: Vec<usize>,
    /// The colours are groups, so each node also shows its number.
    numbered: bool,
}

impl ShownMachine {
    /// The computed machine, laid out as the piano lays out figure `S`.
    fn like<S: figures::Figure>(title: &'static str, machine: Named, tones: Vec<usize>) -> Self {
        let nodes: Vec<usize> =
            machine.names.iter().filter_map(|name| S::ALL.iter().position(|state| state.name() == *name)).collect();
        let next = |from: S, symbol: Symbol| {
            let state =
                nodes.iter().position(|&node| node == from.index()).expect("each node of the figure is a state");
            S::ALL[nodes[machine.dfa.next(state, symbol.index())]]
        };
        let (mut graph, layout) = S::figure_of(next, false);
        graph.nodes.iter_mut().zip(&tones).for_each(|(node, _)| node.caption.clear());
        Self { title, graph: Rc::new(graph), layout: Some(Rc::new(layout)), nodes, tones, numbered: false, machine }
    }

    fn ce() -> Result<Self> {
        let machine = Figure::CE.compute()?;
        let mut graph = machine.automaton().graph();
        for edge in &mut graph.edges {
            edge.label = figures::label(&Vec::from_iter(
                Symbol::ALL.into_iter().filter(|symbol| machine.dfa.next(edge.from, symbol.index()) == edge.to),
            ));
        }
        Ok(Self {
            title: "CE",
            graph: Rc::new(graph),
            layout: None,
            nodes: (0..machine.dfa.len()).collect(),
            tones: Vec::new(),
            numbered: false,
            machine,
        })
    }

    fn pane(&self, word: &[Symbol]) -> Html {
        let marks = Marks {
            tones: self.tones.clone(),
            numbered: self.numbered,
            ..lit(self.machine.follow(word).iter().map(|&state| self.nodes[state]))
        };
        html! { <Pane key={self.title} title={self.title} graph={&self.graph} layout={self.layout.clone()} {marks} /> }
    }
}

/// The last of the states visited, and the edge that led there.
fn lit(visited: impl DoubleEndedIterator<Item = StateId>) -> Marks {
    let mut backwards = visited.rev();
    let now = backwards.next();
    let before = backwards.next();
    Marks::on(now, before.zip(now))
}

/// CE's circuit, and each node that it calls compiled alone.
struct Parts {
    circuit: Circuit,
    compiled: Vec<(Compiled, Rc<Graph>)>,
}

impl Parts {
    fn compute() -> Result<Self> {
        let program = amblard::program()?;
        let circuit = Circuit::new(&program, "CE")?;
        let part = |name: &String| {
            let compiled = compile(&Circuit::new(&program, name)?, None, &Meter::default())?;
            let graph =
                Rc::new(compiled.picture().ok_or_else(|| Error::invalid("A part of CE is too large to draw."))?);
            Ok((compiled, graph))
        };
        Ok(Self { compiled: circuit.calls.iter().map(|call| part(&call.node)).collect::<Result<_>>()?, circuit })
    }

    /// Each part follows the values that the whole circuit feeds it.
    fn panes(&self, word: &[Symbol]) -> Vec<Html> {
        let one_hot =
            |symbol: &Symbol| self.circuit.inputs().iter().map(|input| *input.symbol == symbol.to_string()).collect();
        let run: Vec<Vec<bool>> = word.iter().map(one_hot).collect();
        let pane = |(call, (compiled, graph)): (&crate::lustre::circuit::Call, &(Compiled, Rc<Graph>))| {
            let fed = |wires| -> Vec<Vec<bool>> {
                simulate(&self.circuit, &run, wires)
                    .iter()
                    .map(|moment| moment.values.iter().map(|&value| value == Value::Known(true)).collect())
                    .collect()
            };
            let output =
                fed(&call.results).last().map(|values| format!(" gives {}", u8::from(values[0]))).unwrap_or_default();
            let layout =
                Rc::new(Layout::at((0..graph.nodes.len()).map(|node| Point::new(170.0 * node as f64, 0.0)).collect()));
            let marks = lit(compiled.follow(&fed(&call.arguments)).into_iter());
            html! { <Pane key={call.node.clone()} title={format!("{}{output}", call.node)} {graph} {layout} {marks} /> }
        };
        self.circuit.calls.iter().zip(&self.compiled).map(pane).collect()
    }
}

#[derive(Default)]
pub struct Results {
    /// What was computed, in sentences.
    pub findings: Vec<String>,
    machines: Vec<ShownMachine>,
    parts: Option<Parts>,
    /// A grammar or a table, with its title.
    aside: Option<(&'static str, Html)>,
}

fn difference(word: Option<Word>) -> String {
    word.map_or("are equivalent".into(), |word| format!("first differ on {}", quote(show(&word).replace('.', "•"))))
}

impl Results {
    pub fn at(stop: usize) -> Result<Self> {
        let states = |machine: &Named| count(machine.dfa.len(), "state");
        let jevons = || Figure::JE.compute().map(|je| ShownMachine::like::<Position>("JE", je, vec![1, 2, 3, 4]));
        Ok(match stop {
            1 => {
                let sa = ShownMachine::like::<Syntax>("SA", Figure::SA.compute()?, Vec::new());
                let findings = vec![format!(
                    "Made deterministic and minimal, it has {}: one for each variable, and a dead one.",
                    states(&sa.machine)
                )];
                let aside = Some(("Grammar", html! { <pre class="matrix">{ amblard::GRAMMAR }</pre> }));
                Self { findings, machines: vec![sa], aside, parts: None }
            }
            2 => {
                let product = Product::compute()?;
                let mut se = ShownMachine::like::<Evaluation>("SE", product.se.clone(), Vec::new());
                se.numbered = true;
                se.tones = vec![4; se.nodes.len()];
                (0..se.nodes.len()).for_each(|state| {
                    product.position(state).iter().for_each(|position| se.tones[se.nodes[state]] = position.number())
                });
                let findings = vec![
                    format!(
                        "The product reaches {} of states, which merge into {}.",
                        count(product.pairs.len(), "pair"),
                        states(&product.se)
                    ),
                    "“Nfa” takes in every pair in which the grammar is dead or the slip is struck out.".into(),
                ];
                Self { findings, machines: vec![se], aside: Some(("Figure 6", figure_6(&product))), parts: None }
            }
            3 => {
                let parts = Parts::compute()?;
                let ce = ShownMachine::ce()?;
                let sizes = parts
                    .circuit
                    .calls
                    .iter()
                    .zip(&parts.compiled)
                    .map(|(call, (part, _))| format!("{} {}", call.node, part.states));
                let findings = vec![
                    format!("Compiled alone, the parts' states number: {}.", list(sizes, "and")),
                    format!("Together, minimised on Ex, they make CE, with {}.", states(&ce.machine)),
                ];
                Self { findings, machines: vec![ce], parts: Some(parts), aside: None }
            }
            4 => {
                let sa = Figure::SA.compute()?;
                let je = jevons()?;
                let ce = ShownMachine::ce()?;
                let lenient = amblard::jevons(|position| position != Position::P4);
                let findings = vec![
                    format!("With JE true unless in P4, JE and CE {}.", difference(lenient.difference(&ce.machine)?)),
                    format!("With JE true only in P1, they {}.", difference(je.machine.difference(&ce.machine)?)),
                    format!(
                        "SA × JE and SA × CE {}.",
                        difference(sa.times(&je.machine)?.difference(&sa.times(&ce.machine)?)?)
                    ),
                ];
                Self { findings, machines: vec![je, ce], ..Self::default() }
            }
            _ => {
                let je = jevons()?;
                let table = Commutation::of(&minimize(&je.machine.dfa).0)?;
                let findings = vec![
                    format!("In JE, {}", commutation_summary(&table)),
                    format!(
                        "So the safe chords are of {}.",
                        list(amblard::safe_chords(&table), "alone, or of") + " alone"
                    ),
                    "For any other automaton, press “What commutes?” on the workbench.".into(),
                ];
                Self {
                    findings,
                    machines: vec![je],
                    aside: Some(("What commutes in JE", commutation(&table))),
                    parts: None,
                }
            }
        })
    }

    pub fn pictures(&self, word: &[Symbol], step: usize) -> Html {
        let parts = self.parts.iter().flat_map(|parts| parts.panes(&word[..step]));
        let aside = self
            .aside
            .clone()
            .map(|(title, aside)| html! { <key={title}>{ pane(&title.into(), Some(900.0), Some(aside)) }</> });
        parts.chain(self.machines.iter().map(|shown| shown.pane(&word[..step]))).chain(aside).collect()
    }

    pub fn explain(&self, word: &[Symbol], step: usize) -> String {
        let standing = |ShownMachine { title, machine, .. }: &ShownMachine| {
            let state = machine.follow(&word[..step])[step];
            format!(
                "{title} is in {}{}",
                quote(&machine.names[state]),
                if machine.dfa.accepting[state] { ", which accepts" } else { "" }
            )
        };
        let when = step
            .checked_sub(1)
            .map_or("At the start".into(), |last| format!("After {}", quote(word[last].to_string().replace('.', "•"))));
        format!("{when}, {}.", self.machines.iter().map(standing).collect::<Vec<_>>().join("; "))
    }
}

fn figure_6(product: &Product) -> Html {
    let cell = |syntax: &Syntax, position: Position| {
        let pair = product.pairs.iter().find(|pair| pair.0 == syntax.name() && pair.1 == position);
        html! { <td>{ pair.map_or("", |pair| &product.se.names[pair.2]) }</td> }
    };
    html! {
        <div class="matrix scrolls" tabindex="0" role="group" aria-label="SE's state for each pair">
            <table>
                <tr><td />for syntax in Syntax::ALL { <th scope="col">{ syntax.name() }</th> }</tr>
                for &position in Position::ALL {
                    <tr data-tone={position.number().to_string()}>
                        <th scope="row">{ position.name() }</th>
                        { for Syntax::ALL.iter().map(|syntax| cell(syntax, position)) }
                    </tr>
                }
            </table>
        </div>
    }
}
