//! Sorting many names into natural order.
//!
//! Comparing two names costs two cache misses and a loop with a branch a byte. So each name gets a key whose
//! plain byte order is natural order, and the ids are sorted as integers, on twelve bytes of key at a time.

use lowlink::internal::{checkpoint, with_capacity};
use rayon::prelude::*;

use super::natural::{compare, split_number};
use super::texts::{PARALLEL_ITEMS, Texts};

const STEP: usize = 12;

/// The ids of `texts`, in the natural order of the texts.
pub(super) fn natural_ids(texts: &Texts) -> Vec<u32> {
    let (mut keys, mut key) = (Texts::default(), Vec::new());
    for text in texts.iter() {
        write_key(text, &mut key);
        keys.push(&key);
    }
    // Twelve bytes of key above the id.
    let mut entries: Vec<u128> = with_capacity(texts.len());
    entries.extend(0..texts.len() as u128);
    let mut ties = vec![(0..entries.len(), 0)];
    while let Some((range, depth)) = ties.pop() {
        let mut start = range.start;
        let tied = &mut entries[range];
        if !load_step(&keys, depth, tied) {
            tied.sort_unstable_by(|&a, &b| compare(texts.get(a as u32), texts.get(b as u32)));
            continue;
        }
        sort_distinct(tied);
        for run in tied.chunk_by(|a, b| a >> 32 == b >> 32) {
            if run.len() > 1 {
                ties.push((start..start + run.len(), depth + STEP));
            }
            start += run.len();
        }
    }
    entries.iter().map(|&entry| entry as u32).collect()
}

/// Puts the key bytes from `depth` into the entries. False if every key has ended before that.
fn load_step(keys: &Texts, depth: usize, entries: &mut [u128]) -> bool {
    let mut any = false;
    for group in entries.chunks_mut(32) {
        group.iter().for_each(|&entry| keys.prefetch_start(entry as u32));
        group.iter().for_each(|&entry| keys.prefetch_text(entry as u32));
        for entry in group {
            let rest = keys.get(*entry as u32).get(depth..).unwrap_or_default();
            let bytes = match rest.first_chunk() {
                Some(&bytes) => u128::from_be_bytes(bytes),
                None => rest
                    .iter()
                    .zip((0..16).rev())
                    .fold(0, |bytes, (&byte, at)| bytes | u128::from(byte) << (8 * at)),
            };
            *entry = bytes >> 32 << 32 | u128::from(*entry as u32);
            any |= !rest.is_empty();
        }
    }
    any
}

/// A number becomes its length, then its digits. The length is spelt as a digit, so that a number sorts
/// against other characters as any digit does.
fn write_key(mut text: &[u8], key: &mut Vec<u8>) {
    key.clear();
    loop {
        let (plain, rest) = text.split_at(text.iter().position(u8::is_ascii_digit).unwrap_or(text.len()));
        key.extend_from_slice(plain);
        if rest.is_empty() {
            return;
        }
        let digits;
        (digits, text) = split_number(rest);
        key.push(b'0' + digits.len().min(9) as u8);
        if digits.len() >= 9 {
            key.extend_from_slice(&(digits.len() as u32).to_be_bytes());
        }
        key.extend_from_slice(digits);
    }
}

pub(super) fn sort_distinct(entries: &mut [u128]) {
    if entries.len() < PARALLEL_ITEMS {
        entries.sort_unstable();
    } else {
        checkpoint();
        entries.par_sort_unstable();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keys_sort_as_comparison_does() {
        let pieces =
            ["0", "00", "7", "12", "99999999", "1234567890", "a", "/", ":", "\0", "é", "a/long/shared/part"];
        let mut random = fastrand::Rng::with_seed(1);
        let mut names: Vec<String> = (0..3000)
            .map(|_| (0..random.usize(..5)).map(|_| random.choice(pieces).unwrap()).collect())
            .collect();
        let mut texts = Texts::default();
        names.iter().for_each(|name| texts.push(name.as_bytes()));
        names.sort_by(|a, b| crate::natural_order(a, b));
        assert!(texts.arranged(&natural_ids(&texts)).iter().eq(names.iter().map(String::as_bytes)));
    }
}
