//! Why the middle of a long pipe can run straight, as in Lemma 7, and be cut out.

use super::notches::{NotchedPipe, Tiled};
use super::on_rect;
use crate::Rect;
use crate::dominoes::paper::Pipe;
use crate::say;
use crate::scene::{Annotation, Figure, Role};
use crate::steps::Step;

/// Narrow enough for a finger to pick a notch on a phone, and wide enough for both moves at once.
const WIDTH: i64 = 4;
const LENGTH: i64 = 10;

/// The left end needs both moves, and then agrees with the right.
const MIXED: [&[i64]; 2] = [&[0, 1, 3], &[1]];

/// One notch at each end, and then whichever the reader has chosen.
pub fn moves(chosen: Option<u32>) -> [Step; 3] {
    let single = pipe([&[2], &[0]]);
    let mut many = pipe(MIXED);
    if let Some(bits) = chosen {
        let rows = |skip| (0..WIDTH).filter(|y| bits >> (skip + y) & 1 == 1).collect();
        many.notches = [0, WIDTH].map(rows);
    }
    let straight = many.straightened();
    let black = many.notch_cells().filter(|cell| cell.lower_left().is_black()).count();
    let white = many.notch_cells().count() - black;
    let outcome = match straight.bare.len() {
        0 => say!("why-pipe-settled"),
        cells => say!("why-pipe-mismatch", cells, black, white),
    };
    [
        single.step(say!("why-pipe-jumbled"), single.figure(&single.jumbled())),
        single.step(say!("why-pipe-slide"), single.figure(&single.straightened())),
        many.step(outcome, many.figure(&straight).with(Annotation::Slot, many.slots())),
    ]
}

/// The notches that need the most moves, and what the method cuts out between them.
pub fn cut() -> Option<Step> {
    let worst = NotchedPipe { length: 4 * WIDTH, ..pipe([MIXED[0]; 2]) };
    let middle = Pipe { rect: Rect::new(0, 0, worst.length, WIDTH) }.middle()?;
    let above = |x0, x1| Rect::new(x0, WIDTH, x1, WIDTH);
    let labels = [
        (above(0, middle.x0), say!("label-end")),
        (above(middle.x0, middle.x1), say!("label-middle")),
        (above(middle.x1, worst.length), say!("label-end")),
    ];
    let dividers = [middle.x0, middle.x1].map(|x| Rect::new(x, -1, x, WIDTH + 1));
    let figure = worst
        .figure(&worst.straightened())
        .with_new(Role::PipeMiddle, [middle])
        .with_new(Annotation::Divider, dividers)
        .with_labels(labels);
    Some(worst.step(say!("why-pipe-cut"), figure))
}

fn pipe(notches: [&[i64]; 2]) -> NotchedPipe {
    NotchedPipe { width: WIDTH, length: LENGTH, notches: notches.map(Vec::from) }
}

impl NotchedPipe {
    fn figure(&self, Tiled { dominoes, tracks, bare }: &Tiled) -> Figure {
        let shape = self.shape();
        let laid =
            |horizontal| dominoes.iter().copied().filter(move |d| (d.width() == 2) == horizontal);
        Figure::of(&shape)
            .with_new(Role::Dominoes { horizontal: true }, laid(true))
            .with_new(Role::Dominoes { horizontal: false }, laid(false))
            .with_border(Role::Border, &shape)
            .with_new(Annotation::Track, tracks.clone())
            .with(Annotation::Notch, self.notch_cells())
            .with_uncovered(bare)
    }

    fn step(&self, caption: String, figure: Figure) -> Step {
        on_rect(Rect::new(-1, -1, self.length + 1, WIDTH + 1), caption, figure)
    }
}
