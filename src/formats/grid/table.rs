//! Grids with a row to a line: drawings, matrices, spreadsheets and Markdown tables.

use super::layout::{Layout, dedent};
use super::rows::{Grid, Rows};
use super::{captions, labels, one_line, size_line};
use crate::Result;
use crate::formats::filled::{BLANK, Filled};
use crate::formats::symbols::is_empty;
use crate::formats::text::source::Source;
use crate::formats::text::{Text, all_equal, boards};
use crate::numbers::counted;

pub fn grid<'a>(source: Source<'a>, filled: Option<&Filled>) -> Result<Grid<'a>> {
    let lines = Rows::lines(source)?;
    if let boards @ [_, _, ..] = boards::find(source.0).as_slice() {
        return Err(source.several("boards", boards));
    }
    let body = &lines[captions::body(source, &lines, filled)?];
    if let Some(row) = body.iter().take(4).find(|row| is_latex(row)) {
        let advice = "LaTeX is not read; keep only the cells, a row to a line, with commas for “&”";
        return Err(source.fault(row, advice));
    }
    if let Some(rows) = one_line::rows(source, body, filled)? {
        let notes = source.skipped_around(source.span(body[0], body[body.len() - 1]));
        return Rows { source, layout: Layout::detect(&rows, filled), rows, notes }.counted();
    }
    let body = size_line::strip(source, body, filled)?;
    let mut rows = body[captions::trimmed(body, 0..body.len())].to_vec();
    strip_frame(&mut rows);
    check_dividers(source, &rows, filled)?;
    let has_row_labels = labels::strip(&mut rows);
    captions::check_no_heading(source, &rows, filled)?;
    let mut notes = match rows.first().zip(rows.last()) {
        Some((first, last)) => source.skipped_around(source.span(first, last)),
        None => String::new(),
    };
    if has_row_labels {
        notes += "; skipped the row labels";
    }

    let indented = rows.clone();
    dedent(&mut rows);
    let layout = Layout::detect(&rows, filled);
    // A sheet's leading tabs are empty cells.
    let rows = if layout == Layout::Fields('\t') { indented } else { rows };
    let mut grid = Rows { source, rows, layout, notes };
    grid.unquote_drawing();
    grid.settle_blank_lines()?;
    match grid.layout {
        Layout::Words => grid.check_equal_widths()?,
        Layout::Characters | Layout::Spaced => grid.settle_indents()?,
        Layout::Fields(_) => {}
    }
    if grid.layout == Layout::Spaced {
        grid.notes.insert_str(0, ", with spaces between columns");
    }
    grid.counted()
}

/// Its `&` would count as columns.
fn is_latex(row: &str) -> bool {
    let is_number = |cell: &str| cell.has_any(&[' ']) && boards::numbers(cell).is_some();
    row.has_any(&['&']) && (row.contains(r"\\") || row.parts(&['&']).all(is_number))
}

/// Refuses boards that a line of numbers or a rule parts, where that could be no row.
fn check_dividers(source: Source, rows: &[&str], filled: Option<&Filled>) -> Result<()> {
    let written: Vec<_> =
        rows.iter().map(|row| row.trim_ascii()).filter(|row| !row.is_empty()).collect();
    let is_marked = |line: &&str| captions::is_rule(line) || boards::numbers(line).is_some();
    let runs = written.chunk_by(|a, b| is_marked(a) == is_marked(b));
    let (dividers, boards): (Vec<_>, Vec<_>) = runs.partition(|run| is_marked(&run[0]));
    let rows = || boards.iter().flat_map(|board| board.iter());
    let is_foreign = |line: &&str| {
        let is_used =
            |row: &&str| row.contains(&line[..1]) || (line.has_digit() && row.has_digit());
        let fits = !line.has_any(&[' ']) && line.len() == boards[0][0].len();
        !fits && !rows().any(is_used)
    };
    let is_named = |line: &&str| filled.is_some_and(|filled| filled.may_name(&line[..1]));
    let mut lines = dividers.iter().flat_map(|run| run.iter()).take(8);
    if boards.len() < 2 || lines.clone().all(is_named) || !lines.all(is_foreign) {
        return Ok(());
    }
    let spans = boards.iter().map(|board| source.span(board[0], board[board.len() - 1]));
    Err(source.several("boards", &spans.collect::<Vec<_>>()))
}

