//! The construction in Lemma 7: two columns of a pipe slide one notch, or cancel two.
//!
//! A row is out of step where a domino sticks into it from the left. Here `a` marks standing
//! dominoes in the first column, `b` in the second, and `=` lying ones.
//!
//! ```text
//!   ==b          ==b
//!    ab  cancel   ab   slide
//!    ab           a==
//!   ==b
//! ```

use crate::steps::laid::Laid;
use crate::{Point, Rect, Shape};

/// A pipe from x = 0 to an even length, with the rows at which a cell is added on the left and on
/// the right. Each end must have two columns for each of its moves, and one to spare.
pub struct NotchedPipe {
    pub width: i64,
    pub length: i64,
    pub notches: [Vec<i64>; 2],
}

/// A packing of a pipe.
#[derive(Default)]
pub struct Tiled {
    pub dominoes: Vec<Rect>,
    /// The stretches of cells along which the notches have travelled.
    pub tracks: Vec<Rect>,
    /// A cell for each row that is out of step at one end only.
    pub bare: Vec<Point>,
}

impl NotchedPipe {
    /// The places for a notch, left ones first.
    pub fn slots(&self) -> impl Iterator<Item = Rect> {
        [-1, self.length]
            .into_iter()
            .flat_map(|x| Rect::new(x, 0, x + 1, self.width).cells())
            .map(Rect::cell)
    }

    pub fn notch_cells(&self) -> impl Iterator<Item = Rect> {
        self.slots().filter(|slot| self.notches[usize::from(slot.x0 > 0)].contains(&slot.y0))
    }

    pub fn shape(&self) -> Shape {
        Shape::from_disjoint(self.notch_cells().chain([Rect::new(0, 0, self.length, self.width)]))
    }

    /// Makes every move at both ends, and joins the ends with straight rows.
    pub fn straightened(&self) -> Tiled {
        let Self { width, length, .. } = *self;
        let [left, right] = self.notches.clone().map(|notches| End::finished(width, notches));
        let mirrored = |r: &Rect| Rect { x0: length - r.x1, x1: length - r.x0, ..*r };
        let both = |of: fn(&End) -> &[Rect]| {
            of(&left).iter().copied().chain(of(&right).iter().map(mirrored)).collect()
        };
        let (dominoes, tracks) = (both(|end| &end.dominoes), both(|end| &end.tracks));
        let mut all = Tiled { dominoes, tracks, bare: Vec::new() };
        for y in 0..width {
            let [from, to] =
                [&left, &right].map(|end| end.depth + i64::from(end.out_of_step.contains(&y)));
            let starts = (from..length - to - 1).step_by(2);
            all.dominoes.extend(starts.map(|x| Rect::new(x, y, x + 2, y + 1)));
            let track = match [from % 2, to % 2] {
                [1, _] => Some(from - 1..length - right.depth),
                [_, 1] => Some(length - to - 1..length - to + 1),
                _ => None,
            };
            all.tracks.extend(track.map(|x| Rect::new(x.start, y, x.end, y + 1)));
            all.bare.extend((from % 2 != to % 2).then_some(Point::new(length - to - 1, y)));
        }
        all
    }

    /// As good a packing with no order to it: pairs of dominoes turn, here and there.
    pub fn jumbled(&self) -> Tiled {
        let (width, length, straight) = (self.width, self.length, self.straightened());
        let mut laid = Laid::default();
        straight.dominoes.iter().for_each(|d| laid.flip(&[d.lower_left(), d.upper_right()]));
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
        Tiled { dominoes: laid.dominoes().collect(), tracks: Vec::new(), ..straight }
    }
}

/// What a pair of columns does to the rows that are out of step.
#[derive(Clone, Copy)]
enum Move {
    Cancel(i64, i64),
    Slide { from: i64, to: i64 },
}

/// One end of a pipe that starts at x = 0, tiled inward.
struct End {
    width: i64,
    /// The first column that is not finished.
    depth: i64,
    /// The rows that are out of step there, from the bottom.
    out_of_step: Vec<i64>,
    dominoes: Vec<Rect>,
    tracks: Vec<Rect>,
}

impl End {
    /// Lays a domino on each notch, which is a cell at x = −1, and then makes every move.
    fn finished(width: i64, notches: Vec<i64>) -> Self {
        let dominoes: Vec<Rect> = notches.iter().map(|&y| Rect::new(-1, y, 1, y + 1)).collect();
        let mut end =
            Self { width, depth: 0, out_of_step: notches, tracks: dominoes.clone(), dominoes };
        while let Some(change) = end.next_move() {
            end.advance(change);
        }
        end
    }

    /// Cancels two neighbours of opposite colours. When one colour is left, packs it downward.
    fn next_move(&self) -> Option<Move> {
        let rows = &self.out_of_step;
        if let Some(pair) = rows.windows(2).find(|pair| (pair[1] - pair[0]) % 2 == 1) {
            return Some(Move::Cancel(pair[0], pair[1]));
        }
        let lowest = rows.first()? % 2;
        let mut places = rows.iter().copied().zip((lowest..).step_by(2));
        places.find(|(from, to)| from != to).map(|(from, to)| Move::Slide { from, to })
    }

    /// Tiles two more columns. The rows that the move does not touch run straight on.
    fn advance(&mut self, change: Move) {
        let (x, Self { dominoes, tracks, out_of_step, .. }) = (self.depth, &mut *self);
        let (low, high, first, second) = match change {
            Move::Cancel(low, high) => (low, high, low + 1..high, low..high + 1),
            Move::Slide { from, to } => (to, from, to..from, to + 1..from + 1),
        };
        // Each track comes in to the second column, turns there if it moves, and goes on from there.
        tracks.extend(out_of_step.iter().map(|&y| Rect::new(x, y, x + 2, y + 1)));
        tracks.push(Rect::new(x + 1, low, x + 2, high + 1));
        out_of_step.retain(|y| !second.contains(y));
        if let Move::Slide { to, .. } = change {
            out_of_step.insert(out_of_step.partition_point(|&y| y < to), to);
        }
        tracks.extend(out_of_step.iter().map(|&y| Rect::new(x + 1, y, x + 3, y + 1)));
        for (x, rows) in [(x, first), (x + 1, second.clone())] {
            dominoes.extend(rows.step_by(2).map(|y| Rect::new(x, y, x + 1, y + 2)));
        }
        for y in (0..self.width).filter(|y| !second.contains(y)) {
            let start = x + i64::from(self.out_of_step.contains(&y));
            self.dominoes.push(Rect::new(start, y, start + 2, y + 1));
        }
        self.depth += 2;
    }
}
