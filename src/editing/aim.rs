//! What the cursor points at.

use crate::geometry::{MAX_COORDINATE, Point, Rect};
use crate::scene::{Position, View};

/// Cells smaller than this many pixels are edited in square groups.
const FINEST_TARGET: f64 = 3.0;
/// How near in pixels the cursor must be to pick an edge.
const REACH: f64 = 14.0;
/// A longer stroke means that the camera has jumped, not the hand.
const LONGEST_STROKE: i64 = 10_000;

/// The cursor within a view. All that it gives out is in true coordinates.
#[derive(Clone, Copy)]
pub struct Aim<'a> {
    /// The view.
    pub view: &'a View,
    /// The cursor, in the view's folded coordinates.
    pub at: Position,
}

impl Aim<'_> {
    /// The side of the tools' unit at this zoom: 1, 2, 5, 10, 20, 50, … cells.
    pub fn grain(self) -> i64 {
        let round_sides =
            (0..=15).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_i64.pow(power)));
        let mut visible =
            round_sides.filter(|&side| side as f64 * self.view.camera().scale() >= FINEST_TARGET);
        visible.next().unwrap_or(MAX_COORDINATE)
    }

    /// The unit under the cursor.
    pub fn block(self) -> Rect {
        self.block_of(self.unit_of(self.at))
    }

    /// The cell under the cursor, if single cells show. In a band of the fold, it is one of those
    /// that have the colour shown.
    pub fn cell(self) -> Option<Point> {
        let cell = || self.block().nearest_cell(self.view.fold().unfold_cell(self.at.cell));
        (self.grain() == 1).then(cell)
    }

    /// What a click changes: as many cells as the cursor seems to cover, even in a band of the fold.
    pub fn dab(self) -> Rect {
        let block = self.block();
        let Point { x, y } = self.cell().unwrap_or(block.lower_left());
        Rect::new(x, y, x + self.grain(), y + self.grain()).intersection(block)
    }

    /// The nearest corner of a unit.
    pub fn corner(self) -> Point {
        let nearest = self.unit_of(self.at.moved([self.grain() as f64 / 2.0; 2]));
        self.block_of(nearest).lower_left()
    }

    /// The units from `start` to the cursor, each sharing a side with the last.
    pub fn stroke_from(self, start: Position) -> Vec<Rect> {
        let (from, to) = (self.unit_of(start), self.unit_of(self.at));
        let (dx, dy) = (to.x - from.x, to.y - from.y);
        let steps = dx.abs() + dy.abs();
        if steps == 0 || steps > LONGEST_STROKE {
            return vec![self.block()];
        }
        let unit = |step: i64| {
            let across = (2 * step * dx.abs() + steps) / (2 * steps);
            Point::new(from.x + across * dx.signum(), from.y + (step - across) * dy.signum())
        };
        (0..=steps).map(|step| self.block_of(unit(step))).collect()
    }

    /// The nearest of the edges, if it is within reach.
    pub fn edge(self, edges: &[Rect]) -> Option<Rect> {
        let camera = self.view.camera();
        let [x, y] = camera.pixel_of(self.at);
        let distance = |edge: Rect| {
            let edge = self.view.fold().fold(edge);
            let [left, bottom] = camera.pixel_of(Position::at(edge.lower_left()));
            let [right, top] = camera.pixel_of(Position::at(Point::new(edge.x1, edge.y1)));
            (x - x.clamp(left, right)).hypot(y - y.clamp(top, bottom))
        };
        let nearest =
            edges.iter().map(|&edge| (distance(edge), edge)).min_by(|a, b| a.0.total_cmp(&b.0));
        nearest
            .filter(|&(distance, _)| distance <= REACH.max(0.6 * camera.scale()))
            .map(|(_, edge)| edge)
    }

    /// The cursor moved by whole units. It rests just short of a unit's middle, so that the
    /// nearest corner is always the lower left one.
    pub fn nudged(self, right: i64, up: i64) -> Position {
        let (unit, grain) = (self.unit_of(self.at), self.grain());
        let corner = Point::new((unit.x + right) * grain, (unit.y + up) * grain);
        Position::at(corner).moved([0.45 * grain as f64; 2])
    }

    fn unit_of(self, position: Position) -> Point {
        Point::new(
            position.cell.x.div_euclid(self.grain()),
            position.cell.y.div_euclid(self.grain()),
        )
    }

    fn block_of(self, unit: Point) -> Rect {
        let sides = <[i64; 4]>::from(Rect::cell(unit)).map(|side| side * self.grain());
        let real = self.view.fold().unfold(sides.into());
        <[i64; 4]>::from(real).map(|side| side.clamp(-MAX_COORDINATE, MAX_COORDINATE)).into()
    }
}
