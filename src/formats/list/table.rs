//! Telling a die list from a matrix of codes by its structure, where no heading names x and y.
//!
//! Two columns of a list are positions, so their pairs do not repeat. Beyond that, four signs speak
//! for a list: the lines are many, they are in order, most positions have a neighbour, and most of
//! their numbers are no codes. Three signs settle it, and with two the text is refused until
//! `format` says. Headings in words and a column of words are hints that lower the bar.

use super::cells::{count_touching, first_repeat, numbers_of};
use super::columns::Columns;
use super::style::{Style, records};
use crate::formats::Input;
use crate::formats::text::{SAMPLE, Source, Text, number, pieces, prose};
use crate::{Error, Point, Rect, Result};
use itertools::Itertools;
use std::cmp::Reverse;

/// A wider text of bare numbers is a matrix. Of a wider table, so many columns are tried.
const MOST_COLUMNS: usize = 16;

/// With this many lines, three signs cannot be chance.
const MANY: usize = 12;

/// How the lines are read, if they are a table. Else gives `found`, which other signs suggest.
pub fn style(text: &str, input: Input, found: Option<Style>) -> Result<Option<Style>> {
    let is_named = input.format.is_some();
    let is_open = |(table, ..): &(Table, _, _)| {
        found.is_none_or(|style| style.columns.is_none() && table.has_labels())
    };
    if let Some((table, delimiter, header)) = Table::of_lines(text).filter(is_open) {
        let start = table.names.first().map_or(0, |_| Source(text).offset(header) + header.len());
        // With labels on two sides, two columns are a grid if `filled` is given.
        let is_grid = table.has_labels() && table.names.len() == 3 && input.filled.is_given();
        let columns = table.columns(is_named)?.filter(|_| is_named || !is_grid);
        if columns.is_some() || table.has_labels() {
            return Ok(columns.map(|columns| Style::of_table(columns, Some(delimiter), start)));
        }
    }
    let bare = || of_numbers(records(text.head()), is_named);
    Ok(found.or_else(|| bare().map(|columns| Style::of_table(columns, None, 0))))
}

/// The columns of records with no header, each given by its text.
pub fn of_numbers<'a>(records: impl Iterator<Item = &'a str>, is_named: bool) -> Option<Columns> {
    let fields = |record| Style::default().fields(record).take(MOST_COLUMNS + 1).collect();
    let mut rows: Vec<Vec<_>> = records.take(16 * SAMPLE).map(fields).collect();
    let (lines, count) = (rows.len(), rows.get(rows.len().min(8) / 2)?.len());
    // Above many lines, `0,1,2` is more likely the header that pandas gives to an array.
    rows.retain(|row| !(lines > MANY && row[..] == ["0", "1", "2"]));
    rows.iter_mut().filter(|row| row.len() != count).for_each(|row| *row = vec![""; count]);
    let is_table = (3..=MOST_COLUMNS).contains(&count) && (lines > 1 || count == 3);
    let table = Table { names: Vec::new(), rows };
    (is_table && !table.rows.is_empty()).then(|| table.columns(is_named).ok())??
}

struct Table<'a> {
    /// One for each column, or none.
    names: Vec<&'a str>,
    /// At least one, and all as wide.
    rows: Vec<Vec<&'a str>>,
}

