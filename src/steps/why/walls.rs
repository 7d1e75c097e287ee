//! What becomes of the method if it sets a wrong core aside.

use super::Case;
use super::search::Cells;
use crate::scene::{Annotation, Figure, Role};
use crate::steps::laid::Laid;
use crate::steps::watch::reduction::with_core;
use crate::{Method, Point, Shape, pack};

/// Whether some largest packing has no domino across the core's edge.
pub fn loses_nothing(Case { shape, run }: Case, core: &Shape) -> bool {
    let most = |part: &Shape| pack(part, Method::Auto).map_or(0, |result| result.dominoes);
    let apart = shape.difference(core).map_or(0, |rest| most(core) + most(&rest));
    run.result.maximum && apart == run.result.dominoes
}

/// The best packing in which no domino crosses the core's edge, when that is not the best of all.
pub struct Walled {
    /// That packing.
    pub figure: Figure,
    pub dominoes: u128,
    /// The cells that the core leaves uncovered, packed on its own.
    pub stranded: usize,
    /// An augmenting path, which has to enter the core.
    pub path: Vec<Point>,
}

impl Walled {
    pub fn new(shape: &Shape, core: &Shape) -> Option<Self> {
        let inside = pack(core, Method::Auto).ok()?;
        let outside = pack(&shape.difference(core).ok()?, Method::Auto).ok()?;
        let (cells, mut laid) = (Cells::of(shape), Laid::of(&inside.packing));
        laid.lay(&outside.packing);
        let figure =
            with_core(Figure::of(shape).with(Annotation::OtherDominoes, laid.dominoes()), core);
        Some(Self {
            path: cells.path(&laid)?,
            figure: figure.with_border(Role::Border, shape).with_uncovered(&cells.uncovered(&laid)),
            dominoes: laid.count() as u128,
            stranded: inside.uncovered.len(),
        })
    }

    pub fn with_path(&self) -> Figure {
        self.figure.clone().with_path(&self.path, false)
    }
}
