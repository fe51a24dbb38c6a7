//! The layout of a table with an edge a row.

use super::{header, relations};
use crate::advice::{Term, advice};
use crate::columns::{Basis, Choice, Field, Holds, choose, position};
use crate::diagnostic::DiagnosticKind;
use crate::table::layout::Layout;
use crate::table::marks::Marks;
use crate::table::row::Dialect;
use crate::table::sample::{Row, Sample, is_number};
use crate::{Columns, Error, ReadOptions, Warning};

/// The types of further columns are not judged.
const TYPED_COLUMNS: usize = 1024;

/// `rival` is the warning that another separator would have done as well.
pub(super) fn layout(
    mut sample: Sample,
    rival: Option<Warning>,
    options: &ReadOptions,
) -> Result<Layout, Error> {
    let (rows, dialect) = (&sample.rows[..], sample.dialect);
    let is_own = dialect == Dialect::QuotedBlanks;
    let place =
        |error: Error, row: Option<&Row>| row.iter().fold(error, |error, row| sample.place(error, row.start));
    if !is_own && rows.first().is_some_and(|row| !row.is_split && row.cell(0).starts_with("```")) {
        let error = Error::new("the file starts with a Markdown code fence");
        return Err(place(error.with_advice("remove the lines of backticks"), rows.first()));
    }
    let mut remarks = Vec::new();
    let header = if is_own { None } else { header::find(rows, options, &mut remarks) };
    let has_rule =
        |index: usize| dialect != Dialect::Separator(b',') && rows.get(index + 1).is_some_and(is_rule);
    let first = header.map_or(0, |index| index + 1 + usize::from(has_rule(index)));
    let (body, header_row) = (&rows[first..], header.map(|index| &rows[index]));
    let names = header_row.map_or(Vec::new(), |row| header::names(&sample, row, body));
    let fields = fields(&names, body);
    let is_believed =
        is_own || options.format.is_some() || options.columns.is_some() || options.header == Some(false);

    let chosen = if names.len() > 1 {
        named(&fields[..names.len()], body, options)
    } else {
        unnamed(&names, rows, options)
    };
    let mut columns = chosen.map_err(|error| place(error, rows.first()))?;
    if header.is_none() && !is_believed && relations::are_triples(body) {
        columns = Choice { target: 2, weight: None, ..columns };
        let note = Warning::note(
            "the second column was taken for relations, with edges from the first to the third",
        );
        remarks.push((note.with_advice(advice![Term::AnyColumns, " chooses others"]), 0));
    }
    if !is_own {
        check_body(body, columns, header.is_some(), options).map_err(|error| place(error, body.first()))?;
    }
    if !options.weights && columns.weight_is_guess {
        columns.weight = None;
    }
    if let Some(index) = header.filter(|_| names.len() > 1) {
        let fields = &fields[..names.len()];
        let notes = columns.note_on_ends(fields).into_iter().chain(columns.note_on_weights(fields));
        remarks.extend(notes.map(|note| (note, index)));
    }
    remarks.extend(rival.filter(|_| !rows.is_empty()).map(|warning| (warning, 0)));

    let needed = columns.source.max(columns.target).max(columns.weight.unwrap_or(0)) + 1;
    let header_names = names.get(columns.source).cloned().zip(names.get(columns.target).cloned());
    Ok(Layout {
        dialect,
        fields,
        columns,
        width: width(&names, body, dialect, options).max(needed),
        marks: Marks::judge(body.iter().filter_map(|row| Some(row.cell(columns.weight?))), dialect),
        header_line: header_row.map(|row| sample.line_number(row)),
        header: header_names.filter(|(source, _)| !is_number(source)).map(Into::into),
        first_row_is_guess: header.is_none()
            && options.header.is_none()
            && options.columns.is_none()
            && !is_own,
        is_believed,
        body_start: rows[..first].last().map_or(sample.start, |row| row.end),
        warnings: remarks.into_iter().map(|(remark, row)| sample.place(remark, rows[row].start)).collect(),
        sample: {
            sample.rows.drain(..first);
            sample
        },
    })
}

/// The dashes that databases and Markdown draw under a header.
fn is_rule(row: &Row) -> bool {
    !row.is_quoted
        && row.filled().all(|cell| cell.contains("--") && cell.bytes().all(|byte| b"-+:".contains(&byte)))
}

