//! Lists of corners.

mod lines;
mod listing;

use super::number::parse;
use super::source::Source;
use super::text::Text;
use super::{Reading, brackets, json, prose};
use crate::numbers::counted;
use crate::{ErrorKind, Rect, Result, Shape};
use lines::Style;

pub struct CornerList<'a> {
    pub shape: Shape,
    pub points: usize,
    /// The text from the first point to the last.
    pub body: &'a str,
}

/// Reads `text` if it is a corner list. `array` is where its outer bracket opens, if it has one.
///
/// A matrix of two columns looks the same, and is left to be read as a grid.
pub fn read<'a>(
    source: Source<'a>,
    text: &'a str,
    array: Option<&'a str>,
    has_filled: bool,
) -> Result<Option<Reading>> {
    let attempt = if let Some(array) = array.filter(|array| is_array_of_pairs(array)) {
        json::read_ring(source, array, text.len() == source.0.len())
    } else if let Some(style) = Style::detect(text) {
        listing::read(source, text, style)
    } else {
        return Ok(None);
    };
    let may_be_grid = || has_filled || has_few_digits(array.unwrap_or(text));
    let CornerList { shape, points, body } = match attempt {
        Err(error) if error.kind() == ErrorKind::Input && may_be_grid() => return Ok(None),
        attempt => attempt?,
    };
    match shape.bounds() {
        None if may_be_grid() => Ok(None),
        None => Err(source.fault(body, "the points enclose no cell; list each corner in turn")),
        // Only zeros and ones: a matrix, unless it is no more than the unit square's outline.
        Some(bounds) if bounds == Rect::new(0, 0, 1, 1) && (has_filled || points > 5) => Ok(None),
        Some(_) => {
            let (points, skipped) = (counted(points, "point"), source.skipped_around(body));
            Ok(Some(Reading { shape, description: format!("corner list, {points}{skipped}") }))
        }
    }
}

fn is_array_of_pairs(array: &str) -> bool {
    let (depth, inside) = brackets::depth(array);
    let first = inside.cut(brackets::CLOSERS).0;
    let mut words = first.words(", \t\n");
    depth == 2 && words.by_ref().take(2).filter_map(parse).count() == 2 && words.next().is_none()
}

/// Whether all numbers are written with 0 and 1, or with one other digit and no 0.
fn has_few_digits(text: &str) -> bool {
    let mut seen = 0_u16;
    for line in text.parts("\n").filter(|line| line.has_any("[") || !prose::is_wordy(line)) {
        line.bytes().filter(u8::is_ascii_digit).for_each(|digit| seen |= 1 << (digit - b'0'));
    }
    seen == 0b11 || seen.is_power_of_two()
}
