//! Taking a proof back through a step that merged paths into links.

use super::network::{Cost, Link};
use crate::hitting::{Packing, Sets};

/// The paths of a larger network that the links of a smaller one stand for.
#[derive(Default)]
pub(super) struct Routes {
    /// The link that each path is a part of, with the cost of that part, and the path's place in `paths`.
    parts: Vec<(Link, usize)>,
    paths: Sets,
}

impl Routes {
    pub(super) fn push(&mut self, link: Link, path: impl IntoIterator<Item = u32>) {
        self.parts.push((link, self.paths.len()));
        self.paths.push(path);
    }

    /// Puts a path in the place of each step of `cycles`, which are lists of vertices. A cycle splits where
    /// a path is full and the next takes over. The path of a self-loop becomes a cycle of its own.
    pub(super) fn follow(mut self, cycles: &Packing, denominator: Cost) -> Packing {
        self.parts.sort_by_key(|(link, _)| link.ends());
        let mut room: Vec<Cost> = self.parts.iter().map(|(link, _)| link.cost * denominator).collect();
        // At the first part of each link, the part that is being filled.
        let mut filling: Vec<usize> = (0..room.len()).collect();
        let (mut followed, mut firsts) = (Packing::default(), Vec::new());
        let path = |part: usize| self.paths[self.parts[part].1].iter().copied();
        for (cycle, mut share) in cycles.iter() {
            let steps = cycle.iter().copied().zip(cycle.iter().copied().cycle().skip(1));
            firsts.clear();
            firsts.extend(steps.map(|ends| self.parts.partition_point(|(link, _)| link.ends() < ends)));
            while share > 0 {
                let taken = firsts.iter().map(|&first| room[filling[first]]).fold(share, Cost::min);
                followed.push(firsts.iter().flat_map(|&first| path(filling[first])), taken);
                share -= taken;
                for &first in &firsts {
                    room[filling[first]] -= taken;
                    filling[first] += usize::from(room[filling[first]] == 0);
                }
            }
        }
        for (part, (link, _)) in self.parts.iter().enumerate() {
            if link.source == link.target {
                followed.push(path(part), room[part]);
            }
        }
        followed
    }
}
