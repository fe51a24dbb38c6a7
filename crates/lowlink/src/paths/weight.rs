//! From the caller's weights to exact integers, and from those back to distances.

use std::fmt::{Debug, Display};

use super::error::PathError;
use super::heaviest::{Course, Walk};
use super::length::{Length, Shifted, Wide, Widest};
use super::plan::{self, Algorithm};
use super::search::{Goal, LONGEST_WALK_PER_VERTEX, Search};
use crate::{Edge, Graph, Vertex, float, memory};

/// A type of weight: `i32`, `u32`, `i64`, `u64`, `i128` or `f64`. It cannot be implemented for others.
///
/// # Overflow
///
/// Sums are kept in integers wide enough for any walk. Only a distance that is returned has to fit the
/// type: a longer path that would not fit is no error, and a negative cycle is found whatever its weight.
///
/// # Rounding
///
/// An `f64` stands for the exact binary fraction that it holds. Paths are added and compared exactly, and
/// each distance is rounded once, to the nearest float. So the order of additions does not matter, and a
/// cycle is reported if and only if its exact sum is negative. NaN and infinite weights are refused.
///
/// What was rounded before the call stays rounded: the floats nearest to 0.3, −0.1 and −0.2 have a sum of
/// about −2.8 · 10⁻¹⁷, so a cycle of them is negative. Scale decimals to integers, or add a small
/// tolerance to every weight. Floats within a factor of 10¹⁰ of each other always fit 128-bit sums; a
/// wider spread can be slower, and takes up to 272 bytes a vertex.
///
/// ```
/// use lowlink::{Graph, Vertex, paths};
///
/// let (graph, weights) = Graph::from_weighted_edges(4, [(0, 1, 1e30), (1, 2, 1.0), (2, 3, -1e30)])?;
/// let found = paths::shortest_paths(&graph, &weights, Vertex::new(0))?;
/// assert_eq!(found.distance(Vertex::new(3)), Some(1.0));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub trait Weight: Sealed + Copy + Debug + Display + Default + PartialOrd + Send + Sync + 'static {}

/// The distances that the [`Goal`] asks for, and the edge into each vertex.
type Found<W> = (Vec<W>, Vec<u32>);

/// Not generic, so that the searches are compiled once, here, and not in each caller's crate.
pub trait Sealed: Sized {
    #[doc(hidden)]
    fn search(
        graph: &Graph<'_>,
        weights: &[Self],
        goal: Goal,
        algorithm: Algorithm,
    ) -> Result<Found<Self>, PathError>;

    #[doc(hidden)]
    fn heaviest(graph: &Graph<'_>, weights: &[Self], course: &Course) -> Result<Option<Walk>, PathError>;

    #[doc(hidden)]
    fn total(weights: &[Self], edges: &[Edge]) -> Option<Self>;
}

macro_rules! weights {
    ($($number:ty),*) => {$(
        impl Weight for $number {}

        impl Sealed for $number {
            fn search(
                graph: &Graph<'_>,
                weights: &[Self],
                goal: Goal,
                algorithm: Algorithm,
            ) -> Result<Found<Self>, PathError> {
                run_exactly(graph, weights, &Shortest { goal, algorithm })
            }

            fn heaviest(
                graph: &Graph<'_>,
                weights: &[Self],
                course: &Course,
            ) -> Result<Option<Walk>, PathError> {
                run_exactly(graph, weights, course)
            }

            fn total(weights: &[Self], edges: &[Edge]) -> Option<Self> {
                let unit = Self::LOWEST_UNIT;
                let add = |sum: Widest, edge: &Edge| sum.plus(weights[edge.index()].in_units(unit));
                Self::from_units(edges.iter().fold(Widest::ZERO, add).leading(), unit)
            }
        }
    )*};
}
weights!(i32, u32, i64, u64, i128, f64);

/// Every weight is a whole number of units of 2^`unit`, and that number has at most `bits` bits.
struct Scale {
    unit: i32,
    bits: u32,
}

trait Number: Copy + Default {
    const LOWEST_UNIT: i32 = 0;

    fn scale(weights: &[Self]) -> Result<Scale, PathError>;

    fn in_units(self, unit: i32) -> Shifted;

    /// `None` on overflow.
    fn from_units(sum: Shifted, unit: i32) -> Option<Self>;

    /// The weights themselves, if they need no conversion.
    fn as_i64(_weights: &[Self]) -> Option<&[i64]> {
        None
    }
}

macro_rules! integer {
    ($integer:ty $(, $extra:item)?) => {
        impl Number for $integer {
            fn scale(weights: &[Self]) -> Result<Scale, PathError> {
                let all = weights.iter().fold(0, |all, weight| all | weight.abs_diff(0));
                Ok(Scale { unit: 0, bits: <$integer>::BITS - all.leading_zeros() })
            }

            fn in_units(self, _unit: i32) -> Shifted {
                Shifted { mantissa: self.into(), shift: 0 }
            }

            fn from_units(sum: Shifted, _unit: i32) -> Option<Self> {
                sum.mantissa.try_into().ok().filter(|_| sum.shift == 0)
            }

            $($extra)?
        }
    };
}
integer!(i32);
integer!(u32);
integer!(u64);
integer!(i128);
integer!(
    i64,
    fn as_i64(weights: &[i64]) -> Option<&[i64]> {
        Some(weights)
    }
);

impl Number for f64 {
    const LOWEST_UNIT: i32 = -1074;

