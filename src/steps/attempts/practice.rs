//! Try it yourself: a student's own packing, with hints.

use crate::editing::History;
use crate::numbers::{counted, grouped};
use crate::scene::{Figure, Role};
use crate::steps::laid::Laid;
use crate::steps::run::Witness;
use crate::steps::{Outcome, Step, Walkthrough};
use crate::{Error, Method, PackResult, Point, Rect, Result, Shape};
use serde::{Deserialize, Serialize};

/// The largest area that [`Practice::scatter`] fills, since it lays dominoes one by one.
const MOST_CELLS_SCATTERED: u128 = 20_000;

/// The maximum to aim for, and its proof.
#[derive(Serialize, Deserialize)]
pub struct Goal {
    most: u128,
    witness: Option<Witness>,
}

impl Goal {
    /// Takes it from a walkthrough, or solves afresh if that has no maximum packing.
    pub fn of(walkthrough: &Walkthrough) -> Result<Self> {
        let from = |best: &PackResult| Self { most: best.dominoes, witness: Witness::of(best) };
        match walkthrough.outcome() {
            Outcome::Packing(result) if result.maximum => Ok(from(result)),
            _ => Ok(from(&crate::pack(walkthrough.shape(), Method::Auto)?)),
        }
    }
}

/// Dominoes laid by hand on a shape whose maximum is known.
pub struct Practice {
    shape: Shape,
    goal: Goal,
    attempt: Laid,
    history: History<Laid>,
    /// The first half of the domino being laid.
    chosen: Option<Point>,
    hint: Option<Vec<Point>>,
}

impl Practice {
    /// Starts with no dominoes.
    pub fn new(shape: Shape, goal: Goal) -> Self {
        let (attempt, history) = Default::default();
        Self { shape, goal, attempt, history, chosen: None, hint: None }
    }

    /// The shape.
    pub fn shape(&self) -> &Shape {
        &self.shape
    }

    /// The dominoes laid.
    pub fn laid(&self) -> u128 {
        self.attempt.count() as u128
    }

    /// How many more could be.
    pub fn missing(&self) -> u128 {
        self.goal.most - self.laid()
    }

    /// Whether a hint is on show.
    pub fn has_hint(&self) -> bool {
        self.hint.is_some()
    }

    /// Whether there is a move to undo, and one to redo.
    pub fn can_undo_and_redo(&self) -> (bool, bool) {
        self.history.can_undo_and_redo()
    }

    /// Takes back the last move, or with `redo` makes it again.
    pub fn travel(&mut self, redo: bool) {
        if let Some(other) = self.history.travel(redo, self.attempt.count(), self.attempt.clone()) {
            (self.attempt, self.chosen, self.hint) = (other, None, None);
        }
    }

    /// Lifts the domino on a cell, or completes one from the cell chosen before, or chooses it.
    pub fn touch(&mut self, cell: Point) {
        if self.attempt.covers(cell) {
            self.change(|attempt, _| attempt.lift(cell));
        } else if !self.drag_to(cell) {
            self.chosen =
                Some(cell).filter(|&cell| self.chosen != Some(cell) && self.is_free(cell));
        }
    }

    /// Lays a domino from the chosen cell to this one, if it fits.
    pub fn drag_to(&mut self, cell: Point) -> bool {
        let first =
            self.chosen.filter(|first| first.neighbours().contains(&cell) && self.is_free(cell));
        first.inspect(|&first| self.change(|attempt, _| attempt.flip(&[first, cell]))).is_some()
    }

    /// Shows an augmenting path, or flips the one on show.
    pub fn hint_or_flip(&mut self) {
        match self.hint.take() {
            Some(path) => self.change(|attempt, _| attempt.flip(&path)),
            None => (self.hint, self.chosen) = (self.attempt.augmenting_path(&self.shape), None),
        }
    }

    /// Drops dominoes at random until no gap takes one, which rarely reaches the maximum.
    pub fn scatter(&mut self, seed: u32) -> Result<()> {
        if self.shape.area() > MOST_CELLS_SCATTERED {
            let most = grouped(MOST_CELLS_SCATTERED);
            return Err(Error::limit(format!(
                "only a shape of up to {most} cells can be filled at random"
            )));
        }
        self.change(|attempt, shape| attempt.scatter(shape, seed));
        Ok(())
    }

    /// Lifts every domino.
    pub fn clear(&mut self) {
        self.change(|attempt, _| *attempt = Laid::default());
    }

    /// The board as it stands, and advice.
    pub fn step(&self) -> Step {
        let packing = self.attempt.packing();
        let figure = Figure::of(&self.shape)
            .with(Role::Chessboard, self.shape.rects())
            .with_dominoes(&packing)
            .with_border(Role::Border, &self.shape)
            .with(Role::Cursor, self.chosen.map(Rect::cell));
        let (caption, figure) = match (&self.hint, &self.goal.witness) {
            (Some(path), _) => {
                let advice = match path.len() / 2 - 1 {
                    0 => "These two uncovered cells are neighbours: a domino fits on them."
                        .to_owned(),
                    shifted => format!(
                        "This augmenting path joins two uncovered cells. Slide its {} along it by one \
                         cell, and there is room for another.",
                        counted(shifted, "domino")
                    ),
                };
                (
                    advice,
                    figure.with_path(path, false).with_uncovered(&[path[0], path[path.len() - 1]]),
                )
            }
            _ if self.goal.most == 0 => ("No domino fits in this shape.".to_owned(), figure),
            (None, Some(witness)) if self.missing() == 0 => (
                format!("That is the maximum. {}", witness.argument(&self.shape)),
                figure
                    .with(Role::Proof, witness.region.clone())
                    .with_border(Role::ProofBorder, &witness.shape()),
            ),
            _ => (
                format!(
                    "There is room for {} more. To lay a domino, pick a cell and then its neighbour, \
                     or drag across the two. Pick a domino to lift it.",
                    grouped(self.missing())
                ),
                figure,
            ),
        };
        Step { caption, line: None, figure }
    }

    fn is_free(&self, cell: Point) -> bool {
        !self.attempt.covers(cell) && self.shape.contains(cell)
    }

    /// Makes one move, which can be undone.
    fn change(&mut self, make: impl FnOnce(&mut Laid, &Shape)) {
        let before = self.attempt.clone();
        make(&mut self.attempt, &self.shape);
        if before != self.attempt {
            self.history.record(before.count(), before);
        }
        (self.chosen, self.hint) = (None, None);
    }
}
