//! The rules that remove a variable. Each keeps the least cost, and a way back to a model that has it.

use super::flow::persistent_values;
use super::network::{FREE, Network, Table, dearest};
use crate::sat::minimize::problem::{FORBIDDEN, Owned, Problem};
use crate::work::Work;

/// The test for a swap takes the product of two degrees.
const MAX_SWAP_DEGREE: usize = 128;

/// The value of a variable that is gone, by the values of two that went later or not at all.
struct Removal {
    var: u32,
    neighbours: [u32; 2],
    values: [[bool; 2]; 2],
}

pub(in crate::sat::minimize) struct Reduction {
    /// What every model pays besides its cost in the problem that is left.
    pub(in crate::sat::minimize) settled: u64,
    removals: Vec<Removal>,
}

impl Reduction {
    pub(in crate::sat::minimize) fn restore(&self, values: &mut [bool]) {
        for removal in self.removals.iter().rev() {
            let [row, column] = removal.neighbours.map(|var| usize::from(values[var as usize]));
            values[removal.var as usize] = removal.values[row][column];
        }
    }
}

/// What is left has the same numbers for its variables.
pub(in crate::sat::minimize) fn reduce(problem: &Problem) -> (Problem, Reduction) {
    let mut rest = Problem { var_count: problem.var_count, ..Problem::default() };
    let mut reducer = Reducer {
        network: Network::new(problem.var_count, problem.clauses.len()),
        is_movable: vec![true; problem.var_count],
        removals: Vec::new(),
        neighbours: Vec::new(),
        implied: vec![None; problem.var_count],
        work: Work::default(),
    };
    for clauses in problem.constraints() {
        reducer.work.visit(8 * clauses.len());
        let weight = problem.weight(clauses[0].owner);
        if let Some((vars, table)) = as_table(clauses, weight) {
            reducer.network.add_table(vars, table);
        } else {
            clauses.iter().flat_map(Owned::vars).for_each(|var| reducer.is_movable[var as usize] = false);
            rest.add(weight, clauses.iter().map(|clause| clause.lits));
        }
    }
    reducer.run();
    reducer.fix_persistent_values(rest.clone());
    reducer.network.add_to(&mut rest);
    (rest, Reduction { settled: reducer.network.settled, removals: reducer.removals })
}

/// `None` if the clauses have three or more variables.
fn as_table(clauses: &[Owned], weight: u64) -> Option<([u32; 2], Table)> {
    let first = clauses[0].vars()[0];
    let mut others = clauses.iter().flat_map(Owned::vars).filter(|&var| var != first);
    let second = others.next().unwrap_or(first);
    let cost = |row: bool, column: bool| {
        let value = |var: u32| if var == first { row } else { column };
        let is_broken =
            |clause: &Owned| clause.lits.iter().all(|lit| value(lit.var().get()) != lit.is_positive());
        if clauses.iter().any(is_broken) { weight } else { 0 }
    };
    let table = || [false, true].map(|row| [false, true].map(|column| cost(row, column)));
    others.all(|var| var == second).then(|| ([first, second], table()))
}

struct Reducer {
    network: Network,
    /// False for a variable that is gone, or that is in a constraint too wide for a table.
    is_movable: Vec<bool>,
    removals: Vec<Removal>,
    neighbours: Vec<(u32, Table)>,
    /// The values that hard clauses give to the neighbours of the variable in hand.
    implied: Vec<Option<bool>>,
    work: Work,
}

impl Reducer {
    fn run(&mut self) {
        self.follow_changes();
        let mut vars: Vec<u32> = (0..self.is_movable.len() as u32).collect();
        loop {
            vars.retain(|&var| self.is_movable[var as usize]);
            vars.iter().for_each(|&var| self.network.forget_old_links(var));
            let before = self.removals.len();
            for &var in &vars {
                if let Some(value) = (0..2).find(|&value| self.is_beaten_by_swap(var, value)) {
                    self.fix(var, 1 - value);
                    self.follow_changes();
                }
            }
            // Each pass must shrink the problem by a fraction, so that all together are linear.
            if self.removals.len() - before <= vars.len() / 128 {
                return;
            }
        }
    }

