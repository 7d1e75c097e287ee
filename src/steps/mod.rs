//! A solver's run as stages and steps, each with a figure and a caption.
//!
//! Steps are made on demand from the trace of the run that gave the answer, so a run with a
//! million of them costs no more to hold than its trace.

mod answer;
mod attempt;
mod matching;
mod packing;
mod practice;
mod proof;
mod reduction;
mod stage;
mod sweep;

pub use answer::{Answer, Offsets};
pub use packing::Offset;
pub use practice::{Goal, Practice};
pub use stage::Stage;

use crate::progress::Report;
use crate::scene::{Figure, Fold, Role};
use crate::{PackResult, Result, Shape, TileResult};
use packing::PackingRun;
use serde::Serialize;

/// What to solve, and how.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Problem {
    /// Dominoes by the paper's method if it can, and by the fast solver otherwise.
    Dominoes(Offset),
    /// Dominoes by the fast solver, which has no stages of its own to show.
    DominoesQuickly,
    /// Squares of this side.
    Squares(u64),
}

/// One step.
pub struct Step {
    /// What happened and why it is safe, in this shape's own numbers.
    pub caption: String,
    /// The current line of the pseudocode, counted from 0.
    pub line: Option<usize>,
    /// What to draw.
    pub figure: Figure,
}

/// The result of either problem. It serialises as that result alone.
#[derive(Clone, Copy, Serialize)]
#[serde(untagged)]
#[allow(missing_docs)]
pub enum Outcome<'a> {
    Packing(&'a PackResult),
    Tiling(&'a TileResult),
}

/// A solved shape that can show any step of how it was solved.
pub struct Walkthrough {
    shape: Shape,
    run: Run,
    stages: Vec<(Stage, usize)>,
}

enum Run {
    Packing(Box<PackingRun>),
    Tiling(TileResult),
}

impl Walkthrough {
    /// Solves the problem.
    pub fn new(shape: Shape, problem: Problem, report: Report) -> Result<Self> {
        let run = match problem {
            Problem::Dominoes(offset) => {
                Run::Packing(PackingRun::new(&shape, offset, report)?.into())
            }
            Problem::DominoesQuickly => {
                Run::Packing(PackingRun::fast(&shape, None, report)?.into())
            }
            Problem::Squares(side) => Run::Tiling(crate::tile(&shape, side)?),
        };
        let stages = match &run {
            Run::Packing(run) => run.stages(),
            Run::Tiling(result) => sweep::stages(&shape, result),
        };
        Ok(Self { shape, run, stages })
    }

    /// The shape.
    pub fn shape(&self) -> &Shape {
        &self.shape
    }

    /// The result.
    pub fn outcome(&self) -> Outcome<'_> {
        match &self.run {
            Run::Packing(run) => Outcome::Packing(run.result()),
            Run::Tiling(result) => Outcome::Tiling(result),
        }
    }

    /// The result in words.
    pub fn answer(&self) -> Answer {
        match &self.run {
            Run::Packing(run) => Answer::of_packing(run),
            Run::Tiling(result) => Answer::of_tiling(result),
        }
    }

    /// The stages that this run can show, each with its number of steps.
    pub fn stages(&self) -> Vec<(Stage, usize)> {
        self.stages.clone()
    }

    /// The lines to which [`Step::line`] refers.
    pub fn pseudocode(&self) -> &'static [&'static str] {
        match &self.run {
            Run::Packing(run) => run.pseudocode(),
            Run::Tiling(_) => sweep::PSEUDOCODE,
        }
    }

    /// One fold for all steps, so that the picture holds still between them.
    pub fn fold(&self) -> Fold {
        let mut features = self.shape.rects();
        match &self.run {
            Run::Packing(run) => {
                run.add_features(&mut features);
                Fold::around(&features, 2)
            }
            Run::Tiling(result) => Fold::around(&features, result.size as i64),
        }
    }

    /// A step of a stage, or its last if there are fewer. Gives nothing for a stage not listed.
    pub fn step(&self, stage: Stage, index: usize) -> Option<Step> {
        let (_, count) = self.stages().into_iter().find(|&(listed, _)| listed == stage)?;
        let index = index.min(count - 1);
        if self.shape.is_empty() {
            let caption = "The shape has no cells, so there is nothing to cover.".to_owned();
            return Some(Step { caption, line: None, figure: Figure::default() });
        }
        Some(match &self.run {
            Run::Packing(run) => run.step(&self.shape, stage, index),
            Run::Tiling(result) => sweep::step(&self.shape, result, stage, index),
        })
    }
}

/// The shape with its border and nothing on it.
pub fn plain_figure(shape: &Shape) -> Figure {
    Figure::of(shape).with_border(Role::Border, shape)
}
