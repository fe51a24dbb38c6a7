//! Contracting chains, and whatever else is thin.
//!
//! A vertex of low degree is bypassed: an edge from each predecessor to each successor takes its place, which
//! keeps every path between the other vertices. No two neighbours go at once; ranks drawn at random decide.
//! A third of a ring goes each time, so it takes rounds in proportion to the logarithm of its length.

use crate::ledger::Contraction;
use crate::net::Network;
use crate::progress::Size;
use crate::shard::Shard;
use crate::store::{Rows, Spool, scramble};

/// A bypass may make this many edges more than it removes: in a thin graph, many are repeats or loops.
const SLACK: u64 = 3;
/// A hub stays, or its edges would all move to one neighbour.
const MOST_EDGES: u64 = 32;

/// Bypasses what it can, if that saves more than `least_gain` bytes, and says whether it did.
pub(crate) fn bypass_chains(net: &mut Network, shard: &mut Shard, least_gain: u64) -> bool {
    let Some(chosen) = choose(net, shard, least_gain) else { return false };
    chosen.iter().for_each(|&vertex| shard.is_open[vertex as usize] = false);
    // One with no edge on a side is alone in its component, and needs no more.
    let passed = chosen.into_iter().filter(|&vertex| edge_counts(shard, vertex as usize).1 > 0);
    let passed: Vec<_> = passed.collect();

    let before = tell_neighbours(net, shard, &shard.backward, &passed);
    let after = tell_neighbours(net, shard, &shard.forward, &passed);
    shard.ledger.history.push(Contraction::Bypass { before, after });

    let mut added = Spool::default();
    net.exchange(
        |post| {
            for vertex in passed {
                for source in shard.backward.row(vertex as usize) {
                    let (process, index) = shard.layout.split(source);
                    shard.forward.row(vertex as usize).for_each(|target| post.send(process, [index, target]));
                }
            }
        },
        |edge| added.push(edge),
    );
    shard.rebuild(net, &[], added);
    true
}

/// How many edges a bypass of `vertex` removes, and how many it makes.
#[inline]
fn edge_counts(shard: &Shard, vertex: usize) -> (u64, u64) {
    let (entering, leaving) = (shard.backward.degree(vertex), shard.forward.degree(vertex));
    (entering + leaving, entering * leaving)
}

/// The thin vertices that rank before all their thin neighbours, unless they are too few.
fn choose(net: &mut Network, shard: &Shard, least_gain: u64) -> Option<Vec<u32>> {
    let is_thin = |&vertex: &usize| {
        let (removed, made) = edge_counts(shard, vertex);
        made <= removed + SLACK && made <= MOST_EDGES
    };
    let gain = |vertex: usize| {
        let (removed, made) = edge_counts(shard, vertex);
        Size { vertices: 1, edges: removed.saturating_sub(made) }.bytes()
    };
    let thin = || shard.open_vertices().filter(is_thin);
    let [most_gain] = net.sum([thin().map(gain).sum()]);
    if most_gain <= least_gain {
        return None;
    }

    let rank = |address: u64| scramble(address ^ scramble(most_gain));
    let mut is_outranked = vec![false; shard.vertex_count()];
    net.exchange(
        |post| {
            for vertex in thin() {
                let own = rank(shard.layout.address(vertex));
                let neighbours = shard.forward.row(vertex).chain(shard.backward.row(vertex));
                neighbours.filter(|&neighbour| rank(neighbour) > own).for_each(|neighbour| {
                    let (process, index) = shard.layout.split(neighbour);
                    post.send(process, [index]);
                });
            }
        },
        |[vertex]| is_outranked[vertex as usize] = true,
    );
    let chosen: Vec<_> = thin().filter(|&vertex| !is_outranked[vertex]).map(|vertex| vertex as u32).collect();
    let [gain] = net.sum([chosen.iter().map(|&vertex| gain(vertex as usize)).sum()]);
    (gain > least_gain).then_some(chosen)
}

/// Has the neighbours of each bypassed vertex remember it, so that they can label it in the end.
fn tell_neighbours(net: &mut Network, shard: &Shard, rows: &Rows, bypassed: &[u32]) -> Spool {
    let mut told = Spool::default();
    net.exchange(
        |post| {
            for &vertex in bypassed {
                for neighbour in rows.row(vertex as usize) {
                    let (process, index) = shard.layout.split(neighbour);
                    post.send(process, [index, shard.home(vertex as usize)]);
                }
            }
        },
        |[neighbour, home]| told.push([shard.origins[neighbour as usize].into(), home]),
    );
    told
}
