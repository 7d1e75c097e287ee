//! Reading the points from two columns of a list. Each other line must be meant to hold none.

use super::header::Header;
use super::headings::Pair;
use super::points::{Gap, Points};
use crate::formats::filled::BLANK;
use crate::formats::table::{Kind, Row, SHORTENED, Style, Table, is_ellipsis};
use crate::formats::text::{Text, number, prose, quoted};
use crate::numbers::counted;
use crate::{Error, Point, Result};

pub fn read<'a>(table: &Table<'a>, header: &Header, pair: Pair) -> Result<Points<'a>> {
    let mut points = Points::new(pair, !header.names.is_empty());
    let mut thousands = Thousands::default();
    let last = table.rows.iter().rposition(|row| row.may_be_data() && row.count_numbers() > 1);
    for (index, row) in table.rows.iter().enumerate().skip(header.end) {
        let line = Line::new(table, header, row, pair);
        if let Some(point) = line.point() {
            points.all.push(point);
            points.rows.push(index as u32);
            thousands.add(line.x, row);
            thousands.add(line.y, row);
            continue;
        }
        let place = match points.all.len() {
            0 => Place::Above,
            _ if Some(index) < last => Place::Among,
            _ => Place::Below,
        };
        let count = line.count(place);
        if count.is_none() && !line.is_title(place) {
            return Err(line.fault());
        }
        points.gaps.push(Gap { place: points.all.len(), row: *row, count });
    }
    thousands.check(table)?;
    check_counts(table, &points)?;
    Ok(points)
}

/// Where a line is, from the points' view.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    Above,
    Among,
    Below,
}

struct Line<'l, 'a> {
    table: &'l Table<'a>,
    header: &'l Header<'l>,
    row: &'l Row<'a>,
    x: &'a str,
    y: &'a str,
    /// Whether it has the fields of a record.
    is_as_wide: bool,
}

impl<'l, 'a> Line<'l, 'a> {
    #[inline]
    fn new(table: &'l Table<'a>, header: &'l Header, row: &'l Row<'a>, pair: Pair) -> Self {
        let (mut x, mut y, mut width, mut has_more) = (BLANK, BLANK, 0, false);
        for field in row.fields() {
            if width == pair.0 {
                x = field;
            } else if width == pair.1 {
                y = field;
            }
            has_more |= width >= header.width && field != BLANK;
            width += 1;
        }
        // A sheet may leave out its last, empty fields, or have some to spare.
        let may_differ =
            table.style == Style::Sheet && (width > header.width || !header.names.is_empty());
        let is_as_wide = width == header.width || (may_differ && !has_more);
        Self { table, header, row, x, y, is_as_wide }
    }

    #[inline]
    fn point(&self) -> Option<Point> {
        let is_record = self.is_as_wide && self.row.may_be_data() && !self.is_total();
        is_record.then(|| Some(Point::new(number::whole(self.x)?, number::whole(self.y)?)))?
    }

    fn is_total(&self) -> bool {
        self.row.kind == Kind::Wordy && prose::is_total(self.row.field(0))
    }

    /// The number on a count line.
    fn count(&self, place: Place) -> Option<i64> {
        let is_short = self.row.width() == 1
            || (place == Place::Above && self.row.width() < self.header.width);
        let is_bare = self.row.kind == Kind::Plain && self.table.style != Style::Array;
        number::whole(self.row.field(0)).filter(|_| is_short && is_bare)
    }

    /// Whether it is meant to hold no point, and is not a damaged record.
    fn is_title(&self, place: Place) -> bool {
        let (row, position) = (self.row, [self.x, self.y]);
        if !row.is_written() || self.is_total() || row.written().all(|field| field.has_only("-=")) {
            return true;
        }
        let is_damage = |field: &str| {
            let is_error =
                field.starts_with('#') && (field.ends_with(['!', '?']) || field == "#N/A");
            is_error || is_ellipsis(field) || (prose::is_value_word(field) && self.is_as_wide)
        };
        let numbers = row.count_numbers();
        let is_words = row.kind == Kind::Wordy || (numbers == 0 && row.text.has_letter());
        let is_under_headings = self.table.style == Style::Sheet && !self.header.names.is_empty();
        let starts_as_point = number::is_number(row.field(0)) && place != Place::Above;
        let is_sentence = || {
            self.table.style == Style::Spaces
                && row.fields().filter(|it| prose::has_word(it)).count() > 1
        };
        let is_half_a_point = self.is_as_wide
            && position.into_iter().any(number::is_number)
            && (is_under_headings || starts_as_point || (numbers > 1 && !is_sentence()))
            && !prose::is_setting(self.table.line(row));
        let is_among_points = place == Place::Among && numbers > 1;
        is_words && !position.into_iter().any(is_damage) && !is_half_a_point && !is_among_points
    }

    fn fault(&self) -> Error {
        let (position, line) = ([self.x, self.y], self.table.line(self.row));
        if position.into_iter().any(is_ellipsis) {
            return self.table.fault(self.row, SHORTENED);
        }
        let mut written = position.into_iter().filter(|&field| self.is_as_wide && field != BLANK);
        match written.find_map(|field| number::coordinate(field).err()) {
            Some(error) => self.table.source.placed(line, &error),
            None => self.table.fault(self.row, &format!("{} is not a point", quoted(line))),
        }
    }
}

/// Each count line must give the points up to the next. A count of rings or cases may come first.
fn check_counts(table: &Table, points: &Points) -> Result<()> {
    let counts: Vec<_> = points.gaps.iter().filter_map(|gap| Some((gap, gap.count?))).collect();
    for (index, &(gap, count)) in counts.iter().enumerate() {
        let end = counts.get(index + 1).map_or(points.all.len(), |(next, _)| next.place);
        let below = &points.all[gap.place..end];
        let found = below.len() as i64;
        let is_closed = found > 1 && below.first() == below.last();
        let counts_rings = index == 0 && found == 0 && counts.len() > 1;
        if !(count == found || (is_closed && count == found - 1) || counts_rings) {
            let message = format!(
                "{count} is no point, nor the count of the {} below",
                counted(found, "point")
            );
            return Err(table.fault(&gap.row, &message));
        }
    }
    Ok(())
}

/// `1.000` is one if all coordinates have decimals. Among others, it may be a thousand.
#[derive(Default)]
struct Thousands<'a> {
    first: Option<(&'a str, Row<'a>)>,
    has_plain_digits: bool,
}

impl<'a> Thousands<'a> {
    #[inline]
    fn add(&mut self, coordinate: &'a str, row: &Row<'a>) {
        match coordinate.strip_prefix('-').unwrap_or(coordinate).as_bytes() {
            [b'1'..=b'9', middle @ .., b'.' | b',', b'0', b'0', b'0'] if middle.len() < 3 => {
                self.first.get_or_insert((coordinate, *row));
            }
            _ if self.has_plain_digits => {}
            digits => self.has_plain_digits = digits.iter().all(u8::is_ascii_digit),
        }
    }

    fn check(self, table: &Table) -> Result<()> {
        let Some((text, row)) = self.first.filter(|_| self.has_plain_digits) else { return Ok(()) };
        let message =
            format!("{text} may have decimals or a thousands separator; write plain digits");
        Err(table.fault(&row, &message))
    }
}
