//! Tarjan's algorithm on several threads, with the labels that it gives on one.
//!
//! The roots are cut into tasks. The calling thread takes them in order, while the others make
//! [drafts](super::draft) of those to come. Nobody waits: a task with no draft is simply searched.

use std::collections::VecDeque;
use std::ops::Range;
use std::sync::{Mutex, MutexGuard, PoisonError};

use rayon::prelude::*;

use super::components::Components;
use super::draft::{Draft, Drafter, MAX_STEPS};
use super::search::{Marks, UNSEEN};
use super::steps::Unobserved;
use super::tarjan::{self, Tarjan};
use crate::interrupt::checkpoint;
use crate::tuning::threshold;
use crate::{Graph, memory};

/// Each thread has two bytes a vertex of its own, and one thread writes all labels, so more stop paying.
const MAX_THREADS: usize = 16;

pub(super) fn components(graph: &Graph<'_>) -> Components {
    let n = graph.vertex_count();
    // A smaller search is over in about the time that waking threads and filling their marks can take.
    // Asking rayon anything would start them.
    if n + graph.edge_count() < threshold(1 << 22, 2) || rayon::current_num_threads() == 1 {
        return tarjan::components(graph, Unobserved);
    }
    let threads = rayon::current_num_threads().min(MAX_THREADS);
    let marks = memory::zeroed(n);
    let max_steps = threshold(MAX_STEPS, 20);
    let drafter = || Drafter::new(graph, &marks, max_steps);
    let tasks = Mutex::new(Tasks {
        untaken: 0..n as u32,
        size: (n / (16 * threads)).clamp(threshold(1 << 10, 1), threshold(1 << 14, 7)) as u32,
        taken: VecDeque::new(),
        backlog: 0,
        max_backlog: n.min(1 << 24) / 2,
        idle: (1..threads).map(|_| None).collect(),
    });
    let (mut tarjan, mut own_drafter) = (Tarjan::new(graph, &marks), None);
    rayon::in_place_scope(|scope| {
        loop {
            checkpoint();
            let mut locked = lock(&tasks);
            locked.pass_over(|root| tarjan.labels.get(root) != UNSEEN);
            let Some(job) = locked.next_job() else { break };
            let woken = if locked.can_draft() { std::mem::take(&mut locked.idle) } else { Vec::new() };
            drop(locked);
            for kept in woken {
                scope.spawn(|_| help(&tasks, kept.unwrap_or_else(drafter)));
            }
            match job {
                Job::Commit(draft) => draft.commit(&mut tarjan),
                Job::Draft(roots) => {
                    let draft = own_drafter.get_or_insert_with(drafter).draft(roots.clone());
                    lock(&tasks).hand_in(roots, draft);
                }
            }
        }
    });
    let count = tarjan.labels.count();
    drop(tasks);
    let mut labels = tarjan::into_numbers(marks);
    labels.par_chunks_mut(1 << 20).for_each(|labels| tarjan::count_up(labels, count));
    Components::new(labels, count)
}

/// Makes drafts until there are none to make, or no room for them.
fn help<'a>(tasks: &Mutex<Tasks<'a>>, mut drafter: Drafter<'a>) {
    let mut locked = lock(tasks);
    while let Some(roots) = locked.take_for_draft() {
        drop(locked);
        let draft = drafter.draft(roots.clone());
        locked = lock(tasks);
        locked.hand_in(roots, draft);
    }
    locked.idle.push(Some(drafter));
}

/// A panic reaches the caller by way of the scope.
fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

enum Job {
    Commit(Draft),
    Draft(Range<u32>),
}

struct Tasks<'a> {
    /// The roots that are in no task yet, and how many a task gets.
    untaken: Range<u32>,
    size: u32,
    /// Tasks that wait for their turn, in order, with their drafts once those are made.
    taken: VecDeque<(Range<u32>, Option<Draft>)>,
    /// The weight of the drafts that wait.
    backlog: usize,
    max_backlog: usize,
    /// One for each thread that is not at work, with its drafter if it has had one.
    idle: Vec<Option<Drafter<'a>>>,
}

impl Tasks<'_> {
    /// Makes no tasks of leading roots that are `done`: after one long search that may be all of them.
    fn pass_over(&mut self, mut done: impl FnMut(u32) -> bool) {
        self.untaken.start = self.untaken.clone().find(|&root| !done(root)).unwrap_or(self.untaken.end);
    }

    /// What the calling thread does next.
    fn next_job(&mut self) -> Option<Job> {
        if matches!(self.taken.front(), Some((_, None))) && self.can_draft() {
            return self.take_for_draft().map(Job::Draft);
        }
        let (roots, draft) = self.taken.pop_front().or_else(|| Some((self.take()?, None)))?;
        self.backlog -= draft.as_ref().map_or(0, |draft| self.weight(draft));
        Some(Job::Commit(draft.unwrap_or_else(|| Draft::empty(roots))))
    }

    /// Its memory. Long searches are wasted and only slow the calling thread, so a few fill the backlog.
    fn weight(&self, draft: &Draft) -> usize {
        draft.len() + if draft.is_finished() { 0 } else { self.max_backlog / 4 }
    }

    fn can_draft(&self) -> bool {
        self.backlog < self.max_backlog && !self.untaken.is_empty()
    }

    fn take(&mut self) -> Option<Range<u32>> {
        let start = self.untaken.start;
        self.untaken.start += self.size.min(self.untaken.end - start);
        (start < self.untaken.end).then_some(start..self.untaken.start)
    }

    fn take_for_draft(&mut self) -> Option<Range<u32>> {
        let roots = self.can_draft().then(|| self.take())??;
        self.taken.push_back((roots.clone(), None));
        Some(roots)
    }

    /// A draft that comes after its turn is dropped.
    fn hand_in(&mut self, roots: Range<u32>, draft: Draft) {
        if let Ok(at) = self.taken.binary_search_by_key(&roots.start, |(roots, _)| roots.start) {
            self.backlog += self.weight(&draft);
            self.taken[at].1 = Some(draft);
        }
    }
}
