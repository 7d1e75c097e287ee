//! The command line. The comments on its parts are their help.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{Arg, ArgGroup, Args, CommandFactory, Parser};
use clap_complete::Shell;
use polypack::formats;
use polypack::steps::{Offset, Stage};
use std::ffi::OsString;
use std::path::PathBuf;

const USAGE: &str = "polypack pack FILE [OPTIONS]
       polypack tile FILE [OPTIONS]
       polypack verify FILE RESULT [OPTIONS]";
const STATUSES: &str = "Exit status: 0 for any answer, 1 when verify finds a result wrong, 2 for bad input or a limit.";

/// Tile a polyomino with squares, or pack it with dominoes
#[derive(Parser)]
#[command(name = "polypack", version, propagate_version = true, args_override_self = true)]
#[command(override_usage = USAGE, after_help = STATUSES)]
pub enum Command {
    /// Pack as many dominoes as will fit, with a proof that no more can
    #[command(display_name = "polypack", override_usage = "polypack pack FILE [OPTIONS]")]
    Pack {
        /// The fast solver, the paper's six steps, or a matching of every cell
        #[arg(long, value_parser = ["auto", "paper", "naive"], default_value = "auto")]
        method: String,
        /// The offset of the core Q: a number, the paper's, or a small one that is proved enough;
        /// implies --method paper
        #[arg(long, value_name = "N|paper|auto", allow_negative_numbers = true)]
        offset: Option<Offset>,
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        output: Output,
        /// The stage to draw; by default packing
        #[arg(long, value_name = "NAME", requires = "figure", help_heading = "Figures")]
        #[arg(value_parser = stage_among(&Stage::DOMINOES))]
        stage: Option<Stage>,
    },
    /// Tile the whole shape with equal squares, or say why that cannot be done
    #[command(display_name = "polypack", override_usage = "polypack tile FILE [OPTIONS]")]
    Tile {
        /// The side of the squares
        #[arg(long, value_name = "K", default_value = "2")]
        #[arg(value_parser = whole_number, allow_negative_numbers = true)]
        size: u64,
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        output: Output,
        /// The stage to draw; by default tiling
        #[arg(long, value_name = "NAME", requires = "figure", help_heading = "Figures")]
        #[arg(value_parser = stage_among(&Stage::SQUARES))]
        stage: Option<Stage>,
    },
    /// Check a result against its shape, without solving
    #[command(display_name = "polypack", override_usage = "polypack verify FILE RESULT [OPTIONS]")]
    #[command(after_help = STATUSES)]
    Verify {
        #[command(flatten)]
        input: Input,
        /// What pack --json or tile --json printed, or - for standard input
        result: PathBuf,
    },
    /// Print a script that completes this command in a shell
    #[command(display_name = "polypack")]
    Completions {
        /// For example: eval "$(polypack completions bash)"
        shell: Shell,
    },
}

#[derive(Args)]
pub struct Input {
    /// The shape: a grid, corners, cells, a polygon or an image, or - for standard input
    pub file: PathBuf,
    /// The form of FILE, where it cannot be told by itself
    #[arg(long, value_name = "NAME", default_value = "auto")]
    #[arg(value_parser = PossibleValuesParser::new(formats::names()))]
    pub format: String,
    /// The symbols of a grid, or the codes in a list, that are cells
    #[arg(long, value_name = "CHARS", allow_hyphen_values = true)]
    pub filled: Option<String>,
    /// The columns of a list that hold x, y and perhaps the code, by heading or by number from 1
    #[arg(long, value_name = "X,Y[,CODE]", allow_hyphen_values = true)]
    pub columns: Option<String>,
    /// The sides of a grid that hold labels and not cells
    #[arg(long, value_name = "SIDES", value_parser = formats::LABELS)]
    pub labels: Option<String>,
}

