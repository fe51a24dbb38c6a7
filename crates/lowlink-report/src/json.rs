//! JSON documents. Serde writes every value but the huge lists, which are streamed from all threads.

use std::fmt::Display;
use std::io::{self, Write};

use lowlink_io::Decimal;
use serde::ser::{Error, Serialize, Serializer};
use serde_json::value::RawValue;

use crate::printer::Printer;

/// An object that is written key by key, on one line.
#[must_use = "a document is not whole before `finish`"]
pub struct Document<'a, P> {
    out: &'a mut P,
    is_empty: bool,
}

impl<'a, P: Printer> Document<'a, P> {
    pub fn new(out: &'a mut P) -> Self {
        Self { out, is_empty: true }
    }

    pub fn field(self, key: &str, value: impl Serialize) -> io::Result<Self> {
        self.stream(key, |out| Ok(serde_json::to_writer(out, &value)?))
    }

    /// Leaves out the key if there is no value.
    pub fn optional(self, key: &str, value: Option<impl Serialize>) -> io::Result<Self> {
        match value {
            Some(value) => self.field(key, value),
            None => Ok(self),
        }
    }

    /// A huge list, of the `item` for each index in `0..count`.
    pub fn list<T: Serialize>(
        self,
        key: &str,
        count: usize,
        item: impl Fn(usize) -> T + Sync,
    ) -> io::Result<Self> {
        self.joined(key, *b"[]", count, |index, buffer| push(buffer, &item(index)))
    }

    pub fn finish(self) -> io::Result<()> {
        self.out.write_all(if self.is_empty { b"{}\n" } else { b"}\n" })
    }

    /// `write` must write one JSON value.
    pub(crate) fn stream(self, key: &str, write: impl FnOnce(&mut P) -> io::Result<()>) -> io::Result<Self> {
        self.out.write_all(if self.is_empty { b"{" } else { b"," })?;
        serde_json::to_writer(&mut *self.out, key)?;
        self.out.write_all(b":")?;
        write(self.out)?;
        Ok(Self { is_empty: false, ..self })
    }

    /// A list whose length is not known ahead, with an item a line. `write` must write one JSON value.
    pub(crate) fn stream_lines<T>(
        self,
        key: &str,
        items: impl Iterator<Item = T>,
        write: impl Fn(&mut P, T) -> io::Result<()>,
    ) -> io::Result<Self> {
        self.stream(key, |out| {
            out.write_all(b"[")?;
            for (position, item) in items.enumerate() {
                out.write_all(if position == 0 { b"\n" } else { b",\n" })?;
                write(out, item)?;
            }
            out.write_all(b"]")
        })
    }

    /// What `format` appends for each index in `0..count`, separated by commas, between brackets.
    pub(crate) fn joined(
        self,
        key: &str,
        [open, close]: [u8; 2],
        count: usize,
        format: impl Fn(usize, &mut Vec<u8>) + Sync,
    ) -> io::Result<Self> {
        self.stream(key, |out| {
            out.write_all(&[open])?;
            out.write_each(count, |index, buffer| {
                if index > 0 {
                    buffer.push(b',');
                }
                format(index, buffer);
            })?;
            out.write_all(&[close])
        })
    }
}

/// Writes a whole document, on one line.
pub fn write(out: &mut impl Write, document: &impl Serialize) -> io::Result<()> {
    serde_json::to_writer(&mut *out, document)?;
    writeln!(out)
}

pub(crate) fn push(buffer: &mut Vec<u8>, value: &(impl Serialize + ?Sized)) {
    serde_json::to_writer(buffer, value).expect("a vector takes every write");
}

/// A list that is made as it is written.
pub struct List<I>(pub I);

impl<I: Iterator<Item: Serialize> + Clone> Serialize for List<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.clone())
    }
}

/// A number with all its digits, which a float would round.
pub struct Exact<T = Decimal>(pub T);

impl<T: Display> Serialize for Exact<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        RawValue::from_string(self.0.to_string()).map_err(S::Error::custom)?.serialize(serializer)
    }
}

/// An object that is made as it is written, from pairs of a key and a value.
pub struct Map<I>(pub I);

impl<K: Serialize, V: Serialize, I: Iterator<Item = (K, V)> + Clone> Serialize for Map<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.clone())
    }
}
