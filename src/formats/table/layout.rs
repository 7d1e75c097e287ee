//! What parts the fields of a line. All the rows of the text are asked, and no titles.

use super::{Cut, Kind, Row};
use crate::formats::filled::{BLANK, Filled};
use crate::formats::options::Said;
use crate::formats::symbols::is_empty;
use crate::formats::text::{Text, character_length, number, prose};
use itertools::{Itertools, izip};
use std::cmp::Reverse;

/// Of two that part as many rows, the first is the separator: `1,0;0,0` has decimal commas.
const SEPARATORS: [u8; 4] = *b"\t;|,";

/// With fewer lines that have no words, the lines of words may be the rows.
const FEWEST_PLAIN_ROWS: usize = 3;

#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    /// `0,0 3,0 3,1` or `0 0, 3 0, 3 1`: this sign parts the points of a line.
    Pairs(char),
    /// `x;;"x"`
    Separated(u8),
    /// `| x | | x |`
    Bars,
    /// `# #   #`: a space after each character, which may itself be a space.
    Spaced,
    /// `01  01 __`
    Words,
    /// `##.#`
    Characters,
}

pub fn of(lines: &[Row], said: &Said) -> Layout {
    let has_plain_rows = plain(lines).nth(FEWEST_PLAIN_ROWS - 1).is_some();
    if let Some(sign) = [';', ' ', ','].into_iter().find(|&sign| are_pairs(lines, sign)) {
        Layout::Pairs(sign)
    } else if let Some(sign) = separator(lines, has_plain_rows, &said.filled) {
        Layout::Separated(sign)
    } else if is_spaced(lines) {
        if is_matrix(lines) { Layout::Words } else { Layout::Spaced }
    } else if said.is_list() || are_words(lines, has_plain_rows, &said.filled) {
        Layout::Words
    } else {
        Layout::Characters
    }
}

fn plain<'a>(lines: &[Row<'a>]) -> impl Iterator<Item = &'a str> + Clone {
    lines.iter().filter(|line| line.kind == Kind::Plain).map(|line| line.text)
}

/// The two numbers of each part of a line.
pub fn pairs(line: &str, sign: char) -> impl Iterator<Item = Option<(&str, &str)>> + Clone {
    let parts = line.split(sign).filter(|part| !part.is_blank());
    parts.map(move |part| {
        let (x, y) = part.trim_ascii().split_once([',', ' '])?;
        let (x, y) = (x.trim_ascii(), y.trim_ascii());
        let is_coordinate = |text: &str| number::is_number(text) && !text.contains(',');
        (is_coordinate(x) && is_coordinate(y)).then_some((x, y))
    })
}

fn are_pairs(lines: &[Row], sign: char) -> bool {
    let rows = plain(lines).filter(|line| !is_count(line));
    let all = rows.clone().flat_map(|line| pairs(line, sign));
    let has_several = rows.clone().next().is_some_and(|line| pairs(line, sign).nth(1).is_some());
    // `0,0;3,0` and a column of `0,0 3,0` are rather numbers with decimal commas.
    let may_be_decimals = || sign == ';' || (sign == ' ' && rows.clone().nth(1).is_some());
    has_several
        && all.clone().all(|pair| pair.is_some())
        && !(may_be_decimals() && all.flatten().all(|(_, y)| y.has_only("0")))
}

fn is_count(line: &str) -> bool {
    line.len() < 12 && line.trim_ascii().bytes().all(|byte| byte.is_ascii_digit())
}

/// The sign that parts the most rows, if it parts at least half of them and is no symbol.
fn separator(lines: &[Row], has_plain_rows: bool, filled: &Filled) -> Option<u8> {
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
        if (parted + records > 0 && 2 * parted + records >= rows) || is_only_at_ends(lines, sign) {
            candidates.push((sign, parted + records));
        }
    }
    candidates.sort_by_key(|&(_, parted)| Reverse(parted));
    candidates.into_iter().map(|(sign, _)| sign).find(|&sign| !is_symbol(sign, lines, filled))
}

/// A sheet with one cell in each row has its tabs, or its semicolons, only at the ends of lines.
fn is_only_at_ends(lines: &[Row], sign: u8) -> bool {
    let sign = char::from(sign);
    plain(lines).all(|line| is_code(line.trim_matches([sign, ' '])))
        && plain(lines).any(|line| line.contains(sign))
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

fn has_two_numbers(text: &str) -> bool {
    Cut::Words.of(text).filter(|word| number::is_number(word)).nth(1).is_some()
}

fn may_have_marks(line: &str) -> bool {
    line.has_byte(|byte| (byte == b'#') | !byte.is_ascii())
}

/// Whether the text is several cells of a drawing, and not one code.
pub fn is_drawing(text: &str) -> bool {
    let is_mark = |c: char| c == '#' || !(c.is_ascii() || c.is_alphabetic());
    text.len() > 1
        && character_length(text) < text.len()
        && text.contains(is_mark)
        && !text.contains(char::is_alphanumeric)
}

/// Whether every second column is blank, and some two symbols are just one such column apart.
fn is_spaced(lines: &[Row]) -> bool {
    let characters = |row| Cut::Characters.of(str::trim_ascii_start(row));
    let has_neighbours =
        |row| characters(row).step_by(2).tuple_windows().any(|(a, b)| a != BLANK && b != BLANK);
    let plain_lines = lines.iter().filter(|line| line.kind == Kind::Plain);
    plain(lines).all(|row| characters(row).skip(1).step_by(2).all(|it| it == BLANK))
        && plain_lines.map(|line| line.indent().len() % 2).all_equal()
        && plain(lines).any(has_neighbours)
}

/// Whether spaced rows are full rows of codes, so that an indent is no cell.
fn is_matrix(lines: &[Row]) -> bool {
    let mut words = plain(lines).flat_map(|row| Cut::Words.of(row));
    let has_codes =
        words.clone().any(is_empty) || !words.by_ref().filter(|it| it.has_digit()).all_equal();
    has_codes && plain(lines).map(|row| Cut::Words.width(row)).all_equal()
}

/// Whether spaces part codes, and are not the empty cells of a drawing.
fn are_words(lines: &[Row], has_plain_rows: bool, filled: &Filled) -> bool {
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
