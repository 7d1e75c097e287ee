//! What each subcommand does.

mod arguments;
mod figure;
mod files;
mod language;
mod progress;
mod sketch;
mod summary;

pub use arguments::Command;

use arguments::{Input, Output, Steps};
use clap::CommandFactory;
use figure::Figures;
use polypack::dominoes::pack_reporting;
use polypack::formats::{Interface, MAX_INPUT_BYTES, decode, read_for};
use polypack::steps::{Outcome, Problem, Stage};
use polypack::verify::Claim;
use polypack::{ErrorKind, Method, ReadOptions, Reading, Shape};
use std::path::Path;
use std::process::ExitCode;

const MAX_RESULT_BYTES: usize = 1 << 30;

type Fallible<T> = Result<T, Box<dyn std::error::Error>>;

enum Task {
    Pack(Method),
    Tile(u64),
}

pub fn run(command: Command) -> Fallible<ExitCode> {
    match command {
        Command::Pack { method, offset, input, output, stage } => {
            let method = Method::from_options(Some(&method), offset)?;
            solve(Task::Pack(method), &input, &output, stage)?;
        }
        Command::Tile { size, input, output, stage } => {
            solve(Task::Tile(size), &input, &output, stage)?;
        }
        Command::Verify { input, result } => return verify(&read(&input)?.shape, &result),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Command::command(), "polypack", &mut script);
            files::print_line(String::from_utf8(script)?.trim_end())?;
        }
    }
    Ok(ExitCode::SUCCESS)
}

fn read(input: &Input) -> Fallible<Reading> {
    let options = ReadOptions {
        format: Some(input.format.clone()),
        filled: input.filled.clone(),
        columns: input.columns.clone(),
        labels: input.labels.clone(),
    };
    let bytes = files::read(&input.file, MAX_INPUT_BYTES)?;
    Ok(read_for(&bytes, &options, Interface::Command)?)
}

fn solve(task: Task, input: &Input, output: &Output, stage: Option<Stage>) -> Fallible<()> {
    let prints_figure = prints_figure(output)?;
    if let Some(name) = &output.lang {
        language::choose(name)?;
    }
    let Reading { shape, description, .. } = read(input)?;
    let print = |shape: &Shape, outcome: Outcome| match (output.json, prints_figure) {
        (true, _) => files::print_json(&outcome),
        (_, true) => Ok(()),
        _ => {
            files::print_line(&format!("read as    {description}\n{}", summary::of(outcome)))?;
            sketch::of(shape, outcome).map_or(Ok(()), |it| files::print_line(&format!("\n{it}")))
        }
    };
    if output.svg.is_some() || output.tikz.is_some() {
        let needs_paper = !matches!(task, Task::Tile(_) | Task::Pack(Method::Auto | Method::Naive));
        let figures = Figures { stage, output, needs_paper };
        let problem = match task {
            Task::Pack(method) => figures.packing_problem(method),
            Task::Tile(size) => Problem::Squares(size),
        };
        let run = figures.draw(shape, problem)?;
        return Ok(print(run.shape(), run.outcome())?);
    }
    match task {
        Task::Pack(method) => {
            let result = pack_reporting(&shape, method, &mut progress::meter())?;
            Ok(print(&shape, Outcome::Packing(&result))?)
        }
        Task::Tile(size) => Ok(print(&shape, Outcome::Tiling(&polypack::tile(&shape, size)?))?),
    }
}

/// Whether a figure goes to standard output, which it must have to itself.
fn prints_figure(output: &Output) -> Fallible<bool> {
    let [svg, tikz] =
        [&output.svg, &output.tikz].map(|out| out.as_deref().is_some_and(files::is_stream));
    if svg && output.step == Some(Steps::All) {
        Err("--step all writes a file for each step, so --svg needs a name such as run.svg")?;
    }
    let takers = [(output.json, "--json"), (svg, "--svg -"), (tikz, "--tikz -")];
    let takers: Vec<_> = takers.iter().filter(|taker| taker.0).map(|taker| taker.1).collect();
    if takers.len() > 1 {
        Err(format!("{} cannot share standard output", takers.join(" and ")))?;
    }
    Ok(svg || tikz)
}

/// The text is dropped before the check, which needs its memory.
fn read_claim(path: &Path) -> Fallible<Claim> {
    let json = files::read(path, MAX_RESULT_BYTES)?;
    if json.len() > MAX_RESULT_BYTES {
        return Err("the result is larger than the limit of 1 GiB".into());
    }
    // A shell may have redirected the result with a byte-order mark, or as UTF-16.
    let json = match std::str::from_utf8(&json) {
        Ok(text) if text.starts_with('{') => text.into(),
        _ => decode(&json)?,
    };
    Ok(Claim::from_json(&json)?)
}

fn verify(shape: &Shape, result: &Path) -> Fallible<ExitCode> {
    match read_claim(result)?.verify(shape) {
        Ok(claim) => files::print_line(&format!("holds: {claim}"))?,
        Err(flaw) if flaw.kind() == ErrorKind::Wrong => {
            eprintln!("wrong: {flaw}");
            return Ok(ExitCode::FAILURE);
        }
        Err(error) => return Err(error.into()),
    }
    Ok(ExitCode::SUCCESS)
}
