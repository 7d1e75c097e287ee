//! A shape as an array of cells, each of which knows where its partner is.
//!
//! Each row is cut into *chunks* of equal length, and only those that the shape needs are kept. So a
//! thin shape has a small grid, however it winds. Chunks that follow one another in a row form a
//! *span*. A step east or west adds to a cell's index, and a step north or south looks up the chunk
//! that lies there.
//!
//! ```text
//!                 |...#####|##......|                 |......##|#####...|
//!        |.......#|######..|                          |.#######|........|
//!        |...#####|##......|                 |....####|###.....|
//! ```
//!
//! A shape that fills half of its bounding box keeps all the chunks of that *frame*. Its steps are
//! then the same everywhere, which spares a large grid a cache miss in each.

mod greedy;
mod links;
mod matcher;
mod paint;
mod rects;

pub use matcher::match_cells;

use crate::geometry::Point;
use links::Links;
use std::ops::Range;

/// The most cells in a grid, with those that fill up its chunks. Matching takes about 5 bytes for each.
pub const MAX_GRID_CELLS: usize = 1 << 26;

/// The cells in a chunk. Chunks start where x is a multiple of this.
const CHUNK: usize = 16;

/// What is in a cell: the direction of its partner, [`BARE`] or [`OUTSIDE`].
type State = u8;

const EAST: State = 0;
const WEST: State = 1;
const NORTH: State = 2;
const SOUTH: State = 3;
const BARE: State = 4;
const OUTSIDE: State = 5;

/// The way back, for one of the four directions.
const fn opposite(direction: State) -> State {
    direction ^ 1
}

/// A word with this in each of its bytes, to work on eight cells at a time.
const fn eight_times(byte: u8) -> u64 {
    u64::from_le_bytes([byte; 8])
}

/// The cells of a shape, and a few around them.
pub struct Grid {
    /// Span after span. The first chunk is in none, and stands for all that were not kept.
    cells: Vec<State>,
    /// Sorted by y, then x.
    spans: Vec<Span>,
    links: Links,
}

/// Chunks that follow one another in a row. Its last two cells are outside the shape, so no step
/// leads into a pair of cells of which one belongs to another span.
#[derive(Clone, Copy)]
struct Span {
    /// The cell at its left end.
    origin: Point,
    start: u32,
    end: u32,
}

impl Span {
    fn indices(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// The x of its right side.
    fn right(self) -> i64 {
        self.origin.x + i64::from(self.end - self.start)
    }

    fn index_at(self, x: i64) -> usize {
        self.start as usize + (x - self.origin.x) as usize
    }

    fn cell_at(self, index: usize) -> Point {
        Point::new(self.origin.x + (index - self.start as usize) as i64, self.origin.y)
    }
}
