//! A limit on work that is the same on every machine.

use crate::work::Work;

/// A step is about one read and one write of memory in the cache.
pub(crate) struct Budget {
    work: Work,
    limit: u64,
}

impl Budget {
    pub(crate) fn new(steps: u64) -> Self {
        Self { work: Work::default(), limit: steps }
    }

    /// Also lets the call be interrupted.
    #[inline]
    pub(crate) fn spend(&mut self, steps: usize) {
        self.work.visit(steps);
    }

    #[inline]
    pub(crate) fn is_spent(&self) -> bool {
        self.work.steps() >= self.limit
    }

    pub(crate) fn left(&self) -> u64 {
        self.limit.saturating_sub(self.work.steps())
    }

    pub(crate) fn spent(&self) -> u64 {
        self.work.steps()
    }

    /// Runs `stage` on at most `steps` of what is left.
    pub(crate) fn lend<T>(&mut self, steps: u64, stage: impl FnOnce(&mut Self) -> T) -> T {
        let limit = self.limit;
        self.limit = limit.min(self.work.steps().saturating_add(steps));
        let result = stage(self);
        self.limit = limit;
        result
    }
}

/// Steps to share among independent parts of a problem. What one leaves goes to the rest, so the smallest
/// should come first.
pub(crate) struct Allowance {
    steps: u64,
    parts: usize,
    size: usize,
}

impl Allowance {
    pub(crate) fn new(steps: u64, sizes: impl Iterator<Item = usize>) -> Self {
        let (parts, size) = sizes.fold((0, 0), |(parts, total), size| (parts + 1, total + size));
        Self { steps, parts, size }
    }

    /// The steps for the next part: halfway between an equal share and a share by size.
    pub(crate) fn next(&mut self, size: usize) -> u64 {
        let by_size = u128::from(self.steps) * size as u128 / self.size.max(1) as u128;
        let steps = (self.steps / self.parts as u64).midpoint(by_size as u64);
        (self.parts, self.size) = (self.parts - 1, self.size - size);
        steps
    }

    pub(crate) fn deduct(&mut self, spent: u64) {
        self.steps = self.steps.saturating_sub(spent);
    }
}
