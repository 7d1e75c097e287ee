//! Reading and writing shapes. `docs/formats.md` states the rules, and this is their order:
//!
//! ```text
//! bytes ─▶ text ─▶ a signature? ── yes ─▶ forms/, json/ ───────────────────────────▶ Reading
//!          text/       │ no                                                             ▲
//!                      ▼                               ┌─▶ grid/ ─┐  one reading fits   │
//!                   table/ ─▶ rows of fields ─▶ plain ─┤          ├─────────────────────┤
//!                                                      └─▶ list/ ─┘  several            │ they agree
//!                                                                       └─▶ question ───┤
//!                                                                                       ▼ they differ
//!                                                                            an Error with choices
//! ```
//!
//! Nothing here guesses. Where the text allows several readings, a reader only proposes the options
//! that would say which is meant. `question.rs` reads the input again with each, so a choice that
//! it offers is exactly what its options give.

mod filled;
mod forms;
mod grid;
mod input;
mod json;
mod limits;
pub mod link;
mod list;
mod options;
mod outline;
mod plain;
mod question;
mod raster;
mod symbols;
mod table;
mod text;
mod write;

pub use filled::filled_option;
pub use limits::{
    MAX_IMAGE_PIXELS, MAX_INPUT_BYTES, MAX_LINES, MAX_NESTING, MAX_POINTS, MAX_ROWS, MAX_SYMBOLS,
};
pub use options::{Interface, LABELS, ReadOptions};
pub use question::Choice;
pub use symbols::Symbol;
pub use text::encoding::decode;
pub use write::{one_line, rings_json};

use crate::{Error, Result, Shape};
use forms::{foreign, movingai, pbm, png, rle, sinf, wkt};
use input::Input;
use itertools::Itertools;
use options::Said;
use question::{Attempt, Found};
use std::cell::OnceCell;
use text::{Source, Text};

/// A shape, and how its text was understood.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The shape.
    pub shape: Shape,
    /// For example "grid, 5 × 8, # is a cell".
    pub description: String,
}

struct Form {
    /// The values of `format` that select it.
    names: &'static [&'static str],
    recognises: fn(Input) -> bool,
    read: fn(Input) -> Result<Found>,
}

/// The first form that recognises the input reads it or refuses it. No other is tried.
const FORMS: [Form; 9] = [
    Form { names: &["png"], recognises: png::recognises, read: png::read },
    Form { names: &["pbm"], recognises: pbm::recognises, read: pbm::read },
    Form { names: &["rle"], recognises: rle::recognises, read: rle::read },
    Form { names: &["sinf"], recognises: sinf::recognises, read: sinf::read },
    Form { names: &["movingai"], recognises: movingai::recognises, read: movingai::read },
    Form { names: &[], recognises: foreign::recognises, read: foreign::refuse },
    Form { names: &["wkt"], recognises: wkt::recognises, read: wkt::read },
    Form { names: &json::NAMES, recognises: json::recognises, read: json::read },
    Form { names: &plain::NAMES, recognises: |_| true, read: plain::read },
];

/// So many of the first forms need not be text.
const BINARY_FORMS: usize = 2;

/// Reads a shape in any of the forms of `docs/formats.md`, telling the form from the content.
///
/// `filled` names the symbols of a grid that are cells, or the codes that count in a list of cells:
/// single characters, as in `"#@"`, or a list with commas, as in `"01,0A"`. Input that could mean
/// several shapes fails with [`ErrorKind::Ambiguous`](crate::ErrorKind::Ambiguous).
///
/// ```
/// let reading = polypack::read("##.\n###", None)?;
/// assert_eq!(reading.shape.area(), 5);
/// assert_eq!(reading.description, "grid, 2 × 3, # is a cell");
/// assert_eq!(polypack::read("POLYGON ((0 0, 3 0, 3 2, 0 2, 0 0))", None)?.shape.area(), 6);
/// # Ok::<(), polypack::Error>(())
/// ```
pub fn read(input: impl AsRef<[u8]>, filled: Option<&str>) -> Result<Reading> {
    read_as(input, "auto", filled)
}

