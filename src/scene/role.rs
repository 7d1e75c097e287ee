//! What each layer of a figure means, and how that looks.

use super::pen::Pen;
use super::{Annotation, Ink, Paint};
use crate::geometry::Rect;
use crate::say;
use serde::{Deserialize, Serialize};

/// The meaning of a layer's rectangles. Those of a border or a line have no thickness.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[allow(missing_docs)]
pub enum Role {
    Backdrop,
    Cells,
    Border,
    Chessboard,
    Rim,
    EvenSquares,
    Channel,
    NewChannel,
    Core,
    CoreBorder,
    Pipe,
    PipeMiddle,
    Vertices,
    Edges {
        horizontal: bool,
    },
    LongEdges {
        horizontal: bool,
    },
    MatchedLongEdges,
    Rectangles,
    Dominoes {
        horizontal: bool,
    },
    /// Dominoes drawn slimly.
    Links {
        horizontal: bool,
    },
    Uncovered,
    Path {
        matched: bool,
    },
    Proof,
    ProofBorder,
    BeyondProof,
    /// Squares whose left sides lie at x = `phase` mod `side`; `pending` ones cross the line.
    Squares {
        side: i64,
        phase: i64,
        pending: bool,
    },
    Interval {
        phase: i64,
    },
    SweepLine,
    CurrentEdge,
    Fault,
    /// What a student has marked: squares, or a line.
    Marked,
    /// A student's path, in straight stretches.
    Route,
    Hint,
    Mistake,
    Cursor,
    Selection,
    Handle,
    Annotation(Annotation),
}

/// Phases take these in turn. Their labels tell apart those that share one.
const PHASE_INKS: [Ink; 4] = [Ink::Horizontal, Ink::Vertical, Ink::Core, Ink::Channel];

pub(super) fn phase_ink(phase: i64) -> Ink {
    PHASE_INKS[phase.rem_euclid(Role::PHASE_COLOURS) as usize]
}

impl Role {
    /// Phases that differ by this much share a colour, and so can share a layer.
    pub(crate) const PHASE_COLOURS: i64 = PHASE_INKS.len() as i64;

    /// Its line in the legend, unless it explains itself.
    pub fn legend(self) -> Option<String> {
        Some(match self {
            Self::Cells => say!("legend-shape"),
            Self::Chessboard => say!("legend-chessboard"),
            Self::Rim => say!("legend-rim"),
            Self::EvenSquares => say!("legend-even"),
            Self::Channel => say!("legend-channel"),
            Self::NewChannel => say!("legend-new-channel"),
            Self::Core => say!("legend-core"),
            Self::CoreBorder => say!("legend-core-border"),
            Self::Pipe => say!("legend-pipe"),
            Self::PipeMiddle => say!("legend-middle"),
            Self::Vertices => say!("legend-vertex"),
            Self::LongEdges { .. } => say!("legend-long-edge"),
            Self::MatchedLongEdges => say!("legend-matched-long-edge"),
            Self::Rectangles => say!("legend-rectangle"),
            Self::Links { .. } => say!("legend-domino"),
            Self::Dominoes { horizontal: true } => say!("legend-lying"),
            Self::Dominoes { horizontal: false } => say!("legend-standing"),
            Self::Uncovered => say!("legend-uncovered"),
            Self::Path { matched: true } => say!("legend-path-along"),
            Self::Path { matched: false } => say!("legend-path-between"),
            Self::ProofBorder => say!("legend-region"),
            Self::Squares { pending: true, .. } => say!("legend-crossing"),
            Self::Squares { side, phase, .. } if side <= Self::PHASE_COLOURS => {
                say!("legend-phase", side, phase)
            }
            Self::Squares { side, .. } => say!("legend-phases", side),
            Self::Interval { .. } => say!("legend-interval"),
            Self::SweepLine => say!("legend-sweep-line"),
            Self::CurrentEdge => say!("legend-edge"),
            Self::Fault => say!("legend-fault"),
            Self::Annotation(annotation) => annotation.legend()?,
            Self::Marked | Self::Route => say!("legend-answer"),
            Self::Hint => say!("legend-hint"),
            Self::Mistake => say!("legend-mistake"),
            _ => return None,
        })
    }

    /// A piece of it for the legend, within the cells from (0, 0) to (2, 2).
    pub(super) fn sample(self) -> (Self, Rect) {
        match self {
            Self::Dominoes { horizontal: true } | Self::Path { .. } => {
                (self, Rect::new(0, 0, 2, 1))
            }
            Self::Dominoes { horizontal: false } => (self, Rect::new(0, 0, 1, 2)),
            Self::LongEdges { .. } => (Self::LongEdges { horizontal: true }, Rect::new(0, 0, 2, 1)),
            Self::MatchedLongEdges | Self::Rectangles => (self, Rect::new(0, 0, 2, 1)),
            Self::Links { .. } => (Self::Links { horizontal: true }, Rect::new(0, 0, 2, 1)),
            Self::Annotation(annotation) => (self, annotation.sample()),
            Self::Uncovered => (self, Rect::new(0, 0, 1, 1)),
            Self::Squares { phase, pending, .. } => {
                (Self::Squares { side: 2, phase, pending }, Rect::new(0, 0, 2, 2))
            }
            Self::Route => (self, Rect::new(0, 0, 2, 1)),
            Self::CoreBorder | Self::ProofBorder | Self::Hint | Self::Mistake => {
                (self, Rect::new(0, 1, 2, 1))
            }
            Self::Interval { .. } | Self::SweepLine | Self::CurrentEdge | Self::Fault => {
                (self, Rect::new(1, 0, 1, 2))
            }
            _ => (self, Rect::new(0, 0, 2, 2)),
        }
    }

