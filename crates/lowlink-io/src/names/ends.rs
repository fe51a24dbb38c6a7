//! The ends of edges as they are read: four bytes each, whatever their names.

use std::mem::take;
use std::sync::Arc;

use lowlink::{Graph, GraphError};

use super::intern::{Interner, hash_integer, hash_text};
use super::numbering::Numbering;
use super::pool::{FirstMentions, Lookup, TextPool};
use super::ranks::Ranks;
use super::texts::Texts;

/// Integers up to this many times the number of ends are numbered by bitmap, for two bytes an end at most.
const MAX_SPREAD: usize = 8;

/// How many integers are spelled at a time.
const PIECE: usize = 1 << 13;

/// A list of names. It starts in the cheapest form and changes, at most twice, when a name does not fit.
#[derive(Debug, Default)]
pub(crate) struct Ends {
    /// Equal where the names are equal.
    pub(crate) ids: Vec<u32>,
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

impl Ends {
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
                self.ids.extend(names.iter().map(|&name| name.into() as u32));
            }
            Form::Text(mentions) => number_as_text(names, &self.pool, mentions, &mut self.ids)?,
            _ => {
                let mut interner = self.take_integers()?;
                let start = self.ids.len();
                self.ids.resize(start + names.len(), 0);
                let name = |at: usize, _| (hash_integer(names[at].into()), names[at].into());
                interner.intern_all(&mut self.ids[start..], name)?;
                self.form = Form::Wide(interner);
            }
        }
        Ok(())
    }

    /// Adds text names, by their tickets from the [`pool`](Self::pool).
    pub(crate) fn push_tickets(&mut self, tickets: &[u32]) -> Result<(), GraphError> {
        self.check_room(tickets.len())?;
        let mut mentions = self.take_mentions()?;
        mentions.number(tickets, &mut self.ids)?;
        self.form = Form::Text(mentions);
        Ok(())
    }

    /// Integers are numbered by value. Texts are numbered by first mention, or in natural order if `sorted`.
    pub(crate) fn finish(mut self, sorted: bool) -> Result<(Vec<u32>, Numbering), GraphError> {
        let numbering = match self.form {
            Form::Small { bound } if bound as usize / MAX_SPREAD <= self.ids.len() => {
                Numbering::dense(Ranks::of(&self.ids, bound))
            }
            Form::Text(mentions) => Numbering::texts(mentions.into_texts(&self.pool), sorted),
            _ => Numbering::sparse(self.take_integers()?.into_keys()),
        };
        Ok((self.ids, numbering))
    }

    fn check_room(&self, count: usize) -> Result<(), GraphError> {
        if (self.ids.len() + count) / 2 > Graph::MAX_EDGES { Err(GraphError::TooManyEdges) } else { Ok(()) }
    }

    fn take_integers(&mut self) -> Result<Interner<Vec<u64>>, GraphError> {
        if let Form::Wide(interner) = take(&mut self.form) {
            return Ok(interner);
        }
        let mut interner = Interner::<Vec<u64>>::default();
        interner.intern_all(&mut self.ids, |_, name| (hash_integer(name.into()), name.into()))?;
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
