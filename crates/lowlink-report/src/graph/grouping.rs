//! What to say of a grouping that can hardly be the one that was meant.

use std::collections::HashSet;

use lowlink_io::select::Selection;
use lowlink_io::{GraphFile, packages};

use crate::text::count;

/// Another separator is suggested if it merges over this many times as many vertices.
const BETTER_BY: usize = 10;

/// The cause and the advice, if `selection` left `chosen` with one group or with next to none merged. `spell`
/// writes an option with its value.
pub fn doubt(
    chosen: &GraphFile,
    selection: &Selection,
    spell: impl Fn(&str, &str) -> String,
) -> Option<(String, String)> {
    let (depth, names) = (selection.group?, chosen.ungrouped().names());
    let (group, all) = (spell("group", &depth.to_string()), count(names.len(), "vertex"));
    if chosen.names().len() == 1 && names.len() > 1 {
        let name: String = chosen.names().iter().collect();
        let cause = format!("{group} puts all {all} in the one group `{name}`, which leaves no edge");
        return Some((cause, format!("try {}", spell("group", &depth.saturating_add(1).to_string()))));
    }
    let enough = BETTER_BY * (names.len() - chosen.names().len());
    if selection.separator.is_some() || enough >= names.len() {
        return None;
    }
    let groups_by = |separator| {
        let leading = names.iter().map(|name| packages::leading_parts(&name, separator, depth).to_owned());
        leading.collect::<HashSet<_>>().len()
    };
    let others = ["/", "\\", "::", "."].map(|separator| (groups_by(separator), separator));
    let (groups, separator) = others.into_iter().min().filter(|(groups, _)| names.len() - groups > enough)?;
    let cause = format!("{group} leaves {} of {all}", count(chosen.names().len(), "group"));
    let option = spell("separator", &format!("'{separator}'"));
    Some((cause, format!("name the separator; {option} gives {}", count(groups, "group"))))
}
