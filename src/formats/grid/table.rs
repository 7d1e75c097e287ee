//! Grids with a row to a line: drawings, matrices, spreadsheets, Markdown tables and wafer maps.

use super::layout::{BLANK, Layout, all_equal, dedent};
use super::{Filled, Grid, MAX_ROWS, captions, check_row_count, labels, size_line, symbols};
use crate::Result;
use crate::formats::source::Source;
use crate::formats::text::Text;
use crate::numbers::counted;

/// What starts each row of a wafer map in the SINF format.
const SINF_ROW: &str = "RowData:";

pub fn grid<'a>(source: Source<'a>, filled: Option<&Filled>) -> Result<Grid<'a>> {
    let lines: Vec<_> = source.0.without_trailing("\n").parts("\n").take(MAX_ROWS + 1).collect();
    check_row_count(lines.len())?;
    let lines = match source.0.trimmed() {
        line if !line.has_any("\n") && line.has_any("/") => line.words("/").collect(),
        _ => lines,
    };
    if let Some(grid) = sinf(source, &lines) {
        return grid.check_equal_rows().map(|()| grid);
    }

    let body = &lines[captions::body(source, &lines, filled)?];
    let body = size_line::strip(source, body, filled)?;
    let mut rows = body[captions::trimmed(body, 0..body.len())].to_vec();
    strip_frame(&mut rows);
    let has_row_labels = labels::strip(&mut rows);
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
    let mut grid = Grid { source, rows, layout, notes };
    grid.unquote_drawing();
    grid.settle_blank_lines()?;
    match grid.layout {
        Layout::Words => grid.check_equal_rows()?,
        Layout::Characters | Layout::Spaced => grid.settle_indents()?,
        Layout::Fields(_) => {}
    }
    if grid.layout == Layout::Spaced {
        grid.notes.insert_str(0, ", with spaces between columns");
    }
    Ok(grid)
}

fn sinf<'a>(source: Source<'a>, lines: &[&'a str]) -> Option<Grid<'a>> {
    let data = |line: &&'a str| {
        let (key, data) = line.unindented().split_at_checked(SINF_ROW.len())?;
        key.eq_ignore_ascii_case(SINF_ROW).then_some(data)
    };
    let rows: Vec<_> = lines.iter().filter_map(data).collect();
    let notes = source.skipped_around(source.span(rows.first()?, rows.last()?));
    let has_codes = rows.iter().any(|row| row.trimmed().has_any(" \t"));
    Some(Grid {
        source,
        rows,
        layout: if has_codes { Layout::Words } else { Layout::Characters },
        notes,
    })
}

/// Removes the outer bars and the rules of a Markdown table or a box.
fn strip_frame(rows: &mut Vec<&str>) {
    let is_rule = |row: &str, is_near_top: bool| {
        let row = row.trimmed();
        let is_markdown = is_near_top
            && row.has_any("-")
            && row.without_outer("|").has_any("|")
            && row.words("| ").all(|dashes| dashes.len() > 1 || !row.has_any(" "));
        (is_markdown || row.starts_with("+-") || row.starts_with("+=")) && row.has_only("+-=|: ")
    };
    let content = rows.iter().enumerate().filter(|&(i, row)| !is_rule(row, i < 2));
    let content = content.map(|(_, row)| row.trimmed());
    let inside = |row| str::strip_prefix(row, '|')?.strip_suffix('|');
    let written = || content.clone().filter(|row| !row.is_empty());
    if written().next().is_none() || !written().all(|row| row.has_any("|")) {
        return;
    }
    let is_boxed = written().all(|row| inside(row).is_some());
    if is_boxed || content.clone().count() < rows.len() {
        *rows = content.map(|row| inside(row).filter(|_| is_boxed).unwrap_or(row)).collect();
    }
}

impl Grid<'_> {
    /// Rows such as `"##.#",` are a drawing in one column of a sheet, or in a program.
    fn unquote_drawing(&mut self) {
        let inside = |row| {
            let row = str::trimmed(row).without_trailing(",;");
            let inside = row.strip_prefix('"').and_then(|row| row.strip_suffix('"'));
            inside.filter(|inside| !inside.has_any("\"")).or(row.is_empty().then_some(row))
        };
        if self.rows.iter().any(|row| row.has_any("\""))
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
            if !all_equal(written_rows.map(|row| self.layout.width(row.without_outer(" ")))) {
                let message = "a blank line parts rows of different lengths; \
                               remove it, or write the empty row out";
                return Err(self.source.fault(first_blank, message));
            }
        }
        self.rows.retain(|row| !is_blank(row));
        self.notes += &format!("; skipped {blank_lines}");
        Ok(())
    }

    /// Where full rows spell out their empty cells, what indents some of them is no cell.
    fn settle_indents(&mut self) -> Result<()> {
        if !self.rows.iter().any(|row| row.starts_with_any(" \t")) {
            return Ok(());
        }
        let widths = self.rows.iter().map(|row| self.layout.width(row.trimmed()));
        if all_equal(widths) && self.has_empty_symbol() {
            self.rows.iter_mut().for_each(|row| *row = row.trimmed());
        }
        let is_sheet = self.rows.iter().all(|row| self.layout.width(row.trimmed()) <= 1);
        match self.rows.iter().find(|row| !is_sheet && row.without_trailing(" \t").has_any("\t")) {
            Some(row) => {
                Err(self.source.fault(row, "a tab has no fixed width; indent with spaces"))
            }
            None => Ok(()),
        }
    }

    fn has_empty_symbol(&self) -> bool {
        let is_written_empty =
            |symbol: &super::Symbol| symbol.text != BLANK && symbols::is_empty(&symbol.text);
        self.symbols().is_ok_and(|symbols| symbols.iter().any(is_written_empty))
    }
}
