//! A student's own work: dominoes laid by hand, and answers to questions.
//!
//! A worker draws a [`Task`] from the run, and the page opens it as an [`Exercise`]. Whatever the
//! exercise, the [`Work`] done on it is a list of points, which is checked afresh whenever it is read.

mod laying;
mod moves;
mod quiz;

use super::{Stage, Walkthrough};
use crate::say;
use crate::scene::Figure;
use crate::{Point, Rect, Result, Shape};
use laying::{Goal, Laying};
use quiz::{Posed, Quiz};
use serde::{Deserialize, Serialize};

/// An exercise in hand.
pub type Practice = Box<dyn Exercise>;

/// All that an exercise needs to know of the solution.
#[derive(Serialize, Deserialize)]
pub struct Task(Kind);

#[derive(Serialize, Deserialize)]
enum Kind {
    Laying(Goal),
    Quiz(Posed),
}

impl Task {
    /// To lay as many dominoes as will fit.
    pub fn laying(walkthrough: &Walkthrough) -> Result<Self> {
        Ok(Self(Kind::Laying(Goal::of(walkthrough)?)))
    }

    /// To answer one of a stage's questions, or its last if there are fewer.
    pub fn question(walkthrough: &Walkthrough, stage: Stage, index: usize) -> Result<Self> {
        Ok(Self(Kind::Quiz(Posed::new(walkthrough, stage, index)?)))
    }

    /// Takes it up, with the work done so far. Fails on work that cannot have been done on it.
    pub fn open(self, shape: Shape, work: Work) -> Result<Box<dyn Exercise>> {
        Ok(match self.0 {
            Kind::Laying(goal) => Box::new(Laying::new(shape, goal, &work)?),
            Kind::Quiz(posed) => Box::new(Quiz::new(shape, posed, work)?),
        })
    }
}

/// What a student hands in. It holds no verdict, so none can be forged.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Work {
    /// Each exercise reads them in its own way: two to a domino, the corners of a path, and so on.
    pub marks: Vec<Point>,
    /// Whether the student has asked for the verdict. With no marks, that claims "there is none".
    pub checked: bool,
}

/// Something for a student to do on the canvas.
pub trait Exercise {
    /// Begins a stroke.
    fn press(&mut self, spot: Spot) -> Result<()>;
    /// Carries it on.
    fn drag(&mut self, spot: Spot) -> Result<()>;
    /// Ends it, or with `cancelled` takes it back.
    fn release(&mut self, cancelled: bool);
    /// What becomes of a finger that lands here and moves.
    fn grip(&self, spot: Spot) -> Grip;
    /// Does what a button says, if it applies.
    fn act(&mut self, action: Action) -> Result<()>;
    /// Takes back the last move.
    fn undo(&mut self);
    /// Makes the move that was last taken back.
    fn redo(&mut self);
    /// Whether there is a move to undo, and one to redo.
    fn can_undo_and_redo(&self) -> (bool, bool);
    /// The work so far.
    fn work(&self) -> Work;
    /// Whether the work earns the mark. It need not have been checked.
    fn is_right(&self) -> Result<bool>;
    /// How it stands. If `hidden`, nothing gives the maximum or the verdict away before it is solved.
    fn standing(&self, hidden: bool) -> Result<Standing>;
    /// The same for a student who gets no help: a wrong answer is only called wrong.
    fn standing_without_hints(&self, hidden: bool) -> Result<Standing> {
        self.standing(hidden)
    }
}

/// Whether a moving finger works on the exercise, or scrolls the page around it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Grip {
    /// It scrolls: there is nothing to drag here.
    None,
    /// It drags, unless it goes on far up or down.
    Loose,
    /// It drags.
    Firm,
}

/// What the cursor points at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Spot {
    /// The cell, unless cells are too small to pick.
    pub cell: Option<Point>,
    /// All the cells under the cursor, which are many when far out or in a fold.
    pub block: Rect,
    /// The nearest grid point.
    pub corner: Point,
}

impl Spot {
    fn cell(self) -> Result<Point> {
        self.cell.ok_or_else(|| crate::Error::input(say!("exercise-zoom-in")))
    }

    fn any_cell(self) -> Point {
        self.cell.unwrap_or(self.block.lower_left())
    }
}

impl From<Point> for Spot {
    fn from(cell: Point) -> Self {
        Self { cell: Some(cell), block: Rect::cell(cell), corner: cell }
    }
}

/// A button.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Action {
    /// Shows a hint. A second press puts it away, or among dominoes flips the path shown.
    Hint,
    /// Starts again.
    Clear,
    /// Drops dominoes at random, from this seed, until no gap takes one.
    Scatter(u32),
    /// Asks for the verdict.
    Check,
    /// Answers that there is no such thing.
    Deny,
    /// Shows a right answer, after a try.
    Reveal,
}

/// How an exercise stands, in words and as a picture.
#[derive(Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct Standing {
    /// What the exercise is.
    pub title: String,
    /// For example "12 of 30 laid", or "Not yet".
    pub headline: String,
    /// A few words to go under it.
    pub detail: String,
    /// The instructions, a hint or a verdict, with its [mentions](crate::words::mentions) marked.
    pub caption: String,
    /// What to draw.
    #[serde(skip)]
    pub figure: Figure,
    /// Whether the work is right.
    pub solved: bool,
    /// Whether a hint is on show.
    pub has_hint: bool,
    /// The dominoes laid, if that is the exercise.
    pub dominoes: Option<usize>,
    /// What a question adds.
    pub quiz: Option<QuizStanding>,
}

/// Which question is open, and which of its buttons apply.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct QuizStanding {
    /// Its number among the stage's questions, from 1.
    pub step: usize,
    /// How many those are.
    pub steps: usize,
    /// Whether there is a question at all.
    pub is_asked: bool,
    /// The words of [`Action::Deny`], where that answer makes sense.
    pub denial: Option<String>,
    /// Whether there are marks that have not been checked.
    pub can_check: bool,
    /// Whether [`Action::Reveal`] is on offer.
    pub can_reveal: bool,
    /// Whether a right answer is on show, be it the student's or not.
    pub is_over: bool,
}

fn misfit() -> crate::Error {
    crate::Error::input(say!("exercise-misfit"))
}
