//! From stored values to names and weights.

use super::values::{Meaning, Values};
use crate::diagnostic::DiagnosticKind;
use crate::names::{Lookup, TextPool, hash_text, name_too_long};
use crate::scan::integer_name;
use crate::weights::WeightError;
use crate::{Decimal, Error, MAX_NAME_BYTES};

/// Why a cell has no value. It is an error only once a row uses it, which none may do in a dictionary.
#[derive(Clone, PartialEq)]
pub(super) enum Gap {
    /// A null, a NaN or an empty string.
    Null,
    NotAnInteger,
    NotUtf8,
    LongName,
    LongDecimal,
    Weight(WeightError),
}

impl Gap {
    pub(super) fn into_error(self) -> Error {
        match self {
            Self::Null => Error::new("the weight is null or NaN").with_advice("give every edge a weight"),
            Self::NotAnInteger => Error::new("a name is not an integer from 0 to 18446744073709551615")
                .with_kind(DiagnosticKind::Unsupported)
                .with_advice("several processes need such names; one machine takes any names"),
            Self::NotUtf8 => Error::new("a name is not UTF-8"),
            Self::LongName => name_too_long(),
            Self::LongDecimal => {
                Error::new("a decimal has more than 38 digits").with_kind(DiagnosticKind::Limit)
            }
            Self::Weight(error) => error.into(),
        }
    }
}

/// Some cells of a column.
pub(super) struct Cells<T> {
    /// One for each cell, though it means nothing at a gap.
    pub(super) values: Vec<T>,
    /// Ascending by position.
    pub(super) gaps: Vec<(usize, Gap)>,
}

impl<T> Default for Cells<T> {
    fn default() -> Self {
        Self { values: Vec::new(), gaps: Vec::new() }
    }
}

impl<T: Copy> Cells<T> {
    pub(super) fn get(&self, at: usize) -> Result<T, Gap> {
        match self.gaps.binary_search_by_key(&at, |&(at, _)| at) {
            Ok(found) => Err(self.gaps[found].1.clone()),
            Err(_) => Ok(self.values[at]),
        }
    }

    #[inline]
    pub(super) fn push(&mut self, cell: Result<T, Gap>, filler: T) {
        let value = cell.unwrap_or_else(|gap| {
            self.gaps.push((self.values.len(), gap));
            filler
        });
        self.values.push(value);
    }
}

/// What the values of a column are read as.
pub(super) trait Conversion {
    type Value: Copy;
    /// Stands in a gap.
    const FILLER: Self::Value;

    /// Adds a cell for each of the values.
    fn convert(
        &mut self,
        values: &Values,
        meaning: Meaning,
        cells: &mut Cells<Self::Value>,
    ) -> Result<(), Error>;
}

/// Appends the spelling of a value to `text`, and gives it.
#[inline]
fn spelled<'a>(values: &Values, at: usize, meaning: Meaning, text: &'a mut Vec<u8>) -> Result<&'a [u8], Gap> {
    let start = text.len();
    values.spell(at, meaning, text).ok_or(Gap::LongDecimal)?;
    Some(&text[start..]).filter(|text| !text.is_empty()).ok_or(Gap::Null)
}

/// Names, as their tickets from a pool; without a pool, as the integers that they spell.
#[derive(Default)]
pub(super) struct AsNames<'a> {
    pool: Option<&'a TextPool>,
    lookup: Lookup,
    text: Vec<u8>,
    /// The hash of each name, and where it starts and ends in `text`.
    names: Vec<(u32, usize, usize)>,
}

impl<'a> AsNames<'a> {
    pub(super) fn new(pool: Option<&'a TextPool>) -> Self {
        Self { pool, ..Self::default() }
    }
}

impl Conversion for AsNames<'_> {
    type Value = u64;
    const FILLER: u64 = 0;

    fn convert(&mut self, values: &Values, meaning: Meaning, cells: &mut Cells<u64>) -> Result<(), Error> {
        let Self { pool, lookup, text, names } = self;
        let Some(pool) = pool else {
            if !values.copy_integers(meaning, &mut cells.values) {
                for at in 0..values.len() {
                    text.clear();
                    let name = spelled(values, at, meaning, text);
                    cells.push(name.and_then(|name| integer_name(name).ok_or(Gap::NotAnInteger)), 0);
                }
            }
            return Ok(());
        };
        text.clear();
        names.clear();
        for at in 0..values.len() {
            let start = text.len();
            let hash = spelled(values, at, meaning, text).and_then(|name| match name {
                _ if !name.is_ascii() && simdutf8::basic::from_utf8(name).is_err() => Err(Gap::NotUtf8),
                _ if name.len() > MAX_NAME_BYTES => Err(Gap::LongName),
                _ => Ok(hash_text(name)),
            });
            let hash = hash.unwrap_or_else(|gap| {
                cells.gaps.push((cells.values.len() + at, gap));
                text.truncate(start);
                hash_text(b"")
            });
            names.push((hash, start, text.len()));
        }
        let tickets = lookup.run(pool, names.len(), |at| (names[at].0, &text[names[at].1..names[at].2]))?;
        cells.values.extend(tickets.iter().copied().map(u64::from));
        Ok(())
    }
}

#[derive(Default)]
pub(super) struct AsWeights {
    text: Vec<u8>,
}

impl Conversion for AsWeights {
    type Value = Decimal;
    const FILLER: Decimal = Decimal::ONE;

    fn convert(
        &mut self,
        values: &Values,
        meaning: Meaning,
        cells: &mut Cells<Decimal>,
    ) -> Result<(), Error> {
        for at in 0..values.len() {
            self.text.clear();
            let text = spelled(values, at, meaning, &mut self.text);
            cells.push(text.and_then(|text| Decimal::parse(text, false).map_err(Gap::Weight)), Self::FILLER);
        }
        Ok(())
    }
}
