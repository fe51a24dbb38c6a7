//! An object of lists: each name with its successors, or each column of a table with its cells.

use super::cursor::Cursor;
use super::links::ends_among;
use super::outline::{Member, Outline};
use crate::advice::{Term, advice};
use crate::documents::document::{Document, Weight};
use crate::documents::place::Fault;
use crate::format::Format;

/// Keys that give a document its structure. They are vertices only if some list names one.
const STRUCTURE: [&str; 7] = ["nodes", "vertices", "edges", "links", "arcs", "dependencies", "modules"];

pub(super) fn read(outline: &Outline<'_>, document: &mut Document<'_, '_>) -> Result<(), Fault> {
    let members = &outline.members[..];
    if let Some((ends, columns)) = as_columns(members, document) {
        return read_columns(members, ends, &columns, document);
    }
    for Member { key, at, value } in members {
        let source = document.vertex(key, *at)?;
        { *value }.list("a list of names", |cursor| {
            let at = cursor.at();
            let target = document.vertex(&cursor.plain_name()?, at)?;
            document.edge([source, target], true, None, at)
        })?;
    }
    if members.iter().any(|member| member.value.first_inside().is_some())
        && members.iter().all(|member| STRUCTURE.contains(&&*member.key))
        && !names_a_key(members)
    {
        let advice = advice![
            "write each edge as [source, target]; ",
            Term::Format(Format::Json),
            " says that it is right"
        ];
        document.doubt(
            members[0].at,
            format!("the key `{}` was read as the name of a vertex", members[0].key),
            advice,
        );
    }
    Ok(())
}

fn items<'a>(member: &Member<'a>) -> Option<Vec<Cursor<'a>>> {
    let mut items = Vec::new();
    let listed = { member.value }.list("a list", |cursor| {
        items.push(*cursor);
        cursor.skip().map(drop)
    });
    listed.ok().map(|()| items)
}

fn names_a_key(members: &[Member<'_>]) -> bool {
    let is_key = |mut item: Cursor<'_>| {
        item.plain_name().is_ok_and(|name| members.iter().any(|member| member.key == name))
    };
    members.iter().filter_map(items).flatten().any(is_key)
}

/// The positions of the ends, and all cells, if the keys are a header and the lists are of one length.
fn as_columns<'a>(
    members: &[Member<'a>],
    document: &Document<'_, '_>,
) -> Option<([usize; 2], Vec<Vec<Cursor<'a>>>)> {
    let ends = ends_among(Some(members).filter(|members| members.len() <= 100)?, document.options, true)?;
    let columns: Vec<_> = members.iter().map(items).collect::<Option<_>>()?;
    let is_table = columns.iter().all(|column| !column.is_empty() && column.len() == columns[0].len());
    (is_table && !names_a_key(members)).then_some((ends, columns))
}

fn read_columns(
    members: &[Member<'_>],
    ends: [usize; 2],
    columns: &[Vec<Cursor<'_>>],
    document: &mut Document<'_, '_>,
) -> Result<(), Fault> {
    for row in 0..columns[0].len() {
        let mut weight = Weight::default();
        for (_, (member, column)) in
            members.iter().zip(columns).enumerate().filter(|(at, _)| !ends.contains(at))
        {
            column[row].offer(&mut weight, &member.key, document)?;
        }
        let [source, target] = ends.map(|end| {
            let mut cell = columns[end][row];
            let at = cell.at();
            document.vertex(&cell.plain_name()?, at)
        });
        document.edge([source?, target?], true, weight.get()?, columns[ends[0]][row].at())?;
    }
    Ok(())
}
