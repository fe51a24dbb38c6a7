//! Ways to share work between threads with no atomics in the inner loop.

use std::sync::Mutex;

use rayon::prelude::*;

/// Each worker of [`fold`] holds an array as long as the graph, so more of them stop paying.
const MAX_FOLD_WORKERS: usize = 12;

/// Runs `work` on every task, each worker into an accumulator of its own, and merges those.
/// Who takes which task varies, so the result must not depend on it.
pub(crate) fn fold<Task, Sum: Send>(
    tasks: impl ExactSizeIterator<Item = Task> + Send,
    empty: impl Fn() -> Sum + Sync,
    work: impl Fn(&mut Sum, Task) + Sync,
    merge: impl Fn(&mut Sum, Sum) + Sync,
) -> Sum {
    // Asking rayon anything would start its threads.
    if tasks.len() < 2 {
        let mut sum = empty();
        tasks.for_each(|task| work(&mut sum, task));
        return sum;
    }
    let workers = rayon::current_num_threads().min(MAX_FOLD_WORKERS).min(tasks.len());
    let tasks = Mutex::new(tasks);
    let next = || tasks.lock().ok()?.next();
    let sums = (0..workers).into_par_iter().filter_map(|_| {
        let mut sum = None;
        while let Some(task) = next() {
            work(sum.get_or_insert_with(&empty), task);
        }
        sum
    });
    let merged = sums.reduce_with(|mut sum, other| {
        merge(&mut sum, other);
        sum
    });
    merged.unwrap_or_else(empty)
}

/// Cuts `items` into consecutive parts of the given lengths.
pub(crate) fn split<T>(mut items: &mut [T], lengths: impl IntoIterator<Item = usize>) -> Vec<&mut [T]> {
    let take = |len| {
        let (part, rest) = std::mem::take(&mut items).split_at_mut(len);
        items = rest;
        part
    };
    lengths.into_iter().map(take).collect()
}

/// Where each of those parts starts.
pub(crate) fn starts(lengths: &[usize]) -> Vec<usize> {
    lengths.iter().scan(0, |end, len| Some(std::mem::replace(end, *end + len))).collect()
}
