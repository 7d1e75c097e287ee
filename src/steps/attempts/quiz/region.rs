//! Mark a region Z that proves the maximum. Each two marks span one of its rectangles.
//!
//! Z proves it if the cells of one colour in Z have all their neighbours in Z, and outnumber them
//! by as many as a maximum packing leaves of that colour. Either colour will do.

use super::question::{Question, Sheet, Stroke, Verdict, domino_at, outline, right, wrong};
use crate::geometry::contacts;
use crate::say;
use crate::scene::{Figure, Role};
use crate::steps::Walkthrough;
use crate::steps::attempts::laying::best_packing;
use crate::steps::attempts::{Grip, Spot};
use crate::steps::run::Witness;
use crate::words::brief;
use crate::{Packing, Point, Rect, Result, Shape};
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
pub struct Region {
    /// A maximum packing.
    packing: Packing,
    uncovered: Vec<Point>,
    /// One right answer, which is empty if there is a tiling.
    witness: Vec<Rect>,
}

impl Region {
    pub fn of(walkthrough: &Walkthrough) -> Result<Self> {
        let best = best_packing(walkthrough)?;
        let witness = Witness::of(&best).unwrap_or_default().region;
        Ok(Self { packing: best.packing, uncovered: best.uncovered, witness })
    }

    /// Why a region that holds the neighbours of its cells of this colour still proves too little.
    fn slack(&self, z: &Shape, exits: &[[Point; 2]], colour: Colour) -> Option<(String, Rect)> {
        let misplaced = |&&cell: &&Point| colour.has(cell) != z.contains(cell);
        if let Some(&cell) = self.uncovered.iter().find(misplaced) {
            let reason = match colour.has(cell) {
                true => say!("region-lacks-cell", colour = colour.name()),
                false => say!("region-extra-cell", colour = colour.name()),
            };
            return Some((reason, Rect::cell(cell)));
        }
        let is_laid = |pair: &Rect| {
            domino_at(&self.packing, pair.lower_left()).is_some_and(|(_, domino)| domino == *pair)
        };
        let domino = exits.iter().map(|&[a, b]| Rect::spanning(a, b)).find(is_laid)?;
        let reason = say!("region-cuts-domino", colour = colour.name());
        Some((reason, domino))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Colour {
    Black,
    White,
}

impl Colour {
    fn name(self) -> &'static str {
        ["black", "white"][self as usize]
    }

    fn other(self) -> Self {
        [Self::White, Self::Black][self as usize]
    }

    fn has(self, cell: Point) -> bool {
        cell.is_black() == (self == Self::Black)
    }

    fn count(self, region: &Shape) -> u128 {
        <[u128; 2]>::from(region.colour_counts())[self as usize]
    }
}

fn spanned(marks: &[Point]) -> impl Iterator<Item = Rect> {
    marks.chunks_exact(2).map(|ends| Rect::spanning(ends[0], ends[1]))
}

fn marks_of(region: &[Rect]) -> Vec<Point> {
    region.iter().flat_map(|rect| [rect.lower_left(), rect.upper_right()]).collect()
}

/// The marked cells of the shape.
fn z_of(Sheet { shape, marks, .. }: Sheet) -> Result<Shape> {
    shape.difference(&shape.less(spanned(marks))?)
}

/// Cells of Z, each with a neighbour in the rest of the shape. Colours alternate along a straight
/// stretch of border, so its first two cells stand for all of it.
fn exits(shape: &Shape, z: &Shape) -> Vec<[Point; 2]> {
    let inside = z.rects();
    let rects = [inside.clone(), shape.without(inside.iter().copied()).rects()].concat();
    let touching = contacts(&rects).into_iter().map(|(a, b)| (a.min(b), a.max(b)));
    let mut exits = Vec::new();
    for (within, beyond) in touching.filter(|&(a, b)| a < inside.len() && b >= inside.len()) {
        let (within, beyond) = (rects[within], rects[beyond]);
        let first = within.nearest_cell(beyond.nearest_cell(within.lower_left()));
        for cell in [first, Point::new(first.x + 1, first.y), Point::new(first.x, first.y + 1)] {
            let next = beyond.nearest_cell(cell);
            if within.contains(cell) && cell.neighbours().contains(&next) {
                exits.push([cell, next]);
            }
        }
    }
    exits
}

impl Question for Region {
    fn instructions(&self, sheet: Sheet) -> String {
        match !sheet.hidden && self.uncovered.is_empty() {
            true => say!("region-needless"),
            false => say!("region-start"),
        }
    }

