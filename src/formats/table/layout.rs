//! What parts the fields of a line. All the rows of the text are asked, and no titles.

use super::{Cut, Kind, Row, separator, spaces};
use crate::formats::options::Said;
use crate::formats::text::{Text, character_length, number};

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
    if let Some(sign) = [';', '|', ' ', ','].into_iter().find(|&sign| are_pairs(lines, sign)) {
        Layout::Pairs(sign)
    } else if let Some(sign) = separator::find(lines, has_plain_rows, &said.filled) {
        Layout::Separated(sign)
    } else if spaces::is_spaced(lines) {
        if spaces::is_matrix(lines) { Layout::Words } else { Layout::Spaced }
    } else if said.is_list() || spaces::are_words(lines, has_plain_rows, &said.filled) {
        Layout::Words
    } else {
        Layout::Characters
    }
}

pub fn plain<'a>(lines: &[Row<'a>]) -> impl Iterator<Item = &'a str> + Clone {
    lines.iter().filter(|line| line.kind == Kind::Plain).map(|line| line.text)
}

/// The two numbers of each part of a line.
pub fn pairs(line: &str, sign: char) -> impl Iterator<Item = Option<(&str, &str)>> + Clone {
    let parts = line.split(sign).filter(|part| !part.is_blank());
    parts.map(move |part| {
        let (x, y) = part.trim_ascii().split_once([',', ';', ' '])?;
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

pub fn is_count(line: &str) -> bool {
    line.len() < 12 && line.trim_ascii().bytes().all(|byte| byte.is_ascii_digit())
}

pub fn has_two_numbers(text: &str) -> bool {
    Cut::Words.of(text).filter(|word| number::is_number(word)).nth(1).is_some()
}

pub fn may_have_marks(line: &str) -> bool {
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
