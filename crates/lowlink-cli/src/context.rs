//! What every command is given: the common flags, the output, and a way to say what is going on.

use std::cell::{Cell, RefCell};
use std::io::{self, Write};
use std::time::Instant;

use lowlink_io::{ReadOptions, Warning};

use crate::Result;
use crate::args::CommonArgs;
use crate::message::Message;
use crate::output::Output;
use crate::progress::Progress;

pub(crate) struct Context<'a> {
    pub flags: &'a CommonArgs,
    output: Cell<Option<Output>>,
    progress: Progress,
    /// Each phase so far, with its start.
    phases: RefCell<Vec<(&'static str, Instant)>>,
}

impl<'a> Context<'a> {
    /// Where `-o` names a folder, that is left to the command, and the output is standard output.
    pub fn new(flags: &'a CommonArgs, output_is_folder: bool) -> Result<Self> {
        let path = flags.output.as_deref().filter(|_| !output_is_folder);
        let output = path.map_or_else(|| Ok(Output::stdout()), Output::create)?;
        let progress = Progress::new(flags.quiet);
        Ok(Self { flags, output: Cell::new(Some(output)), progress, phases: RefCell::default() })
    }

    /// Ends the current phase and starts another, named by one word, for progress and `--timings`.
    pub fn phase(&self, name: &'static str) {
        self.progress.set_phase(name);
        self.phases.borrow_mut().push((name, Instant::now()));
    }

    /// Starts a phase that can take long even on a short input.
    pub fn long_phase(&self, name: &'static str) {
        self.phase(name);
        self.progress.start_drawing();
    }

    /// Standard output, or the file of `-o`. Call this once, when the answer is known.
    pub fn output(&self) -> Output {
        self.phase("write");
        let output = self.output.take().expect("a command takes its output once");
        if output.is_stdout() {
            self.progress.stop();
        }
        output
    }

    /// For a command whose `-o` takes something other than its report.
    pub fn standard_output(&self) -> Output {
        self.progress.stop();
        Output::stdout()
    }

    /// Tells roughly how much of the current phase is done, from 0 to 1.
    pub fn set_share_done(&self, share: f64) {
        self.progress.set_share_done(share);
    }

    /// The options that the common flags ask for, with progress.
    pub fn read_options(&self) -> ReadOptions {
        let progress = self.progress.clone();
        let mut options = ReadOptions::default();
        options.format = self.flags.format;
        options.encoding = self.flags.encoding.clone();
        options.progress = Some(lowlink_io::Progress::new(move |done, total| progress.set_read(done, total)));
        options
    }

    /// Prints a warning, unless `--quiet` hides it or `--strict` makes it an error.
    pub fn warn(&self, message: Message) -> Result<()> {
        if self.flags.strict {
            return Err(message.into());
        }
        self.tell(|| message.print_as_warning());
        Ok(())
    }

    /// Prints a remark that casts no doubt on the answer, unless `--quiet` hides it.
    pub fn note(&self, message: Message) {
        self.tell(|| message.print_as_note());
    }

    /// Passes on a reader's warnings and notes.
    pub fn report(&self, warnings: &[Warning]) -> Result<()> {
        for warning in warnings {
            let message = Message::from(&**warning);
            if warning.is_note() { self.note(message) } else { self.warn(message)? }
        }
        Ok(())
    }

    /// Prints the timings, if they were asked for.
    pub fn finish(self) {
        self.progress.stop();
        if self.flags.timings {
            let phases = self.phases.take();
            let ends = phases.iter().skip(1).map(|phase| phase.1).chain([Instant::now()]);
            for ((name, start), end) in phases.iter().zip(ends) {
                let _ = writeln!(io::stderr(), "timing: {name} {:.6} s", (end - *start).as_secs_f64());
            }
        }
    }

    fn tell(&self, print: impl FnOnce()) {
        if !self.flags.quiet {
            self.progress.suspend(print);
        }
    }
}

impl Drop for Context<'_> {
    fn drop(&mut self) {
        self.progress.stop();
    }
}