    fn scale(weights: &[Self]) -> Result<Scale, PathError> {
        if let Some(edge) = weights.iter().position(|weight| !weight.is_finite()) {
            return Err(PathError::NotFinite { edge: Edge::new(edge as u32) });
        }
        let span = float::span(weights);
        Ok(Scale { unit: span.start, bits: span.len() as u32 })
    }

    fn in_units(self, unit: i32) -> Shifted {
        let (odd, exponent) = float::split(self).unwrap_or((0, unit));
        Shifted { mantissa: odd.into(), shift: exponent.abs_diff(unit) }
    }

    fn from_units(sum: Shifted, unit: i32) -> Option<Self> {
        // Only the cast rounds: a sum of floats that is subnormal is itself a float. The power of two
        // comes in halves because it may lie outside the range of normal floats.
        let exponent = unit + sum.shift as i32;
        let power = |exponent: i32| f64::from_bits(((exponent + 1023) as u64) << 52);
        let value = sum.mantissa as f64 * power(exponent / 2) * power(exponent - exponent / 2);
        value.is_finite().then_some(value)
    }
}

/// A search that works in integers of any width.
trait Job<W> {
    type Answer;

    /// The vertices that it was given and has yet to check.
    fn ends(&self) -> impl Iterator<Item = Vertex> {
        std::iter::empty()
    }

    /// The `steps` count units of 2^`unit`.
    fn run<L: Length>(
        &self,
        graph: &Graph<'_>,
        steps: &[L::Step],
        unit: i32,
    ) -> Result<Self::Answer, PathError>;
}

/// Checks the arguments, and runs `job` in the narrowest integers that cannot overflow.
fn run_exactly<W: Number, J: Job<W>>(
    graph: &Graph<'_>,
    weights: &[W],
    job: &J,
) -> Result<J::Answer, PathError> {
    let (vertex_count, edge_count) = (graph.vertex_count(), graph.edge_count());
    if weights.len() != edge_count {
        return Err(PathError::WeightCount { weight_count: weights.len(), edge_count });
    }
    if let Some(vertex) = job.ends().find(|vertex| vertex.index() >= vertex_count) {
        return Err(PathError::VertexOutOfRange { vertex, vertex_count });
    }
    let Scale { unit, bits } = W::scale(weights)?;
    let longest_walk = LONGEST_WALK_PER_VERTEX * vertex_count as u64;
    let bits = bits + (u64::BITS - longest_walk.leading_zeros());
    if bits <= <i64 as Length>::BITS {
        match W::as_i64(weights) {
            Some(steps) => job.run::<i64>(graph, steps, unit),
            None => job.run::<i64>(graph, &steps::<i64>(weights, unit), unit),
        }
    } else if bits <= <i128 as Length>::BITS {
        job.run::<i128>(graph, &steps::<i128>(weights, unit), unit)
    } else if bits <= Wide::<4>::BITS {
        job.run::<Wide<4>>(graph, &steps::<Wide<4>>(weights, unit), unit)
    } else {
        job.run::<Widest>(graph, &steps::<Widest>(weights, unit), unit)
    }
}

fn steps<L: Length>(weights: &[impl Number], unit: i32) -> Vec<L::Step> {
    memory::collect(weights.iter().map(|weight| L::step(weight.in_units(unit))))
}

impl<W> Job<W> for Course {
    type Answer = Option<Walk>;

    fn run<L: Length>(
        &self,
        graph: &Graph<'_>,
        steps: &[L::Step],
        _: i32,
    ) -> Result<Option<Walk>, PathError> {
        Ok(self.heaviest::<L>(graph, steps))
    }
}

struct Shortest {
    goal: Goal,
    algorithm: Algorithm,
}

impl<W: Number> Job<W> for Shortest {
    type Answer = Found<W>;

    fn ends(&self) -> impl Iterator<Item = Vertex> {
        self.goal.ends()
    }

    fn run<L: Length>(&self, graph: &Graph<'_>, steps: &[L::Step], unit: i32) -> Result<Found<W>, PathError> {
        let Search { labels, parents, .. } =
            plan::run::<L>(graph, steps, self.goal, self.algorithm).map_err(PathError::NegativeCycle)?;
        let distance = |vertex: Vertex| match labels[vertex.index()] {
            label if label == L::MAX => Ok(W::default()),
            label => W::from_units(label.leading(), unit).ok_or(PathError::Overflow { vertex }),
        };
        let mut distances = Vec::new();
        match self.goal {
            Goal::From(_) => {
                distances = memory::with_capacity(labels.len());
                for vertex in graph.vertices() {
                    distances.push(distance(vertex)?);
                }
            }
            Goal::Between(_, target) if labels[target.index()] != L::MAX => distances.push(distance(target)?),
            Goal::Between(..) | Goal::AnyCycle => {}
        }
        Ok((distances, parents))
    }
}
