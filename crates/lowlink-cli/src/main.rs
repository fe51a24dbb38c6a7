//! The `lowlink` binary.

use std::process::ExitCode;

use lowlink_cli::internal::{Allocator, own_the_process};

#[global_allocator]
static ALLOCATOR: Allocator = Allocator;

fn main() -> ExitCode {
    own_the_process();
    ExitCode::from(lowlink_cli::run(std::env::args_os()))
}
