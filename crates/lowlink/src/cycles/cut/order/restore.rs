//! Putting back the cut links that close no cycle. Links are only ever added, so one found needed
//! stays needed.

use std::cmp::Reverse;

use super::acyclic::AcyclicLinks;
use super::sweep;
use crate::cycles::cut::network::{Link, Network, positions};

/// Fewer cut links are as quickly searched one by one.
const MIN_LINKS_TO_SWEEP: usize = 16;

/// Changes `position` so that needless links point forwards, the dearest first. Returns false if
/// `budget` steps were too few to try them all.
pub(in crate::cycles::cut) fn needless_links(
    network: &Network,
    position: &mut Vec<u32>,
    budget: u64,
) -> bool {
    let graph = network.graph();
    let mut forward = AcyclicLinks::new(&graph, position);
    let has_opposite =
        |link: &Link| graph.targets()[graph.row(link.target)].binary_search(&link.source).is_ok();
    let mut cut = Vec::new();
    for link in &network.links {
        if !link.is_backward(position) {
            forward.add(link);
        } else if !has_opposite(link) {
            cut.push(link);
        }
    }
    if cut.len() >= MIN_LINKS_TO_SWEEP {
        cut = sweep::possibly_needless(network, position, cut, forward.work(), budget / 2);
    }
    cut.sort_by_key(|link| Reverse(link.cost));
    let finished = cut.into_iter().all(|link| {
        let affordable = forward.work().steps() < budget;
        if affordable {
            forward.try_add(link);
        }
        affordable
    });
    *position = positions(&forward.order());
    finished
}
