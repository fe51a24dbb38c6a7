//! The columns of a frame, chosen by the rule that files are read by.

use lowlink_io::columns::{self, Field, Holds};
use lowlink_io::{Column, Columns};
use pyo3::prelude::*;

use crate::files::describe;
use crate::run::value_error;

/// The source, the target, the weight, the note that the weight is a guess, and a doubt about the ends.
type Chosen = (usize, usize, Option<usize>, Option<String>, Option<String>);

/// Each field is a name, what it holds, and whether it is a level of the index. Positions count from 0.
#[pyfunction]
pub(crate) fn choose_columns(
    fields: Vec<(String, String, bool)>,
    asked: Option<(usize, usize, Option<usize>)>,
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
    let [guess, doubt] =
        [choice.note_on_weights(&fields), doubt].map(|said| said.map(|said| describe(&said)));
    Ok((choice.source, choice.target, choice.weight, guess, doubt))
}

/// Whether two of the names are those of a source and a target.
#[pyfunction]
pub(crate) fn names_the_ends(names: Vec<String>) -> bool {
    columns::named_ends(&names).is_some()
}
