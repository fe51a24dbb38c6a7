//! Reductions under which a best order of what is left extends to a best order of the whole.
//!
//! 1. Of two opposite links exactly one points backwards, so the lesser cost comes off both.
//! 2. Components can stand one after another, so links between them go.
//! 3. A chain of vertices with one link in and one out acts as its cheapest link.

use super::network::{Cost, Link, Network, order_by, positions};
use super::routes::Routes;
use crate::hitting::Packing;
use crate::work::Work;

/// Each round is linear but may remove little, so the rounds together get this many steps, and
/// `STEPS_PER_LINK` more for each link.
const STEPS: u64 = 1 << 20;
const STEPS_PER_LINK: u64 = 8;

const NONE: u32 = u32::MAX;

/// A network reduced to strongly connected pieces, which have only positive costs.
pub(super) struct Reduction {
    pub(super) pieces: Vec<Piece>,
    /// What every order pays outside the pieces.
    pub(super) settled: Cost,
    rounds: Vec<Round>,
    /// For each vertex of the last network, its component.
    labels: Vec<u32>,
}

pub(super) struct Piece {
    pub(super) network: Network,
    /// Its vertices in the last network.
    members: Vec<u32>,
}

/// How one network became the next, which is smaller.
struct Round {
    places: Vec<Place>,
    /// For each vertex of the smaller network, what it was.
    origins: Vec<u32>,
    /// Only for a proof: the pairs of opposite links with what came off both, and the chains.
    pairs: Vec<([u32; 2], Cost)>,
    chains: Routes,
}

impl Reduction {
    pub(super) fn new(network: &Network, for_proof: bool) -> Self {
        let budget = STEPS + STEPS_PER_LINK * network.links.len() as u64;
        let (mut rest, mut rounds, mut settled, mut work) = (network.clone(), Vec::new(), 0, Work::default());
        loop {
            let link_count = rest.links.len();
            work.visit(link_count);
            rounds.push(reduce_once(&mut rest, &mut settled, for_proof));
            if rest.links.is_empty() || rest.links.len() == link_count || work.steps() > budget {
                break;
            }
        }
        let (pieces, labels) = split(&rest);
        Self { pieces, settled, rounds, labels }
    }

    /// Positions for the whole network, from positions for each piece.
    pub(super) fn expand(&self, piece_positions: &[Vec<u32>]) -> Vec<u32> {
        let mut within = vec![0; self.labels.len()];
        for (piece, position) in self.pieces.iter().zip(piece_positions) {
            piece.members.iter().zip(position).for_each(|(&vertex, &place)| within[vertex as usize] = place);
        }
        let last = positions(&order_by(within.len(), |vertex| (self.labels[vertex], within[vertex])));
        self.rounds.iter().rev().fold(last, |smaller, Round { places, .. }| {
            positions(&order_by(places.len(), |vertex| {
                let Place { component, anchor, offset } = places[vertex];
                (component, smaller.get(anchor as usize).copied().unwrap_or(0), offset)
            }))
        })
    }

    /// The positions that those for the whole network give to a piece. Expanded, they cost no more.
    pub(super) fn restrict(&self, position: &[u32], piece: &Piece) -> Vec<u32> {
        let origin = |vertex| self.rounds.iter().rev().fold(vertex, |v, round| round.origins[v as usize]);
        positions(&order_by(piece.members.len(), |vertex| position[origin(piece.members[vertex]) as usize]))
    }

    /// Cycles of the whole network, as vertices, from cycles of each piece, as links. The shares grow by
    /// `settled`.
    pub(super) fn expand_proof(self, packings: &[Packing], denominator: Cost) -> Packing {
        let mut cycles = Packing::default();
        for (Piece { network, members }, packing) in self.pieces.iter().zip(packings) {
            for (links, share) in packing.iter() {
                cycles.push(
                    links.iter().map(|&link| members[network.links[link as usize].source as usize]),
                    share,
                );
            }
        }
        self.rounds.into_iter().rev().fold(cycles, |cycles, round| {
            let mut larger = round.chains.follow(&cycles, denominator);
            round.pairs.into_iter().for_each(|(pair, cost)| larger.push(pair, cost * denominator));
            larger
        })
    }
}

/// Where a vertex goes once the smaller network is ordered.
#[derive(Clone, Copy)]
struct Place {
    component: u32,
    /// The vertex of the smaller network that it stands next to; `NONE` if it is alone in its component.
    anchor: u32,
    /// How far after (or before) the anchor.
    offset: i64,
}

