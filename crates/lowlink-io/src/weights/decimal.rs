//! One exact decimal number: reading it and printing it.

use std::fmt;
use std::str::FromStr;

use super::WeightError;
use crate::Error;

/// The most digits after the point. Every `f64`, printed to 17 digits, needs fewer.
const MAX_SCALE: u32 = 400;

/// An exact decimal number, which prints as a JSON number with no exponent and no needless zeros.
///
/// [`Weights::decimal`](super::Weights::decimal) makes one from a weight or a sum of weights.
#[derive(Clone, Copy, Debug)]
pub struct Decimal {
    pub(super) units: i128,
    /// The number is `units / 10^scale`.
    pub(super) scale: u32,
}

impl Decimal {
    pub(crate) const ONE: Self = Self::integer(1);

    /// `units / 10^scale`.
    #[cfg(feature = "parquet")]
    pub(crate) const fn new(units: i128, scale: u32) -> Self {
        Self { units, scale }
    }

    pub(crate) const fn integer(value: i64) -> Self {
        Self { units: value as i128, scale: 0 }
    }

    /// Reads `[sign] digits [point digits] [e [sign] digits]` with white space around it. The point may be
    /// a comma if `comma` says so. The result has the smallest scale that is exact.
    #[inline]
    pub(crate) fn parse(text: &[u8], comma: bool) -> Result<Self, WeightError> {
        let (negative, digits) = split_sign(text);
        if (1..=18).contains(&digits.len()) && digits.iter().all(u8::is_ascii_digit) {
            let value = digits.iter().fold(0, |value, digit| value * 10 + i64::from(digit - b'0'));
            return Ok(Self::integer(if negative { -value } else { value }));
        }
        Self::parse_any(text.trim_ascii(), comma)
    }

    fn parse_any(text: &[u8], comma: bool) -> Result<Self, WeightError> {
        let (negative, rest) = split_sign(text);
        let (whole, rest) = split_digits(rest);
        let (fraction, rest) = match rest {
            [b'.', rest @ ..] => split_digits(rest),
            [b',', rest @ ..] if comma => split_digits(rest),
            _ => (&[][..], rest),
        };
        let exponent = match rest {
            [] => Some(0),
            [b'e' | b'E', rest @ ..] => parse_exponent(rest),
            _ => None,
        };
        let Some(exponent) = exponent.filter(|_| !whole.is_empty() || !fraction.is_empty()) else {
            return Err(WeightError::not_a_number(text));
        };

        let digits = whole.iter().chain(fraction);
        let zeros = digits.clone().rev().take_while(|&&digit| digit == b'0').count();
        let significant = whole.len() + fraction.len() - zeros;
        if significant == 0 {
            return Ok(Self::integer(0));
        }
        let scale = fraction.len() as i64 - zeros as i64 - exponent;
        let units = digits
            .take(significant)
            .try_fold(0_i128, |units, digit| units.checked_mul(10)?.checked_add(i128::from(digit - b'0')))
            .and_then(|units| shifted(units, u32::try_from((-scale).max(0)).ok()?));
        match units {
            Some(units) if scale <= i64::from(MAX_SCALE) => {
                Ok(Self { units: if negative { -units } else { units }, scale: scale.max(0) as u32 })
            }
            _ => Err(WeightError::TooManyDigits),
        }
    }

    pub(crate) fn negated(self) -> Self {
        Self { units: -self.units, ..self }
    }

    /// The nearest `f64`. O(1).
    pub fn to_f64(self) -> f64 {
        format!("{}e-{}", self.units, self.scale).parse().expect("an integer and an exponent")
    }
}

impl From<i64> for Decimal {
    fn from(value: i64) -> Self {
        Self::integer(value)
    }
}

/// Reads a number such as `3`, `-0.25` or `1e-6`, of at most 38 digits.
impl FromStr for Decimal {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Ok(Self::parse(text.as_bytes(), false)?)
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut buffer = itoa::Buffer::new();
        let digits = buffer.format(self.units.unsigned_abs());
        let scale = self.scale as usize;
        let (whole, fraction) = digits.split_at(digits.len().saturating_sub(scale));
        let sign = if self.units < 0 { "-" } else { "" };
        let whole = if whole.is_empty() { "0" } else { whole };
        match fraction.trim_end_matches('0') {
            "" if sign.is_empty() => f.pad(whole),
            "" => f.pad_integral(false, "", whole),
            kept => {
                let width = scale - (fraction.len() - kept.len());
                f.pad(&format!("{sign}{whole}.{kept:0>width$}"))
            }
        }
    }
}

/// `units × 10^places`, if that has at most 38 digits.
pub(super) fn shifted(units: i128, places: u32) -> Option<i128> {
    if units == 0 {
        return Some(0);
    }
    units.checked_mul(10_i128.checked_pow(places)?).filter(|units| units.unsigned_abs() < 10_u128.pow(38))
}

#[inline]
fn split_sign(text: &[u8]) -> (bool, &[u8]) {
    match text {
        // The second is the minus sign that typeset tables use.
        [b'-', rest @ ..] | [0xE2, 0x88, 0x92, rest @ ..] => (true, rest),
        [b'+', rest @ ..] => (false, rest),
        _ => (false, text),
    }
}

fn split_digits(text: &[u8]) -> (&[u8], &[u8]) {
    text.split_at(text.iter().take_while(|byte| byte.is_ascii_digit()).count())
}

/// Stops growing far beyond any exponent that can be held.
fn parse_exponent(text: &[u8]) -> Option<i64> {
    let (negative, rest) = split_sign(text);
    let (digits @ [_, ..], []) = split_digits(rest) else { return None };
    let value =
        digits.iter().fold(0, |value: i64, digit| (value * 10 + i64::from(digit - b'0')).min(1 << 48));
    Some(if negative { -value } else { value })
}
