//! Whether the language is finite: it is, unless a useful variable derives itself with some terminal beside it.

use crate::grammar::{
    components::{component_of, components},
    rules::{Grammar, ItemId},
};

impl Grammar {
    pub fn is_finite(&self) -> bool {
        let useful = self.useful_from(0);
        let rules = || self.rules.iter().filter(|rule| rule.iter().flatten().all(|&item| useful[item as usize]));
        let mut edges = vec![Vec::new(); self.items.len()];
        rules().for_each(|[left, right]| edges[left[0] as usize].extend(right.iter().map(|&item| item as usize)));

        let mut reads: Vec<bool> = (0..self.end()).map(|item| !self.is_variable(item)).collect();
        for component in components(&edges) {
            if component.iter().flat_map(|&member| &edges[member]).any(|&next| reads[next]) {
                component.into_iter().for_each(|member| reads[member] = true);
            }
        }
        let component = component_of(&edges);
        !rules().any(|[left, right]| {
            let reading = right.iter().filter(|&&item| reads[item as usize]).count();
            let recurs = |item: ItemId| component[item as usize] == component[left[0] as usize];
            right.iter().any(|&item| recurs(item) && reading > usize::from(reads[item as usize]))
        })
    }
}
