//! From any block packing to a maximum one.

use super::certify;
use super::mosaic::{Id, Mosaic};
use super::retile::retile;
use super::search::Search;
use crate::dominoes::Cover;
use crate::geometry::{Rect, sort_by_coordinate};
use crate::progress::{Progress, Report};

/// A search of this many visits has nothing to gain from better labels.
const SHORT_SEARCH: usize = 16;

/// A maximum packing of the same cells, and its certificate.
pub fn maximise(first: Cover, report: Report) -> (Cover, Vec<Rect>) {
    if !first.has_bare_black() {
        return (first, Vec::new());
    }
    let mut mosaic = Mosaic::new(&first);
    if first.uncovered.iter().any(|cell| !cell.is_black()) {
        drop(first);
        augment_all(&mut mosaic, report);
    }

    // Blocks that were split or merged have lost their marks, so Z takes a search of its own.
    mosaic.reset(0, 0);
    (mosaic.to_cover(), certify(mosaic).expect("a search that failed never succeeds later"))
}

/// One search from each bare black cell.
fn augment_all(mosaic: &mut Mosaic, report: Report) {
    let (mut search, mut visits, mut starts) = (Search::default(), 0, mosaic.starts());
    for done in 0..starts.len() {
        report(Progress { phase: "busy-blocks", done, total: starts.len() });
        // Paths make the labels stale. New ones cost about half as much as has been spent since.
        if visits > 2 * mosaic.size() {
            search.relabel(mosaic);
            // Short paths go first, before long ones have cut up the blocks in their way.
            sort_by_coordinate(&mut starts[done..], |&start| mosaic[start].label.into());
            visits = 0;
        }
        // The marks of a failed search stay, since no later path can use what it reached.
        if search.finds_path(starts[done], mosaic) {
            search.unmark(mosaic);
            flip(mosaic, &search);
        }
        visits += search.size().saturating_sub(SHORT_SEARCH);
    }
}

/// Gains a domino by walking the bare white cell back along the path, one block at a time.
fn flip(mosaic: &mut Mosaic, search: &Search) {
    let mut path = search.path();
    let Some(end) = path.next() else { return };
    let (mut bare_id, mut bare) = (end.id, end.entry);
    let (mut pieces, mut placed): (Vec<Rect>, Vec<Id>) = (Vec::new(), Vec::new());
    for visit in path {
        let block = mosaic[visit.id].block;
        let exit = block.0.nearest_cell(bare);
        pieces.clear();
        if !block.is_bare() {
            // If the path passed this strip before, it was nearer the black end: in the first
            // piece, which keeps the strip's id.
            retile(block, visit.entry, exit, &mut pieces);
        }
        pieces.push(Rect::spanning(exit, bare));
        pieces.extend((!block.is_bare()).then_some(Rect::cell(visit.entry)));
        mosaic.replace([visit.id, bare_id], &pieces, &mut placed);
        (bare_id, bare) = (placed[placed.len() - 1], visit.entry);
    }
    mosaic.merge_around(&mut placed);
}
