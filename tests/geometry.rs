//! Shapes by corners, against shapes by cells.

mod common;

use common::*;
use fastrand::Rng;
use polypack::dominoes::paper::{Carving, Run};
use polypack::geometry::{MAX_COORDINATE, components, largest_stretch, stretched};
use polypack::{ErrorKind, Point, Rect, Shape};

fn corners_by_cells(cells: &Cells) -> usize {
    let points: Cells =
        cells.iter().flat_map(|&(x, y)| cells_in(Rect::new(x, y, x + 2, y + 2))).collect();
    let at = |&(x, y): &Cell| {
        let around = [(x, y), (x - 1, y), (x - 1, y - 1), (x, y - 1)].map(|c| cells.contains(&c));
        match around.iter().filter(|&&inside| inside).count() {
            1 | 3 => 1,
            2 if around[0] == around[2] => 2,
            _ => 0,
        }
    };
    points.iter().map(at).sum()
}

#[test]
fn measures_and_rectangles_match_the_cells() {
    let mut point_contacts = 0;
    for seed in 0..1500 {
        let cells = random_cells(seed, 14);
        let shape = shape_of(&cells);
        assert_eq!(cells_of(&shape.rects()), cells, "seed {seed}");
        assert_eq!(shape.area(), cells.len() as u128);
        assert_eq!(shape.corners(), corners_by_cells(&cells), "seed {seed}");
        assert!(shape.rects().len() <= shape.corners());
        for (x, y) in cells_in(Rect::new(-3, -3, 3, 3)) {
            assert_eq!(shape.contains(Point::new(x, y)), cells.contains(&(x, y)));
        }
        let distinct: std::collections::BTreeSet<_> = shape.rings().concat().into_iter().collect();
        point_contacts += shape.corners() - distinct.len();
    }
    assert!(point_contacts > 100);
}

#[test]
fn union_and_difference_match_the_cells() {
    for seed in 0..1000 {
        let (a, b) = (random_cells(seed, 14), random_cells(seed * 7 + 1, 14));
        assert_eq!(shape_of(&a).union(&shape_of(&b)).unwrap(), shape_of(&(&a | &b)));
        assert_eq!(shape_of(&a).difference(&shape_of(&b)).unwrap(), shape_of(&(&a - &b)));
    }
}

#[test]
fn outlines_fill_back_to_the_shape_from_any_start_and_either_way_round() {
    for seed in 0..1000 {
        let mut rng = Rng::with_seed(seed);
        let shape = shape_of(&random_cells(seed, 14));
        let mut rings = shape.rings();
        for ring in &mut rings {
            let start = rng.usize(..ring.len());
            ring.rotate_left(start);
            if rng.bool() {
                ring.reverse();
                ring.push(ring[0]);
            }
        }
        assert_eq!(Shape::from_rings(rings).unwrap(), shape, "seed {seed}");
    }
}

#[test]
fn crossing_rings_fill_by_the_even_odd_rule() {
    for seed in 0..1000 {
        let mut rng = Rng::with_seed(seed);
        let rects: Vec<_> = (0..8).map(|_| random_rect(&mut rng, 8, 6)).collect();
        let odd = rects.iter().fold(Cells::new(), |odd, &rect| &odd ^ &cells_of(&[rect]));
        let rings = rects
            .iter()
            .map(|r| [[r.x0, r.y0], [r.x1, r.y0], [r.x1, r.y1], [r.x0, r.y1]].map(Point::from));
        assert_eq!(Shape::from_rings(rings).unwrap(), shape_of(&odd), "seed {seed}");
    }
}

#[test]
fn components_join_along_edges_but_not_at_points() {
    let rects = [[0, 0, 2, 2], [2, 2, 4, 4], [2, 4, 3, 9], [4, 3, 9, 4]].map(Rect::from);
    assert_eq!(components(&rects), [rects[..1].to_vec(), rects[1..].to_vec()]);
}

#[test]
fn the_widest_shape_has_an_exact_area_and_a_wider_one_is_refused() {
    let far = 10_i64.pow(15);
    let widest = Shape::from_rects([Rect::new(-far, -far, far, far)]).unwrap();
    assert_eq!(widest.area(), 4 * 10_u128.pow(30));
    let refusal = Shape::from_rects([Rect::new(0, 0, far + 1, 1)]).unwrap_err();
    assert_eq!(refusal.kind(), ErrorKind::Limit);
}

fn black_surplus(cells: &Cells) -> i64 {
    cells.iter().map(|(x, y)| 1 - 2 * ((x + y) & 1)).sum()
}

