//! Eilenberg machines, after Benoît Razet's *Simulating Eilenberg Machines with a Reactive Engine*.
//!
//! An Eilenberg machine is an automaton whose edges are relations on some data. Here is one that pays with coins:
//!
//! ```
//! use logical_piano::eilenberg::{Automaton, Outcome, Relation, Strategy};
//!
//! let pay = |coin| Relation::new(move |owed: u32| owed.checked_sub(coin));
//! let till = Automaton::new(["open"], ["open"]).edge("open", pay(5), "open").edge("open", pay(2), "open");
//! let owed: Vec<u32> = till.search(7, Strategy::DepthFirst).collect();
//! assert_eq!(owed, [7, 2, 0, 5, 0, 3, 1]);
//!
//! // A machine is itself a relation. The first branch here never ends, but the fair strategy gets past it.
//! let exact = till.relation(Strategy::Fair).then(Relation::new(|owed| (owed == 0).then_some(0)));
//! let shop = Automaton::new([0], [2])
//!     .edge(0, Relation::new(|_| 0..), 1)
//!     .edge(0, exact, 2);
//! assert_eq!(shop.search(7, Strategy::DepthFirst).resume(1000), Outcome::Undecided);
//! assert_eq!(shop.search(7, Strategy::Fair).resume(1000), Outcome::Solution(0));
//! ```
//!
//! [`Machine`](crate::Machine) loads and runs the usual kinds, with their tapes, stacks and counters, on the same engine.

pub(crate) mod acceptance;
pub(crate) mod compose;
pub(crate) mod data;
mod engine;
pub(crate) mod explore;
pub(crate) mod inputs;
pub(crate) mod program;
mod relation;
pub(crate) mod run;
pub(crate) mod segmenter;
mod stack;
pub(crate) mod stepping;
mod task;
#[cfg(test)]
pub(crate) mod tests;
pub(crate) mod trace;

pub use self::{
    engine::{Outcome, Strategy},
    relation::{Automaton, Relation, Search},
};
