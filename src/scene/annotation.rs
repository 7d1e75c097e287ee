//! The roles that make an argument visible, as opposed to a step's outcome.

use super::pen::Pen;
use super::role::phase_ink;
use super::{Ink, Mark, Paint, Role};
use crate::geometry::Rect;
use crate::say;
use serde::{Deserialize, Serialize};

/// The meaning of a layer in an explanation. Where it stands for dominoes, each is a rectangle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[allow(missing_docs)]
pub enum Annotation {
    Ring { is_odd: bool },
    OtherDominoes,
    WholeSquares,
    Shortcut,
    Detour,
    Colour,
    Join,
    Arrows,
    Reached,
    Frontier,
    Trail,
    DeadEnd,
    Exit,
    Notch,
    Track,
    Slot,
    Divider,
    Patch,
    Corner,
    Laid { side: i64 },
    Forced,
    Misfit,
    Span { phase: i64 },
}

impl From<Annotation> for Role {
    fn from(annotation: Annotation) -> Self {
        Self::Annotation(annotation)
    }
}

impl Annotation {
    pub(super) fn legend(self) -> Option<String> {
        Some(match self {
            Self::Ring { .. } => say!("legend-ring"),
            Self::OtherDominoes => say!("legend-domino"),
            Self::WholeSquares => say!("legend-whole-square"),
            Self::Laid { .. } => say!("legend-laid"),
            Self::Shortcut => say!("legend-shortcut"),
            Self::Detour => say!("legend-detour"),
            Self::Colour => say!("legend-colour"),
            Self::Join => say!("legend-join"),
            Self::Arrows => say!("legend-arrow"),
            Self::Reached => say!("legend-reached"),
            Self::Frontier => say!("legend-wave"),
            Self::DeadEnd => say!("legend-dead-end"),
            Self::Exit => say!("legend-exit"),
            Self::Notch => say!("legend-notch"),
            Self::Track => say!("legend-track"),
            Self::Slot => say!("legend-slot"),
            Self::Patch => say!("legend-patch"),
            Self::Corner => say!("legend-corner"),
            Self::Forced => say!("legend-forced"),
            Self::Misfit => say!("legend-misfit"),
            Self::Span { .. } => say!("legend-interval"),
            Self::Trail | Self::Divider => return None,
        })
    }

    pub(super) fn sample(self) -> Rect {
        match self {
            Self::Ring { .. } | Self::OtherDominoes => Rect::new(0, 0, 2, 1),
            Self::Shortcut | Self::Arrows | Self::Detour | Self::Track => Rect::new(0, 0, 2, 1),
            Self::DeadEnd | Self::Corner | Self::Notch | Self::Join | Self::Colour => {
                Rect::new(0, 0, 1, 1)
            }
            _ => Rect::new(0, 0, 2, 2),
        }
    }

