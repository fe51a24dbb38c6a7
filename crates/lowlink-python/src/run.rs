//! Runs library code without the GIL: Ctrl-C stops it, a panic becomes an exception, and a fork is no harm.

use std::any::Any;
use std::cell::Cell;
use std::fmt::Display;
use std::panic::{self, AssertUnwindSafe};
use std::process;
use std::rc::Rc;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use lowlink::internal::OutOfMemory;
use lowlink_cli::internal::is_thread_refusal;
use pyo3::exceptions::{PyMemoryError, PyRuntimeError, PyValueError};
use pyo3::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

/// Asking for signals takes the GIL, which a busy thread gives up only after 5 ms.
const POLL_INTERVAL: Duration = Duration::from_millis(50);

/// The process that loaded the module, and so the one in which rayon's global pool has threads; 0 if they failed.
static GLOBAL_POOL_PROCESS: AtomicU32 = AtomicU32::new(0);

pub(crate) fn prepare() {
    GLOBAL_POOL_PROCESS.store(process::id(), Relaxed);
    lowlink::internal::unwind_when_out_of_memory(true);
    // The hook is this module's alone. The message travels in the exception.
    panic::set_hook(Box::new(|_| ()));
}

pub(crate) fn value_error(cause: impl Display) -> PyErr {
    PyValueError::new_err(cause.to_string())
}

/// Runs `work` without the GIL.
pub(crate) fn run<T: Send>(py: Python<'_>, work: impl FnOnce() -> T + Send) -> PyResult<T> {
    run_or(py, work, internal_error)
}

/// [`run`], with the exception to raise for a panic that no shortage caused.
pub(crate) fn run_or<T: Send>(
    py: Python<'_>,
    work: impl FnOnce() -> T + Send,
    on_panic: fn(&str) -> PyErr,
) -> PyResult<T> {
    let (mut work, mut result) = (Some(work), None);
    supervise(py, &mut || result = work.take().map(|work| work()), on_panic)?;
    result.ok_or_else(|| on_panic("the work was abandoned"))
}

type Work<'a> = &'a mut (dyn FnMut() + Send);

fn supervise(py: Python<'_>, work: Work<'_>, on_panic: fn(&str) -> PyErr) -> PyResult<()> {
    let pool = own_pool(py)?;
    let outcome = py.detach(|| {
        panic::catch_unwind(AssertUnwindSafe(|| match pool {
            None => on_this_thread(work),
            Some(pool) => on_pool(pool, work),
        }))
    });
    outcome.unwrap_or_else(|payload| Err(exception(&*payload, on_panic)))
}

/// Runs `work` with the GIL held, where it may allocate a large array.
pub(crate) fn allocating<T>(work: impl FnOnce() -> T) -> PyResult<T> {
    panic::catch_unwind(AssertUnwindSafe(work)).map_err(|payload| exception(&*payload, internal_error))
}

fn exception(payload: &(dyn Any + Send), on_panic: fn(&str) -> PyErr) -> PyErr {
    if let Some(shortage) = payload.downcast_ref::<OutOfMemory>() {
        PyMemoryError::new_err(shortage.to_string())
    } else if is_thread_refusal(message(payload)) {
        // The global pool tries to start only once, so later calls need a pool of their own.
        GLOBAL_POOL_PROCESS.store(0, Relaxed);
        no_threads()
    } else {
        on_panic(message(payload))
    }
}

fn internal_error(message: &str) -> PyErr {
    PyRuntimeError::new_err(format!("internal error in lowlink: {message}"))
}

fn no_threads() -> PyErr {
    PyMemoryError::new_err("cannot start a thread: out of memory or processes")
}

fn message(payload: &(dyn Any + Send)) -> &str {
    let owned = payload.downcast_ref::<String>().map(String::as_str);
    owned.or(payload.downcast_ref::<&str>().copied()).unwrap_or("no message")
}

/// What a signal handler raised, as a rule `KeyboardInterrupt`.
fn raised_by_signal() -> Option<PyErr> {
    Python::try_attach(|py| py.check_signals().err()).flatten()
}

fn on_this_thread(work: Work<'_>) -> PyResult<()> {
    let raised = Rc::new(Cell::new(None));
    let (slot, mut polled) = (Rc::clone(&raised), Instant::now());
    let should_stop = move || {
        if polled.elapsed() < POLL_INTERVAL {
            return false;
        }
        let error = raised_by_signal();
        polled = Instant::now();
        error.map(|error| slot.set(Some(error))).is_some()
    };
    let _ = lowlink::interruptible(should_stop, work);
    raised.take().map_or(Ok(()), Err)
}

/// Python runs signal handlers on its main thread only, so this thread polls while the pool works.
fn on_pool(pool: &ThreadPool, work: Work<'_>) -> PyResult<()> {
    let stop = Arc::new(AtomicBool::new(false));
    let (running, ended) = mpsc::channel::<()>();
    pool.in_place_scope(|scope| {
        let asked = Arc::clone(&stop);
        scope.spawn(move |_| {
            let _running = running;
            let _ = lowlink::interruptible(move || asked.load(Relaxed), work);
        });
        while ended.recv_timeout(POLL_INTERVAL) == Err(RecvTimeoutError::Timeout) {
            if let Some(error) = raised_by_signal() {
                stop.store(true, Relaxed);
                return Err(error);
            }
        }
        Ok(())
    })
}

/// A fork copies a pool but not its threads, so each forked process starts its own. The lock is held only
/// with the GIL, so no fork can copy it locked. An inherited pool is leaked: dropping it would take locks.
fn own_pool(_attached: Python<'_>) -> PyResult<Option<&'static ThreadPool>> {
    static POOL: Mutex<Option<(u32, &'static ThreadPool)>> = Mutex::new(None);
    let process = process::id();
    if process == GLOBAL_POOL_PROCESS.load(Relaxed) {
        return Ok(None);
    }
    let mut slot = POOL.lock().unwrap_or_else(PoisonError::into_inner);
    if slot.is_none_or(|(owner, _)| owner != process) {
        let pool = ThreadPoolBuilder::new().build().map_err(|_| no_threads())?;
        *slot = Some((process, Box::leak(Box::new(pool))));
    }
    Ok(slot.map(|(_, pool)| pool))
}
