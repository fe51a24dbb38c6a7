//! What the rule needs to know of a column.

use crate::Decimal;

/// The type of a column's values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Holds {
    /// There are no values to judge by.
    Unknown,
    Text,
    Integers,
    /// Integers that count the rows, from 0 or 1.
    RowNumbers,
    /// Numbers that need not be whole.
    Fractions,
    /// Booleans, dates, lists: neither names nor weights.
    Other,
}

impl Holds {
    /// The type of cells that are written as text. Empty ones do not count, and among numbers nor do a
    /// minority of others, such as `NaN`. Linear.
    pub fn of_cells<'a>(cells: impl Iterator<Item = &'a str> + Clone) -> Self {
        let cells = cells.filter(|cell| !cell.is_empty());
        let numbers = cells.clone().filter(|cell| Decimal::parse(cell.as_bytes(), true).is_ok());
        let counts_from = |first: u64| cells.clone().zip(first..).all(|(cell, row)| cell.parse() == Ok(row));
        match cells.clone().count() {
            0 => Self::Unknown,
            _ if cells.clone().all(is_date) => Self::Other,
            count if 2 * numbers.clone().count() < count => Self::Text,
            count if count > 1 && (counts_from(0) || counts_from(1)) => Self::RowNumbers,
            _ if numbers.clone().all(|cell| cell.parse::<i128>().is_ok()) => Self::Integers,
            _ => Self::Fractions,
        }
    }

    pub(crate) fn is_numbers(self) -> bool {
        matches!(self, Self::Integers | Self::RowNumbers | Self::Fractions)
    }

    /// Whether one name could stand in columns of both types.
    pub(crate) fn is_like(self, other: Self) -> bool {
        self == other || self.is_numbers() && other.is_numbers() || [self, other].contains(&Self::Unknown)
    }
}

/// As in `2024-03-01` and `2024-03-01T12:00:00Z`.
fn is_date(cell: &str) -> bool {
    matches!(
        cell.as_bytes(),
        [b'1' | b'2', _, _, _, b'-', b'0' | b'1', _, b'-', b'0'..=b'3', b'0'..=b'9', ..]
    )
}

/// A column.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Field {
    pub name: String,
    pub holds: Holds,
    /// Whether it is a level of pandas' index. Those come last, so that positions count the other columns.
    pub is_index: bool,
}

impl Field {
    /// A column that is not part of an index.
    pub fn new(name: impl Into<String>, holds: Holds) -> Self {
        Self { name: name.into(), holds, is_index: false }
    }
}
