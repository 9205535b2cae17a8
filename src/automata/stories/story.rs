//! A story as data, and the teller that writes it.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Character;
use crate::diagram::{Edge, Ends, Graph, Marks, Node};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Story {
    pub sources: Vec<Source>,
    /// Every node and edge that the result ever shows, at its largest. One layout of this serves all the steps.
    pub cast: Graph,
    pub steps: Vec<Step>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Source {
    pub title: String,
    pub graph: Graph,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Step {
    pub sentence: String,
    /// What a class could be asked just before this step, if anything in particular.
    pub question: String,
    /// What is lit on each source. Where the source is an expression, the nodes are its tree's.
    pub sources: Vec<Marks>,
    /// What is lit on the result, by the cast's numbers.
    pub marks: Marks,
    /// What appears, changes or (`None`) goes at this step.
    nodes: Vec<(usize, Option<Node>)>,
    edges: Vec<(Ends, Option<String>)>,
}

/// The result as it stands at some step.
#[derive(Default)]
struct Scene {
    nodes: BTreeMap<usize, Node>,
    edges: BTreeMap<Ends, String>,
}

fn set<K: Ord, V: PartialEq + Clone>(map: &mut BTreeMap<K, V>, key: K, value: Option<&V>) -> bool {
    let old = match value {
        Some(value) => map.insert(key, value.clone()),
        None => map.remove(&key),
    };
    old.as_ref() != value
}

impl Story {
    /// The result at `step` with what is lit on it, and for each of its nodes, which of the cast's it is.
    pub fn frame(&self, step: usize) -> (Graph, Marks, Vec<usize>) {
        let mut scene = Scene::default();
        for step in &self.steps[..=step] {
            step.nodes.iter().for_each(|(id, node)| _ = set(&mut scene.nodes, *id, node.as_ref()));
            step.edges.iter().for_each(|(ends, label)| _ = set(&mut scene.edges, *ends, label.as_ref()));
        }
        let ids: Vec<usize> = scene.nodes.keys().copied().collect();
        let place = |id: &usize| ids.binary_search(id).ok();
        let ends = |(from, to): &Ends| place(from).zip(place(to));
        let edges =
            scene.edges.into_iter().filter_map(|(key, label)| ends(&key).map(|(from, to)| Edge { from, to, label }));
        let lit = &self.steps[step].marks;
        let marks = Marks {
            tones: ids.iter().filter_map(|&id| lit.tones.get(id).copied()).collect(),
            numbered: lit.numbered,
            ..Marks::on(lit.active.iter().filter_map(place), lit.taken.iter().filter_map(ends))
        };
        (Graph { nodes: scene.nodes.into_values().collect(), edges: edges.collect() }, marks, ids)
    }
}

/// Writes a story. Whatever has changed since the last sentence is lit with the next.
#[derive(Default)]
pub struct Teller {
    story: Story,
    /// The picture that `show` and `draw` reveal.
    pub goal: Graph,
    scene: Scene,
    cast_edges: BTreeMap<Ends, String>,
    pub step: Step,
}

impl Teller {
    /// `None` if any of the machines is too large to draw.
    pub(super) fn new(sources: &[&Character], goal: &Character) -> Option<Self> {
        Self::of_graphs(sources.iter().map(|source| (source.title.as_str(), source.graph())), goal.graph())
    }

    /// Each graph is `None` if it is too large to draw.
    pub fn of_graphs<'t>(
        sources: impl IntoIterator<Item = (&'t str, Option<Graph>)>,
        goal: Option<Graph>,
    ) -> Option<Self> {
        let source = |(title, graph): (&str, Option<Graph>)| Some(Source { title: title.into(), graph: graph? });
        let story = Story { sources: sources.into_iter().map(source).collect::<Option<_>>()?, ..Story::default() };
        Some(Self { story, goal: goal?, ..Self::default() })
    }

    pub fn is_shown(&self, id: usize) -> bool {
        self.scene.nodes.contains_key(&id)
    }

    pub fn set_node(&mut self, id: usize, node: Option<Node>) {
        if !set(&mut self.scene.nodes, id, node.as_ref()) {
            return;
        }
        if let Some(node) = &node {
            let cast = &mut self.story.cast.nodes;
            cast.resize(cast.len().max(id + 1), Node::default());
            let name = if node.name.len() > cast[id].name.len() { &node.name } else { &cast[id].name };
            cast[id] = Node { name: name.clone(), ..node.clone() };
            self.step.marks.active.insert(id);
        }
        self.step.nodes.push((id, node));
    }

    pub fn set_edge(&mut self, ends: Ends, label: Option<String>) {
        if !set(&mut self.scene.edges, ends, label.as_ref()) {
            return;
        }
        if let Some(label) = &label {
            let longest = self.cast_edges.entry(ends).or_default();
            if label.len() > longest.len() {
                longest.clone_from(label);
            }
            self.step.marks.taken.insert(ends);
        }
        self.step.edges.push((ends, label));
    }

    /// Reveals one of the goal's nodes.
    pub fn show(&mut self, id: usize) {
        self.set_node(id, Some(self.goal.nodes[id].clone()));
    }

    /// Reveals those of the goal's edges that `wanted` picks, and their nodes.
    pub fn draw(&mut self, wanted: impl Fn(Ends) -> bool) {
        for edge in self.goal.edges.iter().filter(|edge| wanted(edge.ends())).cloned().collect::<Vec<_>>() {
            for id in [edge.from, edge.to] {
                if !self.is_shown(id) {
                    self.show(id);
                }
            }
            self.set_edge(edge.ends(), Some(edge.label));
        }
    }

    /// Makes the picture `graph`, whatever it was.
    pub fn mirror(&mut self, graph: &Graph) {
        for id in 0..graph.nodes.len().max(self.story.cast.nodes.len()) {
            self.set_node(id, graph.nodes.get(id).cloned());
        }
        let mut labels: BTreeMap<Ends, Option<String>> = self.scene.edges.keys().map(|&ends| (ends, None)).collect();
        labels.extend(graph.edges.iter().map(|edge| (edge.ends(), Some(edge.label.clone()))));
        labels.into_iter().for_each(|(ends, label)| self.set_edge(ends, label));
    }

    /// Lights nothing on the result at this step: for a picture that appears whole.
    pub fn quietly(&mut self) -> &mut Self {
        self.step.marks = Marks::default();
        self
    }

    /// Ends the step.
    pub fn say(&mut self, sentence: impl Into<String>, sources: impl IntoIterator<Item = Marks>) {
        let step = Step {
            sentence: sentence.into(),
            sources: sources.into_iter().collect(),
            ..std::mem::take(&mut self.step)
        };
        self.story.steps.push(step);
    }

    /// The story, unless its cast has grown too large to draw.
    pub fn finish(mut self) -> Option<Story> {
        self.story.cast.edges =
            self.cast_edges.into_iter().map(|((from, to), label)| Edge { from, to, label }).collect();
        self.story.cast.is_drawable().then_some(self.story)
    }
}
