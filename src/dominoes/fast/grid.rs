//! A shape as an array of cells, each of which knows where its partner is.

use crate::dominoes::Cover;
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
    /// Linear in the area of `bounds`, which the caller must limit.
    fn filled_with(state: State, bounds: Rect) -> Self {
        let mut origin = bounds.grown(1).lower_left();
        origin.x -= i64::from(!origin.is_black());
        let width = (bounds.x1 + 1 - origin.x) as usize | 1;
        Self { cells: vec![state; width * (bounds.height() as usize + 2)], width, origin }
    }

    /// Paints a packing and its bare cells.
    pub fn with_cover(cover: &Cover, bounds: Rect) -> Self {
        let mut grid = Self::filled_with(OUTSIDE, bounds);
        let mut paint = |rect: Rect, state: &dyn Fn(usize, i64) -> State| {
            for y in rect.y0..rect.y1 {
                let start = grid.index(rect.x0, y);
                let row = &mut grid.cells[start..start + rect.width() as usize];
                row.iter_mut().enumerate().for_each(|(x, cell)| *cell = state(x, y - rect.y0));
            }
        };
        cover.packing.horizontal.iter().for_each(|&rect| paint(rect, &|x, _| EAST + x as u8 % 2));
        cover.packing.vertical.iter().for_each(|&rect| paint(rect, &|_, y| NORTH + y as u8 % 2));
        cover.uncovered.iter().for_each(|&cell| paint(Rect::cell(cell), &|_, _| BARE));
        grid
    }

    /// Paints a shape, all bare.
    pub fn new(shape: &Shape, bounds: Rect) -> Self {
        let Self { mut cells, width, origin } = Self::filled_with(0, bounds);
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
        Self { cells, width, origin }
    }

    fn index(&self, x: i64, y: i64) -> usize {
        (y - self.origin.y) as usize * self.width + (x - self.origin.x) as usize
    }

    /// What to add to an index, wrapping, to move in each direction.
    pub fn steps(&self) -> [usize; 4] {
        [1, 1_usize.wrapping_neg(), self.width, self.width.wrapping_neg()]
    }

    /// Adds the dominoes to `cover` as blocks, and the bare cells. Linear in the grid.
    pub fn add_to(&self, cover: &mut Cover) {
        let lying = |index: usize| matches!(self.cells[index], EAST | WEST);
        let standing = |index: usize| matches!(self.cells[index], NORTH | SOUTH);
        cover.packing.horizontal.extend(self.rows_where(lying));
        cover.packing.vertical.extend(self.columns_where(standing));
        let bare = (0..self.cells.len()).filter(|&index| self.cells[index] == BARE);
        cover.uncovered.extend(bare.map(|index| {
            let (x, y) = (index % self.width, index / self.width);
            Point::new(self.origin.x + x as i64, self.origin.y + y as i64)
        }));
    }

    /// The chosen cells, which must be inside, as rectangles that are whole runs wide.
    pub fn rows_where(&self, chosen: impl Fn(usize) -> bool) -> Vec<Rect> {
        let height = self.cells.len() / self.width;
        stacked_runs(self.origin, self.width, height, |x, y| chosen(y * self.width + x))
    }

    fn columns_where(&self, chosen: impl Fn(usize) -> bool) -> impl Iterator<Item = Rect> {
        let (origin, height) = (self.origin.transposed(), self.cells.len() / self.width);
        let rects = stacked_runs(origin, height, self.width, |y, x| chosen(y * self.width + x));
        rects.into_iter().map(Rect::transposed)
    }
}

/// The runs of chosen cells in each row, each merged with an equal run just below it.
fn stacked_runs(
    origin: Point,
    width: usize,
    height: usize,
    chosen: impl Fn(usize, usize) -> bool,
) -> Vec<Rect> {
    let mut rects: Vec<Rect> = Vec::new();
    let mut last_starting_at = vec![usize::MAX; width];
    let mut ends = vec![0; width + 1];
    for row in 0..height {
        // Noise defeats branch prediction, so every column is written down and few are kept.
        let (mut count, mut in_run) = (0, false);
        for column in 0..width {
            let is_chosen = chosen(column, row);
            ends[count] = column;
            count += usize::from(is_chosen != in_run);
            in_run = is_chosen;
        }
        let y = origin.y + row as i64;
        for run in ends[..count].chunks_exact(2) {
            let (x0, x1) = (origin.x + run[0] as i64, origin.x + run[1] as i64);
            match rects.get_mut(last_starting_at[run[0]]) {
                Some(below) if (below.x1, below.y1) == (x1, y) => below.y1 += 1,
                _ => {
                    last_starting_at[run[0]] = rects.len();
                    rects.push(Rect::new(x0, y, x1, y + 1));
                }
            }
        }
    }
    rects
}
