//! Where does the next channel go? The marks are the corners of a route of 2 × 2 squares, each
//! named by half its coordinates. Only the part within P₁ counts, so it may overshoot at both ends.

use super::question::{Question, Sheet, Stroke, Verdict, right, wrong};
use super::route::Route;
use crate::dominoes::paper::{Carving, legs};
use crate::geometry::{components, contacts};
use crate::say;
use crate::scene::{Figure, Role};
use crate::steps::attempts::{Grip, Spot};
use crate::words::brief;
use crate::{Point, Rect, Result, Shape};
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
pub struct NextChannel {
    /// P₁.
    even: Vec<Rect>,
    /// The channels before this one.
    earlier: Vec<Rect>,
    /// One shortest channel, or nothing if there is no hole.
    shortest: Vec<Rect>,
}

impl NextChannel {
    pub fn of(carving: &Carving, index: usize) -> Self {
        Self {
            even: carving.even.rects(),
            earlier: legs(&carving.channels[..index]).collect(),
            shortest: carving.channels.get(index).map_or(Vec::new(), |next| next.legs.clone()),
        }
    }

    /// What is left of P₁.
    fn ground(&self) -> Shape {
        Shape::from_disjoint(self.even.iter().copied()).without(self.earlier.iter().copied())
    }

    /// The squares that a route takes from it.
    fn dug(&self, marks: &[Point]) -> Result<Shape> {
        let ground = self.ground();
        ground.difference(&ground.less(Route::through(marks).legs().into_iter().map(doubled))?)
    }

    /// The outside, and then each hole.
    fn gaps(&self) -> Result<Vec<Vec<Rect>>> {
        Ok(components(&self.ground().outside(2)?))
    }

    /// The holes that the shortest channel opens.
    fn nearest_holes(&self) -> Result<Shape> {
        let holes = self.gaps()?.into_iter().skip(1);
        Ok(Shape::from_disjoint(holes.filter(|hole| touch(hole, &self.shortest)).flatten()))
    }

    fn least(&self) -> u128 {
        self.shortest.iter().map(|leg| leg.area() / 4).sum()
    }
}

fn doubled(r: Rect) -> Rect {
    Rect::new(2 * r.x0, 2 * r.y0, 2 * r.x1, 2 * r.y1)
}

fn square_of(cell: Point) -> Point {
    Point::new(cell.x >> 1, cell.y >> 1)
}

fn touch(one: &[Rect], other: &[Rect]) -> bool {
    contacts(&[one, other].concat()).iter().any(|&(a, b)| (a < one.len()) != (b < one.len()))
}

impl Question for NextChannel {
    fn instructions(&self, _: Sheet) -> String {
        match self.earlier.is_empty() {
            true => say!("channel-first"),
            false => say!("channel-next"),
        }
    }

    fn denial(&self, _: Sheet) -> Option<String> {
        Some(say!("channel-denial"))
    }

    fn mark(&self, sheet: Sheet, stroke: &Stroke, spot: Spot) -> Result<Vec<Point>> {
        let (from, to) = (square_of(stroke.last.cell()?), square_of(spot.cell()?));
        Ok(Route::through(sheet.marks).steered(from, to, spot == stroke.last).0)
    }

    fn grip(&self, sheet: Sheet, cell: Point) -> Grip {
        match sheet.marks.last() {
            Some(&end) if end == square_of(cell) => Grip::Firm,
            _ if sheet.shape.contains(cell) => Grip::Loose,
            _ => Grip::None,
        }
    }

    fn tally(&self, sheet: Sheet) -> Result<String> {
        Ok(say!("channel-tally", squares = brief(self.dug(sheet.marks)?.area() / 4)))
    }

    fn picture(&self, Sheet { shape, marks, .. }: Sheet) -> Result<Figure> {
        let rim = shape.without(self.even.iter().copied());
        let end = marks.last().map(|&square| doubled(Rect::cell(square)));
        Ok(Figure::of(shape)
            .with(Role::Rim, rim.rects())
            .with(Role::EvenSquares, self.ground().rects())
            .with(Role::Channel, self.earlier.clone())
            .with_border(Role::Border, shape)
            .with(Role::Marked, self.dug(marks)?.rects())
            .with(Role::Cursor, end))
    }

    fn hint(&self, sheet: Sheet) -> Result<(String, Figure)> {
        let advice = match self.least() {
            0 => say!("channel-hint-none"),
            least => say!("channel-hint", squares = brief(least)),
        };
        Ok((advice, self.picture(sheet)?.with_border(Role::Hint, &self.nearest_holes()?)))
    }

    fn judge(&self, sheet: Sheet) -> Result<Verdict> {
        let (figure, least) = (self.picture(sheet)?, self.least());
        if sheet.marks.is_empty() {
            return match least {
                0 => right(say!("channel-right-none"), figure),
                _ => wrong(say!("channel-overlooked"), figure),
            };
        }
        let (dug, gaps) = (self.dug(sheet.marks)?, self.gaps()?);
        let (squares, chain) = (dug.area() / 4, dug.rects());
        let Some((outside, holes)) = gaps.split_first().filter(|_| squares > 0) else {
            return wrong(say!("channel-blank"), figure);
        };
        let holes = holes.concat();
        if !touch(&chain, &holes) {
            let reason = match holes.is_empty() {
                true => say!("channel-no-hole"),
                false => say!("channel-misses-hole"),
            };
            let figure = figure.with_border(Role::Mistake, &dug);
            return wrong(reason, figure.with_border(Role::Hint, &Shape::from_disjoint(holes)));
        }
        // The route is connected, so if it touches both then it joins them.
        if !touch(&chain, outside) {
            let reason = say!("channel-misses-outside");
            return wrong(reason, figure.with_border(Role::Mistake, &dug));
        }
        let is_too_long = squares > least;
        let squares = brief(squares);
        if is_too_long {
            return wrong(say!("channel-not-shortest", squares), figure);
        }
        let reason = match dug == Shape::from_rects(self.shortest.clone())? {
            true => say!("channel-right", squares),
            false => say!("channel-right-other", squares),
        };
        right(reason, figure)
    }

    fn answer(&self) -> Vec<Point> {
        // The first leg runs across, from the outside, and the second up or down from its end.
        let ends = |leg: &Rect| [leg.lower_left(), leg.upper_right()].map(square_of);
        match &self.shortest[..] {
            [across, upright] => {
                let ([left, right], [low, high]) = (ends(across), ends(upright));
                let start = if left.x == low.x { right } else { left };
                vec![start, if low.y < start.y { low } else { high }]
            }
            straight => straight.iter().flat_map(ends).collect(),
        }
    }
}
