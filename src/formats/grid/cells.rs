//! The cells of a grid: their symbols, and the shape that some of those make.

use crate::formats::filled::{BLANK, Filled};
use crate::formats::input::Input;
use crate::formats::question::Found;
use crate::formats::raster::Raster;
use crate::formats::symbols::{Census, Usual, are_alike, is_empty};
use crate::formats::table::{Cut, Kind, Row, is_drawing};
use crate::formats::text::{Source, Text, prose};
use crate::formats::{MAX_ROWS, limits};
use crate::numbers::{counted, grouped};
use crate::{Point, Reading, Result};
use itertools::Itertools;

/// With more symbols than this, one line or ragged fields are rather some other text.
const FEW_SYMBOLS: usize = 4;

/// Rows that hold nothing but cells.
pub struct Grid<'a> {
    source: Source<'a>,
    /// From the top down.
    rows: Vec<Row<'a>>,
    cut: Cut,
    pub census: Census<'a>,
    /// The cells of the longest row.
    pub width: usize,
    is_ragged: bool,
}

impl<'a> Grid<'a> {
    pub fn new(source: Source<'a>, rows: Vec<Row<'a>>, cut: Cut) -> Result<Self> {
        let (mut census, mut width, mut written) = (Census::new(), 0, 0);
        for row in &rows {
            let mut length = 0;
            if let Some(bytes) = bytes_of(row, cut) {
                bytes.iter().for_each(|&byte| census.ascii[usize::from(byte & 127)] += 1);
                length = bytes.len();
            } else {
                for symbol in cut.of(row.text) {
                    census.add(symbol, 1)?;
                    length += 1;
                }
            }
            width = width.max(length);
            written += length as u64;
        }
        let left_out = rows.len() as u64 * width as u64 - written;
        census.add(BLANK, left_out)?;
        Ok(Self { source, rows, cut, census, width, is_ragged: left_out > 0 })
    }

