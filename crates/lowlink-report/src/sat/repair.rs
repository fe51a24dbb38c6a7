//! What to drop from a formula, and a model of the rest.

use std::io;

use lowlink::sat::{Model, Repair};

use super::spelling::Spelling;
use crate::explanation::Notation;
use crate::json::Document;
use crate::printer::Printer;
use crate::text;

/// All as comments, since `v` lines would pass for a model of the whole formula.
pub(super) fn write_text(
    out: &mut impl Printer,
    spelling: &Spelling<'_>,
    repair: &Repair,
    values: bool,
) -> io::Result<()> {
    let count = text::count(repair.count(), if spelling.has_names() { "rule" } else { "clause" });
    let bound = text::thousands(repair.bound());
    match repair.is_exact() {
        true => writeln!(out, "c Drop {count}, the fewest possible:")?,
        false => writeln!(out, "c Drop {count}; no repair is below {bound}, and --effort searches longer:")?,
    }
    let is_one_rule =
        |a: &_, b: &_| spelling.has_names() && spelling.file.clause_line(*a) == spelling.file.clause_line(*b);
    for clauses in repair.clauses().chunk_by(is_one_rule) {
        writeln!(out, "c   {}", spelling.cite(clauses[0]))?;
    }
    if values && repair.model().var_count() > 0 {
        spelling.write_wrapped(out, "c model of the rest:", repair.model().lits())?;
    }
    Ok(())
}

/// `repair` is `None` where the formula has a model.
pub(super) fn add_keys<'a, P: Printer>(
    document: Document<'a, P>,
    spelling: &Spelling<'_>,
    repair: Option<&Repair>,
    model: Option<&Model>,
) -> io::Result<Document<'a, P>> {
    let document = document
        .field("repair", spelling.clause_numbers(repair.map_or(&[], Repair::clauses)))?
        .field("repair_exact", repair.is_none_or(Repair::is_exact))?
        .field("repair_bound", repair.map_or(0, Repair::bound))?;
    match model {
        Some(model) => document.model("repaired_model", spelling, model),
        None => Ok(document),
    }
}
