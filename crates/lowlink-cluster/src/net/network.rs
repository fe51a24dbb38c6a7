//! Rounds, in which every process sends every other one batch, and what is built on them.
//!
//! All processes must make the same calls in the same order, so every decision rests on shared numbers.

use std::sync::mpsc::Sender;

use super::dataflow::Dataflow;
use super::link::{Links, block};
use super::packet::{Packet, Status};
use crate::options::Tuning;
use crate::progress::{Notice, Size};
use crate::store::Words;
use crate::{Error, Event, Step};

pub(crate) struct Network {
    dataflow: Dataflow,
    links: Links,
    index: usize,
    count: usize,
    pub tuning: Tuning,
    notify: Sender<Notice>,
    unpacked: Vec<u64>,
}

impl Network {
    pub fn new(links: Links, index: usize, tuning: Tuning, notify: Sender<Notice>) -> Self {
        let streams = links.streams();
        let count = streams.len();
        let dataflow = Dataflow::new(streams, index)
            .unwrap_or_else(|cause| fail(&notify, Error::without_threads(index, &cause)));
        Self { dataflow, links, index, count, tuning, notify, unpacked: Vec::new() }
    }

    /// The number of this process.
    pub fn index(&self) -> usize {
        self.index
    }

    pub fn process_count(&self) -> usize {
        self.count
    }

    /// Sends and empties `boxes`, one for each process, and hands what arrives to `receive` with its
    /// sender. The order is always the same: this process, then the others from the lowest.
    pub(super) fn round(
        &mut self,
        boxes: &mut [Vec<u64>],
        mut status: Status,
        receive: &mut dyn FnMut(usize, &[u64]),
    ) -> Status {
        let from = self.index;
        let others = boxes.iter().enumerate().filter(|&(to, _)| to != from);
        self.dataflow.send(others.map(|(to, words)| Packet { from, to, status, words: Words::pack(words) }));
        receive(from, &boxes[from]);
        boxes.iter_mut().for_each(Vec::clear);
        for packet in self.dataflow.receive(from) {
            status.is_busy |= packet.status.is_busy;
            status.is_full |= packet.status.is_full;
            receive(packet.from, packet.words.unpack(&mut self.unpacked));
        }
        status
    }

    /// The words of every process, on every process. One round.
    pub fn share(&mut self, words: &[u64]) -> Vec<Vec<u64>> {
        let mut all = vec![Vec::new(); self.count];
        let mut boxes = vec![words.to_vec(); self.count];
        self.round(&mut boxes, Status::default(), &mut |from, words| all[from] = words.to_vec());
        all
    }

    /// Each number, summed over the processes. One round.
    pub fn sum<const N: usize>(&mut self, numbers: [u64; N]) -> [u64; N] {
        let all = self.share(&numbers);
        std::array::from_fn(|i| all.iter().map(|numbers| numbers[i]).sum())
    }

    /// The greatest of the processes' arrays, compared from the front. One round.
    pub fn max<const N: usize>(&mut self, numbers: [u64; N]) -> [u64; N] {
        let all = self.share(&numbers);
        all.iter().map(|numbers| std::array::from_fn(|i| numbers[i])).fold(numbers, Ord::max)
    }

    /// Returns once every process has come this far. One round.
    pub fn barrier(&mut self) {
        self.share(&[]);
    }

    /// Tells the caller of a finished step. One round.
    pub fn report(&mut self, name: &'static str, left: Size) {
        let [bytes_sent] = self.sum([self.links.bytes_sent()]);
        let Size { vertices, edges } = left;
        self.tell(Event::Step(Step { name, vertices, edges, rounds: self.dataflow.rounds(), bytes_sent }));
    }

    pub fn tell(&self, event: Event) {
        let _ = self.notify.send(Notice::Event(event));
    }

    /// Ends the run unless a process can hold this many vertices or edges.
    pub fn check_limit(&self, count: u64) {
        if count > lowlink::Graph::MAX_VERTICES as u64 {
            fail(&self.notify, Error::TooLarge);
        }
    }

    /// Returns once every process has closed.
    pub fn close(self) {
        self.dataflow.close();
    }
}

fn fail(notify: &Sender<Notice>, error: Error) -> ! {
    let _ = notify.send(Notice::Failed(error));
    block()
}
