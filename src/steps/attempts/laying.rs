//! Try it yourself: a student's own packing, with hints.

use super::{Action, Exercise, Grip, Spot, Standing, Work, misfit};
use crate::editing::History;
use crate::formats::link::MOST_MARKS;
use crate::say;
use crate::scene::{Figure, Role};
use crate::steps::laid::Laid;
use crate::steps::run::Witness;
use crate::steps::{Outcome, Walkthrough};
use crate::{Error, Method, PackResult, Point, Rect, Result, Shape};
use serde::{Deserialize, Serialize};

/// The largest area that is filled at random, since that lays dominoes one by one.
const MOST_CELLS_SCATTERED: u128 = 20_000;

/// A link that held more could not be opened.
const MOST_DOMINOES: usize = MOST_MARKS / 2;

/// The maximum to aim for, and its proof.
#[derive(Serialize, Deserialize)]
pub struct Goal {
    most: u128,
    witness: Witness,
}

impl Goal {
    pub fn of(walkthrough: &Walkthrough) -> Result<Self> {
        let best = best_packing(walkthrough)?;
        Ok(Self { most: best.dominoes, witness: Witness::of(&best).unwrap_or_default() })
    }
}

/// The walkthrough's packing, or a fresh one if that is not maximum.
pub fn best_packing(walkthrough: &Walkthrough) -> Result<PackResult> {
    match walkthrough.outcome() {
        Outcome::Packing(result) if result.maximum => Ok(result.clone()),
        _ => crate::pack(walkthrough.shape(), Method::Auto),
    }
}

/// Dominoes laid by hand on a shape whose maximum is known.
pub struct Laying {
    shape: Shape,
    goal: Goal,
    laid: Laid,
    history: History<Laid>,
    /// The first half of the domino being laid.
    chosen: Option<Point>,
    hint: Option<Vec<Point>>,
    /// The dominoes and the chosen cell when the stroke began, if one is under way.
    before_stroke: Option<(Laid, Option<Point>)>,
}

impl Laying {
    pub fn new(shape: Shape, goal: Goal, work: &Work) -> Result<Self> {
        let laid = Laid::on(&shape, &work.marks).ok_or_else(misfit)?;
        let history = History::default();
        Ok(Self { shape, goal, laid, history, chosen: None, hint: None, before_stroke: None })
    }

    /// Lays a domino from the chosen cell to this one, and says whether it fitted.
    fn lay_to(&mut self, cell: Point) -> Result<bool> {
        let fits = |first: &Point| first.neighbours().contains(&cell) && self.is_free(cell);
        let Some(first) = self.chosen.filter(fits) else { return Ok(false) };
        self.check_room()?;
        self.laid.flip(&[first, cell]);
        (self.chosen, self.hint) = (None, None);
        Ok(true)
    }

    fn check_room(&self) -> Result<()> {
        match self.laid.count() < MOST_DOMINOES {
            true => Ok(()),
            false => Err(Error::limit(say!("try-too-many", most = MOST_DOMINOES))),
        }
    }

    fn is_solved(&self) -> bool {
        self.laid.count() as u128 == self.goal.most
    }

    fn is_free(&self, cell: Point) -> bool {
        !self.laid.covers(cell) && self.shape.contains(cell)
    }

    /// Makes one move, which can be undone.
    fn change(&mut self, make: impl FnOnce(&mut Laid, &Shape)) {
        let before = self.laid.clone();
        make(&mut self.laid, &self.shape);
        self.record(before);
        (self.chosen, self.hint) = (None, None);
    }

    fn record(&mut self, before: Laid) {
        if before != self.laid {
            self.history.record(before.count(), before);
        }
    }

    fn restore(&mut self, kept: Option<Laid>) {
        if let Some(laid) = kept {
            (self.laid, self.chosen, self.hint) = (laid, None, None);
        }
    }

