//! How much the reader takes. `docs/limits.md` has the cost of each.

use crate::numbers::grouped;
use crate::{Error, Result};

/// The most bytes that [`read`](crate::read) takes: enough for the rings JSON of any shape.
pub const MAX_INPUT_BYTES: usize = 256 << 20;
/// The most points that the input may list, the most corners of polygons that are to be united,
/// and the most fields in a row.
pub const MAX_POINTS: usize = 8_000_000;
/// The most lines that the text of a grid or a list may have.
pub const MAX_LINES: usize = 8_000_000;
/// The most rows that a grid may have.
pub const MAX_ROWS: usize = 4_000_000;
/// The most different symbols that a grid may have.
pub const MAX_SYMBOLS: usize = 1000;
/// The most pixels that a picture may have: 4,096 × 4,096.
pub const MAX_IMAGE_PIXELS: usize = 1 << 24;
/// How deep brackets may nest.
pub const MAX_NESTING: usize = 64;

#[inline]
pub fn check(count: usize, limit: usize, things: &str) -> Result<()> {
    let message =
        || format!("the input has more than {} {things}, which is the limit", grouped(limit));
    if count > limit { Err(Error::limit(message())) } else { Ok(()) }
}

pub fn check_length(bytes: usize) -> Result<()> {
    check(bytes.div_ceil(1 << 20), MAX_INPUT_BYTES >> 20, "MiB")
}

pub fn check_fields(count: usize) -> Result<()> {
    check(count, MAX_POINTS, "fields in a row")
}

pub fn check_nesting(depth: usize) -> Result<()> {
    check(depth, MAX_NESTING, "levels of brackets")
}
