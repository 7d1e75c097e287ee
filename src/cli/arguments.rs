//! The command line, parsed without a library so that the crate's users download none for it.

use polypack::Method;
use std::collections::HashMap;
use std::ffi::OsString;
use std::path::PathBuf;

pub const USAGE: &str = "\
Tile a polyomino with squares, or pack it with dominoes.

Usage:
  polypack pack FILE [--method auto|paper] [--offset N] [OUTPUT] [--filled CHARS]
  polypack tile FILE [--size K] [OUTPUT] [--filled CHARS]
  polypack verify FILE RESULT [--filled CHARS]

FILE is a grid, a corner list, rings JSON, WKT or GeoJSON, or - for standard input.

Options:
  --method auto|paper  The fast solver (default), or the paper's six steps
  --offset N           The offset of Q; implies --method paper
  --size K             The side of the squares (default 2)
  --filled CHARS       The symbols of a grid that are cells
  -h, --help           Print this text
  -V, --version        Print the version

Output:
  --json               Print the whole result as JSON
  --svg OUT            Draw the result to a file, or to standard output for -
  --stage NAME         The stage to draw:
                         pack: shape even channels offset pipes graph matching packing proof
                         tile: shape sweep tiling

Exit status: 0 for any answer, 1 when verify finds a result wrong, 2 for bad input or a limit.";

pub enum Request {
    Help,
    Version,
    Run(Command),
}

pub struct Command {
    pub task: Task,
    pub file: PathBuf,
    pub filled: Option<String>,
    pub json: bool,
    pub svg: Option<PathBuf>,
    pub stage: Option<String>,
}

pub enum Task {
    Pack(Method),
    Tile { size: u64 },
    Verify { result: PathBuf },
}

const FLAGS: [&str; 5] = ["--json", "-h", "--help", "-V", "--version"];
const WITH_VALUE: [&str; 6] = ["--method", "--offset", "--size", "--svg", "--stage", "--filled"];

pub fn parse(arguments: impl Iterator<Item = OsString>) -> Result<Request, String> {
    let (words, mut options) = split(arguments)?;
    if options.flag("-h") || options.flag("--help") || words.first().is_some_and(|w| w == "help") {
        return Ok(Request::Help);
    }
    if options.flag("-V") || options.flag("--version") {
        return Ok(Request::Version);
    }

    let mut words = words.into_iter();
    let mut word = |what: &str| words.next().ok_or(format!("{what} is missing"));
    let name = word("the command (pack, tile or verify)")?.to_string_lossy().into_owned();
    if !["pack", "tile", "verify"].contains(&name.as_str()) {
        return Err(format!("the command must be pack, tile or verify, not {name:?}"));
    }
    let file = word("FILE")?.into();
    let task = match name.as_str() {
        "pack" => Task::Pack(
            Method::from_options(options.text("--method").as_deref(), options.number("--offset")?)
                .map_err(|error| error.to_string())?,
        ),
        "tile" => Task::Tile { size: options.number("--size")?.unwrap_or(2) },
        _ => Task::Verify { result: word("RESULT")?.into() },
    };
    let has_output = name != "verify";
    let command = Command {
        task,
        file,
        filled: options.text("--filled"),
        json: has_output && options.flag("--json"),
        svg: has_output.then(|| options.0.remove("--svg")).flatten().map(PathBuf::from),
        stage: options.text("--stage"),
    };

    if let Some(extra) = words.next().or(options.0.into_keys().min().map(OsString::from)) {
        return Err(format!("{name} does not take {}", extra.to_string_lossy()));
    }
    if command.stage.is_some() && command.svg.is_none() {
        return Err("--stage needs --svg".into());
    }
    if command.json && command.svg.as_deref() == Some("-".as_ref()) {
        return Err("--json and --svg - cannot share standard output".into());
    }
    Ok(Request::Run(command))
}

/// The options not yet taken.
struct Options(HashMap<String, OsString>);

impl Options {
    fn flag(&mut self, name: &str) -> bool {
        self.0.remove(name).is_some()
    }

    fn text(&mut self, name: &str) -> Option<String> {
        self.0.remove(name).map(|value| value.to_string_lossy().into_owned())
    }

    fn number(&mut self, name: &str) -> Result<Option<u64>, String> {
        let parse = |text: String| {
            let number = text.parse().ok().filter(|&number| number < 1 << 53);
            number.ok_or(format!("{name} needs a whole number from 0 to 9·10^15, not {text:?}"))
        };
        self.text(name).map(parse).transpose()
    }
}

/// Separates the plain words from the options, which may be `--name value` or `--name=value`.
fn split(
    mut arguments: impl Iterator<Item = OsString>,
) -> Result<(Vec<OsString>, Options), String> {
    let (mut words, mut options) = (Vec::new(), HashMap::new());
    while let Some(argument) = arguments.next() {
        let text = argument.to_string_lossy();
        let (name, inline) = text.split_once('=').map_or((&*text, None), |(n, v)| (n, Some(v)));
        if text == "--" {
            words.extend(arguments.by_ref());
        } else if text == "-" || !text.starts_with('-') {
            words.push(argument);
        } else if FLAGS.contains(&&*text) {
            options.insert(name.to_owned(), OsString::new());
        } else if WITH_VALUE.contains(&name) {
            let value = inline.map(OsString::from).or_else(|| arguments.next());
            options.insert(name.to_owned(), value.ok_or(format!("{name} needs a value"))?);
        } else {
            return Err(format!("there is no option {text}"));
        }
    }
    Ok((words, Options(options)))
}
