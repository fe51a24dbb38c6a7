//! The sockets that timely runs on, with heartbeats and fault reports framed in between its bytes.
//!
//! Timely panics when a socket fails, and waits for ever when one goes quiet. So a [`Link`] never returns
//! an error: it tells the caller's thread what happened, and blocks.

use std::io::{self, Read, Write};
use std::net::{Shutdown, TcpStream};
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::mpsc::Sender;
use std::sync::{Arc, Mutex, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use timely::communication::allocator::zero_copy::stream::Stream;

use super::last_words;
use crate::Error;
use crate::progress::Notice;

// A frame is one of these bytes, a 32-bit length, and a body.
const DATA: u8 = 0;
const HEARTBEAT: u8 = 1;
const END: u8 = 2;
const ABORT: u8 = 3;

const LONGEST_DATA: usize = 1 << 17;
const SLOWEST_HEARTBEAT: Duration = Duration::from_secs(1);
/// How long a failing process waits for the others to hear why.
const LINGER: Duration = Duration::from_secs(1);

/// The connections of this process, indexed by peer, with a gap for itself.
#[derive(Clone)]
pub(crate) struct Links(Vec<Option<Arc<Wire>>>);

impl Links {
    /// Starts the heartbeats. The sockets must already time out on reading.
    pub fn new(sockets: Vec<Option<TcpStream>>, timeout: Duration, notify: &Sender<Notice>) -> Self {
        let open = |(peer, socket): (usize, Option<TcpStream>)| {
            let wire = Arc::new(Wire {
                socket: socket?,
                peer,
                timeout,
                notify: notify.clone(),
                frame: Mutex::new(Some(Vec::new())),
                bytes_sent: AtomicU64::new(0),
                is_over: AtomicBool::new(false),
            });
            let beating = Arc::clone(&wire);
            thread::spawn(move || {
                while beating.send(HEARTBEAT, &[]).is_ok() {
                    thread::sleep(SLOWEST_HEARTBEAT.min(timeout / 4));
                }
            });
            Some(wire)
        };
        Self(sockets.into_iter().enumerate().map(open).collect())
    }

    pub(super) fn streams(&self) -> Vec<Option<Link>> {
        self.0.iter().map(|wire| wire.clone().map(Link::new)).collect()
    }

    pub(super) fn bytes_sent(&self) -> u64 {
        self.0.iter().flatten().map(|wire| wire.bytes_sent.load(Relaxed)).sum()
    }

    /// Tells every peer why process `index` stops. A peer that has heard answers in kind.
    pub fn abort(&self, index: usize, error: &Error) {
        let words = last_words::encode(index, error);
        let tell = |wire: &Arc<Wire>| {
            let (wire, words) = (Arc::clone(wire), words.clone());
            // A socket whose peer has stopped reading blocks.
            thread::spawn(move || wire.send(ABORT, &words))
        };
        let senders: Vec<_> = self.0.iter().flatten().map(tell).collect();
        let is_heard = || {
            senders.iter().all(|sender| sender.is_finished())
                && self.0.iter().flatten().all(|wire| wire.is_over.load(Relaxed))
        };
        let start = Instant::now();
        while !is_heard() && start.elapsed() < LINGER {
            thread::sleep(Duration::from_millis(2));
        }
    }
}

struct Wire {
    socket: TcpStream,
    peer: usize,
    timeout: Duration,
    notify: Sender<Notice>,
    /// Where a frame is put together; `None` after the last one.
    frame: Mutex<Option<Vec<u8>>>,
    bytes_sent: AtomicU64,
    /// Whether the peer has nothing more to say.
    is_over: AtomicBool,
}

impl Wire {
    fn send(&self, kind: u8, body: &[u8]) -> io::Result<()> {
        let mut slot = self.frame.lock().unwrap_or_else(PoisonError::into_inner);
        let mut frame = slot.take().ok_or(io::ErrorKind::BrokenPipe)?;
        frame.clear();
        frame.push(kind);
        frame.extend((body.len() as u32).to_le_bytes());
        frame.extend(body);
        self.bytes_sent.fetch_add(frame.len() as u64, Relaxed);
        (&self.socket).write_all(&frame)?;
        *slot = matches!(kind, DATA | HEARTBEAT).then_some(frame);
        Ok(())
    }

    fn fail(&self, error: Error) -> ! {
        self.is_over.store(true, Relaxed);
        let _ = self.notify.send(Notice::Failed(error));
        block()
    }

    fn lose(&self, error: &io::Error) -> ! {
        let cause = match error.kind() {
            io::ErrorKind::WouldBlock | io::ErrorKind::TimedOut => {
                format!("has been silent for {:?}", self.timeout)
            }
            _ => "died, or the connection to it broke".to_owned(),
        };
        self.fail(Error::Lost { process: self.peer, cause })
    }
}

/// Waits for the end of the process.
pub(super) fn block() -> ! {
    loop {
        thread::park();
    }
}

/// One handle on a connection. Timely reads from one and writes to another.
pub(super) struct Link {
    wire: Arc<Wire>,
    /// What is left of the data frame being read.
    unread: usize,
}

impl Link {
    fn new(wire: Arc<Wire>) -> Self {
        Self { wire, unread: 0 }
    }

    fn read_data(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut socket = &self.wire.socket;
        while self.unread == 0 {
            let mut header = [0; 5];
            socket.read_exact(&mut header)?;
            let [kind, length @ ..] = header;
            let length = u32::from_le_bytes(length);
            match kind {
                DATA => self.unread = length as usize,
                HEARTBEAT => {}
                END => {
                    self.wire.is_over.store(true, Relaxed);
                    return Ok(0);
                }
                _ => {
                    let mut words = Vec::new();
                    socket.take(length.into()).read_to_end(&mut words)?;
                    self.wire.fail(last_words::decode(&words)?);
                }
            }
        }
        // The sender wrote the frame in one go, so the rest of it is on its way.
        let length = self.unread.min(buffer.len());
        socket.read_exact(&mut buffer[..length])?;
        self.unread -= length;
        Ok(length)
    }
}

impl Read for Link {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        Ok(self.read_data(buffer).unwrap_or_else(|error| self.wire.lose(&error)))
    }
}

