//! One pass of counting sort, on one thread: the step that every sort here is made of.

/// Writes the values to `sorted`, stably by key. `ends`, one zero for each key on entry, then says
/// where each key's values end. There are fewer than 2³² items.
#[inline]
pub(super) fn scatter<'a, T: 'a, U>(
    segments: impl Iterator<Item = &'a [T]> + Clone,
    key: impl Fn(&T) -> usize,
    value: impl Fn(&T) -> U,
    ends: &mut [u32],
    sorted: &mut [U],
) {
    segments.clone().for_each(|items| count(items, &key, ends));
    into_starts(ends);
    segments.for_each(|items| place(items, &key, &value, ends, sorted));
}

#[inline(always)]
pub(super) fn count<T>(items: &[T], key: impl Fn(&T) -> usize, counts: &mut [u32]) {
    items.iter().for_each(|item| counts[key(item)] += 1);
}

/// Replaces each count by the sum of those before it, and gives the total.
#[inline]
pub(crate) fn into_starts(counts: &mut [u32]) -> u32 {
    counts.iter_mut().fold(0, |total, count| total + std::mem::replace(count, total))
}

#[inline(always)]
pub(super) fn place<T, U>(
    items: &[T],
    key: impl Fn(&T) -> usize,
    value: impl Fn(&T) -> U,
    next: &mut [u32],
    sorted: &mut [U],
) {
    let mut take_place = |item: &T| {
        let next = &mut next[key(item)];
        std::mem::replace(next, *next + 1) as usize
    };
    // Places first and stores after: a store to a place still unknown holds up the loads behind it.
    let batches = items.chunks_exact(8);
    let rest = batches.remainder();
    for batch in batches {
        let mut places = [0; 8];
        places.iter_mut().zip(batch).for_each(|(place, item)| *place = take_place(item));
        places.iter().zip(batch).for_each(|(&place, item)| sorted[place] = value(item));
    }
    rest.iter().for_each(|item| sorted[take_place(item)] = value(item));
}
