//! Cutting text into rows, and rows into fields. What they mean is for `grid/` and `list/` to say.
//!
//! Text in brackets is cut by `brackets`. Other text is split by `lines`, gets back its
//! `line_ends`, loses its `sizes` and its `frame`, and is cut by `fields` as its `layout` says,
//! which goes by its `separator` or its `spaces`. No table may be `shortened`.

pub mod brackets;
mod fields;
mod frame;
mod layout;
pub mod line_ends;
pub mod lines;
mod row;
mod separator;
mod shortened;
mod sizes;
mod spaces;

pub use layout::is_drawing;
pub use row::{Builder, Cut, Kind, Row};
pub use shortened::{SHORTENED, check_whole, is_ellipsis};
pub use sizes::numbers as size_numbers;

use super::input::Input;
use super::options::Labels;
use super::text::Source;
use crate::{Error, Result};
use itertools::Itertools;
use layout::Layout;
use std::collections::BTreeMap;

/// How the text parts its fields.
#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    /// `##.#`: each character is a field.
    Drawing,
    /// `x;;x` or `#   #`: each field has its place, so a row may stop short.
    Sheet,
    /// `01  01 __`: a short row would shift its fields unseen.
    Spaces,
    /// `[[0, 1], [1, 1]]`
    Array,
    /// `(0, 1) (1, 1)` or `0,1 1,1`: written as points are.
    Points,
    /// `[{"x": 0, "y": 1}]`: the first row is the keys.
    Objects,
}

pub struct Table<'a> {
    pub source: Source<'a>,
    /// From the top down, titles and blank lines included.
    pub rows: Vec<Row<'a>>,
    pub style: Style,
    /// What the text calls it: a key, or the words before its bracket.
    pub name: &'a str,
    /// Whether a size line has announced a grid.
    pub is_sized: bool,
    /// The labels that were cut off with the frame.
    pub stripped: Labels,
}

impl<'a> Table<'a> {
    pub fn new(source: Source<'a>, rows: Vec<Row<'a>>, style: Style) -> Self {
        Self { source, rows, style, name: "", is_sized: false, stripped: Labels::NONE }
    }

    /// The line of the source in which a row starts.
    pub fn line(&self, row: &Row) -> &'a str {
        self.source.line_at(row.at as usize)
    }

    /// The source from the start of one row to the end of the line in which another starts.
    pub fn span(&self, first: &Row, last: &Row) -> &'a str {
        self.source.span(self.line(first), self.line(last))
    }

    /// The width of most of the rows that pass the test. Lines of words count only if there are
    /// hardly any others.
    pub fn usual_width(&self, is_counted: impl Fn(&Row<'a>) -> bool) -> usize {
        let rows = self.rows.iter().filter(|row| is_counted(row));
        let has_plain_rows = rows.clone().filter(|row| row.kind == Kind::Plain).nth(1).is_some();
        let widths = rows.filter(|row| row.kind == Kind::Plain || !has_plain_rows).map(Row::width);
        let mut counts = BTreeMap::new();
        for (count, width) in widths.dedup_with_count() {
            *counts.entry(width).or_insert(0) += count;
        }
        counts.into_iter().max_by_key(|&(_, count)| count).map_or(0, |(width, _)| width)
    }

    pub fn fault(&self, row: &Row, message: &str) -> Error {
        self.source.fault(self.line(row), message)
    }
}

/// `store` takes the text of the fields.
pub fn cut<'a>(
    input: Input<'a>,
    mut lines: Vec<Row<'a>>,
    store: &'a mut String,
) -> Result<Table<'a>> {
    let Input { source, said, .. } = input;
    let is_sized = !said.is_list() && sizes::strip(source, &mut lines, &said.filled)?;
    let has_bars = source.0.contains('|') && frame::strip_box(&mut lines);
    let stripped = frame::strip_row_numbers(&mut lines, said.labels);
    let is_quoted = frame::strip_quotes(&mut lines);
    let layout = match (has_bars, is_quoted) {
        (true, _) => Layout::Bars,
        (_, true) => Layout::Characters,
        _ => layout::of(&lines, said),
    };
    let (rows, style) = fields::cut(source, lines, layout, store)?;
    Ok(Table { is_sized, stripped, ..Table::new(source, rows, style) })
}
