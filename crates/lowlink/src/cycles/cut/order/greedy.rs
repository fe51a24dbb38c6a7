//! A first order, by Eades, Lin and Smyth, "A fast and effective heuristic for the feedback arc set
//! problem" (1993): sinks go to the back, sources to the front, and when there is neither, the vertex
//! whose outgoing cost most exceeds its incoming cost goes to the front.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::cycles::cut::network::{Cost, Rows};
use crate::work::Work;

/// The cost of a vertex's links to the vertices that are not placed yet.
#[derive(Clone, Copy, Default)]
struct Balance {
    outgoing: Cost,
    incoming: Cost,
}

impl Balance {
    fn side(&mut self, outgoing: bool) -> &mut Cost {
        if outgoing { &mut self.outgoing } else { &mut self.incoming }
    }

    /// The lowest there is while a kept link enters.
    fn surplus(&self, cuttable: Cost) -> Cost {
        if self.incoming > cuttable { Cost::MIN } else { self.outgoing - self.incoming }
    }
}

/// `rows` must be strongly connected. No link that costs more than `cuttable` will point backwards.
pub(in crate::cycles::cut) fn order(rows: &Rows, cuttable: Cost) -> Vec<u32> {
    let count = rows.vertex_count();
    let mut balances = vec![Balance::default(); count];
    for (balance, vertex) in balances.iter_mut().zip(0..) {
        rows.of(vertex).for_each(|(_, cost)| *balance.side(cost > 0) += cost.abs());
    }
    // Each waiting vertex has an entry at or above its surplus; one that is too high is corrected on top.
    let mut heap: BinaryHeap<_> =
        balances.iter().zip(0..).map(|(b, v)| (b.surplus(cuttable), Reverse(v))).collect();
    let (mut front, mut back, mut free) = (Vec::with_capacity(count), Vec::new(), Vec::new());
    let (mut taken, mut work) = (vec![false; count], Work::default());

    while front.len() + back.len() < count {
        let vertex = free.pop().unwrap_or_else(|| {
            loop {
                let (entry, Reverse(vertex)) = heap.pop().expect("each waiting vertex has an entry");
                if !taken[vertex as usize] {
                    match balances[vertex as usize].surplus(cuttable) {
                        surplus if surplus == entry => break vertex,
                        surplus => heap.push((surplus, Reverse(vertex))),
                    }
                }
            }
        });
        taken[vertex as usize] = true;
        if balances[vertex as usize].outgoing == 0 { &mut back } else { &mut front }.push(vertex);
        work.visit(rows.of(vertex).len());
        for (next, cost) in rows.of(vertex) {
            let balance = &mut balances[next];
            *balance.side(cost < 0) -= cost.abs();
            if taken[next] {
                continue;
            }
            if balance.outgoing == 0 || balance.incoming == 0 {
                taken[next] = true;
                free.push(next as u32);
            } else if cost > 0 {
                heap.push((balance.surplus(cuttable), Reverse(next as u32)));
            }
        }
    }
    front.extend(back.iter().rev());
    front
}
