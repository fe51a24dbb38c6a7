//! Local improvement: each vertex in turn moves to the place where its links cost least.

use crate::cycles::cut::network::{Cost, Rows};
use crate::work::Work;

/// Passes end after this many in a row without gain, or else at the limits below.
const IDLE_PASSES: u32 = 4;
const MAX_PASSES: u64 = 200;
/// Passes beyond this number are made only while all together stay under `STEPS`.
const MIN_PASSES: u64 = 8;
const STEPS: u64 = 1 << 25;

/// An order that costs no more than `order`. `work` must start at zero.
pub(in crate::cycles::cut) fn improve(rows: &Rows, mut order: Vec<u32>, work: &mut Work) -> Vec<u32> {
    // Keys are spread out, so that a vertex can move between two others without shifting the rest.
    let mut keys = vec![0u64; order.len()];
    let (mut neighbours, mut idle) = (Vec::new(), 0);
    for pass in 0..MAX_PASSES {
        order.iter().zip(1u64..).for_each(|(&vertex, place)| keys[vertex as usize] = place << 32);
        idle += 1;
        for vertex in 0..order.len() as u32 {
            neighbours.clear();
            neighbours.extend(rows.of(vertex).map(|(next, cost)| (keys[next], cost)));
            neighbours.sort_unstable_by_key(|&(key, _)| key);
            work.visit(neighbours.len());
            let end = (order.len() as u64 + 1) << 32;
            if move_to_best_gap(&mut keys[vertex as usize], &neighbours, end, work.steps()) {
                idle = 0;
            }
        }
        order.sort_unstable_by_key(|&vertex| (keys[vertex as usize], vertex));
        if idle == IDLE_PASSES || (pass + 1 >= MIN_PASSES && work.steps() > STEPS) {
            break;
        }
    }
    order
}

/// Moves `key` into the best gap between the keys of its neighbours, and tells whether that gained.
///
/// Among equally good places, `seed` picks one. Such sideways moves open gains for other vertices.
fn move_to_best_gap(key: &mut u64, neighbours: &[(u64, Cost)], end: u64, mut seed: u64) -> bool {
    // Costs are relative to standing first: passing a neighbour turns its link round.
    let present: Cost = neighbours.iter().take_while(|next| next.0 < *key).map(|next| next.1).sum();
    let (mut best, mut ties, mut cost, mut low) = (present, 0, 0, 0);
    for &(high, change) in neighbours.iter().chain(&[(end, 0)]) {
        if cost <= best && high - low > 1 {
            ties = if cost < best { 1 } else { ties + 1 };
            best = cost;
            if below(ties, &mut seed) == 0 {
                let room = high - low;
                *key = low + room.div_ceil(4) + below(room / 2, &mut seed);
            }
        }
        (cost, low) = (cost + change, high);
    }
    best < present
}

/// A well-mixed number under `bound`.
fn below(bound: u64, seed: &mut u64) -> u64 {
    *seed = (*seed ^ (*seed >> 29)).wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    ((u128::from(*seed) * u128::from(bound)) >> 64) as u64
}
