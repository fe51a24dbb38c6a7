//! A scene of a formula in the making. Entries of its catalogue are numbered as its nodes of literals.

use std::collections::HashMap;

use lowlink::cycles;
use lowlink::sat::{Clause, Lit, Var};
use lowlink_report::explanation::Notation;

use super::drawing::{FormulaDrawing, Symbols};
use super::excerpt::Excerpt;
use crate::catalogue::{ComponentEntry, EdgeEntry, VertexEntry};
use crate::scene::{LinkKind, Node, Region, Scene};
use crate::text::count;

pub(super) struct Sketch<'a> {
    pub drawing: &'a FormulaDrawing<'a>,
    pub scene: Scene,
    /// By node.
    pub lits: Vec<Lit>,
    pub node_of: HashMap<Lit, usize>,
    hues: HashMap<Var, usize>,
}

impl<'a> Sketch<'a> {
    /// Each variable has two nodes in a row, the positive literal first.
    pub fn of(drawing: &'a FormulaDrawing<'a>, excerpt: &Excerpt) -> Self {
        let (vars, clauses) = (drawing.formula.var_count(), drawing.formula.clause_count());
        let summary = format!("{}, {}.", count(vars, "variable"), count(clauses, "clause"));
        let scene = Scene { title: drawing.title.clone(), summary, ..Scene::default() };
        let mut sketch = Self { drawing, scene, lits: vec![], node_of: HashMap::new(), hues: HashMap::new() };
        for lit in excerpt.vars.iter().map(|&var| Lit::from(var)) {
            sketch.add_lit(lit);
            sketch.add_lit(!lit);
        }
        for &(from, to, clause) in &excerpt.implications {
            sketch.add_implication(from, to, clause, LinkKind::Edge);
        }
        sketch
    }

    /// Does nothing if it is drawn already. No other kind of node may have been added.
    pub fn add_lit(&mut self, lit: Lit) {
        if self.node_of.contains_key(&lit) {
            return;
        }
        let (name, next_hue) = (self.drawing.spell(lit), self.hues.len());
        let hue = Some(*self.hues.entry(lit.var()).or_insert(next_hue));
        let node = self.scene.add_node(Node { hue, ..Node::new(&name, &name) });
        let (entries, negation) = (&mut self.scene.catalogue.vertices, self.node_of.get(&!lit).copied());
        entries.push(VertexEntry { name: self.scene.nodes[node].name.clone(), node: Some(node), negation });
        if let Some(negation) = negation {
            entries[negation].negation = Some(node);
        }
        self.lits.push(lit);
        self.node_of.insert(lit, node);
    }

    /// A step of a chain takes over the plain link between its literals, if there is one.
    pub fn add_implication(&mut self, from: Lit, to: Lit, clause: Clause, kind: LinkKind) {
        let (source, target, place) =
            (self.node_of[&from], self.node_of[&to], Symbols(self.drawing).cite(clause));
        let Scene { links, catalogue, .. } = &mut self.scene;
        let is_free = |link: usize| links[link].kind == LinkKind::Edge || links[link].kind == kind;
        let is_same =
            |e: &&mut EdgeEntry| (e.source, e.target) == (source, target) && e.link.is_some_and(is_free);
        if let Some(EdgeEntry { link: Some(link), place: old, .. }) = catalogue.edges.iter_mut().find(is_same)
        {
            (links[*link].kind, *old) = (kind, place);
        } else {
            let link = Some(self.scene.add_link(source, target, kind));
            self.scene.catalogue.edges.push(EdgeEntry { source, target, place, link, is_cut: false });
        }
    }

    /// Boxes the literals that imply each other. Colours belong to variables, so the boxes have none.
    pub fn add_regions(&mut self) {
        let graph = self.scene.graph_of(self.scene.links.iter().map(|link| link.ends()));
        for component in cycles::find(&graph).iter().filter(|component| component.members().len() > 1) {
            let members: Vec<_> = component.members().iter().map(|member| member.index()).collect();
            let (region, size) = (self.scene.regions.len(), members.len());
            members.iter().for_each(|&member| self.scene.nodes[member].region = Some(region));
            self.scene.regions.push(Region { number: region + 1, size: count(size, "literal"), hue: None });
            let entry = ComponentEntry { number: region + 1, size, members, ..Default::default() };
            self.scene.catalogue.components.push(ComponentEntry {
                region: Some(region),
                is_of_interest: true,
                ..entry
            });
        }
    }
}
