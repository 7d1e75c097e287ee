//! The lines of numbers with which judges' files start and end.

use super::layout::{Layout, dedent};
use crate::Result;
use crate::formats::Filled;
use crate::formats::symbols::is_empty;
use crate::formats::text::boards::{count_words, numbers};
use crate::formats::text::{Source, Text, quoted};
use std::ops::Range;

/// A count of cases, then the height and the width, may each have a line.
const MOST_LINES: usize = 3;
const BINARY: &str = "01 ,;\t";

/// The lines without the size lines above the grid, and without a closing line of zeros.
pub fn strip(source: Source, lines: &[&str], filled: &Filled) -> Result<Range<usize>> {
    let written = (1..lines.len()).filter(|&start| !lines[start - 1].is_blank());
    let starts = written.take(MOST_LINES).take_while(|&start| numbers(lines[start - 1]).is_some());
    for start in starts.collect::<Vec<_>>().into_iter().rev() {
        let (last, rows) = (lines[lines.len() - 1], &lines[start..lines.len() - 1]);
        let is_zeros = numbers(last).is_some_and(|all| all.iter().all(|&number| number == 0));
        let words = count_words(last);
        let is_like_last = |row: &&str| row.has_digit() && count_words(row) == words;
        let is_closed = is_zeros && !rows.is_empty() && !rows.iter().any(is_like_last);
        let below = start..lines.len() - usize::from(is_closed);
        if is_size_of(source, &lines[..start], &lines[below.clone()], filled)? {
            return Ok(below);
        }
    }
    Ok(0..lines.len())
}

/// Fails where the head can be nothing but a size, and is the wrong one.
fn is_size_of(source: Source, head: &[&str], below: &[&str], filled: &Filled) -> Result<bool> {
    let mut rows: Vec<_> = below.iter().copied().filter(|row| !row.is_blank()).collect();
    dedent(&mut rows);
    let layout = Layout::detect(&rows, filled);
    let (height, width) = (rows.len(), rows.iter().map(|row| layout.width(row)).max().unwrap_or(0));
    let could_be_row = |line: &&str| {
        let has_gap = layout == Layout::Characters && line.trim_ascii().contains([' ', ',', 'x']);
        // Over zeros and ones, the two numbers that are the size cannot be chance.
        let is_size = numbers(line)
            .is_some_and(|size| size == [height, width] || size == [width, height])
            && height.min(width) > 1
            && rows.iter().all(|row| row.has_only(BINARY))
            && filled.value.has_only(BINARY);
        let cells = if layout == Layout::Spaced { Layout::Words } else { layout };
        cells.width(line.trim_ascii()) == width && !has_gap && !is_size
    };
    if head.iter().any(could_be_row) {
        return Ok(false);
    }

    let stated: Vec<usize> = head.iter().filter_map(|line| numbers(line)).flatten().collect();
    let states = |size: usize| stated.contains(&size);
    let digits_may_be_cells = filled.value.has_digit()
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
    let cause = format!("{} is not the size of the grid below, {height} × {width}", quoted(line));
    Err(source.fault(line, &format!("{cause}; mend it or remove it")))
}
