//! The XML files of a workbook: its list of sheets, its shared strings, and the cells of a sheet.

use super::archive::{Archive, damaged, spend};
use crate::diagnostic::Error;
use crate::documents::place::Fault;
use crate::documents::xml::{Item, Tag, Xml, push_reference};

/// What Excel allows. A cell past it would be padded with ever so many empty ones.
const MAX_ROWS: usize = 1 << 20;
const MAX_COLUMNS: usize = 1 << 14;

/// A row and a column, from 1, and a text that is not empty.
pub(super) type Cell = (usize, usize, String);

pub(super) struct Workbook<'a> {
    archive: Archive<'a>,
    /// The name and the path of each worksheet that is not hidden.
    pub(super) sheets: Vec<(String, String)>,
    strings: Vec<String>,
    /// How many more bytes may be unpacked or copied.
    pub(super) budget: usize,
}

impl<'a> Workbook<'a> {
    pub(super) fn open(bytes: &'a [u8]) -> Result<Self, Error> {
        let (archive, mut budget) = (Archive::open(bytes)?, bytes.len().saturating_mul(200).max(1 << 28));
        let (mut paths, mut strings_path) = (hashbrown::HashMap::new(), None);
        walk(&archive.text("xl/_rels/workbook.xml.rels", &mut budget)?, "Relationship", |tag, _| {
            if let [Some(id), Some(kind), Some(target)] = tag.attributes(["Id", "Type", "Target"])? {
                let path = target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), str::to_owned);
                match kind.rsplit('/').next() {
                    Some("worksheet") => drop(paths.insert(id.into_owned(), path)),
                    Some("sharedStrings") => strings_path = Some(path),
                    _ => {}
                }
            }
            Ok(())
        })?;
        let (mut sheets, mut strings) = (Vec::new(), Vec::new());
        walk(&archive.text("xl/workbook.xml", &mut budget)?, "sheet", |tag, _| {
            let [name, state] = tag.attributes(["name", "state"])?;
            let id = tag.prefixed_attribute("id").ok_or_else(|| Fault::new(tag.at, "a sheet has no id"))?;
            if let Some(path) = paths.remove(&id).filter(|_| state.is_none_or(|state| state == "visible")) {
                sheets.push((name.unwrap_or_default().into_owned(), path));
            }
            Ok(())
        })?;
        if let Some(path) = strings_path {
            walk(&archive.text(&path, &mut budget)?, "si", |_, xml| {
                inner_text(xml).map(|text| strings.push(text))
            })?;
        }
        Ok(Self { archive, sheets, strings, budget })
    }

    /// In the order of rows, and of columns in a row.
    pub(super) fn cells(&mut self, path: &str) -> Result<Vec<Cell>, Error> {
        let (mut cells, mut place, mut last) = (Vec::new(), (0, 0), (0, 0));
        let mut spent = Ok(());
        walk(&self.archive.text(path, &mut self.budget)?, "", |tag, xml| {
            if !matches!(tag.name(), "row" | "c") || spent.is_err() {
                return Ok(());
            }
            // A row or a cell that does not say where it is comes next.
            let [reference, kind] = tag.attributes(["r", "t"])?;
            if tag.name() == "row" {
                place =
                    (reference.and_then(|row| row.parse().ok()).unwrap_or(place.0 + 1).min(MAX_ROWS + 1), 0);
                lowlink::internal::checkpoint();
                return Ok(());
            }
            let found = reference.map_or(Some((place.0, place.1 + 1)), |reference| position(&reference));
            let found = found.filter(|&found| {
                found > last && (1..=MAX_ROWS).contains(&found.0) && (1..=MAX_COLUMNS).contains(&found.1)
            });
            place = found.ok_or_else(|| Fault::new(tag.at, "a cell is out of place"))?;
            last = place;
            let value = inner_text(xml)?;
            let text = match kind.as_deref() {
                _ if value.is_empty() => return Ok(()),
                Some("s") => {
                    let shared = value.parse().ok().and_then(|index: usize| self.strings.get(index));
                    shared.ok_or_else(|| Fault::new(tag.at, "a cell's text is missing"))?.clone()
                }
                Some("b") => if value == "0" { "FALSE" } else { "TRUE" }.to_owned(),
                // The shortest decimal that stands for it, so `7.0` names the same vertex as the text `7`.
                None | Some("n") if value.contains(['.', 'e', 'E']) => {
                    value.parse::<f64>().map_or(value, |number| number.to_string())
                }
                _ => value,
            };
            spent = spend(&mut self.budget, text.len());
            cells.extend((!text.is_empty()).then_some((place.0, place.1, text)));
            Ok(())
        })?;
        spent.map(|()| cells)
    }
}

/// The row and the column of `AB12`.
fn position(reference: &str) -> Option<(usize, usize)> {
    let (letters, digits) = reference
        .split_at(reference.find(|char: char| !char.is_ascii_uppercase()).filter(|&length| length <= 3)?);
    Some((
        digits.parse().ok()?,
        letters.bytes().fold(0, |column, letter| 26 * column + usize::from(letter - b'A') + 1),
    ))
}

/// Calls `each` at the start of every element called `name`, or of every one if that is empty.
fn walk<'t>(
    text: &'t str,
    name: &str,
    mut each: impl FnMut(&Tag<'t>, &mut Xml<'t>) -> Result<(), Fault>,
) -> Result<(), Error> {
    let mut xml = Xml::new(text);
    let mut all = || {
        while let Some(item) = xml.next()? {
            if let Item::Open(tag) = item
                && (name.is_empty() || tag.name() == name)
            {
                each(&tag, &mut xml)?;
            }
        }
        Ok(())
    };
    all().map_err(|fault: Fault| damaged(fault.into_error(text.as_bytes()).cause()))
}

/// Reads to the end of the open element, and gives its values and texts, without formulas and phonetic hints.
fn inner_text(xml: &mut Xml<'_>) -> Result<String, Fault> {
    // For each open element: whether its text counts, and whether it lies in a hint.
    let (mut text, mut open) = (String::new(), vec![(false, false)]);
    while let Some(&(counts, in_hint)) = open.last() {
        match xml.next()? {
            Some(Item::Open(tag)) => {
                open.push((matches!(tag.name(), "t" | "v") && !in_hint, in_hint || tag.name() == "rPh"))
            }
            Some(Item::Close) | None => drop(open.pop()),
            Some(Item::Text(more)) if counts => text += &more,
            Some(Item::Reference(reference, at)) if counts => push_reference(&mut text, &reference, at)?,
            _ => {}
        }
    }
    Ok(unescaped(&text).trim().to_owned())
}

/// A character that XML cannot hold is written as in `_x000D_`.
fn unescaped(text: &str) -> String {
    let (mut plain, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once("_x") {
        let code = after
            .get(..5)
            .and_then(|code| char::from_u32(u32::from_str_radix(code.strip_suffix('_')?, 16).ok()?));
        plain += before;
        plain.extend(code.map_or(vec!['_', 'x'], |char| vec![char]));
        rest = &after[if code.is_some() { 5 } else { 0 }..];
    }
    plain + rest
}
