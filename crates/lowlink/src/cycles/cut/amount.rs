//! Exact numbers for bounds and shares.

use std::fmt;

use num_bigint::BigUint;

use super::network::Cost;

/// A weight, or a number of edges, that is not negative and has finitely many decimal places.
///
/// It is displayed exactly, without an exponent.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Amount {
    /// The value is `rest · 2^twos · 5^fives`. Neither divides `rest`, and zero is all zeros.
    rest: u128,
    twos: i32,
    fives: i32,
}

impl Amount {
    /// `cost · 2^exponent`.
    pub(super) fn new(cost: Cost, exponent: i32) -> Self {
        if cost == 0 {
            return Self { rest: 0, twos: 0, fives: 0 };
        }
        let twos = cost.trailing_zeros();
        let (mut rest, mut fives) = (cost.unsigned_abs() >> twos, 0);
        while rest % 5 == 0 {
            (rest, fives) = (rest / 5, fives + 1);
        }
        Self { rest, twos: exponent + twos as i32, fives }
    }

    /// This amount over 10^`places`, for weights that were scaled to integers. O(1).
    ///
    /// # Panics
    ///
    /// If the result would have about 2³¹ decimal places or more.
    #[must_use]
    pub fn over_power_of_ten(self, places: u32) -> Self {
        let places = if self.rest == 0 { 0 } else { places };
        let lowered = |exponent: i32| exponent.checked_sub_unsigned(places).expect("too many decimal places");
        Self { rest: self.rest, twos: lowered(self.twos), fives: lowered(self.fives) }
    }

    /// The value, if it is a whole number that fits. A bound is one wherever the weights are integers. O(1).
    pub fn to_u128(self) -> Option<u128> {
        let power = |base: u128, exponent: i32| base.checked_pow(exponent.try_into().ok()?);
        self.rest.checked_mul(power(2, self.twos)?)?.checked_mul(power(5, self.fives)?)
    }

    /// The nearest float. O(digits).
    pub fn to_f64(self) -> f64 {
        self.to_string().parse().expect("digits with a point are a float")
    }
}

impl fmt::Display for Amount {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let places = -self.twos.min(self.fives).min(0);
        let whole = Self { twos: self.twos + places, fives: self.fives + places, ..*self };
        let digits = match whole.to_u128() {
            Some(small) => small.to_string(),
            None => ((BigUint::from(5u8).pow(whole.fives as u32) * whole.rest) << whole.twos).to_string(),
        };
        let mut text = "0".repeat((places as usize + 1).saturating_sub(digits.len())) + &digits;
        if places > 0 {
            text.insert(text.len() - places as usize, '.');
        }
        formatter.pad_integral(true, "", &text)
    }
}

impl fmt::Debug for Amount {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
