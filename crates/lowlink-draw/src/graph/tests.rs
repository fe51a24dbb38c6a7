use std::collections::{BTreeMap, BTreeSet, HashSet};

use lowlink::{Edge, Graph, Vertex, cycles};

use super::folders::Folders;
use crate::scene::{Link, LinkKind, NodeKind, Scene};
use crate::text::count;
use crate::{GraphDrawing, render};

type Edges = Vec<(u32, u32)>;

fn scene(vertex_count: u32, edges: &Edges) -> Scene {
    let graph = Graph::from_edges(vertex_count as usize, edges.clone()).unwrap();
    GraphDrawing::new(&graph).picture().0
}

/// The vertices at the ends of walks of one edge or more.
fn reached(edges: &Edges, start: u32) -> HashSet<u32> {
    let (mut seen, mut stack) = (HashSet::new(), vec![start]);
    while let Some(vertex) = stack.pop() {
        stack.extend(edges.iter().filter(|&&(v, w)| v == vertex && seen.insert(w)).map(|edge| edge.1));
    }
    seen
}

/// Forward edges, and `back` short edges against them.
fn tangle(random: &mut fastrand::Rng, vertex_count: u32, back: u32) -> Edges {
    let mut edges = Edges::new();
    for index in 0..vertex_count * 3 / 2 + back {
        let source = random.u32(..vertex_count - 1);
        let target = (source + random.u32(1..6)).min(vertex_count - 1);
        edges.push((source, target));
        edges.extend((index < back).then_some((target, source)));
    }
    edges
}

fn vertex(scene: &Scene, node: usize) -> Option<u32> {
    scene.nodes[node].name.parse().ok()
}

fn links(scene: &Scene, wanted: impl Fn(&Link) -> bool) -> Edges {
    let links = scene.links.iter().filter(|link| wanted(link));
    links.map(|link| (link.source as u32, link.target as u32)).collect()
}

fn small_graph(random: &mut fastrand::Rng) -> (u32, Edges) {
    let n = random.u32(1..14);
    (n, (0..random.u32(..2 * n)).map(|_| (random.u32(..n), random.u32(..n))).collect())
}

/// A path in one of six folders, two deep.
fn path(vertex: Vertex) -> String {
    format!("repo/src/d{}/e{}/{}", vertex.get() / 7 % 6, vertex.get() % 2, vertex.get())
}

#[test]
fn boxes_and_marks_of_a_whole_graph_agree_with_brute_force() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..100 {
        let (n, edges) = small_graph(&mut random);
        let graph = Graph::from_edges(n as usize, edges.clone()).unwrap();
        let scene = GraphDrawing::new(&graph).whole_picture().unwrap().0;
        assert_eq!(BTreeSet::from_iter(links(&scene, |_| true)), BTreeSet::from_iter(edges.clone()));
        let uncut = links(&scene, |link| !link.is_cut);
        let witnesses = links(&scene, |link| link.kind == LinkKind::Witness);
        for v in 0..n {
            let together = |w| reached(&edges, v).contains(&w) && reached(&edges, w).contains(&v);
            let region = |w: u32| scene.nodes[w as usize].region;
            assert!((0..n).all(|w| v == w || together(w) == (region(v).is_some() && region(v) == region(w))));
            assert!(!reached(&uncut, v).contains(&v));
            assert_eq!(together(v), (0..n).any(|w| together(w) && reached(&witnesses, w).contains(&w)));
        }
    }
}

#[test]
fn acyclic_parts_lose_just_the_arrows_that_others_imply() {
    let (mut random, mut reduced) = (fastrand::Rng::with_seed(4), 0);
    for _ in 0..60 {
        let (n, edges) = small_graph(&mut random);
        let (scene, distinct) = (scene(n, &edges), BTreeSet::from_iter(edges.clone()));
        let drawn = links(&scene, |_| true);
        assert!(scene.left_out.is_none() && drawn.iter().all(|edge| distinct.contains(edge)));
        assert!((0..n).all(|v| reached(&drawn, v) == reached(&edges, v)));
        let is_cyclic = |v| reached(&edges, v).contains(&v);
        for &(v, w) in drawn.iter().filter(|&&(v, w)| !is_cyclic(v) && !is_cyclic(w)) {
            let others: Edges = drawn.iter().copied().filter(|&edge| edge != (v, w)).collect();
            assert!(!reached(&others, v).contains(&w));
        }
        let dropped = distinct.len() - drawn.len();
        assert_eq!(scene.note.contains(&count(dropped, "implied arrow")), dropped > 0);
        reduced += usize::from(dropped > 0);
    }
    assert!(reduced > 5);
}

