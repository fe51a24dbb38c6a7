//! An object of lists: each name with its successors, or each column of a table with its cells.

use super::cursor::Cursor;
use super::links::ends_among;
use super::outline::{Member, Outline};
use crate::advice::{Term, advice};
use crate::columns::{Lists, is_source_line, judge_lists, named_kind, named_weight, source_line};
use crate::documents::document::{Document, Weight};
use crate::documents::place::Fault;
use crate::format::Format;
use crate::options::ReadOptions;

/// Keys that give a document its structure. They are vertices only if some list names one.
const STRUCTURE: [&str; 7] = ["nodes", "vertices", "edges", "links", "arcs", "dependencies", "modules"];

const MAX_COLUMNS: usize = 100;
const JUDGED_ROWS: usize = 200;

pub(super) fn read(outline: &Outline<'_>, document: &mut Document<'_, '_>) -> Result<(), Fault> {
    let members = &outline.members[..];
    if let Some(columns) = as_columns(members) {
        match judge(members, &columns, document.options) {
            Lists::Columns(ends) => return read_columns(members, ends, &columns, document),
            Lists::PerhapsColumns(ends) => {
                let keys = ends.map(|end| members[end].key.to_string());
                let cause = format!(
                    "`{:.40}` and `{:.40}` look like columns, but were read as vertices",
                    keys[0], keys[1]
                );
                let advice = advice![
                    Term::Columns(keys.into()),
                    " reads them as a table; ",
                    Term::Format(Format::Json),
                    " says that it is right"
                ];
                document.doubt(members[ends[0]].at, cause, advice);
            }
            Lists::Successors => {}
        }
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

/// All cells, if the lists are of one length and name no key.
fn as_columns<'a>(members: &[Member<'a>]) -> Option<Vec<Vec<Cursor<'a>>>> {
    let length = items(members.first().filter(|_| (2..=MAX_COLUMNS).contains(&members.len()))?)?.len();
    let column = |member| items(member).filter(|column| length > 0 && column.len() == length);
    members.iter().map(column).collect::<Option<_>>().filter(|_| !names_a_key(members))
}

fn judge(members: &[Member<'_>], columns: &[Vec<Cursor<'_>>], options: &ReadOptions) -> Lists {
    if options.columns.is_some() {
        return ends_among(members, options).map_or(Lists::Successors, Lists::Columns);
    }
    let keys: Vec<_> = members.iter().map(|member| &member.key).collect();
    let text = |cell: &Cursor<'_>| { *cell }.skip().unwrap_or_default().trim_matches('"').to_owned();
    let firsts: Vec<Vec<_>> =
        columns.iter().map(|column| column.iter().take(JUDGED_ROWS).map(text).collect()).collect();
    judge_lists(&keys, &firsts)
}

fn read_columns(
    members: &[Member<'_>],
    ends: [usize; 2],
    columns: &[Vec<Cursor<'_>>],
    document: &mut Document<'_, '_>,
) -> Result<(), Fault> {
    let keys: Vec<&str> = members.iter().map(|member| &*member.key).collect();
    let weights = named_weight(&keys, ends).filter(|&at| !columns[at][0].word().is_empty());
    weights.into_iter().for_each(|at| document.weigh_by(keys[at]));
    let kinds = named_kind(&keys, ends);
    let lines = keys.iter().position(|key| is_source_line(key)).filter(|_| document.options.source_lines);
    for row in 0..columns[0].len() {
        let cell = |column: usize| { columns[column][row] }.plain_name().ok();
        if let Some(column) = lines {
            document.sink.expect_source_line(cell(column).map_or(0, |line| source_line(&line)));
        }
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
        let (kind, at) = (kinds.and_then(cell), columns[ends[0]][row].at());
        document.edge_of_kinds([source?, target?], true, weight.get()?, kind.as_deref().as_slice(), at)?;
    }
    Ok(())
}
