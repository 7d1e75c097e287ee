//! How a row is cut into cells.

use crate::formats::filled::{BLANK, Filled};
use crate::formats::text::pieces::{character_length, field};
use crate::formats::text::{Text, all_equal, number, prose};

/// How many rows, and how many cells of each, decide the layout.
const SAMPLE: usize = 128;

#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    /// `##.#`
    Characters,
    /// `# #   #`: a space after each character, which may itself be a space.
    Spaced,
    /// `01  01 __`
    Words,
    /// `x;x;;"x"`
    Fields(char),
}

impl Layout {
    /// The rows must have lost their common indent.
    pub fn detect(rows: &[&str], filled: Option<&Filled>) -> Self {
        let written = || rows.iter().copied().filter(|row| !row.is_blank());
        let sample: Vec<_> = written().step_by(rows.len() / SAMPLE + 1).collect();
        let is_symbol =
            |sign: char| filled.is_some_and(|f| f.may_name(sign.encode_utf8(&mut [0; 4])));
        let is_delimiter = |&sign: &char| !is_symbol(sign) && delimits(sign, &sample);
        let is_spaced = |row| Self::Characters.cells(row).skip(1).step_by(2).all(|s| s == BLANK);
        let has_neighbours = |row: &str| {
            let mut are_marks = Self::Spaced.cells(row).map(|cell| cell != BLANK);
            let mut previous = false;
            are_marks.any(|is_mark| std::mem::replace(&mut previous, is_mark) && is_mark)
        };
        if let Some(delimiter) = [';', ',', '|'].into_iter().find(is_delimiter) {
            Self::Fields(delimiter)
        } else if written().any(|row| row.trim_ascii().has_any(&['\t'])) {
            Self::Fields('\t')
        } else if written().all(is_spaced) && written().any(has_neighbours) {
            Self::Spaced
        } else if are_words(&sample) {
            Self::Words
        } else {
            Self::Characters
        }
    }

    #[inline(never)]
    pub fn cells(self, row: &str) -> Cells<'_> {
        let rest = match self {
            Self::Fields(_) => row,
            Self::Words => row.trim_ascii(),
            Self::Characters | Self::Spaced => row.trim_end_matches([' ', '\t']),
        };
        Cells { layout: self, rest: Some(rest).filter(|rest| !rest.is_empty()) }
    }

    /// The cells of a row in which each is one byte. Most large grids are read this quick way.
    pub fn bytes(self, row: &str) -> Option<&[u8]> {
        let row = row.trim_ascii_end();
        (self == Self::Characters && row.is_ascii() && !row.has_any(&['\t']))
            .then_some(row.as_bytes())
    }

    pub fn width(self, row: &str) -> usize {
        self.bytes(row).map_or_else(|| self.cells(row).count(), <[u8]>::len)
    }

    /// Whether a cell's column follows from its place in the line.
    pub fn is_drawn(self) -> bool {
        matches!(self, Self::Characters | Self::Spaced)
    }
}

pub struct Cells<'a> {
    layout: Layout,
    rest: Option<&'a str>,
}

impl<'a> Iterator for Cells<'a> {
    type Item = &'a str;

    #[inline(never)]
    fn next(&mut self) -> Option<&'a str> {
        let text = self.rest?;
        let (cell, rest) = match self.layout {
            Layout::Characters => text.split_at(character_length(text)),
            Layout::Spaced => {
                let (cell, rest) = text.split_at(character_length(text));
                (cell, rest.strip_prefix([' ', '\t']).unwrap_or(rest))
            }
            Layout::Words => {
                let (cell, rest) = field(text, |byte| byte.is_ascii_whitespace());
                (cell, rest.trim_ascii_start())
            }
            Layout::Fields(delimiter) => {
                let (cell, rest) = field(text, |byte| char::from(byte) == delimiter);
                self.rest = rest.get(1..);
                return Some(if cell.is_empty() { BLANK } else { cell });
            }
        };
        self.rest = Some(rest).filter(|rest| !rest.is_empty());
        Some(if matches!(cell, "" | "\t") { BLANK } else { cell })
    }
}

/// The sign may instead be a symbol of a drawing, as in `##,#`, or a decimal comma.
fn delimits(sign: char, sample: &[&str]) -> bool {
    let layout = Layout::Fields(sign);
    let rows_with =
        |sign| sample.iter().filter(|row| row.bytes().any(|byte| char::from(byte) == sign)).count();

    let is_quoted = sample.iter().all(|row| row.starts_with('"'));
    let is_square_drawing = || {
        all_equal(sample.iter().map(|row| row.chars().count()))
            && !all_equal(sample.iter().map(|row| layout.width(row)))
    };
    let is_broken = |field: &str| is_drawing(field) || field.has_any(&['\t']);
    2 * rows_with(sign) >= sample.len().max(1)
        && (is_quoted
            || !(first_cells(sample, layout).into_iter().any(is_broken) || is_square_drawing()))
}

fn are_words(sample: &[&str]) -> bool {
    let words = first_cells(sample, Layout::Words);
    let words = || words.iter().copied();
    let split_rows = sample.iter().filter(|row| row.trim_ascii().has_any(&[' '])).count();
    if words().all(prose::is_value_word) {
        return true;
    }
    if 2 * split_rows <= sample.len() || words().any(is_drawing) {
        return false;
    }
    let mark = words().next().and_then(|word| word.chars().next());
    if words().all(|word| word.chars().all(|other| Some(other) == mark)) {
        // With one mark, spaces are the gaps of a drawing, unless it is a uniform table.
        return words().all(|word| word == "1" || word == "__") && all_equal(sample.iter());
    }
    let is_code =
        |word: &str| number::parse(word).is_some() && (word.len() <= 3 || word.has_any(&['.']));
    let widths = sample.iter().map(|row| Layout::Words.width(row));
    let has_one_length = all_equal(words().map(|word| word.chars().count()));
    all_equal(widths)
        || words().all(is_code)
        || (has_one_length && words().all(|word| word.len() > 1 && word.is_ascii()))
}

fn first_cells<'a>(sample: &[&'a str], layout: Layout) -> Vec<&'a str> {
    let mut cells = Vec::new();
    sample.iter().for_each(|row| cells.extend(layout.cells(row).take(SAMPLE)));
    cells
}

/// Whether the text is several cells of a drawing, and not one code.
pub fn is_drawing(text: &str) -> bool {
    let is_mark = |c: char| c == '#' || !(c.is_ascii() || c.is_alphabetic());
    text.contains(is_mark) && character_length(text) < text.len() && !prose::is_wordy(text)
}

/// Removes the white space with which all written rows start.
pub fn dedent(rows: &mut [&str]) {
    let written = rows.iter().filter(|row| !row.is_blank());
    let indents = written.map(|row| &row.as_bytes()[..row.len() - row.trim_ascii_start().len()]);
    let common = indents.reduce(|a, b| &a[..a.iter().zip(b).take_while(|(a, b)| a == b).count()]);
    let length = common.map_or(0, <[u8]>::len);
    for row in rows {
        *row = row.get(length..).unwrap_or(&row[..0]);
    }
}
