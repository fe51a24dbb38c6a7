//! Proving many cut links needed at once.
//!
//! A search for each link repeats much of the last one's work. One sweep along the order carries a bit
//! for each of hundreds of targets, and so finds all that each reaches by forward links.

use crate::cycles::cut::network::{Link, Network};
use crate::work::Work;
use crate::{Graph, Vertex, memory};

/// One cache line.
type Bits = [u64; 8];
const BATCH: usize = 8 * size_of::<Bits>();

/// Those of the backward links `cut` that are not known to close a cycle of forward links. Sweeps stop
/// once `work` reaches `budget`.
pub(in crate::cycles::cut) fn possibly_needless<'a>(
    network: &Network,
    position: &[u32],
    mut cut: Vec<&'a Link>,
    work: &mut Work,
    budget: u64,
) -> Vec<&'a Link> {
    // From here on a vertex goes by its position.
    let ends = |link: &Link| (position[link.source as usize], position[link.target as usize]);
    let forward = network.links.iter().map(ends).filter(|(source, target)| source < target);
    let predecessors =
        Graph::from_edges(network.vertex_count, forward.map(|(source, target)| (target, source)))
            .expect("a subgraph is within the limits");
    cut.sort_by_cached_key(|link| ends(link).1);
    let by_target: Vec<_> = cut.chunk_by(|a, b| a.target == b.target).collect();

    let mut reached_from: Vec<Bits> = memory::zeroed(network.vertex_count);
    let mut doubtful = Vec::new();
    for batch in by_target.chunks(BATCH) {
        let links =
            || batch.iter().enumerate().flat_map(|(bit, links)| links.iter().map(move |&link| (bit, link)));
        if work.steps() >= budget {
            doubtful.extend(links().map(|(_, link)| link));
            continue;
        }
        let first = ends(batch[0][0]).1;
        let last = links().map(|(_, link)| ends(link).0).max().unwrap_or(first);
        for (bit, links) in batch.iter().enumerate() {
            reached_from[ends(links[0]).1 as usize][bit / 64] |= 1 << (bit % 64);
        }
        for vertex in first..=last {
            let before = predecessors.successors(Vertex::new(vertex));
            work.visit(before.len());
            let mut bits = reached_from[vertex as usize];
            for earlier in before {
                // What stands before the first target is all zero, so one such line serves for all.
                let inherited = &reached_from[earlier.get().max(first.saturating_sub(1)) as usize];
                bits.iter_mut().zip(inherited).for_each(|(word, more)| *word |= more);
            }
            reached_from[vertex as usize] = bits;
        }
        let is_open = |&(bit, link): &(usize, &Link)| {
            reached_from[ends(link).0 as usize][bit / 64] >> (bit % 64) & 1 == 0
        };
        doubtful.extend(links().filter(is_open).map(|(_, link)| link));
        reached_from[first as usize..=last as usize].fill(Bits::default());
    }
    doubtful
}
