//! Suggestions for a mistyped name.

use std::borrow::Cow;

/// Longer names are not compared for a suggestion, which takes the product of the two lengths.
const MAX_COMPARED_BYTES: usize = 256;

/// The first of the candidates that are fewest slips of typing away from `wanted`, if any is near.
pub fn nearest<'a>(wanted: &str, candidates: impl Iterator<Item = Cow<'a, str>>) -> Option<Cow<'a, str>> {
    nearest_few(wanted, candidates, 1).pop()
}

/// As [`nearest`], but the first `most` of those that are equally near.
pub fn nearest_few<'a>(
    wanted: &str,
    candidates: impl Iterator<Item = Cow<'a, str>>,
    most: usize,
) -> Vec<Cow<'a, str>> {
    let (wanted, mut best) = (wanted.trim().to_lowercase(), Vec::new());
    if wanted.is_empty() || wanted.len() > MAX_COMPARED_BYTES {
        return best;
    }
    let length = wanted.chars().count();
    let mut limit = length.div_ceil(3).min(4).min(length - 1);
    for candidate in candidates {
        if candidate.chars().count().abs_diff(length) > limit {
            continue;
        }
        let distance = strsim::osa_distance(&wanted, &candidate.to_lowercase());
        if distance < limit {
            best.clear();
            limit = distance;
        }
        if distance == limit && best.len() < most {
            best.push(candidate);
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
