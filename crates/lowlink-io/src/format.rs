//! The formats, and their names.

use std::fmt;
use std::str::FromStr;

/// A file format for graphs or formulas.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// An edge a line, its names separated by white space.
    Edges,
    /// A table separated by commas, semicolons, tabs or bars.
    Csv,
    /// Pairs of names, wherever the lines break.
    Tsort,
    /// Matrix Market.
    Mtx,
    /// Graphviz's language.
    Dot,
    /// GraphML.
    Graphml,
    /// DIMACS shortest-path graphs.
    Gr,
    /// An object of name to list of names, node-link, a list of edges, or the export of a dependency tool.
    Json,
    /// Apache Parquet.
    Parquet,
    /// DIMACS CNF.
    Dimacs,
    /// DIMACS CNF with a quantifier prefix.
    Qdimacs,
    /// A line `n` or `n m`, then two literals a line.
    Pairs,
    /// A constraint a line, on named variables.
    Rules,
    /// Mermaid's flowcharts.
    Mermaid,
    /// Lines such as `a -> b`.
    Arrows,
    /// A name, perhaps a colon, then its successors; make's rules too.
    Adjacency,
    /// JSON Lines, with an edge a line.
    Jsonl,
    /// The Graph Modelling Language.
    Gml,
    /// Pajek's networks.
    Pajek,
    /// Gephi's GEXF.
    Gexf,
    /// A table in one of Excel's workbooks.
    Xlsx,
    /// A CycloneDX bill of materials in XML.
    CyclonedxXml,
    /// An SPDX bill of materials as tags and values.
    SpdxTags,
    /// An adjacency matrix, as a table.
    Matrix,
    /// Cytoscape's Simple Interaction Format.
    Sif,
    /// Hard and weighted soft clauses, in the old or the new form of the MaxSAT Evaluations.
    Wcnf,
}

impl Format {
    /// Every format, those of graphs first.
    pub const ALL: &[Self] = {
        use Format::*;
        &[
            Edges,
            Csv,
            Tsort,
            Mtx,
            Dot,
            Graphml,
            Gr,
            Json,
            Parquet,
            Mermaid,
            Arrows,
            Adjacency,
            Jsonl,
            Gml,
            Pajek,
            Gexf,
            Xlsx,
            CyclonedxXml,
            SpdxTags,
            Matrix,
            Sif,
            Dimacs,
            Qdimacs,
            Pairs,
            Rules,
            Wcnf,
        ]
    };

    /// The name that it prints as and parses from.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Edges => "edges",
            Self::Csv => "csv",
            Self::Tsort => "tsort",
            Self::Mtx => "mtx",
            Self::Dot => "dot",
            Self::Graphml => "graphml",
            Self::Gr => "gr",
            Self::Json => "json",
            Self::Parquet => "parquet",
            Self::Matrix => "matrix",
            Self::Sif => "sif",
            Self::Dimacs => "dimacs",
            Self::Qdimacs => "qdimacs",
            Self::Pairs => "pairs",
            Self::Rules => "rules",
            Self::Wcnf => "wcnf",
            Self::Mermaid => "mermaid",
            Self::Arrows => "arrows",
            Self::Adjacency => "adjacency",
            Self::Jsonl => "jsonl",
            Self::Gml => "gml",
            Self::Pajek => "pajek",
            Self::Gexf => "gexf",
            Self::Xlsx => "xlsx",
            Self::CyclonedxXml => "cyclonedx-xml",
            Self::SpdxTags => "spdx-tags",
        }
    }

    /// Whether it holds a formula, not a graph.
    pub const fn is_formula(self) -> bool {
        matches!(self, Self::Dimacs | Self::Qdimacs | Self::Pairs | Self::Rules | Self::Wcnf)
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// No [`Format`] has this name.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("unknown format `{0}`; the formats are {all}", all = all_names())]
pub struct UnknownFormat(String);

fn all_names() -> String {
    Format::ALL.iter().map(|format| format.name()).collect::<Vec<_>>().join(", ")
}

/// Takes any case, and `cnf`, `tsv`, `gv`, `mmd` and `ndjson` too.
impl FromStr for Format {
    type Err = UnknownFormat;

    fn from_str(name: &str) -> Result<Self, UnknownFormat> {
        let found = match name.to_ascii_lowercase().as_str() {
            "cnf" => Some(Self::Dimacs),
            "tsv" => Some(Self::Csv),
            "mmd" => Some(Self::Mermaid),
            "ndjson" => Some(Self::Jsonl),
            "gv" => Some(Self::Dot),
            name => Self::ALL.iter().copied().find(|format| format.name() == name),
        };
        found.ok_or_else(|| UnknownFormat(name.to_owned()))
    }
}
