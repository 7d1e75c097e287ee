//! The sign that parts the fields of a sheet.

use super::layout::{has_two_numbers, is_count, is_drawing, may_have_marks, plain};
use super::{Kind, Row};
use crate::formats::filled::Filled;
use crate::formats::text::{Text, character_length, number, prose};
use itertools::{Itertools, izip};

/// Of two that part as many rows, the first is the separator: `1,0;0,0` has decimal commas.
const SEPARATORS: [u8; 4] = *b"\t;|,";

/// The sign that parts the most rows, if it parts at least half of them and is no symbol.
pub fn find(lines: &[Row], has_plain_rows: bool, filled: &Filled) -> Option<u8> {
    let (mut parted, mut rows) = ([0_usize; 4], 0);
    for line in plain(lines) {
        // A tab that indents a line parts nothing.
        let signs = count_signs(line.trim_ascii()).map(|count| count > 0);
        for (count, is_in) in parted.iter_mut().zip(signs) {
            *count += usize::from(is_in);
        }
        // One field alone, or a count, says nothing against a separator.
        let is_one_field = || is_count(line) || is_code(line.trim_matches([';', ' ', '\t']));
        rows += usize::from(signs != [false; 4] || !is_one_field());
    }
    let mut candidates = Vec::new();
    let records = if has_plain_rows { [0; 4] } else { count_records(lines) };
    for (sign, parted, records) in izip!(SEPARATORS, parted, records) {
        let is_common = parted + records > 0 && 2 * parted + records >= rows;
        if is_common || (records == 0 && is_only_at_ends(lines, sign, filled)) {
            candidates.push((sign, parted + records));
        }
    }
    candidates.retain(|&(sign, _)| !is_symbol(sign, lines, filled));
    candidates.into_iter().rev().max_by_key(|&(_, parted)| parted).map(|(sign, _)| sign)
}

/// A sheet with one cell in each row has its tabs, or its semicolons, only at the ends of lines.
fn is_only_at_ends(lines: &[Row], sign: u8, filled: &Filled) -> bool {
    let sign = char::from(sign);
    let is_named = |line: &Row| filled.lists(line.text.trim_matches([sign, ' ']));
    let has_sign = |line: &Row| line.text.has_byte(|byte| char::from(byte) == sign);
    let is_row =
        |line: &Row| line.kind == Kind::Plain || (line.kind == Kind::Wordy && is_named(line));
    plain(lines).all(|line| is_code(line.trim_matches([sign, ' '])))
        && lines.iter().any(|line| has_sign(line) && is_row(line))
}

/// Whether the text is at most one cell, however its row is cut.
fn is_code(text: &str) -> bool {
    let is_decimal = text.get(1..) == Some(".0");
    text.is_empty()
        || character_length(text) == text.len()
        || is_decimal
        || prose::is_value_word(text)
}

/// How often a line has each separator outside quotes. One `;` that ends it parts nothing.
fn count_signs(line: &str) -> [usize; 4] {
    let (mut all, mut outside, mut is_quoted) = ([0; 4], [0; 4], false);
    for byte in line.bytes() {
        let place = match byte {
            b'\t' => 0,
            b';' => 1,
            b'|' => 2,
            b',' => 3,
            _ => {
                is_quoted ^= byte == b'"';
                continue;
            }
        };
        all[place] += 1;
        outside[place] += usize::from(!is_quoted);
    }
    if all[1] == 1 && line.ends_with(';') {
        (all[1], outside[1]) = (0, 0);
    }
    // A lone quote belongs to a field of several lines.
    if is_quoted { all } else { outside }
}

/// For each separator, the lines of words that have it as often as the line above or below.
fn count_records(lines: &[Row]) -> [usize; 4] {
    let has_inner_tabs = lines.iter().any(|line| line.text.trim_ascii().has_byte(|it| it == b'\t'));
    let signs =
        |line: &Row| count_signs(if has_inner_tabs { line.text } else { line.text.trim_ascii() });
    let counts =
        lines.iter().filter(|line| line.may_be_data()).map(|line| (Some(line), signs(line)));
    // A field in quotes may go on over lines that have no sign.
    let counts = counts
        .filter(|(line, signs)| *signs != [0; 4] || line.is_some_and(|it| !it.text.contains('"')));
    let padded = [(None, [0; 4])].into_iter().chain(counts).chain([(None, [0; 4])]);
    let mut records = [0; 4];
    for ((_, above), (line, here), (_, below)) in padded.tuple_windows() {
        let is_wordy = line.is_some_and(|line| line.kind == Kind::Wordy);
        for sign in 0..4 {
            let is_alike = here[sign] == above[sign] || here[sign] == below[sign];
            records[sign] += usize::from(is_wordy && here[sign] > 0 && is_alike);
        }
    }
    records
}

/// Whether the sign is rather a symbol of a drawing, as in `##,#`, or a decimal comma.
fn is_symbol(sign: u8, lines: &[Row], filled: &Filled) -> bool {
    let sign = char::from(sign);
    let mut marked =
        plain(lines).filter(|line| may_have_marks(line) && !line.contains('"')).peekable();
    let is_square_drawing = marked.peek().is_some_and(|line| line.contains('#'))
        && plain(lines).map(|line| line.chars().count()).all_equal()
        && !plain(lines).map(|line| line.matches(sign).count()).all_equal();
    let mut fields = marked.flat_map(|line| line.split(sign));
    let has_decimals = |line: &str| {
        line.trim_ascii().contains(' ')
            && line.split_ascii_whitespace().all(number::is_number)
            && !line.contains(", ")
            && !line.contains(" ,")
    };
    (sign != '\t' && filled.may_name(&sign.to_string()))
        || fields.any(|field| is_drawing(field.trim_ascii()))
        || is_square_drawing
        || (sign == ',' && is_in_printed_note(lines))
        || (sign == ',' && plain(lines).next().is_some() && plain(lines).all(has_decimals))
}

/// Whether the last comma comes after columns of numbers, as in `0  1  edge, die`.
fn is_in_printed_note(lines: &[Row]) -> bool {
    let last = lines.iter().rev().find_map(|line| line.text.split_once(','));
    last.is_some_and(|(start, _)| start.trim_ascii().contains("  ") && has_two_numbers(start))
}
