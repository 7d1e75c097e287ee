//! The `polypack` command.

mod cli {
    pub mod arguments;
    pub mod files;
    pub mod summary;
}

use cli::arguments::{self, Command, Request, Task};
use cli::{files, summary};
use std::error::Error;
use std::process::ExitCode;

fn main() -> ExitCode {
    run().unwrap_or_else(|error| {
        eprintln!("polypack: {error}");
        ExitCode::from(2)
    })
}

fn run() -> Result<ExitCode, Box<dyn Error>> {
    let request = arguments::parse(std::env::args_os().skip(1))
        .map_err(|fault| format!("{fault}\nFor the usage, run polypack --help"))?;
    match request {
        Request::Help => files::print_line(arguments::USAGE)?,
        Request::Version => files::print_line(concat!("polypack ", env!("CARGO_PKG_VERSION")))?,
        Request::Run(command) => return execute(&command),
    }
    Ok(ExitCode::SUCCESS)
}

fn execute(command: &Command) -> Result<ExitCode, Box<dyn Error>> {
    let input = files::read(&command.file, 1 << 28)?;
    let reading = polypack::read(input, command.filled.as_deref())?;
    match command.task {
        Task::Pack(method) => {
            let result = polypack::pack(&reading.shape, method)?;
            if command.json {
                files::print_json(&result)?
            } else {
                files::print_line(&summary::of_packing(&result))?
            }
        }
        Task::Tile { size } => {
            let result = polypack::tile(&reading.shape, size)?;
            if command.json {
                files::print_json(&result)?
            } else {
                files::print_line(&summary::of_tiling(&result))?
            }
        }
        Task::Verify { .. } => {
            return Err("verify needs the certificate, which is not built yet".into());
        }
    }
    Ok(ExitCode::SUCCESS)
}
