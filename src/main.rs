//! The `polypack` command.

mod cli {
    pub mod arguments;
    pub mod figure;
    pub mod files;
    pub mod summary;
}

use cli::arguments::{self, Command, Request, Task};
use cli::{figure, files, summary};
use polypack::formats::{MAX_INPUT_BYTES, decode};
use polypack::steps::Outcome;
use polypack::verify::verify_json;
use polypack::{ErrorKind, Reading, Shape};
use std::error::Error;
use std::path::Path;
use std::process::ExitCode;

const MAX_RESULT_BYTES: usize = 1 << 30;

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
    let input = files::read(&command.file, MAX_INPUT_BYTES)?;
    let Reading { shape, description, .. } = polypack::read(input, command.filled.as_deref())?;
    let print = |outcome: Outcome| match (&command.svg, command.json) {
        (_, true) => files::print_json(&outcome),
        (Some(out), _) if out == Path::new("-") => Ok(()),
        _ => files::print_line(&format!("read as    {description}\n{}", summary::of(outcome))),
    };
    match (&command.task, &command.svg) {
        (Task::Verify { result }, _) => return verify(&shape, result),
        (task, Some(out)) => {
            let (walkthrough, picture) = figure::draw(shape, task, command.stage.as_deref())?;
            files::write(out, &picture)?;
            print(walkthrough.outcome())?;
        }
        (Task::Pack(method), None) => print(Outcome::Packing(&polypack::pack(&shape, *method)?))?,
        (Task::Tile { size }, None) => print(Outcome::Tiling(&polypack::tile(&shape, *size)?))?,
    }
    Ok(ExitCode::SUCCESS)
}

fn verify(shape: &Shape, result: &Path) -> Result<ExitCode, Box<dyn Error>> {
    let json = files::read(result, MAX_RESULT_BYTES)?;
    if json.len() > MAX_RESULT_BYTES {
        return Err("the result is larger than the limit of 1 GiB".into());
    }
    // A shell may have redirected the result with a byte-order mark, or as UTF-16.
    let json = match std::str::from_utf8(&json) {
        Ok(text) if text.starts_with('{') => text.into(),
        _ => decode(&json)?,
    };
    match verify_json(shape, &json) {
        Ok(claim) => files::print_line(&format!("holds: {claim}"))?,
        Err(flaw) if flaw.kind() == ErrorKind::Wrong => {
            eprintln!("wrong: {flaw}");
            return Ok(ExitCode::FAILURE);
        }
        Err(error) => return Err(error.into()),
    }
    Ok(ExitCode::SUCCESS)
}
