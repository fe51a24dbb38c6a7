//! A line on the terminal that shows what a long run is doing.

use std::io::{self, IsTerminal};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use indicatif::{HumanBytes, ProgressBar};

const DELAY: Duration = Duration::from_secs(1);
const TICK: Duration = Duration::from_millis(120);

/// An input shorter than this is mostly answered at once, and gets no thread to draw its progress.
const LONG_INPUT_BYTES: u64 = 256 << 10;

#[derive(Clone)]
pub(crate) struct Progress(Arc<Mutex<State>>);

struct State {
    wanted: bool,
    drawing: bool,
    started: Instant,
    phase: &'static str,
    done: Option<Done>,
    /// The line, while it is on the screen.
    line: Option<ProgressBar>,
}

/// How far the phase has come.
#[derive(Clone, Copy)]
enum Done {
    /// Bytes read, and bytes in all if that is known.
    Read(u64, Option<u64>),
    Share(f64),
}

impl Progress {
    pub fn new(quiet: bool) -> Self {
        let wanted = !quiet && io::stderr().is_terminal();
        let state =
            State { wanted, drawing: false, started: Instant::now(), phase: "", done: None, line: None };
        Self(Arc::new(Mutex::new(state)))
    }

    pub fn set_phase(&self, phase: &'static str) {
        let mut state = self.state();
        (state.phase, state.done) = (phase, None);
    }

    pub fn set_read(&self, bytes: u64, total: Option<u64>) {
        self.state().done = Some(Done::Read(bytes, total));
        if bytes >= LONG_INPUT_BYTES {
            self.start_drawing();
        }
    }

    pub fn set_share_done(&self, share: f64) {
        self.state().done = Some(Done::Share(share));
    }

    /// Shows the line once the run has lasted a second.
    pub fn start_drawing(&self) {
        let mut state = self.state();
        if state.wanted && !state.drawing {
            state.drawing = true;
            let progress = self.clone();
            // Without a thread there is no progress line, which does no harm.
            let _ = thread::Builder::new().spawn(move || {
                while progress.state().draw() {
                    thread::sleep(TICK);
                }
            });
        }
    }

    /// Takes the line off the screen while `print` runs.
    pub fn suspend(&self, print: impl FnOnce()) {
        let mut state = self.state();
        state.clear();
        print();
    }

    /// Takes the line off the screen for good.
    pub fn stop(&self) {
        let mut state = self.state();
        state.wanted = false;
        state.clear();
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl State {
    /// Whether to draw again.
    fn draw(&mut self) -> bool {
        let elapsed = self.started.elapsed();
        if self.wanted && elapsed >= DELAY {
            let amount = match self.done {
                Some(Done::Read(bytes, Some(total))) => {
                    format!(" {} of {}", HumanBytes(bytes), HumanBytes(total))
                }
                Some(Done::Read(bytes, None)) => format!(" {}", HumanBytes(bytes)),
                Some(Done::Share(share)) => format!(" about {:.1}%", 100.0 * share),
                None => String::new(),
            };
            let line = self.line.get_or_insert_with(ProgressBar::new_spinner);
            line.set_message(format!("{}{amount} ({} s)", self.phase, elapsed.as_secs()));
            line.tick();
        }
        self.wanted
    }

    fn clear(&mut self) {
        if let Some(line) = self.line.take() {
            line.finish_and_clear();
        }
    }
}
