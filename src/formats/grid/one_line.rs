//! Rows that share a line: parted by `/`, or joined by a host such as React or a minifier.

use super::layout::Layout::{self, Characters};
use super::rows::collect;
use crate::formats::symbols::is_empty;
use crate::formats::text::{Source, Text, number, prose};
use crate::formats::{Filled, Input};
use crate::{Error, Result};
use itertools::Itertools;

/// The column at which Prettier wraps text.
const WRAP: usize = 80;

/// The rows, if the lines are not.
pub fn rows<'a>(input: Input, lines: &[&'a str]) -> Result<Option<Vec<&'a str>>> {
    let Input { source, filled, .. } = input;
    let Some((last, others)) = lines.split_last() else { return Ok(None) };
    let has_slashes = lines[0].contains('/')
        && others.iter().all(|line| line.trim_ascii_end().ends_with('/'))
        && !lines[0].has_only("/ ")
        && !lines[0].to_ascii_lowercase().contains("n/a")
        && !filled.may_name("/");
    if has_slashes {
        parted_by_slashes(source, lines).map(Some)
    } else if !source.0.trim_ascii().contains('\n') {
        parted_by_spaces(input, last)
    } else if is_wrapped(others, last) {
        Err(lost_line_ends(source, lines[0]))
    } else {
        Ok(None)
    }
}

fn parted_by_slashes<'a>(source: Source, lines: &[&'a str]) -> Result<Vec<&'a str>> {
    let rows = lines.iter().flat_map(|line| line.trim_ascii().split_terminator('/'));
    let mut rows = collect(rows)?;
    // Spaces may be empty cells or padding, and hosts add and drop them. Equal rows leave no doubt.
    let has_spaces = source.0.starts_with(' ') || rows.iter().any(|row| row.contains(' '));
    rows.iter_mut().for_each(|row| *row = row.trim_ascii());
    if has_spaces && !rows.iter().map(|row| Characters.width(row)).all_equal() {
        let doubt = "the rows differ in length, so their spaces may be cells or padding; \
                     write each empty cell as “.”, and no spaces";
        return Err(source.fault(lines[0], doubt));
    }
    Ok(rows)
}

fn parted_by_spaces<'a>(input: Input, line: &'a str) -> Result<Option<Vec<&'a str>>> {
    let (Input { source, filled, .. }, text) = (input, line.trim_ascii());
    let words = || line.words(&[' ']);
    let common = words().map(|word| Characters.width(word)).all_equal_value();
    let are_rows = match Layout::detect(&[text], filled) {
        Characters => true,
        Layout::Words => common != Ok(1) && !are_codes(line, filled),
        Layout::Fields(sign) => {
            common.is_ok() && words().all(|word| word.trim_matches(sign).contains(sign))
        }
        Layout::Spaced => false,
    };
    // A file's line, which has its line end and none before it, has not been through a host.
    let is_file = source.0.ends_with('\n') && !source.0.starts_with('\n');
    match common {
        _ if !are_rows || !text.contains(' ') => Ok(None),
        Ok(2..) if !text.contains("  ") => collect(words()).map(Some),
        _ if is_file => Ok(None),
        _ => Err(lost_line_ends(source, line)),
    }
}

/// Whether the words are one row of a matrix, as in `01 __ 0A`, and not rows, as in `110 011`.
fn are_codes(line: &str, filled: &Filled) -> bool {
    let mut words = line.words(&[' ']);
    let has_other_codes = line.has_digit() && !line.has_only("01. _-\t");
    let is_named = |word| Characters.width(word) > 1 && filled.lists(word);
    has_other_codes
        || words.clone().all(|word| is_empty(word) || number::whole(word) == Some(1))
        || words.any(|word| prose::is_value_word(word) || prose::has_word(word) || is_named(word))
}

/// Whether equal words fill each line up to the margin, in a way that no drawing's rows would.
fn is_wrapped(full: &[&str], last: &str) -> bool {
    let Some(top) = full.first().filter(|top| top.len() <= WRAP) else { return false };
    let (word, lines) = (top.trim_ascii().up_to(&[' ']), || full.iter().chain([&last]));
    (2..top.trim_ascii().len()).contains(&word.len())
        && word.contains('#')
        && full.iter().all(|line| line.len() == top.len() && line.len() + word.len() >= WRAP)
        && lines().flat_map(|line| line.trim_ascii().split(' ')).map(str::len).all_equal()
        && (last.len() < top.len() || lines().any(|line| line.contains('.')))
}

fn lost_line_ends(source: Source, line: &str) -> Error {
    let message = "the grid's line ends may have been lost, as in React, Vue, Prettier or an HTML \
                   minifier. End each row with / and write each empty cell as “.”: .##/###";
    source.fault(line, message)
}
