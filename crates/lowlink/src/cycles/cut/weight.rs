//! Weights into integer costs, whose sums do not depend on the order of the terms.

use self::sealed::{Costs, Sealed};
use super::network::Cost;
use crate::{Edge, float};

/// The weights or the options cannot be used for a cut.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CutError {
    /// A weight is below zero, which would make it pay to cut an edge for no reason.
    #[error("the weight of edge {edge} is negative")]
    #[non_exhaustive]
    Negative {
        /// The first such edge.
        edge: Edge,
    },
    /// A weight is infinite or not a number.
    #[error("the weight of edge {edge} is not finite")]
    #[non_exhaustive]
    NotFinite {
        /// The first such edge.
        edge: Edge,
    },
    /// The sum of the weights does not fit in an `i128`. Each kept edge counts as twice all the others.
    #[error("the weights add up to more than 128 bits hold")]
    Overflow,
    /// There is not exactly one weight for each edge.
    #[error("{weight_count} weights were given for {edge_count} edges")]
    #[non_exhaustive]
    WeightCount {
        /// The number of weights given.
        weight_count: usize,
        /// The number of edges in the graph.
        edge_count: usize,
    },
    /// [`CutOptions::keep`](super::CutOptions::keep) does not have exactly one entry for each edge.
    #[error("{keep_count} edges were marked as kept or not, of {edge_count}")]
    #[non_exhaustive]
    KeepCount {
        /// The number of entries given.
        keep_count: usize,
        /// The number of edges in the graph.
        edge_count: usize,
    },
}

/// A type of weight for [`cut_weighted`](super::cut_weighted): `i32`, `u32`, `i64`, `u64`, `i128` or `f64`.
///
/// Sums are exact. Floats are first rounded up to multiples of about 2⁻⁹³ of the largest weight, which
/// changes none unless two differ by a factor over 10¹²; if one does change, no cut is called exact,
/// and the bound is zero.
pub trait CutWeight: Sealed {}

mod sealed {
    #[derive(Debug)]
    pub struct Costs {
        pub values: Vec<super::Cost>,
        /// A cost of 1 is a weight of 2 to this power.
        pub exponent: i32,
        pub rounded: bool,
    }

    pub trait Sealed: Sized {
        fn costs(weights: &[Self]) -> Result<Costs, super::CutError>;
    }
}

fn first_edge<W>(weights: &[W], is_bad: impl Fn(&W) -> bool) -> Option<Edge> {
    weights.iter().position(is_bad).map(|index| Edge::new(index as u32))
}

fn integer_costs(values: Vec<Cost>) -> Result<Costs, CutError> {
    if let Some(edge) = first_edge(&values, |&cost| cost < 0) {
        return Err(CutError::Negative { edge });
    }
    values.iter().try_fold(0, |sum: Cost, &cost| sum.checked_add(cost)).ok_or(CutError::Overflow)?;
    Ok(Costs { values, exponent: 0, rounded: false })
}

macro_rules! integer_weights {
    ($($integer:ty),*) => {$(
        impl CutWeight for $integer {}

        impl Sealed for $integer {
            fn costs(weights: &[Self]) -> Result<Costs, CutError> {
                integer_costs(weights.iter().map(|&weight| Cost::from(weight)).collect())
            }
        }
    )*};
}
integer_weights!(i32, u32, i64, u64, i128);

impl CutWeight for f64 {}

impl Sealed for f64 {
    fn costs(weights: &[Self]) -> Result<Costs, CutError> {
        /// With 32 more for the number of edges, a sum stays below 2¹²⁶.
        const MAX_BITS: i32 = 94;

        if let Some(edge) = first_edge(weights, |weight| !weight.is_finite()) {
            return Err(CutError::NotFinite { edge });
        }
        if let Some(edge) = first_edge(weights, |&weight| weight < 0.0) {
            return Err(CutError::Negative { edge });
        }
        let span = float::span(weights);
        let unit = span.start.max(span.end - MAX_BITS);
        let scaled = weights.iter().map(|&weight| match float::split(weight) {
            None => 0,
            Some((odd, exponent)) if exponent >= unit => Cost::from(odd) << (exponent - unit),
            Some((odd, exponent)) => Cost::from(odd >> (unit - exponent).min(63)) + 1,
        });
        Ok(Costs { values: scaled.collect(), exponent: unit, rounded: unit > span.start })
    }
}
