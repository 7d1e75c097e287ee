//! The sweep, against placing one square at a time.

mod common;

use common::*;
use fastrand::Rng;
use polypack::squares::Sweep;
use polypack::{ReasonKind, Rect, Shape, tile};

/// The squares of the only possible tiling: the least cell left must be a square's corner.
fn tiling_by_cells(cells: &Cells, k: i64) -> Option<Vec<Rect>> {
    let (mut left, mut squares) = (cells.clone(), Vec::new());
    while let Some(&(x, y)) = left.first() {
        let square = Rect::new(x, y, x + k, y + k);
        cells_in(square).all(|cell| left.remove(&cell)).then(|| squares.push(square))?;
    }
    Some(squares)
}

/// Squares dropped at random, and half of the time one cell or strip toggled.
fn nearly_tileable(rng: &mut Rng, k: i64) -> Cells {
    let mut cells = Cells::new();
    for _ in 0..rng.usize(..60) {
        let Rect { x0, y0, .. } = random_rect(rng, 6 * k, 1);
        let square = cells_of(&[Rect::new(x0, y0, x0 + k, y0 + k)]);
        if cells.is_disjoint(&square) {
            cells.extend(square);
        }
    }
    if rng.bool() { &cells ^ &cells_of(&[random_rect(rng, 6 * k, k)]) } else { cells }
}

#[test]
fn the_sweep_agrees_with_the_cells_wherever_the_shape_is_moved() {
    let (mut tiled, mut misaligned, mut wrong_length) = (0, 0, 0);
    for seed in 0..4000 {
        let mut rng = Rng::with_seed(seed);
        let k = rng.i64(1..=4);
        let cells = nearly_tileable(&mut rng, k);
        let result = tile(&shape_of(&cells), k as u64).unwrap();
        assert_eq!(result.tileable, tiling_by_cells(&cells, k).is_some(), "seed {seed}");
        let elsewhere = tile(&shape_of(&moved(&cells, &mut rng)), k as u64).unwrap();
        assert_eq!(elsewhere.tileable, result.tileable, "seed {seed}");

        if let Some(blocks) = result.blocks {
            assert_eq!(cells_of(&blocks), cells, "seed {seed}");
            assert!(blocks.iter().all(|b| b.width() % k == 0 && b.height() % k == 0));
            assert!(blocks.len() <= result.corners);
            tiled += 1;
            continue;
        }
        let reason = result.reason.unwrap();
        let inside = |x| (reason.y0..reason.y1).filter(|&y| cells.contains(&(x, y))).count() as i64;
        let length = reason.y1 - reason.y0;
        if reason.kind == ReasonKind::Length {
            assert!(length % k != 0 && inside(reason.x) == length, "seed {seed}");
            wrong_length += 1;
        } else {
            assert_eq!((inside(reason.x - 1), inside(reason.x)), (length, 0), "seed {seed}");
            misaligned += 1;
        }
    }
    assert!(tiled > 1000 && misaligned > 100 && wrong_length > 100);
}

#[test]
fn the_trace_holds_the_phase_of_the_true_tiling_after_each_line() {
    for seed in 0..1000 {
        let mut rng = Rng::with_seed(seed);
        let k = rng.i64(2..=3);
        let cells = nearly_tileable(&mut rng, k);
        let Some(squares) = tiling_by_cells(&cells, k) else { continue };
        let mut sweep = Sweep::new(&shape_of(&cells), k);
        let mut after_line = std::collections::BTreeMap::new();
        while let Some(event) = sweep.next() {
            after_line.insert(event.edge.x, sweep.intervals());
        }
        for (x, intervals) in after_line {
            let rows = |y0, y1, phase| (y0..y1).map(move |y| (y, phase));
            let crossed = squares.iter().filter(|square| (square.x0..square.x1).contains(&x));
            let expected: Cells =
                crossed.flat_map(|s| rows(s.y0, s.y1, s.x0.rem_euclid(k))).collect();
            let traced: Cells = intervals.iter().flat_map(|i| rows(i.y0, i.y1, i.phase)).collect();
            assert_eq!(traced, expected, "seed {seed}");
            assert!(intervals.windows(2).all(|w| w[0].y1 < w[1].y0 || w[0].phase != w[1].phase));
        }
    }
}

#[test]
fn a_huge_square_is_one_block_and_a_side_of_zero_is_refused() {
    let board = Rect::new(-7, -7, 10_i64.pow(15) - 7, 10_i64.pow(15) - 7);
    let shape = Shape::from_rects([board]).unwrap();
    assert_eq!(tile(&shape, 1000).unwrap().blocks, Some(vec![board]));
    assert!(tile(&shape, 0).unwrap_err().to_string().contains("from 1"));
}
