//! From the lines of a corner list to its rings.

use super::CornerList;
use super::lines::{Style, groups, is_caption, without_comment};
use crate::formats::number;
use crate::formats::outline::{check_point_count, rings};
use crate::formats::source::{Source, excerpt, quoted};
use crate::formats::text::Text;
use crate::numbers::counted;
use crate::{Error, Point, Result, Shape};

pub fn read<'a>(source: Source<'a>, text: &'a str, style: Style) -> Result<CornerList<'a>> {
    let no_point = |line| source.placed(line, &not_a_point(line));
    let mut listing = Listing::default();
    let (mut body, mut interruption) = (None, None);
    for line in text.parts("\n") {
        if line.is_empty() {
            listing.end_paragraph();
            continue;
        }
        let data = without_comment(line);
        if is_caption(data) {
            if style.is_damaged_point(line) {
                return Err(no_point(line));
            }
            listing.end_paragraph();

            interruption = interruption.or(body.and(data.has_digit().then_some(line)));
        } else if let Some(line) = interruption {
            return Err(no_point(line));
        } else {
            listing.add_line(data, style).map_err(|error| source.placed(line, &error))?;
            body = Some(source.span(body.unwrap_or(line), line));
        }
    }
    let mut body = body.unwrap_or(text);
    listing.end_paragraph();
    listing.separators.check(source)?;
    listing.check_counts(source)?;
    if listing.drop_count_like_a_point() || !listing.counts.is_empty() {
        body = body.split_once('\n').map_or(body, |(_, below)| below);
    }
    let doubt = "the points make one ring, or one for each paragraph; \
                 remove the blank lines, or write the rings as JSON";
    let shape = listing.shape()?.ok_or_else(|| source.fault(body, doubt))?;
    Ok(CornerList { shape, points: listing.points.len(), body })
}

#[derive(Default)]
struct Listing<'a> {
    points: Vec<Point>,
    /// How many points come before each blank line, heading or count line.
    paragraph_ends: Vec<usize>,
    counts: Vec<Count<'a>>,
    separators: Separators<'a>,
}

/// A line with one number.
struct Count<'a> {
    text: &'a str,
    points_before: usize,
}

impl<'a> Listing<'a> {
    fn add_line(&mut self, line: &'a str, style: Style) -> Result<()> {
        let fault = || not_a_point(line);
        for group in groups(line) {
            let mut fields = style.fields(group);
            let count = style.count_fields(group);
            match style.columns {
                _ if count == 1 && group.len() == line.len() => {
                    let text = fields.next().filter(|text| number::whole(text).is_some());
                    self.end_paragraph();
                    let points_before = self.points.len();
                    self.counts.push(Count { text: text.ok_or_else(fault)?, points_before });
                    check_point_count(self.counts.len())?;
                }
                Some(columns) if count == columns.count || count == columns.count + 1 => {
                    let field = |from_right| style.fields(group).nth(count - 1 - from_right);
                    let (x, y) = field(columns.x).zip(field(columns.y)).ok_or_else(fault)?;
                    self.add_point(x, y)?;
                }
                Some(columns) if columns.count > 2 || columns.x < columns.y => return Err(fault()),
                _ => {
                    while let Some(x) = fields.next() {
                        self.add_point(x, fields.next().ok_or_else(fault)?)?;
                    }
                }
            }
        }
        Ok(())
    }

    fn add_point(&mut self, x: &'a str, y: &'a str) -> Result<()> {
        self.separators.note(x);
        self.separators.note(y);
        self.points.push(Point::new(number::coordinate(x)?, number::coordinate(y)?));
        check_point_count(self.points.len())
    }

    fn end_paragraph(&mut self) {
        if self.points.len() > self.paragraph_ends.last().copied().unwrap_or(0) {
            self.paragraph_ends.push(self.points.len());
        }
    }

