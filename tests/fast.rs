//! The block search, the grid matcher and the paper's method against one another and the oracle.

mod common;

use common::*;
use fastrand::Rng;
use polypack::dominoes::fast::{pack_by_blocks, pack_by_cells};
use polypack::{Method, PackResult, Shape, pack};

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
        for result in [&paper, &auto, &pack_by_blocks(&shape), &pack_by_cells(&shape).unwrap()] {
            validate(&cells, result);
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
