//! What a caller can ask of a cut, and the budgets that follow.

use std::num::NonZeroU32;

/// What to find besides the cut, and how hard to look. Start from the default, and set the fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CutOptions<'a> {
    /// Multiplies every work budget. At 1, the default, the search for a better cut or bound ends within
    /// a few seconds.
    pub effort: NonZeroU32,
    /// For each [`Edge`](crate::Edge), whether it may not be cut. An edge parallel to a kept one stays too.
    pub keep: Option<&'a [bool]>,
    /// Whether to give a [`Proof`](super::Proof) of the bound. The cut is the same either way.
    pub prove: bool,
    /// Whether to give the [`ranking`](super::ComponentCut::ranking) of the cut's edges.
    pub rank: bool,
}

impl Default for CutOptions<'_> {
    fn default() -> Self {
        Self { effort: NonZeroU32::MIN, keep: None, prove: false, rank: false }
    }
}

/// Graphs with more edges get fewer fixed steps, so that their time stays near that of the heuristics.
const FULL_SEARCH_EDGES: u128 = 1 << 17;

#[derive(Clone, Copy)]
pub(super) struct Limits {
    /// For the search in the whole graph, and more for each link of each piece.
    pub(super) search_steps: u64,
    pub(super) search_steps_per_link: u64,
    /// A piece of up to this many vertices gets `small_steps`, far more than it needs, in any graph.
    pub(super) small_vertices: usize,
    pub(super) small_steps: u64,
    /// For the check for needless links in each component.
    pub(super) restore_steps: u64,
    pub(super) restore_steps_per_link: u64,
    /// For the ranking in the whole graph.
    pub(super) rank_steps: u64,
}

impl Limits {
    pub(super) fn new(edge_count: usize, effort: NonZeroU32) -> Self {
        let scaled = |steps: u64| steps.saturating_mul(effort.get().into());
        let edges = FULL_SEARCH_EDGES.max(edge_count as u128);
        let tapered =
            |steps: u64| (u128::from(scaled(steps)) * FULL_SEARCH_EDGES.pow(2) / edges.pow(2)) as u64;
        Self {
            search_steps: tapered(1 << 31),
            search_steps_per_link: scaled(32),
            small_vertices: 20,
            small_steps: scaled(1 << 30),
            restore_steps: scaled(1 << 28),
            restore_steps_per_link: scaled(512),
            rank_steps: (u128::from(scaled(1 << 25)) * FULL_SEARCH_EDGES / edges) as u64,
        }
    }
}
