//! What a step shows, in exact coordinates and with no thought of a screen.

use super::pen::Pen;
use super::{Fold, Motion, Role};
use crate::dominoes::Packing;
use crate::geometry::{Point, Rect, Shape};
use serde::{Deserialize, Serialize};

/// Layers, back to front, and labels above them.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Figure {
    layers: Vec<Layer>,
    /// A label lies along its rectangle, or beside a segment, when there is room.
    pub(super) labels: Vec<(Rect, String)>,
    /// Where to look, if not at the reader's shape.
    pub frame: Option<Frame>,
    /// Numbers to set beside the picture. The first row holds the headings.
    pub table: Vec<Vec<String>>,
}

/// What an explanation looks at.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Frame {
    /// The part of the plane to show.
    pub bounds: Rect,
    /// The fold that suits it.
    pub fold: Fold,
    /// What this part of the explanation answers.
    pub question: String,
    /// Whose shape it is, as in "on a built-in example".
    pub subject: String,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
struct Layer {
    role: Role,
    rects: Vec<Rect>,
    motion: Motion,
}

impl Figure {
    /// The bare shape, without its border.
    pub fn of(shape: &Shape) -> Self {
        Self::default().with(Role::Cells, shape.rects())
    }

    /// Adds a layer, unless it is empty.
    pub fn with(self, role: impl Into<Role>, rects: impl IntoIterator<Item = Rect>) -> Self {
        self.with_moving(role.into(), rects.into_iter().collect(), Motion::Still)
    }

    /// Adds a layer that comes in from the step before.
    pub fn with_moving(mut self, role: Role, rects: Vec<Rect>, motion: Motion) -> Self {
        if !rects.is_empty() {
            self.layers.push(Layer { role, rects, motion });
        }
        self
    }

    /// Adds a layer that fades in.
    pub fn with_new(self, role: impl Into<Role>, rects: impl IntoIterator<Item = Rect>) -> Self {
        self.with_moving(role.into(), rects.into_iter().collect(), Motion::Appear)
    }

    /// Adds the layers of another figure, all to come in or go in one way.
    pub fn with_all(mut self, other: Self, motion: &Motion) -> Self {
        let layers = other.layers.into_iter();
        self.layers.extend(layers.map(|layer| Layer { motion: motion.clone(), ..layer }));
        self
    }

    /// Adds another figure, at rest, with its origin at a point.
    pub fn with_inset(mut self, other: &Self, Point { x, y }: Point) -> Self {
        let moved = |rect: &Rect| rect.shifted(x, y);
        for (role, rects) in other.layers() {
            self = self.with(role, rects.iter().map(moved));
        }
        self.with_labels(other.labels.iter().map(|(rect, text)| (moved(rect), text.clone())))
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

    /// Adds them slimly, so that the colours of the cells still show.
    pub fn with_links(self, packing: &Packing) -> Self {
        self.with(Role::Links { horizontal: true }, packing.horizontal.iter().copied())
            .with(Role::Links { horizontal: false }, packing.vertical.iter().copied())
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
        self.with_new(Role::Path { matched: false }, edges(usize::from(flipped)))
            .with_new(Role::Path { matched: true }, edges(usize::from(!flipped)))
    }

    /// Adds labels.
    pub fn with_labels(mut self, labels: impl IntoIterator<Item = (Rect, String)>) -> Self {
        self.labels.extend(labels);
        self
    }

    /// The rectangles of a role's first layer, or none.
    pub fn layer(&self, role: impl Into<Role>) -> &[Rect] {
        let role = role.into();
        self.layers().find(|layer| layer.0 == role).map_or(&[], |layer| layer.1)
    }

    /// Every layer's role and rectangles, back to front.
    pub fn layers(&self) -> impl Iterator<Item = (Role, &[Rect])> {
        let at_rest = self.layers.iter().filter(|layer| !matches!(layer.motion, Motion::Vanish));
        at_rest.map(|layer| (layer.role, &layer.rects[..]))
    }

    /// The roles that need explaining, each with its explanation, and no explanation twice.
    pub fn legend(&self) -> Vec<(Role, String)> {
        let mut legend: Vec<(Role, String)> = Vec::new();
        for (role, _) in self.layers() {
            let is_obvious = match role {
                Role::Cells => self.frame.is_some(),
                Role::CoreBorder => !self.layer(Role::Core).is_empty(),
                _ => false,
            };
            let text = role.legend().filter(|_| !is_obvious);
            let is_new = |text: &String| legend.iter().all(|(_, other)| other != text);
            legend.extend(text.filter(is_new).map(|text| (role, text)));
        }
        legend
    }

    /// The words that name some part of it.
    pub fn words(&self) -> impl Iterator<Item = &'static str> {
        self.layers().flat_map(|(role, _)| role.words()).copied()
    }

    /// Whether anything moves on the way in.
    pub fn moves(&self) -> bool {
        self.layers.iter().any(|layer| !matches!(layer.motion, Motion::Still))
    }

    pub(super) fn draw_layers(&self, pen: &mut Pen, moment: f64) {
        for Layer { role, rects, motion } in &self.layers {
            motion.draw(pen, *role, rects, moment);
        }
    }

    /// Dims all but the layers that a word names, if it names any.
    pub(super) fn draw_highlight(&self, pen: &mut Pen, word: &str) {
        let is_named = |name: &&str| name.eq_ignore_ascii_case(word);
        if self.words().any(|name| is_named(&name)) {
            pen.faded(0.72, Pen::ground);
            let named = self.layers().filter(|(role, _)| role.words().iter().any(is_named));
            named.for_each(|(role, rects)| role.draw(pen, rects));
        }
    }

    pub(super) fn folded(&self, fold: &Fold) -> Self {
        let layers = self.layers.iter().map(|Layer { role, rects, motion }| {
            let role = match *role {
                // Squares this large lose their rhythm in the fold, so each block is one tile.
                Role::Squares { side, phase, pending } if !fold.keeps_period(side) => {
                    Role::Squares { side: i64::MAX, phase, pending }
                }
                role => role,
            };
            let rects = rects.iter().map(|&rect| fold.fold(rect)).collect();
            Layer { role, rects, motion: motion.folded(fold) }
        });
        let labels = self.labels.iter().map(|(rect, text)| (fold.fold(*rect), text.clone()));
        Self { layers: layers.collect(), labels: labels.collect(), ..Self::default() }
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
