//! Try it yourself: a student's own packing, with hints.

use super::proof::Witness;
use super::{Outcome, Step, Walkthrough};
use crate::dominoes::Packing;
use crate::geometry::contacts;
use crate::numbers::{counted, grouped};
use crate::scene::{Figure, Role};
use crate::{Error, Method, PackResult, Point, Rect, Result, Shape};
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, VecDeque};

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
    partner: BTreeMap<Point, Point>,
    /// The first half of the domino being laid.
    chosen: Option<Point>,
    hint: Option<Vec<Point>>,
}

impl Practice {
    /// Starts with no dominoes.
    pub fn new(shape: Shape, goal: Goal) -> Self {
        Self { shape, goal, partner: BTreeMap::new(), chosen: None, hint: None }
    }

    /// The dominoes laid.
    pub fn laid(&self) -> u128 {
        self.partner.len() as u128 / 2
    }

    /// How many more could be.
    pub fn missing(&self) -> u128 {
        self.goal.most - self.laid()
    }

    /// Whether a hint is on show.
    pub fn has_hint(&self) -> bool {
        self.hint.is_some()
    }

    /// Lifts the domino on a cell, or completes one from the cell chosen before, or chooses it.
    pub fn touch(&mut self, cell: Point) {
        self.hint = None;
        if let Some(other) = self.partner.remove(&cell) {
            self.partner.remove(&other);
            self.chosen = None;
        } else if !self.drag_to(cell) {
            self.chosen =
                Some(cell).filter(|&cell| self.chosen != Some(cell) && self.is_free(cell));
        }
    }

    /// Lays a domino from the chosen cell to this one, if it fits.
    pub fn drag_to(&mut self, cell: Point) -> bool {
        let fits = |first: &mut Point| first.neighbours().contains(&cell);
        let Some(first) = self.is_free(cell).then(|| self.chosen.take_if(fits)).flatten() else {
            return false;
        };
        self.lay(first, cell);
        true
    }

    /// Shows an augmenting path, or flips the one on show.
    pub fn hint_or_flip(&mut self) {
        self.chosen = None;
        match self.hint.take() {
            Some(path) => path.chunks_exact(2).for_each(|pair| self.lay(pair[0], pair[1])),
            None => self.hint = self.augmenting_path(),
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
        (self.chosen, self.hint) = (None, None);
        let cells = self.shape.rects().into_iter().flat_map(Rect::cells);
        let mut free: BTreeMap<Point, bool> =
            cells.map(|c| (c, !self.partner.contains_key(&c))).collect();
        let pairs = free.keys().flat_map(|&c| [0, 1].map(|side| (c, c.neighbours()[side])));
        // Multiplicative hashing shuffles well enough for a classroom.
        let rank =
            |i: u32| (i ^ seed).wrapping_mul(0x9E37_79B9).rotate_left(15).wrapping_mul(0x9E37_79B9);
        let mut pairs: Vec<_> = pairs.zip((0..).map(rank)).collect();
        pairs.sort_unstable_by_key(|&(_, rank)| rank);
        for ((a, b), _) in pairs {
            if free[&a] && free.get(&b) == Some(&true) {
                free.extend([(a, false), (b, false)]);
                self.lay(a, b);
            }
        }
        Ok(())
    }

    /// Lifts every domino.
    pub fn clear(&mut self) {
        (self.partner, self.chosen, self.hint) = (BTreeMap::new(), None, None);
    }

    /// The board as it stands, and advice.
    pub fn step(&self) -> Step {
        let (horizontal, vertical) = self.dominoes().partition(|domino| domino.width() == 2);
        let packing = Packing { horizontal, vertical };
        let figure = Figure::of(&self.shape)
            .with(Role::Chessboard, self.shape.rects())
            .with_dominoes(&packing)
            .with_border(Role::Border, &self.shape)
            .with(Role::Cursor, self.chosen.map(Rect::cell));
        let (caption, figure) = match (&self.hint, &self.goal.witness) {
            (Some(path), _) => {
                let advice = match path.len() / 2 - 1 {
                    0 => "These two bare cells are neighbours: a domino fits on them.".to_owned(),
                    shifted => format!(
                        "This augmenting path joins two bare cells. Slide its {} along it by one \
                         cell, and there is room for another.",
                        counted(shifted, "domino")
                    ),
                };
                (
                    advice,
                    figure.with_path(path, false).with_uncovered(&[path[0], path[path.len() - 1]]),
                )
            }
            (None, Some(witness)) if self.missing() == 0 => (
                format!("That is the maximum. {}", witness.argument(&self.shape)),
                figure
                    .with(Role::Proof, witness.region.clone())
                    .with_border(Role::ProofBorder, &witness.shape()),
            ),
            _ => (
                format!(
                    "There is room for {} more. To lay a domino, drag across two cells, or pick \
                     one and then its neighbour. Pick a domino to lift it.",
                    grouped(self.missing())
                ),
                figure,
            ),
        };
        Step { caption, line: None, figure }
    }

    fn is_free(&self, cell: Point) -> bool {
        !self.partner.contains_key(&cell) && self.shape.contains(cell)
    }

    fn lay(&mut self, a: Point, b: Point) {
        self.partner.extend([(a, b), (b, a)]);
    }

    fn dominoes(&self) -> impl Iterator<Item = Rect> {
        self.partner.iter().filter(|(a, b)| a < b).map(|(&a, &b)| Rect::spanning(a, b))
    }

    /// A shortest one. It costs by the corners and the dominoes laid, however large the shape.
    fn augmenting_path(&self) -> Option<Vec<Point>> {
        let gaps = self.shape.less(self.dominoes()).ok()?.rects();
        if let Some(gap) = gaps.iter().find(|gap| gap.area() > 1) {
            return Some(gap.cells().take(2).collect());
        }
        if let Some(&(a, b)) = contacts(&gaps).first() {
            return Some(vec![gaps[a].lower_left(), gaps[b].lower_left()]);
        }
        // Every gap is now one cell. Search from all the black ones at once.
        let (black, white): (Vec<_>, Vec<_>) =
            gaps.iter().map(|g| g.lower_left()).partition(|c| c.is_black());
        let mut came_from: BTreeMap<Point, Point> =
            black.iter().map(|&cell| (cell, cell)).collect();
        let mut queue = VecDeque::from(black);
        while let Some(mut cell) = queue.pop_front() {
            for neighbour in cell.neighbours() {
                match self.partner.get(&neighbour) {
                    Some(&next) if !came_from.contains_key(&next) => {
                        came_from.insert(next, cell);
                        queue.push_back(next);
                    }
                    None if white.contains(&neighbour) => {
                        let mut path = vec![neighbour, cell];
                        while let Some(&other_half) = self.partner.get(&cell) {
                            cell = came_from[&cell];
                            path.extend([other_half, cell]);
                        }
                        return Some(path);
                    }
                    _ => {}
                }
            }
        }
        None
    }
}
