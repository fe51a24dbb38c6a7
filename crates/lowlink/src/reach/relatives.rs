//! How every component lies to a few chosen ones.

use crate::Graph;
use crate::scc::Components;

/// For each component, two sets of chosen components other than itself. Bit `i` stands for `chosen[i]`.
#[derive(Clone, Debug)]
pub struct Relatives {
    /// Those that lead to it.
    pub ancestors: Vec<u64>,
    /// Those that it leads to.
    pub descendants: Vec<u64>,
}

/// The [`Relatives`] of every component among the at most 64 whose numbers are `chosen`. O(V + E).
pub fn relatives(graph: &Graph<'_>, components: &Components, chosen: &[usize]) -> Relatives {
    assert!(chosen.len() <= 64, "a set has 64 bits");
    let dag = graph.quotient(components.count(), components.labels()).into_graph();
    let [mut own, mut ancestors, mut descendants] = [(); 3].map(|()| vec![0; components.count()]);
    chosen.iter().enumerate().for_each(|(bit, &component)| own[component] |= 1 << bit);
    for (source, target) in dag.edges() {
        ancestors[target.index()] |= ancestors[source.index()] | own[source.index()];
    }
    for source in dag.vertices().rev() {
        for target in dag.successors(source) {
            descendants[source.index()] |= descendants[target.index()] | own[target.index()];
        }
    }
    Relatives { ancestors, descendants }
}