impl Write for Link {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let bytes = &bytes[..bytes.len().min(LONGEST_DATA)];
        // The reading side reports the fault: the peer's last words may be waiting there.
        self.wire.send(DATA, bytes).unwrap_or_else(|_| block());
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Stream for Link {
    fn try_clone(&self) -> io::Result<Self> {
        Ok(Self::new(Arc::clone(&self.wire)))
    }

    /// Timely only ever asks for blocking, which these sockets are.
    fn set_nonblocking(&self, _: bool) -> io::Result<()> {
        Ok(())
    }

    fn shutdown(&self, _: Shutdown) -> io::Result<()> {
        let _ = self.wire.send(END, &[]);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use std::net::TcpListener;
    use std::sync::mpsc;

    use super::*;

    #[test]
    fn a_peer_with_nothing_to_say_is_not_silent() {
        let timeout = Duration::from_secs(1);
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let sockets =
            [TcpStream::connect(listener.local_addr().unwrap()).unwrap(), listener.accept().unwrap().0];
        let (notify, notices) = mpsc::channel();
        let [mut writer, mut reader] = sockets.map(|socket| {
            socket.set_read_timeout(Some(timeout)).unwrap();
            Links::new(vec![Some(socket)], timeout, &notify).streams().remove(0).unwrap()
        });
        let reading = thread::spawn(move || io::read_to_string(&mut reader).unwrap());
        assert!(notices.recv_timeout(2 * timeout).is_err());
        writer.write_all(b"late").unwrap();
        writer.shutdown(Shutdown::Write).unwrap();
        assert_eq!(reading.join().unwrap(), "late");
    }
}
