//! A nearly maximum packing from maximum packings of small parts.
//!
//! Where holes turn up in every column, many of the sweep's wires get stuck. Each is easy to free,
//! but only a search that is confined to a small part frees it cheaply.

mod bridges;
mod cut;

use super::Cover;
use super::blocks::maximise;
use super::limit::check_blocks;
use super::sweep::sweep;
use crate::Result;
use crate::geometry::Shape;
use crate::progress::{Progress, Report};
use bridges::build_bridges;
use cut::Cut;

/// A part with no more corners than this is searched as a whole, within the processor's cache.
const SMALL_PART_CORNERS: usize = 1000;

/// Halves the shape for as long as the halves have nearly even colours. O(n log² n).
pub fn by_halving(shape: &Shape, report: Report) -> Result<Cover> {
    let mut cover = Cover::default();
    let mut done = 0;
    let total = shape.corners();
    let mut parts = vec![(shape.clone(), true, total)];
    while let Some((part, prefer_upright, share)) = parts.pop() {
        let is_small = part.corners() <= SMALL_PART_CORNERS;
        let cut = if is_small { None } else { Cut::new(&part, prefer_upright) };
        if let Some(mut cut) = cut.filter(|cut| !cut.is_lopsided()) {
            cover.append(Cover::filling(build_bridges(&mut cut)));
            parts.extend(cut.halves.map(|half| (half, !cut.line.upright, share / 2)));
            continue;
        }
        let draft = sweep(&part, &mut |_| {})?.cover;
        cover.append(if is_small { maximise(draft, &mut |_| {})?.cover } else { draft });
        check_blocks(cover.size())?;
        done += share;
        report(Progress { phase: "busy-halving", done, total });
    }
    Ok(cover)
}
