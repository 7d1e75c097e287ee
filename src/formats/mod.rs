//! Reading and writing shapes.

mod image;
pub mod link;
mod raster;

pub use image::{MAX_IMAGE_PIXELS, read_image};

use crate::{Error, Point, Rect, Result, Shape};

/// The most bytes that [`read`] takes.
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

#[derive(serde::Deserialize)]
struct RingsFile {
    rings: Vec<Vec<Point>>,
}

/// Reads rings JSON or a grid in which the characters of `filled`, by default `#`, are cells.
pub fn read(input: impl AsRef<[u8]>, filled: Option<&str>) -> Result<Reading> {
    let text = String::from_utf8_lossy(input.as_ref());
    if text.trim_start().starts_with('{') {
        let file: RingsFile =
            serde_json::from_str(&text).map_err(|error| Error::input(error.to_string()))?;
        return Ok(Reading { shape: Shape::from_rings(file.rings)?, description: "rings".into() });
    }
    let filled = filled.unwrap_or("#");
    let cells = text.trim_end().lines().rev().zip(0..).flat_map(|(line, y)| {
        let marked = line.trim().chars().zip(0..).filter(|&(symbol, _)| filled.contains(symbol));
        marked.map(move |(_, x)| Rect::cell(Point::new(x, y)))
    });
    Ok(Reading { shape: Shape::from_disjoint(cells), description: "grid".into() })
}

/// A symbol of a grid.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
pub struct Symbol {
    /// As it is written. An empty field is a space.
    pub text: String,
    /// How often it occurs.
    pub count: u64,
    /// Whether [`read`] takes it for a cell when `filled` is not given.
    pub filled: bool,
}

/// The symbols of a grid, or none if the input is no grid.
pub fn symbols(input: impl AsRef<[u8]>) -> Vec<Symbol> {
    let text = String::from_utf8_lossy(input.as_ref());
    let mut counts = std::collections::BTreeMap::new();
    if !text.trim_start().starts_with('{') {
        let all = text.lines().flat_map(|line| line.trim().chars());
        all.for_each(|symbol| *counts.entry(symbol).or_default() += 1);
    }
    let symbol = |(c, count): (char, u64)| Symbol { text: c.into(), count, filled: c == '#' };
    counts.into_iter().map(symbol).collect()
}

/// The value of `filled` that selects exactly these symbols.
pub fn filled_option(symbols: &[String]) -> String {
    symbols.concat()
}

/// The native file: `{"rings": [[[x, y], ...], ...]}`, with a line for each ring.
pub fn rings_json(shape: &Shape) -> String {
    let ring_json = |ring: &Vec<Point>| {
        let points: Vec<_> = ring.iter().map(|p| format!("[{}, {}]", p.x, p.y)).collect();
        format!("\n  [{}]", points.join(", "))
    };
    let rings: Vec<_> = shape.rings().iter().map(ring_json).collect();
    format!("{{\"rings\": [{}\n]}}\n", rings.join(","))
}
