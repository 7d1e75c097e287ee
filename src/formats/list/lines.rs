//! Lists of points with a point or a few to a line.

use super::columns::Columns;
use super::points::{List, Spelling, is_count_of};
use super::style::{Style, groups, is_caption, without_comment};
use crate::formats::outline::check_point_count;
use crate::formats::text::source::{Source, excerpt, quoted};
use crate::formats::text::{Text, number, prose};
use crate::numbers::counted;
use crate::{Error, Result};

pub fn read<'a>(source: Source<'a>, text: &'a str, style: Style) -> Result<List<'a>> {
    let no_point = |line| source.placed(line, &not_a_point(line));
    let list = List::new(source, style.spelling);
    let mut reader = Reader { list, style, counts: Vec::new(), separators: Separators::default() };
    let (mut body, mut interruption, mut title) = (None, None, None);
    let mut rest = &text[style.preamble..];
    while !rest.is_empty() {
        let record = style.record(rest);
        let (line, below) = match record {
            Some((.., below)) => (rest[..rest.len() - below.len()].trim_ascii_end(), below),
            None => rest.split_once('\n').unwrap_or((rest, "")),
        };
        rest = below;
        let data = without_comment(line);
        if record.is_none() && is_caption(data) {
            if style.is_damaged_point(line) {
                return Err(no_point(line));
            }
            reader.list.end_paragraph();
            interruption = interruption.or(body.and(data.has_digit().then_some(line)));
            let is_title = data.contains(char::is_alphanumeric) || prose::names_board(line);
            title = title.or(is_title.then_some(line));
            continue;
        }
        if let Some(line) = interruption.take().filter(|_| !reader.has_dies()) {
            return Err(no_point(line));
        }
        // A ring or a list may follow its title on one line.
        let is_whole =
            |rest: &str| rest.trim_ascii().starts_with("{{") || groups(rest).nth(3).is_some();
        let label = data.split_once([':', '=']).filter(|(_, rest)| is_whole(rest));
        let title = title.take().or(label.map(|(label, _)| label));
        if let Some(title) = title.filter(|_| !reader.list.points.is_empty()) {
            reader.list.end_paragraph();
            reader.list.titles.push((reader.list.points.len(), title));
        }
        let added = match record {
            Some((columns, fields, _)) => reader.add_record(columns, &fields),
            None => reader.add_line(data),
        };
        added.map_err(|error| source.placed(line, &error))?;
        body = Some(source.span(body.unwrap_or(line), line));
    }
    reader.list.body = body.unwrap_or(text);
    reader.list.end_paragraph();
    reader.separators.check(source)?;
    reader.check_counts().map(|()| reader.list)
}

pub fn not_a_point(line: &str) -> Error {
    Error::input(format!("{} is not a point", quoted(line)))
}

struct Reader<'a> {
    list: List<'a>,
    style: Style,
    /// The lines with one number, and how many points come before each.
    counts: Vec<(&'a str, usize)>,
    separators: Separators<'a>,
}

impl<'a> Reader<'a> {
    fn has_dies(&self) -> bool {
        self.list.is_called_cells || self.style.spelling == Spelling::Table
    }

    fn add_line(&mut self, line: &'a str) -> Result<()> {
        let (style, fault) = (self.style, || not_a_point(line));
        if let Some((x, y)) = style.plain_pair(line) {
            self.separators.has_plain_number = true;
            return self.list.add(x, y);
        }
        for group in groups(line) {
            let mut fields = style.fields(group);
            let count = style.count_fields(group);
            let has_index =
                |columns: Columns| style.spelling != Spelling::Table && count == columns.count + 1;
            match style.columns {
                _ if count == 1 && group.len() == line.len() => {
                    let text = fields.next().filter(|text| number::whole(text).is_some());
                    self.list.end_paragraph();
                    self.list.part_starts.push(self.list.points.len());
                    self.counts.push((text.ok_or_else(fault)?, self.list.points.len()));
                    check_point_count(self.counts.len())?;
                }
                Some(columns) if count == columns.count || has_index(columns) => {
                    self.add_record(columns, &fields.take(count).collect::<Vec<_>>())?;
                }
                Some(columns) if !columns.is_x_then_y() => return Err(fault()),
                _ => {
                    while let Some(x) = fields.next() {
                        let y = fields.next().ok_or_else(fault)?;
                        self.separators.note([x, y]);
                        self.list.add(x, y)?;
                    }
                }
            }
        }
        Ok(())
    }

    fn add_record(&mut self, columns: Columns, fields: &[&'a str]) -> Result<()> {
        let (x, y, _) = columns.pick(fields);
        self.separators.note([x, y]);
        self.list.add_record(columns, fields)
    }

    /// A count gives the points up to the next one. The first may count the rings instead, and
    /// a last 0 ends a judge's file.
    fn check_counts(&self) -> Result<()> {
        let points = &self.list.points;
        for (i, &(text, start)) in self.counts.iter().enumerate() {
            let end = self.counts.get(i + 1).map_or(points.len(), |&(_, next)| next);
            let stated = number::whole(text).unwrap_or(-1);
            let counts_rings = end == 0 && stated == self.counts.len() as i64 - 1;
            if !counts_rings && !is_count_of(stated, &points[start..end]) {
                let (stated, found) = (excerpt(text), counted(end - start, "point"));
                let message =
                    format!("{stated} is no point, nor the count of the {found} after it");
                return Err(self.list.source.fault(text, &message));
            }
        }
        Ok(())
    }
}

/// Evidence on whether `1.000` or `1,000` is one or a thousand.
#[derive(Default)]
struct Separators<'a> {
    doubtful: Option<&'a str>,
    has_clear_decimal: bool,
    has_plain_number: bool,
}

impl<'a> Separators<'a> {
    fn note(&mut self, numbers: [&'a str; 2]) {
        for number in numbers {
            match number.trim_start_matches(['-', '+']).split_once(['.', ',']) {
                None => self.has_plain_number = true,
                Some((whole, "000"))
                    if (1..=3).contains(&whole.len()) && !whole.starts_with('0') =>
                {
                    self.doubtful.get_or_insert(number);
                }
                Some(_) => self.has_clear_decimal = true,
            }
        }
    }

    fn check(&self, source: Source) -> Result<()> {
        match self.doubtful.filter(|_| !self.has_clear_decimal) {
            Some(number) if self.has_plain_number || number.has_any(&[',']) => Err(source.fault(
                number,
                &format!("{number} may have decimals or a thousands separator; write only digits"),
            )),
            _ => Ok(()),
        }
    }
}
