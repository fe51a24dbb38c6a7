//! Values that some cheapest model has, by roof duality.
//!
//! Each clause gives its weight as a capacity to its two implications. A flow runs from the literals of unit
//! clauses to their negations. Twice the cost of any assignment is then the flow, plus the spare capacity of
//! each edge from a true literal to a false one. So values that satisfy every spare edge they touch never
//! hurt. This holds for any flow, and a maximum one decides all of a problem that is a minimum cut.

use crate::arrays::arrays;
use crate::hitting::Budget;
use crate::sat::minimize::problem::Problem;
use crate::sat::{Formula, Lit};
use crate::{Graph, Vertex, scc};

const STEPS_PER_SIZE: u64 = 1 << 10;
const UNREACHED: u32 = u32::MAX;

/// The value of each variable, where the flow decides it.
pub(super) fn persistent_values(problem: &Problem) -> Vec<Option<bool>> {
    let (mut spare_clauses, mut supply) = (Formula::new(), vec![0u64; 2 * problem.var_count]);
    spare_clauses.ensure_vars(problem.var_count);
    let (mut ends, mut spare) = (Vec::new(), Vec::new());
    for clauses in problem.constraints() {
        let ([a, b], weight) = (clauses[0].lits, problem.weight(clauses[0].owner));
        if clauses.len() > 1 {
            spare_clauses.extend(clauses.iter().map(|clause| clause.lits));
        } else if a == b {
            supply[a.index()] = supply[a.index()].saturating_add(weight);
        } else {
            // Each edge is followed by its reverse.
            ends.extend([(!a, b), (b, !a), (!b, a), (a, !b)]);
            spare.extend([weight, 0, weight, 0]);
        }
    }
    let edges = (0..).zip(&ends).map(|(id, (from, to))| (from.vertex().get(), to.vertex().get(), id));
    let Ok((graph, ids)) = Graph::from_weighted_edges(supply.len(), edges) else { return Vec::new() };
    let demand = (0..supply.len()).map(|lit| supply[lit ^ 1]).collect();
    let mut flow = Flow { graph, ids, spare, supply, demand };
    let mut budget = Budget::new(STEPS_PER_SIZE * problem.size() as u64);
    while !budget.is_spent() && flow.push_along_shortest_paths(&mut budget) {}

    let edges = ends.iter().zip(&flow.spare).filter(|&(_, &spare)| spare > 0);
    spare_clauses.extend(edges.map(|(&(from, to), _)| [!from, to]));
    let units = (0..flow.supply.len()).filter(|&lit| flow.supply[lit] > 0 || flow.demand[lit ^ 1] > 0);
    spare_clauses.extend(units.map(|lit| [Lit::from_vertex(Vertex::new(lit as u32)); 2]));
    let components = scc::components(&spare_clauses.implication_graph());
    arrays(components.labels()).iter().map(|[yes, no]| (yes != no).then_some(yes > no)).collect()
}

struct Flow {
    graph: Graph<'static>,
    /// For each edge of the graph, its place in `spare`.
    ids: Vec<u32>,
    spare: Vec<u64>,
    /// What can still start, and end, at each literal.
    supply: Vec<u64>,
    demand: Vec<u64>,
}

impl Flow {
    /// One phase of Dinic's algorithm. False if no flow could be added.
    fn push_along_shortest_paths(&mut self, budget: &mut Budget) -> bool {
        let sources: Vec<usize> = (0..self.supply.len()).filter(|&lit| self.supply[lit] > 0).collect();
        let levels = self.levels(&sources, budget);
        let (offsets, targets) = (self.graph.offsets(), self.graph.targets());
        // For each literal, the first edge that may still lead somewhere.
        let mut next: Vec<usize> = offsets.iter().map(|&edge| edge as usize).collect();
        let (mut has_grown, mut path) = (false, Vec::<usize>::new());
        for source in sources {
            path.clear();
            while self.supply[source] > 0 && !budget.is_spent() {
                budget.spend(2);
                let lit = path.last().map_or(source, |&edge| targets[edge] as usize);
                let (edge, id) = (next[lit], |edge: usize| self.ids[edge] as usize);
                if self.demand[lit] > 0 {
                    let amount = path.iter().map(|&edge| self.spare[id(edge)]);
                    let amount = amount.fold(self.supply[source].min(self.demand[lit]), u64::min);
                    (self.supply[source], self.demand[lit]) =
                        (self.supply[source] - amount, self.demand[lit] - amount);
                    for &edge in &path {
                        self.spare[id(edge)] -= amount;
                        self.spare[id(edge) ^ 1] += amount;
                    }
                    budget.spend(4 * path.len());
                    path.truncate(path.iter().take_while(|&&edge| self.spare[id(edge)] > 0).count());
                    has_grown = true;
                } else if edge == offsets[lit + 1] as usize {
                    let Some(_) = path.pop() else { break };
                    next[path.last().map_or(source, |&edge| targets[edge] as usize)] += 1;
                } else if levels[targets[edge] as usize] == levels[lit] + 1 && self.spare[id(edge)] > 0 {
                    path.push(edge);
                } else {
                    next[lit] += 1;
                }
            }
        }
        has_grown
    }

    /// The fewest spare edges from a source to each literal.
    fn levels(&self, sources: &[usize], budget: &mut Budget) -> Vec<u32> {
        let (mut levels, mut queue, mut next) = (vec![UNREACHED; self.supply.len()], sources.to_vec(), 0);
        sources.iter().for_each(|&source| levels[source] = 0);
        budget.spend(levels.len());
        while let Some(&lit) = queue.get(next) {
            next += 1;
            let vertex = Vertex::new(lit as u32);
            budget.spend(2 * self.graph.successors(vertex).len());
            for (edge, target) in self.graph.out_edges(vertex) {
                if levels[target.index()] == UNREACHED && self.spare[self.ids[edge.index()] as usize] > 0 {
                    levels[target.index()] = levels[lit] + 1;
                    queue.push(target.index());
                }
            }
        }
        levels
    }
}
