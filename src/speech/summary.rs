//! A whole picture in a few sentences.

use super::{Picture, place, sentences};
use crate::geometry::components;
use crate::scene::Role;
use crate::words::brief;
use crate::{Rect, Shape, say};

/// A part whose places would take more characters gets only the box round them.
const LONGEST_LIST: usize = 240;

impl Picture<'_> {
    /// The shape, its holes, and where each part is. O(n log n).
    pub fn summary(&self) -> String {
        self.summary_with(located)
    }

    /// The same, but the parts are only named if it would be long to listen to unasked.
    pub fn short_summary(&self) -> String {
        let whole = self.summary();
        if whole.len() <= 3 * LONGEST_LIST {
            whole
        } else {
            self.summary_with(|name, _| name.into())
        }
    }

    fn summary_with(&self, describe: fn(&str, &[Rect]) -> String) -> String {
        let shape = self.shape();
        let Some(bounds) = shape.bounds() else { return sentences([say!("heard-empty")]) };
        let (cells, corners) = (brief(shape.area()), shape.corners());
        let mut all = vec![say!("heard-shape", cells, corners, place = &*place(bounds))];

        let holes = holes_of(&shape);
        if !holes.is_empty() {
            all.push(describe(&say!("heard-holes", holes = holes.len()), &holes));
        }
        all.extend(self.by_name(|_| true).iter().map(|(name, rects)| describe(name, rects)));
        sentences(all)
    }

    /// Where the hint or the mistake is, to which a caption only points.
    pub fn pointers(&self) -> String {
        let parts = self.by_name(is_pointer);
        sentences(parts.iter().map(|(name, rects)| located(name, rects)))
    }

    pub(super) fn shape(&self) -> Shape {
        Shape::from_rects(self.cells.iter().copied()).unwrap_or_default()
    }

    /// The rectangles of the wanted parts, gathered by name.
    pub(super) fn by_name(&self, is_wanted: impl Fn(Role) -> bool) -> Vec<(&str, Vec<Rect>)> {
        let mut named: Vec<(&str, Vec<Rect>)> = Vec::new();
        for part in self.parts.iter().filter(|part| is_wanted(part.role)) {
            match named.iter_mut().find(|(name, _)| *name == part.name) {
                Some((_, rects)) => rects.extend(&*part.rects),
                None => named.push((&part.name, part.rects.to_vec())),
            }
        }
        named
    }
}

/// The box round each hole.
pub(super) fn holes_of(shape: &Shape) -> Vec<Rect> {
    let gaps = components(&shape.outside(1).unwrap_or_default());
    gaps.iter().skip(1).filter_map(|hole| hull(hole)).collect()
}

fn located(name: &str, rects: &[Rect]) -> String {
    let places: Vec<String> = rects.iter().take(LONGEST_LIST / 8).copied().map(place).collect();
    let places = places.join("; ");
    match hull(rects) {
        Some(all) if rects.len() > 1 && places.len() > LONGEST_LIST => {
            say!("heard-spread", name, place = &*place(all))
        }
        _ => say!("heard-listed", name, places = &*places),
    }
}

fn hull(rects: &[Rect]) -> Option<Rect> {
    rects.iter().copied().reduce(Rect::hull)
}

/// Whether a part is one that a hint or a verdict points to.
pub(super) fn is_pointer(role: Role) -> bool {
    matches!(role, Role::Hint | Role::Path { .. } | Role::Mistake | Role::Fault)
}
