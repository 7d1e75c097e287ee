//! The rows of a grid, their symbols, and the shape that some of those make.

use super::layout::{Layout, is_drawing};
use crate::formats::symbols::{Census, Guess, are_alike, is_empty};
use crate::formats::text::{SAMPLE, Source, Text, number, prose, sample};
use crate::formats::{BLANK, Input, MAX_ROWS, Raster, limits};
use crate::numbers::{counted, grouped};
use crate::{Point, Reading, Result};
use itertools::Itertools;

/// With more symbols than this, only rows of one length show that they are no text.
const FEW_SYMBOLS: usize = 4;

/// The rows of a grid, cleared of all that is no cell.
pub struct Grid<'a> {
    /// From the top down.
    pub rows: Vec<&'a str>,
    layout: Layout,
    /// The end of the description, which says what was left out.
    notes: String,
    pub census: Census<'a>,
    /// The cells of the longest row.
    pub width: usize,
}

/// Collects rows, unless they are too many.
pub fn collect<T>(rows: impl Iterator<Item = T>) -> Result<Vec<T>> {
    let rows: Vec<_> = rows.take(MAX_ROWS + 1).collect();
    limits::check(rows.len(), MAX_ROWS, "rows").map(|()| rows)
}

impl<'a> Grid<'a> {
    pub fn new(rows: Vec<&'a str>, layout: Layout, notes: String) -> Result<Self> {
        let (mut census, mut width, mut written) = (Census::new(), 0, 0);
        for row in &rows {
            let length = if let Some(bytes) = layout.bytes(row) {
                bytes.iter().for_each(|&byte| census.ascii[usize::from(byte & 127)] += 1);
                bytes.len()
            } else {
                let mut symbols = layout.cells(row);
                symbols.try_fold(0, |length, symbol| census.add(symbol, 1).map(|()| length + 1))?
            };
            (width, written) = (width.max(length), written + length as u64);
        }
        census.add(BLANK, rows.len() as u64 * width as u64 - written)?;
        Ok(Self { rows, layout, notes, census, width })
    }

    /// Where cells have no fixed place in the text, a short row would shift them unseen.
    pub fn with_equal_widths(self, source: Source) -> Result<Self> {
        let first = self.rows.first().map_or(0, |row| self.layout.width(row));
        let Some(row) = self.rows.iter().find(|row| self.layout.width(row) != first) else {
            return Ok(self);
        };
        let found = counted(self.layout.width(row), "cell");
        Err(source.fault(row, &format!("this row has {found}, but the first has {first}")))
    }

    /// Whether there is at most one kind of mark, and one way to write an empty cell.
    pub fn has_plain_cells(&self) -> bool {
        let written = self.census.texts().into_iter().filter(|text| text != BLANK);
        let (empties, marks): (Vec<_>, Vec<_>) = written.partition(|text| is_empty(text));
        let has_gap = |row: &&str| {
            let mut inner = self.layout.cells(row).skip_while(|&cell| cell == BLANK);
            row.contains(' ') && inner.any(|cell| cell == BLANK)
        };
        // Among spaces, zeros or hollow squares may well be what is drawn.
        let may_be_drawn = |empty: &String| {
            (marks.is_empty() && empty != ".")
                || (self.layout.is_drawn() && self.rows.iter().any(has_gap))
        };
        let is_in_doubt = self.census.has(BLANK) && empties.first().is_some_and(may_be_drawn);
        are_alike(&marks) && are_alike(&empties) && !is_in_doubt
    }

    /// A grid has no signature, so a text must have a grid's regular shape to be taken for one.
    /// Without `filled` the test is stricter, since a pass would bring the advice to give it.
    pub fn is_regular(&self, has_filled: bool) -> bool {
        let (layout, is_plain) = (self.layout, self.has_plain_cells());
        if layout.is_drawn() && is_plain {
            return true;
        }
        let (sample, symbols) = (sample(&self.rows), self.census.texts().len());
        let is_ragged = !sample.iter().map(|row| layout.width(row)).all_equal();
        let is_in_doubt = !is_plain && !has_filled;
        let is_text = |row: &&&str| {
            let cells = layout.cells(row).take(SAMPLE);
            if layout.is_drawn() {
                let has_numbers = symbols > FEW_SYMBOLS
                    && (is_in_doubt || layout == Layout::Characters)
                    && row.words(&[' ']).filter_map(number::parse).nth(1).is_some();
                return is_ragged && (has_numbers || (is_in_doubt && prose::is_wordy(row)));
            }
            let has_numbers = cells.clone().filter_map(number::parse).count() > 2;
            !cells.clone().all(is_code)
                || (is_in_doubt && has_numbers && cells.into_iter().any(prose::has_word))
        };
        let area = self.rows.len() * self.width;
        let never_repeats = symbols > 3 * FEW_SYMBOLS && 3 * symbols > 2 * area;
        let is_shapeless =
            self.rows.len() == 1 || (is_ragged && !layout.is_drawn()) || never_repeats;
        // A drawing may have a remark beside one row of two. A table's rows are all alike.
        let (texts, all) = (sample.iter().filter(is_text).count(), sample.len());
        let is_text = 2 * texts > all || (2 * texts == all && texts > 0 && !layout.is_drawn());
        !(is_text || (is_in_doubt && symbols > FEW_SYMBOLS && is_shapeless))
    }

    /// The shape of the symbols that are cells. `form` starts the description.
    pub fn read(&self, form: &str, input: Input, guess: Guess) -> Result<Reading> {
        let Self { rows, layout, notes, .. } = self;
        let (chosen, mut raster) = (self.census.choose("grid", input, guess)?, Raster::default());
        for row in rows {
            let length = if let Some(bytes) = layout.bytes(row) {
                let is_cell = |byte: u8| chosen.ascii[usize::from(byte & 127)] > 0;
                bytes.iter().map(|&byte| raster.push(is_cell(byte), 1)).count()
            } else {
                layout.cells(row).map(|symbol| raster.push(chosen.has(symbol), 1)).count()
            };
            raster.push(chosen.has(BLANK), (self.width - length) as i64);
            raster.end_row()?;
        }
        let (height, width) = (grouped(rows.len()), grouped(self.width));
        let description = format!("{form}, {height} × {width}, {}{notes}", chosen.describe());
        Ok(Reading { shape: raster.finish(Point::new(0, rows.len() as i64))?, description })
    }
}

/// Whether a field could stand for one cell, as `Bin 2` does, unlike `##.`, `x=3` or `BOX 0 0`.
fn is_code(field: &str) -> bool {
    let is_name = prose::is_capitalised(field) && field.split(' ').count() == 2;
    let is_data = field.has_digit() && field.contains([' ', '=', ':', '(', '[']) && !is_name;
    !is_drawing(field) && !is_data
}
