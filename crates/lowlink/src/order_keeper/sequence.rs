//! A list of vertices that tells at once which of two comes first.
//!
//! Keys rise along the list, with gaps. Where a gap runs out, the smallest aligned range of keys around
//! it that is sparse enough is spread evenly, which costs O(log V) amortised for each vertex placed. See
//! Bender, Cole, Demaine, Farach-Colton and Zito, "Two simplified algorithms for maintaining order in a
//! list" (2002).

use crate::memory;
use crate::tuning::threshold;

/// Before the first vertex, and after the last.
pub(super) const END: u32 = u32::MAX;

const KEY_BITS: u32 = 63;

#[derive(Clone, Copy, Debug)]
struct Link {
    previous: u32,
    next: u32,
}

const UNLINKED: Link = Link { previous: END, next: END };

#[derive(Clone, Debug)]
pub(crate) struct Sequence {
    keys: Vec<u64>,
    links: Vec<Link>,
    /// The link of [`END`]: the list is a ring.
    ends: Link,
}

impl Sequence {
    /// `order` lists some of the vertices `0..vertex_count`.
    pub(super) fn new(vertex_count: usize, order: &[u32]) -> Self {
        let mut sequence =
            Self { keys: memory::zeroed(vertex_count), links: vec![UNLINKED; vertex_count], ends: UNLINKED };
        sequence.insert_after(END, order);
        sequence
    }

    /// Puts `vertex` last. It is one that was removed, or else the next new number.
    pub(super) fn push(&mut self, vertex: u32) {
        if vertex as usize == self.keys.len() {
            memory::resize(&mut self.keys, vertex as usize + 1, 0);
            memory::resize(&mut self.links, vertex as usize + 1, UNLINKED);
        }
        self.insert_after(self.ends.previous, &[vertex]);
    }

    #[inline]
    pub(crate) fn key(&self, vertex: u32) -> u64 {
        self.keys[vertex as usize]
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = u32> + Clone {
        let after = |vertex: &u32| Some(self.link(*vertex).next).filter(|&next| next != END);
        std::iter::successors(after(&END), after)
    }

    pub(super) fn previous(&self, vertex: u32) -> u32 {
        self.link(vertex).previous
    }

    /// Returns the vertex that stood before it.
    pub(super) fn remove(&mut self, vertex: u32) -> u32 {
        let Link { previous, next } = self.link(vertex);
        self.join(previous, next);
        previous
    }

    pub(super) fn insert_after(&mut self, anchor: u32, run: &[u32]) {
        let (Some(&first), Some(&last)) = (run.first(), run.last()) else { return };
        let next = self.link(anchor).next;
        self.join(anchor, first);
        run.windows(2).for_each(|pair| self.join(pair[0], pair[1]));
        self.join(last, next);

        // At an end of the list the run stays near its neighbour, so that the room there lasts.
        let count = run.len() as u64;
        let reach = (count + 1) * threshold(1 << 30, 1) as u64;
        let (low, high) = match (anchor, next) {
            (END, END) => {
                let middle = (threshold(1 << 30, 0) as u64) << 32;
                (middle, middle + reach)
            }
            (END, _) => (self.key(next).saturating_sub(reach), self.key(next)),
            (_, END) => (self.key(anchor), (self.key(anchor) + reach).min(1 << KEY_BITS)),
            _ => (self.key(anchor), self.key(next)),
        };
        match (high - low) / (count + 1) {
            0 => self.spread_around(low, first, last, count),
            step => self.assign(first, count, low + step, step),
        }
    }

    /// Gives new keys to the `count` vertices from `first` to `last`, which belong at `key`, and to as many
    /// around them as that takes.
    #[cold]
    fn spread_around(&mut self, key: u64, mut first: u32, mut last: u32, mut count: u64) {
        for bits in 1..=KEY_BITS {
            let is_inside = |vertex| vertex != END && self.key(vertex) >> bits == key >> bits;
            while is_inside(self.link(first).previous) {
                (first, count) = (self.link(first).previous, count + 1);
            }
            while is_inside(self.link(last).next) {
                (last, count) = (self.link(last).next, count + 1);
            }
            if count * count <= 1 << bits || bits == KEY_BITS {
                let step = (1 << bits) / count;
                return self.assign(first, count, (key >> bits << bits) + step / 2, step);
            }
        }
    }

    fn assign(&mut self, mut vertex: u32, count: u64, first_key: u64, step: u64) {
        for rank in 0..count {
            self.keys[vertex as usize] = first_key + rank * step;
            vertex = self.link(vertex).next;
        }
    }

    #[inline]
    fn link(&self, vertex: u32) -> Link {
        *self.links.get(vertex as usize).unwrap_or(&self.ends)
    }

    #[inline]
    fn join(&mut self, previous: u32, next: u32) {
        self.links.get_mut(previous as usize).unwrap_or(&mut self.ends).next = next;
        self.links.get_mut(next as usize).unwrap_or(&mut self.ends).previous = previous;
    }
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;
    use crate::tuning::with_tiny_thresholds;

    /// Moves runs to a few favourite places, where the gaps soon run out.
    fn shuffle(seed: u64) {
        let mut rng = Rng::with_seed(seed);
        let mut plain: Vec<u32> = (0..rng.u32(1..60)).collect();
        let mut sequence = Sequence::new(plain.len(), &plain);
        for _ in 0..300 {
            let length = rng.usize(1..=plain.len().min(4));
            let run: Vec<u32> = (0..length).map(|_| plain.remove(rng.usize(..plain.len()))).collect();
            for &vertex in &run {
                sequence.remove(vertex);
            }
            let place = [0, plain.len().min(1), plain.len()][rng.usize(..=seed as usize % 3)];
            sequence.insert_after(place.checked_sub(1).map_or(END, |before| plain[before]), &run);
            plain.splice(place..place, run);
            assert!(sequence.iter().eq(plain.iter().copied()));
            assert!(plain.is_sorted_by(|&a, &b| sequence.key(a) < sequence.key(b)));
        }
    }

    #[test]
    fn keys_rise_along_the_list() {
        for seed in 0..60 {
            shuffle(seed);
            with_tiny_thresholds(|| shuffle(seed));
        }
    }
}
