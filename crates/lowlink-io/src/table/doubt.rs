//! Rows that can be read, but perhaps not as they were meant.

use std::collections::HashSet;

use super::dialect::separator_name;
use super::layout::Layout;
use super::row::{Cell, Dialect};
use crate::advice::{Term, advice};
use crate::scan::integer_name;
use crate::{Decimal, Names, ReadOptions, Warning};

/// Each kind is reported once, where it is first met.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Doubt {
    ExtraCells,
    HeaderAgain,
    OtherSeparator,
    WeightWithoutEdge,
    NoNames,
    ErrorCell,
}

impl Doubt {
    #[inline]
    pub(super) fn of_edge(
        text: &[u8],
        ends: [Cell; 2],
        cells: &[Cell],
        layout: &Layout,
        options: &ReadOptions,
    ) -> Option<(Self, usize)> {
        let raw = |cell: &Cell| &text[cell.start..cell.end];
        if let Some([source, target]) = &layout.header
            && raw(&ends[0]) == source.as_bytes()
            && raw(&ends[1]) == target.as_bytes()
            && !ends[0].quoted
        {
            return Some((Self::HeaderAgain, cells[0].start));
        }
        let extra = cells.get(layout.width..)?;
        let first = extra.iter().find(|cell| cell.start < cell.end)?;
        let is_remark = matches!(raw(first), [b'#' | b'%' | b'{', ..])
            || cells.get(2).is_some_and(|third| raw(third).starts_with(b"{") || raw(third) == b"#");
        let is_weight =
            cells.len() == 3 && layout.header.is_none() && Decimal::parse(raw(first), true).is_ok();
        // The scanner takes such rows unseen, and no warning may depend on which parser had the row.
        let is_scanned =
            layout.width > 2 && !options.weights && ends.iter().all(|end| integer_name(raw(end)).is_some());
        (!is_remark && !is_weight && !is_scanned).then_some((Self::ExtraCells, first.start))
    }

    pub(super) fn of_lone_name(
        text: &[u8],
        name: Cell,
        cells: &[Cell],
        layout: &Layout,
    ) -> Option<(Self, usize)> {
        let holds_separator = || text[name.start..name.end].iter().any(|byte| b" \t,;|".contains(byte));
        let weight = layout.columns.weight.and_then(|column| cells.get(column));
        if cells.len() == 1 && !name.quoted && holds_separator() {
            Some((Self::OtherSeparator, name.start))
        } else {
            weight.filter(|cell| cell.start < cell.end).map(|_| (Self::WeightWithoutEdge, name.start))
        }
    }

    pub(super) fn of_nameless_row(cells: &[Cell]) -> Option<(Self, usize)> {
        cells.iter().find(|cell| !cell.is_blank()).map(|cell| (Self::NoNames, cell.start))
    }

    /// A spreadsheet's error values start as a comment does.
    pub(super) fn of_comment(text: &[u8], start: usize) -> Option<(Self, usize)> {
        let errors = ["#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!"];
        errors
            .iter()
            .any(|error| text[start..].starts_with(error.as_bytes()))
            .then_some((Self::ErrorCell, start))
    }

    pub(super) fn warning(self, layout: &Layout) -> Warning {
        let separator = match layout.dialect {
            Dialect::Separator(separator) => separator_name(separator),
            _ => "white space",
        };
        let (cause, advice) = match self {
            Self::ExtraCells => (
                format!("this row has more than {} cells, and the rest are ignored", layout.width),
                format!(
                    "write one edge a row, and put quotes round any name that holds the separator ({separator})"
                ).into(),
            ),
            Self::HeaderAgain => (
                "this row repeats the header, and was read as an edge".into(),
                "remove it, or put its names in quotes if it is an edge".into(),
            ),
            Self::OtherSeparator => (
                format!("this row has no {separator}, so it was read as one name"),
                "use one separator throughout, or put the name in quotes".into(),
            ),
            Self::WeightWithoutEdge => (
                "this row has a weight but only one name, so it declares a vertex".into(),
                "fill in the other name, or remove the row if it is a total".into(),
            ),
            Self::ErrorCell => (
                "this row starts with a spreadsheet's error value, and was skipped as a comment".into(),
                "mend the cell, or remove the row".into(),
            ),
            Self::NoNames => (
                "this row has neither a source nor a target, and was skipped".into(),
                advice!["remove it, or check ", Term::AnyColumns],
            ),
        };
        Warning::new(cause).with_advice(advice)
    }
}

/// Two names that differ, though they were likely meant as one.
pub(super) fn of_names(names: &Names, layout: &Layout) -> Option<Warning> {
    if layout.dialect == Dialect::QuotedBlanks {
        return None;
    }
    invisible_twin(names).or_else(|| float_twin(names))
}

fn invisible_twin(names: &Names) -> Option<Warning> {
    let kinds = [('\u{a0}', "a no-break space", " "), ('\u{feff}', "a byte-order mark", "")];
    kinds.into_iter().find_map(|(character, what, plain)| {
        let name = names.first_holding(character)?;
        names.find(Some(name.replace(character, plain).trim()).filter(|twin| !twin.is_empty())?)?;
        let cause =
            format!("the name `{name:.80}` differs from another only by {what}, and is a vertex of its own");
        Some(Warning::new(cause).with_advice("if they are the same, spell them alike"))
    })
}

/// pandas writes a column of integers as `7.0` once it has an empty cell.
fn float_twin(names: &Names) -> Option<Warning> {
    let wholes: HashSet<u64> =
        names.texts_if_any_holds(".0").filter_map(|name| integer_name(name.strip_suffix(b".0")?)).collect();
    if wholes.is_empty() {
        return None;
    }
    let twin = names.texts_if_any_holds(".0").filter_map(integer_name).find(|name| wholes.contains(name))?;
    let cause =
        format!("the name `{twin}.0` differs from another only by its `.0`, and is a vertex of its own");
    Some(
        Warning::new(cause)
            .with_advice("if they are the same, write both as integers; in pandas, as `Int64`"),
    )
}
