//! A whole picture in a few sentences.

use super::{Picture, place, sentences};
use crate::geometry::components;
use crate::scene::Role;
use crate::words::brief;
use crate::{Rect, Shape, say};

/// A part with more pieces gets only the box round them.
const MOST_LISTED: usize = 6;

impl Picture<'_> {
    /// The shape, its holes, and where each part is. O(n log n).
    pub fn summary(&self) -> String {
        let shape = self.shape();
        let Some(bounds) = shape.bounds() else { return sentences([say!("heard-empty")]) };
        let (cells, corners) = (brief(shape.area()), shape.corners());
        let mut all = vec![say!("heard-shape", cells, corners, place = &*place(bounds))];

        let gaps = components(&shape.outside(1).unwrap_or_default());
        let holes: Vec<Rect> = gaps.iter().skip(1).filter_map(|hole| hull(hole)).collect();
        if !holes.is_empty() {
            all.push(located(&say!("heard-holes", holes = holes.len()), &holes));
        }
        all.extend(self.parts_located(|_| true));
        sentences(all)
    }

    /// Where the hint or the mistake is, to which a caption only points.
    pub fn pointers(&self) -> String {
        sentences(
            self.parts_located(|role| matches!(role, Role::Hint | Role::Mistake | Role::Fault)),
        )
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

    fn parts_located(&self, is_wanted: impl Fn(Role) -> bool) -> Vec<String> {
        self.by_name(is_wanted).iter().map(|(name, rects)| located(name, rects)).collect()
    }
}

fn located(name: &str, rects: &[Rect]) -> String {
    match hull(rects) {
        Some(all) if rects.len() > MOST_LISTED => say!("heard-spread", name, place = &*place(all)),
        _ => {
            let places: Vec<String> = rects.iter().copied().map(place).collect();
            say!("heard-listed", name, places = &*places.join("; "))
        }
    }
}

fn hull(rects: &[Rect]) -> Option<Rect> {
    rects.iter().copied().reduce(Rect::hull)
}
