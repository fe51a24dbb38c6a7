//! The vertices that flags name.

use lowlink::Vertex;
use lowlink_io::GraphFile;
use lowlink_report::graph::names::VertexNames;

use crate::{Error, Result, text};

/// The vertex with this name, or an error that suggests the nearest one. `flag` is such as `--from`.
pub(crate) fn find(file: &GraphFile, flag: &str, name: &str) -> Result<Vertex> {
    file.names().find(name).ok_or_else(|| {
        let error = Error::new(format!("{flag} names `{name}`, but the graph has no such vertex"));
        if let Some(vertex) = file.graph().vertices().find(|&vertex| file.label(vertex) == Some(name)) {
            error.advice(format!("that is a label; its vertex is named `{}`", file.names().get(vertex)))
        } else if let Some(near) = text::nearest(name, file.names().iter()) {
            error.advice(format!("did you mean `{near}`?"))
        } else if file.names().is_empty() {
            error.advice("the graph is empty")
        } else {
            let some = file.graph().vertices().map(|vertex| file.show(vertex));
            error.advice(format!("its vertices are {}", text::shortened(some, 5)))
        }
    })
}