fn fields(names: &[String], body: &[Row]) -> Vec<Field> {
    let count = body.iter().map(|row| row.data().len()).max().unwrap_or(0).max(names.len());
    let holds =
        |at| Holds::of_cells(body.iter().filter_map(move |row| row.data().get(at).map(String::as_str)));
    let holds = |at| if at < TYPED_COLUMNS { holds(at) } else { Holds::Unknown };
    (0..count).map(|at| Field::new(names.get(at).cloned().unwrap_or_default(), holds(at))).collect()
}

/// A header of two names may leave out that of the weights.
fn named(fields: &[Field], body: &[Row], options: &ReadOptions) -> Result<Choice, Error> {
    let choice = choose(fields, options.columns.as_ref())?;
    let has_third =
        || !body.is_empty() && body.iter().all(|row| row.cells.len() < 2 || is_number(row.cell(2)));
    let is_numbered = fields.iter().all(|field| is_number(&field.name));
    let takes_third =
        choice.source.max(choice.target) < 2 && (is_numbered || fields.len() == 2 && has_third());
    Ok(match choice.weight {
        None if takes_third => Choice { weight: Some(2), weight_is_guess: true, ..choice },
        _ => choice,
    })
}

/// The first two columns or those that are asked for, and the third for weights if it is free.
fn unnamed(names: &[String], rows: &[Row], options: &ReadOptions) -> Result<Choice, Error> {
    // With no header, an error should still list what could have been meant.
    let listed = rows.first().filter(|_| names.is_empty()).map_or(names, |row| &row.cells);
    options
        .columns
        .iter()
        .flat_map(Columns::all)
        .try_for_each(|column| position(column, listed).map(drop))?;
    let find = |column| {
        position(column, names)
            .map_err(|error| error.with_advice(advice!["without a header, give ", Term::AnyPositions]))
    };
    let (source, target, weight, basis) = match &options.columns {
        Some(asked) => (
            find(&asked.source)?,
            find(&asked.target)?,
            asked.weight.as_ref().map(find).transpose()?,
            Basis::Asked,
        ),
        None => (0, 1, None, Basis::Position),
    };
    let third = (source.max(target) < 2).then_some(2);
    Ok(Choice { source, target, weight: weight.or(third), basis, weight_is_guess: weight.is_none() })
}

/// Refuses tables that would otherwise be misread from start to end.
fn check_body(body: &[Row], columns: Choice, has_header: bool, options: &ReadOptions) -> Result<(), Error> {
    let Some(widest) = body.iter().map(|row| row.cells.len()).max() else { return Ok(()) };
    let weight = columns.weight.filter(|_| !columns.weight_is_guess);
    let last = columns.source.max(columns.target).max(weight.unwrap_or(0)) + 1;
    let is_arrow =
        |row: &Row| row.cells.len() > 2 && ["->", "-->", "=>", "→", "<-", "--", ">"].contains(&row.cell(1));
    if options.columns.is_some() && !has_header && last > widest {
        Err(Error::new(format!("there is no column {last}: the rows have {widest}"))
            .with_kind(DiagnosticKind::Options)
            .with_advice(advice!["check ", Term::AnyColumns, ", and the separator with ", Term::AnyFormat]))
    } else if columns.basis == Basis::Position
        && body.iter().any(is_arrow)
        && body.iter().all(|row| is_arrow(row) || !row.is_split)
    {
        Err(Error::new("the second column holds arrows, not names")
            .with_advice(advice!["pass ", Term::Positions(vec![1, 3])]))
    } else {
        Ok(())
    }
}

/// That of the header or of most rows, whichever is more.
fn width(names: &[String], body: &[Row], dialect: Dialect, options: &ReadOptions) -> usize {
    let mut widths: Vec<usize> = body.iter().map(|row| row.cells.len()).filter(|&width| width > 1).collect();
    widths.sort_unstable();
    let has_optional_cells = matches!(dialect, Dialect::Separator(_)) && widths.first() > Some(&2);
    if names.is_empty() && (options.columns.is_some() || has_optional_cells) {
        return usize::MAX;
    }
    let most = widths.get(widths.len().saturating_sub(1) / 2).copied().unwrap_or(2);
    let is_wider_throughout = widths.first() > Some(&names.len());
    // Past a header with separators, only weights are expected: other cells hint at a missing quote.
    let has_weights = names.len() == 2 && body.iter().all(|row| is_number(row.cell(2)));
    let may_be_wider = has_weights || !matches!(dialect, Dialect::Separator(_));
    if names.is_empty() || is_wider_throughout && may_be_wider { most } else { names.len() }
}
