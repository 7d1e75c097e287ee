//! Draws a shape as a person would: a few rooms, joined up, with pieces cut out.

use super::random::Random;
use crate::geometry::components;
use crate::{Rect, Shape};
use std::ops::RangeInclusive;

/// How often a room is moved in search of a place where it fits.
const TRIES: usize = 30;

/// The sizes from which a plan is drawn.
pub struct Style {
    /// The most columns and rows that the whole may take.
    pub frame: (i64, i64),
    pub rooms: RangeInclusive<i64>,
    /// The sides of a room, in multiples of `unit`.
    pub sides: RangeInclusive<i64>,
    pub unit: i64,
    /// The length of the corridor between two rooms. At 0 they share a wall.
    pub gap: RangeInclusive<i64>,
    /// The width of that corridor, or the least length of that wall.
    pub door: RangeInclusive<i64>,
}

/// A drawing under way.
pub struct Plan {
    pub rooms: Vec<Rect>,
    corridors: Vec<Rect>,
    pub cuts: Vec<Rect>,
}

impl Plan {
    /// Fails if the rooms do not fit the frame.
    pub fn new(random: &mut Random, style: &Style) -> Option<Self> {
        let first = Rect::new(0, 0, style.side(random), style.side(random));
        let mut plan = Self { rooms: vec![first], corridors: Vec::new(), cuts: Vec::new() };
        for _ in 1..random.within(style.rooms.clone()) {
            let (room, corridor) = (0..TRIES).find_map(|_| plan.next_room(random, style))?;
            plan.rooms.push(room);
            plan.corridors.push(corridor);
        }
        let bounds = plan.bounds();
        for rect in plan.rooms.iter_mut().chain(&mut plan.corridors) {
            *rect = rect.shifted(-bounds.x0, -bounds.y0);
        }
        Some(plan)
    }

    /// Cuts a corner off some room.
    pub fn cut_corner(&mut self, random: &mut Random, longest: i64) {
        let room = random.one_of(&self.rooms);
        let (width, height) = (random.within(1..=longest), random.within(1..=longest));
        let x = random.one_of(&[room.x0, room.x1 - width]);
        let y = random.one_of(&[room.y0, room.y1 - height]);
        self.cuts.push(Rect::new(x, y, x + width, y + height));
    }

    /// Cuts one cell out of a wall of some room.
    pub fn cut_notch(&mut self, random: &mut Random) {
        let Rect { x0, y0, x1, y1 } = random.one_of(&self.rooms);
        let (x, y) = match random.coin() {
            true => (random.within(x0..=x1 - 1), random.one_of(&[y0, y1 - 1])),
            false => (random.one_of(&[x0, x1 - 1]), random.within(y0..=y1 - 1)),
        };
        self.cuts.push(Rect::new(x, y, x + 1, y + 1));
    }

    /// Cuts a hole in some room, if it has the space to keep `margin` cells from its walls.
    pub fn cut_hole(&mut self, random: &mut Random, longest: i64, margin: i64) {
        let space = random.one_of(&self.rooms).grown(-margin);
        let (width, height) = (random.within(1..=longest), random.within(1..=longest));
        if width <= space.width() && height <= space.height() {
            let x = random.within(space.x0..=space.x1 - width);
            let y = random.within(space.y0..=space.y1 - height);
            self.cuts.push(Rect::new(x, y, x + width, y + height));
        }
    }

    /// The shape, unless it has fallen apart or touches itself at a point.
    pub fn finish(self) -> Option<Shape> {
        let whole = Shape::from_rects(self.rooms.into_iter().chain(self.corridors)).ok()?;
        let shape = whole.less(self.cuts).ok()?;
        let is_pinched = shape.edges().windows(2).any(|e| (e[0].x, e[0].y1) == (e[1].x, e[1].y0));
        (!is_pinched && components(&shape.rects()).len() == 1).then_some(shape)
    }

    fn bounds(&self) -> Rect {
        self.rooms.iter().copied().fold(self.rooms[0], Rect::hull)
    }

    /// A room beside an earlier one, and the corridor to it, if they fit.
    fn next_room(&self, random: &mut Random, style: &Style) -> Option<(Rect, Rect)> {
        let turn = random.one_of(&[|rect| rect, Rect::transposed]);
        let old = turn(random.one_of(&self.rooms));
        let (width, height) = (style.side(random), style.side(random));
        let (gap, door) = (random.within(style.gap.clone()), random.within(style.door.clone()));
        let x = random.one_of(&[old.x1 + gap, old.x0 - gap - width]);
        let y = random.within(old.y0 + door - height..=old.y1 - door);
        let room = Rect::new(x, y, x + width, y + height);
        let floor = random.within(old.y0.max(room.y0)..=old.y1.min(room.y1) - door);
        let corridor = Rect::new(old.x1.min(room.x1), floor, old.x0.max(room.x0), floor + door);
        let (room, corridor) = (turn(room), turn(corridor));

        let bounds = self.bounds().hull(room);
        let mut earlier = self.rooms.iter().chain(&self.corridors);
        let is_clear = earlier.all(|other| other.intersection(room.grown(gap.min(1))).is_empty());
        let (columns, rows) = style.frame;
        (is_clear && bounds.width() <= columns && bounds.height() <= rows)
            .then_some((room, corridor))
    }
}

impl Style {
    fn side(&self, random: &mut Random) -> i64 {
        self.unit * random.within(self.sides.clone())
    }
}