#[test]
fn an_excerpt_shows_only_what_is_true_and_counts_the_rest() {
    let mut random = fastrand::Rng::with_seed(2);
    for back in [0, 0, 1, 3, 6, 12, 25, 60, 150, 400] {
        let (n, edges) = (200, tangle(&mut random, 200, back));
        let scene = scene(n, &edges);
        let ends = |link: &Link| vertex(&scene, link.source).zip(vertex(&scene, link.target));
        let drawn: HashSet<_> = scene.links.iter().filter_map(ends).collect();
        assert!(!drawn.is_empty() && drawn.iter().all(|edge| edges.contains(edge)));
        let named = scene.nodes.iter().filter(|node| node.kind == NodeKind::Vertex).count();
        let hidden_edges = count(edges.iter().filter(|edge| !drawn.contains(edge)).count(), "edge");
        let ending = format!("Left out: {} and {hidden_edges}.", count(n as usize - named, "vertex"));
        assert!(scene.left_out.as_ref().unwrap().ends_with(&ending));
        assert_eq!(scene.links.iter().any(|link| link.is_cut), back > 0);
        assert!(render::is_legible(&scene));
    }
}

#[test]
fn the_arrows_between_folders_count_their_edges() {
    let mut random = fastrand::Rng::with_seed(5);
    for back in [0, 10, 90] {
        let edges = tangle(&mut random, 200, back);
        let graph = Graph::from_edges(200, edges).unwrap();
        let cut = cycles::cut(&graph);
        let drawing = GraphDrawing::new(&graph).names(path).folders("/").cut(cut.edges(), "");
        let scene = drawing.picture().0;
        let names = BTreeSet::from_iter(scene.nodes.iter().map(|node| &*node.name));
        assert_eq!(names, BTreeSet::from(["d0/", "d1/", "d2/", "d3/", "d4/", "d5/"]));
        let is_in = |v, node: usize| path(v).contains(&scene.nodes[node].name);
        for link in &scene.links {
            let joins = |&edge: &Edge| {
                is_in(graph.source(edge), link.source) && is_in(graph.target(edge), link.target)
            };
            assert_eq!(link.edges, (0..graph.edge_count() as u32).map(Edge::new).filter(joins).count());
            assert_eq!(link.cut_edges, cut.edges().iter().copied().filter(joins).count());
        }
        let main = cycles::find(&graph).get(0).map_or(Vec::new(), |main| main.members().to_vec());
        for (at, node) in scene.nodes.iter().enumerate() {
            let in_main = main.iter().filter(|&&member| is_in(member, at)).count();
            assert_eq!(node.gauge.map_or(0, |gauge| gauge.in_main), in_main);
        }
        assert!(scene.links.len() >= 5 && scene.summary.contains("“repo/src/”"));
    }
}

#[test]
fn only_edges_to_cut_lie_below_the_diagonal_and_tangles_are_blocks() {
    let mut random = fastrand::Rng::with_seed(6);
    for round in 0..40 {
        let n = random.u32(2..150);
        let back = random.u32(..n);
        let mut edges = tangle(&mut random, n, back);
        edges.extend((0..round % 4).map(|_| (random.u32(..n), random.u32(..n))));
        let graph = Graph::from_edges(n as usize, edges.clone()).unwrap();
        let cut = cycles::cut(&graph);
        let separator = if round % 3 == 0 { "" } else { "/" };
        let drawing = GraphDrawing::new(&graph).names(path).folders(separator).cut(cut.edges(), "").matrix();
        let [folded, whole] =
            [drawing.picture(), drawing.whole_picture().unwrap()].map(|p| p.0.matrix.unwrap());
        for matrix in [&folded, &whole] {
            assert_eq!(matrix.rows.iter().map(|row| row.size).sum::<usize>(), n as usize);
            assert_eq!(matrix.cells.values().map(|cell| cell.0).sum::<usize>(), edges.len());
            assert_eq!(matrix.cells.values().map(|cell| cell.1).sum::<usize>(), cut.edges().len());
            for (&(row, column), &(all, to_cut)) in matrix.cells.iter().filter(|((r, c), _)| r != c) {
                assert_eq!(to_cut, if row > column { all } else { 0 }, "{edges:?}");
            }
        }
        assert!(folded.rows.len() <= 32);

        let order: Vec<u32> =
            whole.rows.iter().map(|row| row.name.rsplit('/').next().unwrap().parse().unwrap()).collect();
        let mut expected = BTreeMap::new();
        edges.iter().for_each(|&edge| *expected.entry(edge).or_insert(0) += 1);
        let found = whole.cells.iter().map(|(&(row, column), cell)| ((order[row], order[column]), cell.0));
        assert_eq!(BTreeMap::from_iter(found), expected);
        let blocks = whole.blocks.iter().map(|block| BTreeSet::from_iter(order[block.rows.clone()].to_vec()));
        let from: Vec<_> = (0..n).map(|v| reached(&edges, v)).collect();
        let leads = |v: u32, w| from[v as usize].contains(&w);
        let tangles = (0..n).map(|v| BTreeSet::from_iter((0..n).filter(|&w| leads(v, w) && leads(w, v))));
        let is_large = |members: &BTreeSet<u32>| members.len() > 1;
        assert_eq!(
            BTreeSet::from_iter(blocks.filter(is_large)),
            BTreeSet::from_iter(tangles.filter(is_large))
        );
    }
}

