//! From a shape's corners to its grid, row by row.

use super::links::Links;
use super::{BARE, CHUNK, Grid, MAX_GRID_CELLS, OUTSIDE, Span, State, eight_times};
use crate::geometry::{Point, Rect, Shape};
use std::hint::select_unpredictable;
use std::ops::Range;

impl Grid {
    /// The shape with every cell bare, unless that takes more than `most_cells` or
    /// [`MAX_GRID_CELLS`]. The time is about linear in the corners and in the cells allowed.
    pub fn new(shape: &Shape, most_cells: usize) -> Option<Self> {
        let most_cells = most_cells.min(MAX_GRID_CELLS);
        let area = shape.area();
        if area > most_cells as u128 {
            return None;
        }
        let most_in_frame = (2 * area).min(most_cells.saturating_sub(CHUNK) as u128);
        let frame = shape.bounds().map(frame_around).filter(|frame| frame.area() <= most_in_frame);
        let mut canvas = Canvas { cells: vec![OUTSIDE; CHUNK], spans: Vec::new(), most_cells };

        // The left and the right end of each run of cells in a row, in turn.
        let mut ends = Vec::new();
        let mut scratch = Vec::new();
        let mut painted_to = frame.map_or(0, |frame| frame.y0);
        for (y, corners) in shape.corners_by_row().iter() {
            canvas.add_rows(painted_to..y, &ends, frame)?;
            painted_to = y;
            toggle(&ends, corners, &mut scratch);
            std::mem::swap(&mut ends, &mut scratch);
        }
        canvas.add_rows(painted_to..painted_to + 1, &[], frame)?;

        let links = match frame {
            Some(frame) => Links::of_rows(frame.width() as u32),
            None => Links::of_chunks(&canvas.spans, canvas.cells.len()),
        };
        Some(Self { cells: canvas.cells, spans: canvas.spans, links })
    }
}

/// A grid that is being painted.
struct Canvas {
    cells: Vec<State>,
    spans: Vec<Span>,
    most_cells: usize,
}

impl Canvas {
    /// Each row gets a span across the frame, or with no frame one for each group of near runs.
    fn add_rows(&mut self, rows: Range<i64>, ends: &[i64], frame: Option<Rect>) -> Option<()> {
        if ends.is_empty() && frame.is_none() {
            return Some(());
        }
        let are_near = |left: &[i64; 2], right: &[i64; 2]| right[0] - left[1] < 2 * CHUNK as i64;
        for y in rows {
            if let Some(frame) = frame {
                self.add_span(y, frame.x0..frame.x1, ends)?;
                continue;
            }
            for runs in ends.as_chunks().0.chunk_by(are_near) {
                let ends = runs.as_flattened();
                self.add_span(y, chunks_around(ends[0], ends[ends.len() - 1]), ends)?;
            }
        }
        Some(())
    }

    fn add_span(&mut self, y: i64, xs: Range<i64>, ends: &[i64]) -> Option<()> {
        let start = self.cells.len();
        let end = start + (xs.end - xs.start) as usize;
        if end > self.most_cells {
            return None;
        }
        let span = Span { origin: Point::new(xs.start, y), start: start as u32, end: end as u32 };
        self.spans.push(span);
        self.cells.resize(end, 0);
        for &x in ends {
            self.cells[span.index_at(x)] = 1;
        }
        fill_between_marks(&mut self.cells[start..]);
        Some(())
    }
}

/// The whole chunks that hold the cells from `x0` to `x1`, and two more on the right.
fn chunks_around(x0: i64, x1: i64) -> Range<i64> {
    let start_of_chunk = |x: i64| x - x.rem_euclid(CHUNK as i64);
    start_of_chunk(x0)..start_of_chunk(x1 + 1) + CHUNK as i64
}

/// The same for a box, with a row below and a row above.
fn frame_around(bounds: Rect) -> Rect {
    let xs = chunks_around(bounds.x0, bounds.x1);
    Rect::new(xs.start, bounds.y0 - 1, xs.end, bounds.y1 + 1)
}

/// Finds the xs that occur an odd number of times in two sorted lists. Noise defeats branch
/// prediction, so each is written down, and taken back if its twin follows.
fn toggle(ends: &[i64], corners: &[i64], odd: &mut Vec<i64>) {
    let total = ends.len() + corners.len();
    odd.resize(total, 0);
    let mut ends_taken = 0;
    let mut kept = 0;
    let mut single = i64::MIN;
    for taken in 0..total {
        let end = ends.get(ends_taken).copied().unwrap_or(i64::MAX);
        let corner = corners.get(taken - ends_taken).copied().unwrap_or(i64::MAX);
        ends_taken += usize::from(end < corner);
        let x = end.min(corner);
        odd[kept] = x;
        let is_twin = x == single;
        kept = kept + 1 - 2 * usize::from(is_twin);
        single = select_unpredictable(is_twin, i64::MIN, x);
    }
    odd.truncate(kept);
}

/// Makes a cell bare if it has an odd number of 1s at or before it, eight cells at a time.
fn fill_between_marks(cells: &mut [u8]) {
    const ONES: u64 = eight_times(1);
    let mut before = 0;
    for eight in cells.as_chunks_mut().0 {
        // The product adds each byte to all the later ones.
        let inside = (u64::from_le_bytes(*eight) + before).wrapping_mul(ONES) & ONES;
        let states = inside * u64::from(BARE) + (ONES - inside) * u64::from(OUTSIDE);
        *eight = states.to_le_bytes();
        before = inside >> 56;
    }
}
