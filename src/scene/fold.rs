//! The folded view: long stretches of an axis in which nothing happens shrink to narrow bands.
//!
//! A fold maps whole numbers to whole numbers and removes only multiples of a period. So a folded
//! figure is an ordinary small figure, with its chessboard and its tiles still in step.

use crate::geometry::{Point, Rect, sort_by_coordinate};
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// A fold of both axes. The default leaves everything in place.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fold {
    pub(super) x: Vec<Band>,
    pub(super) y: Vec<Band>,
    period: i64,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Band {
    pub real: Range<i64>,
    pub folded: Range<i64>,
}

/// A longer period would make the bands as wide as what they hide.
const LONGEST_PERIOD: i64 = 12;
const NARROWEST_BAND: i64 = 2;
/// A band must save at least this many cells to be worth the reader's trouble.
const LEAST_SAVING: i64 = 8;
/// The cells that widening adds along a shape, besides one for each doubling of its length.
const LEAST_WIDENING: u32 = 10;

impl Fold {
    /// Folds between the sides of the `features`, keeping patterns of this `period` if it is short.
    pub fn around(features: &[Rect], period: i64) -> Self {
        let period = if period <= LONGEST_PERIOD { period } else { 1 };
        let along =
            |sides: fn(&Rect) -> [i64; 2]| bands(features.iter().flat_map(sides).collect(), period);
        Self { x: along(|r| [r.x0, r.x1]), y: along(|r| [r.y0, r.y1]), period }
    }

    /// The same with wider bands, each by its share of the `bounds`. A stretched shape then keeps
    /// its proportions and is still seen to grow, while its holes stay large enough to see.
    pub fn widened(mut self, bounds: Rect) -> Self {
        let longest = bounds.width().max(bounds.height()).max(1);
        let room = i128::from(longest.ilog2() + LEAST_WIDENING);
        for bands in [&mut self.x, &mut self.y] {
            let mut added = 0;
            for Band { real, folded } in bands {
                let hidden = (real.end - real.start) - (folded.end - folded.start);
                let share = (i128::from(hidden) * room / i128::from(longest)) as i64;
                folded.start += added;
                added += share.min(hidden - LEAST_SAVING) / self.period * self.period;
                folded.end += added;
            }
        }
        self
    }

    /// Whether it hides nothing.
    pub fn is_flat(&self) -> bool {
        self.x.is_empty() && self.y.is_empty()
    }

    /// The same with a cell and its neighbours left unfolded, which may cut a band in two.
    pub(super) fn opened_at(&self, cell: Point) -> Self {
        let (period, margin) = (self.period, self.period.max(2));
        let along = |bands: &[Band], at: i64| {
            let parts = bands.iter().flat_map(|Band { real, folded }| {
                let before = real.start..real.end.min(at - margin);
                let after = real.start.max(at + 1 + margin)..real.end;
                [before, after].map(|part| (part, folded.end - folded.start))
            });
            shrunk(parts, period)
        };
        Self { x: along(&self.x, cell.x), y: along(&self.y, cell.y), period }
    }

    /// Where a rectangle lands.
    pub fn fold(&self, rect: Rect) -> Rect {
        // Even empty searches would stall the page on a figure of a million rectangles.
        if self.is_flat() { rect } else { self.map(rect, |band| (&band.real, &band.folded)) }
    }

    /// What a folded rectangle stands for.
    pub fn unfold(&self, rect: Rect) -> Rect {
        self.map(rect, |band| (&band.folded, &band.real))
    }

    /// What a folded grid point stands for.
    pub fn unfold_point(&self, point: Point) -> Point {
        self.unfold(Rect::cell(point)).lower_left()
    }

    /// One of the cells that a folded cell stands for, and of its colour if there is a choice.
    pub fn unfold_cell(&self, shown: Point) -> Point {
        let Rect { x0, y0, x1, y1 } = self.unfold(Rect::cell(shown));
        let like = |shown: i64, low: i64, high: i64| (low + ((low ^ shown) & 1)).min(high - 1);
        Point::new(like(shown.x, x0, x1), like(shown.y, y0, y1))
    }

    pub(super) fn keeps_period(&self, period: i64) -> bool {
        self.is_flat() || self.period % period == 0
    }

    /// `sides` picks a band's range to map from and its range to map to.
    fn map(&self, rect: Rect, sides: impl Fn(&Band) -> Sides + Copy) -> Rect {
        let [x0, x1] = span(&self.x, [rect.x0, rect.x1], sides);
        let [y0, y1] = span(&self.y, [rect.y0, rect.y1], sides);
        Rect::new(x0, y0, x1, y1)
    }
}

type Sides<'a> = (&'a Range<i64>, &'a Range<i64>);

fn span(bands: &[Band], [low, high]: [i64; 2], sides: impl Fn(&Band) -> Sides + Copy) -> [i64; 2] {
    let begun_by = |value| bands.partition_point(|band| sides(band).0.start <= value);
    let first = begun_by(low);
    // Most rectangles are thin, and need no second search.
    let is_thin = bands.get(first).is_none_or(|next| high < sides(next).0.start);
    let second = if is_thin && low <= high { first } else { begun_by(high) };
    [(low, first), (high, second)]
        .map(|(value, begun)| across(value, bands[..begun].last().map(sides)))
}

/// Maps a value, given the last band that starts at or before it.
fn across(value: i64, band: Option<Sides>) -> i64 {
    let Some((from, to)) = band else { return value };
    if value >= from.end {
        return value - from.end + to.end;
    }
    let [before, after] = [from, to].map(|range| i128::from(range.end - range.start));
    // Unfolding rounds up, so that what it gives folds back to where it was.
    let rounding = if after > before { before - 1 } else { 0 };
    to.start + ((i128::from(value - from.start) * after + rounding) / before) as i64
}

fn bands(mut stops: Vec<i64>, period: i64) -> Vec<Band> {
    sort_by_coordinate(&mut stops, |&stop| stop);
    let margin = period.max(2);
    let gaps = stops.windows(2).map(|pair| (pair[0] + margin..pair[1] - margin, NARROWEST_BAND));
    shrunk(gaps, period)
}

/// The bands for some stretches in order, each with the width that it must keep.
fn shrunk(stretches: impl Iterator<Item = (Range<i64>, i64)>, period: i64) -> Vec<Band> {
    let (mut bands, mut saved) = (Vec::new(), 0);
    for (real, width) in stretches {
        let saving = (real.end - real.start - width) / period * period;
        if saving >= LEAST_SAVING {
            bands.push(Band { folded: real.start - saved..real.end - saved - saving, real });
            saved += saving;
        }
    }
    bands
}
