//! Rows that share a line: parted by `/`, or joined by a host such as React or a minifier.
//! This is the one place that detects lost line ends, for the element too.

use super::{Cut, Kind, Row, lines};
use crate::Result;
use crate::formats::input::Input;
use crate::formats::options::{Interface, Labels, ReadOptions};
use crate::formats::question::{Doubt, Found, Proposal};
use crate::formats::symbols::is_empty;
use crate::formats::text::{Source, Text, number, prose};
use crate::formats::{MAX_ROWS, limits};
use itertools::Itertools;

/// No code formatter wraps its text at a shorter line.
const SHORTEST_WRAP: usize = 70;

/// Gives each row a line of its own, or else the doubt that prevents that.
pub fn restore<'a>(input: Input<'a>, lines: &mut Vec<Row<'a>>) -> Result<Option<Found>> {
    let Input { source, said, .. } = input;
    if said.is_list() {
        return Ok(None);
    }
    if let Some(rows) = parted_by_slashes(input, lines)? {
        let titles = lines.iter().filter(|line| is_title(line)).copied();
        *lines = titles.merge_by(rows, |title, row| title.at < row.at).collect();
        return Ok(None);
    }
    let text = source.0.trim_ascii();
    if text.contains('\n') {
        let is_in_doubt = !said.is_grid() && is_wrapped(lines, said.interface);
        return Ok(is_in_doubt.then(|| lost(source)));
    }
    if !are_rows(text, input) {
        return Ok(None);
    }
    // Where no symbol stands for an empty cell, a space may.
    let has_no_empties = text.chars().filter(|&symbol| symbol != ' ').all_equal();
    if has_no_empties && said.labels == Some(Labels::NONE) {
        return Ok(None);
    } else if has_no_empties && !said.is_grid() {
        let options = ReadOptions { labels: Some("none".into()), ..ReadOptions::default() };
        let one_row = Proposal { name: "one row with gaps".into(), options };
        let rows = Proposal::format("a row for each word", "grid");
        let cause = "the spaces may be gaps, or line ends that were lost (write those as /)";
        return Ok(Some(Doubt::between(cause, vec![rows, one_row])));
    }
    *lines = collect(source, text.split(' '))?;
    Ok(None)
}

/// The doubt about a grid of one row, if that row may be several that were joined.
pub fn doubt_about_row(input: Input, cut: Cut) -> Option<Found> {
    let (Input { source, said, .. }, text) = (input, input.source.0.trim_ascii());
    let has_joints = text.split(", ").any(|part| part.contains(' ')) && !text.contains('\n');
    // A file's line, which has its line end and none before it, has not been through a host.
    let is_file = source.0.ends_with('\n') && !source.0.starts_with('\n');
    let may_be_joined = said.interface == Interface::Tag || (cut == Cut::Characters && !is_file);
    let is_in_doubt = has_joints && may_be_joined && input.opening.is_none() && !said.is_grid();
    is_in_doubt.then(|| lost(source))
}

fn lost(source: Source) -> Found {
    let message = "the grid's line ends may have been lost, as in React, Vue, Prettier or an HTML \
                   minifier. End each row with / and write each empty cell as “.”, as in .##/###";
    let fault = source.fault(source.0.trim_ascii_start(), message);
    Doubt::refusing(fault, vec![Proposal::format("each line is one row", "grid")])
}

fn is_title(line: &Row) -> bool {
    match line.kind {
        Kind::Plain => false,
        Kind::Wordy => prose::is_sentence(line.text) || line.text.contains([',', ';', '\t']),
        Kind::Blank | Kind::Rule | Kind::Note => true,
    }
}

