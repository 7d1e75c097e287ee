//! Telling a die list from a matrix of codes by its structure, where no heading names x and y.
//!
//! The positions are the two neighbouring columns that save the most [bits](Positions::bits_saved).
//! Headings in words and a column of words count for some bits too.

use super::columns::Columns;
use super::positions::Positions;
use super::style::{Style, records};
use crate::formats::Input;
use crate::formats::text::{SAMPLE, Source, Text, number, number::is_word, pieces, prose};
use crate::{Error, Point, Result};
use itertools::Itertools;
use std::iter::successors;

/// A wider text of bare numbers is a matrix.
const MOST_COLUMNS: usize = 16;

/// So many bits make a list of what would be a grid, and so many leave no doubt.
const LIKELY_BITS: f64 = 16.0;
const SURE_BITS: f64 = 21.0;
const HEADER_BITS: f64 = 4.0;

pub const GRID_OR_CELLS: &str = "cannot tell whether each line is a row of a grid, or the x and y \
                                 of a cell; set “format” to grid or to cells";

/// How the lines are read, if they are a table. Else gives `found`, which other signs suggest.
pub fn style(text: &str, input: Input, found: Option<Style>) -> Result<Option<Style>> {
    if let Some((table, delimiter, start)) = Table::of_lines(text)
        && found.is_none_or(|style| style.columns.is_none() && table.has_labels())
    {
        let columns = table.columns(input)?;
        if columns.is_some() || table.has_labels() {
            return Ok(columns.map(|columns| Style::of_table(columns, Some(delimiter), start)));
        }
    }
    let bare = if found.is_none() { of_numbers(records(text.head()), input)? } else { None };
    Ok(found.or(bare.map(|columns| Style::of_table(columns, None, 0))))
}

/// The columns of records with no header, each given by its text.
pub fn of_numbers<'a>(all: impl Iterator<Item = &'a str>, input: Input) -> Result<Option<Columns>> {
    let fields = |record| Style::default().fields(record).take(MOST_COLUMNS + 1).collect();
    let mut rows: Vec<Vec<_>> = all.take(16 * SAMPLE).map(fields).collect();
    let (lines, count) = (rows.len(), rows.get(rows.len().min(8) / 2).map_or(0, Vec::len));
    // Above many lines, `0,1,2` is more likely the header that pandas gives to an array.
    rows.retain(|row| !(lines > 12 && row[..] == ["0", "1", "2"]));
    rows.iter_mut().filter(|row| row.len() != count).for_each(|row| *row = vec![""; count]);
    let is_table = (3..=MOST_COLUMNS).contains(&count) && rows.len() > usize::from(count > 3);
    if is_table { Table { names: Vec::new(), rows }.columns(input) } else { Ok(None) }
}

struct Table<'a> {
    /// One for each column, or none.
    names: Vec<&'a str>,
    /// At least one, and all as wide.
    rows: Vec<Vec<&'a str>>,
}

