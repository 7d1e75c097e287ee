//! A shape packed along its rings, and how that looks as paths use them up.

use super::is_legible;
use super::layers::{Ring, peel, rerouted};
use super::search::Cells;
use crate::dominoes::paper::Reduction;
use crate::scene::{Annotation, Figure, Role};
use crate::steps::laid::Laid;
use crate::steps::watch::{reduction::with_core, sliding::with_slides};
use crate::{Point, Rect, Shape};

/// The construction as it stands.
pub struct Layout<'a> {
    shape: &'a Shape,
    pub cells: Cells,
    pub core: Shape,
    /// The layers round Q.
    pub layers: Vec<Vec<Ring>>,
    /// Q's own first layer, tiled likewise in case it is needed.
    pub spare: Vec<Ring>,
    pub laid: Laid,
}

impl<'a> Layout<'a> {
    pub fn new(
        shape: &'a Shape,
        Reduction { carving, offset, core, .. }: &Reduction,
    ) -> Option<Self> {
        if !is_legible(shape) || core.is_empty() || *offset == 0 {
            return None;
        }
        let (mut layers, laid) = peel(shape, &carving.hole_free, *offset as i64 + 1)?;
        let (cells, spare) = (Cells::of(shape), layers.pop()?);
        Some(Self { shape, cells, core: core.clone(), layers, spare, laid })
    }

    /// The shortest path from some uncovered cell, if it enters Q.
    pub fn crossing(&self) -> Option<Vec<Point>> {
        let mut paths = self.cells.searches(&self.laid).filter_map(|search| search.path());
        paths.find(|path| path.iter().any(|&cell| self.core.contains(cell)))
    }

    /// Sends a path round each layer in turn and flips it. Gives the paths, if there are enough.
    pub fn spend_rings(&mut self) -> Option<Vec<Vec<Point>>> {
        let spend = |layer: &Vec<Ring>| {
            let route = rerouted(&self.cells.path(&self.laid)?, layer, &self.laid);
            self.laid.flip(&route);
            Some(route)
        };
        self.layers.iter().map(spend).collect()
    }

    /// The rings that are still whole are in colour. The dominoes of `flipped` slide into place.
    pub fn figure(&self, flipped: &[Point]) -> Figure {
        let (mut figure, mut others) = (Figure::of(self.shape), self.laid.clone());
        for (index, layer) in self.layers.iter().enumerate() {
            let is_laid = |pair: &[Point]| self.laid.other_half(pair[0]) == Some(pair[1]);
            let whole = layer.iter().filter(|ring| ring.chunks(2).all(is_laid));
            let dominoes = dominoes_of(whole);
            dominoes.iter().for_each(|domino| others.lift(domino.lower_left()));
            figure = figure.with(Annotation::Ring { is_odd: index % 2 == 0 }, dominoes);
        }
        let figure =
            with_slides(figure, Annotation::OtherDominoes, others.dominoes().collect(), flipped);
        let figure = with_core(figure, &self.core).with_border(Role::Border, self.shape);
        figure.with_uncovered(&self.cells.uncovered(&self.laid))
    }

    pub fn detour(&self, path: &[Point], route: &[Point], arrows: Vec<Rect>) -> Figure {
        let kept: Vec<Rect> = steps_of(route).collect();
        let dropped = steps_of(path).filter(|step| !kept.contains(step));
        let ground = self.figure(&[]).with(Annotation::Shortcut, dropped);
        // A thick line would hide the arrows.
        ground.with_new(Annotation::Detour, kept).with(Annotation::Arrows, arrows)
    }
}

pub fn dominoes_of<'a>(rings: impl IntoIterator<Item = &'a Ring>) -> Vec<Rect> {
    rings.into_iter().flat_map(|ring| steps_of(ring).step_by(2)).collect()
}

pub fn steps_of(path: &[Point]) -> impl Iterator<Item = Rect> {
    path.windows(2).map(|ends| Rect::spanning(ends[0], ends[1]))
}
