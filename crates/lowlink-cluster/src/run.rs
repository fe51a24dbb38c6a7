//! A run from start to end. The work has its own thread, so that the caller's is free to notice a fault
//! at once, however long the step in hand.

use std::mem;
use std::panic::{self, AssertUnwindSafe};
use std::path::PathBuf;
use std::sync::mpsc;

use crate::load::{self, Share, Survey};
use crate::net::{self, Hello, Links, Network};
use crate::parts::Parts;
use crate::progress::{Notice, Size};
use crate::{Error, Event, Options, Process, Summary, schedule, tally};

/// Finds the components of the graph in `inputs`, together with the other processes.
///
/// The inputs are edge lists, compressed or not, Parquet files or folders of those, whose names are
/// integers from 0 to 2⁶⁴ − 1. All processes list the same inputs, and at least one must be able to see
/// each. Memory is O((V + E) / P) a process, plus the gather budget on process 0. A round sends a bounded
/// batch; a graph that is both deep and dense takes rounds in proportion to its depth.
///
/// # Errors
///
/// If any process meets bad input or a failed write, disagrees with the others, dies, or is not heard
/// from within the timeout. Timely cannot cancel a computation, so after an error its threads stay
/// blocked and keep their memory: the process should exit.
pub fn components(
    process: Process,
    inputs: &[PathBuf],
    options: &Options,
    mut on_event: impl FnMut(Event),
) -> Result<Summary, Error> {
    let index = process.index;
    let survey = Survey::new(inputs, &options.read);
    let hello = Hello::new(&process, inputs, options, survey.summaries());
    let (sockets, hellos) = net::connect(process, hello, options.timeout)?;

    // As many threads as the caller's pool, which may have no other than the one that waits here.
    let pool = rayon::ThreadPoolBuilder::new().num_threads(rayon::current_num_threads()).build();
    let pool = pool.map_err(|cause| Error::without_threads(index, &cause))?;
    let (notify, notices) = mpsc::channel();
    let links = Links::new(sockets, options.timeout, &notify);
    let worker_links = links.clone();
    let worker_options = options.clone();
    pool.spawn(move || {
        let mut net = Network::new(worker_links, index, worker_options.tuning, notify.clone());
        let outcome = panic::catch_unwind(AssertUnwindSafe(|| {
            let summaries: Vec<_> = hellos.into_iter().map(|hello| hello.summaries).collect();
            work(&mut net, &survey.share(&summaries, index)?, &worker_options)
        }));
        let notice = match outcome {
            Ok(Ok(summary)) => Notice::Done(summary),
            Ok(Err(error)) => Notice::Failed(error),
            Err(payload) => Notice::Panicked(payload),
        };
        match notice {
            Notice::Done(_) => net.close(),
            // Dropping it would tell the peers that all went well, and wait for them.
            _ => mem::forget(net),
        }
        let _ = notify.send(notice);
    });

    loop {
        match notices.recv().expect("the links hold a sender") {
            Notice::Event(event) => on_event(event),
            Notice::Done(summary) => {
                if let (0, Some(folder)) = (index, &options.labels) {
                    Parts::new(folder).mark_complete()?;
                }
                return Ok(summary);
            }
            Notice::Failed(error) => {
                links.abort(index, &error);
                return Err(error);
            }
            Notice::Panicked(payload) => {
                links.abort(index, &Error::Peer { process: index, cause: "met a bug".to_owned() });
                panic::resume_unwind(payload);
            }
        }
    }
}

fn work(net: &mut Network, share: &Share, options: &Options) -> Result<Summary, Error> {
    let parts = options.labels.as_deref().map(Parts::new);
    if let Some(parts) = &parts {
        parts.prepare(net.index())?;
    }
    let input = load::load(net, share, options)?;
    let ledger = schedule::solve(net, input.shard, options.gather_budget);
    let tally = tally::tally(net, ledger, &input.names);
    let summary = tally.summary(net, &input.names, input.edge_count);
    if let Some(parts) = &parts {
        parts.write(net, tally.labels(&input.names))?;
    }
    net.report("done", Size::default());
    Ok(summary)
}
