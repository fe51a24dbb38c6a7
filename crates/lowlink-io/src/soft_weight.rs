//! The weight of a soft clause or rule.

use lowlink::sat::Preferences;

use crate::Error;
use crate::diagnostic::DiagnosticKind;
use crate::scan::decimal;

/// A whole number. One that is too long stands as the largest.
pub(crate) fn parse(word: &[u8]) -> Result<u128, Error> {
    if let Some(weight) = decimal(word) {
        return Ok(weight.into());
    }
    let text = String::from_utf8_lossy(word);
    if !word.is_empty() && word.iter().all(u8::is_ascii_digit) {
        return Ok(text.parse().unwrap_or(u128::MAX));
    }
    let error = Error::new(format!("expected a weight, found `{text:.40}`"));
    Err(match text.parse::<f64>() {
        Ok(number) if number > 0.0 && number.fract() > 0.0 => error
            .with_kind(DiagnosticKind::Unsupported)
            .with_advice("weights are whole numbers; multiply them all by the same factor"),
        _ => error.with_advice("a weight is a whole number, in digits alone and with no sign"),
    })
}

/// `total` is the sum of the weights before it.
pub(crate) fn within_limit(weight: u128, total: u64) -> Result<u64, Error> {
    u64::try_from(weight).ok().filter(|&weight| weight <= Preferences::MAX_TOTAL_WEIGHT - total).ok_or_else(
        || {
            Error::new(format!("the weights add up to more than {}", Preferences::MAX_TOTAL_WEIGHT))
                .with_kind(DiagnosticKind::Limit)
                .with_advice("use smaller weights, and make hard what must hold")
        },
    )
}
