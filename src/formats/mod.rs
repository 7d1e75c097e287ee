//! Reading and writing shapes. `docs/formats.md` describes each form.
//!
//! [`FORMS`] is the table of forms, and `forms/` has a recogniser and a reader for each. Text with
//! no signature goes to `forms/plain.rs`, which decides between a grid, cells and corners. The forms
//! build on `grid/`, which finds rows of symbols, and `list/`, which finds points. Those build on
//! `text/`. Imports go only that way.

mod filled;
mod forms;
mod grid;
mod input;
mod limits;
pub mod link;
mod list;
mod outline;
mod raster;
mod symbols;
mod text;
mod write;

pub use filled::filled_option;
pub use limits::{
    MAX_IMAGE_PIXELS, MAX_INPUT_BYTES, MAX_NESTING, MAX_POINTS, MAX_ROWS, MAX_SYMBOLS,
};
pub use symbols::Symbol;
pub use text::encoding::decode;
pub use write::{one_line, rings_json};

use crate::{Error, Result, Shape};
use filled::{BLANK, Filled};
use forms::{foreign, json, movingai, pbm, plain, png, rle, sinf, wkt};
use input::Input;
use raster::Raster;
use std::cell::OnceCell;
use symbols::Census;
use text::{Source, Text, aligned, brackets, encoding};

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
    read: fn(Input) -> Result<Reading>,
}

/// The first form that recognises the input reads it or refuses it. No other is tried.
/// The first two need not be text.
const FORMS: [Form; 10] = [
    Form { names: &["png"], recognises: png::recognises, read: png::read },
    Form { names: &["pbm"], recognises: pbm::recognises, read: pbm::read },
    Form { names: &["rle"], recognises: rle::recognises, read: rle::read },
    Form { names: &["sinf"], recognises: sinf::recognises, read: sinf::read },
    Form { names: &["movingai"], recognises: movingai::recognises, read: movingai::read },
    Form { names: &[], recognises: foreign::recognises, read: foreign::refuse },
    Form { names: &["geojson"], recognises: json::is_geojson, read: json::read_geojson },
    Form { names: &["rings"], recognises: json::is_rings, read: json::read_rings },
    Form { names: &["wkt"], recognises: wkt::recognises, read: wkt::read },
    Form { names: &["grid", "corners", "cells"], recognises: |_| true, read: plain::read },
];

/// Reads a shape in any of the forms of `docs/formats.md`, telling the form from the content.
///
/// `filled` names the symbols of a grid that are cells, or the codes that count in a list of cells:
/// single characters, as in `"#@"`, or a list with commas, as in `"01,0A"`. Input with more than one
/// candidate needs it, and fails without it with
/// [`ErrorKind::Ambiguous`](crate::ErrorKind::Ambiguous).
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
    examine(input.as_ref(), format, &Filled::parse(filled.unwrap_or_default()), &OnceCell::new())
}

/// The values of `format`, the most used first.
pub fn names() -> Vec<&'static str> {
    ["auto"].iter().chain(FORMS.iter().rev().flat_map(|form| form.names)).copied().collect()
}

/// The symbols among which `filled` chooses, the most frequent first. Some forms have none.
pub fn symbols(input: impl AsRef<[u8]>, format: &str) -> Vec<Symbol> {
    let offered = OnceCell::new();
    _ = examine(input.as_ref(), format, &Filled::default(), &offered);
    offered.into_inner().unwrap_or_default()
}

fn examine(
    bytes: &[u8],
    format: &str,
    filled: &Filled,
    offered: &OnceCell<Vec<Symbol>>,
) -> Result<Reading> {
    let format = named_format(format)?;
    encoding::check_length(bytes.len())?;
    let decoded = decode(bytes);
    let text = decoded.as_deref().unwrap_or_default();
    if decoded.is_ok() && text.is_blank() {
        return Ok(Reading { shape: Shape::default(), description: "empty".into() });
    }
    let rewritten = brackets::joined(text).or_else(|| brackets::without_types(text));
    let rewritten = rewritten.or_else(|| aligned::joined(text));
    let text = rewritten.as_deref().unwrap_or(text);
    let (source, array) = (Source(text), brackets::opening(text));
    let input = Input { bytes, source, text, array, filled, format, offered };

    let fits = |form: &&Form| match format {
        Some(name) => form.names.contains(&name) && (decoded.is_ok() || (form.recognises)(input)),
        None => (form.recognises)(input),
    };
    let form = match &decoded {
        Ok(_) => FORMS.iter().find(fits).expect("each text and each name has a form"),
        Err(not_text) => FORMS[..2].iter().find(fits).ok_or_else(|| not_text.clone())?,
    };
    (form.read)(input)
}

/// Gives none for `auto`.
fn named_format(format: &str) -> Result<Option<&'static str>> {
    let name = names().into_iter().find(|name| format.eq_ignore_ascii_case(name));
    if name.is_none() && !format.is_empty() {
        let names = names().join(", ");
        return Err(Error::input(format!("the format must be one of {names}, not {format:?}")));
    }
    Ok(name.filter(|&name| name != "auto"))
}
