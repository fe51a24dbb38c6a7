//! Sums for a few of many indices.

/// Costs only what is added to it.
#[derive(Default)]
pub(super) struct Tally {
    sums: Vec<f64>,
    is_listed: Vec<bool>,
    /// The first `count` are the indices in use. There is a spare place, so that `add` needs no branch.
    listed: Vec<u32>,
    count: usize,
}

impl Tally {
    /// Sets all sums to zero, and makes room for the indices below `len`.
    pub(super) fn reset(&mut self, len: usize) {
        for &index in &self.listed[..self.count] {
            (self.sums[index as usize], self.is_listed[index as usize]) = (0.0, false);
        }
        self.count = 0;
        self.sums.resize(len, 0.0);
        self.is_listed.resize(len, false);
        self.listed.resize(len + 1, 0);
    }

    #[inline]
    pub(super) fn add(&mut self, indices: &[u32], amount: f64) {
        let mut count = self.count;
        for &index in indices {
            self.sums[index as usize] += amount;
            self.listed[count] = index;
            count += usize::from(!std::mem::replace(&mut self.is_listed[index as usize], true));
        }
        self.count = count;
    }

    pub(super) fn entries(&self) -> impl Iterator<Item = (usize, f64)> {
        self.listed[..self.count].iter().map(|&index| (index as usize, self.sums[index as usize]))
    }
}
