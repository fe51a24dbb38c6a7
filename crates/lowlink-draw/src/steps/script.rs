//! The frames that the page plays. Each holds a sentence and what changed since the one before.

use std::collections::HashSet;

use lowlink::Vertex;
use serde_json::{Map, Value, json};

use crate::render::hue_class;
use crate::scene::Scene;
use crate::text;

const MAX_NAME_CHARS: usize = 32;
const MAX_NAMES_IN_A_SENTENCE: usize = 6;

pub(super) struct Script<'a> {
    scene: &'a Scene,
    /// The headings of the lists of vertices that the search keeps.
    lists: &'static [&'static str],
    frames: Vec<Value>,
    /// The frame in the making.
    changes: Map<String, Value>,
    tree: HashSet<usize>,
}

impl<'a> Script<'a> {
    pub fn new(scene: &'a Scene, lists: &'static [&'static str]) -> Self {
        Self { scene, lists, frames: Vec::new(), changes: Map::new(), tree: HashSet::new() }
    }

    /// Ends a frame.
    pub fn say(&mut self, sentence: String) {
        self.changes.insert("sentence".into(), sentence.into());
        self.frames.push(std::mem::take(&mut self.changes).into());
    }

    pub fn name(&self, vertex: Vertex) -> String {
        text::clipped(&self.scene.nodes[vertex.index()].lines.concat(), MAX_NAME_CHARS)
    }

    pub fn names(&self, vertices: &[Vertex]) -> String {
        text::shortened(vertices.iter().map(|&vertex| self.name(vertex)), MAX_NAMES_IN_A_SENTENCE)
    }

    /// Points at a vertex, in this frame only.
    pub fn focus(&mut self, vertex: Vertex) {
        self.push("focus", vertex.get().into());
    }

    /// `state` is a CSS class.
    pub fn set_state(&mut self, vertex: Vertex, state: &str) {
        self.push("states", json!([vertex.get(), state]));
    }

    pub fn set_note(&mut self, vertex: Vertex, note: &str) {
        self.push("notes", json!([vertex.get(), note]));
    }

    pub fn set_list(&mut self, list: usize, vertices: &[Vertex]) {
        self.push("lists", json!([list, numbers(vertices)]));
    }

    /// Points at an edge and gives it a CSS class. A tree edge stays one when a parallel edge is tried.
    pub fn follow(&mut self, source: Vertex, target: Vertex, class: &str) {
        let ends = (source.index(), target.index());
        let link = self.scene.links.iter().position(|link| link.ends() == ends).expect("every edge is drawn");
        self.changes.insert("link".into(), link.into());
        if !self.tree.contains(&link) {
            self.changes.insert("linkState".into(), class.into());
        }
        if class == "tree" {
            self.tree.insert(link);
        }
    }

    /// Reverses the arrows or restores them, and clears their marks.
    pub fn reverse_edges(&mut self, is_reversed: bool) {
        self.changes.insert("reversed".into(), is_reversed.into());
        self.tree.clear();
    }

    /// Lists a component as found, and shows its box.
    pub fn complete(&mut self, members: &[Vertex]) {
        let region = self.scene.nodes[members[0].index()].region;
        let hue = hue_class(region.and_then(|region| self.scene.regions[region].hue));
        for &member in members {
            self.set_state(member, &format!("done {hue}"));
            self.focus(member);
        }
        self.changes.insert("component".into(), json!({"members": numbers(members), "region": region}));
    }

    pub fn to_json(&self) -> Value {
        json!({"lists": self.lists, "frames": self.frames})
    }

    fn push(&mut self, key: &str, change: Value) {
        if let Value::Array(changes) = self.changes.entry(key).or_insert_with(|| json!([])) {
            changes.push(change);
        }
    }
}

fn numbers(vertices: &[Vertex]) -> Value {
    vertices.iter().map(|vertex| vertex.get()).collect()
}
