//! The paper's domino algorithm (section 4.1), with a file for each step.

mod channels;
mod even;
mod extend;
mod graph;
mod matching;
mod offset;
mod pipes;

pub use channels::Channel;
pub(crate) use channels::legs;
pub use graph::{Graph, MAX_VERTICES};
pub use offset::{Offset, paper_offset};
pub use pipes::Pipe;

use super::{Cover, PackResult, Stages, certificate};
use crate::geometry::{Point, Rect, Shape};
use crate::numbers::grouped;
use crate::progress::Report;
use crate::{Error, Result};
use matching::{Matching, Path};

/// The most corners that this method takes, since carving the channels is quadratic.
pub const MAX_CORNERS: usize = 200_000;

/// Steps 1 and 2, which do not depend on the offset.
#[derive(Clone)]
pub struct Carving {
    /// P1.
    pub even: Shape,
    /// The channels, in order.
    pub channels: Vec<Channel>,
    /// P2.
    pub hole_free: Shape,
}

/// Steps 1 to 4, which cost by the corners alone.
pub struct Reduction {
    /// Steps 1 and 2.
    pub carving: Carving,
    /// How far Q keeps from the boundary of P2.
    pub offset: u64,
    /// Q.
    pub core: Shape,
    /// P less Q.
    pub rest: Shape,
    /// Its long pipes.
    pub pipes: Vec<Pipe>,
}

/// One run of all six steps: the answer and its trace.
pub struct Run {
    /// Steps 1 to 4.
    pub reduction: Reduction,
    /// G*.
    pub graph: Graph,
    /// The answer.
    pub result: PackResult,
    paths: Vec<Path>,
}

impl Carving {
    /// Takes steps 1 and 2.
    pub fn new(shape: &Shape, report: Report) -> Result<Self> {
        if shape.corners() > MAX_CORNERS {
            return Err(Error::limit(format!(
                "the shape has {} corners, and the paper's method takes {} at most; \
                 use the auto method",
                grouped(shape.corners()),
                grouped(MAX_CORNERS)
            )));
        }
        let even = even::even_part(shape)?;
        let channels = channels::carve_channels(&even, report)?;
        let hole_free = even.less(legs(&channels))?;
        Ok(Self { even, channels, hole_free })
    }
}

impl Reduction {
    /// Takes steps 3 and 4.
    pub fn new(shape: &Shape, carving: Carving, offset: u64) -> Result<Self> {
        let core = offset::core_of(&carving.hole_free, offset)?;
        let rest = shape.difference(&core)?;
        Ok(Self { carving, offset, core, pipes: pipes::long_pipes(&rest), rest })
    }

    /// The size of G*, which need not be built for it.
    pub fn vertices(&self) -> u128 {
        let middles = self.pipes.iter().filter_map(|pipe| pipe.middle());
        self.rest.area() - middles.map(Rect::area).sum::<u128>()
    }
}

impl Run {
    /// Takes steps 3 to 6. Fails if G* would have more than `max_vertices`.
    pub fn new(
        shape: &Shape,
        carving: Carving,
        offset: u64,
        max_vertices: usize,
        report: Report,
    ) -> Result<Self> {
        let reduction = Reduction::new(shape, carving, offset)?;
        let Reduction { carving, core, rest, pipes, .. } = &reduction;
        let graph = Graph::new(rest, pipes, max_vertices)?;
        let (matching, paths) = Matching::maximum(&graph, report);
        let cover = extend::extend(&graph, &matching, core);

        let proof = certificate(&cover);
        let mut result = PackResult::new(shape, cover, proof);
        result.stages = Some(Stages {
            even: carving.even.rects(),
            channels: legs(&carving.channels).collect(),
            offset,
            q: core.rects(),
            pipes: pipes.iter().map(|pipe| pipe.rect).collect(),
            vertices: graph.size(),
        });
        Ok(Self { reduction, graph, result, paths })
    }

    /// Tries the offsets 2, 3, 4, 6, 9, … until one is certified. The paper's own always would be.
    pub fn at_automatic_offset(
        shape: &Shape,
        mut carving: Carving,
        max_vertices: usize,
        report: Report,
    ) -> Result<Self> {
        let mut offset = 2;
        loop {
            let run = Self::new(shape, carving, offset, max_vertices, report)?;
            if run.result.maximum {
                return Ok(run);
            }
            carving = run.reduction.carving;
            offset += offset / 2;
        }
    }

    /// The number of augmenting paths.
    pub fn path_count(&self) -> usize {
        self.paths.len()
    }

    /// The cells of one augmenting path. Two that are not neighbours span a long edge.
    pub fn path(&self, index: usize) -> Vec<Point> {
        self.paths[index].iter().map(|&vertex| self.graph.cell(vertex)).collect()
    }

    /// The packing of P less Q as it stood after the first `flips` paths. Linear in G*.
    pub fn cover_after(&self, flips: usize) -> Cover {
        let (mut matching, _) = Matching::of_rectangles(&self.graph);
        self.paths[..flips].iter().for_each(|path| matching.flip(path));
        extend::extend(&self.graph, &matching, &Shape::default())
    }
}
