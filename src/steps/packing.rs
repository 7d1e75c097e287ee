//! Choosing how to pack a shape for show, and which stages that gives.

use super::{Stage, Step, matching, proof, reduction};
use crate::dominoes::pack_reporting;
use crate::dominoes::paper::{self, Carving, MAX_VERTICES, paper_offset};
use crate::numbers::grouped;
use crate::progress::Report;
use crate::{Error, Method, PackResult, Rect, Result, Shape};

/// How far Q keeps from the boundary.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Offset {
    /// A small offset, at least 2, whose packing is certified as maximum.
    Auto,
    /// ⌊3n/2⌋.
    Paper,
    /// This one, whether or not it is enough.
    Fixed(u64),
}

/// Past these sizes the stages are neither quick enough to follow each edit nor legible.
const MOST_CORNERS_SHOWN: usize = 4_000;
const MOST_VERTICES_SHOWN: usize = 1_000_000;

const PAPER_PSEUDOCODE: &[&str] = &[
    "P₁ ← the even 2 × 2 squares in P",
    "P₂ ← P₁, a channel cut to each hole",
    "Q ← P₂, shrunk by the offset",
    "find the long pipes of P − Q",
    "G* ← P − Q, its pipes shortened",
    "pack each rectangle of G*",
    "while a path augments: flip it",
    "fill the pipes and Q",
    "Z ← what one colour's gaps reach",
];
const FAST_PSEUDOCODE: &[&str] = &[];

pub(super) enum PackingRun {
    Paper {
        run: Box<paper::Run>,
        paper_offset: u64,
        auto_offset: Option<u64>,
        /// The true maximum, which a small offset may miss.
        most: u128,
    },
    Fast {
        result: Box<PackResult>,
        /// Why the paper's method was not used, if it was asked for.
        reason: Option<Error>,
    },
}

impl PackingRun {
    pub fn new(shape: &Shape, offset: Offset, report: Report) -> Result<Self> {
        Self::by_paper(shape, offset, report)
            .or_else(|reason| Self::fast(shape, Some(reason), report))
    }

    pub fn fast(shape: &Shape, reason: Option<Error>, report: Report) -> Result<Self> {
        Ok(Self::Fast { result: pack_reporting(shape, Method::Auto, report)?.into(), reason })
    }

    fn by_paper(shape: &Shape, offset: Offset, report: Report) -> Result<Self> {
        let paper_offset = paper_offset(shape);
        let automatic = least_sufficient_run(shape, report);
        let auto_offset = automatic.as_ref().ok().map(offset_of);
        let run = match offset {
            Offset::Auto => automatic?,
            Offset::Paper | Offset::Fixed(_) => {
                let chosen = if let Offset::Fixed(chosen) = offset { chosen } else { paper_offset };
                let carving =
                    automatic.map(|run| run.carving).or_else(|_| Carving::new(shape, report))?;
                paper::Run::new(shape, carving, chosen, MAX_VERTICES, report)?
            }
        };
        let most = match run.result.maximum {
            true => run.result.dominoes,
            false => pack_reporting(shape, Method::Auto, report)?.dominoes,
        };
        Ok(Self::Paper { run: run.into(), paper_offset, auto_offset, most })
    }

    pub fn result(&self) -> &PackResult {
        match self {
            Self::Paper { run, .. } => &run.result,
            Self::Fast { result, .. } => result,
        }
    }

    /// How many dominoes short of the maximum the result is.
    pub fn shortfall(&self) -> u128 {
        match self {
            Self::Paper { run, most, .. } => most - run.result.dominoes,
            Self::Fast { .. } => 0,
        }
    }

    pub fn pseudocode(&self) -> &'static [&'static str] {
        match self {
            Self::Paper { .. } => PAPER_PSEUDOCODE,
            Self::Fast { .. } => FAST_PSEUDOCODE,
        }
    }

    pub fn stages(&self) -> Vec<(Stage, usize)> {
        let Self::Paper { run, .. } = self else {
            return Stage::OF_ANY_PACKING.map(|stage| (stage, 1)).to_vec();
        };
        let steps = |stage| match stage {
            Stage::Channels => run.carving.channels.len().max(1),
            Stage::Matching => 1 + 2 * run.path_count(),
            _ => 1,
        };
        Stage::DOMINOES.map(|stage| (stage, steps(stage))).to_vec()
    }

    pub fn step(&self, shape: &Shape, stage: Stage, index: usize) -> Step {
        match (stage, self) {
            (Stage::Even, Self::Paper { run, .. }) => reduction::even(shape, run),
            (Stage::Channels, Self::Paper { run, .. }) => reduction::channel(shape, run, index),
            (Stage::Offset, Self::Paper { run, .. }) => reduction::core(shape, run),
            (Stage::Pipes, Self::Paper { run, .. }) => reduction::pipes(shape, run),
            (Stage::Graph, Self::Paper { run, .. }) => reduction::graph(shape, run),
            (Stage::Matching, Self::Paper { run, .. }) => matching::step(shape, run, index),
            (Stage::Packing, _) => matching::finished(shape, self),
            (Stage::Proof, _) => proof::step(shape, self),
            _ => reduction::start(shape),
        }
    }

    /// Adds everything that some step draws, so that no fold hides it.
    pub fn add_features(&self, features: &mut Vec<Rect>) {
        let result = self.result();
        features.extend(result.packing.blocks());
        features.extend(result.uncovered.iter().copied().map(Rect::cell));
        features.extend(proof::Witness::of(result).into_iter().flat_map(|z| z.region));
        if let (Self::Paper { run, .. }, Some(stages)) = (self, &result.stages) {
            let regions =
                [&stages.even, &stages.channels, &stages.q, &stages.pipes, &run.graph.rects];
            features.extend(regions.into_iter().flatten());
            features.extend((0..run.path_count()).flat_map(|i| run.path(i)).map(Rect::cell));
        }
    }
}

pub(super) fn offset_of(run: &paper::Run) -> u64 {
    run.result.stages.as_ref().map_or(0, |stages| stages.offset)
}

/// Tries the offsets 2, 3, 4, 6, 9, … until one is certified. The paper's own always would be.
fn least_sufficient_run(shape: &Shape, report: Report) -> Result<paper::Run> {
    if shape.corners() > MOST_CORNERS_SHOWN {
        return Err(Error::limit(format!(
            "it has {} corners, and the stages are shown for up to {}",
            grouped(shape.corners()),
            grouped(MOST_CORNERS_SHOWN)
        )));
    }
    let (mut carving, mut offset) = (Carving::new(shape, report)?, 2);
    loop {
        let run =
            paper::Run::new(shape, carving, offset, MOST_VERTICES_SHOWN, report).map_err(|_| {
                let most = grouped(MOST_VERTICES_SHOWN);
                Error::limit(format!("it needs a graph G* of more than {most} vertices"))
            })?;
        if run.result.maximum {
            return Ok(run);
        }
        (carving, offset) = (run.carving, offset + offset / 2);
    }
}
