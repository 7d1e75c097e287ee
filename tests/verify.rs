//! `verify` accepts true results, and rejects each way of spoiling one.

mod common;

use common::*;
use fastrand::Rng;
use polypack::{
    ErrorKind, Method, PackResult, Point, ReasonKind, Rect, Shape, TileResult, pack, read, tile,
};
use std::collections::BTreeMap;

/// Two rooms, one with a spare black cell and one with a spare white, and a neck between.
const ROOMS: &str =
    "#.###....###.#\n#####....#####\n##############\n#####....#####\n#####....#####";

fn shape(text: &str) -> Shape {
    read(text, None).unwrap().shape
}

#[track_caller]
fn assert_wrong(outcome: polypack::Result<()>, flaw: &str) {
    let error = outcome.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Wrong);
    assert!(error.to_string().contains(flaw), "{error}");
}

#[test]
fn a_spoiled_packing_is_rejected_for_the_right_reason() {
    let shape = shape(ROOMS);
    let good = pack(&shape, Method::Auto).unwrap();
    good.verify(&shape).unwrap();
    let spoiled = |spoil: fn(&mut PackResult)| {
        let mut result = good.clone();
        spoil(&mut result);
        result.verify(&shape)
    };
    assert_wrong(spoiled(|r| r.corners += 2), "corners");
    assert_wrong(spoiled(|r| r.area += 2), "area");
    assert_wrong(spoiled(|r| r.dominoes += 1), "count");
    assert_wrong(spoiled(|r| r.uncovered.clear()), "partition");
    assert_wrong(spoiled(|r| r.uncovered[0].y += 1), "partition");
    assert_wrong(spoiled(|r| r.packing.horizontal.push(r.packing.horizontal[0])), "partition");
    assert_wrong(
        spoiled(|r| r.packing.horizontal.push(Rect::cell(r.uncovered.remove(0)))),
        "odd width",
    );
    assert_wrong(
        spoiled(|r| r.packing.vertical.push(Rect::cell(r.uncovered.remove(0)))),
        "odd height",
    );
    assert_wrong(spoiled(|r| r.packing.vertical.push(Rect::new(2, 2, 0, 0))), "empty");
    assert_wrong(spoiled(|r| r.uncovered.push(Point::new(i64::MAX, i64::MIN))), "out of range");
    assert_wrong(spoiled(|r| r.certificate = None), "disagree");
    assert_wrong(spoiled(|r| r.certificate = Some(vec![])), "bound");
    assert_wrong(
        spoiled(|r| r.certificate = Some(vec![Rect::new(20, 1, 21, 2)])),
        "leaves the shape",
    );
    assert_wrong(spoiled(|r| r.certificate = Some(vec![Rect::new(0, 0, 2, 2); 2])), "overlaps");
    // This has the right colour count, but is not closed.
    assert_wrong(
        spoiled(|r| r.certificate = Some(vec![Rect::new(2, 2, 3, 3)])),
        "neighbour outside",
    );
}

#[test]
fn a_packing_that_falls_short_cannot_borrow_a_certificate() {
    let shape = shape("####\n####");
    let mut result = pack(&shape, Method::Auto).unwrap();
    result.packing.horizontal = vec![Rect::new(0, 0, 4, 1), Rect::new(0, 1, 2, 2)];
    result.packing.vertical.clear();
    (result.uncovered, result.dominoes) = (vec![Point::new(2, 1), Point::new(3, 1)], 3);
    assert_wrong(result.verify(&shape), "bound");
    (result.maximum, result.certificate) = (false, None);
    result.verify(&shape).unwrap();
}

