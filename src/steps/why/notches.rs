//! The construction in Lemma 7: two columns of a pipe shift one notch, or cancel two.
//!
//! A row is out of step where a domino sticks into it from the left. Here `a` marks standing
//! dominoes in the first column, `b` in the second, and `=` lying ones.
//!
//! ```text
//!   ==b          ==b
//!    ab  cancel   ab   shift
//!    ab           a==
//!   ==b
//! ```

use crate::Rect;

/// What a pair of columns does to the rows that are out of step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    Cancel(i64, i64),
    Shift { from: i64, to: i64 },
}

/// One end of a pipe that starts at x = 0, tiled inward.
pub struct End {
    width: i64,
    /// The first column that is not finished.
    pub depth: i64,
    /// The rows that are out of step there, from the bottom.
    pub out_of_step: Vec<i64>,
    pub dominoes: Vec<Rect>,
}

impl End {
    /// Lays a domino on each notch, which is a cell at x = −1.
    pub fn new(width: i64, notches: Vec<i64>) -> Self {
        let dominoes = notches.iter().map(|&y| Rect::new(-1, y, 1, y + 1)).collect();
        Self { width, depth: 0, out_of_step: notches, dominoes }
    }

    /// Cancels two neighbours of opposite colours. When one colour is left, packs it downward.
    pub fn next_move(&self) -> Option<Move> {
        let rows = &self.out_of_step;
        if let Some(pair) = rows.windows(2).find(|pair| (pair[1] - pair[0]) % 2 == 1) {
            return Some(Move::Cancel(pair[0], pair[1]));
        }
        let lowest = rows.first()? % 2;
        let mut places = rows.iter().copied().zip((lowest..).step_by(2));
        places.find(|(from, to)| from != to).map(|(from, to)| Move::Shift { from, to })
    }

    /// Tiles two more columns. The rows that the move does not touch run straight on.
    pub fn advance(&mut self, change: Option<Move>) {
        let x = self.depth;
        let (first, second) = match change {
            Some(Move::Cancel(low, high)) => (low + 1..high, low..high + 1),
            Some(Move::Shift { from, to }) => (to..from, to + 1..from + 1),
            None => (0..0, 0..0),
        };
        self.out_of_step.retain(|y| !second.contains(y));
        if let Some(Move::Shift { to, .. }) = change {
            self.out_of_step.push(to);
            self.out_of_step.sort_unstable();
        }
        for y in (0..self.width).filter(|y| !second.contains(y)) {
            let start = x + i64::from(self.out_of_step.contains(&y));
            self.dominoes.push(Rect::new(start, y, start + 2, y + 1));
        }
        for (x, rows) in [(x, first), (x + 1, second)] {
            self.dominoes.extend(rows.step_by(2).map(|y| Rect::new(x, y, x + 1, y + 2)));
        }
        self.depth += 2;
    }
}
