//! Bucket elimination. A table has a row for each way to set its scope that breaks no clause, with the number
//! of ways to set the variables below.
//!
//! The elimination tree is cut into heavy paths. Along one, a single table changes step by step, as a
//! [`Chain`], and each variable of its scope keeps one bit of the row's key.

use num_bigint::BigUint;

use super::chain::{Chain, entry_bytes};
use super::plan::Plan;
use super::product::Product;
use crate::memory;
use crate::sat::Lit;
use crate::work::Work;

const NO_BIT: u8 = u8::MAX;

/// A key, and the row of the last step that it comes from.
type Row = (u64, usize);

/// The table at the top of a path, which waits for its parent.
#[derive(Default)]
struct Table {
    /// Bit `i` of a key is variable `i` of the scope. In the parent's step it is that variable's own bit.
    rows: Vec<(u64, BigUint)>,
    bits: usize,
}

impl Table {
    fn bytes(&self) -> usize {
        self.rows.len() * (size_of::<u64>() + entry_bytes(self.bits))
    }
}

/// The number of models, unless the tables outgrow `memory`. There must be one.
pub(super) fn count(plan: &Plan, memory: usize, mut report: impl FnMut(f64)) -> Option<BigUint> {
    let count = plan.var_count();
    let (mut sizes, mut heavy_child, mut is_top) = (vec![1u32; count], vec![None; count], vec![true; count]);
    for var in 0..count {
        sizes[var] += plan.children(var as u32).map(|child| sizes[child as usize]).sum::<u32>();
        heavy_child[var] = plan.children(var as u32).max_by_key(|&child| sizes[child as usize]);
        heavy_child[var].into_iter().for_each(|child| is_top[child as usize] = false);
    }
    let mut sweep = Sweep::new(plan, memory);
    let (mut product, mut path, mut done, mut reported) = (Product::default(), Vec::new(), 0.0, 0.0);
    for top in (0..count as u32).filter(|&var| is_top[var as usize]) {
        path.extend(std::iter::successors(Some(top), |&var| heavy_child[var as usize]));
        sweep.start();
        while let Some(var) = path.pop() {
            sweep.sum_up(var, heavy_child[var as usize])?;
            done += plan.share(var);
            if done - reported > 1e-3 {
                reported = done;
                report(done);
            }
        }
        let table = sweep.finish(top);
        if plan.scope(top).is_empty() {
            product.push(&table.rows[0].1);
        } else {
            sweep.waiting_bytes += table.bytes();
            sweep.waiting[top as usize] = table;
        }
    }
    Some(product.take())
}

struct Sweep<'a> {
    plan: &'a Plan,
    memory: usize,
    waiting: Vec<Table>,
    waiting_bytes: usize,
    /// For each variable, its bit in the keys of the current path.
    bits: Vec<u8>,
    taken: u64,
    rows: Vec<Row>,
    spare_rows: Vec<Row>,
    chain: Chain,
    /// For each clause of the step, its bits, and what they are where it is broken.
    broken: Vec<(u64, u64)>,
    /// The other tables of the step, each with the bits that it depends on.
    factors: Vec<(u64, Table)>,
    product: Product,
    work: Work,
}

impl<'a> Sweep<'a> {
    fn new(plan: &'a Plan, memory: usize) -> Self {
        Self {
            plan,
            memory,
            waiting: memory::collect((0..plan.var_count()).map(|_| Table::default())),
            waiting_bytes: 0,
            bits: vec![NO_BIT; plan.var_count()],
            taken: 0,
            rows: Vec::new(),
            spare_rows: Vec::new(),
            chain: Chain::default(),
            broken: Vec::new(),
            factors: Vec::new(),
            product: Product::default(),
            work: Work::default(),
        }
    }

    fn start(&mut self) {
        self.rows.clear();
        self.rows.push((0, 0));
        self.taken = 0;
        self.chain.start();
    }

    fn bit(&self, var: u32) -> u64 {
        1 << self.bits[var as usize]
    }

