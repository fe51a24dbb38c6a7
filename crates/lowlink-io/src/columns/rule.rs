//! Choosing the columns.

use super::choice::{Basis, Choice};
use super::field::{Field, Holds};
use super::words::{are_counterparts, is_id, is_row_number, is_source_line, named_ends, named_weight};
use crate::advice::{Term, advice};
use crate::diagnostic::DiagnosticKind;
use crate::{Column, Columns, Error};

/// The ends are the columns that are `asked` for, or else a pair with fitting names, or else the first two
/// that hold data. The weight is the one asked for, or else one with a fitting name, or else the first other
/// column of numbers that are no ids or lines. Linear in the number of columns.
///
/// # Errors
///
/// If no column has a name that is asked for, or there are too few. A position is not checked.
pub fn choose(fields: &[Field], asked: Option<&Columns>) -> Result<Choice, Error> {
    let names: Vec<&str> = fields.iter().map(|field| field.name.as_str()).collect();
    let (ends, basis) = match (asked, named_ends(&names)) {
        (Some(asked), _) => {
            ([position(&asked.source, &names)?, position(&asked.target, &names)?], Basis::Asked)
        }
        (None, Some(named)) if named.are_usual => (named.ends, Basis::UsualNames),
        (None, Some(named)) => (named.ends, Basis::PairedNames),
        (None, None) => first_ends(fields, &names).ok_or_else(|| too_few(&names))?,
    };
    let named = match asked.and_then(|asked| asked.weight.as_ref()) {
        Some(column) => Some(position(column, &names)?),
        None => named_weight(&names, ends),
    };
    let weight = named.or_else(|| first_weight(fields, ends));
    Ok(Choice { source: ends[0], target: ends[1], weight, basis, weight_is_guess: weight != named })
}

/// Whether a row holds the names that are asked for, or the usual ones.
pub(crate) fn is_header(cells: &[impl AsRef<str>], asked: Option<&Columns>) -> bool {
    match asked.filter(|asked| asked.has_name()) {
        Some(asked) => asked.all().all(|column| position(column, cells).is_ok()),
        None => named_ends(cells).is_some_and(|named| named.are_usual),
    }
}

/// Where a column is, from 0. The exact spelling of a name beats another case.
pub(crate) fn position(column: &Column, names: &[impl AsRef<str>]) -> Result<usize, Error> {
    let refuse = |cause: &str| Error::new(cause).with_kind(DiagnosticKind::Options);
    let wanted = match column {
        Column::Position(position) => {
            return position.checked_sub(1).ok_or_else(|| refuse("the positions of columns count from 1"));
        }
        Column::Name(name) => name.trim(),
    };
    let trimmed = || names.iter().map(|name| name.as_ref().trim());
    let exact = trimmed().position(|name| name == wanted);
    exact.or_else(|| trimmed().position(|name| name.to_lowercase() == wanted.to_lowercase())).ok_or_else(
        || {
            refuse(&format!("no column is named `{wanted}`")).with_advice(advice![
                "give ",
                Term::AnyPositions,
                ", or names among ",
                listed(names)
            ])
        },
    )
}

fn first_ends(fields: &[Field], names: &[&str]) -> Option<([usize; 2], Basis)> {
    let is_numbering = |field: &Field| is_row_number(&field.name) && field.holds != Holds::Text;
    let (mut index, mut data): (Vec<usize>, Vec<usize>) =
        (0..fields.len()).partition(|&at| fields[at].is_index);
    index.retain(|&at| !is_numbering(&fields[at]));
    if index.len() + data.iter().filter(|&&at| !is_numbering(&fields[at])).count() >= 2 {
        data.retain(|&at| !is_numbering(&fields[at]));
    }
    // An index may hold the ends, or anything else. It is passed over if the columns will do, as they may
    // with fractions: pandas turns integers into those where one is missing.
    let weight = named_weight(names, [usize::MAX; 2]);
    let holds = |at: usize| if Some(at) == weight { Holds::Other } else { fields[at].holds };
    let index_holds_ends = match (&index[..], &data[..]) {
        (_, &[a, b, ..]) if [a, b].map(holds).contains(&Holds::Other) => true,
        (&[level], &[a, b, ..]) => [level, a].map(holds) == [Holds::Text; 2] && holds(b).is_numbers(),
        (_, &[a, b, ..]) => [a, b].map(holds).contains(&Holds::Fractions) || !holds(a).is_like(holds(b)),
        _ => true,
    };
    if index_holds_ends {
        data.splice(..0, index);
    }
    // `valid_from` and `valid_to` are no ends, so such a pair counts only where nothing but ids is before it.
    let ids = data.iter().take_while(|&&at| is_id(names[at])).count();
    let paired = data.iter().zip(data.iter().skip(1)).take(ids + 1).find_map(|(&a, &b)| {
        [[a, b], [b, a]].into_iter().find(|&[source, target]| are_counterparts(names[source], names[target]))
    });
    paired.map(|ends| (ends, Basis::PairedNames)).or_else(|| Some((*data.first_chunk()?, Basis::Position)))
}

fn first_weight(fields: &[Field], ends: [usize; 2]) -> Option<usize> {
    let is_weight = |at: usize, field: &Field| {
        let numbers_rows =
            is_row_number(&field.name) || field.holds == Holds::RowNumbers && at < ends[0].min(ends[1]);
        field.holds.is_numbers()
            && !ends.contains(&at)
            && !field.is_index
            && !numbers_rows
            && !is_id(&field.name)
            && !is_source_line(&field.name)
    };
    (0..fields.len()).find(|&at| is_weight(at, &fields[at]))
}

fn too_few(names: &[&str]) -> Error {
    Error::new(format!("the table has too few columns: {}", listed(names)))
        .with_advice("it needs two columns, for the sources of the edges and for their targets")
}

fn listed(names: &[impl AsRef<str>]) -> String {
    let quoted: Vec<_> =
        names.iter().take(30).map(|name| format!("`{:.40}`", name.as_ref().trim())).collect();
    quoted.join(", ")
}
