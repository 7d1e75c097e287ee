//! The rows of a grid, their symbols, and the shape that some of those make.

use super::layout::Layout;
use crate::formats::filled::BLANK;
use crate::formats::raster::Raster;
use crate::formats::reading::Reading;
use crate::formats::symbols::{Census, SymbolMap, are_alike, describe, is_empty};
use crate::formats::text::Text;
use crate::formats::text::source::Source;
use crate::numbers::{counted, grouped};
use crate::{Error, Result};

/// The most lines that the text of a grid may have.
pub const MAX_ROWS: usize = 4_000_000;

/// The rows of a grid, cleared of all that is no cell.
pub struct Rows<'a> {
    pub source: Source<'a>,
    /// From the top down.
    pub rows: Vec<&'a str>,
    pub layout: Layout,
    /// The end of the description, which says what was left out.
    pub notes: String,
}

/// Rows whose symbols are counted.
pub struct Grid<'a> {
    pub rows: Rows<'a>,
    pub census: Census,
    /// The cells of the longest row.
    pub width: usize,
}

/// Collects rows, unless they are too many.
pub fn collect<'a>(rows: impl Iterator<Item = &'a str>) -> Result<Vec<&'a str>> {
    let rows: Vec<_> = rows.take(MAX_ROWS + 1).collect();
    check_row_count(rows.len()).map(|()| rows)
}

pub fn check_row_count(rows: usize) -> Result<()> {
    if rows > MAX_ROWS {
        let limit = grouped(MAX_ROWS);
        return Err(Error::limit(format!(
            "the grid has more than {limit} rows, which is the limit"
        )));
    }
    Ok(())
}

impl<'a> Rows<'a> {
    pub fn lines(source: Source<'a>) -> Result<Vec<&'a str>> {
        collect(source.0.trim_end_matches('\n').parts(&['\n']))
    }

    /// Where cells have no fixed place in the text, a short row would shift them unseen.
    pub fn check_equal_widths(&self) -> Result<()> {
        let first = self.rows.first().map_or(0, |row| self.layout.width(row));
        let Some(row) = self.rows.iter().find(|row| self.layout.width(row) != first) else {
            return Ok(());
        };
        let found = counted(self.layout.width(row), "cell");
        Err(self.source.fault(row, &format!("this row has {found}, but the first has {first}")))
    }

    pub fn counted(self) -> Result<Grid<'a>> {
        let (mut census, width) = self.census()?;
        census.settle(self.has_plain_cells(&census), &|symbol| !is_empty(symbol));
        Ok(Grid { rows: self, census, width })
    }

    /// The symbols, and the cells of the longest row.
    pub fn census(&self) -> Result<(Census, usize)> {
        let mut counts = SymbolMap::<u64>::default();
        let (mut width, mut written) = (0, 0);
        for row in &self.rows {
            let length = if let Some(bytes) = self.layout.bytes(row) {
                bytes.iter().for_each(|&byte| counts.ascii[usize::from(byte & 127)] += 1);
                bytes.len()
            } else {
                let mut symbols = self.layout.cells(row);
                symbols.try_fold(0, |length, symbol| counts.add(symbol, 1).map(|()| length + 1))?
            };
            (width, written) = (width.max(length), written + length as u64);
        }
        counts.add(BLANK, self.rows.len() as u64 * width as u64 - written)?;
        Ok((Census::new("grid", counts), width))
    }

    /// Whether there is at most one kind of mark, and one way to write an empty cell.
    fn has_plain_cells(&self, census: &Census) -> bool {
        let (empties, marks): (Vec<_>, Vec<_>) =
            census.texts().filter(|&text| text != BLANK).partition(|text| is_empty(text));
        let has_blank = census.texts().any(|text| text == BLANK);
        let has_gap = |row: &&str| {
            let mut inner = self.layout.cells(row).skip_while(|&cell| cell == BLANK);
            row.has_any(&[' ']) && inner.any(|cell| cell == BLANK)
        };
        // Among spaces, zeros or hollow squares may well be what is drawn.
        let may_be_drawn = |empty: &&str| {
            (marks.is_empty() && *empty != ".")
                || (self.layout.is_drawn() && self.rows.iter().any(has_gap))
        };
        are_alike(&marks)
            && are_alike(&empties)
            && !(has_blank && empties.first().is_some_and(may_be_drawn))
    }
}

impl Grid<'_> {
    pub fn height(&self) -> usize {
        self.rows.rows.len()
    }

    /// The shape of the chosen symbols. `form` starts the description.
    pub fn read(&self, form: &str, chosen: &[&str]) -> Result<Reading> {
        let Rows { rows, layout, notes, .. } = &self.rows;
        let (is_cell, mut raster) = (SymbolMap::of(chosen), Raster::default());
        for row in rows {
            let length = if let Some(bytes) = layout.bytes(row) {
                raster.extend(bytes, |&byte| is_cell.ascii[usize::from(byte & 127)]);
                bytes.len()
            } else {
                layout.cells(row).map(|symbol| raster.push(is_cell.get(symbol), 1)).count()
            };
            raster.push(is_cell.get(BLANK), (self.width - length) as i64);
            raster.end_row()?;
        }
        let (height, width) = (grouped(self.height()), grouped(self.width));
        let description = format!("{form}, {height} × {width}, {}{notes}", describe(chosen));
        Ok(Reading { shape: raster.finish()?, description })
    }
}
