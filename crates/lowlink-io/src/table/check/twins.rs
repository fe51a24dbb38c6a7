//! Two names that differ, though they were likely meant as one.

use std::collections::HashSet;

use crate::scan::integer_name;
use crate::{Names, Warning};

pub(super) fn find(names: &Names) -> Option<Warning> {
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
