//! Numbering distinct names in the order of their first mention.
//!
//! Among millions of names, a look-up misses the cache for the slot, and then twice more for a text. Names
//! are looked up in groups, a step at a time, so that many misses overlap.

use std::fmt::Debug;
use std::hash::{BuildHasher, Hasher};
use std::hint::select_unpredictable;
use std::sync::LazyLock;

use bytemuck::Zeroable;
use foldhash::quality::RandomState;
use lowlink::internal::{prefetch, zeroed};
use lowlink::{Graph, GraphError};

use super::texts::{Texts, reserve};

/// How many look-ups go step by step together.
const GROUP: usize = 32;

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

/// Names by id.
pub(crate) trait Keys: Default {
    type Key<'a>: Copy;
    /// What a slot holds of its name, to save going through the id.
    type Inline: Copy + Zeroable + Debug;
    /// How many eighths of the slots may be in use. Narrow slots make long probes cheap.
    const MAX_EIGHTHS: usize;

    fn count(&self) -> usize;
    fn add(&mut self, key: Self::Key<'_>) -> Self::Inline;
    fn holds(&self, id: u32, inline: Self::Inline, key: Self::Key<'_>) -> bool;
    /// Asks for what `holds` will read of the ids that `fill` writes, each plus one.
    fn prefetch(&self, _fill: impl FnOnce(&mut [u32; GROUP])) {}
}

impl Keys for Texts {
    type Key<'a> = &'a [u8];
    type Inline = ();
    const MAX_EIGHTHS: usize = 6;

    fn count(&self) -> usize {
        self.len()
    }

    #[inline]
    fn add(&mut self, key: &[u8]) {
        self.push(key);
    }

    #[inline]
    fn holds(&self, id: u32, (): (), key: &[u8]) -> bool {
        is_same(self.get(id), key)
    }

    #[inline]
    fn prefetch(&self, fill: impl FnOnce(&mut [u32; GROUP])) {
        let mut ids = [0; GROUP];
        fill(&mut ids);
        if ids != [0; GROUP] {
            ids.iter().for_each(|id| self.prefetch_start(id.saturating_sub(1)));
            ids.iter().for_each(|id| self.prefetch_text(id.saturating_sub(1)));
        }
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

impl Keys for Vec<u64> {
    type Key<'a> = u64;
    type Inline = u64;
    const MAX_EIGHTHS: usize = 5;

    fn count(&self) -> usize {
        self.len()
    }

    fn add(&mut self, key: u64) -> u64 {
        reserve(self, 1);
        self.push(key);
        key
    }

    #[inline]
    fn holds(&self, _: u32, inline: u64, key: u64) -> bool {
        inline == key
    }
}

/// All zeros if empty.
#[derive(Clone, Copy, Debug, Zeroable)]
struct Slot<I> {
    hash: u32,
    id_plus_one: u32,
    inline: I,
}

/// A hash table with linear probing.
#[derive(Debug)]
pub(crate) struct Interner<K: Keys> {
    /// Nearly in the order of their hashes, so growing is one pass from left to right that looks at no name.
    slots: Vec<Slot<K::Inline>>,
    keys: K,
}

impl<K: Keys> Default for Interner<K> {
    fn default() -> Self {
        Self { slots: zeroed(64), keys: K::default() }
    }
}

impl<K: Keys> Interner<K> {
    pub(crate) fn into_keys(self) -> K {
        self.keys
    }

    #[inline]
    pub(crate) fn intern(&mut self, hash: u32, key: K::Key<'_>) -> Result<u32, GraphError> {
        let slot = self.probe(hash, |slot| self.keys.holds(slot.id_plus_one - 1, slot.inline, key));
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
        let ask_for_slots = |table: &Self, ids: &[u32], at: usize| {
            if let Some(&old) = ids.get(at) {
                let home = table.home(name(at, old).0);
                prefetch(&table.slots, home);
                prefetch(&table.slots, home + 3);
            }
        };
        (0..GROUP).for_each(|at| ask_for_slots(self, ids, at));
        for first in (0..ids.len()).step_by(GROUP) {
            let group = first..ids.len().min(first + GROUP);
            self.keys.prefetch(|likely| {
                for (likely, at) in likely.iter_mut().zip(group.clone()) {
                    *likely = self.likely_id_plus_one(name(at, ids[at]).0);
                }
            });
            for at in group {
                ask_for_slots(self, ids, at + GROUP);
                let (hash, key) = name(at, ids[at]);
                ids[at] = self.intern(hash, key)?;
            }
        }
        Ok(())
    }

    /// A guess from the first slots of the probe, with no branch to mispredict; 0 for none.
    #[inline]
    fn likely_id_plus_one(&self, hash: u32) -> u32 {
        let near = &self.slots[self.home(hash).min(self.slots.len() - 4)..][..4];
        near.iter().fold(0, |found, slot| select_unpredictable(slot.hash == hash, slot.id_plus_one, found))
    }

    #[inline]
    fn add(&mut self, slot: usize, hash: u32, key: K::Key<'_>) -> Result<u32, GraphError> {
        let id = self.keys.count();
        if id == Graph::MAX_VERTICES {
            return Err(GraphError::TooManyVertices);
        }
        self.slots[slot] = Slot { hash, id_plus_one: id as u32 + 1, inline: self.keys.add(key) };
        if id >= self.slots.len() / 8 * K::MAX_EIGHTHS && self.slots.len() <= u32::MAX as usize {
            self.grow();
        }
        Ok(id as u32)
    }

    #[inline]
    fn home(&self, hash: u32) -> usize {
        ((u64::from(hash) * self.slots.len() as u64) >> 32) as usize
    }

    /// The first slot that is empty, or has this hash and is taken by `accept`.
    #[inline]
    fn probe(&self, hash: u32, accept: impl Fn(Slot<K::Inline>) -> bool) -> usize {
        let mut at = self.home(hash);
        loop {
            let slot = self.slots[at];
            if slot.id_plus_one == 0 || slot.hash == hash && accept(slot) {
                return at;
            }
            at = (at + 1) & (self.slots.len() - 1);
        }
    }

    #[cold]
    fn grow(&mut self) {
        let larger = zeroed(2 * self.slots.len());
        for slot in
            std::mem::replace(&mut self.slots, larger).into_iter().filter(|slot| slot.id_plus_one != 0)
        {
            let at = self.probe(slot.hash, |_| false);
            self.slots[at] = slot;
        }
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
            (1..36).flat_map(differing).chain([vec![], vec![0; 999], vec![1; 999]]).collect();
        let mut interner = Interner::<Texts>::default();
        for (id, text) in (0..).zip(&texts).chain((0..).zip(&texts)) {
            assert_eq!(interner.intern(7, text), Ok(id));
        }
    }
}
