//! Shapes with many long augmenting paths, in all eight positions. The solver is quick on them
//! when the sweep leaves few paths for the block search, so that count stands in for the time.

mod common;

use common::*;
use fastrand::Rng;
use polypack::dominoes::pack_reporting;
use polypack::dominoes::sweep::sweep;
use polypack::{Method, Point, Rect, Shape, pack};

const PATHS: i64 = 120;
const LEFT: Rect = Rect::new(-HUGE, -HUGE, 0, HUGE);

/// Cells of one colour, well inside a room.
fn holes(room: Rect, count: i64, black: bool, rng: &mut Rng) -> Vec<Rect> {
    let mut hole = || {
        let Point { x, y } =
            Point::new(rng.i64(room.x0 + 2..room.x1 - 3), rng.i64(room.y0 + 2..room.y1 - 2));
        Rect::cell(Point::new(x + i64::from(Point::new(x, y).is_black() != black), y))
    };
    (0..count).map(|_| hole()).collect()
}

/// Solid rectangles, with black holes in one room and white ones in another.
fn dipole(solid: &[Rect], [black, white]: [Rect; 2], count: i64, rng: &mut Rng) -> Shape {
    let holes = [holes(black, count, true, rng), holes(white, count, false, rng)];
    with_holes(solid, holes.concat().into_iter())
}

/// Two huge rooms, and passages from x = 0 to x = `length` that join them.
fn two_rooms(passages: impl IntoIterator<Item = Rect>, length: i64, rng: &mut Rng) -> Shape {
    let rooms = [LEFT, Rect::new(length, -HUGE, HUGE, HUGE)];
    dipole(&rooms.into_iter().chain(passages).collect::<Vec<_>>(), rooms, PATHS, rng)
}

fn diamond(x: i64, y: i64, radius: i64) -> impl Iterator<Item = Rect> + Clone {
    (0..=radius).map(move |i| Rect::new(x - i, y - radius + i, x + i + 1, y + radius - i + 1))
}

/// Turns or mirrors a shape, by a number below 8, and moves it by a cell or so.
fn placed(shape: &Shape, position: u8, rng: &mut Rng) -> Shape {
    let (dx, dy) = (rng.i64(0..2), rng.i64(0..2));
    let place = |Point { x, y }| {
        let (x, y) = if position & 1 == 0 { (x, y) } else { (y, x) };
        let flipped = |value: i64, bit: u8| if position & bit == 0 { value } else { -value };
        Point::new(flipped(x, 2) + dx, flipped(y, 4) + dy)
    };
    let rings = shape.rings().into_iter();
    Shape::from_rings(rings.map(|ring| ring.into_iter().map(place).collect::<Vec<_>>())).unwrap()
}

#[track_caller]
fn leaves_at_most(paths: u128, make: impl Fn(&mut Rng) -> Shape) {
    for position in 0..8 {
        let mut rng = Rng::with_seed(position.into());
        let shape = placed(&make(&mut rng), position, &mut rng);
        let most = proved(&shape, pack(&shape, Method::Auto).unwrap());
        let left = most - sweep(&shape, &mut |_| {}).unwrap().cover.packing.dominoes();
        assert!(left <= paths, "{left} paths are left in position {position}");
    }
}

#[test]
fn open_rooms_leave_no_path() {
    let room = Rect::new(-HUGE, -HUGE, HUGE, HUGE);
    let (right, corner) = (Rect { x0: 0, ..room }, Rect { y1: 0, ..LEFT });
    for poles in [[LEFT, right], [corner, Rect { y0: 0, ..right }], [corner, room]] {
        leaves_at_most(0, |rng| dipole(&[room], poles, PATHS, rng));
    }
}

#[test]
fn a_winding_corridor_is_filled_with_wires() {
    for width in [PATHS, 2 * PATHS + 5, 1_000_000] {
        // It goes right, up, back to the left, up and right again.
        let legs = [(0, 0, 9, 1), (8, 0, 9, 5), (2, 4, 9, 5), (2, 4, 3, 9), (2, 8, 12, 9)];
        let legs = legs.map(|(a, b, c, d)| Rect::new(a * width, b * width, c * width, d * width));
        leaves_at_most(2, |rng| two_rooms(legs, 12 * width, rng));
    }
}

#[test]
fn wires_are_shared_out_among_narrow_doors() {
    for doors in [10, 40] {
        leaves_at_most(doors as u128, |rng| {
            let door = |i: i64| Rect::new(0, i << 30, 1 << 30, (i << 30) + 10);
            two_rooms((0..doors).map(door), 1 << 30, rng)
        });
    }
}

#[test]
fn wires_follow_a_sloping_corridor() {
    for (width, rise) in [(PATHS, 1), (8 * PATHS, 1), (20 * PATHS, 3)] {
        let steps = (0..3 * PATHS).map(|x| Rect::new(x, rise * x, x + 1, rise * x + width));
        leaves_at_most(4, |rng| two_rooms(steps.clone(), 3 * PATHS, rng));
    }
}

#[test]
fn slanted_edges_leave_no_path() {
    let room = Rect::new(0, 0, HUGE, HUGE);
    leaves_at_most(0, |rng| {
        let holes = (0..12).flat_map(|_| diamond(rng.i64(0..HUGE), rng.i64(0..HUGE), 20));
        with_holes(&[room], holes)
    });
    // In a row, each diamond is in the way of the wires from the one before.
    let in_a_row = (1..9).flat_map(|i| diamond((i << 30) + i / 5, 1 << 30, 20));
    leaves_at_most(0, |_| with_holes(&[room], in_a_row.clone()));
    let corners = diamond(0, 0, 2 * PATHS).chain(diamond(HUGE, HUGE + 1, 2 * PATHS));
    leaves_at_most(0, |_| with_holes(&[room], corners.clone()));
}

