//! The way from a cell of a grid to its neighbours.

use super::{CHUNK, EAST, NORTH, SOUTH, Span, State, WEST};

/// What to add to an index, wrapping, to step in each direction.
pub(super) struct Links {
    offsets: Vec<[u32; 4]>,
    /// Cells whose indices differ only in this many low bits have the same offsets.
    shared_bits: u32,
}

impl Links {
    /// For a grid whose rows all have this length.
    pub fn of_rows(length: u32) -> Self {
        Self { offsets: vec![offsets(length, length.wrapping_neg())], shared_bits: u32::BITS - 1 }
    }

    /// For any grid of this many cells. It merges the list of spans with itself, one row higher.
    pub fn of_chunks(spans: &[Span], cells: usize) -> Self {
        let way = |from: usize, to: usize| to.wrapping_sub(from) as u32;
        let to_first_chunk = |start: usize| offsets(way(start, 0), way(start, 0));
        let mut offsets: Vec<_> = (0..cells).step_by(CHUNK).map(to_first_chunk).collect();
        let mut lower = 0;
        let mut upper = 0;
        while let (Some(&south), Some(&north)) = (spans.get(lower), spans.get(upper)) {
            if south.origin.y + 1 == north.origin.y {
                let shared = south.origin.x.max(north.origin.x)..south.right().min(north.right());
                for x in shared.step_by(CHUNK) {
                    let below = south.index_at(x);
                    let above = north.index_at(x);
                    offsets[below / CHUNK][usize::from(NORTH)] = way(below, above);
                    offsets[above / CHUNK][usize::from(SOUTH)] = way(above, below);
                }
            }
            if (south.origin.y + 1, south.right()) < (north.origin.y, north.right()) {
                lower += 1;
            } else {
                upper += 1;
            }
        }
        Self { offsets, shared_bits: CHUNK.ilog2() }
    }

    /// Visits the neighbours of a cell of the shape, each with its direction. It is not a loop,
    /// since the wasm build would not unroll that.
    #[inline(always)]
    pub fn around(&self, cell: usize, mut visit: impl FnMut(State, usize)) {
        let north = self.step(cell, NORTH);
        let south = self.step(cell, SOUTH);
        visit(EAST, cell + 1);
        visit(WEST, cell - 1);
        visit(NORTH, north);
        visit(SOUTH, south);
    }

    /// One of them.
    #[inline(always)]
    pub fn step(&self, cell: usize, direction: State) -> usize {
        let offset = self.offsets[cell >> self.shared_bits][usize::from(direction % 4)];
        (cell as u32).wrapping_add(offset) as usize
    }
}

fn offsets(north: u32, south: u32) -> [u32; 4] {
    [1, 1_u32.wrapping_neg(), north, south]
}
