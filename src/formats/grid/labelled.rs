//! A table with labels on two sides: both count, from a corner that is blank or has a word.
//!
//! ```text
//! corner ─▶ y  -1   0   1 ◀─ tops
//!           5   1   1   2
//! lefts ──▶ 6   2   1   1
//! ```

use super::counting::{LETTERS, Label, Run, is_name};
use super::{Body, MANY_LABELS};
use crate::Result;
use crate::formats::filled::BLANK;
use crate::formats::options::Labels;
use crate::formats::table::{Kind, Row, Style, Table};
use crate::formats::text::{Text, excerpt, number, prose};
use itertools::Itertools;

/// More lines that look like labels are the records of a list, and no titles.
const MOST_TOPS: usize = 16;

/// The table under the first row that has labels over labelled rows. Labels that skip or break off
/// are refused, unless the caller has said where the labels are.
pub fn find<'a>(table: &Table<'a>, said: Option<Labels>) -> Result<Option<Body<'a>>> {
    if table.style == Style::Points {
        return Ok(None);
    }
    let rows = table.rows.iter().filter(|row| row.is_written()).copied().collect_vec();
    let first_plain = rows.iter().position(|row| row.kind == Kind::Plain && row.width() > 1);
    let tops = 0..first_plain.map_or(rows.len(), |at| at + 1);
    let candidates = tops.filter_map(|top| Sides::new(table, rows[top], &rows[top + 1..]));
    for sides in candidates.take(MOST_TOPS).filter_map(|sides| sides.with_left(table)) {
        if sides.fit() {
            return Ok(Some(sides.into_body(table)));
        } else if let Some(damage) = sides.damage() {
            let fault = table.fault(&sides.top, &damage);
            return if said.is_some() { Ok(Some(sides.into_body(table))) } else { Err(fault) };
        }
    }
    // A chess diagram has its letters at the bottom.
    let last_plain = rows.iter().rposition(|row| row.kind == Kind::Plain);
    let Some((first, last)) = first_plain.zip(last_plain) else { return Ok(None) };
    let has_letters = rows[last].written().all(is_name) && said.is_none_or(|labels| labels.top);
    let sides = Sides::new(table, rows[last], &rows[first..last]).filter(|_| has_letters);
    let sides = sides.and_then(|sides| sides.with_left(table));
    Ok(sides.filter(|sides| sides.fit() && sides.are_certain()).map(|it| it.into_body(table)))
}

struct Sides<'r, 'a> {
    top: Row<'a>,
    rows: &'r [Row<'a>],
    /// The empty columns to the left of the labels.
    indent: usize,
    corner: &'a str,
    tops: Vec<&'a str>,
    top_run: Run,
    left_run: Run,
}

