//! The columns of a frame, chosen by the rule that files are read by.

use lowlink_io::columns::{self, Field, Holds, Lists};
use lowlink_io::{Column, Columns};
use pyo3::prelude::*;

use crate::files::describe;
use crate::run::value_error;

/// The source, the target, the weight, the note that the weight is a guess, and a doubt about the ends.
type Chosen = (usize, usize, Option<usize>, Option<String>, Option<String>);

/// Each field is a name, what it holds, and whether it is a level of the index. Positions count from 0.
/// `spans` has the range of each column, or is empty if none counts the rows.
#[pyfunction]
pub(crate) fn choose_columns(
    fields: Vec<(String, String, bool)>,
    asked: Option<(usize, usize, Option<usize>)>,
    spans: Vec<Option<[f64; 2]>>,
    share_a_name: &Bound<'_, PyAny>,
) -> PyResult<Chosen> {
    let field = |(name, holds, is_index): (String, String, bool)| {
        let holds = match holds.as_str() {
            "text" => Holds::Text,
            "integers" => Holds::Integers,
            "row numbers" => Holds::RowNumbers,
            "fractions" => Holds::Fractions,
            "other" => Holds::Other,
            _ => Holds::Unknown,
        };
        Field { name, holds, is_index }
    };
    let fields: Vec<_> = fields.into_iter().map(field).collect();
    let column = |at: usize| Column::Position(at + 1);
    let asked = asked
        .map(|(source, target, weight)| Columns::new(column(source), column(target), weight.map(column)));
    let choice = columns::choose(&fields, asked.as_ref()).map_err(|error| value_error(describe(&error)))?;
    let mut shared = Ok(true);
    let doubt = choice.doubt(&fields, || {
        shared = share_a_name.call1((choice.source, choice.target)).and_then(|answer| answer.is_truthy());
        !matches!(shared, Ok(false))
    });
    shared?;
    let doubt = doubt.or_else(|| {
        (spans.len() == fields.len()).then(|| choice.doubt_of_counter(&fields, |at| spans[at]))?
    });
    let [guess, doubt] =
        [choice.note_on_weights(&fields), doubt].map(|said| said.map(|said| describe(&said)));
    Ok((choice.source, choice.target, choice.weight, guess, doubt))
}

/// Whether two of the names are those of a source and a target.
#[pyfunction]
pub(crate) fn names_the_ends(names: Vec<String>) -> bool {
    columns::named_ends(&names).is_some()
}

/// The column that holds the kinds of the edges.
#[pyfunction]
pub(crate) fn kind_column(names: Vec<String>, ends: [usize; 2]) -> Option<usize> {
    columns::named_kind(&names, ends)
}

/// If the lists of a dict may be columns: the source, the target, and whether that is sure.
#[pyfunction]
pub(crate) fn judge_lists(keys: Vec<String>, lists: Vec<Vec<String>>) -> Option<(usize, usize, bool)> {
    match columns::judge_lists(&keys, &lists) {
        Lists::Successors => None,
        Lists::Columns([source, target]) => Some((source, target, true)),
        Lists::PerhapsColumns([source, target]) => Some((source, target, false)),
    }
}