fn reduce_once(network: &mut Network, settled: &mut Cost, for_proof: bool) -> Round {
    let (mut pairs, mut chains) = (Vec::new(), Routes::default());
    cancel_opposites(network, |pair, cost| {
        *settled += cost;
        pairs.extend(for_proof.then_some((pair, cost)));
    });
    let components = network.components();
    let labels = components.labels();
    network.links.retain(|link| labels[link.source as usize] == labels[link.target as usize]);

    let mut degrees = vec![(0u32, 0u32); network.vertex_count];
    let mut exit = vec![0; network.vertex_count];
    for (index, link) in network.links.iter().enumerate() {
        degrees[link.source as usize].0 += 1;
        degrees[link.target as usize].1 += 1;
        exit[link.source as usize] = index;
    }
    let mut branches = vec![false; components.count()];
    (0..network.vertex_count).for_each(|v| branches[labels[v] as usize] |= degrees[v] != (1, 1));

    let (mut places, mut origins) = (Vec::with_capacity(network.vertex_count), Vec::new());
    for ((&component, &degree), vertex) in labels.iter().zip(&degrees).zip(0..) {
        // A bare ring keeps its first vertex, for its chain to start from.
        let starts_ring = !std::mem::replace(&mut branches[component as usize], true);
        let stays = starts_ring || !matches!(degree, (0, 0) | (1, 1));
        places.push(Place { component, anchor: if stays { origins.len() as u32 } else { NONE }, offset: 0 });
        origins.extend(stays.then_some(vertex));
    }
    let mut links = Vec::with_capacity(network.links.len());
    contract_chains(&network.links, &exit, &mut places, |link, start, chain| {
        links.push(link);
        *settled += if link.source == link.target { link.cost } else { 0 };
        if for_proof {
            chains.push(link, std::iter::once(start).chain(chain.iter().map(|&vertex| vertex as u32)));
        }
    });
    *network = Network::new(origins.len(), links);
    Round { places, origins, pairs, chains }
}

fn cancel_opposites(network: &mut Network, mut cancelled: impl FnMut([u32; 2], Cost)) {
    let (graph, links) = (network.graph(), &mut network.links);
    for index in 0..links.len() {
        let Link { source, target, cost } = links[index];
        let row = graph.row(target);
        if source >= target {
            continue;
        }
        if let Ok(found) = graph.targets()[row.clone()].binary_search(&source) {
            let shared = cost.min(links[row.start + found].cost);
            links[index].cost -= shared;
            links[row.start + found].cost -= shared;
            cancelled([source, target], shared);
        }
    }
    links.retain(|link| link.cost > 0);
}

/// Gives each link between vertices that have an anchor, with its start and its chain. The vertices of a
/// chain up to its cheapest link are placed just after its start, and the others just before its end.
fn contract_chains(
    links: &[Link],
    exit: &[usize],
    places: &mut [Place],
    mut contracted: impl FnMut(Link, u32, &[usize]),
) {
    let number: Vec<u32> = places.iter().map(|place| place.anchor).collect();
    let mut chain = Vec::new();
    for first in links.iter().filter(|link| number[link.source as usize] != NONE) {
        chain.clear();
        let (mut link, mut cost, mut cheapest) = (first, first.cost, 0);
        while number[link.target as usize] == NONE {
            chain.push(link.target as usize);
            link = &links[exit[link.target as usize]];
            if link.cost <= cost {
                (cost, cheapest) = (link.cost, chain.len());
            }
        }
        let (source, target) = (number[first.source as usize], number[link.target as usize]);
        for (step, &vertex) in chain.iter().enumerate() {
            let place = &mut places[vertex];
            (place.anchor, place.offset) = match step < cheapest {
                true => (source, step as i64 + 1),
                false => (target, step as i64 - chain.len() as i64),
            };
        }
        contracted(Link { source, target, cost }, first.source, &chain);
    }
}

/// The components of more than one vertex, smallest first, and the component of each vertex.
fn split(network: &Network) -> (Vec<Piece>, Vec<u32>) {
    let (graph, components) = (network.graph(), network.components());
    let (mut local, mut pieces) = (vec![0; network.vertex_count], Vec::new());
    for members in components.members().iter().filter(|members| members.len() > 1) {
        members.iter().zip(0..).for_each(|(vertex, number)| local[vertex.index()] = number);
        let inner = members
            .iter()
            .flat_map(|&vertex| graph.out_edges(vertex))
            .filter(|&(_, target)| components.of(target) == components.of(members[0]))
            .map(|(edge, _)| network.links[edge.index()])
            .map(|link| Link {
                source: local[link.source as usize],
                target: local[link.target as usize],
                ..link
            });
        let network = Network { vertex_count: members.len(), links: inner.collect() };
        pieces.push(Piece { network, members: members.iter().map(|vertex| vertex.get()).collect() });
    }
    pieces.sort_by_key(|piece| piece.network.links.len());
    (pieces, components.into_labels())
}
