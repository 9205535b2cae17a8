//! A construction as a series of slides, each with a sentence and a change to the picture.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use crate::{
    diagram::{Edge, Ends, Graph, Marks, Node},
    model::EmptySign,
};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Animation {
    pub sources: Vec<SourcePicture>,
    /// Every node and edge that the result ever shows, at its largest. One layout of this serves all the slides.
    pub whole: Graph,
    /// What its first nodes stand for, where their names do not say.
    pub legend: Vec<String>,
    pub slides: Vec<Slide>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SourcePicture {
    pub title: String,
    pub graph: Graph,
    pub legend: Vec<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Slide {
    pub sentence: String,
    /// What a class could be asked just before this slide, if anything in particular.
    pub question: String,
    /// What is lit on each source. Where the source is an expression, the nodes are its tree's.
    pub sources: Vec<Marks>,
    /// What is lit on the result, by the numbers in `whole`.
    pub marks: Marks,
    /// What appears, changes or (`None`) goes on this slide.
    nodes: Vec<(usize, Option<Node>)>,
    edges: Vec<(Ends, Option<Edge>)>,
}

/// The result as it stands on some slide.
#[derive(Default)]
struct Picture {
    nodes: BTreeMap<usize, Node>,
    edges: BTreeMap<Ends, Edge>,
}

fn set<K: Ord, V: PartialEq + Clone>(map: &mut BTreeMap<K, V>, key: K, value: Option<&V>) -> bool {
    let old = match value {
        Some(value) => map.insert(key, value.clone()),
        None => map.remove(&key),
    };
    old.as_ref() != value
}

impl Animation {
    pub fn use_sign(&mut self, empty: EmptySign) {
        let graphs = self.sources.iter_mut().map(|source| &mut source.graph).chain([&mut self.whole]);
        let mut texts: Vec<&mut String> = Vec::new();
        let mut edges: Vec<&mut Edge> = graphs.flat_map(|graph| &mut graph.edges).collect();
        for slide in &mut self.slides {
            texts.extend([&mut slide.sentence, &mut slide.question]);
            edges.extend(slide.edges.iter_mut().filter_map(|(_, edge)| edge.as_mut()));
        }
        for edge in edges {
            texts.extend(edge.columns.iter_mut().map(|column| &mut column.heading).chain([&mut edge.label]));
        }
        texts.into_iter().for_each(|text| *text = empty.in_prose(text));
    }

    /// The result at `slide` with what is lit on it, and for each of its nodes, which of `whole`'s it is.
    pub fn frame(&self, slide: usize) -> (Graph, Marks, Vec<usize>) {
        let mut picture = Picture::default();
        for slide in &self.slides[..=slide] {
            slide.nodes.iter().for_each(|(id, node)| _ = set(&mut picture.nodes, *id, node.as_ref()));
            slide.edges.iter().for_each(|(ends, edge)| _ = set(&mut picture.edges, *ends, edge.as_ref()));
        }
        let ids: Vec<usize> = picture.nodes.keys().copied().collect();
        let place = |id: &usize| ids.binary_search(id).ok();
        let ends = |(from, to): &Ends| place(from).zip(place(to));
        let edges =
            picture.edges.into_iter().filter_map(|(key, edge)| ends(&key).map(|(from, to)| Edge { from, to, ..edge }));
        let lit = &self.slides[slide].marks;
        let marks = Marks {
            tones: ids.iter().filter_map(|&id| lit.tones.get(id).copied()).collect(),
            numbered: lit.numbered,
            ..Marks::on(lit.active.iter().filter_map(place), lit.taken.iter().filter_map(ends))
        };
        (Graph::new(picture.nodes.into_values().collect(), edges.collect()), marks, ids)
    }
}

/// Makes an animation. Whatever has changed since the last sentence is lit with the next.
#[derive(Default)]
pub struct AnimationBuilder {
    animation: Animation,
    /// The picture that `show` and `draw` reveal.
    pub goal: Graph,
    picture: Picture,
    longest_edges: BTreeMap<Ends, Edge>,
    pub slide: Slide,
}

impl AnimationBuilder {
    pub fn new(sources: Vec<SourcePicture>, goal: Graph) -> Self {
        Self { animation: Animation { sources, ..Animation::default() }, goal, ..Self::default() }
    }

    pub fn is_shown(&self, id: usize) -> bool {
        self.picture.nodes.contains_key(&id)
    }

    pub fn set_node(&mut self, id: usize, node: Option<Node>) {
        if !set(&mut self.picture.nodes, id, node.as_ref()) {
            return;
        }
        if let Some(node) = &node {
            let whole = &mut self.animation.whole.nodes;
            whole.resize(whole.len().max(id + 1), Node::default());
            let name = if node.name.len() > whole[id].name.len() { &node.name } else { &whole[id].name };
            whole[id] = Node { name: name.clone(), ..node.clone() };
            self.slide.marks.active.insert(id);
        }
        self.slide.nodes.push((id, node));
    }

    pub fn set_edge(&mut self, edge: Edge) {
        let ends = edge.ends();
        if !set(&mut self.picture.edges, ends, Some(&edge)) {
            return;
        }
        if self.longest_edges.get(&ends).is_none_or(|longest| edge.label.len() > longest.label.len()) {
            self.longest_edges.insert(ends, edge.clone());
        }
        self.slide.marks.taken.insert(ends);
        self.slide.edges.push((ends, Some(edge)));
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
            self.set_edge(edge);
        }
    }

    /// Makes the picture `graph`, whatever it was.
    pub fn mirror(&mut self, graph: &Graph) {
        for id in 0..graph.nodes.len().max(self.animation.whole.nodes.len()) {
            self.set_node(id, graph.nodes.get(id).cloned());
        }
        let kept: BTreeSet<Ends> = graph.edges.iter().map(Edge::ends).collect();
        let gone = self.picture.edges.keys().filter(|ends| !kept.contains(ends));
        self.slide.edges.extend(gone.map(|&ends| (ends, None)));
        self.picture.edges.retain(|ends, _| kept.contains(ends));
        graph.edges.iter().cloned().for_each(|edge| self.set_edge(edge));
    }

    /// Makes the picture the whole goal.
    pub fn show_all(&mut self) {
        self.mirror(&self.goal.clone());
    }

    /// Lights nothing on the result on this slide: for a picture that appears whole.
    pub fn quietly(&mut self) -> &mut Self {
        self.slide.marks = Marks::default();
        self
    }

    /// Ends the slide.
    pub fn say(&mut self, sentence: impl Into<String>, sources: impl IntoIterator<Item = Marks>) {
        let slide = Slide {
            sentence: sentence.into(),
            sources: sources.into_iter().collect(),
            ..std::mem::take(&mut self.slide)
        };
        self.animation.slides.push(slide);
    }

    /// The animation, unless its picture has grown too large to draw.
    pub fn finish(mut self) -> Option<Animation> {
        self.animation.whole.edges = self.longest_edges.into_values().collect();
        self.animation.whole.is_drawable().then_some(self.animation)
    }
}
