//! What the readers of exports share: JSON values that know their place, and adding them to the graph.

use std::fmt;
use std::marker::PhantomData;

use serde::de::{self, DeserializeOwned, MapAccess, Unexpected, Visitor};
use serde::{Deserialize, Deserializer};
use serde_json::value::RawValue;

use crate::documents::document::Document;
use crate::documents::place::Fault;

/// A string, and where it stands.
#[derive(Clone)]
pub(super) struct Name {
    pub(super) text: String,
    /// Of its first byte in memory, which lies in the document's text.
    address: usize,
}

impl Name {
    /// `text`, as if it stood at the start of `place`, which is a part of the document's text.
    pub(super) fn at(text: impl Into<String>, place: &str) -> Self {
        Self { text: text.into(), address: place.as_ptr().addr() }
    }

    /// Another text at the same place.
    pub(super) fn renamed(&self, text: impl Into<String>) -> Self {
        Self { text: text.into(), address: self.address }
    }

    pub(super) fn offset(&self, document: &Document<'_, '_>) -> usize {
        self.address - document.text.as_ptr().addr()
    }
}

impl<'de> Deserialize<'de> for Name {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let raw = <&RawValue>::deserialize(deserializer)?.get();
        let refuse = |_| de::Error::invalid_type(Unexpected::Other("another value"), &"a string");
        Ok(Self::at(serde_json::from_str::<String>(raw).map_err(refuse)?, raw))
    }
}

/// A list, which is empty if it is missing or `null`.
pub(super) struct List<T>(pub(super) Vec<T>);

impl<'de, T: Deserialize<'de>> Deserialize<'de> for List<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Self(Option::deserialize(deserializer)?.unwrap_or_default()))
    }
}

/// The members of an object in their order, which are none if it is missing or `null`.
pub(super) struct Members<T>(pub(super) Vec<(Name, T)>);

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Members<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_option(MembersVisitor(PhantomData))
    }
}

struct MembersVisitor<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de>> Visitor<'de> for MembersVisitor<T> {
    type Value = Members<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_none<E>(self) -> Result<Members<T>, E> {
        Ok(Members(Vec::new()))
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<Members<T>, D::Error> {
        deserializer.deserialize_map(self)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Members<T>, A::Error> {
        std::iter::from_fn(|| map.next_entry().transpose()).collect::<Result<_, _>>().map(Members)
    }
}

/// An export that is being read.
pub(super) struct Export<'d, 'a, 's> {
    pub(super) document: &'d mut Document<'a, 's>,
    /// What messages call it.
    pub(super) title: &'static str,
}

impl Export<'_, '_, '_> {
    /// Every JSON value of the text: `go list` prints one for each package, and `cat` joins exports.
    /// serde stops at a depth of 128, so the types may nest.
    pub(super) fn parse<T: DeserializeOwned>(&self) -> Result<Vec<T>, Fault> {
        let text = self.document.text;
        serde_json::Deserializer::from_str(text).into_iter().collect::<Result<_, _>>().map_err(|error| {
            let lines_before = text.split_inclusive('\n').take(error.line().saturating_sub(1));
            let at = lines_before.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
            let cause = error.to_string();
            let cause = cause.rsplit_once(" at line ").map_or(&*cause, |(cause, _)| cause);
            let cause = format!("this looks like {}, but cannot be read as such: {cause:.200}", self.title);
            if error.is_eof() { Fault::cut_short(at, cause) } else { Fault::new(at, cause) }
        })
    }

    pub(super) fn vertex(&mut self, name: &Name) -> Result<u32, Fault> {
        self.document.vertex(&name.text, name.offset(self.document))
    }

    /// A vertex whose label is the name and version of a package, unless its own name shows them.
    pub(super) fn package(&mut self, id: &Name, name: &str, version: Option<&str>) -> Result<u32, Fault> {
        let vertex = self.vertex(id)?;
        let version = version.unwrap_or_default();
        if !(id.text.contains(name) && id.text.contains(version)) {
            self.document.label(vertex, &format!("{name} {version}"));
        }
        Ok(vertex)
    }

    /// An edge from the dependent to what it needs, at the place of `target`.
    pub(super) fn needs(&mut self, source: u32, target: &Name, kinds: &[&str]) -> Result<(), Fault> {
        let ends = [source, self.vertex(target)?];
        self.document.edge_of_kinds(ends, true, None, kinds, target.offset(self.document))
    }

    /// Many tools write a bill of materials that only lists packages, which would pass any check for cycles.
    pub(super) fn warn_of_no_dependencies(&mut self) {
        let cause = format!("this is {}, but it does not say which package needs which", self.title);
        self.document.warn(0, cause, "make it with a tool or an option that records the dependency graph");
    }
}
