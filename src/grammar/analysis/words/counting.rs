//! The words of a context-free grammar by dynamic programming on their length, each with its number of trees.
//!
//! A part is an item, or a rule up to some place, so that every word is made of just two. A part that needs n symbols
//! around it is kept n lengths behind the start, and so holds no word that the start cannot yet use.

use std::{cmp::Reverse, collections::BTreeMap};

use rustc_hash::FxHashMap;

use crate::{
    Result,
    grammar::{
        analysis::shortest::Shortest,
        rules::{Grammar, ItemId},
    },
};

/// Trees are counted no further.
const SEVERAL: u8 = 2;
/// What keeping a word costs beyond its symbols, in the steps of the limit.
const OVERHEAD: usize = 12;

type Counts = FxHashMap<Vec<ItemId>, u8>;

#[derive(Default)]
struct Part {
    /// `None` if no word uses it.
    around: Option<usize>,
    terminal: Option<ItemId>,
    /// The two parts that it joins.
    halves: Option<[usize; 2]>,
    /// The parts whose words are its own too: a variable's rules, or a half whose other half vanishes. Each has the
    /// number of trees that it adds for one.
    sources: Vec<(usize, u8)>,
    /// The reverse of `sources`, among the parts that are at the same length.
    takers: Vec<(usize, u8)>,
    empty_trees: u8,
    /// By length, from 1.
    words: BTreeMap<usize, Counts>,
}

pub struct Counting {
    /// The items come first.
    parts: Vec<Part>,
    /// The parts in use, with the same `around` together, from the greatest down.
    groups: BTreeMap<Reverse<usize>, Vec<usize>>,
}

impl Counting {
    pub fn new(grammar: &Grammar) -> Self {
        let shortest = Shortest::new(grammar);
        let item = |item| Part {
            around: shortest.around(item),
            terminal: (!grammar.is_variable(item)).then_some(item),
            ..Part::default()
        };
        let mut parts: Vec<Part> = (0..grammar.end()).map(item).collect();
        let empty = parts.len();
        parts.push(Part { empty_trees: 1, ..Part::default() });
        for variable in 0..grammar.end() {
            let Some(around) = shortest.around(variable) else { continue };
            for &rule in &shortest.rules_of[variable as usize] {
                let body = grammar.body(rule);
                let mut after = shortest.length(body);
                let mut whole = empty;
                for &item in body {
                    after = after.saturating_sub(shortest.length(&[item]));
                    let halves = Some([whole, item as usize]).filter(|_| whole != empty);
                    parts.extend(halves.map(|_| Part {
                        around: Some(around.saturating_add(after)),
                        halves,
                        ..Part::default()
                    }));
                    whole = if halves.is_some() { parts.len() - 1 } else { item as usize };
                }
                parts[variable as usize].sources.push((whole, 1));
            }
        }
        let mut counting = Self { parts, groups: BTreeMap::new() };
        counting.count_empty_trees();
        counting.link();
        counting
    }

    fn count_empty_trees(&mut self) {
        let parts = &mut self.parts;
        let mut users = vec![Vec::new(); parts.len()];
        for (user, part) in parts.iter().enumerate() {
            let sources = part.sources.iter().map(|&(source, _)| source);
            sources.chain(part.halves.into_iter().flatten()).for_each(|used| users[used].push(user));
        }
        // Each part that has gained trees, with how many.
        let mut gains: Vec<(usize, u8)> = parts.iter().map(|part| part.empty_trees).enumerate().collect();
        gains.retain(|&(_, gain)| gain > 0);
        while let Some((used, gain)) = gains.pop() {
            for &user in &users[used] {
                let before = parts[user].empty_trees;
                let product = parts[user].halves.map(|[a, b]| parts[a].empty_trees * parts[b].empty_trees);
                parts[user].empty_trees = product.unwrap_or(before + gain).min(SEVERAL);
                gains.extend(Some((user, parts[user].empty_trees - before)).filter(|&(_, gain)| gain > 0));
            }
        }
    }

    fn link(&mut self) {
        let parts = &mut self.parts;
        for part in 0..parts.len() {
            let Some(around) = parts[part].around else { continue };
            self.groups.entry(Reverse(around)).or_default().push(part);
            if let Some([a, b]) = parts[part].halves {
                let sources = [(a, parts[b].empty_trees), (b, parts[a].empty_trees)];
                parts[part].sources.extend(sources.into_iter().filter(|&(_, trees)| trees > 0));
            }
            for (source, trees) in parts[part].sources.clone() {
                if parts[source].around == Some(around) {
                    parts[source].takers.push((part, trees));
                }
            }
        }
    }

    /// The start's words, with whether each has several trees. Call it with each length in turn, from 0.
    pub fn words(
        &mut self,
        length: usize,
        spend: &mut impl FnMut(usize) -> Result<()>,
    ) -> Result<Vec<(Vec<ItemId>, bool)>> {
        if length == 0 {
            let trees = self.parts[0].empty_trees;
            return Ok(Vec::from_iter((trees > 0).then(|| (Vec::new(), trees == SEVERAL))));
        }
        for (&Reverse(around), group) in self.groups.range(Reverse(length - 1)..) {
            let own_length = length - around;
            let mut gains = Vec::new();
            for &part in group {
                let found = first_words(&self.parts, part, own_length, spend)?;
                gains.extend(found.into_iter().map(|(word, trees)| (part, word, trees)));
            }
            while let Some((part, word, gain)) = gains.pop() {
                spend(own_length + OVERHEAD)?;
                let Part { words, takers, .. } = &mut self.parts[part];
                let trees = words.entry(own_length).or_default().entry(word.clone()).or_default();
                let gain = gain.min(SEVERAL - *trees);
                *trees += gain;
                if gain > 0 {
                    gains.extend(takers.iter().map(|&(taker, times)| (taker, word.clone(), gain * times)));
                }
            }
        }
        let words = self.parts[0].words.get(&length).into_iter().flatten();
        Ok(words.map(|(word, &trees)| (word.clone(), trees == SEVERAL)).collect())
    }
}

/// The words that come from what is already finished: shorter words, and parts that are ahead of this one.
fn first_words(
    parts: &[Part],
    part: usize,
    length: usize,
    spend: &mut impl FnMut(usize) -> Result<()>,
) -> Result<Counts> {
    let Part { terminal, halves, sources, .. } = &parts[part];
    spend(1 + sources.len())?;
    let mut found: Counts = terminal.filter(|_| length == 1).map(|terminal| (vec![terminal], 1)).into_iter().collect();
    let mut add = |word: Vec<ItemId>, gain: u8| {
        let trees = found.entry(word).or_default();
        *trees = (*trees + gain).min(SEVERAL);
    };
    for &(source, times) in sources {
        let words = parts[source].words.get(&length);
        spend(words.map_or(0, Counts::len).saturating_mul(length))?;
        words.into_iter().flatten().for_each(|(word, trees)| add(word.clone(), trees * times));
    }
    let &Some([first, second]) = halves else { return Ok(found) };
    for (head_length, heads) in parts[first].words.range(..length) {
        spend(1)?;
        let Some(tails) = parts[second].words.get(&(length - head_length)) else { continue };
        spend(heads.len().saturating_mul(tails.len()).saturating_mul(length + OVERHEAD))?;
        for (head, head_trees) in heads {
            tails.iter().for_each(|(tail, tail_trees)| add([&head[..], tail].concat(), head_trees * tail_trees));
        }
    }
    Ok(found)
}
