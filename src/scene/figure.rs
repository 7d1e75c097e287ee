//! What a step shows, in exact coordinates and with no thought of a screen.

use super::pen::Pen;
use super::{Fold, Role};
use crate::dominoes::Packing;
use crate::geometry::{Point, Rect, Shape};
use serde::{Deserialize, Serialize};

/// Layers, back to front, and labels above them.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Figure {
    layers: Vec<(Role, Vec<Rect>)>,
    /// A label lies along its rectangle, or beside a segment, when there is room.
    pub(super) labels: Vec<(Rect, String)>,
}

impl Figure {
    /// The bare shape, without its border.
    pub fn of(shape: &Shape) -> Self {
        Self::default().with(Role::Cells, shape.rects())
    }

    /// Adds a layer, unless it is empty.
    pub fn with(mut self, role: Role, rects: impl IntoIterator<Item = Rect>) -> Self {
        let rects: Vec<Rect> = rects.into_iter().collect();
        if !rects.is_empty() {
            self.layers.push((role, rects));
        }
        self
    }

    /// Adds a layer with the edges of a region.
    pub fn with_border(self, role: Role, region: &Shape) -> Self {
        self.with(role, region.border())
    }

    /// Adds the dominoes of a packing.
    pub fn with_dominoes(self, packing: &Packing) -> Self {
        self.with(Role::Dominoes { horizontal: true }, packing.horizontal.iter().copied())
            .with(Role::Dominoes { horizontal: false }, packing.vertical.iter().copied())
    }

    /// Marks cells as uncovered.
    pub fn with_uncovered(self, cells: &[Point]) -> Self {
        self.with(Role::Uncovered, cells.iter().copied().map(Rect::cell))
    }

    /// Adds an alternating path. Its first edge is matched once it has been flipped.
    pub fn with_path(self, cells: &[Point], flipped: bool) -> Self {
        let edges = |skipped| {
            cells.windows(2).skip(skipped).step_by(2).map(|ends| Rect::spanning(ends[0], ends[1]))
        };
        self.with(Role::Path { matched: false }, edges(usize::from(flipped)))
            .with(Role::Path { matched: true }, edges(usize::from(!flipped)))
    }

    /// Adds labels.
    pub fn with_labels(mut self, labels: impl IntoIterator<Item = (Rect, String)>) -> Self {
        self.labels.extend(labels);
        self
    }

    /// The rectangles of a role, or none.
    pub fn layer(&self, role: Role) -> &[Rect] {
        self.layers.iter().find(|layer| layer.0 == role).map_or(&[], |layer| &layer.1)
    }

    /// The roles that need explaining, each with its explanation, and no explanation twice.
    pub fn legend(&self) -> Vec<(Role, String)> {
        let mut legend: Vec<(Role, String)> = Vec::new();
        for &(role, _) in &self.layers {
            let is_new = |text: &String| legend.iter().all(|(_, other)| other != text);
            legend.extend(role.legend().filter(is_new).map(|text| (role, text)));
        }
        legend
    }

    pub(super) fn draw_layers(&self, pen: &mut Pen) {
        self.layers.iter().for_each(|(role, rects)| role.draw(pen, rects));
    }

    pub(super) fn folded(&self, fold: &Fold) -> Self {
        let layers = self.layers.iter().map(|(role, rects)| {
            let role = match *role {
                // Squares this large lose their rhythm in the fold, so each block is one tile.
                Role::Squares { side, phase, pending } if !fold.keeps_period(side) => {
                    Role::Squares { side: i64::MAX, phase, pending }
                }
                role => role,
            };
            (role, rects.iter().map(|&rect| fold.fold(rect)).collect())
        });
        let labels = self.labels.iter().map(|(rect, text)| (fold.fold(*rect), text.clone()));
        Self { layers: layers.collect(), labels: labels.collect() }
    }
}

impl Shape {
    /// Every edge, as a rectangle without thickness.
    pub(crate) fn border(&self) -> Vec<Rect> {
        let vertical = self.edges().iter().map(|e| Rect::new(e.x, e.y0, e.x, e.y1));
        let turned = self.transposed();
        vertical.chain(turned.edges().iter().map(|e| Rect::new(e.y0, e.x, e.y1, e.x))).collect()
    }
}
