//! How a row is cut into cells.

use crate::formats::text::pieces::{character_length, field};
use crate::formats::text::{SAMPLE, Text, number, prose, sample};
use crate::formats::{BLANK, Filled};
use itertools::Itertools;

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
    pub fn detect(rows: &[&str], filled: &Filled) -> Self {
        let written = || rows.iter().copied().filter(|row| !row.is_blank());
        let sample = sample(rows);
        let is_delimiter =
            |&sign: &char| !filled.may_name(&sign.to_string()) && delimits(sign, &sample);
        let is_spaced = |row| Self::Characters.cells(row).skip(1).step_by(2).all(|s| s == BLANK);
        let has_neighbours = |row: &str| {
            Self::Spaced.cells(row).tuple_windows().any(|(a, b)| a != BLANK && b != BLANK)
        };
        if let Some(delimiter) = [';', ',', '|'].into_iter().find(is_delimiter) {
            Self::Fields(delimiter)
        } else if written().any(|row| row.trim_ascii().contains('\t')) {
            Self::Fields('\t')
        } else if written().all(is_spaced) && written().any(has_neighbours) {
            Self::Spaced
        } else if are_words(&sample, filled) {
            Self::Words
        } else {
            Self::Characters
        }
    }

    pub fn cells(self, row: &str) -> impl Iterator<Item = &str> + Clone {
        let row = match self {
            Self::Fields(_) => row,
            Self::Words => row.trim_ascii(),
            Self::Characters | Self::Spaced => row.trim_end_matches([' ', '\t']),
        };
        let first = Some(row).filter(|row| !row.is_empty()).map(|row| self.first_cell(row));
        let cells = std::iter::successors(first, move |&(_, rest)| Some(self.first_cell(rest?)));
        cells.map(|(cell, _)| if matches!(cell, "" | "\t") { BLANK } else { cell })
    }

    /// The first cell, and the text of the others if there are any.
    fn first_cell(self, text: &str) -> (&str, Option<&str>) {
        let (cell, rest) = match self {
            Self::Characters | Self::Spaced => text.split_at(character_length(text)),
            Self::Words => field(text, |byte| byte.is_ascii_whitespace()),
            Self::Fields(delimiter) => field(text, |byte| char::from(byte) == delimiter),
        };
        let rest = match self {
            Self::Characters => rest,
            Self::Spaced => rest.strip_prefix([' ', '\t']).unwrap_or(rest),
            Self::Words => rest.trim_ascii_start(),
            Self::Fields(_) => return (cell, rest.get(1..)),
        };
        (cell, Some(rest).filter(|rest| !rest.is_empty()))
    }

    /// The cells of a row in which each is one byte. Most large grids are read this quick way.
    pub fn bytes(self, row: &str) -> Option<&[u8]> {
        let row = row.trim_ascii_end();
        (self == Self::Characters && row.is_ascii() && !row.contains('\t'))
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

/// The sign may instead be a symbol of a drawing, as in `##,#`, or a decimal comma.
fn delimits(sign: char, sample: &[&str]) -> bool {
    let layout = Layout::Fields(sign);
    let is_common =
        |sign| 2 * sample.iter().filter(|row| row.contains(sign)).count() >= sample.len().max(1);
    if !is_common(sign) {
        return false;
    }
    let is_quoted = sample.iter().all(|row| row.starts_with('"'));
    let is_square_drawing = || {
        sample.iter().map(|row| row.chars().count()).all_equal()
            && !sample.iter().map(|row| layout.width(row)).all_equal()
    };
    let is_tabbed = is_common('\t');
    let is_broken = |field: &str| is_drawing(field) || (is_tabbed && field.contains('\t'));
    is_quoted || !(first_cells(sample, layout).any(is_broken) || is_square_drawing())
}

fn are_words(sample: &[&str], filled: &Filled) -> bool {
    let words = || first_cells(sample, Layout::Words);
    let split_rows = sample.iter().filter(|row| row.trim_ascii().contains(' ')).count();
    let is_named = |word: &&str| word.len() > 1 && word.is_ascii() && filled.lists(word);
    let named = words().filter(is_named);
    if words().all(prose::is_value_word) || 2 * named.count() > sample.len().max(4) {
        return true;
    }
    if 2 * split_rows <= sample.len() || words().any(is_drawing) {
        return false;
    }
    if words().flat_map(str::chars).all_equal() {
        // With one mark, spaces are the gaps of a drawing, unless it is a uniform table.
        return words().all(|word| word == "1" || word == "__") && sample.iter().all_equal();
    }
    let is_code =
        |word: &str| number::parse(word).is_some() && (word.len() <= 3 || word.contains('.'));
    let mut widths = sample.iter().map(|row| Layout::Words.width(row));
    let has_one_length = words().map(|word| word.chars().count()).all_equal();
    widths.all_equal()
        || words().all(is_code)
        || (has_one_length && words().all(|word| word.len() > 1 && word.is_ascii()))
}

fn first_cells<'a>(sample: &[&'a str], layout: Layout) -> impl Iterator<Item = &'a str> {
    sample.iter().flat_map(move |row| layout.cells(row).take(SAMPLE))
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
    rows.iter_mut().for_each(|row| *row = row.get(length..).unwrap_or(&row[..0]));
}
