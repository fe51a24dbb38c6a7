//! Local contraction: a cycle that lies within one process needs no messages to be found.

use lowlink::Graph;

use super::leaders;
use crate::ledger::Contraction;
use crate::net::Network;
use crate::progress::Size;
use crate::shard::Shard;
use crate::store::Spool;

/// Merges each component of the edges within this process into one vertex, if that saves more than
/// `least_gain` bytes, and says whether it did.
pub(crate) fn contract_locally(net: &mut Network, shard: &mut Shard, least_gain: u64) -> bool {
    let rows = &shard.forward;
    let within = (0..rows.edge_count()).filter(|&edge| shard.layout.local(rows.neighbour(edge)).is_some());
    let within = within.count();
    let [all_within, all] = net.sum([within as u64, rows.edge_count() as u64]);
    // Names that say nothing of the graph's shape leave at most half of the edges within a process.
    if 3 * all_within < 2 * all {
        return false;
    }

    let merges = find_merges(shard, within);
    let [vertices, edges] =
        net.sum([merges.len() as u64, merges.iter().map(|&[member, _]| rows.degree(member as usize)).sum()]);
    if (Size { vertices, edges }).bytes() <= least_gain {
        return false;
    }
    merges.iter().for_each(|&[member, _]| shard.is_open[member as usize] = false);
    let by_origin = merges.iter().map(|pair| pair.map(|vertex| shard.origins[vertex as usize])).collect();
    shard.ledger.history.push(Contraction::Merge(by_origin));
    shard.rebuild(net, &merges, Spool::default());
    true
}

/// `[member, leader]` for each open vertex that does not lead its local component.
fn find_merges(shard: &Shard, edge_count: usize) -> Vec<[u32; 2]> {
    let mut offsets = Vec::with_capacity(shard.vertex_count() + 1);
    let mut targets = Vec::with_capacity(edge_count);
    offsets.push(0);
    for vertex in 0..shard.vertex_count() {
        if shard.is_open[vertex] {
            let local = shard.forward.row(vertex).filter_map(|target| shard.layout.local(target));
            targets.extend(local.map(|target| target as u32));
        }
        offsets.push(targets.len() as u32);
    }
    let leaders = leaders(&Graph::from_rows(&offsets, &targets).expect("a shard is within the limits"));
    drop((offsets, targets));
    (0..).zip(leaders).filter(|(vertex, leader)| vertex != leader).map(<[u32; 2]>::from).collect()
}