#[derive(Args)]
#[command(group = ArgGroup::new("figure").multiple(true))]
pub struct Output {
    /// Print the whole result as JSON
    #[arg(long)]
    pub json: bool,
    /// Draw as SVG, to a file or to standard output for -
    #[arg(long, value_name = "OUT", group = "figure", help_heading = "Figures")]
    #[arg(allow_hyphen_values = true)]
    pub svg: Option<PathBuf>,
    /// Draw as a tikzpicture, likewise
    #[arg(long, value_name = "OUT", group = "figure", help_heading = "Figures")]
    pub tikz: Option<PathBuf>,
    /// The step to draw; by default the stage's last. With all, every step of the stage or the run
    #[arg(long, value_name = "N|all", requires = "figure", help_heading = "Figures")]
    #[arg(value_parser = steps, allow_negative_numbers = true)]
    pub step: Option<Steps>,
    /// Draw from the explanation of why the stage works
    #[arg(long, requires = "figure", help_heading = "Figures")]
    pub why: bool,
    /// The language of the figures: en, de, or a Fluent file named for its language, such as fr.ftl
    #[arg(long, value_name = "TAG_OR_FILE", requires = "figure", help_heading = "Figures")]
    pub lang: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Steps {
    /// Counted from 1.
    One(usize),
    All,
}

impl Command {
    /// Exits after help, or with advice on a mistake.
    pub fn from_arguments() -> Self {
        let mut arguments: Vec<OsString> = std::env::args_os().collect();
        if let Some(at) = first_word(&arguments) {
            // Options may come before their subcommand, but clap wants it first.
            arguments[1..=at].rotate_right(1);
        }
        Self::try_parse_from(arguments).unwrap_or_else(|error| with_owner(error).exit())
    }
}

/// The place of the first argument that is neither an option nor an option's value.
fn first_word(arguments: &[OsString]) -> Option<usize> {
    let is_option = |text: &&str| text.starts_with('-') && *text != "-";
    let mut at = 1;
    while let Some(option) = arguments.get(at)?.to_str().filter(is_option) {
        at += if find(option).is_some_and(|(_, arg)| arg.get_action().takes_values()) {
            2
        } else {
            1
        };
    }
    Some(at)
}

/// Where an option was given to the wrong subcommand, names the right one.
fn with_owner(mut error: clap::Error) -> clap::Error {
    if let (ErrorKind::UnknownArgument, Some(ContextValue::String(option))) =
        (error.kind(), error.get(ContextKind::InvalidArg))
        && let Some((owner, _)) = find(option)
    {
        let tip = format!("'{option}' is an option of 'polypack {owner}'");
        error.insert(ContextKind::Suggested, ContextValue::StyledStrs(vec![tip.into()]));
    }
    error
}

/// The first subcommand that has an option such as `--size`, and that option.
fn find(option: &str) -> Option<(String, Arg)> {
    let name = option.strip_prefix("--")?;
    Command::command().get_subcommands().find_map(|subcommand| {
        let arg = subcommand.get_arguments().find(|arg| arg.get_long() == Some(name))?;
        Some((subcommand.get_name().to_owned(), arg.clone()))
    })
}

fn stage_among(stages: &'static [Stage]) -> impl TypedValueParser<Value = Stage> {
    let names = stages.iter().map(|stage| stage.name());
    PossibleValuesParser::new(names).try_map(|name| Stage::named(&name, stages))
}

/// Larger numbers would not survive in the result's JSON.
fn whole_number(text: &str) -> Result<u64, &'static str> {
    let number = text.parse().ok().filter(|&number| number < 1 << 53);
    number.ok_or("it needs a whole number from 0 to 9·10^15")
}

fn steps(text: &str) -> Result<Steps, &'static str> {
    match text.parse() {
        Ok(number @ 1..) => Ok(Steps::One(number)),
        _ if text == "all" => Ok(Steps::All),
        _ => Err("it needs a whole number from 1 up, or all"),
    }
}