    fn sum_up(&mut self, var: u32, heavy_child: Option<u32>) -> Option<()> {
        self.widen(var)?;
        for child in self.plan.children(var).filter(|&child| Some(child) != heavy_child) {
            self.take_in(child);
        }
        let bit = self.bit(var);
        self.taken &= !bit;
        self.bits[var as usize] = NO_BIT;
        self.rows.sort_by_key(|row| row.0 & !bit);
        let new_rows = self.rows.chunk_by(|a, b| a.0 & !bit == b.0 & !bit).count();
        let factor_bits = self.factors.iter().map(|(_, table)| table.bits).sum();
        self.check_room(self.rows.len(), self.chain.bytes_for(new_rows, factor_bits))?;
        self.chain.reserve_rows(new_rows);

        self.spare_rows.clear();
        for &(key, from) in &self.rows {
            self.work.visit(self.factors.len());
            let is_possible = self.factors.iter().all(|(mask, table)| {
                let found = table.rows.binary_search_by_key(&(key & mask), |row| row.0);
                found.map(|place| self.product.push(&table.rows[place].1)).is_ok()
            });
            let factor = self.product.take();
            if is_possible {
                if self.spare_rows.last().is_none_or(|last| last.0 != key & !bit) {
                    self.spare_rows.push((key & !bit, self.spare_rows.len()));
                }
                self.chain.add(self.spare_rows.len() - 1, from, &factor);
            }
        }
        std::mem::swap(&mut self.rows, &mut self.spare_rows);
        self.waiting_bytes -= self.factors.drain(..).map(|(_, table)| table.bytes()).sum::<usize>();
        self.chain.end_step();
        Some(())
    }

    /// Gives the rows a value for `var` and each variable of its scope. Every clause among those is checked as
    /// its last variable comes in, even if it belongs to a later step, since that keeps the rows few.
    fn widen(&mut self, var: u32) -> Option<()> {
        let (members, mut present) = (self.plan.scope(var).iter().copied().chain([var]), self.taken);
        for member in members.clone() {
            if self.bits[member as usize] == NO_BIT {
                self.bits[member as usize] = self.taken.trailing_ones() as u8;
                self.taken |= self.bit(member);
            }
        }
        self.broken.clear();
        for lits in members.filter(|_| present != self.taken).flat_map(|member| self.plan.clauses(member)) {
            let with = |(mask, values): (u64, u64), lit: &Lit| {
                let bit = 1u64.checked_shl(self.bits[lit.var().index()].into())?;
                Some((mask | bit, if lit.is_positive() { values } else { values | bit }))
            };
            self.broken.extend(lits.iter().try_fold((0, 0), with).filter(|(mask, _)| mask & !present != 0));
        }
        while present != self.taken {
            let bit = 1 << (self.taken & !present).trailing_zeros();
            present |= bit;
            self.broken.sort_unstable_by_key(|(mask, _)| mask & !present == 0);
            let due = self.broken.partition_point(|(mask, _)| mask & !present != 0);
            self.check_room(2 * self.rows.len(), self.chain.bytes_for(0, 0))?;
            self.work.visit(self.rows.len());
            self.spare_rows.clear();
            memory::reserve(&mut self.spare_rows, 2 * self.rows.len());
            for value in [0, bit] {
                let rows = self.rows.iter().map(|&(key, from)| (key | value, from));
                let is_fine =
                    |row: &Row| self.broken[due..].iter().all(|&(mask, values)| row.0 & mask != values);
                self.spare_rows.extend(rows.filter(is_fine));
            }
            std::mem::swap(&mut self.rows, &mut self.spare_rows);
            self.broken.truncate(due);
        }
        Some(())
    }

    fn take_in(&mut self, child: u32) {
        let (mut table, scope) = (std::mem::take(&mut self.waiting[child as usize]), self.plan.scope(child));
        let own_bits =
            |key: u64| scope.iter().zip(0..).map(|(&var, place)| (key >> place & 1) * self.bit(var)).sum();
        table.rows.iter_mut().for_each(|row| row.0 = own_bits(row.0));
        table.rows.sort_unstable_by_key(|row| row.0);
        let mask = own_bits(u64::MAX);
        self.factors.push((mask, table));
    }

    fn finish(&mut self, top: u32) -> Table {
        let scope = self.plan.scope(top);
        let by_place = |row: &Row| {
            scope.iter().zip(0..).map(|(&var, place)| u64::from(row.0 & self.bit(var) != 0) << place).sum()
        };
        let keys: Vec<u64> = self.rows.iter().map(by_place).collect();
        scope.iter().for_each(|&var| self.bits[var as usize] = NO_BIT);
        let counts = self.chain.finish();
        let bits = counts.iter().map(BigUint::bits).max().unwrap_or(0) as usize;
        Table { rows: keys.into_iter().zip(counts).collect(), bits }
    }

    /// Rows are held twice, and once more while they are sorted.
    fn check_room(&self, rows: usize, count_bytes: usize) -> Option<()> {
        let allowed = self.memory.saturating_add(BYTES_PER_VAR * self.plan.var_count());
        (3 * rows * size_of::<Row>() + count_bytes + self.waiting_bytes <= allowed).then_some(())
    }
}

/// Even a tree has a small table waiting for most of its variables, so that much is not held against the cap.
const BYTES_PER_VAR: usize = 64;
