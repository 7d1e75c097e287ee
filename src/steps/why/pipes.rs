//! Why the middle of a long pipe can run straight, as in Lemma 7, and be cut out.

use super::notches::{NotchedPipe, Tiled};
use super::on_rect;
use crate::dominoes::paper::Pipe;
use crate::say;
use crate::scene::{Annotation, Figure, Role};
use crate::steps::Step;
use crate::{Point, Rect, Shape};

/// Narrow enough for a finger to pick a notch on a phone, and wide enough for both moves at once.
const WIDTH: i64 = 4;
const LENGTH: i64 = 10;

/// The left end needs both moves, and then agrees with the right.
const MIXED: [&[i64]; 2] = [&[0, 1, 3], &[1]];

/// One notch, then two, and then whichever the reader has chosen.
pub fn moves(chosen: Option<u32>) -> [Step; 4] {
    let (single, pair) = (pipe([&[2], &[0]]), pipe([&[0, 3], &[]]));
    let mut many = pipe(MIXED);
    if let Some(bits) = chosen {
        let rows = |skip| (0..WIDTH).filter(|y| bits >> (skip + y) & 1 == 1).collect();
        many.notches = [0, WIDTH].map(rows);
    }
    let straight = many.straightened();
    let black = many.notch_cells().filter(|cell| cell.lower_left().is_black()).count();
    let white = many.notch_cells().count() - black;
    let outcome = match straight.bare.len() {
        0 => {
            say!("why-pipe-many")
        }
        cells => say!("why-pipe-mismatch", cells, black, white),
    };
    [
        single.step(say!("why-pipe-jumbled"), single.figure(&single.jumbled())),
        single.step(say!("why-pipe-slide"), single.figure(&single.straightened())),
        pair.step(say!("why-pipe-cancel"), pair.figure(&pair.straightened())),
        many.step(outcome, many.figure(&straight).with(Annotation::Slot, many.slots())),
    ]
}

/// The notches that need the most moves, in a pipe three widths long.
pub fn lengths() -> [Step; 2] {
    let worst = NotchedPipe { length: 3 * WIDTH, ..pipe([MIXED[0]; 2]) };
    let divided = |columns: &[i64], names: Vec<String>| {
        let lines = columns[1..].iter().filter(|&&x| x < worst.length);
        let tops = columns.windows(2).map(|x| Rect::new(x[0], WIDTH, x[1], WIDTH));
        worst
            .figure(&worst.straightened())
            .with_new(Annotation::Divider, lines.map(|&x| Rect::new(x, -1, x, WIDTH + 1)))
            .with_labels(tops.zip(names))
    };
    [
        worst.step(say!("why-pipe-moves"), divided(&[0, 2, 4], vec!["1".into(), "2".into()])),
        worst.step(
            say!("why-pipe-middle"),
            divided(
                &[0, WIDTH, 2 * WIDTH, 3 * WIDTH],
                vec![say!("label-end"), say!("label-middle"), say!("label-end")],
            ),
        ),
    ]
}

/// The chessboard's count, on a pipe of even length.
pub fn agreement() -> Step {
    let pipe = pipe(MIXED);
    let shape = pipe.shape();
    let count = |columns: [i64; 2]| {
        let end = Rect::new(columns[0], 0, columns[1], WIDTH);
        let is_here = |cell: &Point| end.contains(*cell);
        let notches = pipe.notch_cells().map(Rect::lower_left).filter(is_here);
        let (black, white): (Vec<_>, Vec<_>) = notches.partition(|cell| cell.is_black());
        (Rect { y0: WIDTH, ..end }, say!("label-notches", black = black.len(), white = white.len()))
    };
    let figure = Figure::of(&shape)
        .with(Role::Chessboard, shape.rects())
        .with_border(Role::Border, &shape)
        .with(Annotation::Track, pipe.straightened().tracks)
        .with(Annotation::Notch, pipe.notch_cells())
        .with_labels([[-1, 3], [LENGTH - 3, LENGTH + 1]].map(count));
    pipe.step(say!("why-pipe-ends"), figure)
}

/// What the method cuts out of two pipes that differ by one column.
pub fn odd_length() -> Option<Step> {
    let (mut figure, even) = (Figure::default(), 4 * WIDTH);
    for (length, y) in [(even, WIDTH + 3), (even + 1, 0)] {
        let rect = Rect::new(0, y, length, y + WIDTH);
        let (shape, middle) = (Shape::from_disjoint([rect]), Pipe { rect }.middle()?);
        let (cut, kept) = (middle.width(), length - middle.width());
        let label = say!("label-cut", length, cut, kept);
        figure = figure
            .with(Role::Chessboard, [rect])
            .with(Role::PipeMiddle, [middle])
            .with_border(Role::Border, &shape)
            .with_labels([(Rect { y0: rect.y1, ..rect }, label)]);
    }
    Some(on_rect(Rect::new(0, -1, even + 1, 2 * WIDTH + 5), say!("why-pipe-odd"), figure))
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
