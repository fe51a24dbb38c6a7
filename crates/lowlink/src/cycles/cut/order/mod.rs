//! Heuristics that order the vertices of a network so that little points backwards.

pub(super) mod acyclic;
pub(super) mod anneal;
pub(super) mod greedy;
pub(super) mod restore;
pub(super) mod sift;
pub(super) mod sweep;
