//! Grids of characters, emoji or delimited cells.

mod arrays;
mod captions;
mod filled;
mod labels;
mod layout;
mod size_line;
mod symbols;
mod table;

pub use filled::{Filled, filled_option};
pub use symbols::{MAX_SYMBOLS, Symbol};

use super::Reading;
use super::raster::Raster;
use super::source::Source;
use crate::numbers::{counted, grouped};
use crate::{Error, Result};
use layout::{BLANK, Layout};
use symbols::{Census, SymbolMap};

/// The most lines that the text of a grid may have.
pub const MAX_ROWS: usize = 4_000_000;

/// The rows of a grid, cleared of all that is no cell.
pub struct Grid<'a> {
    source: Source<'a>,
    /// From the top down.
    rows: Vec<&'a str>,
    layout: Layout,
    /// The end of the description, which says what was left out.
    notes: String,
}

impl<'a> Grid<'a> {
    /// Finds the grid in `text`. `array` is where its outer bracket opens, if it has one.
    pub fn find(
        source: Source<'a>,
        text: &'a str,
        array: Option<&'a str>,
        filled: Option<&Filled>,
    ) -> Result<Self> {
        match array {
            Some(array) => arrays::grid(source, array, text.len() == source.0.len(), filled),
            None => table::grid(source, filled),
        }
    }

    pub fn symbols(&self) -> Result<Vec<Symbol>> {
        Ok(self.census()?.symbols)
    }

    pub fn read(&self, filled: Option<&Filled>) -> Result<Reading> {
        let census = self.census()?;
        let chosen = census.choose(filled)?;
        let mut is_cell = SymbolMap::default();
        for symbol in &chosen {
            *is_cell.entry(symbol) = true;
        }
        let mut raster = Raster::default();
        for row in &self.rows {
            let mut length = 0;
            for symbol in self.layout.cells(row) {
                raster.push(is_cell.get(symbol), 1);
                length += 1;
            }
            raster.push(is_cell.get(BLANK), census.width - length);
            raster.end_row()?;
        }
        let description = format!(
            "grid, {} × {}, {}{}",
            grouped(self.rows.len()),
            grouped(census.width),
            symbols::describe(&chosen),
            self.notes
        );
        Ok(Reading { shape: raster.finish()?, description })
    }

    fn census(&self) -> Result<Census> {
        Census::take(&self.rows, self.layout)
    }

    /// Where cells have no fixed place in the text, a short row would shift them unseen.
    fn check_equal_rows(&self) -> Result<()> {
        let Some(first) = self.rows.first().map(|row| self.layout.width(row)) else {
            return Ok(());
        };
        let Some(row) = self.rows.iter().find(|row| self.layout.width(row) != first) else {
            return Ok(());
        };
        let found = counted(self.layout.width(row), "cell");
        Err(self.source.fault(row, &format!("this row has {found}, but the first has {first}")))
    }
}

fn check_row_count(rows: usize) -> Result<()> {
    if rows > MAX_ROWS {
        let limit = grouped(MAX_ROWS);
        return Err(Error::limit(format!(
            "the grid has more than {limit} rows, which is the limit"
        )));
    }
    Ok(())
}
