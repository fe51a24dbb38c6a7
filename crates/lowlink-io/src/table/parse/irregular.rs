//! Rows that can be read, but perhaps not as they were meant.

use crate::advice::{Term, advice};
use crate::scan::integer_name;
use crate::table::layout::Layout;
use crate::table::row::Cell;
use crate::{Decimal, ReadOptions, Warning};

/// Each kind is reported once, where it is first met.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Irregularity {
    ExtraCells,
    HeaderAgain,
    OtherSeparator,
    WeightWithoutEdge,
    NoNames,
    ErrorCell,
}

impl Irregularity {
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
        let separator = layout.dialect.name();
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