impl<'r, 'a> Sides<'r, 'a> {
    /// Gives none unless the top row has a corner and labels.
    fn new(table: &Table, top: Row<'a>, below: &'r [Row<'a>]) -> Option<Self> {
        let below = match below {
            [caption, next, ..] if is_caption(caption, next) => &below[1..],
            _ => below,
        };
        let first = below.first()?;
        let indent = first.fields().take_while(|&field| field == BLANK).count();
        let (corner, tops) = split_corner(table.style, &top, first.width(), indent)?;
        let top_run = Run::of(tops.iter().copied());
        if top_run == Run::Other && !ends_with_total(&tops) {
            return None;
        }
        // Only an indent or quotes tell names with no corner from a title.
        let has_no_corner = table.style == Style::Spaces || top.width() < first.width();
        let is_bare_title = has_no_corner && !table.line(&top).starts_with([' ', '"']);
        if top_run == Run::Names && is_bare_title {
            return None;
        }
        Some(Self { top, rows: below, indent, corner, tops, top_run, left_run: Run::Other })
    }

    /// The rows end where the footers start, or where the top row comes again.
    fn with_left(self, table: &Table) -> Option<Self> {
        let Self { top, rows: below, indent, corner, .. } = self;
        let first = &below[0];
        let kind = |row: &Row<'a>| Label::of(row.field(indent)).map(|label| label.kind);
        let is_like_first = |row: &Row<'a>| {
            let is_as_wide = table.style == Style::Sheet || row.width() == first.width();
            is_as_wide && kind(row) == kind(first) && row.written().nth(1).is_some()
        };
        let is_row = |row: &Row<'a>| {
            let is_top_again = self.tops.len() > 2 && row.text == top.text;
            let is_footer = is_top_again || prose::is_total(row.field(indent));
            !is_footer && (row.kind == Kind::Plain || is_like_first(row))
        };
        let rows = &below[..=below.iter().rposition(is_row)?];
        let left_run = Run::of(rows.iter().map(|row| row.field(indent)));
        let sides = Self { rows, left_run, ..self };
        (corner == BLANK || sides.has_named_corner()).then_some(sides)
    }

    /// Whether both sides count, or one does and the other has names that are no cells.
    fn fit(&self) -> bool {
        let first_left = self.rows[0].field(self.indent);
        match (self.top_run, self.left_run) {
            (Run::Names, Run::Counts) => {
                self.corner == BLANK && self.rows.len() > 1 && !self.has_cell(self.tops[0])
            }
            (Run::Counts, Run::Names) => self.rows.len() > 1 && !self.has_cell(first_left),
            (top, left) => top.is_even() && left.is_even(),
        }
    }

    /// Whether a grid of codes would hardly look like this by chance.
    fn are_certain(&self) -> bool {
        // Any two numbers make a step.
        let is_solid = |run: Run, length: usize| run != Run::Steps || length > 2;
        let are_solid =
            is_solid(self.top_run, self.tops.len()) && is_solid(self.left_run, self.rows.len());
        let is_long =
            self.count() >= MANY_LABELS || (self.rows.len() > 1 && self.is_corner_apart());
        self.has_named_corner() || (are_solid && is_long) || self.count() > MANY_LABELS + 1
    }

    /// What is wrong with sides that start as labels do.
    fn damage(&self) -> Option<String> {
        let lefts = self.rows.iter().map(|row| row.field(self.indent));
        let are_ordered = self.top_run.is_ordered() && self.left_run.is_ordered();
        let may_skip =
            are_ordered && self.count() >= MANY_LABELS + if self.is_corner_apart() { 0 } else { 2 };
        let starts = [Run::of(self.tops.iter().copied().take(3)), Run::of(lefts.clone().take(3))];
        let starts_counting =
            self.tops.len().min(self.rows.len()) > 2 && starts == [Run::Counts; 2];
        match (self.top_run, self.left_run) {
            (Run::Skips(at), _) if may_skip => {
                let label = excerpt(self.tops[at]);
                Some(format!("columns are left out before the label {label}; save every column"))
            }
            (_, Run::Skips(at)) if may_skip => {
                let label = excerpt(self.rows[at].field(self.indent));
                Some(format!("rows are left out before the label {label}; save every row"))
            }
            _ if (starts_counting && self.top_run != Run::Names) || ends_with_total(&self.tops) => {
                Some("labels start here but break off; keep one table, with no totals".into())
            }
            _ => None,
        }
    }

    fn into_body(self, table: &Table) -> Body<'a> {
        let mut labels = vec![Labels::BOTH];
        if !self.are_certain() {
            labels.push(Labels::NONE);
        }
        let is_pivot = self.are_certain() && !self.may_head_list();
        let rows = [self.top].into_iter().chain(self.rows.iter().copied()).collect();
        Body { rows, labels, stripped: table.stripped, indent: self.indent, is_pivot }
    }

    /// pandas and R write a list with an index on the left, and with names, `0,1,2` or `V1,V2` on top.
    fn may_head_list(&self) -> bool {
        let first = self.tops[0];
        let has_default_names =
            number::whole(first) == Some(0) || (first.has_letter() && first.has_digit());
        let names_axis = prose::mentions(self.corner, &["x", "y", "row", "col", "column"]);
        self.top_run == Run::Names || (has_default_names && !names_axis && self.rows.len() > 2)
    }

    fn count(&self) -> usize {
        self.tops.len() + self.rows.len()
    }

    fn has_named_corner(&self) -> bool {
        let is_name = self.corner.chars().count() > 1
            || self.corner.has_only("xyXY")
            || !self.corner.is_ascii();
        let is_code =
            self.corner.len() < 3 && self.corner.has_digit() || prose::is_value_word(self.corner);
        let is_text = self.corner.has_letter() || self.corner.contains(", ");
        let is_left = self.rows.iter().any(|row| row.field(self.indent) == self.corner);
        is_name && is_text && !is_code && !is_left && !self.has_cell(self.corner)
    }

    /// Whether the corner is unlike every cell.
    fn is_corner_apart(&self) -> bool {
        self.top.width() < self.rows[0].width() || !self.has_cell(self.corner)
    }

    fn has_cell(&self, symbol: &str) -> bool {
        let cells = |row: &Row<'a>| row.fields().skip(self.indent + 1).take(self.tops.len());
        self.rows.iter().flat_map(cells).contains(symbol)
    }
}

/// Under the labels, pandas prints the name of the rows, tabulate a row of dashes, and people units.
fn is_caption(row: &Row, next: &Row) -> bool {
    let is_over_numbers = number::position(next.field(0)).is_some();
    let has_cells =
        || row.field(0) == BLANK && next.written().contains(row.written().next().unwrap_or(BLANK));
    let is_dashes = row.fields().all(|field| field.len() > 1 && field.has_only("-"));
    is_dashes || (is_over_numbers && !row.text.has_digit() && !has_cells())
}

fn ends_with_total(labels: &[&str]) -> bool {
    let [others @ .., last] = labels else { return false };
    others.len() > 1 && prose::is_total(last) && Run::of(others.iter().copied()) == Run::Counts
}

/// The corner of a top row, and at least two labels. `width` is that of the row below.
fn split_corner<'a>(
    style: Style,
    top: &Row<'a>,
    width: usize,
    indent: usize,
) -> Option<(&'a str, Vec<&'a str>)> {
    let (length, start) = (top.width(), top.field(indent));
    // A sheet's top row may also be short because it leaves out its last, empty fields.
    let is_label = || {
        style != Style::Sheet
            || Label::of(start).is_some_and(|it| it.kind != LETTERS)
            || top.kind == Kind::Wordy
    };
    let (corner, skipped) = if length + 1 == width && start != BLANK && is_label() {
        // R, and pandas when it prints, write no field for the corner.
        (BLANK, indent)
    } else if length > width && style == Style::Spaces {
        let words = length + 1 - width;
        (top.fields().take(words).find(|word| word.has_letter())?, words)
    } else if length >= width && top.fields().take(indent).all(|field| field == BLANK) {
        (start, indent + 1)
    } else {
        return None;
    };
    if number::is_number(corner) || top.field(skipped) == top.field(skipped + 1) {
        return None;
    }
    let mut labels = top.fields().skip(skipped).collect_vec();
    labels.truncate(labels.iter().rposition(|&label| label != BLANK)? + 1);
    (labels.len() > 1).then_some((corner, labels))
}