impl<'a> Table<'a> {
    /// A table with a header or with words in it, its delimiter, and the line above it.
    fn of_lines(text: &'a str) -> Option<(Self, u8, &'a str)> {
        // Tabs at the ends of rows are an indent, or empty fields if the rows differ without them.
        let tabs = text.head().written_lines().map(|line| line.matches('\t').count());
        let padding: &[_] = if tabs.filter(|&n| n > 1).all_equal() { &[' ', '\t'] } else { &[' '] };
        let lines = pieces::lines(text.head()).map(|line| line.trim_matches(padding));
        let lines: Vec<_> = lines.filter(|line| !line.has_only("|-: \t")).collect();
        let (delimiter, middle) = pieces::header(lines.get(lines.len().min(SAMPLE) / 2)?)?;
        let (width, first) = (middle.len(), usize::from(delimiter == b'|' && middle[0].is_empty()));
        let record = |line: &&'a str| {
            let (fields, _) = pieces::record(line, delimiter)?;
            let numbers = fields.iter().filter_map(|field| number::position(field)).count();
            (fields.len() == width && width > 2 && numbers > 1).then_some(fields)
        };
        let mut start = lines.iter().position(|line| record(line).is_some())?;
        let mut rows: Vec<_> = lines[start..].iter().filter_map(record).collect();
        // The labels of columns are numbers too, but the corner above those of the rows is not.
        let mut labels = rows.iter().map(|row| number::position(row[first]));
        let is_full = |(all, _): (Vec<&str>, _)| all.len() == width && !all[width - 1].is_empty();
        let has_header = |line| pieces::record(line, delimiter).is_some_and(is_full);
        if rows.len() > 1
            && !lines[..start].last().copied().is_some_and(has_header)
            && labels.next() == Some(None)
            && labels.flatten().unique().count() + 1 == rows.len()
        {
            (start, rows) = (start + 1, rows.split_off(1));
        }
        let header = lines[..start].last().copied().unwrap_or(&text[..0]);
        let mut names = pieces::record(header, delimiter)?.0;
        // An index may have no heading. Spaces tell such a header from a title.
        let has_room = delimiter != b' ' || Source(text).before(header).ends_with(' ');
        let is_header = header.starts_with('"') || (has_room && !header.contains(", "));
        if names.len() + 1 == width && is_header {
            names.insert(0, "");
        }
        let others = lines[start..].iter().filter(|line| line.has_digit()).count() - rows.len();
        let table = Self { names: if names.len() == width { names } else { Vec::new() }, rows };
        let is_told = table.hints() > 0 || table.has_labels();
        (is_told && 3 * others < table.rows.len() + 3).then_some((table, delimiter, header))
    }

    fn column(&self, i: usize) -> impl Iterator<Item = &'a str> {
        self.rows.iter().map(move |row| row[i])
    }

    fn numbers(&self, i: usize) -> impl Iterator<Item = i64> {
        self.column(i).filter_map(number::position)
    }

    /// Whether the column's values differ and repeat, unlike those of a title or a serial number.
    fn varies(&self, i: usize) -> bool {
        !self.column(i).all_equal() && !self.column(i).filter(|f| !f.is_empty()).all_unique()
    }

    /// Whether the column counts the lines, up or down.
    fn is_counter(&self, i: usize) -> bool {
        let step = self.numbers(i).tuple_windows().map(|(a, b)| b - a).all_equal_value();
        matches!(step, Ok(1 | -1)) || self.rows.len() == 1
    }

    /// Whether the first column is an index, under a blank corner or among labels that are numbers.
    fn has_labels(&self) -> bool {
        let is_indexed = self.names.len() == 3 && self.names[0].is_empty() && self.is_counter(0);
        is_indexed || self.names.iter().filter_map(|name| number::parse(name)).count() > 1
    }

    fn hints(&self) -> usize {
        let words = self.names.iter().filter(|name| prose::has_word(name) || !name.is_ascii());
        let is_worded = words.count() > 1 && self.names.iter().all(|n| n.is_empty() || is_word(n));
        let has_header = is_worded || Columns::named(&self.names).is_some();
        // The names of a grid's rows would not repeat.
        let has_words = |i| self.column(i).all(is_word) && !self.column(i).all_unique();
        usize::from(has_header) + usize::from((0..self.rows[0].len()).any(has_words))
    }

    fn columns(&self, is_named: bool) -> Result<Option<Columns>> {
        let Some(([x, y], is_sure)) = self.positions(is_named) else {
            let doubt = Error::input("the table has no two columns of whole, distinct positions");
            return if self.hints() == 2 && self.rows.len() > 4 { Err(doubt) } else { Ok(None) };
        };
        let named = Columns::at(x, y, &self.names, self.rows[0].len());
        let code = named.code.map_or_else(|| self.code(x, y), |code| Ok(Some(code)));
        let found = code.map(|code| Columns { code, has_bins: is_sure && code.is_some(), ..named });
        if is_sure || is_named { found.map(Some) } else { Ok(found.ok()) }
    }

    /// The likeliest pair of columns if it is likely enough, and whether hints leave no doubt.
    fn positions(&self, is_named: bool) -> Option<([usize; 2], bool)> {
        let (width, lines, hints) = (self.rows[0].len(), self.rows.len(), self.hints());
        let numeric = (0..width).filter(|&i| 4 * self.numbers(i).count() > 3 * lines);
        let numeric: Vec<_> = numeric.skip(usize::from(self.has_labels())).collect();
        let varying = numeric.iter().copied().filter(|&i| self.varies(i));
        let tried: Vec<_> = varying.take(MOST_COLUMNS).collect();
        // Unless one is an index, the first two columns are tried even for dies in one line.
        let has_id = self.column(0).all_unique() && tried.len() > 2;
        let has_row_numbers = self.is_counter(0) && matches!(self.numbers(0).min(), Some(0 | 1));
        let plain = Some([0, 1]).filter(|pair| numeric.starts_with(pair));
        let first = plain.filter(|_| !has_id && !has_row_numbers);
        let has_names = hints > 0 && self.rows.iter().all(|row| row.iter().any(|f| is_word(f)));
        let only = <[usize; 2]>::try_from(numeric).ok().filter(|_| has_names || self.has_labels());
        let pairs = first.or(only).into_iter().chain(tried.iter().copied().array_combinations());
        let rank = |&([x, y], ref s): &([usize; 2], Signs)| {
            let is_typical = if hints == 0 { y - x == 1 } else { s.fill_a_box };
            Reverse((s.touch && s.length > 5, s.length, lines < 6 && y == 1, s.touch, is_typical))
        };
        // A column with many fields that are no numbers holds codes, unless the signs are strong.
        let is_whole = |(pair, signs): &([usize; 2], Signs)| {
            let fields = || self.rows.iter().map(|row| pair.map(|i| row[i]));
            let damaged = fields().filter(|two| two.map(number::whole).contains(&None)).count();
            let share = if first == Some(*pair) && hints == 0 { 4 } else { 10 };
            let is_plain = fields().flatten().all(|f| number::whole(f) == number::position(f));
            (is_plain && share * damaged < lines) || (signs.are_sure() && signs.length >= MANY)
        };
        let best = pairs.map(|pair| (pair, self.signs(pair))).filter(is_whole).min_by_key(rank);
        let if_named = |pair: Option<_>| pair.filter(|_| is_named).zip(Some(false));
        let Some(([x, y], signs)) = best else { return if_named(plain) };

        let is_narrow = first == Some([x, y]) && width <= 4;
        let is_likely = match (signs.count, signs.length) {
            _ if signs.repeats && !signs.are_in_order && first != Some([x, y]) => false,
            (3.., MANY..) if first == Some([x, y]) || signs.touch => true,
            // Two columns beside an index or names may be corners, which show no signs.
            (_, n) if only.is_some() && width == 3 && signs.numbers > 2 + hints => n > 3 * hints,
            (_, n) if y > x + 1 || (signs.repeats && n < 6) => false,
            (3.., n) if (is_narrow && n >= 3) || (hints > 0 && n >= 5) => true,
            _ if signs.repeats => false,
            (2.., n) if hints == 2 && (n > 3 || prose::has_word(&self.rows[0].join(" "))) => true,
            (_, 6..) if hints > 0 && signs.fill_a_box => true,
            (2.., 5..) if is_narrow || (hints == 1 && tried.len() <= 4) => true,
            (2.., 6..) if has_id && !has_row_numbers && signs.touch && width == 4 => true,
            (3.., 6..) => tried.len() == 3 && tried[0] == x,
            // Four lines are too few to judge, but a block of 2 × 2 with a bin past 1 is in doubt.
            (2.., 4) => is_narrow && signs.numbers == 2 && self.numbers(2).take(4).any(|n| n > 1),
            _ => false,
        };
        let is_sure = hints > 0 && signs.touch && (signs.are_in_order || signs.length >= MANY);
        let named = if hints > 0 || has_id || only.is_some() { Some([x, y]) } else { plain };
        if is_likely { Some(([x, y], is_sure)) } else { if_named(named) }
    }

    fn signs(&self, [x, y]: [usize; 2]) -> Signs {
        let position = |row: &Vec<&'a str>| {
            let code = row[if y + 1 < row.len() { y + 1 } else { x.saturating_sub(1) }];
            Some((Point::new(number::position(row[x])?, number::position(row[y])?), code))
        };
        let (points, codes): (Vec<_>, Vec<_>) = self.rows.iter().filter_map(position).unzip();
        Signs::of(&points, &codes)
    }

    /// The third column after two of positions. Else the only one that varies, with no fractions.
    fn code(&self, x: usize, y: usize) -> Result<Option<usize>> {
        let count = self.rows[0].len();
        let is_measured =
            |i| self.column(i).filter_map(number::parse).count() > self.numbers(i).count();
        let others = (0..count).filter(|&i| i != x && i != y && !is_measured(i));
        let fitting = others.filter(|&i| self.varies(i));
        let is_title = self.column(2).all_equal() && prose::has_word(self.rows[0][2]);
        let doubt = "cannot tell which column holds the codes; call it “bin” in the header";
        match fitting.collect::<Vec<_>>().as_slice() {
            _ if (x, y) == (0, 1) && (!is_title || self.names.is_empty()) => Ok(Some(2)),
            [] => Ok(Some(y + 1).filter(|&next| next < count)),
            &[only] => Ok(Some(only)),
            _ => Err(Error::input(doubt)),
        }
    }
}

