//! Which columns hold the edges.

use crate::advice::{Term, advice};
use crate::diagnostic::DiagnosticKind;
use crate::table::find_columns;
use crate::{Error, ReadOptions, Warning};

/// The positions of the source, the target, and the weight if there is one and it is wanted.
pub(super) fn choose_columns(
    names: &[String],
    holds_numbers: impl Fn(usize) -> bool,
    options: &ReadOptions,
    warnings: &mut Vec<Warning>,
) -> Result<Vec<usize>, Error> {
    let mut note =
        |cause| warnings.push(Warning::note(cause).with_advice(advice![Term::AnyColumns, " chooses others"]));
    let too_few = || {
        Error::new(format!("the table has too few columns: `{}`", names.join("`, `")))
            .with_kind(DiagnosticKind::Unsupported)
            .with_advice("it needs one for the sources of the edges and one for their targets")
    };
    let mut data: Vec<usize> = (0..names.len()).filter(|&column| !is_index(&names[column])).collect();
    let (source, target, mut weight) = match (find_columns(names, options)?, &data[..]) {
        (Some(picked), _) => (picked.source, picked.target, picked.weight),
        (None, &[source, target]) => (source, target, None),
        (None, &[source, target, ..]) => {
            note(format!("edges are read from `{}` to `{}`", names[source], names[target]));
            (source, target, None)
        }
        (None, _) => return Err(too_few()),
    };
    if options.weights && weight.is_none() {
        data.retain(|&column| {
            column != source && column != target && !["id", "key"].contains(&&*names[column].to_lowercase())
        });
        weight = data.into_iter().find(|&column| holds_numbers(column));
        if let Some(column) = weight {
            note(format!("the weights are taken from the column `{}`", names[column]));
        }
    }
    let chosen: Vec<_> = [source, target].into_iter().chain(weight.filter(|_| options.weights)).collect();
    if chosen.iter().any(|&column| column >= names.len()) { Err(too_few()) } else { Ok(chosen) }
}

/// What pandas calls the row numbers that it saves.
fn is_index(name: &str) -> bool {
    name.starts_with("__index_level_") || matches!(name, "" | "index" | "Unnamed: 0" | "__null_dask_index__")
}
