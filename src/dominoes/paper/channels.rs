//! Step 2: channels that open every hole of P1 to the outside, shortest first.
//!
//! This is Prim's algorithm on the rectangles of P1's complement. Each remembers its nearest piece
//! of the outside; the nearest of all joins the outside, along with its channel. A shortest route
//! cannot cross any other part of the complement, so it lies in P1. O(n²).

use crate::Result;
use crate::geometry::{Point, Rect, Shape};
use crate::progress::{Progress, Report};

/// A straight or L-shaped run of 2 × 2 squares from the outside to a hole.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Channel {
    /// The square of the outside from which it is dug.
    pub mouth: Rect,
    /// One rectangle, or two for an L.
    pub legs: Vec<Rect>,
}

impl Channel {
    /// Its length in squares.
    pub fn squares(&self) -> u128 {
        self.legs.iter().map(|leg| leg.area() / 4).sum()
    }
}

/// The rectangles of these channels, in order.
pub(crate) fn legs(channels: &[Channel]) -> impl Iterator<Item = Rect> {
    channels.iter().flat_map(|channel| channel.legs.iter().copied())
}

/// A piece of a hole. Here and below the unit is one 2 × 2 square.
struct Enclosed {
    rect: Rect,
    nearest_outside: Rect,
    distance: i64,
}

/// The channels of `even`, in the order in which they are carved.
pub fn carve_channels(even: &Shape, report: Report) -> Result<Vec<Channel>> {
    let halved = |r: Rect| Rect::new(r.x0 / 2, r.y0 / 2, r.x1 / 2, r.y1 / 2);
    let mut pieces = even.outside(2)?.into_iter().map(halved);
    let mut newly_outside: Vec<Rect> = pieces.next().into_iter().collect();
    let mut enclosed: Vec<Enclosed> =
        pieces.map(|rect| Enclosed { rect, nearest_outside: rect, distance: i64::MAX }).collect();

    let total = enclosed.len();
    let mut channels = Vec::new();
    while let Some(nearest) = take_nearest(&mut enclosed, &newly_outside) {
        // A piece that already touches the outside needs no channel, and gets no legs.
        newly_outside = legs_between(nearest.nearest_outside, nearest.rect);
        if !newly_outside.is_empty() {
            let doubled = |r: &Rect| Rect::new(2 * r.x0, 2 * r.y0, 2 * r.x1, 2 * r.y1);
            let mouth =
                doubled(&Rect::cell(closest_squares(nearest.nearest_outside, nearest.rect).0));
            channels.push(Channel { mouth, legs: newly_outside.iter().map(doubled).collect() });
        }
        newly_outside.push(nearest.rect);
        report(Progress { phase: "busy-channels", done: total - enclosed.len(), total });
    }
    Ok(channels)
}

fn take_nearest(enclosed: &mut Vec<Enclosed>, newly_outside: &[Rect]) -> Option<Enclosed> {
    for piece in enclosed.iter_mut() {
        for &outside in newly_outside {
            let (from, to) = closest_squares(outside, piece.rect);
            let distance = (from.x - to.x).abs() + (from.y - to.y).abs();
            if distance < piece.distance {
                (piece.nearest_outside, piece.distance) = (outside, distance);
            }
        }
    }
    let nearest = (0..enclosed.len()).min_by_key(|&i| enclosed[i].distance)?;
    Some(enclosed.swap_remove(nearest))
}

fn closest_squares(a: Rect, b: Rect) -> (Point, Point) {
    let from = a.nearest_cell(b.lower_left());
    (from, b.nearest_cell(from))
}

/// The squares strictly between two rectangles: first across, then up or down.
fn legs_between(a: Rect, b: Rect) -> Vec<Rect> {
    let (from, to) = closest_squares(a, b);
    let step = |from: i64, to: i64| from + (to - from).signum();
    let (elbow, beside_from) = (Point::new(to.x, from.y), Point::new(step(from.x, to.x), from.y));
    let upright = Rect::new(to.x, from.y.min(to.y) + 1, to.x + 1, from.y.max(to.y));
    let legs = if from.y == to.y {
        vec![Rect::new(from.x.min(to.x) + 1, from.y, from.x.max(to.x), from.y + 1)]
    } else if from.x == to.x {
        vec![upright]
    } else if beside_from == elbow {
        vec![Rect::spanning(elbow, Point::new(to.x, step(to.y, from.y)))]
    } else {
        vec![Rect::spanning(beside_from, elbow), upright]
    };
    legs.into_iter().filter(|leg| !leg.is_empty()).collect()
}
