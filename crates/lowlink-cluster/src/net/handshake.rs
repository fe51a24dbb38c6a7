//! Connecting every process to every other, within a time limit. Each dials those below it.

use std::io;
use std::net::{TcpStream, ToSocketAddrs};
use std::sync::Arc;
use std::sync::mpsc::{self, Sender};
use std::thread;
use std::time::{Duration, Instant};

use super::Hello;
use crate::{Error, Process};

const POLL: Duration = Duration::from_millis(2);
const REDIAL: Duration = Duration::from_millis(25);
/// How long to stay after a disagreement, so that processes still starting learn of it too.
const GRACE: Duration = Duration::from_secs(2);

enum Attempt {
    Greeted(TcpStream, Hello),
    Failed(usize, io::Error),
}

/// Returns a socket for each other process, and the hello of each process, once all are there and agree.
pub(crate) fn connect(
    process: Process,
    hello: Hello,
    timeout: Duration,
) -> Result<(Vec<Option<TcpStream>>, Vec<Hello>), Error> {
    let Process { listener, hosts, index } = process;
    listener.set_nonblocking(true).map_err(|cause| Error::Listen { address: hosts[index].clone(), cause })?;
    let hello = Arc::new(hello);
    let (report, attempts) = mpsc::channel();
    for (peer, address) in hosts[..index].iter().enumerate() {
        let (address, hello, report) = (address.clone(), Arc::clone(&hello), report.clone());
        thread::spawn(move || keep_dialling(peer, &address, &hello, timeout, &report));
    }

    let mut peers: Vec<Option<(TcpStream, Hello)>> = hosts.iter().map(|_| None).collect();
    let mut reasons = vec![String::new(); hosts.len()];
    let mut disagreement = None;
    let (start, mut limit) = (Instant::now(), timeout);
    while let Some(absent) = (0..hosts.len()).find(|&peer| peer != index && peers[peer].is_none()) {
        if start.elapsed() >= limit {
            let cause = format!("at {} did not join within {timeout:?}{}", hosts[absent], reasons[absent]);
            return Err(disagreement.unwrap_or(Error::Lost { process: absent, cause }));
        }
        while let Ok((socket, _)) = listener.accept() {
            // On its own thread, so that a stray connection that says nothing holds nobody up.
            let (hello, report) = (Arc::clone(&hello), report.clone());
            thread::spawn(move || greet(socket, &hello, timeout).map(|attempt| drop(report.send(attempt))));
        }
        match attempts.recv_timeout(POLL) {
            Ok(Attempt::Greeted(socket, theirs)) => {
                if let Err(error) = hello.check(&theirs) {
                    disagreement.get_or_insert(error);
                    limit = limit.min(start.elapsed() + GRACE);
                }
                if let Some(place) = peers.get_mut(theirs.process).filter(|_| theirs.process != index) {
                    *place = Some((socket, theirs));
                }
            }
            Ok(Attempt::Failed(peer, error)) => reasons[peer] = format!(": {error}"),
            Err(_) => {}
        }
    }
    if let Some(error) = disagreement {
        return Err(error);
    }
    let split = |peer: Option<_>| peer.map_or_else(|| (None, Hello::clone(&hello)), |(s, h)| (Some(s), h));
    let (sockets, hellos): (_, Vec<_>) = peers.into_iter().map(split).unzip();
    Hello::check_inputs(&hellos)?;
    Ok((sockets, hellos))
}

/// Ends at a greeting, or once nobody waits for one.
fn keep_dialling(peer: usize, address: &str, hello: &Hello, timeout: Duration, report: &Sender<Attempt>) {
    loop {
        match dial(address, timeout).and_then(|socket| greet(socket, hello, timeout)) {
            Ok(greeted) => return drop(report.send(greeted)),
            Err(error) => {
                if report.send(Attempt::Failed(peer, error)).is_err() {
                    return;
                }
            }
        }
        thread::sleep(REDIAL);
    }
}

fn dial(address: &str, timeout: Duration) -> io::Result<TcpStream> {
    let mut failure = io::Error::other("the name has no address");
    for address in address.to_socket_addrs()? {
        match TcpStream::connect_timeout(&address, timeout) {
            // TCP lets a socket that is given the very port it dials connect to itself.
            Ok(socket) if socket.local_addr()? == address => {}
            Ok(socket) => return Ok(socket),
            Err(error) => failure = error,
        }
    }
    Err(failure)
}

fn greet(socket: TcpStream, hello: &Hello, timeout: Duration) -> io::Result<Attempt> {
    socket.set_nonblocking(false)?;
    socket.set_nodelay(true)?;
    // This stays for the whole run: it is what notices silence.
    socket.set_read_timeout(Some(timeout))?;
    // Both sides speak at once, and a long list of inputs does not fit the buffers between them.
    let theirs = thread::scope(|scope| {
        scope.spawn(|| hello.write(&socket));
        Hello::read(&socket).inspect_err(|_| drop(socket.shutdown(std::net::Shutdown::Both)))
    })?;
    Ok(Attempt::Greeted(socket, theirs))
}
