//! The names of vertices.

mod ends;
mod ids;
mod intern;
mod natural;
mod numbering;
mod pool;
mod ranks;
mod sort;
mod texts;

use std::borrow::Cow;
use std::cmp::Ordering;
use std::sync::OnceLock;

pub(crate) use ends::{Edges, Ends};
pub(crate) use intern::{Interner, hash_text};
use lowlink::Vertex;
pub use natural::natural_order;
pub(crate) use numbering::Numbering;
pub(crate) use pool::{Lookup, TextPool};
use ranks::Ranks;
pub(crate) use texts::Texts;

use crate::Error;
use crate::diagnostic::DiagnosticKind;
use crate::scan::integer_name;

/// The longest name that is read, in bytes of UTF-8: 1 MiB.
pub const MAX_NAME_BYTES: usize = 1 << 20;

#[cold]
pub(crate) fn name_too_long() -> Error {
    Error::new(format!("a name is longer than {} MiB", MAX_NAME_BYTES >> 20))
        .with_kind(DiagnosticKind::Limit)
        .with_advice("look for a missing quote or separator")
}

/// The name of each vertex. Names are text, though those that spell integers are stored as such.
///
/// A table whose names are all integers numbers its vertices by value. Any other input numbers them in the
/// order of first mention, unless it is read [sorted](crate::ReadOptions::sort_by_name).
#[derive(Clone, Debug)]
pub struct Names(Store);

#[derive(Clone, Debug)]
enum Store {
    Range {
        first: u32,
        count: usize,
    },
    /// Many commands print no name, so the list is made when the first is asked for.
    Dense {
        ranks: Ranks,
        members: OnceLock<Vec<u32>>,
    },
    /// Ascending.
    Sparse(Vec<u64>),
    Text {
        texts: Texts,
        sorted: bool,
    },
}

enum Name<'a> {
    Integer(u64),
    Text(&'a [u8]),
}

impl Names {
    /// The number of names. O(1).
    pub fn len(&self) -> usize {
        match &self.0 {
            Store::Range { count, .. } => *count,
            Store::Dense { ranks, .. } => ranks.len(),
            Store::Sparse(names) => names.len(),
            Store::Text { texts, .. } => texts.len(),
        }
    }

    /// Whether there are none. O(1).
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The name of a vertex. O(length), after at most O(V) for the first call.
    ///
    /// # Panics
    ///
    /// If there is no such vertex.
    pub fn get(&self, vertex: Vertex) -> Cow<'_, str> {
        match self.name(vertex) {
            Name::Integer(name) => Cow::Owned(name.to_string()),
            Name::Text(name) => String::from_utf8_lossy(name),
        }
    }

    /// Adds the name of a vertex to `buffer`: [`get`](Self::get) with no allocation of its own.
    ///
    /// # Panics
    ///
    /// If there is no such vertex.
    #[inline]
    pub fn append_to(&self, vertex: Vertex, buffer: &mut Vec<u8>) {
        match self.name(vertex) {
            Name::Integer(name) => buffer.extend_from_slice(itoa::Buffer::new().format(name).as_bytes()),
            Name::Text(name) => buffer.extend_from_slice(name),
        }
    }

    /// Whether every name is known to be digits alone, and so needs no escaping in any format. O(1).
    #[doc(hidden)]
    pub fn are_integers(&self) -> bool {
        !matches!(self.0, Store::Text { .. })
    }

    /// Every name, in the order of the vertices. O(length) each.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = Cow<'_, str>> + ExactSizeIterator + Clone {
        (0..self.len() as u32).map(|number| self.get(Vertex::new(number)))
    }

    /// The vertex with this name. O(log V) if the names are integers or sorted, otherwise O(V).
    pub fn find(&self, name: &str) -> Option<Vertex> {
        let name = name.as_bytes();
        let small = || u32::try_from(integer_name(name)?).ok();
        let number = match &self.0 {
            Store::Range { first, count } => {
                small()?.checked_sub(*first).filter(|&at| (at as usize) < *count)?
            }
            Store::Dense { ranks, .. } => ranks.rank(small().filter(|&value| ranks.contains(value))?),
            Store::Sparse(names) => names.binary_search(&integer_name(name)?).ok()? as u32,
            Store::Text { texts, sorted: false } => texts.iter().position(|text| text == name)? as u32,
            Store::Text { texts, sorted: true } => search_sorted(texts, name)?,
        };
        Some(Vertex::new(number))
    }

    /// The names of `vertices`, which are ascending.
    pub(crate) fn subset(&self, vertices: &[Vertex]) -> Self {
        if vertices.len() == self.len() {
            return self.clone();
        }
        if let Store::Text { texts, sorted } = &self.0 {
            let ids: Vec<_> = vertices.iter().map(|vertex| vertex.get()).collect();
            return Self(Store::Text { texts: texts.arranged(&ids), sorted: *sorted });
        }
        let integer = |&vertex| match self.name(vertex) {
            Name::Integer(name) => name,
            Name::Text(_) => unreachable!("the names are integers"),
        };
        Self(Store::Sparse(vertices.iter().map(integer).collect()))
    }

    /// A name that holds `character`, if there is one. O(all the text).
    pub(crate) fn first_holding(&self, character: char) -> Option<Cow<'_, str>> {
        let Store::Text { texts, .. } = &self.0 else { return None };
        memchr::memmem::find(texts.all_bytes(), character.encode_utf8(&mut [0; 4]).as_bytes())?;
        self.iter().find(|name| name.contains(character))
    }

    /// All the names, or none if a quick search shows that `part` is in none. O(all the text).
    pub(crate) fn texts_if_any_holds(&self, part: &str) -> impl Iterator<Item = &[u8]> {
        let texts = match &self.0 {
            Store::Text { texts, .. } => {
                memchr::memmem::find(texts.all_bytes(), part.as_bytes()).map(|_| texts)
            }
            _ => None,
        };
        texts.into_iter().flat_map(Texts::iter)
    }

    #[inline]
    fn name(&self, vertex: Vertex) -> Name<'_> {
        match &self.0 {
            Store::Range { first, count } => {
                assert!(vertex.index() < *count, "there is no vertex {vertex}");
                Name::Integer(u64::from(*first) + u64::from(vertex.get()))
            }
            Store::Dense { ranks, members } => {
                let members = members.get_or_init(|| {
                    let mut members = lowlink::internal::with_capacity(ranks.len());
                    ranks.members().for_each(|member| members.push(member));
                    members
                });
                Name::Integer(members[vertex.index()].into())
            }
            Store::Sparse(names) => Name::Integer(names[vertex.index()]),
            Store::Text { texts, .. } => Name::Text(texts.get(vertex.get())),
        }
    }
}

fn search_sorted(texts: &Texts, name: &[u8]) -> Option<u32> {
    let (mut low, mut high) = (0, texts.len() as u32);
    while low < high {
        let middle = low.midpoint(high);
        match natural::compare(texts.get(middle), name) {
            Ordering::Less => low = middle + 1,
            Ordering::Equal => return Some(middle),
            Ordering::Greater => high = middle,
        }
    }
    None
}