    /// A count gives the points up to the next one. The first may count the rings instead, and
    /// a last 0 ends a judge's file.
    fn check_counts(&self, source: Source) -> Result<()> {
        for (i, count) in self.counts.iter().enumerate() {
            let end = self.counts.get(i + 1).map_or(self.points.len(), |next| next.points_before);
            let ring = &self.points[count.points_before..end];
            let stated = number::whole(count.text).unwrap_or(-1);
            let counts_rings = end == 0 && stated == self.counts.len() as i64 - 1;
            if !counts_rings && !is_count_of(stated, ring) {
                let (stated, found) = (excerpt(count.text), counted(ring.len(), "point"));
                let message =
                    format!("{stated} is no point, nor the count of the {found} after it");
                return Err(source.fault(count.text, &message));
            }
        }
        Ok(())
    }

    /// A judge's first line, such as "7 2" for 7 corners and squares of side 2, is no corner.
    fn drop_count_like_a_point(&mut self) -> bool {
        let [first, ring @ ..] = self.points.as_slice() else { return false };
        let is_count = self.counts.is_empty()
            && ring.len() >= 4
            && is_count_of(first.x, ring)
            && is_rectilinear(ring)
            && !is_rectilinear(&self.points);
        if is_count {
            self.points.remove(0);
            self.paragraph_ends.iter_mut().for_each(|end| *end -= 1);
        }
        is_count
    }

    /// Gives none if the points make two different shapes.
    fn shape(&self) -> Result<Option<Shape>> {
        let points = self.points.as_slice();
        let are_rings = |ends: &[usize]| {
            let mut rings = rings(points, ends).filter(|ring| !ring.is_empty());
            ends.len() > 1 && rings.all(|ring| ring.len() >= 4 && is_rectilinear(ring))
        };
        if are_rings(&self.paragraph_ends) {
            let apart = Shape::from_rings(rings(points, &self.paragraph_ends))?;
            let may_join = self.counts.len() < 2 && is_rectilinear(points);
            return Ok((!may_join || Shape::from_rings([points])? == apart).then_some(apart));
        }
        let returns = returns_to_start(points);
        let is_split = !is_rectilinear(points) && are_rings(&returns);
        let ends = if is_split { returns } else { vec![points.len()] };
        Shape::from_rings(rings(points, &ends)).map(Some)
    }
}

fn not_a_point(line: &str) -> Error {
    Error::input(format!("{} is not a point", quoted(line)))
}

fn is_count_of(stated: i64, ring: &[Point]) -> bool {
    let is_closed = ring.len() > 1 && ring.first() == ring.last();
    stated == ring.len() as i64 || (is_closed && stated == ring.len() as i64 - 1)
}

fn is_rectilinear(ring: &[Point]) -> bool {
    ring.iter().zip(ring.iter().cycle().skip(1)).all(|(a, b)| a.x == b.x || a.y == b.y)
}

/// Where the rings end, if each is closed by repeating its first point.
fn returns_to_start(points: &[Point]) -> Vec<usize> {
    let (mut ends, mut start) = (Vec::new(), 0);
    for (i, point) in points.iter().enumerate() {
        if (i >= start + 4 && *point == points[start]) || i + 1 == points.len() {
            start = i + 1;
            ends.push(start);
        }
    }
    ends
}

/// Evidence on whether `1.000` or `1,000` is one or a thousand.
#[derive(Default)]
struct Separators<'a> {
    doubtful: Option<&'a str>,
    has_clear_decimal: bool,
    has_plain_number: bool,
}

impl<'a> Separators<'a> {
    fn note(&mut self, number: &'a str) {
        match number.without_leading("-+").split_once(['.', ',']) {
            None => self.has_plain_number = true,
            Some((whole, "000")) if (1..=3).contains(&whole.len()) && !whole.starts_with('0') => {
                self.doubtful.get_or_insert(number);
            }
            Some(_) => self.has_clear_decimal = true,
        }
    }

    fn check(&self, source: Source) -> Result<()> {
        match self.doubtful.filter(|_| !self.has_clear_decimal) {
            Some(number) if self.has_plain_number || number.has_any(",") => Err(source.fault(
                number,
                &format!("{number} may have decimals or a thousands separator; write only digits"),
            )),
            _ => Ok(()),
        }
    }
}
