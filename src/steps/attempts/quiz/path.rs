//! Find an augmenting path. The marks are its corners, and it is followed a block at a time.

use super::question::{Question, Sheet, Stroke, Verdict, domino_at, outline, right, wrong};
use super::route::{Route, toward};
use crate::dominoes::paper::Run;
use crate::say;
use crate::scene::{Figure, Role};
use crate::steps::attempts::{Grip, Spot};
use crate::words::brief;
use crate::{Packing, Point, Rect, Result, Shape};
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
pub struct AugmentingPath {
    packing: Packing,
    uncovered: Vec<Point>,
    /// The solver's, or nothing if the packing is maximum.
    path: Vec<Point>,
}

/// Why a route is no augmenting path, and the cell or step at which that shows.
type Flaw = (String, Rect);

impl AugmentingPath {
    /// The run's packing before this path, with the core filled, since a student's may cross it.
    pub fn of(run: &Run, index: usize) -> Self {
        let mut cover = run.cover_after(index);
        cover.packing.horizontal.extend(run.reduction.core.rects());
        let path = if index < run.path_count() { run.path(index) } else { Vec::new() };
        Self { packing: cover.packing, uncovered: cover.uncovered, path }
    }

    fn check(&self, shape: &Shape, route: &Route) -> Result<(), Flaw> {
        let mut at = route.0[0];
        if !self.uncovered.contains(&at) {
            return Err((say!("path-bad-start"), Rect::cell(at)));
        }
        let mut has_entered = false;
        for &corner in &route.0 {
            while at != corner {
                (at, has_entered) = match has_entered {
                    true => self.along_dominoes(at, corner)?,
                    false => (step_within(shape, at, corner)?, true),
                };
            }
        }
        let legs = route.legs();
        for (i, leg) in legs.iter().enumerate() {
            let mut shared = legs[..i].iter().map(|earlier| earlier.intersection(*leg));
            if let Some(twice) = shared.find(|cells| !cells.is_empty()) {
                return Err((say!("path-twice"), twice));
            }
        }
        if !has_entered || !self.uncovered.contains(&at) {
            return Err((say!("path-unfinished"), Rect::cell(at)));
        }
        Ok(())
    }

    /// Goes from a cell just entered toward `corner`, as far as its block lasts. Says where that
    /// is, and whether the last step entered another domino.
    fn along_dominoes(&self, at: Point, corner: Point) -> Result<(Point, bool), Flaw> {
        let step = Rect::spanning(at, toward(at, corner));
        let Some((block, domino)) = domino_at(&self.packing, at) else {
            return Err((say!("path-overshoots"), Rect::cell(at)));
        };
        if step != domino {
            return Err((say!("path-not-alternating"), step));
        }
        let end = block.nearest_cell(corner);
        Ok((end, end.is_black() == at.is_black()))
    }
}

fn step_within(shape: &Shape, at: Point, corner: Point) -> Result<Point, Flaw> {
    let next = toward(at, corner);
    match shape.contains(next) {
        true => Ok(next),
        false => Err((say!("path-outside"), Rect::spanning(at, next))),
    }
}

impl Question for AugmentingPath {
    fn instructions(&self, _: Sheet) -> String {
        say!("path-start")
    }

    fn denial(&self, _: Sheet) -> Option<String> {
        Some(say!("path-denial"))
    }

    fn mark(&self, sheet: Sheet, stroke: &Stroke, spot: Spot) -> Result<Vec<Point>> {
        let (from, to) = (stroke.last.cell()?, spot.cell()?);
        let is_pick = spot == stroke.last;
        // A path that began in the wrong place is not worth going on with.
        let starts_over =
            is_pick && sheet.marks.first().is_some_and(|c| !self.uncovered.contains(c));
        Ok(Route::through(if starts_over { &[] } else { sheet.marks }).steered(from, to, is_pick).0)
    }

    fn grip(&self, sheet: Sheet, cell: Point) -> Grip {
        let leads_on = sheet.marks.last() == Some(&cell) || self.uncovered.contains(&cell);
        if leads_on { Grip::Firm } else { Grip::None }
    }

    fn tally(&self, sheet: Sheet) -> Result<String> {
        Ok(say!("path-tally", cells = brief(Route::through(sheet.marks).length())))
    }

    fn picture(&self, Sheet { shape, marks, .. }: Sheet) -> Result<Figure> {
        let corners = Route::through(marks).0;
        Ok(Figure::of(shape)
            .with_dominoes(&self.packing)
            .with_border(Role::Border, shape)
            .with(Role::Route, corners.windows(2).map(|ends| Rect::spanning(ends[0], ends[1])))
            .with_uncovered(&self.uncovered)
            .with(Role::Cursor, corners.last().copied().map(Rect::cell)))
    }

    fn hint(&self, sheet: Sheet) -> Result<(String, Figure)> {
        let advice = match self.path.is_empty() {
            true => say!("path-hint-none"),
            false => say!("path-hint"),
        };
        let ends = self.path.first().into_iter().chain(self.path.last());
        let outlines = ends.flat_map(|&end| outline(Rect::cell(end)));
        Ok((advice, self.picture(sheet)?.with(Role::Hint, outlines)))
    }

    fn judge(&self, sheet: Sheet) -> Result<Verdict> {
        let (figure, route) = (self.picture(sheet)?, Route::through(sheet.marks));
        if sheet.marks.is_empty() {
            return match self.path.is_empty() {
                true => right(say!("path-right-none"), figure),
                false => wrong(say!("path-overlooked"), figure),
            };
        }
        match (self.check(sheet.shape, &route), route.length() / 2) {
            (Err((reason, place)), _) => wrong(reason, figure.with(Role::Mistake, outline(place))),
            (Ok(()), 1) => right(say!("try-neighbours"), figure),
            (Ok(()), pairs) => right(say!("path-right", dominoes = brief(pairs - 1)), figure),
        }
    }

    fn answer(&self) -> Vec<Point> {
        self.path.clone()
    }
}
