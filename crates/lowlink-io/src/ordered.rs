//! Taking tasks in turn, working on them side by side, merging them in order.
//!
//! Every thread does all three, so the bytes that a thread reads are still in its cache when it parses them.
//! No thread waits for its turn to merge: it leaves its task in a queue, for whoever merges the one before.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use lowlink::internal::{check_room, checkpoint};

use crate::Error;

/// Taking and merging are serial, so threads beyond these would only queue.
const MAX_THREADS: usize = 16;

/// About what the lists of one task grow to.
const TASK_BYTES: usize = 1 << 20;

/// How long a waiting thread goes without asking whether it has been interrupted.
const POLL_INTERVAL: Duration = Duration::from_millis(20);

/// Tells a long task that its result is no longer wanted.
#[derive(Default)]
pub(crate) struct Cancel(AtomicBool);

impl Cancel {
    /// Unwinds if this is the thread that has been interrupted.
    #[cfg_attr(not(feature = "parquet"), allow(dead_code))]
    pub(crate) fn is_requested(&self) -> bool {
        checkpoint();
        self.0.load(Ordering::Relaxed)
    }
}

struct Queue<T> {
    /// The most recently used is last, and the first to be used again.
    free: Vec<Box<T>>,
    done: BTreeMap<u64, Box<T>>,
    next_to_merge: u64,
    /// How many threads have started and not yet left.
    working: usize,
    /// No more is to be taken.
    stopped: bool,
    error: Option<Error>,
}

/// Runs tasks on the threads of the current pool, until `take` gives false. A `T` holds one task after
/// another, and there are `slots_each` of them for each thread, and as many to spare. None of the functions
/// may call into rayon, which could hand their thread a job that waits for them.
pub(crate) fn run_in_order<T: Default + Send>(
    slots_each: usize,
    take: impl FnMut(&mut T) -> bool + Send,
    work: impl Fn(&mut T, &Cancel) + Sync,
    merge: impl FnMut(&mut T) -> Result<(), Error> + Send,
) -> Result<(), Error> {
    let threads = rayon::current_num_threads().min(MAX_THREADS);
    let slots = slots_each * (threads + 1);
    check_room::<[u8; TASK_BYTES]>(slots);
    let free = (0..slots).map(|_| Box::default()).collect();
    let queue =
        Queue { free, done: BTreeMap::new(), next_to_merge: 0, working: 0, stopped: false, error: None };
    let (queue, changed, cancel) = (Mutex::new(queue), Condvar::new(), Cancel::default());
    let (take, merge) = (Mutex::new((take, 0)), Mutex::new(merge));

    let wait_until = |is_ready: fn(&Queue<T>) -> bool| loop {
        checkpoint();
        let waited = changed.wait_timeout_while(lock(&queue), POLL_INTERVAL, |queue| !is_ready(queue));
        let (queue, _) = waited.unwrap_or_else(PoisonError::into_inner);
        if is_ready(&queue) {
            break queue;
        }
    };
    let cancel_on_unwinding =
        || OnDrop(|| _ = cancel.0.fetch_or(std::thread::panicking(), Ordering::Relaxed));
    let serve = || {
        lock(&queue).working += 1;
        // A thread leaves when the tasks are used up, on an error, or by unwinding. In each case no more
        // is to be taken, and nobody may go on waiting for it.
        let _leave = OnDrop(|| {
            let mut queue = lock(&queue);
            (queue.stopped, queue.working) = (true, queue.working - 1);
            changed.notify_all();
        });
        let _cancel = cancel_on_unwinding();
        loop {
            let mut ready = wait_until(|queue| queue.stopped || !queue.free.is_empty());
            let Some(mut task) = ready.free.pop().filter(|_| !ready.stopped) else { return };
            drop(ready);
            let number = {
                let (take, count) = &mut *lock(&take);
                if !take(&mut task) {
                    return;
                }
                std::mem::replace(count, *count + 1)
            };
            work(&mut task, &cancel);
            if cancel.0.load(Ordering::Relaxed) {
                return;
            }
            let mut waiting = lock(&queue);
            waiting.done.insert(number, task);
            while let Some(mut task) = waiting.take_next() {
                drop(waiting);
                let outcome = lock(&merge)(&mut task);
                waiting = lock(&queue);
                if let Err(error) = outcome {
                    waiting.error = Some(error);
                    return cancel.0.store(true, Ordering::Relaxed);
                }
                waiting.next_to_merge += 1;
                waiting.free.push(task);
                changed.notify_one();
            }
        }
    };
    rayon::in_place_scope(|scope| {
        (1..threads).for_each(|_| scope.spawn(|_| serve()));
        serve();
        // Only this thread hears an interruption, so it listens until the last task is over.
        let _cancel = cancel_on_unwinding();
        drop(wait_until(|queue| queue.working == 0));
    });
    lock(&queue).error.take().map_or(Ok(()), Err)
}

impl<T> Queue<T> {
    /// Gives nothing while a task is being merged, since `next_to_merge` rises only afterwards.
    fn take_next(&mut self) -> Option<Box<T>> {
        self.done.remove(&self.next_to_merge)
    }
}

/// A panic in one thread reaches the caller through the scope; the others only have to wind down.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

struct OnDrop<F: Fn()>(F);

impl<F: Fn()> Drop for OnDrop<F> {
    fn drop(&mut self) {
        (self.0)();
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use lowlink::interruptible;

    use super::*;

    /// No task ever ends by itself, so the test ends only if the interruption reaches every thread.
    #[test]
    fn an_interruption_ends_the_tasks_of_all_threads() {
        let started = Arc::new(AtomicBool::new(false));
        let asked = Arc::clone(&started);
        let work = |_: &mut (), cancel: &Cancel| {
            started.store(true, Ordering::Relaxed);
            while !cancel.is_requested() {
                std::thread::yield_now();
            }
        };
        let run = || run_in_order(1, |()| true, work, |()| panic!("a cancelled task was merged"));
        assert!(interruptible(move || asked.load(Ordering::Relaxed), run).is_err());
    }
}