#[test]
fn a_focus_has_its_neighbours_and_its_tangle() {
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..60 {
        let (n, edges) = small_graph(&mut random);
        let (graph, v) = (Graph::from_edges(n as usize, edges.clone()).unwrap(), random.u32(..n));
        let is_wanted = |&w: &u32| {
            let is_tangled = reached(&edges, v).contains(&w) && reached(&edges, w).contains(&v);
            v == w || is_tangled || edges.contains(&(v, w)) || edges.contains(&(w, v))
        };
        let drawing = GraphDrawing::new(&graph).focus([Vertex::new(v)]);
        for scene in [drawing.picture().0, drawing.whole_picture().unwrap().0] {
            let drawn = (0..scene.nodes.len()).filter_map(|node| vertex(&scene, node));
            assert_eq!(BTreeSet::from_iter(drawn), BTreeSet::from_iter((0..n).filter(is_wanted)));
            let marked = scene.nodes.iter().filter(|node| node.kind == NodeKind::Focus);
            assert_eq!(Vec::from_iter(marked.map(|node| node.name.clone())), [v.to_string()]);
        }
    }
}

#[test]
fn only_whole_parts_that_all_names_share_are_dropped() {
    let prefix = |names: &[&str], separator| {
        Folders::new(&Vec::from_iter(names.iter().map(|&name| name.to_owned())), separator).prefix
    };
    assert_eq!(prefix(&["src/app/a", "src/apple/b"], "/"), "src/");
    assert_eq!(prefix(&["org.db", "org.db.user", "org.db.role"], "."), "org.db.");
    assert_eq!(prefix(&["é/語/a", "é/誤/a"], "/"), "é/");
    assert_eq!(
        [prefix(&["src/a"], "/"), prefix(&["1.5", "1.7"], "."), prefix(&["a/b", ""], "/")],
        ["", "", ""]
    );
}

#[test]
fn long_walks_are_folded() {
    let path: Edges = (0..49_999).map(|v| (v, v + 1)).collect();
    let ring: Edges = path.iter().copied().chain([(49_999, 0)]).collect();
    for (edges, folded) in [(path, "49,992 more vertices"), (ring, "49,993 more vertices")] {
        let scene = scene(50_000, &edges);
        assert!(scene.nodes.len() < 12 && scene.nodes.iter().any(|node| node.name.starts_with(folded)));
    }
}

#[test]
fn the_page_of_a_large_graph_is_bounded() {
    let edges: Edges = (0..19_000).map(|v| (v, v ^ 1)).collect();
    let graph = Graph::from_edges(19_000, edges).unwrap();
    for filler in ["", &"<".repeat(400), &"\"語".repeat(200)] {
        let drawing =
            GraphDrawing::new(&graph).names(|v| format!("{}{filler}", v.get())).lines(|_| Some(1 << 30));
        assert!(drawing.picture().to_html().len() < 6_000_000);
    }
}

#[test]
fn parallel_edges_count_once_towards_the_limit() {
    assert!(scene(2, &vec![(0, 1); 5000]).left_out.is_none());
    assert!(scene(120, &Edges::new()).left_out.is_none() && scene(121, &Edges::new()).left_out.is_some());
}