    pub(super) fn draw(self, pen: &mut Pen, rects: &[Rect]) {
        let solid = |ink| Paint(ink, 1.0);
        match self {
            Self::Ring { is_odd } => {
                let (lying, standing): (Vec<_>, Vec<_>) =
                    rects.iter().partition(|d| d.width() == 2);
                let opacity = if is_odd { 1.0 } else { 0.5 };
                pen.pieces(&lying, Paint(Ink::Horizontal, opacity));
                pen.pieces(&standing, Paint(Ink::Vertical, opacity));
            }
            Self::OtherDominoes => {
                pen.pieces(rects, solid(Ink::Cell));
                pen.pieces(rects, Paint(Ink::Text, 0.22));
            }
            Self::WholeSquares => pen.tiles(rects, [2, 2], Paint(Ink::Core, 0.45)),
            Self::Laid { side } => pen.tiles(rects, [side; 2], Paint(Ink::Text, 0.22)),
            Self::Shortcut => pen.thread(rects, solid(Ink::Uncovered), 2.5, true),
            Self::Reached => pen.fill(rects, Paint(Ink::Proof, 0.2)),
            Self::Frontier => pen.fill(rects, Paint(Ink::Proof, 0.5)),
            Self::Trail => pen.thread(rects, solid(Ink::Path), 1.5, false),
            Self::Detour | Self::Track => pen.thread(rects, solid(Ink::Path), 2.5, false),
            Self::DeadEnd => pen.saltires(rects, solid(Ink::Uncovered)),
            Self::Exit => {
                pen.pins(rects, solid(Ink::Background), 9.0);
                pen.pins(rects, solid(Ink::Proof), 7.0);
            }
            Self::Arrows => pen.arrows(rects, Paint(Ink::Text, 0.85)),
            Self::Notch | Self::Join | Self::Colour => pen.colour_samples(rects),
            Self::Slot => pen.dashed_frame(rects, Paint(Ink::Text, 0.35), 1.0),
            Self::Divider => pen.dashes(rects, Paint(Ink::Text, 0.8), 1.5),
            Self::Patch => pen.frame(rects, solid(Ink::Text), 1.5),
            Self::Corner => {
                let radius = (0.15 * pen.scale()).clamp(2.5, 7.0);
                pen.pins(rects, solid(Ink::Background), radius + 1.0);
                pen.pins(rects, solid(Ink::Text), radius);
            }
            Self::Forced => {
                pen.fill(rects, Paint(Ink::Text, 0.3));
                pen.frame(rects, solid(Ink::Text), 3.0);
            }
            Self::Misfit => {
                pen.fill(rects, Paint(Ink::Uncovered, 0.2));
                pen.dashed_frame(rects, solid(Ink::Uncovered), 2.5);
            }
            Self::Span { phase } => {
                pen.fill(rects, solid(phase_ink(phase)));
                pen.frame(rects, solid(Ink::Text), 2.0);
            }
        }
    }
}

impl Pen {
    fn dashed_frame(&mut self, rects: &[Rect], paint: Paint, width: f64) {
        let sides: Vec<_> = self.clipped(rects).flat_map(super::pen::sides).collect();
        self.dashes(&sides, paint, width);
    }

    /// A disc of each cell's colour, for cells that lie under a domino.
    fn colour_samples(&mut self, cells: &[Rect]) {
        let radius = 0.22 * self.scale();
        for (ink, is_black) in [(Ink::Black, true), (Ink::White, false)] {
            let alike =
                self.clipped(cells).map(Rect::lower_left).filter(|c| c.is_black() == is_black);
            let centres: Vec<_> = alike.map(|cell| self.centre_of(cell)).collect();
            self.add(
                Paint(Ink::Text, 1.0),
                Mark::Discs { centres: centres.clone(), radius: radius + 1.0 },
            );
            self.add(Paint(ink, 1.0), Mark::Discs { centres, radius });
        }
    }

    /// An arrowhead on each domino, from its white cell to its black one.
    fn arrows(&mut self, dominoes: &[Rect], paint: Paint) {
        let heads = self.clipped(dominoes).filter(|domino| domino.area() == 2).flat_map(|domino| {
            let mut cells = [domino.lower_left(), domino.upper_right()];
            cells.rotate_left(usize::from(domino.lower_left().is_black()));
            let [[x0, y0], [x1, y1]] = cells.map(|cell| self.centre_of(cell));
            let (dx, dy) = (0.16 * (x1 - x0), 0.16 * (y1 - y0));
            let (x, y) = (x0.midpoint(x1), y0.midpoint(y1));
            [1.5, -1.5].map(|side| [x + dx, y + dy, x - dx + side * dy, y - dy - side * dx])
        });
        self.add(paint, Mark::Lines { lines: heads.collect(), width: 1.5, dashed: false });
    }

    fn saltires(&mut self, cells: &[Rect], paint: Paint) {
        let arm = (0.24 * self.scale()).clamp(2.5, 8.0);
        let centres = self.clipped(cells).map(|cell| self.centre_of(cell.lower_left()));
        let lines =
            centres.flat_map(|[x, y]| [arm, -arm].map(|d| [x - arm, y - d, x + arm, y + d]));
        self.add(paint, Mark::Lines { lines: lines.collect(), width: 2.5, dashed: false });
    }

    /// A disc in the middle of each rectangle, which may be a point.
    fn pins(&mut self, rects: &[Rect], paint: Paint, radius: f64) {
        let boxes = self.clipped(rects).map(|rect| self.pixels(rect));
        let centres = boxes.map(|[l, t, r, b]| [l.midpoint(r), t.midpoint(b)]).collect();
        self.add(paint, Mark::Discs { centres, radius });
    }
}