    /// The board as it stands, and advice.
    fn advice(&self, missing: u128, hidden: bool) -> (String, Figure) {
        let figure = Figure::of(&self.shape)
            .with(Role::Chessboard, self.shape.rects())
            .with_dominoes(&self.laid.packing())
            .with_border(Role::Border, &self.shape)
            .with(Role::Cursor, self.chosen.map(Rect::cell));
        match &self.hint {
            Some(path) => {
                let advice = match path.len() / 2 - 1 {
                    0 => say!("try-neighbours"),
                    dominoes => say!("try-path", dominoes),
                };
                let ends = [path[0], path[path.len() - 1]];
                (advice, figure.with_path(path, false).with_uncovered(&ends))
            }
            None if self.goal.most == 0 => (say!("try-none-fits"), figure),
            None if missing == 0 => {
                let witness = &self.goal.witness;
                let caption = witness.argument(&self.shape);
                match witness.region.is_empty() {
                    true => (caption, figure),
                    false => {
                        (caption, witness.figure(&self.shape).with_links(&self.laid.packing()))
                    }
                }
            }
            None if hidden => (say!("try-start"), figure),
            None => (say!("try-more", missing), figure),
        }
    }
}

impl Exercise for Laying {
    /// Lifts the domino on a cell, or completes one from the cell chosen before, or chooses it.
    fn press(&mut self, spot: Spot) -> Result<()> {
        let cell = spot.cell()?;
        self.before_stroke = Some((self.laid.clone(), self.chosen));
        if self.laid.covers(cell) {
            self.laid.lift(cell);
            (self.chosen, self.hint) = (None, None);
        } else if !self.lay_to(cell)? {
            self.chosen =
                Some(cell).filter(|&cell| self.chosen != Some(cell) && self.is_free(cell));
        }
        Ok(())
    }

    fn drag(&mut self, spot: Spot) -> Result<()> {
        if let (Some(cell), Some(_)) = (spot.cell, &self.before_stroke) {
            self.lay_to(cell)?;
        }
        Ok(())
    }

    fn release(&mut self, cancelled: bool) {
        match self.before_stroke.take() {
            Some(before) if cancelled => (self.laid, self.chosen) = before,
            Some((laid, _)) => self.record(laid),
            None => {}
        }
    }

    fn grip(&self, spot: Spot) -> Grip {
        let can_lay = !self.is_solved() && spot.cell.is_some_and(|cell| self.is_free(cell));
        if can_lay { Grip::Loose } else { Grip::None }
    }

    fn act(&mut self, action: Action) -> Result<()> {
        match action {
            Action::Hint => match self.hint.take() {
                Some(path) => {
                    self.check_room()?;
                    self.change(|laid, _| laid.flip(&path));
                }
                None => (self.hint, self.chosen) = (self.laid.augmenting_path(&self.shape), None),
            },
            Action::Clear => self.change(|laid, _| *laid = Laid::default()),
            Action::Scatter(_) if self.shape.area() > MOST_CELLS_SCATTERED => {
                return Err(Error::limit(say!("try-too-large", most = MOST_CELLS_SCATTERED)));
            }
            Action::Scatter(seed) => self.change(|laid, shape| laid.scatter(shape, seed)),
            Action::Check | Action::Deny | Action::Reveal => {}
        }
        Ok(())
    }

    fn undo(&mut self) {
        let earlier = self.history.undo(self.laid.count(), self.laid.clone());
        self.restore(earlier);
    }

    fn redo(&mut self) {
        let later = self.history.redo(self.laid.count(), self.laid.clone());
        self.restore(later);
    }

    fn can_undo_and_redo(&self) -> (bool, bool) {
        self.history.can_undo_and_redo()
    }

    fn work(&self) -> Work {
        let halves = |domino: Rect| [domino.lower_left(), domino.upper_right()];
        Work { marks: self.laid.dominoes().flat_map(halves).collect(), checked: false }
    }

    fn is_right(&self) -> Result<bool> {
        Ok(self.is_solved())
    }

    fn standing(&self, hidden: bool) -> Result<Standing> {
        let (laid, most) = (self.laid.count(), self.goal.most);
        let solved = self.is_solved();
        let (caption, figure) = self.advice(most - laid as u128, hidden);
        Ok(Standing {
            title: say!("try-title"),
            headline: match hidden && !solved {
                true => say!("try-laid", laid),
                false => say!("try-laid-of", laid, most),
            },
            detail: if solved { say!("try-maximum") } else { say!("try-own") },
            caption,
            figure,
            solved,
            has_hint: self.hint.is_some(),
            dominoes: Some(laid),
            quiz: None,
        })
    }
}
