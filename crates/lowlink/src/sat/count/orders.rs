//! Orders in which to sum up the variables. No one rule suits all shapes, so several are tried.

use super::parts::neighbours;
use super::plan::{MAX_SCOPE, Plan};
use crate::hitting::Budget;
use crate::sat::Cnf;
use crate::sat::elimination::{Order, Rule};
use crate::tuning::threshold;
use crate::work::Work;
use crate::{Graph, Vertex};

/// The order that guides a search may be far wider than one for tables.
const MAX_GUIDE_SCOPE: usize = 256;
const GUIDE_STEPS: u64 = 1 << 28;

/// A plan within these steps is run at once.
pub(super) fn narrow_steps(part: &Cnf) -> u64 {
    (threshold(64, 1) * part.size()) as u64
}

/// The cheapest plan that is found, if any is within `max_steps` and seems to fit in `memory`.
pub(super) fn best_plan(part: &Cnf, mut max_steps: u64, memory: usize) -> Option<Plan> {
    let (mut best, mut graph) = (None, None);
    // Finding an order has its price, in steps of a plan for each literal.
    let methods = [
        (Method::AsNumbered, 0),
        (Method::BreadthFirst, 4),
        (Method::Greedy(Rule::FewestNeighbours), 12),
        (Method::Greedy(Rule::FewestNewEdges), 256),
    ];
    for (method, price) in methods {
        if max_steps <= (threshold(price, 0) * part.size()) as u64 {
            break;
        }
        let order = match method {
            Method::AsNumbered => Some((0..part.var_count() as u32).collect()),
            Method::BreadthFirst => Some(breadth_first(graph.get_or_insert_with(|| neighbours(part).0))),
            Method::Greedy(rule) => greedy(graph.get_or_insert_with(|| neighbours(part).0), rule),
        };
        if let Some(plan) = order.and_then(|order: Vec<u32>| Plan::new(part, &order, max_steps, memory)) {
            max_steps = plan.steps() - 1;
            best = Some(plan);
        }
    }
    best
}

enum Method {
    /// Whoever wrote a grid or a band most likely wrote it row by row.
    AsNumbered,
    /// The best there is for a tree, and good for whatever is long and thin.
    BreadthFirst,
    Greedy(Rule),
}

/// Towards one end of each component, from the farthest variable on.
fn breadth_first(graph: &Graph<'_>) -> Vec<u32> {
    let (mut order, mut visits, mut work) = (Vec::new(), vec![0u8; graph.vertex_count()], Work::default());
    for mut root in 0..graph.vertex_count() as u32 {
        let start = order.len();
        for round in visits[root as usize] + 1..=2 {
            order.truncate(start);
            order.push(root);
            visits[root as usize] = round;
            let mut next = start;
            while let Some(&var) = order.get(next) {
                let neighbours = &graph.targets()[graph.row(var)];
                work.visit(neighbours.len());
                let is_new = |other: &&u32| std::mem::replace(&mut visits[**other as usize], round) != round;
                order.extend(neighbours.iter().filter(is_new));
                (root, next) = (var, next + 1);
            }
        }
    }
    order.reverse();
    order
}

fn lists(graph: &Graph<'_>) -> Vec<Vec<u32>> {
    graph.vertices().map(|var: Vertex| graph.targets()[graph.row(var.get())].to_vec()).collect()
}

fn greedy(graph: &Graph<'_>, rule: Rule) -> Option<Vec<u32>> {
    let budget = &mut Budget::new(u64::MAX);
    let mut order = Order::new(lists(graph), rule, MAX_SCOPE, budget);
    std::iter::from_fn(|| order.next(budget))
        .map(|(var, scope)| (scope.len() <= MAX_SCOPE).then_some(var))
        .collect()
}

/// For each variable, how many others stand above it in a greedy elimination tree. Branching on those near the
/// root first makes a formula fall apart. All are 0 where that would take a good part of the variables.
pub(super) fn depths(graph: &Graph<'_>) -> Vec<u32> {
    let budget = &mut Budget::new(GUIDE_STEPS + 256 * graph.edge_count() as u64);
    let mut order = Order::new(lists(graph), Rule::FewestNewEdges, MAX_GUIDE_SCOPE, budget);
    let mut scopes = Vec::new();
    while let Some(next) =
        order.next(budget).filter(|(_, scope)| scope.len() <= MAX_GUIDE_SCOPE && !budget.is_spent())
    {
        scopes.push(next);
    }
    let mut depths = vec![0; graph.vertex_count()];
    if scopes.iter().any(|(_, scope)| 4 * scope.len() > depths.len()) {
        return depths;
    }
    for (var, scope) in scopes.into_iter().rev() {
        depths[var as usize] = scope.iter().map(|&above| depths[above as usize] + 1).max().unwrap_or(0);
    }
    depths
}
