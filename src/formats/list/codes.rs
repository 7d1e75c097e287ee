//! Which further column of a list holds the codes among which `filled` chooses.

use super::List;
use super::headings::{BINS, BOARDS, FLAGS, VERDICTS, columns_called};
use super::points::Points;
use crate::formats::MAX_SYMBOLS;
use crate::formats::filled::BLANK;
use crate::formats::symbols::Census;
use crate::formats::text::number::{self, Number};
use itertools::Itertools;
use std::collections::BTreeSet;

/// The columns that may hold the codes.
#[derive(Default)]
pub struct Codes {
    pub columns: Vec<usize>,
    /// Whether the caller or a heading such as `bin` names them, which makes the points cells.
    pub are_named: bool,
    /// Whether one of them has different values.
    pub vary: bool,
    /// Whether `filled` names nothing in the columns that could hold a code.
    pub are_missing: bool,
}

impl List<'_> {
    pub(super) fn codes(&self, points: &Points) -> Codes {
        let (names, filled) = (&self.header.names, &self.input.said.filled);
        let (x, y) = points.pair;
        let named = |columns: Vec<usize>| Codes {
            columns,
            are_named: true,
            vary: true,
            are_missing: false,
        };
        match self.said_columns[..] {
            [_, _, code] => return named(vec![code]),
            [_, _] if !filled.is_given() => return Codes::default(),
            _ => {}
        }
        let bins = [&BINS, &FLAGS]
            .map(|stems| columns_called(names, stems))
            .into_iter()
            .find(|found| !found.is_empty());
        if let Some(columns) = bins {
            return named(columns);
        }

        let boards = columns_called(names, &BOARDS);
        let is_index = |column: usize| names.get(column) == Some(&BLANK) && column < x.min(y);
        let further = (0..self.header.width)
            .filter(|&it| it != x && it != y && !boards.contains(&it) && !is_index(it))
            .collect_vec();
        let verdicts = columns_called(names, &VERDICTS);
        let is_code = |(column, values): &(usize, BTreeSet<&str>)| {
            let repeats = values.len() < points.all.len() || verdicts.contains(column);
            if filled.is_given() {
                self.is_named_among(values)
            } else {
                values.len() > 1 && repeats && !values.iter().any(|value| is_fraction(value))
            }
        };
        let mut found = self.values(points, &further).into_iter().filter(is_code).collect_vec();
        // A heading decides among several, and a serial number is a code only if nothing else is.
        let is_verdict = |(column, _): &(usize, BTreeSet<&str>)| verdicts.contains(column);
        let repeats = |(_, values): &(usize, BTreeSet<&str>)| {
            values.len() < points.all.len() || points.all.len() < 5
        };
        for is_likelier in [&is_verdict as &dyn Fn(&_) -> bool, &repeats] {
            if found.iter().any(is_likelier) {
                found.retain(is_likelier);
            }
        }
        // The code mostly follows the position.
        let before = found.iter().filter(|&&(column, _)| column < x.max(y)).count();
        found.rotate_left(before);
        let are_missing = filled.is_given() && found.is_empty() && self.only_pair().is_none();
        let vary = found.iter().any(|(_, values)| values.len() > 1);
        Codes {
            columns: found.into_iter().map(|(column, _)| column).collect(),
            are_named: false,
            are_missing,
            vary,
        }
    }

    /// The different values of each of these columns, for those that have few enough to be codes.
    fn values(&self, points: &Points, columns: &[usize]) -> Vec<(usize, BTreeSet<&str>)> {
        let mut all = columns.iter().map(|&column| (column, BTreeSet::new())).collect_vec();
        let mut fields = Vec::new();
        for &row in points.rows.iter().take_while(|_| !columns.is_empty()) {
            fields.clear();
            fields.extend(self.table.rows[row as usize].fields());
            all.retain_mut(|(column, values)| {
                values.insert(fields.get(*column).copied().unwrap_or(BLANK));
                values.len() <= MAX_SYMBOLS
            });
        }
        all
    }

    fn is_named_among(&self, values: &BTreeSet<&str>) -> bool {
        let mut census = Census::new();
        let are_counted = values.iter().all(|value| census.add(value, 1).is_ok());
        are_counted && census.has_any(&self.input.said.filled, true)
    }
}

/// A measurement is no code.
fn is_fraction(value: &str) -> bool {
    matches!(number::parse(value), Some(Number::Fraction))
}