fn is_word(field: &str) -> bool {
    field.contains(char::is_alphabetic) && number::parse(field).is_none() && field != "NaN"
}

/// What speaks for positions, up to the first that repeats, as those of a second wafer do.
pub struct Signs {
    length: usize,
    repeats: bool,
    /// Whether most positions have a neighbour.
    touch: bool,
    fill_a_box: bool,
    are_in_order: bool,
    /// How many of the four signs there are.
    count: usize,
    /// How many different numbers the positions have.
    numbers: usize,
}

impl Signs {
    pub fn of(all: &[Point], codes: &[&str]) -> Self {
        let length = first_repeat(all).map_or(all.len(), |(_, again)| again);
        let (points, repeats) = (&all[..length], length < all.len());
        let is_monotone = |key: fn(&Point) -> i64| {
            points.is_sorted_by_key(key) || points.iter().rev().is_sorted_by_key(key)
        };
        let are_in_order = is_monotone(|point| point.x) || is_monotone(|point| point.y);
        let (touch, numbers) = (4 * count_touching(points) >= 3 * length, numbers_of(points));
        let codes =
            codes.iter().take(length).filter_map(|c| number::whole(c)).unique().collect_vec();
        let shared = codes.iter().filter(|code| numbers.binary_search(code).is_ok()).count();
        let are_no_codes = 2 * shared < numbers.len() && codes.len() <= 3.max(numbers.len() / 2);
        let count = [length >= 8, are_in_order, touch, are_no_codes].map(usize::from).iter().sum();
        let bounds = points.iter().copied().map(Rect::cell).reduce(Rect::hull);
        let fill_a_box = bounds.is_some_and(|bounds| bounds.area() == length as u128);
        Self { length, repeats, touch, fill_a_box, are_in_order, count, numbers: numbers.len() }
    }

    pub fn are_sure(&self) -> bool {
        self.touch && self.count >= 3
    }
}
