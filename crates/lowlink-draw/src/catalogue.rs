//! What the page can look up: vertices, edges and cyclic components, drawn or not.

use serde_json::{Value, json};

#[derive(Clone, Default)]
pub(crate) struct Catalogue {
    pub vertices: Vec<VertexEntry>,
    pub edges: Vec<EdgeEntry>,
    pub components: Vec<ComponentEntry>,
    /// What the names share.
    pub prefix: String,
    pub focus: Vec<usize>,
    /// How many more of each the input has.
    pub unlisted: Unlisted,
}

#[derive(Clone, Default)]
pub(crate) struct Unlisted {
    pub vertices: usize,
    pub edges: usize,
    pub components: usize,
}

#[derive(Clone)]
pub(crate) struct VertexEntry {
    pub name: String,
    pub node: Option<usize>,
    /// The entry of a literal's negation.
    pub negation: Option<usize>,
}

#[derive(Clone)]
pub(crate) struct EdgeEntry {
    pub source: usize,
    pub target: usize,
    /// Where it stands in the file; may be empty.
    pub place: String,
    pub link: Option<usize>,
    pub is_cut: bool,
}

/// The lists hold positions of entries, and may stop short.
#[derive(Clone, Default)]
pub(crate) struct ComponentEntry {
    pub number: usize,
    pub size: usize,
    pub members: Vec<usize>,
    pub whereabouts: String,
    /// What the names of its members share, after the prefix of all.
    pub folder: String,
    pub region: Option<usize>,
    /// Whether its cuts are offered.
    pub is_of_interest: bool,
    pub cycle_length: usize,
    pub cycle: Vec<usize>,
    pub cut_size: usize,
    pub cut: Vec<CutEntry>,
}

/// Parallel edges to cut.
#[derive(Clone)]
pub(crate) struct CutEntry {
    pub edges: Vec<usize>,
    pub size: usize,
    /// The size of the largest tangle that this and the cuts before it leave.
    pub left: Option<usize>,
}

impl Catalogue {
    pub fn is_complete(&self) -> bool {
        self.unlisted.vertices + self.unlisted.edges == 0
    }

    /// Vertices and edges are arrays, because there can be many.
    pub fn to_json(&self) -> Value {
        let vertex = |v: &VertexEntry| json!([v.name, v.node, v.negation]);
        let edge = |e: &EdgeEntry| json!([e.source, e.target, e.place, e.link, u8::from(e.is_cut)]);
        let cut = |c: &CutEntry| json!([c.edges, c.size, c.left]);
        let component = |c: &ComponentEntry| {
            json!({
                "number": c.number, "size": c.size, "members": c.members,
                "whereabouts": c.whereabouts, "folder": c.folder, "region": c.region, "isOfInterest": c.is_of_interest,
                "cycleLength": c.cycle_length, "cycle": c.cycle,
                "cutSize": c.cut_size, "cut": c.cut.iter().map(cut).collect::<Value>(),
            })
        };
        let Unlisted { vertices, edges, components } = self.unlisted;
        json!({
            "vertices": self.vertices.iter().map(vertex).collect::<Value>(),
            "edges": self.edges.iter().map(edge).collect::<Value>(),
            "components": self.components.iter().map(component).collect::<Value>(),
            "prefix": self.prefix,
            "focus": self.focus,
            "unlisted": {"vertices": vertices, "edges": edges, "components": components},
        })
    }
}
