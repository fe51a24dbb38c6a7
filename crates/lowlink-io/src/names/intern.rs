//! Numbering distinct names in the order of their first mention.
//!
//! Among millions of names, a look-up misses the cache for the slot, and then again for a text. Both are
//! asked for some names ahead, so that many misses overlap.

use std::hash::{BuildHasher, Hasher};
use std::sync::LazyLock;

use bytemuck::Zeroable;
use foldhash::quality::RandomState;
use lowlink::internal::{prefetch, release, zeroed};
use lowlink::{Graph, GraphError};

use super::texts::{Texts, reserve};

/// How many names lie between one step of a look-up and the next.
const AHEAD: usize = 16;

/// Random, so that no file can be made to collide. Ids never depend on it.
static SEED: LazyLock<RandomState> = LazyLock::new(RandomState::default);

#[inline]
pub(crate) fn hash_text(name: &[u8]) -> u32 {
    let mut hasher = SEED.build_hasher();
    hasher.write(name);
    hasher.finish() as u32
}

#[inline]
pub(super) fn hash_integer(name: u64) -> u32 {
    SEED.hash_one(name) as u32
}

/// Names by id. A slot holds a handle to its name, which saves going through the id.
pub(crate) trait Keys: Default {
    type Key<'a>: Copy;

