//! Strongly connected components, by Tarjan's algorithm. A graph is the list of each node's successors.

/// Each component comes after all that it leads to.
pub fn components(edges: &[Vec<usize>]) -> Vec<Vec<usize>> {
    const FINISHED: usize = usize::MAX;
    let mut found = Vec::new();
    // The least height of `open` that a node is known to reach, or 0 until it is visited.
    let mut low = vec![0; edges.len()];
    let mut open = Vec::new();
    let mut path: Vec<(usize, usize, usize)> = Vec::new();
    for root in 0..edges.len() {
        let mut entering = (low[root] == 0).then_some(root);
        loop {
            if let Some(node) = entering.take() {
                open.push(node);
                low[node] = open.len();
                path.push((node, open.len(), 0));
            }
            let Some((node, height, next)) = path.last_mut() else { break };
            match edges[*node].get(*next) {
                Some(&to) if low[to] == 0 => entering = Some(to),
                Some(&to) => {
                    low[*node] = low[*node].min(low[to]);
                    *next += 1;
                }
                None => {
                    if low[*node] == *height {
                        let component = open.split_off(*height - 1);
                        component.iter().for_each(|&member| low[member] = FINISHED);
                        found.push(component);
                    }
                    path.pop();
                }
            }
        }
    }
    found
}

/// For each node, its component's place in `components`.
pub fn component_of(edges: &[Vec<usize>]) -> Vec<usize> {
    let mut places = vec![0; edges.len()];
    for (place, component) in components(edges).into_iter().enumerate() {
        component.into_iter().for_each(|node| places[node] = place);
    }
    places
}

pub fn is_on_cycle(edges: &[Vec<usize>]) -> Vec<bool> {
    let component = component_of(edges);
    edges.iter().enumerate().map(|(node, next)| next.iter().any(|&to| component[to] == component[node])).collect()
}
