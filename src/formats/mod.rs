//! Reading and writing shapes. `docs/formats.md` describes each form.

mod brackets;
mod corners;
mod cursor;
mod encoding;
mod grid;
mod image;
mod json;
pub mod link;
mod number;
mod outline;
mod prose;
mod raster;
mod source;
mod text;
mod wkt;
mod write;

pub use encoding::decode;
pub use grid::{MAX_ROWS, MAX_SYMBOLS, Symbol, filled_option};
pub use image::{MAX_IMAGE_PIXELS, read_image};
pub use json::MAX_NESTING;
pub use outline::MAX_POINTS;
pub use write::{one_line, rings_json};

use crate::{Result, Shape};
use grid::{Filled, Grid};
use json::Document;
use source::Source;
use text::Text;

/// The most bytes that [`read`] takes: enough for the rings JSON of any shape.
pub const MAX_INPUT_BYTES: usize = 256 << 20;

/// A shape, and how its text was understood.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The shape.
    pub shape: Shape,
    /// For example "grid, 5 × 8, # is a cell".
    pub description: String,
}

/// Reads a grid, a corner list, rings JSON, GeoJSON or WKT, telling the form from the content.
///
/// `filled` names the symbols of a grid that are cells: single characters, as in `"#@"`, or a list
/// with commas, as in `"01,0A"`. A grid with more than one candidate needs it, and fails without
/// it with [`ErrorKind::Ambiguous`](crate::ErrorKind::Ambiguous).
///
/// ```
/// let reading = polypack::read("##.\n###", None)?;
/// assert_eq!(reading.shape.area(), 5);
/// assert_eq!(reading.description, "grid, 2 × 3, # is a cell");
/// assert_eq!(polypack::read("POLYGON ((0 0, 3 0, 3 2, 0 2, 0 0))", None)?.shape.area(), 6);
/// # Ok::<(), polypack::Error>(())
/// ```
pub fn read(input: impl AsRef<[u8]>, filled: Option<&str>) -> Result<Reading> {
    let text = encoding::decode(input.as_ref())?;
    let filled = filled.filter(|value| !value.is_empty()).map(Filled::parse);
    match recognise(Source(&text), filled.as_ref())? {
        Form::Outline(reading) => Ok(reading),
        Form::Grid(grid) => grid.read(filled.as_ref()),
    }
}

/// The values that [`read_as`] takes for `format`.
pub fn names() -> Vec<&'static str> {
    vec!["auto", "grid", "corners", "cells", "rings", "geojson", "wkt"]
}

/// Like [`read`], but in the form that `format` names.
pub fn read_as(input: impl AsRef<[u8]>, format: &str, filled: Option<&str>) -> Result<Reading> {
    if !names().contains(&format) {
        let names = names().join(", ");
        return Err(crate::Error::input(format!(
            "the format must be one of {names}, not {format:?}"
        )));
    }
    read(input, filled)
}

/// The symbols of a grid, the most frequent first, or none if the input is no grid.
pub fn symbols(input: impl AsRef<[u8]>) -> Vec<Symbol> {
    let Ok(text) = encoding::decode(input.as_ref()) else { return Vec::new() };
    match recognise(Source(&text), None) {
        Ok(Form::Grid(grid)) => grid.symbols().unwrap_or_default(),
        _ => Vec::new(),
    }
}

enum Form<'a> {
    Outline(Reading),
    Grid(Grid<'a>),
}

fn recognise<'a>(source: Source<'a>, filled: Option<&Filled>) -> Result<Form<'a>> {
    if source.0.is_blank() {
        return Ok(Form::Outline(Reading { shape: Shape::default(), description: "empty".into() }));
    }
    let (mut text, mut array) = (source.0, brackets::opening(source.0));
    if let Some(document) = array.filter(|array| json::starts_document(array)) {
        match json::read(source, document)? {
            Document::Outline(reading) => return Ok(Form::Outline(reading)),
            Document::Wrapper(member) => (text, array) = (member, Some(member)),
        }
    } else if wkt::occurs_in(text) {
        return wkt::read(source).map(Form::Outline);
    }
    if let Some(reading) = corners::read(source, text, array, filled.is_some())? {
        return Ok(Form::Outline(reading));
    }
    Grid::find(source, text, array, filled).map(Form::Grid)
}
