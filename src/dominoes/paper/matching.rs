//! Step 6: a maximum matching of G*.
//!
//! Packing each rectangle on its own leaves O(n) vertices unmatched. One breadth-first search from
//! each black one either finds an augmenting path or shows that it will never have one.

use super::graph::{Graph, NONE, Vertex};
use crate::dominoes::Cover;
use crate::geometry::Point;
use crate::progress::{Progress, Report};

/// An augmenting path, from an unmatched black vertex to an unmatched white one.
pub type Path = Vec<Vertex>;

/// The partner of each vertex of G*, or [`NONE`].
pub struct Matching(Vec<Vertex>);

impl Matching {
    /// The first matching, and the black vertices that it leaves out.
    pub fn of_rectangles(graph: &Graph) -> (Self, Vec<Vertex>) {
        let mut matching = Self(vec![NONE; graph.size()]);
        let mut unmatched_black = Vec::new();
        for (index, &rect) in graph.rects.iter().enumerate() {
            let vertex = |x, y| graph.vertex(index, Point::new(x, y));
            let mut cover = Cover::default();
            cover.fill(rect);
            for (blocks, dx, dy) in
                [(cover.packing.horizontal, 1, 0), (cover.packing.vertical, 0, 1)]
            {
                for Point { x, y } in blocks.into_iter().flat_map(|block| block.cells()) {
                    if ((x - rect.x0) * dx + (y - rect.y0) * dy) % 2 == 0 {
                        matching.pair(vertex(x, y), vertex(x + dx, y + dy));
                    }
                }
            }
            let black = cover.uncovered.into_iter().filter(|cell| cell.is_black());
            unmatched_black.extend(black.map(|cell| vertex(cell.x, cell.y)));
        }
        (matching, unmatched_black)
    }

    /// A maximum matching, and the paths that led to it from the first.
    pub fn maximum(graph: &Graph, report: Report) -> (Self, Vec<Path>) {
        let (mut matching, starts) = Self::of_rectangles(graph);
        let mut search = Search { came_from: vec![NONE; graph.size()], queue: Vec::new() };
        let mut paths = Vec::new();
        for (done, &start) in starts.iter().enumerate() {
            report(Progress { phase: "busy-graph", done, total: starts.len() });
            if let Some(path) = search.shortest_path(graph, &matching, start) {
                matching.flip(&path);
                paths.push(path);
            }
        }
        (matching, paths)
    }

    /// The vertex matched to this one, or [`NONE`].
    pub fn partner(&self, vertex: Vertex) -> Vertex {
        self.0[vertex as usize]
    }

    /// Swaps the matched and unmatched edges of an augmenting path, which gains one edge.
    pub fn flip(&mut self, path: &[Vertex]) {
        path.chunks_exact(2).for_each(|pair| self.pair(pair[0], pair[1]));
    }

    fn pair(&mut self, a: Vertex, b: Vertex) {
        self.0[a as usize] = b;
        self.0[b as usize] = a;
    }
}

struct Search {
    /// For each black vertex reached, the black vertex before it. The marks of a failed search
    /// stay, since no later path can use what it reached.
    came_from: Vec<Vertex>,
    queue: Vec<Vertex>,
}

impl Search {
    fn shortest_path(&mut self, graph: &Graph, matching: &Matching, start: Vertex) -> Option<Path> {
        self.queue.clear();
        self.queue.push(start);
        self.came_from[start as usize] = start;
        let mut head = 0;
        while let Some(&black) = self.queue.get(head) {
            head += 1;
            for white in graph.neighbours(black).into_iter().filter(|&white| white != NONE) {
                let next = matching.partner(white);
                if next == NONE {
                    let path = self.trace_back(matching, black, white);
                    self.queue.iter().for_each(|&seen| self.came_from[seen as usize] = NONE);
                    return Some(path);
                }
                if self.came_from[next as usize] == NONE {
                    self.came_from[next as usize] = black;
                    self.queue.push(next);
                }
            }
        }
        None
    }

    fn trace_back(&self, matching: &Matching, mut black: Vertex, end: Vertex) -> Path {
        let mut path = vec![end, black];
        while matching.partner(black) != NONE {
            path.push(matching.partner(black));
            black = self.came_from[black as usize];
            path.push(black);
        }
        path.reverse();
        path
    }
}
