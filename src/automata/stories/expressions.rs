//! The stories from an expression to an automaton, and back.

use super::{Character, Outcome, Report, story::Teller};
use crate::{
    Result,
    automata::{
        Alphabet, Nfa, StateId,
        elimination::Elimination,
        regex::{Dialect, Node, Regex},
        thompson::{Builder, Fragment},
    },
    diagram::{self, Marks},
    limits::{self, Meter},
    prose::{count, quote, shorten},
};

pub fn from_expression(regex: &Regex, alphabet: Alphabet, meter: &Meter) -> Result<Report> {
    let mut teller = (regex.nodes.len() <= limits::DRAWN_STATES).then(Teller::default);
    let (mut builder, mut node) = (Builder::new(alphabet, meter), 0);
    let whole = builder.build(regex, |builder, fragments| {
        let graph = teller.as_ref().and_then(|_| so_far(builder, fragments)?.graph());
        teller = teller.take().zip(graph).map(|(mut teller, graph)| {
            teller.mirror(&graph);
            teller.say(explain(regex, node), [Marks::on([node], [])]);
            teller
        });
        node += 1;
    })?;
    Ok(Report::machine(teller, "The NFA", &Character::made(builder.finish(whole), |state| state.to_string())))
}

/// The fragments built so far, as one machine.
fn so_far(builder: &Builder, fragments: &[Fragment]) -> Option<Character> {
    let mut accepting = (builder.states <= limits::DRAWN_STATES).then(|| vec![false; builder.states])?;
    fragments.iter().flat_map(|fragment| &fragment.accepting).for_each(|&state| accepting[state] = true);
    let starts = fragments.iter().flat_map(|fragment| fragment.starts.clone()).collect();
    Some(Character::made(Nfa::new(builder.alphabet.clone(), starts, accepting, builder.moves.clone()), |state| {
        state.to_string()
    }))
}

fn explain(regex: &Regex, node: usize) -> String {
    let part = |node| quote(regex.print(node));
    let how = match regex.nodes[node] {
        Node::Nothing => "one state, which does not accept".to_owned(),
        Node::Empty => "one state, which starts and accepts".to_owned(),
        Node::Symbol(_) => "two states, and an edge that reads it".to_owned(),
        Node::Class(_) => "two states, and an edge that reads any of its symbols".to_owned(),
        Node::Concatenation(first, second) => {
            format!("empty moves lead from where {} accepted to where {} started", part(first), part(second))
        }
        Node::Union(first, second) => {
            format!("a new start state has empty moves to the starts of {} and {}", part(first), part(second))
        }
        Node::Repeat { inner, min, max } => match (min, max) {
            (0, None) => format!(
                "empty moves lead from where {} accepts back to its start, and a new start state accepts",
                part(inner)
            ),
            (1, None) => format!("empty moves lead from where {} accepts back to its start", part(inner)),
            (0, Some(1)) => format!("a new start state accepts, and has an empty move to the start of {}", part(inner)),
            (_, Some(0)) => format!("no copy of {} is needed, and one state accepts the empty word", part(inner)),
            (_, None) => format!("{min} copies of {} in a row, the last of which may repeat", part(inner)),
            (_, Some(max)) if min == max => format!("{} in a row, {}", part(inner), count(min, "time")),
            (_, Some(max)) => format!("{max} copies of {} in a row, which may stop after {min}", part(inner)),
        },
    };
    format!("For {}: {how}.", part(node))
}

pub fn to_expression(source: &Character, dialect: Dialect, meter: &Meter) -> Result<Report> {
    let (nfa, mut elimination) = (&source.nfa, Elimination::new(&source.nfa));
    let mut teller = Teller::new(&[source], source);
    let label = |elimination: &Elimination, ends| {
        let label = elimination.label(ends, dialect).to_string();
        if label == "()" { "ε".to_owned() } else { shorten(&label, 120) }
    };
    let name = |state: StateId| match state.checked_sub(nfa.len()) {
        Some(rim) => ["start", "end"][rim].to_owned(),
        None => source.name(state),
    };

    if let Some(teller) = &mut teller {
        let (useful, start, end) = (nfa.is_useful(), elimination.start(), elimination.end());
        for state in 0..=end {
            let node = diagram::Node {
                name: name(state),
                start: state == start,
                accepting: state == end,
                ..Default::default()
            };
            teller.set_node(state, Some(node));
        }
        let useless: Vec<StateId> = (0..nfa.len()).filter(|&state| !useful[state]).collect();
        useless.iter().for_each(|&state| teller.set_node(state, None));
        elimination.edges().for_each(|ends| teller.set_edge(ends, Some(label(&elimination, ends))));
        let dropped = if useless.is_empty() {
            String::new()
        } else {
            format!(" No accepting path needs {}.", source.list(useless))
        };
        teller.quietly().say(
            format!(
                "Add a new start and a new end, and let edges carry expressions. Then remove the \
            old states one by one.{dropped}"
            ),
            [],
        );
    }
    while let Some((state, changed)) = elimination.step(meter)? {
        teller = teller.filter(|_| changed.len() <= limits::DRAWN_EDGES && elimination.is_short());
        let Some(teller) = &mut teller else { continue };
        teller.set_node(state, None);
        changed.iter().for_each(|&ends| teller.set_edge(ends, Some(label(&elimination, ends))));
        let now = |&(from, to): &(StateId, StateId)| {
            format!("{} to {} now reads {}", quote(name(from)), quote(name(to)), quote(label(&elimination, (from, to))))
        };
        let more = if changed.len() > 3 { format!("; and {} more", changed.len() - 3) } else { String::new() };
        let news = changed.iter().take(3).map(now).collect::<Vec<_>>().join("; ") + &more;
        teller.say(
            format!(
                "Remove {}. Each way in, round its loop and out joins the direct edge: {news}.",
                source.quoted(state)
            ),
            [Marks::on([state], [])],
        );
    }
    let expression = elimination.result(dialect)?.to_string();
    Ok(Report::new(
        teller,
        format!("In the {} dialect, the expression is {}.", format!("{dialect:?}").to_lowercase(), quote(&expression)),
        Outcome::Expression(expression),
    ))
}
