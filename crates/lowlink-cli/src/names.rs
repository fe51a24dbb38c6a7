//! The vertices and edges that flags name.

use lowlink::Vertex;
use lowlink_io::GraphFile;
use lowlink_io::select::{EdgePattern, Pattern};
use lowlink_report::graph::lookup;
use lowlink_report::graph::names::VertexNames;

use crate::message::Message;
use crate::{Context, Error, Result, text};

/// The one vertex that `name` matches, or an error that suggests the nearest. `flag` is such as `--from`.
pub(crate) fn find(file: &GraphFile, flag: &str, name: &str) -> Result<Vertex> {
    match find_all(file, flag, &[name.into()])?[..] {
        [vertex] => Ok(vertex),
        ref several => {
            let (all, some) = (text::count(several.len(), "vertex"), several.iter().map(|&v| file.show(v)));
            Err(Error::new(format!("{flag} takes one vertex, but `{name}` matches {all}"))
                .advice(format!("choose among {}", text::shortened(some, 5))))
        }
    }
}

/// The matches of each pattern in turn, which may repeat. A pattern without any is an error.
pub(crate) fn find_all(file: &GraphFile, flag: &str, patterns: &[Pattern]) -> Result<Vec<Vertex>> {
    let mut all = Vec::new();
    for pattern in patterns {
        let matches = pattern.find(file);
        if matches.is_empty() {
            let error = Error::new(format!("{flag} {}", lookup::no_such("vertex", pattern)));
            return Err(error.advice(lookup::advice(file, pattern)));
        }
        all.extend(matches);
    }
    Ok(all)
}

/// For each edge, whether one of the patterns matches it. A pattern without a match earns a warning.
pub(crate) fn edges(
    file: &GraphFile,
    flag: &str,
    patterns: &[EdgePattern],
    context: &Context,
) -> Result<Vec<bool>> {
    let mut marks = vec![false; file.graph().edge_count()];
    for pattern in patterns {
        let matches = pattern.find(file);
        if matches.is_empty() {
            let warning = Message::new(format!("{flag} {}", lookup::no_such("edge", pattern)));
            context.warn(warning.advice(lookup::edge_advice(file, pattern)))?;
        }
        matches.iter().for_each(|edge| marks[edge.index()] = true);
    }
    Ok(marks)
}
