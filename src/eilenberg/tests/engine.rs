use std::collections::BTreeSet;

use super::*;
use crate::eilenberg::{Automaton, Outcome, Relation, Strategy as Order};

/// States and data are below 5. Each edge has its ends, and what it relates each datum to.
#[derive(Clone, Debug)]
struct Plain {
    initial: Vec<usize>,
    terminal: Vec<usize>,
    edges: Vec<(usize, usize, Vec<Vec<usize>>)>,
}

/// In a finite machine, every edge lowers the data or else raises the state.
fn machines(finite: bool) -> impl Strategy<Value = Plain> {
    let edge = (0..5usize, 0..5usize, vec(vec(0..5usize, 0..3), 5)).prop_map(move |(from, to, mut table)| {
        for (data, images) in table.iter_mut().enumerate() {
            images.retain(|&image| !finite || image < data || (image == data && to > from));
        }
        (from, to, table)
    });
    (vec(0..5usize, 0..3), vec(0..5usize, 1..4), vec(edge, 0..if finite { 14 } else { 7 }))
        .prop_map(|(initial, terminal, edges)| Plain { initial, terminal, edges })
}

impl Plain {
    fn build(&self) -> Automaton<usize, usize> {
        self.edges.iter().cloned().fold(
            Automaton::new(self.initial.clone(), self.terminal.clone()),
            |machine, (from, to, table)| {
                // Half the streams hide their length.
                let relation = match (from + to) % 2 {
                    0 => Relation::new(move |data: usize| table[data].clone()),
                    _ => {
                        Relation::new(move |data: usize| table[data].clone().into_iter().flat_map(|image| vec![image]))
                    }
                };
                machine.edge(from, relation, to)
            },
        )
    }

    fn successors(&self, (data, state): (usize, usize)) -> Vec<(usize, usize)> {
        self.edges
            .iter()
            .filter(|edge| edge.0 == state)
            .flat_map(|(_, to, table)| table[data].iter().map(|&image| (image, *to)))
            .collect()
    }

    /// The ends of all paths of up to 25 edges, which is as many as there are cells.
    fn ends(&self, data: usize) -> BTreeSet<usize> {
        let start: BTreeSet<_> = self.initial.iter().map(|&state| (data, state)).collect();
        let levels = std::iter::successors(Some(start), |level| {
            Some(level.iter().flat_map(|&cell| self.successors(cell)).collect())
        });
        levels.take(26).flatten().filter(|(_, state)| self.terminal.contains(state)).map(|(data, _)| data).collect()
    }
}

/// The paper's OCaml, function for function, with a list for the stream of solutions.
mod paper {
    use super::Plain;

    type Choice<'m> = Vec<(&'m Vec<Vec<usize>>, usize)>;

    pub enum Backtrack<'m> {
        Advance(usize, usize),
        Choose(usize, Choice<'m>, &'m [usize], usize),
    }

    fn react<'m>(m: &'m Plain, d: usize, s: usize, res: Vec<Backtrack<'m>>) -> Vec<usize> {
        let choice = m.edges.iter().filter(|edge| edge.0 == s).map(|(_, to, rel)| (rel, *to)).collect();
        m.terminal.contains(&s).then_some(d).into_iter().chain(choose(m, d, choice, res)).collect()
    }

    fn choose<'m>(m: &'m Plain, d: usize, mut rest: Choice<'m>, res: Vec<Backtrack<'m>>) -> Vec<usize> {
        if rest.is_empty() {
            return resume(m, res);
        }
        let (rel, to) = rest.remove(0);
        pull(m, d, rest, &rel[d], to, res)
    }

    fn pull<'m>(
        m: &'m Plain,
        d: usize,
        rest: Choice<'m>,
        stream: &'m [usize],
        to: usize,
        mut res: Vec<Backtrack<'m>>,
    ) -> Vec<usize> {
        let Some((&next, del)) = stream.split_first() else { return choose(m, d, rest, res) };
        res.push(Backtrack::Choose(d, rest, del, to));
        react(m, next, to, res)
    }

    pub fn resume<'m>(m: &'m Plain, mut res: Vec<Backtrack<'m>>) -> Vec<usize> {
        match res.pop() {
            None => Vec::new(),
            Some(Backtrack::Advance(d, s)) => react(m, d, s, res),
            Some(Backtrack::Choose(d, rest, del, to)) => pull(m, d, rest, del, to, res),
        }
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn solutions_come_in_the_order_of_the_paper(plain in machines(true), data in 2..5usize) {
        let expected =
            paper::resume(&plain, plain.initial.iter().map(|&state| paper::Backtrack::Advance(data, state)).collect());
        prop_assert_eq!(plain.build().search(data, Order::DepthFirst).collect::<Vec<_>>(), expected);
    }

    #[test]
    fn both_strategies_are_sound_and_complete_even_with_loops(plain in machines(false), data in 0..5usize) {
        for strategy in [Order::DepthFirst, Order::Fair] {
            prop_assert_eq!(plain.build().search(data, strategy).collect::<BTreeSet<_>>(), plain.ends(data));
        }
    }

    #[test]
    fn a_search_resumed_one_step_at_a_time_finds_the_same(plain in machines(true), fair: bool) {
        let start = || plain.build().search(4, if fair { Order::Fair } else { Order::DepthFirst });
        let mut search = start();
        let mut found = Vec::new();
        loop {
            let before = search.steps();
            match search.resume(1) {
                Outcome::Solution(data) => found.push(data),
                Outcome::Exhausted => break,
                Outcome::Undecided => prop_assert_eq!(search.steps(), before + 1),
            }
        }
        prop_assert_eq!(found, start().collect::<Vec<_>>());
    }

    #[test]
    fn machines_nest_and_compose(first in machines(false), second in machines(false)) {
        let both = first.build().relation(Order::Fair).then(second.build().relation(Order::Fair));
        let outer = Automaton::new(['p'], ['q']).edge('p', both, 'q');
        let expected: BTreeSet<usize> = first.ends(3).into_iter().flat_map(|middle| second.ends(middle)).collect();
        prop_assert_eq!(outer.search(3, Order::DepthFirst).collect::<BTreeSet<_>>(), expected);
    }
}

#[test]
fn streams_are_pulled_no_further_than_is_asked() {
    let fragile = Relation::new(|_: u32| (0..).inspect(|&n| assert!(n < 3)));
    let machine = Automaton::new([0], [1]).edge(0, fragile, 1);
    assert_eq!(machine.search(0, Order::DepthFirst).take(3).collect::<Vec<_>>(), [0, 1, 2]);
}

#[test]
fn a_path_of_a_million_forks_needs_no_recursion() {
    let down = Relation::new(|n: u32| n.checked_sub(1));
    let at_zero = Relation::new(|n| (n == 0).then_some(n));
    let machine = Automaton::new([0], [1]).edge(0, down, 0).edge(0, at_zero, 1);
    assert_eq!(machine.search(1_000_000, Order::DepthFirst).next(), Some(0));
}
