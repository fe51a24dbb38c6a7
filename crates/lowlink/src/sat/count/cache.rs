//! The counts of sets of open variables, within a cap on memory.

use foldhash::HashMap;
use num_bigint::BigUint;

use super::chain::entry_bytes;

/// An entry's place in a map that may be half empty, and what the allocator adds to its key.
const OVERHEAD_BYTES: usize = 96;

/// When the young entries fill half the memory, the old ones are dropped. One that is used is young again.
pub(super) struct Cache {
    young: HashMap<Box<[u64]>, BigUint>,
    old: HashMap<Box<[u64]>, BigUint>,
    young_bytes: usize,
    memory: usize,
    /// The current set: each word has the number of a stretch of 32 variables, and below it their bits.
    key: Vec<u64>,
    /// By stretch. All zero between calls.
    stretches: Vec<u32>,
}

impl Cache {
    pub(super) fn new(var_count: usize, memory: usize) -> Self {
        let (young, old) = Default::default();
        Self {
            young,
            old,
            young_bytes: 0,
            memory,
            key: Vec::new(),
            stretches: vec![0; var_count.div_ceil(32)],
        }
    }

    pub(super) fn get(&mut self, vars: &[u32]) -> Option<BigUint> {
        self.set_key(vars);
        if let Some(count) = self.young.get(&self.key[..]) {
            return Some(count.clone());
        }
        let count = self.old.remove(&self.key[..])?;
        self.store(count.clone());
        Some(count)
    }

    pub(super) fn insert(&mut self, vars: &[u32], count: BigUint) {
        self.set_key(vars);
        self.store(count);
    }

    fn store(&mut self, count: BigUint) {
        let bytes = OVERHEAD_BYTES + size_of_val(&self.key[..]) + entry_bytes(count.bits() as usize);
        if self.young_bytes + bytes > self.memory / 2 {
            std::mem::swap(&mut self.young, &mut self.old);
            self.young.clear();
            self.young_bytes = 0;
        }
        if self.young.len() == self.young.capacity() {
            crate::memory::check_room::<u8>(self.young_bytes);
        }
        self.young_bytes += bytes;
        self.young.insert(self.key[..].into(), count);
    }

    fn set_key(&mut self, vars: &[u32]) {
        self.key.clear();
        for &var in vars {
            let stretch = &mut self.stretches[var as usize / 32];
            if *stretch == 0 {
                self.key.push((var / 32).into());
            }
            *stretch |= 1 << (var % 32);
        }
        self.key.sort_unstable();
        for word in &mut self.key {
            *word = *word << 32 | u64::from(std::mem::take(&mut self.stretches[*word as usize]));
        }
    }
}
