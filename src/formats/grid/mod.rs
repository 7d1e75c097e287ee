//! Finding the rows of a grid of characters, emoji or delimited cells.

mod arrays;
mod captions;
mod labels;
mod layout;
mod one_line;
mod rows;
mod size_line;
mod table;

pub use layout::{Layout, is_drawing};
pub use rows::{Grid, MAX_ROWS, Rows};

use super::filled::Filled;
use super::text::content::Content;
use crate::Result;

pub fn find<'a>(content: Content<'a>, filled: Option<&Filled>) -> Result<Grid<'a>> {
    match content.array {
        Some(array) => arrays::rows(content, array, filled)?.counted(),
        None => table::grid(content.source, filled),
    }
}
