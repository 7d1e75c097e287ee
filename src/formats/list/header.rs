//! Finding the header of a list, and so where its records start.

use super::headings;
use crate::formats::filled::BLANK;
use crate::formats::options::Said;
use crate::formats::table::{Kind, Row, Style, Table};
use crate::formats::text::encoding::STRAY;
use crate::formats::text::{Text, number, prose, quoted};
use crate::{Error, Result};
use itertools::Itertools;

/// So many titles may speak of x and y without being the header.
const MOST_TRIED: usize = 100;

pub struct Header<'a> {
    /// The heading of each column, or none.
    pub names: Vec<&'a str>,
    /// The first of the table's rows that lies below it.
    pub end: usize,
    /// The fields of a record.
    pub width: usize,
    /// Whether it is `0,1,2`, which pandas writes as a header and which could also be a record.
    pub may_be_record: bool,
}

impl<'a> Header<'a> {
    pub fn find(table: &Table<'a>, said: &Said) -> Self {
        let width =
            table.usual_width(|row| row.may_be_data() && row.text.has_digit() && row.width() > 1);
        let none = Self { names: Vec::new(), end: 0, width, may_be_record: false };
        if table.style == Style::Objects {
            return none.at(0, table.rows[0].fields().collect());
        }
        none.named(table, said).or_else(|| none.unknown(table, said)).unwrap_or(none)
    }

    /// The column that the option `columns` calls so.
    pub fn column(&self, name: &str) -> Result<usize> {
        let number = name.parse().ok().filter(|number| (1..=self.width).contains(number));
        let column = number.map(|number| number - 1).or(headings::place_of(&self.names, name));
        column.ok_or_else(|| Error::input(format!("the list has no column {}", quoted(name))))
    }

    /// What to call a column in that option: its heading if that is safe, and else its number.
    pub fn name(&self, column: usize) -> String {
        let is_safe = |name: &&&str| {
            name.has_letter()
                && !name.contains([',', '\n', STRAY])
                && headings::place_of(&self.names, name) == Some(column)
                && !self.names.iter().any(|name| number::is_number(name))
        };
        let heading = self.names.get(column).filter(is_safe);
        heading.map_or((column + 1).to_string(), |&name| name.into())
    }

    fn at(&self, row: usize, names: Vec<&'a str>) -> Self {
        Self { width: self.width.max(names.len()), names, end: row + 1, may_be_record: false }
    }

    /// The first line that has the headings that `columns` names, or else headings for x and y.
    fn named(&self, table: &Table<'a>, said: &Said) -> Option<Self> {
        let wanted =
            said.columns.iter().filter(|name| name.parse::<usize>().is_err()).collect_vec();
        let is_header = |names: &Vec<&str>| match wanted.as_slice() {
            [] => headings::name_positions(names),
            wanted => wanted.iter().all(|name| headings::place_of(names, name).is_some()),
        };
        let is_over_record = |at: usize| {
            let below = table.rows[at + 1..].iter().filter(|row| row.is_written());
            below.take(2).any(|row| row.text.has_digit())
        };
        let is_plain_record =
            |row: &Row| row.kind == Kind::Plain && self.is_record(row) && !row.text.has_letter();
        let above = table.rows.iter().take_while(|row| !is_plain_record(row)).enumerate();
        let may_name_y = |row: &Row| row.text.has_byte(|byte| matches!(byte | 32, b'y' | b'w'));
        let candidates = above.filter(|(_, row)| !wanted.is_empty() || may_name_y(row));
        let mut named = candidates.filter(|(_, row)| is_header(&words(row))).take(MOST_TRIED);
        named.find_map(|(at, row)| {
            let names = self.names(table, row).filter(|_| is_over_record(at))?;
            Some(self.at(at, names))
        })
    }

