//! The columns of cells that have no partner when dominoes lie and start at even x.
//!
//! Each vertical edge at odd x has such a *post* beside it. Its cells pair up standing, and if their
//! number is odd, one is *spare*. A post that joins two slabs is a *neck*: its dominoes can shift by
//! one cell, which carries a wire from the one slab to the other.

use crate::geometry::{Point, Rect, Shape};

/// A cell of a post, and a slab in which it has a neighbour.
#[derive(Clone, Copy)]
pub struct Touch {
    pub cell: Point,
    pub slab: usize,
}

pub struct Post {
    pub rect: Rect,
    /// Its lowest and its highest cell.
    ends: [Option<Touch>; 2],
    /// A cell with an even number of cells on either side.
    pub spare: Option<Touch>,
}

impl Post {
    pub fn all(shape: &Shape) -> Vec<Self> {
        let posts = shape.edges().iter().filter(|edge| edge.x & 1 == 1).map(|edge| {
            let x = edge.x - i64::from(!edge.opens);
            Self { rect: Rect::new(x, edge.y0, x + 1, edge.y1), ends: [None; 2], spare: None }
        });
        posts.collect()
    }

    pub fn is_odd(&self) -> bool {
        self.rect.height() % 2 == 1
    }

    /// Takes note of a slab that touches it. An earlier one is preferred.
    pub fn meet(&mut self, slab: usize, beside: Rect) {
        let (rect, facing) = (self.rect, self.rect.facing(beside));
        let touch = |y: i64| {
            let cell = Point::new(rect.x0, y);
            facing.contains(cell).then_some(Touch { cell, slab })
        };
        let [low, high] = self.ends;
        self.ends = [
            low.or(touch(rect.y0).filter(|_| beside.y0 < rect.y1)),
            high.or(touch(rect.y1 - 1).filter(|_| beside.y1 > rect.y0)),
        ];
        let first_even = facing.y0 + (facing.y0 - rect.y0) % 2;
        self.spare = self.spare.or(touch(first_even).filter(|_| self.is_odd()));
    }

    /// Its lower and its upper end, if it is a neck.
    pub fn neck(&self) -> Option<[Touch; 2]> {
        let [low, high] = self.ends;
        low.zip(high).filter(|(low, high)| low.slab != high.slab).map(Into::into)
    }

    /// The cell at the lower or upper end of a neck, if it is spare with the dominoes so.
    pub fn spare_end(&self, end: u8, shifted: bool) -> Option<Point> {
        match end {
            0 => (shifted != self.is_odd()).then_some(self.rect.lower_left()),
            _ => shifted.then_some(self.rect.upper_right()),
        }
    }

    /// The cells of a neck that are not spare.
    pub fn less_ends(&self, shifted: bool) -> Rect {
        let [low, high] = [0, 1].map(|end| i64::from(self.spare_end(end, shifted).is_some()));
        Rect { y0: self.rect.y0 + low, y1: self.rect.y1 - high, ..self.rect }
    }
}