/// The rows of `.##/###`. Where that takes several lines, each but the last ends with a slash.
fn parted_by_slashes<'a>(input: Input<'a>, lines: &[Row<'a>]) -> Result<Option<Vec<Row<'a>>>> {
    let Input { source, said, .. } = input;
    if !source.0.contains('/') {
        return Ok(None);
    }
    let written = lines.iter().filter(|line| !is_title(line)).map(|line| line.text.trim_ascii());
    let Some(first) = written.clone().next() else { return Ok(None) };
    let has_slashes = written.clone().tuple_windows().all(|(line, _)| line.ends_with('/'))
        && first.contains('/')
        && !first.has_only("/ ")
        && !first.to_ascii_lowercase().contains("n/a")
        && !said.filled.may_name("/");
    if !has_slashes {
        return Ok(None);
    }
    let rows = written.flat_map(|line| line.split_terminator('/'));
    let has_spaces = source.0.starts_with(' ') || rows.clone().any(|row| row.contains(' '));
    let mut rows = collect(source, rows.map(str::trim_ascii))?;
    // Spaces may be empty cells or padding, and hosts add and drop them. Equal rows leave no doubt.
    if has_spaces && !rows.iter().map(|row| Cut::Characters.width(row.text)).all_equal() {
        let doubt = "the rows differ in length, so their spaces may be cells or padding; \
                     write each empty cell as “.”, and no spaces";
        return Err(source.fault(first, doubt));
    }
    // Nothing between two slashes is an empty row, and no blank line.
    rows.iter_mut().filter(|row| row.kind == Kind::Blank).for_each(|row| row.kind = Kind::Plain);
    Ok(Some(rows))
}

fn collect<'a>(source: Source, rows: impl Iterator<Item = &'a str>) -> Result<Vec<Row<'a>>> {
    let rows: Vec<_> = rows.take(MAX_ROWS + 1).map(|text| lines::row(source, text)).collect();
    limits::check(rows.len(), MAX_ROWS, "rows").map(|()| rows)
}

/// Whether the words of a line are equally wide rows, as in `110 011`, and not the codes of one
/// row, as in `01 __ 0A`, nor points, as in `0,0 3,0`.
fn are_rows(line: &str, input: Input) -> bool {
    let words = line.split(' ');
    if !line.contains(' ')
        || !matches!(
            words.clone().map(|word| Cut::Characters.width(word)).all_equal_value(),
            Ok(2..)
        )
    {
        return false;
    }
    if line.contains([',', ';']) {
        return words
            .into_iter()
            .all(|word| word.trim_matches([',', ';']).matches([',', ';']).count() > 1);
    }
    let is_code = |word: &str| {
        word.contains(['2', '3', '4', '5', '6', '7', '8', '9'])
            || (word.has_digit() && word.has_letter())
            || prose::is_value_word(word)
            || prose::has_word(word)
            || input.said.filled.lists(word)
    };
    let is_bit = |word: &str| is_empty(word) || number::whole(word) == Some(1);
    !words.clone().any(is_code) && !words.clone().all(is_bit)
}

/// Whether rows were run together, and then broken again wherever a line was full.
fn is_wrapped(lines: &[Row], interface: Interface) -> bool {
    let written = lines.iter().filter(|line| line.kind != Kind::Blank).map(|line| line.text);
    let (Some(first), Some(last)) = (written.clone().next(), written.clone().next_back()) else {
        return false;
    };
    let word = first.trim_ascii().up_to(&[' ']);
    let is_full =
        |line: &str| (SHORTEST_WRAP..2 * SHORTEST_WRAP).contains(&(line.len() + word.len()));
    let is_row = |other: &str| other.len() == word.len() && !other.contains([',', ';']);
    // The digits of a file are a matrix.
    let is_suspect = interface == Interface::Tag || (word.len() > 1 && first.contains('#'));
    is_suspect
        && word.len() < first.trim_ascii().len()
        && (last.len() < first.len() || word.len() > 3 || first.contains("##"))
        && written.clone().tuple_windows().all(|(line, _)| is_full(line))
        && written.flat_map(|line| line.trim_ascii().split(' ')).all(is_row)
}
