//! A shape as an array of cells, each of which knows where its partner is.

use super::rows::pair_by_rows;
use crate::dominoes::{Cover, Packing};
use crate::geometry::{Point, Rect, Shape};

/// What is in a cell: the direction of its partner, [`BARE`] or [`OUTSIDE`].
pub type State = u8;

pub const EAST: State = 0;
pub const WEST: State = 1;
pub const NORTH: State = 2;
pub const SOUTH: State = 3;
pub const BARE: State = 4;
pub const OUTSIDE: State = 5;

/// The way back, for one of the four directions.
pub const fn opposite(direction: State) -> State {
    direction ^ 1
}

/// The bounding box and a margin, row by row. Rows have odd length and the first cell is black,
/// so a cell is black exactly when its index is even.
pub struct Grid {
    pub cells: Vec<State>,
    pub width: usize,
    origin: Point,
}

impl Grid {
    /// Paints a shape, and lays most of the dominoes that fit. Linear in the area of `bounds`,
    /// which the caller must limit.
    pub fn new(shape: &Shape, bounds: Rect) -> Self {
        let mut origin = bounds.grown(1).lower_left();
        origin.x -= i64::from(!origin.is_black());
        let width = (bounds.x1 + 1 - origin.x) as usize | 1;
        let mut cells = vec![0; width * (bounds.height() as usize + 2)];
        for edge in shape.edges() {
            for y in [edge.y0, edge.y1] {
                cells[(y - origin.y) as usize * width + (edge.x - origin.x) as usize] ^= 1;
            }
        }
        // A cell is inside when an odd number of corners lie below it and to its left.
        let mut inside = vec![0; width];
        for row in cells.chunks_exact_mut(width) {
            let mut flip = 0;
            for (cell, inside) in row.iter_mut().zip(&mut inside) {
                flip ^= *cell;
                *inside ^= flip;
                *cell = OUTSIDE - *inside;
            }
        }
        pair_by_rows(&mut cells, width);
        Self { cells, width, origin }
    }

    /// What to add to an index, wrapping, to move in each direction.
    pub fn steps(&self) -> [usize; 4] {
        [1, 1_usize.wrapping_neg(), self.width, self.width.wrapping_neg()]
    }

    /// The indices of the bare cells. Linear in the grid.
    pub fn bare_cells(&self) -> impl Iterator<Item = u32> {
        let words = self.cells.chunks(64).zip((0..).step_by(64));
        words.flat_map(|(cells, first)| {
            ones(bits(cells, |cell| cell == BARE)).map(move |i| first + i as u32)
        })
    }

    /// The dominoes as blocks, and the bare cells. Linear in the grid.
    pub fn to_cover(&self) -> Cover {
        let lying = self.rects_where(&self.cells, 1, |cell| cell <= WEST);
        let standing = self.rects_where(&self.cells, 2, |cell| cell == NORTH);
        let uncovered = self.bare_cells().map(|index| {
            let (x, y) = (index as usize % self.width, index as usize / self.width);
            Point::new(self.origin.x + x as i64, self.origin.y + y as i64)
        });
        let packing = Packing { horizontal: lying, vertical: standing };
        Cover { packing, uncovered: uncovered.collect() }
    }

    /// The runs of chosen marks in each row, as rectangles of this height. Each is merged with an
    /// equal one just below it. There is a mark for each cell, and none in the margin is chosen.
    pub fn rects_where(
        &self,
        marks: &[u8],
        height: i64,
        chosen: impl Fn(u8) -> bool + Copy,
    ) -> Vec<Rect> {
        let mut rects: Vec<Rect> = Vec::new();
        let (mut last_starting_at, mut ends) = (vec![usize::MAX; self.width], Vec::new());
        for (row, y) in marks.chunks_exact(self.width).zip(self.origin.y..) {
            let mut carry = 0;
            for (marks, first) in row.chunks(64).zip((0..).step_by(64)) {
                let word = bits(marks, chosen);
                ones(word ^ (word << 1 | carry)).for_each(|bit| ends.push(first + bit));
                carry = word >> 63;
            }
            for run in ends.chunks_exact(2) {
                let (x0, x1) = (self.origin.x + run[0] as i64, self.origin.x + run[1] as i64);
                match rects.get_mut(last_starting_at[run[0]]) {
                    Some(below) if (below.x1 == x1) & (below.y1 == y) => below.y1 += height,
                    _ => {
                        last_starting_at[run[0]] = rects.len();
                        rects.push(Rect::new(x0, y, x1, y + height));
                    }
                }
            }
            ends.clear();
        }
        rects
    }
}

/// A bit for each of up to 64 marks, set if it is chosen. The compiler does many at a time.
fn bits(marks: &[u8], chosen: impl Fn(u8) -> bool) -> u64 {
    let mut flags = [0; 64];
    flags.iter_mut().zip(marks).for_each(|(flag, &mark)| *flag = u8::from(chosen(mark)));
    // The product gathers the lowest bit of each byte in the highest byte.
    let gather =
        |eight: [u8; 8]| u64::from_le_bytes(eight).wrapping_mul(0x0102_0408_1020_4080) >> 56;
    flags.as_chunks().0.iter().rev().fold(0, |word, &eight| word << 8 | gather(eight))
}

/// The places of the set bits, from the lowest up.
fn ones(mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let place = (word != 0).then(|| word.trailing_zeros() as usize);
        word &= word.wrapping_sub(1);
        place
    })
}
