//! Progress within one part, as a share of the whole.

pub(super) struct Meter<'a> {
    report: &'a mut dyn FnMut(f64),
    /// The sizes of all parts, of those that are done, and of the current one.
    total: usize,
    done: usize,
    current: usize,
}

impl<'a> Meter<'a> {
    pub(super) fn new(report: &'a mut dyn FnMut(f64), total: usize) -> Self {
        Self { report, total, done: 0, current: 0 }
    }

    pub(super) fn start_part(&mut self, size: usize) {
        self.done += std::mem::replace(&mut self.current, size);
        self.report(0.0);
    }

    pub(super) fn report(&mut self, share: f64) {
        (self.report)((self.done as f64 + share.min(1.0) * self.current as f64) / self.total as f64);
    }
}
