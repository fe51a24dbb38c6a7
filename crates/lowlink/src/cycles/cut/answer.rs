//! A cut, and what is known of it.

use super::amount::Amount;
use super::network::Cost;
use super::proof::Proof;
use super::rank::RankedEdge;
use crate::Edge;
use crate::cycles::cycle::Cycle;

/// What is known of the cut in one component.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Findings {
    pub(super) bound: Cost,
    pub(super) is_exact: bool,
    pub(super) is_minimal: bool,
    pub(super) proof: Option<Box<Proof>>,
    pub(super) uncuttable: Option<Box<Cycle>>,
}

/// Edges whose removal leaves a graph without cycles, apart from cycles of kept edges.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cut {
    edges: Vec<Edge>,
    /// As long as `edges`.
    ranking: Option<Vec<RankedEdge>>,
    /// Where each cyclic component's share starts in `edges`.
    starts: Vec<u32>,
    findings: Vec<Findings>,
    /// A cost of 1 is a weight of 2 to this power.
    exponent: i32,
}

impl Cut {
    pub(super) fn new(exponent: i32, is_ranked: bool) -> Self {
        Self {
            edges: Vec::new(),
            ranking: is_ranked.then(Vec::new),
            starts: vec![0],
            findings: Vec::new(),
            exponent,
        }
    }

    pub(super) fn push(&mut self, edges: Vec<Edge>, ranking: Vec<RankedEdge>, findings: Findings) {
        self.edges.extend(edges);
        if let Some(all) = &mut self.ranking {
            all.extend(ranking);
        }
        self.starts.push(self.edges.len() as u32);
        self.findings.push(findings);
    }

    /// Every edge to remove, component after component. O(1).
    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }

    /// The sum of [`ComponentCut::bound`]: no cut is smaller, or lighter with weights. O(cyclic components).
    pub fn bound(&self) -> Amount {
        Amount::new(self.findings.iter().map(|findings| findings.bound).sum(), self.exponent)
    }

    /// Whether [`ComponentCut::is_exact`] holds everywhere. O(cyclic components).
    pub fn is_exact(&self) -> bool {
        self.findings.iter().all(|findings| findings.is_exact)
    }

    /// Whether [`ComponentCut::is_minimal`] holds everywhere. O(cyclic components).
    pub fn is_minimal(&self) -> bool {
        self.findings.iter().all(|findings| findings.is_minimal)
    }

    /// Each cyclic component's share, in the order of [`find`](crate::cycles::find). O(1) each.
    pub fn components(
        &self,
    ) -> impl DoubleEndedIterator<Item = ComponentCut<'_>> + ExactSizeIterator + Clone {
        self.starts.windows(2).zip(&self.findings).map(|(ends, findings)| {
            let range = ends[0] as usize..ends[1] as usize;
            let ranking = self.ranking.as_ref().map(|ranking| &ranking[range.clone()]);
            ComponentCut { edges: &self.edges[range], ranking, findings, exponent: self.exponent }
        })
    }
}

/// The part of a [`Cut`] that lies in one cyclic component.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ComponentCut<'a> {
    edges: &'a [Edge],
    ranking: Option<&'a [RankedEdge]>,
    findings: &'a Findings,
    exponent: i32,
}

impl<'a> ComponentCut<'a> {
    /// The edges to remove, by source and then by target. O(1).
    pub fn edges(&self) -> &'a [Edge] {
        self.edges
    }

    /// No cut of this component has fewer edges, or with weights, weighs less. O(1).
    pub fn bound(&self) -> Amount {
        Amount::new(self.findings.bound, self.exponent)
    }

    /// Whether the cut meets the bound, so that none is smaller (or lighter, with weights). O(1).
    pub fn is_exact(&self) -> bool {
        self.findings.is_exact
    }

    /// Whether it is proved that no edge is needless: putting back any one closes a cycle. This is
    /// false only where the check ran out of its work budget. O(1).
    pub fn is_minimal(&self) -> bool {
        self.findings.is_minimal
    }

    /// The evidence for the bound, if [`prove`](super::CutOptions::prove) was set. O(1).
    pub fn proof(&self) -> Option<&'a Proof> {
        self.findings.proof.as_deref()
    }

    /// The same edges best first, if [`rank`](super::CutOptions::rank) was set: each frees the most vertices
    /// from the largest component that those before it leave. O(1).
    pub fn ranking(&self) -> Option<&'a [RankedEdge]> {
        self.ranking
    }

    /// A cycle of [kept](super::CutOptions::keep) edges, if there is one. Every cycle that has another edge
    /// is still cut. O(1).
    pub fn uncuttable(&self) -> Option<&'a Cycle> {
        self.findings.uncuttable.as_deref()
    }
}
