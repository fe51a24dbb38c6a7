//! Names, places, labels and weights that follow a graph into a subgraph or a quotient.

use lowlink::{Edge, Graph, Quotient, Subgraph, Vertex};

use crate::names::{Interner, Numbering, Texts, hash_text, name_too_long};
use crate::{Error, GraphFile, MAX_NAME_BYTES, Names};

impl GraphFile {
    /// The file as far as it concerns `part`, which was taken from [`graph`](Self::graph). Vertices keep
    /// their names and labels, and edges their numbers, lines and weights. O(V + E).
    ///
    /// ```
    /// use lowlink_io::{ReadOptions, Source, read_graph};
    ///
    /// let file = read_graph(Source::from_bytes("deps", "test app\napp lib\n"), &ReadOptions::default())?;
    /// let part = file.graph().subgraph(|vertex| file.names().get(vertex) != "test");
    /// assert!(file.restrict(&part).names().iter().eq(["app", "lib"]));
    /// # Ok::<(), lowlink_io::Error>(())
    /// ```
    ///
    /// # Panics
    ///
    /// It may, if `part` was taken from another graph.
    #[doc(alias = "subgraph", alias = "filter")]
    pub fn restrict(&self, part: &Subgraph) -> Self {
        let labels =
            self.labels.iter().filter_map(|(vertex, label)| Some((part.vertex(*vertex)?, label.clone())));
        let names = self.names.subset(part.original_vertices());
        let mut file = self.follow(part.graph(), part.original_edges(), names, labels.collect());
        file.provenance.grouping = self.provenance.grouping.as_ref().map(|grouping| grouping.restrict(part));
        file
    }

    /// Merges the vertices to which `group_of` gives the same name, as [`Graph::quotient`] does. Returns
    /// the file of the groups, and the quotient that leads back to this one.
    ///
    /// Groups are numbered in the [natural order](crate::natural_order) of their names, and have no labels.
    /// Edges keep their numbers, lines and weights. O(V + E), and sorting the groups' names.
    ///
    /// ```
    /// use lowlink_io::{ReadOptions, Source, read_graph};
    ///
    /// let imports = Source::from_bytes("imports", "ui.form db.user\ndb.log ui.alert\n");
    /// let modules = read_graph(imports, &ReadOptions::default())?;
    /// let package = |vertex| modules.names().get(vertex).split('.').next().unwrap().to_owned();
    /// let (packages, quotient) = modules.group_by(package)?;
    /// assert!(packages.names().iter().eq(["db", "ui"]));
    /// let from_db = modules.graph().source(quotient.original_edges()[0]);
    /// assert_eq!(modules.names().get(from_db), "db.log");
    /// # Ok::<(), lowlink_io::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a group's name is longer than [`MAX_NAME_BYTES`].
    #[doc(alias = "quotient", alias = "collapse")]
    pub fn group_by<S: AsRef<str>>(
        &self,
        mut group_of: impl FnMut(Vertex) -> S,
    ) -> Result<(Self, Quotient), Error> {
        let (mut interner, mut groups) = (Interner::<Texts>::default(), Vec::with_capacity(self.names.len()));
        for name in self.graph.vertices().map(&mut group_of) {
            let name = name.as_ref().as_bytes();
            if name.len() > MAX_NAME_BYTES {
                return Err(name_too_long());
            }
            groups.push(interner.intern(hash_text(name), name)?);
        }
        let numbering = Numbering::texts(interner.into_keys(), true);
        numbering.apply(&mut groups);
        let quotient = self.graph.quotient(numbering.names.len(), &groups);
        Ok((self.follow(quotient.graph(), quotient.original_edges(), numbering.names, Vec::new()), quotient))
    }

    pub(crate) fn follow(
        &self,
        graph: &Graph<'static>,
        edges: &[Edge],
        names: Names,
        labels: Vec<(Vertex, String)>,
    ) -> Self {
        Self {
            graph: graph.clone(),
            names,
            weights: self.weights.as_ref().map(|weights| weights.of_edges(edges)),
            file_order: edges.iter().map_while(|edge| self.file_order.get(edge.index()).copied()).collect(),
            lines: self.lines.clone(),
            labels,
            kinds: self.kinds.clone(),
            format: self.format,
            reading: self.reading.clone(),
            warnings: self.warnings.clone(),
            provenance: self.provenance.inherited(),
        }
    }
}
