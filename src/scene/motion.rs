//! How a layer comes in from the step before. Played backward, it is how the layer leaves.

use super::pen::Pen;
use super::{Fold, Mark, Role};
use crate::geometry::Rect;
use serde::{Deserialize, Serialize};

/// Where a list of rectangles is given, it holds the starting places of the layer's first ones.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub enum Motion {
    /// It was there already.
    #[default]
    Still,
    /// It fades in.
    Appear,
    /// It belongs to the step before, and fades out.
    Vanish,
    /// Each rectangle travels, and takes its pattern along.
    Slide(Vec<Rect>),
    /// Each rectangle's sides travel over a pattern that stays put.
    Resize(Vec<Rect>),
}

/// Moves one coordinate of a mark, given the span where it was drawn and the span where it is now.
type Warp = fn(f64, [f64; 2], [f64; 2]) -> f64;

impl Motion {
    pub(super) fn folded(&self, fold: &Fold) -> Self {
        let folded = |rects: &[Rect]| rects.iter().map(|&rect| fold.fold(rect)).collect();
        match self {
            Self::Slide(starts) => Self::Slide(folded(starts)),
            Self::Resize(starts) => Self::Resize(folded(starts)),
            other => other.clone(),
        }
    }

    /// Draws a layer at a `moment` from 0, the step before, to 1, at rest.
    pub(super) fn draw(&self, pen: &mut Pen, role: Role, rects: &[Rect], moment: f64) {
        match self {
            Self::Vanish if moment >= 1.0 => {}
            Self::Vanish => pen.faded(1.0 - moment, |pen| role.draw(pen, rects)),
            Self::Appear => pen.faded(moment, |pen| role.draw(pen, rects)),
            Self::Slide(starts) | Self::Resize(starts) if moment < 1.0 => {
                let moves = |i: usize| starts.get(i).is_some_and(|&start| start != rects[i]);
                let still = (0..rects.len()).filter(|&i| !moves(i)).map(|i| rects[i]);
                role.draw(pen, &still.collect::<Vec<_>>());
                for (&start, &end) in starts.iter().zip(rects) {
                    if start != end && pen.sees(start.hull(end)) {
                        self.draw_moving(pen, role, [start, end], moment);
                    }
                }
            }
            _ => role.draw(pen, rects),
        }
    }

    fn draw_moving(&self, pen: &mut Pen, role: Role, [start, end]: [Rect; 2], moment: f64) {
        let (drawn, warp): (Rect, Warp) = match self {
            Self::Slide(_) => (end, carried),
            _ => (start.hull(end), |at, _, [low, high]| at.max(low).min(high)),
        };
        let [from, to] = [start, end].map(|rect| pen.pixels(pen.nearby(rect)));
        let now: [f64; 4] = std::array::from_fn(|i| from[i] + (to[i] - from[i]) * moment);
        let first = pen.marks.len();
        // The core's rectangles overlap on their way in, and its tint must not double there.
        if role == Role::Core {
            Role::Cells.draw(pen, &[drawn]);
        }
        role.draw(pen, &[drawn]);
        for (_, mark) in &mut pen.marks[first..] {
            let coordinates = match mark {
                Mark::Boxes { boxes: all, .. } | Mark::Lines { lines: all, .. } => {
                    all.as_flattened_mut()
                }
                Mark::Discs { centres, .. } => centres.as_flattened_mut(),
                Mark::Text { centre, .. } => centre,
            };
            for (at, axis) in coordinates.iter_mut().zip([0, 1].into_iter().cycle()) {
                *at = warp(*at, [to[axis], to[axis + 2]], [now[axis], now[axis + 2]]);
            }
        }
    }
}

fn carried(at: f64, [low, high]: [f64; 2], [new_low, new_high]: [f64; 2]) -> f64 {
    let stretch = if high > low { (new_high - new_low) / (high - low) } else { 1.0 };
    new_low + (at - low) * stretch
}

impl Pen {
    /// Draws at a share of the usual opacity.
    pub fn faded(&mut self, share: f64, draw: impl FnOnce(&mut Self)) {
        let first = self.marks.len();
        draw(self);
        self.marks[first..].iter_mut().for_each(|(paint, _)| paint.1 *= share);
    }

    /// A rectangle with its sides held to the screen's surroundings.
    fn nearby(&self, Rect { x0, y0, x1, y1 }: Rect) -> Rect {
        let view = self.visible;
        let (x, y) = (|x: i64| x.clamp(view.x0, view.x1), |y: i64| y.clamp(view.y0, view.y1));
        Rect::new(x(x0), y(y0), x(x1), y(y1))
    }
}