#[test]
fn altered_certificates_are_judged_as_the_cells_judge_them() {
    let (mut accepted, mut rejected) = (0, 0);
    for seed in 0..3000 {
        let (cells, mut rng) = (random_cells(seed, 8), Rng::with_seed(seed));
        let shape = shape_of(&cells);
        let mut result = pack(&shape, Method::Auto).unwrap();
        result.verify(&shape).unwrap();

        let z = &cells_of(&result.certificate.unwrap()) ^ &cells_of(&[random_rect(&mut rng, 8, 2)]);
        result.certificate = Some(shape_of(&z).rects());
        let blacks =
            |of: &Cells| of.iter().copied().filter(|(x, y)| (x + y) % 2 == 0).collect::<Vec<_>>();
        let closed = blacks(&z)
            .into_iter()
            .flat_map(neighbours)
            .all(|c| z.contains(&c) || !cells.contains(&c));
        let tight =
            blacks(&cells).len() + z.len() == result.dominoes as usize + 2 * blacks(&z).len();
        let proves = z.is_subset(&cells) && closed && tight;
        assert_eq!(result.verify(&shape).is_ok(), proves, "seed {seed}");
        *(if proves { &mut accepted } else { &mut rejected }) += 1;
    }
    assert!(accepted > 5 && rejected > 1000, "{accepted} accepted, {rejected} rejected");
}

/// How many of the rectangles hold each cell.
fn depths(rects: impl IntoIterator<Item = Rect>) -> BTreeMap<Cell, usize> {
    let mut depths = BTreeMap::new();
    rects.into_iter().flat_map(cells_in).for_each(|cell| *depths.entry(cell).or_default() += 1);
    depths
}

#[test]
fn any_rectangles_are_taken_for_a_part_of_the_shape_exactly_when_they_are_one() {
    let (mut parts, mut others) = (0, 0);
    for seed in 0..4000 {
        let cells = random_cells(seed, 12);
        let shape = shape_of(&cells);
        let mut rng = Rng::with_seed(seed);
        let mut rects = shape.rects();
        rects.retain(|_| rng.bool());
        rects.extend((0..rng.usize(..3)).map(|_| random_rect(&mut rng, 12, 3)));
        let is_part = depths(rects.clone()).iter().all(|(cell, &n)| n == 1 && cells.contains(cell));

        let mut result = pack(&shape, Method::Auto).unwrap();
        result.certificate = Some(rects);
        let flaw = result.verify(&shape).err().map(|flaw| flaw.to_string()).unwrap_or_default();
        assert_eq!(!flaw.contains("overlaps itself or leaves"), is_part, "seed {seed}: {flaw}");
        *(if is_part { &mut parts } else { &mut others }) += 1;
    }
    assert!(parts > 1000 && others > 1000, "{parts} parts, {others} others");
}

#[test]
fn moved_blocks_are_a_partition_exactly_when_the_cells_say_so() {
    let (mut accepted, mut rejected) = (0, 0);
    for seed in 0..4000 {
        let cells = random_cells(seed, 20);
        let shape = shape_of(&cells);
        let mut rng = Rng::with_seed(seed);
        let mut result = tile(&shape, 1).unwrap();
        let blocks = result.blocks.as_mut().unwrap();
        rng.shuffle(blocks);
        for block in blocks.iter_mut().take(2) {
            let (dx, dy) = (rng.i64(-1..3) / 2, rng.i64(-2..2) / 2);
            *block = Rect::new(block.x0 + dx, block.y0 + dy, block.x1 + dx, block.y1 + dy);
        }
        let holds = depths(blocks.clone()).into_iter().eq(cells.iter().map(|&cell| (cell, 1)));
        assert_eq!(result.verify(&shape).is_ok(), holds, "seed {seed}");
        *(if holds { &mut accepted } else { &mut rejected }) += 1;
    }
    assert!(accepted > 1000 && rejected > 1000, "{accepted} accepted, {rejected} rejected");
}

#[test]
fn a_spoiled_tiling_is_rejected() {
    let shape = shape("####\n####");
    let spoiled = |spoil: fn(&mut TileResult)| {
        let mut result = tile(&shape, 2).unwrap();
        spoil(&mut result);
        result.verify(&shape)
    };
    assert_wrong(spoiled(|r| r.size = 4), "multiple");
    assert_wrong(spoiled(|r| r.size = 0), "size");
    assert_wrong(spoiled(|r| r.blocks = Some(vec![Rect::new(0, 0, 2, 2); 2])), "partition");
    assert_wrong(spoiled(|r| r.blocks = None), "needs blocks");
}