impl<'a> Table<'a> {
    /// A table that holds more than whole numbers, its delimiter, and where its header ends.
    fn of_lines(text: &'a str) -> Option<(Self, u8, usize)> {
        let head = text.indented_head();
        let lines = head.written_lines().filter(|line| line.has_digit()).take(SAMPLE);
        let (delimiter, _) = pieces::header(lines.clone().nth(lines.count() / 2)?)?;
        let next = |(_, below): &(_, &'a str)| pieces::record(below, delimiter);
        let all = successors(pieces::record(head, delimiter), next).map(|(fields, _)| fields);
        let all = all.filter(|fields| !fields.concat().has_only("-:")).collect_vec();
        let width = all.get(all.len().min(SAMPLE) / 2)?.len();
        let is_row = |fields: &Vec<&str>| {
            let numbers = fields.iter().filter_map(|field| number::position(field)).count();
            fields.len() == width && width > 2 && numbers > 1
        };
        let (above, body) = all.split_at(all.iter().position(is_row)?);
        let rows = body.iter().filter(|fields| is_row(fields)).cloned().collect_vec();
        let is_regular = 3 * (body.len() - rows.len()) < rows.len() + 3;
        let table = Self::under(Source(text), above.last().cloned().unwrap_or_default(), rows);
        let start = table.names.last().map_or(0, |name| Source(text).offset(name) + name.len());
        let has_fractions = (0..table.width()).any(|i| table.has_fractions(i));
        let has_commas =
            table.rows[0].iter().any(|f| f.contains(',') && number::parse(f).is_some());
        let is_told = table.hints() > 0.0 || table.has_labels() || has_fractions || has_commas;
        let is_indent = table.column(0).all(str::is_empty) && table.hints() <= HEADER_BITS;
        (is_told && is_regular && !is_indent).then_some((table, delimiter, start))
    }

    /// The header is the line above the rows, or the first of them, or there is none.
    fn under(source: Source<'a>, mut names: Vec<&'a str>, mut rows: Vec<Vec<&'a str>>) -> Self {
        let width = rows[0].len();
        // The labels of columns are numbers too, but the corner above those of the rows is not.
        let has_header = rows.len() == 1 || (names.len() == width && !names[width - 1].is_empty());
        let labels = rows.iter().filter_map(|row| number::position(row[0])).unique().count();
        let is_pivot = number::position(rows[0][0]).is_none() && labels + 1 == rows.len();
        // pandas calls the columns of an array 0, 1 and 2, whatever others it is given.
        let is_new = |field: &&str| is_word(field) && !rows[1..].iter().flatten().contains(field);
        let is_of_array = rows[0].iter().filter(|field| !is_new(field)).eq(&["0", "1", "2"]);
        if !has_header && (is_pivot || (is_of_array && width > 3)) {
            names = rows.remove(0);
        }
        // An index may have no heading. An indent or a quote tells such a header from a title.
        let lead = |field| source.before(field).rsplit('\n').next().unwrap_or_default();
        let is_set_in =
            |name| lead(name).ends_with('"') || lead(name).len() > lead(rows[0][0]).len();
        if names.len() + 1 == width && is_set_in(names[0]) {
            names.insert(0, "");
        }
        // Tabs may indent two columns and their index.
        while names.len() > 3
            && names[..names.len() - 2].concat().is_empty()
            && rows.iter().all(|row| row.len() == names.len() && row[0].is_empty())
        {
            rows.iter_mut().chain([&mut names]).for_each(|fields| _ = fields.remove(0));
        }
        Self { names: if names.len() == rows[0].len() { names } else { Vec::new() }, rows }
    }

    fn width(&self) -> usize {
        self.rows[0].len()
    }

    fn column(&self, i: usize) -> impl Iterator<Item = &'a str> {
        self.rows.iter().map(move |row| row[i])
    }

    fn numbers(&self, i: usize) -> impl Iterator<Item = i64> {
        self.column(i).filter_map(number::position)
    }

    fn is_numeric(&self, i: usize) -> bool {
        i < self.width() && 4 * self.numbers(i).count() > 3 * self.rows.len()
    }

    fn has_fractions(&self, i: usize) -> bool {
        self.column(i).filter_map(number::parse).count() > self.numbers(i).count()
    }

    /// Whether the column's values differ and repeat, unlike those of a title or a serial number.
    fn varies(&self, i: usize) -> bool {
        !self.column(i).all_equal() && !self.column(i).filter(|f| !f.is_empty()).all_unique()
    }

    /// The least number of the first column, if that counts the lines, up or down.
    fn first_row_number(&self) -> Option<i64> {
        let step = self.numbers(0).tuple_windows().map(|(a, b)| b - a).all_equal_value();
        self.numbers(0).min().filter(|_| matches!(step, Ok(1 | -1)))
    }

    /// Whether the first column is an index, under a blank corner or among labels that are numbers.
    /// A column called 0 is the first of an array.
    fn has_labels(&self) -> bool {
        let is_indexed = self.names.len() == 3 && self.names[0].is_empty();
        let numbers = self.names.iter().filter_map(|name| number::parse(name));
        is_indexed || (numbers.count() > 1 && self.names[0] != "0")
    }

    /// The bits that a header in words and a column of words count for. Together they are enough.
    fn hints(&self) -> f64 {
        let words = self.names.iter().filter(|name| prose::has_word(name) || !name.is_ascii());
        let is_worded = words.count() > 1 && self.names.iter().all(|n| n.is_empty() || is_word(n));
        // The names of a grid's rows would not repeat.
        let is_note = |field| is_word(field) && !prose::is_heading(field);
        let has_words = |i| self.column(i).all(is_note) && !self.column(i).all_unique();
        let has_words = (0..self.width()).any(has_words) || Columns::named(&self.names).is_some();
        f64::from(is_worded) * HEADER_BITS + f64::from(has_words) * (LIKELY_BITS - HEADER_BITS)
    }

