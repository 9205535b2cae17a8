//! Writes a simplified term out as a syntax tree.

use super::{
    Class, Dialect, Node, Regex,
    simplify::{Term, TermId, Terms},
};
use crate::model::Alphabet;

impl Terms {
    /// The term as a syntax tree. The programming dialect gets its `+`, `?` and classes.
    pub fn regex(&self, root: TermId, alphabet: &Alphabet, dialect: Dialect) -> Regex {
        let mut nodes = Vec::new();
        let mut operands = Vec::new();
        let mut tasks = vec![Task::Term(root)];
        while let Some(task) = tasks.pop() {
            let mut pop = || operands.pop().unwrap_or_default();
            let node = match task {
                Task::Term(id) => {
                    tasks.extend(self.plan(id, alphabet, dialect == Dialect::Programming).into_iter().rev());
                    continue;
                }
                Task::Leaf(node) => node,
                Task::Join(join) => {
                    let right = pop();
                    join(pop(), right)
                }
                Task::Repeat(min, max) => Node::Repeat { inner: pop(), min, max },
            };
            operands.push(nodes.len());
            nodes.push(node);
        }
        Regex { nodes, dialect }
    }

    /// The tasks that write one term, in order.
    fn plan(&self, id: TermId, alphabet: &Alphabet, programming: bool) -> Vec<Task> {
        let chain = |parts: Vec<Vec<Task>>, join: fn(usize, usize) -> Node| {
            let linked = parts
                .into_iter()
                .enumerate()
                .flat_map(|(at, part)| part.into_iter().chain((at > 0).then_some(Task::Join(join))));
            linked.collect::<Vec<_>>()
        };
        match self.term(id) {
            _ if id == Self::EMPTY => vec![Task::Leaf(Node::Empty)],
            _ if id == Self::NOTHING => vec![Task::Leaf(Node::Nothing)],
            Term::Symbol(symbol) => vec![Task::Leaf(Node::Symbol(alphabet[*symbol].clone()))],
            Term::Star(inner) => vec![Task::Term(*inner), Task::Repeat(0, None)],
            Term::Product(factors) => {
                let mut parts = Vec::new();
                let mut rest = &factors[..];
                while let Some((&last, before)) = rest.split_last() {
                    let once = self.starred(last).filter(|_| programming).map(|inner| (inner, self.factors(inner)));
                    let plus = once.and_then(|(inner, once)| Some((inner, before.strip_suffix(&once[..])?)));
                    parts.push(plus.map_or_else(
                        || vec![Task::Term(last)],
                        |(inner, _)| vec![Task::Term(inner), Task::Repeat(1, None)],
                    ));
                    rest = plus.map_or(before, |(_, before)| before);
                }
                parts.reverse();
                chain(parts, Node::Concatenation)
            }
            Term::Sum(choices) => {
                let character = |id: &TermId| match self.term(*id) {
                    Term::Symbol(symbol) => alphabet[*symbol].parse::<char>().ok(),
                    _ => None,
                };
                let characters: Vec<char> = choices.iter().filter_map(character).collect();
                let classed = programming && characters.len() > 2;
                let optional = programming && choices[0] == Self::EMPTY;
                let class = classed
                    .then(|| vec![Task::Leaf(Node::Class(Class::new(false, characters.iter().map(|&c| (c, c)))))]);
                let others =
                    choices.iter().skip(usize::from(optional)).filter(|id| !classed || character(id).is_none());
                let mut tasks =
                    chain(class.into_iter().chain(others.map(|&id| vec![Task::Term(id)])).collect(), Node::Union);
                tasks.extend(optional.then_some(Task::Repeat(0, Some(1))));
                tasks
            }
        }
    }
}

/// A step in writing a term out in postfix order.
enum Task {
    Term(TermId),
    Leaf(Node),
    Join(fn(usize, usize) -> Node),
    Repeat(usize, Option<usize>),
}
