//! What a figure has on each cell.

use super::{place, sentences};
use crate::scene::{Annotation, Figure, Role};
use crate::{Point, Rect, Shape, say};
use std::borrow::Cow;

/// A figure's shape, and the parts on it that have names.
pub struct Picture<'a> {
    pub(super) cells: Vec<Rect>,
    pub(super) parts: Vec<Part<'a>>,
}

pub(super) struct Part<'a> {
    pub role: Role,
    pub name: String,
    pub rects: Cow<'a, [Rect]>,
}

/// One of the four directions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Side {
    Left,
    Right,
    Up,
    Down,
}

/// Something at a cell, with its name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Feature {
    /// The cell is in a region.
    Within(String),
    /// The cell is half of a domino, whose other half is on this side.
    Half(String, Side),
    /// A line runs along this side of the cell.
    Beside(String, Side),
}

impl Side {
    fn key(self) -> &'static str {
        ["left", "right", "up", "down"][self as usize]
    }
}

impl Feature {
    /// For example "Lying domino going left".
    pub fn words(&self) -> String {
        match self {
            Self::Within(name) => name.clone(),
            Self::Half(name, side) => say!("heard-half", name = &**name, side = side.key()),
            Self::Beside(name, side) => say!("heard-beside", name = &**name, side = side.key()),
        }
    }
}

impl<'a> Picture<'a> {
    /// Linear in the figure, and n log n in its outlines.
    pub fn of(figure: &'a Figure) -> Self {
        let mut picture = Self { cells: Vec::new(), parts: Vec::new() };
        for (role, rects) in figure.layers() {
            let part = |role, rects| name_of(role).map(|name| Part { role, name, rects });
            match role {
                Role::Cells => picture.cells.extend(rects),
                Role::CoreBorder if !figure.layer(Role::Core).is_empty() => {}
                Role::CoreBorder => picture.parts.extend(part(Role::Core, enclosed(rects))),
                Role::Hint | Role::Mistake => picture.parts.extend(part(role, enclosed(rects))),
                _ => picture.parts.extend(part(role, rects.into())),
            }
        }
        picture
    }

    /// Whether the shape has this cell.
    pub fn has(&self, cell: Point) -> bool {
        self.cells.iter().any(|rect| rect.contains(cell))
    }

    /// All that is at a cell, and nothing twice.
    pub fn features(&self, cell: Point) -> Vec<Feature> {
        let mut features = Vec::new();
        for part in &self.parts {
            for feature in part.rects.iter().filter_map(|&rect| part.feature(rect, cell)) {
                if !features.contains(&feature) {
                    features.push(feature);
                }
            }
        }
        features
    }

    /// What a cursor on these cells says. It goes by the lower left one.
    pub fn describe(&self, cursor: Rect) -> String {
        let cell = cursor.lower_left();
        let ground = match (self.has(cell), cell.is_black()) {
            (false, _) => say!("heard-outside"),
            (true, true) => say!("heard-black"),
            (true, false) => say!("heard-white"),
        };
        let features = self.features(cell);
        let words: Vec<_> =
            [ground].into_iter().chain(features.iter().map(Feature::words)).collect();
        sentences([words.join(", "), place(cursor)])
    }
}

impl Part<'_> {
    pub(super) fn is_dominoes(&self) -> bool {
        matches!(
            self.role,
            Role::Dominoes { .. }
                | Role::Links { .. }
                | Role::Annotation(Annotation::Ring { .. } | Annotation::OtherDominoes)
        )
    }

    fn feature(&self, rect: Rect, cell: Point) -> Option<Feature> {
        if rect.is_empty() {
            return side_along(rect, cell).map(|side| Feature::Beside(self.name.clone(), side));
        }
        rect.contains(cell).then(|| match self.other_half(rect, cell) {
            Some(side) => Feature::Half(self.name.clone(), side),
            None => Feature::Within(self.name.clone()),
        })
    }

    /// Where the domino on a cell of this block goes on, if the block is one of dominoes.
    pub(super) fn other_half(&self, block: Rect, cell: Point) -> Option<Side> {
        let is_lying = match self.role {
            Role::Dominoes { horizontal } | Role::Links { horizontal } => horizontal,
            _ if self.is_dominoes() => block.width() == 2,
            _ => return None,
        };
        Some(match is_lying {
            true if (cell.x - block.x0) % 2 == 0 => Side::Right,
            true => Side::Left,
            false if (cell.y - block.y0) % 2 == 0 => Side::Up,
            false => Side::Down,
        })
    }
}

/// The legend's words, unless those speak of how the part is drawn.
fn name_of(role: Role) -> Option<String> {
    match role {
        Role::Chessboard | Role::ProofBorder | Role::Rectangles => None,
        Role::Links { horizontal } => Role::Dominoes { horizontal }.legend(),
        Role::Pipe => Some(say!("heard-pipe")),
        Role::Proof => Some(say!("heard-region")),
        Role::Marked | Role::Route => Some(say!("heard-marked")),
        Role::Cursor => Some(say!("heard-picked")),
        Role::Squares { side, phase, pending: false } => Some(say!("legend-phase", side, phase)),
        _ => role.legend(),
    }
}

/// The side of a cell along which a line runs.
fn side_along(line: Rect, Point { x, y }: Point) -> Option<Side> {
    let is_beside = line.width() == 0 && (line.y0..line.y1).contains(&y);
    let is_over_or_under = line.height() == 0 && (line.x0..line.x1).contains(&x);
    match (line.x0 - x, line.y0 - y) {
        (0, _) if is_beside => Some(Side::Left),
        (1, _) if is_beside => Some(Side::Right),
        (_, 0) if is_over_or_under => Some(Side::Down),
        (_, 1) if is_over_or_under => Some(Side::Up),
        _ => None,
    }
}

/// The cells within closed outlines: those with an odd number of upright sides to their left.
fn enclosed(outlines: &[Rect]) -> Cow<'static, [Rect]> {
    let right = outlines.iter().map(|side| side.x1).max().unwrap_or_default();
    let beyond = |&Rect { x0, y0, y1, .. }: &Rect| {
        [(x0, y0), (right, y0), (right, y1), (x0, y1)].map(|(x, y)| Point::new(x, y))
    };
    let upright = outlines.iter().filter(|side| side.width() == 0 && side.x0 < right);
    Shape::from_rings(upright.map(beyond)).unwrap_or_default().rects().into()
}
