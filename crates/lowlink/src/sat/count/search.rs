//! Counting by cases: set a variable both ways, propagate, split what is open into components, and remember
//! the count of each.

use std::cmp::Reverse;
use std::ops::Range;

use num_bigint::BigUint;

use super::cache::Cache;
use super::meter::Meter;
use super::product::Product;
use super::{orders, parts, tables};
use crate::Graph;
use crate::hitting::Budget;
use crate::sat::propagator::Propagator;
use crate::sat::{Cnf, Var};
use crate::tuning::threshold;

/// From so many variables on, a component is first tried with tables, which take long chains far better.
const FEWEST_FOR_TABLES: usize = 1024;

const STEPS_BETWEEN_REPORTS: u64 = 1 << 22;

/// Open variables that hang together.
struct Component {
    /// Its stretch of `Search::vars`, which holds the same variables for as long as it is counted.
    range: Range<usize>,
    /// The one to set.
    var: Var,
}

struct Frame {
    component: Component,
    /// The count with the variable true, once that is known.
    first_count: Option<BigUint>,
    /// Of the components of the current case that are done.
    product: Product,
    /// The lengths of the trail and of `Search::pending` on entry.
    known: usize,
    outer_pending: usize,
}

pub(super) struct Search<'a> {
    part: &'a Cnf,
    graph: Graph<'static>,
    edge_clauses: Vec<u32>,
    depths: Vec<u32>,
    propagator: Propagator,
    cache: Cache,
    table_memory: usize,
    vars: Vec<u32>,
    pending: Vec<Component>,
    /// For `split`. A variable was last marked by the split of a component that it was in.
    queue: Vec<u32>,
    states: Vec<State>,
    budget: Budget,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Set,
    Unreached,
    Reached,
}

impl<'a> Search<'a> {
    pub(super) fn new(part: &'a Cnf, memory: usize) -> Self {
        let (graph, edge_clauses) = parts::neighbours(part);
        let mut budget = Budget::new(u64::MAX);
        Self {
            part,
            depths: orders::depths(&graph),
            graph,
            edge_clauses,
            propagator: Propagator::new(part, &mut budget),
            cache: Cache::new(part.var_count(), memory - memory / 8),
            table_memory: memory / 8,
            vars: (0..part.var_count() as u32).collect(),
            pending: Vec::new(),
            queue: Vec::new(),
            states: vec![State::Set; part.var_count()],
            budget,
        }
    }

    /// The number of models, unless that takes more than `max_steps`.
    pub(super) fn run(mut self, max_steps: u64, meter: &mut Meter<'_>) -> Option<BigUint> {
        let (mut frames, mut whole, mut next_report) = (Vec::<Frame>::new(), Product::default(), 0);
        self.split(0..self.vars.len(), &mut whole);
        while self.budget.spent() <= max_steps {
            if self.budget.spent() >= next_report {
                next_report = self.budget.spent() + STEPS_BETWEEN_REPORTS;
                meter.report(share_done(&frames));
            }
            let count = if self.pending.len() > frames.last().map_or(0, |frame| frame.outer_pending) {
                let component = self.pending.pop()?;
                let known = self.cache.get(&self.vars[component.range.clone()]);
                let Some(count) = known.or_else(|| self.by_tables(&component)) else {
                    let (known, outer_pending) = (self.propagator.trail().len(), self.pending.len());
                    let mut frame = Frame {
                        component,
                        first_count: None,
                        product: Product::default(),
                        known,
                        outer_pending,
                    };
                    self.start_case(&mut frame);
                    frames.push(frame);
                    continue;
                };
                count
            } else {
                let Some(frame) = frames.last_mut() else { return Some(whole.take()) };
                self.propagator.undo(frame.known);
                let Some(first_count) = frame.first_count.take() else {
                    frame.first_count = Some(frame.product.take());
                    self.start_case(frame);
                    continue;
                };
                let count = first_count + frame.product.take();
                self.cache.insert(&self.vars[frame.component.range.clone()], count.clone());
                frames.pop();
                count
            };
            frames.last_mut().map_or(&mut whole, |frame| &mut frame.product).push(&count);
        }
        None
    }

    fn start_case(&mut self, frame: &mut Frame) {
        self.propagator.suppose(frame.component.var.lit(frame.first_count.is_none()));
        match self.propagator.propagate(&mut self.budget) {
            Ok(()) => self.split(frame.component.range.clone(), &mut frame.product),
            Err(_) => frame.product.push(&BigUint::ZERO),
        }
    }

    /// Reorders a stretch so that each component of its open variables is a stretch, and adds those to `pending`.
    /// One of a single variable goes to `product` at once.
    fn split(&mut self, range: Range<usize>, product: &mut Product) {
        self.queue.clear();
        for &var in &self.vars[range.clone()] {
            if self.propagator.is_open(Var::new(var)) {
                self.states[var as usize] = State::Unreached;
            } else {
                self.states[var as usize] = State::Set;
                self.queue.push(var);
            }
        }
        let mut steps = range.len();
        for &root in &self.vars[range.clone()] {
            if self.states[root as usize] != State::Unreached {
                continue;
            }
            let (start, mut best) = (self.queue.len(), (Reverse(u32::MAX), 0, root));
            self.states[root as usize] = State::Reached;
            self.queue.push(root);
            let mut next = start;
            while let Some(&var) = self.queue.get(next) {
                let (neighbours, mut degree) = (&self.graph.targets()[self.graph.row(var)], 0);
                for &other in neighbours {
                    let state = &mut self.states[other as usize];
                    degree += usize::from(*state != State::Set);
                    if *state == State::Unreached {
                        *state = State::Reached;
                        self.queue.push(other);
                    }
                }
                best = best.max((Reverse(self.depths[var as usize]), degree, var));
                (next, steps) = (next + 1, steps + neighbours.len());
            }
            match next - start {
                1 => product.double(1),
                _ => self.pending.push(Component {
                    range: range.start + start..range.start + next,
                    var: Var::new(best.2),
                }),
            }
        }
        self.vars[range].copy_from_slice(&self.queue);
        self.budget.spend(steps);
    }

    fn by_tables(&mut self, component: &Component) -> Option<BigUint> {
        if component.range.len() < threshold(FEWEST_FOR_TABLES, 5) {
            return None;
        }
        let mut vars = self.vars[component.range.clone()].to_vec();
        vars.sort_unstable();
        let edges = vars.iter().flat_map(|&var| self.graph.row(var));
        let open_edges = edges.filter(|&edge| self.propagator.is_open(Var::new(self.graph.targets()[edge])));
        let mut clauses: Vec<u32> = open_edges.map(|edge| self.edge_clauses[edge]).collect();
        clauses.sort_unstable();
        clauses.dedup();
        let part = parts::restricted(self.part, &clauses, &vars);
        self.budget.spend(32 * part.size());
        let plan = orders::best_plan(&part, orders::narrow_steps(&part), self.table_memory)?;
        let count = tables::count(&plan, self.table_memory, |_| {})?;
        self.cache.insert(&vars, count.clone());
        Some(count)
    }
}

/// As if the two cases of a variable took equally long, and only a component's largest piece took any time.
fn share_done(frames: &[Frame]) -> f64 {
    let largest = frames
        .windows(2)
        .take_while(|pair| 2 * pair[1].component.range.len() > pair[0].component.range.len());
    let halves = std::iter::successors(Some(0.5), |half| Some(half / 2.0));
    largest.zip(halves).map(|(pair, half)| if pair[0].first_count.is_some() { half } else { 0.0 }).sum()
}
