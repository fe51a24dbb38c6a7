//! Floats as the exact binary fractions that they hold.

/// A finite float as `odd · 2^exponent`, unless it is zero.
pub(crate) fn split(value: f64) -> Option<(i64, i32)> {
    let (biased, fraction) =
        ((value.to_bits() >> 52 & 0x7ff) as i32, value.to_bits() as i64 & ((1 << 52) - 1));
    let (magnitude, exponent) =
        if biased == 0 { (fraction, -1074) } else { (fraction | 1 << 52, biased - 1075) };
    let zeros = magnitude.trailing_zeros();
    (magnitude != 0).then(|| {
        let odd = magnitude >> zeros;
        (if value < 0.0 { -odd } else { odd }, exponent + zeros as i32)
    })
}

/// The powers of two that finite `values` span: each is a multiple of `2^start`, and its magnitude is below
/// `2^end`. The range is `0..0` if all are zero.
pub(crate) fn span(values: &[f64]) -> std::ops::Range<i32> {
    let spans = values.iter().filter_map(|&value| split(value));
    let spans = spans.map(|(odd, exponent)| exponent..exponent + odd.unsigned_abs().ilog2() as i32 + 1);
    spans.reduce(|a, b| a.start.min(b.start)..a.end.max(b.end)).unwrap_or(0..0)
}
