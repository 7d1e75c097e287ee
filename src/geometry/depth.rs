//! How many rectangles cover each row under a sweep line.

use std::ops::{Range, RangeInclusive};

/// A segment tree over rows that adds to a range and finds the rows of a given depth. A search
/// skips every subtree without such a row, so crossings buried inside a union cost nothing.
pub(super) struct Depths {
    nodes: Vec<Node>,
    rows: usize,
}

/// `least` and `most` count what was added here and below, but not above.
#[derive(Clone, Copy, Default)]
struct Node {
    added: i32,
    least: i32,
    most: i32,
}

/// A node and the rows below it.
#[derive(Clone, Copy)]
struct Span {
    node: usize,
    start: usize,
    end: usize,
}

impl Span {
    fn halves(self) -> [Self; 2] {
        let middle = self.start.midpoint(self.end);
        [
            Self { node: 2 * self.node, end: middle, ..self },
            Self { node: 2 * self.node + 1, start: middle, ..self },
        ]
    }

    fn misses(self, rows: &Range<usize>) -> bool {
        self.end <= rows.start || rows.end <= self.start
    }
}

impl Depths {
    pub fn new(rows: usize) -> Self {
        Self { nodes: vec![Node::default(); 2 * rows.next_power_of_two()], rows }
    }

    /// O(log n).
    pub fn add(&mut self, rows: &Range<usize>, amount: i32) {
        self.add_below(self.root(), rows, amount);
    }

    /// Reports, bottom to top, ranges that together are the `rows` with a depth in `wanted`.
    pub fn find(
        &self,
        rows: &Range<usize>,
        wanted: RangeInclusive<i32>,
        report: &mut impl FnMut(Range<usize>),
    ) {
        self.find_below(self.root(), rows, wanted, report);
    }

    fn root(&self) -> Span {
        Span { node: 1, start: 0, end: self.rows }
    }

    fn add_below(&mut self, span: Span, rows: &Range<usize>, amount: i32) {
        if span.misses(rows) {
            return;
        }
        if rows.start <= span.start && span.end <= rows.end {
            let node = &mut self.nodes[span.node];
            node.added += amount;
            node.least += amount;
            node.most += amount;
            return;
        }
        let [low, high] = span.halves().map(|half| {
            self.add_below(half, rows, amount);
            self.nodes[half.node]
        });
        let node = &mut self.nodes[span.node];
        node.least = node.added + low.least.min(high.least);
        node.most = node.added + low.most.max(high.most);
    }

    fn find_below(
        &self,
        span: Span,
        rows: &Range<usize>,
        wanted: RangeInclusive<i32>,
        report: &mut impl FnMut(Range<usize>),
    ) {
        let Node { added, least, most } = self.nodes[span.node];
        if span.misses(rows) || most < *wanted.start() || *wanted.end() < least {
            return;
        }
        if wanted.contains(&least) && wanted.contains(&most) {
            return report(span.start.max(rows.start)..span.end.min(rows.end));
        }
        for half in span.halves() {
            self.find_below(half, rows, wanted.start() - added..=wanted.end() - added, report);
        }
    }
}
