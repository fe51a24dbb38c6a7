//! Everything that must be known of a table before its rows can be parsed apart from each other.

use super::columns::{Picked, find_columns};
use super::row::{Dialect, is_comment, next_line};
use super::sample::{self, Row, is_number};
use super::weight::Marks;
use super::{OWN_EDGES_MARK, dialect, header, lookalike};
use crate::advice::{Term, advice};
use crate::blocks::{Block, Blocks, MAX_LINE_BYTES};
use crate::diagnostic::DiagnosticKind;
use crate::{Error, Format, ReadOptions, Warning};

/// How a table is laid out.
#[derive(Clone, Debug)]
pub(crate) struct Layout {
    pub(crate) dialect: Dialect,
    pub(crate) columns: Picked,
    /// How many cells a row is expected to fill.
    pub(crate) width: usize,
    pub(crate) marks: Marks,
    /// What the header calls the source and the target.
    pub(crate) header: Option<[String; 2]>,
    /// Whether the first row was read as an edge without anybody's saying that it is one.
    pub(crate) may_start_with_counts: bool,
    /// The position of the first line after the header.
    pub(crate) body_start: usize,
    pub(crate) warnings: Vec<Warning>,
}

impl Layout {
    /// Looks far enough into `blocks` to get past long comments. `blocks` then starts at the body.
    pub(crate) fn read(
        blocks: &mut Blocks,
        extension: Option<&str>,
        options: &ReadOptions,
    ) -> Result<Self, Error> {
        let mut bytes = 64 << 10;
        let layout = loop {
            let (head, is_all) = blocks.peek(bytes)?;
            let lines = head.split(|&byte| byte == b'\n' || byte == b'\r');
            let mut rows = lines.filter(|line| !line.trim_ascii().is_empty() && !is_comment(line));
            if is_all || bytes >= MAX_LINE_BYTES || rows.nth(header::TITLE_ROWS + 2).is_some() {
                break Self::detect(head, extension, options)?;
            }
            bytes *= 4;
        };
        blocks.skip(layout.body_start);
        Ok(layout)
    }

    /// Judges the layout from the first lines, which are whole.
    pub(crate) fn detect(head: &[u8], extension: Option<&str>, options: &ReadOptions) -> Result<Self, Error> {
        let first_line = head[..next_line(head, 0)].trim_ascii_end();
        let is_own = first_line == OWN_EDGES_MARK.as_bytes() && options.format != Some(Format::Csv);
        let (start, (dialect, rival)) = match declared_separator(&head[..next_line(head, 0)]) {
            Some(separator) => (next_line(head, 0), (Dialect::Separator(separator), None)),
            None if is_own => (0, (Dialect::QuotedBlanks, None)),
            None => (0, dialect::choose(head, matches!(extension, Some("csv" | "tsv")), options)),
        };
        let rows = sample::rows(head, start, dialect);
        let place = |error: Error, row: Option<&Row>| match row {
            Some(row) => Block::new(head, 1).place(error, row.start),
            None => error,
        };
        if !is_own && rows.first().is_some_and(|row| !row.is_split && row.cell(0).starts_with("```")) {
            let error = Error::new("the file starts with a Markdown code fence");
            return Err(place(error.with_advice("remove the lines of backticks"), rows.first()));
        }
        let mut remarks = Vec::new();
        let header = if is_own { None } else { header::find(&rows, options, &mut remarks) };
        let mut body = &rows[header.map_or(0, |index| index + 1)..];
        let mut body_start = header.map_or(start, |index| rows[index].end);
        if let (Some(_), [rule, rest @ ..]) = (header, body)
            && dialect != Dialect::Separator(b',')
            && is_rule(rule)
        {
            (body, body_start) = (rest, rule.end);
        }
        let header_row = header.map(|index| &rows[index]);
        let mut names = header_row.map_or(Vec::new(), |row| row.cells.clone());
        let is_indented = |row: &Row| dialect == Dialect::Blanks && head[row.start] == b' ';
        let has_row_names = header_row.is_some_and(|row| {
            header::has_row_names(row, body, is_indented(row) && !body.iter().any(is_indented))
        });
        if has_row_names {
            names.insert(0, String::new());
        }
        let is_indexed =
            has_row_names || header.is_some_and(|index| header::has_index_column(&rows[index..]));
        let mut columns =
            pick(&names, is_indexed, &rows, options).map_err(|error| place(error, rows.first()))?;
        if !is_own {
            check_body(body, columns, options).map_err(|error| place(error, body.first()))?;
        }
        if options.weights && columns.weight.is_none() {
            columns.weight = unnamed_weight(&names, usize::from(is_indexed), columns, body);
            if let Some((name, index)) = columns.weight.and_then(|column| names.get(column)).zip(header) {
                let note = Warning::note(format!("the weights are taken from the column `{name}`"));
                remarks.push((
                    note.with_advice(advice!["a third column in ", Term::AnyColumns, " chooses another"]),
                    index,
                ));
            }
        }
        remarks.extend(rival.filter(|_| !rows.is_empty()).map(|warning| (warning, 0)));
        if remarks.is_empty() && header.is_none() && options.header.is_none() && options.columns.is_none() {
            remarks
                .extend(lookalike::of_bare_rows(&rows, dialect).filter(|_| !is_own).map(|doubt| (doubt, 0)));
        }
        let remarks = remarks.into_iter().map(|(remark, row)| (remark, rows[row].start));
        let remarks = remarks
            .chain(lookalike::of_comments(head, body_start, body, columns, dialect))
            .chain(lookalike::of_direction(head, &names, body));
        let needed = columns.source.max(columns.target).max(columns.weight.unwrap_or(0)) + 1;
        Ok(Self {
            dialect,
            columns,
            width: width(&names, body, dialect, options).max(needed),
            marks: Marks::judge(body.iter().filter_map(|row| Some(row.cell(columns.weight?))), dialect),
            header: names
                .get(columns.source)
                .cloned()
                .zip(names.get(columns.target).cloned())
                .filter(|(source, _)| !is_number(source))
                .map(Into::into),
            may_start_with_counts: header.is_none()
                && options.header.is_none()
                && options.columns.is_none()
                && !is_own,
            body_start,
            warnings: remarks.map(|(remark, at)| Block::new(head, 1).place(remark, at)).collect(),
        })
    }

