//! From a shape's corners to its grid, row by row.

use super::{BARE, CHUNK, Grid, Links, MAX_GRID_CELLS, NORTH, OUTSIDE, SOUTH, Span, eight_times};
use crate::geometry::{Point, Shape};
use std::hint::select_unpredictable;

impl Grid {
    /// The shape with every cell bare, unless that takes more than `most_cells` or
    /// [`MAX_GRID_CELLS`]. The time is about linear in the corners and in the cells allowed.
    pub fn new(shape: &Shape, most_cells: usize) -> Option<Self> {
        let most_cells = most_cells.min(MAX_GRID_CELLS);
        if shape.area() > most_cells as u128 {
            return None;
        }
        let cells = vec![OUTSIDE; CHUNK];
        let mut grid = Self { cells, spans: Vec::new(), links: Links::default() };

        // The left and the right end of each run of cells in a row, in turn.
        let mut ends = Vec::new();
        let mut scratch = Vec::new();
        let mut painted_to = 0;
        for (y, corners) in shape.corners_by_row().iter() {
            if !ends.is_empty() {
                for row in painted_to..y {
                    grid.add_row(row, &ends, most_cells)?;
                }
            }
            painted_to = y;
            toggle(&ends, corners, &mut scratch);
            std::mem::swap(&mut ends, &mut scratch);
        }
        grid.links = grid.find_links();
        Some(grid)
    }

    fn add_row(&mut self, y: i64, ends: &[i64], most_cells: usize) -> Option<()> {
        let chunk_of = |x: i64| x - x.rem_euclid(CHUNK as i64);
        let are_near = |left: &[i64; 2], right: &[i64; 2]| right[0] - left[1] < 2 * CHUNK as i64;
        for runs in ends.as_chunks().0.chunk_by(are_near) {
            let ends = runs.as_flattened();
            let origin = Point::new(chunk_of(ends[0]), y);
            let last_chunk = chunk_of(ends[ends.len() - 1] + 1);
            let start = self.cells.len();
            let end = start + (last_chunk - origin.x) as usize + CHUNK;
            if end > most_cells {
                return None;
            }
            let span = Span { origin, start: start as u32, end: end as u32 };
            self.spans.push(span);
            self.cells.resize(end, 0);
            for &x in ends {
                self.cells[span.index_at(x)] = 1;
            }
            fill_between_marks(&mut self.cells[start..]);
        }
        Some(())
    }

    /// Merges the list of spans with itself, one row higher.
    fn find_links(&self) -> Links {
        let offset = |from: usize, to: usize| to.wrapping_sub(from) as u32;
        let unlinked =
            |first: usize| [first + 1, first.wrapping_sub(1), 0, 0].map(|to| offset(first, to));
        let mut links: Vec<_> = (0..self.cells.len()).step_by(CHUNK).map(unlinked).collect();
        let (mut lower, mut upper) = (0, 0);
        while let (Some(&south), Some(&north)) = (self.spans.get(lower), self.spans.get(upper)) {
            if south.origin.y + 1 == north.origin.y {
                let shared = south.origin.x.max(north.origin.x)..south.right().min(north.right());
                for x in shared.step_by(CHUNK) {
                    let below = south.index_at(x);
                    let above = north.index_at(x);
                    links[below / CHUNK][usize::from(NORTH)] = offset(below, above);
                    links[above / CHUNK][usize::from(SOUTH)] = offset(above, below);
                }
            }
            if (south.origin.y + 1, south.right()) < (north.origin.y, north.right()) {
                lower += 1;
            } else {
                upper += 1;
            }
        }
        Links(links)
    }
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
