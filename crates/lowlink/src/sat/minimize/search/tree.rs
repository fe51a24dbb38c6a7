//! The literals that one search has reached, each with the step that reached it.

use crate::sat::minimize::problem::HARD;
use crate::sat::{Lit, Var};

#[derive(Clone, Copy)]
struct Step {
    search: u32,
    source: Lit,
    owner: u32,
}

pub(super) struct Tree {
    steps: Vec<Step>,
    search: u32,
}

impl Tree {
    pub(super) fn new(var_count: usize) -> Self {
        Self {
            steps: vec![Step { search: 0, source: Var::new(0).into(), owner: HARD }; 2 * var_count],
            search: 0,
        }
    }

    pub(super) fn restart(&mut self, root: Lit) {
        if self.search == u32::MAX {
            *self = Self::new(self.steps.len() / 2);
        }
        self.search += 1;
        self.reach(root, root, HARD);
    }

    #[inline]
    pub(super) fn has(&self, lit: Lit) -> bool {
        self.steps[lit.index()].search == self.search
    }

    #[inline]
    pub(super) fn reach(&mut self, lit: Lit, source: Lit, owner: u32) {
        self.steps[lit.index()] = Step { search: self.search, source, owner };
    }

    /// Adds the owners that make the root false: `source` implies `target` by a clause of `owner`, and the
    /// tree has both `source` and the negation of `target`. Some may repeat.
    pub(super) fn blame(&self, source: Lit, target: Lit, owner: u32, core: &mut Vec<u32>) {
        let path = |lit: Lit| {
            let parent = |&lit: &Lit| Some(self.steps[lit.index()].source).filter(|&source| source != lit);
            std::iter::successors(Some(lit), parent).map(|lit| self.steps[lit.index()].owner)
        };
        core.extend(path(source).chain(path(!target)).chain([owner]).filter(|&owner| owner != HARD));
    }
}
