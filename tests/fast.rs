//! The block search, the grid matcher and the paper's method against one another and the oracle.

mod common;

use common::*;
use fastrand::Rng;
use polypack::dominoes::fast::pack_by_blocks;
use polypack::steps::Offset;
use polypack::{ErrorKind, Method, PackResult, Rect, Shape, pack};

/// Z as a set of cells, however it was cut into rectangles.
fn proof(result: &PackResult) -> Shape {
    Shape::from_rects(result.certificate.clone().expect("a certificate")).unwrap()
}

#[test]
fn every_method_reaches_the_oracles_count_with_the_same_certificate() {
    let mut proofs = 0;
    for seed in 0..3000 {
        let cells = random_cells(seed, if seed % 10 < 2 { 40 } else { 14 });
        let cells = moved(&cells, &mut Rng::with_seed(seed));
        let (shape, most) = (shape_of(&cells), most_dominoes(&cells));
        let paper = pack(&shape, Method::Paper).unwrap();
        let auto = pack(&shape, Method::Auto).unwrap();
        let naive = pack(&shape, Method::Naive).unwrap();
        for result in [&paper, &auto, &naive, &pack_by_blocks(&shape).unwrap()] {
            validate(&cells, result);
            result.verify(&shape).unwrap();
            assert_eq!(result.dominoes, most, "seed {seed}");
            assert_eq!(proof(result), proof(&paper), "seed {seed}");
        }
        proofs += usize::from(![Shape::default(), shape].contains(&proof(&paper)));
    }
    assert!(proofs > 500, "{proofs} certificates were neither nothing nor everything");
}

#[test]
fn a_small_offset_is_certified_exactly_when_it_reaches_the_maximum() {
    let (mut reached, mut missed) = (0, 0);
    for seed in 0..3000 {
        let cells = random_cells(seed, 20);
        let result = pack(&shape_of(&cells), Method::PaperWithOffset(seed / 4 % 3)).unwrap();
        validate(&cells, &result);
        assert_eq!(result.maximum, result.dominoes == most_dominoes(&cells), "seed {seed}");
        *(if result.maximum { &mut reached } else { &mut missed }) += 1;
    }
    assert!(reached > 200 && missed > 200, "{reached} reached, {missed} missed");
}

#[test]
fn the_naive_method_refuses_a_large_shape_before_it_does_any_work() {
    for (width, height) in [(8193, 8192), (1, 5_000_000), (HUGE, HUGE), (1, HUGE), (HUGE, 1)] {
        let shape = Shape::from_rects([Rect::new(0, 0, width, height)]).unwrap();
        let error = pack(&shape, Method::Naive).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Limit);
        assert!(error.to_string().contains("67,108,864 cells at most; use the auto"), "{error}");
        proved(&shape, pack(&shape, Method::Auto).unwrap());
    }
}

/// A grid keeps only some stretches of each row. Here they start and end at every place, and the
/// gaps between them have every length, so each is next in memory to one that it does not touch.
#[test]
fn scattered_pieces_on_one_grid_reach_the_oracles_count() {
    for seed in 0..1500 {
        let mut rng = Rng::with_seed(seed);
        let mut cells = Cells::new();
        for _ in 0..rng.usize(1..40) {
            let (x, y) = (rng.i64(-70..70), rng.i64(-4..4));
            cells.extend(cells_in(Rect::new(x, y, x + rng.i64(1..12), y + rng.i64(1..3))));
        }
        let result = pack(&shape_of(&cells), Method::Naive).unwrap();
        validate(&cells, &result);
        assert_eq!(result.dominoes, most_dominoes(&cells), "seed {seed}");
    }
}

#[test]
fn the_naive_method_is_named_by_its_option_and_takes_no_offset() {
    assert_eq!(Method::from_options(Some("naive"), None), Ok(Method::Naive));
    assert_eq!(
        Method::from_options(Some("naive"), Some(Offset::Auto)).unwrap_err().kind(),
        ErrorKind::Input
    );
}