/// Lays the square that the first cell left forces, until one does not fit.
fn is_tiled_by_squares(mut cells: Cells, side: i64) -> bool {
    while let Some(&(x, y)) = cells.first() {
        if !cells_in(Rect::new(x, y, x + side, y + side)).all(|cell| cells.remove(&cell)) {
            return false;
        }
    }
    true
}

#[test]
fn stretching_keeps_the_corners_and_the_balance_of_colours() {
    for seed in 0..200 {
        let cells = moved(&random_cells(seed, 10), &mut Rng::with_seed(seed));
        let (shape, factor, side) = (shape_of(&cells), 3 + seed % 3, 1 + seed / 3 % 2);
        assert_eq!(stretched(&shape, 1, side).unwrap(), shape);
        let longer = stretched(&shape, factor, side).unwrap();
        let more = cells_of(&longer.rects());
        assert_eq!(longer, shape_of(&more), "seed {seed}");
        assert_eq!(corners_by_cells(&more), corners_by_cells(&cells), "seed {seed}");
        assert_eq!(black_surplus(&more), black_surplus(&cells), "seed {seed}");
        assert!(more.len() >= cells.len() && more.len() <= cells.len() * 36);
    }
}

#[test]
fn stretching_keeps_whether_squares_tile_a_shape() {
    let mut verdicts = [0, 0];
    for seed in 0..300 {
        let mut rng = Rng::with_seed(seed);
        let (side, factor) = (rng.i64(2..6), rng.u64(2..6));
        let square = |_| {
            let [x, y] = [(); 2].map(|()| rng.i64(-2..2) * side + i64::from(rng.u32(..10) == 0));
            Rect::new(x, y, x + side, y + side)
        };
        let shape = Shape::from_rects((0..6).map(square)).unwrap();
        let longer = stretched(&shape, factor, side as u64).unwrap();
        let [cells, more] = [&shape, &longer].map(|shape| cells_of(&shape.rects()));
        assert_eq!(black_surplus(&more), black_surplus(&cells), "seed {seed}");
        let is_tiled = is_tiled_by_squares(cells, side);
        assert_eq!(is_tiled_by_squares(more, side), is_tiled, "seed {seed}");
        verdicts[usize::from(is_tiled)] += usize::from(longer != shape);
    }
    assert!(verdicts.iter().all(|&count| count > 50), "{verdicts:?}");
}

#[test]
fn the_largest_stretch_goes_up_to_the_limit_and_no_further() {
    for seed in 0..300 {
        let near = random_cells(seed, 12);
        let cells = if seed % 3 == 0 { near } else { moved(&near, &mut Rng::with_seed(seed)) };
        let (shape, side) = (shape_of(&cells), 1 + seed % 7);
        let largest = largest_stretch(&shape);
        let Some(bounds) = stretched(&shape, largest, side).unwrap().bounds() else { continue };
        let reach = [bounds.x1, bounds.y1, bounds.width(), bounds.height()].into_iter().max();
        assert!((MAX_COORDINATE - 200..=MAX_COORDINATE).contains(&reach.unwrap()), "seed {seed}");
        for factor in [3 * largest, u64::MAX] {
            let error = stretched(&shape, factor, side).unwrap_err();
            assert!(error.kind() == ErrorKind::Limit && error.to_string().contains("±10^15"));
        }
    }
    let far = MAX_COORDINATE;
    for shape in [Shape::default(), Shape::from_rects([Rect::new(-far, 0, far, 5)]).unwrap()] {
        assert_eq!(largest_stretch(&shape), 1);
        assert_eq!(stretched(&shape, 1, 2).unwrap(), shape);
        assert_eq!(stretched(&shape, 0, 2).unwrap_err().kind(), ErrorKind::Input);
    }
}

#[test]
fn the_graph_of_the_two_rooms_stops_growing_when_they_are_stretched() {
    for (factor, cells, vertices) in [
        (1, 572..573, [386, 570]),
        (5, 4_812..4_813, [644, 4_778]),
        (100, 1_227_642..1_227_643, [644, 170_960]),
        (10_u64.pow(6), 115 * 10_u128.pow(12)..125 * 10_u128.pow(12), [644, 166_800]),
        (10_u64.pow(13), 115 * 10_u128.pow(26)..125 * 10_u128.pow(26), [644, 166_800]),
    ] {
        let shape = stretched(&example("rooms"), factor, 2).unwrap();
        assert!(shape.corners() == 34 && cells.contains(&shape.area()), "{factor}");
        for (offset, vertices) in [2, 51].into_iter().zip(vertices) {
            let carving = Carving::new(&shape, &mut |_| {}).unwrap();
            let run = Run::new(&shape, carving, offset, usize::MAX, &mut |_| {}).unwrap();
            assert_eq!((run.graph.size(), run.result.uncovered.len()), (vertices, 2), "{factor}");
        }
    }
}
