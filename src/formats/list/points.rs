//! A list of points, and the outline that they make as corners.

use super::cells::distinct;
use super::columns::Columns;
use crate::formats::filled::BLANK;
use crate::formats::outline::{check_point_count, rings};
use crate::formats::text::source::{Source, quoted};
use crate::formats::text::{Text, number, prose};
use crate::{Error, Point, Result, Shape};

const FIGURES: [&str; 5] = ["rectangle", "rect", "box", "grid", "cycle"];

/// How plainly the text says that its numbers are points.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Spelling {
    /// `0 1` or `[0, 1]`, which could be a row of a matrix.
    #[default]
    Bare,
    /// `(0, 1)`
    Tuples,
    /// Under a header that names x and y.
    Headed,
    /// `{"x": 0, "y": 1}`
    Objects,
    /// `0 1 7`, with no header.
    Table,
}

#[derive(Default)]
pub struct List<'a> {
    pub source: Source<'a>,
    /// The text from the first point to the last.
    pub body: &'a str,
    pub spelling: Spelling,
    /// Whether a key or a header says that the points are cells.
    pub is_called_cells: bool,
    /// Whether a title speaks of cells, which only decides between an outline and a piece.
    pub mentions_cells: bool,
    pub points: Vec<Point>,
    /// One for each point, or none.
    pub codes: Vec<&'a str>,
    /// How many points come before each count line.
    pub part_starts: Vec<usize>,
    /// The words that part the points, and how many points come before them.
    pub titles: Vec<(usize, &'a str)>,
    board: [Option<&'a str>; 2],
    /// How many points come before each blank line, heading or count line.
    paragraph_ends: Vec<usize>,
    /// Where in the source each point is.
    offsets: Vec<u32>,
}

impl<'a> List<'a> {
    pub fn new(source: Source<'a>, spelling: Spelling) -> Self {
        Self { source, body: source.0, spelling, ..Self::default() }
    }

    pub fn add(&mut self, x: &str, y: &str) -> Result<()> {
        self.points.push(Point::new(number::coordinate(x)?, number::coordinate(y)?));
        self.offsets.push(self.source.offset(x) as u32);
        check_point_count(self.points.len())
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
        let cuts = distinct(cuts.chain([0, self.points.len()]).map(|i| i as i64).collect());
        let place = |index: i64| self.place(index as usize);
        let span = |ends: &[i64]| self.source.span(place(ends[0]), place(ends[1] - 1));
        if cuts.len() > 2 {
            let error =
                self.source.several("boards", &cuts.windows(2).map(span).collect::<Vec<_>>());
            return Err(Error::input(format!("{error}. If they are one shape, {mend}")));
        }
        Ok(())
    }

    /// Fails if the first ring and another are titled as boards. Other titles name parts of one shape.
    pub fn check_titled_rings(&self) -> Result<()> {
        let is_titled = prose::names_board(self.source.before(self.place(0)));
        let boards = self.titles.iter().filter(|(_, title)| is_titled && prose::names_board(title));
        self.check_uncut(boards.map(|&(start, _)| start), "remove the titles")
    }

    /// The word by which the points stand for more, as in `(0, 0) rectangle (2, 1)`.
    pub fn figure(&self) -> Option<&'a str> {
        let has_notes = !matches!(self.spelling, Spelling::Bare | Spelling::Tuples);
        prose::words(self.body.head()).find(|word| !has_notes && prose::is_among(word, &FIGURES))
    }

    /// The points, less a judge's first line such as "7 2" for 7 corners and squares of side 2.
    pub fn corners(&self) -> &[Point] {
        let [first, ring @ ..] = self.points.as_slice() else { return &[] };
        let is_count = self.part_starts.is_empty()
            && ring.len() >= 4
            && is_count_of(first.x, ring)
            && is_rectilinear(ring)
            && !is_rectilinear(&self.points);
        if is_count { ring } else { &self.points }
    }

    /// Whether the points go round as corners do, never turning back on themselves.
    pub fn is_outline(&self) -> bool {
        let goes_round = |ring: &[Point]| {
            let mut steps: Vec<_> =
                edges(ring).map(|(a, b)| (b.x.cmp(&a.x), b.y.cmp(&a.y))).collect();
            steps.retain(|&(x, y)| x.is_ne() || y.is_ne());
            let turns_back = |(a, b): (&(_, _), &(std::cmp::Ordering, std::cmp::Ordering))| {
                *a == (b.0.reverse(), b.1.reverse())
            };
            steps.len() >= 4 && is_rectilinear(ring) && !edges(&steps).any(turns_back)
        };
        let (points, ends, _) = self.rings();
        rings(points, &ends).filter(|ring| !ring.is_empty()).all(goes_round)
    }

    pub fn outline(&self) -> Result<Shape> {
        let (points, ends, may_join) = self.rings();
        let shape = Shape::from_rings(rings(points, &ends))?;
        if may_join && Shape::from_rings([points])? != shape {
            let doubt = "the points make one ring, or one for each paragraph; \
                         remove the blank lines, or write the rings as JSON";
            return Err(self.source.fault(self.body, doubt));
        }
        Ok(shape)
    }

    /// The corners, where their rings end, and whether they would make one ring as well.
    fn rings(&self) -> (&[Point], Vec<usize>, bool) {
        let points = self.corners();
        let are_rings = |ends: &[usize]| {
            let mut rings = rings(points, ends).filter(|ring| !ring.is_empty());
            ends.len() > 1 && rings.all(|ring| ring.len() >= 4 && is_rectilinear(ring))
        };
        let dropped = self.points.len() - points.len();
        let paragraphs: Vec<_> = self.paragraph_ends.iter().map(|end| end - dropped).collect();
        if are_rings(&paragraphs) {
            return (points, paragraphs, self.part_starts.len() < 2 && is_rectilinear(points));
        }
        let returns = returns_to_start(points);
        let is_split = !is_rectilinear(points) && are_rings(&returns);
        (points, if is_split { returns } else { vec![points.len()] }, false)
    }
}

pub fn is_count_of(stated: i64, ring: &[Point]) -> bool {
    let is_closed = ring.len() > 1 && ring.first() == ring.last();
    stated == ring.len() as i64 || (is_closed && stated == ring.len() as i64 - 1)
}

/// Each item with the next, and the last with the first.
fn edges<T>(ring: &[T]) -> impl Iterator<Item = (&T, &T)> {
    ring.iter().zip(ring.iter().cycle().skip(1))
}

fn is_rectilinear(ring: &[Point]) -> bool {
    edges(ring).all(|(a, b)| a.x == b.x || a.y == b.y)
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
