//! The `polypack` command.

// A browser has no command line, and Cargo.toml leaves its libraries out there.
#![cfg_attr(all(target_family = "wasm", target_os = "unknown"), no_main)]
#![cfg(not(all(target_family = "wasm", target_os = "unknown")))]

mod cli;

use std::process::ExitCode;

fn main() -> ExitCode {
    cli::run(cli::Command::from_arguments()).unwrap_or_else(|error| {
        eprintln!("polypack: {error}");
        ExitCode::from(2)
    })
}