    fn denial(&self, sheet: Sheet) -> Option<String> {
        (sheet.hidden || self.uncovered.is_empty()).then(|| say!("region-denial"))
    }

    fn mark(&self, sheet: Sheet, stroke: &Stroke, spot: Spot) -> Result<Vec<Point>> {
        let before = Shape::from_rects(spanned(&stroke.before.marks))?;
        let bounds = sheet.shape.bounds().unwrap_or(spot.block);
        let dragged = stroke.first.block.hull(spot.block).intersection(bounds);
        let first = stroke.first.block.lower_left();
        let after = match before.contains(first) && sheet.shape.contains(first) {
            true => before.less([dragged])?,
            false => before.union(&Shape::from_rects([dragged])?)?,
        };
        // The marks are not cut to the shape, which may have far more corners than they do.
        let marks = marks_of(&after.rects());
        Ok(if z_of(Sheet { marks: &marks, ..sheet })?.is_empty() { Vec::new() } else { marks })
    }

    fn grip(&self, sheet: Sheet, cell: Point) -> Grip {
        match (sheet.shape.contains(cell), sheet.marks.is_empty()) {
            (true, true) => Grip::Loose,
            (true, false) => Grip::Firm,
            (false, _) => Grip::None,
        }
    }

    fn tally(&self, sheet: Sheet) -> Result<String> {
        Ok(match z_of(sheet)?.black_surplus() {
            0 => say!("region-tally-even"),
            more @ 1.. => say!("region-tally-black", more = more.unsigned_abs()),
            fewer => say!("region-tally-white", more = fewer.unsigned_abs()),
        })
    }

    fn picture(&self, sheet: Sheet) -> Result<Figure> {
        let (shape, z) = (sheet.shape, z_of(sheet)?);
        let mut figure =
            Figure::of(shape).with(Role::Chessboard, shape.rects()).with(Role::Proof, z.rects());
        // The dominoes could be counted.
        if !sheet.hidden {
            figure = figure.with_links(&self.packing).with_uncovered(&self.uncovered);
        }
        Ok(figure.with_border(Role::Border, shape).with_border(Role::ProofBorder, &z))
    }

    fn hint(&self, sheet: Sheet) -> Result<(String, Figure)> {
        let advice = say!("region-hint");
        let black = self.uncovered.iter().filter(|cell| cell.is_black()).count();
        let colour = if 2 * black >= self.uncovered.len() { Colour::Black } else { Colour::White };
        let starts = self.uncovered.iter().filter(|&&cell| colour.has(cell) && !sheet.hidden);
        let outlines = starts.flat_map(|&cell| outline(Rect::cell(cell)));
        Ok((advice, self.picture(sheet)?.with(Role::Hint, outlines)))
    }

    fn judge(&self, sheet: Sheet) -> Result<Verdict> {
        let (shape, z, figure) = (sheet.shape, z_of(sheet)?, self.picture(sheet)?);
        let most = self.packing.dominoes();
        if sheet.marks.is_empty() {
            return match self.uncovered.is_empty() {
                true => right(
                    say!("region-right-none", dominoes = brief(most)),
                    self.picture(Sheet { hidden: false, ..sheet })?,
                ),
                false => wrong(say!("region-missed"), figure),
            };
        }
        let exits = exits(shape, &z);
        let leak = |colour: Colour| exits.iter().find(|[cell, _]| colour.has(*cell));
        // No packing holds more than this, if no cell of this colour has a neighbour outside Z.
        let bound =
            |colour: Colour| colour.count(shape) - colour.count(&z) + colour.other().count(&z);
        let proves = |colour| leak(colour).is_none() && bound(colour) == most;
        // The student most likely meant the colour that proves it, or else the commoner in Z.
        let likelihood = |colour: Colour| (proves(colour), colour.count(&z));
        let colour = std::cmp::max_by_key(Colour::White, Colour::Black, |&c| likelihood(c));
        if let Some(&[cell, next]) = leak(colour) {
            let reason = say!("region-leak", colour = colour.name());
            return wrong(reason, figure.with(Role::Mistake, outline(Rect::spanning(cell, next))));
        }
        if let Some((reason, place)) = self.slack(&z, &exits, colour) {
            return wrong(reason, figure.with(Role::Mistake, outline(place)));
        }
        let reason = say!(
            "region-right",
            colour = colour.name(),
            spare = z.black_surplus().unsigned_abs(),
            dominoes = brief(most)
        );
        right(reason, figure)
    }

    fn answer(&self) -> Vec<Point> {
        marks_of(&self.witness)
    }
}
