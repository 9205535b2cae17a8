//! A word's parse trees, read from the links of Earley's chart. There may be infinitely many, so they are found from
//! the smallest up, by Knuth's generalisation of Dijkstra's algorithm.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::earley::{Chart, Item, Link};
use crate::{
    Result,
    grammar::{
        analysis::Shortest,
        components::{components, is_on_cycle},
        rules::{Grammar, ItemId},
        terminals::Terminals,
    },
    limits::{self, Meter},
};

/// Empty rules can make a tree exponentially larger than its word. This counts rules.
const LARGEST_TREE: usize = 2_000;

pub enum Parse {
    Accepted(Forest),
    /// The first `read` symbols begin some word, and only these can follow them.
    Rejected {
        read: usize,
        expected: Terminals,
    },
}

pub struct Forest {
    /// `None` if there are infinitely many. It stops at `usize::MAX`.
    pub count: Option<usize>,
    /// The smallest, each as the rules of its leftmost derivation. Those that are too large are left out.
    pub trees: Vec<Vec<usize>>,
}

/// A tree of an item: its size, its last link, and which trees of that link's two items it has.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Choice {
    size: usize,
    link: Option<usize>,
    ranks: [usize; 2],
}

impl Grammar {
    /// With at most `most` trees, or fewer for a word that is very ambiguous.
    pub fn parse(&self, word: &[ItemId], most: usize, meter: &Meter) -> Result<Parse> {
        // Without the rules that lead to no word, all that the chart expects can really come.
        let mut rules_of = Shortest::new(self).rules_of;
        rules_of.iter_mut().for_each(|rules| rules.sort_unstable());
        let mut chart = Chart::new(self, rules_of, true);
        match chart.fill(word, limits::PARSING_WORK.most, meter).accepted {
            None => Err(limits::PARSING_WORK.refusal()),
            Some(true) => Ok(Parse::Accepted(Forest::of(&chart, most))),
            Some(false) => {
                let (read, first) = chart.furthest;
                let next = chart.items[first..].iter().filter_map(|item| self.body(item.rule).get(item.dot).copied());
                let terminals = next.filter(|&item| !self.is_variable(item));
                let expected = Terminals::of(self, terminals.chain(chart.may_end.then_some(self.end())));
                Ok(Parse::Rejected { read, expected })
            }
        }
    }
}

impl Forest {
    fn of(chart: &Chart, most: usize) -> Self {
        let links = used_links(chart);
        let most = most.min((limits::PARSING_WORK.most / (8 * links.len() + 1)).max(2));
        let choices = smallest(&chart.items, &links, most);
        let ranked = |&root: &usize| choices[root].iter().enumerate().map(move |(rank, own)| (own.size, root, rank));
        let mut roots: Vec<_> = chart.roots.iter().flat_map(ranked).collect();
        roots.sort_unstable();
        let shown = roots.into_iter().take(most).take_while(|&(size, ..)| size <= LARGEST_TREE);
        let trees = shown.map(|(_, root, rank)| rules(&chart.items, &links, &choices, (root, rank))).collect();
        Self { count: count(chart, &links), trees }
    }
}

/// Those that some tree of the word has, in the order of their items.
fn used_links(chart: &Chart) -> Vec<Link> {
    let mut all = chart.links.clone().unwrap_or_default();
    all.sort_by_key(|link| link.item);
    let mut is_used = vec![false; chart.items.len()];
    let mut waiting = chart.roots.clone();
    while let Some(item) = waiting.pop() {
        if !std::mem::replace(&mut is_used[item], true) {
            waiting.extend(links_of(&all, item).flat_map(|link| link.child.into_iter().chain([link.before])));
        }
    }
    all.retain(|link| is_used[link.item]);
    all
}

fn links_of(links: &[Link], item: usize) -> impl Iterator<Item = &Link> {
    links[links.partition_point(|link| link.item < item)..].iter().take_while(move |link| link.item == item)
}

fn count(chart: &Chart, links: &[Link]) -> Option<usize> {
    let mut edges = vec![Vec::new(); chart.items.len()];
    links.iter().for_each(|link| edges[link.item].extend(link.child.into_iter().chain([link.before])));
    if is_on_cycle(&edges).contains(&true) {
        return None;
    }
    let mut counts = vec![1usize; chart.items.len()];
    for item in components(&edges).into_iter().flatten().filter(|&item| !edges[item].is_empty()) {
        let ways = |link: &Link| counts[link.before].saturating_mul(link.child.map_or(1, |child| counts[child]));
        counts[item] = links_of(links, item).map(ways).fold(0, usize::saturating_add);
    }
    Some(chart.roots.iter().map(|&root| counts[root]).fold(0, usize::saturating_add))
}

/// For each item, its `most` smallest trees.
fn smallest(items: &[Item], links: &[Link], most: usize) -> Vec<Vec<Choice>> {
    let mut users = vec![Vec::new(); items.len()];
    for (place, link) in links.iter().enumerate() {
        users[link.before].push((place, 0));
        link.child.into_iter().for_each(|child| users[child].push((place, 1)));
    }
    let predicted = (0..items.len()).filter(|&item| items[item].dot == 0);
    let mut queue: BinaryHeap<_> =
        predicted.map(|item| Reverse((Choice { size: 1, link: None, ranks: [0, 0] }, item))).collect();
    let mut choices: Vec<Vec<Choice>> = vec![Vec::new(); items.len()];
    while let Some(Reverse((choice, item))) = queue.pop() {
        let rank = choices[item].len();
        if rank == most {
            continue;
        }
        choices[item].push(choice);
        for &(place, side) in &users[item] {
            let link = links[place];
            let others = if side == 0 { link.child } else { Some(link.before) }.map(|other| &choices[other]);
            // A pair of ranks that `most` other pairs beat can never be wanted.
            for other in 0..others.map_or(1, Vec::len).min(most / (rank + 1)) {
                let size = choice.size.saturating_add(others.map_or(0, |others| others[other].size));
                let ranks = if side == 0 { [rank, other] } else { [other, rank] };
                queue.push(Reverse((Choice { size, link: Some(place), ranks }, link.item)));
            }
        }
    }
    choices
}

fn rules(items: &[Item], links: &[Link], choices: &[Vec<Choice>], root: (usize, usize)) -> Vec<usize> {
    let mut rules = Vec::new();
    let mut waiting = vec![root];
    while let Some((item, rank)) = waiting.pop() {
        rules.push(items[item].rule);
        let mut choice = choices[item][rank];
        while let Some(Link { before, child, .. }) = choice.link.map(|link| links[link]) {
            waiting.extend(child.map(|child| (child, choice.ranks[1])));
            choice = choices[before][choice.ranks[0]];
        }
    }
    rules
}
