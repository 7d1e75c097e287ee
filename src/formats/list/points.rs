//! A list of points, and the outline that they make as corners.

use super::columns::Columns;
use crate::formats::text::{Source, Text, number, prose, quoted};
use crate::formats::{BLANK, MAX_POINTS, limits};
use crate::{Error, Point, Result, Shape};
use itertools::Itertools;

const FIGURES: [&str; 5] = ["rectangle", "rect", "box", "grid", "cycle"];

/// How plainly the text says that its numbers are points.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Spelling {
    /// `0 1` or `[0, 1]`, which could be a row of a matrix.
    #[default]
    Bare,
    /// `(0, 1)`
    Tuples,
    /// Under a header that names x and y, or beside an index.
    Headed,
    /// `{"x": 0, "y": 1}`
    Objects,
    /// `0 1 7`, in a table whose structure shows that it is no matrix.
    Table,
}

#[derive(Default)]
pub struct List<'a> {
    pub source: Source<'a>,
    /// The text from the first point to the last.
    pub body: &'a str,
    pub spelling: Spelling,
    /// Whether a key, a header or a table's structure says that the points are cells.
    pub is_called_cells: bool,
    /// Whether a title speaks of cells, which only decides between an outline and a piece.
    pub mentions_cells: bool,
    pub points: Vec<Point>,
    /// One for each point, or none.
    pub codes: Vec<&'a str>,
    /// The lines with one number, and how many points come before them.
    pub counts: Vec<(usize, &'a str)>,
    /// The words that part the points, and how many points come before them.
    pub titles: Vec<(usize, &'a str)>,
    board: [Option<&'a str>; 2],
    /// How many points come before each blank line, heading or count line.
    paragraph_ends: Vec<usize>,
    /// Where in the source each point is.
    offsets: Vec<u32>,
    /// The first coordinate such as `1.000` or `1,000`, and how the others are written.
    doubtful: Option<&'a str>,
    has_decimals: bool,
    has_plain_number: bool,
}

impl<'a> List<'a> {
    pub fn new(source: Source<'a>, spelling: Spelling) -> Self {
        let is_called_cells = spelling == Spelling::Table;
        Self { source, body: source.0, spelling, is_called_cells, ..Self::default() }
    }

    pub fn add(&mut self, x: &'a str, y: &'a str) -> Result<()> {
        for number in [x, y] {
            match number.trim_start_matches(['-', '+']).split_once(['.', ',']) {
                None => self.has_plain_number = true,
                Some((whole, "000")) if matches!(whole.len(), 1..=3) && !whole.starts_with('0') => {
                    self.doubtful.get_or_insert(number);
                }
                Some(_) => self.has_decimals = true,
            }
        }
        self.points.push(Point::new(number::coordinate(x)?, number::coordinate(y)?));
        self.offsets.push(self.source.offset(x) as u32);
        limits::check(self.points.len(), MAX_POINTS, "points")
    }

    pub fn add_record(&mut self, columns: Columns, fields: &[&'a str]) -> Result<()> {
        let (x, y, code) = columns.pick(fields);
        self.add(x, y)?;
        self.is_called_cells |= columns.has_bins;
        for (first, name) in self.board.iter_mut().zip(columns.board) {
            let name = name.map_or("", |column| fields[fields.len() - columns.count + column]);
            if !name.is_empty() && *first.get_or_insert(name) != name {
                let advice = "starts another board or wafer; keep the records of one";
                return Err(Error::input(format!("{} {advice}", quoted(name))));
            }
        }
        if code.is_some() || !self.codes.is_empty() {
            self.codes.resize(self.points.len() - 1, BLANK);
            self.codes.push(code.filter(|code| !code.is_empty()).unwrap_or(BLANK));
        }
        Ok(())
    }

    /// Fails if a coordinate could be one or a thousand.
    pub fn check_thousands(&self) -> Result<()> {
        let is_open = |text: &&str| self.has_plain_number || text.contains(',');
        let doubtful = self.doubtful.filter(is_open).filter(|_| !self.has_decimals);
        let Some(text) = doubtful else { return Ok(()) };
        let doubt = "may have decimals or a thousands separator; write only digits";
        Err(self.source.fault(text, &format!("{text} {doubt}")))
    }

    pub fn end_paragraph(&mut self) {
        if self.points.len() > self.paragraph_ends.last().copied().unwrap_or(0) {
            self.paragraph_ends.push(self.points.len());
        }
    }

    /// The empty text at which a point starts.
    pub fn place(&self, index: usize) -> &'a str {
        let offset = self.offsets.get(index).map_or(self.source.0.len(), |&at| at as usize);
        &self.source.0[offset..offset]
    }

    /// Fails if the list is cut at any of these points. `mend` says how to make one shape of it.
    pub fn check_uncut(&self, cuts: impl Iterator<Item = usize>, mend: &str) -> Result<()> {
        let cuts = cuts.chain([0, self.points.len()]).sorted_unstable().dedup();
        let ends = |(start, end): (usize, usize)| [self.place(start), self.place(end - 1)];
        let ends: Vec<_> = cuts.tuple_windows().flat_map(ends).collect();
        let advised = |error| Error::input(format!("{error}. If they are one shape, {mend}"));
        self.source.check_one("boards", ends.chunks(2)).map_err(advised)
    }

    /// The word by which the points stand for more, as in `(0, 0) rectangle (2, 1)`.
    pub fn figure(&self) -> Option<&'a str> {
        let has_notes = !matches!(self.spelling, Spelling::Bare | Spelling::Tuples);
        prose::words(self.body.head()).find(|word| !has_notes && prose::is_among(word, &FIGURES))
    }

    /// The points, less a judge's first line such as "7 2" for 7 corners and squares of side 2.
    pub fn corners(&self) -> &[Point] {
        let [first, ring @ ..] = self.points.as_slice() else { return &[] };
        let is_count = self.counts.is_empty()
            && ring.len() >= 4
            && is_count_of(first.x, ring)
            && is_rectilinear(ring)
            && !is_rectilinear(&self.points);
        if is_count { ring } else { &self.points }
    }

    /// Whether the points go round as corners do, never turning back on themselves.
    pub fn is_outline(&self) -> bool {
        let goes_round = |ring: &[Point]| {
            let step = |(a, b): (&Point, &Point)| [b.x - a.x, b.y - a.y].map(i64::signum);
            let steps = ring.iter().circular_tuple_windows().map(step);
            let steps: Vec<_> = steps.filter(|&step| step != [0, 0]).collect();
            let turns_back =
                steps.iter().circular_tuple_windows().any(|(a, b)| *a == [-b[0], -b[1]]);
            steps.len() >= 4 && is_rectilinear(ring) && !turns_back
        };
        self.rings().0.into_iter().filter(|ring| !ring.is_empty()).all(goes_round)
    }

    pub fn outline(&self) -> Result<Shape> {
        let (rings, may_join) = self.rings();
        let shape = Shape::from_rings(rings)?;
        if may_join && Shape::from_rings([self.corners()])? != shape {
            let doubt = "the points make one ring, or one for each paragraph; \
                         remove the blank lines, or write the rings as JSON";
            return Err(self.source.fault(self.body, doubt));
        }
        Ok(shape)
    }

    /// The rings, and whether their corners would make one ring as well.
    fn rings(&self) -> (Vec<&[Point]>, bool) {
        let (points, is_one) = (self.corners(), is_rectilinear(self.corners()));
        let is_ring =
            |ring: &&[Point]| ring.is_empty() || (ring.len() >= 4 && is_rectilinear(ring));
        let are_rings = |rings: &[&[Point]]| rings.len() > 1 && rings.iter().all(is_ring);
        let ends =
            [self.points.len() - points.len()].into_iter().chain(self.paragraph_ends.clone());
        let paragraphs: Vec<_> = ends.tuple_windows().map(|(a, b)| &self.points[a..b]).collect();
        if are_rings(&paragraphs) {
            return (paragraphs, self.counts.len() < 2 && is_one);
        }
        let closed = closed_rings(points);
        (if !is_one && are_rings(&closed) { closed } else { vec![points] }, false)
    }
}

pub fn is_count_of(stated: i64, ring: &[Point]) -> bool {
    let is_closed = ring.len() > 1 && ring.first() == ring.last();
    stated == ring.len() as i64 || (is_closed && stated == ring.len() as i64 - 1)
}

pub fn is_rectilinear(ring: &[Point]) -> bool {
    ring.iter().circular_tuple_windows().all(|(a, b)| a.x == b.x || a.y == b.y)
}

/// The rings, if each is closed by repeating its first point.
fn closed_rings(mut points: &[Point]) -> Vec<&[Point]> {
    let next = || {
        let again = points.iter().skip(4).position(|point| Some(point) == points.first());
        points.split_off(..again.map_or(points.len(), |at| at + 5)).filter(|ring| !ring.is_empty())
    };
    std::iter::from_fn(next).collect()
}
