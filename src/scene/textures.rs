//! Patterns that repeat over a region. Each is drawn only while its repeats are several pixels
//! apart, so none costs more than the screen's area, whatever the region's.

use super::pen::{Pen, has_area};
use super::{Ink, Mark, Paint};
use crate::geometry::Rect;

/// Below this many pixels, single cells and tiles are not drawn.
const FINEST_DETAIL: f64 = 6.0;
const FINEST_CHEQUER: f64 = 4.0;
/// Round corners cost many times what square ones do, and hardly show on smaller tiles.
const FINEST_ROUNDED: f64 = 18.0;
/// The pixels between the repeats of a pattern that does not follow the cells.
const PITCH: f64 = 8.0;
const STIPPLE: f64 = 5.0;

/// The multiples of `pitch` from `low` up to `high`.
fn multiples(low: f64, high: f64, pitch: f64) -> impl Iterator<Item = f64> + Clone {
    ((low / pitch).ceil() as i64..(high / pitch).ceil() as i64).map(move |i| i as f64 * pitch)
}

/// The visible tiles of length `side` in a block that runs from `start` to `end`.
fn spans(
    (start, end): (i64, i64),
    (low, high): (i64, i64),
    side: i64,
) -> impl Iterator<Item = (i64, i64)> + Clone {
    let first = start + (low - start).max(0) / side * side;
    let starts = std::iter::successors(Some(first), move |at| at.checked_add(side));
    let starts = starts.take_while(move |&at| at < end.min(high));
    starts.map(move |at| (at.max(low), at.saturating_add(side).min(end).min(high)))
}

impl Pen {
    /// The lines between cells.
    pub fn grid(&mut self, rects: &[Rect], paint: Paint) {
        if self.scale() < FINEST_DETAIL {
            return;
        }
        let lines = self.clipped(rects).flat_map(|r| {
            let upright = (r.x0..r.x1).map(move |x| Rect { x0: x, x1: x, ..r });
            upright.chain((r.y0..r.y1).map(move |y| Rect { y0: y, y1: y, ..r }))
        });
        let hairline = |[left, top, right, bottom]: [f64; 4]| {
            [left, top, right.max(left + 1.0), bottom.max(top + 1.0)]
        };
        self.add_boxes(paint, lines.map(|line| hairline(self.pixels(line))).collect());
    }

    /// The black cells.
    pub fn chequer(&mut self, rects: &[Rect], paint: Paint) {
        if self.scale() < FINEST_CHEQUER {
            return self.fill(rects, Paint(paint.0, paint.1 / 2.0));
        }
        let black = self.clipped(rects).flat_map(Rect::cells).filter(|cell| cell.is_black());
        self.add_boxes(paint, black.map(|cell| self.pixels(Rect::cell(cell))).collect());
    }

    /// A dot on each cell. Far out, a stipple stands for them.
    pub fn dots(&mut self, rects: &[Rect], paint: Paint) {
        if self.scale() < FINEST_DETAIL {
            self.fill_visibly(rects, Paint(paint.0, 0.25));
            let stipple = self.roomy_boxes(rects, 0.0).flat_map(|[left, top, right, bottom]| {
                // What is thinner than the stipple still gets one line of it.
                let along = |low: f64, high: f64| {
                    let middle = (high - low < STIPPLE).then_some(low.midpoint(high));
                    let regular = multiples(low, high, STIPPLE).filter(move |_| middle.is_none());
                    regular.chain(middle)
                };
                let columns = along(left, right);
                along(top, bottom).flat_map(move |y| {
                    columns
                        .clone()
                        .map(move |x| [x - 1.0, y - 1.0, x + 1.0, y + 1.0].map(f64::round))
                })
            });
            return self.add_boxes(paint, stipple.collect());
        }
        let centres = self.clipped(rects).flat_map(Rect::cells).map(|cell| self.centre_of(cell));
        let radius = (0.14 * self.scale()).max(1.3);
        self.add(paint, Mark::Discs { centres: centres.collect(), radius });
    }