#[test]
fn the_teeth_of_a_comb_leave_no_path() {
    for (width, pitch) in [(1, 2), (1, 6), (3, 4)] {
        leaves_at_most(0, |rng| {
            let tooth = |i: i64| {
                let x = pitch * i + i / PATHS * 1001;
                Rect::new(x, 0, x + width, 1 + 2 * rng.i64(0..HUGE))
            };
            let back = Rect::new(-HUGE, -HUGE, HUGE, 0);
            Shape::from_rects((0..2 * PATHS).map(tooth).chain([back])).unwrap()
        });
    }
}

/// The roots of its teeth are as thick with corners as any dense patch.
#[test]
fn a_long_comb_is_swept_whole() {
    let teeth = (0..2400).map(|i| (8 * i + i / 1200, 1001 + 2 * i));
    let teeth = teeth.map(|(x, height)| Rect::new(x, 0, x + 3, height));
    let shape = Shape::from_rects(teeth.chain([Rect::new(0, -HUGE, 20_000, 0)])).unwrap();
    let result = pack_reporting(&shape, Method::Auto, &mut |news| {
        assert_ne!(news.phase, "busy-blocks", "{} paths are left", news.total);
    });
    proved(&shape, result.unwrap());
}

#[test]
fn wires_pass_through_thin_necks() {
    for width in [1, 2] {
        // Each tooth goes up, right and up again, to a head whose corner cell is black or white.
        leaves_at_most(0, |rng| {
            let tooth = |i: i64| {
                let (x, y) = (100 * i + rng.i64(0..9), rng.i64(5..HUGE));
                let head = x + 15 + (x + y + i / PATHS) % 2;
                let parts = [(x, 0, width, y), (x, y, 20, width), (x + 19, y, width, 10)];
                let parts = parts.map(|(x, y, w, h)| Rect::new(x, y, x + w, y + h));
                parts.into_iter().chain([Rect::new(head, y + 10, head + 9, y + 19)])
            };
            let back = Rect::new(-HUGE, -HUGE, HUGE, 0);
            Shape::from_rects((0..2 * PATHS).flat_map(tooth).chain([back])).unwrap()
        });
    }
}

/// Here wires get stuck, and the block search takes over from the sweep.
#[test]
fn crowded_rooms_agree_with_the_grid_matcher() {
    for position in 0..8 {
        let mut rng = Rng::with_seed(position.into());
        let halves = [0, 400].map(|x| Rect::new(x, 0, x + 400, 800));
        let shape = placed(&dipole(&halves, halves, 400, &mut rng), position, &mut rng);
        let most = proved(&shape, pack(&shape, Method::Naive).unwrap());
        assert_eq!(proved(&shape, pack(&shape, Method::Auto).unwrap()), most, "{position}");
    }
}

/// How many bare black cells the block search is given, by the solver and by one sweep alone.
fn searches(shape: &Shape) -> [usize; 2] {
    let mut searches = 0;
    let result = pack_reporting(shape, Method::Auto, &mut |news| {
        searches = if news.phase == "busy-blocks" { news.total } else { 0 };
    });
    proved(shape, result.unwrap());
    let swept = sweep(shape, &mut |_| {}).unwrap().cover;
    [searches, swept.uncovered.iter().filter(|cell| cell.is_black()).count()]
}

/// With holes in every column and no grid to be had, halving leaves fewer paths than the sweep.
#[test]
fn a_crowded_patch_in_a_huge_room_is_halved() {
    let (room, patch) = (Rect::new(0, 0, HUGE, 1500), Rect::new(0, 0, 1500, 1500));
    let [given, swept] = searches(&dipole(&[room], [patch, patch], 5000, &mut Rng::with_seed(1)));
    assert!(given < swept / 10, "{given} searches, and {swept} after one sweep");
}

/// Nearly all its dominoes must stand, which a sweep to the right does badly.
#[test]
fn a_slanted_band_of_even_columns_is_swept_upward() {
    let mut rng = Rng::with_seed(1);
    let columns: Vec<_> = (0..2000).map(|x| Rect::new(x, x, x + 1, x + 200)).collect();
    let holes = (0..1500).map(|_| {
        let x = rng.i64(0..2000);
        Rect::cell(Point::new(x, x + rng.i64(2..198)))
    });
    let [given, swept] = searches(&with_holes(&columns, holes));
    assert!(given < swept * 3 / 4, "{given} searches, and {swept} after one sweep");
}

/// The bounding box would fit on a grid, which takes 400 MB and leaves 20 times as many blocks.
#[test]
fn a_crowded_spot_in_a_middling_room_stays_off_the_grid() {
    let halves = [0, 120].map(|y| Rect::new(0, y, 240, y + 120));
    let room = Rect::new(-4000, -4000, 4000, 4000);
    let shape = dipole(&[room], halves, 600, &mut Rng::with_seed(1));
    let result = pack_reporting(&shape, Method::Auto, &mut |news| {
        assert_ne!(news.phase, "busy-cells");
    });
    proved(&shape, result.unwrap());
}
