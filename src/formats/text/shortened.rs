//! Tables that pandas, Polars or R printed with rows or columns left out.

use super::{SAMPLE, Source, Text};
use crate::{Error, Result};

/// Dots may be the code of an empty cell, so they count only among labels or over a table's size.
pub fn check(source: Source) -> Result<()> {
    let lines: Vec<_> = source.0.head().written_lines().take(SAMPLE).collect();
    let starts = lines.iter().filter_map(|line| fields(line).next()).collect();
    let tops = lines.iter().take(4).map(|line| fields(line).take(SAMPLE).collect());
    let label = |field: &str| field.parse::<i32>().ok().filter(|label| label.to_string() == field);
    let skips = |run: &[&str]| match [run[0], run[1], run[3]].map(label) {
        [Some(a), Some(b), Some(c)] => is_dots(run[2]) && a.abs_diff(b) == 1 && a.abs_diff(c) > 2,
        _ => false,
    };
    let gap = tops
        .chain([starts])
        .find_map(|run: Vec<_>| Some(run.windows(4).find(|run| skips(run))?[2]));
    let has_dots = lines.iter().any(|line| fields(line).any(is_dots));
    let is_footer = |line: &&str| {
        (has_dots && line.contains(" rows x "))
            || line.contains(" more rows")
            || line.contains("-- omitted")
    };
    gap.or(lines.into_iter().find(is_footer)).map_or(Ok(()), |place| Err(error(source, place)))
}

/// Whether the line is only dots that could stand for rows.
pub fn is_gap(line: &str) -> bool {
    fields(line).next().is_some() && fields(line).all(is_dots)
}

pub fn error(source: Source, place: &str) -> Error {
    source.fault(place, "the table is shortened, so some cells were not printed; save all of it")
}

fn fields(line: &str) -> impl Iterator<Item = &str> {
    line.words(&[' ', '\t', ',', ';', '|', '│', '┆'])
}

fn is_dots(field: &str) -> bool {
    matches!(field, ".." | "..." | "…" | "⋮" | "⋯")
}
