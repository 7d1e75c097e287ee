//! Row and column labels: runs such as 0 1 2, A B C or R1 R2 R3 along a side of the grid.

use crate::formats::text::{Text, all_equal, prose};

const SEPARATORS: &[char] = &[' ', ',', ';', '|', '\t', ':'];

/// A shorter run may be chance, unless both sides have one.
const SHORTEST_RUN: usize = 3;

/// A run this long is no chance, even if the grid's cells use the same codes.
const SURE_RUN: usize = 6;

/// Removes the labels, and says whether the rows had any.
pub fn strip(rows: &mut Vec<&str>) -> bool {
    if rows.len() < 2 {
        return false;
    }
    let mut has_both = false;
    if let Some((at, run)) =
        [0, rows.len() - 1].into_iter().find_map(|at| Some((at, column_run(rows[at])?)))
    {
        let line = rows.remove(at);
        let leaves_corner = line.starts_with([' ', '\t', ',', ';', '"']);
        has_both = leaves_corner
            && row_run(rows).is_some()
            && rows.iter().all(|row| tokens(row).count() <= run.length + 1);
        if !has_both && !is_sure(run, rows, 0) {
            rows.insert(at, line);
        }
    }
    let has_row_labels = has_both || row_run(rows).is_some_and(|run| is_sure(run, rows, 1));
    if has_row_labels {
        cut_row_labels(rows);
    }
    has_row_labels
}

#[derive(Clone, Copy)]
struct Run<'a> {
    length: usize,
    greatest: &'a str,
}

/// `skip` is how many tokens of each row are labels themselves.
fn is_sure(run: Run, rows: &[&str], skip: usize) -> bool {
    let is_used = |row: &&str| {
        let is_drawn = run.greatest.len() == 1 && !row.trim_ascii().has_any(SEPARATORS);
        tokens(row)
            .skip(skip)
            .any(|token| token == run.greatest || (is_drawn && token.contains(run.greatest)))
    };
    run.length >= SURE_RUN || (run.length >= SHORTEST_RUN && !rows.iter().any(is_used))
}

fn column_run(line: &str) -> Option<Run<'_>> {
    let ruler = line.trim_ascii();

    let is_ruler = ruler.starts_with(['0', '1'])
        && ruler
            .as_bytes()
            .windows(2)
            .all(|pair| matches!(pair, [b'9', b'0']) || (pair[0] < b'9' && pair[1] == pair[0] + 1));
    if is_ruler && ruler.len() >= SHORTEST_RUN {
        let last = ruler.len().min(9) - 1;
        return Some(Run { length: ruler.len(), greatest: &ruler[last..=last] });
    }
    let has_corner_name = tokens(line)
        .next()
        .is_some_and(|first| rank(first).is_none() || first.eq_ignore_ascii_case("y"));
    run(&mut tokens(line).skip(usize::from(has_corner_name)), false)
}

fn row_run<'a>(rows: &[&'a str]) -> Option<Run<'a>> {
    let written = rows.iter().filter(|row| !row.is_blank());
    let has_cells = || rows.iter().any(|row| tokens(row).nth(1).is_some());
    run(&mut written.map(|row| label(row).0), true).filter(|_| has_cells())
}

/// Labels that count from the first rank, or, if `may_fall`, down to it.
fn run<'a>(labels: &mut dyn Iterator<Item = &'a str>, may_fall: bool) -> Option<Run<'a>> {
    let first = labels.next()?;
    let (prefix, start) = rank(first)?;
    let (mut last, mut length, mut step) = (first, 1, 0);
    for label in labels {
        let (other_prefix, value) = rank(label)?;
        step = if length == 1 { (value - start).signum() } else { step };
        if other_prefix != prefix || step == 0 || value != start + step * length {
            return None;
        }
        (last, length) = (label, length + 1);
    }
    let (least, greatest) = if step < 0 { (start - length + 1, first) } else { (start, last) };
    (length > 1 && least <= 1 && (step > 0 || may_fall))
        .then_some(Run { length: length as usize, greatest })
}

/// What a label has before its number, and the number. A, B, …, Z, AA count from 1.
fn rank(label: &str) -> Option<(&str, i64)> {
    let label = label.trim_end_matches([']', '.', ')']);
    let prefix = label.trim_end_matches(|c: char| c.is_ascii_digit());
    if prefix.len() < label.len() {
        return Some((prefix, label[prefix.len()..].parse::<u32>().ok()?.into()));
    }
    let is_letters =
        (1..=2).contains(&label.len()) && label.bytes().all(|b| b.is_ascii_alphabetic());
    is_letters
        .then(|| ("A", label.bytes().fold(0, |value, letter| 26 * value + i64::from(letter & 31))))
}

fn tokens(line: &str) -> impl Iterator<Item = &str> {
    let parts = line.words(SEPARATORS).map(|part| part.trim_matches(['"', '*']));
    parts.filter(|part| !part.is_empty() && !is_heading(part))
}

/// Whether the line starts like `Row 1:`.
pub fn names_row(line: &str) -> bool {
    is_heading(line.trim_ascii_start().up_to(&[' '])) && rank(label(line).0).is_some()
}

fn is_heading(word: &str) -> bool {
    prose::is_among(word, &["row", "col", "column"])
}

/// The first token of a row, and where it ends.
fn label(row: &str) -> (&str, usize) {
    let mut rest = row.trim_start_matches(' ');
    if let Some((heading, number)) = rest.split_once(' ')
        && is_heading(heading.trim_start_matches(['"', '*']))
    {
        rest = number;
    }
    let token = rest.up_to(SEPARATORS);
    (token.trim_matches(['"', '*']), row.len() - rest.len() + token.len())
}

fn cut_row_labels(rows: &mut [&str]) {
    let widest = rows.iter().map(|row| label(row).1).max().unwrap_or(0);
    let delimiter = |row: &&str| row[label(row).1..].trim_start_matches(' ').bytes().next();
    let written = || rows.iter().filter(|row| !row.is_blank());
    let is_delimited = all_equal(written().map(delimiter))
        && written()
            .next()
            .and_then(delimiter)
            .is_some_and(|sign| SEPARATORS.contains(&sign.into()));
    for row in rows {
        let end = label(row).1;
        let cells = row[end..].trim_start_matches(' ');
        // Spaces after a label are padding only as far as the widest label reaches.
        let padded = &row[widest.min(row.len() - cells.len())..];
        *row = if is_delimited { cells.get(1..).unwrap_or(cells) } else { padded };
    }
}
