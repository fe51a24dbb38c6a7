//! Excel's workbooks. One sheet becomes CSV, and is then read as any table is.

mod archive;
mod parts;

use self::archive::spend;
use self::parts::Workbook;
use crate::columns::named_ends;
use crate::diagnostic::{Error, Warning};

/// The rows among which a header is looked for, as a title may stand above it.
const HEADER_ROWS: usize = 20;

struct Sheet {
    name: String,
    csv: Vec<u8>,
    has_usual_header: bool,
}

/// The CSV of the sheet that holds the edges, with a line for each row; and a remark if there was a choice.
pub(crate) fn to_csv(bytes: &[u8]) -> Result<(Vec<u8>, Option<Warning>), Error> {
    let mut workbook = Workbook::open(bytes)?;
    let mut sheets = Vec::new();
    for (name, path) in std::mem::take(&mut workbook.sheets) {
        sheets.extend(Some(read_sheet(&mut workbook, name, &path)?).filter(|sheet| !sheet.csv.is_empty()));
    }
    let is_named_for_edges =
        |sheet: &Sheet| ["edges", "links", "arcs"].contains(&&*sheet.name.trim().to_lowercase());
    let fits: Vec<_> = (0..sheets.len())
        .filter(|&at| sheets[at].has_usual_header || is_named_for_edges(&sheets[at]))
        .collect();
    let (count, chosen) = (sheets.len(), fits.first().copied().unwrap_or(0));
    let Some(Sheet { name, csv, .. }) = sheets.into_iter().nth(chosen) else { return Ok((Vec::new(), None)) };
    let cause = format!("of the {count} sheets, only `{name:.40}` was read");
    let remark = if fits.len() == 1 { Warning::note(cause) } else { Warning::new(cause) };
    Ok((
        csv,
        (count > 1)
            .then(|| remark.with_advice("to read another, save it as CSV or as a workbook of its own")),
    ))
}

fn read_sheet(workbook: &mut Workbook<'_>, name: String, path: &str) -> Result<Sheet, Error> {
    let filled = workbook.cells(path)?;
    // A table need not start in the first column.
    let left = filled.iter().map(|cell| cell.1).min().unwrap_or(0);
    let width = filled.iter().map(|cell| cell.1 + 1 - left).max().unwrap_or(0).max(2);
    let (mut csv, mut has_usual_header, mut line) = (Vec::new(), false, 1);
    for (index, row) in filled.chunk_by(|a, b| a.0 == b.0).enumerate() {
        spend(&mut workbook.budget, width)?;
        let texts = || row.iter().map(|cell| &cell.2).collect::<Vec<_>>();
        has_usual_header |= index < HEADER_ROWS && named_ends(&texts()).is_some_and(|named| named.are_usual);
        csv.resize(csv.len() + row[0].0 - std::mem::replace(&mut line, row[0].0 + 1), b'\n');
        let mut column = left;
        for (_, next, text) in row {
            csv.resize(csv.len() + next - std::mem::replace(&mut column, *next), b',');
            push_cell(&mut csv, text);
        }
        csv.resize(csv.len() + left + width - 1 - column, b',');
        csv.push(b'\n');
    }
    Ok(Sheet { name, csv, has_usual_header })
}

/// In quotes wherever the text could pass for a separator or a comment. Errors such as `#N/A` go bare, so
/// that they earn the warning that they do in CSV.
fn push_cell(csv: &mut Vec<u8>, text: &str) {
    let is_error = text == "#N/A"
        || text.starts_with('#') && text.ends_with(['!', '?']) && !text.contains([',', '"', '\n', '\r']);
    if is_error || !text.contains([',', ';', '|', '\t', '"', '\n', '\r', '#', '%']) {
        csv.extend_from_slice(text.as_bytes());
    } else {
        csv.extend_from_slice(format!("\"{}\"", text.replace('"', "\"\"")).as_bytes());
    }
}
