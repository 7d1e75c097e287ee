//! The `polypack` command.

mod cli;

use std::process::ExitCode;

fn main() -> ExitCode {
    cli::run(cli::Command::from_arguments()).unwrap_or_else(|error| {
        eprintln!("polypack: {error}");
        ExitCode::from(2)
    })
}
