//! The ends of edges as they are read: four bytes each, whatever their names.

use std::mem::take;
use std::sync::Arc;

use lowlink::{Graph, GraphError};

use super::ids::Ids;
use super::intern::{Interner, hash_integer, hash_text};
use super::numbering::Numbering;
use super::pool::{FirstMentions, Lookup, TextPool};
use super::ranks::Ranks;
use super::texts::Texts;
use crate::ReadOptions;

/// Integers up to this many times the number of ends are numbered by bitmap, for two bytes an end at most.
const MAX_SPREAD: usize = 8;

/// How many integers are spelled at a time.
const PIECE: usize = 1 << 13;

/// A list of names. It starts in the cheapest form and changes, at most twice, when a name does not fit.
#[derive(Debug, Default)]
pub(crate) struct Ends {
    /// Equal where the names are equal.
    ids: Ids,
    form: Form,
    pool: Arc<TextPool>,
}

#[derive(Debug)]
enum Form {
    /// The ids are the names, and `bound` has every bit that any of them has.
    Small {
        bound: u32,
    },
    Wide(Interner<Vec<u64>>),
    Text(FirstMentions),
}

impl Default for Form {
    fn default() -> Self {
        Self::Small { bound: 0 }
    }
}

/// The edges of an input, in its order.
pub(crate) enum Edges {
    /// The id of each edge's source, then that of its target.
    Pairs(Vec<u32>),
    /// They came sorted by source, and have been numbered.
    Graph(Graph<'static>),
}

impl Ends {
    pub(crate) fn len(&self) -> usize {
        self.ids.len()
    }

    /// An id for each name so far.
    pub(crate) fn ids(&mut self) -> &[u32] {
        self.ids.pairs()
    }

    /// Makes room for `count` more. If that takes a move, `guess` tells from the new length the final one.
    pub(crate) fn reserve(&mut self, count: usize, guess: impl FnOnce(usize) -> usize) {
        if self.len() + count > self.ids.capacity() {
            self.ids.expect(guess(self.len() + count));
        }
    }

    /// Where any thread can get the tickets for [`push_tickets`](Self::push_tickets).
    pub(crate) fn pool(&self) -> Arc<TextPool> {
        Arc::clone(&self.pool)
    }

    /// `bits` has every bit that any of the names has.
    pub(crate) fn push_integers<T: Copy + Into<u64>>(
        &mut self,
        names: &[T],
        bits: u64,
    ) -> Result<(), GraphError> {
        self.check_room(names.len())?;
        match &mut self.form {
            Form::Small { bound } if bits <= u64::from(u32::MAX) => {
                *bound |= bits as u32;
                self.ids.extend(names);
            }
            Form::Text(mentions) => number_as_text(names, &self.pool, mentions, self.ids.pairs())?,
            _ => {
                let mut interner = self.take_integers()?;
                let (start, ids) = (self.len(), self.ids.room_for(names.len()));
                ids.resize(start + names.len(), 0);
                let name = |at: usize, _| (hash_integer(names[at].into()), names[at].into());
                interner.intern_all(&mut ids[start..], name)?;
                self.form = Form::Wide(interner);
            }
        }
        Ok(())
    }

    /// Adds text names, by their tickets from the [`pool`](Self::pool).
    pub(crate) fn push_tickets(&mut self, tickets: &[u32]) -> Result<(), GraphError> {
        self.check_room(tickets.len())?;
        let mut mentions = self.take_mentions()?;
        mentions.number(tickets, self.ids.pairs())?;
        self.form = Form::Text(mentions);
        Ok(())
    }

    /// Integers are numbered by value, and texts by first mention unless the options say otherwise. The rows
    /// in `lone`, ascending, only declare a vertex.
    pub(crate) fn finish(
        mut self,
        lone: &[usize],
        options: &ReadOptions,
    ) -> Result<(Edges, Numbering), GraphError> {
        let numbering = match self.form {
            Form::Small { bound } if bound as usize / MAX_SPREAD <= self.len() => match &mut self.ids {
                Ids::Sorted(rows) if lone.is_empty() && !options.reverse => {
                    let (graph, ranks) = take(rows).into_graph(bound)?;
                    return Ok((Edges::Graph(graph), Numbering::dense(ranks)));
                }
                ids => Numbering::dense(Ranks::of(ids.pairs(), &[], bound)),
            },
            Form::Text(mentions) => Numbering::texts(mentions.into_texts(&self.pool), options.sort_by_name),
            _ => Numbering::sparse(self.take_integers()?.into_keys()),
        };
        let mut ids = take(self.ids.pairs());
        remove_rows(&mut ids, lone);
        Ok((Edges::Pairs(ids), numbering))
    }

    fn check_room(&self, count: usize) -> Result<(), GraphError> {
        if (self.ids.len() + count) / 2 > Graph::MAX_EDGES { Err(GraphError::TooManyEdges) } else { Ok(()) }
    }

    fn take_integers(&mut self) -> Result<Interner<Vec<u64>>, GraphError> {
        if let Form::Wide(interner) = take(&mut self.form) {
            return Ok(interner);
        }
        let mut interner = Interner::<Vec<u64>>::default();
        interner.intern_all(self.ids.pairs(), |_, name| (hash_integer(name.into()), name.into()))?;
        Ok(interner)
    }

    fn take_mentions(&mut self) -> Result<FirstMentions, GraphError> {
        match take(&mut self.form) {
            Form::Text(mentions) => return Ok(mentions),
            other => self.form = other,
        }
        // Both number by first mention, so the ids carry over.
        let (names, mut mentions) = (self.take_integers()?.into_keys(), FirstMentions::default());
        number_as_text(&names, &self.pool, &mut mentions, &mut Vec::new())?;
        Ok(mentions)
    }
}

fn number_as_text<T: Copy + Into<u64>>(
    names: &[T],
    pool: &TextPool,
    mentions: &mut FirstMentions,
    ids: &mut Vec<u32>,
) -> Result<(), GraphError> {
    let mut lookup = Lookup::default();
    for names in names.chunks(PIECE) {
        let mut texts = Texts::default();
        names.iter().for_each(|&name| texts.push(itoa::Buffer::new().format(name.into()).as_bytes()));
        let hashes: Vec<u32> = texts.iter().map(hash_text).collect();
        mentions.number(lookup.run(pool, names.len(), |at| (hashes[at], texts.get(at as u32)))?, ids)?;
    }
    Ok(())
}

/// Removes the two ids of each of these rows, which are ascending.
fn remove_rows(ids: &mut Vec<u32>, rows: &[usize]) {
    for (removed, &row) in rows.iter().enumerate() {
        let end = rows.get(removed + 1).map_or(ids.len(), |next| 2 * next);
        ids.copy_within(2 * (row + 1)..end, 2 * (row - removed));
    }
    ids.truncate(ids.len() - 2 * rows.len());
}
