//! A table as a grid. `drawing` and `sheet` find its rows among the titles. `labelled` finds labels
//! on two sides, and `sides` on one, both by their `counting`. `cells` turns the rest into a shape.

mod cells;
mod counting;
mod drawing;
mod labelled;
mod sheet;
mod sides;

pub use cells::Grid;

use super::filled::BLANK;
use super::input::Input;
use super::options::{Labels, ReadOptions};
use super::question::{Doubt, Found, Proposal};
use super::symbols::is_empty;
use super::table::{Cut, Kind, Row, Style, Table, line_ends};
use super::text::quoted;
use super::{MAX_ROWS, limits};
use crate::{Error, Result};
use itertools::Itertools;

/// So many labels do not count by chance.
const MANY_LABELS: usize = 5;

/// The rows of a grid with its labels, and without its titles.
pub struct Body<'a> {
    rows: Vec<Row<'a>>,
    /// The sides that hold labels. Where that is in doubt, there are several.
    labels: Vec<Labels>,
    /// The labels that are no longer among the rows.
    stripped: Labels,
    /// The empty columns to the left of the labels.
    indent: usize,
    /// Whether its labels show that it is no list.
    pub is_pivot: bool,
}

impl<'a> Body<'a> {
    pub fn find(input: Input, table: &Table<'a>) -> Result<Self> {
        let mut body = match table.style {
            Style::Drawing => drawing::body(input, table)?,
            Style::Objects => return Err(Error::input("the objects have no keys “x” and “y”")),
            _ => sheet::body(input, table)?,
        };
        limits::check(body.rows.len(), MAX_ROWS, "rows")?;
        if let Some(labels) = input.said.labels {
            body.labels = vec![labels];
        }
        Ok(body)
    }

    fn unlabelled(rows: Vec<Row<'a>>, stripped: Labels) -> Self {
        Self { rows, labels: vec![Labels::NONE], stripped, indent: 0, is_pivot: false }
    }

    /// Its readings, each with the option that gives it.
    pub fn proposals(&self) -> Vec<Proposal> {
        if self.labels.len() == 1 {
            return vec![Proposal::format("grid", "grid")];
        }
        let proposal = |&labels: &Labels| {
            let name = match labels {
                Labels::NONE => "grid with no labels",
                Labels::TOP => "grid with labels at the top",
                Labels::LEFT => "grid with labels on the left",
                Labels::BOTH => "grid with labels on both sides",
            };
            let options =
                ReadOptions { labels: Some(labels.name().into()), ..ReadOptions::default() };
            Proposal { name: name.into(), options }
        };
        self.labels.iter().map(proposal).collect()
    }
}

pub fn read(input: Input, table: &Table, body: Body) -> Result<Found> {
    let &[labels] = body.labels.as_slice() else {
        return Ok(Doubt::between("a side of the grid may be labels, or cells", body.proposals()));
    };
    let cut = if table.style == Style::Drawing { Cut::Characters } else { Cut::Fields };
    let Body { mut rows, stripped, indent, .. } = body;
    if labels.top && !stripped.top && !rows.is_empty() {
        rows.remove(0);
    }
    let mut notes = rows.first().zip(rows.last()).map_or(String::new(), |(first, last)| {
        table.source.skipped_around(table.span(first, last))
    });
    rows.retain(|row| row.kind != Kind::Note);
    if let Some(blank) = rows.iter().find(|row| row.kind == Kind::Blank) {
        // Only a drawing with no symbol for an empty cell has no other way to write an empty row.
        let cells = rows.iter().flat_map(|row| cut.of(row.text));
        let spells_empties = cells.into_iter().any(|cell| cell != BLANK && is_empty(cell));
        let may_be_rows = table.style != Style::Spaces
            && !spells_empties
            && !table.line(&rows[0]).contains([',', ';', '\t']);
        if is_double_spaced(&rows, spells_empties) {
            rows.retain(|row| row.kind != Kind::Blank);
            notes += "; skipped the blank lines";
        } else if !(may_be_rows && input.said.is_grid()) {
            let fault = table.fault(blank, PARTED_BY_BLANK);
            let proposal = may_be_rows
                .then(|| Proposal::format("grid in which a blank line is an empty row", "grid"));
            return Ok(Doubt::refusing(fault, proposal.into_iter().collect()));
        }
    }
    if labels.left && !stripped.left {
        sides::strip_left(&mut rows, indent, cut);
    }
    if labels.left || stripped.left {
        notes += "; skipped the row labels";
    }
    if rows.len() == 1
        && let Some(doubt) = line_ends::doubt_about_row(input, cut)
    {
        return Ok(doubt);
    }
    let grid = Grid::new(table.source, rows, cut)?;
    if !matches!(table.style, Style::Drawing | Style::Sheet) {
        grid.check_widths()?;
    }
    grid.check_separator()?;
    let is_plain = grid.has_plain_cells();
    if !input.said.is_grid() {
        grid.check_is_grid(&input.said.filled, is_plain)?;
    }
    grid.read("grid", &notes, input, is_plain.then_some(&|symbol| !is_empty(symbol)))
}

const PARTED_BY_BLANK: &str = "a blank line parts the rows; of several boards keep one, \
                               or else remove the line or write the empty row out";

/// Whether every row has the same blank lines. Between just two rows, one may as well be a row.
fn is_double_spaced(rows: &[Row], spells_empties: bool) -> bool {
    let is_blank = |row: &Row| row.kind == Kind::Blank;
    let runs = rows.chunk_by(|a, b| is_blank(a) == is_blank(b));
    let (gaps, written): (Vec<_>, Vec<_>) = runs.partition(|run| is_blank(&run[0]));
    written.iter().all(|run| run.len() == 1)
        && gaps.iter().map(|gap| gap.len()).all_equal()
        && (written.len() > 2 || spells_empties)
}

/// For a title at this place among the rows.
fn parted(table: &Table, rows: &[Row], at: usize) -> Error {
    let title = quoted(table.line(&rows[at]));
    let line = table.source.line(table.line(&rows[at + 1]));
    let lines = table.source.lines(table.span(&rows[0], &rows[at - 1]));
    let message = format!("{title} parts line {line} from the grid on {lines}");
    table.fault(&rows[at], &format!("{message}; of several boards, keep one"))
}

/// For a line at the top or the bottom that is like a title in one way, and like a row in another.
fn in_doubt(table: &Table, line: &Row) -> Error {
    let text = quoted(table.line(line));
    table.fault(
        line,
        &format!("{text} may be a heading, or a row; remove it, or keep only its cells"),
    )
}
