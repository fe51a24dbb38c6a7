//! The names that one block holds.

use std::borrow::Cow;
use std::ops::Range;

use lowlink::GraphError;

use crate::blocks::{Block, Forecast};
use crate::names::{Ends, Lookup, TextPool, hash_text, name_too_long};
use crate::scan::integer_name;
use crate::{Error, MAX_NAME_BYTES};

/// Why the parsing of a block stopped early.
#[derive(Debug)]
pub(crate) enum Stop {
    /// A name is not an integer, so the block has to be parsed again, for text.
    TextName,
    /// The block ends inside the quote at the second position, in the row that starts at the first.
    OpenQuote(usize, usize),
    /// With the position at fault.
    Fault(Error, usize),
}

impl From<(Error, usize)> for Stop {
    fn from((error, at): (Error, usize)) -> Self {
        Self::Fault(error, at)
    }
}

/// Names as integers, or else as hashed pieces of the block: all the work on them that threads can share.
#[derive(Debug, Default)]
pub(crate) struct Batch {
    pub(crate) as_text: bool,
    pub(crate) integers: Vec<u64>,
    /// Every bit that any of the integers has.
    bits: u64,
    texts: Vec<Text>,
    /// Names that the block does not hold as they are. Their positions count on from its end.
    rewritten: Vec<u8>,
    lookup: Lookup,
    /// `None` until the texts have been looked up.
    looked_up: Option<Result<(), GraphError>>,
}

#[derive(Clone, Copy, Debug)]
struct Text {
    hash: u32,
    start: u32,
    end: u32,
}

impl Batch {
    pub(crate) fn reset(&mut self, as_text: bool) {
        self.as_text = as_text;
        self.integers.clear();
        self.texts.clear();
        self.rewritten.clear();
        self.looked_up = None;
    }

    pub(crate) fn len(&self) -> usize {
        self.integers.len() + self.texts.len()
    }

    /// Adds a name that is found at `at` in `text`, the block's; a borrowed one starts exactly there.
    #[inline]
    pub(crate) fn push(&mut self, name: Cow<[u8]>, at: usize, text: &[u8]) -> Result<(), Stop> {
        if !self.as_text {
            self.integers.push(integer_name(&name).ok_or(Stop::TextName)?);
            return Ok(());
        }
        if name.len() > MAX_NAME_BYTES {
            return Err(Stop::Fault(name_too_long(), at));
        }
        let mut start = at;
        if let Cow::Owned(name) = &name {
            start = text.len() + self.rewritten.len();
            self.rewritten.extend_from_slice(name);
        }
        self.texts.push(Text {
            hash: hash_text(&name),
            start: start as u32,
            end: (start + name.len()) as u32,
        });
        Ok(())
    }

    /// Adds two pieces of `text`, the block's; or neither, if one needs a closer look.
    #[inline(always)]
    pub(crate) fn push_pair(&mut self, [a, b]: [Range<usize>; 2], text: &[u8]) -> bool {
        if !self.as_text {
            let pair = integer_name(&text[a]).zip(integer_name(&text[b]));
            return pair.map(|(a, b)| self.integers.extend_from_slice(&[a, b])).is_some();
        }
        let fits = a.len().max(b.len()) <= MAX_NAME_BYTES;
        if fits {
            for name in [a, b] {
                let (start, end) = (name.start as u32, name.end as u32);
                self.texts.push(Text { hash: hash_text(&text[name]), start, end });
            }
        }
        fits
    }

    /// Call when the names are all there, while they are still in this thread's cache.
    pub(crate) fn close(&mut self) {
        self.bits = self.integers.iter().fold(0, |bits, name| bits | name);
    }

    /// Finds the texts in the pool. Any thread can, and it is the costly part of [`add_to`](Self::add_to).
    pub(crate) fn look_up(&mut self, pool: &TextPool, block: &Block) {
        if self.texts.is_empty() || self.looked_up.is_some() {
            return;
        }
        let (text, texts, rewritten) = (block.text(), &self.texts[..], &self.rewritten[..]);
        let outcome = self.lookup.run(pool, texts.len(), |position| {
            let Text { hash, start, end } = texts[position];
            let (start, end) = (start as usize, end as usize);
            (hash, text.get(start..end).unwrap_or_else(|| &rewritten[start - text.len()..end - text.len()]))
        });
        self.looked_up = Some(outcome.map(drop));
    }

    pub(crate) fn add_to(
        &mut self,
        ends: &mut Ends,
        forecast: &mut Forecast,
        block: &Block,
    ) -> Result<(), Error> {
        ends.reserve(self.len(), forecast.after(block));
        self.look_up(&ends.pool(), block);
        Ok(match self.looked_up.take() {
            None => ends.push_integers(&self.integers, self.bits),
            Some(outcome) => outcome.and_then(|()| ends.push_tickets(self.lookup.tickets())),
        }?)
    }
}
