//! Why the middle of a long pipe can run straight, as in the paper's Figure 12.

use super::notches::{End, Move};
use super::{Case, on_rect};
use crate::dominoes::paper::Pipe;
use crate::numbers::counted;
use crate::scene::{Aid, Figure, Motion, Role};
use crate::steps::Step;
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

    fn steps(&self) -> Vec<Step> {
        let (k, mut ends) = (self.width, self.ends());
        // Each end needs at most k columns, or one more if k is odd.
        let reach = k + k % 2;
        let length = 3 * reach;
        let laid = |[left, right]: &[End; 2]| -> Vec<Rect> {
            let mirrored = |d: &Rect| Rect { x0: length - d.x1, x1: length - d.x0, ..*d };
            left.dominoes.iter().copied().chain(right.dominoes.iter().map(mirrored)).collect()
        };
        let room = Rect::new(-1, -1, length + 1, k + 1);
        let figure = |old: &[Rect], all: &[Rect]| self.figure(length, old, all);

        let mut shown = laid(&ends);
        let caption = format!(
            "Here is a pipe {k} wide. The rest of a packing matters to it only where a domino \
             sticks in, at a notch. That puts the row out of step. Pick the cells at either end to \
             add or remove notches."
        );
        let mut steps = vec![on_rect(room, caption, figure(&shown, &shown))];
        while let moves @ ([Some(_), _] | [_, Some(_)]) = ends.each_ref().map(End::next_move) {
            ends.iter_mut().zip(moves).for_each(|(end, change)| end.advance(change));
            let now = laid(&ends);
            steps.push(on_rect(room, describe(moves), figure(&shown, &now)));
            shown = now;
        }

        let (used, mut all) = (ends[0].depth, shown.clone());
        let mut bare = Vec::new();
        for y in 0..k {
            let [from, to] =
                ends.each_ref().map(|end| used + i64::from(end.out_of_step.contains(&y)));
            let starts = (from..length - to - 1).step_by(2);
            all.extend(starts.map(|x| Rect::new(x, y, x + 2, y + 1)));
            bare.extend((from != to).then_some(Point::new(length - to - 1, y)));
        }
        let outcome = match bare.len() {
            0 => "Every cell is covered.".to_owned(),
            count => format!(
                "That leaves {} uncovered, all of one colour, as any packing must.",
                counted(count, "cell")
            ),
        };
        let straight = |old: &[Rect]| figure(old, &all).with_uncovered(&bare);
        let caption = format!(
            "Nothing is left to shift or cancel, so every row can now run straight through, \
             however long the pipe is. {outcome}"
        );
        steps.push(on_rect(room, caption, straight(&shown)));

        let third = |i: i64| Rect::new(i * reach, k, (i + 1) * reach, k);
        let names = [format!("end: {reach}"), "middle".to_owned(), format!("end: {reach}")];
        let thirds = straight(&all)
            .with_new(Aid::Divider, [reach, 2 * reach].map(|x| Rect::new(x, -1, x, k + 1)))
            .with_labels((0..).map(third).zip(names));
        let caption = format!(
            "A move takes 2 columns and settles about 2 rows, so {k} rows never need more than \
             {}: one width of pipe at each end. Add one for a middle, and that makes 3 widths. The middle \
             of a pipe that long can always run straight.",
            counted(reach / 2, "move"),
        );
        steps.push(on_rect(room, caption, thirds));
        steps.extend(self.too_short());
        steps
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
                    "Too short a pipe fails. At length {length} the moves have no room, and only \
                     {} fit where the colours allow {}. So the ends of a pipe must be kept, and \
                     only its middle can be cut out.",
                    counted(best.dominoes, "domino"),
                    black.min(white),
                ),
                false => "Too short a pipe can fail, though not with these notches. Try some on \
                          every other row, black ones below and white ones above."
                    .to_owned(),
            };
            let figure = self
                .board(length)
                .with(Aid::Notch, self.notch_cells(length))
                .with_links(&best.packing)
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

    fn shape(&self, length: i64) -> Shape {
        Shape::from_disjoint(self.notch_cells(length).chain([Rect::new(0, 0, length, self.width)]))
    }

    fn board(&self, length: i64) -> Figure {
        let shape = self.shape(length);
        let column = |x| (0..self.width).map(move |y| Rect::cell(Point::new(x, y)));
        Figure::of(&shape)
            .with(Aid::Slot, column(-1).chain(column(length)))
            .with(Role::Chessboard, shape.rects())
            .with_border(Role::Border, &shape)
    }

    /// The dominoes that are not `old` fade in.
    fn figure(&self, length: i64, old: &[Rect], all: &[Rect]) -> Figure {
        let role = |domino: &Rect| match domino.width() {
            1 => Aid::Turn,
            _ if domino.x0 & 1 == 1 => Aid::OutOfStep,
            _ => Aid::InStep,
        };
        let mut figure = self.board(length);
        for (is_old, motion) in [(true, Motion::Still), (false, Motion::Appear)] {
            for aid in [Aid::InStep, Aid::OutOfStep, Aid::Turn] {
                let alike = all.iter().filter(|d| role(d) == aid && old.contains(d) == is_old);
                figure = figure.with_moving(aid.into(), alike.copied().collect(), motion.clone());
            }
        }
        figure.with(Aid::Notch, self.notch_cells(length))
    }
}

fn describe(moves: [Option<Move>; 2]) -> String {
    let [left, right] = moves.map(|change| match change {
        Some(Move::Cancel(..)) => {
            "standing dominoes cancel two rows that were out of step, which works because their \
             notches differ in colour"
        }
        Some(Move::Shift { .. }) => {
            "standing dominoes shift a notch down by an even number of rows, so that the two \
             ends can line up"
        }
        None => "there is nothing to do",
    });
    match left == right {
        true => format!("Fill two more columns. At each end, {left}."),
        false => format!("Fill two more columns. On the left, {left}. On the right, {right}."),
    }
}
