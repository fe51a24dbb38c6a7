//! Dropping the clauses that say nothing new.

use crate::Graph;
use crate::reach::transitive_reduction;
use crate::sat::{Clause, Cnf};

/// The clauses in their order, without repeats, and without a clause of two literals that a chain of others
/// implies. Propagation finds all that it found before. Each clause must be sorted.
pub(in crate::sat) fn without_redundancy(cnf: &Cnf) -> Cnf {
    let lits = |number: u32| cnf.lits(Clause::new(number));
    let mut distinct = crate::memory::collect(0..cnf.clause_count() as u32);
    distinct.sort_by_key(|&number| lits(number));
    distinct.dedup_by_key(|number| lits(*number));

    let (mut is_kept, mut edges) = (vec![false; cnf.clause_count()], Vec::new());
    for number in distinct {
        match *lits(number) {
            [a, b] => edges.extend(
                [(!a, b), (!b, a)].map(|(from, to)| (from.vertex().get(), to.vertex().get(), number)),
            ),
            _ => is_kept[number as usize] = true,
        }
    }
    let (graph, numbers) = Graph::from_weighted_edges(2 * cnf.var_count(), edges)
        .expect("a formula's limits are within a graph's");
    for edge in transitive_reduction(&graph).original_edges() {
        is_kept[numbers[edge.index()] as usize] = true;
    }
    let mut kept = Cnf::with_vars(cnf.var_count());
    kept.extend(cnf.clauses().zip(is_kept).filter_map(|(lits, is_kept)| is_kept.then_some(lits)));
    kept
}