    pub(super) fn draw(self, pen: &mut Pen, rects: &[Rect]) {
        let solid = |ink| Paint(ink, 1.0);
        match self {
            Self::Backdrop => pen.grid(rects, Paint(Ink::Text, 0.06)),
            Self::Cells => {
                pen.fill(rects, solid(Ink::Cell));
                pen.grid(rects, Paint(Ink::Text, 0.11));
            }
            Self::Border => {
                pen.stroke(rects, solid(Ink::Text), (pen.scale() / 3.0).clamp(0.75, 1.5))
            }
            Self::Chessboard => {
                pen.fill(rects, solid(Ink::White));
                pen.chequer(rects, solid(Ink::Black));
            }
            Self::Rim => {
                pen.fill_visibly(rects, Paint(Ink::Rim, 0.25));
                pen.hatch(rects, Paint(Ink::Rim, 0.8));
            }
            Self::EvenSquares => pen.tiles(rects, [2, 2], Paint(Ink::Text, 0.13)),
            Self::Channel => pen.fill_visibly(rects, Paint(Ink::Channel, 0.55)),
            Self::NewChannel => {
                pen.fill_visibly(rects, solid(Ink::Channel));
                pen.frame(rects, solid(Ink::Text), 2.0);
            }
            Self::Core => pen.fill(rects, Paint(Ink::Core, 0.32)),
            Self::CoreBorder => pen.dashes(rects, Paint(Ink::Text, 0.85), 1.5),
            Self::Pipe => {
                pen.fill_visibly(rects, Paint(Ink::Pipe, 0.1));
                pen.frame(rects, solid(Ink::Pipe), 2.0);
            }
            Self::PipeMiddle => pen.fill_visibly(rects, Paint(Ink::Pipe, 0.8)),
            Self::MatchedLongEdges => pen.pieces(rects, solid(Ink::Pipe)),
            Self::Rectangles => pen.frame(rects, solid(Ink::Text), 2.0),
            Self::Links { horizontal } => {
                pen.links(rects, if horizontal { [2, 1] } else { [1, 2] }, Paint(Ink::Text, 0.7));
            }
            Self::Annotation(annotation) => annotation.draw(pen, rects),
            Self::Vertices => pen.dots(rects, Paint(Ink::Text, 0.8)),
            Self::Edges { horizontal } => pen.mesh(rects, horizontal, Paint(Ink::Text, 0.45)),
            Self::LongEdges { horizontal } => pen.lanes(rects, horizontal, solid(Ink::Pipe)),
            Self::Dominoes { horizontal: true } => pen.tiles(rects, [2, 1], solid(Ink::Horizontal)),
            Self::Dominoes { horizontal: false } => pen.tiles(rects, [1, 2], solid(Ink::Vertical)),
            Self::Uncovered => pen.markers(rects, solid(Ink::Uncovered)),
            Self::Path { matched } => pen.route(rects, solid(Ink::Path), matched),
            Self::Proof => pen.fill_visibly(rects, Paint(Ink::Proof, 0.1)),
            Self::BeyondProof => pen.fill(rects, Paint(Ink::Background, 0.62)),
            Self::ProofBorder => pen.stroke(rects, solid(Ink::Proof), 3.0),
            Self::Squares { side, phase, pending } => {
                let opacity = if pending { 0.35 } else { 1.0 };
                pen.tiles(rects, [side, side], Paint(phase_ink(phase), opacity));
            }
            Self::Interval { phase } => {
                pen.stroke(rects, solid(Ink::Text), 8.0);
                pen.stroke(rects, solid(phase_ink(phase)), 5.0);
            }
            Self::SweepLine => pen.dashes(rects, Paint(Ink::Text, 0.7), 1.5),
            Self::CurrentEdge => pen.stroke(rects, Paint(Ink::Text, 0.25), 18.0),
            Self::Fault => {
                pen.stroke(rects, solid(Ink::Uncovered), 7.0);
                pen.crosses(rects, solid(Ink::Uncovered));
            }
            Self::Marked => {
                pen.fill_visibly(rects, Paint(Ink::Accent, 0.45));
                pen.frame(rects, solid(Ink::Accent), 3.0);
            }
            Self::Route => pen.route(rects, solid(Ink::Path), true),
            Self::Hint => {
                pen.stroke(rects, solid(Ink::Background), 5.0);
                pen.stroke(rects, solid(Ink::Accent), 3.0);
            }
            Self::Mistake => {
                pen.stroke(rects, solid(Ink::Background), 7.0);
                pen.stroke(rects, solid(Ink::Uncovered), 4.0);
            }
            Self::Cursor => pen.frame(rects, solid(Ink::Accent), 2.0),
            Self::Handle => pen.stroke(rects, solid(Ink::Accent), 11.0),
            Self::Selection => pen.stroke(rects, Paint(Ink::Accent, 0.9), 5.0),
        }
    }
}