    /// Diagonal lines.
    pub fn hatch(&mut self, rects: &[Rect], paint: Paint) {
        let lines = self.roomy_boxes(rects, 2.0).flat_map(|[left, top, right, bottom]| {
            multiples(left + top, right + bottom, PITCH).map(move |sum| {
                let (from, to) = (left.max(sum - bottom), right.min(sum - top));
                [from, sum - from, to, sum - to]
            })
        });
        self.add(paint, Mark::Lines { lines: lines.collect(), width: 1.0, dashed: false });
    }

    /// Blocks filled with tiles of this width and height. Far out, a grain shows how they lie.
    pub fn tiles(&mut self, blocks: &[Rect], [width, height]: [i64; 2], paint: Paint) {
        let thickness = width.min(height) as f64 * self.scale();
        if thickness < FINEST_DETAIL {
            self.fill(blocks, paint);
            return self.grain(blocks, width >= height, height >= width);
        }
        let tiles = self.visible_tiles(blocks, [width, height]).map(|tile| self.pixels(tile));
        self.add_tiles(tiles.collect(), thickness, paint);
    }

    /// A stroke for each domino, which leaves the cells' colours in view.
    pub fn links(&mut self, blocks: &[Rect], domino: [i64; 2], paint: Paint) {
        if self.scale() >= FINEST_DETAIL {
            let dominoes: Vec<_> = self.visible_tiles(blocks, domino).collect();
            self.thread(&dominoes, paint, (self.scale() / 4.0).clamp(2.0, 10.0), false);
        }
    }

    fn visible_tiles(
        &self,
        blocks: &[Rect],
        [width, height]: [i64; 2],
    ) -> impl Iterator<Item = Rect> {
        let view = self.visible;
        blocks.iter().filter(|&&block| self.sees(block)).flat_map(move |b| {
            let columns = spans((b.x0, b.x1), (view.x0, view.x1), width);
            spans((b.y0, b.y1), (view.y0, view.y1), height).flat_map(move |(y0, y1)| {
                columns.clone().map(move |(x0, x1)| Rect::new(x0, y0, x1, y1))
            })
        })
    }

    /// Each rectangle as one tile, however long.
    pub fn pieces(&mut self, rects: &[Rect], paint: Paint) {
        let boxes = self.clipped(rects).map(|rect| self.pixels(rect)).collect();
        self.add_tiles(boxes, self.scale(), paint);
    }

    fn add_tiles(&mut self, boxes: Vec<[f64; 4]>, thickness: f64, paint: Paint) {
        let gap = if thickness < FINEST_DETAIL { 1.0 } else { -(1.0 + thickness / 16.0).min(4.0) };
        let boxes = boxes.into_iter().map(|tile| self.widened(tile, gap)).filter(has_area);
        let radius = if thickness < FINEST_ROUNDED { 0.0 } else { (thickness / 7.0).min(6.0) };
        self.add(paint, Mark::Boxes { boxes: boxes.collect(), radius });
    }

    fn grain(&mut self, blocks: &[Rect], level: bool, upright: bool) {
        let lines = self.roomy_boxes(blocks, PITCH).flat_map(|[left, top, right, bottom]| {
            let rows = multiples(top, bottom, PITCH).map(move |y| [left, y, right, y + 1.0]);
            let columns = multiples(left, right, PITCH).map(move |x| [x, top, x + 1.0, bottom]);
            rows.filter(move |_| level).chain(columns.filter(move |_| upright))
        });
        self.add_boxes(Paint(Ink::Background, 0.35), lines.collect());
    }

    /// The visible boxes that are at least `least` pixels both ways.
    fn roomy_boxes(&self, rects: &[Rect], least: f64) -> impl Iterator<Item = [f64; 4]> {
        let boxes = self.clipped(rects).map(|rect| self.on_screen(rect));
        boxes.filter(move |[left, top, right, bottom]| (right - left).min(bottom - top) >= least)
    }
}
