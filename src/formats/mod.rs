//! Reading and writing shapes.

use crate::{Error, Point, Rect, Result, Shape};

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
