//! Exact decimal weights: integers that share one power-of-ten scale, so that sums never round.

mod column;
mod decimal;
#[cfg(test)]
mod tests;

use lowlink::Edge;

pub(crate) use column::WeightColumn;
pub use decimal::Decimal;

/// The weight of every edge, as a whole number of units of 10<sup>−scale</sup>.
///
/// The weights `0.3`, `-0.1` and `2` are 3, −1 and 20 units at scale 1. Give the units to an algorithm, and
/// turn its answer back with [`decimal`](Self::decimal).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Weights {
    units: Units,
    scale: u32,
}

/// The units of [`Weights`], indexed by [`Edge`], in the narrowest type that holds them all.
///
/// A sum of weights may need a wider type than the weights do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WeightUnits<'a> {
    /// The usual case.
    I64(&'a [i64]),
    /// Up to 38 digits, which is enough for 17-digit floating-point numbers of differing sizes.
    I128(&'a [i128]),
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Units {
    Narrow(Vec<i64>),
    Wide(Vec<i128>),
}

impl Default for Units {
    fn default() -> Self {
        Self::Narrow(Vec::new())
    }
}

impl Units {
    fn arranged(&self, positions: impl Iterator<Item = usize>) -> Self {
        match self {
            Self::Narrow(units) => Self::Narrow(positions.map(|position| units[position]).collect()),
            Self::Wide(units) => Self::Wide(positions.map(|position| units[position]).collect()),
        }
    }
}

impl Weights {
    /// The units of every edge. O(1).
    pub fn units(&self) -> WeightUnits<'_> {
        match &self.units {
            Units::Narrow(units) => WeightUnits::I64(units),
            Units::Wide(units) => WeightUnits::I128(units),
        }
    }

    /// The most digits that any weight needs after the point. O(1).
    pub fn scale(&self) -> u32 {
        self.scale
    }

    /// The weight of `edge`. O(1).
    ///
    /// # Panics
    ///
    /// If the graph has no such edge.
    pub fn get(&self, edge: Edge) -> Decimal {
        match &self.units {
            Units::Narrow(units) => self.decimal(units[edge.index()]),
            Units::Wide(units) => self.decimal(units[edge.index()]),
        }
    }

    /// The number that so many units stand for, such as a distance. O(1).
    pub fn decimal(&self, units: impl Into<i128>) -> Decimal {
        Decimal { units: units.into(), scale: self.scale }
    }

    /// The weights of `edges`, in that order and in the same units.
    pub(crate) fn of_edges(&self, edges: &[Edge]) -> Self {
        Self { units: self.units.arranged(edges.iter().map(|edge| edge.index())), scale: self.scale }
    }
}

/// Why a weight was refused. The reader adds the place.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum WeightError {
    #[error("the weight `{0}` is not a finite number")]
    NotANumber(String),
    #[error("the weights span more than 38 digits, so they cannot be added exactly")]
    TooManyDigits,
}

impl WeightError {
    fn not_a_number(text: &[u8]) -> Self {
        Self::NotANumber(String::from_utf8_lossy(&text[..text.len().min(60)]).into_owned())
    }

    pub(crate) fn advice(&self) -> &'static str {
        match self {
            Self::NotANumber(_) => "write weights like 3, -0.25 or 1e-6, with no unit or thousands separator",
            Self::TooManyDigits => "round the weights to fewer decimals",
        }
    }
}
