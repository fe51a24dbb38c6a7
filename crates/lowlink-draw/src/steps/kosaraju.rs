//! The recorded steps of Kosaraju's algorithm, in words.

use lowlink::Vertex;
use lowlink::internal::Step;

use super::script::Script;
use crate::scene::{KeySymbol, Scene};

pub(super) const KEY: &[(KeySymbol, &str)] = &[
    (KeySymbol::Node("open"), "being searched"),
    (KeySymbol::Node("done"), "finished, with its place in the order"),
    (KeySymbol::Link("tree"), "tree edge"),
    (KeySymbol::Link("ignored"), "edge to a vertex seen before"),
];

struct Narrator<'a> {
    script: Script<'a>,
    /// The finishing order, less what the second pass has reached.
    order: Vec<Vertex>,
    is_second_pass: bool,
}

pub(super) fn narrate<'a>(scene: &'a Scene, steps: &[Step]) -> Script<'a> {
    let script = Script::new(scene, &["Finishing order"]);
    let mut narrator = Narrator { script, order: Vec::new(), is_second_pass: false };
    narrator.script.say("The first pass searches depth first, and lists the vertices as they finish.".into());
    for step in steps {
        let sentence = narrator.tell(step);
        narrator.script.say(sentence);
    }
    narrator.script.reverse_edges(false);
    narrator.script
}

impl Narrator<'_> {
    fn tell(&mut self, step: &Step) -> String {
        match *step {
            Step::Enter { vertex, parent } => self.enter(vertex, parent),
            Step::EdgeIgnored { source, target } => {
                self.follow(source, target, "ignored");
                self.script.focus(source);
                let [from, to] = [source, target].map(|vertex| self.script.name(vertex));
                format!("{to} has been seen in this pass, so the edge from {from} is passed over.")
            }
            Step::Finish(vertex) => {
                self.order.push(vertex);
                self.script.set_list(0, &self.order);
                self.script.set_state(vertex, "done");
                self.script.set_note(vertex, &format!("#{}", self.order.len()));
                self.script.focus(vertex);
                let name = self.script.name(vertex);
                format!("{name} has no edge left, and is number {} to finish.", self.order.len())
            }
            Step::Transpose => {
                self.is_second_pass = true;
                self.script.reverse_edges(true);
                self.order.iter().for_each(|&vertex| self.script.set_state(vertex, "unseen"));
                "The second pass reverses every edge, and starts from the last vertex to finish.".into()
            }
            Step::Component(ref members) => {
                self.script.complete(members);
                let verb = if members.len() == 1 { "is a component by itself" } else { "are one component" };
                format!("This search reaches nothing more, so {} {verb}.", self.script.names(members))
            }
            Step::EdgeToStack { .. } | Step::Return { .. } => {
                unreachable!("these are steps of Tarjan's algorithm")
            }
        }
    }

    fn enter(&mut self, vertex: Vertex, parent: Option<Vertex>) -> String {
        self.order.retain(|&other| other != vertex);
        self.script.set_list(0, &self.order);
        self.script.set_state(vertex, "open");
        self.script.focus(vertex);
        let name = self.script.name(vertex);
        match parent {
            Some(parent) => {
                self.follow(parent, vertex, "tree");
                format!("Go from {} to {name}, which is new in this pass.", self.script.name(parent))
            }
            None if self.is_second_pass => {
                format!("Start at {name}, the last to finish of those that are left.")
            }
            None => format!("Start at {name}, which has not been seen."),
        }
    }

    fn follow(&mut self, from: Vertex, to: Vertex, class: &str) {
        let (source, target) = if self.is_second_pass { (to, from) } else { (from, to) };
        self.script.follow(source, target, class);
    }
}