/// Like [`read`], but in the form that `format` names: `auto`, `grid`, `corners`, `cells`, `rings`,
/// `geojson`, `wkt`, `pbm`, `png`, `rle`, `sinf` or `movingai`.
///
/// ```
/// let points = "(0, 0), (1, 0), (1, 1), (0, 1)";
/// assert_eq!(polypack::read_as(points, "corners", None)?.shape.area(), 1);
/// assert_eq!(polypack::read_as(points, "cells", None)?.shape.area(), 4);
/// # Ok::<(), polypack::Error>(())
/// ```
pub fn read_as(input: impl AsRef<[u8]>, format: &str, filled: Option<&str>) -> Result<Reading> {
    let format = Some(format.into()).filter(|format| format != "auto");
    let filled = filled.map(String::from);
    read_with(input, &ReadOptions { format, filled, ..ReadOptions::default() })
}

/// Like [`read`], with all the options. An error's [`choices`](Error::choices) have those that
/// answer it.
///
/// ```
/// use polypack::{ReadOptions, read_with};
///
/// let text = "1 1 1\n2 1 0\n3 0 1\n4 1 0";
/// let options = ReadOptions { labels: Some("left".into()), ..ReadOptions::default() };
/// assert_eq!(read_with(text, &options)?.shape.area(), 5);
///
/// let question = read_with(text, &ReadOptions::default()).unwrap_err();
/// for choice in question.choices() {
///     assert_eq!(read_with(text, &choice.options)?.shape.area(), choice.area);
/// }
/// # Ok::<(), polypack::Error>(())
/// ```
pub fn read_with(input: impl AsRef<[u8]>, options: &ReadOptions) -> Result<Reading> {
    read_for(input.as_ref(), options, Interface::Library)
}

/// Like [`read_with`], with its advice in the words of that interface.
pub fn read_for(bytes: &[u8], options: &ReadOptions, interface: Interface) -> Result<Reading> {
    let attempt = |options: &ReadOptions| attempt(bytes, options, interface);
    match attempt(options).found? {
        Found::Reading(reading) => Ok(reading),
        Found::Doubt(doubt) => doubt.settle(options, interface, &attempt),
    }
}

/// The values of `format`, the most used first.
pub fn names() -> Vec<&'static str> {
    let named = FORMS.iter().rev().flat_map(|form| form.names);
    ["auto"].iter().chain(named).copied().unique().collect()
}

/// The symbols among which `filled` chooses, the most frequent first. Some forms have none, and
/// neither has text that leaves another question open.
pub fn symbols(input: impl AsRef<[u8]>, options: &ReadOptions) -> Vec<Symbol> {
    let options = ReadOptions { filled: None, ..options.clone() };
    attempt(input.as_ref(), &options, Interface::Library).symbols
}

fn attempt(bytes: &[u8], options: &ReadOptions, interface: Interface) -> Attempt {
    let offered = OnceCell::new();
    let found =
        Said::parse(options, &names(), interface).and_then(|said| find(bytes, &said, &offered));
    Attempt { found, symbols: offered.into_inner().unwrap_or_default() }
}

fn find(bytes: &[u8], said: &Said, offered: &OnceCell<Vec<Symbol>>) -> Result<Found> {
    limits::check_length(bytes.len())?;
    let is_bitmap = pbm::is_binary(bytes);
    let decoded =
        if is_bitmap { Err(Error::input("the input is a PBM image")) } else { decode(bytes) };
    let text = decoded.as_deref().unwrap_or_default();
    if decoded.is_ok() && text.is_blank() {
        return Ok(Reading { shape: Shape::default(), description: "empty".into() }.into());
    }
    let input = Input::new(bytes, Source(text), said, offered);
    let readable = if decoded.is_ok() { &FORMS[..] } else { &FORMS[..BINARY_FORMS] };
    let is_allowed = |form: &&Form| said.format.is_none_or(|name| form.names.contains(&name));
    let allowed = || readable.iter().filter(is_allowed);
    let form = match (allowed().find(|form| (form.recognises)(input)), &decoded) {
        (Some(form), _) => form,
        (None, Err(not_text)) => return Err(not_text.clone()),
        // The form that the caller named says what is wrong with the text.
        (None, Ok(_)) => allowed().next().expect("each name has a form"),
    };
    (form.read)(input)
}