    pub(crate) fn format(&self) -> Format {
        if matches!(self.dialect, Dialect::Separator(_)) { Format::Csv } else { Format::Edges }
    }
}

/// Excel's `sep=;`.
fn declared_separator(line: &[u8]) -> Option<u8> {
    let (word, rest) = line.strip_prefix(b"\"").unwrap_or(line).split_at_checked(4)?;
    let (&separator, rest) = rest.split_first()?;
    let is_alone = rest.trim_ascii().iter().all(|&byte| byte == separator || byte == b'"');
    let is_usable = separator == b'\t' || separator.is_ascii_punctuation() && separator != b'"';
    (word.eq_ignore_ascii_case(b"sep=") && is_usable && is_alone).then_some(separator)
}

/// The dashes that databases and Markdown draw under a header.
fn is_rule(row: &Row) -> bool {
    !row.is_quoted
        && row.filled().all(|cell| cell.contains("--") && cell.bytes().all(|byte| b"-+:".contains(&byte)))
}

fn pick(names: &[String], is_indexed: bool, rows: &[Row], options: &ReadOptions) -> Result<Picked, Error> {
    // With no header, an error should still list what could have been meant.
    let listed = rows.first().filter(|_| names.is_empty()).map_or(names, |row| &row.cells);
    let found = find_columns(names, options).map_err(|error| match find_columns(listed, options) {
        Ok(_) => error.with_advice(advice!["without a header, give ", Term::AnyPositions]),
        Err(error) => error,
    })?;
    let first = usize::from(is_indexed);
    Ok(found.unwrap_or(Picked { source: first, target: first + 1, weight: None, by_name: false }))
}

/// Refuses tables that would otherwise be misread from start to end.
fn check_body(body: &[Row], columns: Picked, options: &ReadOptions) -> Result<(), Error> {
    let Some(widest) = body.iter().map(|row| row.cells.len()).max() else { return Ok(()) };
    let last = columns.source.max(columns.target).max(columns.weight.unwrap_or(0)) + 1;
    let is_arrow =
        |row: &Row| row.cells.len() > 2 && ["->", "-->", "=>", "→", "<-", "--", ">"].contains(&row.cell(1));
    if options.columns.is_some() && !columns.by_name && last > widest {
        Err(Error::new(format!("there is no column {last}: the rows have {widest}"))
            .with_kind(DiagnosticKind::Options)
            .with_advice(advice!["check ", Term::AnyColumns, ", and the separator with ", Term::AnyFormat]))
    } else if options.columns.is_none()
        && !columns.by_name
        && body.iter().any(is_arrow)
        && body.iter().all(|row| is_arrow(row) || !row.is_split)
    {
        Err(Error::new("the second column holds arrows, not names")
            .with_advice(advice!["pass ", Term::Positions(vec![1, 3])]))
    } else {
        Ok(())
    }
}

/// Under a header, the first other column that holds numbers. Without one, the third after two of names.
fn unnamed_weight(names: &[String], first: usize, columns: Picked, body: &[Row]) -> Option<usize> {
    if names.len() < 2 || names.iter().all(|name| is_number(name)) {
        return (columns.source.max(columns.target) < 2).then_some(2);
    }
    let is_key = |name: &str| ["", "id", "index", "key"].contains(&name.to_lowercase().as_str());
    let is_free = |column| column != columns.source && column != columns.target;
    let mut others = (first..names.len()).filter(|&column| is_free(column) && !is_key(&names[column]));
    let beyond_header = (names.len() == 2).then_some(2);
    others.find(|&column| body.iter().any(|row| is_number(row.cell(column)))).or(beyond_header
        .filter(|_| !body.is_empty() && body.iter().all(|row| row.cells.len() < 2 || is_number(row.cell(2)))))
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
