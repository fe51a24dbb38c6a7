//! Weights as they are read, kept at one scale.

use super::decimal::shifted;
use super::{Decimal, Units, WeightError, Weights};

/// Weights in the order of the file. A weight with more decimals than any before it rescales the rest,
/// which can happen at most 38 times once one of them is not zero.
#[derive(Clone, Debug, Default)]
pub(crate) struct WeightColumn {
    units: Units,
    scale: u32,
    /// The largest magnitude in `units`.
    largest: i128,
}

impl WeightColumn {
    /// After an error the column is as it was.
    #[inline(always)]
    pub(crate) fn push(&mut self, weight: Decimal) -> Result<(), WeightError> {
        let units = if weight.scale == self.scale { weight.units } else { self.align(weight)? };
        if units.abs() > self.largest {
            self.admit(units.abs());
        }
        match &mut self.units {
            Units::Narrow(column) => column.push(units as i64),
            Units::Wide(column) => column.push(units),
        }
        Ok(())
    }

    /// Adds the weights of a later part of the file.
    pub(crate) fn append(&mut self, mut later: Self) -> Result<(), WeightError> {
        let scale = self.scale.max(later.scale);
        later.rescale(scale)?;
        self.rescale(scale)?;
        self.admit(later.largest);
        match (&mut self.units, later.units) {
            (Units::Narrow(column), Units::Narrow(later)) => column.extend(later),
            (Units::Wide(column), Units::Narrow(later)) => column.extend(later.into_iter().map(i128::from)),
            (Units::Wide(column), Units::Wide(later)) => column.extend(later),
            (Units::Narrow(_), Units::Wide(_)) => unreachable!("admitting a wide weight widens the column"),
        }
        Ok(())
    }

    /// The weights indexed by edge. `positions` gives, edge by edge, the weight's position in the column.
    pub(crate) fn arranged(&self, positions: impl Iterator<Item = usize>) -> Weights {
        Weights { units: self.units.arranged(positions), scale: self.scale }
    }

    fn align(&mut self, weight: Decimal) -> Result<i128, WeightError> {
        self.rescale(self.scale.max(weight.scale))?;
        shifted(weight.units, self.scale - weight.scale).ok_or(WeightError::TooManyDigits)
    }

    fn rescale(&mut self, scale: u32) -> Result<(), WeightError> {
        let places = scale - self.scale;
        if places > 0 && self.largest > 0 {
            self.admit(shifted(self.largest, places).ok_or(WeightError::TooManyDigits)?);
            match &mut self.units {
                Units::Narrow(column) => column.iter_mut().for_each(|units| *units *= 10_i64.pow(places)),
                Units::Wide(column) => column.iter_mut().for_each(|units| *units *= 10_i128.pow(places)),
            }
        }
        self.scale = scale;
        Ok(())
    }

    /// Makes the column wide enough for this magnitude.
    fn admit(&mut self, magnitude: i128) {
        self.largest = self.largest.max(magnitude);
        if let Units::Narrow(column) = &self.units
            && self.largest > i128::from(i64::MAX)
        {
            self.units = Units::Wide(column.iter().copied().map(i128::from).collect());
        }
    }
}
