//! Narrates the constructions on Moore and Mealy machines.

use super::{
    describe_path,
    narrator::{Narrator, moves_behind, quoted, quoted_labels},
};
use crate::{
    automata::{path::Path, product::Operator},
    diagram::Marks,
    model::{MachineKind, show},
    prose::quote,
    steps::{Answer, Difference, Likeness, Question, Source, Titled},
};

/// How many moves of a run that tells two machines apart are shown.
const SHOWN_MOVES: usize = 200;

pub fn product(narrator: &mut Narrator, operator: Operator) {
    let output = quote(operator.name(narrator.title(0), narrator.title(1)));
    unfold(narrator, &format!("Both machines read each symbol, so each state is a pair. The output is {output}."));
}

pub fn serial(narrator: &mut Narrator) {
    let [a, b] = [0, 1].map(|source| narrator.title(source));
    unfold(narrator, &format!("{b} reads whatever {a} writes, so each state is a pair."));
}

pub fn convert(narrator: &mut Narrator) {
    let opening = match narrator.source().kind {
        MachineKind::Moore => {
            "Each edge will write what its target did. The start state's first output has no edge to go on, and is lost."
        }
        _ => "Each state is split into one for each output that can enter it. At the start nothing is written.",
    };
    unfold(narrator, opening);
}

fn unfold(narrator: &mut Narrator, opening: &str) {
    let result = narrator.result();
    for (question, answer) in narrator.steps() {
        let Answer::Derived(states) = answer else { continue };
        let Question::Target { from, on } = question else {
            narrator.start(states, opening.into());
            continue;
        };
        let to = &states[0];
        narrator.reach(from, to);
        let writes = match result.kind {
            MachineKind::Moore => format!(", which writes {}", quote(show(&result.states[to.state].output))),
            _ => String::new(),
        };
        let [source, target] = [from, to].map(|derived| quoted(result, derived.state));
        let sentence = format!("From {source}, {} leads to {target}{writes}.", quoted_labels(on));
        narrator.slides.say(sentence, moves_behind(from, to));
    }
    narrator.slides.show_all();
}

/// Such as "A writes “x” but B gets stuck".
fn contrast(names: [&str; 2], Difference { outputs, .. }: &Difference) -> String {
    let does = |side: usize| match &outputs[side] {
        Some(output) => format!("{} writes {}", names[side], quote(show(output))),
        None => format!("{} gets stuck", names[side]),
    };
    format!("{} but {}", does(0), does(1))
}

pub fn minimize(narrator: &mut Narrator) {
    let source = narrator.source();
    let mut tones = vec![0; source.states.len()];
    narrator.slides.say("Take the states in turn. One that no input tells from an earlier one is merged with it.", []);
    for step in narrator.steps() {
        let (&Question::Twin(state), Answer::Likeness(likeness)) = step else { continue };
        let name = quoted(source, state);
        let (block, sentence) = match likeness {
            Likeness::Unreached => (None, format!("No input reaches {name}, or any state like it, so it is left out.")),
            Likeness::First { block } => (Some(*block), format!("{name} is the first state kept.")),
            Likeness::Same { block, twin } => (
                Some(*block),
                format!("{name} does what {} does on every input, so they merge.", quoted(source, *twin)),
            ),
            Likeness::Distinct { block, nearest, difference } => {
                let word = quote(show(&difference.word));
                let contrast = contrast([&name, &quoted(source, *nearest)], difference);
                (Some(*block), format!("{name} is like no earlier state. On {word}, {contrast}."))
            }
        };
        if let Some(block) = block {
            narrator.slides.show(block);
            tones[state] = block + 1;
        }
        let result_tones = (1..=narrator.result().states.len()).collect();
        narrator.slides.slide.marks = Marks { tones: result_tones, numbered: true, ..Marks::on(block, []) };
        narrator.slides.say(sentence, [Marks { tones: tones.clone(), numbered: true, ..Marks::on([state], []) }]);
    }
    narrator.slides.show_all();
}

pub fn compare(narrator: &mut Narrator) {
    narrator
        .start(&[], "Try inputs in order of length, skipping any that leads to a pair of states already seen.".into());
    let Some((Question::Runs(word), Answer::Paths(paths))) = narrator.steps().next() else { return };
    let longest = paths.iter().flatten().map(|path| path.edges.len()).max().unwrap_or(0);
    for moves in 1..=longest.min(SHOWN_MOVES) {
        let describe = |(path, source): (&Option<Path>, &Source)| {
            let path = path.as_ref()?;
            let (marks, sentence) = describe_path(path, &source.machine, word, moves.min(path.edges.len()));
            Some((marks, format!("{}: {sentence}", source.title)))
        };
        let (marks, sentences): (Vec<Marks>, Vec<String>) =
            paths.iter().zip(&narrator.working.sources).filter_map(describe).unzip();
        narrator.slides.say(sentences.join(" "), marks);
    }
}

pub fn comparison_summary([(a, first), (b, second)]: [Titled; 2], difference: Option<&Difference>) -> String {
    let aside = if first.kind == second.kind { "" } else { " The Moore machine's first output does not count." };
    match difference {
        Some(difference) => format!(
            "Not equivalent: on {}, {}. No shorter input tells them apart.{aside}",
            quote(show(&difference.word)),
            contrast([a, b], difference)
        ),
        None => format!("{a} and {b} write the same on every input.{aside}"),
    }
}
