//! Weights in tables, where a comma or a point may mark decimals or thousands.

use super::row::Dialect;
use crate::{Decimal, Error};

/// What the first rows show of how decimals are marked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Marks {
    /// Nothing speaks for commas.
    Point,
    /// Semicolons separate the cells, which is the custom where commas mark decimals.
    LikelyComma,
    Comma,
}

impl Marks {
    pub(super) fn judge<'a>(weights: impl Iterator<Item = &'a str> + Clone, dialect: Dialect) -> Self {
        let marks_decimals = |mark: u8| {
            weights
                .clone()
                .map(str::as_bytes)
                .any(|text| text.contains(&mark) && !may_be_thousands(text, mark))
        };
        match (marks_decimals(b','), marks_decimals(b'.')) {
            (true, false) => Self::Comma,
            (false, false) if dialect == Dialect::Separator(b';') => Self::LikelyComma,
            _ => Self::Point,
        }
    }

    /// Refuses `1,234` and `1.234` where they could mean either of two numbers.
    #[inline]
    pub(super) fn parse(self, text: &[u8]) -> Result<Decimal, Error> {
        let is_ambiguous = match self {
            Self::Point => may_be_thousands(text, b','),
            Self::LikelyComma => false,
            Self::Comma => may_be_thousands(text, b'.'),
        };
        if is_ambiguous {
            let cause =
                format!("the weight `{}` may have decimals or thousands", String::from_utf8_lossy(text));
            return Err(
                Error::new(cause).with_advice("write weights with a decimal point and no thousands mark")
            );
        }
        Ok(Decimal::parse(text, true)?)
    }
}

/// One to three digits, `mark`, and three more.
#[inline]
fn may_be_thousands(text: &[u8], mark: u8) -> bool {
    let digits = text.strip_prefix(b"-").or_else(|| text.strip_prefix(b"+")).unwrap_or(text);
    let Some((high, &[found, ref low @ ..])) = digits.split_last_chunk::<4>() else { return false };
    found == mark
        && matches!(high, [b'1'..=b'9', ..] if high.len() <= 3)
        && high.iter().chain(low).all(u8::is_ascii_digit)
}
