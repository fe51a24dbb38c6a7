//! The names of vertices, as text.

use lowlink::Vertex;
use lowlink_io::GraphFile;

use crate::text;

const MAX_LABEL_CHARS: usize = 80;

pub trait VertexNames {
    /// The name for people: safe for a terminal, and followed by the label if that says more.
    fn show(&self, vertex: Vertex) -> String;

    /// Appends the name alone, safe for a terminal and for lines of tab-separated fields.
    fn push_name(&self, buffer: &mut Vec<u8>, vertex: Vertex);
}

impl VertexNames for GraphFile {
    fn show(&self, vertex: Vertex) -> String {
        let name = self.names().get(vertex);
        match self.label(vertex).map(|label| label.split_whitespace().collect::<Vec<_>>().join(" ")) {
            Some(label) if !says(&name, &label) => {
                format!("{} ({})", text::safe(&name), text::safe(&text::clipped(&label, MAX_LABEL_CHARS)))
            }
            _ => text::safe(&name).into_owned(),
        }
    }

    #[inline]
    fn push_name(&self, buffer: &mut Vec<u8>, vertex: Vertex) {
        if self.names().are_integers() {
            self.names().append_to(vertex, buffer);
        } else {
            buffer.extend_from_slice(text::safe(&self.names().get(vertex)).as_bytes());
        }
    }
}

/// Whether a name holds its label already. A short label, such as `1` in `n12`, may be there by chance.
fn says(name: &str, label: &str) -> bool {
    label.is_empty() || name == label || label.len() > 3 && name.contains(label)
}
