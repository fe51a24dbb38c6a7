//! Text names, looked up by many threads at once.
//!
//! The pool is several hash tables, each behind a lock, and a name's hash says which holds it. A look-up
//! gives a *ticket*: equal for equal names, but otherwise a matter of chance. [`FirstMentions`] then turns
//! tickets into ids in the order of the input, which costs little and is the only serial step.

use std::hint::select_unpredictable;
use std::mem::take;
use std::sync::{LazyLock, Mutex};

use lowlink::{Graph, GraphError};

use super::intern::{Interner, is_same};
use super::texts::{Texts, reserve};
use crate::ordered::lock;

const MAX_TABLES: usize = 32;

/// Enough that a thread seldom finds them all in use, and no more: a small table gets no huge pages.
static TABLE_COUNT: LazyLock<usize> = LazyLock::new(|| {
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    (2 * cores).next_power_of_two().min(MAX_TABLES)
});

/// How many names a [`Lookup`] remembers. In real files most mentions repeat a recent one.
const RECENT: usize = 1 << 12;

/// Aligned, so that threads in different tables share no cache line.
#[derive(Debug, Default)]
#[repr(align(128))]
struct Table(Mutex<Interner<Texts>>);

/// A power of two of tables. A ticket is a name's id in its table, above the bits that say which table.
#[derive(Debug)]
pub(crate) struct TextPool(Vec<Table>);

impl Default for TextPool {
    fn default() -> Self {
        Self((0..*TABLE_COUNT).map(|_| Table::default()).collect())
    }
}

/// One thread's room for looking names up.
#[derive(Debug, Default)]
pub(crate) struct Lookup {
    /// By hash, the position of a name that was seen lately.
    recent: Vec<u32>,
    /// For each name, the position of an equal one that is looked up.
    twins: Vec<u32>,
    /// For each table, the positions of the names to look up in it.
    wanted: [Vec<u32>; MAX_TABLES],
    ids: Vec<u32>,
    tickets: Vec<u32>,
}

impl Lookup {
    /// Finds the ticket of each of `count` names, which `name` gives with its [`hash_text`](super::hash_text).
    #[inline]
    pub(crate) fn run<'a>(
        &mut self,
        pool: &TextPool,
        count: usize,
        name: impl Fn(usize) -> (u32, &'a [u8]),
    ) -> Result<&[u32], GraphError> {
        let (tables, table_bits) = (pool.0.len(), pool.0.len().ilog2());
        self.leave_out_repeats(count, tables, &name);
        self.tickets.resize(count, 0);
        let mut pending: Vec<usize> = (0..tables).filter(|&table| !self.wanted[table].is_empty()).collect();
        while let Some(&first) = pending.first() {
            // Waits only if every table that it needs is in use.
            let mut free =
                pending.iter().filter_map(|&table| Some((table, pool.0[table].0.try_lock().ok()?)));
            let (table, mut interner) = free.next().unwrap_or_else(|| (first, lock(&pool.0[first].0)));
            pending.retain(|&other| other != table);
            self.ids.clone_from(&self.wanted[table]);
            interner.intern_all(&mut self.ids, |_, at| name(at as usize))?;
            drop(interner);
            for (&at, &id) in self.wanted[table].iter().zip(&self.ids) {
                if id >> (u32::BITS - table_bits) > 0 {
                    return Err(GraphError::TooManyVertices);
                }
                self.tickets[at as usize] = id << table_bits | table as u32;
            }
        }
        for (at, &twin) in self.twins.iter().enumerate() {
            self.tickets[at] = self.tickets[twin as usize];
        }
        Ok(&self.tickets)
    }

    /// What the last [`run`](Self::run) gave.
    pub(crate) fn tickets(&self) -> &[u32] {
        &self.tickets
    }

    #[inline]
    fn leave_out_repeats<'a>(
        &mut self,
        count: usize,
        tables: usize,
        name: impl Fn(usize) -> (u32, &'a [u8]),
    ) {
        self.wanted.iter_mut().for_each(Vec::clear);
        self.twins.resize(count, 0);
        self.recent.clear();
        self.recent.resize(RECENT.min(count.next_power_of_two()), 0);
        let mask = self.recent.len() - 1;
        for (at, twin) in self.twins.iter_mut().enumerate() {
            let (hash, text) = name(at);
            let recent = &mut self.recent[hash as usize & mask];
            let (recent_hash, recent_text) = name(*recent as usize);
            if recent_hash != hash || at == 0 || !is_same(recent_text, text) {
                *recent = at as u32;
                self.wanted[hash as usize & (tables - 1)].push(at as u32);
            }
            *twin = *recent;
        }
    }
}

/// Numbers tickets from 0, in the order in which they first come.
#[derive(Debug, Default)]
pub(super) struct FirstMentions {
    /// By ticket: its id plus one, or 0.
    ids: Vec<u32>,
    /// By id.
    tickets: Vec<u32>,
}

impl FirstMentions {
    /// Adds the id of each ticket to `ids`.
    pub(super) fn number(&mut self, tickets: &[u32], ids: &mut Vec<u32>) -> Result<(), GraphError> {
        lowlink::internal::reserve(ids, tickets.len());
        let mut positions = [0_u16; 1 << 11];
        for tickets in tickets.chunks(positions.len()) {
            let (highest, mut count) = (tickets.iter().fold(0, |a, &b| a.max(b)), self.tickets.len());
            lengthen(&mut self.ids, highest as usize + 1);
            lengthen(&mut self.tickets, count + tickets.len());
            // A loop of nothing but loads keeps many cache misses in flight.
            let start = ids.len();
            let (by_ticket, by_id) = (&mut self.ids[..], &mut self.tickets[..]);
            ids.extend(tickets.iter().map(|&ticket| by_ticket[ticket as usize].wrapping_sub(1)));
            // The positions of those that had no id. Nothing predicts which, so no branch asks.
            let mut missing = 0;
            for (at, &id) in ids[start..].iter().enumerate() {
                positions[missing] = at as u16;
                missing += usize::from(id == u32::MAX);
            }
            for &at in &positions[..missing] {
                let ticket = tickets[usize::from(at)];
                let known = by_ticket[ticket as usize];
                by_id[count] = ticket;
                count += usize::from(known == 0);
                let id_plus_one = select_unpredictable(known == 0, count as u32, known);
                by_ticket[ticket as usize] = id_plus_one;
                ids[start + usize::from(at)] = id_plus_one.wrapping_sub(1);
            }
            self.tickets.truncate(count);
            if count > Graph::MAX_VERTICES {
                return Err(GraphError::TooManyVertices);
            }
        }
        Ok(())
    }

    /// The names by id. It empties the pool, in which there may be others that were never numbered.
    pub(super) fn into_texts(self, pool: &TextPool) -> Texts {
        drop(self.ids);
        let tables: Vec<_> = pool.0.iter().map(|table| take(&mut *lock(&table.0)).into_keys()).collect();
        let (mask, table_bits) = (tables.len() - 1, tables.len().ilog2());
        let text = |ticket: u32| tables[ticket as usize & mask].get(ticket >> table_bits);
        // Each table is read nearly from left to right, which needs no prefetching.
        let texts = Texts::gather(&self.tickets, text, |_| ());
        tables.into_iter().for_each(Texts::release);
        texts
    }
}

fn lengthen(items: &mut Vec<u32>, len: usize) {
    let more = len.saturating_sub(items.len());
    reserve(items, more);
    items.resize(items.len() + more, 0);
}
