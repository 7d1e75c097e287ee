//! A solved shape that can show any step of how it was solved, and why that works.
//!
//! Steps are made on demand from the trace of the run that gave the answer, so a run with a
//! million of them costs no more to hold than its trace.

use super::run::{PackingRun, Run};
use super::{Answer, Offset, Outcome, Problem, Setting, Stage, Step, watch, why};
use crate::comparison::{Count, count_for_dominoes, count_for_squares};
use crate::progress::Report;
use crate::say;
use crate::scene::{Figure, Fold};
use crate::{Error, Result, Shape};

/// A shape and its run.
pub struct Walkthrough {
    shape: Shape,
    pub(super) run: Run,
    stages: Vec<(Stage, usize)>,
}

impl Walkthrough {
    /// Solves the problem.
    pub fn new(shape: Shape, problem: Problem, report: Report) -> Result<Self> {
        Run::new(&shape, problem, report).map(|run| Self::of(shape, run))
    }

    /// Like [`new`](Self::new), but where the paper's stages would keep the answer waiting, it
    /// is a draft without them.
    pub fn soon(shape: Shape, problem: Problem, report: Report) -> Result<Self> {
        if problem != Problem::Dominoes(Offset::Auto) {
            return Self::new(shape, problem, report);
        }
        PackingRun::at_once(&shape, report).map(|run| Self::of(shape, Run::Packing(run.into())))
    }

    /// Whether the paper's stages have yet to be tried.
    pub fn is_draft(&self) -> bool {
        matches!(&self.run, Run::Packing(run) if run.paper().is_none() && run.obstacle().is_none())
    }

    /// Gives a draft its stages.
    pub fn complete(&mut self, report: Report) -> Result<()> {
        if let (true, Outcome::Packing(known)) = (self.is_draft(), self.outcome()) {
            let run = PackingRun::new(&self.shape, Offset::Auto, Some(known), report)?;
            *self = Self::of(std::mem::take(&mut self.shape), Run::Packing(run.into()));
        }
        Ok(())
    }

    /// The shape.
    pub fn shape(&self) -> &Shape {
        &self.shape
    }

    /// The result.
    pub fn outcome(&self) -> Outcome<'_> {
        self.run.outcome()
    }

    /// The result in words. At a chosen offset, this also searches for the automatic one.
    pub fn answer(&self) -> Answer {
        self.run.answer(&self.shape)
    }

    /// This run's work, and what other methods would have.
    pub fn counts(&self) -> Result<Vec<Count>> {
        match &self.run {
            Run::Packing(run) => {
                let in_use = run.reduction().map(|it| (&it.carving, it.offset));
                count_for_dominoes(&self.shape, in_use)
            }
            Run::Tiling(result) => Ok(count_for_squares(&self.shape, result.size as i64)),
        }
    }

    /// Why some of the paper's stages, which were asked for, cannot be shown.
    pub fn obstacle(&self) -> Option<&Error> {
        match &self.run {
            Run::Packing(run) => run.obstacle(),
            Run::Tiling(_) => None,
        }
    }

    /// The stages that this run can show, each with its number of steps.
    pub fn stages(&self) -> Vec<(Stage, usize)> {
        self.stages.clone()
    }

    /// The lines to which [`Step::line`] refers.
    pub fn pseudocode(&self) -> Vec<String> {
        watch::pseudocode(&self.run)
    }

    /// One fold for all steps, so that the picture holds still between them.
    pub fn fold(&self) -> Fold {
        watch::fold(&self.shape, &self.run)
    }

    /// A step of a stage, or its last if there are fewer. Gives nothing for a stage not listed.
    pub fn step(&self, stage: Stage, index: usize) -> Option<Step> {
        let &(_, count) = self.stages.iter().find(|&&(listed, _)| listed == stage)?;
        if self.shape.is_empty() {
            let caption = say!("watch-empty");
            return Some(Step { caption, line: None, figure: Figure::default() });
        }
        Some(watch::step(&self.shape, &self.run, stage, index.min(count - 1)))
    }

    /// The few steps that show why a stage loses nothing. Every stage has some, on any shape.
    pub fn why(&self, stage: Stage) -> Vec<Step> {
        self.why_with(stage, Setting::default())
    }

    /// The same, as the reader has set it up.
    pub fn why_with(&self, stage: Stage, setting: Setting) -> Vec<Step> {
        why::explain(&self.shape, &self.run, stage, setting)
    }

    fn of(shape: Shape, run: Run) -> Self {
        Self { stages: watch::stages(&shape, &run), shape, run }
    }
}
