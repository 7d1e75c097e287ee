//! From any block packing to a maximum one.

use super::flood::{flood, relabel};
use super::mosaic::{Id, Mosaic};
use super::retile::retile;
use super::search::{Outcome, Search};
use super::{fewest_rects, reached_cells};
use crate::Result;
use crate::dominoes::limit::{MAX_BLOCKS, check_blocks, too_many_blocks};
use crate::dominoes::{Cover, Solution};
use crate::geometry::{Rect, sort_by_coordinate};
use crate::progress::{Progress, Report};

/// A search of this many visits has nothing to gain from better labels.
const SHORT_SEARCH: usize = 16;

/// A maximum packing of the same cells. Fails if that takes too many blocks.
pub fn maximise(first: Cover, report: Report) -> Result<Solution> {
    check_blocks(first.size())?;
    if !first.has_bare_black() {
        return Ok(Solution { cover: first, certificate: Vec::new() });
    }
    let has_bare_white = first.uncovered.iter().any(|cell| !cell.is_black());
    let blocks = first.rects();
    drop(first);
    let mut mosaic = Mosaic::new(blocks);
    if has_bare_white {
        augment_all(&mut mosaic, report)?;
    }

    // Blocks that were split or merged have lost their marks, so Z takes a search of its own.
    let finds_white = flood(&mut mosaic);
    assert!(!finds_white, "a search that failed never succeeds later");
    let region = reached_cells(&mosaic);
    let cover = mosaic.into_cover();
    Ok(Solution { cover, certificate: fewest_rects(region) })
}

/// One search from each bare black cell.
fn augment_all(mosaic: &mut Mosaic, report: Report) -> Result<()> {
    let mut search = Search::default();
    let mut starts = mosaic.starts();
    let mut done = 0;
    // The visits since the labels were renewed, and whether that was for this very search.
    let mut spent = 0;
    let mut are_fresh = false;
    while done < starts.len() {
        report(Progress { phase: "busy-blocks", done, total: starts.len() });
        // Paths make the labels stale. New ones cost about half as much as has been spent since.
        let patience = (2 * mosaic.size()).min(MAX_BLOCKS / 2);
        if spent > patience {
            relabel(mosaic);
            // Short paths go first, before long ones have cut up the blocks in their way.
            sort_by_coordinate(&mut starts[done..], |&start| mosaic[start].label.into());
            spent = 0;
            are_fresh = true;
        }
        // A search with no hope may enter each strip of a bundle once for each of the others.
        // New labels rule it out at far less cost.
        let most_visits = if are_fresh { MAX_BLOCKS } else { patience + SHORT_SEARCH };
        let outcome = search.run(starts[done], mosaic, most_visits);
        spent += search.size().saturating_sub(SHORT_SEARCH);
        match outcome {
            Outcome::Found => {
                search.unmark(mosaic);
                flip(mosaic, &search)?;
            }
            // Its marks stay, since no later path can use what it reached.
            Outcome::NoPath => {}
            Outcome::GaveUp if are_fresh => return Err(too_many_blocks()),
            Outcome::GaveUp => continue,
        }
        done += 1;
        are_fresh = false;
    }
    Ok(())
}

/// Gains a domino by walking the bare white cell back along the path, one block at a time.
fn flip(mosaic: &mut Mosaic, search: &Search) -> Result<()> {
    let mut path = search.path();
    let end = path.next().expect("a path was found");
    let mut bare_id = end.id;
    let mut bare = end.entry;
    let mut pieces: Vec<Rect> = Vec::new();
    let mut placed: Vec<Id> = Vec::new();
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
        if !block.is_bare() {
            pieces.push(Rect::cell(visit.entry));
        }
        mosaic.replace([visit.id, bare_id], &pieces, &mut placed);
        check_blocks(mosaic.size())?;
        bare_id = placed[placed.len() - 1];
        bare = visit.entry;
    }
    mosaic.merge_around(&mut placed);
    Ok(())
}
