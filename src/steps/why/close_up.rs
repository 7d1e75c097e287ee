//! One pipe on its own, and how a packing of it is drawn.

use super::notches::{End, Tiled};
use crate::scene::{Aid, Figure, Motion, Role};
use crate::{Point, Rect, Shape};

/// A pipe, with the rows at which a cell is added on the left and on the right.
pub struct CloseUp {
    pub width: i64,
    pub notches: [Vec<i64>; 2],
}

impl CloseUp {
    pub fn changed(self, chosen: Option<u32>) -> Self {
        let Some(bits) = chosen else { return self };
        let rows = |skip| (0..self.width).filter(|y| bits >> (skip + y) & 1 == 1).collect();
        Self { notches: [0, self.width].map(rows), ..self }
    }

    pub fn ends(&self) -> [End; 2] {
        self.notches.clone().map(|notches| End::new(self.width, notches))
    }

    /// Each end needs at most as many columns as the pipe is wide, or one more if that is odd.
    pub fn reach(&self) -> i64 {
        self.width + self.width % 2
    }

    pub fn notch_cells(&self, length: i64) -> impl Iterator<Item = Rect> {
        let sides = [-1, length].into_iter().zip(&self.notches);
        sides.flat_map(|(x, rows)| rows.iter().map(move |&y| Rect::cell(Point::new(x, y))))
    }

    pub fn slots(&self, length: i64) -> impl Iterator<Item = Rect> {
        [-1, length]
            .into_iter()
            .flat_map(|x| (0..self.width).map(move |y| Rect::cell(Point::new(x, y))))
    }

    pub fn shape(&self, length: i64) -> Shape {
        Shape::from_disjoint(self.notch_cells(length).chain([Rect::new(0, 0, length, self.width)]))
    }

    /// What is not `old` fades in.
    pub fn figure(&self, length: i64, old: &Tiled, all: &Tiled) -> Figure {
        let role = |domino: &Rect| match domino.width() {
            1 => Aid::Turn,
            _ if domino.x0 & 1 == 1 => Aid::OutOfStep,
            _ => Aid::InStep,
        };
        let shape = self.shape(length);
        let board = Figure::of(&shape).with(Role::Chessboard, shape.rects());
        let mut figure = board.with_border(Role::Border, &shape);
        for (is_old, motion) in [(true, Motion::Still), (false, Motion::Appear)] {
            for aid in [Aid::InStep, Aid::OutOfStep, Aid::Turn] {
                let alike = all
                    .dominoes
                    .iter()
                    .filter(|d| role(d) == aid && old.dominoes.contains(d) == is_old);
                figure = figure.with_moving(aid.into(), alike.copied().collect(), motion.clone());
            }
        }
        let new = all.tracks.iter().copied().filter(|track| !old.tracks.contains(track));
        let figure = figure.with(Aid::Track, old.tracks.clone()).with_new(Aid::Track, new);
        figure.with(Aid::Notch, self.notch_cells(length))
    }
}
