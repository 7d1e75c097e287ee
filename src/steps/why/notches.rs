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

use crate::steps::laid::Laid;
use crate::{Point, Rect};

/// What a pair of columns does to the rows that are out of step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    Cancel(i64, i64),
    Shift { from: i64, to: i64 },
}

/// A whole pipe, tiled from both ends.
pub struct Straightening {
    /// What each round did on the left and on the right.
    pub moves: Vec<[Option<Move>; 2]>,
    /// The pipe at the start, after each round, and with the middle filled.
    pub laid: Vec<Tiled>,
    /// A cell for each row that is out of step at one end only.
    pub bare: Vec<Point>,
}

/// What has been laid so far.
pub struct Tiled {
    pub dominoes: Vec<Rect>,
    /// The stretches of cells along which the notches have travelled.
    pub tracks: Vec<Rect>,
}

impl Tiled {
    /// A packing with the same notches and no order to it: pairs of dominoes turn, here and there.
    pub fn jumbled(&self, length: i64, width: i64) -> Self {
        let mut laid = Laid::default();
        self.dominoes.iter().for_each(|d| laid.flip(&[d.lower_left(), d.upper_right()]));
        // The powers of 75 modulo a prime look random, and are the same every time.
        let draws = std::iter::successors(Some(1), |draw| Some(draw * 75 % 65_537));
        for draw in draws.take((40 * length * width) as usize) {
            let (x, y) = (draw % (length - 1), draw / length % width);
            let [a, b, c, d] = [[x, y], [x + 1, y], [x, y + 1], [x + 1, y + 1]].map(Point::from);
            for [b, c] in [[b, c], [c, b]] {
                if laid.other_half(a) == Some(b) && laid.other_half(c) == Some(d) {
                    laid.flip(&[a, c, b, d]);
                    break;
                }
            }
        }
        Self { dominoes: laid.dominoes().collect(), tracks: Vec::new() }
    }
}

/// The length must be even, and leave room for the moves.
pub fn straighten(mut ends: [End; 2], length: i64) -> Straightening {
    let joined = |left: &[Rect], right: &[Rect]| {
        let mirrored = |d: &Rect| Rect { x0: length - d.x1, x1: length - d.x0, ..*d };
        left.iter().copied().chain(right.iter().map(mirrored)).collect()
    };
    let both = |[left, right]: &[End; 2]| Tiled {
        dominoes: joined(&left.tiled.dominoes, &right.tiled.dominoes),
        tracks: joined(&left.tiled.tracks, &right.tiled.tracks),
    };
    let (mut moves, mut laid) = (Vec::new(), vec![both(&ends)]);
    while let round @ ([Some(_), _] | [_, Some(_)]) = ends.each_ref().map(End::next_move) {
        ends.iter_mut().zip(round).for_each(|(end, change)| end.advance(change));
        moves.push(round);
        laid.push(both(&ends));
    }
    let (mut all, mut bare) = (both(&ends), Vec::new());
    for y in 0..ends[0].width {
        let [from, to] =
            ends.each_ref().map(|end| end.depth + i64::from(end.out_of_step.contains(&y)));
        let starts = (from..length - to - 1).step_by(2);
        all.dominoes.extend(starts.map(|x| Rect::new(x, y, x + 2, y + 1)));
        let track = match [from % 2, to % 2] {
            [1, _] => Some(from - 1..length - ends[1].depth),
            [_, 1] => Some(length - to - 1..length - to + 1),
            _ => None,
        };
        all.tracks.extend(track.map(|x| Rect::new(x.start, y, x.end, y + 1)));
        bare.extend((from != to).then_some(Point::new(length - to - 1, y)));
    }
    laid.push(all);
    Straightening { moves, laid, bare }
}

/// One end of a pipe that starts at x = 0, tiled inward.
pub struct End {
    width: i64,
    /// The first column that is not finished.
    depth: i64,
    /// The rows that are out of step there, from the bottom.
    out_of_step: Vec<i64>,
    tiled: Tiled,
}

impl End {
    /// Lays a domino on each notch, which is a cell at x = −1.
    pub fn new(width: i64, notches: Vec<i64>) -> Self {
        let dominoes: Vec<Rect> = notches.iter().map(|&y| Rect::new(-1, y, 1, y + 1)).collect();
        let tiled = Tiled { tracks: dominoes.clone(), dominoes };
        Self { width, depth: 0, out_of_step: notches, tiled }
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
    fn advance(&mut self, change: Option<Move>) {
        let x = self.depth;
        let (first, second) = match change {
            Some(Move::Cancel(low, high)) => (low + 1..high, low..high + 1),
            Some(Move::Shift { from, to }) => (to..from, to + 1..from + 1),
            None => (0..0, 0..0),
        };
        let Tiled { dominoes, tracks } = &mut self.tiled;
        // Each track comes in to the second column, turns there if it moves, and goes on from there.
        tracks.extend(self.out_of_step.iter().map(|&y| Rect::new(x, y, x + 2, y + 1)));
        tracks.extend(change.map(|change| match change {
            Move::Cancel(low, high) | Move::Shift { to: low, from: high } => {
                Rect::new(x + 1, low, x + 2, high + 1)
            }
        }));
        self.out_of_step.retain(|y| !second.contains(y));
        if let Some(Move::Shift { to, .. }) = change {
            let place = self.out_of_step.partition_point(|&y| y < to);
            self.out_of_step.insert(place, to);
        }
        tracks.extend(self.out_of_step.iter().map(|&y| Rect::new(x + 1, y, x + 3, y + 1)));
        for y in (0..self.width).filter(|y| !second.contains(y)) {
            let start = x + i64::from(self.out_of_step.contains(&y));
            dominoes.push(Rect::new(start, y, start + 2, y + 1));
        }
        for (x, rows) in [(x, first), (x + 1, second)] {
            dominoes.extend(rows.step_by(2).map(|y| Rect::new(x, y, x + 1, y + 2)));
        }
        self.depth += 2;
    }
}
