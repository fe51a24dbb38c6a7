//! The facts that every view of a graph draws on.

use lowlink::cycles::{self, Cycles};
use lowlink::{Graph, Vertex};

use super::drawing::GraphDrawing;
use super::folders::Folders;
use super::plan::Plan;
use crate::text;

/// Larger than any that is drawn whole beside other vertices, whose names would then be of two kinds.
const LARGE_TANGLE: usize = 40;
/// Past this, reading every name would take longer than the rest of the picture.
const MAX_VERTICES_IN_FOLDERS: usize = 1_000_000;

pub(super) struct Survey<'a> {
    pub drawing: &'a GraphDrawing<'a>,
    pub graph: &'a Graph<'a>,
    /// Largest first.
    pub tangles: Cycles,
    /// The largest tangle, or with a focus the largest that holds some of it.
    pub main: Option<usize>,
    pub plan: Plan,
    pub folders: Folders,
    /// What the members of a large main tangle drop from their names, after the prefix of all.
    pub main_folder: String,
    /// With a focus, whether each vertex belongs in the picture.
    pub subject: Option<Vec<bool>>,
}

impl<'a> Survey<'a> {
    pub fn new(drawing: &'a GraphDrawing<'a>) -> Self {
        let (graph, tangles) = (drawing.graph, cycles::find(drawing.graph));
        let folders = match &drawing.separator {
            Some(separator) if graph.vertex_count() <= MAX_VERTICES_IN_FOLDERS => {
                Folders::new(&graph.vertices().map(|v| drawing.shown_name(v)).collect::<Vec<_>>(), separator)
            }
            _ => Folders::flat(graph.vertex_count()),
        };
        let main = match drawing.focus.is_empty() {
            true => (!tangles.is_empty()).then_some(0),
            false => drawing.focus.iter().filter_map(|&vertex| tangles.index_of(vertex)).min(),
        };
        let (plan, subject) = (Plan::new(drawing, &tangles), subject(drawing));
        let survey =
            Self { drawing, graph, tangles, main, plan, folders, main_folder: String::new(), subject };
        let large = main.filter(|&main| survey.members(main).len() >= LARGE_TANGLE);
        Self { main_folder: large.map_or("", |main| survey.folder_of(main)).into(), ..survey }
    }

    /// The path of the deepest folder that holds all of a tangle.
    pub fn folder_of(&self, tangle: usize) -> &str {
        let mut around = self.folders.lineage(self.folders.common(self.members(tangle)));
        around
            .find(|&folder| !self.folders.is_class(folder))
            .map_or("", |folder| &self.folders.all[folder].path)
    }

    /// A name in the main tangle, without the folder that holds all of that.
    pub fn inner<'n>(&self, name: &'n str) -> &'n str {
        name.strip_prefix(&self.main_folder).filter(|rest| !["", "*"].contains(rest)).unwrap_or(name)
    }

    pub fn members(&self, tangle: usize) -> &[Vertex] {
        self.tangles.get(tangle).map_or(&[], |tangle| tangle.members())
    }

    pub fn is_in_main(&self, vertex: Vertex) -> bool {
        self.main.is_some() && self.tangles.index_of(vertex) == self.main
    }

    pub fn is_subject(&self, vertex: Vertex) -> bool {
        self.subject.as_ref().is_none_or(|subject| subject[vertex.index()])
    }

    /// The tangles whose cuts are listed: all, or those that hold some of the focus.
    pub fn tangles_of_interest(&self) -> Vec<usize> {
        if self.drawing.focus.is_empty() {
            return (0..self.tangles.len()).collect();
        }
        let mut held: Vec<_> = self.drawing.focus.iter().filter_map(|&v| self.tangles.index_of(v)).collect();
        held.sort_unstable();
        held.dedup();
        held
    }

    /// The user's own text, without the shared prefix.
    pub fn label(&self, vertex: Vertex) -> String {
        let name = self.drawing.shown_name(vertex);
        let name = self.folders.shorten(&name);
        if self.is_in_main(vertex) { self.inner(name) } else { name }.to_owned()
    }

    /// The same on one line, and safe.
    pub fn short_name(&self, vertex: Vertex) -> String {
        text::name(&self.label(vertex).replace('\n', " "))
    }
}

/// Marks the focus, its neighbours and its tangles, if there is a focus.
pub(super) fn subject(drawing: &GraphDrawing<'_>) -> Option<Vec<bool>> {
    drawing.focus.first()?;
    let (graph, tangles) = (drawing.graph, cycles::find(drawing.graph));
    let (mut is_focus, mut is_held) = (vec![false; graph.vertex_count()], vec![false; tangles.len()]);
    for &vertex in &drawing.focus {
        is_focus[vertex.index()] = true;
        tangles.index_of(vertex).into_iter().for_each(|tangle| is_held[tangle] = true);
    }
    let is_inside = |v: Vertex| is_focus[v.index()] || tangles.index_of(v).is_some_and(|at| is_held[at]);
    let mut subject: Vec<_> = graph.vertices().map(is_inside).collect();
    for (v, w) in graph.edges().filter(|(v, w)| is_focus[v.index()] || is_focus[w.index()]) {
        (subject[v.index()], subject[w.index()]) = (true, true);
    }
    Some(subject)
}
