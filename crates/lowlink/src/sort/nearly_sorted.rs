//! Counting sort for generated items whose keys already drift in order, such as the implications of
//! constraints between neighbours.
//!
//! Each range of keys then comes from a few pieces of the input. Generating those again for each pass is
//! cheaper than storing them all, and needs no memory.

use std::ops::Range;

use rayon::prelude::*;

use super::buckets;
use super::scatter::{count, into_starts, place};
use crate::parallel;
use crate::tuning::{sample, threshold};

const PARTS: usize = 64;

/// Does what [`group`](super::counting::group) does with the items that `write` produces from a given
/// position, or gives false and changes nothing if their keys jump about.
pub(super) fn group<T: Copy + Default + Send, U: Send>(
    write: impl Fn(usize, &mut [T]) + Sync,
    key: impl Fn(&T) -> usize + Sync + Copy,
    value: impl Fn(&T) -> U + Sync + Copy,
    ends: &mut [u32],
    sorted: &mut [U],
) -> bool {
    let len = sorted.len();
    if buckets::fits_cache(len) {
        return false;
    }
    let (piece_len, part_len) = (threshold(4096, 2), ends.len().div_ceil(threshold(PARTS, 3)));
    let piece_count = len.div_ceil(piece_len);
    let generate = |piece: usize, items: &mut Vec<T>| {
        items.resize(piece_len.min(len - piece * piece_len), T::default());
        write(piece * piece_len, items);
    };
    let parts_of = |items: &mut Vec<T>, piece| -> Range<usize> {
        generate(piece, items);
        // Keys fit 32 bits, in which this compiles to vector instructions.
        let keys = items.iter().map(|item| key(item) as u32);
        let (least, greatest) = keys.fold((u32::MAX, 0), |(a, b), k| (a.min(k), b.max(k)));
        least as usize / part_len..greatest as usize / part_len + 1
    };
    if sample(piece_count, 4).any(|piece| parts_of(&mut Vec::new(), piece).len() > 2) {
        return false;
    }
    let spans: Vec<_> = (0..piece_count).into_par_iter().map_init(Vec::new, parts_of).collect();
    if spans.iter().map(Range::len).sum::<usize>() > piece_count + piece_count / 4 + PARTS {
        return false;
    }

    let for_each_piece = |part: usize, visit: &mut dyn FnMut(&[T])| {
        let mut items = Vec::new();
        for (piece, span) in spans.iter().enumerate().filter(|(_, span)| span.contains(&part)) {
            generate(piece, &mut items);
            if span.len() > 1 {
                items.retain(|item| key(item).wrapping_sub(part * part_len) < part_len);
            }
            visit(&items);
        }
    };
    let key_in = |part: usize| move |item: &T| key(item) - part * part_len;
    let count_part = |(part, ends): (usize, &mut [u32])| {
        ends.fill(0);
        for_each_piece(part, &mut |items| count(items, key_in(part), ends));
        into_starts(ends) as usize
    };
    let lengths: Vec<_> = ends.par_chunks_mut(part_len).enumerate().map(count_part).collect();
    let parts = (ends.par_chunks_mut(part_len), parallel::starts(&lengths), parallel::split(sorted, lengths));
    parts.into_par_iter().enumerate().for_each(|(part, (ends, start, sorted))| {
        for_each_piece(part, &mut |items| place(items, key_in(part), value, ends, sorted));
        ends.iter_mut().for_each(|end| *end += start as u32);
    });
    true
}