    /// A grid whose rows are these lines of the source, which must be equally wide.
    pub fn of_lines(source: Source<'a>, lines: &[&'a str], cut: Cut) -> Result<Self> {
        let row = |&text: &&'a str| Row { text, at: source.offset(text) as u32, kind: Kind::Plain };
        let grid = Self::new(source, lines.iter().map(row).collect(), cut)?;
        grid.check_widths().map(|()| grid)
    }

    /// Collects lines, unless they are too many for a grid.
    pub fn collect(lines: impl Iterator<Item = &'a str>) -> Result<Vec<&'a str>> {
        let lines: Vec<_> = lines.take(MAX_ROWS + 1).collect();
        limits::check(lines.len(), MAX_ROWS, "rows").map(|()| lines)
    }

    pub fn height(&self) -> usize {
        self.rows.len()
    }

    /// Where cells have no fixed place in the text, a short row would shift them unseen.
    pub fn check_widths(&self) -> Result<()> {
        if !self.is_ragged {
            return Ok(());
        }
        let first = self.cut.width(self.rows[0].text);
        let Some(row) = self.rows.iter().find(|row| self.cut.width(row.text) != first) else {
            return Ok(());
        };
        let found = counted(self.cut.width(row.text), "cell");
        Err(self
            .source
            .fault(self.line(row), &format!("this row has {found}, but the first has {first}")))
    }

    /// Whether there is at most one kind of mark, and one way to write an empty cell.
    pub fn has_plain_cells(&self) -> bool {
        let written = self.census.texts().into_iter().filter(|text| text != BLANK);
        let (empties, marks): (Vec<_>, Vec<_>) = written.partition(|text| is_empty(text));
        let has_gap = |row: &Row| row.text.trim_ascii().contains(' ');
        // Among spaces, dots, zeros or hollow squares may well be what is drawn.
        let may_be_drawn = |empty: &String| {
            (marks.is_empty() && empty != ".")
                || (self.cut == Cut::Characters && self.rows.iter().any(has_gap))
        };
        let is_in_doubt = self.census.has(BLANK) && empties.first().is_some_and(may_be_drawn);
        are_alike(&marks) && are_alike(&empties) && !is_in_doubt
    }

    /// Refuses text that has rows, and is still no grid. `filled` must not be advised for it.
    pub fn check_is_grid(&self, filled: &Filled, is_plain: bool) -> Result<()> {
        let symbols = self.census.texts();
        let unknown = |row: &Row| Err(self.source.unknown(self.line(row)));
        if let Some(field) = symbols.iter().find(|symbol| !may_be_code(symbol)) {
            let has_field = |row: &&Row| self.cut.of(row.text).contains(field.as_str());
            return self.rows.iter().find(has_field).map_or(Ok(()), unknown);
        }
        let has_digits = symbols.iter().any(|symbol| symbol.has_digit());
        let is_other_text = if self.cut == Cut::Characters {
            // A table whose separator was not found must not pass for a drawing of its characters.
            let is_separator = |sign| self.census.has(sign) && !filled.may_name(sign);
            let has_word = prose::has_word(&filled.value) && self.source.0.contains(&filled.value);
            (has_digits || has_word) && [",", ";"].into_iter().any(is_separator)
        } else {
            // As in `RECT 0 0 4 2`.
            let is_command = |row: &Row| row.fields().positions(prose::has_word).eq([0]);
            has_digits && self.rows.iter().all(is_command)
        };
        let is_shapeless = self.rows.len() == 1 || (self.is_ragged && self.cut != Cut::Characters);
        let is_unexplained = !is_plain && !filled.is_given() && symbols.len() > FEW_SYMBOLS;
        if is_other_text || (is_shapeless && is_unexplained) {
            unknown(&self.rows[0])
        } else {
            Ok(())
        }
    }

    /// Refuses numbers that a sign such as `&` parts, which would count as columns.
    pub fn check_separator(&self) -> Result<()> {
        let Some(top) = self.rows.first().filter(|top| self.width > 2 && top.text.has_digit())
        else {
            return Ok(());
        };
        let Some(sign) = self.cut.of(top.text).take(2).find(|sign| sign.has_only("&:│┆┃"))
        else {
            return Ok(());
        };
        let alternates = |row: &Row| {
            self.cut.of(row.text).tuple_windows().all(|(a, b)| (a == sign) != (b == sign))
        };
        if !self.rows.iter().all(alternates) {
            return Ok(());
        }
        let message = format!("LaTeX and the like are not read; write a comma for each “{sign}”");
        Err(self.source.fault(self.line(top), &message))
    }

    /// The shape of the symbols that are cells. `form` starts the description, and `notes` end it.
    pub fn read(&self, form: &str, notes: &str, input: Input, usual: Usual) -> Result<Found> {
        let (chosen, mut raster) = (self.census.choose("grid", input, usual)?, Raster::default());
        for row in &self.rows {
            let length = if let Some(bytes) = bytes_of(row, self.cut) {
                let is_cell = |byte: u8| chosen.ascii[usize::from(byte & 127)] > 0;
                bytes.iter().map(|&byte| raster.push(is_cell(byte), 1)).count()
            } else {
                self.cut.of(row.text).map(|symbol| raster.push(chosen.has(symbol), 1)).count()
            };
            raster.push(chosen.has(BLANK), (self.width - length) as i64);
            raster.end_row()?;
        }
        let (height, width) = (grouped(self.height()), grouped(self.width));
        let description = format!("{form}, {height} × {width}, {}{notes}", chosen.describe());
        let shape = raster.finish(Point::new(0, self.height() as i64))?;
        Ok(Reading { shape, description }.into())
    }

    fn line(&self, row: &Row) -> &'a str {
        self.source.line_at(row.at as usize)
    }
}

/// The cells of a row in which each is one byte. Most large grids are read this quick way.
fn bytes_of<'a>(row: &Row<'a>, cut: Cut) -> Option<&'a [u8]> {
    (cut == Cut::Characters && row.text.is_ascii()).then(|| row.text.trim_ascii_end().as_bytes())
}

/// Whether a field could stand for one cell, as `Bin 2` does, unlike `##.`, `x=3` or `BOX 0 0`.
fn may_be_code(field: &str) -> bool {
    let is_name = field.starts_with(char::is_alphabetic) && field.split(' ').count() == 2;
    let has_parts =
        field.contains(['=', ':', '[', '\n']) || (field.contains([' ', '\t']) && !is_name);
    let is_data = field.has_digit() && has_parts;
    !is_drawing(field) && !is_data
}
