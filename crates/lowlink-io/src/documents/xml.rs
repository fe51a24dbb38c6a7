//! XML as a stream of elements and text. Entities that a document defines are never expanded.

use std::borrow::Cow;

use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesRef, BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::place::{Fault, brief};
use crate::clip::clipped;

pub(super) enum Item<'a> {
    Open(Tag<'a>),
    Close,
    Text(Cow<'a, str>),
    /// `&name;`, which is looked up only where its text matters.
    Reference(BytesRef<'a>, usize),
}

pub(super) struct Tag<'a> {
    start: BytesStart<'a>,
    pub(super) at: usize,
}

pub(super) struct Xml<'a> {
    reader: Reader<&'a [u8]>,
    depth: usize,
    has_root: bool,
}

/// The name of the root element, if `head` starts as XML does. Names such as `<s>` may begin an edge list.
pub(super) fn root(head: &str) -> Option<String> {
    let head = Some(head.trim_start()).filter(|head| head.starts_with('<'))?;
    let is_declared = ["<?xml", "<!--", "<!DOCTYPE"].iter().any(|start| head.starts_with(start));
    let mut xml = Xml::new(head);
    let tag = loop {
        match xml.next() {
            Ok(Some(Item::Open(tag))) => break tag,
            Ok(Some(_)) => {}
            _ => return is_declared.then(String::new),
        }
    };
    let (start, rest) = head.split_at(xml.reader.buffer_position() as usize);
    let holds_elements = rest.trim_start().starts_with('<')
        && (rest.contains("/>")
            || rest.contains("></")
            || rest.trim_end().ends_with(&format!("</{}>", tag.name())));
    let is_sure = matches!(tag.name(), "graphml" | "gexf") || start.contains("=\"") || start.contains("='");
    (is_declared || is_sure || holds_elements).then(|| tag.name().to_owned())
}

impl<'a> Xml<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        let mut reader = Reader::from_str(text);
        reader.config_mut().expand_empty_elements = true;
        Self { reader, depth: 0, has_root: false }
    }

    pub(super) fn has_root(&self) -> bool {
        self.has_root
    }

    /// `None` at the end of a document whose elements are all closed.
    pub(super) fn next(&mut self) -> Result<Option<Item<'a>>, Fault> {
        loop {
            let at = self.reader.buffer_position() as usize;
            let event = self.reader.read_event();
            let event = event.map_err(|error| malformed(self.reader.error_position() as usize, error))?;
            return Ok(Some(match event {
                Event::Start(start) => {
                    Fault::check_depth(self.depth, at)?;
                    self.has_root = true;
                    self.depth += 1;
                    Item::Open(Tag { start, at })
                }
                Event::End(_) => {
                    self.depth -= 1;
                    Item::Close
                }
                Event::Text(text) => Item::Text(text.into_inner()),
                Event::CData(text) => Item::Text(text.into_inner()),
                Event::GeneralRef(reference) => Item::Reference(reference, at),
                Event::Eof if self.depth > 0 => {
                    return Err(Fault::cut_short(at, "the file ends inside an element"));
                }
                Event::Eof => return Ok(None),
                _ => continue,
            }));
        }
    }
}

impl Tag<'_> {
    /// Without its namespace prefix.
    pub(super) fn name(&self) -> &str {
        self.start.local_name().into_inner()
    }

    pub(super) fn wrong_root(&self, wanted: &str) -> Fault {
        let advice = match self.name() {
            "html" => "download the file itself, not the page that shows it",
            "svg" => "give the graph that it was drawn from",
            "project" => "for a Maven project, use `mvn dependency:tree -DoutputType=dot`",
            _ => "of XML, only GraphML, GEXF and CycloneDX are read",
        };
        Fault::unsupported(
            self.at,
            format!("this is XML whose root is `{}`, not `{wanted}`", brief(self.name())),
        )
        .with_advice(advice)
    }

    pub(super) fn attributes<const N: usize>(
        &self,
        names: [&str; N],
    ) -> Result<[Option<Cow<'_, str>>; N], Fault> {
        let mut values = [const { None }; N];
        for attribute in self.start.attributes() {
            let attribute = attribute.map_err(|error| malformed(self.at, error))?;
            if let Some(index) = names.iter().position(|&name| name == attribute.key.into_inner()) {
                let value = attribute.normalized_value(XmlVersion::Explicit1_0);
                values[index] =
                    Some(value.map_err(|error| malformed(self.at, error).with_advice(NO_ENTITIES))?);
            }
        }
        Ok(values)
    }

    /// The value of an attribute in any namespace, such as `r:id`.
    pub(super) fn prefixed_attribute(&self, name: &str) -> Option<String> {
        let found = self
            .start
            .attributes()
            .flatten()
            .find(|attribute| attribute.key.local_name().into_inner() == name);
        Some(found?.normalized_value(XmlVersion::Explicit1_0).ok()?.into_owned())
    }

    pub(super) fn required<'v>(
        &self,
        value: Option<Cow<'v, str>>,
        name: &str,
    ) -> Result<Cow<'v, str>, Fault> {
        value.ok_or_else(|| Fault::new(self.at, format!("this `{}` has no `{name}`", self.name())))
    }
}

const NO_ENTITIES: &str = "write `&` as `&amp;`; entities that a DOCTYPE defines are not expanded";

pub(super) fn push_reference(text: &mut String, reference: &BytesRef<'_>, at: usize) -> Result<(), Fault> {
    match (reference.resolve_char_ref().map_err(|error| malformed(at, error))?, resolve_xml_entity(reference))
    {
        (Some(char), _) => text.push(char),
        (None, Some(known)) => text.push_str(known),
        (None, None) => {
            return Err(
                Fault::new(at, format!("unknown entity `&{};`", brief(reference))).with_advice(NO_ENTITIES)
            );
        }
    }
    Ok(())
}

fn malformed(at: usize, error: impl ToString) -> Fault {
    let cause = error.to_string();
    Fault::new(at, format!("the XML is malformed: {}", clipped(&cause, 200)))
}
