//! The places that a key goes through, one after another.

use super::summary::{holes_of, is_pointer};
use super::{Picture, place, span};
use crate::scene::Role;
use crate::{Rect, say};
use serde::Deserialize;

/// A kind of place.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Target {
    /// The shape's upright edges, from the left. They tell all of it.
    Edge,
    /// Its holes.
    Hole,
    /// The cells that are drawn as uncovered.
    Uncovered,
    /// Stretches of cells that have no domino yet.
    Bare,
    /// What a student has marked, and hints and mistakes.
    Mark,
}

impl Picture<'_> {
    /// The cursor goes to the lower left cell of each, which for an edge is on its right.
    pub fn targets(&self, target: Target) -> Vec<Rect> {
        let of_roles = |is_wanted: fn(Role) -> bool| -> Vec<Rect> {
            self.by_name(is_wanted).into_iter().flat_map(|(_, rects)| rects).collect()
        };
        match target {
            Target::Edge => {
                self.shape().edges().iter().map(|it| Rect::new(it.x, it.y0, it.x, it.y1)).collect()
            }
            Target::Hole => holes_of(&self.shape()),
            Target::Uncovered => of_roles(|role| role == Role::Uncovered),
            Target::Bare => {
                let dominoes = self.parts.iter().filter(|part| part.is_dominoes());
                let covered = dominoes.flat_map(|part| part.rects.iter().copied());
                self.shape().less(covered).unwrap_or_default().columns()
            }
            Target::Mark => of_roles(|role| {
                is_pointer(role)
                    || matches!(role, Role::Marked | Role::Route | Role::Proof | Role::Cursor)
            }),
        }
    }

    /// What is said on coming to one of them, counted from 1.
    pub fn announce(&self, target: Target, rect: Rect, number: usize, count: usize) -> String {
        let cell = rect.lower_left();
        match target {
            Target::Edge => {
                let id = if self.has(cell) { "heard-edge-opens" } else { "heard-edge-closes" };
                let y = span(rect.y0, rect.y1);
                say!(id, number, count, x = rect.x0, y = &*y, rows = rect.height())
            }
            Target::Hole => say!("heard-hole", number, count, place = &*place(rect)),
            Target::Bare => say!("heard-bare", number, count, place = &*place(rect)),
            Target::Uncovered | Target::Mark => {
                say!("heard-target", number, count, cell = &*self.describe(Rect::cell(cell)))
            }
        }
    }
}