#[test]
fn a_refusal_to_tile_holds_exactly_when_the_sweep_finds_no_tiling() {
    let refusal = tile(&shape("#"), 2).unwrap();
    let mut tileable = 0;
    for seed in 0..3000 {
        let mut rng = Rng::with_seed(seed);
        let side = rng.i64(2..=3);
        let corners = (0..rng.usize(1..5)).map(|_| random_rect(&mut rng, 10, 1));
        let shape =
            Shape::from_rects(corners.map(|c| Rect::new(c.x0, c.y0, c.x0 + side, c.y0 + 2 * side)))
                .unwrap();
        let mut result = tile(&shape, side as u64).unwrap();
        result.verify(&shape).unwrap();
        if result.tileable {
            (result.tileable, result.blocks, result.reason) = (false, None, refusal.reason);
            assert_wrong(result.verify(&shape), "does have a tiling");
            tileable += 1;
        }
    }
    assert!((500..2500).contains(&tileable), "{tileable}");
}

/// Every obstacle on the first line that has one, found row by row.
fn first_obstacles(cells: &Cells, side: i64) -> Vec<(ReasonKind, i64, i64, i64)> {
    let has = |x, y| cells.contains(&(x, y));
    let in_step = |x: i64, y| (1..).take_while(|back| has(x - back, y)).count() as i64 % side == 0;
    let runs = |holds: &dyn Fn(i64) -> bool| -> Vec<(i64, i64)> {
        let starts = (-20..20).filter(|&y| holds(y) && !holds(y - 1));
        starts.map(|y0| (y0, (y0..).find(|&y| !holds(y)).unwrap())).collect()
    };
    let on_line = |x: i64| -> Vec<_> {
        let ends = runs(&|y| has(x - 1, y) && !has(x, y)).into_iter();
        let cuts = ends.filter(|&(y0, y1)| (y0..y1).any(|y| !in_step(x, y)));
        let columns = runs(&|y| has(x, y) && in_step(x, y)).into_iter();
        let misfits = columns.filter(|(y0, y1)| (y1 - y0) % side != 0);
        let cuts = cuts.map(|(y0, y1)| (ReasonKind::Misaligned, x, y0, y1));
        cuts.chain(misfits.map(|(y0, y1)| (ReasonKind::Length, x, y0, y1))).collect()
    };
    (-20..20).map(on_line).find(|obstacles| !obstacles.is_empty()).unwrap_or_default()
}

#[test]
fn a_reason_holds_exactly_when_it_is_an_obstacle_on_the_first_line_with_one() {
    let kinds = [ReasonKind::Misaligned, ReasonKind::Length];
    let mut seen = Vec::new();
    for seed in 0..150 {
        let mut rng = Rng::with_seed(seed);
        let side = rng.i64(2..=3);
        let corners = (0..rng.usize(2..6)).map(|_| random_rect(&mut rng, 6, 1));
        // With no height amiss at first, the sweep gets far enough to meet a misaligned edge.
        let y_of = |corner: Rect| corner.y0 - (seed % 2) as i64 * corner.y0.rem_euclid(side);
        let squares = corners.map(|c| Rect::new(c.x0, y_of(c), c.x0 + side, y_of(c) + side));
        let shape = Shape::from_rects(squares).unwrap();
        let mut result = tile(&shape, side as u64).unwrap();
        let Some(mut reason) = result.reason else { continue };
        result.verify(&shape).unwrap();
        seen.push(reason.kind);

        let obstacles = first_obstacles(&cells_of(&shape.rects()), side);
        for (kind, x) in kinds.into_iter().flat_map(|kind| (-4..7).map(move |x| (kind, x))) {
            for (y0, y1) in cells_in(Rect::new(-3, -3, 6, 6)) {
                (reason.kind, reason.x, reason.y0, reason.y1) = (kind, x, y0, y1);
                result.reason = Some(reason);
                let holds = obstacles.contains(&(kind, x, y0, y1));
                assert_eq!(result.verify(&shape).is_ok(), holds, "seed {seed}: {reason:?}");
            }
        }
        for (x, y0, y1) in [(i64::MIN, 0, 1), (i64::MAX, 0, 1), (0, i64::MIN, i64::MAX)] {
            (reason.x, reason.y0, reason.y1) = (x, y0, y1);
            result.reason = Some(reason);
            assert_wrong(result.verify(&shape), "reason's");
        }
    }
    assert!(kinds.iter().all(|kind| seen.iter().filter(|&other| other == kind).count() > 20));
}
