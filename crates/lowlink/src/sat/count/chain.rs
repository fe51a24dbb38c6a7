//! The counts of a table that goes through many linear steps.
//!
//! Along a path of n variables the counts grow to n bits, so taking each step on them is quadratic. Once they
//! are long, the steps are taken on a unit matrix, whose entries are short, and such matrices are multiplied
//! in pairs of like length.

use num_bigint::BigUint;

use crate::tuning::threshold;
use crate::work::Work;

/// A matrix pays once the counts have this many bits for each of its columns.
const BITS_PER_COLUMN: usize = 1024;

/// A matrix is closed before its entries outgrow a word, while they need no memory of their own.
const MATRIX_BITS: usize = 58;

#[derive(Default)]
struct Matrix {
    columns: usize,
    /// Row by row.
    entries: Vec<BigUint>,
    /// Of the longest entry.
    bits: usize,
}

impl Matrix {
    fn unit(size: usize) -> Self {
        let entries = (0..size * size).map(|place| u8::from(place / size == place % size).into()).collect();
        Self { columns: size, entries, bits: 1 }
    }

    fn rows(&self) -> usize {
        self.entries.len() / self.columns
    }

    fn measure(&mut self) {
        self.bits = self.entries.iter().map(BigUint::bits).max().unwrap_or(0) as usize;
    }

    fn bytes(&self) -> usize {
        self.entries.len() * entry_bytes(self.bits)
    }

    fn times(&self, earlier: &Self, work: &mut Work) -> Self {
        let columns = earlier.columns;
        let mut product = Self { columns, entries: vec![BigUint::ZERO; self.rows() * columns], bits: 0 };
        for (sums, factors) in product.entries.chunks_mut(columns).zip(self.entries.chunks(self.columns)) {
            for (factor, row) in factors.iter().zip(earlier.entries.chunks(columns)) {
                work.visit(columns * (1 + earlier.bits / 8));
                sums.iter_mut().zip(row).for_each(|(sum, entry)| add_product(sum, entry, factor));
            }
        }
        product.measure();
        product
    }
}

/// What a number of so many bits takes, with its digits.
pub(super) fn entry_bytes(bits: usize) -> usize {
    size_of::<BigUint>() + if bits > 64 { bits / 8 + 32 } else { 0 }
}

#[inline]
fn add_product(sum: &mut BigUint, a: &BigUint, b: &BigUint) {
    match (u64::try_from(a), u64::try_from(b)) {
        (Ok(0), _) | (_, Ok(0)) => {}
        (_, Ok(1)) => *sum += a,
        (Ok(a), Ok(b)) => *sum += u128::from(a) * u128::from(b),
        _ => *sum += a * b,
    }
}

/// The counts are the product of `open` and all of `closed`, the first of which has one column.
#[derive(Default)]
pub(super) struct Chain {
    closed: Vec<Matrix>,
    open: Matrix,
    /// The rows of the step that is being taken.
    next: Vec<BigUint>,
    work: Work,
}

impl Chain {
    /// Starts from one row, which counts 1.
    pub(super) fn start(&mut self) {
        self.open.entries.clear();
        self.open.entries.push(1u8.into());
        (self.open.columns, self.open.bits) = (1, 1);
    }

    /// What is held, and what a step to so many rows would add, if its factors have up to `bits` bits.
    pub(super) fn bytes_for(&self, rows: usize, bits: usize) -> usize {
        let next = rows * self.open.columns * entry_bytes(self.open.bits + bits + 1);
        self.closed.iter().chain([&self.open]).map(Matrix::bytes).sum::<usize>() + next
    }

    pub(super) fn reserve_rows(&mut self, rows: usize) {
        crate::memory::reserve(&mut self.next, rows * self.open.columns);
    }

    /// Adds the row `from` of the last step, times `factor`, to the row `to` of this one, which is its last
    /// row so far or the one after.
    #[inline]
    pub(super) fn add(&mut self, to: usize, from: usize, factor: &BigUint) {
        let columns = self.open.columns;
        self.next.resize((to + 1) * columns, BigUint::ZERO);
        self.work.visit(columns * (1 + self.open.bits / 256));
        let row = &self.open.entries[from * columns..][..columns];
        self.next[to * columns..]
            .iter_mut()
            .zip(row)
            .for_each(|(sum, entry)| add_product(sum, entry, factor));
    }

    /// The step must have a row.
    pub(super) fn end_step(&mut self) {
        std::mem::swap(&mut self.open.entries, &mut self.next);
        self.next.clear();
        self.open.measure();
        let (rows, count_bits) = (self.open.rows(), self.closed.first().unwrap_or(&self.open).bits);
        if self.open.bits < threshold(MATRIX_BITS, 2) {
            return;
        }
        if count_bits >= rows * threshold(BITS_PER_COLUMN, 1) {
            let mut last = std::mem::replace(&mut self.open, Matrix::unit(rows));
            // A product with the single column is cheaper by a factor of the rows, so it comes that much sooner.
            while let Some(earlier) = self.closed.last().filter(|earlier| match earlier.columns {
                1 => earlier.bits <= last.bits * last.columns.max(2),
                _ => 2 * earlier.bits <= 3 * last.bits,
            }) {
                last = last.times(earlier, &mut self.work);
                self.closed.pop();
            }
            self.closed.push(last);
        } else if self.open.bits * self.open.columns >= count_bits {
            self.collapse();
        }
    }

    /// The count of each row.
    pub(super) fn finish(&mut self) -> Vec<BigUint> {
        self.collapse();
        self.open.entries.drain(..).collect()
    }

    fn collapse(&mut self) {
        if !self.closed.is_empty() {
            let all = self.closed.drain(..).chain([std::mem::take(&mut self.open)]);
            self.open =
                all.reduce(|counts, matrix| matrix.times(&counts, &mut self.work)).unwrap_or_default();
        }
    }
}