/// Removes the outer bars and the rules of a Markdown table or a box.
fn strip_frame(rows: &mut Vec<&str>) {
    let is_rule = |row: &str, is_near_top: bool| {
        let row = row.trim_ascii();
        let is_markdown = is_near_top
            && row.has_any(&['-'])
            && row.trim_matches('|').has_any(&['|'])
            && row.words(&['|', ' ']).all(|dashes| dashes.len() > 1 || !row.has_any(&[' ']));
        (is_markdown || row.starts_with("+-") || row.starts_with("+=")) && row.has_only("+-=|: ")
    };
    let content = rows.iter().enumerate().filter(|&(i, row)| !is_rule(row, i < 2));
    let content = content.map(|(_, row)| row.trim_ascii());
    let inside = |row| str::strip_prefix(row, '|')?.strip_suffix('|');
    let written = || content.clone().filter(|row| !row.is_empty());
    if written().next().is_none() || !written().all(|row| row.has_any(&['|'])) {
        return;
    }
    let is_boxed = written().all(|row| inside(row).is_some());
    if is_boxed || content.clone().count() < rows.len() {
        *rows = content.map(|row| inside(row).filter(|_| is_boxed).unwrap_or(row)).collect();
    }
}

impl Rows<'_> {
    /// Rows such as `"##.#",` are a drawing in one column of a sheet, or in a program.
    fn unquote_drawing(&mut self) {
        let inside = |row| {
            let row = str::trim_ascii(row).trim_end_matches([',', ';']);
            let inside = row.strip_prefix('"').and_then(|row| row.strip_suffix('"'));
            inside.filter(|inside| !inside.has_any(&['"'])).or(row.is_empty().then_some(row))
        };
        if self.rows.iter().any(|row| row.has_any(&['"']))
            && let Some(rows) = self.rows.iter().copied().map(inside).collect()
        {
            self.rows = rows;
            self.layout = Layout::detect(&self.rows, None);
        }
    }

    /// A blank line is an empty row only in a drawing that has no other way to write one.
    fn settle_blank_lines(&mut self) -> Result<()> {
        let padding = if self.layout == Layout::Fields('\t') { " " } else { " \t" };
        let is_blank = |row: &&str| row.has_only(padding);
        let Some(&first_blank) = self.rows.iter().find(|row| is_blank(row)) else { return Ok(()) };
        let gaps = || self.rows.split(|row| !is_blank(row)).map(<[_]>::len);
        let written = gaps().count() - 1;
        let is_double_spaced = written > 2 && all_equal(gaps().skip(1).take(written - 1));
        let blank_lines = counted(self.rows.len() - written, "blank line");
        if !is_double_spaced {
            if self.layout.is_drawn() && !self.has_empty_symbol() {
                self.notes += &format!("; {blank_lines} read as empty");
                return Ok(());
            }
            let written_rows = self.rows.iter().filter(|row| !is_blank(row));
            if !all_equal(written_rows.map(|row| self.layout.width(row.trim_matches(' ')))) {
                let message = "a blank line parts rows of different lengths; of several boards \
                               keep one, or else remove the line or write the empty row out";
                return Err(self.source.fault(first_blank, message));
            }
        }
        self.rows.retain(|row| !is_blank(row));
        self.notes += &format!("; skipped {blank_lines}");
        Ok(())
    }

    /// Where full rows spell out their empty cells, what indents some of them is no cell.
    fn settle_indents(&mut self) -> Result<()> {
        if !self.rows.iter().any(|row| row.starts_with([' ', '\t'])) {
            return Ok(());
        }
        let widths = self.rows.iter().map(|row| self.layout.width(row.trim_ascii()));
        if all_equal(widths) && self.has_empty_symbol() {
            self.rows.iter_mut().for_each(|row| *row = row.trim_ascii());
        }
        let is_sheet = self.rows.iter().all(|row| self.layout.width(row.trim_ascii()) <= 1);
        match self
            .rows
            .iter()
            .find(|row| !is_sheet && row.trim_end_matches([' ', '\t']).has_any(&['\t']))
        {
            Some(row) => {
                Err(self.source.fault(row, "a tab has no fixed width; indent with spaces"))
            }
            None => Ok(()),
        }
    }

    fn has_empty_symbol(&self) -> bool {
        let is_written_empty = |symbol: &str| symbol != BLANK && is_empty(symbol);
        self.census().is_ok_and(|(census, _)| census.texts().any(is_written_empty))
    }
}
