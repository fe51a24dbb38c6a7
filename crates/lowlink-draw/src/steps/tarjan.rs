//! The recorded steps of Tarjan's algorithm, in words.

use lowlink::Vertex;
use lowlink::internal::Step;

use super::script::Script;
use crate::scene::{KeySymbol, Scene};

pub(super) const KEY: &[(KeySymbol, &str)] = &[
    (KeySymbol::Node("open"), "on the stack, with index / low-link"),
    (KeySymbol::Link("tree"), "tree edge"),
    (KeySymbol::Link("stacked"), "edge to the stack"),
    (KeySymbol::Link("ignored"), "edge to a finished component"),
];

struct Narrator<'a> {
    script: Script<'a>,
    index: Vec<usize>,
    low: Vec<usize>,
    stack: Vec<Vertex>,
    entered: usize,
}

pub(super) fn narrate<'a>(scene: &'a Scene, steps: &[Step]) -> Script<'a> {
    let (script, zeros) = (Script::new(scene, &["Stack"]), vec![0; scene.nodes.len()]);
    let mut narrator = Narrator { script, index: zeros.clone(), low: zeros, stack: Vec::new(), entered: 0 };
    narrator.script.say(
        "The search numbers each vertex as it arrives, and notes the lowest index on the stack that the \
         vertex is seen to reach: its low-link."
            .into(),
    );
    for step in steps {
        let sentence = narrator.tell(step);
        narrator.script.say(sentence);
    }
    narrator.script
}

impl Narrator<'_> {
    fn tell(&mut self, step: &Step) -> String {
        match *step {
            Step::Enter { vertex, parent } => self.enter(vertex, parent),
            Step::EdgeToStack { source, target, low } => {
                self.script.follow(source, target, "stacked");
                let (name, index) = (self.script.name(target), self.index[target.index()]);
                format!("{name} is on the stack with index {index}, so {}.", self.lower(source, low))
            }
            Step::EdgeIgnored { source, target } => {
                self.script.follow(source, target, "ignored");
                self.script.focus(source);
                let [from, to] = [source, target].map(|vertex| self.script.name(vertex));
                format!("{to} is in a finished component, so the edge from {from} changes nothing.")
            }
            Step::Return { child, parent, low } => {
                self.script.follow(parent, child, "tree");
                let (name, child_low) = (self.script.name(child), self.low[child.index()]);
                format!("Back from {name}, whose low-link is {child_low}: {}.", self.lower(parent, low))
            }
            Step::Component(ref members) => self.pop(members),
            Step::Finish(_) | Step::Transpose => unreachable!("these are steps of Kosaraju's algorithm"),
        }
    }

    fn enter(&mut self, vertex: Vertex, parent: Option<Vertex>) -> String {
        let index = self.entered;
        self.entered += 1;
        self.index[vertex.index()] = index;
        self.set_low(vertex, index);
        self.stack.push(vertex);
        self.script.set_list(0, &self.stack);
        self.script.set_state(vertex, "open");
        let name = self.script.name(vertex);
        let how = parent.map_or(format!("Start at {name}"), |parent| {
            self.script.follow(parent, vertex, "tree");
            format!("Go from {} to {name}, which is new", self.script.name(parent))
        });
        format!("{how}: it gets index {index} and goes on the stack.")
    }

    /// Gives `vertex` the index of `low` as its low-link, and says so.
    fn lower(&mut self, vertex: Vertex, low: Vertex) -> String {
        let (old, new) = (self.low[vertex.index()], self.index[low.index()]);
        self.set_low(vertex, new);
        let change = if new < old { format!("falls from {old} to {new}") } else { format!("stays {old}") };
        format!("the low-link of {} {change}", self.script.name(vertex))
    }

    fn set_low(&mut self, vertex: Vertex, low: usize) {
        self.low[vertex.index()] = low;
        self.script.set_note(vertex, &format!("{} / {low}", self.index[vertex.index()]));
        self.script.focus(vertex);
    }

    fn pop(&mut self, members: &[Vertex]) -> String {
        self.stack.truncate(self.stack.len() - members.len());
        self.script.set_list(0, &self.stack);
        self.script.complete(members);
        let popped = match members {
            [_] => "it leaves the stack as a component by itself".into(),
            _ => format!("{} leave the stack as one component", self.script.names(members)),
        };
        format!(
            "{} has no edge left and its low-link is its index, so {popped}.",
            self.script.name(members[0])
        )
    }
}