    fn count(&self) -> usize;
    /// Gives the handle.
    fn add(&mut self, key: Self::Key<'_>) -> u64;
    fn holds(&self, handle: u64, key: Self::Key<'_>) -> bool;
    fn prefetch(&self, _handle: impl FnOnce() -> u64) {}
}

/// A text's handle is its position above its length, of which this many bits are kept.
const LEN_BITS: u32 = 24;
const LONG: usize = (1 << LEN_BITS) - 1;

fn position_and_len(handle: u64) -> (usize, usize) {
    ((handle >> LEN_BITS) as usize, handle as usize & LONG)
}

impl Keys for Texts {
    type Key<'a> = &'a [u8];

    fn count(&self) -> usize {
        self.len()
    }

    /// A text too long for a handle has its id in place of its position.
    fn add(&mut self, key: &[u8]) -> u64 {
        let position = if key.len() < LONG { self.all_bytes().len() } else { self.len() };
        self.push(key);
        (position as u64) << LEN_BITS | key.len().min(LONG) as u64
    }

    #[inline]
    fn holds(&self, handle: u64, key: &[u8]) -> bool {
        match position_and_len(handle) {
            (id, LONG) => self.get(id as u32) == key,
            (start, len) => is_same(&self.all_bytes()[start..start + len], key),
        }
    }

    #[inline]
    fn prefetch(&self, handle: impl FnOnce() -> u64) {
        let (start, len) = position_and_len(handle());
        prefetch(self.all_bytes(), start);
        prefetch(self.all_bytes(), start + len);
    }
}

/// `memcmp` loads whole vectors, which may reach into a cache line that nobody has asked for.
#[inline]
pub(super) fn is_same(a: &[u8], b: &[u8]) -> bool {
    fn ends_agree<const N: usize>(a: &[u8], b: &[u8]) -> bool {
        a.first_chunk::<N>() == b.first_chunk() && a.last_chunk::<N>() == b.last_chunk()
    }
    a.len() == b.len()
        && match a.len() {
            4..8 => ends_agree::<4>(a, b),
            8..16 => ends_agree::<8>(a, b),
            16..=32 => ends_agree::<16>(a, b),
            _ => a == b,
        }
}

/// An integer is its own handle.
impl Keys for Vec<u64> {
    type Key<'a> = u64;

    fn count(&self) -> usize {
        self.len()
    }

    fn add(&mut self, key: u64) -> u64 {
        reserve(self, 1);
        self.push(key);
        key
    }

    #[inline]
    fn holds(&self, handle: u64, key: u64) -> bool {
        handle == key
    }
}

/// All zeros if empty.
#[derive(Clone, Copy, Debug, Zeroable)]
struct Slot {
    hash: u32,
    id_plus_one: u32,
    handle: u64,
}

/// A hash table with linear probing, at most three quarters full.
#[derive(Debug)]
pub(crate) struct Interner<K> {
    /// Nearly in the order of their hashes, so growing is one pass from left to right that looks at no name.
    slots: Vec<Slot>,
    keys: K,
}

impl<K: Keys> Default for Interner<K> {
    fn default() -> Self {
        Self { slots: zeroed(64), keys: K::default() }
    }
}

impl<K: Keys> Interner<K> {
    pub(crate) fn into_keys(self) -> K {
        release(self.slots);
        self.keys
    }

    #[inline(always)]
    pub(crate) fn intern(&mut self, hash: u32, key: K::Key<'_>) -> Result<u32, GraphError> {
        let slot = self.probe(hash, |handle| self.keys.holds(handle, key));
        self.slots[slot].id_plus_one.checked_sub(1).map_or_else(|| self.add(slot, hash, key), Ok)
    }

    /// Replaces each of `ids` with the id of a name, whose hash and key `name` gives from the position and
    /// the old value.
    #[inline]
    pub(crate) fn intern_all<'a>(
        &mut self,
        ids: &mut [u32],
        name: impl Fn(usize, u32) -> (u32, K::Key<'a>),
    ) -> Result<(), GraphError> {
        // It starts early, to ask for the first names too.
        for step in 0..ids.len() + 2 * AHEAD {
            let at = step.wrapping_sub(2 * AHEAD);
            let hash_at = |at: usize| ids.get(at).map(|&old| name(at, old).0);
            if let Some(hash) = hash_at(step) {
                prefetch(&self.slots, self.home(hash));
                prefetch(&self.slots, self.home(hash) + 2);
            }
            if let Some(hash) = hash_at(step.wrapping_sub(AHEAD)) {
                self.keys.prefetch(|| self.slots[self.probe(hash, |_| true)].handle);
            }
            if let Some(id) = ids.get_mut(at) {
                let (hash, key) = name(at, *id);
                *id = self.intern(hash, key)?;
            }
        }
        Ok(())
    }

    fn add(&mut self, slot: usize, hash: u32, key: K::Key<'_>) -> Result<u32, GraphError> {
        let id = self.keys.count();
        if id == Graph::MAX_VERTICES {
            return Err(GraphError::TooManyVertices);
        }
        self.slots[slot] = Slot { hash, id_plus_one: id as u32 + 1, handle: self.keys.add(key) };
        if id >= self.slots.len() / 4 * 3 && self.slots.len() <= u32::MAX as usize {
            self.grow();
        }
        Ok(id as u32)
    }

    #[inline]
    fn home(&self, hash: u32) -> usize {
        ((u64::from(hash) * self.slots.len() as u64) >> 32) as usize
    }

    /// The first slot that is empty, or has this hash and a handle that `accept` takes.
    #[inline]
    fn probe(&self, hash: u32, accept: impl Fn(u64) -> bool) -> usize {
        let mut at = self.home(hash);
        loop {
            let slot = self.slots[at];
            if slot.id_plus_one == 0 || slot.hash == hash && accept(slot.handle) {
                return at;
            }
            at = (at + 1) & (self.slots.len() - 1);
        }
    }

    #[cold]
    fn grow(&mut self) {
        let larger = zeroed(2 * self.slots.len());
        let smaller = std::mem::replace(&mut self.slots, larger);
        for &slot in smaller.iter().filter(|slot| slot.id_plus_one != 0) {
            let at = self.probe(slot.hash, |_| false);
            self.slots[at] = slot;
        }
        release(smaller);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_with_one_hash_stay_apart() {
        let mut interner = Interner::<Vec<u64>>::default();
        let mut ids: Vec<u32> = (0..900).map(|at| at % 300).collect();
        let wanted = ids.clone();
        interner.intern_all(&mut ids, |_, old| (u32::MAX - old % 2, u64::from(old) << 40)).unwrap();
        assert_eq!(ids, wanted);
    }

    #[test]
    fn texts_with_one_hash_stay_apart_wherever_they_differ() {
        let differing = |len| (0..len).map(move |at| (0..len).map(|byte| u8::from(byte == at)).collect());
        let texts: Vec<Vec<u8>> =
            (1..36).flat_map(differing).chain([vec![], vec![0; LONG], vec![1; LONG]]).collect();
        let mut interner = Interner::<Texts>::default();
        for (id, text) in (0..).zip(&texts).chain((0..).zip(&texts)) {
            assert_eq!(interner.intern(7, text), Ok(id));
        }
    }
}