    fn columns(&self, input: Input) -> Result<Option<Columns>> {
        let Some((pair @ [x, y], bits)) = self.likeliest_pair(input) else { return Ok(None) };
        let named = Columns::at(x, y, &self.names, self.width());
        let code = named.code.map_or_else(|| self.code(x, y), |code| Ok(Some(code)));
        // Without `filled`, a grid would bring the advice to give it, which may lead astray.
        let enough = if input.filled.is_given() { LIKELY_BITS } else { LIKELY_BITS / 2.0 };
        let positions = self.positions(pair);
        let is_plain = bits >= SURE_BITS || (bits >= LIKELY_BITS && positions.signs() >= 3);
        let is_counted = self.rows.len() > 5 && self.first_row_number().is_some();
        let may_be_labels = x == 0 && is_counted && self.varies(y);
        // A sample of a great many shuffled dies need not touch.
        let is_sure = is_plain && (positions.touch || bits > 1000.0) && !may_be_labels;
        if is_sure || input.format.is_some() || (bits >= enough && code == Ok(None)) {
            return Ok(Some(Columns { code: code?, ..named }));
        }
        if bits.max(self.hints()) >= enough { Err(Error::input(GRID_OR_CELLS)) } else { Ok(None) }
    }

    /// The two columns that are most like positions, and the bits that speak for them.
    fn likeliest_pair(&self, input: Input) -> Option<([usize; 2], f64)> {
        let (width, hints, is_named) = (self.width(), self.hints(), input.format.is_some());
        let numeric = (usize::from(self.has_labels())..width).filter(|&i| self.is_numeric(i));
        if width == 3 && (self.names.contains(&"") || hints > 0.0) && numeric.clone().eq([1, 2]) {
            // Beside an index or names, two columns are points unless they have a grid's symbols.
            let numbers = self.numbers(1).chain(self.numbers(2)).unique().count();
            let are_points = is_named || (numbers > 2 && !input.filled.is_given());
            return are_points.then_some(([1, 2], LIKELY_BITS));
        }
        // Each pair is another chance of a fluke, and the positions usually come first.
        let pairs = numeric.clone().filter(|&i| self.varies(i)).array_windows().collect_vec();
        let odds = |place: usize| hints - 2.0 * (place + pairs.len().saturating_sub(2)) as f64;
        let bits = |(place, &pair)| (pair, self.positions(pair).bits_saved() + odds(place));
        let best = pairs.iter().enumerate().map(bits).max_by(|a, b| a.1.total_cmp(&b.1));

        // The first two columns need fewer bits, if their signs are good.
        let first = self.positions([0, 1]);
        let has_row_numbers = matches!(self.first_row_number(), Some(0 | 1));
        let is_likely = is_named || (!has_row_numbers && first.are_likely(width));
        let has_spare = width > 3 || input.format == Some("corners");
        let may_be_other = first.repeats || (has_spare && self.column(0).all_unique());
        let enough = if is_named { HEADER_BITS } else { LIKELY_BITS };
        let first = ([0, 1], LIKELY_BITS.max(first.bits_saved() + hints));
        let first = Some(first).filter(|_| is_likely && numeric.take(2).eq([0, 1]));
        best.filter(|&(_, bits)| may_be_other && bits >= enough).or(first).or(best)
    }

    fn positions(&self, [x, y]: [usize; 2]) -> Positions {
        let beside = if x == 0 || self.is_numeric(y + 1) { y + 1 } else { x - 1 };
        let position = |row: &Vec<&'a str>| {
            let point = Point::new(number::position(row[x])?, number::position(row[y])?);
            Some((point, row.get(beside).copied().unwrap_or_default()))
        };
        let (points, codes): (Vec<_>, Vec<_>) = self.rows.iter().filter_map(position).unzip();
        Positions::new(points, &codes)
    }

    /// The third column after two of positions. Else the only one that varies, with no fractions.
    fn code(&self, x: usize, y: usize) -> Result<Option<usize>> {
        let next = Some(y + 1).filter(|&next| next < self.width());
        let is_title = |i| self.column(i).all_equal() && prose::has_word(self.rows[0][i]);
        let others = (0..self.width()).filter(|&i| i != x && i != y && !self.has_fractions(i));
        let doubt = "cannot tell which column holds the codes; call it “bin” in the header";
        match others.filter(|&i| self.varies(i)).at_most_one() {
            _ if x == 0 && (self.names.is_empty() || !next.is_some_and(is_title)) => Ok(next),
            only => only.map(|only| only.or(next)).map_err(|_| Error::input(doubt)),
        }
    }
}
