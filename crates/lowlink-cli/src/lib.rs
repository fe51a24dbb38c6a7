//! The `lowlink` command, as a function.
//!
//! ```
//! let exit_code = lowlink_cli::run(["lowlink", "--version"]);
//! assert_eq!(exit_code, 0);
//! ```

mod args;
mod commands;
mod context;
mod cutting;
mod error;
mod export;
mod findings;
mod help;
mod input;
mod literals;
mod message;
mod names;
mod output;
mod process;
mod progress;
mod selection;

use std::ffi::OsString;
use std::path::Path;

use clap::{CommandFactory, FromArgMatches};
use lowlink_report::text;

use commands::Cli;
use context::Context;
use error::{Error, Exit, Result};

/// For the binary and the Python package. Not part of the API.
#[doc(hidden)]
pub mod internal {
    pub use crate::process::{Allocator, is_thread_refusal, own_the_process};
}

/// Runs a command line, the program's name first, and gives its exit code.
///
/// This is meant to be all that a process does: it uses the standard streams, and a command that writes
/// a file takes over the signals that end a process, to remove what it has half written.
pub fn run(args: impl IntoIterator<Item = impl Into<OsString>>) -> u8 {
    let mut args: Vec<OsString> = args.into_iter().map(Into::into).collect();
    if args.first().is_some_and(|program| Path::new(program).file_stem().is_some_and(|stem| stem == "tsort"))
    {
        args.splice(..1, ["lowlink".into(), "tsort".into()]);
    }
    let outcome = match parse(&args) {
        Ok(cli) => execute(&cli),
        Err(answer) if !answer.use_stderr() => show_help(&answer),
        Err(mistake) => {
            let _ = mistake.print();
            return failure_code(&args);
        }
    };
    match outcome {
        Ok(exit) => exit.code(),
        Err(Error::ClosedPipe) => error::CLOSED_PIPE_CODE,
        Err(Error::Failed(message)) => {
            message.print_as_error();
            failure_code(&args)
        }
    }
}

fn parse(args: &[OsString]) -> std::result::Result<Cli, clap::Error> {
    Cli::from_arg_matches(&help::with_headings(Cli::command()).try_get_matches_from(args)?)
}

fn show_help(answer: &clap::Error) -> Result<Exit> {
    answer.print()?;
    Ok(Exit::Answered)
}

fn execute(cli: &Cli) -> Result<Exit> {
    let work = || {
        let context = Context::new(&cli.common, cli.command.writes_a_folder())?;
        let exit = cli.command.run(&context)?;
        context.finish();
        Ok(exit)
    };
    // Without --threads, rayon's global pool starts when first used, which a small input never does.
    let Some(count) = cli.common.threads else { return work() };
    let pool = rayon::ThreadPoolBuilder::new().num_threads(count.into()).build().map_err(|cause| {
        Error::new(format!("cannot start {count} threads: {cause}")).advice(process::THREAD_ADVICE)
    })?;
    pool.install(work)
}

/// `tsort` fails with 1, as GNU's does, even where its arguments cannot be parsed.
fn failure_code(args: &[OsString]) -> u8 {
    let matches = Cli::command().ignore_errors(true).try_get_matches_from(args);
    if matches.is_ok_and(|matches| matches.subcommand_name() == Some("tsort")) {
        1
    } else {
        error::FAILURE_CODE
    }
}
