//! Finding the rows of a grid: a drawing, a matrix, a spreadsheet or a Markdown table.

mod arrays;
mod captions;
mod codes;
mod labels;
mod layout;
mod one_line;
mod rows;
mod size_line;

pub use layout::Layout;
pub use rows::{Grid, collect};

use super::symbols::is_empty;
use super::text::{Source, Text, boards, prose};
use super::{BLANK, Filled, Input};
use crate::Result;
use crate::numbers::counted;
use itertools::Itertools;
use layout::dedent;

pub fn find(input: Input) -> Result<Grid> {
    let Input { source, filled, .. } = input;
    if let Some(array) = input.array {
        return arrays::grid(input, array);
    }
    let lines = collect(source.0.trim_end_matches('\n').split('\n'))?;
    source.check_one("boards", boards::find(source.0).chunks(1))?;
    let range = captions::body(source, &lines, filled)?;
    let (above, body) = (&lines[..range.start], &lines[range]);
    if let Some(row) = body.iter().take(4).find(|row| is_latex(row)) {
        let advice = "LaTeX is not read; keep only the cells, a row to a line, with commas for “&”";
        return Err(source.fault(row, advice));
    }
    if let Some(rows) = one_line::rows(input, body)? {
        let notes = source.skipped_around(source.span(body[0], body[body.len() - 1]));
        let layout = Layout::detect(&rows, filled);
        return Grid::new(rows, layout, notes);
    }
    let written = &body[captions::trimmed(body, size_line::strip(source, body, filled)?)];
    let mut rows = written.to_vec();
    dedent(&mut rows);
    strip_frame(&mut rows);
    check_dividers(source, &rows, filled)?;
    let has_row_labels = labels::strip(source, above, &mut rows)?;
    captions::check_no_heading(source, &rows, filled)?;
    let ends = rows.first().zip(rows.last());
    let mut notes = ends.map_or(String::new(), |(a, b)| source.skipped_around(source.span(a, b)));
    if has_row_labels {
        notes += "; skipped the row labels";
    }

    let is_whole =
        rows.iter().map(|row| row.trim_ascii()).eq(written.iter().map(|row| row.trim_ascii()));
    let indented = if is_whole { written.to_vec() } else { rows.clone() };
    dedent(&mut rows);
    let mut layout = Layout::detect(&rows, filled);
    // A sheet's leading tabs are empty cells, unless labels follow them.
    let mut rows = if layout == Layout::Fields('\t') { indented } else { rows };
    if let Some(drawing) = unquoted(&rows) {
        (layout, rows) = (Layout::detect(&drawing, &Filled::default()), drawing);
    }
    notes += &settle_blank_lines(source, &mut rows, layout)?;
    if layout.is_drawn() {
        settle_indents(source, &mut rows, layout)?;
    }
    if layout == Layout::Spaced {
        notes.insert_str(0, ", with spaces between columns");
    }
    let grid = Grid::new(rows, layout, notes)?;
    if layout == Layout::Words { grid.with_equal_widths(source) } else { Ok(grid) }
}

/// Its `&` would count as columns.
fn is_latex(row: &str) -> bool {
    let is_number = |cell: &str| cell.contains(' ') && boards::numbers(cell).is_some();
    row.contains('&') && (row.contains(r"\\") || row.split('&').all(is_number))
}

/// Refuses boards that a line of numbers or a rule parts, where that could be no row.
fn check_dividers(source: Source, rows: &[&str], filled: &Filled) -> Result<()> {
    let written = rows.iter().flat_map(|row| row.written_lines()).collect_vec();
    // Where all rows are numbers, only a rule can part them.
    let has_drawing =
        written.iter().any(|row| !prose::is_rule(row) && boards::numbers(row).is_none());
    let is_marked =
        |line: &&str| prose::is_rule(line) || (has_drawing && boards::numbers(line).is_some());
    let runs = written.chunk_by(|a, b| is_marked(a) == is_marked(b));
    let (dividers, boards): (Vec<_>, Vec<_>) = runs.partition(|run| is_marked(&run[0]));
    let is_foreign = |line: &str| {
        let is_used =
            |row: &&str| row.contains(&line[..1]) || (line.has_digit() && row.has_digit());
        let fits = !line.contains(' ') && line.len() == boards[0][0].len();
        !fits && !boards.iter().copied().flatten().any(is_used)
    };
    let lines = || dividers.iter().copied().flatten().copied().take(8);
    let is_named = lines().all(|line| filled.may_name(&line[..1]));
    let is_divided = boards.len() > 1 && !is_named && lines().all(is_foreign);
    source.check_one("boards", boards.into_iter().filter(|_| is_divided))
}

