//! Tables that were printed with rows or columns left out.

use super::{Kind, Row, Table};
use crate::Result;
use itertools::Itertools;

/// pandas, NumPy and R print dots for the rows and columns that they leave out.
pub fn is_ellipsis(field: &str) -> bool {
    matches!(field, ".." | "..." | "…" | "⋮" | "⋯")
}

pub const SHORTENED: &str =
    "the table is shortened, so some cells were not printed; save all of it";

/// Refuses a shortened table. Dots may be the code of an empty cell, so they show a gap only
/// between labels, or over a footer such as `[64 rows x 3 columns]`.
pub fn check_whole(table: &Table) -> Result<()> {
    if !["..", "…", "⋮", "⋯"].iter().any(|dots| table.source.0.contains(dots)) {
        return Ok(());
    }
    let rows = || table.rows.iter().filter(|row| row.is_written());
    let mut top_rows = rows().take_while_inclusive(|row| row.kind != Kind::Plain);
    let in_top = top_rows
        .find(|row| row.text.contains(['.', '…', '⋯']) && row.fields().tuple_windows().any(is_gap));
    let on_left = || {
        let mut runs = rows().tuple_windows();
        let gap = runs.find(|(a, b, c, d)| {
            is_ellipsis(c.field(0)) && is_gap((a.field(0), b.field(0), c.field(0), d.field(0)))
        });
        gap.map(|(_, _, dots, _)| dots)
    };
    let has_dots = || rows().flat_map(Row::fields).any(is_ellipsis);
    let footer =
        || rows().next_back().filter(|row| table.line(row).contains(" rows x ") && has_dots());
    in_top.or_else(on_left).or_else(footer).map_or(Ok(()), |row| Err(table.fault(row, SHORTENED)))
}

/// As in `3 4 ... 59`.
fn is_gap((a, b, dots, c): (&str, &str, &str, &str)) -> bool {
    let label = |field: &str| field.parse::<i32>().ok().filter(|label| label.to_string() == field);
    let are_apart = |a: i32, b: i32, c: i32| a.abs_diff(b) == 1 && a.abs_diff(c) > 2;
    is_ellipsis(dots)
        && matches!([a, b, c].map(label), [Some(a), Some(b), Some(c)] if are_apart(a, b, c))
}
