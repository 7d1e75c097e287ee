//! A row or a column as runs of like cells, whose length then costs nothing.

use super::picture::Part;
use super::{Feature, Picture, Side, sentences, span};
use crate::words::rough;
use crate::{Point, Rect, say};

/// A line with more is read from the cursor on, and only this far.
const MOST_RUNS_READ: usize = 24;
/// Past this, the runs' lengths are shorter to hear than their ends.
const FARTHEST_NAMED: i64 = 1_000_000;

/// What all the cells of a run have: whether they are in the shape, and their features.
type Likeness = (bool, Vec<Feature>);

/// One row or column of a picture. A place on it is an x or a y.
struct Line {
    is_row: bool,
    through: Point,
    /// Only what touches the line.
    picture: Picture<'static>,
    /// The places at which something may change, in order.
    stops: Vec<i64>,
}

struct Run {
    from: i64,
    /// One past its last cell.
    to: i64,
    likeness: Likeness,
}

impl Picture<'_> {
    /// Reads the row or the column through a cell, from the left or from the bottom.
    pub fn read_line(&self, cell: Point, is_row: bool) -> String {
        let line = Line::new(self, cell, is_row);
        let mut runs = line.runs();
        let heading = match is_row {
            true => say!("heard-row", y = cell.y),
            false => say!("heard-column", x = cell.x),
        };
        if runs.is_empty() {
            return sentences([heading, say!("heard-outside")]);
        }
        if runs.len() > MOST_RUNS_READ {
            runs.retain(|run| run.to > line.place_of(cell));
        }
        let unread = runs.len().saturating_sub(MOST_RUNS_READ);
        let axis = if is_row { "x" } else { "y" };
        let is_far = runs.iter().any(|run| run.from.abs().max(run.to.abs()) > FARTHEST_NAMED);
        let start =
            runs.first().filter(|_| is_far).map(|run| say!("heard-from", axis, start = run.from));
        let words = |run: &Run| match is_far {
            true => say!(
                "heard-long-run",
                cells = rough((run.to - run.from) as u128),
                what = &*run.words()
            ),
            false => say!("heard-run", axis, span = &*span(run.from, run.to), what = &*run.words()),
        };
        let read = start.into_iter().chain(runs.iter().take(MOST_RUNS_READ).map(words));
        let rest = (unread > 0).then(|| say!("heard-more", count = unread));
        sentences([heading].into_iter().chain(read).chain(rest))
    }

    /// The far end of the cell's run, or from there the first cell of the next, as in a spreadsheet.
    pub fn next_change(&self, cell: Point, toward: Side) -> Option<Point> {
        let line = Line::new(self, cell, matches!(toward, Side::Left | Side::Right));
        let here = line.place_of(cell);
        let runs = line.runs();
        let mut ends = runs.iter().flat_map(|run| [run.from, run.to - 1]);
        let place = match toward {
            Side::Right | Side::Up => ends.find(|&end| end > here),
            Side::Left | Side::Down => ends.rfind(|&end| end < here),
        };
        place.map(|place| line.cell_at(place))
    }
}

impl Line {
    fn new(whole: &Picture, through: Point, is_row: bool) -> Self {
        let turned = |rect: Rect| if is_row { rect } else { rect.transposed() };
        let level = if is_row { through.y } else { through.x };
        let touching = |rects: &[Rect]| -> Vec<Rect> {
            let touches = |rect: &Rect| match turned(*rect) {
                Rect { y0, y1, .. } if y0 == y1 => y0 == level || y0 == level + 1,
                Rect { y0, y1, .. } => (y0..y1).contains(&level),
            };
            rects.iter().copied().filter(touches).collect()
        };
        let cut = |Part { role, name, rects }: &Part| Part {
            role: *role,
            name: name.clone(),
            rects: touching(rects).into(),
        };
        let picture =
            Picture { cells: touching(&whole.cells), parts: whole.parts.iter().map(cut).collect() };

        let mut stops = Vec::new();
        for &rect in picture.cells.iter().chain(picture.parts.iter().flat_map(|part| &*part.rects))
        {
            match turned(rect) {
                Rect { x0, x1, .. } if x0 == x1 => stops.extend([x0 - 1, x0, x0 + 1]),
                Rect { x0, x1, .. } => stops.extend([x0, x1]),
            }
        }
        stops.sort_unstable();
        stops.dedup();
        Self { is_row, through, picture, stops }
    }

    fn place_of(&self, cell: Point) -> i64 {
        if self.is_row { cell.x } else { cell.y }
    }

    fn cell_at(&self, place: i64) -> Point {
        if self.is_row {
            Point::new(place, self.through.y)
        } else {
            Point::new(self.through.x, place)
        }
    }

    fn runs(&self) -> Vec<Run> {
        let mut runs: Vec<Run> = Vec::new();
        for ends in self.stops.windows(2) {
            let likeness = self.likeness(self.cell_at(ends[0]));
            match runs.last_mut() {
                Some(run) if run.likeness == likeness => run.to = ends[1],
                _ => runs.push(Run { from: ends[0], to: ends[1], likeness }),
            }
        }
        runs
    }

    /// Dominoes that lie along the line point both ways in turn, and make one run.
    fn likeness(&self, cell: Point) -> Likeness {
        let alike = |feature| match feature {
            Feature::Half(name, Side::Left | Side::Right) if self.is_row => Feature::Within(name),
            Feature::Half(name, Side::Up | Side::Down) if !self.is_row => Feature::Within(name),
            other => other,
        };
        (self.picture.has(cell), self.picture.features(cell).into_iter().map(alike).collect())
    }
}

impl Run {
    fn words(&self) -> String {
        let (is_inside, features) = &self.likeness;
        let mut words: Vec<String> = features.iter().map(Feature::words).collect();
        if !is_inside {
            words.insert(0, say!("heard-outside"));
        } else if words.is_empty() {
            words.push(say!("heard-inside"));
        }
        words.join(", ")
    }
}
