//! How the lines of a list of points are written.

use super::columns::Columns;
use super::points::Spelling;
use crate::formats::text::brackets::{CLOSERS, OPENERS};
use crate::formats::text::number::{parse, plain, whole};
use crate::formats::text::source::Source;
use crate::formats::text::{Text, pieces, prose};

/// How many lines, and how many points of each, decide the style.
const SAMPLE: usize = 64;

/// What may stand between numbers, with and without the comma.
const SEPARATORS: &[char] = &[',', ' ', '\t', '\n', ';', '|', '"', '\'', '[', '(', '{'];
const SEPARATORS_BUT_COMMA: &[char] = SEPARATORS.split_at(1).1;

/// The numbers of the four corners that a ring has at least.
const FEWEST_NUMBERS: usize = 8;

#[derive(Clone, Copy)]
pub struct Style {
    pub spelling: Spelling,
    /// Whether `5,0` is one number.
    decimal_comma: bool,
    pub columns: Option<Columns>,
    /// Whether the header has a delimiter, and no number among its names.
    is_delimited: bool,
    /// Where the header has a delimiter and more than x and y: that, and all its columns.
    table: Option<(u8, Columns)>,
    /// How much of the text is a tester's preamble, which may have numbers of its own.
    pub preamble: usize,
}

impl Style {
    pub const PLAIN: Self = Self {
        spelling: Spelling::Bare,
        decimal_comma: false,
        columns: None,
        is_delimited: false,
        table: None,
        preamble: 0,
    };

    pub fn of_table(columns: Columns) -> Self {
        Self { spelling: Spelling::Table, columns: Some(columns), ..Self::PLAIN }
    }

    /// Two columns as pandas and R write them: under any two names, and after an index.
    pub fn indexed(text: &str) -> Option<Self> {
        let (header, rows) = text.head().split_once('\n')?;
        let index = |row| Self::PLAIN.fields(row).next().and_then(whole);
        let is_next = |(row, i)| index(row) == Some(i) && Self::PLAIN.count_fields(row) == 3;
        let start = index(rows).filter(|start| (0..2).contains(start))?;
        let columns = Some(Columns { code: None, ..Columns::first_of(2) });
        (Self::PLAIN.count_fields(header) == 2
            && !text.starts_with(char::is_alphanumeric)
            && records(rows).zip(start..).take(SAMPLE).all(is_next))
        .then(|| Self { columns, preamble: Source(text).offset(rows), ..Self::PLAIN })
    }

    fn under(header: &str, columns: Columns, text: &str) -> Self {
        let names = pieces::header(header)
            .filter(|(_, names)| names.iter().all(|name| parse(name).is_none()));
        let is_delimited = names.is_some();
        let table = names.filter(|(_, names)| names.len() > 2);
        let table = table.and_then(|(delimiter, names)| Some((delimiter, Columns::named(&names)?)));
        let preamble = if columns.has_bins { Source(text).offset(header) } else { 0 };
        Self {
            spelling: Spelling::Headed,
            columns: Some(columns),
            is_delimited,
            table,
            preamble,
            ..Self::PLAIN
        }
    }

    /// Gives none unless most lines that are not prose look like points.
    pub fn detect(text: &str) -> Option<Self> {
        let (mut style, mut sample, mut drawn_rows) = (Self::PLAIN, Vec::new(), 0);
        for line in text.head().parts(&['\n']) {
            let data = without_comment(line);
            if !is_caption(data) {
                sample.push(data);
            } else if let Some(columns) = Columns::of_header(line) {
                if sample.is_empty() || (columns.has_bins && style.columns.is_none()) {
                    (style, sample) = (Self::under(line, columns, text), Vec::new());
                }
            } else if !(line.has_digit() || prose::is_wordy(line)) {
                drawn_rows += usize::from(!line.has_only("[({])} ,;|-:=\t"));
            }
            if sample.len() + drawn_rows == SAMPLE {
                break;
            }
        }
        style.decimal_comma = style.has_decimal_commas(&sample);

        // All the points may be on one line, perhaps under their count.
        let is_one_line = match sample.as_slice() {
            [count, _] => style.count_fields(count) == 1,
            lines => lines.len() == 1,
        };
        let is_flat_list = is_one_line && drawn_rows == 0 && {
            let line = sample[sample.len() - 1];
            groups(line).nth(1).is_none()
                && groups(line).any(|group| style.count_numbers(group) >= Some(FEWEST_NUMBERS))
        };
        let votes = sample.iter().filter(|line| style.lists_points(line)).count();
        // A header is believed though its records be damaged, or have notes that hide the points.
        let is_table = style.is_delimited
            && sample.first().is_some_and(|line| line.has_any(&[',', ';', '\t', '|']));
        (is_table || is_flat_list || 2 * votes > sample.len() + drawn_rows).then_some(style)
    }

    /// The first record of the text, as RFC 4180 has it, and the text below it.
    pub fn record(self, text: &str) -> Option<(Columns, Vec<&str>, &str)> {
        let (delimiter, columns) =
            self.table.filter(|_| !text.starts_with("# ") && !text.starts_with("//"))?;
        let (fields, below) = pieces::record(text, delimiter, columns.count)?;
        let (x, y, _) = columns.pick(&fields);
        parse(x).and(parse(y)).map(|_| (columns, fields, below))
    }

