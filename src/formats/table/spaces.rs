//! What spaces mean where there is no separator: they part codes, or they are empty cells.

use super::layout::{has_two_numbers, is_drawing, may_have_marks, plain};
use super::{Cut, Kind, Row};
use crate::formats::filled::{BLANK, Filled};
use crate::formats::symbols::is_empty;
use crate::formats::text::{Text, number, prose};
use itertools::Itertools;

/// Whether every second column is blank, and some two symbols are just one such column apart.
pub fn is_spaced(lines: &[Row]) -> bool {
    let characters = |row| Cut::Characters.of(str::trim_ascii_start(row));
    let has_neighbours =
        |row| characters(row).step_by(2).tuple_windows().any(|(a, b)| a != BLANK && b != BLANK);
    let plain_lines = lines.iter().filter(|line| line.kind == Kind::Plain);
    plain(lines).all(|row| characters(row).skip(1).step_by(2).all(|it| it == BLANK))
        && plain_lines.map(|line| line.indent().len() % 2).all_equal()
        && plain(lines).any(has_neighbours)
}

/// Whether spaced rows are full rows of codes, so that an indent is no cell.
pub fn is_matrix(lines: &[Row]) -> bool {
    let mut words = plain(lines).flat_map(|row| Cut::Words.of(row));
    let has_codes =
        words.clone().any(is_empty) || !words.by_ref().filter(|it| it.has_digit()).all_equal();
    has_codes && plain(lines).map(|row| Cut::Words.width(row)).all_equal()
}

/// Whether spaces part codes, and are not the empty cells of a drawing.
pub fn are_words(lines: &[Row], has_plain_rows: bool, filled: &Filled) -> bool {
    let words = || plain(lines).flat_map(|row| Cut::Words.of(row));
    let is_value =
        |word: &str| word.len() > 1 && (prose::is_value_word(word) || is_decimal_bit(word));
    let is_named = |line: &Row| line.kind == Kind::Wordy && filled.lists(line.text.trim_ascii());
    if (words().all(|word| is_value(word) || word.len() == 1) && words().any(is_value))
        || lines.iter().any(is_named)
    {
        return true;
    }
    let records = if has_plain_rows { 0 } else { count_spaced_records(lines, filled) };
    let parted = plain(lines).filter(|row| row.trim_ascii().has_byte(|byte| byte == b' ')).count();
    let mut marked =
        plain(lines).filter(|row| may_have_marks(row)).flat_map(|row| Cut::Words.of(row));
    let is_letters = |line: &&Row| {
        line.kind == Kind::Wordy
            && !prose::is_sentence(line.text)
            && !line.text.trim_ascii().contains(' ')
    };
    let rows = plain(lines).count() + lines.iter().filter(is_letters).count();
    if 2 * parted + records <= rows || marked.any(is_drawing) {
        return false;
    } else if records > 0 {
        return true;
    } else if words().flat_map(str::chars).all_equal() {
        // With one mark, spaces are the gaps of a drawing, unless it is a uniform table.
        return words().all(|word| word == "1" || is_empty(word)) && plain(lines).all_equal();
    }
    let has_one_length = words().map(str::len).all_equal() && words().all(|word| word.len() > 1);
    // The top row may be labels, with no field over those on the left.
    let mut widths =
        plain(lines).skip(usize::from(has_plain_rows)).map(|row| Cut::Words.width(row));
    widths.all_equal() || has_one_length || !words().any(is_run)
}

/// `1.0` or `0.000e+00`
fn is_decimal_bit(word: &str) -> bool {
    word.get(1..3) == Some(".0") && matches!(number::whole(word), Some(0 | 1))
}

/// Whether a word is several symbols in a row, and no number or name.
fn is_run(word: &str) -> bool {
    word.len() > 1
        && !number::is_number(word)
        && !prose::is_value_word(word)
        && !super::is_ellipsis(word)
        && !word.has_only("_-")
}

/// The lines of words that are like the next or the last one: they have as many words, and share a
/// word, have a code that `filled` names, or have two numbers each.
fn count_spaced_records(lines: &[Row], filled: &Filled) -> usize {
    let is_like = |line: &str, other: &str| {
        let is_shared = |(word, beside): (&str, &str)| word == beside && prose::has_word(word);
        let mut side_by_side = Cut::Words.of(line).zip(Cut::Words.of(other)).skip(1);
        let is_named = Cut::Words.of(line).any(|word| filled.lists(word) && prose::has_word(word));
        let repeats = Cut::Words.of(line).tuple_windows().any(is_shared)
            || other.contains(line.trim_ascii().up_to(&[' ']));
        Cut::Words.width(line) == Cut::Words.width(other)
            && line.trim_ascii().contains(' ')
            && (is_named
                || repeats
                || side_by_side.any(is_shared)
                || (has_two_numbers(line) && has_two_numbers(other)))
    };
    let rows = lines.iter().filter(|line| line.may_be_data() && !prose::is_setting(line.text));
    let padded = [None].into_iter().chain(rows.map(Some)).chain([None]);
    let is_record = |&(above, line, below): &(Option<&Row>, Option<&Row>, Option<&Row>)| {
        let line = line.filter(|line| line.kind == Kind::Wordy);
        line.is_some_and(|line| {
            [above, below].into_iter().flatten().any(|other| is_like(line.text, other.text))
        })
    };
    padded.tuple_windows().filter(is_record).count()
}
