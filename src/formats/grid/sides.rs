//! Labels that no corner shows. One side alone is labels if it is unlike the cells. If it only
//! counts, it may be either.

use super::MANY_LABELS;
use super::counting::{Run, is_name};
use crate::formats::filled::{BLANK, Filled};
use crate::formats::options::Labels;
use crate::formats::symbols::is_empty;
use crate::formats::table::{Cut, Row};
use crate::formats::text::{Text, number};
use itertools::Itertools;

#[derive(PartialEq)]
enum Side {
    Labels,
    Either,
    Cells,
}

/// The sides that may hold labels. There are several answers if that is in doubt.
pub fn possible_labels(rows: &[Row], filled: &Filled) -> Vec<Labels> {
    let rows = rows.iter().filter(|row| row.may_be_data());
    let Some(first) = rows.clone().next().filter(|first| first.width() > 1) else {
        return vec![Labels::NONE];
    };
    let top = side(first.fields(), rows.clone().skip(1).flat_map(Row::fields), filled);
    let below = rows.clone().skip(usize::from(top == Side::Labels));
    let lefts = below.clone().map(|row| row.field(0));
    let left = side(lefts, below.flat_map(|row| row.fields().skip(1)), filled);

    let certain = Labels { top: top == Side::Labels, left: left == Side::Labels };
    let mut possible = vec![certain];
    if top == Side::Either {
        possible.push(Labels { top: true, ..certain });
    }
    if left == Side::Either {
        possible.push(Labels { left: true, ..certain });
    }
    // The corner of a table may be a number too. From another corner, one side may be damaged.
    let (tops, lefts) = (first.fields().skip(1), rows.skip(1).map(|row| row.field(0)));
    let has_corner = first.field(0) == BLANK || is_name(first.field(0));
    let is_one_whole = (counts(tops.clone()) && tops.clone().nth(2).is_some())
        || (counts(lefts.clone()) && lefts.clone().nth(2).is_some());
    if certain == Labels::NONE && ((counts(tops) && counts(lefts)) || (has_corner && is_one_whole))
    {
        possible.push(Labels::BOTH);
    }
    possible
}

fn side<'a>(
    fields: impl Iterator<Item = &'a str> + Clone,
    cells: impl Iterator<Item = &'a str> + Clone,
    filled: &Filled,
) -> Side {
    let run = Run::of(fields.clone());
    if run == Run::Other || fields.clone().nth(1).is_none() || cells.clone().next().is_none() {
        return Side::Cells;
    }
    let is_other_kind = match fields.clone().all(is_name) {
        true => !cells.clone().any(is_name),
        false => run.is_even() && !cells.clone().any(|cell| cell.has_digit()),
    };
    let is_long = fields.clone().nth(MANY_LABELS - 1).is_some();
    if is_other_kind && !fields.clone().any(|field| filled.lists(field)) {
        Side::Labels
    } else if !counts(fields) {
        Side::Cells
    } else if is_long && has_one_mark(cells) {
        Side::Labels
    } else {
        Side::Either
    }
}

/// Whether the fields count, and are more than the 0 and 1 of a matrix.
fn counts<'a>(fields: impl Iterator<Item = &'a str> + Clone) -> bool {
    let is_bit = |field: &str| matches!(number::whole(field), Some(0 | 1));
    let fewest = match Run::of(fields.clone()) {
        Run::Counts => 2,
        Run::Steps => 3,
        _ => return false,
    };
    fields.clone().nth(fewest - 1).is_some() && !fields.clone().all(is_bit)
}

fn has_one_mark<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    cells.dedup().filter(|cell| !is_empty(cell)).all_equal()
}

/// Removes the labels on the left, and those on the right that repeat them.
pub fn strip_left(rows: &mut [Row], indent: usize, cut: Cut) {
    let is_repeated =
        |row: &Row| row.width() > indent + 2 && row.fields().last() == Some(row.field(indent));
    let has_right = cut == Cut::Fields && rows.len() >= MANY_LABELS && rows.iter().all(is_repeated);
    for row in rows {
        let with_left = if has_right { row.without_last() } else { *row };
        *row = with_left.without_first(indent + 1, cut);
    }
}

/// Removes a ruler such as `01234` from over a drawing, with the tens above it.
pub fn strip_ruler(rows: &mut Vec<Row>, filled: &Filled) -> bool {
    let is_digits = |row: &Row| row.text.has_only("0123456789 ");
    let has_tens = rows.len() > 2 && rows[..2].iter().all(is_digits) && !is_digits(&rows[2]);
    let lines = 1 + usize::from(has_tens);
    let Some(ruler) = rows.get(lines - 1) else { return false };
    let marks = Cut::Characters.of(ruler.text.trim_ascii());
    let cells = rows[lines..].iter().flat_map(|row| Cut::Characters.of(row.text));
    let is_named = || marks.clone().any(|mark| mark.has_letter() && filled.may_name(mark));
    let is_ruler = marks.clone().nth(2).is_some()
        && Run::of(marks.clone()) == Run::Counts
        && side(marks.clone(), cells, filled) == Side::Labels
        && !is_named();
    if is_ruler {
        rows.drain(..lines);
    }
    is_ruler
}