/// Removes the outer bars and the rules of a Markdown table or a box.
fn strip_frame(rows: &mut Vec<&str>) {
    let is_rule = |row: &str, is_near_top: bool| {
        let row = row.trim_ascii();
        let is_markdown = is_near_top
            && row.contains('-')
            && (row.trim_matches('|').contains('|') || rows[0].starts_with("| "))
            && row.words(&['|', ' ']).all(|dashes| dashes.len() > 1 || !row.contains(' '));
        (is_markdown || row.starts_with("+-") || row.starts_with("+=")) && row.has_only("+-=|: ")
    };
    let content = rows.iter().enumerate().filter(|&(i, row)| !is_rule(row, i < 2));
    let content = content.map(|(_, row)| row.trim_ascii());
    let inside = |row| str::strip_prefix(row, '|')?.strip_suffix('|');
    let mut written = content.clone().filter(|row| !row.is_empty());
    let has_bars = written.clone().next().is_some() && written.clone().all(|row| row.contains('|'));
    let is_boxed = written.all(|row| inside(row).is_some());
    if has_bars && (is_boxed || content.clone().count() < rows.len()) {
        *rows = content.map(|row| inside(row).filter(|_| is_boxed).unwrap_or(row)).collect();
    }
}

/// Rows such as `"##.#",` are a drawing in one column of a sheet, or in a program.
fn unquoted<'a>(rows: &[&'a str]) -> Option<Vec<&'a str>> {
    let inside = |row: &&'a str| {
        let row = row.trim_ascii().trim_end_matches([',', ';']);
        let inside = row.strip_prefix('"').and_then(|row| row.strip_suffix('"'));
        inside.filter(|inside| !inside.contains('"')).or(row.is_empty().then_some(row))
    };
    rows.iter().any(|row| row.contains('"')).then(|| rows.iter().map(inside).collect())?
}

/// A blank line is an empty row only in a drawing that has no other way to write one. Gives a note.
fn settle_blank_lines(source: Source, rows: &mut Vec<&str>, layout: Layout) -> Result<String> {
    let padding = if layout == Layout::Fields('\t') { " " } else { " \t" };
    let is_blank = |row: &&str| row.has_only(padding);
    let Some(first_blank) = rows.iter().copied().find(is_blank) else { return Ok(String::new()) };
    let gaps = || rows.split(|row| !is_blank(row)).map(<[_]>::len);
    let written = gaps().count() - 1;
    let is_double_spaced = written > 2 && gaps().skip(1).take(written - 1).all_equal();
    let blank_lines = counted(rows.len() - written, "blank line");
    if !is_double_spaced && layout.is_drawn() && !has_empty_symbol(rows, layout) {
        return Ok(format!("; {blank_lines} read as empty"));
    }
    rows.retain(|row| !is_blank(row));
    let mut widths = rows.iter().map(|row| layout.width(row.trim_matches(' ')));
    if !is_double_spaced && !widths.all_equal() {
        let message = "a blank line parts rows of different lengths; of several boards keep one, \
                       or else remove the line or write the empty row out";
        return Err(source.fault(first_blank, message));
    }
    Ok(format!("; skipped {blank_lines}"))
}

/// Where full rows spell out their empty cells, what indents some of them is no cell.
fn settle_indents(source: Source, rows: &mut [&str], layout: Layout) -> Result<()> {
    if !rows.iter().any(|row| row.starts_with([' ', '\t'])) {
        return Ok(());
    }
    let widths: Vec<_> = rows.iter().map(|row| layout.width(row.trim_ascii())).collect();
    if widths.iter().all_equal() && has_empty_symbol(rows, layout) {
        rows.iter_mut().for_each(|row| *row = row.trim_ascii());
    }
    let is_sheet = widths.iter().all(|&width| width <= 1);
    let row = rows.iter().find(|row| !is_sheet && row.trim_ascii_end().contains('\t'));
    row.map_or(Ok(()), |row| Err(source.fault(row, "a tab has no fixed width; indent with spaces")))
}

fn has_empty_symbol(rows: &[&str], layout: Layout) -> bool {
    rows.iter()
        .flat_map(|row| layout.cells(row))
        .dedup()
        .any(|cell| cell != BLANK && is_empty(cell))
}
