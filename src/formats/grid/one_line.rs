//! Rows that share a line: parted by `/`, or joined by a host such as React or a minifier.

use super::layout::Layout;
use super::rows::collect;
use crate::formats::filled::Filled;
use crate::formats::symbols::is_empty;
use crate::formats::text::source::Source;
use crate::formats::text::{Text, all_equal, number, pieces, prose};
use crate::{Error, Result};

/// The column at which Prettier wraps text.
const WRAP: usize = 80;

/// The rows, if the lines are not.
pub fn rows<'a>(
    source: Source,
    lines: &[&'a str],
    filled: Option<&Filled>,
) -> Result<Option<Vec<&'a str>>> {
    let Some((last, others)) = lines.split_last() else { return Ok(None) };
    let has_slashes = lines[0].has_any(&['/'])
        && others.iter().all(|line| line.trim_ascii_end().ends_with('/'))
        && !lines[0].has_only("/ ")
        && !lines[0].to_ascii_lowercase().contains("n/a")
        && !filled.is_some_and(|filled| filled.may_name("/"));
    if has_slashes {
        parted_by_slashes(source, lines).map(Some)
    } else if !source.0.trim_ascii().has_any(&['\n']) {
        parted_by_spaces(source, last, filled)
    } else if is_wrapped(lines) {
        Err(lost_line_ends(source, lines[0]))
    } else {
        Ok(None)
    }
}

fn parted_by_slashes<'a>(source: Source, lines: &[&'a str]) -> Result<Vec<&'a str>> {
    let rows = lines.iter().flat_map(|line| line.trim_ascii().split_terminator('/'));
    let mut rows = collect(rows)?;
    // Spaces may be empty cells or padding, and hosts add and drop them. Equal rows leave no doubt.
    let has_spaces = source.0.starts_with(' ') || rows.iter().any(|row| row.has_any(&[' ']));
    rows.iter_mut().for_each(|row| *row = row.trim_ascii());
    if has_spaces && !all_equal(rows.iter().map(|row| width(row))) {
        let doubt = "the rows differ in length, so their spaces may be cells or padding; \
                     write each empty cell as “.”, and no spaces";
        return Err(source.fault(lines[0], doubt));
    }
    Ok(rows)
}

fn parted_by_spaces<'a>(
    source: Source,
    line: &'a str,
    filled: Option<&Filled>,
) -> Result<Option<Vec<&'a str>>> {
    if !line.trim_ascii().has_any(&[' ']) {
        return Ok(None);
    }
    let words = || line.words(&[' ']);
    let are_equal = all_equal(words().map(width));
    let are_rows = match Layout::detect(&[line.trim_ascii()], filled) {
        Layout::Characters => true,
        Layout::Words => !words().all(|word| width(word) == 1) && !are_codes(line, filled),
        Layout::Fields(sign) => {
            are_equal && words().all(|word| word.trim_matches(sign).contains(sign))
        }
        Layout::Spaced => false,
    };
    // A file's line, which has its line end and none before it, has not been through a host.
    let is_file = source.0.ends_with('\n') && !source.0.starts_with('\n');
    if !are_rows {
        Ok(None)
    } else if are_equal
        && width(line.trim_ascii().up_to(&[' '])) > 1
        && !line.trim_ascii().contains("  ")
    {
        collect(words()).map(Some)
    } else if is_file {
        Ok(None)
    } else {
        Err(lost_line_ends(source, line))
    }
}

/// Whether the words are one row of a matrix, as in `01 __ 0A`, and not rows, as in `110 011`.
fn are_codes(line: &str, filled: Option<&Filled>) -> bool {
    let mut words = line.words(&[' ']);
    let has_other_codes = line.has_digit() && !line.has_only("01. _-\t");
    has_other_codes
        || words.clone().all(|word| is_empty(word) || number::whole(word) == Some(1))
        || words.any(|word| {
            prose::is_value_word(word)
                || prose::has_word(word)
                || filled.is_some_and(|f| width(word) > 1 && f.has_name(word))
        })
}

/// Whether equal words fill each line up to the margin, in a way that no drawing's rows would.
fn is_wrapped(lines: &[&str]) -> bool {
    let Some((last, others)) = lines.split_last().filter(|_| lines[0].len() <= WRAP) else {
        return false;
    };
    let word = lines[0].trim_ascii().up_to(&[' ']);
    let is_full = |line: &&str| line.len() == lines[0].len() && line.len() + word.len() >= WRAP;
    let is_whole =
        |line: &&str| line.trim_ascii().parts(&[' ']).all(|other| other.len() == word.len());
    let is_drawn = || Layout::detect(&[word], None) == Layout::Characters && word.has_any(&['#']);
    word.len() < lines[0].trim_ascii().len()
        && word.len() > 1
        && others.iter().all(is_full)
        && lines.iter().all(is_whole)
        && is_drawn()
        && (last.len() < lines[0].len() || lines.iter().any(|line| line.has_any(&['.'])))
}

fn width(word: &str) -> usize {
    pieces::characters(word).count()
}

fn lost_line_ends(source: Source, line: &str) -> Error {
    let message = "the grid's line ends may have been lost, as in React, Vue, Prettier or an HTML \
                   minifier. End each row with / and write each empty cell as “.”: .##/###";
    source.fault(line, message)
}