    /// The numbers of a line such as `3 4` or `3,4`, which is most of a long list.
    pub fn plain_pair(self, line: &str) -> Option<(&str, &str)> {
        let (_, rest @ [b' ' | b'\t' | b',', second @ ..]) = plain(line.as_bytes())? else {
            return None;
        };
        let is_pair = matches!(plain(second), Some((_, []))) && !self.decimal_comma;
        let end = line.len() - rest.len();
        (is_pair && self.columns.is_none_or(Columns::is_x_then_y))
            .then(|| (&line[..end], &line[end + 1..]))
    }

    /// The numbers of a group, and whatever else stands among them.
    pub fn fields(self, group: &str) -> impl Iterator<Item = &str> {
        let words = group.words(if self.decimal_comma { SEPARATORS_BUT_COMMA } else { SEPARATORS });
        words.map(|word| word.trim_matches(',')).filter(|word| !word.is_empty())
    }

    /// Whether what looks like a caption is a row with one good coordinate, such as `#REF!,3`.
    pub fn is_damaged_point(self, line: &str) -> bool {
        let mut fields = line.parts(&[',', ';', '\t']);
        !line.starts_with("# ")
            && fields.clone().count() == self.width()
            && fields.any(|field| parse(field.trim_matches([' ', '"'])).is_some())
    }

    fn width(self) -> usize {
        self.columns.map_or(2, |columns| columns.count)
    }

    /// Stops at a count that no row of a table reaches.
    pub fn count_fields(self, group: &str) -> usize {
        self.fields(group).take(SAMPLE).count()
    }

    /// Gives none unless the fields are an even count of numbers.
    fn count_numbers(self, group: &str) -> Option<usize> {
        let numbers = self.fields(group).take(SAMPLE).filter_map(parse).count();
        (numbers == self.count_fields(group) && numbers.is_multiple_of(2)).then_some(numbers)
    }

    /// Whether the points are complete without cutting at the commas inside their numbers.
    fn has_decimal_commas(self, sample: &[&str]) -> bool {
        let uncut = Self { decimal_comma: true, ..self };
        let (mut points, mut has_comma) = (0, false);
        for line in sample {
            for group in groups(line).take(SAMPLE) {
                let count = uncut.count_fields(group);
                if count > self.width() + usize::from(self.columns.is_some()) {
                    return false;
                } else if count >= self.width() {
                    points += 1;
                    has_comma |= Self::PLAIN.count_fields(group) > count;
                }
            }
        }
        has_comma && 2 * points >= FEWEST_NUMBERS
    }

    fn lists_points(self, line: &str) -> bool {
        let holds_points = |group: &str| {
            let is_pairs = |separator: char| {
                let parts = group.split(separator).filter(|part| !part.is_empty()).take(SAMPLE);
                parts.map(|part| self.count_fields(part)).all(|count| count == 0 || count == 2)
            };
            let is_table_row = self.columns.is_some() && self.count_fields(group) >= self.width();
            is_table_row
                || (self.count_numbers(group).is_some()
                    && ['\n', ' ', ',', ';'].into_iter().any(is_pairs))
        };
        groups(line).next().is_some() && groups(line).take(SAMPLE).all(holds_points)
    }
}

/// The text of each point, in the lines that are no captions.
pub fn records(text: &str) -> impl Iterator<Item = &str> {
    text.parts(&['\n']).map(without_comment).filter(|line| !is_caption(line)).flat_map(groups)
}

/// The first row, if all the numbers stand in two long ones, as `numpy.where` gives them.
pub fn first_of_two_rows(text: &str) -> Option<&str> {
    let has_numbers = |row: &&str| Style::PLAIN.fields(row).next().and_then(parse).is_some();
    let rows = text.head().parts(if text.head().has_any(CLOSERS) { CLOSERS } else { &['\n'] });
    let rows: Vec<_> = rows.filter_map(group_of).filter(has_numbers).take(3).collect();
    let is_long = |row: &&str| Style::PLAIN.count_fields(row) > 2;
    (rows.len() == 2 && rows.iter().all(is_long)).then(|| rows[0])
}

pub fn without_comment(line: &str) -> &str {
    let is_start = |at: &usize| matches!(line.as_bytes()[*at..], [b'#', ..] | [b'/', b'/', ..]);
    &line[..(0..line.len()).find(is_start).unwrap_or(line.len())]
}

/// Whether the line has no number, or is prose that does not hold a point.
pub fn is_caption(line: &str) -> bool {
    let has_point = || {
        let group = groups(prose::after_prompt(line).unwrap_or(line)).next().unwrap_or_default();
        let mut are_numbers = Style::PLAIN.fields(group).map(|field| parse(field).is_some());
        let [first, second, third] = [(); 3].map(|()| are_numbers.next() == Some(true));
        let may_have_label = group.has_any(&[',', ';', '\t']) && !prose::is_phrase(group);
        second && (first || (third && may_have_label))
    };
    !line.has_digit()
        || (prose::is_wordy(line) && !has_point())
        || Columns::of_header(line).is_some()
}

/// The insides of a line's brackets, less labels as in `A(0, 0)` or `1. (0, 0)`, and the rest of the line.
pub fn groups(line: &str) -> impl Iterator<Item = &str> {
    line.parts(CLOSERS).filter_map(group_of)
}

fn group_of(part: &str) -> Option<&str> {
    let inside = part.rsplit(OPENERS).next()?;
    let label = &part[..part.len() - inside.len()];
    let group =
        if label.words(SEPARATORS).filter_map(parse).nth(1).is_some() { part } else { inside };
    // Words may follow the last bracket, as in SageMath's `(1, 0)], Color: gray`.
    if label.is_empty() && !group.has_digit() && prose::is_wordy(group) {
        return None;
    }
    group.words(SEPARATORS).any(|word| !word.has_only(".->") && word != "→").then_some(group)
}
