//! A search, step by step. The library records what its own algorithm does, and this puts it into words.

mod assignment;
mod kosaraju;
mod script;
mod tarjan;

use lowlink::Graph;
use lowlink::internal::{kosaraju_steps, tarjan_steps};
use lowlink::scc::Components;

use self::script::Script;
use crate::render;
use crate::scene::{KeySymbol, LinkKind, Scene};
use crate::text::count;

/// Which search for components to step through.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Search {
    /// Tarjan's algorithm: one pass, with low-links and a stack.
    #[default]
    Tarjan,
    /// Kosaraju's algorithm: one pass for an order, and one over the reversed edges.
    Kosaraju,
}

/// The scene's nodes are numbered as the graph's vertices.
pub(crate) fn graph_page(mut scene: Scene, graph: &Graph<'_>, search: Search) -> String {
    // The search has yet to find what these give away.
    scene.nodes.iter_mut().for_each(|node| node.hue = None);
    scene.key.clear();
    scene.aside.clear();
    scene.lead.clear();
    scene.links.iter_mut().for_each(|link| (link.edges, link.cut_edges) = (0, 0));
    scene.summary =
        format!("{}, {}.", count(graph.vertex_count(), "vertex"), count(graph.edge_count(), "edge"));
    let (components, mut script) = narrate(&scene, graph, search);
    let order = if search == Search::Tarjan { "reverse topological" } else { "topological" };
    script.say(format!("Done: {}, found in {order} order.", count(components.count(), "component")));
    let steps = script.to_json();
    page(scene, search, &steps)
}

/// The scene has two nodes in a row for each variable.
pub(crate) fn formula_page(mut scene: Scene, has_empty_clause: bool, search: Search) -> String {
    let graph = scene.graph_of(scene.links.iter().map(|link| link.ends()));
    let (components, mut script) = narrate(&scene, &graph, search);
    assignment::narrate(&mut script, &components, has_empty_clause);
    let steps = script.to_json();
    scene.key = vec![(KeySymbol::Node("true h0"), "true"), (KeySymbol::Node("false h0"), "false")];
    page(scene, search, &steps)
}

fn narrate<'a>(scene: &'a Scene, graph: &Graph<'_>, search: Search) -> (Components, Script<'a>) {
    let (components, steps) = match search {
        Search::Tarjan => tarjan_steps(graph),
        Search::Kosaraju => kosaraju_steps(graph),
    };
    let script = match search {
        Search::Tarjan => tarjan::narrate(scene, &steps),
        Search::Kosaraju => kosaraju::narrate(scene, &steps),
    };
    (components, script)
}

fn page(mut scene: Scene, search: Search, steps: &serde_json::Value) -> String {
    let (name, key) = match search {
        Search::Tarjan => ("Tarjan", tarjan::KEY),
        Search::Kosaraju => ("Kosaraju", kosaraju::KEY),
    };
    scene.summary = format!("{name}’s algorithm on {}", scene.summary);
    scene.key = [key, &scene.key].concat();
    scene.nodes.iter_mut().for_each(|node| node.has_note = true);
    let layout = render::place(&scene);
    scene.links.iter_mut().for_each(|link| (link.kind, link.is_cut) = (LinkKind::Edge, false));
    render::page(&scene, &layout, Some(steps))
}
