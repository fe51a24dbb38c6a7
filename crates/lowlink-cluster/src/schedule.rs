//! The order of the steps.
//!
//! Each suits another shape of graph, and a search gives way when it runs out of patience. A pass that
//! gains little doubles the patience. With enough of it, colouring always settles a component, so the
//! passes end, and only with the exact answer.

use std::ops::ControlFlow;

use lowlink::Graph;

use crate::ledger::Ledger;
use crate::net::Network;
use crate::progress::Size;
use crate::shard::Shard;
use crate::steps;

/// Labels every vertex.
pub(crate) fn solve(net: &mut Network, shard: Shard, gather_budget: u64) -> Ledger {
    let patience = net.tuning.patience;
    let mut schedule = Schedule { net, shard, gather_budget, patience, left: Size::default() };
    let _ = schedule.run();
    let mut ledger = schedule.into_ledger();
    ledger.unwind(net);
    net.report("expand", Size::default());
    ledger
}

struct Schedule<'a> {
    net: &'a mut Network,
    shard: Shard,
    gather_budget: u64,
    patience: u64,
    left: Size,
}

impl Schedule<'_> {
    fn run(&mut self) -> ControlFlow<()> {
        self.after("load")?;
        loop {
            let before = self.left.bytes();
            if self.contract(steps::contract_locally) {
                self.after("contract locally")?;
            }
            steps::trim_sources(self.net, &mut self.shard, self.patience);
            self.after("trim sources")?;
            steps::trim_sinks(self.net, &mut self.shard, self.patience);
            self.after("trim sinks")?;
            steps::settle_giant(self.net, &mut self.shard, self.patience);
            self.after("search from a pivot")?;
            while self.contract(steps::bypass_chains) {
                self.after("contract chains")?;
            }
            steps::colour(self.net, &mut self.shard, self.patience);
            self.after("colour")?;
            if self.left.bytes() > before / 4 * 3 {
                self.patience = self.patience.saturating_mul(2);
            }
        }
    }

    /// Tries a contraction. It must save enough to be worth a rebuild: less, as the searches prove slower.
    fn contract(&mut self, step: fn(&mut Network, &mut Shard, u64) -> bool) -> bool {
        let least_gain = self.left.bytes() / (self.patience / 4).clamp(2, 256);
        step(self.net, &mut self.shard, least_gain)
    }

    /// Reports a step and clears up after it. Breaks once every vertex is settled.
    fn after(&mut self, step: &'static str) -> ControlFlow<()> {
        let (mut left, held) = self.shard.sizes(self.net);
        let is_sparse = left.bytes() <= held.bytes() / 4 * 3;
        if left.vertices > 0 && left != held && (is_sparse || self.can_gather(left)) {
            self.shard.compact(self.net);
            left = self.shard.sizes(self.net).0;
        }
        self.left = left;
        self.net.report(step, left);
        if left.vertices == 0 {
            return ControlFlow::Break(());
        }
        if self.can_gather(left) {
            steps::gather(self.net, &mut self.shard);
            self.net.report("gather", Size::default());
            return ControlFlow::Break(());
        }
        ControlFlow::Continue(())
    }

    fn can_gather(&self, size: Size) -> bool {
        size.bytes() <= self.gather_budget && size.vertices.max(size.edges) <= Graph::MAX_VERTICES as u64
    }

    fn into_ledger(self) -> Ledger {
        self.shard.ledger
    }
}
