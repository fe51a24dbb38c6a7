//! The costs of a problem as a table for each variable and for each pair.
//!
//! Every row and column of a table has a zero. What all its entries shared has moved to the variable, and
//! from there to `settled`, so each assignment costs what it did.

use std::collections::{HashMap, VecDeque};

use crate::sat::Var;
use crate::sat::minimize::problem::{FORBIDDEN, Problem};

/// By the value of one variable, then of the other.
pub(super) type Table = [[u64; 2]; 2];

pub(super) const FREE: Table = [[0; 2]; 2];

struct Link {
    /// Ascending.
    ends: [u32; 2],
    /// `FREE` once the link is gone.
    costs: Table,
}

#[derive(Clone, Default)]
pub(super) struct Node {
    pub(super) costs: [u64; 2],
    /// For each value, the most that the links can cost.
    pub(super) risks: [u128; 2],
    pub(super) degree: usize,
    links: Vec<usize>,
    is_queued: bool,
}

pub(super) struct Network {
    pub(super) nodes: Vec<Node>,
    pub(super) settled: u64,
    links: Vec<Link>,
    link_between: HashMap<[u32; 2], usize>,
    changed: VecDeque<u32>,
}

impl Network {
    pub(super) fn new(var_count: usize, link_count: usize) -> Self {
        Self {
            nodes: vec![Node { is_queued: true, ..Node::default() }; var_count],
            settled: 0,
            links: crate::memory::with_capacity(link_count),
            link_between: HashMap::with_capacity(link_count),
            changed: (0..var_count as u32).collect(),
        }
    }

    pub(super) fn node(&self, var: u32) -> &Node {
        &self.nodes[var as usize]
    }

    /// A variable whose costs or links have changed since it was last given.
    pub(super) fn next_changed(&mut self) -> Option<u32> {
        self.changed.pop_front().inspect(|&var| self.nodes[var as usize].is_queued = false)
    }

    /// Each neighbour, with a table whose rows are the values of `var`.
    pub(super) fn neighbours(&self, var: u32) -> impl Iterator<Item = (u32, Table)> {
        let links = self.node(var).links.iter().map(|&link| &self.links[link]);
        links.filter(|link| link.costs != FREE).map(move |&Link { ends: [low, high], costs }| {
            if low == var { (high, costs) } else { (low, transposed(costs)) }
        })
    }

    /// Makes [`neighbours`](Self::neighbours) as quick as the degrees are low.
    pub(super) fn forget_old_links(&mut self, var: u32) {
        self.nodes[var as usize].links.retain(|&link| self.links[link].costs != FREE);
    }

    pub(super) fn add_costs(&mut self, var: u32, costs: [u64; 2]) {
        let own = &mut self.nodes[var as usize].costs;
        *own = [0, 1].map(|value| own[value].saturating_add(costs[value]));
        self.settled += take_least(own);
        self.queue(var);
    }

    /// The two variables may be the same.
    pub(super) fn add_table(&mut self, [first, second]: [u32; 2], table: Table) {
        if first == second {
            return self.add_costs(first, [table[0][0], table[1][1]]);
        }
        let (ends, added) =
            if first < second { ([first, second], table) } else { ([second, first], transposed(table)) };
        let old = self.unlink(ends);
        let mut costs =
            [0, 1].map(|row| [0, 1].map(|column| old[row][column].saturating_add(added[row][column])));
        for end in ends {
            self.add_costs(end, costs.each_mut().map(take_least));
            costs = transposed(costs);
        }
        if costs != FREE {
            self.link_between.insert(ends, self.links.len());
            for (end, rows) in ends.into_iter().zip([costs, transposed(costs)]) {
                let node = &mut self.nodes[end as usize];
                node.links.push(self.links.len());
                node.degree += 1;
                (0..2).for_each(|value| node.risks[value] += u128::from(dearest(rows[value])));
            }
            self.links.push(Link { ends, costs });
        }
    }

    /// Leaves `var` without costs or links, and gives what it had.
    pub(super) fn remove(&mut self, var: u32, neighbours: &mut Vec<(u32, Table)>) -> [u64; 2] {
        neighbours.clear();
        neighbours.extend(self.neighbours(var));
        for &(other, _) in neighbours.iter() {
            self.unlink([var.min(other), var.max(other)]);
            self.queue(other);
        }
        std::mem::take(&mut self.nodes[var as usize]).costs
    }

    /// Adds a clause for each entry that costs something.
    pub(super) fn add_to(&self, problem: &mut Problem) {
        let denial = |var: u32, value: usize| Var::new(var).lit(value == 0);
        for (var, node) in (0..).zip(&self.nodes) {
            for value in (0..2).filter(|&value| node.costs[value] > 0) {
                problem.add(node.costs[value], [[denial(var, value); 2]]);
            }
        }
        for &Link { ends: [low, high], costs } in &self.links {
            for (row, column) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
                if costs[row][column] > 0 {
                    problem.add(costs[row][column], [[denial(low, row), denial(high, column)]]);
                }
            }
        }
    }

    fn unlink(&mut self, ends: [u32; 2]) -> Table {
        let Some(link) = self.link_between.remove(&ends) else { return FREE };
        let costs = std::mem::replace(&mut self.links[link].costs, FREE);
        for (end, rows) in ends.into_iter().zip([costs, transposed(costs)]) {
            let node = &mut self.nodes[end as usize];
            node.degree -= 1;
            (0..2).for_each(|value| node.risks[value] -= u128::from(dearest(rows[value])));
        }
        costs
    }

    fn queue(&mut self, var: u32) {
        if !std::mem::replace(&mut self.nodes[var as usize].is_queued, true) {
            self.changed.push_back(var);
        }
    }
}

pub(super) fn dearest([a, b]: [u64; 2]) -> u64 {
    a.max(b)
}

fn transposed([[a, b], [c, d]]: Table) -> Table {
    [[a, c], [b, d]]
}

/// Takes what both costs share out of them.
fn take_least(costs: &mut [u64; 2]) -> u64 {
    let least = costs[0].min(costs[1]);
    *costs = costs.map(|cost| if cost == FORBIDDEN && least != FORBIDDEN { cost } else { cost - least });
    least
}