    /// The header of a list whose headings say nothing of x and y: words, or `0,1,2`.
    fn unknown(&self, table: &Table<'a>, said: &Said) -> Option<Self> {
        // A title may have two numbers too, but a line of headings follows it.
        let is_over_headings = |at: usize| {
            let next = table.rows.get(at + 1).filter(|next| next.kind == Kind::Wordy);
            table.rows[at].kind == Kind::Wordy && next.is_some_and(|next| next.count_numbers() == 0)
        };
        let is_first = |&at: &usize| {
            let row = &table.rows[at];
            self.is_record(row) && row.width() <= self.width && !is_over_headings(at)
        };
        let first = (0..table.rows.len()).find(is_first)?;
        let top = &table.rows[first];
        let numbers = top.fields().filter_map(number::whole).collect_vec();
        let counts = numbers.len() > 1 && numbers.iter().copied().eq(0..numbers.len() as i64);
        let counts = counts && matches!(table.style, Style::Sheet | Style::Spaces);
        let numbered = || self.at(first, self.names(table, top).unwrap_or_default());
        let below = table.rows[first + 1..].iter().filter(|row| row.is_written());
        let words = top
            .fields()
            .enumerate()
            .filter(|(_, field)| !number::is_number(field) && !field.starts_with('#'));
        let is_over_numbers =
            |(column, _)| below.clone().take(2).all(|row| number::is_number(row.field(column)));
        let is_no_value = |(column, word)| !below.clone().any(|row| row.field(column) == word);
        let is_certain = counts && (top.width() < self.width || words.clone().any(is_over_numbers));
        let may_be = counts && numbers.len() > 2 && words.clone().all(is_no_value);
        match (self.worded(table, first), said.labels) {
            _ if is_certain => Some(numbered()),
            (Some(worded), _) => Some(worded),
            (None, Some(labels)) => labels.top.then(numbered),
            (None, None) => may_be.then(|| Self { may_be_record: true, ..numbered() }),
        }
    }

    /// The line over the first record, if it has a heading for each column but an index.
    fn worded(&self, table: &Table<'a>, first: usize) -> Option<Self> {
        let at = table.rows[..first]
            .iter()
            .rposition(|row| !row.is_empty() && row.kind != Kind::Rule)?;
        let row = &table.rows[at];
        let names = self.names(table, row)?;
        let headings = names.iter().skip_while(|&&name| name == BLANK);
        let is_full = headings.clone().count() > 1
            && headings.take(self.width.saturating_sub(1)).all(|&name| name != BLANK);
        // Only an indent or quotes tell headings with none for the index from a title.
        let is_short = row.width() < self.width && !table.line(row).starts_with([' ', '"']);
        let is_title = is_short || prose::is_setting(table.line(row));
        let is_words = row.may_be_data() && !names.iter().any(|name| number::is_number(name));
        (is_full && is_words && !is_title).then(|| self.at(at, names))
    }

    fn is_record(&self, row: &Row) -> bool {
        row.may_be_data() && row.count_numbers() > 1 && row.width() + 1 >= self.width
    }

    /// A heading for each of the columns, if the row has as many. An index may lack its own.
    fn names(&self, table: &Table, row: &Row<'a>) -> Option<Vec<&'a str>> {
        let mut names = words(row);
        if names.first().is_some_and(|name| name.starts_with(['#', '/', '%'])) {
            names[0] = names[0].trim_start_matches(['#', '/', '%', ' ']);
            if names[0].is_empty() && names.len() > self.width {
                names.remove(0);
            }
        }
        if names.len() + 1 == self.width && names.len() > 1 {
            let is_record = |other: &&Row| {
                other.at > row.at && other.may_be_data() && other.width() == self.width
            };
            let records = || table.rows.iter().filter(is_record);
            if records().all(|record| record.field(self.width - 1) == BLANK) {
                names.push(BLANK);
            } else if records().map(|record| record.field(0)).all_unique() {
                names.insert(0, BLANK);
            }
        }
        // A sheet's records may leave out their last, empty fields.
        let may_be_longer = table.style == Style::Sheet && row.width() > 1;
        (names.len() == self.width || (may_be_longer && names.len() > self.width)).then_some(names)
    }
}

/// A comment, or a line above brackets, has not been cut as the records have.
fn words<'a>(row: &Row<'a>) -> Vec<&'a str> {
    match row.width() {
        1 => row.text.words(&[' ', '\t', ',', ';']).collect(),
        _ => row.fields().collect(),
    }
}
