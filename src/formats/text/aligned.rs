//! Tables whose columns are lined up with spaces, as pandas and R print them.

use super::{SAMPLE, Source, Text, number, number::is_word};
use itertools::Itertools;

/// How many words ahead the end of a field is looked for.
const MOST_WORDS: usize = 4;

/// Writes `_` for each space inside a field such as `Hard Bin`, which would count as two columns.
/// A space parts two words only if it runs through all rows, and all have something on either side.
pub fn joined(text: &str) -> Option<String> {
    let mut rows = text.split('\n').take(SAMPLE / 8).collect_vec();
    rows.iter().find(|row| row.contains("  ") && row.contains(char::is_alphabetic))?;
    let length = rows[rows.len() / 2].chars().count();
    let has_numbers = |row: &str| row.words(&[' ']).filter_map(number::parse).nth(1).is_some();
    let is_row = |line: &str| {
        let is_spaced = !line.contains([';', '|', '\t']) && line.chars().count() == length;
        is_spaced && (line.trim_ascii_start().contains("  ") || has_numbers(line))
    };
    rows.retain(|line| is_row(line));
    // A note may have a comma, but the header of a CSV file has too.
    rows.first().filter(|header| !header.contains(','))?;
    rows.get(2..).filter(|below| !below.is_empty() && below.iter().all(|row| has_numbers(row)))?;

    let rows = rows.iter().map(|row| row.chars().map(|it| it != ' ').collect_vec()).collect_vec();
    let users = |from, to| rows.iter().filter(|row| row[from..to].contains(&true)).count();
    let join = |row: &str| {
        let (mut joined, mut start) = (String::from(row.up_to(&[' '])), 0);
        for (left, right) in row.split(' ').tuple_windows() {
            let gap = start + left.chars().count();
            let sides =
                || users(start, gap).min(users(gap, gap + field_length(Source(row).after(left))));
            let is_phrase = is_word(left) && is_word(right) && left.len().max(right.len()) > 2;
            let is_inside = is_phrase && (users(gap, gap + 1) > 0 || sides() < rows.len());
            joined.extend([if is_inside { "_" } else { " " }, right]);
            start = gap + 1;
        }
        joined.replace(",_", "_")
    };
    let line = |line: &str| if is_row(line) { join(line) } else { line.into() };
    Some(text.split('\n').map(line).join("\n"))
}

/// The characters from a space up to the next two.
fn field_length(text: &str) -> usize {
    let words = text.split(' ').skip(1).take(MOST_WORDS).take_while(|word| !word.is_empty());
    words.map(|word| 1 + word.chars().count()).sum()
}
