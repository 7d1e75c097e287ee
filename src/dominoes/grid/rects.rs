//! From a grid back to rectangles and points.

use super::{BARE, EAST, Grid, NORTH, Span, State, WEST, eight_times};
use crate::Result;
use crate::dominoes::limit::check_blocks;
use crate::dominoes::{Cover, Packing};
use crate::geometry::{Point, Rect};
use std::ops::RangeInclusive;

/// Runs are remembered by their x modulo this. Two that clash cost only a merge that is missed.
const REMEMBERED: usize = 1 << 14;

/// The ends of the runs in this many cells are listed before any is looked at.
const BATCH: usize = 4096;

impl Grid {
    /// The dominoes as blocks, and the bare cells. Linear in the grid.
    pub(super) fn to_cover(&self) -> Result<Cover> {
        let horizontal = self.rects_where(EAST..=WEST, 1)?;
        let vertical = self.rects_where(NORTH..=NORTH, 2)?;
        let mut uncovered = Vec::new();
        self.for_each_bare(|span, index| uncovered.push(span.cell_at(index)));
        let cover = Cover { packing: Packing { horizontal, vertical }, uncovered };
        check_blocks(cover.size())?;
        Ok(cover)
    }

    /// Linear in the grid.
    pub(super) fn for_each_bare(&self, mut visit: impl FnMut(Span, usize)) {
        let mut spans = &self.spans[..];
        for (cells, first) in self.cells.chunks(64).zip((0..).step_by(64)) {
            for place in ones(bits(cells, &(BARE..=BARE))) {
                visit(skip_to(first + place, &mut spans), first + place);
            }
        }
    }

    /// The runs of cells in the chosen states, as rectangles of this height. Each is merged with an
    /// equal one just below it. Cells outside the shape must not be chosen.
    pub(super) fn rects_where(
        &self,
        chosen: RangeInclusive<State>,
        height: i64,
    ) -> Result<Vec<Rect>> {
        let mut rects: Vec<Rect> = Vec::new();
        let places = self.cells.len().next_power_of_two().min(REMEMBERED);
        let mut last_starting_at = vec![u32::MAX; places];
        let mut spans = &self.spans[..];
        let mut ends = Vec::new();
        for (batch, first) in self.cells.chunks(BATCH).zip((0..).step_by(BATCH)) {
            list_ends(batch, first, &chosen, &mut ends);
            for &[start, end] in ends.as_chunks().0 {
                let Point { x, y } = skip_to(start, &mut spans).cell_at(start);
                let run = Rect::new(x, y, x + (end - start) as i64, y + height);
                let last = &mut last_starting_at[x as usize & (places - 1)];
                match rects.get_mut(*last as usize) {
                    Some(below) if (below.y1 == y) & (below.x0 == x) & (below.x1 == run.x1) => {
                        below.y1 = run.y1;
                    }
                    _ => {
                        *last = rects.len() as u32;
                        rects.push(run);
                    }
                }
            }
            // The start of a run that goes on into the next batch stays.
            ends.drain(..ends.len() / 2 * 2);
            check_blocks(rects.len())?;
        }
        Ok(rects)
    }
}

/// Drops the spans before the one that holds this index, and gives that one.
#[inline(always)]
fn skip_to(index: usize, spans: &mut &[Span]) -> Span {
    while spans[0].indices().end <= index {
        *spans = &spans[1..];
    }
    spans[0]
}

/// Adds the indices at which runs of chosen cells start and end. `first` is that of `cells[0]`.
fn list_ends(cells: &[State], first: usize, chosen: &RangeInclusive<State>, ends: &mut Vec<usize>) {
    for (cells, first) in cells.chunks(64).zip((first..).step_by(64)) {
        let word = bits(cells, chosen);
        let is_in_run = ends.len() as u64 % 2;
        let changes = word ^ (word << 1 | is_in_run);
        ones(changes).for_each(|place| ends.push(first + place));
    }
}

/// A bit for each of up to 64 cells, set if it is chosen. It looks at eight at a time.
#[inline(always)]
fn bits(cells: &[State], chosen: &RangeInclusive<State>) -> u64 {
    let mut word = 0;
    for &eight in cells.as_chunks().0.iter().rev() {
        // A byte's highest bit says whether it has reached a bound.
        let reaches = |bound: State| u64::from_le_bytes(eight) + eight_times(128 - bound);
        let flags = reaches(*chosen.start()) & !reaches(chosen.end() + 1) & eight_times(128);
        // The product gathers those bits in the highest byte.
        word = word << 8 | flags.wrapping_mul(0x0002_0408_1020_4081) >> 56;
    }
    word
}

/// The places of the set bits, from the lowest up.
#[inline(always)]
fn ones(mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let place = (word != 0).then(|| word.trailing_zeros() as usize);
        word &= word.wrapping_sub(1);
        place
    })
}
