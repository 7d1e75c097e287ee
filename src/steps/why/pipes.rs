//! Why the middle of a long pipe can run straight, as in the paper's Figure 12.

use super::notches::{End, Move, Straightening, Tiled, straighten};
use super::{Case, on_rect};
use crate::dominoes::paper::Pipe;
use crate::numbers::counted;
use crate::scene::{Aid, Figure, Motion, Role};
use crate::steps::Step;
use crate::steps::laid::Laid;
use crate::{Method, Point, Rect, Shape, pack};

const LEGIBLE_WIDTHS: std::ops::RangeInclusive<i64> = 4..=12;

/// A pipe on its own, with the rows at which a cell is added on the left and on the right.
struct CloseUp {
    width: i64,
    notches: [Vec<i64>; 2],
}

/// These need both kinds of move, and lose a domino in a pipe of length 4.
pub fn built_in(chosen: Option<u32>) -> Vec<Step> {
    CloseUp { width: 8, notches: [vec![0, 2, 5], vec![1, 4, 6]] }.changed(chosen).steps()
}

/// The first of the run's pipes at whose ends the finished packing gives something to straighten.
pub fn of_case(Case { run, .. }: Case, chosen: Option<u32>) -> Option<Vec<Step>> {
    let pipes = run.reduction.pipes.iter().filter(|pipe| LEGIBLE_WIDTHS.contains(&pipe.width()));
    let close_up = |pipe: &Pipe| {
        let packing = &run.result.packing;
        let (blocks, lay): (_, fn(Rect) -> Rect) = match pipe.is_horizontal() {
            true => (&packing.horizontal, |rect| rect),
            false => (&packing.vertical, Rect::transposed),
        };
        let Rect { x0, y0, y1, .. } = lay(pipe.rect);
        let is_crossed = |x: i64, y: i64| {
            let mut blocks = blocks.iter().map(|&block| lay(block));
            blocks.any(|block| block.contains(Point::new(x, y)) && (x - block.x0) % 2 == 1)
        };
        let rows = |x| (y0..y1).filter(|&y| is_crossed(x, y)).map(|y| y - y0).collect();
        CloseUp { width: pipe.width(), notches: [x0, x0 + pipe.length() / 2 * 2].map(rows) }
    };
    let has_work = |pipe: &CloseUp| pipe.ends().iter().all(|end| end.next_move().is_some());
    Some(pipes.take(50).map(close_up).find(has_work)?.changed(chosen).steps())
}

impl CloseUp {
    fn changed(self, chosen: Option<u32>) -> Self {
        let Some(bits) = chosen else { return self };
        let rows = |skip| (0..self.width).filter(|y| bits >> (skip + y) & 1 == 1).collect();
        Self { notches: [0, self.width].map(rows), ..self }
    }

    fn ends(&self) -> [End; 2] {
        self.notches.clone().map(|notches| End::new(self.width, notches))
    }

    /// Each end needs at most as many columns as the pipe is wide, or one more if that is odd.
    fn reach(&self) -> i64 {
        self.width + self.width % 2
    }

    fn steps(&self) -> Vec<Step> {
        let (k, length) = (self.width, 3 * self.reach());
        let room = Rect::new(-1, -1, length + 1, k + 1);
        let Straightening { moves, laid, bare } = straighten(self.ends(), length);
        let opening = format!(
            "Here is a pipe {k} wide. The rest of a packing matters to it only where a domino \
             sticks in, at a notch. That puts its row out of step with the others. Pick the cells \
             at either end to add or remove notches."
        );
        let outcome = match bare.len() {
            0 => "Every cell is covered.".to_owned(),
            count => format!(
                "That leaves {} uncovered, as any packing must: the notches give one colour that \
                 many cells too many.",
                counted(count, "cell")
            ),
        };
        let closing = format!(
            "Nothing is left to shift or cancel, so every row can now run straight through, \
             however long the pipe is. {outcome}"
        );
        let captions = [opening].into_iter().chain(moves.iter().map(describe)).chain([closing]);
        let step = |(index, caption): (usize, String)| {
            let figure = self.figure(length, &laid[index.saturating_sub(1)], &laid[index]);
            let bare = if index + 1 == laid.len() { &bare[..] } else { &[] };
            on_rect(room, caption, figure.with(Aid::Slot, self.slots(length)).with_uncovered(bare))
        };
        captions.enumerate().map(step).chain(self.at_worst(room)).chain(self.too_short()).collect()
    }