    /// `problem` holds the constraints that are too wide for the network.
    fn fix_persistent_values(&mut self, mut problem: Problem) {
        if self.network.nodes.iter().all(|node| node.costs == [0; 2]) {
            return;
        }
        self.network.add_to(&mut problem);
        let before = self.removals.len();
        // They hold together in one model, so no other rule may come between them.
        for (var, value) in (0..).zip(persistent_values(&problem)) {
            if let Some(value) = value.filter(|_| self.is_movable[var as usize]) {
                self.fix(var, value.into());
            }
        }
        if self.removals.len() > before {
            self.run();
        }
    }

    fn follow_changes(&mut self) {
        while let Some(var) = self.network.next_changed() {
            self.work.visit(8);
            if !self.is_movable[var as usize] {
                continue;
            }
            let node = self.network.node(var);
            let is_never_worse = |&value: &usize| {
                let other = node.costs[1 - value];
                other == FORBIDDEN || u128::from(node.costs[value]) + node.risks[value] <= other.into()
            };
            match (0..2).find(is_never_worse) {
                Some(value) => self.fix(var, value),
                None if node.degree <= 2 => self.bypass(var),
                None => {}
            }
        }
    }

    fn fix(&mut self, var: u32, value: usize) {
        let costs = self.network.remove(var, &mut self.neighbours);
        self.network.settled += costs[value];
        self.neighbours.iter().for_each(|&(other, table)| self.network.add_costs(other, table[value]));
        self.record(Removal { var, neighbours: [var; 2], values: [[value == 1; 2]; 2] });
    }

    /// Replaces a variable that has one or two neighbours by a table on those.
    fn bypass(&mut self, var: u32) {
        let costs = self.network.remove(var, &mut self.neighbours);
        let (first, first_table) = self.neighbours[0];
        let (second, second_table) = self.neighbours.get(1).copied().unwrap_or((first, FREE));
        let both = |row: usize, column: usize| {
            [0, 1].map(|own| {
                costs[own].saturating_add(first_table[own][row]).saturating_add(second_table[own][column])
            })
        };
        let both = [0, 1].map(|row| [0, 1].map(|column| both(row, column)));
        self.network.add_table([first, second], both.map(|row| row.map(|[no, yes]| no.min(yes))));
        let values = both.map(|row| row.map(|[no, yes]| yes < no));
        self.record(Removal { var, neighbours: [first, second], values });
    }

    fn record(&mut self, removal: Removal) {
        self.is_movable[removal.var as usize] = false;
        self.removals.push(removal);
    }

    /// Whether `value` forces a neighbour, and to flip both never costs more. Among places for labels: this
    /// one blocks all that another blocks, and is worth no more.
    fn is_beaten_by_swap(&mut self, var: u32, value: usize) -> bool {
        let (network, node) = (&self.network, self.network.node(var));
        let is_small =
            |var: u32| self.is_movable[var as usize] && network.node(var).degree <= MAX_SWAP_DEGREE;
        if !is_small(var) || node.risks[value] < FORBIDDEN.into() {
            return false;
        }
        for (other, table) in network.neighbours(var) {
            self.implied[other as usize] =
                table[value].contains(&FORBIDDEN).then_some(table[value][0] == FORBIDDEN);
        }
        let implied = |var: u32| self.implied[var as usize].map(usize::from);
        let is_beaten =
            network.neighbours(var).filter(|&(other, _)| is_small(other)).any(|(other, table)| {
                let Some(forced) = implied(other) else { return false };
                let cost = |own: usize, theirs: usize| {
                    let costs = [node.costs[own], network.node(other).costs[theirs], table[own][theirs]];
                    costs.into_iter().map(u128::from).sum::<u128>()
                };
                let now = cost(value, forced).min((FORBIDDEN - 1).into());
                let mut then = cost(1 - value, 1 - forced) + node.risks[1 - value]
                    - u128::from(dearest(table[1 - value]));
                then <= now
                    && network.neighbours(other).filter(|&(third, _)| third != var).all(|(third, table)| {
                        let row = table[1 - forced];
                        then += u128::from(implied(third).map_or(dearest(row), |column| row[column]));
                        then <= now
                    })
            });
        network.neighbours(var).for_each(|(other, _)| self.implied[other as usize] = None);
        self.work.visit(8 * node.degree);
        is_beaten
    }
}
