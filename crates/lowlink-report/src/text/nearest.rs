//! Suggestions for a mistyped name.

use std::borrow::Cow;

/// Longer names are not compared for a suggestion, which takes the product of the two lengths.
const MAX_COMPARED_BYTES: usize = 256;

/// The first of the candidates that are fewest slips of typing away from `wanted`, if any is near.
pub fn nearest<'a>(wanted: &str, candidates: impl Iterator<Item = Cow<'a, str>>) -> Option<Cow<'a, str>> {
    let wanted = wanted.trim().to_lowercase();
    if wanted.len() > MAX_COMPARED_BYTES {
        return None;
    }
    let length = wanted.chars().count();
    let mut limit = length.div_ceil(3).min(4);
    let mut best = None;
    for candidate in candidates {
        if candidate.chars().count().abs_diff(length) > limit {
            continue;
        }
        let distance = strsim::osa_distance(&wanted, &candidate.to_lowercase());
        if distance <= limit && distance < length {
            best = Some(candidate);
            let Some(closer) = distance.checked_sub(1) else { break };
            limit = closer;
        }
    }
    best
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_a_near_name_is_suggested() {
        let nearest =
            |name| super::nearest(name, ["omega", "alpine", "Alpha", "x"].into_iter().map(Into::into));
        assert_eq!(nearest("alhpa").as_deref(), Some("Alpha"));
        assert_eq!(nearest("X").as_deref(), Some("x"));
        assert_eq!(nearest("y"), None);
        assert_eq!(nearest("gamma"), None);
    }
}
