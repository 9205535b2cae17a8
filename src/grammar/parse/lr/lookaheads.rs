//! Gives the sets of items their lookaheads. Within a set, some arise and some are passed on from slot to slot.
//! LR(1) makes a state for each different kernel of lookaheads. LALR(1) solves the inclusions of all the sets at once.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::items::{Core, Dotted};
use crate::{
    Result,
    grammar::{
        analysis::FirstFollow,
        components::components,
        rules::{Grammar, ItemId},
        terminals::{Terminals, close},
    },
    limits::{self, Meter},
};

pub struct State {
    pub core: usize,
    /// Where each of the core's moves leads.
    pub targets: Vec<usize>,
    /// By slot. LR(0) and SLR(1) have none.
    pub lookaheads: Vec<Terminals>,
}

impl State {
    pub fn moves<'s>(&'s self, cores: &'s [Core]) -> impl Iterator<Item = (ItemId, usize)> + 's {
        cores[self.core].moves.iter().map(|goto| goto.symbol).zip(self.targets.iter().copied())
    }
}

/// By slot of a core: the lookaheads that arise there, and the slots whose lookaheads it also gets.
struct Flow {
    arising: Vec<Terminals>,
    sources: Vec<Vec<usize>>,
}

fn flows(grammar: &Grammar, sets: &FirstFollow, cores: &[Core]) -> Result<Vec<Flow>> {
    Terminals::check_room(grammar, 2 * cores.iter().map(|core| core.slots).sum::<usize>())?;
    // For each rule and each place in it, FIRST of what follows that place.
    let rests = |rule: usize| {
        let mut rest = (Terminals::none(grammar), true);
        let after = |&item: &ItemId| {
            let after = rest.clone();
            sets.prepend(item, &mut rest);
            after
        };
        let mut rests: Vec<_> = grammar.body(rule).iter().rev().map(after).collect();
        rests.reverse();
        rests
    };
    let rests: Vec<_> = (0..grammar.rule_count()).map(rests).collect();
    let nothing = (Terminals::none(grammar), true);
    let flow = |core: &Core| {
        let mut flow = Flow { arising: vec![nothing.0.clone(); core.slots], sources: vec![Vec::new(); core.slots] };
        for &(item @ Dotted { rule, dot }, slot) in &core.items {
            let Some(place) = item
                .next(grammar)
                .filter(|&next| grammar.is_variable(next))
                .and_then(|next| core.variables.get_index_of(&next))
            else {
                continue;
            };
            let target = core.slots - core.variables.len() + place;
            let (first, is_nullable) = rule.map_or(&nothing, |rule| &rests[rule][dot]);
            flow.arising[target].add(first);
            flow.sources[target].extend(is_nullable.then_some(slot));
        }
        flow
    };
    Ok(cores.iter().map(flow).collect())
}

pub fn none(cores: &[Core]) -> Vec<State> {
    let state = |(core, own): (usize, &Core)| State {
        core,
        targets: own.moves.iter().map(|goto| goto.to).collect(),
        lookaheads: Vec::new(),
    };
    cores.iter().enumerate().map(state).collect()
}

pub fn lalr(grammar: &Grammar, sets: &FirstFollow, cores: &[Core]) -> Result<Vec<State>> {
    let mut firsts = Vec::new();
    let mut all = Vec::new();
    let mut sources: Vec<Vec<usize>> = Vec::new();
    for flow in flows(grammar, sets, cores)? {
        let first = all.len();
        firsts.push(first);
        all.extend(flow.arising);
        sources.extend(flow.sources.into_iter().map(|slots| slots.into_iter().map(|slot| first + slot).collect()));
    }
    for (core, first) in cores.iter().zip(&firsts) {
        for goto in &core.moves {
            core.feeds(goto).iter().zip(firsts[goto.to]..).for_each(|(slot, fed)| sources[fed].push(first + slot));
        }
    }
    all[0].insert(grammar.end());
    close(&mut all, &sources, &components(&sources));

    let mut all = all.into_iter();
    let mut states = none(cores);
    states.iter_mut().for_each(|state| state.lookaheads = all.by_ref().take(cores[state.core].slots).collect());
    Ok(states)
}

pub fn canonical(grammar: &Grammar, sets: &FirstFollow, cores: &[Core], meter: &Meter) -> Result<Vec<State>> {
    let flows = flows(grammar, sets, cores)?;
    let orders: Vec<_> = flows.iter().map(|flow| components(&flow.sources)).collect();
    // A kernel has its lookaheads by their place here, since few are distinct.
    let mut distinct: IndexSet<Terminals, FxBuildHasher> =
        [Terminals::of(grammar, [grammar.end()])].into_iter().collect();
    let mut kernels: IndexSet<(usize, Vec<usize>), FxBuildHasher> = [(0, vec![0])].into_iter().collect();
    let mut states = Vec::new();
    let mut held = 0;
    let mut kernel = (0, Vec::new());
    while let Some(&(core, ref given)) = kernels.get_index(states.len()) {
        let mut lookaheads = flows[core].arising.clone();
        lookaheads.iter_mut().zip(given).for_each(|(own, &given)| own.add(&distinct[given]));
        close(&mut lookaheads, &flows[core].sources, &orders[core]);
        let place = |set: &Terminals| distinct.get_index_of(set).unwrap_or_else(|| distinct.insert_full(set.clone()).0);
        let places: Vec<usize> = lookaheads.iter().map(place).collect();
        let mut targets = Vec::with_capacity(cores[core].moves.len());
        for goto in &cores[core].moves {
            kernel.0 = goto.to;
            kernel.1.clear();
            kernel.1.extend(cores[core].feeds(goto).iter().map(|&slot| places[slot]));
            targets.push(kernels.get_index_of(&kernel).unwrap_or_else(|| kernels.insert_full(kernel.clone()).0));
        }
        held += lookaheads.len() + targets.len() / 4;
        states.push(State { core, targets, lookaheads });
        meter.check(limits::PARSER_STATES, kernels.len())?;
        Terminals::check_room(grammar, held)?;
    }
    Ok(states)
}
