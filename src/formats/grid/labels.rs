//! Row and column labels: runs such as 0 1 2, A B C or R1 R2 R3 along a side of the grid.

use crate::Result;
use crate::formats::symbols::is_empty;
use crate::formats::text::prose::is_heading;
use crate::formats::text::{Source, Text, number, pieces, prose};
use itertools::Itertools;

const SEPARATORS: &[char] = &[',', ' ', ';', '|', '\t', ':'];

/// In place of a prefix, for labels that are letters.
const LETTERS: &str = "A–Z";

/// A shorter run may be chance, unless both sides have one.
const SHORTEST_RUN: usize = 3;

/// A run this long is no chance, even if the grid's cells use the same codes.
const SURE_RUN: usize = 6;

/// Removes the labels, and says whether the rows had any. Those of the columns may be among the
/// captions `above`, if their corner has a name.
pub fn strip<'a>(source: Source, above: &[&'a str], rows: &mut Vec<&'a str>) -> Result<bool> {
    let start = start_of_labels(&[above, &rows[..rows.len().min(8)]].concat());
    // A sheet may have empty rows around a labelled table.
    rows.retain(|row| start.is_none() || row.is_blank() || tokens(row).next().is_some());
    if rows.len() < 2 {
        return Ok(false);
    }
    // Under the labels of the columns, pandas gives the name of the rows a line of its own.
    let is_name = |row: &str| tokens(row).count() <= 1 && row.contains(char::is_alphabetic);
    let (end, has_name) = (rows.len(), is_name(rows[1]) && !is_name(rows[rows.len() - 1]));
    let is_on_top = column_run(rows[0]).is_some_and(|run| run.counts);
    let unnamed = if is_on_top { (0, 1..end) } else { (end - 1, 0..end - 1) };
    let sides = [(0, 1 + usize::from(has_name)..end), unnamed];
    let captions = above.iter().rev().take(2).map(|&line| (line, 0..end));
    for (line, rest) in captions.chain(sides.map(|(at, rest)| (rows[at], rest))) {
        let Some(columns) = column_run(line) else { continue };
        let cells = &rows[rest.clone()];
        if let Some(run) = row_run(cells).filter(|run| are_both_sides(line, columns, *run, cells)) {
            if let Some(label) = columns.jump.or(run.jump) {
                let cause = format!("rows or columns are left out before the label {label}");
                return Err(source.fault(label, &format!("{cause}; put them in, with no cells")));
            }
            *rows = cells.to_vec();
            cut_row_labels(rows);
            return Ok(true);
        } else if rest.len() + 1 == end && is_sure(columns, cells, 0) {
            *rows = cells.to_vec();
            break;
        }
    }
    let has_row_labels = row_run(rows).is_some_and(|run| is_sure(run, rows, 1));
    if has_row_labels {
        cut_row_labels(rows);
    } else if let Some(line) = start {
        return Err(source.fault(line, "labels start here but break off; keep only labelled cells"));
    }
    Ok(has_row_labels)
}

/// A line from whose corner numbers count both across and down.
fn start_of_labels<'a>(lines: &[&'a str]) -> Option<&'a str> {
    let counts = |all, may_fall| run(all, may_fall).is_some_and(|run| run.counts && run.length > 2);
    let across = |line| tokens(line).filter(|token| number::position(token).is_some()).collect();
    let is_top = |top| number::parse(label(top).0).is_none() && counts(across(top), false);
    let is_side = |rows: [_; 3]| counts(rows.map(|row| label(row).0).into(), true);
    let written = lines.iter().copied().filter(|line| tokens(line).next().is_some());
    Some(written.tuple_windows().find(|&(top, a, b, c)| is_top(top) && is_side([a, b, c]))?.0)
}

/// Labels that rise or fall.
#[derive(Clone, Copy)]
pub struct Run<'a> {
    length: usize,
    /// Whether they count by ones, and are not spelled as codes are.
    counts: bool,
    /// Whether they count from 0, 1 or A.
    is_usual: bool,
    /// The label that is least likely to be a code as well.
    extreme: &'a str,
    /// The first label after a step that is longer than another.
    jump: Option<&'a str>,
}

