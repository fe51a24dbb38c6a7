//! The inverse of a small square matrix that gains and loses rows and columns.
//!
//! It is stored whole, but is mostly zeros on real inputs, and an update touches only what changes.

/// Smaller entries are what rounding left of a zero.
const NOISE: f64 = 1e-11;

/// A vector, and where it is not zero.
#[derive(Default)]
pub(super) struct Line {
    pub(super) values: Vec<f64>,
    pub(super) support: Vec<u32>,
}

impl Line {
    fn reset(&mut self, len: usize) {
        self.values.clear();
        self.values.resize(len, 0.0);
    }

    fn find_support(&mut self) {
        self.support.clear();
        for (value, index) in self.values.iter_mut().zip(0..) {
            match value.abs() > NOISE {
                true => self.support.push(index),
                false => *value = 0.0,
            }
        }
    }

    pub(super) fn entries(&self) -> impl Iterator<Item = (usize, f64)> {
        self.support.iter().map(|&index| (index as usize, self.values[index as usize]))
    }

    pub(super) fn squared_norm(&self) -> f64 {
        self.entries().map(|(_, value)| value * value).sum()
    }

    /// Whether a pass over all entries, in vector instructions, beats picking out the support.
    fn is_dense(&self) -> bool {
        4 * self.support.len() > self.values.len()
    }

    /// The steps that it takes to combine this with one row. A large matrix does not fit in the cache.
    pub(super) fn steps(&self) -> usize {
        4 + self.support.len().min(self.values.len() / 4) * (1 + self.values.len() / 768)
    }
}

#[derive(Default)]
pub(super) struct Inverse {
    entries: Vec<f64>,
    stride: usize,
    rows: usize,
    columns: usize,
}

impl Inverse {
    pub(super) fn clear(&mut self) {
        (self.rows, self.columns) = (0, 0);
    }

    pub(super) fn row(&self, row: usize) -> &[f64] {
        &self.entries[row * self.stride..][..self.columns]
    }

    pub(super) fn sum_rows(&self, rows: impl Iterator<Item = (usize, f64)>, sum: &mut Line) {
        sum.reset(self.columns);
        for (row, factor) in rows {
            sum.values.iter_mut().zip(self.row(row)).for_each(|(sum, entry)| *sum += factor * entry);
        }
        sum.find_support();
    }

    pub(super) fn sum_columns(&self, columns: &[u32], factor: f64, sum: &mut Line) {
        sum.values.clear();
        sum.values.extend((0..self.rows).map(|row| {
            let row = self.row(row);
            factor * columns.iter().map(|&column| row[column as usize]).sum::<f64>()
        }));
        sum.find_support();
    }

    pub(super) fn dot(&self, row: usize, line: &Line) -> f64 {
        let row = self.row(row);
        match line.is_dense() {
            true => dot(row, &line.values),
            false => line.entries().map(|(column, value)| row[column] * value).sum(),
        }
    }

    /// Subtracts `column` times `row`, over `pivot`.
    pub(super) fn eliminate(&mut self, column: &Line, row: &Line, pivot: f64) {
        for (index, value) in column.entries() {
            let (entries, factor) = (&mut self.entries[index * self.stride..][..self.columns], value / pivot);
            match row.is_dense() {
                true => entries.iter_mut().zip(&row.values).for_each(|(entry, by)| *entry -= factor * by),
                false => row.entries().for_each(|(at, by)| entries[at] -= factor * by),
            }
        }
    }

    pub(super) fn push_row(&mut self, values: impl Iterator<Item = f64>) {
        self.make_room();
        let row = &mut self.entries[self.rows * self.stride..][..self.columns];
        row.iter_mut().zip(values).for_each(|(entry, value)| *entry = value);
        self.rows += 1;
    }

    /// Writes column `at`, which can be a new last one.
    pub(super) fn set_column(&mut self, at: usize, values: impl Iterator<Item = f64>) {
        self.make_room();
        (0..self.rows).zip(values).for_each(|(row, value)| self.entries[row * self.stride + at] = value);
        self.columns = self.columns.max(at + 1);
    }

    /// The last row takes its place.
    pub(super) fn remove_row(&mut self, row: usize) {
        self.rows -= 1;
        let last = self.rows * self.stride;
        self.entries.copy_within(last..last + self.columns, row * self.stride);
    }

    /// The last column takes its place.
    pub(super) fn remove_column(&mut self, column: usize) {
        self.columns -= 1;
        for row in self.entries.chunks_mut(self.stride).take(self.rows) {
            row[column] = row[self.columns];
        }
    }

    fn make_room(&mut self) {
        if self.rows.max(self.columns) == self.stride {
            // An odd number of cache lines, so that a column does not crowd into a few sets of the cache.
            let stride = 8 * ((self.stride * 3 / 16 + 2) | 1);
            let mut entries = vec![0.0; stride * stride];
            (0..self.rows)
                .for_each(|row| entries[row * stride..][..self.columns].copy_from_slice(self.row(row)));
            (self.entries, self.stride) = (entries, stride);
        }
    }
}

/// Four sums at once, in an order that is the same on every machine.
pub(super) fn dot(a: &[f64], b: &[f64]) -> f64 {
    let (a, b) = (a.chunks_exact(4), b.chunks_exact(4));
    let (a_rest, b_rest) = (a.remainder(), b.remainder());
    let mut sums = [0.0; 4];
    for (a, b) in a.zip(b) {
        (0..4).for_each(|lane| sums[lane] += a[lane] * b[lane]);
    }
    sums.iter().sum::<f64>() + a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum::<f64>()
}