    /// Notches that need a move for every two rows: one cancels, and all the others shift.
    fn at_worst(&self, room: Rect) -> [Step; 2] {
        let (k, reach) = (self.width, self.reach());
        let left = [0].into_iter().chain((1..k).step_by(2)).collect();
        let worst = Self { width: k, notches: [left, (1..k - 2).step_by(2).collect()] };
        let Straightening { moves, laid, .. } = straighten(worst.ends(), 3 * reach);
        let all = &laid[laid.len() - 1];
        let figure = worst.figure(3 * reach, all, all);

        let counting = format!(
            "How many moves can an end need? Take the worst notches, and follow the line from each \
             black one. It takes just one move, to cancel or to shift to its place. Black notches \
             fit only on every other row, so {k} rows need at most {}.",
            counted(reach / 2, "move"),
        );
        let names = moves.iter().zip(0..).map(|([change, _], i)| {
            let name = if matches!(change, Some(Move::Cancel(..))) { "cancel" } else { "shift" };
            (Rect::new(2 * i, k, 2 * i + 2, k), name.to_owned())
        });
        let close_up = Rect { x1: reach + 2, ..room };

        let thirds = format!(
            "A move takes two columns, so whatever the notches, an end is done within {reach}: one \
             width. Beyond that no line bends. A width for each end and one between them make the \
             3 of a long pipe."
        );
        let below = |i: i64| Rect::new(i * reach, -2, (i + 1) * reach, -2);
        let parts = [format!("end: {reach}"), "middle".to_owned(), format!("end: {reach}")];
        let dividers = [reach, 2 * reach].map(|x| Rect::new(x, -1, x, k + 1));
        let divided = figure.clone().with(Aid::Divider, dividers);
        [
            on_rect(close_up, counting, figure.with_labels(names)),
            on_rect(room, thirds, divided.with_labels((0..).map(below).zip(parts))),
        ]
    }

    /// The longest pipe with these notches that holds fewer dominoes than its colours allow.
    fn too_short(&self) -> Option<Step> {
        let mut last = None;
        for length in (1..=self.width).rev().map(|half| 2 * half) {
            let shape = self.shape(length);
            let (best, (black, white)) = (pack(&shape, Method::Auto).ok()?, shape.colour_counts());
            let is_too_short = best.dominoes < black.min(white);
            let caption = match is_too_short {
                true => format!(
                    "Why not cut the ends out too? Keep the first step's notches as extra cells, \
                     on a pipe only {length} long. The moves have no room, and only {} fit where \
                     the colours allow {}. The long pipe lost nothing, so shortening it this far \
                     would change the answer.",
                    counted(best.dominoes, "domino"),
                    black.min(white),
                ),
                false => "Too short a pipe can fail, though not with these notches. Try some on \
                          every other row, black ones below and white ones above."
                    .to_owned(),
            };
            let dominoes = Laid::of(&best.packing).dominoes().collect();
            let tiled = Tiled { dominoes, tracks: Vec::new() };
            let figure = self
                .figure(length, &tiled, &tiled)
                .with(Aid::Slot, self.slots(length))
                .with_uncovered(&best.uncovered);
            let room = Rect::new(-1, -1, length + 1, self.width + 1);
            last = Some(on_rect(room, caption, figure));
            if is_too_short {
                break;
            }
        }
        last
    }

    fn notch_cells(&self, length: i64) -> impl Iterator<Item = Rect> {
        let sides = [-1, length].into_iter().zip(&self.notches);
        sides.flat_map(|(x, rows)| rows.iter().map(move |&y| Rect::cell(Point::new(x, y))))
    }

    fn slots(&self, length: i64) -> impl Iterator<Item = Rect> {
        [-1, length]
            .into_iter()
            .flat_map(|x| (0..self.width).map(move |y| Rect::cell(Point::new(x, y))))
    }

    fn shape(&self, length: i64) -> Shape {
        Shape::from_disjoint(self.notch_cells(length).chain([Rect::new(0, 0, length, self.width)]))
    }

    /// What is not `old` fades in.
    fn figure(&self, length: i64, old: &Tiled, all: &Tiled) -> Figure {
        let role = |domino: &Rect| match domino.width() {
            1 => Aid::Turn,
            _ if domino.x0 & 1 == 1 => Aid::OutOfStep,
            _ => Aid::InStep,
        };
        let shape = self.shape(length);
        let board = Figure::of(&shape).with(Role::Chessboard, shape.rects());
        let mut figure = board.with_border(Role::Border, &shape);
        for (is_old, motion) in [(true, Motion::Still), (false, Motion::Appear)] {
            for aid in [Aid::InStep, Aid::OutOfStep, Aid::Turn] {
                let alike = all
                    .dominoes
                    .iter()
                    .filter(|d| role(d) == aid && old.dominoes.contains(d) == is_old);
                figure = figure.with_moving(aid.into(), alike.copied().collect(), motion.clone());
            }
        }
        let new = all.tracks.iter().copied().filter(|track| !old.tracks.contains(track));
        let figure = figure.with(Aid::Track, old.tracks.clone()).with_new(Aid::Track, new);
        figure.with(Aid::Notch, self.notch_cells(length))
    }
}

fn describe(moves: &[Option<Move>; 2]) -> String {
    let [left, right] = moves.map(|change| match change {
        Some(Move::Cancel(..)) => {
            "it cancels two notches of different colours: those have an even number of rows \
             between them, so standing dominoes fit"
        }
        Some(Move::Shift { .. }) => {
            "it shifts a notch down by an even number of rows, as far as it can go, to meet a \
             partner from the other end if there is one"
        }
        None => "it has nothing to do",
    });
    match left == right {
        true => format!("A move fills the next two columns. At each end, {left}."),
        false => format!(
            "A move fills the next two columns. On the left, {left}. On the right, {right}."
        ),
    }
}
