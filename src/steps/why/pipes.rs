//! Why the middle of a long pipe can run straight, as in the paper's Figure 12.

use super::close_up::CloseUp;
use super::notches::{Move, Straightening, Tiled, straighten};
use super::{Case, on_rect};
use crate::dominoes::paper::Pipe;
use crate::numbers::counted;
use crate::scene::{Aid, Figure};
use crate::steps::Step;
use crate::steps::laid::Laid;
use crate::{Method, Point, Rect, pack};

const LEGIBLE_WIDTHS: std::ops::RangeInclusive<i64> = 4..=12;

/// At each end two of these notches cancel and one shifts. They lose a domino in a short pipe.
pub fn built_in(chosen: Option<u32>) -> Vec<Step> {
    CloseUp { width: 8, notches: [vec![1, 4, 6], vec![2, 4, 7]] }.changed(chosen).steps()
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
    fn steps(&self) -> Vec<Step> {
        let (k, length, lift) = (self.width, 3 * self.reach(), self.reach() + 2);
        let room = Rect::new(-1, -1, length + 1, k + 1);
        let Straightening { moves, laid, bare } = straighten(self.ends(), length);
        let counted_as = |name: &str, old: &Tiled, all: &Tiled| {
            let label = format!("{name}: {}", counted(all.dominoes.len(), "domino"));
            self.figure(length, old, all).with_labels([(Rect::new(0, k, length, k), label)])
        };
        let given = laid[laid.len() - 1].jumbled(length, k);
        let above = counted_as("as it was", &given, &given).with_uncovered(&bare);

        let opening = format!(
            "Above is a pipe {k} wide, packed anyhow. A domino that sticks out into the rest of the \
             shape makes a notch, and puts its row out of step. Below we keep just those, and pack \
             again. Pick the cells at either end to change the notches."
        );
        let closing = format!(
            "Now the rows run straight between the dashes, however long the pipe is, and no \
             domino is lost. {}",
            self.outcome(length, bare.len()),
        );
        let rounds = moves.iter().zip(1..).map(|(round, number)| describe(round, number));
        let captions = [opening].into_iter().chain(rounds).chain([closing]);
        let step = |(index, caption): (usize, String)| {
            let figure = counted_as("packed again", &laid[index.saturating_sub(1)], &laid[index]);
            let mut figure = figure.with(Aid::Slot, self.slots(length));
            if index + 1 == laid.len() {
                let depth = 2 * moves.len() as i64;
                // A stranded cell belongs to the end beside it.
                let margin = if bare.is_empty() { 0 } else { 2 };
                let dividers = [depth, length - depth - margin].map(|x| Rect::new(x, -1, x, k));
                figure = figure.with_new(Aid::Divider, dividers).with_uncovered(&bare);
            }
            let both = Rect { y1: room.y1 + lift + 1, ..room };
            on_rect(both, caption, figure.with_inset(&above, Point::new(0, lift)))
        };
        captions.enumerate().map(step).chain(self.at_worst(room)).chain(self.too_short()).collect()
    }

    /// Why no packing of the pipe could leave fewer cells uncovered.
    fn outcome(&self, length: i64, bare: usize) -> String {
        let black = self.notch_cells(length).filter(|cell| cell.lower_left().is_black()).count();
        match bare {
            0 => "Every cell is covered, so no packing could hold more.".to_owned(),
            _ => format!(
                "A notch with no partner strands a cell. But with {black} black and {} white \
                 among the notches, any packing leaves {} uncovered.",
                self.notch_cells(length).count() - black,
                counted(bare, "cell"),
            ),
        }
    }

    /// Notches that need a move for every two rows: one cancels, and all the others shift.
    fn at_worst(&self, room: Rect) -> [Step; 2] {
        let (k, reach, length) = (self.width, self.reach(), 3 * self.reach());
        let rows: Vec<i64> = [0].into_iter().chain((1..k).step_by(2)).collect();
        let worst = Self { width: k, notches: [rows.clone(), rows] };
        let Straightening { moves, laid, .. } = straighten(worst.ends(), length);
        let all = &laid[laid.len() - 1];
        let divided = |columns: Vec<i64>| -> Figure {
            let dividers = columns.into_iter().map(|x| Rect::new(x, -1, x, k + 1));
            worst.figure(length, all, all).with_new(Aid::Divider, dividers)
        };

        let counting = format!(
            "How many moves can an end need? Take the worst notches, and follow the line from \
             each black one: it bends in just one move. Notches of one colour fit only on \
             every other row, so {k} rows need at most {}.",
            counted(reach / 2, "move"),
        );
        let starts = (0..2 * moves.len() as i64).step_by(2);
        let numbers = starts.clone().map(|x| (Rect::new(x, k, x + 2, k), (x / 2 + 1).to_string()));
        let numbered = divided(starts.map(|x| x + 2).collect()).with_labels(numbers);

        let thirds = format!(
            "A move takes two columns, so whatever the notches, an end is done within {reach}: one \
             width. The two ends take two widths. So a pipe 3 widths long has a middle in which no \
             line bends. The method cuts that out, but for a margin of 2 columns at each end."
        );
        let below = |i: i64| Rect::new(i * reach, -1, (i + 1) * reach, 0);
        let parts = [format!("end: {reach}"), "middle".to_owned(), format!("end: {reach}")];
        let in_thirds = divided(vec![reach, 2 * reach]).with_labels((0..).map(below).zip(parts));
        [
            on_rect(Rect { x1: reach + 1, ..room }, counting, numbered),
            on_rect(room, thirds, in_thirds),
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
                    "Why not cut the ends out too? Put the first step's notches on a pipe only \
                     {length} long. The moves have no room, and only {} fit where the colours \
                     allow {}. So shortening a pipe this far would change the answer.",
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
}

fn describe(moves: &[Option<Move>; 2], number: usize) -> String {
    let [left, right] = moves.map(|change| match change {
        Some(Move::Cancel(..)) => {
            "it cancels two notches of different colours: those have an even number of rows \
             between them, so standing dominoes fit"
        }
        Some(Move::Shift { .. }) => {
            "it shifts a notch down past standing dominoes, as far as they fit. Since both ends aim \
             for the lowest rows, their notches can meet"
        }
        None => "every row just runs on",
    });
    let ends = match left == right {
        true => format!("At each end, {left}"),
        false => format!("On the left, {left}. On the right, {right}"),
    };
    format!("Move {number} fills the next two columns. {ends}.")
}