impl Run<'_> {
    /// `skip` is how many tokens of each row are labels themselves.
    fn is_used_in(self, rows: &[&str], skip: usize) -> bool {
        rows.iter().any(|row| {
            let is_drawn = self.extreme.len() == 1 && !row.trim_ascii().contains(SEPARATORS);
            let mut cells = tokens(row).skip(skip);
            cells.any(|cell| cell == self.extreme || (is_drawn && cell.contains(self.extreme)))
        })
    }
}

/// Whether a run on one side alone is no chance.
fn is_sure(run: Run, rows: &[&str], skip: usize) -> bool {
    let is_long = run.length >= SHORTEST_RUN + usize::from(!run.is_usual);
    run.counts && (run.length >= SURE_RUN || (is_long && !run.is_used_in(rows, skip)))
}

/// Whether the line and the first column are labels, with a corner that is blank or has a name.
fn are_both_sides(line: &str, columns: Run, rows: Run, cells: &[&str]) -> bool {
    let is_new = |name: &str| cells.iter().all(|row| tokens(row).all(|cell| cell != name));
    let name = tokens(line).next().filter(|_| tokens(line).count() > columns.length);
    let is_long = columns.length + rows.length >= SURE_RUN;
    let is_code = |name: &str| prose::words(name).all(|w| w.len() < 2) && !name.has_only("xXyY");
    let stands_out = |name| !is_empty(name) && is_new(name) && (is_long || !is_code(name));
    let is_named = name.is_some_and(stands_out) || tokens(line).count() > columns.length + 1;
    let first = line.trim_start_matches(['|', ' ']).up_to(SEPARATORS);
    let is_set_in = line.starts_with([' ', '\t', ',', ';', '"']) || is_heading(first);
    let is_blank = is_set_in && name.and_then(rank).is_none();
    let widest = cells.iter().map(|row| tokens(row).count()).max().unwrap_or(0);
    let is_aligned = widest > columns.length || line.starts_with([',', ';', '\t']);
    let is_used = || columns.is_used_in(cells, 1) || rows.is_used_in(cells, 1);
    let is_rare = || (columns.counts || columns.length > 2) && !is_used();
    let is_unmistakable = is_aligned && (is_long || (name.is_none() && is_rare()));
    let is_usual = columns.is_usual && rows.is_usual && (is_aligned || !line.contains('.'));
    widest <= columns.length + 1 && (is_named || (is_blank && (is_usual || is_unmistakable)))
}

pub fn column_run(line: &str) -> Option<Run<'_>> {
    let ruler = line.trim_ascii();
    let digits = "0123456789".bytes().cycle().skip(usize::from(ruler.starts_with('1')));
    if ruler.len() >= SHORTEST_RUN && ruler.bytes().eq(digits.take(ruler.len())) {
        let (length, last) = (ruler.len(), ruler.len().min(9) - 1);
        let extreme = &ruler[last..=last];
        return Some(Run { length, counts: true, is_usual: true, extreme, jump: None });
    }
    let from = |skipped| run(tokens(line).skip(skipped).collect(), false);
    let has_name = tokens(line).take(1).all(|name| rank(name).is_none() || !name.has_digit());
    // A corner of several words may be a title, unless the rows have labels too.
    let corner = pieces::header(line).and_then(|(_, all)| all.into_iter().find(|f| !f.is_empty()));
    let words = corner.map(|corner| tokens(corner).count()).filter(|&words| words > 1);
    let after_words = || Some(Run { counts: false, ..from(words?)? });
    from(0).or_else(|| has_name.then(|| from(1))?).or_else(after_words)
}

fn row_run<'a>(rows: &[&'a str]) -> Option<Run<'a>> {
    let labels = rows.iter().filter(|row| !row.is_blank()).map(|row| label(row).0);
    let labels = labels.take_while_inclusive(|label| rank(label).is_some()).collect();
    run(labels, true).filter(|_| rows.iter().any(|row| tokens(row).nth(1).is_some()))
}

