//! Counting steps, for budgets and for interruption.

use crate::interrupt::checkpoint;

/// The steps that a loop has taken.
#[derive(Clone, Debug, Default)]
pub(crate) struct Work(u64);

impl Work {
    /// Counts one step for a vertex and one for each of its edges.
    #[inline]
    pub(crate) fn visit(&mut self, degree: usize) {
        let before = self.0;
        self.0 += degree as u64 + 1;
        if before >> 16 != self.0 >> 16 {
            checkpoint();
        }
    }

    pub(crate) fn steps(&self) -> u64 {
        self.0
    }
}
