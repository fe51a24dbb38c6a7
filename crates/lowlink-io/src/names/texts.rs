//! Many short texts in one buffer.

use lowlink::internal::{prefetch, release, with_capacity, zeroed};
use rayon::prelude::*;

/// Fewer items than this are not worth a thread.
pub(super) const PARALLEL_ITEMS: usize = 1 << 18;

#[derive(Clone, Debug)]
pub(crate) struct Texts {
    bytes: Vec<u8>,
    /// Where each text starts, and where the last one ends.
    starts: Vec<usize>,
}

impl Default for Texts {
    fn default() -> Self {
        Self { bytes: Vec::new(), starts: vec![0] }
    }
}

impl Texts {
    pub(crate) fn len(&self) -> usize {
        self.starts.len() - 1
    }

    #[inline]
    pub(crate) fn get(&self, id: u32) -> &[u8] {
        &self.bytes[self.starts[id as usize]..self.starts[id as usize + 1]]
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = &[u8]> {
        self.starts.windows(2).map(|ends| &self.bytes[ends[0]..ends[1]])
    }

    pub(super) fn all_bytes(&self) -> &[u8] {
        &self.bytes
    }

    #[inline]
    pub(super) fn push(&mut self, text: &[u8]) {
        reserve(&mut self.bytes, text.len());
        reserve(&mut self.starts, 1);
        self.bytes.extend_from_slice(text);
        self.starts.push(self.bytes.len());
    }

    pub(super) fn release(self) {
        release(self.bytes);
        release(self.starts);
    }

    /// The first step towards a text, which `prefetch_text` should follow a while later.
    #[inline]
    pub(super) fn prefetch_start(&self, id: u32) {
        prefetch(&self.starts, id as usize);
    }

    #[inline]
    pub(super) fn prefetch_text(&self, id: u32) {
        prefetch(&self.bytes, self.starts[id as usize]);
        prefetch(&self.bytes, self.starts[id as usize + 1]);
    }

    /// The texts that `text` gives for these keys, in this order. `prefetch` asks for a few that come soon.
    pub(super) fn gather<'a>(
        keys: &[u32],
        text: impl Fn(u32) -> &'a [u8] + Sync,
        prefetch: impl Fn(&[u32]) + Sync,
    ) -> Self {
        let mut starts: Vec<usize> = zeroed(keys.len() + 1);
        let pieces = || keys.chunks(PARALLEL_ITEMS);
        let measure = |keys: &[u32]| keys.iter().map(|&key| text(key).len()).sum();
        let lens: Vec<usize> = match keys.len() <= PARALLEL_ITEMS {
            true => pieces().map(measure).collect(),
            false => keys.par_chunks(PARALLEL_ITEMS).map(measure).collect(),
        };
        let mut bytes = zeroed(lens.iter().sum());
        let (mut rest, mut start) = (&mut bytes[..], 0);
        let rooms = lens.iter().map(|&len| {
            start += len;
            (start - len, rest.split_off_mut(..len).expect("the lengths add up"))
        });
        let tasks: Vec<_> = pieces().zip(starts[1..].chunks_mut(PARALLEL_ITEMS)).zip(rooms).collect();
        type Task<'a> = ((&'a [u32], &'a mut [usize]), (usize, &'a mut [u8]));
        let copy = |((keys, ends), (start, room)): Task<'_>| {
            let mut filled = 0;
            for (keys, ends) in keys.chunks(32).zip(ends.chunks_mut(32)) {
                prefetch(keys);
                for (&key, end) in keys.iter().zip(ends) {
                    let text = text(key);
                    room[filled..][..text.len()].copy_from_slice(text);
                    filled += text.len();
                    *end = start + filled;
                }
            }
        };
        if tasks.len() > 1 {
            tasks.into_par_iter().for_each(copy)
        } else {
            tasks.into_iter().for_each(copy)
        }
        Self { bytes, starts }
    }

    /// The texts with these ids, in this order.
    pub(super) fn arranged(&self, order: &[u32]) -> Self {
        let prefetch = |ids: &[u32]| {
            ids.iter().for_each(|&id| self.prefetch_start(id));
            ids.iter().for_each(|&id| self.prefetch_text(id));
        };
        Self::gather(order, |id| self.get(id), prefetch)
    }
}

/// `Vec::reserve`, on huge pages. It copies, since remapping would break those pages up.
#[inline]
pub(super) fn reserve<T: Copy>(items: &mut Vec<T>, additional: usize) {
    if items.capacity() - items.len() < additional {
        // Unused room costs only addresses, and each copy costs fresh pages.
        let factor = if size_of_val(&items[..]) < 16 << 20 { 4 } else { 2 };
        let mut larger = with_capacity(factor * items.len() + additional);
        larger.extend_from_slice(items);
        release(std::mem::replace(items, larger));
    }
}
