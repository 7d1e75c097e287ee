//! How the lines of a list of points are written.

use super::columns::Columns;
use super::points::Spelling;
use crate::formats::text::brackets::{CLOSERS, OPENERS};
use crate::formats::text::number::{is_word, parse, whole};
use crate::formats::text::{Kind, SAMPLE, Source, Text, pieces, prose};
use itertools::Itertools;

/// What may stand between numbers, with and without the comma.
const SEPARATORS: &[char] = &[',', ' ', '\t', '\n', ';', '|', '"', '\'', '[', '(', '{'];
const SEPARATORS_BUT_COMMA: &[char] = SEPARATORS.split_at(1).1;

/// The numbers of the four corners that a ring has at least.
const FEWEST_NUMBERS: usize = 8;

#[derive(Clone, Copy, Default)]
pub struct Style {
    pub spelling: Spelling,
    /// Whether `5,0` is one number.
    decimal_comma: bool,
    pub columns: Option<Columns>,
    /// Where there are more columns than x and y: their delimiter, and all of them, named or not.
    table: Option<(u8, Columns)>,
    /// How much of the text is a tester's preamble, which may have numbers of its own.
    pub preamble: usize,
}

impl Style {
    /// For a table whose columns its structure has shown.
    pub fn of_table(columns: Columns, delimiter: Option<u8>, preamble: usize) -> Self {
        let spelling = if columns.code.is_some() { Spelling::Table } else { Spelling::Headed };
        let table = delimiter.map(|delimiter| (delimiter, columns));
        Self { spelling, decimal_comma: false, columns: Some(columns), table, preamble }
    }

    /// For the lines under a header that names x and y, and whether it has a delimiter.
    fn under(header: &str, columns: Columns, text: &str) -> (Self, bool) {
        let found =
            pieces::header(header).filter(|(_, all)| all.iter().all(|n| parse(n).is_none()));
        let (sign, names) = found.unwrap_or((b' ', Vec::new()));
        let table = Columns::named(&names).filter(|_| names.len() > 2).map(|named| (sign, named));
        let preamble = if columns.has_bins { Source(text).offset(header) } else { 0 };
        let style = Self::of_table(columns, None, preamble);
        (Self { spelling: Spelling::Headed, table, ..style }, sign != b' ')
    }

    /// Gives none unless most lines that are not prose look like points.
    pub fn detect(text: &str) -> Option<Self> {
        let (mut style, mut sample, mut drawn_rows) = (Self::default(), Vec::new(), 0);
        let mut is_delimited = false;
        for line in text.indented_head().split('\n') {
            let data = without_comment(line);
            if !is_caption(data) || style.record(line).is_some() {
                sample.push(data);
            } else if let Some(columns) = Columns::of_header(line) {
                if sample.is_empty() || (columns.has_bins && style.columns.is_none()) {
                    ((style, is_delimited), sample) = (Self::under(line, columns, text), vec![]);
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
        let is_count = |line: &&str| sample.len() == 2 && style.count_fields(line) == 1;
        let only = sample.get(usize::from(sample.first().is_some_and(is_count))..);
        let is_long = |group| style.count_numbers(group) >= Some(FEWEST_NUMBERS);
        let is_flat_list = matches!(only, Some([line]) if drawn_rows == 0 && groups(line).exactly_one().is_ok_and(is_long));
        let votes = sample.iter().filter(|line| style.lists_points(line)).count();
        // A header is believed though its records be damaged, or have notes that hide the points.
        let is_table =
            is_delimited && sample.first().is_some_and(|line| line.contains([',', ';', '\t', '|']));
        (is_table || is_flat_list || 2 * votes > sample.len() + drawn_rows).then_some(style)
    }

    /// The first record of the text, as RFC 4180 has it, and the text below it.
    pub fn record(self, text: &str) -> Option<(Columns, Vec<&str>, &str)> {
        let (delimiter, columns) =
            self.table.filter(|_| !text.starts_with("# ") && !text.starts_with("//"))?;
        let (fields, below) = pieces::record(text, delimiter)?;
        // Only words need this way among spaces, where the index of a row may have no heading.
        let fits = match (delimiter, fields.len().checked_sub(columns.count)?) {
            (b' ', _) if !prose::is_wordy(without_comment(text.up_to(&['\n']))) => false,
            (b'\t', 1) if !fields.iter().any(|field| is_word(field)) => false,
            (b' ' | b'\t', 1) => whole(fields[0]).is_some() && !fields[columns.count].is_empty(),
            (_, spare) => spare == 0,
        };
        let (x, y, _) = columns.pick(&fields);
        (fits && parse(x).and(parse(y)).is_some()).then_some((columns, fields, below))
    }

    /// The numbers of a line such as `3 4` or `3,4`, which is most of a long list.
    pub fn plain_pair(self, line: &str) -> Option<(&str, &str)> {
        let is_plain = |text: &str| text.parse::<i64>().is_ok();
        let is_pair = !self.decimal_comma && self.columns.is_none_or(Columns::is_x_then_y);
        line.split_once([' ', '\t', ',']).filter(|&(x, y)| is_pair && is_plain(x) && is_plain(y))
    }

    /// The numbers of a group, and whatever else stands among them.
    pub fn fields(self, group: &str) -> impl Iterator<Item = &str> {
        let words = group.words(if self.decimal_comma { SEPARATORS_BUT_COMMA } else { SEPARATORS });
        words.map(|word| word.trim_matches(',')).filter(|word| !word.is_empty())
    }

    /// Whether what looks like a caption is a row with one good coordinate, such as `#REF!,3`.
    pub fn is_damaged_point(self, line: &str) -> bool {
        let mut fields = line.split([',', ';', '\t']);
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
        let groups = sample.iter().flat_map(|line| groups(line).take(SAMPLE));
        let mut points = groups.filter(|group| uncut.count_fields(group) >= self.width());
        let most = self.width() + usize::from(self.columns.is_some());
        points.clone().all(|point| uncut.count_fields(point) <= most)
            && 2 * points.clone().count() >= FEWEST_NUMBERS
            && points.any(|point| Self::default().count_fields(point) > uncut.count_fields(point))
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
    text.split('\n').map(without_comment).filter(|line| !is_caption(line)).flat_map(groups)
}

/// The first row, if all the numbers stand in two long ones, as `numpy.where` gives them.
pub fn first_of_two_rows(text: &str) -> Option<&str> {
    let has_numbers = |row: &&str| Style::default().fields(row).next().and_then(parse).is_some();
    let rows = text.head().split(if text.head().contains(CLOSERS) { CLOSERS } else { &['\n'] });
    let rows: Vec<_> = rows.filter_map(group_of).filter(has_numbers).take(3).collect();
    let is_long = |row: &&str| Style::default().count_fields(row) > 2;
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
        let mut are_numbers = Style::default().fields(group).map(|field| parse(field).is_some());
        let [first, second, third] = [(); 3].map(|()| are_numbers.next() == Some(true));
        let may_have_label =
            group.contains([',', ';', '\t']) && prose::classify(group) < Kind::Phrase;
        second && (first || (third && may_have_label))
    };
    !line.has_digit()
        || (prose::is_wordy(line) && !has_point())
        || Columns::of_header(line).is_some()
}

/// The insides of a line's brackets, less labels as in `A(0, 0)` or `1. (0, 0)`, and the rest of the line.
pub fn groups(line: &str) -> impl Iterator<Item = &str> + Clone {
    line.split(CLOSERS).filter_map(group_of)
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
