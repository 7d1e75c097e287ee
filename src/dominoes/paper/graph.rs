//! Step 5: G*, the graph of the cells of P3 with the middle of each long pipe cut out. Each row
//! of a missing middle becomes one long edge.

use super::Pipe;
use crate::geometry::{Point, Rect, Shape, contacts};
use crate::numbers::grouped;
use crate::{Error, Result};

/// The most vertices that G* may have. Solving takes about 28 bytes for each.
pub const MAX_VERTICES: usize = 40_000_000;

/// The index of a cell of G*.
pub type Vertex = u32;

/// Stands for a missing neighbour or partner.
pub const NONE: Vertex = Vertex::MAX;

const EAST: usize = 0;
const NORTH: usize = 1;
const WEST: usize = 2;
const SOUTH: usize = 3;

/// G*. Vertices are numbered rectangle by rectangle and row by row, so none stores its cell.
pub struct Graph {
    /// The cells that are vertices, in rectangles that are whole runs tall.
    pub rects: Vec<Rect>,
    /// The pipes with a middle cut out, and those middles.
    pub contracted: Vec<(Pipe, Rect)>,
    first_vertex: Vec<Vertex>,
    neighbours: Vec<[Vertex; 4]>,
}

impl Graph {
    /// Builds G* in time linear in its size, which is counted before anything is allocated.
    pub fn new(rest: &Shape, pipes: &[Pipe], max_vertices: usize) -> Result<Self> {
        let contracted: Vec<_> =
            pipes.iter().filter_map(|&pipe| Some((pipe, pipe.middle()?))).collect();
        let cells = rest.less(contracted.iter().map(|&(_, middle)| middle))?;
        let size = usize::try_from(cells.area()).ok().filter(|&size| size <= max_vertices);
        let size = size.ok_or_else(|| {
            Error::limit(format!(
                "G* would have {} vertices, and the limit is {}; \
                 try a smaller offset, such as 4, or the auto method",
                grouped(cells.area()),
                grouped(max_vertices)
            ))
        })?;

        let (first_vertex, neighbours) = (Vec::new(), Vec::with_capacity(size));
        let mut graph = Self { rects: cells.columns(), contracted, first_vertex, neighbours };
        graph.add_rectangles();
        graph.add_edges_between_rectangles();
        Ok(graph)
    }

    /// The number of vertices.
    pub fn size(&self) -> usize {
        self.neighbours.len()
    }

    /// The neighbours to the east, north, west and south, or [`NONE`].
    pub fn neighbours(&self, vertex: Vertex) -> [Vertex; 4] {
        self.neighbours[vertex as usize]
    }

    /// Whether the edge between two neighbours runs from left to right.
    pub fn is_horizontal(&self, a: Vertex, b: Vertex) -> bool {
        let around = self.neighbours(a);
        around[EAST] == b || around[WEST] == b
    }

    /// The vertex of a cell of `rects[index]`. O(1).
    pub fn vertex(&self, index: usize, cell: Point) -> Vertex {
        let rect = self.rects[index];
        self.first_vertex[index] + ((cell.y - rect.y0) * rect.width() + cell.x - rect.x0) as Vertex
    }

    /// The cell of a vertex. O(log n).
    pub fn cell(&self, vertex: Vertex) -> Point {
        let index = self.first_vertex.partition_point(|&first| first <= vertex) - 1;
        let (rect, rank) = (self.rects[index], i64::from(vertex - self.first_vertex[index]));
        Point::new(rect.x0 + rank % rect.width(), rect.y0 + rank / rect.width())
    }

    fn add_rectangles(&mut self) {
        for &rect in &self.rects {
            let first = self.neighbours.len() as Vertex;
            self.first_vertex.push(first);
            let row = rect.width() as Vertex;
            self.neighbours.extend(rect.cells().zip(first..).map(|(Point { x, y }, v)| {
                [
                    if x + 1 < rect.x1 { v + 1 } else { NONE },
                    if y + 1 < rect.y1 { v + row } else { NONE },
                    if x > rect.x0 { v - 1 } else { NONE },
                    if y > rect.y0 { v - row } else { NONE },
                ]
            }));
        }
    }

    /// Joins rectangles that touch, and those that face each other across a pipe's middle.
    fn add_edges_between_rectangles(&mut self) {
        let count = self.rects.len();
        let middles = self.contracted.iter().map(|&(_, middle)| middle);
        let all: Vec<Rect> = self.rects.iter().copied().chain(middles).collect();
        let touching = contacts(&all);
        let mut beyond_middle = vec![Vec::new(); self.contracted.len()];
        for &(middle, b) in touching.iter().filter(|&&(a, _)| a >= count) {
            beyond_middle[middle - count].push(b);
        }
        for &(a, b) in touching.iter().filter(|&&(a, _)| a < count) {
            match b.checked_sub(count) {
                None => self.join(a, b, all[a].x1 == all[b].x0),
                Some(middle) => {
                    for &far in &beyond_middle[middle] {
                        self.join(a, far, self.contracted[middle].0.is_horizontal());
                    }
                }
            }
        }
    }

    /// Joins the right side of `a` to the left side of `b`, or its top to the bottom of `b`.
    fn join(&mut self, a: usize, b: usize, side_by_side: bool) {
        let (near, far) = (self.rects[a], self.rects[b]);
        let shared = near.intersection(far);
        let lanes = if side_by_side { shared.y0..shared.y1 } else { shared.x0..shared.x1 };
        for lane in lanes {
            let (from, to, onward, back) = if side_by_side {
                (Point::new(near.x1 - 1, lane), Point::new(far.x0, lane), EAST, WEST)
            } else {
                (Point::new(lane, near.y1 - 1), Point::new(lane, far.y0), NORTH, SOUTH)
            };
            let (from, to) = (self.vertex(a, from), self.vertex(b, to));
            self.neighbours[from as usize][onward] = to;
            self.neighbours[to as usize][back] = from;
        }
    }
}