/// Only the labels of rows usually fall.
fn run(labels: Vec<&str>, may_fall: bool) -> Option<Run<'_>> {
    let ranks: Vec<_> = labels.iter().map(|label| rank(label)).collect::<Option<_>>()?;
    // A ruler gives only the last digits.
    let is_ruler = !may_fall && ranks.len() > 9;
    let step = |(a, b)| if (a, b) == (9, 0) && is_ruler { 1 } else { b - a };
    let steps: Vec<_> = ranks.iter().map(|rank| rank.1).tuple_windows().map(step).collect();
    let shortest = steps.iter().map(|step| step.abs()).min().filter(|&step| step > 0)?;
    let jump = steps.iter().position(|step| step.abs() > shortest).map(|i| labels[i + 1]);
    let counts = shortest == 1 && jump.is_none() && (may_fall || steps[0] > 0);
    let ((prefix, first), (_, last)) = (ranks[0], ranks[steps.len()]);
    let is_usual = counts && matches!(first.min(last), 0 | 1);
    let extreme = labels[if first.abs() >= last.abs() { 0 } else { steps.len() }];
    let is_run = steps.iter().map(|step| step.signum()).all_equal()
        && ranks.iter().map(|rank| rank.0).all_equal()
        && (is_usual || prefix != LETTERS);
    let is_padded = |label: &str| label.starts_with('0') && label.len() > labels[0].len();
    let is_code = |label: &&str| label.contains(".0") || label.contains(",0") || is_padded(label);
    let counts = counts && !labels.iter().any(is_code);
    is_run.then_some(Run { length: labels.len(), counts, is_usual, extreme, jump })
}

/// What a label has before its number, and the number. A, B, …, Z, AA count from 1.
fn rank(label: &str) -> Option<(&str, i64)> {
    let (value, label) = (number::position(label), label.trim_end_matches([']', '.', ')']));
    let prefix = label.trim_end_matches(|c: char| c.is_ascii_digit());
    if let Some(value) = value.or_else(|| number::whole(label)) {
        return Some(("", value));
    } else if prefix.len() < label.len() {
        return Some((prefix, label[prefix.len()..].parse::<u32>().ok()?.into()));
    }
    let is_letters = matches!(label.len(), 1 | 2) && label.bytes().all(|b| b.is_ascii_alphabetic());
    let value = || label.bytes().fold(0, |value, letter| 26 * value + i64::from(letter & 31));
    is_letters.then(|| (LETTERS, value()))
}

/// After a semicolon or a tab, a lone comma is a decimal point.
fn separators(line: &str) -> &'static [char] {
    let fields = line.trim_ascii().trim_end_matches(';').rsplit_once([';', '\t']);
    &SEPARATORS[usize::from(fields.is_some_and(|(_, last)| last.split(',').nth(2).is_none()))..]
}

fn tokens(line: &str) -> impl Iterator<Item = &str> {
    let parts = line.words(separators(line)).map(|part| part.trim_matches(['"', '*']));
    parts.filter(|part| !part.is_empty() && !is_heading(part))
}

/// Whether the labels of two rows differ by one.
pub fn are_neighbours(a: &str, b: &str) -> bool {
    row_run(&[a, b]).is_some_and(|run| run.counts)
}

/// Whether the line starts like `Row 1:`.
pub fn names_row(line: &str) -> bool {
    is_heading(line.trim_ascii_start().up_to(&[' '])) && rank(label(line).0).is_some()
}

/// The first token of a row, and where it ends.
fn label(row: &str) -> (&str, usize) {
    let is_sheet = row.trim_ascii().contains('\t');
    let mut rest = if is_sheet { row.trim_start_matches(' ') } else { row.trim_ascii_start() };
    if let Some((heading, number)) = rest.split_once(' ')
        && is_heading(heading.trim_start_matches(['"', '*']))
    {
        rest = number;
    }
    let token = rest.up_to(separators(row));
    (token.trim_matches(['"', '*']), row.len() - rest.len() + token.len())
}

fn cut_row_labels(rows: &mut [&str]) {
    let widest = rows.iter().map(|row| label(row).1).max().unwrap_or(0);
    let delimiter = |row: &&str| row[label(row).1..].trim_start_matches(' ').chars().next();
    let common = rows.iter().filter(|row| !row.is_blank()).map(delimiter).all_equal_value();
    let is_delimited = matches!(common, Ok(Some(sign)) if SEPARATORS.contains(&sign));
    for row in rows {
        let end = label(row).1;
        let cells = row[end..].trim_start_matches(' ');
        // Spaces after a label are padding only as far as the widest label reaches.
        let padded = &row[widest.min(row.len() - cells.len())..];
        *row = if is_delimited { cells.get(1..).unwrap_or(cells) } else { padded };
    }
}
