//! A nearly maximum packing of a sparse shape, from maximum packings of its parts. Searches in a
//! small part are short, so this leaves few long ones for the whole.

use super::bridges::build_bridges;
use super::cut::{Cut, fill_by_halving};
use super::matcher::matched_grid;
use super::meter::Meter;
use super::plan::Plan;
use crate::dominoes::Cover;
use crate::dominoes::blocks::improve;
use crate::geometry::Shape;

/// How much of a lopsided part's share of the progress bar goes to its own search.
const SEARCH_SHARE: f64 = 0.7;

pub struct Drafter<'a> {
    pub max_grid_cells: u128,
    pub meter: Meter<'a>,
}

impl Drafter<'_> {
    /// Adds a packing of `part` to `cover`.
    pub fn draft(&mut self, part: Shape, prefer_upright: bool, share: f64, cover: &mut Cover) {
        match Plan::new(&part, prefer_upright, self.max_grid_cells) {
            Plan::Grid(bounds) => {
                self.meter.track(share, |report| matched_grid(&part, bounds, report)).add_to(cover);
            }
            Plan::Search => {
                let mut first = Cover::default();
                fill_by_halving(&part, prefer_upright, &mut first);
                cover.append(improve(&first, &mut |_| {}));
                self.meter.advance(share);
            }
            Plan::Strips(strips) => {
                cover.fill_each(strips);
                self.meter.advance(share);
            }
            Plan::Bridge(mut cut) => {
                drop(part);
                cover.fill_each(build_bridges(&mut cut));
                self.draft_halves(cut, share, cover);
            }
            Plan::Join(cut) => {
                let mut first = Cover::default();
                self.draft_halves(cut, share * (1.0 - SEARCH_SHARE), &mut first);
                cover.append(self.meter.track(share * SEARCH_SHARE, |news| improve(&first, news)));
            }
        }
    }

    fn draft_halves(&mut self, Cut { line, halves }: Cut, share: f64, cover: &mut Cover) {
        for half in halves {
            self.draft(half, !line.upright, share / 2.0, cover);
        }
    }
}
