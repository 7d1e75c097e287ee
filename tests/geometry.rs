//! Shapes by corners, against shapes by cells.

mod common;

use common::*;
use fastrand::Rng;
use polypack::geometry::components;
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
