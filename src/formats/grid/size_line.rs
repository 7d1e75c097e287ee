//! The lines of numbers with which judges' files start and end.

use super::layout::{Layout, dedent};
use crate::Result;
use crate::formats::filled::Filled;
use crate::formats::symbols::is_empty;
use crate::formats::text::Text;
use crate::formats::text::boards::numbers;
use crate::formats::text::source::{Source, quoted};

/// A count of cases, then the height and the width, may each have a line.
const MOST_LINES: usize = 3;

const BINARY: &str = "01 ,;\t";

/// The lines without the size lines above the grid, and without a closing line of zeros.
pub fn strip<'r, 'a>(
    source: Source,
    lines: &'r [&'a str],
    filled: Option<&Filled>,
) -> Result<&'r [&'a str]> {
    let written = (1..lines.len()).filter(|&end| !lines[end - 1].is_blank());
    let head_ends = written.take(MOST_LINES).take_while(|&end| numbers(lines[end - 1]).is_some());
    for end in head_ends.collect::<Vec<_>>().into_iter().rev() {
        let (head, below) = lines.split_at(end);
        let below = without_closing_zeros(below);
        if is_size_of(source, head, below, filled)? {
            return Ok(below);
        }
    }
    Ok(lines)
}

fn without_closing_zeros<'r, 'a>(lines: &'r [&'a str]) -> &'r [&'a str] {
    let Some((last, rows)) = lines.split_last() else { return lines };
    let is_zeros = numbers(last).is_some_and(|numbers| numbers.iter().all(|&number| number == 0));
    if is_zeros && !rows.is_empty() && !rows.iter().any(|row| row.has_digit()) {
        rows
    } else {
        lines
    }
}

/// Fails where the head can be nothing but a size, and is the wrong one.
fn is_size_of(
    source: Source,
    head: &[&str],
    below: &[&str],
    filled: Option<&Filled>,
) -> Result<bool> {
    let mut rows: Vec<_> = below.iter().copied().filter(|row| !row.is_blank()).collect();
    dedent(&mut rows);
    let layout = Layout::detect(&rows, filled);
    let (height, width) = (rows.len(), rows.iter().map(|row| layout.width(row)).max().unwrap_or(0));
    let could_be_row = |line: &&str| {
        let has_gap = layout == Layout::Characters && line.trim_ascii().has_any(&[' ', ',', 'x']);
        // Over zeros and ones, the two numbers that are the size cannot be chance.
        let is_size = numbers(line)
            .is_some_and(|size| size == [height, width] || size == [width, height])
            && height.min(width) > 1
            && rows.iter().all(|row| row.has_only(BINARY))
            && rows.iter().any(|row| row.has_any(&['1']))
            && filled.is_none_or(|filled| filled.value.has_only(BINARY));
        let cells = if layout == Layout::Spaced { Layout::Words } else { layout };
        cells.width(line.trim_ascii()) == width && !has_gap && !is_size
    };
    if head.iter().any(could_be_row) {
        return Ok(false);
    }

    let stated: Vec<usize> = head.iter().filter_map(|line| numbers(line)).flatten().collect();
    let states = |size: usize| stated.contains(&size);
    let digits_may_be_cells = filled.is_some_and(Filled::has_digit)
        || rows.iter().any(|row| row.has_digit())
        || rows.iter().all(|row| layout.cells(row).all(is_empty));
    if digits_may_be_cells {
        let is_full = rows.iter().all(|row| layout.width(row) == width);
        return Ok(is_full && states(height) && states(width) && height * width > 1);
    }
    if states(height) || states(below.len()) || stated == [width] {
        return Ok(true);
    }
    let line = head[head.len() - 1];
    let message = format!(
        "{} is not the size of the grid below, {height} × {width}; mend it or remove it",
        quoted(line)
    );
    Err(source.fault(line, &message))
}
